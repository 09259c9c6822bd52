//! Cuts strings of stops out of a few routes that pass near one place.

use super::search::{NOWHERE, Search};
use rand::RngExt;
use std::cmp::Reverse;
use std::ops::Range;

const MEAN_REMOVED: f64 = 10.0;
const LONGEST_STRING: f64 = 10.0;
/// The chance, at each stop, that the spared run inside a string ends there.
const SPARING_ENDS: f32 = 0.01;
/// The chance that an iteration begins by swapping the tails of two routes.
const TAIL_SWAP: f64 = 0.3;
/// The chance that one with reloads begins by moving a trip instead.
const TRIP_MOVE: f64 = 0.2;
/// A route with reloads may pass the place again on another trip, and is cut again with this chance.
const SECOND_CUT: f64 = 0.3;
/// The chance that a reload inside a string stays.
const RELOAD_KEPT: f64 = 0.7;
/// How many unserved stops get another chance in one iteration.
const MOST_RETRIED: usize = 8;

impl Search<'_> {
    /// Returns false if what is left breaks a rule, which a tail swap or a shortcut that is none can
    /// bring about.
    pub fn ruin(&mut self) -> bool {
        let uses = self.data.uses;
        let seed = self.draw_seed();
        if self.random.random_bool(TAIL_SWAP) {
            self.cross(seed);
        } else if uses.reloads && self.random.random_bool(TRIP_MOVE) {
            self.move_trip(seed);
        }
        self.cut_strings(seed);
        self.remove_broken_pairs();
        self.retry_absent(seed);
        if !(0..self.touched.len()).all(|index| self.refresh(self.touched[index])) {
            return false;
        }
        if uses.prizes {
            self.offer_optional_stops(seed);
        }
        true
    }

    /// Half of the time, a stop that is unserved.
    fn draw_seed(&mut self) -> u32 {
        if !self.absent.is_empty() && self.random.random_bool(0.5) {
            return self.absent[self.random.random_range(0..self.absent.len())];
        }
        let stops = self.data.problem.stops();
        self.random
            .random_range(stops.start as u32..stops.end as u32)
    }

    fn cut_strings(&mut self, seed: u32) {
        let data = self.data;
        let served = if data.uses.prizes {
            self.routes.iter().map(|route| route.len()).sum()
        } else {
            data.problem.stops().len() - self.absent.len()
        };
        let longest = (served as f64 / self.used.max(1) as f64).min(LONGEST_STRING);
        let most_strings = 4.0 * MEAN_REMOVED / (1.0 + longest) - 1.0;
        let strings = (1.0 + self.random.random::<f64>() * most_strings) as usize;
        let strings = strings.max(self.touched.len());
        self.scratch.clear();
        for &stop in [seed].iter().chain(data.nearest.of(seed as usize)) {
            let slot = self.slot_of(stop);
            if slot == NOWHERE {
                continue;
            }
            let may_cut_again = data.uses.reloads && self.random.random_bool(SECOND_CUT);
            if may_cut_again || !self.scratch.contains(&(slot as u32)) {
                self.scratch.push(slot as u32);
                self.cut_string(slot, stop, longest);
                if self.scratch.len() >= strings {
                    break;
                }
            }
        }
    }

    /// Cuts a string through `stop`, half of the time sparing a run inside it.
    fn cut_string(&mut self, slot: usize, stop: u32, longest: f64) {
        let stops = self.routes[slot].len();
        let at = self.routes[slot].position(stop);
        let length = (1.0 + self.random.random::<f64>() * longest.min(stops as f64)) as usize;
        let length = length.min(stops);
        let mut spared = 0;
        if length > 1 && length < stops && self.random.random() {
            let geometric = self.random.random::<f32>().ln() / (1.0 - SPARING_ENDS).ln();
            spared = (1 + geometric as usize % 1024).min(stops - length);
        }
        let span = length + spared;
        let earliest = (at + 1).saturating_sub(span).max(1);
        let first = self
            .random
            .random_range(earliest..=at.min(stops + 1 - span));
        let ahead = if spared > 0 {
            self.random.random_range(1..length)
        } else {
            length
        };
        self.remove(slot, first + ahead + spared..first + span);
        self.remove(slot, first..first + ahead);
    }

    /// Takes out the stops at some positions, and some of the reloads among them.
    pub fn remove(&mut self, slot: usize, positions: Range<usize>) {
        let data = self.data;
        let mut end = positions.end;
        for position in positions.clone().rev() {
            let is_reload = data.uses.reloads && data.is_depot(self.routes[slot].nodes[position]);
            if is_reload && self.random.random_bool(RELOAD_KEPT) {
                self.remove_all(slot, position + 1..end);
                end = position;
            }
        }
        self.remove_all(slot, positions.start..end);
    }

    pub fn remove_all(&mut self, slot: usize, positions: Range<usize>) {
        if positions.is_empty() {
            return;
        }
        let data = self.data;
        for &stop in &self.routes[slot].nodes[positions.clone()] {
            if !data.is_depot(stop) {
                self.route_of[stop as usize] = NOWHERE as u32;
                self.removed.push(stop);
            }
        }
        self.change(slot, |route| route.cut(data, positions));
    }

    /// Queues unserved stops for insertion: all if they are few, else those nearest to `seed`.
    fn retry_absent(&mut self, seed: u32) {
        let data = self.data;
        let kept = self.absent.len().saturating_sub(MOST_RETRIED);
        if kept > 0 {
            let farthest_first = |&stop: &u32| Reverse(data.distance(0, seed, stop).to_bits());
            self.absent.select_nth_unstable_by_key(kept, farthest_first);
        }
        self.removed.extend(self.absent.drain(kept..));
    }
}
