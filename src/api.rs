//! The library's public face: load, solve, evaluate. All of it is promised for good.

use crate::files::{
    self, Fault, Source,
    routes::{GivenRoute, RouteList},
};
use crate::model::{Frame, PlannedRoute, Project};
use crate::problem::Scenario;
use crate::solve::{self, Settings, Unwatched};
use crate::words::tr;
use crate::{planning, progress::Progress};
use std::{path::Path, sync::Arc, time::Duration};

/// Why a call failed, in words for a user: the file, the place and the cause, where there are such.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

fn error(cause: impl ToString) -> Error {
    Error(cause.to_string())
}

/// Clients, a fleet and the travel between them, ready to be solved.
#[derive(Clone)]
pub struct Problem {
    scenario: Scenario,
    warnings: Vec<String>,
}

/// How to search. Start from `Options::default()`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// A name from `malote methods`, or several joined by `+`; `auto` if `None`.
    pub method: Option<String>,
    /// The method's parameters, as keys and values.
    pub parameters: Vec<(String, String)>,
    /// With neither limit, the time suits the size.
    pub time: Option<Duration>,
    /// On one thread, the same seed and iterations give the same routes.
    pub iterations: Option<u64>,
    /// Where the random numbers start.
    pub seed: u64,
    /// All cores if `None`.
    pub threads: Option<usize>,
}

/// Routes with their figures. Distances are in metres for places on Earth, else in the file's units.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Plan {
    /// Whether every client is served within the rules.
    pub feasible: bool,
    /// Of all routes.
    pub distance: f64,
    /// Fixed and distance costs of all routes.
    pub cost: f64,
    /// One for each vehicle used.
    pub routes: Vec<Route>,
    /// The clients on no route.
    pub unserved: Vec<Unserved>,
}

/// One vehicle's route.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Route {
    /// Such as "Van 2".
    pub vehicle: String,
    /// The clients' ids as the file gives them, without the depot.
    pub stops: Vec<String>,
    /// From the depot back to the depot.
    pub distance: f64,
    /// The rules that it breaks, in words.
    pub broken: Vec<String>,
}

/// A client on no route.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Unserved {
    /// As the file gives it.
    pub id: String,
    /// `capacity`, `window`, `shift`, `unreachable` or `fleet`.
    pub reason: &'static str,
}

impl Problem {
    /// Reads a project, a client list or a benchmark file. A list with no depot starts at its first row.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let content = files::read(&Source::new(path, &Progress::default())).map_err(error)?;
        let mut project = Project::in_frame(Frame::default());
        let mut warnings =
            planning::absorb(&mut project, content).map_err(|fault| error(fault.in_file(path)))?;
        warnings.extend(planning::start_at_first_row(&mut project));
        let scenario = Scenario::new(Arc::new(project))
            .map_err(|cause| error(Fault::from_library(cause).in_file(path)))?;
        let mut warnings: Vec<_> = warnings.iter().map(ToString::to_string).collect();
        warnings.extend(scenario.warnings().iter().map(ToString::to_string));
        Ok(Self { scenario, warnings })
    }

    /// What was doubtful about the file.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Plans routes. Fails only if the options are wrong or the method refuses the problem.
    pub fn solve(&self, options: &Options) -> Result<Plan, Error> {
        let usual = Settings::default();
        let locked = self.scenario.project.locked_routes();
        let settings = Settings {
            method: options.method.clone().unwrap_or(usual.method),
            values: options.parameters.iter().cloned().collect(),
            seconds: options.time.map(|time| time.as_secs_f64()),
            iterations: options.iterations,
            seed: options.seed,
            threads: options.threads.unwrap_or(usual.threads),
            locked: self.scenario.score(&locked).plan.routes,
            ..usual
        };
        let outcome = solve::solve(&self.scenario.problem, &settings, &Unwatched).map_err(error)?;
        Ok(self.plan(&self.scenario.name_routes(&outcome.plan, &locked)))
    }

    /// Scores routes given as lists of client ids. In a mixed fleet the heaviest route gets the largest vehicle.
    pub fn evaluate(&self, routes: &[impl AsRef<[String]>]) -> Result<Plan, Error> {
        let mut list = RouteList::default();
        for (index, ids) in routes.iter().enumerate() {
            let place = tr!("given-route", number = index + 1);
            let stops = ids.as_ref().iter().map(|id| (id.clone(), place.clone()));
            list.routes.push(GivenRoute {
                stops: stops.collect(),
                ..GivenRoute::default()
            });
        }
        let routes = list.resolve(&self.scenario.project).map_err(error)?;
        Ok(self.plan(&routes))
    }

    fn plan(&self, routes: &[PlannedRoute]) -> Plan {
        let scenario = &self.scenario;
        let scored = scenario.score(routes);
        let routes = scored.each().map(|(route, report)| Route {
            vehicle: scenario.project.vehicle_name(route.vehicle),
            stops: report
                .visits
                .iter()
                .map(|visit| scenario.label(visit.node).into())
                .collect(),
            distance: report.distance,
            broken: report
                .broken
                .iter()
                .map(|&broken| scenario.describe(broken).to_string())
                .collect(),
        });
        let report = &scored.report;
        let unserved = report.unserved.iter().map(|&(node, reason)| Unserved {
            id: scenario.label(node).into(),
            reason: reason.key(),
        });
        Plan {
            feasible: report.is_feasible(),
            distance: report.distance,
            cost: report.cost,
            routes: routes.collect(),
            unserved: unserved.collect(),
        }
    }
}
