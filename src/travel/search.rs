//! Shortest paths from several places at once.

use super::berth::Berth;
use super::graph::{Adjacency, Arc};
use super::lane::Effort;
use std::collections::HashSet;

const BUCKETS: usize = 1024;
const NOT_DUE: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Outwards,
    Inwards,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Outwards, Self::Inwards];

    pub fn reversed(self) -> Self {
        match self {
            Self::Outwards => Self::Inwards,
            Self::Inwards => Self::Outwards,
        }
    }

    /// The links by which a search in this direction leaves a berth.
    pub fn leaving(self, berth: &Berth) -> &[Arc] {
        match self {
            Self::Outwards => &berth.exits,
            Self::Inwards => &berth.entries,
        }
    }

    pub fn reaching(self, berth: &Berth) -> &[Arc] {
        self.reversed().leaving(berth)
    }
}

/// The best efforts known at a vertex, one for each origin, laid out for vector instructions.
#[derive(Clone, Copy)]
pub struct Efforts<const N: usize> {
    weights: [f32; N],
    others: [f32; N],
}

impl<const N: usize> Efforts<N> {
    pub const NEVER: Self = Self {
        weights: [f32::INFINITY; N],
        others: [f32::INFINITY; N],
    };

    #[inline]
    pub fn get(&self, at: usize) -> Effort {
        Effort {
            weight: self.weights[at],
            other: self.others[at],
        }
    }

    pub fn set(&mut self, at: usize, effort: Effort) {
        self.weights[at] = effort.weight;
        self.others[at] = effort.other;
    }

    /// Takes each effort that is better by way of `from`. Returns whether any was.
    #[inline(always)]
    pub fn improve(&mut self, from: &Self, more: Effort) -> bool {
        let offers = from.weights.map(|weight| weight + more.weight);
        let better: [bool; N] = std::array::from_fn(|at| offers[at] < self.weights[at]);
        if !better.iter().fold(false, |any, &one| any | one) {
            return false;
        }
        *self = Self {
            weights: std::array::from_fn(|at| {
                if better[at] {
                    offers[at]
                } else {
                    self.weights[at]
                }
            }),
            others: std::array::from_fn(|at| {
                if better[at] {
                    from.others[at] + more.other
                } else {
                    self.others[at]
                }
            }),
        };
        true
    }

    #[inline(always)]
    fn least(&self) -> f32 {
        // Weights are never negative, so their bits are in the same order, and quicker to compare.
        let bits = self.weights.iter().map(|weight| weight.to_bits() as i32);
        f32::from_bits(bits.fold(i32::MAX, i32::min) as u32)
    }
}

/// Dijkstra's search with a ring of buckets for its queue (Dial, 1969), for `N` origins in step
/// (Yanagisawa, 2010). Neighbouring origins reach most vertices by the same streets, so one scan
/// serves them all. A vertex is scanned again whenever a label improves, so the result is exact.
pub struct Search<'a, const N: usize> {
    graph: &'a Adjacency,
    labels: Vec<Efforts<N>>,
    touched: Vec<u32>,
    /// By vertex, the bucket in which it waits to be scanned.
    due: Vec<u32>,
    buckets: Vec<Vec<u32>>,
    buckets_per_weight: f32,
    current: u32,
    waiting: usize,
}

impl<'a, const N: usize> Search<'a, N> {
    pub fn new(graph: &'a Adjacency) -> Self {
        let arcs = graph.items();
        let total: f64 = arcs.iter().map(|arc| f64::from(arc.effort.weight)).sum();
        let width = (total / arcs.len().max(1) as f64 / 4.0).max(1e-9);
        Self {
            graph,
            labels: vec![Efforts::NEVER; graph.groups()],
            touched: Vec::new(),
            due: vec![NOT_DUE; graph.groups()],
            buckets: vec![Vec::new(); BUCKETS],
            buckets_per_weight: (1.0 / width) as f32,
            current: 0,
            waiting: 0,
        }
    }

    pub fn effort(&self, origin: usize, vertex: u32) -> Effort {
        self.labels[vertex as usize].get(origin)
    }

