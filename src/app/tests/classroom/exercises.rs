use super::*;

#[test]
fn a_prediction_is_marked_and_explained() {
    let mut user = on_a_grid("Exercise: Predict the next stop");
    user.choose("Method", "Nearest neighbour");
    wait_for(&mut user, "The vehicle is at the depot.");
    tap(&mut user, 2);
    assert!(user.sees("Not quite") && user.sees("Stop 3 is 20 away, but 2 is only 10."));
    user.click("Next question");
    tap(&mut user, 4);
    assert!(user.sees("Right so far: 1 of 2"), "a tie is right too");
    user.press(Modifiers::NONE, Key::PageDown);
    assert!(
        !user.sees("Next question"),
        "a presenter's key goes on to it"
    );
}

#[test]
fn a_wrong_chance_is_worked_out_and_the_right_one_passes() {
    let mut user = at("8. One ant's choice", 3);
    wait_for(&mut user, "What is its chance");
    assert!(!user.sees("all weights"));
    user.fill("Chance", "0");
    assert!(user.sees("Not quite") && user.sees("Chance = weight ÷ all weights"));
    let told = user.window.get_by_label_contains("worked out as below");
    let told = told.accesskit_node().value().unwrap();
    let chance = told.split(' ').nth(3).unwrap().replace('.', ",");
    user.click("Back to the start");
    wait_for(&mut user, "What is its chance");
    user.fill("Chance", &format!("{chance} %"));
    assert!(user.sees("Right so far: 1 of 1"));
}

#[test]
fn a_drawn_tour_gets_its_gap_crossings_and_rank() {
    let mut user = on_a_grid("Exercise: Draw a tour");
    for node in [1, 5, 2, 4, 3] {
        tap(&mut user, node);
    }
    wait_for(&mut user, "length of 68.28");
    wait_for(&mut user, "Gap: 13.8 %");
    assert!(user.sees("crosses itself once"));
    for _ in 0..4 {
        user.click("Take back");
    }
    for node in [2, 5, 4, 3] {
        tap(&mut user, node);
    }
    assert!(user.sees("never crosses") && user.sees("place 1 of 10") && user.sees("Gap: 0.0 %"));
}

#[test]
fn an_exchange_is_made_only_if_it_shortens_the_tour() {
    let mut user = on_a_grid("Watch a method");
    user.click("Draw a tour");
    for node in [1, 5, 2, 4, 3] {
        tap(&mut user, node);
    }
    user.choose("This page shows", "Exercise: Find an exchange");
    let mut pick = |edges: [(usize, usize); 2], verdict| {
        for (from, to) in edges {
            let at = spot(&user, "Stage", from).lerp(spot(&user, "Stage", to), 0.3);
            user.stroke(Modifiers::NONE, &[at]);
        }
        assert!(user.sees(verdict), "{verdict}");
    };
    pick([(0, 1), (4, 3)], "8.28 longer");
    pick(
        [(1, 5), (2, 4)],
        "That saves 8.28, and no exchange saves more.",
    );
    assert!(user.sees("it is a local optimum"));
}

#[test]
fn a_colony_is_tuned_until_it_meets_the_target() {
    let mut user = at("9. A colony converges", 5);
    user.click("Try these settings");
    wait_for(&mut user, "Guide them more");
    slide(&mut user, "beta (nearness)", 5.0);
    user.choose("variant", "elitist");
    user.click("Try these settings");
    wait_for(&mut user, "within the target");
    assert!(user.sees("Try 1:") && user.sees("Try 2:"));
}
