//! The bar along the top of the window.

use super::menus;
use crate::app::{
    command::{Command, Scope},
    commands::Commands,
    icons,
    optimiser::Optimiser,
    theme,
    view::Workspace,
    widgets,
    worker::Worker,
};
use crate::model::units::number;
use crate::words::{label, tr};
use egui::containers::menu::{MenuButton, MenuConfig};
use egui::{Align, Layout, Margin, Panel, RichText, Ui};
use std::path::PathBuf;

const SECONDS_OFFERED: [f64; 6] = [1.0, 3.0, 10.0, 30.0, 60.0, 300.0];

/// The run's controls are shown if there is an `optimiser`.
pub fn ui(
    ui: &mut Ui,
    workspace: Workspace,
    recent: &[PathBuf],
    optimiser: Option<&mut Optimiser>,
    commands: &mut Commands,
) {
    let panel = Panel::top("top")
        .exact_size(44.0)
        .frame(theme::panel_frame(ui, Margin::symmetric(8, 0)));
    let contents = |ui: &mut Ui| {
        ui.scope(|ui| menus::ui(ui, recent, commands));
        ui.add_space(8.0);
        workspaces(ui, workspace, commands);
        if let Some(optimiser) = optimiser {
            commands.icon(ui, Command::Undo, false);
            commands.icon(ui, Command::Redo, false);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                run_controls(ui, optimiser, commands)
            });
        }
    };
    panel.show(ui, |ui| ui.horizontal_centered(contents));
}

fn workspaces(ui: &mut Ui, current: Workspace, commands: &mut Commands) {
    let options = [
        (Workspace::Plan, label!("workspace-plan")),
        (Workspace::Classroom, label!("workspace-classroom")),
    ];
    let mut chosen = current;
    widgets::narrow(ui, 140.0, |ui| {
        widgets::segmented(ui, &mut chosen, &options)
    });
    if chosen != current {
        commands.push(Command::Show(chosen));
    }
}

/// Laid out from the right.
fn run_controls(ui: &mut Ui, optimiser: &mut Optimiser, commands: &mut Commands) {
    let is_paused = optimiser.worker().is_some_and(Worker::is_paused);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        commands.icon(ui, Command::Stop, false);
        commands.icon(ui, Command::Step, false);
        commands.icon(ui, Command::Pause, is_paused);
    });
    commands.primary(ui, Command::Optimise(Scope::All));
    let obstacle = optimiser.is_busy().then_some(label!("need-idle"));
    widgets::unless(ui, obstacle, |ui| {
        widgets::narrow(ui, 118.0, |ui| time_limit(ui, &mut optimiser.seconds));
        settings(ui, optimiser);
        let width = (ui.available_width() - 8.0).clamp(60.0, 200.0);
        optimiser.choice.picker(ui, width)
    });
}

fn time_limit(ui: &mut Ui, seconds: &mut Option<f64>) {
    let options = [None].into_iter().chain(SECONDS_OFFERED.map(Some));
    let name = |seconds: &Option<f64>| match *seconds {
        None => tr!("run-time-automatic"),
        Some(seconds @ ..60.0) => tr!("unit-seconds", value = number(seconds, 1)),
        Some(seconds) => tr!("unit-minutes", value = number(seconds / 60.0, 1)),
    };
    widgets::choose(ui, label!("run-time"), seconds, options, name)
        .on_hover_text(label!("run-time-help"));
}

fn settings(ui: &mut Ui, optimiser: &mut Optimiser) {
    let icon = RichText::new(icons::SLIDERS_HORIZONTAL).size(15.0);
    let button = MenuButton::from_button(egui::Button::new(icon).frame_when_inactive(false));
    let config = MenuConfig::new().close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside);
    let (response, _) = button.config(config).ui(ui, |ui| {
        ui.set_style(ui.ctx().global_style());
        ui.set_width(290.0);
        egui::Frame::new().inner_margin(6).show(ui, |ui| {
            ui.vertical(|ui| widgets::hint(ui, optimiser.choice.method.summary));
            optimiser.choice.form(ui);
            if optimiser.choice.method.improves() {
                ui.checkbox(&mut optimiser.starts_afresh, label!("run-afresh"));
            }
        });
    });
    let name = label!("run-settings");
    widgets::named(response, egui::Role::Button, name).on_hover_text(name);
}
