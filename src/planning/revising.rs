//! Changes to a plan that leave most of it as it is.

use crate::model::{ClientId, PlannedRoute, VehicleId};
use crate::problem::{Plan, Problem, Route, Scenario};
use std::cmp::Reverse;
use std::collections::{BTreeSet, HashSet};

/// With more new stops than this, each keeps the first place that it is given.
const MOST_RESEATED: usize = 200;
const MOST_PASSES: usize = 5;

/// The routes of the vehicles that go out.
pub fn driven(scenario: &Scenario, routes: &[PlannedRoute]) -> Vec<PlannedRoute> {
    let is_driven = |route: &&PlannedRoute| !scenario.project.is_off(route.vehicle);
    routes.iter().filter(is_driven).cloned().collect()
}

/// Puts the stops that are on no route where they add least. All others keep their order.
pub fn fit_in(
    scenario: &Scenario,
    routes: &[PlannedRoute],
    going: impl Fn() -> bool,
) -> Vec<PlannedRoute> {
    let routes = driven(scenario, routes);
    let scenario = scenario.bound_to(&routes);
    let scored = scenario.score(&routes);
    let mut newcomers = scenario.problem.unserved(&scored.plan);
    let nodes = &scenario.problem.nodes;
    // The urgent first, and then those with least choice of time.
    newcomers.sort_by(|&a, &b| {
        let urgency = |stop: usize| (nodes[stop].is_optional(), Reverse(nodes[stop].priority));
        let leeway = |stop: usize| nodes[stop].close - nodes[stop].open;
        urgency(a)
            .cmp(&urgency(b))
            .then(leeway(a).total_cmp(&leeway(b)))
    });

    let (locked, open): (Vec<_>, Vec<_>) = routes.iter().cloned().partition(|route| route.locked);
    let locked_routes = scenario.score(&locked).plan.routes;
    let mut problem = scenario.problem.clone();
    for route in &locked_routes {
        problem.vehicle_types[route.vehicle_type].count = 0;
    }
    let mut plan = scenario.score(&open).plan;
    problem.insert_all(&mut plan, &newcomers, true, &going);
    if newcomers.len() <= MOST_RESEATED {
        for _ in 0..MOST_PASSES {
            if !going() || !reseat(&problem, &mut plan, &newcomers) {
                break;
            }
        }
    }
    plan.routes.extend(locked_routes);
    scenario.name_routes_like(&plan, &locked, &routes)
}

/// A stop's best place may have changed with those that came after it. Returns whether any moved.
fn reseat(problem: &Problem, plan: &mut Plan, stops: &[usize]) -> bool {
    let mut best = problem.score(plan);
    let mut has_moved = false;
    for &stop in stops {
        let request = problem.request(stop);
        let mut trial = plan.renamed(|node| (!request.contains(&node)).then_some(node));
        for route in &mut trial.routes {
            problem.drop_empty_trips(&mut route.stops);
        }
        problem.insert_all(&mut trial, &request, true, || true);
        let score = problem.score(&trial);
        if score < best {
            best = score;
            *plan = trial;
            has_moved = true;
        }
    }
    has_moved
}

/// Moves clients to a vehicle's route, each to where it adds least, even if that breaks a rule.
/// The other halves of their pairs come too, and those on locked routes stay.
pub fn move_to(
    scenario: &Scenario,
    routes: &[PlannedRoute],
    clients: &BTreeSet<ClientId>,
    vehicle: VehicleId,
) -> Vec<PlannedRoute> {
    let problem = &scenario.problem;
    let is_fixed = |route: &&PlannedRoute| route.locked || route.vehicle == vehicle;
    let fixed = routes
        .iter()
        .filter(is_fixed)
        .flat_map(|route| &route.stops);
    let staying: HashSet<ClientId> = fixed.copied().collect();
    let nodes = clients
        .iter()
        .filter(|client| !staying.contains(client))
        .filter_map(|&client| scenario.node(client));
    let requests: BTreeSet<Vec<usize>> = nodes.map(|node| problem.request(node)).collect();
    let moved: HashSet<ClientId> = (requests.iter().flatten())
        .map(|&node| scenario.client(node).id)
        .collect();

    let mut routes = routes.to_vec();
    for route in &mut routes {
        route.drop_stops(|stop| moved.contains(&stop));
    }
    let own = routes.iter().find(|route| route.vehicle == vehicle);
    let empty = Route {
        vehicle_type: scenario.vehicle_type(vehicle).unwrap_or(0),
        stops: Vec::new(),
    };
    let mut plan = Plan {
        routes: vec![own.and_then(|own| scenario.route(own)).unwrap_or(empty)],
    };
    for request in requests {
        let before = plan.served();
        problem.insert_all(&mut plan, &request, false, || true);
        if plan.served() == before {
            force_in(problem, &mut plan.routes[0], &request);
        }
    }
    routes.retain(|route| route.vehicle != vehicle);
    routes.push(scenario.planned_route(vehicle, &plan.routes[0].stops));
    routes.retain(|route| !route.stops.is_empty());
    scenario.sort_by_fleet(&mut routes);
    routes
}

fn force_in(problem: &Problem, route: &mut Route, request: &[usize]) {
    let at = problem.leg_of_least_detour(route, request[0], request[request.len() - 1]);
    route.stops.splice(at..at, request.iter().copied());
}
