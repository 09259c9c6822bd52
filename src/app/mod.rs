//! The window. It knows methods only through their registry, and does nothing slow on the drawing thread.

mod address_action;
mod addresses;
mod analysis;
#[cfg(feature = "internals")]
pub mod bench;
mod by_client;
mod camera;
mod canvas;
mod classroom;
mod command;
mod commands;
mod desk;
mod desktop;
mod dialogs;
mod dispatch;
mod document;
mod filing;
mod handout;
mod heat;
mod icons;
mod jobs;
mod languages;
mod map;
mod method_form;
mod modal;
mod morning;
mod not_delivered;
mod notices;
mod online;
mod online_action;
mod optimiser;
mod panels;
mod pins;
mod presenter;
mod purpose;
mod readiness;
mod recovery;
mod scene;
mod selection;
mod settings;
mod studies;
mod teaching;
#[cfg(test)]
mod tests;
mod texts;
mod theme;
mod tool;
mod tools;
mod view;
mod viewer;
mod widgets;
mod worker;

use crate::words::{Message, Preferences, msg, tr};
use crate::{model::Project, progress::Progress};
use classroom::Classroom;
use command::Command;
use desk::Desk;
use dialogs::Dialog;
use egui::{Event, ViewportCommand};
use jobs::Task;
use recovery::Recovery;
use std::{collections::VecDeque, path::PathBuf, sync::Arc, time::Instant};
use view::Workspace;

const NAME: &str = "Malote";

/// What is left to do on the drawing thread once a job is done.
type Sequel = Box<dyn FnOnce(&mut App) + Send>;

/// Slow work that the user is waiting for.
struct Job {
    title: Message,
    began: Instant,
    task: Task<Sequel>,
}

struct App {
    ctx: egui::Context,
    workspace: Workspace,
    desk: Desk,
    panels: panels::Panels,
    classroom: Classroom,
    dialog: Option<Dialog>,
    job: Option<Job>,
    /// Files still to be opened, one after another.
    to_open: VecDeque<PathBuf>,
    recent: Vec<PathBuf>,
    recovery: Option<Recovery>,
    lesson_recovery: Option<Recovery>,
    /// A lesson that a crash left behind, until it has been offered.
    lost_lesson: Option<recovery::Orphan>,
    file_dialog: rfd::AsyncFileDialog,
    /// False once the system has shown that it has no file dialog.
    has_file_dialog: bool,
    /// Opens a file in the system's own program for it.
    viewer: fn(&std::path::Path) -> std::io::Result<()>,
    may_close: bool,
    title: String,
}

