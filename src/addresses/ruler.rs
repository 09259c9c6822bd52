//! Measures in metres, quickly and roughly.

use crate::model::{Frame, Point};

#[derive(Clone, Copy)]
pub struct Ruler {
    frame: Frame,
    metres_per_flat: f64,
}

/// A square of a grid.
pub type Cell = (i32, i32);

impl Ruler {
    /// It is true near the point.
    pub fn new(frame: Frame, near: Point) -> Self {
        Self {
            frame,
            metres_per_flat: frame.length_per_flat(near),
        }
    }

    /// The point on a plane whose unit is the metre.
    pub fn plane(self, world: Point) -> Point {
        self.frame.flat_from_world(world) * self.metres_per_flat
    }

    pub fn between(self, a: Point, b: Point) -> f64 {
        self.frame.distance(a, b)
    }

    pub fn cell(self, world: Point, metres: f64) -> Cell {
        let Point { x, y } = self.plane(world) * (1.0 / metres);
        (x.floor() as i32, y.floor() as i32)
    }
}
