//! Lets a method for single tours solve any problem: one tour for each district, split among the vehicles.

use super::{
    Outcome, Proof,
    cities::Cities,
    method::Refusal,
    run::{Relay, Run},
    split::split,
};
use crate::problem::{Plan, Problem, Route, VehicleSet, Zone};
use std::collections::BTreeMap;

/// An order of all the cities, and what is proven about it.
pub struct Found {
    pub order: Vec<usize>,
    pub proof: Option<Proof>,
}

impl From<Vec<usize>> for Found {
    fn from(order: Vec<usize>) -> Self {
        Self { order, proof: None }
    }
}

impl Run<'_> {
    /// For methods that run under [`tour_each`] or [`within`].
    pub fn offer_tour(&self, order: impl FnOnce() -> Vec<usize>) {
        self.offer(|| Plan {
            routes: vec![Route {
                vehicle_type: 0,
                stops: order(),
            }],
        });
    }
}

/// The stops of each district, and of each set of vehicles that alone may serve some. Those that are free come last.
pub fn groups(problem: &Problem) -> Vec<Vec<usize>> {
    let mut groups: BTreeMap<(&VehicleSet, Zone), Vec<usize>> = BTreeMap::new();
    for stop in problem.stops() {
        let node = &problem.nodes[stop];
        groups
            .entry((&node.vehicles, node.zone))
            .or_default()
            .push(stop);
    }
    groups.into_values().collect()
}

/// Runs `method` on `cities`, while the observer sees the problem's own nodes and `plan_of` each tour offered.
pub fn within<T>(
    cities: &Cities,
    run: &Run,
    plan_of: impl Fn(Vec<usize>) -> Plan + Sync,
    method: impl FnOnce(&Run) -> T,
) -> T {
    let lift = |offered: &Plan| plan_of(cities.stops(&offered.routes[0].stops));
    let relay = Relay {
        outer: run.observer,
        lift: Some((&cities.nodes, &lift)),
    };
    method(&Run {
        observer: &relay,
        start: None,
        ..*run
    })
}

pub fn tour_each<T: Into<Found>>(
    problem: &Problem,
    run: &Run,
    method: impl Fn(&Cities, &Run) -> T,
) -> Result<Outcome, Refusal> {
    let groups = groups(problem);
    run.check_size(groups.iter().map(Vec::len).max().unwrap_or(0))?;
    let mut plan = Plan::default();
    let mut stops_left = problem.stops().len();
    let mut proof = Some(Proof {
        bound: 0.0,
        optimal: true,
    });
    for group in &groups {
        let idle = problem.idle(&plan);
        let able = problem
            .vehicles()
            .filter(|vehicle| vehicle.cost(&group[..1]).is_some());
        let vehicle_type = able
            .max_by_key(|vehicle| {
                (
                    idle[vehicle.vehicle_type] > 0,
                    std::cmp::Reverse(vehicle.vehicle_type),
                )
            })
            .map_or(0, |vehicle| vehicle.vehicle_type);
        let mut cities = Cities::new(problem, vehicle_type, group);
        cities.fleet.clone_from(&idle);
        let with = |stops: Vec<usize>| Plan {
            routes: [plan.routes.clone(), split(problem, &stops, &idle)].concat(),
        };
        let found = match cities.len() {
            2 => Found {
                order: vec![0, 1],
                proof: Some(Proof {
                    bound: cities.length(&[0, 1]),
                    optimal: true,
                }),
            },
            _ => within(
                &cities,
                &run.for_time(group.len() as f64 / stops_left as f64),
                with,
                |run| method(&cities, run).into(),
            ),
        };
        let routes = split(problem, &cities.stops(&found.order), &idle);
        // A tour that had to be cut up proves nothing about the routes.
        let is_whole = matches!(&routes[..], [only] if only.vehicle_type == vehicle_type && only.stops.len() == group.len());
        proof = match (proof, found.proof) {
            (Some(so_far), Some(own)) if is_whole => Some(Proof {
                bound: so_far.bound + own.bound,
                optimal: so_far.optimal && own.optimal,
            }),
            _ => None,
        };
        plan.routes.extend(routes);
        stops_left -= group.len();
        run.offer(|| plan.clone());
    }
    Ok(Outcome {
        plan,
        proof,
        ..Outcome::default()
    })
}
