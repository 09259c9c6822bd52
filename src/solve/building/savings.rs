//! Clarke and Wright's (1964) savings, in the parallel form.

use crate::graphs::UnionFind;
use crate::problem::{Nearest, Plan, Problem, Route, Segment, Vehicle};
use crate::solve::{Family, Method, Role, Step, cities::least, run::Run};
use crate::words::{
    Blank::{Length, Node},
    label, msg,
};

pub const METHOD: Method = Method {
    name: "savings",
    title: label!("method-savings"),
    summary: label!("method-savings-summary"),
    family: Family::Building,
    params: &[],
    most_stops: Method::ANY_SIZE,
    run: |problem, run| {
        // Every pair on problems of the papers' size; beyond that, distant pairs are never the best saving.
        let width = if problem.nodes.len() <= 1100 {
            usize::MAX
        } else {
            40
        };
        Ok(build(problem, &problem.nearest(width), run).into())
    },
};

/// A route in the making, with its summary in both directions for each kind of travel.
struct Chain {
    stops: Vec<usize>,
    segments: Vec<[Segment; 2]>,
}

impl Chain {
    fn reverse(&mut self) {
        self.stops.reverse();
        self.segments.iter_mut().for_each(|both| both.reverse());
    }
}

pub fn build(problem: &Problem, nearest: &Nearest, run: &Run) -> Plan {
    let vehicles: Vec<_> = problem.vehicles().collect();
    let alone = |stop| Chain {
        stops: vec![stop],
        segments: vehicles
            .iter()
            .map(|vehicle| [vehicle.stop(stop); 2])
            .collect(),
    };
    let mut chains: Vec<_> = (0..problem.nodes.len()).map(alone).collect();
    chains[..problem.depots]
        .iter_mut()
        .for_each(|chain| chain.stops.clear());
    let mut owner = UnionFind::new(chains.len());
    let reversible = problem.travel.iter().all(|costs| costs.is_symmetric());
    let (mut idle, grace) = (problem.idle(&Plan::default()), run.with_grace());

    for (index, (saving, i, j)) in savings(problem, &vehicles, nearest, reversible)
        .into_iter()
        .enumerate()
    {
        if index % 1024 == 0 && !run.going() && !grace() {
            break;
        }
        let (i, j) = (i as usize, j as usize);
        let (a, b) = (owner.find(i), owner.find(j));
        // Whether a chain must be turned round for `stop` to be its last, or its first.
        let turn = |chain: usize, stop: usize, last: bool| {
            let stops = &chains[chain].stops;
            let (near, far) = if last {
                (stops.last(), stops.first())
            } else {
                (stops.first(), stops.last())
            };
            if near == Some(&stop) {
                Some(false)
            } else {
                (reversible && far == Some(&stop)).then_some(true)
            }
        };
        let Some((turn_a, turn_b)) = turn(a, i, true).zip(turn(b, j, false)).filter(|_| a != b)
        else {
            continue;
        };
        let joined = |(at, vehicle): (usize, &Vehicle)| {
            let ([a_ahead, a_back], [b_ahead, b_back]) =
                (&chains[a].segments[at], &chains[b].segments[at]);
            let (a_ahead, a_back) = if turn_a {
                (a_back, a_ahead)
            } else {
                (a_ahead, a_back)
            };
            let (b_ahead, b_back) = if turn_b {
                (b_back, b_ahead)
            } else {
                (b_ahead, b_back)
            };
            [vehicle.join(a_ahead, b_ahead), vehicle.join(b_back, a_back)]
        };
        let works = |way: usize| {
            vehicles
                .iter()
                .enumerate()
                .any(|each| price(each.1, &joined(each)[way]).is_some())
        };
        let Some(way) = (0..1 + usize::from(reversible)).find(|&way| works(way)) else {
            continue;
        };
        let segments = vehicles.iter().enumerate().map(joined).collect();
        for (chain, _) in [(a, turn_a), (b, turn_b)]
            .into_iter()
            .filter(|(_, turned)| *turned)
        {
            chains[chain].reverse();
        }
        let tail = std::mem::take(&mut chains[b].stops);
        chains[a].stops.extend(tail);
        chains[a].segments = segments;
        if way == 1 {
            chains[a].reverse();
        }
        owner.join(a, b);
        run.show(|| {
            let routes = chains
                .iter()
                .filter(|chain| !chain.stops.is_empty())
                .map(|chain| Route {
                    vehicle_type: vehicles[0].vehicle_type,
                    stops: chain.stops.clone(),
                });
            let depot = vehicles[0].spec.depot;
            let step = Step::saying(msg!(
                "step-savings-join",
                from = Node(i),
                to = Node(j),
                saving = Length(saving.into())
            ));
            step.plan(
                problem,
                &Plan {
                    routes: routes.collect(),
                },
            )
            .marking(Role::Removed, [(i, depot), (depot, j)])
            .marking(Role::Added, [(i, j)])
        });
    }

    // The longest routes choose their vehicles first; any left without are left to insertion.
    chains.retain(|chain| !chain.stops.is_empty());
    chains.sort_by_key(|chain| {
        (
            chain.segments[0][0].vehicle_type,
            std::cmp::Reverse(chain.stops.len()),
        )
    });
    let route = |chain: Chain| {
        let offers = vehicles
            .iter()
            .zip(&chain.segments)
            .filter_map(|(vehicle, [ahead, _])| {
                Some((vehicle.vehicle_type, price(vehicle, ahead)?))
            });
        let (vehicle_type, _) = least(offers.filter(|offer| idle[offer.0] > 0), |offer| offer.1)?;
        idle[vehicle_type] -= 1;
        Some(Route {
            vehicle_type,
            stops: chain.stops,
        })
    };
    Plan {
        routes: chains.into_iter().filter_map(route).collect(),
    }
}

fn price(vehicle: &Vehicle, stops: &Segment) -> Option<f64> {
    vehicle.close(&vehicle.join(&vehicle.depot(), stops))
}

/// What each pair saves by one trip instead of two, the largest first.
fn savings(
    problem: &Problem,
    vehicles: &[Vehicle],
    nearest: &Nearest,
    reversible: bool,
) -> Vec<(f32, u32, u32)> {
    let depot_legs = |stop: usize| {
        let legs = vehicles.iter().map(|vehicle| {
            (
                problem.distance(vehicle.spec.depot, stop),
                problem.distance(stop, vehicle.spec.depot),
            )
        });
        least(legs, |(out, home)| out + home).unwrap_or_default()
    };
    let legs: Vec<_> = (0..problem.nodes.len()).map(depot_legs).collect();
    let mut list = Vec::new();
    for i in problem.stops() {
        let all_pairs = nearest.of(i).len() + 1 == problem.nodes.len();
        let others = nearest
            .of(i)
            .iter()
            .map(|&j| j as usize)
            .filter(|&j| j >= problem.depots && !(reversible && all_pairs && j < i));
        list.extend(others.map(|j| {
            (
                (legs[i].1 + legs[j].0 - problem.distance(i, j)) as f32,
                i as u32,
                j as u32,
            )
        }));
    }
    list.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
    list
}
