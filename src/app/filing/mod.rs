//! Files in the window. One that fails leaves the open project as it was.

mod asking;
mod opening;
mod saving;

pub use asking::{LIST_ENDINGS, Purpose};

use super::App;
use std::path::{Path, PathBuf};

const MOST_RECENT: usize = 8;

pub fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}

pub fn is_project(path: &Path) -> bool {
    crate::files::ending(path) == "malote"
}

impl App {
    /// The project that was used last, unless one is open.
    fn project_to_go_into(&self) -> Option<PathBuf> {
        if self.desk.is_open {
            return None;
        }
        self.recent.iter().find(|path| is_project(path)).cloned()
    }

    pub(super) fn remember(&mut self, path: &Path) {
        self.recent.retain(|known| known != path);
        self.recent.insert(0, path.into());
        self.recent.truncate(MOST_RECENT);
    }
}
