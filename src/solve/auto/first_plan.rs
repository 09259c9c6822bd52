//! The plan that the search starts from. The search only improves on it, so it must be no worse
//! than what the simple methods give.

use crate::problem::{Plan, Problem};
use crate::solve::{
    building::{nearest_neighbour, savings},
    finish::finish,
    run::{Relay, Run},
};

/// Nearest neighbour takes time by the square of the stops. Beyond this many, it is tried only if
/// savings leave someone out.
const ALWAYS_COMPARED: usize = 300;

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
    let by_savings = savings::first_plan(problem, run);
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

fn finished(problem: &Problem, mut plan: Plan, run: &Run) -> Plan {
    finish(problem, &[], &mut plan, run.part(0.05).with_grace());
    plan
}
