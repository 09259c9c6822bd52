//! What a project's coordinates mean.

use super::Point;

const EARTH_RADIUS: f64 = 6_371_008.8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Frame {
    /// Plain x and y, with y upwards.
    Plane {
        metres_per_unit: Option<f64>,
    },
    Earth,
}

impl Default for Frame {
    fn default() -> Self {
        Self::Plane {
            metres_per_unit: None,
        }
    }
}

impl Frame {
    /// Whether lengths are in metres rather than in a file's own units.
    pub fn is_metric(self) -> bool {
        self != Self::default()
    }

    /// The length that speeds and costs are quoted for: a kilometre, or one unit where there is no scale.
    pub fn kilometre(self) -> f64 {
        if self.is_metric() { 1000.0 } else { 1.0 }
    }

    /// Flat coordinates keep angles, so drawing and plane geometry use them. On Earth they are web Mercator.
    pub fn flat_from_world(self, p: Point) -> Point {
        match self {
            Self::Plane { .. } => p,
            Self::Earth => Point::new(
                p.x,
                p.y.clamp(-89.9, 89.9)
                    .to_radians()
                    .tan()
                    .asinh()
                    .to_degrees(),
            ),
        }
    }

    pub fn world_from_flat(self, p: Point) -> Point {
        match self {
            Self::Plane { .. } => p,
            Self::Earth => Point::new(p.x, p.y.to_radians().sinh().atan().to_degrees()),
        }
    }

    /// The length of one flat unit near a world point.
    pub fn length_per_flat(self, near: Point) -> f64 {
        match self {
            Self::Plane { metres_per_unit } => metres_per_unit.unwrap_or(1.0),
            Self::Earth => EARTH_RADIUS.to_radians() * near.y.to_radians().cos().max(1e-3),
        }
    }

    /// As the crow flies.
    pub fn distance(self, a: Point, b: Point) -> f64 {
        match self {
            Self::Plane { metres_per_unit } => a.distance(b) * metres_per_unit.unwrap_or(1.0),
            Self::Earth => {
                let haversine = |degrees: f64| (degrees.to_radians() / 2.0).sin().powi(2);
                let h = haversine(b.y - a.y)
                    + a.y.to_radians().cos() * b.y.to_radians().cos() * haversine(b.x - a.x);
                2.0 * EARTH_RADIUS * h.sqrt().min(1.0).asin()
            }
        }
    }

    /// The point that people write as `first, second`: latitude first on Earth, else x first.
    pub fn point(self, first: f64, second: f64) -> Point {
        if self == Self::Earth {
            Point::new(second, first)
        } else {
            Point::new(first, second)
        }
    }

    pub fn holds(self, p: Point) -> bool {
        let (x, y) = if self == Self::Earth {
            (180.0, 90.0)
        } else {
            (1e15, 1e15)
        };
        p.x.abs() <= x && p.y.abs() <= y
    }
}
