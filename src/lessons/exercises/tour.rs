//! Judging a tour drawn by hand.

use crate::model::Point;
use crate::problem::{Plan, Problem, Route};
use crate::solve::{Choice, Observer, Settings, edges, solve};
use crate::words::Label;

const RIVALS: [&str; 9] = [
    "nn",
    "savings",
    "nearest-insertion",
    "farthest-insertion",
    "convex-hull",
    "christofides",
    "2opt",
    "3opt",
    "as",
];
const ANT_ITERATIONS: u64 = 50;

#[derive(Clone, Copy, Debug)]
pub struct Rival {
    pub title: Label,
    pub distance: f64,
}

/// What the methods make of the same points, shortest first.
pub fn rivals(problem: &Problem, seed: u64, observer: &dyn Observer) -> Vec<Rival> {
    let rival = |name: &str| {
        let choice = Choice::of(name, &[]);
        let settings = Settings {
            seed,
            threads: 1,
            iterations: Some(ANT_ITERATIONS),
            ..choice.settings()
        };
        let plan = solve(problem, &settings, observer).ok()?.plan;
        Some(Rival {
            title: choice.method.title,
            distance: problem.evaluate(&plan).distance,
        })
    };
    let mut rivals: Vec<_> = RIVALS.into_iter().filter_map(rival).collect();
    rivals.sort_by(|a, b| a.distance.total_cmp(&b.distance));
    rivals
}

/// From 1. A tie goes to the student.
pub fn rank(rivals: &[Rival], distance: f64) -> usize {
    1 + rivals.partition_point(|rival| rival.distance < distance * (1.0 - 1e-9))
}

/// `tour` starts at the depot.
pub fn plan(tour: &[usize]) -> Plan {
    Plan {
        routes: vec![Route {
            stops: tour[1..].to_vec(),
            ..Route::default()
        }],
    }
}

/// The points at which two edges of a closed tour cross.
pub fn crossings(problem: &Problem, tour: &[usize]) -> Vec<Point> {
    let at = |node: usize| problem.nodes[node].at;
    let legs: Vec<_> = edges(tour).map(|(from, to)| [at(from), at(to)]).collect();
    let mut found = Vec::new();
    for (index, &[a, b]) in legs.iter().enumerate() {
        for &[c, d] in &legs[..index] {
            let [side_c, side_d] = [c, d].map(|point| (b - a).cross(point - a));
            let [side_a, side_b] = [a, b].map(|point| (d - c).cross(point - c));
            if side_c * side_d < 0.0 && side_a * side_b < 0.0 {
                found.push(c.lerp(d, side_c / (side_c - side_d)));
            }
        }
    }
    found
}
