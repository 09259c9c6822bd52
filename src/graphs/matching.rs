//! Minimum-weight perfect matching: Edmonds's blossom method, growing one alternating tree at a time.
//!
//! Duals change with a clock. Even nodes of the tree gain and odd ones lose as it runs, and a queue holds the times
//! at which an edge becomes tight or an odd blossom's dual reaches zero. Work is thus local to the tree.

use std::{cmp::Reverse, collections::BinaryHeap};

const NONE: usize = usize::MAX;
const EVEN: i64 = 1;
const ODD: i64 = -1;
const OUTSIDE: i64 = 0;

/// Each vertex's partner. `None` if there is no perfect matching, or once `going` says no.
pub fn cheapest_perfect_matching(
    vertices: usize,
    edges: &[(usize, usize, i64)],
    going: impl Fn() -> bool,
) -> Option<Vec<usize>> {
    let mut matcher = Matcher::new(vertices, edges);
    for root in 0..vertices {
        if matcher.mate[root] == NONE {
            if !going() {
                return None;
            }
            matcher.augment_from(root)?;
        }
    }
    Some(matcher.mate)
}

/// A vertex, or an odd cycle of nodes shrunk into one.
#[derive(Clone, Default)]
struct Node {
    parent: Option<usize>,
    /// The vertex by which it is matched to the outside.
    base: usize,
    /// The cycle, from the child that holds the base; link i leads from child i to the next.
    children: Vec<usize>,
    links: Vec<(usize, usize)>,
    /// Less the clock times its side. A vertex's includes the duals of the blossoms around it.
    dual: i64,
    side: i64,
    /// The edge by which the tree reached it, from outside to inside.
    entry: Option<(usize, usize)>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    Tight(usize, usize, i64),
    Spent(usize),
}

struct Matcher {
    /// Weights are doubled, which keeps all duals whole.
    around: Vec<Vec<(usize, i64)>>,
    mate: Vec<usize>,
    top: Vec<usize>,
    nodes: Vec<Node>,
    spare: Vec<usize>,
    tree: Vec<usize>,
    clock: i64,
    /// Among equal times the oldest comes first, so that the tree grows breadth first.
    events: BinaryHeap<Reverse<(i64, u64, Event)>>,
    queued: u64,
}

impl Matcher {
    fn new(vertices: usize, edges: &[(usize, usize, i64)]) -> Self {
        let mut around = vec![Vec::new(); vertices];
        for &(a, b, weight) in edges {
            around[a].push((b, 2 * weight));
            around[b].push((a, 2 * weight));
        }
        let nodes = (0..vertices)
            .map(|base| Node {
                base,
                ..Node::default()
            })
            .collect();
        Self {
            around,
            mate: vec![NONE; vertices],
            top: (0..vertices).collect(),
            nodes,
            spare: Vec::new(),
            tree: Vec::new(),
            clock: 0,
            events: BinaryHeap::new(),
            queued: 0,
        }
    }

    fn augment_from(&mut self, root: usize) -> Option<()> {
        self.attach(self.top[root], EVEN, None);
        loop {
            let Reverse((time, _, event)) = self.events.pop()?;
            // Sides may have changed since an event was queued; a change queues it afresh.
            if self.due(&event) != Some(time) {
                continue;
            }
            self.clock = time;
            let (u, v) = match event {
                Event::Spent(blossom) => {
                    self.expand(blossom);
                    continue;
                }
                Event::Tight(u, v, _) => {
                    if self.side(u) == EVEN {
                        (u, v)
                    } else {
                        (v, u)
                    }
                }
            };
            let base = self.nodes[self.top[v]].base;
            if self.side(v) == EVEN {
                self.shrink(u, v);
            } else if self.mate[base] == NONE {
                self.flip_path(u, v);
                break;
            } else {
                self.attach(self.top[v], ODD, Some((u, v)));
                self.attach(
                    self.top[self.mate[base]],
                    EVEN,
                    Some((base, self.mate[base])),
                );
            }
        }
        for node in std::mem::take(&mut self.tree) {
            if self.nodes[node].parent.is_none() {
                self.set_side(node, OUTSIDE);
            }
        }
        self.events.clear();
        Some(())
    }

    fn side(&self, vertex: usize) -> i64 {
        self.nodes[self.top[vertex]].side
    }

