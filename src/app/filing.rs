//! Opening, saving and exporting. A file that fails leaves the open project as it was.

use super::{
    App, Sequel, Workspace,
    desk::Step,
    dialogs::{Dialog, Import},
    recovery::Orphan,
    tools::Tool,
};
use crate::files::{
    self, Content, Fault, FileError, READERS, Source,
    export::{self, Export, WRITERS},
    list::{ClientList, Layout},
    table,
};
use crate::model::{Frame, Project};
use crate::planning::{self, absorb};
use crate::problem::Scenario;
use std::{
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

const MOST_RECENT: usize = 8;
const END_OF_DAY: f64 = 17.0 * 60.0;
/// A system dialog that answers sooner than this was never shown.
const QUICKEST_ANSWER: Duration = Duration::from_millis(700);

/// What a path is wanted for.
pub enum Purpose {
    /// With an ending of each format to offer; none for all.
    Open(&'static [&'static str]),
    Routes,
    Table {
        minutes: bool,
    },
    LocateImage,
    /// With what to do once it is saved.
    Save(Option<Sequel>),
    Export(usize),
    Gif,
    Trials,
}

impl Purpose {
    /// The ending of the file to write; `None` if one is to be read.
    pub fn ending(&self) -> Option<&'static str> {
        match self {
            Self::Save(_) => Some("malote"),
            Self::Export(writer) => Some(WRITERS[*writer].ending),
            Self::Gif => Some("gif"),
            Self::Trials => Some("csv"),
            _ => None,
        }
    }

    /// A path with the ending added, if it lacks it.
    pub fn complete(&self, path: PathBuf) -> PathBuf {
        self.ending()
            .filter(|&ending| files::ending(&path) != ending)
            .map(|ending| path.with_added_extension(ending))
            .unwrap_or(path)
    }
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}

impl App {
    pub(super) fn ask_for_path(&mut self, purpose: Purpose) {
        let near =
            self.desk.document.path.as_ref().or(self.recent.first()).and_then(|path| path.parent()).map(PathBuf::from);
        let folder = near.or_else(|| std::env::current_dir().ok()).unwrap_or_default();
        let stem = self.desk.document.name().trim_end_matches(".malote").replace(['/', '\\', ':'], "-");
        let name = purpose.ending().map(|ending| format!("{stem}.{ending}")).unwrap_or_default();
        let suggestion = folder.join(&name).to_string_lossy().into_owned();
        if !self.has_file_dialog {
            return self.dialog = Some(Dialog::Path(purpose, suggestion));
        }
        let wanted = if let Purpose::Open(wanted) = purpose { wanted } else { &[] };
        let readers = READERS
            .iter()
            .filter(|reader| wanted.is_empty() || wanted.iter().any(|ending| reader.endings.contains(ending)));
        let dialog = rfd::AsyncFileDialog::new().set_directory(folder);
        // Some systems need the dialog made on this thread; only the waiting is done elsewhere.
        let answer: std::pin::Pin<Box<dyn Future<Output = Option<rfd::FileHandle>> + Send>> = match purpose.ending() {
            Some(ending) => Box::pin(dialog.set_file_name(name).add_filter(ending, &[ending]).save_file()),
            None => {
                let all: Vec<_> = readers
                    .clone()
                    .flat_map(|reader| {
                        reader.endings.iter().flat_map(|ending| [(*ending).to_owned(), ending.to_uppercase()])
                    })
                    .collect();
                Box::pin(
                    readers
                        .fold(dialog.add_filter("Everything Malote reads", &all), |dialog, reader| {
                            dialog.add_filter(reader.name, reader.endings)
                        })
                        .pick_file(),
                )
            }
        };
        self.start_job("Choosing a file", move |_| {
            let asked = Instant::now();
            let (picked, waited) = (pollster::block_on(answer).map(PathBuf::from), asked.elapsed());
            move |app: &mut Self| match picked {
                Some(path) => app.use_path(purpose, path),
                None if waited < QUICKEST_ANSWER => {
                    (app.has_file_dialog, app.dialog) = (false, Some(Dialog::Path(purpose, suggestion)))
                }
                None => {}
            }
        });
    }

