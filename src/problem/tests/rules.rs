//! What each rule means, on routes of a few stops. A vehicle drives a unit a minute, and a stop takes three.

use crate::generate::{freeze, plain};
use crate::model::{Break, Goods, Hours, Objective, Point, Project, Terminal};
use crate::problem::{Broken, Plan, Reason, Route, RouteReport};

fn drive(project: &Project, stops: &[usize]) -> RouteReport {
    let route = Route {
        vehicle_type: 0,
        stops: stops.to_vec(),
    };
    freeze(project.clone()).problem.evaluate_route(&route)
}

fn reasons(project: Project) -> Vec<Reason> {
    let unserved = freeze(project).problem.evaluate(&Plan::default()).unserved;
    unserved.into_iter().map(|(_, reason)| reason).collect()
}

fn with_lunch(points: &[(f64, f64)]) -> Project {
    let mut project = plain(points);
    project.fleet[0].shift = Hours::new(480.0, 1080.0);
    project.fleet[0].breaks.push(Break {
        minutes: 45.0,
        start: Hours::new(720.0, 780.0),
    });
    project
}

#[test]
fn a_break_starts_in_its_span_and_lengthens_the_day() {
    let route = drive(&with_lunch(&[(100.0, 0.0), (140.0, 0.0)]), &[1, 2]);
    assert_eq!(
        (route.leaves, route.returns, route.waiting),
        (480.0, 811.0, 0.0)
    );
    assert_eq!(
        (
            route.breaks[0].leg,
            route.breaks[0].start,
            route.breaks[0].end
        ),
        (2, 720.0, 765.0)
    );
    assert!(route.broken.is_empty());
}

#[test]
fn a_route_that_is_over_before_the_span_or_leaves_after_it_has_no_break() {
    let mut project = with_lunch(&[(100.0, 0.0)]);
    assert_eq!(drive(&project, &[1]).breaks, []);
    project.clients_mut()[0].window = Hours::new(900.0, 960.0);
    let afternoon = drive(&project, &[1]);
    assert_eq!((afternoon.leaves, afternoon.resting), (800.0, 0.0));
}

#[test]
fn a_break_is_taken_during_a_wait() {
    let mut project = with_lunch(&[(10.0, 0.0), (20.0, 0.0)]);
    project.clients_mut()[0].window = Hours::new(700.0, 700.0);
    project.clients_mut()[1].window = Hours::new(800.0, 800.0);
    let route = drive(&project, &[1, 2]);
    assert_eq!(
        (route.leaves, route.returns, route.resting),
        (690.0, 823.0, 45.0)
    );
}

#[test]
fn a_stop_that_fills_the_span_of_a_break_breaks_it() {
    let mut project = with_lunch(&[(10.0, 0.0)]);
    project.clients_mut()[0].window = Hours::new(700.0, 710.0);
    project.clients_mut()[0].stop_time = Some(100.0);
    assert_eq!(drive(&project, &[1]).broken, [Broken::Break(20.0)]);
    assert_eq!(reasons(project), [Reason::Shift]);
}

#[test]
fn a_reload_frees_the_vehicle_takes_time_and_waits_for_its_goods() {
    let mut project = plain(&[(10.0, 0.0), (0.0, 20.0)]);
    project.fleet[0].shift.from = Some(0.0);
    project.fleet[0].weight = Some(1.0);
    assert_eq!(drive(&project, &[1, 0, 2]).broken, [Broken::Reload]);
    project.fleet[0].reload = Some(15.0);
    assert_eq!(drive(&project, &[1, 2]).broken, [Broken::Weight(1.0)]);
    let route = drive(&project, &[1, 0, 2]);
    assert_eq!(
        (route.distance, route.duration(), route.trips().count()),
        (60.0, 81.0, 2)
    );
    assert_eq!((route.load.weight, route.delivered.weight), (1.0, 2.0));

    project.clients_mut()[1].ready = Some(100.0);
    let route = drive(&project, &[1, 0, 2]);
    assert_eq!(
        (route.leaves, route.reloads[0].start, route.returns),
        (77.0, 100.0, 158.0)
    );
    assert_eq!(drive(&project, &[2, 0, 1]).leaves, 100.0);
}

