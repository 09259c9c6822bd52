//! Takes the morning's list into a project that is set up already.

use super::absorb::{absorb_list, merge_list};
use super::days::{self, identity, whereabouts};
use crate::files::{
    Fault,
    list::{ClientList, Entry, Field},
};
use crate::model::{Client, ClientId, Date, Day, Depot, Point, Project};
use crate::words::{List, Message, msg};
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

/// What a list does to the orders that are there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Intake {
    #[default]
    Replace,
    Add,
    /// Changes those whose ids it has, and adds the rest.
    Update,
}

#[derive(Clone, Copy, Debug)]
pub struct Arrival {
    pub intake: Intake,
    /// The day that it is for, unless it has dates of its own.
    pub date: Option<Date>,
    /// Brings along the orders that the replaced day left unserved.
    pub carries_over: bool,
}

/// Returns warnings beyond the list's own.
pub fn take_orders(
    project: &mut Project,
    list: &ClientList,
    arrival: Arrival,
) -> Result<Vec<Message>, Fault> {
    let date = list.date.or(arrival.date);
    let mut list = list.clone();
    let mut warnings = Vec::from_iter(drop_known_depots(project, &mut list));
    match arrival.intake {
        Intake::Add => warnings.extend(absorb_list(project, &list)?),
        Intake::Update => warnings.extend(update(project, &list)?),
        Intake::Replace if is_correction(project, &list, date) => {
            warnings.extend(correct(project, &list)?)
        }
        Intake::Replace => {
            let before = project.clone();
            if before.date == date && before.plans.is_empty() {
                // It was the wrong list.
                days::clear(project, date);
            } else {
                if arrival.carries_over {
                    days::mark_carried_on(project);
                }
                days::put_away(project, date)?;
            }
            warnings.extend(absorb_list(project, &list)?);
            inherit(project, &before);
            if arrival.carries_over {
                days::carry_over(project, &before);
            }
        }
    }
    project.date = project.date.or(date);
    if arrival.intake == Intake::Replace {
        keep_other_days(project, &list)?;
    }
    Ok(warnings)
}

/// Whether a list is a newer version of the one that is being planned, and not another day's.
pub fn is_correction(project: &Project, list: &ClientList, date: Option<Date>) -> bool {
    let most = project.clients.len().max(list.clients().count());
    project.date == date && 2 * same_orders(project, list).len() > most
}

/// Whether every order of a list is there already, as when it only gives them routes.
pub fn has_all_of(project: &Project, list: &ClientList) -> bool {
    let known: HashSet<_> = project.clients.iter().map(identity).collect();
    let labels: HashSet<_> = project.clients.iter().map(|client| &client.label).collect();
    let is_known = |client: &Client| match whereabouts(client).as_str() {
        "" => labels.contains(&client.label),
        _ => known.contains(&identity(client)),
    };
    list.clients().all(is_known)
}

/// For the labels of a list's orders, the clients that they are. Without a column of ids, a label is
/// only the count of a row, and changes when one above is struck out.
fn same_orders(project: &Project, list: &ClientList) -> HashMap<String, ClientId> {
    let has_ids = list.columns.contains_key(&Field::Id);
    let key = |client: &Client| {
        if has_ids {
            identity(client)
        } else {
            (client.name.clone(), whereabouts(client))
        }
    };
    let mut known: HashMap<_, Vec<ClientId>> = HashMap::new();
    for client in project.clients.iter().rev() {
        known.entry(key(client)).or_default().push(client.id);
    }
    let find = |order: &Client| Some((order.label.clone(), known.get_mut(&key(order))?.pop()?));
    list.clients().filter_map(find).collect()
}

fn by_label(project: &Project) -> HashMap<String, ClientId> {
    let clients = project.clients.iter();
    clients.map(|each| (each.label.clone(), each.id)).collect()
}

