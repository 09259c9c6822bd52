//! One client, or many at once.

use super::{client_form, parts, standing};
use crate::app::{
    command::{Command, Scope},
    commands::Commands,
    icons, not_delivered,
    scene::Scene,
    selection::Selection,
    tool::Tool,
    widgets,
};
use crate::model::{Client, Fate, Project};
use crate::words::{label, msg, tr};
use egui::Ui;

pub fn ui(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    let project = &scene.project;
    let ids = scene.selection.clients();
    let Some(first) = ids.first().and_then(|&id| project.client(id)) else {
        return;
    };
    let is_one = ids.len() == 1;
    if is_one {
        parts::title(ui, title(first), commands);
        if !first.name.is_empty() {
            widgets::fact(ui, label!("client-table-id"), &first.label);
        }
        if let Some(shown) = &scene.shown
            && !scene.is_optimising
        {
            standing::ui(ui, shown, first.id, commands);
        }
    } else {
        parts::title(ui, msg!("inspector-many", count = ids.len()), commands);
    }
    if project.plan().is_some()
        && !scene.is_optimising
        && let Some(vehicle) = parts::route_menu(ui, label!("command-move-to"), project, None)
    {
        commands.push(Command::MoveTo(vehicle));
    }
    if first.fate == Fate::CarriedOn {
        widgets::hint(ui, label!("client-carried-on"));
    }
    not_delivered::tick_box(ui, scene, commands);
    if !is_one {
        widgets::hint(ui, label!("inspector-many-hint"));
    }
    client_form::ui(ui, project, first, &scene.selection, commands);
    if is_one {
        actions(ui, project, first, commands);
    } else if project.plan().is_some() {
        commands.button(ui, Command::Optimise(Scope::Selection));
    }
}

fn title(client: &Client) -> String {
    if client.name.is_empty() {
        tr!("inspector-client", id = &client.label)
    } else {
        client.name.clone()
    }
}

fn actions(ui: &mut Ui, project: &Project, client: &Client, commands: &mut Commands) {
    let id = client.id;
    if client.position.is_none() {
        if widgets::button(ui, icons::MAP_PIN_PLUS, label!("inspector-place")).clicked() {
            commands.pick(Tool::Place(id));
        }
    } else if project.depots.is_empty()
        && widgets::button(ui, icons::WAREHOUSE, label!("inspector-make-depot")).clicked()
    {
        commands.edit_and_select(move |project| {
            project
                .promote_to_depot(id)
                .map_or(Selection::Nothing, Selection::Depot)
        });
        commands.pick(Tool::Select);
    }
}
