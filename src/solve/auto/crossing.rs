//! Swaps the tails of two routes. Short strings alone almost never rebuild long routes that way.

use super::search::{NOWHERE, Search};
use crate::problem::Zone;
use rand::RngExt;

/// The chance that the tail goes to an idle vehicle instead.
const HALVING: f64 = 0.05;
/// A swap may leave this many stops with a vehicle that may not serve them. They are removed.
const MOST_BARRED: usize = 3;
const ATTEMPTS: usize = 4;
const NEIGHBOURS: usize = 12;

/// A stop's route, and its position there.
#[derive(Clone, Copy)]
struct Spot {
    slot: usize,
    position: usize,
}

impl Search<'_> {
    /// Links `stop` to one of its neighbours by exchanging what follows them. The ruin that comes
    /// next cuts at the new links, so a swap that breaks a rule may yet be mended.
    pub fn cross(&mut self, stop: u32) {
        let data = self.data;
        let Some(own) = self.spot(stop) else {
            return;
        };
        let mut stops = std::mem::take(&mut self.scratch);
        if self.random.random_bool(HALVING) {
            self.halve(own, &mut stops);
        } else {
            let neighbours = data.nearest.of(stop as usize);
            for _ in 0..ATTEMPTS {
                let neighbour = neighbours[self
                    .random
                    .random_range(0..neighbours.len().min(NEIGHBOURS))];
                if let Some(other) = self.spot(neighbour) {
                    self.link(own, other, &mut stops);
                }
                if !self.touched.is_empty() {
                    break;
                }
            }
        }
        self.scratch = stops;
    }

    fn spot(&self, stop: u32) -> Option<Spot> {
        let slot = self.slot_of(stop);
        (slot != NOWHERE).then(|| Spot {
            slot,
            position: self.routes[slot].position(stop),
        })
    }

    fn link(&mut self, a: Spot, b: Spot, stops: &mut Vec<u32>) {
        let backwards = self.data.reversible && self.random.random();
        let first = self.routes[a.slot].stops();
        let second = self.routes[b.slot].stops();
        stops.clear();
        if a.slot == b.slot {
            if self.data.reversible && a.position.abs_diff(b.position) > 2 {
                stops.extend(first);
                stops[a.position.min(b.position)..a.position.max(b.position)].reverse();
                self.assign_unjudged(a.slot, self.routes[a.slot].vehicle_type, stops);
            }
            return;
        }
        let (first_head, first_tail) = first.split_at(a.position);
        stops.extend(first_head);
        if backwards {
            let (second_head, second_tail) = second.split_at(b.position);
            stops.extend(second_head.iter().rev());
            let cut = stops.len();
            stops.extend(first_tail.iter().rev());
            stops.extend(second_tail);
            self.share(a.slot, b.slot, stops, cut);
        } else if self.tails_may_be_on_time(a, b) {
            let (second_head, second_tail) = second.split_at(b.position - 1);
            stops.extend(second_tail);
            let cut = stops.len();
            stops.extend(second_head);
            stops.extend(first_tail);
            self.share(a.slot, b.slot, stops, cut);
        }
    }

    /// Judged a stop away from each new link, since the ruin will cut there.
    fn tails_may_be_on_time(&self, a: Spot, b: Spot) -> bool {
        if !self.data.uses.time {
            return true;
        }
        let first = &self.routes[a.slot].times;
        let second = &self.routes[b.slot].times;
        first[a.position - 1].leave <= second[b.position + 1].latest
            && second[b.position.saturating_sub(2)].leave
                <= first[(a.position + 2).min(first.len() - 1)].latest
    }

    /// Gives route `a` the stops before `cut` and `b` the rest, unless that overloads one beyond mending.
    fn share(&mut self, a: usize, b: usize, stops: &[u32], cut: usize) {
        let data = self.data;
        let [first, second] = [&self.routes[a], &self.routes[b]];
        let types = [first.vehicle_type, second.vehicle_type];
        let total = first.totals.load.weight + second.totals.load.weight;
        let ahead: f64 = stops[..cut]
            .iter()
            .map(|&stop| data.stop(stop).weight)
            .sum();
        let mendable = 3.0 * total / stops.len() as f64;
        let fits = ahead <= data.capacity(types[0]) + mendable
            && total - ahead <= data.capacity(types[1]) + mendable;
        if !fits || first.totals.zone.and(second.totals.zone) == Zone::CLASH {
            return;
        }
        let (mut for_a, mut for_b) = stops.split_at(cut);
        if types[0] != types[1] && data.uses.side_rules {
            let barred = |for_a: &[u32], for_b: &[u32]| {
                self.count_barred(for_a, types[0]) + self.count_barred(for_b, types[1])
            };
            if barred(for_b, for_a) < barred(for_a, for_b) {
                std::mem::swap(&mut for_a, &mut for_b);
            }
            if barred(for_a, for_b) > MOST_BARRED {
                return;
            }
        }
        self.assign_unjudged(a, types[0], for_a);
        self.assign_unjudged(b, types[1], for_b);
        self.remove_barred(a, types[0]);
        self.remove_barred(b, types[1]);
    }

    fn count_barred(&self, stops: &[u32], vehicle_type: usize) -> usize {
        stops
            .iter()
            .filter(|&&stop| !self.data.node(stop).vehicles.contains(vehicle_type))
            .count()
    }

    /// Hands the stops after a position to an idle vehicle.
    fn halve(&mut self, at: Spot, stops: &mut Vec<u32>) {
        let vehicle_type = self.random.random_range(0..self.idle.len());
        let has_vehicle = self.needed < self.most_routes && self.idle[vehicle_type] > 0;
        if has_vehicle && at.position < self.routes[at.slot].len() {
            let spare = self.spare_route();
            stops.clear();
            stops.extend(self.routes[at.slot].stops());
            self.assign_unjudged(
                at.slot,
                self.routes[at.slot].vehicle_type,
                &stops[..at.position],
            );
            self.assign_unjudged(spare, vehicle_type, &stops[at.position..]);
            self.remove_barred(spare, vehicle_type);
        }
    }
}
