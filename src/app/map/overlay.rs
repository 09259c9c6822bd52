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

/// A plan's name and figures, in a strip of their own.
pub fn caption(ui: &mut Ui, strip: Rect, plan: &Shown) {
    let report = &plan.scored.report;
    let distance = plan.scenario.units().distance(report.distance);
    let figures = msg!("map-caption", distance = distance, count = report.vehicles);
    ui.painter().rect_filled(strip, 0, theme::colours(ui).panel);
    let row = egui::UiBuilder::new().max_rect(strip.shrink2(vec2(12.0, 0.0)));
    let sides = egui::Sides::new()
        .height(strip.height())
        .shrink_left()
        .truncate();
    sides.show(
        &mut ui.new_child(row),
        |ui| ui.label(widgets::bold(&plan.name, 14.0)),
        |ui| ui.label(figures),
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
