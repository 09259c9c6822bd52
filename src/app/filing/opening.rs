//! Opens files, samples and autosaves.

use super::file_name;
use crate::app::{
    App,
    dialogs::{Dialog, Import},
    recovery::Orphan,
    tool::Tool,
    view::{Step, Workspace},
};
use crate::files::{self, Content, Fault, Source, list::Layout, list::Sheet, table};
use crate::model::{Frame, Project};
use crate::planning::{self, absorb, defaults};
use crate::progress::Progress;
use crate::words::{Message, label, msg, tr};
use std::fmt::Display;
use std::path::{Path, PathBuf};

/// The order in which files are opened, so that any mix of them adds up.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Turn {
    Project,
    Clients,
    Streets,
    Image,
    Routes,
}

impl Turn {
    fn of(path: &Path) -> Self {
        match files::ending(path).as_str() {
            "malote" | "tsp" | "atsp" | "vrp" => Self::Project,
            "pbf" | "osm" | "gz" | "bz2" => Self::Streets,
            "png" | "jpg" | "jpeg" | "tif" | "tiff" => Self::Image,
            "sol" | "tour" => Self::Routes,
            _ => Self::Clients,
        }
    }
}

fn reading(path: &Path) -> Message {
    msg!("filing-reading", file = file_name(path))
}

/// The project at `path`, if it has read lists like this one before.
fn set_up_for(sheet: &Sheet, path: PathBuf, progress: &Progress) -> Option<(PathBuf, Content)> {
    let content = files::read(&Source::new(&path, progress)).ok()?;
    let Content::Project(project, _) = &content else {
        return None;
    };
    Layout::recall_among(&sheet.clone().with_others(), &project.layouts)?;
    Some((path, content))
}

impl App {
    pub(in crate::app) fn open(&mut self, paths: Vec<PathBuf>) {
        let mut paths = files::without_companions(&paths);
        paths.sort_by_key(|path| Turn::of(path));
        self.to_open.extend(paths);
    }

