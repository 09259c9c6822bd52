//! The box that every dialog stands in, and its buttons.

use crate::app::{theme, widgets};
use crate::words::{Label, label};
use egui::{Align, Key, Layout, Modifiers, Ui};
use std::fmt::Display;

#[derive(Clone, Copy, PartialEq)]
pub enum Answer {
    Yes,
    Other,
    Cancel,
}

pub const CANCEL: (Answer, Label) = (Answer::Cancel, label!("dialog-cancel"));

/// The buttons along the bottom. Enter means the first, unless there is an `obstacle` to it.
pub fn buttons<Text: Copy + Display>(
    ui: &mut Ui,
    yes: Text,
    obstacle: Option<Text>,
    others: &[(Answer, Text)],
) -> Option<Answer> {
    ui.add_space(12.0);
    let size = egui::vec2(ui.available_width(), theme::CONTROL_HEIGHT);
    let mut answer = None;
    ui.allocate_ui_with_layout(size, Layout::right_to_left(Align::Center), |ui| {
        let button = widgets::unless(ui, obstacle, |ui| widgets::primary(ui, "", yes));
        let entered = obstacle.is_none() && ui.input(|input| input.key_pressed(Key::Enter));
        if button.clicked() || entered {
            answer = Some(Answer::Yes);
        }
        for &(other, text) in others {
            if ui.button(text.to_string()).clicked() {
                answer = Some(other);
            }
        }
    });
    answer
}

/// Escape answers it with Cancel.
pub fn modal(
    ctx: &egui::Context,
    title: impl Display,
    width: f32,
    contents: impl FnOnce(&mut Ui) -> Option<Answer>,
) -> Option<Answer> {
    let title = title.to_string();
    let frame = egui::Frame::window(&ctx.global_style());
    let modal = egui::Modal::new(egui::Id::unique(&title)).frame(frame);
    let shown = modal.show(ctx, |ui| {
        ui.set_width(width.min(ctx.content_rect().width() - 70.0));
        ui.heading(title);
        ui.add_space(4.0);
        contents(ui)
    });
    let escaped = !shown.any_popup_open
        && ctx.input_mut(|input| input.consume_key(Modifiers::NONE, Key::Escape));
    shown.inner.or(escaped.then_some(Answer::Cancel))
}
