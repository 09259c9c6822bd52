//! KML placemarks and GPX waypoints.

use super::gather::{Features, Shapes};
use crate::files::{
    Content, Fault,
    error::quoted,
    list::{Record, RowKind},
    xml::{self, Item, Tag},
};
use crate::model::{Point, Ring};
use crate::words::msg;
use std::mem::take;

#[derive(Default)]
struct Reading {
    /// Placemarks and waypoints, the points of GPX routes, and those of GPX tracks. The first that has any is read.
    marks: Features,
    route_points: Features,
    track_points: Features,
    links: usize,
    /// Of the placemark or point being read.
    properties: Record,
    shapes: Shapes,
    rings: Vec<Ring>,
    /// The name of the KML data field being read.
    key: String,
    inside: Inside,
}

/// The element whose coordinates come next.
#[derive(Clone, Copy, Default)]
enum Inside {
    #[default]
    Other,
    Point,
    OuterRing,
    Hole,
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let mut reading = Reading::default();
    xml::walk(text.as_bytes(), |item| match item {
        Item::Open(tag) => reading.open(&tag),
        Item::Close(name, text) => reading.close(name, text),
    })?;
    let Reading {
        marks,
        route_points,
        track_points,
        links,
        ..
    } = reading;
    if marks.is_empty() && links > 0 {
        return Err(Fault::new(msg!("features-only-links")));
    }
    match [route_points, track_points]
        .into_iter()
        .find(|points| !points.is_empty())
    {
        Some(points) if marks.is_empty() => points.into_content(RowKind::Point),
        _ => marks.into_content(RowKind::Point),
    }
}

impl Reading {
    fn open(&mut self, tag: &Tag) -> Result<(), Fault> {
        match tag.name() {
            "Placemark" => self.properties.clear(),
            "wpt" | "rtept" | "trkpt" => {
                self.properties.clear();
                let [lon, lat] = ["lon", "lat"].map(|key| tag.get(key).unwrap_or_default());
                if !lon.is_empty() || !lat.is_empty() {
                    self.shapes.points.push(corner(&format!("{lon},{lat}"))?);
                }
            }
            "Data" | "SimpleData" => self.key = tag.get("name").unwrap_or_default().into(),
            "Point" => self.inside = Inside::Point,
            "outerBoundaryIs" => self.inside = Inside::OuterRing,
            "innerBoundaryIs" => self.inside = Inside::Hole,
            "LineString" | "Track" => self.shapes.lines += 1,
            "NetworkLink" => self.links += 1,
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str) -> Result<(), Fault> {
        match name {
            "name" | "address" | "type" | "description" | "desc" => {
                self.properties.push((name.into(), text.into()))
            }
            "value" | "SimpleData" => self.properties.push((take(&mut self.key), text.into())),
            "coordinates" => match self.inside {
                Inside::Point => self.shapes.points.extend(corners(text)?),
                Inside::OuterRing => self.rings.insert(0, corners(text)?),
                Inside::Hole => self.rings.push(corners(text)?),
                Inside::Other => {}
            },
            "Point" | "outerBoundaryIs" | "innerBoundaryIs" => self.inside = Inside::Other,
            "Polygon" => self.shapes.add_polygon(take(&mut self.rings))?,
            "Placemark" | "wpt" => self
                .marks
                .add(take(&mut self.properties), take(&mut self.shapes))?,
            "rtept" => self
                .route_points
                .add(take(&mut self.properties), take(&mut self.shapes))?,
            "trkpt" => self
                .track_points
                .add(take(&mut self.properties), take(&mut self.shapes))?,
            _ => {}
        }
        Ok(())
    }
}

fn corners(text: &str) -> Result<Ring, Fault> {
    text.replace(", ", ",")
        .replace(" ,", ",")
        .split_whitespace()
        .map(corner)
        .collect()
}

/// Longitude, latitude and perhaps a height.
fn corner(word: &str) -> Result<Point, Fault> {
    let mut numbers = word
        .split(',')
        .map(|number| number.trim().parse::<f64>().ok().filter(|n| n.is_finite()));
    match (numbers.next().flatten(), numbers.next().flatten()) {
        (Some(longitude), Some(latitude)) => Ok(Point::new(longitude, latitude)),
        _ => Err(Fault::new(msg!(
            "features-not-a-position",
            text = quoted(word)
        ))),
    }
}
