//! Opens files, samples and autosaves.

use super::file_name;
use crate::app::{
    App, Workspace,
    desk::Step,
    dialogs::{Dialog, Import},
    recovery::Orphan,
    tools::Tool,
};
use crate::files::{self, Content, Fault, Source, table};
use crate::model::{Frame, Hours, Project};
use crate::planning::{self, absorb};
use std::path::PathBuf;

/// From 08:00 to 17:00, or longer where a window needs it.
fn working_day(project: &Project) -> Hours {
    let windows = || {
        project
            .clients
            .iter()
            .map(|client| client.window)
            .filter(|window| window.start() <= window.end())
    };
    let from = windows()
        .map(|window| window.end() - 90.0)
        .fold(480.0, f64::min)
        .max(0.0);
    Hours::new(
        from,
        windows()
            .map(|window| window.start() + 120.0)
            .fold(1020.0, f64::max),
    )
}

impl App {
    /// Whole projects go first and routes last, so that any mix of files adds up.
    pub(in crate::app) fn open(&mut self, mut paths: Vec<PathBuf>) {
        paths.sort_by_key(|path| match files::ending(path).as_str() {
            "malote" | "tsp" | "atsp" | "vrp" => 0,
            "pbf" | "osm" | "gz" => 2,
            "png" | "jpg" | "jpeg" | "tif" | "tiff" => 3,
            "sol" | "tour" => 4,
            _ => 1,
        });
        self.to_open.extend(paths);
    }

    pub(in crate::app) fn open_next(&mut self) {
        let Some(path) = self
            .to_open
            .pop_front_if(|_| self.job.is_none() && self.dialog.is_none())
        else {
            return;
        };
        let around = planning::clients_extent(&self.project());
        self.start_job(format!("Reading {}", file_name(&path)), move |progress| {
            let content = files::read(&Source {
                path: &path,
                around,
                progress,
            });
            move |app: &mut Self| match content {
                Ok(content) => app.arrive(path, content),
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    fn arrive(&mut self, path: PathBuf, content: Content) {
        let remembered = std::path::absolute(&path).unwrap_or(path.clone());
        self.remember(&remembered);
        self.workspace = Workspace::Plan;
        match content {
            Content::Project(project, warnings) => self.when_saved(move |app| {
                app.start_with(
                    *project,
                    Some(remembered).filter(|path| files::ending(path) == "malote"),
                );
                warnings
                    .into_iter()
                    .for_each(|warning| app.desk.notices.warn(warning));
            }),
            Content::Sheet(sheet) if !table::claims(&sheet) => {
                self.dialog = Some(Dialog::Import(Box::new(Import::new(path, sheet))))
            }
            content => self.take(path, false, move |project| absorb(project, content)),
        }
    }

    pub(in crate::app) fn paste(&mut self, text: String) {
        self.start_job("Reading the pasted rows", move |_| {
            let sheet = files::list::delimited::parse(&text.replace("\r\n", "\n"));
            move |app: &mut Self| match sheet {
                Ok(sheet) => {
                    app.dialog = Some(Dialog::Import(Box::new(Import::new(
                        "Pasted rows".into(),
                        sheet,
                    ))))
                }
                Err(fault) => app.desk.notices.error(format!("Pasted rows: {fault}")),
            }
        });
    }

    pub(in crate::app) fn take_file(
        &mut self,
        path: PathBuf,
        how: impl FnOnce(&mut Project, Content) -> Result<Vec<String>, Fault> + Send + 'static,
    ) {
        self.take(path.clone(), false, move |project| {
            how(
                project,
                files::read(&Source::new(&path, &Default::default()))
                    .map_err(|error| error.fault)?,
            )
        });
    }

    /// Changes a copy of the project, or a new one if `afresh`, in the background, and keeps it if all goes well.
    pub(in crate::app) fn take(
        &mut self,
        path: PathBuf,
        afresh: bool,
        change: impl FnOnce(&mut Project) -> Result<Vec<String>, Fault> + Send + 'static,
    ) {
        let afresh = afresh || !self.desk.is_open;
        let before = if afresh {
            Project::in_frame(Frame::default())
        } else {
            (*self.project()).clone()
        };
        self.start_job(format!("Reading {}", file_name(&path)), move |_| {
            let mut project = before.clone();
            let result = change(&mut project).map_err(|fault| fault.in_file(&path));
            // A first list would otherwise come out as one route of thirty hours.
            if before.clients.is_empty()
                && !project.clients.is_empty()
                && project.frame.is_metric()
                && project.fleet == Project::in_frame(project.frame).fleet
            {
                project.fleet[0].shift = working_day(&project);
            }
            if project.name.is_empty() {
                project.name = path
                    .file_stem()
                    .unwrap_or_default()
                    .to_string_lossy()
                    .into();
            }
            move |app: &mut Self| match result {
                Ok(warnings) => {
                    if afresh {
                        app.start_with(before.clone(), None);
                    }
                    app.desk.edit(|old| *old = project);
                    app.point_onwards(&before);
                    warnings.into_iter().for_each(|warning| {
                        app.desk
                            .notices
                            .warn(format!("{}: {warning}", file_name(&path)))
                    });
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
        if project
            .image
            .as_ref()
            .is_some_and(|image| !image.calibrated)
            && project.image != before.image
        {
            desk.view.step = Some(Step::Map);
            desk.tools.pick(
                if project.places().next().is_none() && project.streets.is_none() {
                    Tool::Measure
                } else {
                    Tool::Select
                },
            );
        } else if project.clients.len() > before.clients.len() {
            let lacks_places = project.depots.is_empty()
                || project
                    .clients
                    .iter()
                    .any(|client| client.position.is_none());
            desk.view.step = Some(if lacks_places {
                Step::Clients
            } else {
                Step::Fleet
            });
            desk.tools.pick(if project.depots.is_empty() {
                Tool::Depot
            } else {
                Tool::Select
            });
        } else if project.clients.is_empty() {
            desk.view.step = Some(Step::Clients);
        }
    }

    pub(in crate::app) fn start_with(&mut self, project: Project, path: Option<PathBuf>) {
        let has_plan = project.plan().is_some();
        self.desk.replace(project, path);
        self.desk
            .tools
            .pick(if has_plan { Tool::Adjust } else { Tool::Select });
        (self.workspace, self.panels) = (Workspace::Plan, Default::default());
    }

    pub(in crate::app) fn open_sample(&mut self, index: usize) {
        self.start_job("Opening the sample", move |_| {
            let project = (crate::samples::SAMPLES[index].load)();
            move |app: &mut Self| match project {
                Ok(project) => app.start_with(project, None),
                Err(fault) => app.desk.notices.error(fault),
            }
        });
    }

    pub(in crate::app) fn recover(&mut self, orphan: Orphan) {
        self.start_job("Recovering", move |progress| {
            let content = files::read(&Source::new(&orphan.file, progress));
            move |app: &mut Self| match content {
                Ok(Content::Project(project, _)) => {
                    app.start_with(*project, orphan.origin.clone());
                    app.desk.document.saved = None;
                    app.recovery
                        .iter_mut()
                        .for_each(|recovery| recovery.adopt(&orphan));
                }
                other => other
                    .err()
                    .into_iter()
                    .for_each(|error| app.desk.notices.error(error)),
            }
        });
    }
}
