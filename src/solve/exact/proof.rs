//! What the exact methods share: the problems that they take, and what they may claim.

use crate::problem::Problem;
use crate::solve::{
    Outcome, Proof,
    cities::Cities,
    method::Refusal,
    run::Run,
    tours::{Found, tour_each},
};
use crate::words::msg;

/// Runs an exact method on each tour, unless there are rules that it would have to ignore.
pub fn prove_each(
    problem: &Problem,
    run: &Run,
    method: fn(&Cities, &Run) -> Found,
) -> Result<Outcome, Refusal> {
    if problem.has_windows() {
        return Err(Refusal(msg!("refusal-windows", method = run.method.name)));
    }
    tour_each(problem, run, method)
}

/// Every city must be left, at best by its cheapest arc.
pub fn simple_bound(cities: &Cities) -> f64 {
    let cheapest = |from: usize| {
        (0..cities.len())
            .filter(|&to| to != from)
            .map(|to| cities.cost(from, to))
            .fold(f64::MAX, f64::min)
    };
    (0..cities.len()).map(cheapest).sum()
}

/// `open_bound` is the least that any tour not yet ruled out could cost; `None` if all have been.
pub fn verdict(cities: &Cities, order: Vec<usize>, open_bound: Option<f64>) -> Found {
    let length = cities.length(&order);
    Found {
        order,
        proof: Some(Proof {
            bound: open_bound.map_or(length, |bound| bound.min(length)),
            optimal: open_bound.is_none(),
        }),
    }
}
