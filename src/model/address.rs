//! What a project knows about addresses beyond its map.

use super::{Point, text};
use crate::words::{Message, msg};
use std::collections::BTreeMap;

/// Why a position that was found by an address may be wrong. The graver come first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    /// It lies outside the town, neighbourhood or postcode that the address names.
    NotIn(String),
    /// A server put it far from the streets and the other clients.
    FarAway,
    /// Another place fits as well.
    Ambiguous,
    /// The street is written differently.
    TakenToBe(String),
    /// The address has words that may be another town.
    UnknownPlace(String),
    /// A server knew no more than the area.
    AreaOnly,
    NoNumber,
    /// Only the street is known.
    NoNumbersMapped,
    NearestNumber(u32),
    /// Estimated between two numbers.
    Between([u32; 2]),
}

impl Doubt {
    pub fn message(&self) -> Message {
        match self {
            Self::NotIn(place) => msg!("doubt-not-in", place = place),
            Self::FarAway => msg!("doubt-far-away"),
            Self::Ambiguous => msg!("doubt-ambiguous"),
            Self::TakenToBe(street) => msg!("doubt-taken-to-be", street = street),
            Self::UnknownPlace(place) => msg!("doubt-unknown-place", place = place),
            Self::AreaOnly => msg!("doubt-area-only"),
            Self::NoNumber => msg!("doubt-no-number"),
            Self::NoNumbersMapped => msg!("doubt-no-numbers-mapped"),
            Self::NearestNumber(number) => {
                msg!("doubt-nearest-number", number = number.to_string())
            }
            Self::Between([low, high]) => msg!(
                "doubt-between",
                low = low.to_string(),
                high = high.to_string()
            ),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Confirmed {
    /// As it was written.
    pub address: String,
    /// The address that the user chose in its place, if she did. Drivers get both.
    pub taken_as: String,
    pub position: Point,
}

/// The positions that the user has vouched for. They outlive the clients that had them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct AddressBook {
    /// By address, without case, accents or punctuation.
    entries: BTreeMap<String, Confirmed>,
    /// Whether its positions are longitudes and latitudes. A project with no places can change its frame.
    pub is_on_earth: bool,
}

fn key(address: &str) -> String {
    text::words(address).join(" ")
}

impl AddressBook {
    pub fn new(is_on_earth: bool) -> Self {
        Self {
            entries: BTreeMap::new(),
            is_on_earth,
        }
    }

    /// Replaces the position that it had for the address. One with no letter or digit is not kept.
    pub fn remember(&mut self, address: &str, position: Point) {
        let key = key(address);
        if !key.is_empty() {
            let entry = self.entries.entry(key).or_default();
            entry.address = address.trim().into();
            entry.position = position;
        }
    }

    pub fn insert(&mut self, entry: Confirmed) {
        self.remember(&entry.address, entry.position);
        self.take_as(&entry.address, entry.taken_as);
    }

    /// Notes what an address that it has stands for.
    pub fn take_as(&mut self, address: &str, other: String) {
        if let Some(entry) = self.entries.get_mut(&key(address)) {
            entry.taken_as = other;
        }
    }

    pub fn taken_as(&self, address: &str) -> Option<&str> {
        let other = &self.entries.get(&key(address))?.taken_as;
        (!other.is_empty()).then_some(other)
    }

    pub fn forget(&mut self, address: &str) {
        self.entries.remove(&key(address));
    }

    /// The entries that have this text in their address.
    pub fn containing(&self, text: &str) -> impl Iterator<Item = &Confirmed> {
        let wanted = key(text);
        let found = self
            .entries
            .iter()
            .filter(move |(key, _)| key.contains(&wanted));
        found.map(|(_, entry)| entry)
    }

    pub fn position(&self, address: &str) -> Option<Point> {
        self.entries.get(&key(address)).map(|entry| entry.position)
    }

    pub fn entries(&self) -> impl Iterator<Item = &Confirmed> {
        self.entries.values()
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }
}
