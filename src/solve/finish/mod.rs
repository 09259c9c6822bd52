//! The last touches to any method's plan, which keep the rules that are about who is served and when.

mod passing;
mod priorities;
mod prizes;
mod ties;

use crate::problem::{Plan, Problem, Route};
use std::cmp::Reverse;

pub use ties::rejoin_sites;

/// Improves a plan for `whole` that lacks the `locked` routes, and leaves those alone.
pub fn finish(whole: &Problem, locked: &[Route], plan: &mut Plan, going: impl Fn() -> bool) {
    let kept = Plan {
        routes: locked.to_vec(),
    };
    let mut free = whole.clone();
    for (spec, idle) in free.vehicle_types.iter_mut().zip(whole.idle(&kept)) {
        spec.count = idle;
    }
    let not_locked = whole.unserved(&kept);
    let leftovers = |plan: &Plan| {
        let mut stops = whole.unserved(plan);
        stops.retain(|&stop| {
            whole
                .request(stop)
                .iter()
                .all(|half| not_locked.binary_search(half).is_ok())
        });
        sort_by_claim(whole, &mut stops);
        stops
    };
    if whole.has_prizes() {
        prizes::drop_losses(&free, plan, &going);
    }
    // No one is unserved while there is room.
    let waiting = leftovers(plan);
    free.insert_all(plan, &waiting, true, &going);
    let waiting = leftovers(plan);
    priorities::make_room(&free, plan, &waiting, &going);
    for route in &mut plan.routes {
        ties::shorten_day(&free, route, &going);
        passing::serve_in_passing(&free, route, &going);
    }
}

/// Those that must be served come first, then the higher priority, then the lighter.
fn sort_by_claim(problem: &Problem, stops: &mut [usize]) {
    stops.sort_by(|&a, &b| {
        let weights = problem.nodes[a]
            .load
            .weight
            .total_cmp(&problem.nodes[b].load.weight);
        Reverse(claim(problem, a))
            .cmp(&Reverse(claim(problem, b)))
            .then(weights)
    });
}

/// How strong a claim to a place a stop, or its pair, has; `None` if it is optional.
fn claim(problem: &Problem, stop: usize) -> Option<u64> {
    let node = &problem.nodes[stop];
    let partners = node
        .partner()
        .map_or(0, |other| problem.nodes[other].priority);
    (!node.is_optional()).then_some(u64::from(node.priority) + u64::from(partners))
}
