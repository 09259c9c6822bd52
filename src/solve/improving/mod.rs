//! Local search on tours: cut a few edges, join the pieces another way, and keep it if it is shorter.

pub mod cross;
mod descent;
pub mod or_opt;
pub mod three_opt;
pub mod two_opt;

pub use descent::{Neighbourhood, descend};

use super::{
    Outcome,
    building::nearest_neighbour,
    cities::Cities,
    method::Refusal,
    run::{Relay, Run},
    tours::{tour_each, within},
};
use crate::problem::{Plan, Problem};
use std::cell::Cell;

const NEIGHBOURS: usize = 40;

/// Improves each route of the plan given, or of one made for the purpose.
fn improve(problem: &Problem, run: &Run, moves: Neighbourhood) -> Result<Outcome, Refusal> {
    let mut plan = match run.start {
        Some(start) => start.clone(),
        None => first_plan(problem, run, moves)?,
    };
    let left_out = problem.unserved(&plan);
    problem.insert_all(&mut plan, &left_out, true, || run.going());
    for index in (0..plan.routes.len()).take_while(|_| run.going()) {
        plan.routes[index].stops = improve_route(problem, &plan, index, run, moves);
    }
    Ok(plan.into())
}

/// Nearest neighbour's routes if there are windows. Otherwise its tour, improved whole and then split.
fn first_plan(problem: &Problem, run: &Run, moves: Neighbourhood) -> Result<Plan, Refusal> {
    if problem.has_windows() {
        let hidden = Relay::hiding(run.observer);
        let run = Run {
            observer: &hidden,
            ..*run
        };
        return Ok(nearest_neighbour::build(
            problem,
            &run,
            &problem.idle(&Plan::default()),
        ));
    }
    let improve_tour = |cities: &Cities, run: &Run| {
        let nearest = cities.nearest(NEIGHBOURS);
        descend(
            cities,
            &nearest,
            cities.greedy_tour(0, &nearest),
            moves,
            &|_| true,
            run,
        )
    };
    Ok(tour_each(problem, run, improve_tour)?.plan)
}

fn improve_route(
    problem: &Problem,
    plan: &Plan,
    index: usize,
    run: &Run,
    moves: Neighbourhood,
) -> Vec<usize> {
    let route = &plan.routes[index];
    let vehicle = problem.vehicle(route.vehicle_type);
    let cities = Cities::of_route(problem, route);
    let order_matters = problem.order_matters();
    // The descent takes the first order that is allowed, so each one that is sets the cost to beat.
    let to_beat = Cell::new(vehicle.cost(&route.stops).unwrap_or(f64::INFINITY));
    let is_allowed = |order: &[usize]| {
        if !order_matters {
            return true;
        }
        match vehicle.cost(&cities.stops(order)) {
            Some(cost) if cost <= to_beat.get() => {
                to_beat.set(cost);
                true
            }
            _ => false,
        }
    };
    let plan_with = |stops: Vec<usize>| {
        let mut plan = plan.clone();
        plan.routes[index].stops = stops;
        plan
    };
    let order = within(&cities, run, plan_with, |run| {
        let start = (0..cities.len()).collect();
        descend(
            &cities,
            &cities.nearest(NEIGHBOURS),
            start,
            moves,
            &is_allowed,
            run,
        )
    });
    cities.stops(&order)
}
