//! The menus.

use crate::app::{
    command::Command,
    commands::{Commands, Request},
};
use crate::files::export::WRITERS;
use crate::samples::SAMPLES;
use crate::words::label;
use egui::Ui;
use std::path::PathBuf;

fn items(ui: &mut Ui, commands: &mut Commands, offered: impl IntoIterator<Item = Command>) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().button_padding.x = 8.0;
    ui.set_min_width(220.0);
    for command in offered {
        commands.menu_item(ui, command);
    }
}

/// Every format but the drivers' sheets, which have a command of their own.
pub fn exports(ui: &mut Ui, commands: &mut Commands) {
    items(ui, commands, (1..WRITERS.len()).map(Command::Export));
}

pub fn ui(ui: &mut Ui, recent: &[PathBuf], commands: &mut Commands) {
    ui.visuals_mut().widgets.inactive.weak_bg_fill = egui::Color32::TRANSPARENT;
    ui.spacing_mut().item_spacing.x = 0.0;
    ui.menu_button(label!("menu-file"), |ui| file(ui, recent, commands));
    ui.menu_button(label!("menu-edit"), |ui| {
        items(ui, commands, [Command::Undo, Command::Redo, Command::Paste]);
        items(ui, commands, [Command::SelectAll, Command::Delete]);
    });
    ui.menu_button(label!("menu-view"), |ui| {
        items(
            ui,
            commands,
            [
                Command::Addresses(crate::app::address_action::Action::Search),
                Command::Fit,
                Command::ZoomIn,
                Command::ZoomOut,
            ],
        );
        ui.separator();
        items(ui, commands, [Command::ToggleTheme, Command::Projector]);
    });
    ui.menu_button(label!("menu-help"), |ui| {
        items(
            ui,
            commands,
            [Command::Manual, Command::Shortcuts, Command::About],
        )
    });
}

fn file(ui: &mut Ui, recent: &[PathBuf], commands: &mut Commands) {
    items(
        ui,
        commands,
        [Command::New, Command::Open, Command::TodaysOrders],
    );
    ui.menu_button(label!("menu-recent"), |ui| {
        if recent.is_empty() {
            ui.weak(label!("menu-no-recent"));
        }
        for path in recent {
            let button = ui.button(path.file_name().unwrap_or_default().to_string_lossy());
            if button.on_hover_text(path.to_string_lossy()).clicked() {
                commands.send(Request::OpenFile(path.clone()));
            }
        }
    });
    ui.menu_button(label!("menu-samples"), |ui| {
        items(ui, commands, (0..SAMPLES.len()).map(Command::Sample))
    });
    ui.separator();
    items(ui, commands, [Command::Save, Command::SaveAs]);
    ui.separator();
    commands.menu_item(ui, Command::Print);
    ui.menu_button(label!("menu-export"), |ui| exports(ui, commands));
    ui.separator();
    items(ui, commands, [Command::Settings, Command::Quit]);
}
