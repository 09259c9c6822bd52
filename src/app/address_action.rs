//! The commands about addresses.

use super::icons;
use crate::words::{Label, label};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Review,
    /// Sends what is still unplaced to the server that the user has named.
    AskServer,
    FillBook,
    Search,
    FindDepot,
}

impl Action {
    pub fn look(self) -> (&'static str, Label) {
        match self {
            Self::Review => (icons::MAP_PIN, label!("review-start")),
            Self::AskServer => (icons::MAGNIFYING_GLASS, label!("review-ask-server")),
            Self::FillBook => (icons::TABLE, label!("book-fill")),
            Self::Search => (icons::MAGNIFYING_GLASS, label!("search-command")),
            Self::FindDepot => (icons::MAGNIFYING_GLASS, label!("search-depot-command")),
        }
    }
}
