//! Drops optional stops that are not worth their prizes.

use crate::problem::{Plan, Problem, Route};

pub fn drop_losses(problem: &Problem, plan: &mut Plan, going: impl Fn() -> bool) {
    for route in &mut plan.routes {
        while let Some(stops) = cheaper_without_some(problem, route, &going) {
            route.stops = stops;
        }
    }
    plan.routes.retain(|route| !route.stops.is_empty());
}

/// The route without one of its optional stops, or without all, whichever saves most.
fn cheaper_without_some(
    problem: &Problem,
    route: &Route,
    going: impl Fn() -> bool,
) -> Option<Vec<usize>> {
    let vehicle = problem.vehicle(route.vehicle_type);
    let net_cost = |stops: &[usize]| {
        let prizes: f64 = stops
            .iter()
            .filter_map(|&stop| problem.nodes[stop].prize)
            .sum();
        Some(vehicle.cost(stops)? - prizes)
    };
    let mut optional = route.stops.clone();
    optional.retain(|&stop| problem.nodes[stop].is_optional());
    let singly = optional.iter().map(|&stop| problem.request(stop));
    let mut lowest = net_cost(&route.stops)?;
    let mut best = None;
    for dropped in [optional.clone()].into_iter().chain(singly) {
        if !going() {
            break;
        }
        let mut stops = route.stops.clone();
        stops.retain(|stop| !dropped.contains(stop));
        problem.drop_empty_trips(&mut stops);
        if let Some(cost) = net_cost(&stops)
            && cost < lowest
        {
            lowest = cost;
            best = Some(stops);
        }
    }
    best
}
