//! The directed graph that is searched. A vertex is the start of a lane, and an arc goes along that
//! lane and turns onto the next, so each turn has its own cost.
//!
//! A lane has further vertices where it matters how it was reached: part of the way through a turn
//! restriction, or on the way out of streets that are closed to through traffic.

use super::lane::{Effort, Lane};
use super::lanes::Lanes;
use super::restrictions::Restrictions;
use crate::graphs::{Grouped, strong_components, z_order};
use std::collections::HashMap;
use std::sync::OnceLock;

#[derive(Clone, Copy, Debug, Default)]
pub struct Arc {
    pub head: u32,
    pub effort: Effort,
}

/// Arcs by the vertex that they leave.
pub type Adjacency = Grouped<Arc>;

pub struct Graph {
    pub forward: Adjacency,
    backward: OnceLock<Adjacency>,
    lane_of_vertex: Vec<Lane>,
    /// By lane, for those that are open.
    first_vertex: Vec<u32>,
    further_vertices: HashMap<Lane, Vec<u32>>,
    /// Where a leg sets out from, if that is not the lane's first vertex.
    departures: HashMap<Lane, u32>,
    /// By lane: whether it can be both reached from the main network and left for it.
    is_connected: Vec<bool>,
}

/// A U-turn in the middle of a street that goes on.
struct LastResort {
    tail: u32,
    arc: Arc,
}

impl Graph {
    pub fn new(lanes: &Lanes) -> Self {
        let lane_count = 2 * lanes.network.streets.len();
        let mut graph = Self {
            forward: Adjacency::default(),
            backward: OnceLock::new(),
            lane_of_vertex: Vec::new(),
            first_vertex: vec![u32::MAX; lane_count],
            further_vertices: HashMap::new(),
            departures: HashMap::new(),
            is_connected: vec![false; lane_count],
        };
        // In this order, a search's frontier stays in the cache.
        for junction in z_order(&lanes.network.junctions) {
            for &lane in lanes.arms(junction as u32) {
                if lanes.is_open(lane) {
                    graph.first_vertex[lane.index()] = graph.lane_of_vertex.len() as u32;
                    graph.lane_of_vertex.push(lane);
                }
            }
        }
        let last_resorts = graph.add_turns(lanes);
        graph.add_needed(&last_resorts);
        let is_main = graph.largest_component(|_| true);
        for (lane, &vertex) in graph.first_vertex.iter().enumerate() {
            graph.is_connected[lane] = is_main.get(vertex as usize) == Some(&true);
        }
        graph.keep_through_traffic_out(lanes, &is_main);
        graph
    }

    fn add_vertex(&mut self, lane: Lane) -> u32 {
        let vertex = self.lane_of_vertex.len() as u32;
        self.lane_of_vertex.push(lane);
        self.further_vertices.entry(lane).or_default().push(vertex);
        vertex
    }

    fn add_turns(&mut self, lanes: &Lanes) -> Vec<LastResort> {
        let restrictions = Restrictions::new(&lanes.network, lanes.mode.profile);
        let plain = self.lane_of_vertex.len();
        let long: Vec<&[Lane]> = restrictions
            .long_approaches()
            .filter(|approach| approach.iter().all(|&lane| lanes.is_open(lane)))
            .collect();
        let mut vertex_of_approach = HashMap::new();
        for &approach in &long {
            vertex_of_approach.insert(approach, self.add_vertex(approach[approach.len() - 1]));
        }

        let mut last_resorts = Vec::new();
        let mut exits = Vec::new();
        for (tail, &lane) in self.lane_of_vertex.iter().enumerate() {
            let approach = if tail < plain {
                &[lane]
            } else {
                long[tail - plain]
            };
            let is_restricted = restrictions.concern(approach);
            let arc = |onto: Lane| {
                let mut head = self.first_vertex[onto.index()];
                if is_restricted && let Some(longer) = restrictions.continued(approach, onto) {
                    head = vertex_of_approach[longer];
                }
                Arc {
                    head,
                    effort: lanes.effort_onto(lane, onto),
                }
            };
            exits.clear();
            exits.extend(
                lanes
                    .after(lane)
                    .filter(|&onto| !is_restricted || restrictions.allow(approach, onto)),
            );
            let back = lane.reversed();
            let goes_on = exits
                .iter()
                .any(|&onto| onto != back && !lanes.is_local_only(onto));
            let is_mid_street = goes_on && lanes.arms(lane.end(&lanes.network)).len() == 2;
            if is_mid_street && exits.contains(&back) {
                exits.retain(|&onto| onto != back);
                last_resorts.push(LastResort {
                    tail: tail as u32,
                    arc: arc(back),
                });
            }
            self.forward.push_group(exits.iter().map(|&onto| arc(onto)));
        }
        last_resorts
    }

