//! VRPLIB's `.sol` and TSPLIB's `.tour`. Both number places by position: the depots, then the clients.

use super::{Export, NamedRoute};
use crate::files::Fault;
use crate::model::units::portable;
use crate::words::msg;

/// A depot among them is a reload.
fn positions(export: Export, route: &NamedRoute) -> Vec<usize> {
    let scenario = export.scenario;
    let project = &scenario.project;
    let position = |&node: &usize| {
        if scenario.problem.is_depot(node) {
            return Some(node);
        }
        Some(project.depots.len() + project.client_index(scenario.client(node).id)?)
    };
    route.indexed.stops.iter().filter_map(position).collect()
}

pub fn sol(export: Export) -> Result<Vec<u8>, Fault> {
    let project = &export.scenario.project;
    let routes: Vec<_> = export.routes().collect();
    // In a mixed fleet route k is vehicle k, so idle vehicles need their empty lines.
    let lines: Vec<Option<&NamedRoute>> = if project.fleet.len() == 1 {
        routes.iter().map(Some).collect()
    } else {
        let route_of = |vehicle| routes.iter().find(|route| route.planned.vehicle == vehicle);
        project
            .vehicles(routes.len() as u32)
            .map(route_of)
            .collect()
    };
    let mut text = String::new();
    for (index, route) in lines.into_iter().enumerate() {
        text += &format!("Route #{}:", index + 1);
        if let Some(route) = route {
            for position in positions(export, route) {
                text += &format!(" {position}");
            }
        }
        text.push('\n');
    }
    text += &format!("Cost {}\n", portable(export.cost(), 2));
    Ok(text.into())
}

pub fn tour(export: Export) -> Result<Vec<u8>, Fault> {
    let scenario = export.scenario;
    let project = &scenario.project;
    let routes: Vec<_> = export.routes().collect();
    let [route] = routes.as_slice() else {
        let message = msg!("export-tour-is-one-route", routes = routes.len());
        return Err(Fault::new(message));
    };
    let spec = &scenario.problem.vehicle_types[route.report.vehicle_type];
    let depot = spec.depot;
    if spec.start != Some(depot) || spec.end != Some(depot) || !route.report.reloads.is_empty() {
        return Err(Fault::new(msg!("export-tour-is-a-circuit")));
    }
    let mut nodes = Vec::new();
    if project.benchmark {
        nodes.push(scenario.label(depot).to_owned());
        for visit in &route.report.visits {
            nodes.push(scenario.label(visit.node).to_owned());
        }
    } else {
        nodes.push((depot + 1).to_string());
        for position in positions(export, route) {
            nodes.push((position + 1).to_string());
        }
    }
    let lines = [
        format!("NAME : {}", project.name.replace(char::is_control, " ")),
        format!("COMMENT : Length {}", portable(route.report.distance, 2)),
        "TYPE : TOUR".into(),
        format!("DIMENSION : {}", nodes.len()),
        "TOUR_SECTION".into(),
        nodes.join("\n"),
        "-1\nEOF\n".into(),
    ];
    Ok(lines.join("\n").into())
}
