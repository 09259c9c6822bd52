//! Asks the server that the user has named about what is still unplaced.

use super::{Placed, is_unplaced};
use crate::addresses::{Candidate, is_named_in};
use crate::model::{Bounds, Frame, Project, address::Doubt};
use crate::online::{Found, Geocoder, Precision};
use crate::planning::absorb::enter_frame;
use crate::progress::Progress;
use crate::words::Message;

/// Houses further apart than this are different ones, in metres.
const SAME_HOUSE: f64 = 150.0;
/// How far beyond the project's ground an answer is still believed, in degrees: about 30 km.
const NEARBY: f64 = 0.3;

/// The ground that the project's streets and places cover.
pub fn neighbourhood(project: &Project) -> Option<Bounds> {
    if project.frame != Frame::Earth {
        return None;
    }
    let extract = project.streets.as_ref().and_then(|network| network.extract);
    let corners = extract
        .into_iter()
        .flat_map(|bounds| [bounds.min, bounds.max]);
    Bounds::of(corners.chain(project.places()))
}

pub fn ask_server(
    geocoder: &Geocoder,
    address: &str,
    near: Option<Bounds>,
    progress: &Progress,
) -> Result<Vec<Candidate>, Message> {
    match geocoder.find(address, near, progress) {
        Ok(found) => Ok(candidates(address, found, near)),
        Err(failure) => Err(failure.message()),
    }
}

/// Those nearby come first. A house is sure only if it has the address's street and number, and no other nearby is offered with it.
pub(super) fn candidates(
    address: &str,
    mut found: Vec<Found>,
    near: Option<Bounds>,
) -> Vec<Candidate> {
    let is_far = |one: &Found| near.is_some_and(|near| !near.grown(NEARBY).contains(one.position));
    found.sort_by_key(is_far);
    let has_rival = |one: &Found| {
        found.iter().any(|other| {
            other.precision == Precision::House
                && !is_far(other)
                && Frame::Earth.distance(one.position, other.position) > SAME_HOUSE
        })
    };
    let candidate = |one: &Found| Candidate {
        position: one.position,
        name: one.name.clone(),
        doubt: match one.precision {
            Precision::Area => Some(Doubt::AreaOnly),
            _ if is_far(one) => Some(Doubt::FarAway),
            Precision::House if !is_named_in(address, &one.name) => {
                Some(Doubt::TakenToBe(one.name.clone()))
            }
            Precision::Street => Some(Doubt::NoNumbersMapped),
            Precision::House => has_rival(one).then_some(Doubt::Ambiguous),
        },
    };
    found.iter().map(candidate).collect()
}

/// Sends nothing of a client but its address. It stops at the first failure, which it returns, and keeps what it
/// has found until then.
pub fn place_by_server(
    project: &mut Project,
    geocoder: &Geocoder,
    progress: &Progress,
) -> (Placed, Option<Message>) {
    let mut placed = Placed::default();
    let near = neighbourhood(project);
    if let Err(fault) = enter_frame(project, Frame::Earth, None) {
        return (placed, Some(fault.cause));
    }
    let clients = project.clients.clone();
    let unplaced: Vec<_> = clients
        .iter()
        .filter(|client| is_unplaced(client))
        .collect();
    let mut failure = None;
    for (done, client) in unplaced.iter().enumerate() {
        progress.set(done as f64 / unplaced.len() as f64);
        match ask_server(geocoder, &client.address, near, progress) {
            Ok(found) => {
                // A town's middle, or a namesake abroad, would be driven to.
                let is_useful = |best: &Candidate| {
                    !matches!(best.doubt, Some(Doubt::AreaOnly | Doubt::FarAway))
                };
                placed.take(project, client.id, found.into_iter().find(is_useful));
            }
            Err(cause) => {
                placed
                    .failed
                    .extend(unplaced[done..].iter().map(|client| client.id));
                failure = Some(cause);
                break;
            }
        }
    }
    super::promote_depots(project);
    (placed, failure)
}
