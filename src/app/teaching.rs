//! What the application does for the classroom: its commands, and its lesson's file.

use super::{App, Sequel, command::Command, dialogs::Dialog, recovery::Orphan, view::Workspace};
use super::{
    classroom::{Request, remote},
    presenter::Move,
};
use super::{filing::file_name, purpose::Purpose};
use crate::files::{self, Fault, Source};
use crate::lessons::{Points, file};
use crate::model::{Frame, Project};
use crate::planning;
use crate::progress::Progress;
use crate::words::{Message, label, msg};
use std::path::{Path, PathBuf};

const ZOOM_STEP: f64 = 1.5;

impl App {
    pub(super) fn teach(&mut self, ui: &mut egui::Ui) {
        self.classroom
            .ui(ui, self.desk.scenario(), &mut self.desk.commands);
        for request in std::mem::take(&mut self.classroom.requests) {
            match request {
                Request::BuiltIn(index) => {
                    self.when_lesson_saved(move |app| app.classroom.open_built_in(index))
                }
                Request::New => self.run(Command::New),
                Request::Open => self.run(Command::Open),
                Request::Save => self.run(Command::Save),
                Request::Export(export) => self.ask_for_path(Purpose::FromClassroom(export)),
            }
            self.ctx.request_repaint();
        }
    }

    /// Carries out the commands that mean something else in the classroom. Returns whether `command` was one.
    pub(super) fn run_in_classroom(&mut self, command: Command) -> bool {
        let ctx = &self.ctx;
        let classroom = &mut self.classroom;
        match command {
            Command::New => self.when_lesson_saved(|app| app.classroom.start_writing()),
            Command::Save => self.save_lesson(None),
            Command::SaveAs => self.ask_for_path(Purpose::SaveLesson(None)),
            Command::Undo => classroom.draft.undo(),
            Command::Redo => classroom.draft.redo(),
            Command::Pause | Command::Optimise(_) => classroom.make(Move::PlayOrPause, ctx),
            Command::Step => classroom.make(Move::Forward, ctx),
            Command::Stop => classroom.make(Move::Stop, ctx),
            Command::Present(step) if remote::is_pressed(ctx) => {
                classroom.make_by_remote(step, ctx)
            }
            Command::Present(step) => classroom.make(step, ctx),
            Command::Fit => classroom.camera().refit(),
            Command::ZoomIn => classroom.camera().zoom(ZOOM_STEP),
            Command::ZoomOut => classroom.camera().zoom(1.0 / ZOOM_STEP),
            Command::Escape => classroom.escape(ctx),
            // These would change the plan unseen.
            Command::Delete | Command::SelectAll | Command::Tool(_) => {}
            _ => return false,
        }
        true
    }

    /// In the classroom, the menus save and undo the lesson.
    pub(super) fn ready_classroom_menus(&mut self) {
        let readiness = &mut self.desk.commands.readiness;
        readiness.is_open = true;
        readiness.can_undo = self.classroom.draft.can_undo();
        readiness.can_redo = self.classroom.draft.can_redo();
    }

    /// Does `then` at once if none of the lesson would be lost, and otherwise asks first.
    pub(super) fn when_lesson_saved(&mut self, then: impl FnOnce(&mut Self) + Send + 'static) {
        if self.classroom.draft.is_dirty() {
            self.dialog = Some(Dialog::UnsavedLesson(Box::new(then)));
        } else {
            then(self);
        }
    }

    pub(super) fn save_lesson(&mut self, then: Option<Sequel>) {
        match self.classroom.draft.path.clone() {
            Some(path) => self.save_lesson_to(path, then),
            None => self.ask_for_path(Purpose::SaveLesson(then)),
        }
    }

    pub(super) fn save_lesson_to(&mut self, path: PathBuf, then: Option<Sequel>) {
        let lesson = self.classroom.draft.lesson().clone();
        self.start_job(msg!("filing-saving", file = file_name(&path)), move |_| {
            let result = file::save(&lesson, &path);
            move |app: &mut Self| {
                match result {
                    Ok(None) => app
                        .desk
                        .notices
                        .tell(msg!("filing-saved", file = file_name(&path))),
                    Ok(Some(warning)) => app.desk.notices.warn(warning),
                    Err(error) => return app.desk.notices.error(error),
                }
                app.remember(&path);
                app.classroom.draft.mark_saved(lesson, path);
                if let Some(then) = then {
                    then(app);
                }
            }
        });
    }

    /// A lesson always opens in the classroom, and so does any other file that is opened there.
    pub(super) fn open_in_classroom(&mut self) {
        if self.job.is_some() || self.dialog.is_some() {
            return;
        }
        let is_lesson = |path: &Path| files::ending(path) == file::ENDING;
        let is_here = self.workspace == Workspace::Classroom;
        let Some(path) = self.to_open.pop_front_if(|path| is_here || is_lesson(path)) else {
            return;
        };
        let title = msg!("filing-reading", file = file_name(&path));
        let path = std::path::absolute(&path).unwrap_or(path);
        if is_lesson(&path) {
            self.open_lesson(title, path);
        } else {
            self.open_points(title, path);
        }
    }

    fn open_lesson(&mut self, title: Message, path: PathBuf) {
        self.start_job(title, move |_| {
            let lesson = file::read(&path);
            move |app: &mut Self| match lesson {
                Ok(lesson) => app.when_lesson_saved(move |app| {
                    app.remember(&path);
                    app.workspace = Workspace::Classroom;
                    app.classroom.open(lesson, Some(path));
                }),
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    fn open_points(&mut self, title: Message, path: PathBuf) {
        self.start_job(title, move |progress| {
            let read = read_points(&path, progress).map_err(|fault| fault.in_file(&path));
            move |app: &mut Self| match read {
                Ok((points, warnings)) => {
                    app.classroom.pose(points);
                    for warning in warnings {
                        app.desk.notices.warn(warning);
                    }
                }
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    pub(super) fn recover_lesson(&mut self, orphan: Orphan) {
        self.start_job(label!("filing-recovering"), move |_| {
            let lesson = file::read(&orphan.file);
            move |app: &mut Self| match lesson {
                Ok(lesson) => {
                    app.workspace = Workspace::Classroom;
                    app.classroom.open(lesson, orphan.origin.clone());
                    app.classroom.draft.mark_unsaved();
                    if let Some(recovery) = &mut app.lesson_recovery {
                        recovery.adopt(&orphan);
                    }
                }
                Err(error) => app.desk.notices.error(error),
            }
        });
    }
}

/// A list's columns are guessed, and without a depot its first row becomes one.
fn read_points(path: &Path, progress: &Progress) -> Result<(Points, Vec<String>), Fault> {
    let content = files::read(&Source::new(path, progress)).map_err(|error| error.fault)?;
    let mut project = Project::in_frame(Frame::default());
    let warnings = planning::absorb(&mut project, content)?;
    planning::start_at_first_row(&mut project);
    if project
        .clients
        .iter()
        .all(|client| client.position.is_none())
    {
        return Err(Fault::new(msg!("classroom-no-points")));
    }
    let points = Points::of_project(project).map_err(Fault::new)?;
    Ok((points, warnings.iter().map(ToString::to_string).collect()))
}
