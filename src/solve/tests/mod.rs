//! Every method goes through the evaluator, on generated problems.

mod ants;
mod improvers;
mod planning;
mod properties;
mod rules;
mod tours;

use super::*;
use crate::generate::{self, freeze, settings};
use crate::problem::{Plan, Problem, Reason};
use std::sync::{
    Mutex,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

/// Takes every plan and step, and stops the run after so many questions.
#[derive(Default)]
struct Recorder {
    plans: Mutex<Vec<Plan>>,
    steps: Mutex<Vec<Step>>,
    asked: AtomicUsize,
    stops_after: Option<usize>,
}

impl Observer for Recorder {
    fn proceed(&self) -> bool {
        self.stops_after
            .is_none_or(|limit| self.asked.fetch_add(1, Relaxed) < limit)
    }
    fn wants_plan(&self) -> bool {
        true
    }
    fn plan(&self, best: Plan) {
        self.plans.lock().unwrap().push(best);
    }
    fn wants_step(&self) -> bool {
        true
    }
    fn step(&self, step: Step) {
        self.steps.lock().unwrap().push(step);
    }
}

fn quick_settings(method: &Method) -> Settings {
    let mut settings = settings(method.name);
    settings.values.extend(
        method
            .param("population")
            .map(|_| ("population".to_owned(), "6".to_owned())),
    );
    settings
}

/// `None` if the method refuses, which only an exact one may.
fn check(
    problem: &Problem,
    settings: &Settings,
    observer: &dyn Observer,
    context: &str,
) -> Option<Plan> {
    let plan = match solve(problem, settings, observer) {
        Ok(outcome) => outcome.plan,
        Err(error) => {
            assert!(
                problem.has_windows() && method(&settings.method).unwrap().family == Family::Exact,
                "{context}: {error}"
            );
            return None;
        }
    };
    let report = problem.evaluate(&plan);
    assert_eq!(
        report.routes.iter().flat_map(|route| &route.broken).next(),
        None,
        "{context}"
    );
    assert_eq!(
        plan.served() + report.unserved.len(),
        problem.stops().len(),
        "{context}"
    );
    assert!(report.cost.is_finite(), "{context}");
    Some(plan)
}

#[test]
fn every_method_keeps_every_rule_and_leaves_out_no_one_who_fits_an_idle_vehicle() {
    for seed in 0..150 {
        let problem = freeze(generate::project(seed)).problem;
        for method in METHODS {
            let context = format!("{} on seed {seed}", method.name);
            let Some(plan) = check(
                &problem,
                &Settings {
                    threads: 1 + seed as usize % 2,
                    ..quick_settings(method)
                },
                &Unwatched,
                &context,
            ) else {
                continue;
            };
            for (stop, reason) in problem.evaluate(&plan).unserved {
                assert!(
                    problem
                        .spots(&plan, stop)
                        .iter()
                        .all(|spot| spot.route.is_some()),
                    "{context}: {stop} fits an idle vehicle"
                );
                assert_eq!(
                    reason == Reason::Fleet,
                    problem
                        .vehicles()
                        .any(|vehicle| vehicle.cost(&[stop]).is_some()),
                    "{context}"
                );
            }
        }
    }
}

#[test]
fn every_method_shows_steps_and_plans_that_make_sense_and_watching_changes_nothing() {
    for (seed, method) in [8, 12, 19, 23, 34]
        .into_iter()
        .flat_map(|seed| METHODS.iter().map(move |method| (seed, method)))
    {
        let project = if seed == 8 {
            crate::samples::points::Pattern::Uniform.project(14, 3)
        } else {
            generate::project(seed)
        };
        let (problem, recorder, context) = (
            freeze(project).problem,
            Recorder::default(),
            format!("{} on seed {seed}", method.name),
        );
        let Some(watched) = check(&problem, &quick_settings(method), &recorder, &context) else {
            continue;
        };
        assert_eq!(
            Some(watched),
            check(&problem, &quick_settings(method), &Unwatched, &context),
            "{context}"
        );
        assert!(
            recorder
                .plans
                .lock()
                .unwrap()
                .iter()
                .all(|plan| problem.score(plan).broken == 0),
            "{context}"
        );
        let steps = recorder.steps.into_inner().unwrap();
        assert!(seed != 8 || !steps.is_empty(), "{context} shows nothing");
        for step in steps {
            assert!(
                !step.caption.to_string().contains("NaN")
                    && step
                        .lines
                        .iter()
                        .flatten()
                        .all(|&node| node < problem.nodes.len()),
                "{context}"
            );
        }
    }
}

#[test]
fn a_stopped_method_still_returns_a_whole_plan() {
    let problem = freeze(crate::samples::points::Pattern::Clustered.project(18, 1)).problem;
    for (method, limit) in METHODS
        .iter()
        .flat_map(|method| [0, 5, 40].map(|limit| (method, limit)))
    {
        let endless = Settings {
            iterations: None,
            seconds: Some(600.0),
            ..quick_settings(method)
        };
        let plan = check(
            &problem,
            &endless,
            &Recorder {
                stops_after: Some(limit),
                ..Recorder::default()
            },
            method.name,
        );
        assert_eq!(
            plan.unwrap().served(),
            17,
            "{} stopped after {limit}",
            method.name
        );
    }
}

#[test]
fn locked_routes_and_locked_clients_hold_under_every_method() {
    for seed in 6..40 {
        let problem = freeze(generate::project(seed)).problem;
        let locked: Vec<_> = solve(&problem, &settings("nn"), &Unwatched)
            .unwrap()
            .plan
            .routes
            .into_iter()
            .take(1)
            .collect();
        for method in METHODS {
            let plan = check(
                &problem,
                &Settings {
                    locked: locked.clone(),
                    ..quick_settings(method)
                },
                &Unwatched,
                method.name,
            );
            assert!(
                plan.is_none_or(|plan| locked.iter().all(|route| plan.routes.contains(route))),
                "{} on seed {seed}",
                method.name
            );
        }
    }
}

#[test]
fn no_setting_scale_or_zero_distance_gives_nan_or_an_invalid_plan() {
    let shapes: [&[(f64, f64)]; 2] = [
        &[(0.0, 0.0); 5],
        &[
            (0.0, 0.0),
            (1.0, 2.0),
            (1.0, 2.0),
            (5.0, 1.0),
            (3.0, 9.0),
            (9.0, 9.0),
        ],
    ];
    for (shape, scale, timed) in shapes.into_iter().flat_map(|shape| {
        [
            (shape, 1e-12, false),
            (shape, 1.0, true),
            (shape, 1e13, false),
        ]
    }) {
        let mut project = generate::plain(
            &shape
                .iter()
                .map(|&(x, y)| (x * scale, y * scale))
                .collect::<Vec<_>>(),
        );
        project.clients_mut()[1].window.from = timed.then_some(1e9);
        project.fleet[0].fixed_cost = if timed { 1e15 } else { 0.0 };
        let problem = freeze(project).problem;
        for (method, corner) in METHODS.iter().flat_map(|method| {
            (0..1 << method.params.len().min(4)).map(move |corner| (method, corner))
        }) {
            let mut settings = quick_settings(method);
            for (bit, param) in method
                .params
                .iter()
                .enumerate()
                .filter(|(_, param)| !["population", "ants", "starts"].contains(&param.key))
            {
                let text = match (&param.setting, corner >> (bit % 4) & 1 == 1) {
                    (Setting::Number { min, max, .. }, high) => {
                        if high { max } else { min }.to_string()
                    }
                    (Setting::Choice(options), high) => {
                        options[if high { options.len() - 1 } else { 0 }].into()
                    }
                };
                settings.values.insert(param.key.into(), text);
            }
            let (recorder, context) = (
                Recorder::default(),
                format!("{} at {scale} with {:?}", method.name, settings.values),
            );
            assert!(
                check(&problem, &settings, &recorder, &context)
                    .is_none_or(|plan| plan.served() == shape.len()),
                "{context}"
            );
            for colony in recorder
                .steps
                .into_inner()
                .unwrap()
                .into_iter()
                .flat_map(|step| step.colonies)
            {
                assert!(
                    colony
                        .pheromone
                        .iter()
                        .all(|tau| tau.is_finite() && *tau >= 0.0),
                    "{context}"
                );
                assert!(
                    colony
                        .decisions
                        .iter()
                        .flat_map(|d| &d.prospects)
                        .all(|way| (0.0..=1.000001).contains(&way.probability)),
                    "{context}"
                );
            }
        }
    }
}

#[test]
fn wrong_names_values_and_chains_are_refused_with_the_choices() {
    let error = |method: &str, key: &str, value: &str| {
        let values = [(key.to_owned(), value.to_owned())]
            .into_iter()
            .filter(|_| !key.is_empty())
            .collect();
        Settings {
            values,
            ..settings(method)
        }
        .chain()
        .unwrap_err()
        .to_string()
    };
    assert!(error("4opt", "", "").contains("the methods are auto, nn,"));
    assert_eq!(
        error("acs", "q0", "2"),
        "q0 must be a number from 0 to 1, not \"2\""
    );
    assert!(error("2opt", "q0", "1").contains("it has none"));
    assert!(error("2opt+nn", "", "").contains("must come first"));
}
