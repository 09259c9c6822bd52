//! Where places lie on the streets, and the ways between them.

mod paths;
mod places;
mod table;

pub use table::StreetTable;

use super::berth::Berth;
use super::graph::Graph;
use super::hubs::Hubs;
use super::islands::Islands;
use super::lane::{Lane, Mode};
use super::lanes::Lanes;
use super::place::{Meter, Place};
use super::snap::{Snap, Snapper};
use super::{Costs, Distances, OnDemand, Times};
use crate::model::streets::{Class, Streets};
use crate::model::{Frame, Point, Rounding};
use crate::progress::Progress;
use paths::KnownPaths;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use table::LastTable;

/// Beyond this many places, preparing the streets is quicker than a full table, and edits are too.
const MOST_IN_TABLE: usize = 1500;
/// Beyond the edge of an extract, a place this many metres from a street is not on the map.
const OUTSIDE_GAP: f64 = 100.0;
/// Nor is one this far from every street, wherever the edge may be.
const HOPELESS_GAP: f64 = 5000.0;
/// From this many metres, there may be water between a place and its street.
const SUSPECT_GAP: f64 = 250.0;

/// Where a leg begins or ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Waypoint {
    pub position: Point,
    /// A client has a door to walk to and a kerb to stop at. A depot is driven into.
    pub is_client: bool,
}

pub(super) type Key = ((u64, u64), bool);

impl Waypoint {
    pub(super) fn key(&self) -> Key {
        (self.position.bits(), self.is_client)
    }
}

pub struct Router {
    pub network: Arc<Streets>,
    pub frame: Frame,
    pub mode: Mode,
    pub(super) lanes: Lanes,
    pub(super) graph: Graph,
    pub(super) last_table: Mutex<LastTable>,
    places: Mutex<Arc<HashMap<Key, Arc<Place>>>>,
    paths: Mutex<KnownPaths>,
    hubs: Mutex<Option<Arc<Hubs>>>,
    snapper: Snapper,
    islands: OnceLock<Islands>,
}

impl Router {
    pub fn new(network: Arc<Streets>, frame: Frame, mode: Mode) -> Self {
        let lanes = Lanes::new(network.clone(), frame, mode);
        let graph = Graph::new(&lanes);
        let snapper = Snapper::new(&network, frame, |index| {
            let street = &network.streets[index];
            let can_stop =
                !street.tunnel && !matches!(street.class, Class::Motorway | Class::Ferry);
            can_stop
                && Lane::both(index)
                    .iter()
                    .any(|&lane| graph.is_connected(lane))
        });
        Self {
            network,
            frame,
            mode,
            lanes,
            graph,
            last_table: Mutex::default(),
            places: Mutex::default(),
            paths: Mutex::default(),
            hubs: Mutex::default(),
            snapper,
            islands: OnceLock::new(),
        }
    }

    /// `None` for a place that the network does not cover.
    pub fn snap(&self, place: Point) -> Option<Snap> {
        let snap = self.snapper.snap(&self.network, place)?;
        let Some(extract) = self.network.extract else {
            return Some(snap);
        };
        let furthest = if extract.contains(place) {
            HOPELESS_GAP
        } else {
            OUTSIDE_GAP
        };
        if snap.gap > furthest {
            return None;
        }
        if snap.gap > SUSPECT_GAP {
            let islands = self
                .islands
                .get_or_init(|| Islands::new(&self.network, self.frame));
            if islands.separate(&self.network, place, snap) {
                return None;
            }
        }
        Some(snap)
    }

    pub(super) fn berth(&self, waypoint: Waypoint, snap: Option<Snap>) -> Berth {
        snap.map_or_else(Berth::default, |snap| {
            Berth::new(&self.lanes, &self.graph, snap, waypoint.is_client)
        })
    }

    /// Travel among `waypoints`, and how far each is from its street. `traffic` is a factor on the
    /// time spent driving. `None` if cancelled.
    pub fn costs(
        &self,
        waypoints: &[Waypoint],
        traffic: f64,
        rounding: Rounding,
        progress: &Progress,
    ) -> Option<(Costs, Vec<f64>)> {
        let places = self.places(waypoints);
        let gaps = places.iter().map(|place| place.gap).collect();
        let (distances, times) = if places.len() <= MOST_IN_TABLE {
            let StreetTable { distances, minutes } = self.table(waypoints, traffic, progress)?;
            let distances = Distances::Matrix(distances.rounded(rounding));
            (distances, Times::Matrix(minutes))
        } else {
            let legs = Arc::new(self.on_demand(places, traffic, rounding, progress)?);
            (Distances::Streets(legs.clone()), Times::Streets(legs))
        };
        let costs = Costs {
            distances,
            times,
            on_streets: true,
        };
        Some((costs, gaps))
    }

    pub(super) fn on_demand(
        &self,
        places: Vec<Arc<Place>>,
        traffic: f64,
        rounding: Rounding,
        progress: &Progress,
    ) -> Option<OnDemand> {
        let hubs = self.hubs(progress)?;
        OnDemand::new(&hubs, places, self.meter(traffic), rounding, progress)
    }

    fn hubs(&self, progress: &Progress) -> Option<Arc<Hubs>> {
        let mut hubs = self.hubs.lock().unwrap_or_else(PoisonError::into_inner);
        if hubs.is_none() {
            *hubs = Some(Arc::new(Hubs::new(&self.graph.forward, progress)?));
        }
        hubs.clone()
    }

    fn meter(&self, traffic: f64) -> Meter {
        Meter {
            mode: self.mode,
            frame: self.frame,
            traffic,
        }
    }
}

/// Keeps routers, and with them their tables, from one edit of a project to the next.
#[derive(Clone, Default)]
pub struct RouterCache {
    routers: Vec<Arc<Router>>,
}

impl RouterCache {
    pub fn routers(
        &mut self,
        network: &Arc<Streets>,
        frame: Frame,
        modes: &[Mode],
    ) -> Vec<Arc<Router>> {
        self.routers.retain(|router| {
            Arc::ptr_eq(&router.network, network)
                && router.frame == frame
                && modes.contains(&router.mode)
        });
        let mut routers = Vec::new();
        for &mode in modes {
            if let Some(kept) = self.routers.iter().find(|router| router.mode == mode) {
                routers.push(kept.clone());
            } else {
                let router = Arc::new(Router::new(network.clone(), frame, mode));
                self.routers.push(router.clone());
                routers.push(router);
            }
        }
        routers
    }
}
