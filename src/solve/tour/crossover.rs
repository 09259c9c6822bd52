//! Edge assembly crossover (Nagata and Kobayashi, 2013), in its local form: a child is parent A with the edges of
//! one A-B cycle taken from B, and the loops that this leaves joined up as cheaply as possible.

use super::individual::{Change, Individual, rewire};
use super::{census::Census, graph::Graph};
use crate::graphs::UnionFind;
use crate::solve::Random;
use rand::{RngExt, seq::SliceRandom};

const CHILDREN: usize = 30;
const NONE: u32 = u32::MAX;

/// Working space for one thread.
pub struct Breeder {
    random: Random,
    /// For each vertex, its edges in A but not in B, and in B but not in A, that no cycle has yet used.
    unused: Vec<[[u32; 2]; 2]>,
    /// Where a vertex stands on the present walk, at an even and at an odd position.
    on_walk: Vec<[u32; 2]>,
    links: Vec<[u32; 2]>,
    in_loop: Vec<u32>,
    stamp: u32,
    child: Change,
}

impl Breeder {
    pub fn new(size: usize, random: Random) -> Self {
        Self {
            random,
            unused: vec![[[NONE; 2]; 2]; size],
            on_walk: vec![[NONE; 2]; size],
            links: Vec::new(),
            in_loop: vec![0; size],
            stamp: 0,
            child: Change::default(),
        }
    }

    /// The child that gains most for the diversity that it costs, if any is shorter than `a`.
    pub fn breed(
        &mut self,
        graph: &Graph,
        census: &Census,
        a: &Individual,
        b: &Individual,
        greedy: bool,
    ) -> Option<Change> {
        let found = self.cycles(a, b);
        let mut cycles: Vec<_> = found.cycles().collect();
        self.links.clone_from(&a.links);
        let mut best: Option<(f64, Change)> = None;
        let is_only = cycles.len() == 1;
        for &mut cycle in cycles.partial_shuffle(&mut self.random, CHILDREN).0 {
            self.child.clear();
            self.child.push(cycle);
            self.child.gain = self
                .child
                .edges()
                .map(|((a, b), sign)| -f64::from(sign) * graph.cost(a, b))
                .sum();
            rewire(&mut self.links, cycle);
            self.join_loops(graph, a, cycle);
            // The only cycle would just turn A into B.
            if self.child.gain > graph.epsilon
                && !(is_only && self.child.ends.len() == 1 && !greedy)
            {
                let merit = if greedy {
                    self.child.gain
                } else {
                    self.child.gain / census.entropy_loss(&self.child).max(1e-9)
                };
                if best.as_ref().is_none_or(|(most, _)| merit > *most) {
                    best = Some((merit, self.child.clone()));
                }
            }
            for &vertex in &self.child.cycles {
                self.links[vertex as usize] = a.links[vertex as usize];
            }
        }
        best.map(|(_, change)| change)
    }

    /// Splits the edges that only one parent has into cycles that alternate between the parents.
    fn cycles(&mut self, a: &Individual, b: &Individual) -> Change {
        let mut starts = Vec::new();
        for (vertex, (&in_a, &in_b)) in a.links.iter().zip(&b.links).enumerate() {
            if in_a != in_b && in_a != [in_b[1], in_b[0]] {
                let only = |own: [u32; 2], other: [u32; 2]| {
                    own.map(|next| if other.contains(&next) { NONE } else { next })
                };
                self.unused[vertex] = [only(in_a, in_b), only(in_b, in_a)];
                starts.push(vertex as u32);
            }
        }
        let mut found = Change::default();
        let mut walk: Vec<u32> = Vec::new();
        let first = self.random.random_range(0..starts.len().max(1));
        starts.rotate_left(first);
        for start in starts {
            walk.push(start);
            self.on_walk[start as usize][0] = 0;
            loop {
                let here = walk[walk.len() - 1];
                let parent = (walk.len() - 1) % 2;
                let pair = &mut self.unused[here as usize][parent];
                let side = if pair.contains(&NONE) {
                    usize::from(pair[0] == NONE)
                } else {
                    usize::from(self.random.random::<bool>())
                };
                let next = std::mem::replace(&mut pair[side], NONE);
                if next == NONE {
                    break;
                }
                let back = &mut self.unused[next as usize][parent];
                back[usize::from(back[0] != here)] = NONE;
                let seen = &mut self.on_walk[next as usize][walk.len() % 2];
                if *seen == NONE {
                    *seen = walk.len() as u32;
                    walk.push(next);
                    continue;
                }
                let from = *seen as usize;
                for (at, &vertex) in walk.iter().enumerate().skip(from + 1) {
                    self.on_walk[vertex as usize][at % 2] = NONE;
                }
                // A cycle is stored from an edge of A.
                walk[from..].rotate_left(from % 2);
                found.push(&walk[from..]);
                walk.truncate(from);
                walk.push(next);
            }
            self.on_walk[start as usize][0] = NONE;
            walk.clear();
        }
        found
    }

