//! Held and Karp's (1971) bound: a spanning tree plus two edges at the depot, with prices on the cities that push
//! it towards a tour. Branching follows Volgenant and Jonker (1982).

use super::branch::Branch;
use crate::graphs::euler_circuits;
use crate::solve::{
    Role, Step,
    cities::{Cities, least},
};
use crate::words::label;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Edge {
    Required,
    Free,
    Barred,
}

#[derive(Clone)]
pub struct OneTree {
    status: Vec<Edge>,
    last_barred: Option<(usize, usize)>,
    prices: Vec<f64>,
    edges: Vec<(usize, usize)>,
    bound: f64,
}

/// An edge that the tree may take, and what it costs under the prices.
#[derive(Clone, Copy)]
struct Link {
    from: usize,
    to: usize,
    key: f64,
}

fn degrees(size: usize, edges: &[(usize, usize)]) -> Vec<i32> {
    let mut degrees = vec![0; size];
    for &(a, b) in edges {
        degrees[a] += 1;
        degrees[b] += 1;
    }
    degrees
}

impl OneTree {
    fn status(&self, a: usize, b: usize) -> Edge {
        self.status[a * self.prices.len() + b]
    }

    fn set(&mut self, a: usize, b: usize, status: Edge) {
        let size = self.prices.len();
        self.status[a * size + b] = status;
        self.status[b * size + a] = status;
    }

    fn with(mut self, (a, b): (usize, usize), status: Edge) -> Self {
        self.set(a, b, status);
        if status == Edge::Barred {
            self.last_barred = Some((a, b));
        }
        self.close_if_full(a);
        self.close_if_full(b);
        self
    }

    /// A city with two required edges can have no other.
    fn close_if_full(&mut self, city: usize) {
        let others = 0..self.prices.len();
        let is_required = |&other: &usize| self.status(city, other) == Edge::Required;
        if others.clone().filter(is_required).count() != 2 {
            return;
        }
        for other in others {
            if self.status(city, other) == Edge::Free {
                self.set(city, other, Edge::Barred);
            }
        }
    }

    /// The cheapest 1-tree under `prices`, by Prim's method; `None` if the barred edges leave none.
    fn cheapest(&self, cities: &Cities, prices: &[f64]) -> Option<Vec<(usize, usize)>> {
        let key = |a: usize, b: usize| match self.status(a, b) {
            Edge::Required => f64::NEG_INFINITY,
            Edge::Free => cities.cost(a, b) + prices[a] + prices[b],
            Edge::Barred => f64::INFINITY,
        };
        let link = |from: usize, to: usize| Link {
            from,
            to,
            key: key(from, to),
        };
        let mut from_depot: Vec<_> = (1..prices.len()).map(|city| link(0, city)).collect();
        from_depot.select_nth_unstable_by(1, |a, b| a.key.total_cmp(&b.key));
        let mut chosen = from_depot[..2].to_vec();
        let mut outside: Vec<_> = (2..prices.len()).map(|city| link(1, city)).collect();
        while let Some(at) = least(0..outside.len(), |&at| outside[at].key) {
            let added = outside.swap_remove(at);
            chosen.push(added);
            for other in &mut outside {
                let through = link(added.to, other.to);
                if through.key < other.key {
                    *other = through;
                }
            }
        }
        if chosen.iter().any(|link| link.key == f64::INFINITY) {
            return None;
        }
        Some(chosen.iter().map(|link| (link.from, link.to)).collect())
    }

    /// Raises the bound by subgradient steps: cities with too many edges get dearer.
    fn ascended(mut self, cities: &Cities, to_beat: f64, steps: usize) -> Self {
        let inherited = std::mem::replace(&mut self.bound, f64::NEG_INFINITY);
        let mut prices = self.prices.clone();
        let mut pace = 1.5;
        for _ in 0..steps {
            let Some(edges) = self.cheapest(cities, &prices) else {
                return Self {
                    bound: f64::INFINITY,
                    ..self
                };
            };
            let excess: Vec<_> = degrees(prices.len(), &edges)
                .into_iter()
                .map(|degree| f64::from(degree - 2))
                .collect();
            let bound = edges.iter().map(|&(a, b)| cities.cost(a, b)).sum::<f64>()
                + excess.iter().zip(&prices).map(|(e, p)| e * p).sum::<f64>();
            let norm: f64 = excess.iter().map(|e| e * e).sum();
            if bound > self.bound || norm == 0.0 {
                self.bound = bound;
                self.edges = edges;
                self.prices.clone_from(&prices);
            }
            if norm == 0.0 || bound > to_beat {
                break;
            }
            let stride = pace * (to_beat + 1e-4 * to_beat.abs() - bound) / norm;
            for (price, excess) in prices.iter_mut().zip(excess) {
                *price += stride * excess;
            }
            pace *= 0.02f64.powf(1.0 / steps as f64);
        }
        Self {
            bound: self.bound.max(inherited),
            ..self
        }
    }
}

impl Branch for OneTree {
    fn root(cities: &Cities, to_beat: f64) -> Self {
        let size = cities.len();
        let root = Self {
            status: vec![Edge::Free; size * size],
            last_barred: None,
            prices: vec![0.0; size],
            edges: Vec::new(),
            bound: 0.0,
        };
        root.ascended(cities, to_beat, 300)
    }

    fn bound(&self) -> f64 {
        self.bound
    }

    fn tour(&self) -> Option<Vec<usize>> {
        let size = self.prices.len();
        let city = |(edge, forward): (usize, bool)| {
            if forward {
                self.edges[edge].0
            } else {
                self.edges[edge].1
            }
        };
        degrees(size, &self.edges)
            .iter()
            .all(|&degree| degree == 2)
            .then(|| {
                euler_circuits(size, &self.edges, false, 0)
                    .concat()
                    .into_iter()
                    .map(city)
                    .collect()
            })
    }

    /// At a city with too many edges: without the first; with the first but not the second; with both.
    fn split(&self, cities: &Cities, to_beat: f64) -> Vec<Self> {
        let degrees = degrees(self.prices.len(), &self.edges);
        let busiest = (0..degrees.len())
            .max_by_key(|&city| degrees[city])
            .unwrap_or(0);
        let mut free: Vec<_> = self
            .edges
            .iter()
            .copied()
            .filter(|&(a, b)| (a == busiest || b == busiest) && self.status(a, b) == Edge::Free)
            .collect();
        free.sort_by(|a, b| cities.cost(b.0, b.1).total_cmp(&cities.cost(a.0, a.1)));
        let mut children = Vec::new();
        let mut rest = self.clone();
        for edge in free {
            if rest.status(edge.0, edge.1) == Edge::Free {
                children.push(rest.clone().with(edge, Edge::Barred));
                rest = rest.with(edge, Edge::Required);
            }
        }
        children
            .into_iter()
            .chain([rest])
            .map(|child| child.ascended(cities, to_beat, 40))
            .collect()
    }

    fn draw(&self, step: Step) -> Step {
        let (required, free): (Vec<_>, Vec<_>) = self
            .edges
            .iter()
            .partition(|&&(a, b)| self.status(a, b) == Edge::Required);
        step.marking(Role::First, free)
            .marking(Role::Added, required)
            .marking(Role::Removed, self.last_barred)
            .legend(label!("mark-one-tree"), None)
    }
}
