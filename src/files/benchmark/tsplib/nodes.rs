//! The depots and the clients.

use super::sections::Parts;
use crate::files::{Fault, benchmark::as_depot, limits};
use crate::model::{Client, Hours, Point, Project};
use crate::words::{label, msg};
use std::ops::Range;

const MOST_DEPOTS: usize = 1000;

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
    limits::check(
        size,
        limits::CLIENTS,
        label!("tsplib-nodes-declared").to_string().as_str(),
    )?;
    match section.and_then(|section| section.words().next()) {
        Some(first) if first.text == "0" => Ok(0..size),
        _ => Ok(1..size + 1),
    }
}

pub fn read(
    parts: &mut Parts,
    project: &mut Project,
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
    project.rules.stop_time = parts.amount("SERVICE_TIME")?.unwrap_or(0.0);

    for (index, node) in nodes.into_iter().enumerate() {
        if depots.contains(&index) {
            project.add_depot(as_depot(node));
        } else {
            project.add_client(node);
        }
    }
    Ok(())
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
    limits::check(
        depots.len(),
        MOST_DEPOTS,
        label!("tsplib-depots").to_string().as_str(),
    )?;
    if depots.is_empty() {
        depots.push(0);
    }
    Ok(depots)
}
