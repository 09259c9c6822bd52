//! Finds the towns that a list names, where a region may have several of one name.

use crate::files::osm::{
    self,
    towns::{Town, key},
};
use crate::files::{Fault, Source};
use crate::model::{Bounds, Frame, Point, Project};
use crate::planning::addresses::towns_named;
use crate::words::{List, Message, msg};
use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

/// Metres within which places can belong to one day's deliveries.
const NEAR: f64 = 60_000.0;
/// Metres of radius. A smaller place that lies far from the rest is likelier a namesake than meant.
const SMALLEST_FAR_TOWN: f64 = 6000.0;
/// In degrees, about 3 km: for the roads round a town.
const MARGIN: f64 = 0.03;

pub struct Located {
    pub ground: Option<Bounds>,
    pub warning: Option<Message>,
}

/// Each once, the commonest first.
pub fn named(project: &Project) -> Vec<String> {
    let mut spellings: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for town in towns_named(project) {
        spellings.entry(key(&town)).or_default().push(town);
    }
    let mut towns: Vec<_> = spellings.into_values().collect();
    towns.sort_by_key(|mentions| Reverse(mentions.len()));
    let first = |mentions: Vec<String>| mentions.into_iter().next();
    towns.into_iter().filter_map(first).collect()
}

/// Those that the list names and the project's streets do not know, if they know any.
pub fn outside(project: &Project) -> Vec<String> {
    let Some(network) = &project.streets else {
        return Vec::new();
    };
    let mut known = HashSet::new();
    for locality in &network.localities {
        known.insert(key(&locality.name));
        known.extend(locality.other_names.iter().map(|name| key(name)));
    }
    if known.is_empty() {
        return Vec::new();
    }
    let mut towns = named(project);
    towns.retain(|town| !known.contains(&key(town)));
    towns
}

/// `places` are those of the project that have a position already.
pub fn locate(source: &Source, names: &[String], places: &[Point]) -> Result<Located, Fault> {
    let keys: Vec<String> = names.iter().map(|name| key(name)).collect();
    let candidates = osm::find_towns(source, &keys.iter().cloned().collect())?;
    let towns = choose(&keys, &candidates, Point::mean(places.iter().copied()));
    let is_missing = |name: &&String| towns.iter().all(|town| town.key != key(name));
    let missing = List::of(names.iter().filter(is_missing));
    let corners = towns.iter().map(|town| town.bounds());
    let ground = Bounds::of(corners.flat_map(|bounds| [bounds.min, bounds.max]));
    Ok(Located {
        ground: ground.map(|ground| ground.grown(MARGIN)),
        warning: (!missing.is_empty()).then(|| msg!("coverage-towns-missing", towns = missing)),
    })
}

/// One town for each name that has one. The first name weighs most.
fn choose<'a>(keys: &[String], candidates: &'a [Town], centre: Option<Point>) -> Vec<&'a Town> {
    let Some(centre) = centre.or_else(|| hub(keys, candidates)) else {
        return Vec::new();
    };
    let mut towns = Vec::new();
    for key in keys {
        let called = || candidates.iter().filter(|town| town.key == *key);
        let near = called().filter(|town| is_near(town, centre));
        let large = called().filter(|town| town.radius >= SMALLEST_FAR_TOWN);
        let gap = |town: &Town| Frame::Earth.distance(town.position, centre);
        let best = near
            .max_by(|a, b| {
                a.radius
                    .total_cmp(&b.radius)
                    .then(gap(b).total_cmp(&gap(a)))
            })
            .or_else(|| large.min_by(|a, b| gap(a).total_cmp(&gap(b))));
        towns.extend(best);
    }
    towns
}

fn is_near(town: &Town, place: Point) -> bool {
    Frame::Earth.distance(town.position, place) < NEAR
}

/// Of the towns with the commonest name that is found: the one that has most other names near it,
/// and then the largest. Every city has a hamlet for most names, so only towns count as company.
fn hub(keys: &[String], candidates: &[Town]) -> Option<Point> {
    let is_found = |key: &&String| candidates.iter().any(|town| town.key == **key);
    let commonest = keys.iter().find(is_found)?;
    let company = |hub: &Town| {
        let has_one_near = |key: &&String| {
            let mut called = candidates.iter().filter(|town| town.key == **key);
            called.any(|town| town.radius >= SMALLEST_FAR_TOWN && is_near(town, hub.position))
        };
        keys.iter().filter(has_one_near).count()
    };
    candidates
        .iter()
        .filter(|town| town.key == *commonest)
        .max_by_key(|town| (company(town), town.radius as u64))
        .map(|town| town.position)
}
