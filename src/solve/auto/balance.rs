//! Poses the problem of sharing the work among the vehicles.

use crate::problem::{BalancePenalty, Goal, Plan, Problem, RouteReport};

/// How much the penalty weighs against the cost.
const EVENNESS: f64 = 10.0;
/// Minutes already count the stops, so their number only settles close cases.
const STOPS_WEIGHT: f64 = 0.1;
/// The penalty begins at this share of a route's mean work, so that it also falls when work goes
/// to a route that has far too little.
const FREE_SHARE: f64 = 0.85;

pub fn without_sharing(problem: &Problem) -> Problem {
    let goal = Goal {
        objective: problem.goal.objective,
        ..Goal::default()
    };
    Problem {
        goal,
        ..problem.clone()
    }
}

/// The vehicles that share the work are the whole fleet, if all are wanted, or else those that the
/// `unbalanced` plan uses.
pub fn sharing(problem: &Problem, unbalanced: &Plan) -> Problem {
    let mut shared = without_sharing(problem);
    let report = shared.evaluate(unbalanced);
    for (spec, idle) in shared
        .vehicle_types
        .iter_mut()
        .zip(problem.idle(unbalanced))
    {
        if spec.unlimited || !problem.goal.use_every_vehicle {
            spec.count -= idle;
            spec.unlimited = false;
        }
    }
    shared.goal.use_every_vehicle = true;
    if problem.goal.even_out {
        shared.goal.balance = penalty(&shared, &report.routes, problem.goal.evenness);
    }
    shared
}

fn penalty(problem: &Problem, routes: &[RouteReport], evenness: f64) -> BalancePenalty {
    let vehicles = problem
        .vehicles()
        .map(|vehicle| vehicle.spec.count)
        .sum::<usize>()
        .max(1) as f64;
    let mut running_cost = 0.0;
    let mut minutes = 0.0;
    let mut stops = 0.0;
    for route in routes {
        let tariff = problem.vehicle_types[route.vehicle_type].tariff;
        running_cost += tariff.of(route.distance, route.duration()) - tariff.fixed;
        minutes += route.work();
        stops += f64::from(route.load.stops);
    }
    let weight = EVENNESS * evenness * running_cost.max(1e-6) * vehicles;
    BalancePenalty {
        free_minutes: FREE_SHARE * minutes / vehicles,
        per_minute_squared: weight / minutes.max(1e-6).powi(2),
        free_stops: FREE_SHARE * stops / vehicles,
        per_stop_squared: STOPS_WEIGHT * weight / stops.max(1.0).powi(2),
    }
}
