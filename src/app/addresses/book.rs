//! The address book, folded away in the Clients step.

use crate::app::{address_action::Action, command::Command, commands::Commands, icons, widgets};
use crate::model::{Project, address::AddressBook};
use crate::words::{label, msg};
use egui::{Role, Ui};
use std::sync::Arc;

/// The rest are found by typing.
const MOST_SHOWN: usize = 8;

pub fn ui(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    widgets::fold(ui, label!("book-title"), |ui| {
        let book = &project.address_book;
        widgets::hint(ui, msg!("book-hint", count = book.len()));
        commands.button(ui, Command::Addresses(Action::FillBook));
        if book.is_empty() {
            return;
        }
        entries(ui, book, commands);
        if widgets::button(ui, icons::TRASH, label!("book-empty")).clicked() {
            commands.edit(|project| project.address_book = Arc::default());
        }
    });
}

fn entries(ui: &mut Ui, book: &AddressBook, commands: &mut Commands) {
    let id = egui::Id::unique("address book's filter");
    let mut filter: String = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    if book.len() > MOST_SHOWN || !filter.is_empty() {
        let field = widgets::text(ui, &mut filter, label!("book-filter"));
        widgets::named(field, Role::TextInput, label!("book-filter"));
        ui.data_mut(|data| data.insert_temp(id, filter.clone()));
    }
    for entry in book.containing(&filter).take(MOST_SHOWN) {
        let name = msg!("book-forget", address = &entry.address);
        let (_, forget) = egui::Sides::new().shrink_left().truncate().show(
            ui,
            |ui| ui.label(&entry.address),
            |ui| widgets::icon_button(ui, icons::X, name),
        );
        if !entry.taken_as.is_empty() {
            widgets::hint(ui, msg!("book-taken-as", address = &entry.taken_as));
        }
        if forget.clicked() {
            let address = entry.address.clone();
            commands.edit(move |project| Arc::make_mut(&mut project.address_book).forget(&address));
        }
    }
}
