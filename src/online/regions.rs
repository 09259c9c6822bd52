//! The regions that have an extract, from an index in Geofabrik's form.

use super::url;
use crate::model::{Bounds, Point, Ring, ring_contains, text};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;

/// In letters. Shorter words that differ by one are other words: Iran, Iraq; north, norte.
const SHORTEST_MISSPELT: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Region {
    pub id: String,
    pub name: String,
    /// The name of the region that it is part of, if any.
    pub parent: String,
    /// Of its extract, from the index's own folder.
    pub(super) path: String,
    /// Outer rings and holes alike, in longitude and latitude.
    outline: Vec<Vec<(f64, f64)>>,
}

/// A region, and how many of some places lie in it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cover {
    /// An index into the regions.
    pub region: usize,
    pub places: usize,
}

#[derive(Deserialize)]
struct Index {
    features: Vec<serde_json::Value>,
}

#[derive(Deserialize)]
struct Feature {
    properties: Properties,
    geometry: Geometry,
}

#[derive(Deserialize)]
struct Properties {
    id: String,
    name: String,
    parent: Option<String>,
    urls: Urls,
}

#[derive(Deserialize)]
struct Urls {
    pbf: String,
}

#[derive(Deserialize)]
#[serde(tag = "type", content = "coordinates")]
enum Geometry {
    Polygon(Vec<Vec<(f64, f64)>>),
    MultiPolygon(Vec<Vec<Vec<(f64, f64)>>>),
}

/// Passes over entries that it cannot read. `None` if that leaves none.
pub(super) fn parse(json: &[u8], index_url: &str) -> Option<Vec<Region>> {
    let index: Index = serde_json::from_slice(json).ok()?;
    let features: Vec<Feature> = index
        .features
        .into_iter()
        .filter_map(|feature| serde_json::from_value(feature).ok())
        .collect();
    let name_of = |id: &String| {
        let parent = features.iter().find(|other| other.properties.id == *id)?;
        Some(readable(&parent.properties.name))
    };
    let mut regions = Vec::new();
    for feature in &features {
        let properties = &feature.properties;
        let parent = properties.parent.as_ref().and_then(name_of);
        regions.push(Region {
            id: properties.id.clone(),
            name: readable(&properties.name),
            parent: parent.unwrap_or_default(),
            path: path_from(index_url, &properties.urls.pbf),
            outline: match &feature.geometry {
                Geometry::Polygon(rings) => rings.clone(),
                Geometry::MultiPolygon(polygons) => polygons.concat(),
            },
        });
    }
    regions.retain(|region| !region.id.is_empty() && region.bounds().is_some());
    (!regions.is_empty()).then_some(regions)
}

/// Only a path is taken from the index, so that a mirror's copy of it leads to the mirror, and no
/// index leads to a server that the user did not name.
fn path_from(index_url: &str, file_url: &str) -> String {
    let folder = url::resolve(index_url, "");
    let file_url = url::resolve(index_url, file_url);
    let path = match file_url.strip_prefix(&folder) {
        Some(path) => path,
        None => &file_url[url::origin(&file_url).len()..],
    };
    path.trim_start_matches('/').into()
}

/// Some names hold markup, and some are only ids, like `us/new-york`.
fn readable(name: &str) -> String {
    let name = name.replace("<br />", " ").replace(char::is_control, " ");
    if name.contains(char::is_uppercase) {
        return name;
    }
    let capitalised = |word: &str| {
        let mut letters = word.chars();
        let first = letters.next().into_iter().flat_map(char::to_uppercase);
        first.chain(letters).collect::<String>()
    };
    let last = name.rsplit('/').next().unwrap_or_default();
    let words: Vec<String> = last.split('-').map(capitalised).collect();
    words.join(" ")
}

impl Region {
    pub fn rings(&self) -> Vec<Ring> {
        let ring = |corners: &Vec<(f64, f64)>| corners.iter().copied().map(Point::from).collect();
        self.outline.iter().map(ring).collect()
    }

    pub fn bounds(&self) -> Option<Bounds> {
        Bounds::of(self.outline.iter().flatten().copied().map(Point::from))
    }

    /// Those of the places that lie in it.
    pub fn holding(&self, places: &[Point]) -> Vec<Point> {
        let Some(bounds) = self.bounds() else {
            return Vec::new();
        };
        let rings = self.rings();
        let holds = |&place: &Point| {
            let around = rings.iter().filter(|ring| ring_contains(ring, place));
            bounds.contains(place) && around.count() % 2 == 1
        };
        places.iter().copied().filter(holds).collect()
    }

    /// In square degrees, which is enough to compare regions that overlap.
    fn area(&self) -> f64 {
        let area = |ring: &Ring| {
            let sides = ring.iter().zip(ring.iter().cycle().skip(1));
            sides.map(|(a, b)| a.cross(*b)).sum::<f64>().abs() / 2.0
        };
        self.rings().iter().map(area).sum()
    }

    /// Whether its id or its name is just what was typed.
    pub fn is_called(&self, typed: &str) -> bool {
        let typed = text::words(typed);
        typed == text::words(&self.id) || typed == text::words(&self.name)
    }

    /// Whether each word typed begins a word of its id, its name or its parent's, or is nearly one.
    pub fn matches(&self, typed: &str) -> bool {
        let own = text::words(&format!("{} {} {}", self.id, self.name, self.parent));
        let is_found = |typed: &String| own.iter().any(|word| may_mean(typed, word));
        text::words(typed).iter().all(is_found)
    }
}

/// The index is in English, which often differs from a country's own name by a letter: Brazil, Brasil.
fn may_mean(typed: &str, word: &str) -> bool {
    word.starts_with(typed)
        || (typed.chars().count() >= SHORTEST_MISSPELT && strsim::osa_distance(typed, word) <= 1)
}

/// The regions that hold any of the places: those that hold most come first, and of those the smallest.
pub fn ranked(regions: &[Region], places: &[Point]) -> Vec<Cover> {
    let mut covers = Vec::new();
    for (index, region) in regions.iter().enumerate() {
        covers.push(Cover {
            region: index,
            places: region.holding(places).len(),
        });
    }
    covers.retain(|cover| cover.places > 0);
    covers.sort_by(|a, b| {
        let area = |cover: &Cover| regions[cover.region].area();
        area(a).total_cmp(&area(b))
    });
    covers.sort_by_key(|cover| Reverse(cover.places));
    covers
}

#[cfg(test)]
mod tests {
    use super::may_mean;

    #[test]
    fn a_long_name_may_be_off_by_a_letter() {
        assert!(may_mean("bra", "brazil") && may_mean("brasil", "brazil"));
        assert!(!may_mean("iran", "iraq") && !may_mean("austria", "australia"));
    }
}
