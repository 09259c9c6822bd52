//! Lin and Kernighan's (1973) search with 3-opt moves as its steps (Helsgaun, 2000), restarted by local kicks.
//!
//! Cities are named as in those papers: edges t1-t2, t3-t4 and t5-t6 go; t2-t3, t4-t5 and t6-t1 come.

use super::{candidates::Candidates, ring::Ring};
use crate::solve::{Random, cities::Cities};
use rand::RngExt;
use std::collections::VecDeque;

/// The longest segment that a kick moves.
const KICK_REACH: usize = 50;

#[derive(Clone, Copy)]
enum Move {
    Two([usize; 4]),
    /// Two reversals, one after the other.
    Chained([usize; 6]),
    /// Two neighbouring segmentes change places. The only move that keeps all directions.
    Swap([usize; 6]),
    /// Two neighbouring segmentes are each reversed where they are.
    Twist([usize; 6]),
}

/// One step of a chain.
#[derive(Clone, Copy)]
struct Link {
    step: Move,
    /// So far, before the tour is closed.
    gain: f64,
    /// The loose end, which closing would join to t1.
    end: usize,
}

pub struct LinKernighan<'a> {
    cities: &'a Cities<'a>,
    candidates: &'a Candidates,
    ring: Ring,
    queue: VecDeque<usize>,
    queued: Vec<bool>,
    /// The cities of the steps in the present chain.
    chain: Vec<usize>,
    /// The most steps in a chain.
    pub depth: usize,
}

impl<'a> LinKernighan<'a> {
    pub fn new(cities: &'a Cities, candidates: &'a Candidates, order: Vec<usize>) -> Self {
        let ring = Ring::new(&order);
        let queued = vec![true; order.len()];
        Self {
            cities,
            candidates,
            ring,
            queue: order.into(),
            queued,
            chain: Vec::new(),
            depth: 4,
        }
    }

    pub fn order(&self) -> Vec<usize> {
        self.ring.order()
    }

    /// Improves the tour until no chain does, and returns the gain.
    pub fn descend(&mut self, going: impl Fn() -> bool) -> f64 {
        let mut total = 0.0;
        let mut tried = 0u32;
        while (tried % 64 != 63 || going())
            && let Some(city) = self.queue.pop_front()
        {
            self.queued[city] = false;
            tried += 1;
            // With one-way costs, new edges must leave t2, so t2 comes before t1.
            let mut gain = self.improve(city, false);
            if gain.is_none() && self.cities.symmetric {
                gain = self.improve(city, true);
            }
            total += gain.unwrap_or(0.0);
        }
        total
    }

    /// Reorders three short segmentes by a double bridge, mends the tour, and takes it all back if it is longer.
    pub fn kick(&mut self, random: &mut Random) {
        if self.cities.len() < 4 {
            return;
        }
        self.descend(|| true);
        self.ring.forget();
        let reach = KICK_REACH.min((self.cities.len() - 1) / 3);
        let mut city = random.random_range(0..self.cities.len());
        let mut loss = 0.0;
        let [(a, b), (c, d), (e, f), (g, h)] = std::array::from_fn(|_| {
            let edge = (city, self.ring.beside(city, true));
            city = self.ring.ahead_of(city, random.random_range(1..=reach));
            edge
        });
        for (from, old, new) in [(a, b, f), (c, d, h), (e, f, b), (g, h, d)] {
            loss += self.cities.cost(from, new) - self.cities.cost(from, old);
        }
        for (outside, first, last) in [(a, b, g), (a, g, f), (g, e, d), (e, c, b)] {
            self.ring.exchange(outside, first, last);
        }
        self.wake(&[a, b, c, d, e, f, g, h]);
        if self.descend(|| true) < loss {
            self.ring.rewind(0);
        }
    }

    fn wake(&mut self, cities: &[usize]) {
        for &city in cities {
            if !self.queued[city] {
                self.queued[city] = true;
                self.queue.push_back(city);
            }
        }
    }

