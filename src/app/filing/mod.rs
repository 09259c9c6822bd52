//! Files in the window. One that fails leaves the open project as it was.

mod asking;
mod opening;
mod saving;

pub use asking::Purpose;

use super::App;
use std::path::Path;

const MOST_RECENT: usize = 8;

pub fn file_name(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}

impl App {
    pub(super) fn remember(&mut self, path: &Path) {
        self.recent.retain(|known| known != path);
        self.recent.insert(0, path.into());
        self.recent.truncate(MOST_RECENT);
    }
}