pub fn open_window(files: Vec<PathBuf>, asked: Preferences) -> Result<(), String> {
    if !desktop::has_display() {
        return Err(tr!("window-no-display"));
    }
    let create = |creation: &eframe::CreationContext| {
        languages::restore(&creation.egui_ctx, creation.storage, asked);
        let mut app = App::new(
            &creation.egui_ctx,
            eframe::storage_dir(desktop::APP_ID).map(|folder| folder.join("recovery")),
        );
        app.recent = creation
            .storage
            .and_then(|storage| eframe::get_value(storage, "recent"))
            .unwrap_or_default();
        app.file_dialog = desktop::file_dialog(creation);
        desktop::fit_screen(creation);
        app.load_settings();
        app.open(files);
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    eframe::run_native(NAME, desktop::window_options(), Box::new(create))
        .map_err(|error| tr!("window-failed", cause = error.to_string()))
        .inspect_err(|failure| desktop::show_failure(NAME, failure))
}

impl App {
    fn new(ctx: &egui::Context, recovery_folder: Option<PathBuf>) -> Self {
        theme::install(ctx);
        let lesson_recovery = recovery_folder
            .as_ref()
            .map(|folder| Recovery::new::<classroom::Draft>(folder.join("lessons")));
        let recovery = recovery_folder.map(Recovery::new::<document::Document>);
        Self {
            ctx: ctx.clone(),
            workspace: Workspace::Plan,
            desk: Desk::new(ctx),
            panels: panels::Panels::default(),
            classroom: Classroom::default(),
            dialog: recovery
                .as_ref()
                .and_then(Recovery::orphan)
                .map(Dialog::Recover),
            job: None,
            to_open: VecDeque::new(),
            recent: Vec::new(),
            lost_lesson: lesson_recovery.as_ref().and_then(Recovery::orphan),
            lesson_recovery,
            recovery,
            file_dialog: rfd::AsyncFileDialog::new(),
            has_file_dialog: true,
            viewer: viewer::show,
            may_close: false,
            title: String::new(),
        }
    }

    fn show(&mut self, ui: &mut egui::Ui) {
        self.take_input();
        self.finish_job();
        self.desk.refresh(self.job.is_none());
        self.show_workspace(ui);
        self.show_dialog();
        self.desk.notices.ui(&self.ctx);
        for request in self.desk.commands.take() {
            self.carry_out(request);
            self.ctx.request_repaint();
        }
        if self.dialog.is_none() && self.job.is_none() {
            self.dialog = self.lost_lesson.take().map(Dialog::RecoverLesson);
        }
        self.open_in_classroom();
        self.open_next();
        self.desk.refresh(self.job.is_none());
        self.autosave();
        self.update_title();
    }

    fn show_workspace(&mut self, ui: &mut egui::Ui) {
        if self.workspace == Workspace::Classroom {
            self.ready_classroom_menus();
            // A projector's few lines all go to the lesson.
            if !self.classroom.is_projected() {
                panels::top_bar::ui(
                    ui,
                    self.workspace,
                    &self.recent,
                    None,
                    &mut self.desk.commands,
                );
            }
            return self.teach(ui);
        }
        let desk = &mut self.desk;
        let is_planning = desk.is_open;
        let optimiser = is_planning.then_some(&mut desk.optimiser);
        panels::top_bar::ui(
            ui,
            self.workspace,
            &self.recent,
            optimiser,
            &mut desk.commands,
        );
        if is_planning {
            let scene = desk.scene();
            let run = desk.optimiser.running.as_ref();
            let scoring = desk.analysis.progress();
            panels::status::ui(ui, &desk.tools, scene.project.frame, run, scoring);
            self.panels.ui(
                ui,
                &scene,
                &desk.optimiser,
                &mut desk.view,
                &mut desk.tools,
                &mut desk.commands,
            );
        } else {
            panels::welcome::ui(ui, &self.recent, &mut desk.commands);
        }
    }

    fn take_input(&mut self) {
        let ctx = self.ctx.clone();
        let is_closing = ctx.input(|input| input.viewport().close_requested());
        let is_dirty = self.desk.document.is_dirty() || self.classroom.draft.is_dirty();
        if is_closing && !self.may_close && is_dirty {
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.run(Command::Quit);
        }
        let dropped = ctx.input(|input| input.raw.dropped_files.clone());
        self.open(dropped.iter().map(|file| file.path().to_owned()).collect());
        if self.dialog.is_some() || self.job.is_some() {
            return;
        }
        let is_typing = ctx.text_edit_focused();
        let keys_are_taken = is_typing || egui::Popup::is_any_open(&ctx);
        for command in Command::pressed(&ctx, keys_are_taken, self.workspace) {
            self.desk.commands.push(command);
        }
        if !is_typing
            && self.workspace == Workspace::Plan
            && let Some(text) = ctx.input(pasted)
        {
            self.paste(text);
        }
    }

    /// Runs `work` off the drawing thread, with progress and a way to cancel, and then what it returns.
    fn start_job<S>(
        &mut self,
        title: impl Into<Message>,
        work: impl FnOnce(&Progress) -> S + Send + 'static,
    ) where
        S: FnOnce(&mut Self) + Send + 'static,
    {
        self.job = Some(Job {
            title: title.into(),
            began: Instant::now(),
            task: Task::spawn(&self.ctx, |progress| Box::new(work(progress)) as Sequel),
        });
    }

    fn finish_job(&mut self) {
        let Some(job) = self.job.take() else { return };
        match job.task.poll() {
            None => self.job = Some(job),
            Some(Ok(sequel)) => sequel(self),
            Some(Err(cause)) => {
                self.desk
                    .notices
                    .error(msg!("job-failed", job = job.title, cause = cause))
            }
        }
    }

    fn autosave(&mut self) {
        if let Some(recovery) = &mut self.lesson_recovery
            && let Some(cause) = recovery.keep_up(&self.ctx, &self.classroom.draft)
        {
            self.desk
                .notices
                .warn(msg!("autosave-failed", cause = cause));
        }
        if let Some(recovery) = &mut self.recovery
            && let Some(cause) = recovery.keep_up(&self.ctx, &self.desk.document)
        {
            self.desk
                .notices
                .warn(msg!("autosave-failed", cause = cause));
        }
    }

    fn update_title(&mut self) {
        let document = &self.desk.document;
        let titled = |name: String, is_dirty: bool| {
            let mark = if is_dirty { " •" } else { "" };
            format!("{name}{mark} – {NAME}")
        };
        let title = if self.workspace == Workspace::Classroom {
            titled(self.classroom.draft.name(), self.classroom.draft.is_dirty())
        } else if self.desk.is_open {
            titled(document.name(), document.is_dirty())
        } else {
            NAME.into()
        };
        if title != self.title {
            self.ctx
                .send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }

    fn project(&self) -> Arc<Project> {
        self.desk.project()
    }
}

fn pasted(input: &egui::InputState) -> Option<String> {
    input.events.iter().find_map(|event| match event {
        Event::Paste(text) => Some(text.clone()),
        _ => None,
    })
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, "recent", &self.recent);
        languages::save(&self.ctx, storage);
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        let is_settled = self.may_close || !self.desk.document.is_dirty();
        if is_settled && let Some(recovery) = self.recovery.take() {
            recovery.discard();
        }
        let is_settled = self.may_close || !self.classroom.draft.is_dirty();
        if is_settled && let Some(recovery) = self.lesson_recovery.take() {
            recovery.discard();
        }
    }
}
