//! Clarke and Wright's (1964) savings, in the parallel form.

use crate::graphs::UnionFind;
use crate::problem::{Driver, Nearest, Plan, Problem, Route, Stretch};
use crate::solve::{Family, Method, Role, Step, cities::least, run::Run};

pub const METHOD: Method = Method {
    name: "savings",
    title: "Savings (Clarke and Wright)",
    summary: "Starts with a trip for each stop, and joins the two whose joining saves most, again and again.",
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
    stretches: Vec<[Stretch; 2]>,
}

impl Chain {
    fn reverse(&mut self) {
        self.stops.reverse();
        self.stretches.iter_mut().for_each(|both| both.reverse());
    }
}

pub fn build(problem: &Problem, nearest: &Nearest, run: &Run) -> Plan {
    let drivers: Vec<_> = problem.drivers().collect();
    let alone = |stop| Chain {
        stops: vec![stop],
        stretches: drivers
            .iter()
            .map(|driver| [driver.stop(stop); 2])
            .collect(),
    };
    let mut chains: Vec<_> = (0..problem.nodes.len()).map(alone).collect();
    chains[..problem.depots]
        .iter_mut()
        .for_each(|chain| chain.stops.clear());
    let mut owner = UnionFind::new(chains.len());
    let reversible = problem.travel.iter().all(|costs| costs.is_symmetric());
    let (mut idle, grace) = (problem.idle(&Plan::default()), run.with_grace());

    for (index, (saving, i, j)) in savings(problem, &drivers, nearest, reversible)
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
        let joined = |(at, driver): (usize, &Driver)| {
            let ([a_ahead, a_back], [b_ahead, b_back]) =
                (&chains[a].stretches[at], &chains[b].stretches[at]);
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
            [driver.join(a_ahead, b_ahead), driver.join(b_back, a_back)]
        };
        let works = |way: usize| {
            drivers
                .iter()
                .enumerate()
                .any(|each| price(each.1, &joined(each)[way]).is_some())
        };
        let Some(way) = (0..1 + usize::from(reversible)).find(|&way| works(way)) else {
            continue;
        };
        let stretches = drivers.iter().enumerate().map(joined).collect();
        for (chain, _) in [(a, turn_a), (b, turn_b)]
            .into_iter()
            .filter(|(_, turned)| *turned)
        {
            chains[chain].reverse();
        }
        let tail = std::mem::take(&mut chains[b].stops);
        chains[a].stops.extend(tail);
        chains[a].stretches = stretches;
        if way == 1 {
            chains[a].reverse();
        }
        owner.join(a, b);
        run.show(|| {
            let routes = chains
                .iter()
                .filter(|chain| !chain.stops.is_empty())
                .map(|chain| Route { kind: drivers[0].kind, stops: chain.stops.clone() });
            let depot = drivers[0].spec.depot;
            let step = Step::saying(
                format!("Going straight from {{}} to {{}} saves {saving:.1}, so their routes are joined."),
                &[i, j],
            );
            step.plan(problem, &Plan { routes: routes.collect() })
                .marking(Role::Removed, [(i, depot), (depot, j)])
                .marking(Role::Added, [(i, j)])
        });
    }

    // The longest routes choose their vehicles first; any left without are left to insertion.
    chains.retain(|chain| !chain.stops.is_empty());
    chains.sort_by_key(|chain| {
        (
            chain.stretches[0][0].kind,
            std::cmp::Reverse(chain.stops.len()),
        )
    });
    let route = |chain: Chain| {
        let offers = drivers
            .iter()
            .zip(&chain.stretches)
            .filter_map(|(driver, [ahead, _])| Some((driver.kind, price(driver, ahead)?)));
        let (kind, _) = least(offers.filter(|offer| idle[offer.0] > 0), |offer| offer.1)?;
        idle[kind] -= 1;
        Some(Route {
            kind,
            stops: chain.stops,
        })
    };
    Plan {
        routes: chains.into_iter().filter_map(route).collect(),
    }
}

fn price(driver: &Driver, stops: &Stretch) -> Option<f64> {
    driver.close(&driver.join(&driver.depot(), stops))
}

/// What each pair saves by one trip instead of two, the largest first.
fn savings(
    problem: &Problem,
    drivers: &[Driver],
    nearest: &Nearest,
    reversible: bool,
) -> Vec<(f32, u32, u32)> {
    let depot_legs = |stop: usize| {
        let legs = drivers.iter().map(|driver| {
            (
                problem.distance(driver.spec.depot, stop),
                problem.distance(stop, driver.spec.depot),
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
