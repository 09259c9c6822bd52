//! Places clients that have an address but no position.

mod book;
mod server;
#[cfg(test)]
mod tests;

pub use book::fill_book;
pub use server::{ask_server, neighbourhood, place_by_server};

use super::absorb::promote_depots;
use crate::addresses::{self, Gazetteer};
use crate::model::{Client, ClientId, Point, Project, text};
use crate::words::Message;
use rayon::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Placed {
    pub sure: usize,
    /// Placed, but worth a look, and why.
    pub doubtful: Vec<(ClientId, Message)>,
    pub failed: Vec<ClientId>,
}

/// Whether it has an address and no position.
pub fn is_unplaced(client: &Client) -> bool {
    client.position.is_none() && !client.address.is_empty()
}

pub fn gazetteer(project: &Project) -> Gazetteer {
    let streets = project.streets.clone().unwrap_or_default();
    let book = project
        .address_book_fits()
        .then(|| project.address_book.clone());
    Gazetteer::new(streets, book.unwrap_or_default(), project.frame)
}

/// From the address book, or else from the streets. A client that has a position keeps it.
pub fn place_addresses(project: &mut Project) -> Placed {
    let mut placed = Placed::default();
    if !project.clients.iter().any(is_unplaced) {
        return placed;
    }
    let gazetteer = gazetteer(project);
    let found: Vec<_> = project
        .clients
        .par_iter()
        .filter(|client| is_unplaced(client))
        .map(|client| (client.id, gazetteer.best(&client.address)))
        .collect();
    for (id, best) in found {
        placed.take(project, id, best);
    }
    promote_depots(project);
    placed
}

impl Placed {
    fn take(&mut self, project: &mut Project, id: ClientId, found: Option<addresses::Candidate>) {
        let Some(found) = found else {
            return self.failed.push(id);
        };
        match &found.doubt {
            Some(doubt) => self.doubtful.push((id, doubt.message())),
            None => self.sure += 1,
        }
        if let Some(client) = project.client_mut(id) {
            client.position = Some(found.position);
            client.doubt = found.doubt;
        }
    }
}

pub fn needs_review(client: &Client) -> bool {
    client.position.is_none() || client.doubt.is_some()
}

/// The clients to go through: depots, then those without a position, then the doubtful, the gravest doubts first.
pub fn to_review(project: &Project) -> Vec<&Client> {
    let mut clients: Vec<_> = project
        .clients
        .iter()
        .filter(|client| needs_review(client))
        .collect();
    clients.sort_by_key(|client| (!client.is_depot, client.position.is_some(), &client.doubt));
    clients
}

/// Puts a client where the user says, and with it the other orders for that address that were missing, in doubt or
/// at the same spot.
pub fn confirm(project: &mut Project, id: ClientId, position: Point) {
    let Some(client) = project.client(id) else {
        return;
    };
    let address = text::words(&client.address);
    let goes_along = |other: &&Client| {
        (needs_review(other) || other.position == client.position)
            && !address.is_empty()
            && text::words(&other.address) == address
    };
    let others: Vec<_> = project
        .clients
        .iter()
        .filter(goes_along)
        .map(|other| other.id)
        .collect();
    for id in others.into_iter().chain([id]) {
        project.confirm_position(id, position);
    }
    promote_depots(project);
}

/// The town of each unplaced client that names one, as it is written.
pub fn towns_named(project: &Project) -> Vec<String> {
    let unplaced = project.clients.iter().filter(|client| is_unplaced(client));
    unplaced
        .filter_map(|client| addresses::town_of(&client.address))
        .map(String::from)
        .collect()
}
