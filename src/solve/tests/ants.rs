//! The colonies that plan for a fleet.

use super::Recorder;
use crate::generate::{freeze, settings, solved};
use crate::samples::points::Recipe;
use crate::solve::{Settings, Unwatched, solve};

#[test]
fn macs_saves_vehicles_by_either_rules_on_one_thread_or_two() {
    let scenario = freeze(Recipe::FLEET.project());
    let start = solved(&scenario, &settings("nn"));
    for (rules, threads) in [("roaming", 1), ("roaming", 2), ("paper", 1), ("paper", 2)] {
        let values = [("rules".into(), rules.into())].into();
        let report = solved(
            &scenario,
            &Settings {
                values,
                threads,
                iterations: Some(40),
                ..settings("macs")
            },
        );
        assert!(
            report.unserved.is_empty() && report.vehicles < start.vehicles,
            "{rules} on {threads}"
        );
    }
}

#[test]
fn the_lesson_on_macs_shows_the_vehicle_colony_at_work_before_it_succeeds() {
    let (recorder, settings) = (
        Recorder::default(),
        Settings {
            iterations: Some(60),
            ..settings("macs")
        },
    );
    solve(
        &freeze(Recipe::FLEET.project()).problem,
        &settings,
        &recorder,
    )
    .unwrap();
    let steps = recorder.steps.into_inner().unwrap();
    let success = steps
        .iter()
        .rposition(|step| step.caption.id() == "step-macs-fitted")
        .unwrap();
    assert!(
        success >= 10 && steps[success - 1].caption.id() == "step-macs-trying",
        "step {success}"
    );
}

#[test]
fn no_plan_of_the_pareto_front_beats_another_on_every_count() {
    let problem = freeze((crate::samples::SAMPLES[1].load)().unwrap()).problem;
    let front = solve(
        &problem,
        &Settings {
            iterations: Some(40),
            ..settings("moacs")
        },
        &Unwatched,
    )
    .unwrap()
    .front;
    let counts: Vec<_> = front
        .iter()
        .map(|plan| problem.evaluate(plan))
        .map(|report| [report.vehicles as f64, report.distance, report.duration])
        .collect();
    assert!(counts.len() > 1);
    assert!(counts.iter().all(|a| {
        counts
            .iter()
            .filter(|b| a.iter().zip(*b).all(|(a, b)| b <= a))
            .count()
            == 1
    }));
}
