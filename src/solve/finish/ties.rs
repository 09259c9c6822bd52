//! Chooses among plans that the aim cannot tell apart.

use crate::problem::{Plan, Problem, Route, RouteReport, Vehicle};
use std::collections::HashMap;

/// A saving of fewer minutes is not worth a change.
const NOTICEABLE: f64 = 1e-3;

type Reorder = fn(&mut [usize]);

/// Takes any other order of a route's stops that is just as long and makes the day shorter.
pub fn shorten_day(problem: &Problem, route: &mut Route, going: impl Fn() -> bool) {
    let vehicle = problem.vehicle(route.vehicle_type);
    let mut report = problem.evaluate_route(route);
    while report.waiting > NOTICEABLE && going() {
        let mut others =
            equally_long_orders(&vehicle, &route.stops, report.distance).take_while(|_| going());
        let better = others.find_map(|stops| {
            let other = Route { stops, ..*route };
            vehicle.cost(&other.stops)?;
            let verdict = problem.evaluate_route(&other);
            is_shorter_day(&verdict, &report).then_some((other, verdict))
        });
        drop(others);
        let Some((other, verdict)) = better else {
            return;
        };
        *route = other;
        report = verdict;
    }
}

/// A shorter distance is not taken either: a method's own result is what a class should see.
fn is_shorter_day(new: &RouteReport, old: &RouteReport) -> bool {
    new.broken.is_empty()
        && new.duration() < old.duration() - NOTICEABLE
        && (new.distance - old.distance).abs() <= 1e-12 * old.distance
}

/// The orders with one run of stops reversed or one stop moved, whose new legs are no longer than the old.
fn equally_long_orders<'a>(
    vehicle: &'a Vehicle,
    stops: &'a [usize],
    distance: f64,
) -> impl Iterator<Item = Vec<usize>> + 'a {
    let before = move |position: usize| stops[..position].last().copied().or(vehicle.spec.start);
    let at = move |position: usize| stops.get(position).copied().or(vehicle.spec.end);
    let leg = move |from, to| vehicle.distance(from, to);
    let spans = (0..stops.len())
        .flat_map(move |first| (first + 1..stops.len()).map(move |last| (first, last)));
    spans.flat_map(move |(first, last)| {
        let outside =
            leg(before(first), at(first)) + leg(at(last), at(last + 1)) + 1e-12 * distance;
        let reversed = leg(before(first), at(last)) + leg(at(first), at(last + 1));
        let first_to_back = leg(before(first), at(first + 1))
            + leg(at(last), at(first))
            + leg(at(first), at(last + 1));
        let last_to_front = leg(before(first), at(last))
            + leg(at(last), at(first))
            + leg(at(last - 1), at(last + 1));
        let changes: [(bool, Reorder); 3] = [
            (reversed <= outside, <[usize]>::reverse),
            (
                first_to_back <= outside + leg(at(first), at(first + 1)),
                |run| run.rotate_left(1),
            ),
            (
                last_to_front <= outside + leg(at(last - 1), at(last)),
                |run| run.rotate_right(1),
            ),
        ];
        changes
            .into_iter()
            .filter(|&(is_no_longer, _)| is_no_longer)
            .filter_map(move |(_, change)| {
                let mut order = stops.to_vec();
                change(&mut order[first..=last]);
                let problem = vehicle.problem;
                let has_empty_trip = problem.trips(&order).any(<[usize]>::is_empty);
                let keeps_sites = site_visits(problem, &order) <= site_visits(problem, stops);
                (!has_empty_trip && keeps_sites).then_some(order)
            })
    })
}

/// How many times a route stops, when stops of one site in a row count once.
fn site_visits(problem: &Problem, stops: &[usize]) -> usize {
    let site = |stop: usize| problem.nodes[stop].site;
    stops
        .chunk_by(|&a, &b| site(a).is_some() && site(a) == site(b))
        .count()
}

/// After sites were let apart, moves each stop back beside the first of its site wherever that keeps the rules.
pub fn rejoin_sites(problem: &Problem, plan: &mut Plan, going: impl Fn() -> bool) {
    let mut first_at_site = HashMap::new();
    let served: Vec<usize> = plan
        .routes
        .iter()
        .flat_map(|route| route.stops.clone())
        .collect();
    for stop in served.into_iter().take_while(|_| going()) {
        let node = &problem.nodes[stop];
        let Some(site) = node.site else {
            continue;
        };
        let first = *first_at_site.entry(site).or_insert(stop);
        if first == stop {
            continue;
        }
        if let Some(changed) = moved_behind(problem, plan, stop, first) {
            *plan = changed;
        }
        first_at_site.insert(site, stop);
    }
    plan.routes.retain(|route| !route.stops.is_empty());
}

fn moved_behind(problem: &Problem, plan: &Plan, stop: usize, leader: usize) -> Option<Plan> {
    let mut changed = plan.clone();
    for route in &mut changed.routes {
        if !route.stops.contains(&stop) && !route.stops.contains(&leader) {
            continue;
        }
        route.stops.retain(|&other| other != stop);
        if let Some(position) = route.stops.iter().position(|&other| other == leader) {
            route.stops.insert(position + 1, stop);
        }
        problem.drop_empty_trips(&mut route.stops);
        problem.vehicle(route.vehicle_type).cost(&route.stops)?;
    }
    Some(changed)
}
