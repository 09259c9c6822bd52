//! Units in fields, and what happens while one makes no sense.

use super::{editing::png, planning::with_both_wings_routed, *};

fn measuring() -> User {
    let mut user = User::new();
    user.open("town.png", png());
    user.tap(&[(100.0, 400.0), (600.0, 400.0)]);
    user
}

#[test]
fn the_scale_is_typed_in_kilometres() {
    let mut user = measuring();
    user.type_into("Real distance", "2.5 km");
    user.click("Set the scale");
    let metres = user
        .project()
        .frame
        .distance(Point::new(100.0, 0.0), Point::new(600.0, 0.0));
    assert!((metres - 2500.0).abs() < 10.0, "{metres}");
    assert!(user.sees("2.5 km apart"));
}

#[test]
fn the_scale_is_not_set_from_the_start_of_a_text_that_makes_no_sense() {
    let mut user = measuring();
    let before = user.project().frame;
    user.type_into("Real distance", "2.5 kn");
    assert!(!user.is_enabled("Set the scale"));
    user.press(Modifiers::NONE, Key::Enter);
    assert!(!user.is_enabled("Set the scale"));
    assert_eq!(user.project().frame, before);
}

#[test]
fn an_invalid_field_leaves_the_project_alone_and_holds_actions_up() {
    let mut user = with_both_wings_routed();
    let before = user.project();
    user.click("3 Fleet");
    user.type_into("Capacity", "12 boxes");
    user.press(Modifiers::NONE, Key::Enter);
    assert!(user.project() == before);
    assert!(!user.is_enabled("Optimise"));
    assert!(!user.is_enabled("Drivers' sheets…"));
    user.press(Modifiers::COMMAND, Key::Enter);
    assert!(!user.app().desk.optimiser.is_busy());

    user.press(Modifiers::NONE, Key::Escape);
    assert!(user.is_enabled("Optimise"));
    assert!(!user.is_enabled("Undo"));
}

#[test]
fn a_slip_in_a_field_for_many_clients_leaves_each_its_own_value() {
    let mut project = two_wings();
    project.clients_mut()[3].weight = 2.0;
    let mut user = User::with(project.clone());
    user.press(Modifiers::COMMAND, Key::A);
    user.type_into("Weight", "5q");
    assert_eq!(user.project().clients, project.clients);
}

#[test]
fn typing_goes_on_when_a_warning_appears_above_the_field() {
    let mut user = with_both_wings_routed();
    user.tap(&[(40.0, 0.0)]);
    user.type_into("Stop time", "1 h 15");
    assert!(user.sees("The project has changed"));
    assert_eq!(user.project().clients[1].stop_time, Some(75.0));
}
