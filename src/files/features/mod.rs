//! Geographic files. Their points are clients; if they have none, their polygons are districts.

mod dbase;
pub mod districts;
mod gather;
pub(super) mod geojson;
mod outlines;
pub(super) mod placemarks;
pub(super) mod shapefile;

pub use outlines::Outlines;
