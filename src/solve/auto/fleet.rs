//! Serves everyone, and with fewer vehicles: stops that are often left out come to weigh more.

use super::search::Search;
use crate::model::Objective;
use crate::problem::Problem;
use crate::solve::{cities::least, run::Run};

/// Iterations between looks at the clock.
pub const BATCH: u64 = 64;

/// No plan that serves everyone has fewer routes.
fn fewest_routes(problem: &Problem) -> usize {
    let load = problem.total_load();
    let service: f64 = problem
        .stops()
        .map(|stop| problem.nodes[stop].service)
        .sum();
    let needed = |total: f64, each: fn(&crate::problem::VehicleType) -> f64| {
        (total
            / problem
                .vehicles()
                .map(|vehicle| each(vehicle.spec))
                .fold(0.0, f64::max)
            - 1e-9)
            .ceil() as usize
    };
    let zones: std::collections::BTreeSet<_> = problem
        .nodes
        .iter()
        .filter_map(|node| node.zone.get())
        .collect();
    let bounds = [
        needed(load.weight, |vehicle_type| vehicle_type.weight),
        needed(load.volume, |vehicle_type| vehicle_type.volume),
        needed(f64::from(load.stops), |vehicle_type| {
            f64::from(vehicle_type.max_stops)
        }),
        needed(service, |vehicle_type| {
            vehicle_type
                .max_duration
                .min(vehicle_type.shift_end - vehicle_type.shift_start)
        }),
        zones.len(),
    ];
    bounds.into_iter().fold(1, usize::max)
}

impl Search<'_> {
    /// Puts as many unserved stops as fit on routes, opening new ones as needed.
    pub fn fill(&mut self, going: impl Fn() -> bool) {
        let nodes = &self.data.problem.nodes;
        let mut waiting = std::mem::take(&mut self.absent);
        waiting.sort_by(|&a, &b| {
            (nodes[a as usize].vehicle_type)
                .cmp(&nodes[b as usize].vehicle_type)
                .then(nodes[a as usize].close.total_cmp(&nodes[b as usize].close))
        });
        waiting.retain(|&stop| {
            let left_out = !going() || !self.insert(stop, f64::INFINITY);
            self.commit();
            left_out
        });
        self.absent = waiting;
        self.commit();
    }

    pub fn counts_vehicles(&self) -> bool {
        let goal = self.data.problem.goal;
        goal.objective == Objective::Vehicles && !goal.use_every_vehicle
    }

    /// Works on the plan until everyone is served by the fewest vehicles that could do, or `run` ends.
    /// Returns the iterations spent.
    pub fn shrink_fleet(&mut self, run: &Run) -> u64 {
        let fewest = fewest_routes(self.data.problem);
        let enough = if self.counts_vehicles() {
            fewest
        } else {
            usize::MAX
        };
        let hopeless = fewest
            > self
                .data
                .problem
                .vehicle_types
                .iter()
                .map(|vehicle_type| vehicle_type.count)
                .sum();
        let (mut best, mut done) = (self.clone(), 0);
        let (mut absences, mut last_gain) = (vec![1.0; self.trip_of.len()], 0.0);
        let mut closest = usize::MAX;
        while !hopeless && run.going_after(done) && (!best.absent.is_empty() || best.used > enough)
        {
            if self.absent.is_empty() {
                self.dissolve_route(&absences);
                (last_gain, closest) = (run.progress(done), usize::MAX);
            }
            // An attempt that has come nowhere near is not going to succeed.
            let patience = match closest {
                ..=1 => 1.0,
                2 => 0.5,
                _ => 0.25,
            };
            if run.progress(done) - last_gain > patience {
                break;
            }
            for _ in 0..BATCH {
                let burden = |search: &Self| {
                    search
                        .absent
                        .iter()
                        .map(|&stop| absences[stop as usize])
                        .sum::<f64>()
                };
                let (count, before) = (self.absent.len(), burden(self));
                if self.ruin()
                    && (!self.data.mixed_fleet || done % 4 != 0 || self.retype())
                    && self.refill(count, before, &absences)
                {
                    self.commit();
                } else {
                    self.undo();
                }
                self.absent
                    .iter()
                    .for_each(|&stop| absences[stop as usize] += 1.0);
                done += 1;
                closest = closest.min(self.absent.len());
                if (self.unserved(), self.used) < (best.unserved(), best.used) {
                    best = self.clone();
                    run.offer(|| best.plan());
                }
                if self.absent.is_empty() {
                    break;
                }
            }
        }
        *self = best.fork(self.random.clone());
        self.most_routes = if self.counts_vehicles() && self.absent.is_empty() {
            self.used
        } else {
            usize::MAX
        };
        done
    }

    /// Puts the removed stops back. Succeeds if fewer than `count` stay out, or if their absences sum to no more
    /// than `burden`.
    fn refill(&mut self, count: usize, burden: f64, absences: &[f64]) -> bool {
        self.order_removed();
        let mut sum: f64 = self
            .absent
            .iter()
            .map(|&stop| absences[stop as usize])
            .sum();
        while let Some(stop) = self.removed.pop() {
            if !self.insert(stop, f64::INFINITY) {
                self.absent.push(stop);
                sum += absences[stop as usize];
                if self.absent.len() >= count && sum > burden {
                    return false;
                }
            }
        }
        true
    }

    fn dissolve_route(&mut self, absences: &[f64]) {
        let burden = |slot: &usize| {
            self.trips[*slot]
                .stops()
                .iter()
                .map(|&stop| absences[stop as usize])
                .sum()
        };
        let Some(slot) = least(
            (1..self.trips.len()).filter(|&slot| !self.trips[slot].is_empty()),
            burden,
        ) else {
            return;
        };
        self.remove(slot, 1..self.trips[slot].len() + 1);
        self.assign(slot, self.trips[slot].vehicle_type, &[]);
        self.absent.append(&mut self.removed);
        self.most_routes = self.used;
        self.commit();
    }
}
