//! Breaks, reloads, pairs and the other rules that are folded away until used.

use super::{planning::with_both_wings_routed, *};
use crate::model::{Frame, Hours, Terminal};
use crate::problem::RouteReport;

const MORE_OF_FLEET: &str = "Breaks, reloads, costs and more";
const MORE_OF_CLIENT: &str = "Collections, priority, days and more";

/// The two wings at 1 km a unit, which takes one van from 08:00 until about 15:00.
fn long_day() -> Project {
    let mut project = two_wings();
    project.benchmark = false;
    project.frame = Frame::Plane {
        metres_per_unit: Some(1000.0),
    };
    project.fleet[0].weight = None;
    project.fleet[0].count = Some(1);
    project.fleet[0].shift = Hours::new(480.0, 1200.0);
    project
}

fn reports(user: &User) -> Vec<RouteReport> {
    user.app()
        .desk
        .shown()
        .unwrap()
        .scored
        .report
        .routes
        .clone()
}

fn right_click(user: &mut User, name: &'static str) {
    user.control(name).click_secondary();
    user.settle();
}

#[test]
fn a_rule_shows_only_while_it_is_used_or_asked_for() {
    let mut user = User::with(long_day());
    user.click("3 Fleet");
    assert!(!user.sees("Max. distance"));
    user.click(MORE_OF_FLEET);
    user.fill("Max. distance", "100 mi");
    user.click("Show less");
    assert_eq!(
        user.project().fleet[0].max_distance.map(f64::round),
        Some(160_934.0)
    );
    assert!(user.sees("Max. distance"));
    assert!(!user.sees("Max. parcels"));

    user.control("Max. distance").focus();
    user.settle();
    user.press(Modifiers::COMMAND, Key::A);
    user.press(Modifiers::NONE, Key::Backspace);
    assert!(user.sees("Max. distance"));
    user.press(Modifiers::NONE, Key::Enter);
    assert!(!user.sees("Max. distance"));
}

#[test]
fn a_long_shift_is_offered_lunch_which_then_shows_in_the_route() {
    let mut user = User::with(long_day());
    user.click("3 Fleet");
    assert!(user.sees("Add a lunch break"));
    user.optimise();
    assert!(user.sees("1 route takes over 6 h"));
    user.click("Add a break and optimise");
    user.wait_until(|user| !user.app().desk.optimiser.is_busy());
    user.settle();
    let lunch = reports(&user)[0].breaks[0];
    assert!((720.0..=780.0).contains(&lunch.start), "{lunch:?}");
    assert!(!user.sees("Add a lunch break"));
    user.click("3 Fleet");
    user.click("Vehicle 1");
    assert!(user.sees("Break"));
    assert!(user.paints("Break 1"), "on the map, with its time");
}

#[test]
fn a_reloading_vehicle_makes_trips_that_can_be_changed_by_hand() {
    let mut project = two_wings();
    project.fleet[0].count = Some(1);
    let mut user = User::with(project);
    user.click("3 Fleet");
    user.click(MORE_OF_FLEET);
    user.click("May return for another load");
    user.press(Modifiers::NONE, Key::R);
    user.tap(&[(20.0, -20.0), (40.0, 0.0), (20.0, 20.0)]);
    user.stroke(Modifiers::SHIFT, &[user.spot((0.0, 0.0))]);
    user.tap(&[(-20.0, 20.0), (-40.0, 0.0), (-20.0, -20.0), (0.0, 0.0)]);
    let trips = |user: &User| -> Vec<usize> { reports(user)[0].trips().map(<[_]>::len).collect() };
    assert_eq!(trips(&user), [3, 3]);

    // Onto the first leg after the reload.
    user.drag(&[(20.0, 20.0), (0.0, 20.0), (-10.0, 10.0)]);
    assert_eq!(trips(&user), [2, 4]);
    user.click("Vehicle 1");
    assert!(user.sees("overloaded"));
    right_click(&mut user, "3. 3");
    user.click("Reload after this stop");
    assert_eq!(trips(&user), [2, 1, 3]);
    right_click(&mut user, "Reload 1 kg");
    user.click("Remove this reload");
    assert_eq!(trips(&user), [3, 3]);
}

