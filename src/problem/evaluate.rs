//! The one evaluator. Every figure that a user sees comes from here, whoever made the routes.

use super::{Load, Plan, Problem, Reason, Route, SLACK, Tag};
use crate::{model::Objective, travel::UNREACHABLE};

const TOLERANCE: f64 = 5.0 * SLACK;

/// A broken rule. Amounts are by how much.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Broken {
    Weight(f64),
    /// The expected load fits, but overflowing is likelier than allowed: this chance.
    Risk(f64),
    Volume(f64),
    Stops(u32),
    Late {
        node: usize,
        minutes: f64,
    },
    Shift(f64),
    Duration(f64),
    NoWay {
        node: usize,
    },
    District,
    WrongVehicle {
        node: usize,
    },
    Repeated {
        node: usize,
    },
    NoVehicle,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Visit {
    pub node: usize,
    /// From the stop before.
    pub distance: f64,
    pub arrival: f64,
    pub start: f64,
    pub departure: f64,
    pub late: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RouteReport {
    pub vehicle_type: usize,
    pub visits: Vec<Visit>,
    pub leaves: f64,
    pub returns: f64,
    pub distance: f64,
    pub driving: f64,
    pub waiting: f64,
    pub service: f64,
    pub load: Load,
    pub cost: f64,
    pub broken: Vec<Broken>,
}

impl RouteReport {
    pub fn duration(&self) -> f64 {
        self.returns - self.leaves
    }

    /// Minutes of driving and serving.
    pub fn work(&self) -> f64 {
        self.driving + self.service
    }
}

/// Orders plans from better to worse, field by field.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Score {
    pub broken: usize,
    pub unserved: u32,
    /// Vehicles used when the fewest are wanted, idle ones when all are; otherwise zero.
    pub vehicles: usize,
    pub cost: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// One for each route of the plan.
    pub routes: Vec<RouteReport>,
    pub unserved: Vec<(usize, Reason)>,
    pub vehicles: usize,
    pub distance: f64,
    pub duration: f64,
    pub cost: f64,
    pub score: Score,
}

impl Report {
    pub fn is_feasible(&self) -> bool {
        self.score.broken == 0 && self.unserved.is_empty()
    }
}

impl Problem {
    pub fn evaluate(&self, plan: &Plan) -> Report {
        let mut report = Report::default();
        let (mut served, mut used) = (
            vec![false; self.nodes.len()],
            vec![0; self.vehicle_types.len()],
        );
        for route in &plan.routes {
            let mut result = self.evaluate_route(route);
            let repeated = route
                .stops
                .iter()
                .filter(|&&stop| std::mem::replace(&mut served[stop], true));
            result
                .broken
                .extend(repeated.map(|&node| Broken::Repeated { node }));
            if !route.stops.is_empty() {
                used[route.vehicle_type] += 1;
                report.vehicles += 1;
                if used[route.vehicle_type] > self.vehicle_types[route.vehicle_type].count {
                    result.broken.push(Broken::NoVehicle);
                }
            }
            report.distance += result.distance;
            report.duration += result.duration();
            report.cost += result.cost;
            report.score.cost +=
                result.cost + self.goal.balance.of(result.work(), result.load.stops);
            report.score.broken += result.broken.len();
            report.routes.push(result);
        }
        report.unserved = self
            .stops()
            .filter(|&stop| !served[stop])
            .map(|stop| (stop, self.reason_unserved(stop)))
            .collect();
        report.score.unserved = report
            .unserved
            .iter()
            .map(|&(stop, _)| self.nodes[stop].load.stops)
            .sum();
        report.score.vehicles = match self.goal.objective {
            _ if self.goal.use_every_vehicle => self
                .idle(plan)
                .iter()
                .zip(&self.vehicle_types)
                .filter(|(_, k)| !k.unlimited)
                .map(|(idle, _)| idle)
                .sum(),
            Objective::Vehicles => report.vehicles,
            Objective::Cost | Objective::WorkingTime => 0,
        };
        report
    }

    pub fn score(&self, plan: &Plan) -> Score {
        self.evaluate(plan).score
    }

