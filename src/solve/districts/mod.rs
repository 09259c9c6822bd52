//! Ways of dividing the stops into districts.

mod balanced;
mod genetic;
mod sweep;

pub use sweep::Sweep;

use super::{Observer, Unwatched, cities::Cities, run::Run, split::split, tour};
use crate::problem::{Plan, Problem, Route, RouteReport, Tag, VehicleType};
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
    let (method, values) = (&super::auto::METHOD, &BTreeMap::new());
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
    let loose = |groups: Vec<Vec<usize>>| {
        groups
            .into_iter()
            .filter(|stops| !stops.is_empty())
            .map(|stops| Group {
                stops,
                vehicle_type: None,
            })
            .collect()
    };
    with_run(seconds, seed, observer, |run| match scheme {
        Scheme::Sweep(sweep) => sweep.divide(problem, count),
        Scheme::GiantTour => giant_tour(problem, count, run),
        Scheme::Balanced => loose(balanced::divide(problem, needed(), run)),
        Scheme::Genetic { least, most } => {
            let count = count
                .or(most.map(|most| stops.div_ceil(most.max(1)).max(needed())))
                .unwrap_or_else(needed);
            let count = count
                .min(stops / least.unwrap_or(1).max(1))
                .max(most.map_or(1, |most| stops.div_ceil(most.max(1))));
            let least = least
                .unwrap_or(stops * 4 / 5 / count)
                .clamp(1, stops / count);
            loose(genetic::divide(
                problem,
                count,
                least
                    ..=most
                        .unwrap_or(stops * 6 / 5 / count)
                        .max(stops.div_ceil(count)),
                run,
            ))
        }
    })
}

fn giant_tour(problem: &Problem, count: Option<usize>, run: &Run) -> Vec<Group> {
    let stops: Vec<_> = problem.stops().collect();
    let cities = Cities::new(problem, 0, &stops);
    let order = cities.stops(&tour::quick(&cities, 5 * stops.len(), run));
    // A tour knows nothing of windows; they are left to whatever later orders each district.
    let mut relaxed = problem.clone();
    relaxed.nodes.iter_mut().for_each(|node| {
        (node.open, node.close, node.vehicle_type) = (0.0, f64::INFINITY, Tag::ANY)
    });
    if let Some(count) = count {
        // Too few for one district less, and enough to leave the split some choice.
        let most = (stops.len() * 11 / 10 / count)
            .min((stops.len() - 1) / (count - 1).max(1))
            .max(stops.len().div_ceil(count));
        let open = f64::INFINITY;
        relaxed.vehicle_types = vec![VehicleType {
            count,
            max_stops: most as u32,
            weight: open,
            volume: open,
            shift_end: open,
            max_duration: open,
            ..problem.vehicle_types[0].clone()
        }];
    }
    let routes = split(&relaxed, &order, &relaxed.idle(&Plan::default()));
    // A stop that no route took joins the district before it on the tour.
    let mut owner = vec![None; problem.nodes.len()];
    routes.iter().enumerate().for_each(|(index, route)| {
        route
            .stops
            .iter()
            .for_each(|&stop| owner[stop] = Some(index))
    });
    let (mut groups, mut current) = (
        vec![
            Group {
                stops: Vec::new(),
                vehicle_type: None
            };
            routes.len().max(1)
        ],
        0,
    );
    for stop in order {
        current = owner[stop].unwrap_or(current);
        groups[current].stops.push(stop);
    }
    groups
}

/// A quick tour of some stops, as the evaluator sees it but without their windows.
pub fn estimate(problem: &Problem, vehicle_type: usize, stops: &[usize]) -> RouteReport {
    let mut own = problem.subset(stops);
    own.nodes
        .iter_mut()
        .for_each(|node| (node.open, node.close) = (0.0, f64::INFINITY));
    let mut stops: Vec<_> = own.stops().collect();
    if stops.len() > 1 {
        let cities = Cities::new(&own, vehicle_type, &stops);
        stops = cities.stops(&with_run(1.0, 1, &Unwatched, |run| {
            tour::quick(&cities, 0, run)
        }));
    }
    own.evaluate_route(&Route {
        vehicle_type,
        stops,
    })
}
