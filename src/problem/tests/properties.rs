//! The summaries and the evaluator are written apart, and must agree.

use crate::generate::freeze;
use crate::generate::strategies::{Rule, project, seeded};
use crate::problem::{Activity, Problem, Route};
use proptest::prelude::*;
use proptest::sample::Index;

/// Some of a problem's stops in some order, with reloads where its vehicle may make them.
fn route(problem: &Problem, picks: &[Index]) -> Route {
    let vehicle_type = picks[0].index(problem.vehicle_types.len());
    let spec = &problem.vehicle_types[vehicle_type];
    let mut left: Vec<usize> = problem.stops().collect();
    let mut stops = Vec::new();
    for pick in &picks[1..] {
        if spec.reload.is_some() && pick.index(1000) % 4 == 0 {
            stops.push(spec.depot);
        }
        if !left.is_empty() {
            let request = problem.request(left[pick.index(left.len())]);
            left.retain(|stop| !request.contains(stop));
            stops.extend(request);
        }
    }
    problem.drop_empty_trips(&mut stops);
    Route {
        vehicle_type,
        stops,
    }
}

fn picks() -> impl Strategy<Value = Vec<Vec<Index>>> {
    prop::collection::vec(prop::collection::vec(any::<Index>(), 2..7), 12)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_summaries_agree_with_the_evaluator(project in project(1..8, Rule::all()), picks in picks()) {
        let problem = freeze(project).problem;
        for route in picks.iter().map(|picks| route(&problem, picks)) {
            let vehicle = problem.vehicle(route.vehicle_type);
            let report = problem.evaluate_route(&route);
            let cost = vehicle.cost(&route.stops);
            prop_assert_eq!(cost.is_some(), report.broken.is_empty(), "{:?} {:?}", route, report);
            let Some(cost) = cost else { continue };
            let evaluated = vehicle.spec.tariff.of(report.distance, report.duration());
            prop_assert!((cost - evaluated).abs() < 1e-5, "{cost} for {route:?} {report:?}");
            let work = vehicle.route(route.stops.iter().copied()).work;
            prop_assert!((work - report.work()).abs() < 1e-6);
        }
    }

    #[test]
    fn summaries_join_alike_at_every_gap(project in project(1..8, Rule::all_but(&[Rule::Reloads])), picks in picks()) {
        let problem = freeze(project).problem;
        for route in picks.iter().map(|picks| route(&problem, picks)) {
            let vehicle = problem.vehicle(route.vehicle_type);
            let whole = vehicle.route(route.stops.iter().copied()).duration();
            for (head, tail) in vehicle.gaps(&route.stops) {
                let joined = vehicle.join(&head, &tail).duration();
                prop_assert_eq!(joined.is_some(), whole.is_some());
                prop_assert!((joined.unwrap_or(0.0) - whole.unwrap_or(0.0)).abs() < 1e-6);
            }
        }
    }

    #[test]
    fn a_report_accounts_for_every_minute_in_order(project in project(1..8, Rule::all()), picks in picks()) {
        let problem = freeze(project).problem;
        for route in picks.iter().map(|picks| route(&problem, picks)) {
            let report = problem.evaluate_route(&route);
            let minutes = report.work() + report.waiting + report.resting;
            prop_assert!((minutes - report.duration()).abs() < 1e-6);
            let mut clock = report.leaves;
            for activity in report.activities() {
                let [start, end] = match activity {
                    Activity::Visit(visit) => [visit.arrival, visit.departure],
                    Activity::Reload(reload) => [reload.arrival, reload.departure],
                    Activity::Break(taken) => [taken.start, taken.end],
                };
                prop_assert!(clock <= start && start <= end, "{:?}", report);
                clock = end;
            }
            prop_assert!(clock <= report.returns);
            let breaks = &problem.vehicle_types[route.vehicle_type].breaks;
            let spans = breaks.iter().map(|each| each.window);
            let due = spans.filter(|span| report.leaves < span.close - 1e-6 && report.returns > span.open + 1e-6);
            prop_assert!(due.count() <= report.breaks.len(), "{:?}", report);
        }
    }
}
