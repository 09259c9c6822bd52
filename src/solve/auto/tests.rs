use super::{METHOD, optimise_with};
use crate::generate::strategies::{Rule, project, seeded};
use crate::generate::{freeze, plain, settings};
use crate::model::streets::{Street, Streets};
use crate::model::{Frame, Point, Project};
use crate::problem::{Plan, Problem, Score};
use crate::solve::reduce::{Reduction, Sites};
use crate::solve::{
    Method, Observer, Random, Settings, Unwatched, drive::solve_by, run::Run, solve,
};
use proptest::prelude::*;
use rand::{RngExt, SeedableRng};
use std::sync::{Arc, Mutex};

/// `auto` as it treats a large problem.
const IN_REGIONS: Method = Method {
    run: |problem, run| Ok(optimise_with(problem, run, |_, _, _| 3)?.into()),
    ..METHOD
};

fn scattered(count: usize) -> Project {
    let mut random = Random::seed_from_u64(1);
    let mut coordinate = || random.random_range(-100.0..100.0);
    let points: Vec<_> = (0..count).map(|_| (coordinate(), coordinate())).collect();
    plain(&points)
}

fn score(problem: &Problem, settings: &Settings) -> Option<Score> {
    Some(problem.score(&solve(problem, settings, &Unwatched).ok()?.plan))
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 50, ..seeded(40) })]

    #[test]
    fn auto_in_regions_never_loses_to_a_simpler_method(
        project in project(6..30, Rule::all_but(&[Rule::Balance, Rule::Pairs, Rule::Reloads])),
    ) {
        let problem = freeze(project).problem;
        let found = solve_by(&[&IN_REGIONS], &problem, &settings("auto"), &Unwatched).unwrap();
        let mut ours = problem.score(&found.plan);
        // The engine measures in single precision.
        ours.cost -= 1e-6 * ours.cost.abs() + 1e-9;
        let has_sites = Reduction::new(&problem, &[], Sites::Together).has_merged_stops();
        for method in ["nn", "savings"] {
            let theirs = score(&problem, &settings(method)).unwrap();
            // Keeping a site's stops together may cost more, and is meant to.
            let is_as_good = if has_sites { ours.unserved <= theirs.unserved } else { ours <= theirs };
            prop_assert!(is_as_good, "{:?}, but {} has {:?}", ours, method, theirs);
        }
    }
}

#[test]
fn thin_districts_with_a_vehicle_each_are_all_served_by_the_first_plan() {
    const DISTRICTS: u32 = 100;
    let mut project = scattered(1500);
    project.fleet[0].count = Some(DISTRICTS);
    let corner = |index: u32| {
        let turn = f64::from(index) / f64::from(DISTRICTS);
        Point::polar(200.0, std::f64::consts::TAU * turn)
    };
    for index in 0..DISTRICTS {
        project.add_district(vec![vec![
            Point::default(),
            corner(index),
            corner(index + 1),
        ]]);
    }
    let problem = freeze(project).problem;
    let no_time = Settings {
        seconds: Some(0.0),
        ..settings("savings")
    };
    assert_eq!(score(&problem, &no_time).unwrap().unserved.stops, 0);
}

#[test]
fn a_run_whose_time_was_used_up_beforehand_has_full_routes_and_says_so() {
    let mut project = scattered(1500);
    project.fleet[0].weight = Some(50.0);
    let problem = freeze(project).problem;
    let late = Settings {
        seconds: Some(1.0),
        began: std::time::Instant::now().checked_sub(std::time::Duration::from_secs(2)),
        ..Settings::default()
    };
    let outcome = solve(&problem, &late, &Unwatched).unwrap();
    assert_eq!(outcome.plan.served(), 1500);
    assert!(outcome.plan.routes.len() <= 33);
    assert!(outcome.overtime.is_some());
}

#[test]
fn a_large_problem_searched_whole_shows_plans_in_its_own_numbers() {
    struct Watcher(Mutex<Vec<Plan>>);
    impl Observer for Watcher {
        fn wants_plan(&self) -> bool {
            true
        }
        fn plan(&self, best: Plan) {
            self.0.lock().unwrap().push(best);
        }
    }
    let mut project = scattered(500);
    project.fleet[0].weight = Some(60.0);
    let problem = freeze(project).problem;
    let long = Settings {
        iterations: Some(110_000),
        threads: 1,
        ..settings("auto")
    };
    let watcher = Watcher(Mutex::default());
    let found = problem.score(&solve(&problem, &long, &watcher).unwrap().plan);
    let shown = watcher.0.into_inner().unwrap();
    let [first, last] = [&shown[0], &shown[shown.len() - 1]].map(|plan| problem.score(plan));
    assert!(found.cost < 0.99 * first.cost);
    assert!((last.cost - found.cost).abs() < 1e-6 * found.cost);
    assert!(
        shown
            .iter()
            .all(|plan| problem.score(plan).cost <= 1.000_001 * first.cost)
    );
}

#[test]
fn each_cycle_ends_four_times_as_late_as_the_one_before() {
    let problem = freeze(scattered(20)).problem;
    let lengths = |iterations: u64| {
        let run = Run {
            method: METHOD.identity(),
            values: &Default::default(),
            observer: &Unwatched,
            start: None,
            seed: 1,
            threads: 1,
            iterations: Some(iterations),
            span: (0.0, f64::INFINITY),
            began: std::time::Instant::now(),
            may_stop_early: false,
        };
        let cycles = super::cycles::cycles(&problem, &run);
        cycles
            .filter_map(|cycle| cycle.iterations)
            .collect::<Vec<_>>()
    };
    assert_eq!(lengths(1000), [1000]);
    assert_eq!(lengths(8_000_000), [500_000, 1_500_000, 6_000_000]);
}

#[test]
fn too_many_stops_for_a_street_table_are_planned_in_regions_within_their_limits() {
    let mut project = scattered(1550);
    project.frame = Frame::Plane {
        metres_per_unit: Some(10.0),
    };
    let corners = (0..8).map(|corner| Point::polar(90.0, f64::from(corner) * 0.785));
    let street = |(from, to)| Street {
        from,
        to,
        ..Street::default()
    };
    let ring_and_spokes = (0..8).flat_map(|corner| [(corner, (corner + 1) % 8), (corner, 8)]);
    project.streets = Some(Arc::new(Streets {
        junctions: corners.chain([Point::default()]).collect(),
        streets: ring_and_spokes.map(street).collect(),
        ..Streets::default()
    }));
    project.fleet[0].weight = Some(40.0);
    let problem = freeze(project).problem;
    assert!(problem.travel[0].on_demand().is_some());
    let found = score(&problem, &settings("auto")).unwrap();
    assert_eq!((found.broken, found.unserved.stops), (0, 0));
    assert!(found < score(&problem, &settings("savings")).unwrap());
}
