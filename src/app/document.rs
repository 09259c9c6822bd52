//! The open project, its history, and its file.

use crate::model::{History, Project};
use crate::words::tr;
use std::path::{Path, PathBuf};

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
        self.path = path;
        self.saved = Some(self.history.revision());
    }

    pub fn is_dirty(&self) -> bool {
        self.saved != Some(self.history.revision()) && self.history.revision() > 0
    }

    pub fn name(&self) -> String {
        if let Some(file) = self.path.as_deref().and_then(Path::file_name) {
            return file.to_string_lossy().into_owned();
        }
        match self.history.project().name.as_str() {
            "" => tr!("document-untitled"),
            name => name.into(),
        }
    }
}
