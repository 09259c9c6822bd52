//! Questions that must be answered before anything else.

mod import;

pub use import::Import;

use super::{
    App, Sequel, command::SHORTCUTS, filing::Purpose, recovery::Orphan, theme::colours, widgets,
};
use crate::files::list::parse_pair;
use egui::{Align, Layout, Ui};
use std::{path::PathBuf, time::Duration};

/// A job that ends sooner than this is not worth a box.
const PATIENCE: f64 = 0.25;

pub enum Dialog {
    /// With what to do once it is settled.
    Unsaved(Sequel),
    /// For systems without a file dialog.
    Path(Purpose, String),
    Import(Box<Import>),
    Recover(Orphan),
    /// The image's north-west and south-east corners, as typed.
    Corners([String; 2]),
    Shortcuts,
    About,
}

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Yes,
    Other,
    Cancel,
}

/// The buttons along the bottom. Enter means the first, unless there is an `obstacle` to it.
fn buttons(
    ui: &mut Ui,
    yes: &str,
    obstacle: Option<&str>,
    others: &[(Answer, &str)],
) -> Option<Answer> {
    ui.add_space(12.0);
    let size = egui::vec2(ui.available_width(), super::theme::CONTROL_HEIGHT);
    let row = ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), |ui| {
        let agreed = widgets::unless(ui, obstacle, |ui| widgets::primary(ui, "", yes)).clicked();
        let clicked = others
            .iter()
            .filter(|(_, text)| ui.button(*text).clicked())
            .last()
            .map(|other| other.0);
        let entered = obstacle.is_none() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        clicked.or((agreed || entered).then_some(Answer::Yes))
    });
    row.inner
}

const CANCEL: (Answer, &str) = (Answer::Cancel, "Cancel");

fn modal<T>(
    ctx: &egui::Context,
    name: &str,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> T,
) -> (T, bool) {
    let frame = egui::Frame::window(&ctx.global_style());
    let shown = egui::Modal::new(egui::Id::unique(name))
        .frame(frame)
        .show(ctx, |ui| {
            ui.set_width(width.min(ctx.content_rect().width() - 70.0));
            ui.heading(name);
            ui.add_space(4.0);
            contents(ui)
        });
    let escaped = !shown.any_popup_open
        && ctx.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Escape));
    (shown.inner, escaped)
}

impl App {
    pub(super) fn show_dialog(&mut self) {
        self.show_job();
        let Some(mut dialog) = self.dialog.take() else {
            return;
        };
        let (title, width) = match &dialog {
            Dialog::Unsaved(_) => ("Save your changes?", 400.0),
            Dialog::Path(purpose, _) => (
                if purpose.ending().is_some() {
                    "Save a file"
                } else {
                    "Open a file"
                },
                520.0,
            ),
            Dialog::Import(_) => ("Check the columns", 980.0),
            Dialog::Recover(_) => ("Recover unsaved work?", 420.0),
            Dialog::Corners(_) => ("Where are the image's corners?", 400.0),
            Dialog::Shortcuts => ("Keyboard shortcuts", 620.0),
            Dialog::About => (concat!("Malote ", env!("CARGO_PKG_VERSION")), 400.0),
        };
        let (answer, escaped) = modal(&self.ctx.clone(), title, width, |ui| {
            self.ask(ui, &mut dialog)
        });
        match (answer.or(escaped.then_some(Answer::Cancel)), dialog) {
            (None, dialog) => return self.dialog = Some(dialog),
            (Some(Answer::Yes), Dialog::Unsaved(then)) => self.save(Some(then)),
            (Some(Answer::Other), Dialog::Unsaved(then)) => then(self),
            (Some(Answer::Yes), Dialog::Path(purpose, text)) => {
                self.use_path(purpose, typed_path(&text))
            }
            (Some(answer @ (Answer::Yes | Answer::Other)), Dialog::Import(import)) => {
                import.finish(self, answer == Answer::Other)
            }
            (Some(Answer::Yes), Dialog::Recover(orphan)) => self.recover(orphan),
            (Some(Answer::Other), Dialog::Recover(orphan)) => orphan.discard(),
            (Some(Answer::Yes), Dialog::Corners(typed)) => self.pin_corners(&typed),
            _ => {}
        }
        self.ctx.request_repaint();
    }

