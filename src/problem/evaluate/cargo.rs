//! Follows what is on board from stop to stop.

use super::{Broken, RouteReport, excess};
use crate::problem::{Amount, Load, Pair, Problem, Route, risk};

pub fn record_loads(problem: &Problem, route: &Route, report: &mut RouteReport) {
    let capacity = problem.vehicle_types[route.vehicle_type].weight;
    let mut peak = Load::default();
    let mut overflow_chance: Option<f64> = None;
    let mut visits = report.visits.iter_mut();
    for (index, trip) in problem.trips(&route.stops).enumerate() {
        let nodes = trip.iter().map(|&stop| &problem.nodes[stop]);
        let loaded = nodes
            .clone()
            .fold(Load::default(), |sum, node| sum + node.load);
        if index > 0 {
            report.reloads[index - 1].loaded = loaded.amount();
        }
        let mut on_board = loaded.amount();
        let mut most = on_board;
        let mut collected = Amount::default();
        for (node, visit) in nodes.zip(&mut visits) {
            on_board = on_board - node.load.amount() + node.collected;
            collected = collected + node.collected;
            most = most.max(on_board);
            visit.on_board = on_board.max(Amount::default());
        }
        report.delivered = report.delivered + loaded.amount();
        report.collected = report.collected + collected;
        peak = Load::new(
            peak.amount().max(most),
            peak.variance.max(loaded.variance),
            peak.stops + loaded.stops,
        );
        if excess(
            most.weight + problem.safety * loaded.variance.sqrt(),
            capacity,
        )
        .is_some()
        {
            let chance = risk::overflow_chance(Load::new(most, loaded.variance, 0), capacity);
            overflow_chance = Some(overflow_chance.unwrap_or(0.0).max(chance));
        }
    }
    report.load = peak;
    check_capacity(problem, overflow_chance, report);
}

fn check_capacity(problem: &Problem, overflow_chance: Option<f64>, report: &mut RouteReport) {
    let spec = &problem.vehicle_types[report.vehicle_type];
    let load = report.load;
    let overweight = excess(load.weight, spec.weight).map(Broken::Weight);
    let broken = [
        overweight.or(overflow_chance.map(Broken::Risk)),
        excess(load.volume, spec.volume).map(Broken::Volume),
        excess(load.parcels, spec.parcels).map(Broken::Parcels),
        (load.stops > spec.max_stops).then(|| Broken::Stops(load.stops - spec.max_stops)),
    ];
    report.broken.extend(broken.into_iter().flatten());
}

pub fn check_pairs(problem: &Problem, route: &Route, broken: &mut Vec<Broken>) {
    for trip in problem.trips(&route.stops) {
        for (position, &node) in trip.iter().enumerate() {
            let is_whole = match problem.nodes[node].pair {
                Some(Pair::PickupFor(delivery)) => trip[position..].contains(&delivery),
                Some(Pair::DeliveryFrom(pickup)) => trip[..position].contains(&pickup),
                Some(Pair::Incomplete) => false,
                None => true,
            };
            if !is_whole {
                broken.push(Broken::Pair { node });
            }
        }
    }
}
