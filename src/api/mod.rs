//! The library's public face: load or build, solve, evaluate. All of it is promised for good.

mod builder;
mod places;
mod plan;
mod vehicles;

pub use builder::{Builder, Objective};
pub use places::{Client, Depot, Load, Position};
pub use plan::{Break, Plan, Route, Unserved, Visit};
pub use vehicles::VehicleType;

use crate::files::{
    self, Fault, Source,
    routes::{GivenRoute, RouteList},
};
use crate::model::{Frame, Project};
use crate::problem::{BuildError, Scenario};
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

impl Problem {
    /// Reads a project, a client list or a benchmark file. A list with no depot starts at its first row.
    pub fn load(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let content = files::read(&Source::new(path, &Progress::default())).map_err(error)?;
        let mut project = Project::in_frame(Frame::default());
        let mut warnings =
            planning::absorb(&mut project, content).map_err(|fault| error(fault.in_file(path)))?;
        warnings.extend(planning::start_at_first_row(&mut project));
        let warnings = warnings.iter().map(ToString::to_string).collect();
        Self::of(project, warnings).map_err(|cause| error(Fault::from_library(cause).in_file(path)))
    }

    /// Starts a problem that needs no file.
    pub fn builder() -> Builder {
        Builder::default()
    }

    fn of(project: Project, mut warnings: Vec<String>) -> Result<Self, BuildError> {
        let scenario = Scenario::new(Arc::new(project))?;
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
        let routes = self.scenario.name_routes(&outcome.plan, &locked);
        Ok(Plan::of(&self.scenario, &routes))
    }

    /// Scores routes given as lists of client ids, where a depot's id is a reload. In a mixed fleet
    /// the heaviest route gets the largest vehicle.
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
        Ok(Plan::of(&self.scenario, &routes))
    }
}
