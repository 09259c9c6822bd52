mod properties;
mod rules;

use super::{compare::Comparison, *};
use crate::generate::{self, freeze, plain};
use crate::model::Hours;
use crate::solve::Random;
use rand::{RngExt, SeedableRng};

fn one_route(stops: &[usize]) -> Plan {
    Plan {
        routes: vec![Route {
            vehicle_type: 0,
            stops: stops.to_vec(),
        }],
    }
}

#[test]
fn a_vehicle_leaves_as_late_as_avoids_waiting() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0)]);
    project.clients_mut()[1].window = Hours::new(150.0, 155.0);
    for (closes, leaves, waiting) in [(200.0, 127.0, 0.0), (110.0, 100.0, 27.0)] {
        project.clients_mut()[0].window = Hours::new(100.0, closes);
        let problem = freeze(project.clone()).problem;
        let route = &problem.evaluate(&one_route(&[1, 2])).routes[0];
        assert_eq!(
            (route.leaves, route.waiting, route.returns),
            (leaves, waiting, 173.0)
        );
    }
}

#[test]
fn a_shift_with_no_start_begins_at_eight_or_as_much_earlier_as_a_window_needs() {
    for (closes, leaves) in [(720.0, 480.0), (490.0, 467.0)] {
        let mut project = plain(&[(10.0, 0.0), (20.0, 0.0)]);
        project.clients_mut()[1].window.to = Some(closes);
        let route = &freeze(project).problem.evaluate(&one_route(&[1, 2])).routes[0];
        assert_eq!((route.leaves, &route.broken[..]), (leaves, &[][..]));
    }
}

#[test]
fn each_broken_rule_is_listed_with_its_size() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0)]);
    project.clients_mut()[1].window.to = Some(20.0);
    let van = &mut project.fleet[0];
    (van.weight, van.max_stops, van.shift.to, van.count) =
        (Some(1.5), Some(1), Some(40.0), Some(1));
    let plan = Plan {
        routes: [one_route(&[1, 2]).routes, one_route(&[1]).routes].concat(),
    };
    let report = freeze(project).problem.evaluate(&plan);
    assert_eq!(
        report.routes[0].broken,
        [
            Broken::Weight(0.5),
            Broken::Stops(1),
            Broken::Shift(6.0),
            Broken::Late {
                node: 2,
                minutes: 3.0
            }
        ]
    );
    assert_eq!(
        report.routes[1].broken,
        [Broken::Repeated { node: 1 }, Broken::NoVehicle]
    );
}

#[test]
fn unserved_clients_get_their_own_reasons_and_advice() {
    let mut project = plain(&[(1.0, 0.0), (50.0, 0.0), (90.0, 0.0), (2.0, 0.0)]);
    (project.fleet[0].weight, project.fleet[0].shift.to) = (Some(5.0), Some(150.0));
    (
        project.clients_mut()[0].weight,
        project.clients_mut()[1].window.to,
    ) = (9.0, Some(10.0));
    let scenario = freeze(project);
    let reasons: Vec<_> = scenario
        .problem
        .evaluate(&Plan::default())
        .unserved
        .into_iter()
        .map(|(_, reason)| reason)
        .collect();
    assert_eq!(
        reasons,
        [
            Reason::Capacity,
            Reason::Window,
            Reason::Shift,
            Reason::Fleet
        ]
    );
    assert!(
        scenario
            .advise(2)
            .to_string()
            .contains("closes at 00:10, and no vehicle can be there before 00:50")
    );
}

#[test]
fn simulated_days_overflow_no_more_often_than_allowed() {
    let mut project = plain(
        &crate::samples::points::Pattern::Uniform
            .points(40, 1)
            .into_iter()
            .map(Into::into)
            .collect::<Vec<_>>(),
    );
    project
        .clients_mut()
        .iter_mut()
        .for_each(|client| (client.weight, client.deviation) = (10.0, 3.0));
    project.fleet[0].weight = Some(100.0);
    let worst_share = |risk: f64| {
        let mut project = project.clone();
        project.rules.overflow_risk = risk;
        let (report, random) = (
            generate::solved(&freeze(project), &generate::settings("auto")),
            &mut Random::seed_from_u64(1),
        );
        let mut weight =
            || 10.0 + 3.0 * ((0..12).map(|_| random.random::<f64>()).sum::<f64>() - 6.0);
        let overflows = |route: &RouteReport| {
            (0..4000)
                .filter(|_| route.visits.iter().map(|_| weight()).sum::<f64>() > 100.0)
                .count()
        };
        report.routes.iter().map(overflows).max().unwrap() as f64 / 4000.0
    };
    assert!(worst_share(0.05) <= 0.05);
    assert!(
        (0.05..=0.15).contains(&worst_share(0.15)),
        "a looser limit must be used"
    );
}

#[test]
fn the_joinville_report_saves_232_and_a_half_kilometres_a_month() {
    let [before, after] = [21_540.0, 16_890.0].map(|distance| Report {
        distance,
        cost: distance / 2000.0,
        ..Report::default()
    });
    let total = Comparison::total(&before, &after);
    assert_eq!(
        (
            total.monthly(50.0).0,
            crate::model::units::percent(total.saving())
        ),
        (232_500.0, "21.6 %".into())
    );
    assert!((total.monthly(50.0).1 - 116.25).abs() < 1e-9);
}

#[test]
fn districts_add_up_to_the_total() {
    for scenario in (6..80)
        .map(generate::project)
        .filter(|project| !project.districts.is_empty())
        .map(freeze)
    {
        let report = generate::solved(&scenario, &generate::settings("nn"));
        let mut rows = scenario.compare(&report, &report);
        let total = rows.pop().unwrap().after;
        let sums = rows.iter().fold([0.0; 3], |[a, b, c], row| {
            [
                a + row.after.distance,
                b + row.after.minutes,
                c + row.after.cost,
            ]
        });
        assert!(
            sums.iter()
                .zip([total.distance, total.minutes, total.cost])
                .all(|(sum, total)| (sum - total).abs() < 1e-6)
        );
    }
}

#[test]
fn a_day_and_a_round_choose_the_clients_and_the_hours() {
    use crate::model::{Occasion, Round, Weekday, Weekdays};
    let mut project = plain(&[(1.0, 0.0), (2.0, 0.0), (3.0, 0.0)]);
    (
        project.clients_mut()[0].days,
        project.clients_mut()[1].round,
    ) = (Weekdays(1), Some(Round::Delivery));
    project.rules.occasion = Occasion {
        day: Some(Weekday::Tuesday),
        round: Some(Round::Collection),
    };
    let scenario = freeze(project);
    assert_eq!(
        scenario
            .problem
            .stops()
            .map(|node| scenario.label(node))
            .collect::<Vec<_>>(),
        ["3"]
    );
    assert_eq!(
        (
            scenario.problem.vehicle_types[0].shift_start,
            scenario.problem.vehicle_types[0].shift_end
        ),
        (810.0, 960.0)
    );
}

#[test]
fn tabulating_changes_no_leg() {
    for seed in 0..40 {
        let problem = freeze(crate::generate::project(seed)).problem;
        let legs = |problem: &super::Problem| -> Vec<_> {
            let pairs = || {
                (0..problem.nodes.len()).flat_map(|a| (0..problem.nodes.len()).map(move |b| (a, b)))
            };
            problem
                .vehicles()
                .flat_map(|vehicle| pairs().map(move |(a, b)| vehicle.leg(a, b)))
                .collect()
        };
        assert_eq!(legs(&problem.tabulated()), legs(&problem), "seed {seed}");
    }
}
