//! The graph while a hierarchy is being made, and the search for ways round one of its vertices.

use super::graph::Adjacency;
use super::lane::Effort;
use crate::graphs::Keyed;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A search gives up after this many vertices, which costs a needless shortcut at worst.
const MOST_SETTLED: usize = 500;
/// Ways that differ by this share are equally good: rounding explains it.
const TIE: f32 = 1e-6;

#[derive(Clone, Copy)]
pub struct Link {
    pub other: u32,
    pub effort: Effort,
    /// How many of the graph's own arcs it stands for.
    pub arcs: u32,
}

pub struct Shortcut {
    pub tail: u32,
    pub link: Link,
}

/// A vertex that is taken out keeps the links that it had then, and no other links to it.
pub struct Remainder {
    /// By vertex, the lightest first.
    pub outward: Vec<Vec<Link>>,
    pub inward: Vec<Vec<Link>>,
    /// Whether a vertex may be taken out in this round.
    pub is_leaving: Vec<bool>,
}

impl Remainder {
    pub fn new(graph: &Adjacency) -> Self {
        let mut remainder = Self {
            outward: vec![Vec::new(); graph.groups()],
            inward: vec![Vec::new(); graph.groups()],
            is_leaving: vec![false; graph.groups()],
        };
        for (tail, arc) in graph.pairs().filter(|(tail, arc)| *tail != arc.head) {
            let link = Link {
                other: arc.head,
                effort: arc.effort,
                arcs: 1,
            };
            remainder.add(tail, link);
        }
        remainder
    }

    pub fn links(&self, vertex: u32) -> impl Iterator<Item = &Link> + Clone {
        let vertex = vertex as usize;
        self.outward[vertex].iter().chain(&self.inward[vertex])
    }

    pub fn neighbours(&self, vertex: u32) -> impl Iterator<Item = u32> {
        self.links(vertex).map(|link| link.other)
    }

    pub fn take_out(&mut self, vertex: u32, shortcuts: &[Shortcut]) {
        for link in &self.outward[vertex as usize] {
            self.inward[link.other as usize].retain(|back| back.other != vertex);
        }
        for link in &self.inward[vertex as usize] {
            self.outward[link.other as usize].retain(|back| back.other != vertex);
        }
        for shortcut in shortcuts {
            self.add(shortcut.tail, shortcut.link);
        }
    }

    fn add(&mut self, tail: u32, link: Link) {
        let back = Link {
            other: tail,
            ..link
        };
        keep_better(&mut self.outward[tail as usize], link);
        keep_better(&mut self.inward[link.other as usize], back);
    }
}

fn keep_better(links: &mut Vec<Link>, new: Link) {
    if let Some(old) = links.iter().position(|link| link.other == new.other) {
        if links[old].effort.weight <= new.effort.weight {
            return;
        }
        links.remove(old);
    }
    let lighter = links.partition_point(|link| link.effort.weight <= new.effort.weight);
    links.insert(lighter, new);
}

/// Dijkstra's search, with its buffers.
pub struct Witness {
    weights: Vec<f32>,
    touched: Vec<u32>,
    queue: BinaryHeap<Reverse<Keyed>>,
    /// The links that no way round has matched yet, the heaviest last.
    unmatched: Vec<Link>,
}

impl Witness {
    pub fn new(vertices: usize) -> Self {
        Self {
            weights: vec![f32::INFINITY; vertices],
            touched: Vec::new(),
            queue: BinaryHeap::new(),
            unmatched: Vec::new(),
        }
    }

    /// The ways through `vertex` for which there is no way round that is as good.
    pub fn shortcuts(&mut self, graph: &Remainder, vertex: u32) -> Vec<Shortcut> {
        let exits = &graph.outward[vertex as usize];
        let mut shortcuts = Vec::new();
        for entry in &graph.inward[vertex as usize] {
            let tail = entry.other;
            let onward = exits.iter().filter(|exit| exit.other != tail);
            self.unmatched.extend(onward.map(|exit| Link {
                other: exit.other,
                effort: entry.effort.plus(exit.effort),
                arcs: entry.arcs.saturating_add(exit.arcs).min(u16::MAX.into()),
            }));
            self.search(graph, tail, vertex);
            shortcuts.extend(self.unmatched.drain(..).map(|link| Shortcut { tail, link }));
        }
        shortcuts
    }

    fn search(&mut self, graph: &Remainder, origin: u32, avoided: u32) {
        self.reach(origin, 0.0);
        self.weights[avoided as usize] = 0.0;
        self.touched.push(avoided);
        let mut settled = 0;
        while let Some(Reverse(next)) = self.queue.pop() {
            let (mut weight, vertex) = (next.key(), next.item() as usize);
            if weight > self.weights[vertex] {
                continue;
            }
            while (self.unmatched.last()).is_some_and(|link| is_matched(&self.weights, link)) {
                self.unmatched.pop();
            }
            let Some(limit) = self.unmatched.last().map(slightly_more) else {
                break;
            };
            settled += 1;
            if weight > limit || settled > MOST_SETTLED {
                break;
            }
            if graph.is_leaving[vertex] {
                // Two vertices that leave together must not each count on a tie through the other.
                weight += 10.0 * TIE * limit + f32::MIN_POSITIVE;
            }
            for link in &graph.outward[vertex] {
                let further = weight + link.effort.weight;
                if further > limit {
                    break;
                }
                if further < self.weights[link.other as usize] {
                    self.reach(link.other, further);
                }
            }
        }
        let weights = &self.weights;
        self.unmatched.retain(|link| !is_matched(weights, link));
        self.queue.clear();
        for vertex in self.touched.drain(..) {
            self.weights[vertex as usize] = f32::INFINITY;
        }
    }

    #[inline]
    fn reach(&mut self, vertex: u32, weight: f32) {
        self.weights[vertex as usize] = weight;
        self.touched.push(vertex);
        self.queue.push(Reverse(Keyed::new(weight, vertex)));
    }
}

fn slightly_more(link: &Link) -> f32 {
    link.effort.weight * (1.0 + TIE)
}

fn is_matched(weights: &[f32], link: &Link) -> bool {
    weights[link.other as usize] <= slightly_more(link)
}
