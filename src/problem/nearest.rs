//! Neighbour lists.

use super::Problem;
use crate::graphs::Keyed;
use crate::model::Point;
use rstar::{RTree, primitives::GeomWithData};

/// For each of some items, the nearest others, nearest first.
pub struct Nearest {
    width: usize,
    items: Vec<u32>,
}

impl Nearest {
    /// Compares all pairs.
    pub fn by_cost(len: usize, width: usize, cost: impl Fn(usize, usize) -> f64) -> Self {
        let width = width.min(len.saturating_sub(1));
        let mut items = Vec::with_capacity(len * width);
        if width == 0 {
            return Self { width, items };
        }
        let mut row = Vec::with_capacity(len);
        for a in 0..len {
            let others = (0..len).filter(|&b| b != a);
            row.clear();
            row.extend(others.map(|b| Keyed::new((cost(a, b) as f32).abs(), b as u32)));
            row.select_nth_unstable(width - 1);
            row[..width].sort_unstable();
            items.extend(row[..width].iter().map(|entry| entry.item()));
        }
        Self { width, items }
    }

    /// Compares only the pairs that are close on the map. Streets seldom make any other a neighbour.
    pub fn by_cost_nearby(
        points: &[Point],
        width: usize,
        cost: impl Fn(usize, usize) -> f64,
    ) -> Self {
        let close = Self::by_position(points, width + width / 2);
        let width = width.min(close.width);
        let mut items = Vec::with_capacity(points.len() * width);
        for a in 0..points.len() {
            let keyed = |&b: &u32| Keyed::new(cost(a, b as usize) as f32, b);
            let mut row: Vec<Keyed> = close.of(a).iter().map(keyed).collect();
            row.sort_unstable();
            items.extend(row[..width].iter().map(|entry| entry.item()));
        }
        Self { width, items }
    }

    pub fn by_position(points: &[Point], width: usize) -> Self {
        Self::by_position_while(points, width, || true)
    }

    /// Once `going` says no, every list is empty.
    fn by_position_while(points: &[Point], width: usize, going: impl Fn() -> bool) -> Self {
        let width = width.min(points.len().saturating_sub(1));
        let tree = RTree::bulk_load(
            points
                .iter()
                .zip(0u32..)
                .map(|(p, index)| GeomWithData::new(p.array(), index))
                .collect(),
        );
        let around = |(p, index): (&Point, u32)| {
            tree.nearest_neighbor_iter(p.array())
                .map(|found| found.data)
                .filter(move |&other| other != index)
                .take(width)
        };
        let mut items = Vec::with_capacity(points.len() * width);
        for (point, index) in points.iter().zip(0..) {
            if index % 1024 == 1023 && !going() {
                return Self { width: 0, items };
            }
            items.extend(around((point, index)));
        }
        Self { width, items }
    }

    #[inline]
    pub fn of(&self, item: usize) -> &[u32] {
        &self.items[item * self.width..][..self.width]
    }
}

impl Problem {
    /// Neighbours among all nodes, depots included, by the way there and back.
    pub fn nearest(&self, width: usize) -> Nearest {
        self.nearest_while(width, || true)
    }

    /// The same, but a large problem's lists are left empty once `going` says no.
    pub fn nearest_while(&self, width: usize, going: impl Fn() -> bool) -> Nearest {
        if self.travel[0].on_demand().is_some()
            || (self.nodes.len() > 1500 && self.travel[0].follows_geometry())
        {
            let points: Vec<Point> = self.nodes.iter().map(|node| node.at).collect();
            return Nearest::by_position_while(&points, width, going);
        }
        let symmetric = self.travel[0].is_symmetric();
        Nearest::by_cost(self.nodes.len(), width, |a, b| {
            self.distance(a, b) + if symmetric { 0.0 } else { self.distance(b, a) }
        })
    }
}
