//! Late changes to a plan.

use crate::generate::{self, freeze, plain, settings};
use crate::model::{Client, ClientId, Date, PlannedRoute, Point, Project};
use crate::planning::changes::Changes;
use crate::planning::{balance, revising};
use crate::problem::Scenario;
use crate::progress::Progress;
use crate::solve::{Settings, Unwatched, solve};
use std::collections::BTreeSet;

fn optimised(scenario: &Scenario, start: &[PlannedRoute]) -> Vec<PlannedRoute> {
    let settings = Settings {
        start: (!start.is_empty()).then(|| scenario.score(start).plan),
        ..settings("auto")
    };
    let outcome = solve(&scenario.problem, &settings, &Unwatched).unwrap();
    scenario.name_routes_like(&outcome.plan, &[], start)
}

/// Three to the east and three to the west, with vans that take four.
fn wings() -> Project {
    let mut project = plain(&[
        (2.0, -2.0),
        (4.0, 0.0),
        (2.0, 2.0),
        (-2.0, 2.0),
        (-4.0, 0.0),
        (-2.0, -2.0),
    ]);
    project.fleet[0].weight = Some(4.0);
    project.fleet[0].count = Some(3);
    project
}

fn routes(project: &Project, indices: &[&[usize]]) -> Vec<PlannedRoute> {
    let route = |(stops, number): (&&[usize], u32)| {
        let stops = stops.iter().map(|&index| project.clients[index].id);
        PlannedRoute::of_trips(project.fleet[0].vehicle(number), [stops.collect()])
    };
    indices.iter().zip(1..).map(route).collect()
}

fn late_order(project: &mut Project, x: f64, y: f64) -> ClientId {
    project.add_client(Client {
        position: Some(Point::new(x, y)),
        weight: 1.0,
        ..Client::default()
    })
}

#[test]
fn each_strength_keeps_what_it_promises_under_any_rules() {
    let mut added = 0;
    for seed in 0..24 {
        let scenario = freeze(generate::project(seed));
        let mut before = optimised(&scenario, &[]);
        let is_late = |id: ClientId| {
            let node = scenario.node(id).map(|node| &scenario.problem.nodes[node]);
            id.0.is_multiple_of(3) && node.is_some_and(|node| node.pair.is_none())
        };
        before
            .iter_mut()
            .for_each(|route| route.drop_stops(is_late));
        before.retain(|route| !route.stops.is_empty());
        if scenario.score(&before).report.score.broken > 0 {
            continue;
        }
        let fitted = revising::fit_in(&scenario, &before, || true);
        let kept = optimised(&scenario.bound_to(&before), &before);
        for after in [&fitted, &kept] {
            let changes = Changes::between(&before, after);
            assert_eq!(
                (changes.moved.len(), changes.dropped.len()),
                (0, 0),
                "seed {seed}"
            );
            assert_eq!(scenario.score(after).report.score.broken, 0, "seed {seed}");
            added += changes.added.len();
        }
        for old in &before {
            let new = fitted
                .iter()
                .find(|new| new.vehicle == old.vehicle)
                .unwrap();
            let stayed = new.stops.iter().filter(|stop| old.stops.contains(stop));
            assert!(stayed.eq(&old.stops), "seed {seed}");
        }
    }
    assert!(added > 50, "{added}");
}

#[test]
fn the_strengths_differ_in_what_they_mend() {
    let mut project = wings();
    let before = routes(&project, &[&[0, 2, 1, 4], &[3, 5]]);
    let late = late_order(&mut project, -3.0, 1.0);
    let scenario = freeze(project);
    let fitted = revising::fit_in(&scenario, &before, || true);
    let kept = optimised(&scenario.bound_to(&before), &before);
    let free = optimised(&scenario, &before);

    let changes = Changes::between(&before, &fitted);
    assert_eq!(changes.added, [late]);
    assert_eq!(changes.vehicles, [before[1].vehicle]);
    assert_eq!(
        changes.describe(&scenario.project).to_string(),
        "Changes: 1 stop added, no stop changes driver. This affects Vehicle 2."
    );
    assert_eq!(Changes::between(&before, &free).moved, [before[0].stops[3]]);
    let lengths = [fitted, kept, free].map(|routes| scenario.score(&routes).report.distance);
    assert!(lengths.is_sorted_by(|a, b| a > b), "{lengths:?}");
}

