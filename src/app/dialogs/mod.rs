//! Questions that must be answered before anything else.

mod help;
mod import;
mod manual;
mod path;
mod sheets;
mod waiting;

pub use import::Import;
pub use manual::Manual;
pub use sheets::Sheets;

use super::modal::{Answer, CANCEL, buttons, modal};
use super::{
    App, Sequel,
    purpose::Purpose,
    recovery::{Orphan, Recovery},
    widgets,
};
use crate::files::list::parse_pair;
use crate::words::{Label, label, msg};

pub enum Dialog {
    /// With what to do once it is settled.
    Unsaved(Sequel),
    UnsavedLesson(Sequel),
    /// For systems without a file dialog.
    Path(Purpose, String),
    Import(Box<Import>),
    Sheets(Box<Sheets>),
    Recover(Orphan),
    RecoverLesson(Orphan),
    /// Asks once more before the only copy of some work is deleted. With the dialog to go back to.
    Discard(Orphan, fn(Orphan) -> Dialog),
    /// The image's north-west and south-east corners, as typed.
    Corners([String; 2]),
    Online(super::online::Dialog),
    Manual(Manual),
    Shortcuts,
    About,
}

impl From<super::online::Dialog> for Dialog {
    fn from(dialog: super::online::Dialog) -> Self {
        Self::Online(dialog)
    }
}

impl App {
    pub(super) fn show_dialog(&mut self) {
        if let Some(job) = &self.job
            && waiting::show(
                &self.ctx,
                &job.title,
                job.began.elapsed(),
                job.task.progress.share(),
            )
        {
            self.job = None;
            self.to_open.clear();
        }
        let Some(mut dialog) = self.dialog.take() else {
            return;
        };
        match self.ask(&mut dialog) {
            Some(answer) => {
                self.settle(dialog, answer);
                self.ctx.request_repaint();
            }
            None => self.dialog = Some(dialog),
        }
    }

    fn ask(&self, dialog: &mut Dialog) -> Option<Answer> {
        let ctx = &self.ctx;
        match dialog {
            Dialog::Unsaved(_) => ask_to_save(
                ctx,
                label!("unsaved-title"),
                &self.desk.document.name(),
                self.recovery.as_ref(),
            ),
            Dialog::UnsavedLesson(_) => ask_to_save(
                ctx,
                label!("lesson-unsaved-title"),
                &self.classroom.draft.name(),
                self.lesson_recovery.as_ref(),
            ),
            Dialog::Path(purpose, text) => path::ask(ctx, purpose, text),
            Dialog::Import(import) => modal(ctx, import.title(), import.width(), |ui| {
                import.ui(ui, &self.project())
            }),
            Dialog::Sheets(sheets) => sheets.ask(ctx),
            Dialog::Recover(orphan) => ask_to_recover(ctx, orphan, label!("recover-new")),
            Dialog::RecoverLesson(orphan) => ask_to_recover(ctx, orphan, label!("lesson-recover")),
            Dialog::Discard(..) => ask_to_discard(ctx),
            Dialog::Corners(typed) => ask_for_corners(ctx, typed),
            Dialog::Online(dialog) => dialog.ask(ctx, &self.desk.online),
            Dialog::Manual(manual) => manual.ask(ctx),
            Dialog::Shortcuts => help::shortcuts(ctx),
            Dialog::About => help::about(ctx),
        }
    }

