//! Esri shapefiles: the shapes of the .shp, the properties of the .dbf and the projection of the .prj.
//!
//! After the ESRI Shapefile Technical Description (1998). Every count in the file is checked against the bytes that
//! are there before any memory is set aside.

use super::{
    dbase,
    gather::{Features, Shapes},
};
use crate::files::{Content, Fault, crs::Crs, limits, list::RowKind, text};
use crate::model::{Bounds, Point, Ring, holes::signed_area, ring_contains};
use crate::words::{label, msg};

pub const MAGIC: [u8; 4] = 9994u32.to_be_bytes();
const HEADER_BYTES: usize = 100;
const BOX_BYTES: usize = 32;
const MOST_RINGS: usize = 10_000;

/// `beside` gives the file of the same name with another ending, if there is one.
pub fn read(
    shp: &[u8],
    mut beside: impl FnMut(&str) -> Result<Option<Vec<u8>>, Fault>,
) -> Result<Content, Fault> {
    let cut_short = || Fault::new(msg!("read-cut-short"));
    let mut features = Features::default();
    if let Some(prj) = beside("prj")? {
        match Crs::from_wkt(&text::decode(&prj)?) {
            Ok(crs) => features.crs = Some(crs),
            Err(cause) => features.notes.push(cause),
        }
    }
    let table = beside("dbf")?;
    let code_page = beside("cpg")?;
    let mut records = match &table {
        Some(dbf) => Some(dbase::Records::new(dbf, code_page.as_deref())?),
        None => None,
    };
    if records.is_none() {
        features.notes.push(msg!("shapefile-no-dbf"));
    }
    let mut file = Bytes(shp);
    let mut header = Bytes(file.take(HEADER_BYTES).ok_or_else(cut_short)?);
    header.take(24);
    let length = header
        .length()
        .ok_or_else(cut_short)?
        .saturating_sub(HEADER_BYTES);
    let mut file = Bytes(file.take(length).ok_or_else(cut_short)?);
    let mut number = 0;
    while !file.0.is_empty() {
        number += 1;
        let place = RowKind::Feature.place(number);
        let content = file
            .record()
            .ok_or_else(|| Fault::at(place.clone(), msg!("read-cut-short")))?;
        let shapes = shapes(content).map_err(|fault| Fault::at(place.clone(), fault.cause))?;
        match records.as_mut().map(Iterator::next) {
            None => features.add(Vec::new(), shapes)?,
            Some(Some(dbase::Row::Live(properties))) => features.add(properties, shapes)?,
            Some(Some(dbase::Row::Deleted)) => {}
            Some(None) => return Err(Fault::at(place, msg!("shapefile-short-dbf"))),
        }
    }
    features.into_content(RowKind::Feature)
}

/// Reads the .shp, .dbf, .prj and .cpg from one run of bytes, with "|||" between them.
#[cfg(feature = "internals")]
pub fn fuzz(bytes: &[u8]) -> Option<Content> {
    let mut parts = Vec::new();
    let mut rest = bytes;
    while let Some(at) = rest.windows(3).position(|window| window == b"|||") {
        parts.push(&rest[..at]);
        rest = &rest[at + 3..];
    }
    parts.push(rest);
    let beside = |ending: &str| {
        let index = ["shp", "dbf", "prj", "cpg"]
            .iter()
            .position(|known| *known == ending);
        Ok(index
            .and_then(|index| parts.get(index))
            .map(|part| part.to_vec()))
    };
    read(parts[0], beside).ok()
}

