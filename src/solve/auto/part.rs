//! Some of a problem's stops, as a problem of their own.

use crate::graphs::z_order;
use crate::model::Point;
use crate::problem::{Plan, Problem};
use std::collections::HashMap;

/// Stops that are near on the map get near numbers, so a search reads few lines of its tables.
pub struct Part {
    pub problem: Problem,
    /// For each node, its number in the whole.
    pub outer: Vec<usize>,
}

impl Part {
    pub fn new(whole: &Problem, stops: &[usize]) -> Self {
        let points: Vec<Point> = stops.iter().map(|&stop| whole.nodes[stop].at).collect();
        let order = z_order(&points).into_iter();
        let stops: Vec<usize> = order.map(|index| stops[index]).collect();
        Self {
            problem: whole.subset(&stops),
            outer: (0..whole.depots).chain(stops).collect(),
        }
    }

    /// From the whole's numbers to the part's.
    pub fn lower(&self, plan: &Plan) -> Plan {
        let inner: HashMap<usize, usize> = self.outer.iter().copied().zip(0..).collect();
        plan.renamed(|node| inner.get(&node).copied())
    }

    pub fn lift(&self, plan: &Plan) -> Plan {
        plan.renamed(|node| Some(self.outer[node]))
    }
}
