//! Files in the window. One that fails leaves the open project as it was.

mod asking;
mod handing_out;
mod opening;
mod saving;
mod spool;

pub use asking::LIST_ENDINGS;

use super::App;
use crate::files::is_project;
use std::path::{Path, PathBuf};

const MOST_RECENT: usize = 8;

pub fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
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
