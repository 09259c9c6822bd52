//! Why a cell cannot be read.

use crate::files::error::quoted;
use crate::words::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    NotANumber,
    /// "1,234", where nothing tells the decimal mark.
    UnsettledMark,
    TooLarge,
    Negative,
    NotATime,
    NotADuration,
    NotAWindow,
    NotADate,
    NotAPair,
    NotDays,
    NotARound,
    NotACount,
    NotAPriority,
    /// A row's pickup is not there, or is another row's too.
    NoPickup,
    /// A pair has one row, or more than two.
    NoPartner,
    OutOfRange,
    /// `#N/A`, `#REF!` and their translations.
    SpreadsheetError,
    Uncomputed,
}

impl Cause {
    /// The cause, if the cell holds what a spreadsheet left in place of a value.
    pub fn of_leftover(text: &str) -> Option<Self> {
        if text.starts_with('=') {
            return Some(Self::Uncomputed);
        }
        let name = text.strip_prefix('#')?;
        let is_error =
            !name.contains(char::is_lowercase) && !name.starts_with(|c: char| c.is_ascii_digit());
        is_error.then_some(Self::SpreadsheetError)
    }

    pub fn describe(self, text: &str, heading: &str) -> Message {
        let text = quoted(text);
        match self {
            Self::NotANumber => msg!("cell-not-a-number", text = text, heading = heading),
            Self::UnsettledMark => msg!("cell-unsettled-mark", text = text, heading = heading),
            Self::TooLarge => msg!("cell-too-large", text = text, heading = heading),
            Self::Negative => msg!("cell-negative", text = text, heading = heading),
            Self::NotATime => msg!("cell-not-a-time", text = text, heading = heading),
            Self::NotADuration => msg!("cell-not-a-duration", text = text, heading = heading),
            Self::NotAWindow => msg!("cell-not-a-window", text = text, heading = heading),
            Self::NotADate => msg!("cell-not-a-date", text = text, heading = heading),
            Self::NotAPair => msg!("cell-not-a-pair", text = text, heading = heading),
            Self::NotDays => msg!("cell-not-days", text = text, heading = heading),
            Self::NotARound => msg!("cell-not-a-round", text = text, heading = heading),
            Self::NotACount => msg!("cell-not-a-count", text = text, heading = heading),
            Self::NotAPriority => msg!("cell-not-a-priority", text = text, heading = heading),
            Self::NoPickup => msg!("cell-no-pickup", text = text, heading = heading),
            Self::NoPartner => msg!("cell-no-partner", text = text, heading = heading),
            Self::OutOfRange => msg!("cell-out-of-range", text = text, heading = heading),
            Self::SpreadsheetError => msg!("cell-error", text = text, heading = heading),
            Self::Uncomputed => msg!("cell-uncomputed", text = text, heading = heading),
        }
    }
}
