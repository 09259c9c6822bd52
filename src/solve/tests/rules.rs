//! What a dispatcher expects of the fleet's rules.

use crate::generate::{freeze, plain, settings, solved};
use crate::model::{Break, Hours, Objective, Project, Terminal};
use crate::problem::Report;
use crate::solve::{Unwatched, solve};

/// Those that must keep every rule but reloads and pairs.
const THOROUGH: [&str; 5] = ["auto", "nn", "3opt", "ga", "macs"];

fn by(method: &str, project: &Project) -> Report {
    solved(&freeze(project.clone()), &settings(method))
}

fn order(report: &Report) -> Vec<usize> {
    let visits = report.routes.iter().flat_map(|route| &route.visits);
    visits.map(|visit| visit.node).collect()
}

#[test]
fn one_bicycle_goes_out_again_until_all_is_delivered() {
    let mut project = plain(&[
        (10.0, 0.0),
        (11.0, 0.0),
        (-10.0, 0.0),
        (-11.0, 0.0),
        (0.0, 5.0),
    ]);
    project.fleet[0].count = Some(1);
    project.fleet[0].weight = Some(2.0);
    project.fleet[0].reload = Some(10.0);
    let report = by("auto", &project);
    assert!(report.is_feasible());
    assert_eq!(
        (report.routes[0].trips().count(), report.distance),
        (3, 54.0)
    );
    let refusal = solve(&freeze(project).problem, &settings("nn"), &Unwatched).unwrap_err();
    assert!(refusal.to_string().contains("cannot keep reloads"));
}

#[test]
fn a_long_day_gets_its_lunch_and_ends_at_the_farthest_stop() {
    let mut project = plain(&[(300.0, 0.0), (100.0, 0.0), (200.0, 0.0)]);
    project.fleet[0].shift = Hours::new(480.0, 1020.0);
    project.fleet[0].end = Terminal::Anywhere;
    project.fleet[0].breaks.push(Break {
        minutes: 45.0,
        start: Hours::new(720.0, 780.0),
    });
    for method in THOROUGH {
        let report = by(method, &project);
        assert_eq!(order(&report), [2, 3, 1], "{method}");
        assert_eq!(
            (report.routes[0].resting, report.duration),
            (45.0, 354.0),
            "{method}"
        );
    }
}

#[test]
fn when_not_all_fit_the_higher_priority_is_served() {
    let mut project = plain(&[(1.0, 0.0), (2.0, 0.0), (50.0, 0.0)]);
    project.fleet[0].count = Some(1);
    project.fleet[0].weight = Some(2.0);
    project.clients_mut()[2].weight = 2.0;
    project.clients_mut()[2].priority = 1;
    for method in THOROUGH {
        assert_eq!(order(&by(method, &project)), [3], "{method}");
    }
}

#[test]
fn an_optional_client_is_served_only_where_that_pays() {
    let mut project = plain(&[(10.0, 0.0), (11.0, 0.0), (-50.0, 0.0)]);
    for client in project.clients_mut() {
        client.prize = Some(15.0);
    }
    for method in THOROUGH {
        let report = by(method, &project);
        assert_eq!(
            (report.is_feasible(), report.skipped),
            (true, vec![3]),
            "{method}"
        );
    }
}

#[test]
fn the_shortest_working_time_drives_farther_to_wait_less() {
    let mut project = plain(&[(10.0, 0.0), (11.0, 0.0)]);
    project.clients_mut()[0].window = Hours::new(500.0, 510.0);
    project.clients_mut()[1].window = Hours::new(900.0, 910.0);
    project.rules.objective = Objective::Cost;
    assert_eq!(by("auto", &project).distance, 22.0);
    project.rules.objective = Objective::WorkingTime;
    assert_eq!(by("auto", &project).duration, 48.0);
    project.rules.objective = Objective::Cost;
    project.fleet[0].cost_per_hour = 30.0;
    assert_eq!(by("auto", &project).duration, 48.0);
}

#[test]
fn among_equally_long_plans_the_shorter_day_is_taken() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0), (30.0, 0.0), (40.0, 0.0)]);
    project.clients_mut()[0].window = Hours::new(500.0, 500.0);
    project.clients_mut()[1].window = Hours::new(600.0, 700.0);
    let report = by("auto", &project);
    assert_eq!((report.distance, report.duration), (80.0, 133.0));
}

#[test]
fn orders_at_one_door_are_parted_only_to_serve_everyone() {
    let mut project = plain(&[(10.0, 0.0), (10.0, 0.0), (11.0, 0.0), (12.0, 0.0)]);
    for (client, weight) in project.clients_mut().iter_mut().zip([4.0, 4.0, 6.0, 6.0]) {
        client.weight = weight;
        client.address = format!("{} Mill Street", client.position.unwrap().x);
    }
    project.fleet[0].weight = Some(10.0);
    project.fleet[0].count = Some(2);
    assert!(by("auto", &project).is_feasible());
    project.fleet[0].count = Some(3);
    let report = by("auto", &project);
    assert!(report.is_feasible() && report.vehicles == 3);
    assert!(order(&report).windows(2).any(|pair| pair == [1, 2]));
}

#[test]
fn ten_parcels_at_one_door_need_one_van_when_further_orders_take_no_time() {
    let mut project = plain(&[(10.0, 0.0); 10]);
    for client in project.clients_mut() {
        client.window = Hours::new(540.0, 550.0);
        client.address = "Oak Court 3".into();
    }
    assert_eq!(by("auto", &project).vehicles, 3);
    project.rules.same_door_time = Some(0.0);
    for method in THOROUGH {
        let report = by(method, &project);
        assert_eq!(
            (report.vehicles, report.routes[0].service),
            (1, 3.0),
            "{method}"
        );
    }
}

#[test]
fn evening_out_is_worth_a_few_hundredths_of_the_distance() {
    let xs = [9, 30, 7, 8, 29, 20, 17, 11, 20, 17];
    let ys = [23, 29, 13, 20, 19, 25, 30, 8, 5, 18];
    let points: Vec<(f64, f64)> = xs
        .into_iter()
        .zip(ys)
        .map(|(x, y)| (x.into(), y.into()))
        .collect();
    let mut project = plain(&points);
    project.fleet[0].count = Some(2);
    project.fleet[0].weight = Some(9.0);
    project.rules.even_out = true;
    let routes = by("auto", &project).routes;
    assert!(
        (routes[0].duration() - routes[1].duration()).abs() < 10.0,
        "{routes:?}"
    );
}

#[test]
fn an_idle_vehicle_is_explained_when_every_one_was_wanted() {
    let mut project = plain(&[(5.0, 5.0), (9.0, 2.0)]);
    project.fleet[0].count = Some(3);
    project.rules.use_every_vehicle = true;
    let scenario = freeze(project);
    let plan = solve(&scenario.problem, &settings("auto"), &Unwatched)
        .unwrap()
        .plan;
    let why = scenario.explain_idle(&plan).unwrap().to_string();
    assert_eq!(
        why,
        "1 vehicle stays idle: there are fewer clients (2) than vehicles"
    );
}
