//! Towns, neighbourhoods, islands and postcodes: their place nodes and their boundaries.

use super::other_names;
use crate::files::osm::areas::Rings;
use crate::files::osm::elements::Member;
use crate::files::osm::tags::Tags;
use crate::model::gazetteer::{Locality, LocalityKind};
use crate::model::{Bounds, Point, Ring, outline};

/// How far a boundary may be straightened, in degrees: about 3 m.
const TOLERANCE: f64 = 3e-5;

#[derive(Default)]
pub struct Localities {
    points: Vec<Locality>,
    /// Each with the ways round it and round its holes.
    bounded: Vec<(Locality, Vec<i64>)>,
}

impl Localities {
    pub fn node(&mut self, centre: Point, tags: &Tags) {
        if let Some(locality) = locality(tags) {
            self.points.push(Locality { centre, ..locality });
        }
    }

    pub fn way(&mut self, id: i64, nodes: &[i64], tags: &Tags) {
        if nodes.first() == nodes.last()
            && let Some(locality) = locality(tags)
        {
            self.bounded.push((locality, vec![id]));
        }
    }

    pub fn relation(&mut self, members: &[Member], tags: &Tags) {
        if let Some(locality) = locality(tags) {
            let is_edge = |member: &&Member| {
                member.is_way && matches!(member.role.as_str(), "outer" | "inner" | "")
            };
            let ways = members.iter().filter(is_edge).map(|member| member.id);
            self.bounded.push((locality, ways.collect()));
        }
    }

    /// A boundary that the file has only part of cannot tell inside from outside, and is left out. Of a region,
    /// only the name is of use.
    pub fn resolve(&self, rings: &Rings) -> Vec<Locality> {
        let mut all = self.points.clone();
        for (locality, ways) in &self.bounded {
            if locality.kind == LocalityKind::Region {
                all.push(locality.clone());
                continue;
            }
            let boundary = rings.whole(ways);
            let largest = boundary
                .iter()
                .filter_map(|ring| Bounds::of(ring.iter().copied()))
                .max_by(|a, b| a.diagonal().total_cmp(&b.diagonal()));
            if let Some(largest) = largest {
                let straightened = |ring: &Ring| outline::smooth(ring, TOLERANCE);
                all.push(Locality {
                    centre: largest.centre(),
                    boundary: boundary.iter().map(straightened).collect(),
                    ..locality.clone()
                });
            }
        }
        all
    }
}

fn locality(tags: &Tags) -> Option<Locality> {
    let kind = kind(tags)?;
    let name = match kind {
        LocalityKind::Postcode => tags.get("postal_code")?,
        _ => tags.get("name")?,
    };
    Some(Locality {
        kind,
        name: name.into(),
        other_names: other_names(tags, name)
            .into_iter()
            .map(String::from)
            .collect(),
        centre: Point::default(),
        boundary: Vec::new(),
    })
}

fn kind(tags: &Tags) -> Option<LocalityKind> {
    match tags.get("place") {
        Some("city") => return Some(LocalityKind::City),
        Some("town" | "municipality") => return Some(LocalityKind::Town),
        Some("village") => return Some(LocalityKind::Village),
        Some("hamlet") => return Some(LocalityKind::Hamlet),
        Some("suburb" | "borough") => return Some(LocalityKind::Suburb),
        Some("quarter" | "neighbourhood") => return Some(LocalityKind::Neighbourhood),
        Some("island" | "islet") => return Some(LocalityKind::Island),
        Some("country" | "state" | "province" | "region" | "county") => {
            return Some(LocalityKind::Region);
        }
        _ => {}
    }
    match tags.get("boundary")? {
        "postal_code" => Some(LocalityKind::Postcode),
        "administrative" => match tags.get("admin_level")?.parse::<u8>().ok()? {
            ..=6 => Some(LocalityKind::Region),
            7 | 8 => Some(LocalityKind::Town),
            9 | 10 => Some(LocalityKind::Suburb),
            _ => Some(LocalityKind::Neighbourhood),
        },
        _ => None,
    }
}
