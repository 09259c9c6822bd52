//! General algorithms on graphs and points, used by both travel and the methods.

mod components;
mod euler;
mod flow;
mod grouped;
mod keyed;
mod matching;
mod union_find;

pub use components::strong_components;
pub use euler::euler_circuits;
pub use flow::{FlowArc, cheapest_flow};
pub use grouped::Grouped;
pub use keyed::Keyed;
pub use matching::cheapest_perfect_matching;
pub use union_find::UnionFind;

use crate::model::{Bounds, Point};

/// The indices of `points` along a Z-order curve: neighbours in the list are mostly neighbours on the map.
pub fn z_order(points: &[Point]) -> Vec<usize> {
    let Some(bounds) = Bounds::of(points.iter().copied()) else {
        return Vec::new();
    };
    let scale = f64::from(u16::MAX) / bounds.diagonal().max(f64::MIN_POSITIVE.sqrt());
    let spread = |value: f64| {
        let steps = [
            (8, 0x00ff_00ff),
            (4, 0x0f0f_0f0f),
            (2, 0x3333_3333),
            (1, 0x5555_5555),
        ];
        steps
            .iter()
            .fold((value * scale) as u32, |bits, (shift, mask)| {
                (bits | bits << shift) & mask
            })
    };
    let key = |p: Point| spread(p.x - bounds.min.x) | spread(p.y - bounds.min.y) << 1;
    let mut keyed: Vec<_> = points.iter().map(|&p| key(p)).zip(0..).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, index)| index).collect()
}
