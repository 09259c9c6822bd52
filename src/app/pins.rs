//! The little that every frame needs of the clients. A client is large, and walking thousands of
//! them several times would take most of a frame.

use crate::model::{Bounds, ClientId, Fate, Frame, Goods, Point, Project};
use crate::planning::addresses::is_unplaced;
use std::collections::HashSet;

/// A client that has a position.
pub struct Pin {
    /// Among the project's clients.
    pub index: usize,
    pub id: ClientId,
    pub flat: Point,
    pub is_due: bool,
    /// Whether something is taken on board there.
    pub collects: bool,
    pub is_undelivered: bool,
}

#[derive(Default)]
pub struct Pins {
    pub all: Vec<Pin>,
    /// Each pickup, and its delivery.
    pub pairs: Vec<(ClientId, ClientId)>,
    /// How many clients have an address and no position.
    pub unplaced: usize,
    /// How many have a position that may be wrong.
    pub doubtful: usize,
    /// See [`spacing`].
    pub spacing: f64,
}

impl Pins {
    pub fn of(project: &Project) -> Self {
        let clients = || project.clients.iter();
        let pairs: Vec<_> = clients()
            .filter_map(|client| Some((client.pickup?, client.id)))
            .collect();
        let pickups: HashSet<ClientId> = pairs.iter().map(|&(pickup, _)| pickup).collect();
        let all = clients().enumerate().filter_map(|(index, client)| {
            Some(Pin {
                index,
                id: client.id,
                flat: project.frame.flat_from_world(client.position?),
                is_due: client.is_due(project.rules.occasion),
                collects: client.collect != Goods::default() || pickups.contains(&client.id),
                is_undelivered: client.fate != Fate::AsPlanned,
            })
        });
        let places: Vec<Point> = project.places().collect();
        Self {
            all: all.collect(),
            pairs,
            unplaced: clients().filter(|client| is_unplaced(client)).count(),
            doubtful: clients().filter(|client| client.doubt.is_some()).count(),
            spacing: spacing(&places, project.frame),
        }
    }
}

/// How far apart some world points typically are, in flat coordinates. Infinite if they are too few to tell.
pub fn spacing(points: &[Point], frame: Frame) -> f64 {
    if points.len() < 3 {
        return f64::INFINITY;
    }
    let sample = points.iter().step_by(points.len() / 200 + 1);
    let bounds = Bounds::of(sample.map(|&p| frame.flat_from_world(p)));
    bounds.map_or(0.0, |bounds| bounds.diagonal()) / (2.0 * points.len() as f64).sqrt()
}
