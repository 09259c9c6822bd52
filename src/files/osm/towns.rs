//! Looks through a large extract for towns by name, so that it can be cut to them.

use super::pbf::Batches;
use super::tags::Tags;
use crate::files::Fault;
use crate::model::{Bounds, Frame, Point, text};
use osmpbf::{Element, PrimitiveBlock};
use rayon::prelude::*;
use std::collections::HashSet;
use std::f64::consts::PI;

/// Sparse for a town, so that its outskirts are taken in.
const PEOPLE_PER_SQUARE_KM: f64 = 1000.0;
const LONGEST_RADIUS_KM: f64 = 35.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Town {
    /// The name that it was found by.
    pub key: String,
    pub position: Point,
    /// Metres. A guess from its kind and its population.
    pub radius: f64,
}

/// The same for every way of typing a name's capitals, accents and hyphens.
pub fn key(name: &str) -> String {
    text::words(name).join(" ")
}

impl Town {
    pub fn bounds(&self) -> Bounds {
        let degrees = self.radius / Frame::Earth.length_per_flat(self.position);
        let reach = Point::new(degrees, degrees * self.position.y.to_radians().cos());
        Bounds {
            min: self.position - reach,
            max: self.position + reach,
        }
    }
}

pub(super) fn find(
    mut batches: Batches<impl std::io::Read + Send>,
    names: &HashSet<String>,
) -> Result<Vec<Town>, Fault> {
    let mut towns = Vec::new();
    while let Some(batch) = batches.next_batch()? {
        towns.par_extend(batch.par_iter().flat_map(|block| in_block(block, names)));
        let mut groups = batch.iter().flat_map(PrimitiveBlock::groups);
        if batches.has_nodes_first && groups.any(|group| group.ways().len() > 0) {
            break;
        }
    }
    Ok(towns)
}

fn in_block(block: &PrimitiveBlock, names: &HashSet<String>) -> Vec<Town> {
    let mut towns = Vec::new();
    if !block.raw_stringtable().iter().any(|word| word == b"place") {
        return towns;
    }
    for element in block.elements() {
        let (position, tags) = match element {
            Element::Node(node) => (Point::new(node.lon(), node.lat()), node.tags().collect()),
            Element::DenseNode(node) => (Point::new(node.lon(), node.lat()), node.tags().collect()),
            _ => continue,
        };
        towns.extend(town(position, &Tags(tags), names));
    }
    towns
}

fn town(position: Point, tags: &Tags, names: &HashSet<String>) -> Option<Town> {
    let usual_km: f64 = match tags.get("place")? {
        "city" => 12.0,
        "municipality" => 10.0,
        "town" | "borough" => 6.0,
        "village" | "suburb" => 3.0,
        "hamlet" | "quarter" | "neighbourhood" => 1.0,
        _ => return None,
    };
    let is_name = |tag: &str| tag.starts_with("name") || tag.ends_with("_name");
    let key = tags
        .0
        .iter()
        .filter(|(tag, _)| is_name(tag))
        .flat_map(|(_, value)| value.split([';', '/']))
        .map(key)
        .find(|name| names.contains(name))?;
    let people = tags.get("population").and_then(|count| count.parse().ok());
    let km = (people.unwrap_or(0.0) / PEOPLE_PER_SQUARE_KM / PI).sqrt();
    Some(Town {
        key,
        position,
        radius: 1000.0 * usual_km.max(km).min(LONGEST_RADIUS_KM),
    })
}
