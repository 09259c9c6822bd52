//! Districts of bounded size, bred for compactness. A genome is one centre for each district.

use crate::model::Point;
use crate::problem::Problem;
use crate::solve::{cities::least, run::Run};
use rand::RngExt;
use std::ops::RangeInclusive;

const POPULATION: usize = 24;
const CHILDREN: usize = 1200;

struct Member {
    centres: Vec<Point>,
    groups: Vec<Vec<usize>>,
    scatter: f64,
}

pub fn divide(
    problem: &Problem,
    count: usize,
    sizes: RangeInclusive<usize>,
    run: &Run,
) -> Vec<Vec<usize>> {
    let mut random = run.random(0);
    let mut population: Vec<Member> = Vec::new();
    for born in (0..POPULATION + CHILDREN).take_while(|&born| born == 0 || run.going()) {
        let centres = if born < POPULATION {
            (0..count)
                .map(|_| problem.nodes[random.random_range(problem.stops())].at)
                .collect()
        } else {
            let [mother, father] = [(); 2].map(|()| {
                &population[random
                    .random_range(0..POPULATION)
                    .min(random.random_range(0..POPULATION))]
            });
            // The mother gives her centres on one side of a random line, and the father his on the other.
            let direction = Point::polar(1.0, random.random_range(0.0..std::f64::consts::TAU));
            let along = |member: &Member| {
                let mut centres = member.centres.clone();
                centres.sort_by(|a, b| a.dot(direction).total_cmp(&b.dot(direction)));
                centres
            };
            let cut = random.random_range(0..=count);
            let mut centres = [&along(mother)[..cut], &along(father)[cut..]].concat();
            if random.random_bool(0.3) {
                centres[random.random_range(0..count)] =
                    problem.nodes[random.random_range(problem.stops())].at;
            }
            centres
        };
        let child = raise(problem, &centres, &sizes);
        if born < POPULATION
            || population
                .iter()
                .all(|member| member.scatter != child.scatter)
        {
            population.insert(
                population.partition_point(|member| member.scatter <= child.scatter),
                child,
            );
            population.truncate(POPULATION);
        }
    }
    population.swap_remove(0).groups
}

/// Stops that have most to lose choose first, each the nearest centre with room. Centres then move to the middle.
fn raise(problem: &Problem, centres: &[Point], sizes: &RangeInclusive<usize>) -> Member {
    let gap = |stop: usize, centre: usize| problem.nodes[stop].at.distance(centres[centre]);
    let regret = |stop: usize| {
        let mut nearest = f64::MAX;
        let mut second = f64::MAX;
        for centre in 0..centres.len() {
            second = second.min(nearest.max(gap(stop, centre)));
            nearest = nearest.min(gap(stop, centre));
        }
        second - nearest
    };
    let mut stops: Vec<_> = problem.stops().collect();
    stops.sort_by_cached_key(|&stop| std::cmp::Reverse(regret(stop).to_bits()));
    let mut groups = vec![Vec::new(); centres.len()];
    let mut owed = centres.len() * sizes.start();
    for (placed, &stop) in stops.iter().enumerate() {
        // The last stops must go to districts that are still too small.
        let limit = if stops.len() - placed <= owed {
            *sizes.start()
        } else {
            *sizes.end()
        };
        let centre = least(
            (0..centres.len()).filter(|&centre| groups[centre].len() < limit),
            |&centre| gap(stop, centre),
        )
        .unwrap_or(0);
        owed -= usize::from(groups[centre].len() < *sizes.start());
        groups[centre].push(stop);
    }
    let points = |stops: &[usize]| {
        stops
            .iter()
            .map(|&stop| problem.nodes[stop].at)
            .collect::<Vec<_>>()
    };
    let centres: Vec<_> = groups
        .iter()
        .map(|stops| Point::mean(points(stops)).unwrap_or_default())
        .collect();
    let scatter = groups
        .iter()
        .zip(&centres)
        .flat_map(|(stops, &centre)| {
            points(stops)
                .into_iter()
                .map(move |p| p.distance(centre).powi(2))
        })
        .sum();
    Member {
        centres,
        groups,
        scatter,
    }
}
