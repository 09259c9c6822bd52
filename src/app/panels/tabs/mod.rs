//! The tabs under the map. They stay folded away until wanted.

mod compare;
pub mod convergence;
mod days;
pub mod table;
mod timeline;

use crate::app::{
    commands::{Commands, Request},
    icons,
    optimiser::Optimiser,
    scene::Scene,
    theme::{self, colours},
    view::{Tab, View},
    widgets,
};
use crate::words::{Label, label};
use egui::{Margin, Panel, RichText, Ui};

const TABS: [(Tab, Label); 5] = [
    (Tab::Convergence, label!("tab-convergence")),
    (Tab::Timeline, label!("tab-timeline")),
    (Tab::Clients, label!("tab-clients")),
    (Tab::Compare, label!("tab-compare")),
    (Tab::Days, label!("tab-days")),
];

pub fn ui(
    ui: &mut Ui,
    scene: &Scene,
    optimiser: &Optimiser,
    view: &mut View,
    table: &mut table::ClientTable,
    commands: &mut Commands,
) {
    let room = ui.available_height();
    let panel = match view.tab {
        // The maps above are the comparison, so its table starts low.
        Some(Tab::Compare) => Panel::bottom("comparison")
            .resizable(true)
            .default_size(130.0)
            .size_range(110.0..=(room * 0.7).max(150.0)),
        Some(_) => Panel::bottom("open tabs")
            .resizable(true)
            .default_size((room * 0.34).clamp(170.0, 250.0))
            .size_range(140.0..=(room * 0.7).max(150.0)),
        None => Panel::bottom("folded tabs").exact_size(33.0),
    };
    let frame = theme::panel_frame(ui, Margin::symmetric(10, 3));
    panel.frame(frame).show(ui, |ui| {
        ui.set_min_height(ui.available_height());
        strip(ui, view.tab, !scene.project.days.is_empty(), commands);
        match view.tab {
            Some(Tab::Convergence) => {
                let seconds = optimiser.worker().map(|worker| worker.seconds());
                let record = optimiser.record_of(scene.project.plan());
                convergence::ui(ui, record, seconds, scene.project.frame, &mut view.trails);
            }
            Some(Tab::Timeline) => timeline::ui(ui, scene.shown.as_deref(), commands),
            Some(Tab::Clients) => table.ui(ui, scene, commands),
            Some(Tab::Compare) => compare::ui(
                ui,
                scene,
                &mut view.comparing,
                &mut view.compare_with,
                commands,
            ),
            Some(Tab::Days) => days::ui(ui, scene, &mut view.period, commands),
            None => {}
        }
    });
}

fn strip(ui: &mut Ui, open: Option<Tab>, has_days: bool, commands: &mut Commands) {
    let tabs = |ui: &mut Ui| {
        for (tab, name) in TABS {
            let is_open = open == Some(tab);
            if tab == Tab::Days && !has_days && !is_open {
                continue;
            }
            if button(ui, name, is_open).clicked() {
                commands.send(Request::OpenTab((!is_open).then_some(tab)));
            }
        }
    };
    let fold = |ui: &mut Ui| {
        open.is_some()
            && widgets::icon_button(ui, icons::CARET_DOUBLE_DOWN, label!("tab-fold")).clicked()
    };
    let ((), is_folded) = egui::Sides::new().show(ui, tabs, fold);
    if is_folded {
        commands.send(Request::OpenTab(None));
    }
}

fn button(ui: &mut Ui, name: Label, is_open: bool) -> egui::Response {
    let colours = colours(ui);
    let ink = if is_open {
        colours.accent
    } else {
        colours.faint
    };
    let button = egui::Button::new(RichText::new(name).color(ink));
    let response = ui.add(button.frame_when_inactive(false));
    if is_open {
        let rect = response.rect;
        ui.painter()
            .hline(rect.x_range().shrink(8.0), rect.bottom(), (2.0, ink));
    }
    response
}
