//! The engine for single tours: chained Lin-Kernighan when time is short, edge assembly crossover when it is not.

mod candidates;
mod census;
mod crossover;
mod graph;
mod individual;
mod lin_kernighan;
mod population;
mod ring;

use super::{Step, cities::Cities, run::Run};
use crate::words::msg;
use candidates::Candidates;
use lin_kernighan::LinKernighan;

/// A smaller population does worse than kicking one tour.
const SMALLEST_POPULATION: usize = 12;

pub fn optimise(cities: &Cities, start: Option<Vec<usize>>, run: &Run) -> Vec<usize> {
    let nearest = cities.nearest(20);
    let candidates = Candidates::new(cities, &nearest);
    let mut search = LinKernighan::new(
        cities,
        &candidates,
        start.unwrap_or_else(|| cities.greedy_tour(0, &nearest)),
    );
    let mut random = run.random(0);
    run.offer_tour(|| search.order());
    search.descend(|| run.going());
    run.offer_tour(|| search.order());

    let size = cities.len() as u64;
    let is_tiny = size <= 12;

    let mut best = search.order();
    let mut attempt = 0;
    if !is_tiny {
        loop {
            let members =
                population::affordable(cities, run).min(if run.may_stop_early { 60 } else { 400 });
            if members < SMALLEST_POPULATION || !run.going() {
                break;
            }
            attempt += 1;
            let evolved = population::evolve(
                cities,
                &candidates,
                &nearest,
                members,
                &best,
                &Run {
                    seed: run.seed.wrapping_add(attempt << 32),
                    ..*run
                },
            );
            let is_shorter = cities.length(&evolved) < cities.length(&best);
            if is_shorter {
                best = evolved;
            }
            if run.iterations.is_some() || (run.may_stop_early && !is_shorter) {
                break;
            }
        }
    }

    let enough = if is_tiny || (attempt > 0 && run.may_stop_early) {
        300 * size.min(50)
    } else {
        u64::MAX
    };
    let mut search = LinKernighan::new(cities, &candidates, best);
    let mut kicks = 0;
    while kicks < enough && run.going_after(kicks) {
        for _ in 0..8 {
            search.kick(&mut random);
        }
        kicks += 8;
        run.offer_tour(|| search.order());
        if kicks % size.next_multiple_of(8) == 0 {
            run.show(|| Step::saying(msg!("step-kicks", kicks = kicks)).tour(&search.order()));
        }
    }
    search.order()
}

/// A good tour within milliseconds, as an upper bound or an estimate.
pub fn quick(cities: &Cities, kicks: usize, run: &Run) -> Vec<usize> {
    let nearest = cities.nearest(20);
    let candidates = Candidates::new(cities, &nearest);
    let mut search = LinKernighan::new(cities, &candidates, cities.greedy_tour(0, &nearest));
    let mut random = run.random(0);
    search.descend(|| run.going());
    for _ in 0..kicks {
        if !run.going() {
            break;
        }
        search.kick(&mut random);
    }
    search.order()
}
