//! Districts from a file, before they join a project.

use crate::files::{Fault, crs::Crs, error::quoted};
use crate::model::{Frame, Point, Ring, holes::Polygon};
use crate::words::{Message, msg};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outline {
    /// Empty if the file gives none.
    pub name: String,
    /// In the file's own coordinates.
    pub parts: Vec<Polygon>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outlines {
    pub districts: Vec<Outline>,
    /// As the file names it, or as the user has chosen.
    pub crs: Option<Crs>,
    pub notes: Vec<Message>,
}

impl Outlines {
    pub fn corners(&self) -> impl Iterator<Item = Point> {
        let parts = self.districts.iter().flat_map(|district| &district.parts);
        parts.flat_map(|part| part.outer.iter().copied())
    }

    /// Whether they are not in degrees, and nothing says what they are in.
    pub fn lack_a_crs(&self) -> bool {
        self.crs.is_none() && !self.corners().all(|corner| Frame::Earth.holds(corner))
    }

    /// Each district's rings, in the file's own coordinates.
    pub fn as_written(&self) -> Vec<Vec<Ring>> {
        let rings = |district: &Outline| {
            district
                .parts
                .iter()
                .cloned()
                .map(Polygon::into_ring)
                .collect()
        };
        self.districts.iter().map(rings).collect()
    }

    /// Each district's rings, in longitude and latitude.
    pub fn on_earth(&self) -> Result<Vec<Vec<Ring>>, Fault> {
        if self.lack_a_crs() {
            return Err(Fault::new(msg!("outlines-lack-crs")));
        }
        let crs = self
            .crs
            .clone()
            .map_or_else(|| Crs::from_epsg(Crs::DEGREES), Ok)
            .map_err(Fault::new)?;
        let projection = crs.projection().map_err(Fault::new)?;
        let mut districts = self.as_written();
        for corner in districts.iter_mut().flatten().flatten() {
            let Some(place) = projection.to_earth(*corner) else {
                return Err(Fault::new(msg!(
                    "outlines-off-earth",
                    name = quoted(&crs.name)
                )));
            };
            *corner = place;
        }
        Ok(districts)
    }
}
