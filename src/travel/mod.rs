//! Distance, time and drawn path between places. Knows nothing of clients or solvers.

mod berth;
mod graph;
mod hierarchy;
mod hubs;
mod islands;
mod lane;
mod lanes;
mod line;
mod on_demand;
mod place;
pub mod postman;
mod restrictions;
mod router;
mod search;
mod snap;
#[cfg(test)]
mod tests;
mod timing;
mod witness;

pub use lane::Mode;
pub use line::Line;
pub use on_demand::OnDemand;
pub use router::{Router, RouterCache, Waypoint};

use crate::model::Rounding;
use std::sync::Arc;

/// Stands for "no way". It is finite so that differences of costs are never NaN.
pub const UNREACHABLE: f64 = 1e30;

#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    size: usize,
    cells: Vec<f64>,
    symmetric: bool,
}

impl Matrix {
    pub fn new(size: usize, cells: Vec<f64>) -> Self {
        let symmetric =
            (0..size).all(|a| (0..a).all(|b| cells[a * size + b] == cells[b * size + a]));
        Self {
            size,
            cells,
            symmetric,
        }
    }

    pub fn from_fn(size: usize, cell: impl Fn(usize, usize) -> f64) -> Self {
        let mut cells = Vec::with_capacity(size * size);
        for a in 0..size {
            cells.extend((0..size).map(|b| {
                if a == b {
                    0.0
                } else {
                    cell(a, b).min(UNREACHABLE)
                }
            }));
        }
        Self::new(size, cells)
    }

    #[inline]
    pub fn get(&self, from: usize, to: usize) -> f64 {
        self.cells[from * self.size + to]
    }

    pub fn rounded(self: Arc<Self>, rounding: Rounding) -> Arc<Self> {
        if rounding == Rounding::Exact {
            self
        } else {
            Arc::new(Self::from_fn(self.size, |a, b| {
                line::round(self.get(a, b), rounding)
            }))
        }
    }
}

#[derive(Clone, Debug)]
pub enum Distances {
    Line(Arc<Line>),
    Matrix(Arc<Matrix>),
    Streets(Arc<OnDemand>),
}

#[derive(Clone, Debug)]
pub enum Times {
    MinutesPerUnit(f64),
    Matrix(Arc<Matrix>),
    Streets(Arc<OnDemand>),
}

impl Times {
    /// Streets have their traffic in them already.
    pub fn scale(&mut self, factor: f64) {
        match self {
            Self::MinutesPerUnit(pace) => *pace *= factor,
            Self::Streets(_) => {}
            Self::Matrix(_) if factor == 1.0 => {}
            Self::Matrix(matrix) => {
                let scaled = |from, to| match matrix.get(from, to) {
                    never @ UNREACHABLE.. => never,
                    minutes => factor * minutes,
                };
                *matrix = Arc::new(Matrix::from_fn(matrix.size, scaled));
            }
        }
    }
}

/// Travel for one way of getting about, between places numbered from zero.
#[derive(Clone, Debug)]
pub struct Costs {
    pub distances: Distances,
    pub times: Times,
    pub on_streets: bool,
}

impl Costs {
    #[inline(always)]
    pub fn distance(&self, from: usize, to: usize) -> f64 {
        match &self.distances {
            Distances::Line(line) => line.distance(from, to),
            Distances::Matrix(matrix) => matrix.get(from, to),
            Distances::Streets(streets) => streets.leg(from, to).0,
        }
    }

    /// Distance and minutes.
    #[inline]
    pub fn leg(&self, from: usize, to: usize) -> (f64, f64) {
        match &self.times {
            Times::MinutesPerUnit(pace) => {
                let distance = self.distance(from, to);
                (distance, distance * pace)
            }
            Times::Matrix(matrix) => (self.distance(from, to), matrix.get(from, to)),
            Times::Streets(streets) => streets.leg(from, to),
        }
    }

    /// The streets, if each leg has to be worked out on them. That takes a hundred times as long
    /// as looking it up.
    pub fn on_demand(&self) -> Option<&OnDemand> {
        match &self.distances {
            Distances::Streets(streets) => Some(streets),
            _ => None,
        }
    }

    /// The same costs, looked up instead of computed if the places are few enough.
    pub fn tabulated(&self) -> Self {
        let table = if let Distances::Line(line) = &self.distances {
            line.table()
        } else {
            None
        };
        Self {
            distances: table.unwrap_or_else(|| self.distances.clone()),
            ..self.clone()
        }
    }

    pub fn is_symmetric(&self) -> bool {
        match &self.distances {
            Distances::Line(_) => true,
            Distances::Matrix(matrix) => matrix.symmetric,
            Distances::Streets(_) => false,
        }
    }

    /// Whether to look for the places that are cheap to reach among those that are close on the map.
    pub fn follows_geometry(&self) -> bool {
        !matches!(self.distances, Distances::Matrix(_))
    }
}
