//! Plane geometry shared by every layer.

use std::ops::{Add, Mul, Sub};

/// On Earth, `x` is the longitude and `y` the latitude.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// A closed outline whose last corner joins the first.
pub type Ring = Vec<Point>;

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn polar(radius: f64, radians: f64) -> Self {
        Self::new(radians.cos(), radians.sin()) * radius
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn distance(self, other: Self) -> f64 {
        (self - other).dot(self - other).sqrt()
    }

    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    pub fn lerp(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// How far along `a`-`b`, from 0 to 1, the nearest point of that segment lies.
    pub fn share_along(self, a: Self, b: Self) -> f64 {
        let squared = (b - a).dot(b - a);
        if squared > 0.0 {
            ((self - a).dot(b - a) / squared).clamp(0.0, 1.0)
        } else {
            0.0
        }
    }

    pub fn distance_to_segment(self, a: Self, b: Self) -> f64 {
        self.distance(a.lerp(b, self.share_along(a, b)))
    }

    pub fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self> {
        let mut sum = Self::default();
        let mut count = 0.0;
        for point in points {
            sum = sum + point;
            count += 1.0;
        }
        (count > 0.0).then(|| sum * (1.0 / count))
    }

    /// A key that is equal exactly when the points are.
    pub fn bits(self) -> (u64, u64) {
        ((self.x + 0.0).to_bits(), (self.y + 0.0).to_bits())
    }

    pub fn array(self) -> [f64; 2] {
        [self.x, self.y]
    }
}

impl From<(f64, f64)> for Point {
    fn from((x, y): (f64, f64)) -> Self {
        Self { x, y }
    }
}

impl From<Point> for (f64, f64) {
    fn from(p: Point) -> Self {
        (p.x, p.y)
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

pub fn ring_contains(ring: &[Point], p: Point) -> bool {
    let sides = ring.iter().zip(ring.iter().cycle().skip(1));
    let crossed = sides.filter(|(a, b)| {
        (a.y > p.y) != (b.y > p.y) && p.x < a.x + (p.y - a.y) / (b.y - a.y) * (b.x - a.x)
    });
    crossed.count() % 2 == 1
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub min: Point,
    pub max: Point,
}

impl Bounds {
    pub fn of(points: impl IntoIterator<Item = Point>) -> Option<Self> {
        points
            .into_iter()
            .map(|p| Self { min: p, max: p })
            .reduce(|a, b| Self {
                min: Point::new(a.min.x.min(b.min.x), a.min.y.min(b.min.y)),
                max: Point::new(a.max.x.max(b.max.x), a.max.y.max(b.max.y)),
            })
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn diagonal(self) -> f64 {
        self.min.distance(self.max)
    }

    pub fn centre(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    pub fn grown(self, margin: f64) -> Self {
        let margin = Point::new(margin, margin);
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }

    pub fn contains(self, p: Point) -> bool {
        self.touches(Self { min: p, max: p })
    }

    pub fn touches(self, other: Self) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }
}

/// Sends `p` to `origin + x_step * p.x + y_step * p.y`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Affine {
    pub origin: Point,
    pub x_step: Point,
    pub y_step: Point,
}

impl Affine {
    pub fn apply(&self, p: Point) -> Point {
        self.origin + self.x_step * p.x + self.y_step * p.y
    }

    pub fn inverse(&self) -> Option<Self> {
        let scale = 1.0 / self.x_step.cross(self.y_step);
        let x_step = Point::new(self.y_step.y, -self.x_step.y) * scale;
        let y_step = Point::new(-self.y_step.x, self.x_step.x) * scale;
        scale.is_finite().then(|| Self {
            origin: (x_step * self.origin.x + y_step * self.origin.y) * -1.0,
            x_step,
            y_step,
        })
    }

    /// The map that sends three points to three others; `None` if either three lie on a line.
    pub fn between(from: [Point; 3], to: [Point; 3]) -> Option<Self> {
        let spanned = |[a, b, c]: [Point; 3]| Self {
            origin: a,
            x_step: b - a,
            y_step: c - a,
        };
        let back = spanned(from).inverse()?;
        let forth = spanned(to);
        forth.inverse()?;
        let turn = |step: Point| forth.x_step * step.x + forth.y_step * step.y;
        Some(Self {
            origin: forth.apply(back.origin),
            x_step: turn(back.x_step),
            y_step: turn(back.y_step),
        })
    }
}