    /// Allows a U-turn in mid-street only where there is no other way to turn round.
    fn add_needed(&mut self, last_resorts: &[LastResort]) {
        let component = self.components(|_| true);
        let needed = last_resorts
            .iter()
            .filter(|turn| component[turn.tail as usize] != component[turn.arc.head as usize])
            .map(|turn| (turn.tail, turn.arc));
        if needed.clone().next().is_some() {
            self.forward =
                Adjacency::collect(self.forward.groups(), self.forward.pairs().chain(needed));
        }
    }

    /// Vertices off the largest network that is open to all get a second copy. A leg may come out
    /// through the copies and go in through the originals, but cannot go in and come out again.
    fn keep_through_traffic_out(&mut self, lanes: &Lanes, is_main: &[bool]) {
        if !self
            .lane_of_vertex
            .iter()
            .any(|&lane| lanes.is_local_only(lane))
        {
            return;
        }
        let is_public = self.largest_component(|vertex| {
            is_main[vertex as usize] && !lanes.is_local_only(self.lane(vertex))
        });
        let originals = 0..self.forward.groups() as u32;
        let local: Vec<u32> = originals
            .clone()
            .filter(|&vertex| is_main[vertex as usize] && !is_public[vertex as usize])
            .collect();
        let mut way_out: Vec<u32> = originals.clone().collect();
        for &vertex in &local {
            let lane = self.lane(vertex);
            way_out[vertex as usize] = self.add_vertex(lane);
            if self.first_vertex[lane.index()] == vertex {
                self.departures.insert(lane, way_out[vertex as usize]);
            }
        }
        let mut forward = Adjacency::default();
        for tail in originals {
            let arcs = self.forward.of(tail).iter().copied();
            forward.push_group(
                arcs.filter(|arc| is_public[tail as usize] || !is_public[arc.head as usize]),
            );
        }
        for &tail in &local {
            forward.push_group(self.forward.of(tail).iter().map(|&arc| Arc {
                head: way_out[arc.head as usize],
                ..arc
            }));
        }
        self.forward = forward;
    }

    fn components(&self, may_enter: impl Fn(u32) -> bool) -> Vec<u32> {
        strong_components(self.forward.groups(), |tail| {
            let heads = self.forward.of(tail).iter().map(|arc| arc.head);
            heads.filter(|&head| may_enter(head))
        })
    }

    /// By vertex. A component counts by its arcs, so that a lone dead end is none.
    fn largest_component(&self, may_enter: impl Fn(u32) -> bool) -> Vec<bool> {
        let component = self.components(&may_enter);
        let mut arcs_within = vec![0u32; component.len()];
        for (tail, arc) in self.forward.pairs() {
            if component[tail as usize] == component[arc.head as usize] && may_enter(arc.head) {
                arcs_within[component[tail as usize] as usize] += 1;
            }
        }
        let real = (0..component.len()).filter(|&root| arcs_within[root] > 0);
        let largest = real.max_by_key(|&root| arcs_within[root]);
        component
            .iter()
            .map(|&root| Some(root as usize) == largest)
            .collect()
    }

    /// The arcs turned round. A first table does not need them.
    pub fn backward(&self) -> &Adjacency {
        self.backward.get_or_init(|| {
            let reversed = self
                .forward
                .pairs()
                .map(|(tail, arc)| (arc.head, Arc { head: tail, ..arc }));
            Adjacency::collect(self.forward.groups(), reversed)
        })
    }

    pub fn lane(&self, vertex: u32) -> Lane {
        self.lane_of_vertex[vertex as usize]
    }

    pub fn is_connected(&self, lane: Lane) -> bool {
        self.is_connected[lane.index()]
    }

    /// Every vertex of an open lane.
    pub fn vertices(&self, lane: Lane) -> impl Iterator<Item = u32> {
        let further = self.further_vertices.get(&lane).into_iter().flatten();
        further.copied().chain([self.first_vertex[lane.index()]])
    }

    /// The arcs by which a leg that begins on an open lane can go on.
    pub fn departures(&self, lane: Lane) -> &[Arc] {
        let vertex = self.departures.get(&lane);
        self.forward
            .of(*vertex.unwrap_or(&self.first_vertex[lane.index()]))
    }
}
