//! The genetic algorithm around edge assembly crossover.

use super::{
    candidates::Candidates,
    crossover::{Breeder, Change, Edge, Individual},
    lin_kernighan::LinKernighan,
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

const NEAR: usize = 10;

/// The undirected graph that tours live on. With one-way costs each city is two vertices, the even one entered and
/// the odd one left, joined by an edge that is never cut (Jonker and Volgenant, 1983).
pub struct Graph<'a> {
    cities: &'a Cities<'a>,
    near: Vec<(u32, f32)>,
    pub epsilon: f64,
}

impl<'a> Graph<'a> {
    fn new(cities: &'a Cities, nearest: &Nearest) -> Self {
        let mut graph = Self {
            cities,
            near: Vec::new(),
            epsilon: cities.epsilon,
        };
        let vertices: Vec<u32> = if cities.symmetric {
            (0..cities.len())
                .flat_map(|city| &nearest.of(city)[..NEAR])
                .copied()
                .collect()
        } else {
            let arriving = Nearest::by_cost(cities.len(), NEAR, |a, b| cities.cost(b, a));
            let both = |city| {
                arriving
                    .of(city)
                    .iter()
                    .map(|from| 2 * from + 1)
                    .chain(nearest.of(city)[..NEAR].iter().map(|to| 2 * to))
            };
            (0..cities.len()).flat_map(both).collect()
        };
        graph.near = vertices
            .iter()
            .enumerate()
            .map(|(at, &other)| (other, graph.cost((at / NEAR) as u32, other) as f32))
            .collect();
        graph
    }

    #[inline]
    pub fn cost(&self, a: u32, b: u32) -> f64 {
        let (from, to) = match self.cities.symmetric {
            true => (a, b),
            false if a % 2 == 1 => (a / 2, b / 2),
            false => (b / 2, a / 2),
        };
        self.cities.cost(from as usize, to as usize)
    }

    #[inline]
    pub fn near(&self, vertex: u32) -> &[(u32, f32)] {
        &self.near[vertex as usize * NEAR..][..NEAR]
    }

    #[inline]
    pub fn may_cut(&self, a: u32, b: u32) -> bool {
        self.cities.symmetric || a ^ 1 != b
    }

    pub fn may_link(&self, a: u32, b: u32) -> bool {
        self.cities.symmetric || a % 2 != b % 2
    }

    fn individual(&self, order: &[usize]) -> Individual {
        let cities = order.iter().map(|&city| city as u32);
        let vertices = if self.cities.symmetric {
            cities.collect()
        } else {
            cities.flat_map(|city| [2 * city, 2 * city + 1]).collect()
        };
        Individual::new(vertices, self.cities.length(order))
    }

    fn order(&self, individual: &Individual) -> Vec<usize> {
        let vertices = individual.order.iter().map(|&vertex| vertex as usize);
        if self.cities.symmetric {
            return vertices.collect();
        }
        let mut order: Vec<_> = vertices
            .filter(|vertex| vertex % 2 == 0)
            .map(|vertex| vertex / 2)
            .collect();
        if individual.order[(individual
            .order
            .iter()
            .position(|&vertex| vertex == 0)
            .unwrap_or(0)
            + 1)
            % individual.order.len()]
            != 1
        {
            order.reverse();
        }
        order
    }
}

/// How many members have each edge.
pub struct Census {
    counts: Vec<Vec<(u32, i32)>>,
    /// Each count's share of the entropy.
    entropy: Vec<f64>,
}

impl Census {
    fn new(members: &[Individual]) -> Self {
        let share = |count: usize| count as f64 / members.len() as f64;
        let entropy = (0..=members.len() + 1)
            .map(|count| {
                if count == 0 {
                    0.0
                } else {
                    -share(count) * share(count).ln()
                }
            })
            .collect();
        let mut census = Self {
            counts: vec![Vec::new(); members[0].links.len()],
            entropy,
        };
        for member in members {
            member
                .order
                .iter()
                .zip(member.order.iter().cycle().skip(1))
                .for_each(|(&a, &b)| census.add((a, b), 1));
        }
        census
    }

    fn add(&mut self, (a, b): Edge, change: i32) {
        let counts = &mut self.counts[a.min(b) as usize];
        match counts.iter().position(|&(other, _)| other == a.max(b)) {
            Some(at) if counts[at].1 + change == 0 => drop(counts.swap_remove(at)),
            Some(at) => counts[at].1 += change,
            None => counts.push((a.max(b), change)),
        }
    }

    pub fn entropy_loss(&self, change: &Change) -> f64 {
        let loss = |((a, b), sign): (Edge, i32)| {
            let count = self.counts[a.min(b) as usize]
                .iter()
                .find(|&&(other, _)| other == a.max(b))
                .map_or(0, |entry| entry.1);
            self.entropy[count as usize] - self.entropy[(count + sign).max(0) as usize]
        };
        change.edges().map(loss).sum()
    }
}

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
    let (graph, run, mut random) = (
        Graph::new(cities, nearest),
        &run.for_time(1.0),
        run.random(0),
    );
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
        (0..if cities.len() < size * 4 { 3 } else { 0 }).for_each(|_| search.kick(&mut random));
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
    let (mut stale, mut generation, known_length) = (0, 0, cities.length(known));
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
                    Some((
                        a,
                        breeder.breed(
                            &graph,
                            &census,
                            &members[a],
                            &members[(a + 1) % members.len()],
                            greedy,
                        )?,
                    ))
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
                change
                    .edges()
                    .for_each(|(edge, sign)| census.add(edge, sign));
                members[member].apply(&change);
                improved = true;
            }
        }
        let lengths = || members.iter().map(|member| member.length);
        let (shortest, mean) = (
            lengths().fold(f64::MAX, f64::min),
            lengths().sum::<f64>() / members.len() as f64,
        );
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
