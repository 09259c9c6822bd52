//! What went wrong with a file, and where.

use crate::words::{Message, msg};
use std::path::{Path, PathBuf};

/// A problem within a file whose name the reader need not know.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// "line 3", "row 7".
    pub place: Option<Message>,
    pub cause: Message,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}: {fault}", path.display())]
pub struct FileError {
    pub path: PathBuf,
    pub fault: Fault,
}

impl Fault {
    pub fn new(cause: impl Into<Message>) -> Self {
        Self {
            place: None,
            cause: cause.into(),
        }
    }

    /// A fault in the words of the library that met it.
    pub fn from_library(error: impl ToString) -> Self {
        Self::new(Message::verbatim(error))
    }

    pub fn at(place: impl Into<Message>, cause: impl Into<Message>) -> Self {
        Self {
            place: Some(place.into()),
            cause: cause.into(),
        }
    }

    pub fn on_line(line: usize, cause: impl Into<Message>) -> Self {
        Self::at(msg!("place-line", line = line), cause)
    }

    pub fn in_file(self, path: &Path) -> FileError {
        FileError {
            path: path.into(),
            fault: self,
        }
    }
}

impl std::fmt::Display for Fault {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match &self.place {
            Some(place) => msg!(
                "fault-at",
                place = place.clone(),
                cause = self.cause.clone()
            )
            .fmt(out),
            None => self.cause.fmt(out),
        }
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        let text = error.to_string();
        Self::new(Message::verbatim(
            text.split(" (os error").next().unwrap_or(&text),
        ))
    }
}

/// Someone's text in quotes, cut short so that a message stays readable.
pub fn quoted(text: &str) -> String {
    let mut shown: String = text.chars().take(40).collect();
    if shown.len() < text.len() {
        shown.push('…');
    }
    format!("\"{}\"", shown.replace(char::is_control, " "))
}
