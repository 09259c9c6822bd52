//! The five steps down the left.

use crate::app::{
    commands::{Commands, Request},
    icons,
    theme::{self, colours},
    view::Step,
    widgets,
};
use crate::model::Project;
use crate::words::{Label, label};
use egui::{Align2, FontId, Margin, Panel, Response, Ui, vec2};

const STEPS: [Step; 5] = [
    Step::Map,
    Step::Clients,
    Step::Fleet,
    Step::Districts,
    Step::Routes,
];

/// Its icon and its name.
pub fn look(step: Step) -> (&'static str, Label) {
    match step {
        Step::Map => (icons::MAP_TRIFOLD, label!("rail-map")),
        Step::Clients => (icons::MAP_PIN, label!("rail-clients")),
        Step::Fleet => (icons::VAN, label!("rail-fleet")),
        Step::Districts => (icons::POLYGON, label!("rail-districts")),
        Step::Routes => (icons::PATH, label!("rail-routes")),
    }
}

pub fn ui(ui: &mut Ui, project: &Project, open: Option<Step>, commands: &mut Commands) {
    let lacks_depot = !project.clients.is_empty() && project.depots.is_empty();
    let panel = Panel::left("rail")
        .resizable(false)
        .exact_size(66.0)
        .frame(theme::panel_frame(ui, Margin::symmetric(5, 8)));
    panel.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        for step in STEPS {
            let is_open = open == Some(step);
            if button(ui, step, is_open, step == Step::Clients && lacks_depot).clicked() {
                commands.send(Request::OpenStep((!is_open).then_some(step)));
            }
        }
    });
}

fn button(ui: &mut Ui, step: Step, is_open: bool, needs_attention: bool) -> Response {
    let size = vec2(ui.available_width(), 56.0);
    let (rect, response) = ui.allocate_exact_size(size, egui::Sense::click());
    let colours = colours(ui);
    let painter = ui.painter();
    if is_open {
        painter.rect_filled(rect, theme::RADIUS + 2, colours.accent_wash);
    } else if response.hovered() || response.has_focus() {
        painter.rect_filled(rect, theme::RADIUS + 2, colours.surface);
    }
    let (icon, name) = look(step);
    let ink = if is_open {
        colours.accent
    } else {
        colours.text
    };
    let write = |down: f32, text: &str, size: f32| {
        let at = rect.center() + vec2(0.0, down);
        painter.text(
            at,
            Align2::CENTER_CENTER,
            text,
            FontId::proportional(size),
            ink,
        );
    };
    write(-8.0, icon, 21.0);
    write(15.0, &name.to_string(), 11.0);

    let number = step as usize + 1;
    let (mark, ink) = if needs_attention {
        ("!".into(), colours.bad)
    } else {
        (number.to_string(), colours.faint)
    };
    let corner = rect.min + vec2(5.0, 3.0);
    painter.text(corner, Align2::LEFT_TOP, mark, theme::bold(9.5), ink);
    widgets::named(response, egui::Role::Button, format!("{number} {name}"))
}
