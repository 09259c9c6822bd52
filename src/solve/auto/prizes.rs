//! Gives optional stops that are on no route their chance.

use super::search::{NOWHERE, Search};
use rand::RngExt;

const MOST_NEAR_SEED: usize = 12;
/// For each removed stop, one is drawn from this many of its nearest.
const NEIGHBOURS: usize = 10;
/// The chance that a seed on no route gets one of its own.
const NEW_ROUTE: f64 = 0.05;

impl Search<'_> {
    /// Queues some of those that lie near the ruin. Now and then the seed gets a route of its own,
    /// which no stop would pay for alone.
    pub fn offer_optional_stops(&mut self, seed: u32) {
        let data = self.data;
        let cut = self.removed.len();
        let mut wanted = self.random.random_range(1..=MOST_NEAR_SEED);
        if self.offer(seed) && self.random.random_bool(NEW_ROUTE) {
            let stop = self.removed[cut];
            if self.open_route(stop, f64::INFINITY) {
                self.removed.pop();
                wanted = usize::MAX;
            }
        }
        for &stop in data.nearest.of(seed as usize) {
            if self.removed.len() - cut >= wanted {
                break;
            }
            self.offer(stop);
        }
        for index in 0..cut {
            let neighbours = data.nearest.of(self.removed[index] as usize);
            let pick = self
                .random
                .random_range(0..neighbours.len().min(NEIGHBOURS));
            self.offer(neighbours[pick]);
        }
    }

    /// Returns whether the stop, or its pair, was waiting for an offer.
    fn offer(&mut self, stop: u32) -> bool {
        let data = self.data;
        if self.slot_of(stop) != NOWHERE || !data.is_optional(stop) {
            return false;
        }
        let stop = match data.partner(stop) {
            Some(pickup) if data.node(stop).is_pair_delivery() => pickup,
            _ => stop,
        };
        let is_new = !self.removed.contains(&stop);
        if is_new {
            self.removed.push(stop);
        }
        is_new
    }
}
