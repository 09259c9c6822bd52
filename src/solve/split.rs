//! Cuts a giant tour into routes at the best places (Beasley, 1983; Prins, 2004).

use crate::model::Objective;
use crate::problem::{Problem, Route, Shortfall, Vehicle};
use std::cmp::Reverse;

/// Compared field by field.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Cost {
    unserved: Shortfall,
    /// Zero unless the fewest are wanted.
    vehicles: u32,
    amount: f64,
}

/// The best way found of dealing with the tour up to some position.
#[derive(Clone, Copy)]
struct Label {
    cost: Cost,
    /// Where the last piece began.
    from: usize,
    /// `None` if that piece is a stop left out, or no piece at all.
    vehicle_type: Option<usize>,
}

/// Beyond this many labels, a short fleet keeps the fullest routes rather than the best cut.
const MOST_LABELS: usize = 300_000;
/// On a huge tour with long routes, trying every start would take minutes.
const MOST_ROUTES_TRIED: usize = 20_000_000;

/// The best routes that keep the order of `tour`, using at most `idle` vehicles of each type. With a
/// mixed fleet that runs short, the largest vehicles are taken first.
pub fn split(problem: &Problem, tour: &[usize], idle: &[usize]) -> Vec<Route> {
    let is_usable = |vehicle: &Vehicle| {
        idle[vehicle.vehicle_type] > 0
            && tour
                .iter()
                .any(|&stop| vehicle.allows(&vehicle.trip([stop])))
    };
    let mut vehicles: Vec<Vehicle> = problem.vehicles().filter(is_usable).collect();
    if let [only] = vehicles[..]
        && only.cost(tour).is_some()
    {
        return vec![Route {
            vehicle_type: only.vehicle_type,
            stops: tour.to_vec(),
        }];
    }
    let routes = with_any_number(problem, tour, &vehicles);
    let used = |vehicle_type: usize| {
        routes
            .iter()
            .filter(|route| route.vehicle_type == vehicle_type)
            .count()
    };
    if vehicles
        .iter()
        .all(|vehicle| used(vehicle.vehicle_type) <= idle[vehicle.vehicle_type])
    {
        return routes;
    }
    vehicles.sort_by(|a, b| b.spec.weight.total_cmp(&a.spec.weight));
    let copies = |&vehicle: &Vehicle<'_>| idle[vehicle.vehicle_type].min(2 * routes.len());
    let fleet: Vec<Vehicle> = vehicles
        .iter()
        .flat_map(|vehicle| std::iter::repeat_n(*vehicle, copies(vehicle)))
        .collect();
    if fleet.len() * tour.len() <= MOST_LABELS {
        return with_fleet(problem, tour, &fleet);
    }
    fullest(routes, idle.to_vec())
}

fn fullest(mut routes: Vec<Route>, mut idle: Vec<usize>) -> Vec<Route> {
    routes.sort_by_key(|route| Reverse(route.stops.len()));
    let mut kept = Vec::new();
    for route in routes {
        if idle[route.vehicle_type] > 0 {
            idle[route.vehicle_type] -= 1;
            kept.push(route);
        }
    }
    kept
}

/// Only the start of the tour has been reached.
fn first_labels(tour: &[usize]) -> Vec<Label> {
    let unreached = Label {
        cost: Cost {
            unserved: Shortfall {
                priority: u64::MAX / 2,
                stops: 0,
            },
            ..Cost::default()
        },
        from: 0,
        vehicle_type: None,
    };
    let mut labels = vec![unreached; tour.len() + 1];
    labels[0].cost = Cost::default();
    labels
}

fn with_any_number(problem: &Problem, tour: &[usize], vehicles: &[Vehicle]) -> Vec<Route> {
    let mut labels = first_labels(tour);
    let mut tried = 0;
    for from in 0..tour.len() {
        let so_far = labels[from].cost;
        let may_cut = tried < MOST_ROUTES_TRIED || labels[from + 1].vehicle_type.is_none();
        leave_out(problem, tour, from, &mut labels);
        if may_cut {
            for vehicle in vehicles {
                tried += try_routes(vehicle, tour, from, so_far, &mut labels);
            }
        }
    }
    let mut routes = Vec::new();
    let mut end = tour.len();
    while end > 0 {
        routes.extend(labels[end].route(tour, end));
        end = labels[end].from;
    }
    routes.reverse();
    routes
}

/// A layer of labels for each vehicle in turn.
fn with_fleet(problem: &Problem, tour: &[usize], fleet: &[Vehicle]) -> Vec<Route> {
    let mut layers = vec![first_labels(tour)];
    for from in 0..tour.len() {
        leave_out(problem, tour, from, &mut layers[0]);
    }
    for (index, vehicle) in fleet.iter().enumerate() {
        let stays_idle = |(from, label): (usize, &Label)| Label {
            cost: label.cost,
            from,
            vehicle_type: None,
        };
        let mut layer: Vec<Label> = layers[index].iter().enumerate().map(stays_idle).collect();
        for (from, before) in layers[index].iter().enumerate().take(tour.len()) {
            leave_out(problem, tour, from, &mut layer);
            try_routes(vehicle, tour, from, before.cost, &mut layer);
        }
        layers.push(layer);
    }
    let mut routes = Vec::new();
    let mut end = tour.len();
    let mut layer = fleet.len();
    while end > 0 {
        let label = layers[layer][end];
        routes.extend(label.route(tour, end));
        if label.vehicle_type.is_some() || label.from == end {
            layer -= 1;
        }
        end = label.from;
    }
    routes.reverse();
    routes
}

impl Label {
    fn route(self, tour: &[usize], end: usize) -> Option<Route> {
        Some(Route {
            vehicle_type: self.vehicle_type?,
            stops: tour[self.from..end].to_vec(),
        })
    }
}

fn leave_out(problem: &Problem, tour: &[usize], position: usize, labels: &mut [Label]) {
    let node = &problem.nodes[tour[position]];
    let mut cost = labels[position].cost;
    cost.unserved = cost.unserved + Shortfall::of(node);
    cost.amount += node.prize.unwrap_or(0.0);
    if cost < labels[position + 1].cost {
        labels[position + 1] = Label {
            cost,
            from: position,
            vehicle_type: None,
        };
    }
}

/// Tries every route that starts at `from`, and returns how many there were.
fn try_routes(
    vehicle: &Vehicle,
    tour: &[usize],
    from: usize,
    so_far: Cost,
    labels: &mut [Label],
) -> usize {
    let counts = vehicle.problem.goal.objective == Objective::Vehicles;
    let home = vehicle.end();
    let mut trip = vehicle.start();
    let mut is_needed = false;
    for (end, &stop) in (from + 1..).zip(&tour[from..]) {
        trip = vehicle.push(&trip, stop);
        if !vehicle.allows(&trip) {
            return end - from;
        }
        is_needed |= !vehicle.problem.nodes[stop].is_optional();
        let Some(price) = vehicle.price(&vehicle.join(&trip, &home)) else {
            continue;
        };
        let cost = Cost {
            unserved: so_far.unserved,
            vehicles: so_far.vehicles + u32::from(counts && is_needed),
            amount: so_far.amount + price,
        };
        if cost < labels[end].cost {
            labels[end] = Label {
                cost,
                from,
                vehicle_type: Some(vehicle.vehicle_type),
            };
        }
    }
    tour.len() - from
}
