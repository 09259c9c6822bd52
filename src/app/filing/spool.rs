//! Where sheets wait for the system's PDF viewer.

use crate::files::{Fault, FileError};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};
use std::{fs, io};

const PREFIX: &str = "malote-sheets-";
const FILE: &str = "routes.pdf";
/// Sheets hold clients' names and door codes, but a viewer may need them for the rest of the day.
const KEPT_FOR: Duration = Duration::from_secs(20 * 60 * 60);

/// In a folder of its own under `parent`, which other users of the computer cannot read.
pub fn fresh_pdf(parent: &Path) -> Result<PathBuf, FileError> {
    clear_old(parent, SystemTime::now());
    let mut folder = tempfile::Builder::new();
    folder.prefix(PREFIX);
    #[cfg(unix)]
    folder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    match folder.tempdir_in(parent) {
        Ok(folder) => Ok(folder.keep().join(FILE)),
        Err(error) => Err(Fault::from(error).in_file(parent)),
    }
}

fn clear_old(parent: &Path, now: SystemTime) {
    for entry in fs::read_dir(parent).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(PREFIX) {
            // What cannot be removed now is tried again next time.
            _ = remove_if_old(&entry, now);
        }
    }
}

/// Whatever else the user has saved in the folder stays.
fn remove_if_old(folder: &fs::DirEntry, now: SystemTime) -> io::Result<()> {
    let about = folder.metadata()?;
    if about.is_dir() && about.modified()? + KEPT_FOR < now {
        fs::remove_file(folder.path().join(FILE))?;
        fs::remove_dir(folder.path())?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sheets_are_removed_the_next_day_and_nothing_else_is() {
        let parent = tempfile::tempdir().unwrap();
        let [first, second] = [(); 2].map(|()| {
            let path = fresh_pdf(parent.path()).unwrap();
            fs::write(&path, "sheets").unwrap();
            path
        });
        let copy = second.with_file_name("my copy.pdf");
        fs::write(&copy, "hers").unwrap();
        assert!(first.exists());

        clear_old(parent.path(), SystemTime::now() + 2 * KEPT_FOR);
        assert!(!first.parent().unwrap().exists() && !second.exists());
        assert!(copy.exists());
    }
}
