//! Tour methods against brute force.

use crate::generate::{self, freeze, permutations, settings, solved};
use crate::problem::{Plan, Route, Scenario};
use crate::samples::points::Pattern;
use crate::solve::{Random, Settings, SolveError, Unwatched, solve, split::split};
use rand::SeedableRng;

fn tour(size: usize, seed: u64, asymmetric: bool) -> Scenario {
    let mut project = Pattern::ALL[seed as usize % 4].project(size, seed);
    if asymmetric {
        generate::make_asymmetric(&mut project, &mut Random::seed_from_u64(seed));
    }
    freeze(project)
}

fn length(scenario: &Scenario, stops: &[usize]) -> f64 {
    scenario.problem.vehicle(0).cost(stops).unwrap()
}

fn shortest(scenario: &Scenario) -> f64 {
    let mut best = f64::MAX;
    permutations(
        &mut scenario.problem.stops().collect::<Vec<_>>(),
        0,
        &mut |order| best = best.min(length(scenario, order)),
    );
    best
}

fn unlimited(method: &str) -> Settings {
    Settings {
        iterations: None,
        ..settings(method)
    }
}

#[test]
fn exact_methods_and_auto_agree_with_brute_force() {
    let backtracking = Settings {
        values: [("enumeration".into(), "roberts-flores".into())].into(),
        ..unlimited("multipath")
    };
    for seed in 0..84 {
        let scenario = tour(2 + seed as usize % 7, seed, seed % 3 == 0);
        let best = shortest(&scenario);
        for settings in [
            unlimited("held-karp"),
            unlimited("branch-and-bound"),
            unlimited("multipath"),
            backtracking.clone(),
            settings("auto"),
        ] {
            let outcome = solve(&scenario.problem, &settings, &Unwatched).unwrap();
            assert!(
                (scenario.problem.evaluate(&outcome.plan).distance - best).abs() < 1e-6,
                "{} on seed {seed}",
                settings.method
            );
            assert_eq!(
                outcome.proof.is_some_and(|proof| proof.optimal),
                settings.method != "auto"
            );
        }
    }
}

#[test]
fn branch_and_bound_and_auto_agree_on_larger_tours() {
    for seed in 0..12 {
        // A grid has so many equal tours that a large one takes long to prove.
        let scenario = tour(if seed % 4 == 1 { 45 } else { 16 }, seed, seed % 2 == 0);
        let [exact, found] = [
            unlimited("branch-and-bound"),
            Settings {
                iterations: Some(4000),
                ..settings("auto")
            },
        ]
        .map(|settings| solved(&scenario, &settings).distance);
        assert!(
            (exact - found).abs() < 1e-6,
            "seed {seed}: {exact} against {found}"
        );
    }
}

#[test]
fn a_stopped_exact_method_claims_only_a_true_bound() {
    for (method, asymmetric) in [
        ("branch-and-bound", true),
        ("multipath", false),
        ("multipath", true),
    ] {
        let scenario = tour(16, 4, asymmetric);
        let (best, proof) = (
            solved(&scenario, &unlimited("held-karp")).distance,
            solve(
                &scenario.problem,
                &Settings {
                    iterations: Some(1),
                    ..settings(method)
                },
                &Unwatched,
            )
            .unwrap()
            .proof
            .unwrap(),
        );
        assert!(
            !proof.optimal && proof.bound > 0.0 && proof.bound <= best,
            "{method}"
        );
    }
}

#[test]
fn exact_methods_refuse_large_sizes_and_prove_nothing_about_split_tours() {
    assert!(
        matches!(solve(&tour(40, 0, false).problem, &settings("held-karp"), &Unwatched), Err(SolveError::Refused(why)) if why.to_string().contains("at most 21"))
    );
    let mut project = generate::plain(&[(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)]);
    project.fleet[0].weight = Some(2.0);
    assert_eq!(
        solve(
            &freeze(project).problem,
            &unlimited("held-karp"),
            &Unwatched
        )
        .unwrap()
        .proof,
        None
    );
}

#[test]
fn christofides_is_within_half_again_of_the_optimum() {
    for seed in 0..60 {
        let scenario = tour(4 + seed as usize % 11, seed, false);
        assert!(
            solved(&scenario, &settings("christofides")).distance
                <= 1.5 * solved(&scenario, &unlimited("held-karp")).distance + 1e-9
        );
    }
}

#[test]
fn no_reconnection_of_three_edges_shortens_a_3opt_tour() {
    for seed in 0..40 {
        // Small enough for the neighbour lists to hold everyone, on one-way costs too.
        let scenario = tour(if seed % 2 == 0 { 7 } else { 22 }, seed, seed % 2 == 0);
        let stops = solve(&scenario.problem, &settings("3opt"), &Unwatched)
            .unwrap()
            .plan
            .routes
            .remove(0)
            .stops;
        let cuts = (0..stops.len())
            .flat_map(|i| (i + 1..=stops.len()).map(move |j| (i, j)))
            .flat_map(|(i, j)| (j..=stops.len()).map(move |k| (i, j, k)));
        for ((i, j, k), way) in cuts.flat_map(|cuts| (1..8).map(move |way| (cuts, way))) {
            let mut pieces = [stops[i..j].to_vec(), stops[j..k].to_vec()];
            pieces
                .iter_mut()
                .zip([1, 2])
                .filter(|(_, bit)| way & bit != 0)
                .for_each(|(piece, _)| piece.reverse());
            pieces.rotate_left(way / 4);
            assert!(
                length(
                    &scenario,
                    &[&stops[..i], &pieces.concat(), &stops[k..]].concat()
                ) >= length(&scenario, &stops) - 1e-6,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn each_link_of_a_chain_improves_on_the_last() {
    let scenario = tour(120, 4, false);
    let lengths = [
        "nearest-addition",
        "nearest-addition+2opt",
        "nearest-addition+2opt+3opt",
    ]
    .map(|chain| solved(&scenario, &settings(chain)).distance);
    assert!(
        lengths[0] > lengths[1] && lengths[1] > lengths[2],
        "{lengths:?}"
    );
}

#[test]
fn a_giant_tour_is_split_at_the_best_places() {
    for seed in 0..30 {
        let mut project = generate::plain(
            &Pattern::Uniform
                .points(9, seed)
                .into_iter()
                .map(Into::into)
                .collect::<Vec<_>>(),
        );
        (
            project.fleet[0].weight,
            project.fleet[0].count,
            project.depots[0].position,
        ) = (Some(4.0), (seed % 2 == 0).then_some(3), (60.0, 50.0).into());
        project.rules.objective = crate::model::Objective::Cost;
        let problem = freeze(project).problem;
        let order: Vec<_> = problem.stops().collect();
        let cut = |cuts: u32| Plan {
            routes: order
                .chunk_by(|&a, _| cuts >> (a - 1) & 1 == 0)
                .map(|stops| Route {
                    vehicle_type: 0,
                    stops: stops.to_vec(),
                })
                .collect(),
        };
        let best = (0..256)
            .map(|cuts| problem.evaluate(&cut(cuts)))
            .filter(|report| report.is_feasible())
            .map(|report| report.cost)
            .fold(f64::MAX, f64::min);
        assert!(
            (problem
                .evaluate(&Plan {
                    routes: split(&problem, &order, &problem.idle(&Plan::default()))
                })
                .cost
                - best)
                .abs()
                < 1e-9
        );
    }
}
