//! Saves and exports.

use super::file_name;
use crate::app::{App, Sequel, dialogs::Dialog, purpose::Purpose};
use crate::files::{self, Fault, FileError};
use crate::words::msg;
use std::path::{Path, PathBuf};

impl App {
    /// Does `then` at once if nothing would be lost, and otherwise asks first.
    pub(in crate::app) fn when_saved(&mut self, then: impl FnOnce(&mut Self) + Send + 'static) {
        if self.desk.document.is_dirty() {
            self.dialog = Some(Dialog::Unsaved(Box::new(then)));
        } else {
            then(self);
        }
    }

    pub(in crate::app) fn save(&mut self, then: Option<Sequel>) {
        match self.desk.document.path.clone() {
            Some(path) => self.save_to(path, then),
            None => self.ask_for_path(Purpose::Save(then)),
        }
    }

    pub(in crate::app) fn save_to(&mut self, path: PathBuf, then: Option<Sequel>) {
        // Until now it was called after its first list, which would head every later day's sheets.
        let document = &mut self.desk.document;
        if document.path.is_none() && !document.history.project().columns.is_empty() {
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            document
                .history
                .amend(|project| project.name = name.to_string());
        }
        let project = self.project();
        let revision = self.desk.revision();
        self.start_job(msg!("filing-saving", file = file_name(&path)), move |_| {
            let result = files::project::save_keeping_older(&project, &path);
            move |app: &mut Self| {
                match result {
                    Ok(Some(copy_kept)) => app.desk.notices.warn(copy_kept),
                    Ok(None) => {}
                    Err(error) => return app.desk.notices.error(error),
                }
                app.remember(&path);
                app.desk
                    .notices
                    .tell(msg!("filing-saved", file = file_name(&path)));
                app.desk.document.path = Some(path);
                app.desk.document.saved = Some(revision);
                if let Some(then) = then {
                    then(app);
                }
            }
        });
    }

    pub(in crate::app) fn write(
        &mut self,
        path: PathBuf,
        bytes: impl FnOnce() -> Result<Vec<u8>, Fault> + Send + 'static,
    ) {
        self.finish_writing(path, |path| {
            let bytes = bytes().map_err(|fault| fault.in_file(path))?;
            files::write_atomically(path, &bytes)
        });
    }

    pub(super) fn export_districts(&mut self, path: PathBuf) {
        let project = self.project();
        self.finish_writing(path, move |path| files::districts::write(&project, path));
    }

    fn finish_writing(
        &mut self,
        path: PathBuf,
        write: impl FnOnce(&Path) -> Result<(), FileError> + Send + 'static,
    ) {
        self.start_job(msg!("filing-writing", file = file_name(&path)), move |_| {
            let result = write(&path);
            move |app: &mut Self| match result {
                Ok(()) => app
                    .desk
                    .notices
                    .tell(msg!("filing-written", path = path.as_path())),
                Err(error) => app.desk.notices.error(error),
            }
        });
    }
}
