//! Places clients that have an address but no position.

use crate::model::{Client, ClientId, Project};
use crate::travel::address::{Gazetteer, Match};
use crate::words::Message;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Placed {
    pub sure: usize,
    /// Placed, but worth a look, and why.
    pub doubtful: Vec<(ClientId, Message)>,
    pub failed: Vec<ClientId>,
}

pub fn place_addresses(project: &mut Project) -> Placed {
    let mut placed = Placed::default();
    let wanted = |client: &Client| client.position.is_none() && !client.address.is_empty();
    let Some(streets) = project.streets.as_deref() else {
        return placed;
    };
    if !project.clients.iter().any(wanted) {
        return placed;
    }
    let gazetteer = Gazetteer::new(streets);
    for client in project
        .clients_mut()
        .iter_mut()
        .filter(|client| wanted(client))
    {
        match gazetteer.find(&client.address) {
            Match::Sure(position) => {
                client.position = Some(position);
                placed.sure += 1;
            }
            Match::Doubtful(position, why) => {
                client.position = Some(position);
                placed.doubtful.push((client.id, why));
            }
            Match::Failed => placed.failed.push(client.id),
        }
    }
    placed
}
