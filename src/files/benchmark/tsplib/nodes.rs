//! The depots and the clients.

use super::{Family, sections::Parts};
use crate::files::{
    Fault,
    benchmark::{as_depot, pairs},
    limits,
};
use crate::model::{Client, Hours, Point, Project};
use crate::words::{label, msg};
use std::ops::Range;

const MOST_DEPOTS: usize = 1000;
const PICKUPS: &str = "PICKUP_AND_DELIVERY_SECTION";
/// LKH's files close a window at this time when there is none.
const NEVER: f64 = 1e7;

/// The nodes' numbers, which some files count from zero.
pub fn numbers(parts: &mut Parts) -> Result<Range<usize>, Fault> {
    let declared = parts.amount("DIMENSION")?;
    let section = parts.sections.get("NODE_COORD_SECTION");
    let size = match declared {
        Some(size) => size as usize,
        None => section.map_or(0, |section| section.rows.len()),
    };
    if size == 0 {
        return Err(Fault::new(msg!("tsplib-no-dimension")));
    }
    limits::check(size, limits::CLIENTS, label!("tsplib-nodes-declared"))?;
    match section.and_then(|section| section.words().next()) {
        Some(first) if first.text == "0" => Ok(0..size),
        _ => Ok(1..size + 1),
    }
}

pub fn read(
    parts: &mut Parts,
    project: &mut Project,
    family: Family,
    numbers: &Range<usize>,
    points: Vec<Point>,
) -> Result<(), Fault> {
    let node = |(number, position): (usize, Point)| Client {
        label: number.to_string(),
        position: Some(position),
        ..Client::default()
    };
    let mut nodes: Vec<_> = numbers.clone().zip(points).map(node).collect();
    let depots = depots(parts, numbers)?;
    for (node, [demand]) in nodes
        .iter_mut()
        .zip(parts.amounts("DEMAND_SECTION", numbers)?)
    {
        node.weight = demand;
    }
    for (node, [time]) in nodes
        .iter_mut()
        .zip(parts.amounts("SERVICE_TIME_SECTION", numbers)?)
    {
        node.stop_time = Some(time);
    }
    for (node, [from, to]) in nodes
        .iter_mut()
        .zip(parts.amounts("TIME_WINDOW_SECTION", numbers)?)
    {
        node.window = Hours::new(from, to);
    }
    for (node, [time]) in nodes
        .iter_mut()
        .zip(parts.amounts("RELEASE_TIME_SECTION", numbers)?)
    {
        node.ready = (time > 0.0).then_some(time);
    }
    // As in PyVRP, a client without a prize must be served.
    for (node, [prize]) in nodes
        .iter_mut()
        .zip(parts.amounts("PRIZE_SECTION", numbers)?)
    {
        node.prize = (prize > 0.0).then_some(prize);
    }
    let mut links = Vec::new();
    match family {
        Family::MixedLoads => read_mixed_loads(parts, numbers, &mut nodes)?,
        Family::Pairs => links = read_pairs(parts, numbers, &mut nodes)?,
        Family::Tour | Family::Routes | Family::Open => {}
    }
    project.rules.stop_time = parts.amount("SERVICE_TIME")?.unwrap_or(0.0);

    for (index, node) in nodes.into_iter().enumerate() {
        if depots.contains(&index) {
            project.add_depot(as_depot(node));
        } else {
            project.add_client(node);
        }
    }
    pairs::link(project, &links)
}

fn read_mixed_loads(
    parts: &mut Parts,
    numbers: &Range<usize>,
    nodes: &mut [Client],
) -> Result<(), Fault> {
    for (node, row) in nodes.iter_mut().zip(parts.amounts(PICKUPS, numbers)?) {
        let [_, from, to, service, collected, delivered] = row;
        if from > 0.0 || to < NEVER {
            node.window = Hours::new(from, to);
        }
        node.stop_time = Some(service);
        node.collect.weight = collected;
        node.weight = delivered;
    }
    Ok(())
}

fn read_pairs(
    parts: &mut Parts,
    numbers: &Range<usize>,
    nodes: &mut [Client],
) -> Result<Vec<pairs::Half>, Fault> {
    let line = parts
        .sections
        .get(PICKUPS)
        .map_or(0, |section| section.line);
    let mut halves = Vec::new();
    for (node, row) in nodes.iter_mut().zip(parts.signed(PICKUPS, numbers)?) {
        let [amount, from, to, service, pickup, delivery] = row;
        if from.min(to).min(service) < 0.0 {
            return Err(Fault::on_line(
                line,
                msg!("tsplib-negative-time", id = &node.label),
            ));
        }
        node.window = Hours::new(from, to);
        node.stop_time = Some(service);
        let label = node.label.clone();
        halves.push(pairs::Half {
            label,
            amount,
            pickup,
            delivery,
            line,
        });
    }
    Ok(halves)
}

/// Their indices among the nodes. The first node, if the file names none.
fn depots(parts: &mut Parts, numbers: &Range<usize>) -> Result<Vec<usize>, Fault> {
    let section = parts.sections.remove("DEPOT_SECTION").unwrap_or_default();
    let mut depots = Vec::new();
    for word in section.words().take_while(|word| word.text != "-1") {
        let Some(index) = word.index_in(numbers)? else {
            let message = msg!(
                "tsplib-depot-not-a-node",
                depot = word.text,
                nodes = numbers.len()
            );
            return Err(word.fault(message));
        };
        depots.push(index);
    }
    limits::check(depots.len(), MOST_DEPOTS, label!("read-limit-depots"))?;
    if depots.is_empty() {
        depots.push(0);
    }
    Ok(depots)
}
