//! What the user should know about a list, and what she can do about it.

use super::{field::Field, notation::Notation};
use crate::files::Fault;
use crate::words::{Message, msg};

/// The window makes a button of it, and the command line names the option.
#[derive(Clone, Debug, PartialEq)]
pub enum Remedy {
    Use {
        column: usize,
        field: Field,
    },
    Ignore(Field),
    ReadAs(Field, Notation),
    /// Take x and y as longitude and latitude, or the other way round.
    Degrees {
        x_is_latitude: bool,
    },
    Swap,
    SkipHidden,
    ChooseColumns,
    ChooseDecimal,
    ChooseGrid,
    ChooseDate,
    ChooseSheet,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Doubt {
    pub message: Message,
    pub remedy: Option<Remedy>,
    /// It is true of most lists, and need not catch the eye.
    pub is_remark: bool,
}

/// A cell that keeps its row from being read.
#[derive(Clone, Debug, PartialEq)]
pub struct Flaw {
    /// The index of its row in the sheet.
    pub row: usize,
    pub column: usize,
    /// Its line or row as the file counts them.
    pub number: usize,
    pub place: Message,
    pub doubt: Doubt,
}

impl Doubt {
    pub fn new(message: Message, remedy: Remedy) -> Self {
        Self {
            message,
            remedy: Some(remedy),
            is_remark: false,
        }
    }

    /// In words for the command line.
    pub fn with_option(&self) -> Message {
        let option = match &self.remedy {
            None | Some(Remedy::Swap) => return self.message.clone(),
            Some(Remedy::Use { column, field }) => {
                format!("--column {}={}", field.key(), column + 1)
            }
            Some(Remedy::Ignore(field)) => format!("--column {}=", field.key()),
            Some(Remedy::ReadAs(field, notation)) => {
                format!("--column-unit {}={}", field.key(), notation.key())
            }
            Some(Remedy::Degrees { .. } | Remedy::ChooseColumns) => {
                "--column lat=HEADING --column lon=HEADING".into()
            }
            Some(Remedy::SkipHidden) => "--skip-hidden-rows".into(),
            Some(Remedy::ChooseDecimal) => "--decimal comma|point".into(),
            Some(Remedy::ChooseGrid) => "--crs EPSG:N, --xy-unit m".into(),
            Some(Remedy::ChooseDate) => "--date YYYY-MM-DD".into(),
            Some(Remedy::ChooseSheet) => "--sheet NAME".into(),
        };
        msg!(
            "list-with-option",
            message = self.message.clone(),
            option = option
        )
    }
}

impl From<Message> for Doubt {
    fn from(message: Message) -> Self {
        Self {
            message,
            remedy: None,
            is_remark: false,
        }
    }
}

impl From<Doubt> for Fault {
    fn from(doubt: Doubt) -> Self {
        Self::new(doubt.with_option())
    }
}

impl Flaw {
    pub fn fault(&self) -> Fault {
        Fault::at(self.place.clone(), self.doubt.with_option())
    }
}
