//! Malote plans delivery routes. This library is its small, stable face: load a problem or
//! [build](Builder) one, solve it, evaluate routes.
//!
//! ```
//! let problem = malote::Problem::load("sample_maps/classroom-tour.csv")?;
//! let mut options = malote::Options::default();
//! options.method = Some("farthest-insertion+3opt".into());
//! let plan = problem.solve(&options)?;
//! assert!(plan.feasible);
//! assert_eq!(problem.evaluate(&[&plan.routes[0].stops])?, plan);
//! # Ok::<(), malote::Error>(())
//! ```

#![warn(missing_docs)]
#![forbid(unsafe_code)]
// Without the window, what only the window calls is unused.
#![cfg_attr(not(feature = "gui"), allow(dead_code, unused_imports))]

mod addresses;
mod api;
#[cfg(feature = "gui")]
mod app;
mod cli;
mod files;
#[cfg(test)]
mod generate;
mod graphs;
#[cfg(feature = "gui")]
mod lessons;
mod model;
mod online;
mod palette;
mod planning;
mod problem;
mod progress;
mod samples;
mod solve;
mod travel;
mod words;

pub use api::{
    Break, Builder, Client, Depot, Error, Load, Objective, Options, Plan, Position, Problem, Route,
    Unserved, VehicleType, Visit,
};

/// Hooks for the benchmarks, the fuzzers and the sample generator. Nothing here is promised.
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals {
    #[cfg(feature = "gui")]
    pub use crate::app::bench::frames;
    pub use crate::samples::town::write_all as write_samples;

    /// Feeds bytes to one of our own readers, and what it accepts on to the evaluator.
    pub fn fuzz(reader: &str, bytes: &[u8]) {
        let mut project = crate::model::Project::default();
        if crate::files::fuzz(reader, bytes)
            .is_some_and(|content| crate::planning::absorb(&mut project, content).is_ok())
        {
            crate::planning::start_at_first_row(&mut project);
            if let Ok(scenario) = crate::problem::Scenario::new(project.into()) {
                scenario
                    .project
                    .plans
                    .iter()
                    .for_each(|plan| _ = scenario.score(&plan.routes));
            }
        }
    }
}

/// The `malote` program, for its binary to call.
#[doc(hidden)]
pub fn main() -> std::process::ExitCode {
    #[cfg(feature = "gui")]
    return cli::run(app::open_window);
    #[cfg(not(feature = "gui"))]
    cli::run(cli::no_window)
}