    pub(in crate::app) fn open_next(&mut self) {
        if self.job.is_some() || self.dialog.is_some() {
            return;
        }
        let Some(path) = self.to_open.pop_front() else {
            return;
        };
        let open = self.project();
        let last_project = self.project_to_go_into();
        self.start_job(reading(&path), move |progress| {
            let mut source = Source::new(&path, progress);
            source.around = planning::coverage::around(&open, &source);
            let mut content = files::read(&source);
            if let Ok(Content::Project(project, warnings)) = &mut content {
                warnings.extend(planning::longer_times_warning(project, &path, progress));
            }
            let set_up = match (&content, last_project) {
                (Ok(Content::Sheet(sheet)), Some(project)) => set_up_for(sheet, project, progress),
                _ => None,
            };
            move |app: &mut Self| match content {
                Ok(content) => {
                    if let Some((path, project)) = set_up {
                        app.arrive(path, project);
                    }
                    app.arrive(path, content)
                }
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    fn arrive(&mut self, path: PathBuf, content: Content) {
        let absolute = std::path::absolute(&path).unwrap_or(path.clone());
        self.remember(&absolute);
        self.workspace = Workspace::Plan;
        match content {
            Content::Project(project, warnings) => self.when_saved(move |app| {
                let is_own_format = files::ending(&absolute) == "malote";
                app.start_with(*project, is_own_format.then_some(absolute));
                for warning in warnings {
                    app.desk.notices.warn(warning);
                }
            }),
            Content::Sheet(sheet) if !table::claims(&sheet) => self.preview_list(path, sheet),
            Content::Outlines(outlines) if Import::is_needed_for(&outlines, &self.project()) => {
                self.dialog = Some(Dialog::Import(Box::new(Import::of_outlines(
                    path, outlines,
                ))))
            }
            content => self.take(path, false, move |project| absorb(project, content)),
        }
    }

    fn preview_list(&mut self, path: PathBuf, sheet: Sheet) {
        let import = Import::new(path, sheet, &self.project());
        self.dialog = Some(Dialog::Import(Box::new(import)));
    }

    pub(in crate::app) fn paste(&mut self, text: String) {
        let name = tr!("filing-pasted");
        self.start_job(label!("filing-reading-pasted"), move |_| {
            let sheet = files::list::delimited::parse(&text.replace("\r\n", "\n"));
            move |app: &mut Self| match sheet {
                Ok(sheet) => app.preview_list(name.into(), sheet),
                Err(fault) => app.desk.notices.error(fault.in_file(Path::new(&name))),
            }
        });
    }

    pub(in crate::app) fn take_file(
        &mut self,
        path: PathBuf,
        how: impl FnOnce(&mut Project, Content) -> Result<Vec<Message>, Fault> + Send + 'static,
    ) {
        self.take(path.clone(), false, move |project| {
            let content = files::read(&Source::new(&path, &Progress::default()));
            how(project, content.map_err(|error| error.fault)?)
        });
    }

    /// Changes a copy of the project, or a new one if `afresh`, in the background, and keeps it if all goes well.
    pub(in crate::app) fn take<Warning: Display + Send + 'static>(
        &mut self,
        path: PathBuf,
        afresh: bool,
        change: impl FnOnce(&mut Project) -> Result<Vec<Warning>, Fault> + Send + 'static,
    ) {
        let afresh = afresh || !self.desk.is_open;
        let before = if afresh {
            Project::in_frame(Frame::default())
        } else {
            (*self.project()).clone()
        };
        self.start_job(reading(&path), move |_| {
            let mut project = before.clone();
            let result = change(&mut project);
            planning::addresses::place_addresses(&mut project);
            defaults::complete(&mut project, &before, &path);
            move |app: &mut Self| {
                let warnings = match result {
                    Ok(warnings) => warnings,
                    Err(fault) => return app.desk.notices.error(fault.in_file(&path)),
                };
                if afresh {
                    app.start_with(before.clone(), None);
                }
                app.desk.edit(|old| *old = project);
                app.point_onwards(&before);
                for warning in warnings {
                    app.desk.notices.warn(msg!(
                        "filing-warning",
                        file = file_name(&path),
                        warning = warning.to_string()
                    ));
                }
            }
        });
    }

    /// Shows what has just come in, and opens whatever is needed next.
    fn point_onwards(&mut self, before: &Project) {
        let project = self.project();
        if project.flat_extent() != before.flat_extent() {
            self.desk.view.camera.refit();
        }
        if self.report_found(before) {
            return;
        }
        let desk = &mut self.desk;
        let is_unscaled = project
            .image
            .as_ref()
            .is_some_and(|image| !image.calibrated);
        if is_unscaled && project.image != before.image {
            let is_bare = project.places().next().is_none() && project.streets.is_none();
            desk.view.step = Some(Step::Map);
            desk.tools
                .pick(if is_bare { Tool::Measure } else { Tool::Select });
        } else if !before.clients.is_empty()
            && project.clients != before.clients
            && project.streets == before.streets
            && project.address_book == before.address_book
        {
            self.after_new_orders(before);
        } else if project.clients.len() > before.clients.len() {
            let has_depot = !project.depots.is_empty();
            let are_placed = project
                .clients
                .iter()
                .all(|client| client.position.is_some());
            desk.view.step = Some(if has_depot && are_placed {
                Step::Fleet
            } else {
                Step::Clients
            });
            // Addresses to find come before the depot, which may be among them.
            desk.tools.pick(if has_depot || !are_placed {
                Tool::Select
            } else {
                Tool::Depot
            });
        } else if project.clients.is_empty() {
            desk.view.step = Some(Step::Clients);
        }
    }

    pub(in crate::app) fn start_with(&mut self, project: Project, path: Option<PathBuf>) {
        let tool = match project.plan() {
            Some(_) => Tool::Adjust,
            None => Tool::Select,
        };
        self.desk.replace(project, path);
        self.desk.tools.pick(tool);
        self.workspace = Workspace::Plan;
        self.panels = Default::default();
    }

    pub(in crate::app) fn open_sample(&mut self, index: usize) {
        self.start_job(label!("filing-sample"), move |_| {
            let project = (crate::samples::SAMPLES[index].load)();
            move |app: &mut Self| match project {
                Ok(project) => app.start_with(project, None),
                Err(fault) => app.desk.notices.error(fault),
            }
        });
    }

    pub(in crate::app) fn recover(&mut self, orphan: Orphan) {
        self.start_job(label!("filing-recovering"), move |progress| {
            let content = files::read(&Source::new(&orphan.file, progress));
            move |app: &mut Self| match content {
                Ok(Content::Project(project, _)) => app.resume(*project, &orphan),
                Ok(_) => {}
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    fn resume(&mut self, project: Project, orphan: &Orphan) {
        self.start_with(project, orphan.origin.clone());
        self.desk.document.saved = None;
        if let Some(recovery) = &mut self.recovery {
            recovery.adopt(orphan);
        }
    }
}
