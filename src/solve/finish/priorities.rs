//! Lets an unserved stop take the place of others with a weaker claim.

use super::{claim, sort_by_claim};
use crate::problem::{Plan, Problem};

/// The stops that are `waiting` come with the strongest claim first.
pub fn make_room(problem: &Problem, plan: &mut Plan, waiting: &[usize], going: impl Fn() -> bool) {
    for &stop in waiting
        .iter()
        .filter(|&&stop| !problem.nodes[stop].is_pair_delivery())
    {
        for index in 0..plan.routes.len() {
            if !going() {
                return;
            }
            if let Some(changed) = displace(problem, plan, index, stop, &going)
                && problem.score(&changed) < problem.score(plan)
            {
                *plan = changed;
                break;
            }
        }
    }
}

/// The plan with `stop` on one route, and with as many of that route's weaker stops as still fit anywhere.
fn displace(
    problem: &Problem,
    plan: &Plan,
    index: usize,
    stop: usize,
    going: impl Fn() -> bool,
) -> Option<Plan> {
    let is_weaker =
        |&other: &usize| !problem.is_depot(other) && claim(problem, other) < claim(problem, stop);
    let mut route = plan.routes[index].clone();
    let mut displaced: Vec<usize> = route
        .stops
        .extract_if(.., |other| is_weaker(other))
        .collect();
    if displaced.is_empty() {
        return None;
    }
    problem.drop_empty_trips(&mut route.stops);
    let mut alone = Plan {
        routes: vec![route],
    };
    problem.insert_all(&mut alone, &[stop], false, || true);
    let route = alone.routes.pop()?;
    if !route.stops.contains(&stop) {
        return None;
    }
    let mut changed = plan.clone();
    changed.routes[index] = route;
    sort_by_claim(problem, &mut displaced);
    problem.insert_all(&mut changed, &displaced, true, going);
    Some(changed)
}
