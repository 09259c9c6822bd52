//! For a GPS: each vehicle's route of stops, and its track along the streets.

use super::{Export, itinerary};
use crate::files::{Fault, xml::escape};
use crate::model::{Frame, Point};
use crate::problem::{RouteReport, Scenario};
use crate::words::msg;

const HEAD: &str = r#"<?xml version="1.0" encoding="UTF-8"?><gpx version="1.1" creator="Malote" xmlns="http://www.topografix.com/GPX/1/1">"#;

pub fn write(export: Export) -> Result<Vec<u8>, Fault> {
    let scenario = export.scenario;
    if scenario.project.frame != Frame::Earth {
        return Err(Fault::new(msg!("export-gpx-needs-earth")));
    }
    // GPX wants all routes before any track.
    let mut routes = String::new();
    let mut tracks = String::new();
    for route in export.routes() {
        let name = escape(&route.name);
        routes += &format!("<rte><name>{name}</name>\n");
        for (node, lines) in waypoints(scenario, route.report) {
            let at = attributes(scenario.places[node]);
            let title = escape(&scenario.title(node));
            let description = escape(&lines.join("; "));
            routes +=
                &format!("<rtept {at}><name>{title}</name><desc>{description}</desc></rtept>\n");
        }
        routes += "</rte>\n";

        tracks += &format!("<trk><name>{name}</name><trkseg>\n");
        for point in scenario.line(route.indexed) {
            tracks += &format!("<trkpt {}/>\n", attributes(point));
        }
        tracks += "</trkseg></trk>\n";
    }
    Ok(format!("{HEAD}\n{routes}{tracks}</gpx>\n").into())
}

/// Each place with what happens there. What has no place, such as a break, goes with the one before.
fn waypoints(scenario: &Scenario, report: &RouteReport) -> Vec<(usize, Vec<String>)> {
    let mut waypoints = Vec::new();
    for entry in itinerary::entries(scenario, report) {
        if let Some(node) = entry.node {
            waypoints.push((node, Vec::new()));
        }
        if let Some((_, lines)) = waypoints.last_mut() {
            lines.push(format!("{} {}", entry.time, entry.title));
            lines.extend(entry.goods);
            if let Some(stop) = entry.stop {
                lines.extend(itinerary::remarks(&scenario.project, stop.client));
            }
        }
    }
    waypoints
}

fn attributes(point: Point) -> String {
    format!(r#"lat="{:.7}" lon="{:.7}""#, point.y, point.x)
}
