//! Arguments that the maker of a message cannot put into words.

use std::fmt::{self, Display, Formatter};

/// Methods know neither names nor units, so they leave these for [`super::Message::fill`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Blank {
    /// The name of a problem's node.
    Node(usize),
    Length(f64),
    /// From 0 to 1, shown as a percentage.
    Share(f64),
    /// A number without a unit.
    Figure(f64),
}

impl Display for Blank {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            Self::Node(node) => node.fmt(out),
            Self::Length(value) | Self::Share(value) | Self::Figure(value) => value.fmt(out),
        }
    }
}
