//! The user's own routes beside the optimised ones.

use super::*;
use crate::app::view::Comparing;

#[test]
fn a_clicked_route_is_compared_with_the_optimised_one() {
    let mut user = User::with(crate::generate::plain(&[
        (-18.0, 24.0),
        (14.0, 48.0),
        (32.0, 24.0),
    ]));
    user.press(Modifiers::NONE, Key::R);
    user.tap(&[(14.0, 48.0), (-18.0, 24.0), (32.0, 24.0)]);
    assert_eq!(user.routes(), ["213"]);
    user.optimise();
    assert!(user.sees("22.2 % (40) shorter than Today's routes"));
    user.click("Compare the plans");
    assert!(user.sees("Map of the other plan"));
    assert!(user.sees("180 → 140"));
    assert!(user.sees("880") && !user.sees("cost 880"));
    user.click("Overlaid");
    assert_eq!(user.app().desk.view.comparing, Comparing::Overlaid);
    assert!(user.sees("Only in Optimised"));
}

/// Has drawn a route through three of the clients, and has then run MACS.
fn after_ants() -> User {
    let mut user = User::with(two_wings());
    user.press(Modifiers::NONE, Key::R);
    user.tap(&[(40.0, 0.0), (20.0, 20.0), (20.0, -20.0)]);
    user.choose("Method", "Two ant colonies (MACS)");
    user.click("Optimise");
    user.wait_until(|user| user.sees("Pheromone legend") || !user.app().desk.optimiser.is_busy());
    user.wait_until(|user| !user.app().desk.optimiser.is_busy());
    user.settle();
    user
}

#[test]
fn trails_and_curves_belong_to_the_plan_that_their_run_made() {
    let mut user = after_ants();
    let sees_run =
        |user: &User| ["Pheromone legend", "Convergence plot"].map(|part| user.sees(part));
    assert_eq!(sees_run(&user), [true; 2]);
    user.press(Modifiers::COMMAND, Key::Z);
    assert_eq!(sees_run(&user), [false; 2]);
    user.press(Modifiers::COMMAND, Key::Y);
    assert_eq!(sees_run(&user), [true; 2]);
    user.click("5 Routes");
    user.click("Today's routes");
    assert_eq!(sees_run(&user), [false; 2]);
}

#[test]
fn a_comparison_shows_routes_and_no_trails() {
    let mut user = after_ants();
    user.click("Compare");
    assert!(user.sees("Map of the other plan"));
    assert!(!user.sees("Pheromone legend"));
}

#[test]
fn the_panes_fill_with_the_routes_and_the_view_comes_back_afterwards() {
    let mut project = two_wings();
    let mut far = crate::model::Client {
        position: Some(Point::new(400.0, 0.0)),
        ..Default::default()
    };
    far.days = crate::model::Weekdays::NONE;
    project.add_client(far);
    project.rules.occasion.day = Some(crate::model::Weekday::Monday);
    let mut user = User::with(project);
    user.optimise();
    user.click("5 Routes");
    user.click("Keep a copy");
    user.click("5 Routes");
    let width = |user: &User| user.spot((40.0, 0.0)).x - user.spot((-40.0, 0.0)).x;
    let before = width(&user);
    user.click("Compare");
    assert!(width(&user) > 0.9 * user.control("Map").rect().width());
    user.click("Compare");
    assert_eq!(width(&user), before);
}

#[test]
fn a_click_on_the_depot_ends_a_route_but_does_not_skip_a_vehicle() {
    let mut project = two_wings();
    project.fleet[0].count = Some(2);
    let mut user = User::with(project);
    let depot = (0.0, 0.0);
    user.press(Modifiers::NONE, Key::R);
    user.tap(&[depot, (40.0, 0.0), (20.0, 20.0), depot]);
    assert!(user.sees("Now click the clients of Vehicle 2"));
    user.tap(&[depot, (-40.0, 0.0), depot, (-20.0, 20.0)]);
    assert_eq!(user.routes(), ["23", "5"]);
}

/// A district for each wing, with colours that are not those of the first vehicles.
fn with_districts(mut project: Project) -> Project {
    for (side, colour) in [(1.0, 4), (-1.0, 7)] {
        let corners = [(5.0, -30.0), (50.0, -30.0), (50.0, 30.0), (5.0, 30.0)];
        project.add_district(vec![corners.map(|(x, y)| Point::new(side * x, y)).to_vec()]);
        project.districts.last_mut().unwrap().colour = colour;
    }
    project
}

#[test]
fn a_route_has_the_colour_of_its_district_and_a_second_one_a_shade_of_it() {
    let mut project = with_districts(two_wings());
    project.clients_mut()[0].weight = 3.0;
    let mut user = User::with(project);
    user.optimise();
    let shown = user.app().desk.shown().unwrap();
    let hue_at = |client: usize| {
        let place = shown.place(user.project().clients[client].id).unwrap();
        shown.scenario.colour(&shown.scored.routes[place.route])
    };
    assert_eq!([0, 1, 4].map(hue_at), [4, 4, 7]);
    let mut colours: Vec<_> = (0..3)
        .map(|route| shown.colour(route, crate::app::theme::LIGHT).to_array())
        .collect();
    colours.sort_unstable();
    colours.dedup();
    assert_eq!(colours.len(), 3);
}

#[test]
fn a_baseline_that_ignores_the_districts_is_said_to_and_gets_a_fair_match() {
    let mut project = with_districts(two_wings());
    project.fleet[0].weight = None;
    let mut user = User::with(project);
    user.press(Modifiers::NONE, Key::R);
    user.tap(&[
        (40.0, 0.0),
        (20.0, -20.0),
        (20.0, 20.0),
        (-20.0, 20.0),
        (-40.0, 0.0),
    ]);
    user.optimise();
    assert!(user.sees("In “Today's routes”, 1 route crosses district borders."));
    assert!(user.sees("“Today's routes” leaves out 1 client"));

    user.click("Compare like for like");
    assert_eq!(user.routes().len(), 1);
    assert_eq!(user.routes()[0].len(), 5);
    assert!(user.sees("shorter than Today's routes"));
    assert!(!user.sees("district borders"));
    assert!(user.sees("Map of the other plan"));
    assert!(user.project().rules.keep_districts);
    assert_eq!(user.project().plans.len(), 3);
}
