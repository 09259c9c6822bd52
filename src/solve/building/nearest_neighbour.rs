//! Nearest neighbour, with nearness in time as well as space (Solomon, 1987; weights from Santos, 2006).

use crate::problem::{Plan, Problem, Route, Segment, Vehicle};
use crate::solve::{
    Family, Method, Outcome, Param, Role, Step,
    cities::{Cities, least},
    method::Refusal,
    run::Run,
    split::split,
    tours::tour_each,
};
use crate::words::{
    Blank::{Length, Node},
    label, msg,
};

const STARTS: Param = Param::choice("starts", &["depot", "all"], label!("parameter-nn-starts"));
const DISTANCE: Param = Param::number("distance", 0.6, 0.0, 1.0, label!("parameter-nn-distance"));
const WAITING: Param = Param::number("waiting", 0.2, 0.0, 1.0, label!("parameter-nn-waiting"));
const URGENCY: Param = Param::number("urgency", 0.2, 0.0, 1.0, label!("parameter-nn-urgency"));

pub const METHOD: Method = Method {
    name: "nn",
    title: label!("method-nn"),
    summary: label!("method-nn-summary"),
    family: Family::Building,
    params: &[STARTS, DISTANCE, WAITING, URGENCY],
    most_stops: Method::ANY_SIZE,
    run,
};

fn run(problem: &Problem, run: &Run) -> Result<Outcome, Refusal> {
    match run.choice(&STARTS) {
        "all" if problem.has_windows() => {
            Err(Refusal(msg!("refusal-every-start", method = METHOD.name)))
        }
        "all" => tour_each(problem, run, best_start),
        _ => Ok(build(problem, run, &problem.idle(&Plan::default())).into()),
    }
}

fn best_start(cities: &Cities, run: &Run) -> Vec<usize> {
    let nearest = cities.nearest(12);
    let starts = (0..cities.len()).take_while(|&start| start == 0 || run.going());
    let measure = |order: &Vec<usize>| {
        let length = cities.length(order);
        run.show(|| {
            Step::saying(msg!(
                "step-nn-start",
                stop = Node(order[0]),
                length = Length(length)
            ))
            .tour(order)
        });
        length
    };
    least(
        starts.map(|start| cities.greedy_tour(start, &nearest)),
        measure,
    )
    .unwrap_or_default()
}

/// Fills the `fleet`'s vehicles one after another: those with stops of their own first, then the largest.
pub fn build(problem: &Problem, run: &Run, fleet: &[usize]) -> Plan {
    let weights = [DISTANCE, WAITING, URGENCY].map(|param| run.number(&param));
    let (mut plan, mut left): (_, Vec<_>) = (Plan::default(), problem.stops().collect());
    let mut vehicles: Vec<_> = problem.vehicles().collect();
    let has_own = |vehicle: &Vehicle, stop: usize| {
        problem.nodes[stop].vehicle_type.get() == Some(vehicle.vehicle_type)
    };
    vehicles.sort_by_cached_key(|vehicle| {
        (
            !left.iter().any(|&stop| has_own(vehicle, stop)),
            std::cmp::Reverse(vehicle.spec.weight.to_bits()),
        )
    });
    let horizon = problem
        .stops()
        .map(|stop| problem.nodes[stop].close)
        .filter(|close| close.is_finite())
        .fold(0.0, f64::max);
    let (timed, grace) = (problem.has_windows(), run.with_grace());

    for vehicle in vehicles
        .iter()
        .flat_map(|vehicle| std::iter::repeat_n(vehicle, fleet[vehicle.vehicle_type]))
    {
        let (mut trip, mut here, mut stops) = (vehicle.depot(), vehicle.spec.depot, Vec::new());
        while run.going() || grace() {
            let owes_own = left.iter().any(|&stop| {
                has_own(vehicle, stop) && vehicle.close(&vehicle.push(&trip, stop)).is_some()
            });
            let mut best: Option<(f64, usize)> = None;
            for (at, &stop) in left
                .iter()
                .enumerate()
                .filter(|(_, stop)| !owes_own || has_own(vehicle, **stop))
            {
                let score = if timed {
                    remoteness(vehicle, &trip, here, stop, weights, horizon)
                } else {
                    vehicle.leg(here, stop).0
                };
                if best.is_none_or(|(lowest, _)| score < lowest)
                    && vehicle.close(&vehicle.push(&trip, stop)).is_some()
                {
                    best = Some((score, at));
                }
            }
            let Some((_, at)) = best else { break };
            let next = left.remove(at);
            run.show(|| {
                let step = Step::saying(msg!("step-nn-next", from = Node(here), to = Node(next)))
                    .plan(problem, &plan);
                step.path(&[&[vehicle.spec.depot], &stops[..]].concat())
                    .marking(Role::Added, [(here, next)])
            });
            (trip, here) = (vehicle.push(&trip, next), next);
            stops.push(next);
        }
        if !stops.is_empty() {
            plan.routes.push(Route {
                vehicle_type: vehicle.vehicle_type,
                stops,
            });
            run.show(|| {
                Step::saying(msg!("step-nn-return", from = Node(here))).plan(problem, &plan)
            });
            run.offer(|| plan.clone());
        }
    }
    if !left.is_empty() && !grace() {
        // Out of time: the rest are strung together as they lie on the map.
        let order = crate::graphs::z_order(
            &left
                .iter()
                .map(|&stop| problem.nodes[stop].at)
                .collect::<Vec<_>>(),
        );
        plan.routes.extend(split(
            problem,
            &order.into_iter().map(|at| left[at]).collect::<Vec<_>>(),
            &problem.idle(&plan),
        ));
    }
    plan
}

/// Distance is taken as driving time, so that the three terms have one unit.
fn remoteness(
    vehicle: &Vehicle,
    trip: &Segment,
    here: usize,
    stop: usize,
    weights: [f64; 3],
    horizon: f64,
) -> f64 {
    let (node, driving) = (&vehicle.problem.nodes[stop], vehicle.leg(here, stop).1);
    let arrival = trip.finish() + driving;
    weights[0] * driving
        + weights[1] * (node.open - arrival).max(0.0)
        + weights[2] * (node.close.min(horizon) - arrival)
}
