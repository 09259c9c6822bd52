//! The genetic algorithm around edge assembly crossover.

use super::{
    candidates::Candidates, census::Census, crossover::Breeder, graph::Graph,
    individual::Individual, lin_kernighan::LinKernighan,
};
use crate::problem::Nearest;
use crate::solve::{
    Stats, Step,
    cities::{Cities, least},
    run::Run,
};
use crate::words::msg;
use rand::{RngExt, seq::SliceRandom};
use rayon::prelude::*;

/// The size of population that should just converge in the time left.
pub fn affordable(cities: &Cities, run: &Run) -> usize {
    let size = cities.len() as f64 * if cities.symmetric { 1.0 } else { 2.0 };
    let seconds = run.iterations.map_or(
        run.seconds_left() * (run.threads as f64).powf(0.8),
        |kicks| kicks as f64 * 2e-5,
    );
    let seconds_each = 0.009 * (size / 1000.0).powf(1.6) + 3e-4;
    (seconds / seconds_each) as usize
}

/// Evolves `size` tours until they converge, and returns the best. `known` is only for whoever watches.
pub fn evolve(
    cities: &Cities,
    candidates: &Candidates,
    nearest: &Nearest,
    size: usize,
    known: &[usize],
    run: &Run,
) -> Vec<usize> {
    let graph = Graph::new(cities, nearest);
    let run = &run.for_time(1.0);
    let mut random = run.random(0);
    let founder = |index: usize| {
        let mut random = run.random(index as u64 + 1);
        let mut search = LinKernighan::new(
            cities,
            candidates,
            cities.greedy_tour(random.random_range(0..cities.len()), nearest),
        );
        // Crossover needs variety more than it needs good tours.
        search.depth = 1;
        search.descend(|| run.going());
        // Small problems have too few nearest neighbour tours to start from.
        if cities.len() < size * 4 {
            for _ in 0..3 {
                search.kick(&mut random);
            }
        }
        graph.individual(&search.order())
    };
    let wanted = |&index: &usize| index < 2 || run.going();
    let mut members: Vec<_> = match run.threads {
        1 => (0..size).filter(wanted).map(founder).collect(),
        _ => (0..size)
            .into_par_iter()
            .filter(wanted)
            .map(founder)
            .collect(),
    };
    let mut census = Census::new(&members);
    let mut breeders: Vec<_> = (0..run.threads)
        .map(|index| Breeder::new(members[0].links.len(), run.random(1 << 20 | index as u64)))
        .collect();
    let known_length = cities.length(known);
    let mut stale = 0;
    let mut generation = 0;
    let best = |members: &[Individual]| {
        least(members, |member| member.length).map_or_else(Vec::new, |member| graph.order(member))
    };
    while stale < 8 && run.going() {
        members.shuffle(&mut random);
        // Once progress stalls or time runs short, diversity is no longer worth keeping.
        let greedy = stale >= 4 || (run.iterations.is_none() && run.progress(0) > 0.8);
        let mut improved = false;
        let pairs: Vec<_> = (0..members.len()).collect();
        for batch in pairs
            .chunks(if run.threads == 1 { 1 } else { 4 * run.threads })
            .take_while(|_| run.going())
        {
            let breed = |(breeder, share): (&mut Breeder, &[usize])| {
                let child = |&a: &usize| {
                    let partner = &members[(a + 1) % members.len()];
                    let change = breeder.breed(&graph, &census, &members[a], partner, greedy)?;
                    Some((a, change))
                };
                share.iter().filter_map(child).collect::<Vec<_>>()
            };
            let changes = match &mut breeders[..] {
                [only] => breed((only, batch)),
                several => several
                    .par_iter_mut()
                    .zip(batch.par_chunks(4))
                    .flat_map_iter(breed)
                    .collect(),
            };
            for (member, change) in changes {
                for (edge, sign) in change.edges() {
                    census.add(edge, sign);
                }
                members[member].apply(&change);
                improved = true;
            }
        }
        let lengths = || members.iter().map(|member| member.length);
        let shortest = lengths().fold(f64::MAX, f64::min);
        let mean = lengths().sum::<f64>() / members.len() as f64;
        stale = if improved && !greedy {
            0
        } else if improved {
            4
        } else {
            stale + 1
        };
        generation += 1;
        if shortest < known_length {
            run.offer_tour(|| best(&members));
        }
        run.show(|| {
            let step = Step::saying(msg!(
                "step-edge-assembly",
                generation = generation,
                size = size
            ));
            step.tour(&best(&members)).stats(Stats {
                iteration_best: Some(shortest),
                mean: Some(mean),
                ..Stats::default()
            })
        });
    }
    best(&members)
}
