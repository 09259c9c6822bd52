//! Runs whose steps are wanted all at once, not as they come.

use crate::problem::{Plan, Problem};
use crate::solve::{Observer, Outcome, Settings, SolveError, Step, Unwatched, solve};
use std::sync::{Mutex, PoisonError};

struct Collector<'a> {
    steps: Mutex<Vec<Step>>,
    outer: &'a dyn Observer,
    keep: fn(&mut Step),
}

impl Observer for Collector<'_> {
    fn proceed(&self) -> bool {
        self.outer.proceed()
    }

    fn wants_step(&self) -> bool {
        true
    }

    fn step(&self, mut step: Step) {
        (self.keep)(&mut step);
        self.steps
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .push(step);
    }
}

/// The result and every step. `keep` may empty what is not needed of each, to save memory.
pub fn record(
    problem: &Problem,
    settings: &Settings,
    outer: &dyn Observer,
    keep: fn(&mut Step),
) -> Result<(Outcome, Vec<Step>), SolveError> {
    let collector = Collector {
        steps: Mutex::default(),
        outer,
        keep,
    };
    let outcome = solve(problem, settings, &collector)?;
    let steps = collector.steps.into_inner();
    Ok((outcome, steps.unwrap_or_else(PoisonError::into_inner)))
}

pub fn nearest_neighbour(problem: &Problem) -> Plan {
    let settings = Settings {
        method: "nn".into(),
        ..Settings::default()
    };
    solve(problem, &settings, &Unwatched)
        .map(|outcome| outcome.plan)
        .unwrap_or_default()
}
