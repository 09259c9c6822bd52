//! The graph that edge assembly crossover works on.

use super::individual::Individual;
use crate::problem::Nearest;
use crate::solve::cities::Cities;

const NEAR: usize = 10;

/// The undirected graph that tours live on. With one-way costs each city is two vertices, the even one entered and
/// the odd one left, joined by an edge that is never cut (Jonker and Volgenant, 1983).
pub struct Graph<'a> {
    cities: &'a Cities<'a>,
    near: Vec<(u32, f32)>,
    pub epsilon: f64,
}

impl<'a> Graph<'a> {
    pub fn new(cities: &'a Cities, nearest: &Nearest) -> Self {
        let mut graph = Self {
            cities,
            near: Vec::new(),
            epsilon: cities.epsilon,
        };
        let vertices: Vec<u32> = if cities.symmetric {
            (0..cities.len())
                .flat_map(|city| &nearest.of(city)[..NEAR])
                .copied()
                .collect()
        } else {
            let arriving = cities.nearest_by(NEAR, |a, b| cities.cost(b, a));
            let both = |city| {
                arriving
                    .of(city)
                    .iter()
                    .map(|from| 2 * from + 1)
                    .chain(nearest.of(city)[..NEAR].iter().map(|to| 2 * to))
            };
            (0..cities.len()).flat_map(both).collect()
        };
        graph.near = vertices
            .iter()
            .enumerate()
            .map(|(at, &other)| (other, graph.cost((at / NEAR) as u32, other) as f32))
            .collect();
        graph
    }

    #[inline]
    pub fn cost(&self, a: u32, b: u32) -> f64 {
        let (from, to) = match self.cities.symmetric {
            true => (a, b),
            false if a % 2 == 1 => (a / 2, b / 2),
            false => (b / 2, a / 2),
        };
        self.cities.cost(from as usize, to as usize)
    }

    #[inline]
    pub fn near(&self, vertex: u32) -> &[(u32, f32)] {
        &self.near[vertex as usize * NEAR..][..NEAR]
    }

    #[inline]
    pub fn may_cut(&self, a: u32, b: u32) -> bool {
        self.cities.symmetric || a ^ 1 != b
    }

    pub fn may_link(&self, a: u32, b: u32) -> bool {
        self.cities.symmetric || a % 2 != b % 2
    }

    pub fn individual(&self, order: &[usize]) -> Individual {
        let cities = order.iter().map(|&city| city as u32);
        let vertices = if self.cities.symmetric {
            cities.collect()
        } else {
            cities.flat_map(|city| [2 * city, 2 * city + 1]).collect()
        };
        Individual::new(vertices, self.cities.length(order))
    }

    pub fn order(&self, individual: &Individual) -> Vec<usize> {
        let vertices = individual.order.iter().map(|&vertex| vertex as usize);
        if self.cities.symmetric {
            return vertices.collect();
        }
        let mut order: Vec<_> = vertices
            .filter(|vertex| vertex % 2 == 0)
            .map(|vertex| vertex / 2)
            .collect();
        // The tour runs forwards if it leaves the depot's entry for its exit.
        let vertices = &individual.order;
        let after_entry = individual.position[0] as usize + 1;
        if vertices[after_entry % vertices.len()] != 1 {
            order.reverse();
        }
        order
    }
}
