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

const NEIGHBOURS: usize = 40;

/// Improves each route of the plan given. With none, it starts from nearest neighbour: from that method's routes
/// if there are windows, else from its tour, which is improved whole and then split.
fn improve(problem: &Problem, run: &Run, moves: Neighbourhood) -> Result<Outcome, Refusal> {
    let hidden = Relay::hiding(run.observer);
    let mut plan = match run.start {
        Some(start) => start.clone(),
        None if problem.has_windows() => nearest_neighbour::build(
            problem,
            &Run {
                observer: &hidden,
                ..*run
            },
            &problem.idle(&Plan::default()),
        ),
        None => {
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
            tour_each(problem, run, improve_tour)?.plan
        }
    };
    let left_out = problem.unserved(&plan);
    problem.insert_all(&mut plan, &left_out, true, || run.going());
    for index in (0..plan.routes.len()).take_while(|_| run.going()) {
        let (vehicle, stops) = (
            problem.vehicle(plan.routes[index].vehicle_type),
            &plan.routes[index].stops,
        );
        let cities = Cities::new(problem, vehicle.vehicle_type, stops);
        let timed = problem.is_timed();
        let allowed = |order: &[usize]| !timed || vehicle.cost(&cities.stops(order)).is_some();
        let with = |stops: Vec<usize>| {
            let mut plan = plan.clone();
            plan.routes[index].stops = stops;
            plan
        };
        let order = within(&cities, run, with, |run| {
            descend(
                &cities,
                &cities.nearest(NEIGHBOURS),
                (0..cities.len()).collect(),
                moves,
                &allowed,
                run,
            )
        });
        plan.routes[index].stops = cities.stops(&order);
    }
    Ok(plan.into())
}