#[test]
fn a_route_starts_and_ends_where_its_vehicle_does() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0)]);
    let home = Terminal::Place(project.add_home_at(Point::new(50.0, 0.0)));
    let distances = [
        (Terminal::Depot, Terminal::Depot, 40.0),
        (Terminal::Depot, home, 50.0),
        (Terminal::Depot, Terminal::Anywhere, 20.0),
        (Terminal::Anywhere, Terminal::Depot, 30.0),
        (home, Terminal::Anywhere, 50.0),
    ];
    for (start, end, distance) in distances {
        project.fleet[0].start = start;
        project.fleet[0].end = end;
        assert_eq!(
            drive(&project, &[2, 3]).distance,
            distance,
            "{start:?} to {end:?}"
        );
    }
    project.fleet[0].max_distance = Some(35.0);
    assert_eq!(drive(&project, &[2, 3]).broken, [Broken::Distance(15.0)]);
    assert_eq!(reasons(project), [Reason::Distance, Reason::Fleet]);
}

#[test]
fn collections_must_fit_beside_what_is_still_to_deliver() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0)]);
    project.fleet[0].weight = Some(5.0);
    project.fleet[0].parcels = Some(3);
    project.clients_mut()[0].weight = 4.0;
    project.clients_mut()[1].collect = Goods {
        weight: 5.0,
        volume: 0.0,
        parcels: 3,
    };
    let delivering_first = drive(&project, &[1, 2]);
    assert_eq!(
        (
            delivering_first.load.weight,
            delivering_first.collected.weight
        ),
        (5.0, 5.0)
    );
    assert_eq!(delivering_first.broken, []);
    project.clients_mut()[0].parcels = 2;
    assert_eq!(
        drive(&project, &[2, 1]).broken,
        [Broken::Weight(4.0), Broken::Parcels(2.0)]
    );
}

#[test]
fn a_pair_is_picked_up_first_and_on_board_only_in_between() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0), (30.0, 0.0)]);
    project.fleet[0].reload = Some(0.0);
    project.clients_mut()[1].pickup = Some(project.clients[0].id);
    project.clients_mut()[1].weight = 7.0;
    let route = drive(&project, &[1, 2, 3]);
    let on_board: Vec<f64> = route
        .visits
        .iter()
        .map(|visit| visit.on_board.weight)
        .collect();
    assert_eq!((on_board, route.broken), (vec![8.0, 1.0, 0.0], Vec::new()));
    let both = [Broken::Pair { node: 1 }, Broken::Pair { node: 2 }];
    assert_eq!(drive(&project, &[1, 0, 2]).broken, both);
    assert_eq!(drive(&project, &[2, 1]).broken, [both[1], both[0]]);

    project.clients_mut()[0].position = None;
    assert_eq!(reasons(project), [Reason::Pair, Reason::Fleet]);
}

#[test]
fn only_a_vehicle_with_every_skill_may_serve() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0)]);
    project.fleet[0].skills = ["cold".into()].into();
    project.clients_mut()[0].skills = ["cold".into()].into();
    project.clients_mut()[1].skills = ["cold".into(), "lift".into()].into();
    assert_eq!(
        drive(&project, &[1, 2]).broken,
        [Broken::WrongVehicle { node: 2 }]
    );
    assert!(
        freeze(project.clone())
            .advise(2)
            .to_string()
            .starts_with("It needs cold, lift")
    );
    assert_eq!(reasons(project), [Reason::Fleet, Reason::Skills]);
}

#[test]
fn the_window_is_chosen_that_saves_a_wait() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0)]);
    project.clients_mut()[0].set_windows([Hours::new(480.0, 720.0), Hours::new(840.0, 1080.0)]);
    project.clients_mut()[1].window = Hours::new(900.0, 960.0);
    let route = drive(&project, &[1, 2]);
    assert_eq!((route.visits[0].start, route.waiting), (887.0, 0.0));
    project.clients_mut()[1].window = Hours::new(750.0, 750.0);
    assert_eq!(drive(&project, &[2, 1]).visits[1].start, 840.0);
}

