//! What a dispatcher expects of `auto`.

use crate::generate::{self, freeze, plain, settings, solved};
use crate::model::{Hours, Project, VehicleType};
use crate::samples::points::Pattern;
use crate::solve::{Settings, SolveError, Unwatched, solve};

fn scattered(count: usize, seed: u64) -> Project {
    plain(
        &Pattern::Uniform
            .points(count, seed)
            .into_iter()
            .map(|p| (p.x / 10.0 - 6.0, p.y / 10.0 - 5.0))
            .collect::<Vec<_>>(),
    )
}

fn sizes(project: Project) -> Vec<usize> {
    let mut sizes: Vec<_> = solved(&freeze(project), &settings("auto"))
        .routes
        .iter()
        .map(|route| route.visits.len())
        .collect();
    sizes.sort_unstable();
    sizes
}

#[test]
fn evening_out_turns_nine_and_one_into_about_five_and_five() {
    for seed in 0..8 {
        let mut project = scattered(10, seed);
        (
            project.fleet[0].count,
            project.fleet[0].weight,
            project.rules.even_out,
        ) = (Some(2), Some(9.0), true);
        assert!(
            matches!(sizes(project.clone())[..], [5, 5] | [4, 6]),
            "seed {seed}"
        );
        assert!(matches!(
            solve(&freeze(project).problem, &settings("savings"), &Unwatched),
            Err(SolveError::Refused { .. })
        ));
    }
}

#[test]
fn using_every_vehicle_gives_each_a_route() {
    let mut project = scattered(12, 1);
    project.fleet[0].count = Some(4);
    assert_eq!(sizes(project.clone()), [12]);
    project.rules.use_every_vehicle = true;
    assert_eq!(sizes(project).len(), 4);
}

#[test]
fn a_short_fleet_serves_as_many_as_it_can() {
    let mut project = scattered(12, 2);
    (project.fleet[0].count, project.fleet[0].weight) = (Some(2), Some(10.0));
    project
        .clients_mut()
        .iter_mut()
        .zip([9, 8, 7, 7, 6, 2, 2, 3, 3, 3, 3, 4])
        .for_each(|(client, weight)| client.weight = weight.into());
    assert_eq!(sizes(project), [3, 4]);
}

#[test]
fn the_order_of_vehicle_types_does_not_change_how_many_are_served() {
    for mut project in (6..120)
        .map(generate::project)
        .filter(|project| project.fleet.len() > 1)
    {
        let unserved = |project: &Project| {
            solved(
                &freeze(project.clone()),
                &Settings {
                    iterations: Some(6000),
                    ..settings("auto")
                },
            )
            .unserved
            .len()
        };
        let forwards = unserved(&project);
        project.fleet.reverse();
        assert_eq!(unserved(&project), forwards, "{project:?}");
    }
}

#[test]
fn the_only_vehicle_that_fits_a_client_is_kept_for_it() {
    for big_first in [true, false] {
        let mut project = plain(&[(1.0, 0.0), (2.0, 0.0), (9.0, 0.0)]);
        project.clients_mut()[2].weight = 10.0;
        (project.fleet[0].count, project.fleet[0].weight) = (Some(1), Some(2.0));
        project.add_vehicle_type(VehicleType {
            count: Some(1),
            weight: Some(10.0),
            cost_per_km: 0.1,
            ..VehicleType::default()
        });
        project.fleet.rotate_left(big_first.into());
        assert_eq!(sizes(project), [1, 2]);
    }
}

#[test]
fn orders_at_one_address_and_grouped_clients_are_served_together() {
    let mut project = plain(&[
        (10.0, 0.0),
        (0.0, 10.0),
        (10.0, 0.0),
        (10.0, 0.0),
        (0.3, 10.0),
        (0.0, 10.0),
    ]);
    project.fleet[0].weight = Some(4.0);
    [0, 2, 3]
        .into_iter()
        .for_each(|index| project.clients_mut()[index].address = "1 Mill St".into());
    for method in ["nn", "farthest-insertion", "auto"] {
        let report = solved(&freeze(project.clone()), &settings(method));
        assert!(
            report
                .routes
                .iter()
                .any(|route| route.visits.windows(3).any(|run| [
                    run[0].node,
                    run[1].node,
                    run[2].node
                ] == [1, 3, 4])),
            "{method}"
        );
    }
    project.rules.group_within = Some(0.5);
    assert_eq!(solved(&freeze(project), &settings("auto")).distance, 40.0);
}

#[test]
fn large_problems_are_solved_in_regions_on_one_thread_or_two() {
    let mut project = scattered(1300, 3);
    project.fleet[0].weight = Some(20.0);
    project
        .clients_mut()
        .iter_mut()
        .step_by(9)
        .for_each(|client| client.window = Hours::new(0.0, 40.0));
    let scenario = freeze(project);
    let start = solved(&scenario, &settings("savings"));
    for threads in [1, 2] {
        let report = solved(
            &scenario,
            &Settings {
                threads,
                iterations: Some(20_000),
                ..settings("auto")
            },
        );
        assert!(report.is_feasible() && report.score < start.score);
    }
}

#[test]
fn an_experiment_tries_each_value_with_each_seed() {
    use crate::solve::experiment::{Experiment, summarise};
    let experiment = Experiment {
        settings: settings("macs"),
        seeds: 3,
        ..Experiment::q0_study()
    };
    let trials = experiment
        .run(
            &freeze(crate::samples::points::Recipe::FLEET.project()).problem,
            &Default::default(),
        )
        .unwrap();
    assert_eq!(
        trials
            .iter()
            .map(|trial| (&*trial.value, trial.seed))
            .collect::<Vec<_>>()[2..5],
        [("0.5", 3), ("0.7", 1), ("0.7", 2)]
    );
    let mut first: Vec<_> = trials[..3].iter().map(|trial| trial.distance).collect();
    first.sort_by(f64::total_cmp);
    let [least, _, median, _, most] = summarise(&trials)[0].1;
    assert_eq!(first, [least, median, most]);
}
