//! Coordinates, and the map image.

use super::stored::{Stored, stored};
use crate::model;
use serde::{Deserialize, Serialize};

pub type Point = (f64, f64);

impl Stored<model::Point> for Point {
    fn from_model(model: &model::Point) -> Self {
        (model.x, model.y)
    }

    fn into_model(self) -> model::Point {
        model::Point::new(self.0, self.1)
    }
}

stored! {
    pub struct Bounds for model::Bounds {
        min: Point,
        max: Point,
    }
}

stored! {
    pub struct Affine for model::Affine {
        origin: Point,
        x_step: Point,
        y_step: Point,
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub enum Frame {
    Plane { metres_per_unit: Option<f64> },
    Earth,
}

impl Stored<model::Frame> for Frame {
    fn from_model(model: &model::Frame) -> Self {
        match *model {
            model::Frame::Plane { metres_per_unit } => Self::Plane { metres_per_unit },
            model::Frame::Earth => Self::Earth,
        }
    }

    fn into_model(self) -> model::Frame {
        match self {
            Self::Plane { metres_per_unit } => model::Frame::Plane { metres_per_unit },
            Self::Earth => model::Frame::Earth,
        }
    }
}

/// Its bytes are kept at the end of the file.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct MapImage {
    path: String,
    size: [u32; 2],
    flat_from_pixel: Affine,
    opacity: f32,
    calibrated: bool,
}

impl Stored<model::MapImage> for MapImage {
    fn from_model(model: &model::MapImage) -> Self {
        Self {
            path: model.path.to_string_lossy().into_owned(),
            size: model.size,
            flat_from_pixel: Stored::from_model(&model.flat_from_pixel),
            opacity: model.opacity,
            calibrated: model.calibrated,
        }
    }

    fn into_model(self) -> model::MapImage {
        model::MapImage {
            path: self.path.into(),
            bytes: None,
            size: self.size,
            flat_from_pixel: self.flat_from_pixel.into_model(),
            opacity: self.opacity,
            calibrated: self.calibrated,
        }
    }
}
