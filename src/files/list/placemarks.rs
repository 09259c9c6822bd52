//! KML placemarks and GPX waypoints.

use super::{Sheet, json::points_or_outlines};
use crate::files::{
    Content, Fault,
    error::quoted,
    limits,
    xml::{self, Item},
};
use crate::model::{Frame, Point, Ring};

#[derive(Default)]
struct Reading {
    /// Placemarks and waypoints; the points of GPX routes; those of GPX tracks. The first that has any is the list.
    lists: [Vec<Vec<(String, String)>>; 3],
    outlines: Vec<(String, Vec<Ring>)>,
    lines: usize,
    fields: Vec<(String, String)>,
    rings: Vec<Ring>,
    /// The name of the KML data field, and of the geometry, being read.
    key: String,
    shape: String,
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let mut reading = Reading::default();
    xml::walk(text.as_bytes(), |item| reading.take(item))?;
    let records = reading
        .lists
        .into_iter()
        .find(|list| !list.is_empty())
        .unwrap_or_default();
    points_or_outlines(
        Sheet::of_records("point", records)?,
        reading.outlines,
        reading.lines,
    )
}

impl Reading {
    fn take(&mut self, item: Item) -> Result<(), Fault> {
        match item {
            Item::Open(tag) => match tag.name() {
                "Placemark" => (self.fields, self.shape) = (Vec::new(), String::new()),
                "wpt" | "rtept" | "trkpt" => {
                    self.fields = ["lat", "lon"]
                        .map(|key| (key.to_owned(), tag.get(key).unwrap_or_default().into()))
                        .into()
                }
                "Data" | "SimpleData" => self.key = tag.get("name").unwrap_or_default().into(),
                shape @ ("Point" | "LineString" | "outerBoundaryIs" | "innerBoundaryIs") => {
                    self.shape = shape.into()
                }
                _ => {}
            },
            Item::Close(name @ ("name" | "address" | "type" | "description" | "desc"), text) => {
                self.fields.push((name.into(), text.into()))
            }
            Item::Close("value" | "SimpleData", text) => self
                .fields
                .push((std::mem::take(&mut self.key), text.into())),
            Item::Close("coordinates", text) if self.shape == "Point" => {
                self.fields.extend(
                    ["lon", "lat"]
                        .into_iter()
                        .zip(text.split(','))
                        .map(|(key, value)| (key.into(), value.into())),
                );
            }
            Item::Close("coordinates", text) if self.shape == "outerBoundaryIs" => {
                self.rings.push(ring(text)?)
            }
            Item::Close("Placemark", _) if !self.rings.is_empty() => {
                let name = self
                    .fields
                    .drain(..)
                    .find(|(key, _)| key == "name")
                    .unwrap_or_default()
                    .1;
                self.outlines.push((name, std::mem::take(&mut self.rings)));
            }
            Item::Close("Placemark", _) if self.shape == "LineString" => self.lines += 1,
            Item::Close(name @ ("Placemark" | "wpt" | "rtept" | "trkpt"), _) => {
                let list = &mut self.lists[["rtept", "trkpt"]
                    .iter()
                    .position(|other| *other == name)
                    .map_or(0, |at| at + 1)];
                list.push(std::mem::take(&mut self.fields));
                limits::check(list.len(), limits::CLIENTS, "points")?;
            }
            Item::Close(..) => {}
        }
        Ok(())
    }
}

fn ring(text: &str) -> Result<Ring, Fault> {
    let corner = |word: &str| {
        let mut numbers = word.split(',').map(|number| number.parse().ok());
        let point = numbers
            .next()
            .flatten()
            .zip(numbers.next().flatten())
            .map(Point::from)
            .filter(|&p| Frame::Earth.holds(p));
        point.ok_or_else(|| {
            Fault::new(format!(
                "{} is not a longitude and a latitude",
                quoted(word)
            ))
        })
    };
    text.replace(", ", ",")
        .split_whitespace()
        .map(corner)
        .collect()
}
