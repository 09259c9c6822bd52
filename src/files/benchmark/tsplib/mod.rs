//! TSPLIB (Reinelt, 1991), and VRPLIB with PyVRP's and LKH's sections for richer rules.

mod fleet;
mod nodes;
mod sections;
mod skills;
mod weights;

use super::finish;
use crate::files::{Content, Fault};
use crate::model::{Objective, Project};
use crate::words::{Message, msg};
use sections::Parts;

/// These change nothing in the problem. LKH's `SCALE` is the precision that it works to.
const REMARKS: [&str; 4] = ["COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE", "SCALE"];

#[derive(Clone, Copy, PartialEq)]
enum Family {
    Tour,
    Routes,
    /// Routes end at their last stop.
    Open,
    /// Clients are delivered to and collected from.
    MixedLoads,
    Pairs,
}

pub fn claims(text: &str) -> bool {
    const KEYS: [&str; 3] = ["DIMENSION", "EDGE_WEIGHT_TYPE", "NODE_COORD_SECTION"];
    let mut head = text.lines().take(40).map(str::trim_start);
    head.any(|line| KEYS.iter().any(|key| line.starts_with(key)))
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let mut parts = Parts::new(text)?;
    let name = parts.keys.remove("NAME").map_or("", |name| name.text);
    let mut project = Project::for_benchmark(name, Objective::Cost);
    let family = family(&mut parts)?;
    let numbers = nodes::numbers(&mut parts)?;
    let points = weights::read(&mut parts, &mut project.travel, &numbers)?;
    nodes::read(&mut parts, &mut project, family, &numbers, points)?;
    fleet::read(&mut parts, &mut project, family)?;
    Ok(finish(project, unused(&parts)?))
}

fn family(parts: &mut Parts) -> Result<Family, Fault> {
    let Some(word) = parts.word("TYPE") else {
        let has_demands = parts.sections.contains_key("DEMAND_SECTION");
        return Ok(if has_demands {
            Family::Routes
        } else {
            Family::Tour
        });
    };
    let name = word.capitals();
    let starts = |prefix| name.starts_with(prefix);
    Ok(match name.as_str() {
        "PDPTW" => Family::Pairs,
        _ if starts("OVRP") => Family::Open,
        _ if starts("VRPSPD") || starts("VRPMPD") => Family::MixedLoads,
        _ if starts("PCVRP") => Family::Routes,
        // Orienteering, periodic and generalised problems have rules that we lack.
        _ if name.contains("TSP") && !name.starts_with(['O', 'P', 'G']) => Family::Tour,
        _ if name.contains("VRP") && !name.starts_with(['O', 'P', 'G']) => Family::Routes,
        _ => return Err(word.fault(msg!("tsplib-unsupported-type", name = name))),
    })
}

/// A section that was not understood refuses the file, and a key is warned of.
fn unused(parts: &Parts) -> Result<Vec<Message>, Fault> {
    if let Some((name, section)) = parts.sections.first_key_value() {
        return Err(Fault::on_line(
            section.line,
            msg!("tsplib-unsupported", what = name),
        ));
    }
    let mut warnings = Vec::new();
    for (key, value) in &parts.keys {
        if !REMARKS.contains(&key.as_str()) {
            warnings.push(msg!("tsplib-unused-key", line = value.line, key = key));
        }
    }
    Ok(warnings)
}
