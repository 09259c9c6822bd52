//! The tour improvers on their own. The driver would hide a fault here, as it puts back a better input.

use super::Recorder;
use crate::generate::{freeze, make_asymmetric};
use crate::problem::{Plan, Problem, Route};
use crate::samples::points::Pattern;
use crate::solve::{Observer, Random, Unwatched, method, run::Run};
use proptest::{prelude::*, test_runner::RngSeed};
use rand::{SeedableRng, seq::SliceRandom};
use std::time::Instant;

const IMPROVERS: [&str; 5] = ["2opt", "or-opt", "3opt", "ga", "auto"];

fn improve(name: &str, problem: &Problem, start: &Plan, observer: &dyn Observer) -> Plan {
    let method = method(name).unwrap();
    let run = Run {
        method: method.identity(),
        values: &[("population".into(), "4".into())].into(),
        observer,
        start: Some(start),
        seed: 1,
        threads: 1,
        iterations: Some(1),
        span: (0.0, f64::INFINITY),
        began: Instant::now(),
        may_stop_early: true,
    };
    (method.run)(problem, &run).unwrap().plan
}

fn shuffled_tour(size: usize, seed: u64, is_asymmetric: bool) -> (Problem, Plan) {
    let mut random = Random::seed_from_u64(seed);
    let mut project = Pattern::ALL[seed as usize % 4].project(size, seed);
    if is_asymmetric {
        make_asymmetric(&mut project, &mut random);
    }
    let problem = freeze(project).problem;
    let mut stops: Vec<_> = problem.stops().collect();
    stops.shuffle(&mut random);
    let routes = vec![Route {
        stops,
        ..Route::default()
    }];
    (problem, Plan { routes })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 8, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_shuffled_tour_gets_shorter_and_a_good_one_no_longer(
        size in 12..40_usize,
        seed in 0..1000_u64,
        is_asymmetric: bool,
    ) {
        let (problem, shuffled) = shuffled_tour(size, seed, is_asymmetric);
        let good = improve("3opt", &problem, &shuffled, &Unwatched);
        for name in IMPROVERS {
            let score = |start| problem.score(&improve(name, &problem, start, &Unwatched));
            prop_assert!(score(&shuffled) < problem.score(&shuffled), "{name}");
            prop_assert!(score(&good).cost <= problem.score(&good).cost + 1e-9, "{name}");
            prop_assert_eq!(score(&good).unserved.stops, 0);
        }
    }

    #[test]
    fn every_move_of_a_descent_shortens_the_tour(
        size in 12..40_usize,
        seed in 0..1000_u64,
        is_asymmetric: bool,
    ) {
        let (problem, start) = shuffled_tour(size, seed, is_asymmetric);
        for name in ["2opt", "or-opt", "3opt"] {
            let recorder = Recorder::default();
            improve(name, &problem, &start, &recorder);
            let mut before = problem.score(&start);
            let plans = recorder.plans.into_inner().unwrap();
            prop_assert!(!plans.is_empty());
            for plan in plans {
                prop_assert!(problem.score(&plan) < before, "{name}");
                before = problem.score(&plan);
            }
        }
    }
}
