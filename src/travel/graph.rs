//! The directed graph that one mode of travel sees in a street network.

use super::Mode;
use crate::model::{
    Frame, Prefer, Profile,
    streets::{Street, Streets, Turn},
};
use std::collections::BTreeMap;

/// A street in one direction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lane(u32);

impl Lane {
    pub fn new(street: usize, forward: bool) -> Self {
        Self(street as u32 * 2 + u32::from(!forward))
    }

    pub fn street(self) -> usize {
        self.0 as usize / 2
    }

    pub fn is_forward(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// The junctions that it leaves and reaches.
    pub fn ends(self, network: &Streets) -> (u32, u32) {
        let street = &network.streets[self.street()];
        if self.is_forward() {
            (street.from, street.to)
        } else {
            (street.to, street.from)
        }
    }
}

/// What is minimised, and the other of distance and time, carried along.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Effort {
    pub weight: f32,
    pub other: f32,
}

impl Effort {
    pub const NEVER: Self = Self {
        weight: f32::INFINITY,
        other: f32::INFINITY,
    };

    pub fn plus(self, more: Self) -> Self {
        Self {
            weight: self.weight + more.weight,
            other: self.other + more.other,
        }
    }

    pub fn times(self, share: f64) -> Self {
        Self {
            weight: self.weight * share as f32,
            other: self.other * share as f32,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Arc {
    pub head: u32,
    pub effort: Effort,
}

/// Arcs grouped by the vertex that they leave.
pub struct Adjacency {
    starts: Vec<u32>,
    pub arcs: Vec<Arc>,
    pub lanes: Vec<Lane>,
}

impl Adjacency {
    fn new(vertices: usize, arcs: impl Iterator<Item = (u32, Arc, Lane)> + Clone) -> Self {
        let mut starts = vec![0; vertices + 1];
        arcs.clone()
            .for_each(|(tail, ..)| starts[tail as usize + 1] += 1);
        (0..vertices).for_each(|v| starts[v + 1] += starts[v]);
        let total = starts[vertices] as usize;
        let mut free = starts.clone();
        let mut grouped = Self {
            starts,
            arcs: vec![Arc::default(); total],
            lanes: vec![Lane::default(); total],
        };
        for (tail, arc, lane) in arcs {
            let slot = &mut free[tail as usize];
            (grouped.arcs[*slot as usize], grouped.lanes[*slot as usize]) = (arc, lane);
            *slot += 1;
        }
        grouped
    }

    pub fn vertices(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn leaving(&self, vertex: u32) -> std::ops::Range<usize> {
        self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize
    }
}

/// A vertex is a junction, or a copy of one that is entered by a lane with turn restrictions and has only the
/// arcs which that lane may turn onto.
pub struct Graph {
    pub forward: Adjacency,
    pub backward: Adjacency,
    vertex_of_junction: Vec<u32>,
    /// By junction and the lane that enters it.
    copies: BTreeMap<(u32, Lane), u32>,
    /// Whether each vertex is in the largest strongly connected part.
    main: Vec<bool>,
}

impl Graph {
    pub fn new(network: &Streets, frame: Frame, mode: Mode) -> Self {
        let vertex_of_junction = numbered_by_locality(network);
        let open_lanes = |street: usize| {
            [true, false]
                .into_iter()
                .filter(move |&f| network.streets[street].allows(mode.profile, f))
                .map(move |f| Lane::new(street, f))
        };
        let mut restricted: BTreeMap<(u32, Lane), Vec<&Turn>> = BTreeMap::new();
        for turn in network
            .turns
            .iter()
            .filter(|turn| turn.binds[mode.profile as usize])
        {
            for lane in
                open_lanes(turn.from as usize).filter(|lane| lane.ends(network).1 == turn.via)
            {
                restricted.entry((turn.via, lane)).or_default().push(turn);
            }
        }
        let copies: BTreeMap<_, _> = restricted
            .keys()
            .copied()
            .zip(network.junctions.len() as u32..)
            .collect();

        let mut arcs = Vec::new();
        for (index, street) in network.streets.iter().enumerate() {
            let effort = effort(network, street, frame, mode);
            for lane in open_lanes(index) {
                let (from, to) = lane.ends(network);
                let arc = Arc {
                    head: copies
                        .get(&(to, lane))
                        .copied()
                        .unwrap_or(vertex_of_junction[to as usize]),
                    effort,
                };
                arcs.push((vertex_of_junction[from as usize], arc, lane));
                for (entry, turns) in restricted.range((from, Lane(0))..=(from, Lane(u32::MAX))) {
                    if may_turn(turns, index as u32) {
                        arcs.push((copies[entry], arc, lane));
                    }
                }
            }
        }
        let vertices = network.junctions.len() + copies.len();
        let forward = Adjacency::new(vertices, arcs.iter().copied());
        let backward = Adjacency::new(
            vertices,
            arcs.iter()
                .map(|&(tail, arc, lane)| (arc.head, Arc { head: tail, ..arc }, lane)),
        );
        let main = largest_strong_component(&forward, &backward);
        Self {
            forward,
            backward,
            vertex_of_junction,
            copies,
            main,
        }
    }

    /// The arcs of the main network that run along `lane`, each with the vertex that it leaves.
    pub fn along(&self, lane: Lane, network: &Streets) -> impl Iterator<Item = (u32, Arc)> {
        let from = lane.ends(network).0;
        let copies = self
            .copies
            .range((from, Lane(0))..=(from, Lane(u32::MAX)))
            .map(|(_, &vertex)| vertex);
        let tails = copies.chain([self.vertex_of_junction[from as usize]]);
        tails
            .flat_map(move |tail| {
                self.forward
                    .leaving(tail)
                    .filter(move |&a| self.forward.lanes[a] == lane)
                    .map(move |a| (tail, self.forward.arcs[a]))
            })
            .filter(|(tail, arc)| self.main[*tail as usize] && self.main[arc.head as usize])
    }
}

fn may_turn(turns: &[&Turn], onto: u32) -> bool {
    let named = |only: bool| {
        turns
            .iter()
            .any(|turn| turn.only == only && turn.onto.contains(&onto))
    };
    !named(false) && (named(true) || turns.iter().all(|turn| !turn.only))
}

fn effort(network: &Streets, street: &Street, frame: Frame, mode: Mode) -> Effort {
    let speed = match mode.profile {
        Profile::Car => street
            .speed_limit
            .map_or(street.class.usual_speed(), f64::from)
            .min(mode.speed.unwrap_or(f64::MAX)),
        profile => mode.speed.unwrap_or(profile.usual_speed()),
    };
    let length = network.length(street, frame);
    let minutes = length / frame.kilometre() / speed * 60.0;
    let (weight, other) = if mode.prefer == Prefer::Shortest {
        (length, minutes)
    } else {
        (minutes, length)
    };
    Effort {
        weight: weight as f32,
        other: other as f32,
    }
}

/// Numbers junctions along a Z-order curve, so that a search's frontier stays in the cache.
fn numbered_by_locality(network: &Streets) -> Vec<u32> {
    let mut numbers = vec![0; network.junctions.len()];
    for (number, junction) in crate::graphs::z_order(&network.junctions)
        .into_iter()
        .enumerate()
    {
        numbers[junction] = number as u32;
    }
    numbers
}

/// Kosaraju's two passes, without recursion.
fn largest_strong_component(forward: &Adjacency, backward: &Adjacency) -> Vec<bool> {
    let vertices = forward.vertices();
    let (mut seen, mut finished, mut path) = (
        vec![false; vertices],
        Vec::with_capacity(vertices),
        Vec::new(),
    );
    for root in 0..vertices as u32 {
        if !std::mem::replace(&mut seen[root as usize], true) {
            path.push((root, forward.leaving(root)));
        }
        while let Some((vertex, arcs)) = path.last_mut() {
            match arcs.next().map(|arc| forward.arcs[arc].head) {
                Some(head) if !std::mem::replace(&mut seen[head as usize], true) => {
                    path.push((head, forward.leaving(head)))
                }
                Some(_) => {}
                None => {
                    finished.push(*vertex);
                    path.pop();
                }
            }
        }
    }
    let (mut component, mut largest, mut stack) = (vec![u32::MAX; vertices], (0, 0), Vec::new());
    for &root in finished.iter().rev() {
        let mut size = 0;
        stack.push(root);
        while let Some(vertex) = stack.pop() {
            if component[vertex as usize] == u32::MAX {
                component[vertex as usize] = root;
                size += 1;
                stack.extend(backward.leaving(vertex).map(|arc| backward.arcs[arc].head));
            }
        }
        largest = largest.max((size, root));
    }
    component
        .into_iter()
        .map(|root| root == largest.1)
        .collect()
}
