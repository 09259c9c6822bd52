//! VRPLIB's `.sol` and TSPLIB's `.tour`. Both number places by position: the depots, then the clients.

use super::Export;
use crate::files::Fault;
use crate::model::{PlannedRoute, Project, units::number};

fn positions<'a>(
    project: &'a Project,
    route: &'a PlannedRoute,
) -> impl Iterator<Item = usize> + 'a {
    route
        .stops
        .iter()
        .filter_map(|&client| Some(project.depots.len() + project.client_index(client)?))
}

pub fn sol(
    Export {
        scenario, scored, ..
    }: Export,
) -> Result<Vec<u8>, Fault> {
    let project = &scenario.project;
    // In a mixed fleet route k is vehicle k, so idle vehicles need their empty lines.
    let lines: Vec<_> = match project.fleet.len() {
        1 => scored.routes.iter().map(Some).collect(),
        _ => project
            .vehicles(scored.routes.len() as u32)
            .map(|vehicle| scored.routes.iter().find(|route| route.vehicle == vehicle))
            .collect(),
    };
    let line = |(route, k): (Option<&PlannedRoute>, usize)| {
        format!(
            "Route #{k}:{}\n",
            route
                .into_iter()
                .flat_map(|route| positions(project, route))
                .map(|stop| format!(" {stop}"))
                .collect::<String>()
        )
    };
    Ok(format!(
        "{}Cost {}\n",
        lines.into_iter().zip(1..).map(line).collect::<String>(),
        number(scored.report.cost, 2)
    )
    .into())
}

pub fn tour(
    Export {
        scenario, scored, ..
    }: Export,
) -> Result<Vec<u8>, Fault> {
    let [route] = &scored.routes[..] else {
        return Err(Fault::new(format!(
            "a .tour holds one route, and this plan has {}; write a .sol",
            scored.routes.len()
        )));
    };
    let (project, indexed) = (&scenario.project, &scored.plan.routes[0]);
    let depot = scenario.problem.vehicle_types[indexed.vehicle_type].depot;
    let nodes: Vec<String> = match project.benchmark {
        true => [depot]
            .iter()
            .chain(&indexed.stops)
            .map(|&node| scenario.label(node).into())
            .collect(),
        false => [depot]
            .into_iter()
            .chain(positions(project, route))
            .map(|position| (position + 1).to_string())
            .collect(),
    };
    let (name, length) = (
        project.name.replace(char::is_control, " "),
        number(scored.report.distance, 2),
    );
    Ok(format!(
        "NAME : {name}\nCOMMENT : Length {length}\nTYPE : TOUR\nDIMENSION : {}\nTOUR_SECTION\n{}\n-1\nEOF\n",
        nodes.len(),
        nodes.join("\n")
    )
    .into())
}