    fn due(&self, event: &Event) -> Option<i64> {
        match *event {
            Event::Tight(u, v, weight) => {
                let rate = self.side(u) + self.side(v);
                (rate > 0 && self.top[u] != self.top[v])
                    .then(|| (weight - self.nodes[u].dual - self.nodes[v].dual) / rate)
            }
            Event::Spent(blossom) => {
                let node = &self.nodes[blossom];
                (node.side == ODD && !node.children.is_empty()).then_some(node.dual)
            }
        }
    }

    fn queue(&mut self, event: Event) {
        if let Some(time) = self.due(&event) {
            self.queued += 1;
            self.events.push(Reverse((time, self.queued, event)));
        }
    }

    fn queue_edges(&mut self, vertices: &[usize]) {
        for &u in vertices {
            for at in 0..self.around[u].len() {
                let (v, weight) = self.around[u][at];
                self.queue(Event::Tight(u, v, weight));
            }
        }
    }

    fn vertices(&self, node: usize) -> Vec<usize> {
        let mut found = Vec::new();
        let mut stack = vec![node];
        while let Some(node) = stack.pop() {
            if node < self.mate.len() {
                found.push(node)
            } else {
                stack.extend(&self.nodes[node].children)
            }
        }
        found
    }

    /// Changes a top node's side, keeping the present value of its duals.
    fn set_side(&mut self, node: usize, side: i64) {
        let shift = (self.nodes[node].side - side) * self.clock;
        self.nodes[node].side = side;
        if shift == 0 {
            return;
        }
        for vertex in self.vertices(node) {
            self.nodes[vertex].dual += shift;
        }
        if node >= self.mate.len() {
            self.nodes[node].dual += shift;
        }
    }

    fn attach(&mut self, node: usize, side: i64, entry: Option<(usize, usize)>) {
        self.set_side(node, side);
        self.nodes[node].entry = entry;
        self.tree.push(node);
        if side == ODD {
            self.queue(Event::Spent(node))
        } else {
            self.queue_edges(&self.vertices(node))
        }
    }

    fn path_to_root(&self, vertex: usize) -> Vec<usize> {
        std::iter::successors(Some(self.top[vertex]), |&node| {
            self.nodes[node].entry.map(|(outside, _)| self.top[outside])
        })
        .collect()
    }

    /// The tight edge `u`-`v` closes an odd cycle in the tree.
    fn shrink(&mut self, u: usize, v: usize) {
        let mut down = self.path_to_root(u);
        let mut up = self.path_to_root(v);
        let mut fork = NONE;
        while let Some(common) = down.pop_if(|node| Some(&*node) == up.last()) {
            fork = common;
            up.pop();
        }
        down.reverse();
        let entries = |path: &[usize]| {
            path.iter()
                .filter_map(|&node| self.nodes[node].entry)
                .collect::<Vec<_>>()
        };
        let links = entries(&down)
            .into_iter()
            .chain([(u, v)])
            .chain(entries(&up).into_iter().map(|(a, b)| (b, a)))
            .collect();
        let children = [&[fork][..], &down, &up].concat();
        let blossom = self.spare.pop().unwrap_or_else(|| {
            self.nodes.push(Node::default());
            self.nodes.len() - 1
        });
        let mut newly_even = Vec::new();
        for &child in &children {
            let vertices = self.vertices(child);
            for &vertex in &vertices {
                self.top[vertex] = blossom;
            }
            if self.nodes[child].side == ODD {
                self.set_side(child, EVEN);
                newly_even.extend(vertices);
            }
            // An inner blossom's dual stands still.
            let node = &mut self.nodes[child];
            if child >= self.mate.len() {
                node.dual += self.clock;
            }
            node.parent = Some(blossom);
            node.side = OUTSIDE;
        }
        let Node { base, entry, .. } = self.nodes[fork];
        self.nodes[blossom] = Node {
            parent: None,
            base,
            children,
            links,
            dual: -self.clock,
            side: EVEN,
            entry,
        };
        self.tree.push(blossom);
        self.queue_edges(&newly_even);
    }