    fn improve(&mut self, t1: usize, ahead: bool) -> Option<f64> {
        let moment = self.ring.moment();
        let before = if cfg!(debug_assertions) && self.cities.len() < 30 {
            self.cities.length(&self.order())
        } else {
            f64::NAN
        };
        let mut t2 = self.ring.beside(t1, ahead);
        let mut gain = self.cities.cost(t2, t1);
        self.chain.clear();
        for depth in 1..=self.depth {
            let Some(Link {
                step,
                gain: open_gain,
                end,
            }) = self.best_step(t1, t2, gain)
            else {
                break;
            };
            let closed = open_gain - self.cities.cost(end, t1);
            if closed <= self.cities.epsilon && depth == self.depth {
                break;
            }
            self.apply(step);
            if closed > self.cities.epsilon {
                debug_assert!(
                    before.is_nan()
                        || (before - closed - self.cities.length(&self.order())).abs()
                            <= 1e3 * self.cities.epsilon
                );
                let chain = std::mem::take(&mut self.chain);
                self.wake(&chain);
                self.chain = chain;
                return Some(closed);
            }
            t2 = end;
            gain = open_gain;
        }
        self.ring.rewind(moment);
        None
    }

    /// The first step that closes to a shorter tour, or else the one that leaves most gain to go on with.
    fn best_step(&self, t1: usize, t2: usize, gain: f64) -> Option<Link> {
        let ring = &self.ring;
        let cities = self.cities;
        let ahead = ring.beside(t1, true) == t2;
        let shortens = |gain: f64, end: usize| gain - cities.cost(end, t1) > cities.epsilon;
        let mut best: Option<Link> = None;
        for (t3, cost) in self.candidates.of(t2).take_while(|&(_, cost)| cost < gain) {
            if t3 == t1 || (cities.symmetric && t3 == ring.beside(t2, ahead)) {
                continue;
            }
            for closes in [true, false]
                .into_iter()
                .skip(usize::from(!cities.symmetric))
            {
                let t4 = ring.beside(t3, ahead != closes);
                let gain = gain - cost + cities.cost(t4, t3);
                if closes && shortens(gain, t4) {
                    let step = Move::Two([t1, t2, t3, t4]);
                    return Some(Link {
                        step,
                        gain,
                        end: t4,
                    });
                }
                for (t5, cost) in self.candidates.of(t4).take_while(|&(_, cost)| cost < gain) {
                    if t5 == ring.beside(t4, true)
                        || t5 == ring.beside(t4, false) && cities.symmetric
                        || t5 == t3
                        || t5 == t1
                    {
                        continue;
                    }
                    let inside = ring.between(t2, t5, t3, ahead);
                    let ways: &[bool] = match (closes, inside) {
                        (true, true) | (false, true) if closes || !cities.symmetric || t5 == t2 => {
                            &[true]
                        }
                        (true, _) => &[false],
                        (false, true) => &[true, false],
                        (false, false) => &[],
                    };
                    for &onwards in ways {
                        let t6 = ring.beside(t5, ahead == onwards);
                        let t = [t1, t2, t3, t4, t5, t6];
                        let gain = gain - cost + cities.cost(t6, t5);
                        let step = if closes {
                            Move::Chained(t)
                        } else if onwards {
                            Move::Swap(t)
                        } else {
                            Move::Twist(t)
                        };
                        if closes && t4 == t1 {
                            continue;
                        }
                        let link = Link {
                            step,
                            gain,
                            end: t6,
                        };
                        if shortens(gain, t6) {
                            return Some(link);
                        }
                        if best.is_none_or(|best| gain > best.gain)
                            && !self.was_added(t5, t6)
                            && !self.was_added(t3, t4)
                        {
                            best = Some(link);
                        }
                    }
                }
            }
        }
        best
    }

    /// A chain never removes an edge that it has added, or it could go round in circles.
    fn was_added(&self, a: usize, b: usize) -> bool {
        self.chain
            .chunks(6)
            .flat_map(|t| [(t[1], t[2]), (t[3], t[4])])
            .any(|edge| edge == (a, b) || edge == (b, a))
    }

    fn apply(&mut self, step: Move) {
        match step {
            Move::Two([t1, t2, _, t4]) => self.ring.exchange(t1, t2, t4),
            Move::Chained([t1, t2, _, t4, _, t6]) => {
                self.ring.exchange(t1, t2, t4);
                self.ring.exchange(t1, t4, t6);
            }
            Move::Swap([t1, t2, t3, _, t5, t6]) => {
                self.ring.exchange(t1, t2, t3);
                self.ring.exchange(t1, t3, t6);
                self.ring.exchange(t3, t5, t2);
            }
            Move::Twist([t1, t2, t3, _, t5, t6]) => {
                self.ring.exchange(t1, t2, t6);
                self.ring.exchange(t2, t5, t3);
            }
        }
        match &step {
            Move::Two(t) => self.chain.extend(t),
            Move::Chained(t) | Move::Swap(t) | Move::Twist(t) => self.chain.extend(t),
        }
    }
}
