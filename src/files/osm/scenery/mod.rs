//! Railways and coasts, which are only drawn.

mod sea;
#[cfg(test)]
mod tests;

use super::elements::Nodes;
use super::tags::Tags;
use crate::model::streets::{Area, Landmark, LandmarkKind};
use crate::model::{Bounds, Point, outline};
use std::collections::HashMap;

/// How far a line may be straightened, in degrees: about a metre.
const TOLERANCE: f64 = 1e-5;

#[derive(Default)]
pub struct Scenery {
    railways: Vec<Vec<i64>>,
    /// With the land on their left.
    coasts: Vec<Vec<i64>>,
}

impl Scenery {
    pub fn way(&mut self, nodes: &[i64], tags: &Tags) {
        if tags.is("natural", &["coastline"]) && nodes.len() > 1 {
            self.coasts.push(nodes.to_vec());
        }
        let is_railway = tags.is("railway", &["rail", "light_rail", "narrow_gauge", "subway"]);
        // Sidings and yards would bury the line itself.
        if is_railway && tags.get("service").is_none() && !tags.is("tunnel", &["yes"]) {
            self.railways.push(nodes.to_vec());
        }
    }

    /// The lines to draw, and the sea around streets that cover `extent` and meet at `junctions`.
    pub fn resolve(
        &self,
        nodes: &Nodes,
        extent: Bounds,
        junctions: &[Point],
    ) -> (Vec<Landmark>, Vec<Area>) {
        let lines = |ways: &[Vec<i64>]| -> Vec<Vec<Point>> {
            let runs = ways.iter().flat_map(|way| nodes.runs(way));
            runs.map(|run| outline::smooth(&run, TOLERANCE)).collect()
        };
        let shores = lines(&end_to_end(&self.coasts));
        let sea = sea::around(&shores, extent, junctions);
        let mut landmarks = Vec::new();
        for (kind, lines) in [
            (LandmarkKind::Coast, shores),
            (LandmarkKind::Railway, lines(&self.railways)),
        ] {
            landmarks.extend(lines.into_iter().map(|line| Landmark { kind, line }));
        }
        (landmarks, sea)
    }
}

/// Joins ways where one ends and the next begins, keeping their direction.
fn end_to_end(ways: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let mut by_start: HashMap<i64, &Vec<i64>> = ways.iter().map(|way| (way[0], way)).collect();
    let mut ends: Vec<i64> = ways.iter().map(|way| way[way.len() - 1]).collect();
    ends.sort_unstable();
    // Ways that nothing leads into come first, so that what is left over are rings.
    let mut starts: Vec<i64> = ways.iter().map(|way| way[0]).collect();
    starts.sort_by_key(|start| ends.binary_search(start).is_ok());
    let mut joined = Vec::new();
    for start in starts {
        let mut line = vec![start];
        while let Some(next) = line.last().and_then(|end| by_start.remove(end)) {
            line.extend(&next[1..]);
        }
        if line.len() > 1 {
            joined.push(line);
        }
    }
    joined
}
