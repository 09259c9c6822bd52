//! The window. It knows methods only through their registry, and does nothing slow on the drawing thread.

mod analysis;
#[cfg(feature = "internals")]
pub mod bench;
mod camera;
mod canvas;
mod classroom;
mod command;
mod desk;
mod dialogs;
mod dispatch;
mod document;
mod filing;
mod heat;
mod icons;
mod jobs;
mod map;
mod method_form;
mod notices;
mod optimiser;
mod panels;
mod recovery;
#[cfg(test)]
mod tests;
mod texts;
mod theme;
mod tools;
mod widgets;
mod worker;

use classroom::Classroom;
use command::Command;
use desk::Desk;
use dialogs::Dialog;
use jobs::Task;
use recovery::Recovery;
use std::{collections::VecDeque, path::PathBuf, sync::Arc};

const NAME: &str = "Malote";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Workspace {
    #[default]
    Plan,
    Classroom,
}

/// What is left to do on the drawing thread once a job is done.
type Sequel = Box<dyn FnOnce(&mut App) + Send>;

/// Slow work that the user is waiting for.
struct Job {
    title: String,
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
    /// False once the system has shown that it has no file dialog.
    has_file_dialog: bool,
    may_close: bool,
    title: String,
}

pub fn open_window(files: Vec<PathBuf>) -> Result<(), String> {
    let hint = "to plan without a window, use `malote solve FILE` (see `malote --help`)";
    let needs_display = cfg!(all(unix, not(target_os = "macos")));
    if needs_display
        && ["DISPLAY", "WAYLAND_DISPLAY"]
            .iter()
            .all(|name| std::env::var_os(name).is_none_or(|value| value.is_empty()))
    {
        return Err(format!("there is no display to open a window on; {hint}"));
    }
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../assets/malote.png"))
        .unwrap_or_default();
    let viewport = egui::ViewportBuilder::default()
        .with_app_id("malote")
        .with_inner_size([1400.0, 880.0])
        .with_min_inner_size([900.0, 560.0])
        .with_icon(icon);
    let create = |creation: &eframe::CreationContext| {
        let mut app = App::new(
            &creation.egui_ctx,
            eframe::storage_dir("malote").map(|folder| folder.join("recovery")),
        );
        app.recent = creation
            .storage
            .and_then(|storage| eframe::get_value(storage, "recent"))
            .unwrap_or_default();
        app.open(files);
        Ok(Box::new(app) as Box<dyn eframe::App>)
    };
    let options = eframe::NativeOptions {
        viewport,
        ..Default::default()
    };
    eframe::run_native(NAME, options, Box::new(create))
        .map_err(|error| format!("the window could not be opened ({error}); {hint}"))
}

impl App {
    fn new(ctx: &egui::Context, recovery_folder: Option<PathBuf>) -> Self {
        theme::install(ctx);
        let recovery = recovery_folder.map(Recovery::new);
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
            recovery,
            has_file_dialog: true,
            may_close: false,
            title: String::new(),
        }
    }

    fn show(&mut self, ui: &mut egui::Ui) {
        self.take_input();
        self.finish_job();
        self.desk.refresh(self.job.is_none());
        self.top_bar(ui);
        self.status_bar(ui);
        match self.workspace {
            Workspace::Classroom => self.classroom.ui(ui, &mut self.desk),
            Workspace::Plan if self.desk.is_open => self.panels.ui(ui, &mut self.desk),
            Workspace::Plan => self.welcome(ui),
        }
        self.show_dialog();
        self.desk.notices.ui(&self.ctx);
        for command in std::mem::take(&mut self.desk.commands) {
            self.run(command);
            self.ctx.request_repaint();
        }
        self.open_next();
        self.desk.refresh(self.job.is_none());
        self.autosave();
        self.update_title();
    }

    fn take_input(&mut self) {
        let ctx = self.ctx.clone();
        if ctx.input(|input| input.viewport().close_requested())
            && !self.may_close
            && self.desk.document.is_dirty()
        {
            ctx.send_viewport_cmd(egui::ViewportCommand::CancelClose);
            self.run(Command::Quit);
        }
        self.open(ctx.input(|input| {
            input
                .raw
                .dropped_files
                .iter()
                .map(|file| file.path().to_owned())
                .collect()
        }));
        if self.dialog.is_some() || self.job.is_some() {
            return;
        }
        let is_typing = ctx.text_edit_focused();
        self.desk.commands.extend(Command::pressed(
            &ctx,
            is_typing || egui::Popup::is_any_open(&ctx),
        ));
        let pasted = ctx.input(|input| {
            input.events.iter().find_map(|event| {
                if let egui::Event::Paste(text) = event {
                    Some(text.clone())
                } else {
                    None
                }
            })
        });
        if let Some(text) = pasted.filter(|_| !is_typing && self.workspace == Workspace::Plan) {
            self.paste(text);
        }
    }

    /// Runs `work` off the drawing thread, with progress and a way to cancel, and then what it returns.
    fn start_job<S>(
        &mut self,
        title: impl Into<String>,
        work: impl FnOnce(&crate::progress::Progress) -> S + Send + 'static,
    ) where
        S: FnOnce(&mut Self) + Send + 'static,
    {
        self.job = Some(Job {
            title: title.into(),
            task: Task::spawn(&self.ctx, |progress| Box::new(work(progress)) as Sequel),
        });
    }

    fn finish_job(&mut self) {
        let Some(result) = self.job.as_ref().and_then(|job| job.task.poll()) else {
            return;
        };
        let title = self.job.take().map(|job| job.title).unwrap_or_default();
        match result {
            Ok(sequel) => sequel(self),
            Err(panic) => self.desk.notices.error(format!("{title} failed: {panic}")),
        }
    }

    fn autosave(&mut self) {
        if let Some(error) = self
            .recovery
            .as_mut()
            .and_then(|recovery| recovery.keep_up(&self.ctx, &self.desk.document))
        {
            self.desk.notices.warn(format!("Autosave failed: {error}"));
        }
    }

    fn update_title(&mut self) {
        let document = &self.desk.document;
        let title = if self.desk.is_open {
            format!(
                "{}{} – {NAME}",
                document.name(),
                if document.is_dirty() { " •" } else { "" }
            )
        } else {
            NAME.into()
        };
        if title != self.title {
            self.ctx
                .send_viewport_cmd(egui::ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }

    fn project(&self) -> Arc<crate::model::Project> {
        self.desk.project()
    }
}

impl eframe::App for App {
    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn save(&mut self, storage: &mut dyn eframe::Storage) {
        eframe::set_value(storage, "recent", &self.recent);
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        if self.may_close || !self.desk.document.is_dirty() {
            self.recovery.take().into_iter().for_each(Recovery::discard);
        }
    }
}
