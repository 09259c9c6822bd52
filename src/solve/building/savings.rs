//! Clarke and Wright's (1964) savings, in the parallel form.

use super::chain::Chain;
use crate::graphs::{UnionFind, z_order};
use crate::model::Point;
use crate::problem::{Plan, Problem, Route, Vehicle, Zone};
use crate::solve::{
    Family, Method, Role, Step,
    cities::least,
    run::{Relay, Run},
    working::{Table, edge},
};
use crate::words::{
    Blank::{Length, Node},
    label, msg,
};
use rayon::prelude::*;
use std::collections::BTreeMap;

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
        Ok(build(
            problem,
            Listing {
                width,
                ..Listing::QUICK
            },
            run,
        )
        .into())
    },
};

/// Which savings are looked at, and how they are weighed.
#[derive(Clone, Copy)]
pub struct Listing {
    /// How many neighbours each stop is paired with.
    width: usize,
    /// What the leg between the two counts for, against the legs to the depot (Gaskell, 1967).
    shape: f64,
}

impl Listing {
    /// On routes of a few dozen stops, savings between stops further apart are never the best.
    pub const QUICK: Self = Self {
        width: 30,
        shape: 1.0,
    };
    /// Long routes need to look further, and to keep from circling the depot.
    pub const FOR_LONG_ROUTES: Self = Self {
        width: 100,
        shape: 1.4,
    };
}

/// What it saves to drive straight from one stop to another, not by way of the depot.
#[derive(Clone, Copy)]
struct Saving {
    amount: f32,
    from: u32,
    to: u32,
}

/// What became of a saving.
#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Joined,
    SameRoute,
    NotAnEnd,
    DoesNotFit,
}

/// A quick start for another method, which no one watches. Pairs are left to be inserted later.
pub fn first_plan(problem: &Problem, listing: Listing, run: &Run) -> Plan {
    let hidden = Relay::hiding(run.observer);
    let run = Run {
        observer: &hidden,
        ..*run
    };
    if !problem.has_pairs() {
        return build(problem, listing, &run);
    }
    let singles: Vec<usize> = problem
        .stops()
        .filter(|&stop| problem.nodes[stop].pair.is_none())
        .collect();
    let inner = problem.subset(&singles);
    let plan = build(&inner, listing, &run);
    plan.renamed(|stop| Some(singles[stop - problem.depots]))
}

/// It takes no notice of the clock: a plan that is half joined is of no use.
fn build(problem: &Problem, listing: Listing, run: &Run) -> Plan {
    let mut joiner = Joiner::new(problem, listing);
    let mut list = joiner.savings(problem, run);
    while joiner.join_all(list, run) && listing.width < problem.stops().len() {
        list = joiner.savings_between_ends(run);
    }
    assign_vehicles(problem, joiner.chains)
}

struct Joiner<'a> {
    problem: &'a Problem,
    listing: Listing,
    vehicles: Vec<Vehicle<'a>>,
    reversible: bool,
    chains: Vec<Chain>,
    owner: UnionFind,
}

impl<'a> Joiner<'a> {
    fn new(problem: &'a Problem, listing: Listing) -> Self {
        let nodes = 0..problem.nodes.len();
        Self {
            problem,
            listing,
            vehicles: problem.vehicles().collect(),
            reversible: problem.travel.iter().all(|costs| costs.is_symmetric()),
            owner: UnionFind::new(nodes.len()),
            chains: nodes.map(|node| Chain::of(problem, node)).collect(),
        }
    }

    /// Takes the largest savings first. Returns whether it joined any routes, and was not stopped.
    fn join_all(&mut self, mut list: Vec<Saving>, run: &Run) -> bool {
        list.sort_unstable_by(|a, b| b.amount.total_cmp(&a.amount));
        let grace = run.with_grace();
        let mut verdicts = Vec::with_capacity(list.len());
        for (index, &saving) in list.iter().enumerate() {
            if index % 1024 == 0 && !run.observer.proceed() && !grace() {
                return false;
            }
            let verdict = self.join(saving.from as usize, saving.to as usize);
            verdicts.push(verdict);
            if verdict == Verdict::Joined {
                run.show(|| {
                    join_step(&self.vehicles[0], &self.chains, saving)
                        .table(excerpt(&list, &verdicts))
                });
            }
        }
        verdicts.contains(&Verdict::Joined)
    }

    fn join(&mut self, from: usize, to: usize) -> Verdict {
        let first = self.owner.find(from);
        let second = self.owner.find(to);
        if first == second {
            return Verdict::SameRoute;
        }
        let ends = self.chains[first]
            .ending_at(from, self.reversible)
            .zip(self.chains[second].starting_at(to, self.reversible));
        let Some((head, tail)) = ends else {
            return Verdict::NotAnEnd;
        };
        let Some(joined) = head.join(tail, &self.vehicles, self.reversible) else {
            return Verdict::DoesNotFit;
        };
        self.chains[first] = joined;
        self.chains[second].clear();
        self.owner.join(first, second);
        Verdict::Joined
    }

    /// A route's ends may have no other end of their district among their neighbours.
    fn savings_between_ends(&self, run: &Run) -> Vec<Saving> {
        let problem = self.problem;
        let mut ends: BTreeMap<Zone, Vec<usize>> = BTreeMap::new();
        for chain in &self.chains {
            let last = chain.stops.iter().skip(1).next_back();
            for &end in chain.stops.first().into_iter().chain(last) {
                ends.entry(problem.nodes[end].zone).or_default().push(end);
            }
        }
        let mut list = Vec::new();
        for ends in ends.values() {
            let outer = |node: u32| ends[node as usize - problem.depots] as u32;
            let inner = self.savings(&problem.subset(ends), run);
            list.extend(inner.into_iter().map(|saving| Saving {
                from: outer(saving.from),
                to: outer(saving.to),
                ..saving
            }));
        }
        list
    }

