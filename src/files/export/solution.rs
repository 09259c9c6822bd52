//! VRPLIB's `.sol` and TSPLIB's `.tour`. Both number places by position: the depots, then the clients.

use super::Export;
use crate::files::Fault;
use crate::model::{PlannedRoute, Project, units::number};
use crate::words::msg;

fn positions(project: &Project, route: &PlannedRoute) -> Vec<usize> {
    let indices = route
        .stops
        .iter()
        .filter_map(|&id| project.client_index(id));
    indices.map(|index| project.depots.len() + index).collect()
}

pub fn sol(export: Export) -> Result<Vec<u8>, Fault> {
    let project = &export.scenario.project;
    let routes = &export.scored.routes;
    // In a mixed fleet route k is vehicle k, so idle vehicles need their empty lines.
    let lines: Vec<Option<&PlannedRoute>> = if project.fleet.len() == 1 {
        routes.iter().map(Some).collect()
    } else {
        let route_of = |vehicle| routes.iter().find(|route| route.vehicle == vehicle);
        project
            .vehicles(routes.len() as u32)
            .map(route_of)
            .collect()
    };
    let mut text = String::new();
    for (index, route) in lines.into_iter().enumerate() {
        text += &format!("Route #{}:", index + 1);
        if let Some(route) = route {
            for position in positions(project, route) {
                text += &format!(" {position}");
            }
        }
        text.push('\n');
    }
    text += &format!("Cost {}\n", number(export.scored.report.cost, 2));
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
    let depot = scenario.problem.vehicle_types[route.report.vehicle_type].depot;
    let mut nodes = Vec::new();
    if project.benchmark {
        nodes.push(scenario.label(depot).to_owned());
        for visit in &route.report.visits {
            nodes.push(scenario.label(visit.node).to_owned());
        }
    } else {
        nodes.push((depot + 1).to_string());
        for position in positions(project, route.planned) {
            nodes.push((position + 1).to_string());
        }
    }
    let lines = [
        format!("NAME : {}", project.name.replace(char::is_control, " ")),
        format!("COMMENT : Length {}", number(route.report.distance, 2)),
        "TYPE : TOUR".into(),
        format!("DIMENSION : {}", nodes.len()),
        "TOUR_SECTION".into(),
        nodes.join("\n"),
        "-1\nEOF\n".into(),
    ];
    Ok(lines.join("\n").into())
}
