//! Puts removed stops back, each at its cheapest place.

use super::{data::BARRED, search::Search, trip::Trip};
use crate::problem::{SLACK, Tag};
use rand::{RngExt, seq::SliceRandom};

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
            let allowance = limit - self.cost - penalties + if may_fall { self.rebate() } else { 0.0 };
            let penalty = self.penalty[stop as usize];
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
        self.touched.first().map_or(0.0, |&slot| 0.5 * self.trips[slot].cost)
    }

    /// Stops are taken from the end of the list.
    pub fn order_removed(&mut self) {
        let (data, depot) = (self.data, self.data.problem.kinds[0].depot as u32);
        let node = |stop: u32| &data.problem.nodes[stop as usize];
        let order = self.random.random_range(0..if data.has_windows { 16 } else { 11 });
        let mut by = |key: &dyn Fn(u32) -> f64| {
            // Keys ride in the high half, as bits that order like the non-negative floats they were.
            let mut keyed = [0u64; 64];
            let Some(keyed) = keyed.get_mut(..self.removed.len()) else { return self.removed.sort_by(|&a, &b| key(a).total_cmp(&key(b))) };
            keyed.iter_mut().zip(&self.removed).for_each(|(slot, &stop)| *slot = u64::from((key(stop) as f32).to_bits()) << 32 | u64::from(stop));
            keyed.sort_unstable();
            self.removed.iter_mut().zip(keyed).for_each(|(stop, keyed)| *stop = *keyed as u32);
        };
        match order {
            0..4 => return self.removed.shuffle(&mut self.random),
            4..8 => {
                let salt = self.random.random::<u32>() | 1;
                by(&|stop| node(stop).load.weight * (1.0 + f64::from(stop.wrapping_mul(salt)) * 1e-12));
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
        let (data, weight) = (self.data, self.data.problem.nodes[stop as usize].load.weight);
        let neighbours = data.nearest.of(stop as usize);
        let near = neighbours[..neighbours.len().min(self.tuning.width)].iter().map(|&other| self.trip_of[other as usize] as usize);
        let mut best = Place { slot: 0, after: 0, extra: allowance };
        if self.trips.len() <= 64 {
            self.marked[0] = near.chain(self.touched.iter().copied()).fold(0, |bits, slot| bits | 1 << slot);
        } else {
            near.chain(self.touched.iter().copied()).for_each(|slot| self.marked[slot / 64] |= 1 << (slot % 64));
        }
        for word in 0..self.marked.len() {
            let mut bits = std::mem::take(&mut self.marked[word]);
            while bits != 0 {
                let slot = word * 64 + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                if self.room[slot] >= weight {
                    self.try_trip(slot, stop, &mut best);
                }
            }
        }
        if self.used < self.most_routes && self.open_trip(stop, best.extra) {
            return true;
        }
        if best.slot != 0 {
            let before = self.cost;
            self.change(best.slot, |trip| trip.insert(data, best.after, stop));
            self.trip_of[stop as usize] = best.slot as u32;
            debug_assert!((self.cost - before - best.extra).abs() <= 1e-6 * data.huge, "an insertion cost what it did not predict");
        }
        best.slot != 0
    }

    /// Tries every trip, near or far.
    pub fn insert_anywhere(&mut self, stop: u32) -> bool {
        self.insert(stop, f64::INFINITY) || {
            
            let (data, weight) = (self.data, self.data.problem.nodes[stop as usize].load.weight);
            let mut best = Place { slot: 0, after: 0, extra: f64::INFINITY };
            
            for slot in 1..self.trips.len() {
                if self.room[slot] >= weight {
                    self.try_trip(slot, stop, &mut best);
                }
            }
            if best.slot != 0 {
                self.change(best.slot, |trip| trip.insert(data, best.after, stop));
                self.trip_of[stop as usize] = best.slot as u32;
            }
            best.slot != 0
        }
    }

    #[inline]
    fn try_trip(&mut self, slot: usize, stop: u32, best: &mut Place) {
        let (data, trip) = (self.data, &self.trips[slot]);
        let (node, spec) = (&data.problem.nodes[stop as usize], &data.problem.kinds[trip.kind]);
        if data.has_side_rules
            && !(node.kind.admits(trip.kind) && node.zone.and(trip.zone) != Tag::CLASH && data.problem.driver(trip.kind).carries(trip.load + node.load))
        {
            return;
        }
        let mut gaps = 0..trip.legs.len();
        if data.timed {
            // Both times rise along a route, so the gaps that the window leaves are one run.
            gaps.start = trip.times[1..].iter().take_while(|time| time.latest + SLACK < node.open + node.service).count();
            gaps.end -= trip.times[gaps.clone()].iter().rev().take_while(|time| time.leave > node.close + SLACK).count();
        }
        let (strain, rate) = (data.problem.goal.strain, spec.cost_per_distance.max(1e-12));
        let mut longest = (best.extra / rate).min(f64::from(BARRED) / 4.0) as f32;
        let (random, blink) = (&mut self.random, self.tuning.blink);
        let consider = |after: usize, detour: f32| {
            let work = if data.timed { trip.extra_work(data, after, stop) } else { Some(0.0) };
            if let Some(work) = work && !random.random_bool(blink) {
                let extra = rate * f64::from(detour) + strain.of(trip.work + work, trip.load.stops + node.load.stops) - strain.of(trip.work, trip.load.stops);
                if extra < best.extra {
                    *best = Place { slot, after, extra };
                }
                return true;
            }
            false
        };
        match data.legs(trip.kind).map(|legs| (legs.from(stop), legs.to(stop))) {
            Some((row, None)) => scan(trip, gaps, &mut longest, |node| (row[node as usize], row[node as usize]), consider),
            Some((from, Some(to))) => scan(trip, gaps, &mut longest, |node| (to[node as usize], from[node as usize]), consider),
            None => scan(trip, gaps, &mut longest, |node| (data.distance(trip.kind, node, stop), data.distance(trip.kind, stop, node)), consider),
        }
    }

    /// Sends an idle vehicle to the stop alone, if one can for less than `dearest`.
    fn open_trip(&mut self, stop: u32, dearest: f64) -> bool {
        let (data, mut choice) = (self.data, None);
        let (mut dearest, kinds) = (dearest, self.idle.len());
        for kind in (0..kinds).filter(|&kind| self.idle[kind] > 0) {
            let spec = &data.problem.kinds[kind];
            let there_and_back = data.distance(kind, spec.depot as u32, stop) + data.distance(kind, stop, spec.depot as u32);
            let cost = data.fixed_cost(kind) + spec.cost_per_distance * f64::from(there_and_back);
            if cost < dearest && data.problem.driver(kind).cost(&[stop as usize]).is_some() {
                (dearest, choice) = (cost, Some(kind));
            }
        }
        let Some(mut kind) = choice else { return false };
        // The cheapest vehicle for one stop is seldom the best for the route that grows from it.
        let other = self.random.random_range(0..kinds);
        if other != kind && self.idle[other] > 0 && data.problem.driver(other).cost(&[stop as usize]).is_some() {
            kind = other;
        }
        let slot = self.spare_trip();
        self.assign(slot, kind, &[stop])
    }
}

/// Offers `accept` each gap whose detour is below `longest`, which falls to each detour accepted.
/// `legs` gives the distances from a node to the stop, and from the stop to it.
#[inline]
fn scan(trip: &Trip, gaps: std::ops::Range<usize>, longest: &mut f32, legs: impl Fn(u32) -> (f32, f32), mut accept: impl FnMut(usize, f32) -> bool) {
    if gaps.is_empty() {
        return;
    }
    let mut arrive = legs(trip.nodes[gaps.start]).0;
    for ((after, &next), &leg) in gaps.clone().zip(&trip.nodes[gaps.start + 1..]).zip(&trip.legs[gaps]) {
        let (from_next, to_next) = legs(next);
        let detour = arrive + to_next - leg;
        if detour < *longest && accept(after, detour) {
            *longest = detour;
        }
        arrive = from_next;
    }
}
