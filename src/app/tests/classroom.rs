use super::*;
use image::AnimationDecoder;

fn teacher() -> User {
    let mut user = User::new();
    user.click("Teach a class");
    user
}

fn step_to(user: &mut User, sentence: &str) {
    user.click("One step");
    user.wait_until(|user| user.sees(sentence));
}

#[test]
fn each_lesson_opens_with_one_click_and_plays() {
    let mut user = teacher();
    for (lesson, sign) in [
        ("1  Two bridges", "takes the upper bridge"),
        (
            "2  Greed, and mending it",
            "the nearest stop that still fits",
        ),
        ("3  A colony converges", "Entropy of the pheromones"),
        ("4  Two colonies, fewer vehicles", "Stage 2"),
        ("5  Proving a tour the best", "with a bound of"),
        ("6  Four methods race", "Stage 4"),
    ] {
        user.click(lesson);
        user.wait_until(|user| user.sees(sign));
    }
}

#[test]
fn a_run_is_stepped_inspected_scrubbed_and_saved_as_a_gif() {
    let mut user = teacher();
    (1..=3).for_each(|iteration| step_to(&mut user, &format!("Iteration {iteration}:")));
    user.stroke(
        Modifiers::NONE,
        &[user.app().classroom.spot(user.control("Stage").rect(), 5)],
    );
    assert!(user.sees("At 6 the ant") && user.sees("Nearness"));
    user.control("Replay").set_value_accesskit(0.0);
    user.wait_until(|user| user.sees("Iteration 1:"));
    user.click("Save as GIF…");
    user.answer_path("run");
    let gif = image::codecs::gif::GifDecoder::new(std::io::Cursor::new(
        std::fs::read(user.path("run.gif")).unwrap(),
    ))
    .unwrap();
    assert_eq!(gif.into_frames().count(), 3);
}

#[test]
fn a_parameter_changes_during_a_run() {
    let mut user = teacher();
    step_to(&mut user, "Iteration 1:");
    user.stroke(
        Modifiers::NONE,
        &[user.app().classroom.spot(user.control("Stage").rect(), 5)],
    );
    for (q0, iteration, choice) in [
        (1.0, "Iteration 2:", "exploited"),
        (0.0, "Iteration 3:", "explored"),
    ] {
        user.window
            .get_by_role_and_label(Role::Slider, "q0")
            .set_value_accesskit(q0);
        step_to(&mut user, iteration);
        assert!(user.sees(choice));
    }
}

#[test]
fn an_improver_starts_from_a_tour_drawn_by_hand() {
    let mut user = teacher();
    user.choose("Pattern", "Grid");
    user.window
        .get_by_role_and_label(Role::Slider, "How many")
        .set_value_accesskit(6.0);
    user.click("Draw a tour");
    for node in [4, 1, 5, 2, 3] {
        user.stroke(
            Modifiers::NONE,
            &[user
                .app()
                .classroom
                .spot(user.control("Stage").rect(), node)],
        );
    }
    assert!(user.sees("On screen: 5 of 5 stops, with a length of 80.64."));
    user.choose("Method", "2-opt");
    step_to(&mut user, "Exchanging");
    user.click("Play");
    user.wait_until(|user| user.sees("Finished: 1 route of length 60."));
    step_to(&mut user, "Exchanging");
    user.click("Again, with the same seed");
    user.wait_until(|user| user.sees("Finished: 1 route of length 60."));
    user.control("Replay").set_value_accesskit(0.0);
    user.wait_until(|user| user.sees("Exchanging"));
}

#[test]
fn a_lesson_stays_open_for_the_method_that_it_goes_on_to() {
    let mut user = teacher();
    user.click("2  Greed, and mending it");
    user.choose("Method", "2-opt");
    assert!(user.sees("Nearest neighbour starts well"));
    user.choose("Method", "Genetic algorithm");
    assert!(!user.sees("Nearest neighbour starts well"));
}

#[test]
fn either_colony_shows_its_odds_and_the_gif_has_both() {
    let mut user = teacher();
    user.click("Time windows and loads");
    user.choose("Method", "Two ant colonies (MACS)");
    step_to(&mut user, "The colonies start");
    step_to(&mut user, "Iteration 1:");
    let colonies = user.app().classroom.colonies();
    let pairs = colonies[0]
        .decisions
        .iter()
        .flat_map(|a| colonies[1].decisions.iter().map(move |b| [a, b]));
    let differing = pairs
        .into_iter()
        .find(|[a, b]| a.at > 0 && a.at == b.at && a.chosen != b.chosen)
        .unwrap();
    for (stage, decision) in ["Stage", "Stage 2"].into_iter().zip(differing) {
        user.stroke(
            Modifiers::NONE,
            &[user
                .app()
                .classroom
                .spot(user.control(stage).rect(), decision.at)],
        );
        assert!(
            user.sees(&format!(" to {}", decision.chosen + 1)),
            "{stage}"
        );
    }
    let gif = image::load_from_memory(&user.app().classroom.gif()().unwrap()).unwrap();
    assert!(gif.width() > 2 * gif.height());
    user.choose("Method", "Ant Colony System");
    step_to(&mut user, "Iteration 1:");
    assert!(
        user.sees("Nearness"),
        "the stop stays selected when its pane has gone"
    );
}

#[test]
fn an_experiment_gives_box_plots_and_a_csv() {
    let mut user = teacher();
    user.click("Experiment");
    user.click("Preset: the q0 study");
    user.fill("Each trial", "0.01");
    user.click("Run the experiment");
    user.wait_until(|user| user.sees("Box plots"));
    user.click("Save as CSV…");
    user.answer_path("trials");
    assert_eq!(
        std::fs::read_to_string(user.path("trials.csv"))
            .unwrap()
            .lines()
            .count(),
        16
    );
}

#[test]
fn projector_mode_enlarges_everything_and_escape_leaves_it() {
    let mut user = teacher();
    user.press(Modifiers::NONE, Key::F5);
    assert!(user.window.ctx.zoom_factor() > 1.2 && !user.sees("Lessons"));
    user.click("Show the lessons and settings");
    assert!(user.window.ctx.zoom_factor() > 1.2 && user.sees("Lessons"));
    user.click("Show the lessons and settings");
    user.press(Modifiers::NONE, Key::Escape);
    assert!(user.sees("Lessons"));
}
