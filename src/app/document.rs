//! The open project, its history, and its file.

use crate::model::{History, Project};
use std::path::PathBuf;

#[derive(Default)]
pub struct Document {
    pub history: History,
    pub path: Option<PathBuf>,
    /// The revision that would lose nothing if closed.
    pub saved: Option<u64>,
}

impl Document {
    pub fn replace(&mut self, project: Project, path: Option<PathBuf>) {
        self.history.reset(project);
        (self.path, self.saved) = (path, Some(self.history.revision()));
    }

    pub fn is_dirty(&self) -> bool {
        self.saved != Some(self.history.revision()) && self.history.revision() > 0
    }

    pub fn name(&self) -> String {
        let file = self
            .path
            .as_ref()
            .and_then(|path| path.file_name())
            .map(|name| name.to_string_lossy().into_owned());
        file.or_else(|| Some(self.history.project().name.clone()).filter(|name| !name.is_empty()))
            .unwrap_or_else(|| "Untitled".into())
    }
}
