//! Gathers a file's features, whatever its format, and decides what they are for.

use super::outlines::{Outline, Outlines};
use crate::files::{
    Content, Fault,
    crs::Crs,
    limits,
    list::{Decimal, Field, Layout, Record, RowKind, Sheet},
};
use crate::model::{Frame, Point, Ring, holes::Polygon};
use crate::words::{List, Message, label, msg};
use std::collections::HashSet;

/// Bounds the memory of a file in which many points share one feature's properties.
const MOST_PROPERTY_BYTES: usize = limits::UNPACKED_BYTES as usize;
const MOST_HOLES: usize = 2000;

/// What one feature is made of.
#[derive(Default)]
pub struct Shapes {
    pub points: Vec<Point>,
    pub polygons: Vec<Polygon>,
    pub lines: usize,
}

impl Shapes {
    /// The first ring is the outer one. Rings may repeat their first corner at the end.
    pub fn add_polygon(&mut self, rings: impl IntoIterator<Item = Ring>) -> Result<(), Fault> {
        let mut rings = rings.into_iter().map(|mut ring| {
            if ring.first() == ring.last() {
                ring.pop();
            }
            ring
        });
        if let Some(outer) = rings.next().filter(|ring| ring.len() > 2) {
            let holes: Vec<Ring> = rings.filter(|ring| ring.len() > 2).collect();
            limits::check(holes.len(), MOST_HOLES, label!("read-limit-holes"))?;
            self.polygons.push(Polygon { outer, holes });
        }
        Ok(())
    }
}

struct Numbered<T> {
    /// The feature's number in the file, from 1.
    number: usize,
    properties: Record,
    shape: T,
}

#[derive(Default)]
pub struct Features {
    pub crs: Option<Crs>,
    pub notes: Vec<Message>,
    /// A feature without any geometry may be a client that is still to be placed.
    places: Vec<Numbered<Option<Point>>>,
    areas: Vec<Numbered<Vec<Polygon>>>,
    lines: usize,
    /// The features that have several points.
    split: Vec<usize>,
    count: usize,
    property_bytes: usize,
}

impl Features {
    pub fn add(&mut self, properties: Record, shapes: Shapes) -> Result<(), Fault> {
        self.count += 1;
        let number = self.count;
        let size: usize = properties
            .iter()
            .map(|(key, value)| key.len() + value.len() + 48)
            .sum();
        self.property_bytes += size * shapes.points.len().max(1);
        limits::check(
            self.property_bytes,
            MOST_PROPERTY_BYTES,
            label!("read-limit-property-bytes"),
        )?;
        if shapes.points.len() > 1 {
            self.split.push(number);
        }
        for &point in &shapes.points {
            self.places.push(Numbered {
                number,
                properties: properties.clone(),
                shape: Some(point),
            });
        }
        self.lines += shapes.lines;
        if !shapes.polygons.is_empty() {
            self.areas.push(Numbered {
                number,
                properties,
                shape: shapes.polygons,
            });
        } else if shapes.points.is_empty() && shapes.lines == 0 {
            self.places.push(Numbered {
                number,
                properties,
                shape: None,
            });
        }
        limits::check(
            self.places.len() + self.areas.len(),
            limits::CLIENTS,
            label!("read-limit-features"),
        )
    }

    pub fn is_empty(&self) -> bool {
        self.places.is_empty() && self.areas.is_empty()
    }

    pub fn into_content(self, kind: RowKind) -> Result<Content, Fault> {
        if self.is_empty() {
            return Err(Fault::new(if self.lines > 0 {
                msg!("features-only-lines")
            } else {
                msg!("features-none")
            }));
        }
        // A point inside the same feature as a polygon is where its name is written.
        let labelled: HashSet<usize> = self.areas.iter().map(|area| area.number).collect();
        let is_client = |place: &Numbered<Option<Point>>| {
            place.shape.is_some() && !labelled.contains(&place.number)
        };
        if self.areas.is_empty() || self.places.iter().any(is_client) {
            return self.into_sheet(kind).map(Content::Sheet);
        }
        self.into_outlines(kind).map(Content::Outlines)
    }

