//! The order in which removed stops go back.

use super::{data::Data, search::Search};
use crate::graphs::Keyed;
use rand::{RngExt, seq::SliceRandom};

#[derive(Clone, Copy)]
enum Order {
    Shuffled,
    HeaviestFirst,
    FarthestFirst,
    NearestFirst,
    NarrowestWindowFirst,
    EarliestOpeningFirst,
    LatestClosingFirst,
}

/// How often each is drawn. The last three are for problems with windows.
const WEIGHTS: [(Order, i32); 7] = [
    (Order::Shuffled, 4),
    (Order::HeaviestFirst, 4),
    (Order::FarthestFirst, 2),
    (Order::NearestFirst, 1),
    (Order::NarrowestWindowFirst, 3),
    (Order::EarliestOpeningFirst, 1),
    (Order::LatestClosingFirst, 1),
];

impl Search<'_> {
    /// Stops are taken from the end of the list.
    pub fn order_removed(&mut self) {
        let data = self.data;
        let order = self.draw_order();
        let depot = data.spec(0).depot as u32;
        let remoteness = |stop: u32| f64::from(data.distance(0, depot, stop));
        let stops = &mut self.removed;
        match order {
            Order::Shuffled => stops.shuffle(&mut self.random),
            Order::HeaviestFirst => {
                let salt = self.random.random::<u32>() | 1;
                sort(stops, |stop| {
                    weight(data, stop) * (1.0 + f64::from(stop.wrapping_mul(salt)) * 1e-12)
                });
            }
            Order::FarthestFirst => sort(stops, remoteness),
            Order::NearestFirst => sort_reversed(stops, remoteness),
            Order::NarrowestWindowFirst => {
                sort_reversed(stops, |stop| data.stop(stop).close - data.stop(stop).open)
            }
            Order::EarliestOpeningFirst => sort_reversed(stops, |stop| data.stop(stop).open),
            Order::LatestClosingFirst => sort(stops, |stop| data.stop(stop).close),
        }
        if data.uses.priorities && self.random.random() {
            stops.sort_by_key(|&stop| data.node(stop).priority);
        }
        if data.uses.prizes {
            stops.sort_by_key(|&stop| !data.is_optional(stop));
        }
    }

    fn draw_order(&mut self) -> Order {
        let weights = if self.data.uses.windows {
            &WEIGHTS[..]
        } else {
            &WEIGHTS[..4]
        };
        let total: i32 = weights.iter().map(|&(_, weight)| weight).sum();
        let mut ticket = self.random.random_range(0..total);
        for &(order, weight) in weights {
            if ticket < weight {
                return order;
            }
            ticket -= weight;
        }
        Order::Shuffled
    }
}

/// What a stop takes up of a vehicle, coming or going.
fn weight(data: &Data, stop: u32) -> f64 {
    if !data.uses.summaries {
        return data.stop(stop).weight;
    }
    data.stop(stop).weight.max(data.node(stop).collected.weight)
}

/// By a key that is not negative, worked out once for each stop.
fn sort(stops: &mut [u32], key: impl Fn(u32) -> f64) {
    let mut buffer = [Keyed::default(); 64];
    let Some(keyed) = buffer.get_mut(..stops.len()) else {
        return stops.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
    };
    for (entry, &stop) in keyed.iter_mut().zip(stops.iter()) {
        *entry = Keyed::new(key(stop) as f32, stop);
    }
    keyed.sort_unstable();
    for (stop, entry) in stops.iter_mut().zip(keyed) {
        *stop = entry.item();
    }
}

fn sort_reversed(stops: &mut [u32], key: impl Fn(u32) -> f64) {
    sort(stops, key);
    stops.reverse();
}
