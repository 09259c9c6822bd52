//! Step 2: clients and depots, and those that need a look.

use crate::app::{
    command::Command,
    desk::{Desk, Selection, Tab},
    icons,
    theme::colours,
    tools::Tool,
    widgets::{self, Item},
};
use crate::model::{Client, text::counted};
use egui::Ui;

pub fn ui(ui: &mut Ui, desk: &mut Desk) {
    let (project, units) = (desk.project(), desk.units());
    if project.clients.is_empty() {
        widgets::hint(
            ui,
            "Open a spreadsheet, CSV, GeoJSON, KML or GPX file, paste rows from a spreadsheet, or click clients onto the map.",
        );
    } else {
        let due = project
            .clients
            .iter()
            .filter(|client| client.is_due(project.rules.occasion));
        widgets::fact(ui, "In all", counted(project.clients.len(), "client"));
        widgets::fact(
            ui,
            "Due on this round",
            format!(
                "{}, with {}",
                due.clone().count(),
                units.weight(due.map(|client| client.weight).sum())
            ),
        );
    }
    ui.horizontal(|ui| {
        [Command::AddClients, Command::Paste].map(|command| command.button(ui, desk))
    });
    ui.horizontal(|ui| {
        Command::Tool(Tool::Client).button(ui, desk);
        if widgets::button(ui, icons::TABLE, "Table").clicked() {
            desk.view.tab = Some(Tab::Clients);
        }
    });

    widgets::section(ui, "Depots");
    if project.depots.is_empty() {
        widgets::callout(
            ui,
            colours(ui).warning,
            "There is no depot yet. Click the map where routes start.",
        );
    }
    widgets::list(
        ui,
        "depots",
        4.5 * Item::HEIGHT,
        project.depots.len(),
        |ui, index| {
            let depot = &project.depots[index];
            if (Item {
                title: depot.title(),
                detail: &units.hours(depot.hours),
                selected: desk.selection == Selection::Depot(depot.id),
                ..Item::default()
            })
            .show(ui)
            .clicked()
            {
                desk.selection = Selection::Depot(depot.id);
            }
        },
    );
    Command::Tool(Tool::Depot).button(ui, desk);

    let unplaced: Vec<_> = project
        .clients
        .iter()
        .filter(|client| client.position.is_none())
        .map(|client| (client, &*client.address))
        .collect();
    if to_place(ui, desk, "without a position", &unplaced)
        && unplaced
            .iter()
            .any(|(client, _)| !client.address.is_empty())
    {
        Command::PlaceAddresses.button(ui, desk);
    }
    let doubtful = desk.view.doubtful.clone();
    to_place(
        ui,
        desk,
        "placed with doubt",
        &doubtful
            .iter()
            .filter_map(|(id, why)| Some((project.client(*id)?, &**why)))
            .collect::<Vec<_>>(),
    );
    if let Some(scenario) = desk
        .analysis
        .latest()
        .and_then(|analysis| analysis.scenario.clone().ok())
    {
        to_place(
            ui,
            desk,
            "far from any street",
            &scenario
                .far_from_streets
                .iter()
                .map(|&node| (scenario.client(node), ""))
                .collect::<Vec<_>>(),
        );
    }

    ui.add_space(6.0);
    widgets::fold(ui, "Group near clients into one stop", |ui| {
        widgets::hint(
            ui,
            "The vehicle parks once for all clients within this distance. Orders at one address are always served together.",
        );
        let unit = if project.frame.is_metric() { "m" } else { "" };
        let field = |reach: &mut Option<f64>| {
            _ = widgets::row(ui, "Within", |ui| {
                widgets::optional(ui, reach, 0.0, ["no grouping", unit])
            })
        };
        desk.edit_copy(&project.rules.group_within, field, |project, reach| {
            project.rules.group_within = reach
        });
    });
}

/// Clients, each with a note, that a click and then a click on the map puts right. Returns whether there are any.
fn to_place(ui: &mut Ui, desk: &mut Desk, what: &str, clients: &[(&Client, &str)]) -> bool {
    if clients.is_empty() {
        return false;
    }
    widgets::section(ui, &format!("{} {what}", counted(clients.len(), "client")));
    widgets::hint(ui, "Click one, then click the map where it is.");
    widgets::list(ui, what, 6.5 * Item::HEIGHT, clients.len(), |ui, index| {
        let (client, note) = clients[index];
        let title = if note.is_empty() {
            client.title().to_owned()
        } else {
            format!("{}: {note}", client.title())
        };
        if (Item {
            title: &title,
            selected: desk.tools.current == Tool::Place(client.id),
            ..Item::default()
        })
        .show(ui)
        .on_hover_text(&title)
        .clicked()
        {
            desk.reveal(client.id);
            desk.tools.pick(Tool::Place(client.id));
        }
    });
    true
}
