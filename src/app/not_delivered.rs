//! Marking the selected orders as having come back.

use super::{commands::Commands, scene::Scene};
use crate::model::{Date, Fate};
use crate::words::label;
use egui::Ui;

/// Shows only once the drivers have their sheets, since until then no order can have come back.
pub fn tick_box(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    let project = &scene.project;
    let ids = scene.selection.clients();
    let Some(first) = ids.first().and_then(|&id| project.client(id)) else {
        return;
    };
    let is_over = project.date.is_some_and(|date| date < Date::today());
    let mut has_failed = first.fate == Fate::NotDelivered;
    let was_driven = project.has_handed_out() || (is_over && project.plan().is_some());
    if first.fate == Fate::CarriedOn || !(has_failed || was_driven) {
        return;
    }
    let tick = ui.checkbox(&mut has_failed, label!("client-not-delivered"));
    if tick
        .on_hover_text(label!("client-not-delivered-help"))
        .changed()
    {
        commands.edit_clients(scene.selection.clone(), move |client| {
            client.fate = match client.fate {
                Fate::CarriedOn => Fate::CarriedOn,
                _ if has_failed => Fate::NotDelivered,
                _ => Fate::AsPlanned,
            }
        });
    }
}
