//! Clients and depots, and those that need a look.

use crate::app::{
    addresses,
    command::Command,
    commands::{Commands, Request},
    icons,
    scene::Scene,
    selection::Selection,
    theme::colours,
    tool::Tool,
    view::Tab,
    widgets::{self, Amount, Item, Unit},
};
use crate::model::{Client, Project, units::Units};
use crate::words::{Message, label, msg, tr};
use egui::Ui;

pub fn ui(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    totals(ui, &scene.project);
    ui.horizontal(|ui| {
        commands.button(ui, Command::AddClients);
        commands.button(ui, Command::Paste);
    });
    ui.horizontal(|ui| {
        commands.button(ui, Command::Tool(Tool::Client));
        if widgets::button(ui, icons::TABLE, label!("clients-table")).clicked() {
            commands.send(Request::OpenTab(Some(Tab::Clients)));
        }
    });
    if !addresses::waits_for_streets(&scene.project) {
        depots(ui, scene, commands);
        misplaced(ui, scene, commands);
    }
    ui.add_space(6.0);
    addresses::book(ui, &scene.project, commands);
    widgets::fold(ui, label!("clients-group"), |ui| {
        grouping(ui, &scene.project, commands)
    });
}

fn totals(ui: &mut Ui, project: &Project) {
    if project.clients.is_empty() {
        widgets::hint(ui, label!("clients-none"));
        return;
    }
    let due = project
        .clients
        .iter()
        .filter(|client| client.is_due(project.rules.occasion));
    let weight = Units::of(project).weight(due.clone().map(|client| client.weight).sum());
    widgets::fact(
        ui,
        label!("clients-all"),
        msg!("clients-count", count = project.clients.len()),
    );
    widgets::fact(
        ui,
        label!("clients-due"),
        msg!("clients-due-figures", count = due.count(), weight = weight),
    );
}

fn depots(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    let depots = &scene.project.depots;
    widgets::section(ui, label!("clients-depots"));
    if depots.iter().all(|depot| depot.is_home) {
        let text = label!("clients-no-depot");
        widgets::callout(ui, colours(ui).warning, text);
    }
    widgets::list(
        ui,
        "depots",
        4.5 * Item::HEIGHT,
        depots.len(),
        |ui, index| {
            let depot = &depots[index];
            let item = Item {
                title: &depot.title(),
                detail: &if depot.is_home {
                    tr!("clients-home")
                } else {
                    scene.units.hours(depot.hours)
                },
                selected: scene.selection == Selection::Depot(depot.id),
                ..Item::default()
            };
            if item.show(ui).clicked() {
                commands.select(Selection::Depot(depot.id));
            }
        },
    );
    ui.horizontal_wrapped(|ui| {
        commands.button(ui, Command::Tool(Tool::Depot));
        addresses::offer_depot_search(ui, &scene.project, commands);
    });
}

fn misplaced(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    let project = &scene.project;
    let unplaced: Vec<_> = project
        .clients
        .iter()
        .filter(|client| client.position.is_none())
        .collect();
    let title = msg!("clients-unplaced", count = unplaced.len());
    let address = |index: usize| unplaced[index].address.clone();
    to_place(ui, title, &unplaced, address, scene.tool, commands);
    if unplaced.iter().any(|client| !client.address.is_empty()) {
        commands.button(ui, Command::PlaceAddresses);
    }

    if let Some(analysis) = &scene.analysis
        && let Ok(scenario) = &analysis.scenario
    {
        let far: Vec<_> = scenario
            .far_from_streets
            .iter()
            .map(|&node| scenario.client(node))
            .collect();
        let title = msg!("clients-far", count = far.len());
        to_place(ui, title, &far, |_| String::new(), scene.tool, commands);
    }
}

/// Clients, each with a note, that a click and then a click on the map puts right.
fn to_place(
    ui: &mut Ui,
    title: Message,
    clients: &[&Client],
    note: impl Fn(usize) -> String,
    tool: Tool,
    commands: &mut Commands,
) {
    if clients.is_empty() {
        return;
    }
    widgets::section(ui, &title);
    widgets::hint(ui, label!("clients-place-hint"));
    widgets::list(
        ui,
        &title.to_string(),
        6.5 * Item::HEIGHT,
        clients.len(),
        |ui, index| {
            let client = clients[index];
            let title = match note(index).as_str() {
                "" => client.title().to_owned(),
                note => format!("{}: {note}", client.title()),
            };
            let item = Item {
                title: &title,
                selected: tool == Tool::Place(client.id),
                ..Item::default()
            };
            if item.show(ui).on_hover_text(&title).clicked() {
                commands.reveal(client.id);
                commands.pick(Tool::Place(client.id));
            }
        },
    );
}

fn grouping(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    let mut minutes = project.rules.same_door_time;
    widgets::hint(ui, label!("clients-same-door-hint"));
    Amount::of(Unit::Minutes).optional_row(
        ui,
        label!("clients-same-door"),
        &mut minutes,
        label!("clients-full-time"),
    );
    if minutes != project.rules.same_door_time {
        commands.edit(move |project| project.rules.same_door_time = minutes);
    }

    widgets::hint(ui, label!("clients-group-hint"));
    let mut reach = project.rules.group_within;
    Amount::of(Unit::length(project.frame)).optional_row(
        ui,
        label!("clients-group-within"),
        &mut reach,
        label!("clients-no-grouping"),
    );
    if reach != project.rules.group_within {
        commands.edit(move |project| project.rules.group_within = reach);
    }
}
