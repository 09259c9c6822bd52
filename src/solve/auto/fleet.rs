//! Serves everyone, and with fewer vehicles: stops that are often left out come to weigh more.

use super::{data::Data, search::Search};
use crate::problem::{Score, VehicleType};
use crate::solve::{cities::least, run::Run};
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// Iterations between looks at the clock.
pub const BATCH: u64 = 64;

/// No plan that serves everyone who is not optional has fewer routes.
fn fewest_routes(data: &Data) -> usize {
    let problem = data.problem;
    let required = || {
        problem
            .stops()
            .filter(|&stop| !problem.nodes[stop].is_optional())
    };
    let needed = |amount: &dyn Fn(usize) -> f64, limit: &dyn Fn(&VehicleType) -> f64| {
        let largest = problem
            .vehicles()
            .map(|vehicle| limit(vehicle.spec))
            .fold(0.0, f64::max);
        (required().map(amount).sum::<f64>() / largest - 1e-9).ceil() as usize
    };
    let in_a_day = |spec: &VehicleType, load: f64| {
        if spec.reload.is_some() {
            f64::INFINITY
        } else {
            load
        }
    };
    let nodes = &problem.nodes;
    let zones: BTreeSet<usize> = required()
        .filter_map(|stop| nodes[stop].zone.get())
        .collect();
    let bounds = [
        needed(&|stop| nodes[stop].load.weight, &|spec| {
            in_a_day(spec, spec.weight)
        }),
        needed(&|stop| nodes[stop].collected.weight, &|spec| {
            in_a_day(spec, spec.weight)
        }),
        needed(&|stop| nodes[stop].load.volume, &|spec| {
            in_a_day(spec, spec.volume)
        }),
        needed(&|stop| nodes[stop].load.parcels, &|spec| {
            in_a_day(spec, spec.parcels)
        }),
        needed(&|stop| nodes[stop].load.stops.into(), &|spec| {
            spec.max_stops.into()
        }),
        needed(&|stop| data.stops[stop].service, &|spec| {
            spec.max_duration.min(spec.shift_end - spec.shift_start)
        }),
        zones.len(),
    ];
    bounds.into_iter().fold(1, usize::max)
}

impl Search<'_> {
    /// Puts as many unserved stops as fit on routes, opening new ones as needed.
    pub fn fill(&mut self, going: impl Fn() -> bool) {
        let data = self.data;
        let mut waiting = std::mem::take(&mut self.absent);
        waiting.sort_by(|&a, &b| {
            let [a, b] = [data.node(a), data.node(b)];
            let claims =
                (Reverse(a.priority), &a.vehicles).cmp(&(Reverse(b.priority), &b.vehicles));
            claims.then(a.close.total_cmp(&b.close))
        });
        let mut left_out = Vec::new();
        for stop in waiting {
            if !going() || !self.insert(stop, f64::INFINITY) {
                left_out.push(stop);
            }
            self.commit();
        }
        self.absent = left_out;
        self.commit();
    }

    pub fn counts_vehicles(&self) -> bool {
        self.data.problem.goal.counts_vehicles()
    }

    /// Works on the plan until everyone is served by the fewest vehicles that could do, or `run` ends.
    /// Returns the iterations spent.
    pub fn shrink_fleet(&mut self, run: &Run) -> u64 {
        let fewest = fewest_routes(self.data);
        let enough = if self.counts_vehicles() {
            fewest
        } else {
            usize::MAX
        };
        let fleet: usize = self
            .data
            .problem
            .vehicles()
            .map(|vehicle| vehicle.spec.count)
            .sum();
        let mut best = self.clone();
        let mut done = 0;
        let mut absences = vec![1.0; self.route_of.len()];
        let mut attempt_began = 0.0;
        let mut fewest_absent = usize::MAX;
        while fewest <= fleet
            && run.going_after(done)
            && (!best.absent.is_empty() || best.needed > enough)
        {
            if self.absent.is_empty() {
                self.dissolve_route(&absences);
                attempt_began = run.progress(done);
                fewest_absent = usize::MAX;
            }
            if run.progress(done) - attempt_began > patience(fewest_absent) {
                break;
            }
            for _ in 0..BATCH {
                self.trade_absences(&mut absences, done % 4 == 0);
                done += 1;
                fewest_absent = fewest_absent.min(self.absent.len());
                if self.standing() < best.standing() {
                    best = self.clone();
                    run.offer(|| best.plan());
                }
                if self.absent.is_empty() {
                    break;
                }
            }
        }
        *self = best.fork(self.random.clone());
        self.settle_fleet();
        done
    }

    /// Where vehicles count and everyone is served, allows no more routes than there are.
    pub fn settle_fleet(&mut self) {
        let is_settled = self.counts_vehicles() && self.absent.is_empty();
        self.most_routes = if is_settled { self.needed } else { usize::MAX };
    }

    /// The score without the cost.
    fn standing(&self) -> Score {
        Score {
            cost: 0.0,
            ..self.score()
        }
    }

    /// One iteration, which is kept if fewer stops are left out, or ones that seldom were.
    fn trade_absences(&mut self, absences: &mut [f64], may_retype: bool) {
        let count = self.absent.len();
        let before = burden(&self.absent, absences);
        let retypes = may_retype && self.data.uses.mixed_fleet;
        if self.ruin() && (!retypes || self.retype()) && self.refill(count, before, absences) {
            self.commit();
        } else {
            self.undo();
        }
        for &stop in &self.absent {
            absences[stop as usize] += 1.0;
        }
    }

    /// Puts the removed stops back. Succeeds if fewer than `count` stay out, or if their absences
    /// sum to no more than `most`.
    fn refill(&mut self, count: usize, most: f64, absences: &[f64]) -> bool {
        self.order_removed();
        let mut sum = burden(&self.absent, absences);
        while let Some(stop) = self.removed.pop() {
            // Optional stops would only take up the room that is being looked for.
            if !self.data.is_optional(stop) && !self.insert(stop, f64::INFINITY) {
                self.absent.push(stop);
                sum += absences[stop as usize];
                if self.absent.len() >= count && sum > most {
                    return false;
                }
            }
        }
        self.needed <= self.most_routes
    }

    fn dissolve_route(&mut self, absences: &[f64]) {
        let slots = (1..self.routes.len()).filter(|&slot| self.routes[slot].is_needed());
        let Some(slot) = least(slots, |&slot| burden(self.routes[slot].stops(), absences)) else {
            return;
        };
        self.remove_all(slot, 1..self.routes[slot].len() + 1);
        self.refresh(slot);
        for stop in std::mem::take(&mut self.removed) {
            self.leave_out(stop);
        }
        self.most_routes = self.needed;
        self.commit();
    }
}

fn burden(stops: &[u32], absences: &[f64]) -> f64 {
    stops.iter().map(|&stop| absences[stop as usize]).sum()
}

/// The share of the run that an attempt may take. One that has come nowhere near is not going to succeed.
fn patience(fewest_absent: usize) -> f64 {
    match fewest_absent {
        0 | 1 => 1.0,
        2 => 0.5,
        _ => 0.25,
    }
}
