//! Client lists. Every format becomes a [`Sheet`]; a [`Layout`] says what its columns mean; then it is read.
//!
//! The steps are apart so that a user can correct the layout in between.

// Formats.
pub mod delimited;
pub(super) mod records;
mod sheet;
pub(super) mod workbook;
mod xlsx;

// What people write in a cell.
mod cause;
mod coordinates;
mod dates;
mod keywords;
mod notation;
mod numbers;
mod times;

// What the columns mean.
mod claims;
mod guess;
mod headings;
mod layout;
mod sample;

// Reading by a layout.
mod cells;
mod checks;
mod clients;
mod column;
mod doubt;
mod entry;
mod keeping;
mod pairs;
mod position;
mod read;
mod reader;
mod sense;
mod summary;
mod windows;

use crate::model::field;
pub use crate::model::field::Field;
pub use checks::Labels;
pub use clients::ClientList;
pub use coordinates::parse_pair;
#[cfg(feature = "gui")]
pub use doubt::Flaw;
pub use doubt::{Doubt, Remedy};
pub use entry::Entry;
pub use keywords::parse_days;
pub use layout::{Grid, Layout};
pub use notation::Notation;
pub use numbers::{Decimal, Numbers};
pub use sheet::{Record, RowKind, Sheet, unguarded};
pub use times::{parse_hours, parse_span};
