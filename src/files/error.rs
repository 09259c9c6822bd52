//! What went wrong with a file, and where.

use std::path::{Path, PathBuf};

/// A problem within a file whose name the reader need not know.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// "line 3", "row 7".
    pub place: Option<String>,
    pub cause: String,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}: {fault}", path.display())]
pub struct FileError {
    pub path: PathBuf,
    pub fault: Fault,
}

impl Fault {
    pub fn new(cause: impl ToString) -> Self {
        Self {
            place: None,
            cause: cause.to_string(),
        }
    }

    pub fn at(place: impl ToString, cause: impl ToString) -> Self {
        Self {
            place: Some(place.to_string()),
            cause: cause.to_string(),
        }
    }

    pub fn on_line(line: usize, cause: impl ToString) -> Self {
        Self::at(format!("line {line}"), cause)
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
            Some(place) => write!(out, "{place}: {}", self.cause),
            None => out.write_str(&self.cause),
        }
    }
}

impl From<std::io::Error> for Fault {
    fn from(error: std::io::Error) -> Self {
        let text = error.to_string();
        Self::new(text.split(" (os error").next().unwrap_or(&text))
    }
}

/// Someone's text in quotes, cut short so that a message stays readable.
pub fn quoted(text: &str) -> String {
    let shown: String = text
        .chars()
        .take(40)
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    format!(
        "\"{shown}{}\"",
        if text.chars().nth(40).is_some() {
            "…"
        } else {
            ""
        }
    )
}
