//! The plan that the search starts from. The search only improves on it, so it must be no worse
//! than what the simple methods give.

use super::anneal::iterations_in;
use crate::problem::{Plan, Problem};
use crate::solve::{
    building::{
        nearest_neighbour,
        savings::{self, Listing},
    },
    finish::finish,
    run::{Relay, Run},
};

/// Nearest neighbour takes time by the square of the stops. Beyond this many, it is tried only if
/// savings leave someone out.
const ALWAYS_COMPARED: usize = 300;
/// In stops.
const LONG_ROUTE: usize = 40;
/// Savings for long routes take about a tenth as long as this many iterations for each stop.
const AFFORDS_A_SECOND_TRY: f64 = 200.0;
const AFFORDS_A_SECOND_TRY_ON_STREETS: f64 = 500.0;

/// The plan given, unless a fresh one serves more.
pub fn choose(problem: &Problem, run: &Run) -> Plan {
    let Some(given) = run.start else {
        return build(problem, run);
    };
    if problem.score(given).unserved.stops == 0 {
        return given.clone();
    }
    let given = finished(problem, given.clone(), run);
    let unserved = problem.score(&given).unserved;
    if unserved.stops > 0 {
        let fresh = build(problem, run);
        if problem.score(&fresh).unserved < unserved {
            return fresh;
        }
    }
    given
}

fn build(problem: &Problem, run: &Run) -> Plan {
    let by_savings = by_savings(problem, run);
    let stops = problem.stops().len();
    let is_worth_trying = problem.travel[0].on_demand().is_none()
        && (stops <= ALWAYS_COMPARED || by_savings.served() < stops);
    if !is_worth_trying || problem.has_pairs() || problem.has_reloads() || !run.going() {
        return by_savings;
    }
    let hidden = Relay::hiding(run.observer);
    let aside = Run {
        observer: &hidden,
        ..run.for_time(0.15)
    };
    let by_nearness = nearest_neighbour::build(problem, &aside, &problem.idle(&Plan::default()));
    let [by_savings, by_nearness] =
        [by_savings, by_nearness].map(|plan| finished(problem, plan, run));
    if problem.score(&by_nearness) < problem.score(&by_savings) {
        by_nearness
    } else {
        by_savings
    }
}

fn by_savings(problem: &Problem, run: &Run) -> Plan {
    let quick = savings::first_plan(problem, Listing::QUICK, run);
    let effort = iterations_in(run, problem) / problem.stops().len() as f64;
    let needed = match problem.travel[0].on_demand() {
        None => AFFORDS_A_SECOND_TRY,
        Some(_) => AFFORDS_A_SECOND_TRY_ON_STREETS,
    };
    if quick.served() <= LONG_ROUTE * quick.routes.len() || effort <= needed {
        return quick;
    }
    run.offer(|| quick.clone());
    let thorough = savings::first_plan(problem, Listing::FOR_LONG_ROUTES, run);
    if run.observer.proceed() && problem.score(&thorough) < problem.score(&quick) {
        thorough
    } else {
        quick
    }
}

fn finished(problem: &Problem, mut plan: Plan, run: &Run) -> Plan {
    finish(problem, &[], &mut plan, run.part(0.05).with_grace());
    plan
}
