//! How a place is joined to the graph.

use super::graph::{Arc, Graph};
use super::lane::{Effort, Lane};
use super::lanes::Lanes;
use super::snap::Snap;
use crate::model::KerbSide;

/// A point on a lane.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub lane: Lane,
    /// The share of the lane that lies behind it.
    pub share: f64,
    /// Of the whole lane.
    effort: Effort,
}

/// Where a vehicle can stand at a place. It has no spots if the place is off the network.
#[derive(Default)]
pub struct Berth {
    pub spots: Vec<Spot>,
    /// To the vertices that can come next.
    pub exits: Vec<Arc>,
    /// For each exit, the spot that it leaves.
    pub exit_spots: Vec<Spot>,
    /// From the vertices that can come last.
    pub entries: Vec<Arc>,
    /// For each entry, the spot that it reaches.
    pub entry_spots: Vec<Spot>,
}

impl Berth {
    pub fn new(lanes: &Lanes, graph: &Graph, snap: Snap, is_client: bool) -> Self {
        let mut berth = Self {
            spots: spots(lanes, graph, snap, is_client),
            ..Self::default()
        };
        for &spot in &berth.spots {
            let behind = spot.effort.times(spot.share);
            for arc in graph.departures(spot.lane) {
                berth.exits.push(Arc {
                    head: arc.head,
                    effort: arc.effort.minus(behind),
                });
                berth.exit_spots.push(spot);
            }
            for vertex in graph.vertices(spot.lane) {
                berth.entries.push(Arc {
                    head: vertex,
                    effort: behind,
                });
                berth.entry_spots.push(spot);
            }
        }
        berth
    }

    /// Each way to another berth that stays on one lane, with its two ends.
    #[inline]
    pub fn hops<'a>(&'a self, to: &'a Self) -> impl Iterator<Item = (Effort, [Spot; 2])> {
        self.spots.iter().flat_map(move |&start| {
            let ahead = to
                .spots
                .iter()
                .filter(move |end| end.lane == start.lane && end.share >= start.share);
            ahead.map(move |&end| (start.effort.times(end.share - start.share), [start, end]))
        })
    }
}

fn spots(lanes: &Lanes, graph: &Graph, snap: Snap, is_client: bool) -> Vec<Spot> {
    let street = &lanes.network.streets[snap.street];
    let spot = |lane: Lane, share: f64| Spot {
        lane,
        share,
        effort: lanes.effort(lane),
    };
    let mut spots: Vec<Spot> = Lane::both(snap.street)
        .map(|lane| spot(lane, lane.share(snap.share)))
        .into();
    let keeps_to_kerb = match lanes.mode.kerb_side {
        KerbSide::Nowhere => false,
        KerbSide::MainRoads => is_client && street.class.is_main_road(),
        KerbSide::Everywhere => is_client,
    };
    if keeps_to_kerb {
        // On a one-way street, either side will do.
        let at_kerb = Lane::new(snap.street, snap.side == lanes.driving_side);
        if graph.is_connected(at_kerb) {
            spots.retain(|spot| spot.lane == at_kerb);
        }
    } else if let Some(junction) = snap.junction(street)
        && !lanes.is_barrier(junction)
    {
        // A place on a junction is left and reached by any street there.
        spots.clear();
        for &arm in lanes.arms(junction) {
            spots.extend([spot(arm, 0.0), spot(arm.reversed(), 1.0)]);
        }
    }
    spots.retain(|spot| graph.is_connected(spot.lane));
    spots
}
