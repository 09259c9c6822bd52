//! Finds addresses among a map's streets, houses and towns, and in the address book. Knows nothing of clients.
//!
//! An address is cut into `tokens`. Every run of them that names a street (`names`) is one `reading`, with its
//! house number and the places that the rest mentions. Each `street` of that name says where the number is, the
//! `places` say how well that agrees with the town, and the `gazetteer` weighs it all.

mod gazetteer;
mod names;
mod numerals;
mod places;
mod reading;
mod ruler;
mod street;
#[cfg(test)]
pub mod tests;
mod tokens;
mod vocabulary;
mod written;

pub use gazetteer::{Gazetteer, Suggestion, SuggestionKind, is_named_in, town_of};

use crate::model::{Point, address::Doubt};

/// A position that an address may mean.
#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    pub position: Point,
    /// The address as the map would write it.
    pub name: String,
    /// None only if it is sure.
    pub doubt: Option<Doubt>,
}