    pub fn evaluate_route(&self, route: &Route) -> RouteReport {
        let vehicle = self.vehicle(route.vehicle_type);
        let Some(&first) = route.stops.first() else {
            return RouteReport {
                vehicle_type: route.vehicle_type,
                ..RouteReport::default()
            };
        };
        // Leave as late as avoids waiting at the first stop.
        let leaves = vehicle
            .spec
            .shift_start
            .max(self.nodes[first].open - vehicle.leg(vehicle.spec.depot, first).1);
        let mut report = self.schedule(route, leaves);
        // Later still, as far as the windows and the shift allow, if it would set out in the night or last too long.
        let too_early = if leaves == vehicle.spec.shift_start {
            vehicle.spec.usual_start - leaves
        } else {
            0.0
        };
        let excess = report.duration() - vehicle.spec.max_duration;
        if excess > 0.0 || too_early > 0.0 {
            let (mut waited, mut room) = (0.0, f64::INFINITY);
            for visit in &report.visits {
                waited += visit.start - visit.arrival;
                room = room.min(waited + (self.nodes[visit.node].close - visit.start).max(0.0));
            }
            room = room.min(waited + (vehicle.spec.shift_end - report.returns).max(0.0));
            report = self.schedule(route, leaves + excess.min(waited).max(too_early).min(room));
        }
        self.check_limits(route, &mut report);
        report
    }

    fn schedule(&self, route: &Route, leaves: f64) -> RouteReport {
        let vehicle = self.vehicle(route.vehicle_type);
        let mut report = RouteReport {
            vehicle_type: route.vehicle_type,
            leaves,
            visits: Vec::with_capacity(route.stops.len()),
            ..RouteReport::default()
        };
        let (mut at, mut clock) = (vehicle.spec.depot, leaves);
        for &node in route.stops.iter().chain([&vehicle.spec.depot]) {
            let (mut distance, mut minutes) = vehicle.leg(at, node);
            if distance >= UNREACHABLE {
                report.broken.push(Broken::NoWay { node });
                (distance, minutes) = (0.0, 0.0);
            }
            report.distance += distance;
            report.driving += minutes;
            (at, clock) = (node, clock + minutes);
            if node >= self.depots {
                let stop = &self.nodes[node];
                let start = clock.max(stop.open);
                let late = if start > stop.close + TOLERANCE {
                    start - stop.close
                } else {
                    0.0
                };
                report.visits.push(Visit {
                    node,
                    distance,
                    arrival: clock,
                    start,
                    departure: start + stop.service,
                    late,
                });
                report.waiting += start - clock;
                report.service += stop.service;
                report.load = report.load + stop.load;
                clock = start + stop.service;
            }
        }
        report.returns = clock;
        report.cost = vehicle.spec.fixed_cost + vehicle.spec.cost_per_distance * report.distance;
        report
    }

    fn check_limits(&self, route: &Route, report: &mut RouteReport) {
        let (spec, load) = (&self.vehicle_types[route.vehicle_type], report.load);
        let over = |value: f64, limit: f64| (value > limit + TOLERANCE).then_some(value - limit);
        let risky = over(
            load.weight + self.safety * load.variance.sqrt(),
            spec.weight,
        );
        let risk = risky.map(|_| Broken::Risk(super::risk::overflow_chance(load, spec.weight)));
        let zone = route
            .stops
            .iter()
            .fold(spec.zone, |zone, &stop| zone.and(self.nodes[stop].zone));
        let limits = [
            over(load.weight, spec.weight).map(Broken::Weight).or(risk),
            over(load.volume, spec.volume).map(Broken::Volume),
            (load.stops > spec.max_stops).then(|| Broken::Stops(load.stops - spec.max_stops)),
            over(report.returns, spec.shift_end).map(Broken::Shift),
            over(report.duration(), spec.max_duration).map(Broken::Duration),
            (zone == Tag::CLASH).then_some(Broken::District),
        ];
        report.broken.extend(limits.into_iter().flatten());
        for &Visit { node, late, .. } in &report.visits {
            if late > 0.0 {
                report.broken.push(Broken::Late {
                    node,
                    minutes: late,
                });
            }
            if !self.nodes[node].vehicle_type.admits(route.vehicle_type) {
                report.broken.push(Broken::WrongVehicle { node });
            }
        }
    }
}
