//! Where the user's settings, caches and extracts are kept.

use std::env;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug)]
pub struct Folders {
    /// A file.
    pub settings: PathBuf,
    pub cache: PathBuf,
    pub extracts: PathBuf,
}

impl Folders {
    pub fn under(folder: &Path) -> Self {
        Self {
            settings: folder.join("settings.ron"),
            cache: folder.join("cache"),
            extracts: folder.join("extracts"),
        }
    }

    /// As the system would have them, unless `MALOTE_HOME` names one folder for all.
    pub fn of_user() -> Self {
        if let Some(folder) = env::var_os("MALOTE_HOME").filter(|folder| !folder.is_empty()) {
            return Self::under(Path::new(&folder));
        }
        if cfg!(windows) {
            // What is large stays out of a roaming profile.
            return Self {
                settings: named("APPDATA", "AppData/Roaming").join("settings.ron"),
                ..Self::under(&named("LOCALAPPDATA", "AppData/Local"))
            };
        }
        let (data, cache) = if cfg!(target_os = "macos") {
            ("Library/Application Support", "Library/Caches")
        } else {
            (".local/share", ".cache")
        };
        Self {
            cache: named("XDG_CACHE_HOME", cache),
            ..Self::under(&named("XDG_DATA_HOME", data))
        }
    }
}

/// Malote's folder in the one that a variable names, or else in the `usual` one under the user's home.
fn named(variable: &str, usual: &str) -> PathBuf {
    let folder = match env::var_os(variable).map(PathBuf::from) {
        Some(folder) if folder.is_absolute() => folder,
        _ => env::home_dir().unwrap_or_else(env::temp_dir).join(usual),
    };
    folder.join("malote")
}

/// Writes a file whole or not at all, for the user's eyes only, and makes its folder.
pub(super) fn write_privately(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().ok_or(io::ErrorKind::InvalidFilename)?;
    fs::create_dir_all(folder)?;
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(bytes)?;
    file.persist(path)?;
    Ok(())
}