    fn ask(&mut self, ui: &mut Ui, dialog: &mut Dialog) -> Option<Answer> {
        match dialog {
            Dialog::Unsaved(_) => {
                ui.label(format!(
                    "{} has changes that are not saved.",
                    self.desk.document.name()
                ));
                buttons(ui, "Save", None, &[CANCEL, (Answer::Other, "Don't save")])
            }
            Dialog::Path(purpose, text) => ask_path(ui, purpose, text),
            Dialog::Import(import) => import.ui(ui, &self.project()),
            Dialog::Recover(orphan) => {
                let name = orphan
                    .origin
                    .as_ref()
                    .map_or("a new project".into(), |path| path.display().to_string());
                ui.label(format!(
                    "Malote closed without saving the changes to {name}. They were kept."
                ));
                buttons(
                    ui,
                    "Recover",
                    None,
                    &[(Answer::Cancel, "Later"), (Answer::Other, "Discard")],
                )
            }
            Dialog::Corners(typed) => {
                widgets::hint(
                    ui,
                    "Give latitude and longitude, such as 45.8357, 15.9645. North must be up.",
                );
                for (label, text) in ["Top left", "Bottom right"]
                    .into_iter()
                    .zip(typed.iter_mut())
                {
                    widgets::row(ui, label, |ui| {
                        widgets::text(ui, text, "latitude, longitude")
                    });
                }
                buttons(
                    ui,
                    "Place the image",
                    typed
                        .iter()
                        .any(|text| parse_pair(text).is_none())
                        .then_some("Type both corners"),
                    &[CANCEL],
                )
            }
            Dialog::Shortcuts => {
                shortcuts(ui);
                buttons(ui, "Close", None, &[])
            }
            Dialog::About => {
                ui.label("A route planner for dispatchers and classrooms. It works offline, and is free under the MIT licence.");
                widgets::hint(
                    ui,
                    "The samples are invented. Type: Inter (SIL Open Font Licence). Icons: Phosphor (MIT). Street extracts are © OpenStreetMap contributors.",
                );
                buttons(ui, "Close", None, &[])
            }
        }
    }

    fn pin_corners(&mut self, typed: &[String; 2]) {
        let [Some(north_west), Some(south_east)] = typed.each_ref().map(|text| parse_pair(text))
        else {
            return;
        };
        let mut project = (*self.project()).clone();
        match crate::planning::pin_corners(&mut project, north_west, south_east) {
            Ok(()) => self.desk.edit(|old| *old = project),
            Err(fault) => self
                .desk
                .notices
                .error(format!("The image was not placed: {fault}.")),
        }
        self.desk.view.camera.refit();
    }

    /// Keeps the project from being edited under a job, and shows its progress once it has taken a while.
    fn show_job(&mut self) {
        let (ctx, id) = (&self.ctx, egui::Id::unique("job began"));
        let Some(job) = &self.job else {
            return ctx.data_mut(|data| data.remove::<f64>(id));
        };
        let now = ctx.input(|input| input.time);
        ctx.request_repaint_after(Duration::from_millis(80));
        if now - ctx.data_mut(|data| *data.get_temp_mut_or(id, now)) < PATIENCE {
            egui::Modal::new(id)
                .frame(egui::Frame::NONE)
                .backdrop_color(egui::Color32::TRANSPARENT)
                .show(ctx, |_| ());
            return;
        }
        let (cancelled, escaped) = modal(ctx, &job.title, 380.0, |ui| {
            let share = job.task.progress.share();
            if share > 0.0 {
                ui.add(
                    egui::ProgressBar::new(share)
                        .desired_height(6.0)
                        .fill(colours(ui).accent),
                )
            } else {
                ui.spinner()
            };
            ui.add_space(6.0);
            ui.button("Cancel").clicked()
        });
        if cancelled || escaped {
            self.job = None;
            self.to_open.clear();
        }
    }
}

fn typed_path(text: &str) -> PathBuf {
    let text = text.trim().trim_matches('"');
    text.strip_prefix("~/")
        .zip(std::env::home_dir())
        .map_or_else(|| text.into(), |(rest, home)| home.join(rest))
}

fn ask_path(ui: &mut Ui, purpose: &Purpose, text: &mut String) -> Option<Answer> {
    widgets::hint(
        ui,
        if purpose.ending().is_some() {
            "Type where to save it."
        } else {
            "Type the file's path, or drop the file on the window."
        },
    );
    let field = widgets::row(ui, "Path", |ui| widgets::text(ui, text, ""));
    if ui.memory(|memory| memory.focused().is_none()) && !field.lost_focus() {
        field.request_focus();
    }
    let (typed, writes) = (typed_path(text), purpose.ending().is_some());
    let exists = purpose.complete(typed.clone()).is_file();
    let obstacle = if text.trim().is_empty() || typed.is_dir() {
        Some("Type a file's name")
    } else {
        (!writes && !exists).then_some("There is no such file")
    };
    if writes && exists {
        widgets::callout(
            ui,
            colours(ui).warning,
            "A file of that name exists, and will be replaced.",
        );
    }
    buttons(
        ui,
        if !writes {
            "Open"
        } else if exists {
            "Replace"
        } else {
            "Save"
        },
        obstacle,
        &[CANCEL],
    )
}

fn shortcuts(ui: &mut Ui) {
    let first_keys = SHORTCUTS
        .iter()
        .enumerate()
        .filter(|(at, entry)| SHORTCUTS[..*at].iter().all(|earlier| earlier.0 != entry.0));
    let mut entries: Vec<_> = first_keys
        .map(|(_, entry)| (entry.0.look().1, entry.0.keys(ui.ctx()).unwrap_or_default()))
        .collect();

    entries.extend(
        [
            ("Pan", "Drag the map"),
            ("Zoom", "Scroll"),
            ("Select in a box", "Shift+drag"),
        ]
        .map(|(what, how)| (what, how.to_owned())),
    );
    ui.spacing_mut().item_spacing.x = 32.0;
    ui.columns(2, |columns| {
        for (ui, entries) in columns
            .iter_mut()
            .zip(entries.chunks(entries.len().div_ceil(2)))
        {
            entries
                .iter()
                .for_each(|(what, how)| widgets::fact(ui, what.trim_end_matches('…'), how));
        }
    });
    ui.spacing_mut().item_spacing.x = 6.0;
}
