//! Writes a file whole or not at all.

use super::{Fault, FileError};
use crate::words::{msg, tr};
use std::{
    fs,
    io::{self, Write},
    path::Path,
};

/// Writes beside `path`, flushes to the disk, and only then takes the old file's place.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    replace(path, bytes).map_err(|error| {
        let cause = Fault::from(error).cause;
        let message = if path.is_file() {
            msg!("write-failed-previous-kept", cause = cause)
        } else {
            msg!("write-failed", cause = cause)
        };
        Fault::new(message).in_file(path)
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link is followed, not replaced.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().ok_or(io::ErrorKind::InvalidFilename)?;
    let create = |temporary: &Path| fs::File::create_new(temporary);
    let mut file = tempfile::Builder::new()
        .prefix(".malote-")
        .suffix(".part")
        .make_in(folder, create)?;
    if let Ok(old) = fs::metadata(&path) {
        if old.permissions().readonly() {
            return Err(io::Error::other(tr!("write-read-only")));
        }
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file_mut().write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(&path)?;
    sync_folder(folder);
    Ok(())
}

/// Without this, a power cut could undo the renaming. Windows and some network drives cannot sync
/// a folder; the file is in place by now, so that is no failure.
fn sync_folder(folder: &Path) {
    let _ = fs::File::open(folder).and_then(|folder| folder.sync_all());
}
