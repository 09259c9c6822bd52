use super::*;
use image::AnimationDecoder;

const COLONY: &str = "9. A colony converges";

#[test]
fn a_lesson_opens_at_rest_and_is_stepped_both_ways_by_a_remote() {
    let mut user = at(COLONY, 1);
    wait_for(&mut user, "Optimum: 504.");
    assert!(user.sees("No ant has walked yet") && user.sees("Seed: 1") && user.sees("Gap: –"));
    step_to(&mut user, "Iteration 1:");
    assert!(!user.sees("Gap: –") && user.sees("15.0 % of every trail evaporates"));
    user.press(Modifiers::NONE, Key::PageDown);
    wait_for(&mut user, "Iteration 2:");
    user.press(Modifiers::NONE, Key::PageUp);
    assert!(user.sees("Iteration 1:"));
    user.press(Modifiers::NONE, Key::ArrowLeft);
    assert!(user.sees("No ant has walked yet"));
    user.press(Modifiers::NONE, Key::ArrowDown);
    step_to(&mut user, "All the old pheromone evaporates");
    assert!(user.sees("Page 2 of 5"));
}

#[test]
fn an_iteration_is_taken_apart_into_moves_with_their_formulas() {
    let mut user = at("8. One ant's choice", 1);
    for _ in 0..5 {
        step_to(&mut user, "Now: Each ant draws its next stop");
        assert!(user.sees("draws lots") && user.sees("Weight = τ^α × η^β = 3^1 ×"));
    }
    step_to(&mut user, "has only one way");
    step_to(&mut user, "The first ant is home again");
    step_to(&mut user, "evaporates: (1 − 0.5) × 3 = 1.5");
    assert!(user.sees("Now: Evaporate"));
    step_to(&mut user, "New τ = 1.5 +");
    user.press(Modifiers::NONE, Key::ArrowLeft);
    assert!(user.sees("Now: Evaporate"));
}

#[test]
fn each_kind_of_method_shows_its_working() {
    for (lesson, page, sign) in [
        ("1. Greed, and mending it", 1, "Now: Go to the nearest one"),
        ("1. Greed, and mending it", 3, "Gain = cut − joined"),
        ("2. Growing a tour", 2, "Detour ="),
        ("4. Savings", 1, "Saving ="),
        ("5. Districts by sweep", 1, "of at most 100"),
        ("6. The genetic algorithm", 1, "First parent: "),
        ("7. Two bridges", 1, "After 1 second"),
        ("12. Proving a tour the best", 1, "Search tree"),
    ] {
        step_to(&mut at(lesson, page), sign);
    }
}

#[test]
fn a_step_past_the_end_turns_the_page() {
    let mut user = at("3. Local optima and 3-opt", 1);
    slide(&mut user, "Speed", 1.0);
    user.click("Play");
    wait_for(&mut user, "Finished: 1 route");
    step_to(&mut user, "Page 2 of 2");
}

#[test]
fn a_run_is_inspected_scrubbed_and_exported() {
    let mut user = teacher();
    user.click("Set up");
    step_to(&mut user, "Iteration 1:");
    tap(&mut user, 5);
    for (q0, iteration, choice) in [
        (1.0, "Iteration 2:", "exploits"),
        (0.0, "Iteration 3:", "draws lots"),
    ] {
        slide(&mut user, "q0 (greed)", q0);
        step_to(&mut user, iteration);
        assert!(user.sees(&format!("From 6, the first ant {choice}")));
    }
    slide(&mut user, "Replay", 1.0);
    assert!(user.sees("Iteration 1:"));

    let svg = String::from_utf8(export(&mut user, "This frame as SVG…", "frame.svg")).unwrap();
    assert!(roxmltree::Document::parse(&svg).is_ok() && svg.contains("Iteration 1:"));
    let png = export(&mut user, "This frame as PNG…", "frame.png");
    assert_eq!(image::load_from_memory(&png).unwrap().width(), 1440);
    let csv = String::from_utf8(export(&mut user, "The figures as CSV…", "run.csv")).unwrap();
    let rows: Vec<_> = csv.lines().collect();
    assert!(
        rows.len() == 4
            && rows[0].ends_with(",seed")
            && rows[1].ends_with("q0=1,1")
            && rows[2].ends_with("q0=0,1"),
        "{csv}"
    );
    let gif = std::io::Cursor::new(export(&mut user, "The run as GIF…", "run.gif"));
    assert_eq!(
        image::codecs::gif::GifDecoder::new(gif)
            .unwrap()
            .into_frames()
            .count(),
        3
    );
}

#[test]
fn an_improver_starts_from_a_tour_drawn_by_hand() {
    let mut user = on_a_grid("Watch a method");
    user.click("Draw a tour");
    for node in [4, 1, 5, 2, 3] {
        tap(&mut user, node);
    }
    user.choose("Method", "2-opt");
    assert!(user.sees("5 of 5 stops, with a length of 80.64."));
    step_to(&mut user, "Exchanging");
    user.click("Play");
    wait_for(&mut user, "Finished: 1 route of length 60.");
    user.click("Back to the start");
    assert!(user.sees("with a length of 80.64."));
}

#[test]
fn either_colony_shows_its_own_odds_and_unlike_fleets_have_no_gap() {
    let mut user = at("10. Two colonies, fewer vehicles", 1);
    step_to(&mut user, "The colonies start");
    wait_for(&mut user, "Gap: +");
    for iteration in 1..=3 {
        step_to(&mut user, &format!("Iteration {iteration}:"));
    }
    user.click("Working");
    let mut choices = Vec::new();
    for stage in ["Stage", "Stage 2"] {
        user.stroke(Modifiers::NONE, &[spot(&user, stage, 0)]);
        assert!(user.sees("From the depot, the first ant"), "{stage}");
        assert!(user.sees("Worn: τ"), "{stage}");
        let weight = user.window.get_by_label_contains("Weight = τ");
        choices.push(format!("{:?}", weight.accesskit_node().value()));
    }
    assert_ne!(choices[0], choices[1]);
}

#[test]
fn the_first_experiment_shows_a_difference_and_gives_a_csv() {
    let mut user = teacher();
    user.click("Set up");
    user.choose("This page shows", "An experiment");
    user.click("Play");
    wait_for(&mut user, "The lowest median is");
    let csv = export(&mut user, "The figures as CSV…", "trials.csv");
    assert_eq!(String::from_utf8(csv).unwrap().lines().count(), 22);
}

#[test]
fn a_small_projector_keeps_the_text_and_both_plots_in_view() {
    let mut user = at(COLONY, 1);
    user.press(Modifiers::NONE, Key::F5);
    let zoom = user.window.ctx.zoom_factor();
    user.window.set_size(egui::vec2(1366.0, 768.0) / zoom);
    step_to(&mut user, "Iteration 1:");
    assert!(zoom > 1.2 && !user.sees("Write a lesson"));
    let screen = user.window.ctx.content_rect();
    for text in [
        "At first all trails are equal",
        "Plot: Length",
        "Plot: Entropy",
        "Iteration 1:",
    ] {
        let rect = user
            .window
            .query_all_by_label_contains(text)
            .next()
            .unwrap()
            .rect();
        assert!(screen.contains_rect(rect), "{text}: {rect:?} in {screen:?}");
    }
    user.press(Modifiers::NONE, Key::Escape);
    assert!(user.sees("Write a lesson"));
}
