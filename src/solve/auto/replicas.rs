//! For problems small enough to search whole: several searches cool side by side, and the worst drop out.

use super::{
    anneal::{Cooling, Record, iterations_in},
    cycles::cycles,
    data::Data,
    part::Part,
    search::Search,
    uses::Uses,
};
use crate::problem::{Plan, Problem};
use crate::solve::{
    Step,
    run::{Relay, Run},
};
use crate::words::msg;
use std::cmp::Ordering;

const EPOCHS: usize = 24;
/// The shares of the run between which searches drop out, down to one for each thread.
const CULLING_STARTS: f64 = 0.35;
const CULLING_ENDS: f64 = 0.85;
/// Tables for this many nodes are quick to read in any order, and quicker than working distances out.
const FITS_IN_CACHE: usize = 400;
const MOST_ON_A_THREAD: usize = 16;

struct Replica<'a> {
    search: Search<'a>,
    /// The best of this epoch.
    record: Record,
}

/// Runs `work` on each item, on the run's threads. Each gets an equal share of its thread's time.
pub fn share_out<T: Send>(items: &mut [T], run: &Run, work: impl Fn(&mut T, &Run) + Sync) {
    let in_turn = |items: &mut [T]| {
        let count = items.len();
        for (index, item) in items.iter_mut().enumerate() {
            work(item, &run.turn(index, count));
        }
    };
    let mut chunks = items.chunks_mut(items.len().div_ceil(run.threads).max(1));
    std::thread::scope(|scope| {
        let own = chunks.next();
        for chunk in chunks {
            scope.spawn(|| in_turn(chunk));
        }
        if let Some(chunk) = own {
            in_turn(chunk);
        }
    });
}

pub fn optimise(problem: &Problem, start: &Plan, run: &Run) -> Plan {
    if problem.nodes.len() <= FITS_IN_CACHE {
        return search_whole(problem, start, run);
    }
    let part = Part::new(problem, &Vec::from_iter(problem.stops()));
    let relay = Relay {
        outer: run.observer,
        lift: Some((&part.outer, &|plan| part.lift(plan))),
    };
    let run = Run {
        observer: &relay,
        start: None,
        ..*run
    };
    part.lift(&search_whole(&part.problem, &part.lower(start), &run))
}

fn search_whole(problem: &Problem, start: &Plan, run: &Run) -> Plan {
    let run = &no_longer_than_needed(problem, run);
    let uses = Uses::of(problem);
    let is_table_quicker = uses.summaries || (uses.time && problem.nodes.len() <= FITS_IN_CACHE);
    let tabulated = is_table_quicker.then(|| problem.tabulated());
    let data = Data::new(tabulated.as_ref().unwrap_or(problem));
    let mut first = Search::new(&data, start, run.random(0));
    let grace = run.with_grace();
    first.fill(|| run.observer.proceed() || grace());
    run.offer(|| first.plan());

    let (mut first, spent) = shrink_fleet(first, &run.part(0.5));
    let run = &Run {
        iterations: run.iterations.map(|limit| limit.saturating_sub(spent)),
        ..run.for_time(1.0)
    };
    let mut best = first.record();
    first.anneal(Cooling::QUENCH, &mut best, first.score(), &run.part(0.015));
    for cycle in cycles(problem, run) {
        let mut search = Search::new(&data, &best.plan, cycle.random(0));
        search.settle_fleet();
        best = cool_side_by_side(&search, best, &cycle);
    }
    best.plan
}

/// Small problems are solved long before any sensible time is up.
fn no_longer_than_needed<'a>(problem: &Problem, run: &Run<'a>) -> Run<'a> {
    let stops = problem.stops().len();
    let plenty = 300 * (stops as u64).pow(2) + 1000;
    let may_stop = run.iterations.is_none() && (run.may_stop_early || stops <= 12);
    if may_stop && (plenty as f64) < 0.6 * iterations_in(run, problem) {
        return Run {
            iterations: Some(plenty),
            ..*run
        };
    }
    *run
}

/// Every thread tries on its own. Returns the best of them, and the iterations that one spent.
fn shrink_fleet<'a>(first: Search<'a>, run: &Run) -> (Search<'a>, u64) {
    let fork = |index: usize| (first.fork(run.random(1 + index as u64)), 0);
    let mut searches: Vec<_> = (0..run.threads).map(fork).collect();
    share_out(&mut searches, run, |(search, spent), run| {
        *spent = search.shrink_fleet(run)
    });
    let best = searches
        .into_iter()
        .reduce(|a, b| if b.0.score() < a.0.score() { b } else { a });
    best.unwrap_or((first, 0))
}

fn cool_side_by_side(first: &Search, mut best: Record, run: &Run) -> Record {
    let problem = first.data.problem;
    // One search gains little from more iterations than forty times the square of the stops.
    let enough = 40.0 * (problem.stops().len() as f64).powi(2);
    let each = ((iterations_in(run, problem) / enough) as usize).clamp(1, MOST_ON_A_THREAD);
    let cooling = Cooling::for_run(run, problem, &best.plan, 1.0 / (each as f64).sqrt());
    let fork = |index: usize| Replica {
        search: first.fork(run.random(65 + index as u64)),
        record: best.clone(),
    };
    let mut replicas: Vec<Replica> = (0..each * run.threads).map(fork).collect();
    for epoch in (0..EPOCHS).take_while(|_| run.going()) {
        let progress = (epoch + 1) as f64 / EPOCHS as f64;
        let cooling = cooling.between(epoch as f64 / EPOCHS as f64, progress);
        share_out(&mut replicas, &run.turn(epoch, EPOCHS), |replica, run| {
            replica.record = replica.search.record();
            replica
                .search
                .anneal(cooling, &mut replica.record, best.score, run);
        });
        replicas.sort_by(|a, b| {
            a.record
                .score
                .partial_cmp(&b.record.score)
                .unwrap_or(Ordering::Equal)
        });
        if replicas[0].record.score < best.score {
            best = replicas[0].record.clone();
        }
        if progress > CULLING_STARTS {
            let to_go = ((CULLING_ENDS - progress) / (CULLING_ENDS - CULLING_STARTS)).max(0.0);
            let left = (each as f64).powf(to_go).round() as usize * run.threads;
            replicas.truncate(left);
            if left > 1 && epoch % 2 == 1 {
                let random = replicas[left - 1].search.random.clone();
                replicas[left - 1].search = replicas[0].search.fork(random);
            }
        }
        run.offer(|| best.plan.clone());
        run.show(|| {
            Step::saying(msg!("step-cooling", stage = epoch + 1, stages = EPOCHS))
                .plan(problem, &best.plan)
        });
    }
    best
}