    pub(super) fn use_path(&mut self, purpose: Purpose, path: PathBuf) {
        let path = purpose.complete(path);
        match purpose {
            Purpose::Open(_) => self.open(vec![path]),
            Purpose::Routes => self.take_file(path, |project, content| match content {
                Content::Sheet(sheet) => {
                    absorb(project, Content::Routes(ClientList::read_routes(&sheet, &Layout::guess(&sheet))?))
                }
                Content::Routes(_) => absorb(project, content),
                _ => Err(Fault::new(
                    "it holds no routes; give a .sol, a .tour, or a sheet with route, sequence and id columns",
                )),
            }),
            Purpose::Table { minutes } => self.take_file(path, move |project, content| {
                let Content::Sheet(sheet) = content else { return Err(Fault::new("it is not a table")) };
                planning::absorb_table(project, table::parse(&sheet)?, minutes);
                Ok(Vec::new())
            }),
            Purpose::LocateImage => self.take_file(path, |project, content| match (content, &mut project.image) {
                (Content::Image(found, _), Some(image)) if found.size == image.size => {
                    (image.path, image.bytes) = (found.path, found.bytes);
                    Ok(Vec::new())
                }
                _ => Err(Fault::new("it is not an image of the same size as the missing one")),
            }),
            Purpose::Save(then) => self.save_to(path, then),
            Purpose::Export(_) => self.export(path),
            Purpose::Gif => self.write(path, self.classroom.gif()),
            Purpose::Trials => self.write(path, self.classroom.trials_csv()),
        }
    }

    /// Whole projects go first and routes last, so that any mix of files adds up.
    pub(super) fn open(&mut self, mut paths: Vec<PathBuf>) {
        paths.sort_by_key(|path| match files::ending(path).as_str() {
            "malote" | "tsp" | "atsp" | "vrp" => 0,
            "pbf" | "osm" | "gz" => 2,
            "png" | "jpg" | "jpeg" | "tif" | "tiff" => 3,
            "sol" | "tour" => 4,
            _ => 1,
        });
        self.to_open.extend(paths);
    }

