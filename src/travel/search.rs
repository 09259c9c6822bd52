//! Shortest paths from one place.

use super::graph::{Adjacency, Effort};
use std::ops::Range;

const BUCKETS: usize = 4096;

/// Dijkstra's search with a ring of buckets for its queue (Dial, 1969). A vertex is scanned again if a better
/// way to it turns up within its bucket, so the result is exact whatever the buckets' width.
pub struct Search<'a> {
    graph: &'a Adjacency,
    reached: Vec<Effort>,
    touched: Vec<u32>,
    buckets: Vec<Vec<(u32, f32)>>,
    buckets_per_weight: f32,
    scanned: Vec<(Effort, Range<usize>)>,
    offers: Vec<(u32, Effort)>,
}

impl<'a> Search<'a> {
    pub fn new(graph: &'a Adjacency) -> Self {
        let weights = graph.arcs.iter().map(|arc| f64::from(arc.effort.weight));
        let (mean, most) = (
            weights.clone().sum::<f64>() / graph.arcs.len().max(1) as f64,
            weights.fold(0.0, f64::max),
        );
        // No arc may reach further than once round the ring.
        let width = (mean / 4.0).max(most / (BUCKETS - 4) as f64).max(1e-9);
        let reached = vec![Effort::NEVER; graph.vertices()];
        Self {
            graph,
            reached,
            touched: Vec::new(),
            buckets: vec![Vec::new(); BUCKETS],
            buckets_per_weight: (1.0 / width) as f32,
            scanned: Vec::new(),
            offers: Vec::new(),
        }
    }

    pub fn effort(&self, vertex: u32) -> Effort {
        self.reached[vertex as usize]
    }

    /// Searches from `sources` until the efforts of all `targets` are final.
    pub fn run(&mut self, sources: &[(u32, Effort)], mut targets: &[u32]) {
        self.forget();
        let mut waiting = 0;
        for &(vertex, effort) in sources {
            waiting += self.relax(vertex, effort);
        }
        let mut current = 0;
        while waiting > 0 {
            while !self.buckets[current % BUCKETS].is_empty() {
                waiting -= self.buckets[current % BUCKETS].len();
                waiting += self.scan(current % BUCKETS);
            }
            while targets
                .first()
                .is_some_and(|&target| self.bucket(self.effort(target)) <= current)
            {
                targets = &targets[1..];
            }
            current += 1;
            if targets.is_empty() {
                break;
            }
        }
        while waiting > 0 {
            waiting -= self.buckets[current % BUCKETS].drain(..).len();
            current += 1;
        }
    }

    fn forget(&mut self) {
        if self.touched.len() > self.reached.len() / 8 {
            self.reached.fill(Effort::NEVER);
            self.touched.clear();
        }
        self.touched
            .drain(..)
            .for_each(|vertex| self.reached[vertex as usize] = Effort::NEVER);
    }

    /// Empties a bucket, and returns how many entries that queued. It goes in passes whose reads do not depend on one
    /// another, so that on a large network the waits for memory overlap.
    fn scan(&mut self, bucket: usize) -> usize {
        let Self {
            graph,
            reached,
            buckets,
            scanned,
            ..
        } = self;
        scanned.extend(buckets[bucket].drain(..).map(|(vertex, weight)| {
            let (here, arcs) = (reached[vertex as usize], graph.leaving(vertex));
            (
                here,
                arcs.start..if here.weight == weight {
                    arcs.end
                } else {
                    arcs.start
                },
            )
        }));
        let mut offers = std::mem::take(&mut self.offers);
        let most = scanned.iter().map(|(_, arcs)| arcs.len()).sum();
        offers.resize(offers.len().max(most), Default::default());
        // Only to bring each vertex's arcs into the cache.
        std::hint::black_box(
            scanned
                .iter()
                .filter_map(|(_, arcs)| graph.arcs.get(arcs.start))
                .fold(0, |all, arc| all ^ arc.head),
        );
        let mut count = 0;
        for (here, arcs) in scanned.drain(..) {
            for arc in &graph.arcs[arcs] {
                offers[count] = (arc.head, here.plus(arc.effort));
                count += usize::from(offers[count].1.weight < reached[arc.head as usize].weight);
            }
        }
        let queued = offers[..count]
            .iter()
            .map(|&(vertex, effort)| self.relax(vertex, effort))
            .sum();
        self.offers = offers;
        queued
    }

    #[inline]
    fn bucket(&self, effort: Effort) -> usize {
        (effort.weight * self.buckets_per_weight) as u32 as usize
    }

    /// Returns how many entries it queued.
    #[inline]
    fn relax(&mut self, vertex: u32, effort: Effort) -> usize {
        let known = &mut self.reached[vertex as usize];
        if effort.weight >= known.weight {
            return 0;
        }
        if known.weight == f32::INFINITY {
            self.touched.push(vertex);
        }
        *known = effort;
        let bucket = self.bucket(effort) % BUCKETS;
        self.buckets[bucket].push((vertex, effort.weight));
        1
    }

    /// Walks back from `vertex` to a source along arcs of `reverse` that the search could have used, and
    /// returns the source and those arcs in travelling order. Recording parents would slow every table down.
    pub fn trace(
        &self,
        reverse: &Adjacency,
        vertex: u32,
        sources: &[(u32, Effort)],
    ) -> Option<(u32, Vec<usize>)> {
        let mut seen = std::collections::HashSet::from([vertex]);
        let mut path = vec![(vertex, 0, reverse.leaving(vertex))];
        while let Some((here, _, arcs)) = path.last_mut() {
            let (here, weight) = (*here, self.effort(*here).weight);
            if sources
                .iter()
                .any(|&(source, effort)| source == here && effort.weight == weight)
            {
                return Some((here, path[1..].iter().rev().map(|step| step.1).collect()));
            }
            let tight = |&a: &usize| {
                self.effort(reverse.arcs[a].head)
                    .plus(reverse.arcs[a].effort)
                    .weight
                    == weight
            };
            match arcs.find(|a| tight(a) && seen.insert(reverse.arcs[*a].head)) {
                Some(arc) => path.push((
                    reverse.arcs[arc].head,
                    arc,
                    reverse.leaving(reverse.arcs[arc].head),
                )),
                None => drop(path.pop()),
            }
        }
        None
    }
}
