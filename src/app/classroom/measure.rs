//! Measuring a text before it is shown.

use egui::{Color32, TextStyle, Ui};

/// On one line.
pub fn text_width(ui: &Ui, text: &str, style: TextStyle) -> f32 {
    let font = style.resolve(ui.style());
    let line = ui
        .painter()
        .layout_no_wrap(text.into(), font, Color32::PLACEHOLDER);
    line.size().x
}
