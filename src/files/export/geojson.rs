//! Routes along their streets, as GeoJSON. Its keys are the same in every language.

use super::{Export, NamedRoute};
use crate::files::{Fault, drawing::hex};
use crate::model::{Hours, Point};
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
                "trip": visit.trip + 1,
                "address": scenario.client(visit.node).address,
                "phone": scenario.client(visit.node).phone,
                "notes": scenario.client(visit.node).notes,
                "arrival": scenario.units().time(visit.arrival),
            });
            features.push(place(scenario, visit.node, properties));
        }
    }
    for &node in &export.scored.report.skipped {
        features.push(place(scenario, node, json!({"skipped": true})));
    }
    for (node, depot) in scenario.project.depots.iter().enumerate() {
        let sort = if depot.is_home { "home" } else { "depot" };
        features.push(place(scenario, node, json!({"type": sort})));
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
    let span = |from, to| scenario.units().hours(Hours::new(from, to));
    let breaks = route
        .report
        .breaks
        .iter()
        .map(|taken| span(taken.start, taken.end));
    let reloads = route
        .report
        .reloads
        .iter()
        .map(|taken| span(taken.arrival, taken.departure));
    json!({
        "type": "Feature",
        "geometry": {"type": "LineString", "coordinates": coordinates},
        "properties": {
            "route": route.name,
            "distance": route.report.distance,
            "breaks": breaks.collect::<Value>(),
            "reloads": reloads.collect::<Value>(),
            "stroke": hex(route.colour),
        },
    })
}

fn place(scenario: &Scenario, node: usize, mut properties: Value) -> Value {
    properties["id"] = scenario.label(node).into();
    properties["name"] = scenario.title(node).into();
    json!({
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": scenario.places[node].array()},
        "properties": properties,
    })
}
