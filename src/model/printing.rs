//! How the drivers' sheets are printed.

use super::field::Field;
use crate::words::{Language, Locale, with_language};
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Printing {
    pub paper: Paper,
    /// `None` for the language in use.
    pub language: Option<Language>,
    /// Leaves room for each client to sign.
    pub signatures: bool,
    /// Adds each trip's goods, in the order in which to load them.
    pub loading_list: bool,
    /// Adds a code for each stop, which opens directions to it on a phone.
    pub qr_codes: bool,
    /// Names the streets to take to each stop.
    pub streets: bool,
    /// The keys of those of [`Self::DETAILS`] that drivers do not get.
    pub omitted: BTreeSet<String>,
    /// The headings of those of her further columns that they do get.
    pub own_columns: BTreeSet<String>,
}

impl Printing {
    pub const DETAILS: [Field; 4] = [Field::Order, Field::Contact, Field::Phone, Field::Notes];

    /// Runs `work`, which writes something for the drivers, in their language.
    pub fn in_language<T>(&self, work: impl FnOnce() -> T) -> T {
        with_language(self.language.unwrap_or(Locale::current().language), work)
    }

    pub fn shows(&self, detail: Field) -> bool {
        !self.omitted.contains(detail.key())
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Paper {
    #[default]
    A4,
    Letter,
}
