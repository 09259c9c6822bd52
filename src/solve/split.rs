//! Cuts a giant tour into routes at the best places (Beasley, 1983; Prins, 2004).

use crate::model::Objective;
use crate::problem::{Problem, Route, Vehicle};

/// Stops left out, vehicles where they count, and cost: compared in that order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Cost(u32, u32, f64);

#[derive(Clone, Copy)]
struct Label {
    cost_so_far: Cost,
    /// Where the last piece began, and its vehicle's vehicle type; no vehicle type if it was a stop left out or no piece at all.
    from: usize,
    vehicle_type: Option<usize>,
}

const UNREACHED: Label = Label {
    cost_so_far: Cost(u32::MAX / 2, 0, 0.0),
    from: 0,
    vehicle_type: None,
};
/// Beyond this many labels, a short fleet keeps the fullest routes rather than the best cut.
const MOST_LABELS: usize = 300_000;

/// The best routes that keep the order of `tour`, using at most `idle` vehicles of each vehicle type. With a mixed fleet
/// that runs short, the largest vehicles are taken first.
pub fn split(problem: &Problem, tour: &[usize], idle: &[usize]) -> Vec<Route> {
    let usable = |vehicle: &Vehicle| {
        idle[vehicle.vehicle_type] > 0
            && tour
                .iter()
                .any(|&stop| vehicle.allows(&vehicle.trip([stop])))
    };
    let mut vehicles: Vec<_> = problem.vehicles().filter(usable).collect();
    if let [only] = vehicles[..]
        && only.cost(tour).is_some()
    {
        return vec![Route {
            vehicle_type: only.vehicle_type,
            stops: tour.to_vec(),
        }];
    }
    let mut routes = with_any_number(problem, tour, &vehicles);
    if vehicles.iter().all(|vehicle| {
        routes
            .iter()
            .filter(|route| route.vehicle_type == vehicle.vehicle_type)
            .count()
            <= idle[vehicle.vehicle_type]
    }) {
        return routes;
    }
    vehicles.sort_by(|a, b| b.spec.weight.total_cmp(&a.spec.weight));
    let fleet: Vec<_> = vehicles
        .iter()
        .flat_map(|&vehicle| {
            std::iter::repeat_n(vehicle, idle[vehicle.vehicle_type].min(2 * routes.len()))
        })
        .collect();
    if fleet.len() * tour.len() <= MOST_LABELS {
        return with_fleet(tour, &fleet);
    }
    let mut idle = idle.to_vec();
    routes.sort_by_key(|route| std::cmp::Reverse(route.stops.len()));
    routes.retain(|route| {
        idle[route.vehicle_type]
            .checked_sub(1)
            .map(|left| idle[route.vehicle_type] = left)
            .is_some()
    });
    routes
}

fn with_any_number(problem: &Problem, tour: &[usize], vehicles: &[Vehicle]) -> Vec<Route> {
    let mut labels = vec![UNREACHED; tour.len() + 1];
    labels[0].cost_so_far = Cost(0, 0, 0.0);
    // On a huge tour with long routes, trying every start would take minutes.
    let mut budget = 20_000_000_usize;
    for from in 0..tour.len() {
        let cost_so_far = labels[from].cost_so_far;
        let is_cut = budget > 0 || labels[from + 1].vehicle_type.is_none();
        leave_out(problem, tour, from, &mut labels);
        for vehicle in vehicles.iter().filter(|_| is_cut) {
            budget = budget.saturating_sub(drive(vehicle, tour, from, cost_so_far, &mut labels));
        }
    }
    let (mut routes, mut end) = (Vec::new(), tour.len());
    while end > 0 {
        let Label {
            from, vehicle_type, ..
        } = labels[end];
        routes.extend(vehicle_type.map(|vehicle_type| Route {
            vehicle_type,
            stops: tour[from..end].to_vec(),
        }));
        end = from;
    }
    routes.reverse();
    routes
}

/// A layer of labels for each vehicle in turn.
fn with_fleet(tour: &[usize], fleet: &[Vehicle]) -> Vec<Route> {
    let problem = fleet[0].problem;
    let mut layers = vec![vec![UNREACHED; tour.len() + 1]];
    layers[0][0].cost_so_far = Cost(0, 0, 0.0);
    (0..tour.len()).for_each(|from| leave_out(problem, tour, from, &mut layers[0]));
    for (index, vehicle) in fleet.iter().enumerate() {
        let mut layer: Vec<_> = layers[index]
            .iter()
            .zip(0..)
            .map(|(label, from)| Label {
                cost_so_far: label.cost_so_far,
                from,
                vehicle_type: None,
            })
            .collect();
        for (from, before) in layers[index].iter().enumerate().take(tour.len()) {
            leave_out(problem, tour, from, &mut layer);
            drive(vehicle, tour, from, before.cost_so_far, &mut layer);
        }
        layers.push(layer);
    }
    let (mut routes, mut end, mut layer) = (Vec::new(), tour.len(), fleet.len());
    while end > 0 {
        let Label {
            from, vehicle_type, ..
        } = layers[layer][end];
        routes.extend(vehicle_type.map(|vehicle_type| Route {
            vehicle_type,
            stops: tour[from..end].to_vec(),
        }));
        layer -= usize::from(vehicle_type.is_some() || from == end);
        end = from;
    }
    routes.reverse();
    routes
}

fn leave_out(problem: &Problem, tour: &[usize], at: usize, labels: &mut [Label]) {
    let Cost(unserved, vehicles, cost) = labels[at].cost_so_far;
    let cost_so_far = Cost(
        unserved + problem.nodes[tour[at]].load.stops,
        vehicles,
        cost,
    );
    if cost_so_far < labels[at + 1].cost_so_far {
        labels[at + 1] = Label {
            cost_so_far,
            from: at,
            vehicle_type: None,
        };
    }
}

/// Tries every route that starts at `from`, and returns how many there were.
fn drive(
    vehicle: &Vehicle,
    tour: &[usize],
    from: usize,
    Cost(unserved, vehicles, cost): Cost,
    labels: &mut [Label],
) -> usize {
    let vehicles = vehicles + u32::from(vehicle.problem.goal.objective == Objective::Vehicles);
    let mut trip = vehicle.depot();
    for (end, &stop) in (from + 1..).zip(&tour[from..]) {
        trip = vehicle.push(&trip, stop);
        if !vehicle.allows(&trip) {
            return end - from;
        }
        if let Some(cost_so_far) = vehicle
            .close(&trip)
            .map(|more| Cost(unserved, vehicles, cost + more))
            .filter(|cost_so_far| *cost_so_far < labels[end].cost_so_far)
        {
            labels[end] = Label {
                cost_so_far,
                from,
                vehicle_type: Some(vehicle.vehicle_type),
            };
        }
    }
    tour.len() - from
}