    pub(super) fn open_next(&mut self) {
        let Some(path) = self.to_open.pop_front_if(|_| self.job.is_none() && self.dialog.is_none()) else { return };
        let around = planning::clients_extent(&self.project());
        self.start_job(format!("Reading {}", file_name(&path)), move |progress| {
            let content = files::read(&Source { path: &path, around, progress });
            move |app: &mut Self| match content {
                Ok(content) => app.arrive(path, content),
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    fn arrive(&mut self, path: PathBuf, content: Content) {
        let remembered = std::path::absolute(&path).unwrap_or(path.clone());
        self.recent.retain(|known| *known != remembered);
        self.recent.insert(0, remembered.clone());
        self.recent.truncate(MOST_RECENT);
        self.workspace = Workspace::Plan;
        match content {
            Content::Project(project, warnings) => self.when_saved(move |app| {
                app.start_with(*project, Some(remembered).filter(|path| files::ending(path) == "malote"));
                warnings.into_iter().for_each(|warning| app.desk.notices.warn(warning));
            }),
            Content::Sheet(sheet) if !table::claims(&sheet) => {
                self.dialog = Some(Dialog::Import(Box::new(Import::new(path, sheet))))
            }
            content => self.take(path, false, move |project| absorb(project, content)),
        }
    }

    pub(super) fn paste(&mut self, text: String) {
        self.start_job("Reading the pasted rows", move |_| {
            let sheet = files::list::delimited::parse(&text.replace("\r\n", "\n"));
            move |app: &mut Self| match sheet {
                Ok(sheet) => app.dialog = Some(Dialog::Import(Box::new(Import::new("Pasted rows".into(), sheet)))),
                Err(fault) => app.desk.notices.error(format!("Pasted rows: {fault}")),
            }
        });
    }

    fn take_file(
        &mut self,
        path: PathBuf,
        how: impl FnOnce(&mut Project, Content) -> Result<Vec<String>, Fault> + Send + 'static,
    ) {
        self.take(path.clone(), false, move |project| {
            how(project, files::read(&Source::new(&path, &Default::default())).map_err(|error| error.fault)?)
        });
    }

    /// Changes a copy of the project, or a new one if `afresh`, in the background, and keeps it if all goes well.
    pub(super) fn take(
        &mut self,
        path: PathBuf,
        afresh: bool,
        change: impl FnOnce(&mut Project) -> Result<Vec<String>, Fault> + Send + 'static,
    ) {
        let afresh = afresh || !self.desk.is_open;
        let before = if afresh { Project::in_frame(Frame::default()) } else { (*self.project()).clone() };
        self.start_job(format!("Reading {}", file_name(&path)), move |_| {
            let mut project = before.clone();
            let result = change(&mut project).map_err(|fault| fault.in_file(&path));
            // A first list would otherwise come out as one route of thirty hours.
            if before.clients.is_empty()
                && !project.clients.is_empty()
                && project.frame.is_metric()
                && project.fleet == Project::in_frame(project.frame).fleet
            {
                project.fleet[0].shift.to = Some(END_OF_DAY);
            }
            if project.name.is_empty() {
                project.name = path.file_stem().unwrap_or_default().to_string_lossy().into();
            }
            move |app: &mut Self| match result {
                Ok(warnings) => {
                    if afresh {
                        app.start_with(before.clone(), None);
                    }
                    app.desk.edit(|old| *old = project);
                    app.point_onwards(&before);
                    warnings
                        .into_iter()
                        .for_each(|warning| app.desk.notices.warn(format!("{}: {warning}", file_name(&path))));
                }
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    /// Shows what has just come in, and opens whatever is needed next.
    fn point_onwards(&mut self, before: &Project) {
        let (project, desk) = (self.project(), &mut self.desk);
        if project.flat_extent() != before.flat_extent() {
            desk.view.camera.refit();
        }
        if project.image.as_ref().is_some_and(|image| !image.calibrated) && project.image != before.image {
            desk.view.step = Some(Step::Map);
            desk.tools.pick(if project.places().next().is_none() && project.streets.is_none() {
                Tool::Measure
            } else {
                Tool::Select
            });
        } else if project.clients.len() > before.clients.len() {
            let lacks_places =
                project.depots.is_empty() || project.clients.iter().any(|client| client.position.is_none());
            desk.view.step = Some(if lacks_places { Step::Clients } else { Step::Fleet });
            desk.tools.pick(if project.depots.is_empty() { Tool::Depot } else { Tool::Select });
        } else if project.clients.is_empty() {
            desk.view.step = Some(Step::Clients);
        }
    }

    pub(super) fn start_with(&mut self, project: Project, path: Option<PathBuf>) {
        let has_plan = project.plan().is_some();
        self.desk.replace(project, path);
        self.desk.tools.pick(if has_plan { Tool::Adjust } else { Tool::Select });
        (self.workspace, self.panels) = (Workspace::Plan, Default::default());
    }

    pub(super) fn open_sample(&mut self, index: usize) {
        self.start_job("Opening the sample", move |_| {
            let project = (crate::samples::SAMPLES[index].load)();
            move |app: &mut Self| match project {
                Ok(project) => app.start_with(project, None),
                Err(fault) => app.desk.notices.error(fault),
            }
        });
    }

    pub(super) fn recover(&mut self, orphan: Orphan) {
        self.start_job("Recovering", move |progress| {
            let content = files::read(&Source::new(&orphan.file, progress));
            move |app: &mut Self| match content {
                Ok(Content::Project(project, _)) => {
                    app.start_with(*project, orphan.origin.clone());
                    app.desk.document.saved = None;
                    app.recovery.iter_mut().for_each(|recovery| recovery.adopt(&orphan));
                }
                other => other.err().into_iter().for_each(|error| app.desk.notices.error(error)),
            }
        });
    }

    /// Does `then` at once if nothing would be lost, and otherwise asks first.
    pub(super) fn when_saved(&mut self, then: impl FnOnce(&mut Self) + Send + 'static) {
        if self.desk.document.is_dirty() { self.dialog = Some(Dialog::Unsaved(Box::new(then))) } else { then(self) }
    }

    pub(super) fn save(&mut self, then: Option<Sequel>) {
        match self.desk.document.path.clone() {
            Some(path) => self.save_to(path, then),
            None => self.ask_for_path(Purpose::Save(then)),
        }
    }

    fn save_to(&mut self, path: PathBuf, then: Option<Sequel>) {
        let (project, revision) = (self.project(), self.desk.revision());
        self.start_job(format!("Saving {}", file_name(&path)), move |_| {
            let result = files::project::save(&project, &path);
            move |app: &mut Self| {
                if let Err(error) = result {
                    return app.desk.notices.error(error);
                }
                app.recent.retain(|known| *known != path);
                app.recent.insert(0, path.clone());
                app.desk.notices.tell(format!("Saved {}", file_name(&path)));
                (app.desk.document.path, app.desk.document.saved) = (Some(path), Some(revision));
                then.into_iter().for_each(|then| then(app));
            }
        });
    }

    fn export(&mut self, path: PathBuf) {
        let (project, ready, baseline) =
            (self.project(), self.desk.scenario(), self.desk.baseline().map(|shown| shown.id));
        self.finish_writing(path, move |path| {
            let scenario = ready
                .map_or_else(|| Scenario::new(project.clone()).map(Into::into), Ok)
                .map_err(|error| Fault::new(error).in_file(path))?;
            let (plan, warnings) = (project.plan().cloned().unwrap_or_default(), scenario.warnings());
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

    fn write(&mut self, path: PathBuf, bytes: impl FnOnce() -> Result<Vec<u8>, Fault> + Send + 'static) {
        self.finish_writing(path, |path| files::write_atomically(path, &bytes().map_err(|fault| fault.in_file(path))?));
    }

    fn finish_writing(&mut self, path: PathBuf, write: impl FnOnce(&Path) -> Result<(), FileError> + Send + 'static) {
        self.start_job(format!("Writing {}", file_name(&path)), move |_| {
            let result = write(&path);
            move |app: &mut Self| match result {
                Ok(()) => app.desk.notices.tell(format!("Wrote {}", path.display())),
                Err(error) => app.desk.notices.error(error),
            }
        });
    }
}
