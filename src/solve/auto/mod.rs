//! `auto`: string removal and greedy reinsertion under annealing (Christiaens and Vanden Berghe,
//! 2020), with tail swaps, changes of vehicle, and regions for large problems. Single tours go to
//! their own engine.

mod anneal;
mod balance;
mod crossing;
mod cycles;
mod data;
mod first_plan;
mod fleet;
mod insert;
mod legs;
mod opening;
mod order;
mod pairs;
mod part;
mod prizes;
mod recreate;
mod regions;
mod replicas;
mod retype;
mod route;
mod route_set;
mod ruin;
mod scan;
mod search;
mod splice;
mod summaries;
#[cfg(test)]
mod tests;
mod times;
mod trips;
mod uses;

use super::{
    Family, Method, Outcome,
    method::Refusal,
    run::Run,
    tables::with_street_tables,
    tour,
    tours::{groups, tour_each},
};
use crate::problem::{Plan, Problem};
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

fn run(problem: &Problem, run: &Run) -> Result<Outcome, Refusal> {
    if !problem.goal.even_out && !problem.goal.use_every_vehicle {
        return Ok(optimise(problem, run)?.into());
    }
    // First the plan that would be made anyway: it sets the scale, and shows what sharing the work costs.
    let unbalanced = optimise(&balance::without_sharing(problem), &run.part(0.4))?;
    let rest = Run {
        iterations: run.part(0.6).iterations,
        start: Some(&unbalanced),
        ..run.for_time(1.0)
    };
    Ok(Outcome {
        plan: optimise(&balance::sharing(problem, &unbalanced), &rest)?,
        unbalanced: Some(unbalanced),
        ..Outcome::default()
    })
}

fn optimise(problem: &Problem, run: &Run) -> Result<Plan, Refusal> {
    optimise_with(problem, run, regions::count)
}

fn optimise_with(
    problem: &Problem,
    run: &Run,
    count_regions: fn(&Problem, &Plan, &Run) -> usize,
) -> Result<Plan, Refusal> {
    if let Some(vehicle_type) = problem.single_tour()
        && groups(problem).len() == 1
    {
        let outcome = tour_each(&with_street_tables(problem), run, |cities, inner| {
            tour::optimise(cities, run.start.map(|plan| cities.order_in(plan)), inner)
        })?;
        // With missing roads, or costs that make the depot a short cut, one tour may not be the answer.
        let serves_all = outcome.plan.served() == problem.stops().len();
        if serves_all || problem.vehicle_types[vehicle_type].count == 1 {
            return Ok(outcome.plan);
        }
    }
    let mut start = first_plan::choose(problem, run);
    run.offer(|| start.clone());
    let mut plan = match count_regions(problem, &start, run) {
        ..=1 => replicas::optimise(&with_street_tables(problem), &start, run),
        count => {
            // A stop may be dealt to another region than the only route that can take it.
            let left_out = problem.unserved(&start);
            problem.insert_all(&mut start, &left_out, true, run.part(0.3).with_grace());
            regions::optimise(problem, start, count, run)
        }
    };
    // The scan only rules changes out. The summaries have the last word.
    plan.routes.retain(|route| {
        problem
            .vehicle(route.vehicle_type)
            .cost(&route.stops)
            .is_some()
    });
    Ok(plan)
}
