//! The one evaluator. Every figure that a user sees comes from here, whoever made the routes.

mod cargo;
mod drive;
mod itinerary;
mod reason;
mod report;
mod timetable;

pub use report::{Activity, BreakTaken, Broken, Reason, Reload, Report, RouteReport, Visit};

use super::{Plan, Problem, Route, SLACK, Score, Shortfall, Zone};
use itinerary::Itinerary;
use timetable::Timetable;

const TOLERANCE: f64 = 5.0 * SLACK;

/// By how much a value is over its limit, if by more than rounding error.
fn excess(value: f64, limit: f64) -> Option<f64> {
    (value > limit + TOLERANCE).then_some(value - limit)
}

impl Problem {
    pub fn evaluate(&self, plan: &Plan) -> Report {
        let mut report = self.evaluate_without_reasons(plan);
        for (stop, reason) in &mut report.unserved {
            *reason = self.reason_unserved(*stop);
        }
        report
    }

    pub fn score(&self, plan: &Plan) -> Score {
        self.evaluate_without_reasons(plan).score
    }

    fn evaluate_without_reasons(&self, plan: &Plan) -> Report {
        let mut report = Report::default();
        let mut served = vec![false; self.nodes.len()];
        let mut used = vec![0; self.vehicle_types.len()];
        for route in &plan.routes {
            let mut result = self.evaluate_route(route);
            for visit in &result.visits {
                if served[visit.node] {
                    result.broken.push(Broken::Repeated { node: visit.node });
                }
                served[visit.node] = true;
            }
            if !route.stops.is_empty() {
                used[route.vehicle_type] += 1;
                if used[route.vehicle_type] > self.vehicle_types[route.vehicle_type].count {
                    result.broken.push(Broken::NoVehicle);
                }
                self.add_to_totals(&result, &mut report);
            }
            report.routes.push(result);
        }
        for stop in self.stops().filter(|&stop| !served[stop]) {
            let node = &self.nodes[stop];
            report.score.unserved = report.score.unserved + Shortfall::of(node);
            match node.prize {
                Some(prize) => {
                    report.prizes_missed += prize;
                    report.skipped.push(stop);
                }
                None => report.unserved.push((stop, Reason::Fleet)),
            }
        }
        report.score.cost += report.prizes_missed;
        if self.goal.use_every_vehicle {
            let idle = self.idle(plan).into_iter().zip(&self.vehicle_types);
            let counted = idle.filter(|(_, spec)| !spec.unlimited);
            report.score.vehicles = counted.map(|(idle, _)| idle).sum();
        }
        report
    }

    fn add_to_totals(&self, route: &RouteReport, report: &mut Report) {
        report.vehicles += 1;
        report.distance += route.distance;
        report.duration += route.duration();
        report.cost += route.cost;

        let score = &mut report.score;
        let tariff = self.vehicle_types[route.vehicle_type].tariff;
        score.broken += route.broken.len();
        score.cost += tariff.of(route.distance, route.duration());
        score.cost += self.goal.balance.of(route.work(), route.load.stops);
        score.duration += route.duration();
        let is_needed = route
            .visits
            .iter()
            .any(|visit| !self.nodes[visit.node].is_optional());
        if self.goal.counts_vehicles() && is_needed {
            score.vehicles += 1;
        }
    }

    pub fn evaluate_route(&self, route: &Route) -> RouteReport {
        let mut report = RouteReport {
            vehicle_type: route.vehicle_type,
            ..RouteReport::default()
        };
        if route.stops.is_empty() {
            return report;
        }
        let itinerary = Itinerary::new(self, route, &mut report.broken);
        drive::record_times(&itinerary, &Timetable::best(&itinerary), &mut report);
        cargo::record_loads(self, route, &mut report);
        self.check_limits(&mut report);
        cargo::check_pairs(self, route, &mut report.broken);
        report.cost = itinerary.spec.prices.of(report.distance, report.duration());
        report
    }

    fn check_limits(&self, report: &mut RouteReport) {
        let spec = &self.vehicle_types[report.vehicle_type];
        let zones = report
            .visits
            .iter()
            .map(|visit| self.nodes[visit.node].zone);
        let broken = [
            excess(report.returns, spec.shift_end).map(Broken::Shift),
            excess(report.duration(), spec.max_duration).map(Broken::Duration),
            excess(report.distance, spec.max_distance).map(Broken::Distance),
            (zones.fold(spec.zone, Zone::and) == Zone::CLASH).then_some(Broken::District),
            (spec.reload.is_none() && !report.reloads.is_empty()).then_some(Broken::Reload),
        ];
        report.broken.extend(broken.into_iter().flatten());
        for &Visit { node, late, .. } in &report.visits {
            if late > 0.0 {
                report.broken.push(Broken::Late {
                    node,
                    minutes: late,
                });
            }
            if !self.nodes[node].vehicles.contains(report.vehicle_type) {
                report.broken.push(Broken::WrongVehicle { node });
            }
        }
    }
}