#[test]
fn a_night_shift_takes_the_small_hours_as_tomorrows() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0), (30.0, 0.0)]);
    project.fleet[0].shift = Hours::new(1320.0, 360.0);
    project.clients_mut()[0].window = Hours::new(1320.0, 120.0);
    project.clients_mut()[1].window = Hours::new(60.0, 180.0);
    project.clients_mut()[2].window.to = Some(300.0);
    let route = drive(&project, &[1, 2, 3]);
    let starts: Vec<f64> = route.visits.iter().map(|visit| visit.start).collect();
    assert_eq!(
        (starts, route.broken),
        (vec![1487.0, 1500.0, 1513.0], Vec::new())
    );
}

#[test]
fn one_early_window_does_not_send_the_other_routes_out_at_midnight() {
    let mut project = plain(&[(10.0, 0.0), (20.0, 0.0)]);
    project.clients_mut()[0].window = Hours::new(360.0, 450.0);
    assert_eq!(drive(&project, &[1]).leaves, 350.0);
    assert_eq!(drive(&project, &[2]).leaves, 480.0);
}

#[test]
fn a_further_order_at_a_door_takes_its_own_time_only_straight_after_another() {
    let mut project = plain(&[(10.0, 0.0), (10.0, 0.0), (20.0, 0.0)]);
    assert_eq!(drive(&project, &[1, 2, 3]).service, 9.0);
    project.rules.same_door_time = Some(0.5);
    assert_eq!(drive(&project, &[1, 2, 3]).service, 6.5);
    assert_eq!(drive(&project, &[1, 3, 2]).service, 9.0);
}

#[test]
fn time_out_is_paid_for_and_money_is_reported_whatever_the_aim() {
    let mut project = plain(&[(10.0, 0.0)]);
    project.fleet[0].cost_per_hour = 120.0;
    project.fleet[0].fixed_cost = 5.0;
    for objective in [Objective::Cost, Objective::WorkingTime] {
        project.rules.objective = objective;
        assert_eq!(drive(&project, &[1]).cost, 5.0 + 20.0 + 2.0 * 23.0);
    }
}

#[test]
fn plans_are_ordered_by_priority_then_clients_served_then_prizes_and_cost() {
    let mut project = plain(&[
        (10.0, 0.0),
        (20.0, 0.0),
        (30.0, 0.0),
        (40.0, 0.0),
        (90.0, 0.0),
    ]);
    project.clients_mut()[0].priority = 1;
    project.clients_mut()[3].prize = Some(50.0);
    project.clients_mut()[4].prize = Some(50.0);
    let problem = freeze(project).problem;
    let plan = |stops: &[usize]| Plan {
        routes: vec![Route {
            vehicle_type: 0,
            stops: stops.to_vec(),
        }],
    };
    let worst_first = [
        &[2, 3][..],
        &[1],
        &[1, 2],
        &[1, 2, 3, 4, 5],
        &[1, 2, 3],
        &[1, 2, 3, 4],
    ];
    let scores = worst_first.map(|stops| problem.score(&plan(stops)));
    assert!(scores.is_sorted_by(|a, b| a > b), "{scores:?}");
    let report = problem.evaluate(&plan(&[1, 2, 3, 4]));
    assert!(report.is_feasible());
    assert_eq!((report.skipped, report.prizes_missed), (vec![5], 50.0));
}

#[test]
fn reloads_stay_between_the_same_trips_when_stops_are_dropped() {
    let mut project = plain(&[(1.0, 0.0), (2.0, 0.0), (3.0, 0.0), (4.0, 0.0)]);
    project.fleet[0].reload = Some(0.0);
    let scenario = freeze(project);
    let vehicle = scenario.project.fleet[0].vehicle(1);
    let mut route = scenario.planned_route(vehicle, &[1, 2, 0, 3, 0, 4]);
    assert_eq!(scenario.route(&route).unwrap().stops, [1, 2, 0, 3, 0, 4]);
    route.drop_stops(|client| {
        [2, 4]
            .map(|node| scenario.client(node).id)
            .contains(&client)
    });
    assert_eq!(scenario.route(&route).unwrap().stops, [1, 0, 3]);
}
