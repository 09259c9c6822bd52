//! Names for controls, on the screen and for screen readers.

use crate::app::theme;
use egui::{Align, Layout, Response, RichText, Role, Ui, WidgetInfo, vec2};
use std::fmt::Display;

/// Gives a control a name without its icon.
pub fn named(response: Response, role: Role, name: impl Display) -> Response {
    response.widget_info(|| WidgetInfo::labeled(role, response.enabled(), name.to_string()));
    response
}

/// A label, and its control beside it.
pub fn row(
    ui: &mut Ui,
    label: impl Display,
    control: impl FnOnce(&mut Ui) -> Response,
) -> Response {
    let label = label.to_string();
    let labelled = |ui: &mut Ui| {
        let size = vec2(theme::LABEL_WIDTH, theme::CONTROL_HEIGHT);
        let cell = ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_width(theme::LABEL_WIDTH);
            ui.add(egui::Label::new(RichText::new(&label).weak()).wrap())
        });
        ui.push_id(&label, control).inner.labelled_by(cell.inner.id)
    };
    ui.horizontal(labelled).inner
}
