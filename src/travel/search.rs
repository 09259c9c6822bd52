//! Shortest paths from one place.

use super::graph::{Adjacency, Effort};

const BUCKETS: usize = 4096;

/// Dijkstra's search with a ring of buckets for its queue (Dial, 1969). A vertex is scanned again if a better
/// way to it turns up within its bucket, so the result is exact whatever the buckets' width.
pub struct Search<'a> {
    graph: &'a Adjacency,
    reached: Vec<Effort>,
    touched: Vec<u32>,
    buckets: Vec<Vec<(u32, f32)>>,
    buckets_per_weight: f32,
}

impl<'a> Search<'a> {
    pub fn new(graph: &'a Adjacency) -> Self {
        let weights = graph.arcs.iter().map(|arc| f64::from(arc.effort.weight));
        let (mean, most) = (weights.clone().sum::<f64>() / graph.arcs.len().max(1) as f64, weights.fold(0.0, f64::max));
        // No arc may reach further than once round the ring.
        let width = (mean / 4.0).max(most / (BUCKETS - 4) as f64).max(1e-9);
        let reached = vec![Effort::NEVER; graph.vertices()];
        Self {
            graph,
            reached,
            touched: Vec::new(),
            buckets: vec![Vec::new(); BUCKETS],
            buckets_per_weight: (1.0 / width) as f32,
        }
    }

    pub fn effort(&self, vertex: u32) -> Effort {
        self.reached[vertex as usize]
    }

    /// Searches from `sources` until the efforts of all `targets` are final.
    pub fn run(&mut self, sources: &[(u32, Effort)], mut targets: &[u32]) {
        self.touched.drain(..).for_each(|vertex| self.reached[vertex as usize] = Effort::NEVER);
        let mut waiting = 0;
        for &(vertex, effort) in sources {
            waiting += self.relax(vertex, effort);
        }
        let mut current = 0;
        while waiting > 0 {
            while let Some((vertex, weight)) = self.buckets[current % BUCKETS].pop() {
                waiting -= 1;
                let here = self.effort(vertex);
                if here.weight == weight {
                    for arc in &self.graph.arcs[self.graph.leaving(vertex)] {
                        waiting += self.relax(arc.head, here.plus(arc.effort));
                    }
                }
            }
            while targets.first().is_some_and(|&target| self.bucket(self.effort(target)) <= current) {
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
    pub fn trace(&self, reverse: &Adjacency, vertex: u32, sources: &[(u32, Effort)]) -> Option<(u32, Vec<usize>)> {
        let mut seen = std::collections::HashSet::from([vertex]);
        let mut path = vec![(vertex, 0, reverse.leaving(vertex))];
        while let Some((here, _, arcs)) = path.last_mut() {
            let (here, weight) = (*here, self.effort(*here).weight);
            if sources.iter().any(|&(source, effort)| source == here && effort.weight == weight) {
                return Some((here, path[1..].iter().rev().map(|step| step.1).collect()));
            }
            let tight = |&a: &usize| self.effort(reverse.arcs[a].head).plus(reverse.arcs[a].effort).weight == weight;
            match arcs.find(|a| tight(a) && seen.insert(reverse.arcs[*a].head)) {
                Some(arc) => path.push((reverse.arcs[arc].head, arc, reverse.leaving(reverse.arcs[arc].head))),
                None => drop(path.pop()),
            }
        }
        None
    }
}
