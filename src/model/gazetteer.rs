//! What a map says about where things are: houses, towns and the other names of streets.

use super::{Point, Ring};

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
