//! Where places lie on the streets, and the ways between them.

use super::berth::{Berth, Spot};
use super::graph::Graph;
use super::islands::Islands;
use super::lane::{Lane, Mode};
use super::lanes::Lanes;
use super::search::Search;
use super::snap::{Snap, Snapper};
use super::table::LastTable;
use crate::model::streets::{Class, Streets};
use crate::model::{Frame, Point};
use std::sync::{Arc, Mutex, OnceLock};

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

pub struct Router {
    pub network: Arc<Streets>,
    pub frame: Frame,
    pub mode: Mode,
    pub(super) lanes: Lanes,
    pub(super) graph: Graph,
    pub(super) last_table: Mutex<LastTable>,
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

    /// The way through `waypoints` in turn, a line for each leg. A leg with no way is straight.
    pub fn paths(&self, waypoints: &[Waypoint]) -> Vec<Vec<Point>> {
        let mut search = Search::new(&self.graph.forward);
        let berths: Vec<_> = waypoints
            .iter()
            .map(|&waypoint| self.berth(waypoint, self.snap(waypoint.position)))
            .collect();
        let mut legs = Vec::new();
        for (ends, berths) in waypoints.windows(2).zip(berths.windows(2)) {
            let mut line = vec![ends[0].position];
            line.extend(
                self.path(&mut search, &berths[0], &berths[1])
                    .unwrap_or_default(),
            );
            line.push(ends[1].position);
            line.dedup();
            legs.push(line);
        }
        legs
    }

    fn path(&self, search: &mut Search<1>, from: &Berth, to: &Berth) -> Option<Vec<Point>> {
        if to.spots.is_empty() {
            return None;
        }
        search.run(&[&from.exits], &[&to.entries]);
        let around = search.effort_to(0, &to.entries).weight;
        let hop = from
            .hops(to, &self.lanes)
            .min_by(|a, b| a.0.weight.total_cmp(&b.0.weight));
        if let Some((effort, [start, end])) = hop
            && effort.weight <= around
        {
            return Some(self.part(start.lane, start.share, end.share));
        }
        if around.is_infinite() {
            return None;
        }
        let entry = to
            .entries
            .iter()
            .position(|&entry| search.effort_to(0, &[entry]).weight == around)?;
        let vertices = search.trace(self.graph.backward(), &from.exits, to.entries[entry].head)?;
        let first = search.effort(0, vertices[0]).weight;
        let exit = from
            .exits
            .iter()
            .position(|exit| exit.head == vertices[0] && exit.effort.weight == first)?;

        let Spot { lane, share } = from.exit_spots[exit];
        let mut line = self.part(lane, share, 1.0);
        for &vertex in &vertices[..vertices.len() - 1] {
            line.extend(self.graph.lane(vertex).line(&self.network));
        }
        let Spot { lane, share } = to.entry_spots[entry];
        line.extend(self.part(lane, 0.0, share));
        Some(line)
    }

    /// The line between two shares of a lane.
    fn part(&self, lane: Lane, from: f64, to: f64) -> Vec<Point> {
        self.network.part(
            self.lanes.street(lane),
            self.frame,
            lane.share(from),
            lane.share(to),
        )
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
