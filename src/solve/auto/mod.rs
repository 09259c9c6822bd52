//! `auto`: string removal and greedy reinsertion under annealing (Christiaens and Vanden Berghe, 2020),
//! with tail swaps, changes of vehicle, and regions for large problems. Single tours go to their own engine.

mod anneal;
mod crossing;
mod data;
mod fleet;
mod recreate;
mod regions;
mod replicas;
mod retype;
mod ruin;
mod scan;
mod search;
mod trip;

use super::{
    Family, Method, Outcome,
    building::savings,
    method::Refusal,
    run::{Relay, Run},
    tour,
    tours::tour_each,
};
use crate::problem::{BalancePenalty, Goal, Plan, Problem};
use crate::words::label;

pub const METHOD: Method = Method {
    name: "auto",
    title: label!("method-auto"),
    summary: label!("method-auto-summary"),
    family: Family::Best,
    params: &[],
    most_stops: Method::ANY_SIZE,
    run,
};

/// A tenth more work on one route than on the others weighs about as much as this many hundredths of the cost.
const EVENNESS: f64 = 3.0;

fn run(problem: &Problem, run: &Run) -> Result<Outcome, Refusal> {
    if !problem.goal.even_out && !problem.goal.use_every_vehicle {
        return Ok(optimise(problem, run)?.into());
    }
    // First the plan that would be made anyway: it sets the scale, and shows what sharing the work costs.
    let mut shared = Problem {
        goal: Goal {
            objective: problem.goal.objective,
            ..Goal::default()
        },
        ..problem.clone()
    };
    let unbalanced = optimise(&shared, &run.part(0.4))?;
    let (report, idle) = (shared.evaluate(&unbalanced), shared.idle(&unbalanced));
    for (vehicle_type, idle) in shared
        .vehicle_types
        .iter_mut()
        .zip(idle)
        .filter(|(vehicle_type, _)| vehicle_type.unlimited || !problem.goal.use_every_vehicle)
    {
        (vehicle_type.count, vehicle_type.unlimited) = (vehicle_type.count - idle, false);
    }
    shared.goal.use_every_vehicle = true;
    if problem.goal.even_out {
        let vehicles = shared
            .vehicle_types
            .iter()
            .map(|vehicle_type| vehicle_type.count)
            .sum::<usize>() as f64;
        let variable: f64 = report
            .routes
            .iter()
            .map(|route| route.cost - shared.vehicle_types[route.vehicle_type].fixed_cost)
            .sum();
        let weight = EVENNESS * variable.max(1e-6) * vehicles;
        let (minutes, stops) = (
            report.routes.iter().map(|route| route.work()).sum::<f64>(),
            f64::from(shared.total_load().stops),
        );
        shared.goal.balance = BalancePenalty {
            per_minute_squared: weight / minutes.max(1e-6).powi(2),
            per_stop_squared: weight / stops.powi(2),
        };
    }
    let rest = Run {
        iterations: run.part(0.6).iterations,
        start: Some(&unbalanced),
        ..run.for_time(1.0)
    };
    Ok(Outcome {
        plan: optimise(&shared, &rest)?,
        unbalanced: Some(unbalanced),
        ..Outcome::default()
    })
}

fn optimise(problem: &Problem, run: &Run) -> Result<Plan, Refusal> {
    if let Some(vehicle_type) = problem.single_tour()
        && super::tours::groups(problem).len() == 1
    {
        let plan = tour_each(problem, run, |cities, inner| {
            tour::optimise(cities, run.start.map(|plan| cities.order_in(plan)), inner)
        })?
        .plan;
        // With missing roads, or costs that make the depot a short cut, one tour may not be the answer.
        if plan.served() == problem.stops().len() || problem.vehicle_types[vehicle_type].count == 1
        {
            return Ok(plan);
        }
    }
    let hidden = Relay::hiding(run.observer);
    let start = run.start.cloned().unwrap_or_else(|| {
        savings::build(
            problem,
            &problem.nearest(30),
            &Run {
                observer: &hidden,
                ..*run
            },
        )
    });
    run.offer(|| start.clone());
    Ok(match regions::count(problem, &start, run) {
        ..=1 => replicas::optimise(problem, &start, run),
        count => regions::optimise(problem, start, count, run),
    })
}
