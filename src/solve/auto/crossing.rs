//! Swaps the tails of two routes. Short strings alone almost never rebuild long routes that way.

use super::search::{NOWHERE, Search};
use rand::RngExt;

/// The chance that the tail goes to an idle vehicle instead.
const HALVING: f64 = 0.05;

impl Search<'_> {
    /// Links `stop` to one of its neighbours by exchanging what follows them. The ruin that comes next cuts at the
    /// new links, so a swap that breaks a rule may yet be mended.
    pub fn cross(&mut self, stop: u32) {
        let (data, a) = (self.data, self.trip_of[stop as usize] as usize);
        if a == NOWHERE {
            return;
        }
        let cut_a = self.trips[a].position(stop);
        if self.random.random_bool(HALVING) {
            return self.halve(a, cut_a);
        }
        let neighbours = data.nearest.of(stop as usize);
        for _ in 0..4 {
            let other = neighbours[self.random.random_range(0..neighbours.len().min(12))];
            let b = self.trip_of[other as usize] as usize;
            if b == NOWHERE {
                continue;
            }
            let (at, backwards) = (
                self.trips[b].position(other),
                data.reversible && self.random.random(),
            );
            let (first, second) = (self.trips[a].stops(), self.trips[b].stops());
            let mut stops = std::mem::take(&mut self.scratch);
            stops.clear();
            if a == b {
                if data.reversible && at.abs_diff(cut_a) > 2 {
                    stops.extend(first);
                    stops[at.min(cut_a)..at.max(cut_a)].reverse();
                    self.assign(a, self.trips[a].vehicle_type, &stops);
                }
            } else if backwards {
                stops.extend(
                    first[..cut_a]
                        .iter()
                        .chain(second[..at].iter().rev())
                        .chain(first[cut_a..].iter().rev())
                        .chain(&second[at..]),
                );
                self.share(a, b, &stops, cut_a + at);
            } else if !data.timed
                || self.trips[a].times[cut_a - 1].leave <= self.trips[b].times[at + 1].latest
                    && self.trips[b].times[at.saturating_sub(2)].leave
                        <= self.trips[a].times[(cut_a + 2).min(first.len() + 1)].latest
            {
                stops.extend(
                    first[..cut_a]
                        .iter()
                        .chain(&second[at - 1..])
                        .chain(&second[..at - 1])
                        .chain(&first[cut_a..]),
                );
                self.share(a, b, &stops, cut_a + second.len() + 1 - at);
            }
            self.scratch = stops;
            if !self.touched.is_empty() {
                return;
            }
        }
    }

    /// Gives trip `a` the stops before `cut` and `b` the rest, unless that overloads one beyond mending.
    fn share(&mut self, a: usize, b: usize, stops: &[u32], cut: usize) {
        let (problem, vehicle_types) = (
            self.data.problem,
            [self.trips[a].vehicle_type, self.trips[b].vehicle_type],
        );
        let total = self.trips[a].load.weight + self.trips[b].load.weight;
        let first: f64 = stops[..cut]
            .iter()
            .map(|&stop| problem.nodes[stop as usize].load.weight)
            .sum();
        let mendable = 3.0 * total / stops.len() as f64;
        let fits = first <= problem.vehicle_types[vehicle_types[0]].weight + mendable
            && total - first <= problem.vehicle_types[vehicle_types[1]].weight + mendable;
        if fits && self.trips[a].zone.and(self.trips[b].zone) != crate::problem::Tag::CLASH {
            self.assign(a, vehicle_types[0], &stops[..cut]);
            self.assign(b, vehicle_types[1], &stops[cut..]);
        }
    }

    /// Hands the stops after a position to an idle vehicle.
    fn halve(&mut self, slot: usize, cut: usize) {
        let vehicle_type = self.random.random_range(0..self.idle.len());
        if self.used < self.most_routes
            && self.idle[vehicle_type] > 0
            && cut < self.trips[slot].len()
        {
            let (mut stops, spare) = (std::mem::take(&mut self.scratch), self.spare_trip());
            stops.clear();
            stops.extend(self.trips[slot].stops());
            self.assign(slot, self.trips[slot].vehicle_type, &stops[..cut]);
            self.assign(spare, vehicle_type, &stops[cut..]);
            self.scratch = stops;
        }
    }
}
