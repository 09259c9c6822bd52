//! Places clients that have an address but no position.

#[cfg(test)]
mod tests;

use crate::addresses::{self, Gazetteer};
use crate::model::{Client, ClientId, Project};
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
    Gazetteer::new(streets, project.address_book.clone(), project.frame)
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
        .map(|client| (client.id, gazetteer.find(&client.address)))
        .collect();
    for (id, candidates) in found {
        placed.take(project, id, candidates.into_iter().next());
    }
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

/// The clients to go through: first those without a position, then the doubtful, the gravest doubts first.
pub fn to_review(project: &Project) -> Vec<&Client> {
    let needs_review = |client: &&Client| client.position.is_none() || client.doubt.is_some();
    let mut clients: Vec<_> = project.clients.iter().filter(needs_review).collect();
    clients.sort_by_key(|client| (client.position.is_some(), &client.doubt));
    clients
}

/// The town of each unplaced client that names one, as it is written.
pub fn towns_named(project: &Project) -> Vec<String> {
    let unplaced = project.clients.iter().filter(|client| is_unplaced(client));
    unplaced
        .filter_map(|client| addresses::town_of(&client.address))
        .map(String::from)
        .collect()
}
