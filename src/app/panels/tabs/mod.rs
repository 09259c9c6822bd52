//! The tabs under the map. They stay folded away until wanted.

mod compare;
pub mod convergence;
pub mod table;
mod timeline;

use crate::app::{
    desk::{Comparing, Desk, Tab},
    icons,
    theme::{self, colours},
    widgets,
};
use egui::{Margin, Panel, RichText, Ui};

const TABS: [(Tab, &str); 4] = [
    (Tab::Convergence, "Convergence"),
    (Tab::Timeline, "Timeline"),
    (Tab::Clients, "Client table"),
    (Tab::Compare, "Compare"),
];

pub fn ui(ui: &mut Ui, desk: &mut Desk, table: &mut table::ClientTable) {
    let (room, frame) = (
        ui.available_height(),
        theme::panel_frame(ui, Margin::symmetric(10, 3)),
    );
    let panel = match desk.view.tab {
        Some(_) => Panel::bottom("open tabs")
            .resizable(true)
            .default_size((room * 0.34).clamp(170.0, 250.0))
            .size_range(140.0..=(room * 0.7).max(150.0)),
        None => Panel::bottom("folded tabs").exact_size(33.0),
    };
    panel.frame(frame).show(ui, |ui| {
        ui.set_min_height(ui.available_height());
        strip(ui, desk);
        match desk.view.tab {
            Some(Tab::Convergence) => convergence::ui(ui, desk),
            Some(Tab::Timeline) => timeline::ui(ui, desk),
            Some(Tab::Clients) => table.ui(ui, desk),
            Some(Tab::Compare) => compare::ui(ui, desk),
            None => {}
        }
    });
    if desk.view.tab != Some(Tab::Compare) {
        desk.view.comparing = Comparing::Off;
    }
}

fn strip(ui: &mut Ui, desk: &mut Desk) {
    let (open, colours) = (desk.view.tab, colours(ui));
    let tab = |ui: &mut Ui, &(tab, name): &(Tab, &str)| {
        let response = ui.add(
            egui::Button::new(RichText::new(name).color(if open == Some(tab) {
                colours.accent
            } else {
                colours.faint
            }))
            .frame_when_inactive(false),
        );
        if open == Some(tab) {
            ui.painter().hline(
                response.rect.x_range().shrink(8.0),
                response.rect.bottom(),
                (2.0, colours.accent),
            );
        }
        response.clicked().then_some(tab)
    };
    let (clicked, folded) = egui::Sides::new().show(
        ui,
        |ui| TABS.iter().filter_map(|entry| tab(ui, entry)).last(),
        |ui| {
            open.is_some()
                && widgets::icon_button(ui, icons::CARET_DOUBLE_DOWN, "Fold the tabs away")
                    .clicked()
        },
    );
    if clicked.is_some() || folded {
        desk.view.tab = clicked.filter(|_| clicked != open);
        desk.view.comparing = Comparing::SideBySide;
    }
}
