//! The classroom, as a teacher and her students use it.

mod exercises;
mod lessons;
mod presenting;
mod watching;

use super::*;

fn teacher() -> User {
    let mut user = User::new();
    user.click("Teach a class");
    user
}

/// At a page of one of our lessons, counted from 1.
fn at(lesson: &'static str, page: usize) -> User {
    let mut user = teacher();
    user.click(lesson);
    for _ in 1..page {
        user.click("Next page");
    }
    user
}

fn wait_for(user: &mut User, text: &str) {
    user.wait_until(|user| user.sees(text));
}

fn step_to(user: &mut User, text: &str) {
    user.press(Modifiers::NONE, Key::ArrowRight);
    wait_for(user, text);
}

fn slide(user: &mut User, name: &str, value: f64) {
    user.window
        .get_by_role_and_label(Role::Slider, name)
        .set_value_accesskit(value);
    user.settle();
}

fn spot(user: &User, stage: &'static str, node: usize) -> Pos2 {
    user.app().classroom.spot(user.control(stage).rect(), node)
}

fn tap(user: &mut User, node: usize) {
    user.stroke(Modifiers::NONE, &[spot(user, "Stage", node)]);
}

fn export(user: &mut User, entry: &'static str, name: &str) -> Vec<u8> {
    user.click("Save a picture or the figures");
    user.click(entry);
    user.answer_path(name);
    std::fs::read(user.path(name)).unwrap()
}

/// Six points on a grid of 3 by 2, whose best tour is 60 long.
fn on_a_grid(activity: &'static str) -> User {
    let mut user = teacher();
    user.click("Set up");
    user.choose("Pattern", "Grid");
    slide(&mut user, "How many", 6.0);
    user.choose("This page shows", activity);
    user
}
