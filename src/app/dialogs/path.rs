//! Asks for a path where the system has no file dialog.

use crate::app::modal::{Answer, CANCEL, buttons, modal};
use crate::app::{desktop, purpose::Purpose, theme::colours, widgets};
use crate::words::{Label, label};
use egui::Ui;
use std::path::PathBuf;

/// Without the quotes that copying a path adds, and with `~` spelt out.
pub fn typed(text: &str) -> PathBuf {
    let text = text.trim().trim_matches('"');
    match (text.strip_prefix("~/"), std::env::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => text.into(),
    }
}

pub fn ask(ctx: &egui::Context, purpose: &Purpose, text: &mut String) -> Option<Answer> {
    if purpose.ending().is_some() {
        modal(ctx, label!("path-save-title"), 520.0, |ui| {
            to_write(ui, purpose, text)
        })
    } else {
        modal(ctx, label!("path-open-title"), 520.0, |ui| {
            to_read(ui, text)
        })
    }
}

/// Returns why the text names no file, if it does not.
fn field(ui: &mut Ui, text: &mut String) -> Option<Label> {
    let field = widgets::row(ui, label!("path-path"), |ui| widgets::text(ui, text, ""));
    if ui.memory(|memory| memory.focused().is_none()) && !field.lost_focus() {
        field.request_focus();
    }
    let lacks_name = text.trim().is_empty() || typed(text).is_dir();
    lacks_name.then_some(label!("path-need-name"))
}

fn to_read(ui: &mut Ui, text: &mut String) -> Option<Answer> {
    widgets::hint(ui, desktop::path_hint());
    let mut obstacle = field(ui, text);
    if obstacle.is_none() && !typed(text).is_file() {
        obstacle = Some(label!("path-no-file"));
    }
    buttons(ui, label!("path-open"), obstacle, &[CANCEL])
}

fn to_write(ui: &mut Ui, purpose: &Purpose, text: &mut String) -> Option<Answer> {
    widgets::hint(ui, label!("path-save-hint"));
    let obstacle = field(ui, text);
    if !purpose.complete(typed(text)).is_file() {
        return buttons(ui, label!("command-save"), obstacle, &[CANCEL]);
    }
    widgets::callout(ui, colours(ui).warning, label!("path-exists"));
    buttons(ui, label!("path-replace"), obstacle, &[CANCEL])
}
