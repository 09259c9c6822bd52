//! Ways of dividing the stops into districts.

mod balanced;
mod genetic;
mod shares;
mod sweep;

pub use sweep::Sweep;

use super::{Observer, Unwatched, cities::Cities, run::Run, split::split, tour};
use crate::problem::{Load, Plan, Problem, Route, RouteReport, VehicleSet, VehicleType};
use std::{collections::BTreeMap, time::Instant};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scheme {
    Sweep(Sweep),
    GiantTour,
    /// With the least and the most stops in a district.
    Genetic {
        least: Option<usize>,
        most: Option<usize>,
    },
    Balanced,
}

/// The stops of one district, and the vehicle type that it was cut to fit, if it was.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub stops: Vec<usize>,
    pub vehicle_type: Option<usize>,
}

fn with_run<T>(
    seconds: f64,
    seed: u64,
    observer: &dyn Observer,
    work: impl FnOnce(&Run) -> T,
) -> T {
    let (method, values) = (super::auto::METHOD.identity(), &BTreeMap::new());
    work(&Run {
        method,
        values,
        observer,
        start: None,
        seed,
        threads: 1,
        iterations: None,
        span: (0.0, seconds),
        began: Instant::now(),
        may_stop_early: true,
    })
}

/// Puts every stop in one group. Without a `count`, a sweep or a giant tour fills one vehicle after another, and
/// the others make as many districts as that would.
pub fn divide(
    problem: &Problem,
    scheme: Scheme,
    count: Option<usize>,
    (seconds, seed): (f64, u64),
    observer: &dyn Observer,
) -> Vec<Group> {
    let stops = problem.stops().len();
    if stops == 0 {
        return Vec::new();
    }
    let count = count.map(|count| count.clamp(1, stops));
    let needed = || count.unwrap_or_else(|| Sweep::default().divide(problem, None).len());
    with_run(seconds, seed, observer, |run| match scheme {
        Scheme::Sweep(sweep) => sweep.divide(problem, count),
        Scheme::GiantTour => giant_tour(problem, count, run),
        Scheme::Balanced => for_any_vehicle(balanced::divide(problem, needed(), run)),
        Scheme::Genetic { least, most } => {
            let fewest_districts = most.map_or(1, |most| stops.div_ceil(most.max(1)));
            let most_districts = stops / least.unwrap_or(1).max(1);
            let count = count
                .unwrap_or_else(needed)
                .min(most_districts)
                .max(fewest_districts);
            let least = least
                .unwrap_or(stops * 4 / 5 / count)
                .clamp(1, stops / count);
            let most = most
                .unwrap_or(stops * 6 / 5 / count)
                .max(stops.div_ceil(count));
            for_any_vehicle(genetic::divide(problem, count, least..=most, run))
        }
    })
}

fn giant_tour(problem: &Problem, count: Option<usize>, run: &Run) -> Vec<Group> {
    let stops: Vec<usize> = problem.stops().collect();
    let cities = Cities::new(problem, 0, &stops);
    let order = cities.stops(&tour::quick(&cities, 5 * stops.len(), run));
    let mut relaxed = without_order_rules(problem.clone());
    if let Some(count) = count {
        // Too few for one district less, and enough to leave the split some choice.
        let most = (stops.len() * 11 / 10 / count)
            .min((stops.len() - 1) / (count - 1).max(1))
            .max(stops.len().div_ceil(count));
        relaxed.vehicle_types = vec![VehicleType {
            count,
            max_stops: most as u32,
            weight: f64::INFINITY,
            volume: f64::INFINITY,
            parcels: f64::INFINITY,
            shift_end: f64::INFINITY,
            max_distance: f64::INFINITY,
            max_duration: f64::INFINITY,
            ..problem.vehicle_types[0].clone()
        }];
    }
    let routes = split(&relaxed, &order, &relaxed.idle(&Plan::default()));
    let mut owner = vec![None; problem.nodes.len()];
    for (index, route) in routes.iter().enumerate() {
        for &stop in &route.stops {
            owner[stop] = Some(index);
        }
    }
    // A stop that no route took joins the district before it on the tour.
    let mut groups = vec![Vec::new(); routes.len().max(1)];
    let mut current = 0;
    for stop in order {
        current = owner[stop].unwrap_or(current);
        groups[current].push(stop);
    }
    for_any_vehicle(groups)
}

fn for_any_vehicle(groups: Vec<Vec<usize>>) -> Vec<Group> {
    let filled = groups.into_iter().filter(|stops| !stops.is_empty());
    filled
        .map(|stops| Group {
            stops,
            vehicle_type: None,
        })
        .collect()
}

/// A tour knows nothing of windows, pairs, or who may serve whom. Those are left to whatever later
/// orders each district.
fn without_order_rules(mut problem: Problem) -> Problem {
    for node in &mut problem.nodes {
        node.set_windows(Vec::new());
        node.vehicles = VehicleSet::All;
        node.pair = None;
        node.prize = None;
    }
    problem
}

/// A quick tour of some stops, as the evaluator sees it but without their windows. A vehicle that
/// may reload does so whenever it is full.
pub fn estimate(problem: &Problem, vehicle_type: usize, stops: &[usize]) -> RouteReport {
    let own = without_order_rules(problem.subset(stops));
    let mut tour: Vec<usize> = own.stops().collect();
    if tour.len() > 1 {
        let cities = Cities::new(&own, vehicle_type, &tour);
        tour = cities.stops(&with_run(1.0, 1, &Unwatched, |run| {
            tour::quick(&cities, 0, run)
        }));
    }
    let vehicle = own.vehicle(vehicle_type);
    let mut stops = Vec::new();
    let mut on_board = Load::default();
    for stop in tour {
        on_board = on_board + own.nodes[stop].load;
        if vehicle.spec.reload.is_some() && !stops.is_empty() && !vehicle.carries(on_board) {
            stops.push(vehicle.spec.depot);
            on_board = own.nodes[stop].load;
        }
        stops.push(stop);
    }
    own.evaluate_route(&Route {
        vehicle_type,
        stops,
    })
}
