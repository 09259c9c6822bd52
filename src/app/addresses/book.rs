//! The address book, folded away in the Clients step.

use super::Action;
use crate::app::{command::Command, commands::Commands, icons, widgets};
use crate::model::Project;
use crate::words::{label, msg};
use std::sync::Arc;

pub fn ui(ui: &mut egui::Ui, project: &Project, commands: &mut Commands) {
    widgets::fold(ui, label!("book-title"), |ui| {
        let count = project.address_book.len();
        widgets::hint(ui, msg!("book-hint", count = count));
        commands.button(ui, Command::Addresses(Action::FillBook));
        if count > 0 && widgets::button(ui, icons::TRASH, label!("book-empty")).clicked() {
            commands.edit(|project| project.address_book = Arc::default());
        }
    });
}