    /// `problem` is the whole, or some of its stops.
    fn savings(&self, problem: &Problem, run: &Run) -> Vec<Saving> {
        let Listing { width, shape } = self.listing;
        let nearest = problem.nearest_while(width, || run.observer.proceed());
        let mut terminals: Vec<_> = self
            .vehicles
            .iter()
            .map(|vehicle| (vehicle.spec.start, vehicle.spec.end))
            .collect();
        terminals.dedup();
        let any_vehicle = problem.vehicle(0);
        let out_and_home = |stop: usize| {
            let legs = terminals.iter().map(|&(start, end)| {
                [
                    any_vehicle.distance(start, Some(stop)),
                    any_vehicle.distance(Some(stop), end),
                ]
            });
            least(legs, |[out, home]| out + home).unwrap_or_default()
        };
        let legs: Vec<[f64; 2]> = (0..problem.nodes.len()).map(out_and_home).collect();
        let is_round_trip = terminals.iter().all(|(start, end)| start == end);
        let starting_at = |from: usize| {
            let neighbours = nearest.of(from);
            let lists_both_ways =
                self.reversible && is_round_trip && neighbours.len() + 1 == problem.nodes.len();
            let is_listed =
                move |to: usize| !problem.is_depot(to) && (!lists_both_ways || to > from);
            let [_, home] = legs[from];
            let legs = &legs;
            (neighbours.iter().filter(move |&&to| is_listed(to as usize))).map(move |&to| {
                let [out, _] = legs[to as usize];
                Saving {
                    amount: (home + out - shape * problem.distance(from, to as usize)) as f32,
                    from: from as u32,
                    to,
                }
            })
        };
        if problem.travel[0].on_demand().is_none() {
            return problem.stops().flat_map(starting_at).collect();
        }
        // Legs among neighbours are worked out from the same data, which then stays in the cache.
        let points: Vec<Point> = problem.stop_nodes().map(|node| node.at).collect();
        let order = z_order(&points);
        let mut list = Vec::new();
        // Asking may block, which the threads that the window shares must not.
        for batch in order.chunks(1024).take_while(|_| run.observer.proceed()) {
            let stops = batch.par_iter().map(|index| problem.depots + index);
            list.par_extend(stops.flat_map_iter(starting_at));
        }
        list
    }
}

/// Routes that few vehicles may drive choose first, then the longest. Any left without are left to insertion.
fn assign_vehicles(problem: &Problem, mut chains: Vec<Chain>) -> Plan {
    chains.retain(|chain| !chain.stops.is_empty());
    chains.sort_by(|a, b| {
        a.vehicles
            .cmp(&b.vehicles)
            .then(b.stops.len().cmp(&a.stops.len()))
    });
    let mut plan = Plan::default();
    let mut idle = problem.idle(&plan);
    for chain in chains {
        let available = problem
            .vehicles()
            .filter(|vehicle| idle[vehicle.vehicle_type] > 0);
        let offers =
            available.filter_map(|vehicle| Some((vehicle.vehicle_type, chain.cost(&vehicle)?)));
        if let Some((vehicle_type, _)) = least(offers, |&(_, cost)| cost) {
            idle[vehicle_type] -= 1;
            let stops = chain.stops;
            plan.routes.push(Route {
                vehicle_type,
                stops,
            });
        }
    }
    plan
}

/// The list around the saving that has just been taken, which is the last with a verdict.
fn excerpt(list: &[Saving], verdicts: &[Verdict]) -> Table {
    let mut table = Table::new([
        label!("column-saving-pair"),
        label!("column-saving"),
        label!("column-verdict"),
    ]);
    let first = verdicts.len().saturating_sub(5);
    for (index, saving) in list.iter().enumerate().skip(first).take(8) {
        let verdict = match verdicts.get(index) {
            Some(Verdict::Joined) => label!("saving-joined"),
            Some(Verdict::SameRoute) => label!("saving-same-route"),
            Some(Verdict::NotAnEnd) => label!("saving-not-an-end"),
            Some(Verdict::DoesNotFit) => label!("saving-does-not-fit"),
            None => label!("saving-to-come"),
        };
        let pair = edge(saving.from as usize, saving.to as usize);
        table.add(
            index + 1 == verdicts.len(),
            [pair, Length(saving.amount.into()).into(), verdict.into()],
        );
    }
    table
}

fn join_step(vehicle: &Vehicle, chains: &[Chain], saving: Saving) -> Step {
    let routes = chains
        .iter()
        .filter(|chain| !chain.stops.is_empty())
        .map(|chain| Route {
            vehicle_type: vehicle.vehicle_type,
            stops: chain.stops.clone(),
        });
    let plan = Plan {
        routes: routes.collect(),
    };
    let from = saving.from as usize;
    let to = saving.to as usize;
    let depot = vehicle.spec.depot;
    let home = vehicle.distance(Some(from), vehicle.spec.end);
    let out = vehicle.distance(vehicle.spec.start, Some(to));
    let straight = vehicle.problem.distance(from, to);
    let sum = msg!(
        "sum-saving",
        from = Node(from),
        to = Node(to),
        home = Length(home),
        out = Length(out),
        straight = Length(straight),
        saving = Length(home + out - straight)
    );
    Step::saying(msg!(
        "step-savings-join",
        from = Node(from),
        to = Node(to),
        saving = Length(saving.amount.into())
    ))
    .sum(sum)
    .plan(vehicle.problem, &plan)
    .marking(Role::Removed, [(from, depot), (depot, to)])
    .marking(Role::Added, [(from, to)])
}
