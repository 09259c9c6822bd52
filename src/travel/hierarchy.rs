//! A contraction hierarchy (Geisberger and others, 2008). Vertices are taken out one by one, least
//! important first, and shortcuts keep the distances among the rest. Every best way then has a
//! twin that only climbs and then only descends.

use super::graph::{Adjacency, Arc};
use super::witness::{Link, Remainder, Shortcut, Witness};
use crate::graphs::Keyed;
use crate::progress::Progress;
use rayon::prelude::*;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::{Mutex, PoisonError};

/// One in this many of the remaining vertices is tried in a round, side by side.
const ROUND: usize = 48;
/// A vertex whose priority has slipped by no more than this is not worth trying again later.
const LENIENCE: f32 = 0.4;

/// Arcs are between ranks, and lead to the higher.
pub struct Hierarchy {
    /// By vertex of the graph.
    pub rank: Vec<u32>,
    pub upward: Adjacency,
    /// Those that come down to each rank, turned round.
    pub downward: Adjacency,
}

/// What taking a vertex out would need.
struct Trial {
    vertex: u32,
    shortcuts: Vec<Shortcut>,
    /// The lowest goes first.
    priority: f32,
}

struct Contraction {
    remainder: Remainder,
    /// By vertex, the longest chain of vertices taken out below it.
    level: Vec<u32>,
    /// Priorities are brought up to date only when they come to the front.
    queue: BinaryHeap<Reverse<Keyed>>,
    order: Vec<u32>,
    /// One for each thread.
    witnesses: Vec<Mutex<Witness>>,
}

impl Hierarchy {
    /// `None` if cancelled.
    pub fn new(graph: &Adjacency, progress: &Progress) -> Option<Self> {
        let mut contraction = Contraction::new(graph);
        while !contraction.queue.is_empty() {
            if progress.is_cancelled() {
                return None;
            }
            // The last few vertices take the longest.
            let left = contraction.queue.len() as f64 / graph.groups() as f64;
            progress.set(0.7 * (1.0 - left.sqrt()));
            contraction.round();
        }
        Some(contraction.finish())
    }
}

impl Contraction {
    fn new(graph: &Adjacency) -> Self {
        let size = graph.groups();
        let witness = |_| Mutex::new(Witness::new(size));
        let mut contraction = Self {
            remainder: Remainder::new(graph),
            level: vec![0; size],
            queue: BinaryHeap::new(),
            order: Vec::with_capacity(size),
            witnesses: (0..rayon::current_num_threads()).map(witness).collect(),
        };
        let vertices = (0..size as u32).into_par_iter();
        let entries = vertices.map(|vertex| contraction.try_out(vertex).entry());
        contraction.queue = entries.collect::<Vec<_>>().into();
        contraction
    }

    fn round(&mut self) {
        let (mut chosen, bar) = self.choose();
        // Neighbours in memory are neighbours on the map.
        chosen.sort_unstable();
        let trials = chosen.par_iter().map(|&vertex| self.try_out(vertex));
        let trials: Vec<Trial> = trials.collect();
        for trial in trials {
            self.remainder.is_leaving[trial.vertex as usize] = false;
            if trial.priority <= bar + LENIENCE {
                self.take_out(&trial);
            } else {
                self.queue.push(trial.entry());
            }
        }
    }

    /// Some of the first in the queue, no two of which are neighbours, and the priority that
    /// comes next.
    fn choose(&mut self) -> (Vec<u32>, f32) {
        let mut chosen = Vec::new();
        let mut put_off = Vec::new();
        let count = self.queue.len().div_ceil(ROUND);
        for entry in std::iter::from_fn(|| self.queue.pop()).take(count) {
            let vertex = entry.0.item();
            let is_leaving = |other: u32| self.remainder.is_leaving[other as usize];
            if self.remainder.neighbours(vertex).any(is_leaving) {
                put_off.push(entry);
            } else {
                self.remainder.is_leaving[vertex as usize] = true;
                chosen.push(vertex);
            }
        }
        let bar = self.queue.peek().map_or(f32::MAX, |next| next.0.key());
        self.queue.extend(put_off);
        (chosen, bar)
    }

    fn try_out(&self, vertex: u32) -> Trial {
        let thread = rayon::current_thread_index().unwrap_or(0) % self.witnesses.len();
        let shortcuts = self.witnesses[thread]
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .shortcuts(&self.remainder, vertex);
        let removed = self.remainder.links(vertex);
        let removed_arcs: u32 = removed.clone().map(|link| link.arcs).sum();
        let added_arcs: u32 = shortcuts.iter().map(|each| each.link.arcs).sum();
        let priority = 0.15 * self.level[vertex as usize] as f32
            + 5.0 * shortcuts.len() as f32 / removed.count().max(1) as f32
            + added_arcs as f32 / removed_arcs.max(1) as f32;
        Trial {
            vertex,
            shortcuts,
            priority,
        }
    }

    fn take_out(&mut self, trial: &Trial) {
        let above = self.level[trial.vertex as usize] + 1;
        for neighbour in self.remainder.neighbours(trial.vertex) {
            let level = &mut self.level[neighbour as usize];
            *level = above.max(*level);
        }
        self.remainder.take_out(trial.vertex, &trial.shortcuts);
        self.order.push(trial.vertex);
    }

    fn finish(self) -> Hierarchy {
        let mut rank = vec![0; self.order.len()];
        for (&vertex, position) in self.order.iter().zip(0..) {
            rank[vertex as usize] = position;
        }
        let by_rank = |links: &[Vec<Link>]| {
            let mut arcs = Adjacency::default();
            for &vertex in &self.order {
                arcs.push_group(links[vertex as usize].iter().map(|link| Arc {
                    head: rank[link.other as usize],
                    effort: link.effort,
                }));
            }
            arcs
        };
        Hierarchy {
            upward: by_rank(&self.remainder.outward),
            downward: by_rank(&self.remainder.inward),
            rank,
        }
    }
}

impl Trial {
    fn entry(&self) -> Reverse<Keyed> {
        Reverse(Keyed::new(self.priority, self.vertex))
    }
}
