use super::*;

const COLONY: &str = "9. A colony converges";

#[test]
fn beside_the_set_up_a_projector_keeps_every_control_and_the_pages_title() {
    for width in [1366.0, 1280.0] {
        let mut user = at(COLONY, 2);
        user.press(Modifiers::NONE, Key::F5);
        let zoom = user.window.ctx.zoom_factor();
        user.window.set_size(egui::vec2(width, 768.0) / zoom);
        user.click("Show the lessons and settings");
        let stage = user.control("Stage").rect();
        let controls = [
            "Play",
            "Start again with a new seed",
            "Speed",
            "Save a picture or the figures",
            "Show the lessons and settings",
            "Projector mode",
        ];
        let rects = controls.map(|name| user.control(name).rect());
        for (index, rect) in rects.iter().enumerate() {
            let is_clear = rects[..index].iter().all(|other| !other.intersects(*rect));
            assert!(
                is_clear && rect.right() <= stage.right(),
                "{}",
                controls[index]
            );
        }
        assert!(user.sees("No memory") && !user.sees("converges: No memory"));
    }
}

#[test]
fn a_page_keeps_its_run_paused_until_another_lesson_is_opened() {
    let mut user = at(COLONY, 1);
    step_to(&mut user, "Iteration 1:");
    user.click("Next page");
    assert!(user.sees("No ant has walked yet"));
    user.click("Previous page");
    assert!(user.sees("Iteration 1:"));
    step_to(&mut user, "Iteration 2:");
    user.click("Play");
    user.click("Next page");
    user.click("Previous page");
    assert!(user.is_enabled("Play") && user.is_enabled("Stop"));
    user.click("Next page");
    step_to(&mut user, "Iteration 1:");
    user.click("Previous page");
    user.click(COLONY);
    user.click("Next page");
    assert!(user.sees("No ant has walked yet"));
}

#[test]
fn a_drawn_tour_is_there_on_turning_back() {
    let mut user = on_a_grid("Exercise: Draw a tour");
    user.click("Edit");
    user.click("Add a page");
    user.click("Done");
    for node in [1, 5, 2, 4, 3] {
        tap(&mut user, node);
    }
    user.click("Previous page");
    assert!(!user.sees("Take back"));
    user.click("Next page");
    wait_for(&mut user, "length of 68.28");
}

#[test]
fn a_refusal_goes_when_it_is_mended_or_its_page_is_left() {
    const REFUSAL: &str = "beta must be a number from 0 to 10";
    let mut user = at(COLONY, 4);
    user.click("Set up");
    user.fill("Values", "1, 40");
    user.click("Play");
    wait_for(&mut user, REFUSAL);
    user.click("Previous page");
    assert!(!user.sees(REFUSAL));
    user.click("Next page");
    user.click("Play");
    wait_for(&mut user, REFUSAL);
    user.fill("Values", "1, 4");
    assert!(!user.sees(REFUSAL));
}

#[test]
fn a_remote_gets_through_a_long_run_in_eight_presses() {
    let mut user = at(COLONY, 1);
    slide(&mut user, "Speed", 0.0);
    for iteration in 1..=5 {
        user.press(Modifiers::NONE, Key::PageDown);
        wait_for(&mut user, &format!("Iteration {iteration}:"));
    }
    user.press(Modifiers::NONE, Key::PageDown);
    assert!(user.is_enabled("Pause"));
    user.press(Modifiers::NONE, Key::PageDown);
    wait_for(&mut user, "Finished: 1 route");
    user.press(Modifiers::NONE, Key::PageDown);
    assert!(user.sees("Page 2 of 5"));

    user.press(Modifiers::NONE, Key::PageUp);
    assert!(user.sees("Finished: 1 route"));
    user.press(Modifiers::NONE, Key::PageUp);
    assert!(user.sees("Page 1 of 5") && user.sees("No ant has walked yet"));
}

#[test]
fn a_remote_gets_over_the_bridges_too() {
    let mut user = at("7. Two bridges", 1);
    for _ in 0..7 {
        user.press(Modifiers::NONE, Key::PageDown);
    }
    assert!(user.sees("After 180 seconds"));
}