    /// The cycle has cut A's order into segments, which now form loops. Joins the smallest to another until one is left.
    fn join_loops(&mut self, graph: &Graph, a: &Individual, cycle: &[u32]) {
        let size = a.order.len();
        let cut = |edge: &[u32]| {
            let (p, q) = (a.position[edge[0] as usize], a.position[edge[1] as usize]);
            if p.abs_diff(q) == 1 { p.max(q) } else { 0 }
        };
        let mut starts: Vec<_> = cycle.chunks(2).map(cut).collect();
        starts.sort_unstable();
        let count = starts.len();
        let segment = |vertex: u32| {
            (starts.partition_point(|&start| start <= a.position[vertex as usize]) + count - 1)
                % count
        };
        let span = |at: usize| {
            let end = starts
                .get(at + 1)
                .copied()
                .unwrap_or(starts[0] + size as u32);
            starts[at] as usize..end as usize
        };
        let mut loops = UnionFind::new(count);
        let mut left = count;
        for at in (1..cycle.len()).step_by(2) {
            let next = cycle[(at + 1) % cycle.len()];
            if loops.join(segment(cycle[at]), segment(next)) {
                left -= 1;
            }
        }
        let mut sizes = vec![0; count];
        let mut members = Vec::new();
        while left > 1 {
            sizes.fill(0);
            for at in 0..count {
                sizes[loops.find(at)] += span(at).len();
            }
            let smallest = (0..count)
                .filter(|&root| sizes[root] > 0)
                .min_by_key(|&root| sizes[root])
                .unwrap_or(0);
            members.clear();
            for positions in (0..count)
                .filter(|&at| loops.find(at) == smallest)
                .map(span)
            {
                members.extend(&a.order[positions.start..positions.end.min(size)]);
                members.extend(&a.order[..positions.end.saturating_sub(size)]);
            }
            let (extra, bridge) = self.cheapest_bridge(graph, &members);
            rewire(&mut self.links, &bridge);
            self.child.push(&bridge);
            self.child.gain -= extra;
            loops.join(smallest, segment(bridge[2]));
            left -= 1;
        }
    }

    /// The cheapest exchange of an edge of the loop and an edge outside it, as a cycle of four vertices.
    fn cheapest_bridge(&mut self, graph: &Graph, members: &[u32]) -> (f64, [u32; 4]) {
        self.stamp += 1;
        for &vertex in members {
            self.in_loop[vertex as usize] = self.stamp;
        }
        let mut best = (f64::INFINITY, [0; 4]);
        let consider = |best: &mut (f64, [u32; 4]), a: u32, c: u32, cost: f64| {
            for b in self.links[a as usize]
                .into_iter()
                .filter(|&b| graph.may_cut(a, b))
            {
                let so_far = cost - graph.cost(a, b);
                // A bridge whose other new edge is the short one is found from that edge's end.
                if 2.0 * so_far >= best.0 {
                    continue;
                }
                for d in self.links[c as usize]
                    .into_iter()
                    .filter(|&d| graph.may_cut(c, d))
                {
                    let extra = so_far + graph.cost(b, d) - graph.cost(c, d);
                    if extra < best.0 {
                        *best = (extra, [b, a, c, d]);
                    }
                }
            }
        };
        let is_outside = |vertex: u32| self.in_loop[vertex as usize] != self.stamp;
        for &a in members {
            for &(c, cost) in graph.near(a) {
                if is_outside(c) {
                    consider(&mut best, a, c, f64::from(cost));
                }
            }
        }
        if best.0.is_infinite() {
            for &a in members.iter().step_by(members.len().div_ceil(8)) {
                let outside =
                    (0..self.links.len() as u32).filter(|&c| is_outside(c) && graph.may_link(a, c));
                for c in outside {
                    consider(&mut best, a, c, graph.cost(a, c));
                }
            }
        }
        let [b, a, c, d] = best.1;
        (
            graph.cost(a, c) + graph.cost(b, d) - graph.cost(a, b) - graph.cost(c, d),
            best.1,
        )
    }
}
