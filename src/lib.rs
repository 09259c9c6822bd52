//! Malote plans delivery routes. This library is its small, stable face: load a problem, solve it, evaluate routes.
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

mod api;
#[cfg(feature = "gui")]
mod app;
mod cli;
mod files;
mod graphs;
mod model;
mod palette;
mod planning;
mod problem;
mod progress;
mod solve;
mod travel;

pub use api::{Error, Options, Plan, Problem, Route, Unserved};

/// The `malote` program, for its binary to call.
#[doc(hidden)]
pub fn main() -> std::process::ExitCode {
    #[cfg(feature = "gui")]
    return cli::run(app::open_window);
    #[cfg(not(feature = "gui"))]
    cli::run(|_| Err("this build has no window; use `malote solve FILE`, or see `malote --help`".into()))
}
