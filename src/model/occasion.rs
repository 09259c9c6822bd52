//! Which of the regular clients are being planned.

use super::Weekday;
use crate::words::{Label, label};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Round {
    Delivery,
    Collection,
}

impl Round {
    pub const ALL: [Self; 2] = [Self::Delivery, Self::Collection];

    pub fn name(self) -> Label {
        match self {
            Self::Delivery => label!("name-delivery-round"),
            Self::Collection => label!("name-collection-round"),
        }
    }
}

/// The day and round being planned; `None` takes every client.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Occasion {
    pub day: Option<Weekday>,
    pub round: Option<Round>,
}

impl Occasion {
    /// "Monday · Delivery", or nothing when every client is planned.
    pub fn name(self) -> String {
        self.day
            .map(Weekday::name)
            .into_iter()
            .chain(self.round.map(Round::name))
            .map(String::from)
            .collect::<Vec<_>>()
            .join(" · ")
    }
}
