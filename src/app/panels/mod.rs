//! The Plan workspace around the map: the five steps, the summary, and the tabs below.

mod bars;
mod inspector;
mod steps;
mod summary;
pub mod tabs;
mod welcome;

use super::{
    desk::{Desk, Selection, Step},
    icons,
    map::Map,
    theme::{self, colours},
    widgets,
};
use egui::{Align2, FontId, Margin, Panel, Ui, vec2};

#[derive(Default)]
pub struct Panels {
    map: Map,
    districts: steps::districts::Districts,
    table: tabs::table::ClientTable,
}

const STEPS: [(Step, &str, &str); 5] = [
    (Step::Map, icons::MAP_TRIFOLD, "Map"),
    (Step::Clients, icons::MAP_PIN, "Clients"),
    (Step::Fleet, icons::VAN, "Fleet"),
    (Step::Districts, icons::POLYGON, "Districts"),
    (Step::Routes, icons::PATH, "Routes"),
];

/// A panel down one side whose contents scroll.
pub fn side(ui: &mut Ui, panel: Panel, width: f32, contents: impl FnOnce(&mut Ui)) {
    panel
        .resizable(false)
        .exact_size(width)
        .frame(theme::panel_frame(ui, Margin::ZERO))
        .show(ui, |ui| {
            egui::ScrollArea::vertical()
                .auto_shrink(false)
                .show(ui, |ui| {
                    egui::Frame::new()
                        .inner_margin(Margin::symmetric(14, 12))
                        .show(ui, |ui| {
                            ui.set_width(width - 30.0);
                            contents(ui);
                        });
                });
        });
}

impl Panels {
    pub fn ui(&mut self, ui: &mut Ui, desk: &mut Desk) {
        Panel::left("rail")
            .resizable(false)
            .exact_size(66.0)
            .frame(theme::panel_frame(ui, Margin::symmetric(5, 8)))
            .show(ui, |ui| rail(ui, desk));
        if desk.view.step != Some(Step::Districts) {
            (desk.view.preview, self.districts.is_trying) = (None, false);
        }
        if let Some(step) = desk.view.step {
            side(ui, Panel::left("step"), theme::SIDE_PANEL_WIDTH, |ui| {
                let close = |ui: &mut Ui| {
                    widgets::icon_button(ui, icons::CARET_DOUBLE_LEFT, "Hide this panel").clicked()
                };
                if egui::Sides::new()
                    .show(ui, |ui| ui.heading(STEPS[step as usize].2), close)
                    .1
                {
                    desk.view.step = None;
                }
                ui.push_id(step as usize, |ui| match step {
                    Step::Map => steps::map::ui(ui, desk, self.map.image_is_missing()),
                    Step::Clients => steps::clients::ui(ui, desk),
                    Step::Fleet => steps::fleet::ui(ui, desk),
                    Step::Districts => self.districts.ui(ui, desk),
                    Step::Routes => steps::routes::ui(ui, desk),
                });
            });
        }
        // Always there, so that selecting something never shifts the map under the pointer.
        side(
            ui,
            Panel::right("summary"),
            theme::SIDE_PANEL_WIDTH - 8.0,
            |ui| {
                summary::ui(ui, desk);
                if desk.selection != Selection::Nothing {
                    ui.separator();
                    inspector::ui(ui, desk);
                }
            },
        );
        tabs::ui(ui, desk, &mut self.table);
        egui::CentralPanel::no_frame().show(ui, |ui| self.map.ui(ui, desk));
    }
}

fn rail(ui: &mut Ui, desk: &mut Desk) {
    let (project, colours) = (desk.project(), colours(ui));
    ui.spacing_mut().item_spacing.y = 2.0;
    for ((step, icon, name), number) in STEPS.into_iter().zip(1..) {
        let (rect, response) =
            ui.allocate_exact_size(vec2(ui.available_width(), 56.0), egui::Sense::click());
        let is_open = desk.view.step == Some(step);
        if is_open || response.hovered() || response.has_focus() {
            ui.painter().rect_filled(
                rect,
                theme::RADIUS + 2,
                if is_open {
                    colours.accent_wash
                } else {
                    colours.surface
                },
            );
        }
        let ink = if is_open {
            colours.accent
        } else {
            colours.text
        };
        ui.painter().text(
            rect.center() - vec2(0.0, 8.0),
            Align2::CENTER_CENTER,
            icon,
            FontId::proportional(21.0),
            ink,
        );
        ui.painter().text(
            rect.center() + vec2(0.0, 15.0),
            Align2::CENTER_CENTER,
            name,
            FontId::proportional(11.0),
            ink,
        );
        let needs_attention =
            step == Step::Clients && !project.clients.is_empty() && project.depots.is_empty();
        ui.painter().text(
            rect.min + vec2(5.0, 3.0),
            Align2::LEFT_TOP,
            if needs_attention {
                "!".into()
            } else {
                format!("{number}")
            },
            theme::bold(9.5),
            if needs_attention {
                colours.bad
            } else {
                colours.faint
            },
        );
        if widgets::named(response, egui::Role::Button, &format!("{number} {name}")).clicked() {
            desk.view.step = (!is_open).then_some(step);
        }
    }
}
