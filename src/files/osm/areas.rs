//! Joins ways into the outlines of water and parks, and of the islands in them.

use super::elements::Nodes;
use crate::model::streets::{Area, Ground};
use crate::model::{Ring, ring_contains};
use std::collections::HashMap;

/// Joining takes time with the square of this.
const MOST_WAYS: usize = 2000;

/// Water or a park, by the ways round it and round its holes.
pub struct Patch {
    pub ground: Ground,
    pub outer: Vec<i64>,
    pub inner: Vec<i64>,
}

/// Makes rings of an extract's ways.
pub struct Rings<'a> {
    pub nodes: &'a Nodes,
    pub edges: &'a HashMap<i64, Vec<i64>>,
    /// A park or a town may end at a road.
    pub roads: HashMap<i64, &'a Vec<i64>>,
}

impl<'a> Rings<'a> {
    fn way(&self, way: &i64) -> Option<&'a Vec<i64>> {
        let road = || self.roads.get(way).copied();
        self.edges.get(way).or_else(road)
    }

    /// Those that close, with a short cut wherever the file lacks a node.
    fn closed(&self, ways: &[i64]) -> Vec<Ring> {
        let pieces = ways.iter().take(MOST_WAYS).filter_map(|way| self.way(way));
        join(pieces.cloned().collect())
            .iter()
            .map(|ids| self.nodes.positions(ids))
            .filter(|ring| ring.len() > 3)
            .collect()
    }

    /// None unless the file has every way and node.
    pub fn whole(&self, ways: &[i64]) -> Vec<Ring> {
        let has_node = |&id: &i64| self.nodes.index(id).is_some();
        let has_way = |way| {
            self.way(way)
                .is_some_and(|nodes| nodes.iter().all(has_node))
        };
        if ways.len() <= MOST_WAYS && ways.iter().all(has_way) {
            self.closed(ways)
        } else {
            Vec::new()
        }
    }
}

pub fn resolve(patches: &[Patch], rings: &Rings) -> Vec<Area> {
    let mut areas = Vec::new();
    for patch in patches {
        let mut holes = rings.closed(&patch.inner);
        for ring in rings.closed(&patch.outer) {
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
