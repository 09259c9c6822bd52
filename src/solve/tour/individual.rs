//! A tour of the population, and the difference between it and a child.

pub type Edge = (u32, u32);

#[derive(Clone)]
pub struct Individual {
    /// The two neighbours of each vertex.
    pub links: Vec<[u32; 2]>,
    pub order: Vec<u32>,
    pub position: Vec<u32>,
    pub length: f64,
}

/// How a child differs from parent A.
#[derive(Clone, Default)]
pub struct Change {
    /// Rounds of edges that go and come, as vertices `a b c d ...`: a-b goes, b-c comes, c-d goes, and so on round.
    pub cycles: Vec<u32>,
    pub ends: Vec<usize>,
    pub gain: f64,
}

impl Change {
    pub fn cycles(&self) -> impl DoubleEndedIterator<Item = &[u32]> {
        (0..self.ends.len())
            .map(|at| &self.cycles[if at == 0 { 0 } else { self.ends[at - 1] }..self.ends[at]])
    }

    /// Each edge with +1 if it comes or -1 if it goes.
    pub fn edges(&self) -> impl Iterator<Item = (Edge, i32)> {
        self.cycles().flat_map(|cycle| {
            (0..cycle.len()).map(|at| {
                (
                    (cycle[at], cycle[(at + 1) % cycle.len()]),
                    if at % 2 == 0 { -1 } else { 1 },
                )
            })
        })
    }

    pub fn push(&mut self, cycle: &[u32]) {
        self.cycles.extend(cycle);
        self.ends.push(self.cycles.len());
    }

    pub fn clear(&mut self) {
        self.cycles.clear();
        self.ends.clear();
        self.gain = 0.0;
    }
}

pub fn rewire(links: &mut [[u32; 2]], cycle: &[u32]) {
    for (at, &vertex) in cycle.iter().enumerate() {
        let before = cycle[(at + cycle.len() - 1) % cycle.len()];
        let after = cycle[(at + 1) % cycle.len()];
        let (old, new) = if at % 2 == 0 {
            (after, before)
        } else {
            (before, after)
        };
        let pair = &mut links[vertex as usize];
        pair[usize::from(pair[0] != old)] = new;
    }
}

impl Individual {
    pub fn new(order: Vec<u32>, length: f64) -> Self {
        let len = order.len();
        let mut links = vec![[0; 2]; len];
        let mut position = vec![0; len];
        for (at, &vertex) in order.iter().enumerate() {
            links[vertex as usize] = [order[(at + len - 1) % len], order[(at + 1) % len]];
            position[vertex as usize] = at as u32;
        }
        Self {
            links,
            order,
            position,
            length,
        }
    }

    pub fn apply(&mut self, change: &Change) {
        for cycle in change.cycles() {
            rewire(&mut self.links, cycle);
        }
        self.length -= change.gain;
        let mut here = 0;
        let mut before = self.links[0][0];
        for (at, slot) in self.order.iter_mut().enumerate() {
            *slot = here;
            self.position[here as usize] = at as u32;
            let [a, b] = self.links[here as usize];
            let next = if a == before { b } else { a };
            before = here;
            here = next;
        }
    }
}
