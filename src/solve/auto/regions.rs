//! For large problems: the routes are dealt into regions that are annealed apart, and dealt afresh each round.

use super::{
    anneal::{Cooling, iterations_in},
    cycles::cycles,
    data::Data,
    part::Part,
    replicas::share_out,
    search::Search,
};
use crate::model::Point;
use crate::problem::{Plan, Problem, Route};
use crate::solve::{
    Random, Step,
    run::{Relay, Run},
    tables::with_street_tables,
};
use crate::words::msg;
use rand::{RngExt, SeedableRng};
use std::{cmp::Reverse, hint::black_box, time::Instant};

/// The stops in a region. The largest's tables still fit in a core's cache.
const LARGEST: usize = 1100;
const SMALLEST: usize = 200;
/// In iterations for each stop. Short rounds let routes meet many others.
const SHORTEST_ROUND: f64 = 30.0;
/// The share of the time that may go into the regions' tables.
const MOST_SETTING_UP: f64 = 0.25;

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
    let routes_in_each = if for_size > 2 { 2 } else { 5 };
    count.min(start.routes.len() / routes_in_each)
}

/// A route, or an unserved stop or pair.
struct Piece {
    centre: Point,
    vehicle_type: Option<usize>,
    stops: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Stage {
    cooling: Cooling,
    is_first: bool,
    shrinks_fleet: bool,
    /// Otherwise a region hands on where its search stands, so that cooling goes on unbroken.
    keeps_best: bool,
}

struct Region {
    pieces: Vec<Piece>,
    /// The idle vehicles of each type that it may use.
    spare: Vec<usize>,
    seed: u64,
    routes: Vec<Route>,
}

pub fn optimise(problem: &Problem, start: Plan, count: usize, run: &Run) -> Plan {
    cycles(problem, run).fold(start, |plan, cycle| cool(problem, plan, count, &cycle))
}

fn cool(problem: &Problem, mut plan: Plan, count: usize, run: &Run) -> Plan {
    let mut random = run.random(0);
    let cooling = Cooling::for_run(run, problem, &plan, run.threads.min(count) as f64);
    let rounds = count_rounds(problem, &plan, count, run);
    let hidden = Relay::hiding(run.observer);
    let mut improve = |plan: &Plan, stage: Stage, run: Run| {
        let mut regions = deal(problem, plan, count, &mut random);
        let run = Run {
            observer: &hidden,
            ..run
        };
        share_out(&mut regions, &run, |region, run| {
            region.improve(problem, stage, run)
        });
        let routes = regions.into_iter().flat_map(|region| region.routes);
        Plan {
            routes: routes.collect(),
        }
    };
    if rounds >= 20 {
        let quench = Stage {
            cooling: Cooling::QUENCH,
            is_first: true,
            shrinks_fleet: false,
            keeps_best: true,
        };
        plan = improve(&plan, quench, run.part(0.02));
        run.offer(|| plan.clone());
    }
    let mut best = plan.clone();
    let mut best_score = problem.score(&best);
    // The first round also finds room for whoever the start leaves out, however late it is.
    for round in (0..rounds).take_while(|&round| round == 0 || run.going()) {
        let stage = Stage {
            cooling: cooling.between(
                round as f64 / rounds as f64,
                (round + 1) as f64 / rounds as f64,
            ),
            is_first: round == 0,
            shrinks_fleet: round * 3 < rounds,
            keeps_best: round + 1 == rounds,
        };
        plan = improve(&plan, stage, run.turn(round, rounds));
        let score = problem.score(&plan);
        if score < best_score {
            best_score = score;
            best = plan.clone();
        }
        run.offer(|| best.clone());
        run.show(|| {
            let caption = msg!(
                "step-regions",
                round = round + 1,
                rounds = rounds,
                count = count
            );
            Step::saying(caption).plan(problem, &best)
        });
    }
    best
}

fn count_rounds(problem: &Problem, plan: &Plan, count: usize, run: &Run) -> usize {
    let threads = run.threads as f64;
    let iterations = iterations_in(run, problem) * threads / problem.stops().len() as f64;
    let mut rounds = iterations / SHORTEST_ROUND;
    // Tables from streets take many times as long as others, and by how much depends on the streets.
    if run.iterations.is_none() && rounds > 2.0 && run.going() {
        let sample = &deal(problem, plan, count, &mut run.random(1))[0];
        let setting_up = count as f64 * sample.seconds_to_set_up(problem) / threads;
        rounds = rounds.min(MOST_SETTING_UP * run.seconds_left() / setting_up);
    }
    (rounds as usize).clamp(2, 60)
}

fn deal(problem: &Problem, plan: &Plan, count: usize, random: &mut Random) -> Vec<Region> {
    let mut groups = Vec::new();
    bisect(pieces(problem, plan), count, random, &mut groups);
    let region = |pieces| Region {
        pieces,
        spare: vec![0; problem.vehicle_types.len()],
        seed: random.random(),
        routes: Vec::new(),
    };
    let mut regions: Vec<Region> = groups.into_iter().map(region).collect();
    // Idle vehicles go first to where stops are waiting for them.
    for (vehicle_type, idle) in problem.idle(plan).into_iter().enumerate() {
        if idle == 0 {
            continue;
        }
        let vehicle = problem.vehicle(vehicle_type);
        let is_waiting =
            |piece: &&Piece| piece.vehicle_type.is_none() && vehicle.cost(&piece.stops).is_some();
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by_cached_key(|&index| {
            let waiting = regions[index].pieces.iter().filter(is_waiting).count();
            (Reverse(waiting), random.random::<u32>())
        });
        for (rank, index) in order.into_iter().enumerate() {
            regions[index].spare[vehicle_type] = idle / count + usize::from(rank < idle % count);
        }
    }
    regions
}

fn pieces(problem: &Problem, plan: &Plan) -> Vec<Piece> {
    let piece = |vehicle_type, stops: Vec<usize>| Piece {
        centre: Point::mean(stops.iter().map(|&stop| problem.nodes[stop].at)).unwrap_or_default(),
        vehicle_type,
        stops,
    };
    let routes = plan
        .routes
        .iter()
        .map(|route| piece(Some(route.vehicle_type), route.stops.clone()));
    let unserved = problem
        .unserved(plan)
        .into_iter()
        .filter(|&stop| !problem.nodes[stop].is_pair_delivery());
    routes
        .chain(unserved.map(|stop| piece(None, problem.request(stop))))
        .collect()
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
    let stops: usize = pieces.iter().map(|piece| piece.stops.len()).sum();
    let mut room = stops * (count / 2) / count;
    let mut cut = 0;
    for piece in &pieces {
        if piece.stops.len() > room {
            break;
        }
        room -= piece.stops.len();
        cut += 1;
    }
    bisect(pieces.split_off(cut), count - count / 2, random, groups);
    bisect(pieces, count / 2, random, groups);
}

impl Region {
    fn improve(&mut self, whole: &Problem, stage: Stage, run: &Run) {
        for piece in &self.pieces {
            if let Some(vehicle_type) = piece.vehicle_type {
                let stops = piece.stops.clone();
                self.routes.push(Route {
                    vehicle_type,
                    stops,
                });
            }
        }
        let must_fill = stage.is_first && self.routes.len() < self.pieces.len();
        let going = || run.going() || (must_fill && run.observer.proceed());
        if self.pieces.is_empty() || !going() {
            return;
        }
        let mut part = Part::new(whole, &self.stops(whole));
        let fleet = &mut part.problem.vehicle_types;
        for (spec, &spare) in fleet.iter_mut().zip(&self.spare) {
            spec.count = spare;
        }
        for route in &self.routes {
            fleet[route.vehicle_type].count += 1;
        }
        let routes = std::mem::take(&mut self.routes);
        let start = part.lower(&Plan { routes });

        let problem = with_street_tables(&part.problem);
        let data = Data::new(&problem);
        let mut search = Search::new(&data, &start, Random::seed_from_u64(self.seed));
        search.fill(going);
        search.shrink_fleet(&run.part(if stage.shrinks_fleet { 0.6 } else { 0.0 }));
        let mut best = search.record();
        search.anneal(stage.cooling, &mut best, search.score(), &run.for_time(1.0));
        let plan = if stage.keeps_best || search.unserved() > best.score.unserved {
            best.plan
        } else {
            search.plan()
        };
        self.routes = part.lift(&plan).routes;
    }

    fn seconds_to_set_up(&self, whole: &Problem) -> f64 {
        let began = Instant::now();
        let part = Part::new(whole, &self.stops(whole));
        if !part.problem.stops().is_empty() {
            black_box(Data::new(&with_street_tables(&part.problem)));
        }
        began.elapsed().as_secs_f64()
    }

    fn stops(&self, whole: &Problem) -> Vec<usize> {
        let nodes = self.pieces.iter().flat_map(|piece| &piece.stops).copied();
        nodes.filter(|&node| !whole.is_depot(node)).collect()
    }
}
