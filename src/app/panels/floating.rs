//! What floats over the map: tools, zoom buttons and legends.

use crate::app::{
    analysis::Shown,
    command::Command,
    commands::{Commands, Request},
    icons,
    map::{
        Layers,
        overlay::{float, key},
    },
    scene::Scene,
    theme::colours,
    tool::Tool,
    tools::Tools,
    view::Comparing,
    widgets,
};
use crate::model::units::Units;
use crate::travel::postman::Round;
use crate::words::{label, msg};
use egui::{Align2, Ui, vec2};

pub fn tools(ui: &Ui, scene: &Scene, tools: &mut Tools, commands: &mut Commands) {
    let corner = ui.max_rect().min + vec2(10.0, 10.0);
    let bar = float(ui, "tools", (Align2::LEFT_TOP, corner), |ui| {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            for tool in Tool::IN_TOOLBAR {
                commands.icon(ui, Command::Tool(tool), scene.tool == tool);
            }
        });
    });
    if tools.has_options() {
        let below = bar.response.rect.left_bottom() + vec2(0.0, 6.0);
        float(ui, "tool options", (Align2::LEFT_TOP, below), |ui| {
            ui.horizontal(|ui| tools.options(ui, scene, commands))
        });
    }
}

pub fn zoom(ui: &Ui, map: egui::Rect, commands: &mut Commands) {
    let corner = map.max - vec2(10.0, 28.0);
    float(ui, "zoom", (Align2::RIGHT_BOTTOM, corner), |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        for command in [Command::ZoomIn, Command::ZoomOut, Command::Fit] {
            commands.icon(ui, command, false);
        }
    });
}

pub fn legend(ui: &Ui, scene: &Scene, layers: &Layers, commands: &mut Commands) {
    if let Some(round) = layers.round {
        in_corner(ui, |ui| round_legend(ui, round, scene.units, commands));
    } else if layers.comparing == Comparing::Overlaid
        && let (Some(plan), Some(other)) = (&scene.shown, &scene.baseline)
    {
        in_corner(ui, |ui| overlay_legend(ui, plan, other));
    } else if let Some((heat, _)) = layers.trails {
        in_corner(ui, |ui| heat.legend(ui));
    }
}

fn in_corner(ui: &Ui, contents: impl FnOnce(&mut Ui)) {
    let corner = ui.max_rect().right_top() + vec2(-10.0, 10.0);
    float(ui, "legend", (Align2::RIGHT_TOP, corner), |ui| {
        egui::Frame::new().inner_margin(6).show(ui, contents)
    });
}

fn overlay_legend(ui: &mut Ui, plan: &Shown, other: &Shown) {
    let colours = colours(ui);
    key(
        ui,
        colours.route(0),
        msg!("legend-only-in", plan = &plan.name),
    );
    key(
        ui,
        colours.route(1),
        msg!("legend-only-in-other", plan = &other.name),
    );
    key(ui, colours.faint, label!("legend-in-both"));
}

fn round_legend(ui: &mut Ui, round: &Round, units: Units, commands: &mut Commands) {
    let colours = colours(ui);
    let length = units.distance(round.length());
    let delivering = units.distance(round.length() - round.repeated());
    let repeated = units.distance(round.repeated());
    ui.set_width(220.0);
    ui.label(widgets::bold(msg!("legend-round", length = length), 13.0));
    key(
        ui,
        colours.route(0),
        msg!("legend-delivering", length = delivering),
    );
    key(
        ui,
        colours.route(1),
        msg!("legend-repeated", length = repeated),
    );
    let guarantee = if round.optimal {
        label!("legend-round-proven")
    } else {
        label!("legend-round-unproven")
    };
    widgets::hint(ui, guarantee);
    if round.cut_off > 0 {
        let text = msg!("legend-cut-off", count = round.cut_off);
        widgets::callout(ui, colours.warning, text);
    }
    if widgets::button(ui, icons::X, label!("legend-hide-round")).clicked() {
        commands.send(Request::HideRound);
    }
}
