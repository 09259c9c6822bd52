//! A row of a list, once read.

use super::sheet::RowKind;
use crate::model::{Client, Date};
use crate::words::{Message, msg};

/// Its client has no id of the project's yet.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Entry {
    /// The index of its row in the sheet, which still has all its cells.
    pub row: usize,
    /// Its line or row as the file counts them.
    pub number: usize,
    pub client: Client,
    pub is_depot: bool,
    /// Its goods are picked up here, for the entry that names this row.
    pub is_pickup: bool,
    /// The index of the row where its goods are picked up, which may be its own.
    pub pickup_row: Option<usize>,
    pub date: Option<Date>,
    /// Its route today, or nothing.
    pub route: String,
    /// Its place on that route.
    pub sequence: f64,
    /// Where this changes along the route, the vehicle reloads.
    pub trip: String,
}

impl Entry {
    /// "line 7 (id A-12)".
    pub fn name(&self, kind: RowKind) -> Message {
        msg!(
            "list-row-with-id",
            place = kind.place(self.number),
            id = &self.client.label
        )
    }
}