#[test]
fn the_others_share_the_district_of_a_vehicle_that_is_off() {
    let mut project = wings();
    project.fleet[0].weight = Some(6.0);
    project.fleet[0].count = Some(2);
    for (x, number) in [(9.0, 1), (-9.0, 2)] {
        project.add_district(vec![vec![
            Point::new(0.0, 9.0),
            Point::new(x, 0.0),
            Point::new(0.0, -9.0),
        ]]);
        project.districts[number as usize - 1].vehicle = Some(project.fleet[0].vehicle(number));
    }
    let before = optimised(&freeze(project.clone()), &[]);
    assert_eq!(before.len(), 2);

    project.set_off(before[0].vehicle, true, Date::UNIX_EPOCH);
    let scenario = freeze(project);
    assert!(!scenario.score(&before).report.is_feasible());
    for after in [
        optimised(&scenario, &[]),
        revising::fit_in(&scenario, &before, || true),
    ] {
        assert!(scenario.score(&after).report.is_feasible());
        assert_eq!((after.len(), after[0].vehicle), (1, before[1].vehicle));
    }
}

#[test]
fn a_group_moves_to_a_route_even_if_that_overloads_it() {
    let project = wings();
    let before = routes(&project, &[&[0, 1, 2], &[3, 4, 5]]);
    let group = BTreeSet::from([before[1].stops[0], before[1].stops[2]]);
    let scenario = freeze(project.clone());
    let after = revising::move_to(&scenario, &before, &group, before[0].vehicle);
    assert_eq!(
        Changes::between(&before, &after).moved,
        Vec::from_iter(group.clone())
    );
    assert_eq!(scenario.score(&after).report.score.broken, 1);

    let idle = project.fleet[0].vehicle(3);
    let after = revising::move_to(&scenario, &before, &group, idle);
    assert_eq!((after[2].vehicle, after[2].stops.len()), (idle, 2));
}

#[test]
fn only_a_sheet_that_has_changed_needs_printing_again() {
    let mut project = wings();
    let mut plan = routes(&project, &[&[0, 1, 2], &[3, 4], &[5]]);
    let sheets = |project: &Project, plan: &[PlannedRoute]| {
        let scenario = freeze(project.clone());
        scenario.sheets(&scenario.score(plan))
    };
    assert_eq!(project.to_reprint(&sheets(&project, &plan)), []);
    project.hand_out(&sheets(&project, &plan));
    assert_eq!(project.to_reprint(&sheets(&project, &plan)), []);

    project.clients_mut()[3].notes = "Back door".into();
    let idle = plan.remove(2).vehicle;
    assert_eq!(
        project.to_reprint(&sheets(&project, &plan)),
        [plan[1].vehicle]
    );
    assert_eq!(project.to_take_back(&sheets(&project, &plan)), [idle]);
}

#[test]
fn more_even_is_never_shorter() {
    let points: Vec<_> = (0..12)
        .map(|n| (f64::from(n % 4) + 5.0, f64::from(n / 4)))
        .collect();
    let mut project = plain(&points);
    project.fleet[0].weight = Some(11.0);
    project.rules.stop_time = 10.0;
    let notches = balance::trade(&freeze(project), Some(0.5), &Progress::default()).unwrap();
    let reports: Vec<_> = notches.iter().map(|notch| &notch.report).collect();
    assert!(reports.is_sorted_by(|a, b| a.distance <= b.distance && a.spread() >= b.spread()));
    assert!(reports[5].spread() < reports[0].spread() / 4.0);
}

#[test]
fn a_reversed_route_keeps_its_trips() {
    let id = ClientId;
    let mut route = PlannedRoute::of_trips(Default::default(), [vec![id(1), id(2)], vec![id(3)]]);
    route.reverse();
    assert_eq!(
        Vec::from_iter(route.trips()),
        [&[id(3)][..], &[id(2), id(1)]]
    );
}
