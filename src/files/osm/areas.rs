//! Joins ways into the outlines of water and parks, and of the islands in them.

use super::extract::Extract;
use crate::model::streets::Area;
use crate::model::{Ring, ring_contains};
use std::collections::HashMap;

/// Joining takes time with the square of this.
const MOST_WAYS: usize = 2000;

pub fn resolve(extract: &Extract) -> Vec<Area> {
    // A park may end at a road.
    let roads: HashMap<i64, &Vec<i64>> = extract
        .roads
        .iter()
        .map(|road| (road.id, &road.nodes))
        .collect();
    let rings = |ways: &[i64]| -> Vec<Ring> {
        let nodes = |way: &i64| extract.edges.get(way).or(roads.get(way).copied()).cloned();
        let closed = join(ways.iter().take(MOST_WAYS).filter_map(nodes).collect());
        closed
            .iter()
            .map(|ids| extract.nodes.positions(ids))
            .filter(|ring| ring.len() > 3)
            .collect()
    };
    let mut areas = Vec::new();
    for patch in &extract.patches {
        let mut holes = rings(&patch.inner);
        for ring in rings(&patch.outer) {
            // A hole may touch the edge, so one corner is not enough to tell.
            let is_within =
                |hole: &mut Ring| hole[..3].iter().any(|&corner| ring_contains(&ring, corner));
            let holes = holes.extract_if(.., is_within).collect();
            areas.push(Area {
                ground: patch.ground,
                ring,
                holes,
            });
        }
    }
    areas
}

/// The closed rings that pieces form, end to end.
fn join(mut pieces: Vec<Vec<i64>>) -> Vec<Vec<i64>> {
    let mut rings = Vec::new();
    while let Some(mut ring) = pieces.pop() {
        while ring.first() != ring.last()
            && let Some(next) = pieces
                .iter()
                .position(|piece| [piece.first(), piece.last()].contains(&ring.last()))
        {
            let mut piece = pieces.swap_remove(next);
            if piece.first() != ring.last() {
                piece.reverse();
            }
            ring.extend(&piece[1..]);
        }
        if ring.first() == ring.last() {
            rings.push(ring);
        }
    }
    rings
}