    fn settle(&mut self, dialog: Dialog, answer: Answer) {
        match (dialog, answer) {
            (Dialog::Sheets(sheets), _) => sheets.finish(self, answer),
            (_, Answer::Cancel) | (Dialog::Manual(_) | Dialog::Shortcuts | Dialog::About, _) => {}
            (Dialog::Unsaved(then), Answer::Yes) => self.save(Some(then)),
            (Dialog::UnsavedLesson(then), Answer::Yes) => self.save_lesson(Some(then)),
            (Dialog::Unsaved(then), Answer::Other) => {
                if let Some(recovery) = &mut self.recovery {
                    recovery.give_up_work();
                }
                then(self);
            }
            (Dialog::UnsavedLesson(then), Answer::Other) => {
                if let Some(recovery) = &mut self.lesson_recovery {
                    recovery.give_up_work();
                }
                then(self);
            }
            (Dialog::Path(purpose, text), _) => self.use_path(purpose, path::typed(&text)),
            (Dialog::Import(import), _) => import.finish(self, answer == Answer::Other),
            (Dialog::Recover(orphan), Answer::Yes) => {
                self.to_open.retain(|path| !orphan.supersedes(path));
                self.recover(orphan);
            }
            (Dialog::RecoverLesson(orphan), Answer::Yes) => {
                self.to_open.retain(|path| !orphan.supersedes(path));
                self.recover_lesson(orphan);
            }
            (Dialog::Recover(orphan), Answer::Other) => {
                self.dialog = Some(Dialog::Discard(orphan, Dialog::Recover))
            }
            (Dialog::RecoverLesson(orphan), Answer::Other) => {
                self.dialog = Some(Dialog::Discard(orphan, Dialog::RecoverLesson))
            }
            (Dialog::Discard(orphan, back), Answer::Yes) => self.dialog = Some(back(orphan)),
            (Dialog::Discard(orphan, _), Answer::Other) => orphan.discard(),
            (Dialog::Online(dialog), _) => dialog.settle(self, answer),
            (Dialog::Corners(typed), _) => self.pin_corners(&typed),
        }
    }

    fn pin_corners(&mut self, typed: &[String; 2]) {
        let [Some(north_west), Some(south_east)] = typed.each_ref().map(|text| parse_pair(text))
        else {
            return;
        };
        let mut project = (*self.project()).clone();
        let desk = &mut self.desk;
        match crate::planning::pin_corners(&mut project, north_west, south_east) {
            Ok(()) => desk.edit(|old| *old = project),
            Err(fault) => desk
                .notices
                .error(msg!("corners-failed", cause = fault.to_string())),
        }
        desk.view.camera.refit();
    }
}

fn ask_to_save(
    ctx: &egui::Context,
    title: Label,
    name: &str,
    recovery: Option<&Recovery>,
) -> Option<Answer> {
    modal(ctx, title, 400.0, |ui| {
        ui.label(msg!("unsaved-text", name = name));
        if recovery.is_some_and(Recovery::is_adopted) {
            widgets::hint(ui, label!("unsaved-recovered"));
        }
        let others = [CANCEL, (Answer::Other, label!("unsaved-dont"))];
        buttons(ui, label!("command-save"), None, &others)
    })
}

/// `unnamed` describes work that never had a file.
fn ask_to_recover(ctx: &egui::Context, orphan: &Orphan, unnamed: Label) -> Option<Answer> {
    modal(ctx, label!("recover-title"), 420.0, |ui| {
        ui.label(match &orphan.origin {
            Some(path) => msg!("recover-changes", path = path.as_path()),
            None => unnamed.into(),
        });
        let others = [
            (Answer::Cancel, label!("recover-later")),
            (Answer::Other, label!("recover-discard")),
        ];
        buttons(ui, label!("recover-recover"), None, &others)
    })
}

fn ask_to_discard(ctx: &egui::Context) -> Option<Answer> {
    modal(ctx, label!("discard-title"), 420.0, |ui| {
        ui.label(label!("discard-text"));
        let others = [(Answer::Other, label!("discard-delete"))];
        buttons(ui, label!("discard-keep"), None, &others)
    })
}

fn ask_for_corners(ctx: &egui::Context, typed: &mut [String; 2]) -> Option<Answer> {
    modal(ctx, label!("corners-title"), 400.0, |ui| {
        widgets::hint(ui, label!("corners-hint"));
        let labels = [label!("corners-top-left"), label!("corners-bottom-right")];
        for (label, text) in labels.into_iter().zip(typed.iter_mut()) {
            widgets::row(ui, label, |ui| {
                widgets::text(ui, text, label!("corners-example"))
            });
        }
        let is_incomplete = typed.iter().any(|text| parse_pair(text).is_none());
        let obstacle = is_incomplete.then_some(label!("corners-need-both"));
        buttons(ui, label!("align-place"), obstacle, &[CANCEL])
    })
}
