//! For large problems: the routes are dealt into regions that are annealed apart, and dealt afresh each round.

use super::{
    anneal::{Cooling, iterations_in},
    data::Data,
    replicas::share_out,
    search::Search,
};
use crate::graphs::z_order;
use crate::model::Point;
use crate::problem::{Plan, Problem, Route};
use crate::solve::{
    Random, Step,
    run::{Relay, Run},
};
use crate::words::msg;
use rand::{RngExt, SeedableRng};

/// The stops in a region. The largest's tables still fit in a core's cache.
const LARGEST: usize = 1100;
const SMALLEST: usize = 200;

/// How many regions to make. One means that the problem is best searched whole.
pub fn count(problem: &Problem, start: &Plan, run: &Run) -> usize {
    let stops = problem.stops().len();
    let for_size = stops.div_ceil(LARGEST);
    let for_threads = run.threads.min(stops / SMALLEST);
    let count = if for_size > 1 {
        for_size.next_multiple_of(for_threads.max(1))
    } else {
        for_threads
    };
    // Savings that left many stops out give no idea yet of the routes.
    let routes = start.routes.len();
    count.min(routes / if for_size > 2 { 2 } else { 5 })
}

/// A route, or an unserved stop.
struct Piece {
    centre: Point,
    vehicle_type: Option<usize>,
    stops: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Stage {
    cooling: Cooling,
    shrinks_fleet: bool,
    /// Otherwise a region hands on where its search stands, so that cooling goes on unbroken.
    keeps_best: bool,
}

struct Region {
    pieces: Vec<Piece>,
    spare: Vec<usize>,
    seed: u64,
    routes: Vec<Route>,
}

pub fn optimise(problem: &Problem, mut plan: Plan, count: usize, run: &Run) -> Plan {
    let (mut random, stops) = (run.random(0), problem.stops().len());
    let cooling = Cooling::for_run(run, problem, run.threads.min(count) as f64);
    // Setting a region up takes about as long as ten iterations for each of its stops.
    let rounds =
        ((iterations_in(run) * run.threads as f64 / stops as f64 / 100.0) as usize).clamp(2, 60);
    let hidden = Relay::hiding(run.observer);
    let mut improve = |plan: &Plan, stage: Stage, run: Run| {
        let mut regions = deal(problem, plan, count, &mut random);
        share_out(
            &mut regions,
            &Run {
                observer: &hidden,
                ..run
            },
            |region, run| region.improve(problem, stage, run),
        );
        Plan {
            routes: regions
                .into_iter()
                .flat_map(|region| region.routes)
                .collect(),
        }
    };
    if rounds >= 20 {
        let quench = Stage {
            cooling: Cooling::QUENCH,
            shrinks_fleet: false,
            keeps_best: true,
        };
        plan = improve(&plan, quench, run.part(0.02));
        run.offer(|| plan.clone());
    }
    let mut best = (problem.score(&plan), plan.clone());
    for round in (0..rounds).take_while(|_| run.going()) {
        let stage = Stage {
            cooling: cooling.between(
                round as f64 / rounds as f64,
                (round + 1) as f64 / rounds as f64,
            ),
            shrinks_fleet: round * 3 < rounds,
            keeps_best: round + 1 == rounds,
        };
        plan = improve(&plan, stage, run.turn(round, rounds));
        let score = problem.score(&plan);
        if score < best.0 {
            best = (score, plan.clone());
        }
        run.offer(|| best.1.clone());
        run.show(|| {
            Step::saying(msg!(
                "step-regions",
                round = round + 1,
                rounds = rounds,
                count = count
            ))
            .plan(problem, &best.1)
        });
    }
    best.1
}

fn deal(problem: &Problem, plan: &Plan, count: usize, random: &mut Random) -> Vec<Region> {
    let piece = |vehicle_type, stops: Vec<usize>| Piece {
        centre: Point::mean(stops.iter().map(|&stop| problem.nodes[stop].at)).unwrap_or_default(),
        vehicle_type,
        stops,
    };
    let routes = plan
        .routes
        .iter()
        .map(|route| piece(Some(route.vehicle_type), route.stops.clone()));
    let pieces = routes
        .chain(
            problem
                .unserved(plan)
                .into_iter()
                .map(|stop| piece(None, vec![stop])),
        )
        .collect();
    let mut groups = Vec::new();
    bisect(pieces, count, random, &mut groups);
    let region = |pieces| Region {
        pieces,
        spare: vec![0; problem.vehicle_types.len()],
        seed: random.random(),
        routes: Vec::new(),
    };
    let mut regions: Vec<_> = groups.into_iter().map(region).collect();
    // Idle vehicles go first to where stops are waiting for them.
    for (vehicle_type, idle) in problem.idle(plan).into_iter().enumerate() {
        let vehicle = problem.vehicle(vehicle_type);
        let waiting = |region: &Region| {
            region
                .pieces
                .iter()
                .filter(|piece| {
                    piece.vehicle_type.is_none() && vehicle.cost(&piece.stops).is_some()
                })
                .count()
        };
        let mut order: Vec<_> = (0..count)
            .map(|index| {
                (
                    std::cmp::Reverse(waiting(&regions[index])),
                    random.random::<u32>(),
                    index,
                )
            })
            .collect();
        order.sort_unstable();
        order.iter().enumerate().for_each(|(rank, &(.., index))| {
            regions[index].spare[vehicle_type] = idle / count + usize::from(rank < idle % count)
        });
    }
    regions
}

/// Cuts across a random direction, again and again, into groups with about as many stops each.
fn bisect(mut pieces: Vec<Piece>, count: usize, random: &mut Random, groups: &mut Vec<Vec<Piece>>) {
    if count == 1 {
        return groups.push(pieces);
    }
    let direction = Point::polar(1.0, random.random_range(0.0..std::f64::consts::TAU));
    let spread = |direction: Point| {
        let along = pieces.iter().map(|piece| piece.centre.dot(direction));
        along.clone().fold(f64::MIN, f64::max) - along.fold(f64::MAX, f64::min)
    };
    let across = Point::new(-direction.y, direction.x);
    let direction = if spread(across) > 1.5 * spread(direction) {
        across
    } else {
        direction
    };
    pieces.sort_by(|a, b| a.centre.dot(direction).total_cmp(&b.centre.dot(direction)));
    let mut left =
        pieces.iter().map(|piece| piece.stops.len()).sum::<usize>() * (count / 2) / count;
    let cut = pieces
        .iter()
        .take_while(|piece| {
            left.checked_sub(piece.stops.len())
                .map(|rest| left = rest)
                .is_some()
        })
        .count();
    bisect(pieces.split_off(cut), count - count / 2, random, groups);
    bisect(pieces, count / 2, random, groups);
}

impl Region {
    fn improve(&mut self, whole: &Problem, stage: Stage, run: &Run) {
        self.routes = self
            .pieces
            .iter()
            .filter_map(|piece| {
                Some(Route {
                    vehicle_type: piece.vehicle_type?,
                    stops: piece.stops.clone(),
                })
            })
            .collect();
        let stops: Vec<_> = self
            .pieces
            .iter()
            .flat_map(|piece| piece.stops.iter().copied())
            .collect();
        if stops.is_empty() || !run.going() {
            return;
        }
        // Stops that are near on the map become near in memory.
        let stops: Vec<_> = z_order(
            &stops
                .iter()
                .map(|&stop| whole.nodes[stop].at)
                .collect::<Vec<_>>(),
        )
        .into_iter()
        .map(|at| stops[at])
        .collect();
        let mut problem = whole.subset(&stops);
        problem
            .vehicle_types
            .iter_mut()
            .zip(&self.spare)
            .for_each(|(vehicle_type, &spare)| vehicle_type.count = spare);
        self.routes
            .iter()
            .for_each(|route| problem.vehicle_types[route.vehicle_type].count += 1);
        let inner: std::collections::HashMap<_, _> =
            stops.iter().copied().zip(whole.depots..).collect();
        let start = Plan {
            routes: std::mem::take(&mut self.routes),
        }
        .renamed(|stop| inner.get(&stop).copied());

        let data = Data::new(&problem);
        let mut search = Search::new(&data, &start, Random::seed_from_u64(self.seed));
        search.fill(|| run.going());
        search.shrink_fleet(&run.part(if stage.shrinks_fleet { 0.6 } else { 0.0 }));
        let mut best = search.record();
        search.anneal(stage.cooling, &mut best, search.rank(), &run.for_time(1.0));
        let plan = if stage.keeps_best || search.unserved() > best.rank.0 {
            best.plan
        } else {
            search.plan()
        };
        self.routes = plan.renamed(|node| Some(stops[node - whole.depots])).routes;
    }
}
