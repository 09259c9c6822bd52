//! Sizes past which a file is refused. docs/files.md states them.

use super::Fault;
use crate::words::{Message, msg};

pub const CLIENTS: usize = 200_000;
pub const COLUMNS: usize = TABLE_PLACES + 1;
/// Of a sheet: a full travel table.
pub const CELLS: usize = COLUMNS * COLUMNS;
pub const TABLE_PLACES: usize = 5000;
pub const TEXT_BYTES: u64 = 200 << 20;
pub const PROJECT_BYTES: u64 = 2000 << 20;
pub const IMAGE_BYTES: u64 = 1000 << 20;
/// Of a spreadsheet, once unzipped.
pub const UNPACKED_BYTES: u64 = 400 << 20;
pub const PIXELS: u64 = 250_000_000;
pub const NESTING: usize = 64;
/// Kept from an OpenStreetMap extract, after cutting.
pub const MAP_NODES: usize = 30_000_000;
/// Of one type.
pub const VEHICLES: u32 = 1_000_000;
/// Any coordinate, load, time or cost.
pub const MAGNITUDE: f64 = 1e15;

/// `what` names the things counted, in the plural.
pub fn check(count: usize, limit: usize, what: impl Into<Message>) -> Result<(), Fault> {
    if count <= limit {
        return Ok(());
    }
    let what: Message = what.into();
    Err(Fault::new(msg!(
        "read-over-limit",
        limit = limit,
        what = what
    )))
}
