//! Captions and legends, which float over the map.

use crate::app::{analysis::Shown, theme, widgets};
use crate::words::msg;
use egui::{Align2, Pos2, Rect, RichText, Ui, vec2};
use std::fmt::Display;

/// A small panel with one of its corners at `at`.
pub fn float<T>(
    ui: &Ui,
    id: &str,
    (pivot, at): (Align2, Pos2),
    contents: impl FnOnce(&mut Ui) -> T,
) -> egui::InnerResponse<T> {
    let area = egui::Area::new(egui::Id::unique(id))
        .order(egui::Order::Middle)
        .pivot(pivot)
        .fixed_pos(at)
        .fade_in(false)
        .constrain_to(ui.max_rect());
    area.show(ui.ctx(), |ui| {
        theme::floating_frame(ui).show(ui, contents).inner
    })
}

pub fn caption(ui: &Ui, pane: Rect, plan: &Shown) {
    let report = &plan.scored.report;
    let distance = plan.scenario.units().distance(report.distance);
    let figures = msg!("map-caption", distance = distance, count = report.vehicles);
    let at = pane.center_bottom() - vec2(0.0, 40.0);
    float(
        ui,
        &format!("caption {}", plan.id.0),
        (Align2::CENTER_BOTTOM, at),
        |ui| {
            ui.horizontal(|ui| {
                ui.label(widgets::bold(&plan.name, 13.0));
                ui.label(figures);
            });
        },
    );
}

/// One line of a legend.
pub fn key(ui: &mut Ui, colour: egui::Color32, text: impl Display) {
    ui.spacing_mut().interact_size.y = 14.0;
    ui.horizontal(|ui| {
        widgets::swatch(ui, colour);
        ui.add(egui::Label::new(RichText::new(text.to_string()).size(12.0)).extend());
    });
}
