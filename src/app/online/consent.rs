//! Asks once whether Malote may go online, and says what is sent.

use super::Action;
use crate::app::{
    command::Command,
    commands::Commands,
    map::overlay::float,
    modal::{Answer, buttons, modal},
    scene::Scene,
    widgets,
};
use crate::model::Frame;
use crate::online::{Settings, host};
use crate::words::{label, msg};
use egui::{Align2, Ui, vec2};

const CARD_WIDTH: f32 = 340.0;

fn terms(ui: &mut Ui, settings: &Settings) {
    let tiles = host(&settings.tile_server);
    let extracts = host(&settings.extract_index);
    ui.label(msg!("consent-what", tiles = tiles, extracts = extracts));
    ui.label(label!("consent-sent"));
    widgets::hint(ui, label!("consent-change"));
}

/// For when she has asked for something that needs the network.
pub fn ask(ctx: &egui::Context, settings: &Settings) -> Option<Answer> {
    modal(ctx, label!("consent-title"), 420.0, |ui| {
        terms(ui, settings);
        let others = [(Answer::Other, label!("consent-decline"))];
        buttons(ui, label!("consent-allow"), None, &others)
    })
}

/// The same question on a map that tiles could lie under. It holds nothing up.
pub fn invite(ui: &Ui, scene: &Scene, commands: &mut Commands) {
    let settings = scene.online.settings();
    let project = &scene.project;
    if settings.may_go_online.is_some() || project.frame != Frame::Earth || project.benchmark {
        return;
    }
    let corner = ui.max_rect().left_bottom() + vec2(10.0, -44.0);
    float(ui, "consent", (Align2::LEFT_BOTTOM, corner), |ui| {
        egui::Frame::new().inner_margin(8).show(ui, |ui| {
            ui.set_width(CARD_WIDTH);
            ui.label(widgets::bold(label!("consent-title"), 14.0));
            terms(ui, settings);
            ui.horizontal(|ui| {
                commands.primary(ui, Command::Online(Action::Allow));
                commands.button(ui, Command::Online(Action::Decline));
            });
        });
    });
}
