//! Placing depots and clients.

use super::gesture::Gesture;
use crate::app::{
    commands::{Commands, Request},
    selection::Selection,
    tool::Tool,
};
use crate::model::{Client, DepotId, Point, Project, Terminal};

pub fn work(tool: Tool, gesture: &Gesture, project: &Project, commands: &mut Commands) {
    let Some(at) = gesture.click else { return };
    let position = gesture.canvas.world(at);
    match tool {
        Tool::Depot => {
            put_depot(position, gesture.shift, commands);
            commands.pick(if project.clients.is_empty() {
                Tool::Client
            } else {
                Tool::Select
            });
        }
        Tool::Place(id) => {
            commands.send(Request::Place(id, position));
            commands.pick(Tool::Select);
        }
        Tool::Home(vehicles, end) => {
            commands.edit_and_select(move |project| {
                let home = project.add_home_at(position);
                if let Some(vehicles) = project.fleet.iter_mut().find(|each| each.id == vehicles) {
                    *end.of(vehicles) = Terminal::Place(home);
                }
                Selection::Depot(home)
            });
            commands.pick(Tool::Select);
        }
        _ => add_client(position, commands),
    }
}

/// Moves the only depot, unless `another` is wanted.
pub fn put_depot(position: Point, another: bool, commands: &mut Commands) {
    commands.edit_and_select(move |project| {
        Selection::Depot(move_or_add_depot(project, position, another))
    });
}

pub fn move_or_add_depot(project: &mut Project, position: Point, another: bool) -> DepotId {
    let mut depots = project.depots.iter_mut().filter(|depot| !depot.is_home);
    match (depots.next(), depots.next()) {
        (Some(only), None) if !another => {
            only.position = position;
            only.id
        }
        _ => project.add_depot_at(position),
    }
}

pub fn add_client(position: Point, commands: &mut Commands) {
    commands.edit_and_select(move |project| {
        let client = Client {
            label: project.fresh_label(),
            position: Some(position),
            weight: 1.0,
            ..Client::default()
        };
        Selection::client(project.add_client(client))
    });
}
