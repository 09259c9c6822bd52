//! Puts removed stops back, each at its cheapest place.

use super::{
    data::BARRED,
    scan,
    search::{NOWHERE, Search},
};
use crate::problem::Tag;
use rand::{RngExt, seq::SliceRandom};

/// The routes of this many of a stop's neighbours are tried first.
const NEIGHBOURS: usize = 20;
/// The other routes are tried if the best place costs this many times the way to the last of those neighbours.
const FAR: f64 = 3.0;
/// Now and then the best gap is overlooked, so that the same ruin can end differently.
const BLINK: f64 = 0.01;

#[derive(Clone, Copy)]
struct Place {
    slot: usize,
    after: usize,
    extra: f64,
}

impl Search<'_> {
    /// Gives up, returning false, once cost and penalties pass `limit`: insertions only ever add to them.
    pub fn recreate(&mut self, limit: f64) -> bool {
        self.order_removed();
        let mut penalties = self.penalties();
        while let Some(stop) = self.removed.pop() {
            // Idle vehicles that pay to be used, and smaller vehicles, can still bring the total down.
            let may_fall = self.data.mixed_fleet || self.data.problem.goal.use_every_vehicle;
            let allowance =
                limit - self.cost - penalties + if may_fall { self.rebate() } else { 0.0 };
            let penalty = self.penalty(stop);
            if !self.insert(stop, allowance) {
                if penalty > allowance {
                    return false;
                }
                self.absent.push(stop);
                penalties += penalty;
            }
        }
        if self.data.mixed_fleet {
            self.downsize();
        }
        self.cost + penalties <= limit
    }

    fn rebate(&self) -> f64 {
        let data = self.data;
        if data.problem.goal.use_every_vehicle {
            return data.huge / 4.0 * self.idle.iter().sum::<usize>() as f64;
        }
        self.touched
            .first()
            .map_or(0.0, |&slot| 0.5 * self.trips[slot].cost)
    }

    /// Stops are taken from the end of the list.
    pub fn order_removed(&mut self) {
        let (data, depot) = (self.data, self.data.problem.vehicle_types[0].depot as u32);
        let node = |stop: u32| &data.problem.nodes[stop as usize];
        let order = self
            .random
            .random_range(0..if data.has_windows { 16 } else { 11 });
        let mut by = |key: &dyn Fn(u32) -> f64| {
            // Keys ride in the high half, as bits that order like the non-negative floats they were.
            let mut keyed = [0u64; 64];
            let Some(keyed) = keyed.get_mut(..self.removed.len()) else {
                return self.removed.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
            };
            keyed
                .iter_mut()
                .zip(&self.removed)
                .for_each(|(slot, &stop)| {
                    *slot = u64::from((key(stop) as f32).to_bits()) << 32 | u64::from(stop)
                });
            keyed.sort_unstable();
            self.removed
                .iter_mut()
                .zip(keyed)
                .for_each(|(stop, keyed)| *stop = *keyed as u32);
        };
        match order {
            0..4 => return self.removed.shuffle(&mut self.random),
            4..8 => {
                let salt = self.random.random::<u32>() | 1;
                by(&|stop| {
                    node(stop).load.weight * (1.0 + f64::from(stop.wrapping_mul(salt)) * 1e-12)
                });
            }
            8..11 => by(&|stop| f64::from(data.distance(0, depot, stop))),
            11..14 => by(&|stop| node(stop).close - node(stop).open),
            14 => by(&|stop| node(stop).open),
            _ => by(&|stop| node(stop).close),
        }
        if (10..15).contains(&order) {
            self.removed.reverse();
        }
    }

    /// Inserts a stop if that can be done for less than `allowance`.
    pub fn insert(&mut self, stop: u32, allowance: f64) -> bool {
        let (data, weight) = (
            self.data,
            self.data.problem.nodes[stop as usize].load.weight,
        );
        let neighbours = data.nearest.of(stop as usize);
        let neighbours = &neighbours[..neighbours.len().min(NEIGHBOURS)];
        // A bit for each trip nearby. Trips that share a bit are tried needlessly, which costs less than telling them apart.
        let bit = |slot: usize| 1u128 << (slot % 128);
        let near = neighbours.iter().fold(0, |bits, &other| {
            bits | bit(self.trip_of[other as usize] as usize)
        });
        let near = self
            .touched
            .iter()
            .fold(near, |bits, &slot| bits | bit(slot));
        let mut best = Place {
            slot: NOWHERE,
            after: 0,
            extra: allowance,
        };
        self.try_trips(near, stop, weight, &mut best);
        let horizon = data.problem.vehicle_types[0].cost_per_distance
            * f64::from(data.distance(0, stop, neighbours[neighbours.len() - 1]));
        if best.extra > FAR * horizon {
            self.try_trips(!near, stop, weight, &mut best);
        }
        if self.used < self.most_routes && self.open_trip(stop, best.extra) {
            return true;
        }
        if best.slot != NOWHERE {
            let before = self.cost;
            self.change(best.slot, |trip| trip.insert(data, best.after, stop));
            self.trip_of[stop as usize] = best.slot as u32;
            debug_assert!(
                (self.cost - before - best.extra).abs() <= 1e-6 * data.huge,
                "an insertion cost what it did not predict"
            );
        }
        best.slot != NOWHERE
    }

    /// Tries the trips whose bit is set and that have room.
    #[inline]
    fn try_trips(&mut self, bits: u128, stop: u32, weight: f64, best: &mut Place) {
        for first in (0..self.trips.len()).step_by(64) {
            let mut wanted = (bits >> (first % 128)) as u64
                & u64::MAX >> (first + 64).saturating_sub(self.trips.len());
            let mut roomy = 0u64;
            while wanted != 0 {
                let offset = wanted.trailing_zeros();
                roomy |= u64::from(self.room[first + offset as usize] >= weight) << offset;
                wanted &= wanted - 1;
            }
            while roomy != 0 {
                self.try_trip(first + roomy.trailing_zeros() as usize, stop, best);
                roomy &= roomy - 1;
            }
        }
    }

    fn try_trip(&mut self, slot: usize, stop: u32, best: &mut Place) {
        let (data, trip) = (self.data, &self.trips[slot]);
        let (node, vehicle) = (
            &data.problem.nodes[stop as usize],
            data.problem.vehicle(trip.vehicle_type),
        );
        if data.has_side_rules
            && !(node.vehicle_type.admits(trip.vehicle_type)
                && node.zone.and(trip.zone) != Tag::CLASH
                && vehicle.carries(trip.load + node.load))
        {
            return;
        }
        let (balance, rate) = (
            data.problem.goal.balance,
            vehicle.spec.cost_per_distance.max(1e-12),
        );
        let longest = (best.extra / rate).min(f64::from(BARRED) / 4.0) as f32;
        let mut found = scan::cheapest_gap(data, trip, stop, longest, usize::MAX);
        if let Some(gap) = found
            && self.random.random::<f64>() < BLINK
        {
            found = scan::cheapest_gap(data, trip, stop, longest, gap.after);
        }
        let Some(gap) = found else { return };
        let added_penalty = balance.of(trip.work + gap.work, trip.load.stops + node.load.stops)
            - balance.of(trip.work, trip.load.stops);
        let extra = rate * f64::from(gap.detour) + added_penalty;
        if extra < best.extra {
            *best = Place {
                slot,
                after: gap.after,
                extra,
            };
        }
    }

    /// Sends an idle vehicle to the stop alone, if one can for less than `dearest`.
    fn open_trip(&mut self, stop: u32, dearest: f64) -> bool {
        let (data, mut choice) = (self.data, None);
        let (mut dearest, vehicle_types) = (dearest, self.idle.len());
        for vehicle_type in (0..vehicle_types).filter(|&vehicle_type| self.idle[vehicle_type] > 0) {
            let spec = &data.problem.vehicle_types[vehicle_type];
            let there_and_back = data.distance(vehicle_type, spec.depot as u32, stop)
                + data.distance(vehicle_type, stop, spec.depot as u32);
            let cost =
                data.fixed_cost(vehicle_type) + spec.cost_per_distance * f64::from(there_and_back);
            if cost < dearest
                && data
                    .problem
                    .vehicle(vehicle_type)
                    .cost(&[stop as usize])
                    .is_some()
            {
                (dearest, choice) = (cost, Some(vehicle_type));
            }
        }
        let Some(mut vehicle_type) = choice else {
            return false;
        };
        // The cheapest vehicle for one stop is seldom the best for the route that grows from it.
        let other = self.random.random_range(0..vehicle_types);
        if other != vehicle_type
            && self.idle[other] > 0
            && data.problem.vehicle(other).cost(&[stop as usize]).is_some()
        {
            vehicle_type = other;
        }
        let slot = self.spare_trip();
        self.assign(slot, vehicle_type, &[stop])
    }
}