    /// The best effort from an origin to a place, which `links` join to the graph.
    pub fn effort_to(&self, origin: usize, links: &[Arc]) -> Effort {
        let efforts = links
            .iter()
            .map(|link| self.effort(origin, link.head).plus(link.effort));
        efforts.fold(Effort::NEVER, Effort::min)
    }

    /// Searches from at most `N` origins until the efforts to all targets are final. Each place is
    /// given by its links to the graph.
    pub fn run(&mut self, origins: &[&[Arc]], mut targets: &[&[Arc]]) {
        self.forget();
        for (origin, links) in origins.iter().enumerate() {
            let mut start = Efforts::NEVER;
            start.set(origin, Effort::default());
            for link in *links {
                self.relax(&start, link);
            }
        }
        let mut batch = Vec::new();
        while self.waiting > 0 && !targets.is_empty() {
            let bucket = self.current as usize % BUCKETS;
            while !self.buckets[bucket].is_empty() {
                std::mem::swap(&mut batch, &mut self.buckets[bucket]);
                self.waiting -= batch.len();
                for vertex in batch.drain(..) {
                    self.scan(vertex);
                }
            }
            while let [links, rest @ ..] = targets
                && (0..origins.len()).all(|origin| self.is_final(self.effort_to(origin, links)))
            {
                targets = rest;
            }
            self.current += 1;
        }
    }

    fn forget(&mut self) {
        for vertex in self.touched.drain(..) {
            self.labels[vertex as usize] = Efforts::NEVER;
            self.due[vertex as usize] = NOT_DUE;
        }
        for bucket in &mut self.buckets {
            bucket.clear();
        }
        self.current = 0;
        self.waiting = 0;
    }

    fn is_final(&self, effort: Effort) -> bool {
        self.bucket(effort.weight) <= self.current
    }

    #[inline]
    fn bucket(&self, weight: f32) -> u32 {
        (weight * self.buckets_per_weight) as u32
    }

    #[inline]
    fn scan(&mut self, vertex: u32) {
        if self.due[vertex as usize] == NOT_DUE {
            return;
        }
        self.due[vertex as usize] = NOT_DUE;
        let here = self.labels[vertex as usize];
        for arc in self.graph.of(vertex) {
            self.relax(&here, arc);
        }
    }

    #[inline(always)]
    fn relax(&mut self, from: &Efforts<N>, arc: &Arc) {
        let head = arc.head as usize;
        let labels = &mut self.labels[head];
        let may_be_new = labels.weights[0] == f32::INFINITY;
        if !labels.improve(from, arc.effort) {
            return;
        }
        let least = labels.least();
        if may_be_new {
            self.touched.push(arc.head);
        }
        // What lies beyond the ring is scanned early, which costs a further scan at worst.
        let bucket = self
            .bucket(least)
            .clamp(self.current, self.current + BUCKETS as u32 - 1);
        if bucket < self.due[head] {
            self.due[head] = bucket;
            self.buckets[bucket as usize % BUCKETS].push(arc.head);
            self.waiting += 1;
        }
    }
}

impl Search<'_, 1> {
    /// The vertices of the best way from the origin, whose `links` are given, to `vertex`. It walks
    /// back along arcs that the search could have used, since recording parents would slow tables.
    pub fn trace(&self, backward: &Adjacency, links: &[Arc], vertex: u32) -> Option<Vec<u32>> {
        let mut seen = HashSet::from([vertex]);
        let mut path = vec![(vertex, backward.of(vertex).iter())];
        while let Some((here, arcs)) = path.last_mut() {
            let weight = self.effort(0, *here).weight;
            if links
                .iter()
                .any(|link| link.head == *here && link.effort.weight == weight)
            {
                return Some(path.iter().rev().map(|(vertex, _)| *vertex).collect());
            }
            let is_tight = |arc: &Arc| self.effort(0, arc.head).plus(arc.effort).weight == weight;
            match arcs.find(|arc| is_tight(arc) && !seen.contains(&arc.head)) {
                Some(arc) => {
                    seen.insert(arc.head);
                    path.push((arc.head, backward.of(arc.head).iter()));
                }
                None => {
                    path.pop();
                }
            }
        }
        None
    }
}
