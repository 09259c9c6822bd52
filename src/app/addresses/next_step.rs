//! What to do next about clients whose position is missing or in doubt.

use crate::app::address_action::Action;
use crate::app::{
    command::Command, commands::Commands, online_action, scene::Scene, theme::colours, tool::Tool,
    widgets,
};
use crate::model::Project;
use crate::planning::{addresses::is_unplaced, coverage};
use crate::words::{label, msg};
use egui::Ui;

/// Returns whether nothing else can be done first, so that no other step should be suggested.
pub fn suggest(ui: &mut Ui, scene: &Scene, commands: &mut Commands) -> bool {
    let project = &scene.project;
    let clients = || project.clients.iter();
    let (missing, doubtful) = (scene.pins.unplaced, scene.pins.doubtful);
    if missing + doubtful == 0 {
        return false;
    }
    let none_is_placed = clients().all(|client| client.position.is_none());
    if waits_for_streets(project) {
        without_streets(ui, scene, missing, commands);
        return true;
    }
    if matches!(scene.tool, Tool::Review(_)) {
        return false;
    }
    let has_depot_to_check = project.depots.is_empty() && clients().any(|client| client.is_depot);
    let may_get_streets = missing > 0 && coverage::suits(project);
    let needs_streets = may_get_streets && project.streets.is_none();
    let review = Command::Addresses(Action::Review);
    let get_streets = Command::Online(online_action::Action::GetStreets);
    widgets::card(ui, |ui| {
        if needs_streets {
            let text = msg!("addresses-await-streets", count = missing);
            widgets::callout(ui, colours(ui).warning, text);
        } else if missing > 0 {
            let text = msg!("addresses-missing", count = missing);
            widgets::callout(ui, colours(ui).bad, text);
        }
        if doubtful > 0 {
            let text = msg!("addresses-doubtful", count = doubtful);
            widgets::callout(ui, colours(ui).warning, text);
        }
        if has_depot_to_check {
            widgets::hint(ui, label!("addresses-depot-among"));
        }
        if needs_streets {
            commands.primary(ui, get_streets);
            commands.button(ui, review);
        } else {
            commands.primary(ui, review);
            if may_get_streets && none_is_placed {
                commands.button(ui, get_streets);
            }
        }
    });
    ui.add_space(6.0);
    none_is_placed || has_depot_to_check
}

/// Whether it has only addresses, and nothing to place them on.
pub fn waits_for_streets(project: &Project) -> bool {
    let clients = || project.clients.iter();
    project.streets.is_none()
        && project.image.is_none()
        && clients().all(|client| client.position.is_none())
        && clients().any(is_unplaced)
        && coverage::suits(project)
}

fn without_streets(ui: &mut Ui, scene: &Scene, count: usize, commands: &mut Commands) {
    ui.heading(label!("addresses-need-streets"));
    widgets::hint(ui, msg!("addresses-need-streets-hint", count = count));
    commands.primary(ui, Command::Online(online_action::Action::GetStreets));
    widgets::fold(ui, label!("addresses-other-ways"), |ui| {
        commands.button(ui, Command::AddStreets);
        commands.button(ui, Command::Addresses(Action::FillBook));
        super::review::offer_server(ui, scene, count, commands);
    });
}

/// Whether there is anything to find an address in.
pub fn can_search(project: &Project) -> bool {
    let has_names = project
        .streets
        .as_ref()
        .is_some_and(|network| !network.names.is_empty());
    has_names || !project.address_book.is_empty()
}

pub fn offer_depot_search(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    if can_search(project) {
        commands.button(ui, Command::Addresses(Action::FindDepot));
    }
}
