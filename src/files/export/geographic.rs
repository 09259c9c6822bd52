//! Routes along their streets, as GeoJSON or GPX.

use super::Export;
use crate::files::{Fault, drawing::hex, xml::escape};
use crate::model::{Frame, Point};
use serde_json::{Value, json};

/// A project in plain x and y is written in its own coordinates, which mapping programs accept.
pub fn geojson(
    Export {
        scenario, scored, ..
    }: Export,
) -> Result<Vec<u8>, Fault> {
    let (project, units) = (&scenario.project, scenario.units());
    let feature = |kind: &str, coordinates: Value, properties: Value| json!({"type": "Feature", "geometry": {"type": kind, "coordinates": coordinates}, "properties": properties});
    let place = |node: usize, mut properties: Value| {
        properties["id"] = scenario.label(node).into();
        properties["name"] = scenario.title(node).into();
        feature("Point", json!(scenario.places[node].array()), properties)
    };
    let mut features = Vec::new();
    for ((route, report), indexed) in scored.each().zip(&scored.plan.routes) {
        let (name, colour) = (
            project.vehicle_name(route.vehicle),
            hex(crate::palette::route(scenario.colour(route))),
        );
        let line = Some(scenario.line(indexed))
            .filter(|line| line.len() > 1)
            .unwrap_or_else(|| vec![scenario.places[indexed.stops[0]]; 2]);
        features.push(feature(
            "LineString",
            json!(line.into_iter().map(Point::array).collect::<Vec<_>>()),
            json!({"route": name, "distance": report.distance, "stroke": colour}),
        ));
        for (visit, sequence) in report.visits.iter().zip(1..) {
            let address = &scenario.client(visit.node).address;
            features.push(place(
                visit.node,
                json!({"route": name, "sequence": sequence, "address": address, "arrival": units.time(visit.arrival)}),
            ));
        }
    }
    features
        .extend((0..scenario.problem.depots).map(|depot| place(depot, json!({"type": "depot"}))));
    features.extend(
        scored
            .report
            .unserved
            .iter()
            .map(|&(node, reason)| place(node, json!({"unserved": reason.key()}))),
    );
    Ok(format!(
        "{}\n",
        json!({"type": "FeatureCollection", "features": features})
    )
    .into())
}

/// A route of stops and a track along the streets, for each vehicle.
pub fn gpx(
    Export {
        scenario, scored, ..
    }: Export,
) -> Result<Vec<u8>, Fault> {
    if scenario.project.frame != Frame::Earth {
        return Err(Fault::new(
            "GPX needs latitude and longitude, and this project is in plain x and y",
        ));
    }
    let at = |p: Point| format!(r#"lat="{:.7}" lon="{:.7}""#, p.y, p.x);
    let (mut routes, mut tracks) = (String::new(), String::new());
    for (route, indexed) in scored.routes.iter().zip(&scored.plan.routes) {
        let name = escape(&scenario.project.vehicle_name(route.vehicle));
        let stop = |node: usize| {
            format!(
                "<rtept {}><name>{}</name></rtept>\n",
                at(scenario.places[node]),
                escape(scenario.title(node))
            )
        };
        routes += &format!(
            "<rte><name>{name}</name>\n{}</rte>\n",
            scenario
                .problem
                .circuit(indexed)
                .into_iter()
                .map(stop)
                .collect::<String>()
        );
        let points: String = scenario
            .line(indexed)
            .into_iter()
            .map(|p| format!("<trkpt {}/>\n", at(p)))
            .collect();
        tracks += &format!("<trk><name>{name}</name><trkseg>\n{points}</trkseg></trk>\n");
    }
    let head = r#"<?xml version="1.0" encoding="UTF-8"?><gpx version="1.1" creator="Malote" xmlns="http://www.topografix.com/GPX/1/1">"#;
    Ok(format!("{head}\n{routes}{tracks}</gpx>\n").into())
}
