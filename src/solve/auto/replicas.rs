//! For problems small enough to search whole: several searches cool side by side, and the worst drop out.

use super::{
    anneal::{Cooling, Record, iterations_in},
    data::Data,
    search::Search,
};
use crate::problem::{Plan, Problem};
use crate::solve::{Step, run::Run};
use crate::words::msg;

const EPOCHS: usize = 24;
/// The shares of the run between which searches drop out, down to one for each thread.
const CULLING: (f64, f64) = (0.35, 0.85);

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
        chunks.for_each(|chunk| drop(scope.spawn(|| in_turn(chunk))));
        own.map(in_turn);
    });
}

pub fn optimise(problem: &Problem, start: &Plan, run: &Run) -> Plan {
    let (data, stops) = (Data::new(problem), problem.stops().len());
    // Small problems are solved long before any sensible time is up.
    let plenty = 300 * (stops as u64).pow(2) + 1000;
    let is_small = run.iterations.is_none()
        && (run.may_stop_early || stops <= 12)
        && (plenty as f64) < run.seconds_left() * 3e5;
    let run = &Run {
        iterations: if is_small {
            Some(plenty)
        } else {
            run.iterations
        },
        ..*run
    };
    let mut first = Search::new(&data, start, run.random(0));
    first.fill(run.with_grace());
    run.offer(|| first.plan());

    let (mut first, spent) = shrink_fleet(first, &run.part(0.5));
    let run = &Run {
        iterations: run.iterations.map(|limit| limit.saturating_sub(spent)),
        ..run.for_time(1.0)
    };
    let mut best = first.record();
    first.anneal(Cooling::QUENCH, &mut best, first.rank(), &run.part(0.015));

    // One search gains little from more iterations than forty times the square of the stops.
    let each = ((iterations_in(run) / (40.0 * (stops as f64).powi(2))) as usize).clamp(1, 16);
    let cooling = Cooling::for_run(run, problem, 1.0 / (each as f64).sqrt());
    let mut replicas: Vec<(Search, Record)> = (0..each * run.threads)
        .map(|index| (first.fork(run.random(65 + index as u64)), best.clone()))
        .collect();
    for epoch in (0..EPOCHS).take_while(|_| run.going()) {
        let progress = (epoch + 1) as f64 / EPOCHS as f64;
        let cooling = cooling.between(epoch as f64 / EPOCHS as f64, progress);
        share_out(
            &mut replicas,
            &run.turn(epoch, EPOCHS),
            |(search, record), run| {
                *record = search.record();
                search.anneal(cooling, record, best.rank, run)
            },
        );
        replicas.sort_by(|a, b| {
            a.1.rank
                .partial_cmp(&b.1.rank)
                .unwrap_or(std::cmp::Ordering::Equal)
        });
        if replicas[0].1.rank < best.rank {
            best = replicas[0].1.clone();
        }
        if progress > CULLING.0 {
            let to_go = ((CULLING.1 - progress) / (CULLING.1 - CULLING.0)).max(0.0);
            let left = (each as f64).powf(to_go).round() as usize * run.threads;
            replicas.truncate(left);
            if left > 1 && epoch % 2 == 1 {
                let random = replicas[left - 1].0.random.clone();
                replicas[left - 1].0 = replicas[0].0.fork(random);
            }
        }
        run.offer(|| best.plan.clone());
        run.show(|| {
            Step::saying(msg!("step-cooling", stage = epoch + 1, stages = EPOCHS))
                .plan(problem, &best.plan)
        });
    }
    best.plan
}

/// Every thread tries on its own. Returns the best of them, and the iterations that one spent.
fn shrink_fleet<'a>(first: Search<'a>, run: &Run) -> (Search<'a>, u64) {
    let mut searches: Vec<_> = (0..run.threads)
        .map(|index| (first.fork(run.random(1 + index as u64)), 0))
        .collect();
    share_out(&mut searches, run, |(search, done), run| {
        *done = search.shrink_fleet(run)
    });
    searches
        .into_iter()
        .reduce(|a, b| if b.0.rank() < a.0.rank() { b } else { a })
        .unwrap_or((first, 0))
}
