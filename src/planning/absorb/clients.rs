//! Takes clients, depots and tables of travel into a project.

use super::{frame, image};
use crate::files::{
    Fault, limits,
    list::{ClientList, Entry, Labels},
    routes::RouteList,
    table,
};
use crate::model::{Bounds, Client, ClientId, Depot, Frame, Project, Table, VehicleType};
use crate::words::{List, Message, label, msg, tr};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// Adds a list's clients and depots, and returns warnings beyond the list's own.
pub fn absorb_list(project: &mut Project, list: &ClientList) -> Result<Vec<Message>, Fault> {
    merge_list(project, list, &HashMap::new(), |_, _| {})
}

/// As [`absorb_list`], but a row whose label is `known` is merged into that client.
pub fn merge_list(
    project: &mut Project,
    list: &ClientList,
    known: &HashMap<String, ClientId>,
    merge: impl Fn(&mut Client, Client),
) -> Result<Vec<Message>, Fault> {
    let count = project.clients.len() + list.entries.len();
    limits::check(count, limits::CLIENTS, label!("read-limit-clients"))?;
    image::under(project, |project| {
        if let Some(frame) = list.frame {
            let extent = Bounds::of(
                list.entries
                    .iter()
                    .filter_map(|entry| entry.client.position),
            );
            frame::enter(project, frame, extent)?;
        }
        let mut list = list.clone();
        project.remember_layout(list.layout.clone());
        let columns = project.adopt_columns(&list.own_columns);
        for entry in &mut list.entries {
            entry.client.move_cells(&columns);
        }
        let warnings = rename_taken(project, &mut list, known);
        let routes = list.routes();
        // A depot without a position comes first among the clients.
        list.entries.sort_by_key(|entry| !entry.is_depot);
        add_entries(project, list.entries, known, merge);
        give_each_depot_vehicles(project);
        if !routes.routes.is_empty() {
            add_todays_routes(project, &routes)?;
        }
        Ok(warnings)
    })
}

fn add_entries(
    project: &mut Project,
    entries: Vec<Entry>,
    known: &HashMap<String, ClientId>,
    merge: impl Fn(&mut Client, Client),
) {
    let mut pickups_by_row = HashMap::new();
    let mut deliveries = Vec::new();
    for entry in entries {
        let is_depot = entry.is_depot && entry.client.position.is_some();
        let old = known.get(&entry.client.label);
        let id = match old.and_then(|&id| project.client_mut(id)) {
            Some(old) => {
                merge(old, entry.client);
                old.id
            }
            None => project.add_client(Client {
                is_depot: entry.is_depot && !is_depot,
                ..entry.client
            }),
        };
        if is_depot {
            make_depot(project, id);
        } else if entry.is_pickup {
            pickups_by_row.insert(entry.row, id);
        } else if let Some(row) = entry.pickup_row {
            deliveries.push((id, row));
        }
    }
    for (id, row) in deliveries {
        if let Some(delivery) = project.client_mut(id) {
            delivery.pickup = pickups_by_row.get(&row).copied();
        }
    }
}

pub fn add_todays_routes(project: &mut Project, routes: &RouteList) -> Result<(), Fault> {
    project.add_plan(&super::TODAY.to_string(), routes.resolve(project)?, true);
    Ok(())
}

/// Gives a suffix to the ids that other clients of the project have already.
fn rename_taken(
    project: &Project,
    list: &mut ClientList,
    known: &HashMap<String, ClientId>,
) -> Vec<Message> {
    let is_listed = |label: &String| known.contains_key(label);
    let merged: HashSet<_> = known.values().collect();
    let clients = project.clients.iter();
    let clients = clients
        .filter(|client| is_listed(&client.label) || !merged.contains(&client.id))
        .map(|client| client.label.clone());
    let mut labels =
        Labels::new(clients.chain(project.depots.iter().map(|depot| depot.label.clone())));
    let mut renamed = Vec::new();
    for entry in &mut list.entries {
        if !labels.take(&entry.client.label) && !is_listed(&entry.client.label) {
            renamed.push(entry.client.label.clone());
            entry.client.label = labels.with_suffix(&entry.client.label);
        }
    }
    if renamed.is_empty() {
        return Vec::new();
    }
    vec![msg!("absorb-known-ids", ids = List::of(renamed))]
}

