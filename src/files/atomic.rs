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
    file.persist(&path)
        .map_err(|failure| explain_refusal(failure.error, &path))?;
    sync_folder(folder);
    Ok(())
}

/// Windows does not replace a file that a spreadsheet or a PDF reader has open, and only says
/// "Access is denied".
fn explain_refusal(error: io::Error, path: &Path) -> io::Error {
    const ACCESS_DENIED: i32 = 5;
    const SHARING_VIOLATION: i32 = 32;
    let is_refused = matches!(
        error.raw_os_error(),
        Some(ACCESS_DENIED | SHARING_VIOLATION)
    );
    if cfg!(windows) && is_refused && path.is_file() {
        io::Error::other(tr!("desktop-file-in-use"))
    } else {
        error
    }
}

/// Without this, a power cut could undo the renaming. Windows and some network drives cannot sync
/// a folder; the file is in place by now, so that is no failure.
fn sync_folder(folder: &Path) {
    let _ = fs::File::open(folder).and_then(|folder| folder.sync_all());
}

#[cfg(all(test, windows))]
mod tests {
    use super::*;
    use std::os::windows::fs::OpenOptionsExt;

    #[test]
    fn a_file_that_another_program_has_open_is_kept_and_the_cause_is_named() {
        const SHARE_READ: u32 = 1;
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("sheets.pdf");
        fs::write(&path, "old").unwrap();
        let reader = fs::File::options()
            .read(true)
            .share_mode(SHARE_READ)
            .open(&path)
            .unwrap();

        let error = write_atomically(&path, b"new").unwrap_err().to_string();
        assert!(error.contains("another program"), "{error}");
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);

        drop(reader);
        write_atomically(&path, b"new").unwrap();
        assert_eq!(fs::read(&path).unwrap(), b"new");
    }
}