    fn into_sheet(mut self, kind: RowKind) -> Result<Sheet, Fault> {
        let projection = self
            .crs
            .as_ref()
            .map(Crs::projection)
            .transpose()
            .map_err(Fault::new)?;
        let on_earth = |point: Point| match &projection {
            Some(projection) => projection.to_earth(point),
            None => Some(point).filter(|&point| Frame::Earth.holds(point)),
        };
        let points = self.places.iter().filter_map(|place| place.shape);
        let is_on_earth = points.clone().filter_map(on_earth).count() * 2 >= points.clone().count();
        let has_points = points.clone().next().is_some();
        let [x, y] = if is_on_earth {
            ["lon", "lat"]
        } else {
            ["x", "y"]
        };
        let records = self.places.into_iter().map(|place| {
            let point = place.shape.map(|point| {
                if is_on_earth {
                    on_earth(point).unwrap_or(point)
                } else {
                    point
                }
            });
            let mut record = Record::new();
            if has_points {
                record.push((
                    x.into(),
                    point.map(|point| point.x.to_string()).unwrap_or_default(),
                ));
                record.push((
                    y.into(),
                    point.map(|point| point.y.to_string()).unwrap_or_default(),
                ));
            }
            record.extend(place.properties);
            (place.number, record)
        });
        let mut sheet = Sheet::of_records(kind, records)?;
        sheet.decimal = Some(Decimal::Point);
        if let Some(crs) = self.crs.filter(|crs| is_on_earth && !crs.is_in_degrees()) {
            self.notes.push(msg!("features-converted", name = crs.name));
        }
        if !self.split.is_empty() {
            let places = List::of(self.split.iter().map(|&number| kind.place(number)));
            self.notes.push(msg!("features-split", places = places));
        }
        if self.areas.len() + self.lines > 0 {
            self.notes.push(msg!(
                "features-only-points",
                count = self.areas.len() + self.lines
            ));
        }
        sheet.notes = self.notes;
        Ok(sheet)
    }

    fn into_outlines(mut self, kind: RowKind) -> Result<Outlines, Fault> {
        let undrawn = self.places.iter().filter(|place| place.shape.is_none());
        let undrawn = List::of(undrawn.map(|place| kind.place(place.number)));
        if !undrawn.is_empty() {
            self.notes.push(msg!("features-undrawn", places = undrawn));
        }
        if self.lines > 0 {
            self.notes
                .push(msg!("features-only-polygons", count = self.lines));
        }
        let key = naming_property(&self.areas, kind)?;
        let outline = |area: Numbered<Vec<Polygon>>| {
            let name = area
                .properties
                .into_iter()
                .find(|(other, _)| Some(other) == key.as_ref());
            Outline {
                name: name.unwrap_or_default().1,
                parts: area.shape,
            }
        };
        Ok(Outlines {
            districts: self.areas.into_iter().map(outline).collect(),
            crs: self.crs,
            notes: self.notes,
        })
    }
}

/// The property that names the districts: one called a name, or else the first that tells them all apart.
fn naming_property(
    areas: &[Numbered<Vec<Polygon>>],
    kind: RowKind,
) -> Result<Option<String>, Fault> {
    let sheet = Sheet::of_records(
        kind,
        areas
            .iter()
            .map(|area| (area.number, area.properties.clone())),
    )?;
    let layout = Layout::guess(&sheet);
    let rank = |column: usize| {
        let values: HashSet<&str> = layout.values(&sheet, column).collect();
        let heading = layout.name(&sheet, column).to_lowercase();
        let is_bookkeeping = ["objectid", "fid", "gid", "shape", "area", "len"]
            .iter()
            .any(|word| heading.contains(word));
        let is_name = layout.fields[column] == Some(Field::Name) && !values.is_empty();
        let has_letters = values
            .iter()
            .all(|value| value.contains(char::is_alphabetic) && value.len() <= 60);
        (
            values.len() * 2 > areas.len(),
            is_name,
            values.len() == areas.len(),
            !is_bookkeeping,
            has_letters,
        )
    };
    let best = (0..layout.fields.len())
        .rev()
        .max_by_key(|&column| rank(column));
    Ok(best.map(|column| sheet.rows[0].cell(column).to_owned()))
}