/// Turns a client with a position into a depot, whose hours are its window.
fn make_depot(project: &mut Project, id: ClientId) {
    let hours = project
        .client(id)
        .map(|client| client.window)
        .unwrap_or_default();
    if project.promote_to_depot(id).is_some()
        && let Some(depot) = project.depots.last_mut()
    {
        depot.hours = hours;
    }
}

/// With several depots, a fleet of one type that belongs to none of them would all start from the first.
fn give_each_depot_vehicles(project: &mut Project) {
    if project.fleet.len() != 1 || project.fleet[0].depot.is_some() || project.depots.len() < 2 {
        return;
    }
    let pattern = project.fleet.remove(0);
    for Depot {
        id, label, name, ..
    } in project.depots.clone()
    {
        let depot = if name.is_empty() { label } else { name };
        let name = tr!(
            "absorb-depot-vehicles",
            depot = depot,
            vehicles = pattern.name.to_lowercase()
        );
        project.add_vehicle_type(VehicleType {
            name,
            depot: Some(id),
            ..pattern.clone()
        });
    }
}

/// Takes a table of distances or of minutes. A project without positions gets a layout from it.
pub fn absorb_table(project: &mut Project, table: Table, is_minutes: bool) {
    if frame::is_blank(project) && project.frame != Frame::Earth {
        project.frame = Frame::Plane {
            metres_per_unit: Some(1.0),
        };
        if project.clients.is_empty() {
            for label in &table.labels {
                project.add_client(Client {
                    label: label.clone(),
                    ..Client::default()
                });
            }
        }
        let positions: HashMap<_, _> = table.labels.iter().zip(table::layout(&table)).collect();
        for client in project.clients_mut() {
            client.position = positions.get(&client.label).copied();
        }
    }
    let table = Some(Arc::new(table));
    if is_minutes {
        project.travel.times = table;
    } else {
        project.travel.distances = table;
    }
}

/// Makes depots of the rows that a list marked so, and that have found a position since: by their address, or in a table.
pub fn place_depots(project: &mut Project, list: &ClientList) {
    for entry in list.entries.iter().filter(|entry| entry.is_depot) {
        let waiting = project
            .clients
            .iter()
            .find(|client| client.label == entry.client.label);
        if let Some(id) = waiting
            .filter(|client| client.position.is_some())
            .map(|client| client.id)
        {
            make_depot(project, id);
        }
    }
    give_each_depot_vehicles(project);
}

/// Makes depots of the clients that stand for one, once their position is beyond doubt.
pub fn promote_depots(project: &mut Project) {
    let is_ready =
        |client: &&Client| client.is_depot && client.position.is_some() && client.doubt.is_none();
    let ready: Vec<_> = project
        .clients
        .iter()
        .filter(is_ready)
        .map(|client| client.id)
        .collect();
    for &id in &ready {
        make_depot(project, id);
    }
    if !ready.is_empty() && !project.clients.iter().any(|client| client.is_depot) {
        give_each_depot_vehicles(project);
    }
}

/// Makes the first client with a position the depot, if there is none. Returns a warning if it did.
pub fn start_at_first_row(project: &mut Project) -> Option<Message> {
    if !project.depots.is_empty() {
        return None;
    }
    let first = project
        .clients
        .iter()
        .find(|client| client.position.is_some())?;
    let warning = msg!("absorb-first-row-depot", id = &first.label);
    project.promote_to_depot(first.id)?;
    Some(warning)
}
