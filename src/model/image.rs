//! A picture laid under the clients.

use super::{Affine, Point};
use std::{path::PathBuf, sync::Arc};

#[derive(Clone, Debug, PartialEq)]
pub struct MapImage {
    pub path: PathBuf,
    /// The file's bytes, when they are few enough to be saved inside the project.
    pub bytes: Option<Arc<Vec<u8>>>,
    pub size: [u32; 2],
    /// Pixels count from the top left corner, with y downwards.
    pub flat_from_pixel: Affine,
    pub opacity: f32,
    /// False until the user has given it a scale or a position.
    pub calibrated: bool,
}

impl MapImage {
    /// What a pixel is taken to measure until the scale is set.
    pub const ASSUMED_METRES_PER_PIXEL: f64 = 3.0;

    /// An image with its bottom left corner at the origin, a unit a pixel.
    pub fn new(path: PathBuf, bytes: Option<Arc<Vec<u8>>>, size: [u32; 2]) -> Self {
        let origin = Point::new(0.0, f64::from(size[1]));
        let flat_from_pixel = Affine {
            origin,
            x_step: Point::new(1.0, 0.0),
            y_step: Point::new(0.0, -1.0),
        };
        Self {
            path,
            bytes,
            size,
            flat_from_pixel,
            opacity: 1.0,
            calibrated: false,
        }
    }

    /// Clockwise from the top left.
    pub fn pixel_corners(&self) -> [Point; 4] {
        let [w, h] = self.size.map(f64::from);
        [
            Point::new(0.0, 0.0),
            Point::new(w, 0.0),
            Point::new(w, h),
            Point::new(0.0, h),
        ]
    }

    pub fn flat_corners(&self) -> [Point; 4] {
        self.pixel_corners().map(|p| self.flat_from_pixel.apply(p))
    }

    /// Lays pixels on flat points. Two pairs move, turn and scale the image; three also shear it.
    /// Returns false, changing nothing, if the points coincide or lie on a line.
    pub fn pin(&mut self, pairs: &[(Point, Point)]) -> bool {
        let fitted = match *pairs {
            [(a, at_a), (b, at_b)] => {
                // A third pair at right angles, on opposite hands because pixels run downwards.
                let pixel = b - a;
                let flat = at_b - at_a;
                Affine::between(
                    [a, b, a + Point::new(pixel.y, -pixel.x)],
                    [at_a, at_b, at_a + Point::new(-flat.y, flat.x)],
                )
            }
            [a, b, c] => Affine::between([a.0, b.0, c.0], [a.1, b.1, c.1]),
            _ => None,
        };
        if let Some(fitted) = fitted {
            self.flat_from_pixel = fitted;
            self.calibrated = true;
        }
        fitted.is_some()
    }

    /// Stretches the image between two flat corners, north up.
    pub fn span(&mut self, north_west: Point, south_east: Point) -> bool {
        let [a, b, c, _] = self.pixel_corners();
        self.pin(&[
            (a, north_west),
            (b, Point::new(south_east.x, north_west.y)),
            (c, south_east),
        ])
    }
}
