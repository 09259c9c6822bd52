//! A plan, as the library returns it. Times are minutes after midnight.

use crate::model::PlannedRoute;
use crate::problem::{self, RouteReport, Scenario};

/// Routes with their figures. Distances are in metres for places on Earth, else in the file's units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// Whether every client that is not optional is served within the rules.
    pub feasible: bool,
    /// Of all routes.
    pub distance: f64,
    /// The fixed, distance and time costs of all routes, and the prizes missed.
    pub cost: f64,
    /// One for each vehicle used.
    pub routes: Vec<Route>,
    /// The clients on no route that are not optional.
    pub unserved: Vec<Unserved>,
    /// The ids of the optional clients on no route.
    pub skipped: Vec<String>,
}

/// One vehicle's route.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Route {
    /// Such as "Van 2".
    pub vehicle: String,
    /// The vehicle's id, where the file gives one.
    pub vehicle_id: Option<String>,
    /// The clients' ids as the file gives them, without the depot.
    pub stops: Vec<String>,
    /// The same ids, a list for each load from the depot.
    pub trips: Vec<Vec<String>>,
    /// From its start to its end.
    pub distance: f64,
    /// When it starts, in minutes after midnight.
    pub leaves: f64,
    /// When it ends.
    pub returns: f64,
    /// One for each stop.
    pub schedule: Vec<Visit>,
    /// The breaks that it takes.
    pub breaks: Vec<Break>,
    /// The rules that it breaks, in words.
    pub broken: Vec<String>,
}

/// The times at one stop, in minutes after midnight.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Visit {
    /// The client's.
    pub id: String,
    /// When the vehicle gets there.
    pub arrival: f64,
    /// After any wait for a window.
    pub start: f64,
    /// When the stop is done.
    pub departure: f64,
}

/// A break as it is taken.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Break {
    /// In minutes after midnight.
    pub start: f64,
    /// In minutes after midnight.
    pub end: f64,
}

/// A client on no route.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Unserved {
    /// As the file gives it.
    pub id: String,
    /// `capacity`, `window`, `shift`, `distance`, `skills`, `pair`, `unreachable` or `fleet`.
    pub reason: &'static str,
}

impl Plan {
    pub(super) fn of(scenario: &Scenario, routes: &[PlannedRoute]) -> Self {
        let scored = scenario.score(routes);
        let report = &scored.report;
        let routes = scored
            .each()
            .map(|(route, report)| Route::of(scenario, route, report));
        let unserved = report.unserved.iter().map(|&(node, reason)| Unserved {
            id: scenario.label(node).into(),
            reason: reason.key(),
        });
        let skipped = report
            .skipped
            .iter()
            .map(|&node| scenario.label(node).into());
        Self {
            feasible: report.is_feasible(),
            distance: report.distance,
            cost: report.cost + report.prizes_missed,
            routes: routes.collect(),
            unserved: unserved.collect(),
            skipped: skipped.collect(),
        }
    }
}

impl Route {
    fn of(scenario: &Scenario, route: &PlannedRoute, report: &RouteReport) -> Self {
        let id = |visit: &problem::Visit| scenario.label(visit.node).to_owned();
        let schedule = report.visits.iter().map(|visit| Visit {
            id: id(visit),
            arrival: visit.arrival,
            start: visit.start,
            departure: visit.departure,
        });
        let breaks = report.breaks.iter().map(|taken| Break {
            start: taken.start,
            end: taken.end,
        });
        let broken = report
            .broken
            .iter()
            .map(|&rule| scenario.describe(rule).to_string());
        Self {
            vehicle: scenario.project.vehicle_name(route.vehicle),
            vehicle_id: scenario
                .project
                .vehicle_label(route.vehicle)
                .map(String::from),
            stops: report.visits.iter().map(id).collect(),
            trips: report
                .trips()
                .map(|trip| trip.iter().map(id).collect())
                .collect(),
            distance: report.distance,
            leaves: report.leaves,
            returns: report.returns,
            schedule: schedule.collect(),
            breaks: breaks.collect(),
            broken: broken.collect(),
        }
    }
}
