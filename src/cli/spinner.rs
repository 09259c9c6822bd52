//! Shows the best plan so far on a terminal, and nothing elsewhere.

use crate::problem::{Plan, Scenario};
use crate::solve::Observer;
use crate::words::tr;
use indicatif::ProgressBar;
use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

const MILLISECONDS_BETWEEN_UPDATES: u64 = 200;

pub struct Spinner<'a> {
    scenario: &'a Scenario,
    bar: ProgressBar,
    is_watched: bool,
    /// In milliseconds from the start.
    next_update: AtomicU64,
}

impl<'a> Spinner<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        Self {
            scenario,
            bar: ProgressBar::new_spinner(),
            is_watched: io::stderr().is_terminal(),
            next_update: AtomicU64::new(MILLISECONDS_BETWEEN_UPDATES),
        }
    }

    fn milliseconds(&self) -> u64 {
        self.bar.elapsed().as_millis() as u64
    }
}

impl Observer for Spinner<'_> {
    fn wants_plan(&self) -> bool {
        self.is_watched && self.milliseconds() >= self.next_update.load(Relaxed)
    }

    fn plan(&self, best: Plan) {
        let report = self.scenario.problem.evaluate(&best);
        let now = self.milliseconds();
        self.next_update
            .store(now + MILLISECONDS_BETWEEN_UPDATES, Relaxed);
        self.bar.set_message(tr!(
            "cli-progress",
            elapsed = tr!("unit-seconds", value = now / 1000),
            routes = report.vehicles,
            distance = self.scenario.units().distance(report.distance)
        ));
    }
}

impl Drop for Spinner<'_> {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
