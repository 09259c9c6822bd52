//! Routes along their streets, as GeoJSON. Its keys are the same in every language.

use super::{Export, NamedRoute};
use crate::files::{Fault, drawing::hex};
use crate::model::Point;
use crate::problem::Scenario;
use serde_json::{Value, json};

/// A project in plain x and y is written in its own coordinates, which mapping programs accept.
pub fn write(export: Export) -> Result<Vec<u8>, Fault> {
    let scenario = export.scenario;
    let mut features = Vec::new();
    for route in export.routes() {
        features.push(line(scenario, &route));
        for (index, visit) in route.report.visits.iter().enumerate() {
            let properties = json!({
                "route": route.name,
                "sequence": index + 1,
                "address": scenario.client(visit.node).address,
                "arrival": scenario.units().time(visit.arrival),
            });
            features.push(place(scenario, visit.node, properties));
        }
    }
    for depot in 0..scenario.problem.depots {
        features.push(place(scenario, depot, json!({"type": "depot"})));
    }
    for &(node, reason) in &export.scored.report.unserved {
        features.push(place(scenario, node, json!({"unserved": reason.key()})));
    }
    let collection = json!({"type": "FeatureCollection", "features": features});
    Ok(format!("{collection}\n").into())
}

fn line(scenario: &Scenario, route: &NamedRoute) -> Value {
    let mut points = scenario.line(route.indexed);
    if points.len() < 2 {
        points = vec![scenario.places[route.report.visits[0].node]; 2];
    }
    let coordinates: Vec<_> = points.into_iter().map(Point::array).collect();
    json!({
        "type": "Feature",
        "geometry": {"type": "LineString", "coordinates": coordinates},
        "properties": {
            "route": route.name,
            "distance": route.report.distance,
            "stroke": hex(route.colour),
        },
    })
}

fn place(scenario: &Scenario, node: usize, mut properties: Value) -> Value {
    properties["id"] = scenario.label(node).into();
    properties["name"] = scenario.title(node).to_string().into();
    json!({
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": scenario.places[node].array()},
        "properties": properties,
    })
}
