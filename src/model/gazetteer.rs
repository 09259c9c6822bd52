//! What a map says about where things are: houses, towns and the other names of streets.

use super::{Point, Ring};
use std::collections::HashSet;

/// Its street, town, neighbourhood and postcode are indices into the network's names.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct House {
    pub street: u32,
    pub number: u32,
    /// The first letter after the number, in lower case: `b` for 12B and for 12 bis.
    pub letter: Option<char>,
    pub position: Point,
    pub town: Option<u32>,
    pub neighbourhood: Option<u32>,
    pub postcode: Option<u32>,
}

/// A line along which house numbers are evenly spread.
#[derive(Clone, Debug, PartialEq)]
pub struct Interpolation {
    /// An index into the network's names.
    pub street: u32,
    /// The number at the line's start, which is the lower one.
    pub first: u32,
    pub last: u32,
    /// 2 for one side of a street.
    pub step: u32,
    pub line: Vec<Point>,
}

/// Another name of a street: an old one, a short one, or one in another language. Both are indices into the
/// network's names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Alias {
    pub street: u32,
    pub name: u32,
}

/// The greater come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LocalityKind {
    /// A country, a state or a county.
    Region,
    City,
    Town,
    Island,
    Village,
    Suburb,
    Hamlet,
    Neighbourhood,
    Postcode,
}

/// A named place, as a point or with its boundary.
#[derive(Clone, Debug, PartialEq)]
pub struct Locality {
    pub kind: LocalityKind,
    pub name: String,
    pub other_names: Vec<String>,
    pub centre: Point,
    /// Inner rings are holes. Empty for a place that is mapped as a point.
    pub boundary: Vec<Ring>,
}

impl House {
    pub fn names(&self) -> impl Iterator<Item = u32> {
        [self.town, self.neighbourhood, self.postcode]
            .into_iter()
            .flatten()
            .chain([self.street])
    }
}

impl Interpolation {
    pub fn has(&self, number: u32) -> bool {
        (self.first..=self.last).contains(&number)
            && (number - self.first).is_multiple_of(self.step)
    }

    pub fn is_sound(&self) -> bool {
        self.first < self.last && self.step > 0 && self.line.len() > 1
    }
}

impl LocalityKind {
    /// Whether a map writes the names of such places when a point of it stands for this many metres.
    pub fn is_named_at(self, metres: f64) -> bool {
        let scales = match self {
            Self::Region | Self::Postcode => return false,
            Self::City => 5.0..f64::INFINITY,
            Self::Town => 2.5..400.0,
            Self::Village => 1.0..80.0,
            Self::Suburb => 1.5..40.0,
            Self::Island | Self::Hamlet => 0.5..20.0,
            Self::Neighbourhood => 0.8..6.0,
        };
        scales.contains(&metres)
    }
}

/// The places to write on a map, the greater first. One that is mapped both ways is written at its point.
pub fn to_name(localities: &[Locality]) -> Vec<&Locality> {
    let points: HashSet<&str> = localities
        .iter()
        .filter(|place| place.boundary.is_empty() && place.kind != LocalityKind::Region)
        .map(|place| place.name.as_str())
        .collect();
    let mut places: Vec<_> = localities
        .iter()
        .filter(|place| place.boundary.is_empty() || !points.contains(place.name.as_str()))
        .collect();
    places.sort_by_key(|place| place.kind);
    places
}
