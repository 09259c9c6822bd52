//! What a project knows about addresses beyond its map.

use super::{ClientId, Frame, Point, Project, text};
use crate::words::{Message, msg};
use std::{collections::BTreeMap, sync::Arc};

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

#[derive(Clone, Debug, PartialEq)]
pub struct Confirmed {
    /// As it was written.
    pub address: String,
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
    /// Replaces what it had for the address. One with no letter or digit is not kept.
    pub fn remember(&mut self, address: &str, position: Point) {
        let key = key(address);
        if !key.is_empty() {
            let address = address.trim().to_owned();
            self.entries.insert(key, Confirmed { address, position });
        }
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

impl Project {
    /// Whether the address book's positions are of the project's sort.
    pub fn address_book_fits(&self) -> bool {
        self.address_book.is_on_earth == (self.frame == Frame::Earth)
    }

    /// A book that no longer fits is started afresh.
    pub fn address_book_mut(&mut self) -> &mut AddressBook {
        if !self.address_book_fits() {
            self.address_book = Arc::new(AddressBook {
                entries: BTreeMap::new(),
                is_on_earth: self.frame == Frame::Earth,
            });
        }
        Arc::make_mut(&mut self.address_book)
    }

    /// Gives a client the position that the user has chosen, and remembers it for its address.
    pub fn confirm_position(&mut self, id: ClientId, position: Point) {
        let Some(client) = self.client_mut(id) else {
            return;
        };
        client.position = Some(position);
        client.doubt = None;
        let address = client.address.clone();
        if !address.is_empty() {
            self.address_book_mut().remember(&address, position);
        }
    }
}