fn shapes(mut content: Bytes) -> Result<Shapes, Fault> {
    let damaged = || Fault::new(msg!("shapefile-damaged"));
    let mut shapes = Shapes::default();
    // The types with heights or measures start like the plain ones.
    match content.count().ok_or_else(damaged)? {
        0 => {}
        1 | 11 | 21 => shapes.points = content.points(1).ok_or_else(damaged)?,
        8 | 18 | 28 => shapes.points = content.multipoint().ok_or_else(damaged)?,
        3 | 13 | 23 => shapes.lines = 1,
        5 | 15 | 25 => {
            for polygon in sort_rings(content.rings().ok_or_else(damaged)?)? {
                shapes.add_polygon(polygon)?;
            }
        }
        other => {
            return Err(Fault::new(msg!(
                "features-unknown-shape",
                name = other.to_string()
            )));
        }
    }
    // Esri writes "no position" as a huge negative number, and others as NaN.
    shapes
        .points
        .retain(|point| point.x.abs() < 1e30 && point.y.abs() < 1e30);
    Ok(shapes)
}

/// Groups rings into polygons, each with its outer ring first. Outer rings run clockwise and holes the other way,
/// but a would-be hole that lies in no outer ring is taken for one itself.
pub fn sort_rings(rings: Vec<Ring>) -> Result<Vec<Vec<Ring>>, Fault> {
    limits::check(rings.len(), MOST_RINGS, label!("read-limit-rings"))?;
    let (mut outer, holes): (Vec<Ring>, Vec<Ring>) =
        rings.into_iter().partition(|ring| signed_area(ring) <= 0.0);
    // The smallest first, so that a pond on an island in a lake belongs to the island.
    outer.sort_by_cached_key(|ring| signed_area(ring).abs().to_bits());
    let bounds: Vec<_> = outer
        .iter()
        .map(|ring| Bounds::of(ring.iter().copied()))
        .collect();
    let mut polygons: Vec<Vec<Ring>> = outer.into_iter().map(|ring| vec![ring]).collect();
    for hole in holes {
        // A hole may touch its outer ring at a corner, but not along a side.
        let probe = hole[0].lerp(hole[1], 0.5);
        let holds = |&at: &usize| {
            bounds[at].is_some_and(|b| b.contains(probe)) && ring_contains(&polygons[at][0], probe)
        };
        match (0..bounds.len()).find(holds) {
            Some(at) => polygons[at].push(hole),
            None => polygons.push(vec![hole]),
        }
    }
    Ok(polygons)
}

/// What is still to be read. Each method gives `None` if too little is left.
struct Bytes<'a>(&'a [u8]);

impl<'a> Bytes<'a> {
    fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    fn count(&mut self) -> Option<usize> {
        Some(u32::from_le_bytes(self.take(4)?.try_into().ok()?) as usize)
    }

    /// In bytes. The file gives lengths in big-endian words of 16 bits.
    fn length(&mut self) -> Option<usize> {
        (u32::from_be_bytes(self.take(4)?.try_into().ok()?) as usize).checked_mul(2)
    }

    fn record(&mut self) -> Option<Self> {
        self.take(4)?;
        let length = self.length()?;
        self.take(length).map(Self)
    }

    fn points(&mut self, count: usize) -> Option<Vec<Point>> {
        let (numbers, _) = self.take(count.checked_mul(16)?)?.as_chunks::<8>();
        let point =
            |pair: &[[u8; 8]]| Point::new(f64::from_le_bytes(pair[0]), f64::from_le_bytes(pair[1]));
        Some(numbers.chunks(2).map(point).collect())
    }

    fn multipoint(&mut self) -> Option<Vec<Point>> {
        self.take(BOX_BYTES)?;
        let count = self.count()?;
        self.points(count)
    }

    fn rings(&mut self) -> Option<Vec<Ring>> {
        self.take(BOX_BYTES)?;
        let ring_count = self.count()?;
        let point_count = self.count()?;
        let mut starts: Vec<usize> = (0..ring_count)
            .map(|_| self.count())
            .collect::<Option<_>>()?;
        starts.push(point_count);
        let points = self.points(point_count)?;
        if !points
            .iter()
            .all(|point| point.x.abs() <= limits::MAGNITUDE && point.y.abs() <= limits::MAGNITUDE)
        {
            return None;
        }
        starts
            .windows(2)
            .map(|ends| points.get(ends[0]..ends[1]).map(<[Point]>::to_vec))
            .collect()
    }
}
