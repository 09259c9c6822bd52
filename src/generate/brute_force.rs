//! Tries everything, for problems of a handful of stops.

use crate::problem::{Plan, Problem, Route};

/// Calls `visit` with every order of `items` that keeps those before `from` in place.
pub fn permutations(items: &mut [usize], from: usize, visit: &mut impl FnMut(&[usize])) {
    if from == items.len() {
        visit(items);
    }
    for other in from..items.len() {
        items.swap(from, other);
        permutations(items, from + 1, visit);
        items.swap(from, other);
    }
}

/// The plan that the evaluator scores lowest.
pub fn best_plan(problem: &Problem) -> Plan {
    let mut routes = Vec::new();
    for members in 1..1_u32 << problem.stops().len() {
        let is_member = |stop: &usize| members & (1 << (stop - problem.depots)) != 0;
        let mut stops: Vec<usize> = problem.stops().filter(is_member).collect();
        for vehicle in problem.vehicles() {
            routes.extend(best_route(problem, vehicle.vehicle_type, &mut stops));
        }
    }
    let mut best = Plan::default();
    combine(problem, &routes, &mut Plan::default(), &mut best);
    best
}

/// In every order, with every choice of reloads.
fn best_route(problem: &Problem, vehicle_type: usize, stops: &mut [usize]) -> Option<Route> {
    let spec = &problem.vehicle_types[vehicle_type];
    let choices = if spec.reload.is_some() {
        1_u32 << (stops.len() - 1)
    } else {
        1
    };
    let mut lowest = f64::INFINITY;
    let mut best = None;
    permutations(stops, 0, &mut |order| {
        for reloads in 0..choices {
            let mut stops = Vec::new();
            for (position, &stop) in order.iter().enumerate() {
                stops.push(stop);
                if reloads & (1 << position) != 0 {
                    stops.push(spec.depot);
                }
            }
            let route = Route {
                vehicle_type,
                stops,
            };
            let report = problem.evaluate_route(&route);
            let cost = spec.tariff.of(report.distance, report.duration());
            if report.broken.is_empty() && cost < lowest {
                lowest = cost;
                best = Some(route);
            }
        }
    });
    best
}

/// Adds to `plan` every set of `routes` that shares no stop with it and finds vehicles.
fn combine(problem: &Problem, routes: &[Route], plan: &mut Plan, best: &mut Plan) {
    if problem.score(plan) < problem.score(best) {
        *best = plan.clone();
    }
    let unserved = problem.unserved(plan);
    let idle = problem.idle(plan);
    for (index, route) in routes.iter().enumerate() {
        let is_free = |&stop: &usize| problem.is_depot(stop) || unserved.contains(&stop);
        if idle[route.vehicle_type] > 0 && route.stops.iter().all(is_free) {
            plan.routes.push(route.clone());
            combine(problem, &routes[index + 1..], plan, best);
            plan.routes.pop();
        }
    }
}