    fn child_holding(&self, blossom: usize, vertex: usize) -> usize {
        let mut node = vertex;
        while let Some(parent) = self.nodes[node].parent.filter(|&parent| parent != blossom) {
            node = parent;
        }
        self.nodes[blossom]
            .children
            .iter()
            .position(|&child| child == node)
            .unwrap_or(0)
    }

    /// Opens an odd blossom. The even way round from its entry to its base stays in the tree.
    fn expand(&mut self, blossom: usize) {
        let Some(mut entry) = self.nodes[blossom].entry else {
            return;
        };
        let mut at = self.child_holding(blossom, entry.1);
        self.set_side(blossom, OUTSIDE);
        let Node {
            children, links, ..
        } = std::mem::take(&mut self.nodes[blossom]);
        self.spare.push(blossom);
        for &child in &children {
            self.nodes[child].parent = None;
            for vertex in self.vertices(child) {
                self.top[vertex] = child;
            }
        }
        let forwards = at % 2 == 1;
        let mut side = ODD;
        loop {
            self.attach(children[at], side, Some(entry));
            if at == 0 {
                break;
            }
            if forwards {
                entry = links[at];
                at = (at + 1) % children.len();
            } else {
                at -= 1;
                entry = (links[at].1, links[at].0);
            }
            side = -side;
        }
        for child in children {
            if self.nodes[child].side == OUTSIDE {
                self.queue_edges(&self.vertices(child));
            }
        }
    }

    /// Matches `u`, in the tree, to the unmatched `v`, and flips every edge from there to the root.
    fn flip_path(&mut self, u: usize, v: usize) {
        let odd_entries = self
            .path_to_root(u)
            .into_iter()
            .skip(1)
            .step_by(2)
            .filter_map(|node| self.nodes[node].entry);
        let mut pending = Vec::new();
        for (a, b) in odd_entries.chain([(u, v)]).collect::<Vec<_>>() {
            self.mate[a] = b;
            self.mate[b] = a;
            pending.extend([(self.top[a], a), (self.top[b], b)]);
        }
        while let Some((blossom, base)) = pending.pop() {
            if blossom < self.mate.len() {
                continue;
            }
            let at = self.child_holding(blossom, base);
            let Node {
                children, links, ..
            } = &mut self.nodes[blossom];
            pending.push((children[at], base));
            let even_way_round = if at % 2 == 1 {
                at + 1..links.len()
            } else {
                0..at
            };
            for link in even_way_round.step_by(2) {
                let (a, b) = links[link];
                self.mate[a] = b;
                self.mate[b] = a;
                pending.extend([
                    (children[link], a),
                    (children[(link + 1) % children.len()], b),
                ]);
            }
            children.rotate_left(at);
            links.rotate_left(at);
            self.nodes[blossom].base = base;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng, rngs::SmallRng};

    fn by_subsets(vertices: usize, edges: &[(usize, usize, i64)]) -> Option<i64> {
        let mut best = vec![None::<i64>; 1 << vertices];
        best[0] = Some(0);
        for set in 1..best.len() {
            let inside = edges
                .iter()
                .map(|&(a, b, weight)| (1 << a | 1 << b, weight))
                .filter(|&(pair, _)| set & pair == pair);
            best[set] = inside
                .filter_map(|(pair, weight)| Some(best[set ^ pair]? + weight))
                .min();
        }
        best[best.len() - 1]
    }

    #[test]
    fn agrees_with_trying_every_subset() {
        let mut random = SmallRng::seed_from_u64(1);
        for _ in 0..600 {
            let vertices = 2 * random.random_range(1..7);
            let density = random.random_range(0.2..1.0);
            let heaviest = random.random_range(2..60);
            let pairs: Vec<_> = (0..vertices)
                .flat_map(|a| (0..a).map(move |b| (a, b)))
                .filter(|_| random.random_bool(density))
                .collect();
            let edges: Vec<_> = pairs
                .into_iter()
                .map(|(a, b)| (a, b, random.random_range(0..heaviest)))
                .collect();
            let mate = cheapest_perfect_matching(vertices, &edges, || true);
            let weight = mate.map(|mate| {
                edges
                    .iter()
                    .filter(|&&(a, b, _)| mate[a] == b && mate[b] == a)
                    .map(|edge| edge.2)
                    .sum()
            });
            assert_eq!(weight, by_subsets(vertices, &edges), "{edges:?}");
        }
    }
}
