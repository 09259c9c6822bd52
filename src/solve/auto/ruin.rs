//! Cuts strings of stops out of a few routes that pass near one place.

use super::search::{NOWHERE, Search};
use rand::RngExt;

const MEAN_REMOVED: f64 = 10.0;
const LONGEST_STRING: f64 = 10.0;
/// The chance, at each stop, that the spared run inside a string ends there.
const SPARING_ENDS: f32 = 0.01;
/// The chance that an iteration begins by swapping the tails of two routes.
const TAIL_SWAP: f64 = 0.3;
/// How many unserved stops get another chance in one iteration.
const MOST_RETRIED: usize = 8;

impl Search<'_> {
    /// Returns false if what is left breaks a rule, which a tail swap or a shortcut that is none can bring about.
    pub fn ruin(&mut self) -> bool {
        let data = self.data;
        let seed = match self.absent.len() {
            absent if absent > 0 && self.random.random_bool(0.5) => {
                self.absent[self.random.random_range(0..absent)]
            }
            _ => self
                .random
                .random_range(data.problem.depots as u32..data.problem.nodes.len() as u32),
        };
        if self.random.random_bool(TAIL_SWAP) {
            self.cross(seed);
        }
        let crossed = self.touched.len();
        let served = data.problem.stops().len() - self.absent.len();
        let longest = (served as f64 / self.used.max(1) as f64).min(LONGEST_STRING);
        let strings = (1.0
            + self.random.random::<f64>() * (4.0 * MEAN_REMOVED / (1.0 + longest) - 1.0))
            as usize;
        self.scratch.clear();
        for stop in [seed]
            .into_iter()
            .chain(data.nearest.of(seed as usize).iter().copied())
        {
            let slot = self.trip_of[stop as usize];
            if slot as usize != NOWHERE && !self.scratch.contains(&slot) {
                self.scratch.push(slot);
                self.cut_string(slot as usize, stop, longest);
                if self.scratch.len() >= strings.max(crossed) {
                    break;
                }
            }
        }
        self.retry_absent(seed);
        (0..self.touched.len())
            .all(|index| self.change(self.touched[index], |trip| trip.refresh(data)))
    }

    /// Cuts a string through `stop`, half of the time sparing a run inside it.
    fn cut_string(&mut self, slot: usize, stop: u32, longest: f64) {
        let (len, at) = (self.trips[slot].len(), self.trips[slot].position(stop));
        let length =
            ((1.0 + self.random.random::<f64>() * longest.min(len as f64)) as usize).min(len);
        let mut spared = 0;
        if length > 1 && length < len && self.random.random() {
            spared = (1
                + (self.random.random::<f32>().ln() / (1.0 - SPARING_ENDS).ln()) as usize % 1024)
                .min(len - length);
        }
        let span = length + spared;
        let first = self
            .random
            .random_range((at + 1).saturating_sub(span).max(1)..=at.min(len + 1 - span));
        let ahead = if spared > 0 {
            self.random.random_range(1..length)
        } else {
            length
        };
        for positions in [first + ahead + spared..first + span, first..first + ahead] {
            self.remove(slot, positions);
        }
    }

    pub fn remove(&mut self, slot: usize, positions: std::ops::Range<usize>) {
        if positions.is_empty() {
            return;
        }
        for &stop in &self.trips[slot].nodes[positions.clone()] {
            self.trip_of[stop as usize] = NOWHERE as u32;
            self.removed.push(stop);
        }
        let data = self.data;
        self.change(slot, |trip| trip.cut(data, positions));
    }

    /// Queues unserved stops for insertion: all if they are few, else those nearest to `seed`.
    fn retry_absent(&mut self, seed: u32) {
        let kept = self.absent.len().saturating_sub(MOST_RETRIED);
        if kept > 0 {
            let data = self.data;
            self.absent.select_nth_unstable_by_key(kept, |&stop| {
                std::cmp::Reverse(data.distance(0, seed, stop).to_bits())
            });
        }
        self.removed.extend(self.absent.drain(kept..));
    }
}
