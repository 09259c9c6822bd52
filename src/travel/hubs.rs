//! Hub labels (Abraham and others, 2011). A place lists some hubs that it can reach, and some that
//! can reach it, such that the best way between any two places passes a hub on both lists.

use super::graph::{Adjacency, Arc};
use super::hierarchy::Hierarchy;
use super::lane::Effort;
use super::search::Direction;
use crate::graphs::Grouped;
use crate::progress::Progress;
use rayon::prelude::*;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// One in this many vertices, at the top of the hierarchy, has labels of its own. A place climbs to
/// those, and merges theirs. With fewer, a climb in a dense grid meets hundreds of them.
const CORE: usize = 4;

/// Hubs by rising rank, each with the effort between it and the label's owner.
#[derive(Clone, Default)]
pub struct Label(Box<[Arc]>);

impl Label {
    pub fn hubs(&self) -> &[Arc] {
        &self.0
    }

    /// From the owner of this outward label to the owner of an inward one.
    pub fn effort_to(&self, inward: &Self) -> Effort {
        let mut best = Effort::NEVER;
        let (mut ours, mut theirs) = (0, 0);
        while let (Some(out), Some(back)) = (self.0.get(ours), inward.0.get(theirs)) {
            if out.head == back.head {
                best = best.min(out.effort.plus(back.effort));
            }
            ours += usize::from(out.head <= back.head);
            theirs += usize::from(back.head <= out.head);
        }
        best
    }
}

pub struct Hubs {
    hierarchy: Hierarchy,
    /// The lowest rank in the core.
    first: u32,
    /// For each rank from there up, by direction.
    core: Vec<[Label; 2]>,
}

impl Hubs {
    /// `None` if cancelled.
    pub fn new(graph: &Adjacency, progress: &Progress) -> Option<Self> {
        let in_core = graph.groups() / CORE;
        let mut hubs = Self {
            hierarchy: Hierarchy::new(graph, progress)?,
            first: (graph.groups() - in_core) as u32,
            core: vec![Default::default(); in_core],
        };
        let layers = hubs.layers();
        let mut labellers: Vec<Labeller> = (0..rayon::current_num_threads())
            .map(|_| hubs.labeller())
            .collect();
        for layer in 0..layers.groups() as u32 {
            if progress.is_cancelled() {
                return None;
            }
            let ranks = layers.of(layer);
            let shares = ranks.par_chunks(ranks.len().div_ceil(labellers.len()));
            let labels: Vec<[Label; 2]> = (shares.zip(&mut labellers))
                .flat_map_iter(|(ranks, labeller)| {
                    ranks.iter().map(|&rank| labeller.of_rank(&hubs, rank))
                })
                .collect();
            for (&rank, labels) in ranks.iter().zip(labels) {
                hubs.core[(rank - hubs.first) as usize] = labels;
            }
        }
        Some(hubs)
    }

    pub fn labeller(&self) -> Labeller {
        Labeller {
            best: vec![Effort::NEVER; self.hierarchy.rank.len()],
            found: Vec::new(),
            climbing: BinaryHeap::new(),
        }
    }

    /// The core from the top down, so that each rank's arcs lead to earlier layers.
    fn layers(&self) -> Grouped<u32> {
        let ranks = self.first..self.first + self.core.len() as u32;
        let mut depths = vec![0; self.core.len()];
        for rank in ranks.clone().rev() {
            let arcs = Direction::BOTH.iter().flat_map(|&way| self.arcs(rank, way));
            let below = arcs.map(|arc| depths[(arc.head - self.first) as usize] + 1);
            depths[(rank - self.first) as usize] = below.max().unwrap_or(0);
        }
        let count = depths.iter().max().map_or(0, |&deepest| deepest + 1);
        Grouped::collect(count as usize, depths.iter().copied().zip(ranks))
    }

