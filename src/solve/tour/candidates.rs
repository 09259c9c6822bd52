//! The edges worth trying from each city.

use crate::problem::Nearest;
use crate::solve::cities::Cities;

const WIDTH: usize = 8;

/// The nearest city in each quadrant, so that the edge of a cluster looks outwards too, then the nearest of the rest.
pub struct Candidates {
    width: usize,
    edges: Vec<(u32, f64)>,
}

impl Candidates {
    pub fn new(cities: &Cities, nearest: &Nearest) -> Self {
        let width = WIDTH.min(cities.len() - 1);
        let mut edges = Vec::with_capacity(cities.len() * width);
        for city in 0..cities.len() {
            let mut seen = [false; 4];
            let (mut chosen, rest): (Vec<u32>, Vec<u32>) =
                nearest.of(city).iter().partition(|&&other| {
                    let offset = cities.points[other as usize] - cities.points[city];
                    let quadrant = usize::from(offset.x > 0.0) * 2 + usize::from(offset.y > 0.0);
                    !std::mem::replace(&mut seen[quadrant], true)
                });
            chosen.extend(rest);
            let first = edges.len();
            edges.extend(
                chosen[..width]
                    .iter()
                    .map(|&other| (other, cities.cost(city, other as usize))),
            );
            edges[first..].sort_by(|a, b| a.1.total_cmp(&b.1));
        }
        Self { width, edges }
    }

    /// Cities and the cost of going to them, cheapest first.
    #[inline]
    pub fn of(&self, city: usize) -> impl Iterator<Item = (usize, f64)> {
        self.edges[city * self.width..][..self.width]
            .iter()
            .map(|&(other, cost)| (other as usize, cost))
    }
}
