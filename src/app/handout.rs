//! A plan on its way to a file or to the printer.

use super::{
    App,
    dialogs::{Dialog, Sheets},
    filing::file_name,
};
use crate::files::export::{self, Export, Options};
use crate::files::{Fault, FileError};
use crate::model::{HandedOut, PlanId, Printing, VehicleId};
use crate::problem::Scenario;
use crate::words::{label, msg};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The plan is the one on screen in the scenario's project.
#[derive(Clone)]
pub struct Handout {
    pub scenario: Arc<Scenario>,
    baseline: Option<PlanId>,
    /// `None` for every driver, and the overview.
    pub only: Option<Vec<VehicleId>>,
    pub is_of_another_day: bool,
}

impl Handout {
    pub fn of_another_day(scenario: Arc<Scenario>) -> Self {
        Self {
            scenario,
            baseline: None,
            only: None,
            is_of_another_day: true,
        }
    }

    pub fn printed_as(&self, printing: &Printing) -> Self {
        let mut handout = self.clone();
        let project = &mut Arc::make_mut(&mut handout.scenario).project;
        Arc::make_mut(project).printing = printing.clone();
        handout
    }

    pub fn export<T>(&self, write: impl FnOnce(Export) -> T) -> T {
        let scenario = &*self.scenario;
        let project = &scenario.project;
        let plan = project.plan().cloned().unwrap_or_default();
        let mut plans = project.plans.iter();
        let baseline = plans.find(|plan| Some(plan.id) == self.baseline);
        let baseline = baseline.map(|plan| (plan.name.as_str(), scenario.score(&plan.routes)));
        let warnings: Vec<String> = scenario.warnings().into_iter().map(String::from).collect();
        write(Export {
            scenario,
            name: &plan.name,
            scored: &scenario.score(&plan.routes),
            baseline: baseline.as_ref().map(|(name, scored)| (*name, scored)),
            warnings: &warnings,
            options: Options {
                only: self.only.as_deref(),
                fixed_columns: false,
            },
        })
    }

    pub fn sheets(&self) -> Vec<HandedOut> {
        self.export(|export| {
            let mut sheets = export.scenario.sheets(export.scored);
            sheets.retain(|sheet| export.options.includes(sheet.vehicle));
            sheets
        })
    }

    /// Returns the sheets that the drivers will now have.
    fn write(&self, path: &Path) -> Result<Vec<HandedOut>, FileError> {
        self.export(|export| export::write(export, path))?;
        if export::is_for_drivers(path) && !self.is_of_another_day {
            return Ok(self.sheets());
        }
        Ok(Vec::new())
    }
}

impl App {
    /// Does `work` in the background on the plan on screen, and then what that returns.
    fn with_handout<S>(&mut self, work: impl FnOnce(Handout) -> S + Send + 'static)
    where
        S: FnOnce(&mut Self) + Send + 'static,
    {
        let baseline = self.desk.baseline().map(|shown| shown.id);
        self.with_scenario(label!("summary-measuring"), move |scenario, _| {
            work(Handout {
                scenario,
                baseline,
                only: None,
                is_of_another_day: false,
            })
        });
    }

    pub(super) fn preview_sheets(&mut self) {
        self.with_handout(|handout| {
            let sheets = Box::new(Sheets::new(handout));
            move |app: &mut Self| app.dialog = Some(Dialog::Sheets(sheets))
        });
    }

    pub(super) fn export(&mut self, path: PathBuf) {
        self.with_handout(|handout| move |app: &mut Self| app.write_handout(handout, path));
    }

    pub(super) fn write_handout(&mut self, handout: Handout, path: PathBuf) {
        self.start_job(msg!("filing-writing", file = file_name(&path)), move |_| {
            let result = handout.write(&path);
            move |app: &mut Self| match result {
                Ok(sheets) => {
                    app.note_handed_out(&sheets);
                    let news = msg!("filing-written", path = path.as_path());
                    app.desk.notices.tell(news);
                }
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    /// The system's PDF viewer knows the printers.
    pub(super) fn print(&mut self, handout: Handout) {
        let viewer = self.viewer;
        self.start_job(label!("sheets-making"), move |_| {
            let result = temporary_pdf().and_then(|path| Ok((handout.write(&path)?, path)));
            let is_shown = result.as_ref().is_ok_and(|(_, path)| viewer(path).is_ok());
            move |app: &mut Self| {
                let (sheets, path) = match result {
                    Ok(written) => written,
                    Err(error) => return app.desk.notices.error(error),
                };
                app.note_handed_out(&sheets);
                let notices = &mut app.desk.notices;
                if is_shown {
                    notices.tell(label!("sheets-opened"));
                } else {
                    notices.warn(msg!("sheets-no-viewer", path = path.as_path()));
                }
            }
        });
    }

    fn note_handed_out(&mut self, sheets: &[HandedOut]) {
        if !sheets.is_empty() {
            let history = &mut self.desk.document.history;
            history.amend(|project| project.hand_out(sheets));
        }
    }
}

/// In a folder of its own, which other users of the computer cannot read.
fn temporary_pdf() -> Result<PathBuf, FileError> {
    let mut folder = tempfile::Builder::new();
    folder.prefix("malote-");
    #[cfg(unix)]
    folder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    match folder.tempdir() {
        Ok(folder) => Ok(folder.keep().join("routes.pdf")),
        Err(error) => Err(Fault::from(error).in_file(&std::env::temp_dir())),
    }
}
