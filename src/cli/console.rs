//! Standard output, standard error, and the ways in which a command can fail.

use crate::files::{FileError, write_atomically};
use crate::solve::SolveError;
use crate::words::{Message, msg};
use std::{
    fmt::Display,
    io::{self, Write},
    path::Path,
};

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error("{0}")]
    Input(Message),
    #[error("{0}")]
    Usage(Message),
}

impl From<FileError> for Failure {
    fn from(error: FileError) -> Self {
        Self::Input(Message::verbatim(error))
    }
}

impl From<SolveError> for Failure {
    fn from(error: SolveError) -> Self {
        match error {
            SolveError::Usage(_) => Self::Usage(Message::verbatim(error)),
            _ => Self::Input(Message::verbatim(error)),
        }
    }
}

/// A reader that has had enough, such as `head`, is no failure.
pub fn print(bytes: impl AsRef<[u8]>) -> Result<(), Failure> {
    match io::stdout().write_all(bytes.as_ref()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::Input(msg!(
            "cli-standard-output",
            cause = error.to_string()
        ))),
        _ => Ok(()),
    }
}

/// Writes to the file if one is named, and else prints.
pub fn emit(bytes: &[u8], path: Option<&Path>) -> Result<(), Failure> {
    match path {
        Some(path) => Ok(write_atomically(path, bytes)?),
        None => print(bytes),
    }
}

/// Writes to standard error. If that fails there is nobody left to tell.
pub fn tell(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

pub fn warn(warnings: impl IntoIterator<Item = impl Display>) {
    for warning in warnings {
        tell(msg!("cli-warning", message = warning.to_string()));
    }
}