    fn arcs(&self, rank: u32, direction: Direction) -> &[Arc] {
        match direction {
            Direction::Outwards => self.hierarchy.upward.of(rank),
            Direction::Inwards => self.hierarchy.downward.of(rank),
        }
    }

    /// `None` below the core.
    fn label(&self, rank: u32, direction: Direction) -> Option<&[Arc]> {
        let labels = &self.core[rank.checked_sub(self.first)? as usize];
        Some(labels[direction as usize].hubs())
    }
}

/// Makes labels, and keeps its buffers from one to the next.
pub struct Labeller {
    /// By rank.
    best: Vec<Effort>,
    found: Vec<u32>,
    climbing: BinaryHeap<Reverse<u32>>,
}

impl Labeller {
    /// For a place that `links` join to the graph.
    pub fn of_place(&mut self, hubs: &Hubs, links: &[Arc], direction: Direction) -> Label {
        for link in links {
            self.climb_to(hubs.hierarchy.rank[link.head as usize], link.effort);
        }
        self.finish(hubs, direction)
    }

    fn of_rank(&mut self, hubs: &Hubs, rank: u32) -> [Label; 2] {
        Direction::BOTH.map(|direction| {
            self.best[rank as usize] = Effort::default();
            self.found.push(rank);
            for arc in hubs.arcs(rank, direction) {
                self.climb_to(arc.head, arc.effort);
            }
            self.finish(hubs, direction)
        })
    }

    fn climb_to(&mut self, rank: u32, effort: Effort) {
        let best = &mut self.best[rank as usize];
        if best.weight.is_infinite() && effort.weight.is_finite() {
            self.climbing.push(Reverse(rank));
        }
        *best = best.min(effort);
    }

    fn finish(&mut self, hubs: &Hubs, direction: Direction) -> Label {
        for gate in self.climb_to_core(hubs, direction) {
            // A gate that lies behind another has its hubs on the list already.
            if gate.effort.weight < self.best[gate.head as usize].weight {
                self.merge(gate, hubs.label(gate.head, direction).unwrap_or_default());
            }
        }
        let needed = (self.found.iter()).filter(|&&rank| self.is_needed(hubs, rank, direction));
        let mut label: Vec<Arc> = needed
            .map(|&head| Arc {
                head,
                effort: self.best[head as usize],
            })
            .collect();
        label.sort_unstable_by_key(|hub| hub.head);
        for rank in self.found.drain(..) {
            self.best[rank as usize] = Effort::NEVER;
        }
        Label(label.into())
    }

    /// Returns the gates: the ranks at which the climb enters the core.
    fn climb_to_core(&mut self, hubs: &Hubs, direction: Direction) -> Vec<Arc> {
        let mut gates = Vec::new();
        while let Some(Reverse(head)) = self.climbing.pop() {
            let effort = self.best[head as usize];
            if head >= hubs.first {
                self.best[head as usize] = Effort::NEVER;
                gates.push(Arc { head, effort });
                continue;
            }
            self.found.push(head);
            for arc in hubs.arcs(head, direction) {
                self.climb_to(arc.head, effort.plus(arc.effort));
            }
        }
        gates.sort_by(|a, b| a.effort.weight.total_cmp(&b.effort.weight));
        gates
    }

    fn merge(&mut self, gate: Arc, label: &[Arc]) {
        for hub in label {
            let best = &mut self.best[hub.head as usize];
            if best.weight.is_infinite() {
                self.found.push(hub.head);
            }
            *best = best.min(gate.effort.plus(hub.effort));
        }
    }

    /// A hub is of no use if the way to it over a higher one is better.
    fn is_needed(&self, hubs: &Hubs, rank: u32, direction: Direction) -> bool {
        let back = direction.reversed();
        let higher = hubs.label(rank, back);
        let weight = self.best[rank as usize].weight;
        let is_better =
            |arc: &Arc| self.best[arc.head as usize].weight + arc.effort.weight < weight;
        !higher
            .unwrap_or(hubs.arcs(rank, back))
            .iter()
            .any(is_better)
    }
}
