//! The address book, doubts about positions, and the map's houses and towns.

use super::map::Point;
use super::stored::{Stored, is_default, stored};
use crate::model::{address, gazetteer};
use serde::{Deserialize, Serialize};

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct AddressBook {
    is_on_earth: bool,
    entries: Vec<Confirmed>,
}

impl Stored<address::AddressBook> for AddressBook {
    fn from_model(model: &address::AddressBook) -> Self {
        Self {
            is_on_earth: model.is_on_earth,
            entries: model.entries().map(Confirmed::from_model).collect(),
        }
    }

    fn into_model(self) -> address::AddressBook {
        let mut book = address::AddressBook::new(self.is_on_earth);
        for entry in self.entries {
            book.insert(entry.into_model());
        }
        book
    }
}

stored! {
    pub struct Confirmed for address::Confirmed {
        address: String,
        #[serde(default, skip_serializing_if = "is_default")]
        taken_as: String,
        position: Point,
    }
}

stored! {
    pub enum Doubt for address::Doubt {
        NotIn(place: String),
        FarAway,
        Ambiguous,
        TakenToBe(street: String),
        UnknownPlace(place: String),
        AreaOnly,
        NoNumber,
        NoNumbersMapped,
        NearestNumber(number: u32),
        Between(numbers: [u32; 2]),
    }
}

impl Stored<Self> for char {
    fn from_model(model: &Self) -> Self {
        *model
    }

    fn into_model(self) -> Self {
        self
    }
}

stored! {
    pub struct House for gazetteer::House {
        street: u32,
        number: u32,
        #[serde(default, skip_serializing_if = "is_default")]
        letter: Option<char>,
        position: Point,
        #[serde(default, skip_serializing_if = "is_default")]
        town: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        neighbourhood: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        postcode: Option<u32>,
    }
}

stored! {
    pub struct Interpolation for gazetteer::Interpolation {
        street: u32,
        first: u32,
        last: u32,
        step: u32,
        line: Vec<Point>,
    }
}

stored! {
    pub struct Alias for gazetteer::Alias {
        street: u32,
        name: u32,
    }
}

stored! {
    pub struct Locality for gazetteer::Locality {
        kind: LocalityKind,
        name: String,
        #[serde(default, skip_serializing_if = "is_default")]
        other_names: Vec<String>,
        centre: Point,
        #[serde(default, skip_serializing_if = "is_default")]
        boundary: Vec<Vec<Point>>,
    }
}

stored! {
    pub enum LocalityKind for gazetteer::LocalityKind {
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
}
