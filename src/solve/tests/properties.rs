//! Every method against the evaluator, and `auto` against brute force, with the rules mixed at random.

use super::quick_settings;
use crate::generate::strategies::{Rule, project, seeded};
use crate::generate::{best_plan, freeze, settings};
use crate::problem::{Plan, Problem};
use crate::solve::run::Run;
use crate::solve::{Family, METHODS, Method, Settings, SolveError, Unwatched, solve};
use proptest::prelude::*;
use std::time::Instant;

/// The word by which a method must name a rule of the problem that it may refuse.
fn grounds_for_refusal(problem: &Problem, method: &Method) -> Vec<&'static str> {
    let grounds = [
        (
            problem.goal.even_out || problem.goal.use_every_vehicle,
            "even out",
        ),
        (problem.has_reloads(), "reloads"),
        (problem.has_pairs(), "pairs"),
        (
            problem.has_windows() && method.family == Family::Exact,
            "windows",
        ),
    ];
    let held = grounds
        .into_iter()
        .filter(|&(holds, _)| holds && method.family != Family::Best);
    held.map(|(_, word)| word).collect()
}

fn plan_by_auto(problem: &Problem, iterations: u64) -> Plan {
    let settings = Settings {
        iterations: Some(iterations),
        ..settings("auto")
    };
    solve(problem, &settings, &Unwatched).unwrap().plan
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_method_keeps_every_rule_or_refuses_it_by_name(project in project(0..12, Rule::all()), threads in 1..3_usize) {
        let problem = freeze(project).problem;
        for method in METHODS {
            let settings = Settings { threads, ..quick_settings(method) };
            let plan = match solve(&problem, &settings, &Unwatched) {
                Ok(outcome) => outcome.plan,
                Err(error) => {
                    let grounds = grounds_for_refusal(&problem, method);
                    let is_named = grounds.iter().any(|word| error.to_string().contains(word));
                    prop_assert!(matches!(error, SolveError::Refused(_)) && is_named, "{}", error);
                    continue;
                }
            };
            let report = problem.evaluate(&plan);
            prop_assert_eq!(report.score.broken, 0, "{}: {:?}", method.name, report);
            let idle = problem.idle(&plan);
            for (stop, _) in report.unserved {
                let mut spare = problem.vehicles().filter(|vehicle| idle[vehicle.vehicle_type] > 0);
                let fits = spare.any(|vehicle| vehicle.cost(&problem.request(stop)).is_some());
                prop_assert!(!fits, "{}: {} fits an idle vehicle", method.name, stop);
            }
        }
    }

    #[test]
    fn auto_finds_the_best_plan_of_a_tiny_problem(project in project(1..6, Rule::PROVABLE.into())) {
        let problem = freeze(project).problem;
        let best = best_plan(&problem);
        let found = plan_by_auto(&problem, 6000);
        let [ours, theirs] = [&found, &best].map(|plan| problem.score(plan));
        let context = format!("{found:?} at {ours:?}, not {best:?} at {theirs:?}");
        prop_assert_eq!((ours.broken, ours.unserved, ours.vehicles), (0, theirs.unserved, theirs.vehicles), "{}", context);
        prop_assert!(ours.cost <= theirs.cost + 1e-3, "{}", context);
    }

    #[test]
    fn orders_at_one_door_never_cost_anyone_their_place(
        project in project(2..6, vec![Rule::SharedDoors, Rule::Windows, Rule::Collections]),
    ) {
        let problem = freeze(project).problem;
        let found = problem.score(&plan_by_auto(&problem, 3000));
        prop_assert_eq!(found.unserved, problem.score(&best_plan(&problem)).unserved);
    }

    /// The driver hands back the plan given if that is better, so this goes round the driver.
    #[test]
    fn auto_itself_never_returns_worse_than_it_was_given(project in project(2..12, Rule::all_but(&[Rule::Balance]))) {
        let problem = freeze(project).problem;
        let start = plan_by_auto(&problem, 1000);
        let run = Run {
            method: METHODS[0].identity(),
            values: &Default::default(),
            observer: &Unwatched,
            start: Some(&start),
            seed: 9,
            threads: 1,
            iterations: Some(64),
            span: (0.0, f64::INFINITY),
            began: Instant::now(),
            may_stop_early: true,
        };
        let mut after = problem.score(&(METHODS[0].run)(&problem, &run).unwrap().plan);
        // The engine measures in single precision.
        after.cost -= 1e-6 * after.cost.abs() + 1e-9;
        prop_assert!(after <= problem.score(&start), "{:?} from {:?}", after, problem.score(&start));
    }
}
