//! Straight-line distances, computed on demand.

use super::{Distances, Matrix};
use crate::model::{Frame, Metric, Point, Rounding, Travel};
use std::sync::Arc;

/// Up to this many places, a table is worth its memory. Distances that need trigonometry always get one.
const MOST_TABULATED: usize = 1200;

#[derive(Debug)]
pub struct Line {
    points: Vec<Point>,
    frame: Frame,
    metric: Metric,
    rounding: Rounding,
    detour: f64,
}

impl Line {
    pub fn distances(points: Vec<Point>, frame: Frame, travel: &Travel) -> Distances {
        let line = Self {
            points,
            frame,
            metric: travel.metric,
            rounding: travel.rounding,
            detour: travel.detour,
        };
        let is_costly = frame == Frame::Earth || line.metric == Metric::Geo;
        if is_costly && let Some(table) = line.table() {
            return table;
        }
        Distances::Line(Arc::new(line))
    }

    /// All its distances, unless they are too many.
    pub(super) fn table(&self) -> Option<Distances> {
        let size = self.points.len();
        if size > MOST_TABULATED {
            return None;
        }
        let matrix = Matrix::from_fn(size, |a, b| self.distance(a.min(b), a.max(b)));
        Some(Distances::Matrix(Arc::new(matrix)))
    }

    #[inline]
    pub fn distance(&self, from: usize, to: usize) -> f64 {
        let (a, b) = (self.points[from], self.points[to]);
        let length = match (self.metric, self.frame) {
            (Metric::Straight, Frame::Plane { metres_per_unit }) => {
                a.distance(b) * metres_per_unit.unwrap_or(1.0)
            }
            _ if from == to => 0.0,
            _ => self.unusual(a, b),
        };
        round(length * self.detour, self.rounding)
    }

    #[inline(never)]
    fn unusual(&self, a: Point, b: Point) -> f64 {
        let (dx, dy) = ((a.x - b.x).abs(), (a.y - b.y).abs());
        match self.metric {
            Metric::Straight => self.frame.distance(a, b),
            Metric::Manhattan => dx + dy,
            Metric::Maximum => dx.max(dy),
            Metric::Att => ((dx * dx + dy * dy) / 10.0).sqrt().ceil(),
            Metric::Geo => tsplib_geo(a, b),
        }
    }
}

/// Casts stand in for `floor`, which is a library call on plain x86-64.
#[inline]
pub fn round(length: f64, rounding: Rounding) -> f64 {
    match rounding {
        Rounding::Exact => length,
        _ if length > 1e15 => length,
        Rounding::Nearest => (length + 0.5) as i64 as f64,
        Rounding::Dimacs => (length * 10.0 + 1e-9) as i64 as f64 / 10.0,
        Rounding::Up => length.ceil(),
    }
}

/// TSPLIB's kilometres between points written as degrees.minutes, with its own short value of pi.
fn tsplib_geo(a: Point, b: Point) -> f64 {
    #[expect(clippy::approx_constant, reason = "the published optima depend on it")]
    let radians = |value: f64| 3.141592 * (value.trunc() + 5.0 * value.fract() / 3.0) / 180.0;
    let q1 = (radians(a.x) - radians(b.x)).cos();
    let q2 = (radians(a.y) - radians(b.y)).cos();
    let q3 = (radians(a.y) + radians(b.y)).cos();
    (6378.388
        * (0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3))
            .clamp(-1.0, 1.0)
            .acos()
        + 1.0)
        .floor()
}
