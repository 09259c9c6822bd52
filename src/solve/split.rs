//! Cuts a giant tour into routes at the best places (Beasley, 1983; Prins, 2004).

use crate::model::Objective;
use crate::problem::{Driver, Problem, Route};

/// Stops left out, vehicles where they count, and cost: compared in that order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Toll(u32, u32, f64);

#[derive(Clone, Copy)]
struct Label {
    toll: Toll,
    /// Where the last piece began, and its vehicle's kind; no kind if it was a stop left out or no piece at all.
    from: usize,
    kind: Option<usize>,
}

const UNREACHED: Label = Label {
    toll: Toll(u32::MAX / 2, 0, 0.0),
    from: 0,
    kind: None,
};
/// Beyond this many labels, a short fleet keeps the fullest routes rather than the best cut.
const MOST_LABELS: usize = 300_000;

/// The best routes that keep the order of `tour`, using at most `idle` vehicles of each kind. With a mixed fleet
/// that runs short, the largest vehicles are taken first.
pub fn split(problem: &Problem, tour: &[usize], idle: &[usize]) -> Vec<Route> {
    let usable = |driver: &Driver| {
        idle[driver.kind] > 0 && tour.iter().any(|&stop| driver.allows(&driver.trip([stop])))
    };
    let mut drivers: Vec<_> = problem.drivers().filter(usable).collect();
    if let [only] = drivers[..]
        && only.cost(tour).is_some()
    {
        return vec![Route {
            kind: only.kind,
            stops: tour.to_vec(),
        }];
    }
    let mut routes = with_any_number(problem, tour, &drivers);
    if drivers.iter().all(|driver| {
        routes
            .iter()
            .filter(|route| route.kind == driver.kind)
            .count()
            <= idle[driver.kind]
    }) {
        return routes;
    }
    drivers.sort_by(|a, b| b.spec.weight.total_cmp(&a.spec.weight));
    let fleet: Vec<_> = drivers
        .iter()
        .flat_map(|&driver| std::iter::repeat_n(driver, idle[driver.kind].min(2 * routes.len())))
        .collect();
    if fleet.len() * tour.len() <= MOST_LABELS {
        return with_fleet(tour, &fleet);
    }
    let mut idle = idle.to_vec();
    routes.sort_by_key(|route| std::cmp::Reverse(route.stops.len()));
    routes.retain(|route| {
        idle[route.kind]
            .checked_sub(1)
            .map(|left| idle[route.kind] = left)
            .is_some()
    });
    routes
}

fn with_any_number(problem: &Problem, tour: &[usize], drivers: &[Driver]) -> Vec<Route> {
    let mut labels = vec![UNREACHED; tour.len() + 1];
    labels[0].toll = Toll(0, 0, 0.0);
    // On a huge tour with long routes, trying every start would take minutes.
    let mut budget = 20_000_000_usize;
    for from in 0..tour.len() {
        let toll = labels[from].toll;
        let is_cut = budget > 0 || labels[from + 1].kind.is_none();
        leave_out(problem, tour, from, &mut labels);
        for driver in drivers.iter().filter(|_| is_cut) {
            budget = budget.saturating_sub(drive(driver, tour, from, toll, &mut labels));
        }
    }
    let (mut routes, mut end) = (Vec::new(), tour.len());
    while end > 0 {
        let Label { from, kind, .. } = labels[end];
        routes.extend(kind.map(|kind| Route {
            kind,
            stops: tour[from..end].to_vec(),
        }));
        end = from;
    }
    routes.reverse();
    routes
}

/// A layer of labels for each vehicle in turn.
fn with_fleet(tour: &[usize], fleet: &[Driver]) -> Vec<Route> {
    let problem = fleet[0].problem;
    let mut layers = vec![vec![UNREACHED; tour.len() + 1]];
    layers[0][0].toll = Toll(0, 0, 0.0);
    (0..tour.len()).for_each(|from| leave_out(problem, tour, from, &mut layers[0]));
    for (index, driver) in fleet.iter().enumerate() {
        let mut layer: Vec<_> = layers[index]
            .iter()
            .zip(0..)
            .map(|(label, from)| Label {
                toll: label.toll,
                from,
                kind: None,
            })
            .collect();
        for (from, before) in layers[index].iter().enumerate().take(tour.len()) {
            leave_out(problem, tour, from, &mut layer);
            drive(driver, tour, from, before.toll, &mut layer);
        }
        layers.push(layer);
    }
    let (mut routes, mut end, mut layer) = (Vec::new(), tour.len(), fleet.len());
    while end > 0 {
        let Label { from, kind, .. } = layers[layer][end];
        routes.extend(kind.map(|kind| Route {
            kind,
            stops: tour[from..end].to_vec(),
        }));
        layer -= usize::from(kind.is_some() || from == end);
        end = from;
    }
    routes.reverse();
    routes
}

fn leave_out(problem: &Problem, tour: &[usize], at: usize, labels: &mut [Label]) {
    let Toll(unserved, vehicles, cost) = labels[at].toll;
    let toll = Toll(
        unserved + problem.nodes[tour[at]].load.stops,
        vehicles,
        cost,
    );
    if toll < labels[at + 1].toll {
        labels[at + 1] = Label {
            toll,
            from: at,
            kind: None,
        };
    }
}

/// Tries every route that starts at `from`, and returns how many there were.
fn drive(
    driver: &Driver,
    tour: &[usize],
    from: usize,
    Toll(unserved, vehicles, cost): Toll,
    labels: &mut [Label],
) -> usize {
    let vehicles = vehicles + u32::from(driver.problem.goal.objective == Objective::Vehicles);
    let mut trip = driver.depot();
    for (end, &stop) in (from + 1..).zip(&tour[from..]) {
        trip = driver.push(&trip, stop);
        if !driver.allows(&trip) {
            return end - from;
        }
        if let Some(toll) = driver
            .close(&trip)
            .map(|more| Toll(unserved, vehicles, cost + more))
            .filter(|toll| *toll < labels[end].toll)
        {
            labels[end] = Label {
                toll,
                from,
                kind: Some(driver.kind),
            };
        }
    }
    tour.len() - from
}
