//! Saves and exports.

use super::{Purpose, file_name};
use crate::app::{App, Sequel, dialogs::Dialog};
use crate::files::{
    self, Fault, FileError,
    export::{self, Export},
};
use crate::problem::Scenario;
use std::path::{Path, PathBuf};

impl App {
    /// Does `then` at once if nothing would be lost, and otherwise asks first.
    pub(in crate::app) fn when_saved(&mut self, then: impl FnOnce(&mut Self) + Send + 'static) {
        if self.desk.document.is_dirty() {
            self.dialog = Some(Dialog::Unsaved(Box::new(then)))
        } else {
            then(self)
        }
    }

    pub(in crate::app) fn save(&mut self, then: Option<Sequel>) {
        match self.desk.document.path.clone() {
            Some(path) => self.save_to(path, then),
            None => self.ask_for_path(Purpose::Save(then)),
        }
    }

    pub(in crate::app) fn save_to(&mut self, path: PathBuf, then: Option<Sequel>) {
        let (project, revision) = (self.project(), self.desk.revision());
        self.start_job(format!("Saving {}", file_name(&path)), move |_| {
            let result = files::project::save(&project, &path);
            move |app: &mut Self| {
                if let Err(error) = result {
                    return app.desk.notices.error(error);
                }
                app.remember(&path);
                app.desk.notices.tell(format!("Saved {}", file_name(&path)));
                (app.desk.document.path, app.desk.document.saved) = (Some(path), Some(revision));
                then.into_iter().for_each(|then| then(app));
            }
        });
    }

    pub(in crate::app) fn export(&mut self, path: PathBuf) {
        let (project, ready, baseline) = (
            self.project(),
            self.desk.scenario(),
            self.desk.baseline().map(|shown| shown.id),
        );
        self.finish_writing(path, move |path| {
            let scenario = ready
                .map_or_else(|| Scenario::new(project.clone()).map(Into::into), Ok)
                .map_err(|error| Fault::new(error).in_file(path))?;
            let (plan, warnings) = (
                project.plan().cloned().unwrap_or_default(),
                scenario.warnings(),
            );
            let baseline = project
                .plans
                .iter()
                .find(|plan| Some(plan.id) == baseline)
                .map(|plan| (&*plan.name, scenario.score(&plan.routes)));
            let baseline = baseline.as_ref().map(|(name, scored)| (*name, scored));
            export::write(
                Export {
                    scenario: &scenario,
                    name: &plan.name,
                    scored: &scenario.score(&plan.routes),
                    baseline,
                    warnings: &warnings,
                },
                path,
            )
        });
    }

    pub(in crate::app) fn write(
        &mut self,
        path: PathBuf,
        bytes: impl FnOnce() -> Result<Vec<u8>, Fault> + Send + 'static,
    ) {
        self.finish_writing(path, |path| {
            files::write_atomically(path, &bytes().map_err(|fault| fault.in_file(path))?)
        });
    }

    fn finish_writing(
        &mut self,
        path: PathBuf,
        write: impl FnOnce(&Path) -> Result<(), FileError> + Send + 'static,
    ) {
        self.start_job(format!("Writing {}", file_name(&path)), move |_| {
            let result = write(&path);
            move |app: &mut Self| match result {
                Ok(()) => app.desk.notices.tell(format!("Wrote {}", path.display())),
                Err(error) => app.desk.notices.error(error),
            }
        });
    }
}