#[test]
fn a_pair_is_made_on_the_map_and_moves_as_one() {
    let mut user = with_both_wings_routed();
    user.tap(&[(20.0, 20.0)]);
    user.click(MORE_OF_CLIENT);
    user.click("Picked up at");
    user.tap(&[(40.0, 0.0)]);
    let project = user.project();
    assert_eq!(project.clients[2].pickup, Some(project.clients[1].id));
    assert!(user.sees("its own load is no longer planned"));

    user.press(Modifiers::NONE, Key::A);
    user.drag(&[(20.0, 20.0), (0.0, 20.0), (-10.0, 10.0)]);
    assert_eq!(user.routes(), ["1", "23456"]);
    // The pickup is dragged past its delivery, which follows.
    user.drag(&[(40.0, 0.0), (0.0, -20.0), (-30.0, -10.0)]);
    assert!(["45236", "45263"].contains(&user.routes()[1].as_str()));
}

#[test]
fn routes_end_at_a_home_that_is_placed_on_the_map() {
    let mut user = with_both_wings_routed();
    let before = reports(&user)[0].distance;
    user.click("3 Fleet");
    user.click(MORE_OF_FLEET);
    user.choose("Ends at", "Its last stop");
    assert!((before - reports(&user)[0].distance - 20.0_f64.hypot(20.0)).abs() < 1e-6);
    user.choose("Ends at", "A home on the map…");
    user.tap(&[(0.0, 15.0)]);
    let project = user.project();
    assert!(project.depots[1].is_home);
    assert_eq!(project.fleet[0].end, Terminal::Place(project.depots[1].id));

    user.press(Modifiers::NONE, Key::D);
    user.tap(&[(0.0, -5.0)]);
    assert_eq!(user.project().depots.len(), 2, "the only depot moves");
}

#[test]
fn a_skill_that_no_vehicle_has_and_a_small_prize_are_explained() {
    let mut user = User::with(two_wings());
    user.tap(&[(40.0, 0.0)]);
    user.click(MORE_OF_CLIENT);
    user.fill("Skills needed", "Fridge");
    user.tap(&[(-40.0, 0.0)]);
    user.fill("Optional, worth", "1");
    user.optimise();
    assert!(user.sees("1 client not served"));
    assert!(user.sees("1 optional client skipped"));
    assert!(user.sees("To serve it anyway"));
    user.tap(&[(40.0, 0.0)]);
    assert!(user.sees("Fridge"));

    user.click("3 Fleet");
    user.click(MORE_OF_FLEET);
    user.fill("Skills", "fridge, tail lift");
    user.optimise();
    assert!(!user.sees("not served"));
}

#[test]
fn several_windows_and_a_night_shift_are_typed() {
    let mut user = User::with(long_day());
    user.tap(&[(40.0, 0.0)]);
    user.fill("Time window", "9-12, 14:00-17:00");
    let windows: Vec<_> = user.project().clients[1].windows().collect();
    assert_eq!(
        windows,
        [Hours::new(540.0, 720.0), Hours::new(840.0, 1020.0)]
    );
    user.click("3 Fleet");
    user.fill("Shift", "22-6");
    assert_eq!(user.project().fleet[0].shift, Hours::new(1320.0, 360.0));
    assert!(user.sees("past midnight"));
}

#[test]
fn the_table_has_a_column_for_each_rule_in_use() {
    let mut user = User::with(long_day());
    user.click("Client table");
    user.wait_until(|user| user.sees("Weight of 2"));
    assert!(!user.sees("Sort by Goods ready at"));
    user.click("All columns");
    user.fill("Goods ready at of 2", "10");
    user.click("All columns");
    assert_eq!(user.project().clients[1].ready, Some(600.0));
    assert!(user.sees("Sort by Goods ready at"));
    assert!(!user.sees("Sort by Priority"));
}
