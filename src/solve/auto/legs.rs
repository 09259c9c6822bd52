//! Distances and times in single precision: half the memory to scan, and exact for whole numbers up to 16 million.

use crate::problem::Problem;
use crate::travel::{Costs, Distances, Times};
use std::sync::Arc;

/// Stands for a missing road; sums of it still fit in an `f32`.
pub const BARRED: f32 = 1e30;

/// A row for each node, and a last one of zeros for the node that is anywhere.
pub struct Legs {
    size: usize,
    outward: Vec<f32>,
    /// The transpose, so that the ways into a stop are one row too. Empty if symmetric.
    inward: Vec<f32>,
}

/// Driving times that are quick to look up, and never longer than the true ones.
#[derive(Clone)]
pub enum Drives {
    MinutesPerUnit(f64),
    Table(Arc<Legs>),
}

impl Drives {
    /// Makes up for rounding to single precision.
    const SHORTER: f64 = 1.0 - 1e-6;

    pub fn new(problem: &Problem, costs: &Costs) -> Self {
        if let Times::MinutesPerUnit(pace) = costs.times {
            return Self::MinutesPerUnit(pace * Self::SHORTER);
        }
        let minutes = |from, to| costs.leg(from, to).1 * Self::SHORTER;
        Self::Table(Arc::new(Legs::new(problem, minutes, false)))
    }
}

impl Legs {
    /// One for each of the problem's travel costs. Those that differ only in speed share a table.
    pub fn for_each_travel(problem: &Problem) -> Vec<Arc<Self>> {
        let mut tables: Vec<Arc<Self>> = Vec::new();
        for costs in &problem.travel {
            let twin = problem
                .travel
                .iter()
                .position(|other| share_distances(costs, other));
            let known = twin.and_then(|index| tables.get(index).cloned());
            tables.push(known.unwrap_or_else(|| {
                Arc::new(Self::new(
                    problem,
                    |from, to| costs.distance(from, to),
                    costs.is_symmetric(),
                ))
            }));
        }
        tables
    }

    fn new(problem: &Problem, leg: impl Fn(usize, usize) -> f64, is_symmetric: bool) -> Self {
        let places: Vec<usize> = problem.nodes.iter().map(|node| node.place).collect();
        let inward = if is_symmetric {
            Vec::new()
        } else {
            tabulate(&places, |to, from| leg(from, to))
        };
        Self {
            size: places.len() + 1,
            outward: tabulate(&places, &leg),
            inward,
        }
    }

    #[inline]
    pub fn between(&self, from: u32, to: u32) -> f32 {
        self.outward[from as usize * self.size + to as usize]
    }

    /// Only one way where both are the same: enough to tell near from far.
    #[inline]
    pub fn there_and_back(&self, a: u32, b: u32) -> f64 {
        f64::from(
            self.between(a, b)
                + if self.is_symmetric() {
                    0.0
                } else {
                    self.to(a)[b as usize]
                },
        )
    }

    #[inline]
    pub fn from(&self, node: u32) -> &[f32] {
        &self.outward[node as usize * self.size..][..self.size]
    }

    #[inline]
    pub fn is_symmetric(&self) -> bool {
        self.inward.is_empty()
    }

    #[inline]
    pub fn to(&self, node: u32) -> &[f32] {
        let table = if self.is_symmetric() {
            &self.outward
        } else {
            &self.inward
        };
        &table[node as usize * self.size..][..self.size]
    }
}

fn tabulate(places: &[usize], distance: impl Fn(usize, usize) -> f64) -> Vec<f32> {
    let cells = (places.len() + 1).pow(2);
    let mut table = Vec::with_capacity(cells);
    for &row in places {
        table.extend(places.iter().map(|&column| distance(row, column) as f32));
        table.push(0.0);
    }
    table.resize(cells, 0.0);
    table
}

fn share_distances(a: &Costs, b: &Costs) -> bool {
    match (&a.distances, &b.distances) {
        (Distances::Line(a), Distances::Line(b)) => Arc::ptr_eq(a, b),
        (Distances::Matrix(a), Distances::Matrix(b)) => Arc::ptr_eq(a, b),
        _ => false,
    }
}
