//! Writes a file whole or not at all.

use super::{Fault, FileError};
use std::{
    fs,
    io::{self, Write},
    path::Path,
};

/// Writes beside `path`, flushes to the disk, and only then takes the old file's place.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), FileError> {
    replace(path, bytes).map_err(|error| {
        let kept = if path.is_file() {
            "; the previous file is unchanged"
        } else {
            ""
        };
        Fault::new(format!(
            "could not be written: {}{kept}",
            Fault::from(error)
        ))
        .in_file(path)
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
            return Err(io::Error::other("it is read-only"));
        }
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file_mut().write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(&path)?;
    Ok(())
}
