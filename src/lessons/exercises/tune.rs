//! Tuning a colony that may walk only so many tours.

use super::Verdict;
use crate::lessons::{Page, reference::Reference, runs};
use crate::problem::Plan;
use crate::solve::{Choice, Observer, Settings, SolveError, Step};
use crate::words::{Blank::Share, Message, msg};

/// One lucky run should not pass.
pub const SEEDS: u64 = 5;

/// The means of a setting's runs.
#[derive(Clone, Debug)]
pub struct Attempt {
    pub choice: Choice,
    pub iterations: u64,
    pub distance: f64,
    /// Of the last run.
    pub plan: Plan,
    /// How far through the run its best tour was found, from 0 to 1.
    found_after: f64,
    /// How much longer the last iteration's mean tour was than its shortest, as a share.
    scatter: f64,
}

pub fn attempt(
    page: &Page,
    choice: &Choice,
    budget: u32,
    observer: &dyn Observer,
) -> Result<Attempt, SolveError> {
    let problem = page.points.problem();
    let mut choice = choice.clone();
    // Local search would do the ants' work for them.
    choice.values.remove("polish");
    let ants = (choice.value("ants").unwrap_or(1.0) as u32).min(budget);
    let iterations = u64::from(budget / ants);
    let mut settings = Settings {
        iterations: Some(iterations),
        ..page.settings(&choice)
    };
    settings.values.insert("ants".into(), ants.to_string());
    let mut attempt = Attempt {
        choice,
        iterations,
        distance: 0.0,
        plan: Plan::default(),
        found_after: 0.0,
        scatter: 0.0,
    };
    let keep_figures = |step: &mut Step| {
        step.colonies = Vec::new();
        step.lines = Vec::new();
    };
    for offset in 0..SEEDS {
        settings.seed = page.seed.wrapping_add(offset);
        let (outcome, steps) = runs::record(problem, &settings, observer, keep_figures)?;
        let distance = problem.evaluate(&outcome.plan).distance;
        let is_best = |step: &Step| {
            step.stats
                .iteration_best
                .is_some_and(|best| best <= distance * (1.0 + 1e-9))
        };
        let found = steps.iter().position(is_best).unwrap_or(0) + 1;
        let last = steps.last().map(|step| step.stats).unwrap_or_default();
        let scatter = last
            .mean
            .zip(last.iteration_best)
            .map_or(0.0, |(mean, best)| mean / best - 1.0);
        attempt.plan = outcome.plan;
        attempt.distance += distance / SEEDS as f64;
        attempt.found_after += found as f64 / iterations as f64 / SEEDS as f64;
        attempt.scatter += scatter / SEEDS as f64;
    }
    Ok(attempt)
}

impl Attempt {
    /// `target` is in per cent.
    pub fn mark(&self, reference: Reference, target: f64) -> Verdict {
        let gap = reference.excess(self.distance);
        let [shown, wanted] = [gap, target / 100.0].map(Share);
        if gap <= target / 100.0 {
            return Verdict::right(msg!("tune-met", gap = shown, target = wanted));
        }
        let mut verdict = Verdict::wrong(msg!("tune-missed", gap = shown, target = wanted));
        verdict.reasons.push(self.advice());
        verdict
    }

    fn advice(&self) -> Message {
        let has_company = self.choice.value("ants").is_some_and(|ants| ants > 1.0);
        if self.iterations < 5 {
            return msg!("tune-few-iterations", iterations = self.iterations);
        }
        if has_company && self.scatter < 0.02 {
            return msg!("tune-locked", found = Share(self.found_after));
        }
        if self.scatter > 0.08 {
            return msg!("tune-wandering", scatter = Share(self.scatter));
        }
        msg!("tune-middling", found = Share(self.found_after))
    }
}