/// Only what the list has columns for is changed.
fn update(project: &mut Project, list: &ClientList) -> Result<Vec<Message>, Fault> {
    if !list.columns.contains_key(&Field::Id) {
        return Err(Fault::new(msg!("orders-need-ids")));
    }
    let known = by_label(project);
    let columns = project.adopt_columns(&list.own_columns);
    let fields: Vec<Field> = list.columns.keys().copied().collect();
    merge_list(project, list, &known, |old, new| {
        let position = position_of(old, &new, fields.contains(&Field::Address));
        for field in &fields {
            field.copy(&new, old);
        }
        if fields.contains(&Field::Type) {
            old.collect = new.collect;
        }
        if position != old.position {
            old.position = position;
            old.doubt = None;
        }
        for &column in &columns {
            old.set_cell(column, new.cell(column));
        }
    })
}

/// The orders that a list would remove, as a newer version of the day's.
pub fn dropped_by<'a>(project: &'a Project, list: &ClientList) -> Vec<&'a Client> {
    let staying: HashSet<ClientId> = same_orders(project, list).into_values().collect();
    let is_gone = |client: &&Client| !staying.contains(&client.id) && !client.is_carried_over;
    project.clients.iter().filter(is_gone).collect()
}

/// Orders that are still there keep their places on the routes, and those that are gone lose theirs.
fn correct(project: &mut Project, list: &ClientList) -> Result<Vec<Message>, Fault> {
    let known = same_orders(project, list);
    let gone = dropped_by(project, list);
    let gone: BTreeSet<ClientId> = gone.iter().map(|client| client.id).collect();
    project.remove_clients(&gone);
    merge_list(project, list, &known, |old, new| {
        let position = position_of(old, &new, true);
        *old = Client {
            id: old.id,
            position,
            doubt: old.doubt.clone().filter(|_| position == old.position),
            district: old.district,
            vehicle: old.vehicle,
            fate: old.fate,
            ..new
        }
    })
}

/// A position that was found for an address holds as long as the address does.
fn position_of(old: &Client, new: &Client, has_address: bool) -> Option<Point> {
    if has_address && new.address != old.address {
        return new.position;
    }
    new.position.or(old.position)
}

/// A client who orders again stays locked to their vehicle, and painted into their district.
fn inherit(project: &mut Project, before: &Project) {
    let is_set = |client: &&Client| client.vehicle.is_some() || client.district.is_some();
    let key = |client: &Client| (client.name.clone(), whereabouts(client));
    let set = before.clients.iter().filter(is_set);
    let earlier: HashMap<_, _> = set.map(|client| (key(client), client)).collect();
    for client in project.clients_mut() {
        if let Some(old) = earlier.get(&key(client)) {
            client.vehicle = old.vehicle;
            client.district = old.district;
        }
    }
}

/// Each morning's list may name the depot again. Returns a warning if it puts it elsewhere.
fn drop_known_depots(project: &Project, list: &mut ClientList) -> Option<Message> {
    let mut elsewhere = Vec::new();
    let has_depot = project.depots.iter().any(|depot| !depot.is_home);
    let mut is_known = |entry: &Entry| {
        let Client {
            label, position, ..
        } = &entry.client;
        let mut depots = project.depots.iter();
        let is_there = |depot: &Depot| Some(depot.position) == *position;
        if !entry.is_depot {
            // The first list's first row may have been made the depot.
            return depots.any(|depot| depot.label == *label && is_there(depot));
        }
        if depots.clone().any(is_there) || (position.is_none() && has_depot) {
            return true;
        }
        let is_named = depots.any(|depot| depot.label == *label);
        if is_named {
            elsewhere.push(label.clone());
        }
        is_named
    };
    list.entries.retain(|entry| !is_known(entry));
    (!elsewhere.is_empty()).then(|| msg!("orders-depot-kept", ids = List::of(elsewhere)))
}

/// The list's other dates wait among the days. One that has been planned already stays as it is.
fn keep_other_days(project: &mut Project, list: &ClientList) -> Result<(), Fault> {
    let is_outdated = |day: &Day| {
        !day.figures.is_planned() && day.date.is_some_and(|date| list.dates.contains_key(&date))
    };
    Arc::make_mut(&mut project.days).retain(|day| !is_outdated(day));
    for mut other in list.other_days() {
        if project.days.iter().any(|day| day.date == other.date) {
            continue;
        }
        let mut then = project.clone();
        days::clear(&mut then, other.date);
        drop_known_depots(&then, &mut other);
        absorb_list(&mut then, &other)?;
        project.last_id = then.last_id;
        days::keep(project, days::packed(&then)?);
    }
    Ok(())
}
