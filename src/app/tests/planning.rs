use super::*;

#[test]
fn one_click_opens_the_town_and_one_more_beats_todays_routes() {
    let mut user = User::new();
    user.click("River town");
    let today = user.app().desk.shown().unwrap().scored.report.clone();
    user.optimise();
    let optimised = user.app().desk.shown().unwrap().scored.report.clone();
    assert!(today.is_feasible());
    assert!(optimised.is_feasible());
    assert!(optimised.distance < 0.9 * today.distance);
    assert!(user.sees("shorter than Today's routes"));
    user.click("Timeline");
    assert!(user.sees("Timeline of Van"));
    user.click("Drivers' sheets…");
    user.click("Save as PDF…");
    user.answer_path("sheets");
    assert!(
        std::fs::read(user.path("sheets.pdf"))
            .unwrap()
            .starts_with(b"%PDF")
    );
}

#[test]
fn a_run_shows_live_pauses_steps_and_keeps_its_best_when_stopped() {
    let mut user = User::with(crate::samples::points::Recipe::FLEET.project());
    user.choose("Method", "Two ant colonies (MACS)");
    user.choose("Time limit", "5 min");
    user.click("Optimise");
    user.wait_until(|user| {
        user.app().desk.optimiser.live().is_some() && user.sees("Vehicle colony")
    });
    assert!(
        ["Pheromone legend", "Pheromone matrix", "Convergence plot"]
            .iter()
            .all(|part| user.sees(part))
    );
    user.click("Vehicle colony");
    assert_eq!(user.app().desk.view.trails.colony, 1);

    user.click("Pause or resume");
    user.click("One step");
    let sentence = |user: &User| {
        user.app()
            .desk
            .optimiser
            .record
            .moment
            .as_ref()
            .unwrap()
            .0
            .step
            .caption
            .to_string()
    };
    let is_held = |user: &User| {
        user.app()
            .desk
            .optimiser
            .running
            .as_ref()
            .unwrap()
            .worker
            .is_held()
    };
    let iteration = |user: &User| {
        sentence(user)
            .split([' ', ':'])
            .nth(1)
            .unwrap()
            .parse::<u32>()
            .unwrap()
    };
    user.wait_until(is_held);
    let before = iteration(&user);
    user.click("One step");
    user.wait_until(is_held);
    assert_eq!(iteration(&user), before + 1);

    let live = user.app().desk.shown().unwrap().scored.report.score;
    user.click("Stop");
    user.wait_until(|user| user.project().plan().is_some());
    user.settle();
    assert!(user.app().desk.shown().unwrap().scored.report.score <= live);
}

#[test]
fn a_result_for_an_outdated_project_is_not_used() {
    let mut user = User::with(crate::samples::points::Recipe::FLEET.project());
    user.choose("Time limit", "5 min");
    user.click("Optimise");
    user.window
        .state_mut()
        .desk
        .edit(|project| project.name = "Only a name".into());
    user.press(Modifiers::NONE, Key::C);
    assert!(user.app().desk.optimiser.is_busy());
    user.tap(&[(60.0, 40.0)]);
    assert!(!user.app().desk.optimiser.is_busy());
    assert!(user.project().plans.is_empty());
    assert!(user.sees("The project changed"));
}

pub fn with_both_wings_routed() -> User {
    let mut project = two_wings();
    let route = |(clients, number): (&[crate::model::Client], u32)| crate::model::PlannedRoute {
        vehicle: project.fleet[0].vehicle(number),
        stops: clients.iter().map(|c| c.id).collect(),
        ..Default::default()
    };
    project.add_plan(
        "Optimised",
        project.clients.chunks(3).zip(1..).map(route).collect(),
        false,
    );
    project.plans[0].made_by = Some("auto".into());
    User::with(project)
}

#[test]
fn a_stop_is_dragged_on_the_map_or_in_the_list_and_broken_rules_show() {
    let mut user = with_both_wings_routed();
    user.drag(&[(20.0, 20.0), (0.0, 20.0), (-10.0, 10.0)]);
    assert_eq!(user.routes(), ["12", "3456"]);
    user.click("Vehicle 2");
    assert!(user.sees("Broken rule: overloaded by 1 kg."));
    let last = user.control("4. 6").rect();
    let first = user.control("1. 3").rect();
    user.stroke(
        Modifiers::NONE,
        &[
            last.center(),
            first.center(),
            first.center_top() + egui::vec2(0.0, 3.0),
        ],
    );
    assert_eq!(user.routes(), ["12", "6345"]);
    user.stroke(
        Modifiers::NONE,
        &[
            user.control("2. 3").rect().center(),
            first.center(),
            user.control("Vehicle 1").rect().center(),
        ],
    );
    assert_eq!(user.routes(), ["123", "645"]);
}

#[test]
fn a_new_client_outdates_the_plan_and_is_offered_its_cheapest_places() {
    let mut user = with_both_wings_routed();
    user.click("3 Fleet");
    user.fill("Capacity", "4");
    user.press(Modifiers::NONE, Key::C);
    user.tap(&[(31.0, 11.0)]);
    assert!(user.sees("The project has changed since this plan was made"));
    assert!(user.sees("1 client not served"));
    assert!(user.paints("on no route yet"));
    user.click("Vehicle 1, as stop 3");
    assert_eq!(user.routes(), ["1273", "456"]);
    user.press(Modifiers::NONE, Key::Delete);
    assert_eq!(user.routes(), ["123", "456"]);
    assert!(!user.sees("not served"));
}

#[test]
fn a_locked_route_and_those_outside_the_selection_stay_as_they_are() {
    let mut user = with_both_wings_routed();
    user.drag(&[(20.0, 20.0), (15.0, 0.0), (30.0, -10.0)]);
    user.drag(&[(-20.0, -20.0), (-15.0, 0.0), (-30.0, 10.0)]);
    assert_eq!(user.routes(), ["132", "465"]);
    user.tap(&[(-40.0, 0.0)]);
    user.press(Modifiers::COMMAND | Modifiers::SHIFT, Key::Enter);
    user.wait_until(|user| !user.app().desk.optimiser.is_busy());
    user.settle();
    assert_eq!(user.routes()[0], "132");
    assert!(["456", "654"].contains(&&*user.routes()[1]));
    user.click("Vehicle 1");
    user.click("Lock this route");
    user.optimise();
    assert_eq!(user.routes()[0], "132");
    assert!(user.project().plan().unwrap().routes[0].locked);
}

#[test]
fn renaming_neither_stops_a_run_nor_outdates_a_plan() {
    let mut user = with_both_wings_routed();
    user.choose("Method", "Two ant colonies (MACS)");
    user.choose("Time limit", "5 min");
    user.click("Optimise");
    user.click("3 Fleet");
    user.fill("Name of the type", "Van");
    user.tap(&[(0.0, 0.0)]);
    user.fill("Name", "Post office");
    assert_eq!(user.project().fleet[0].name, "Van");
    assert_eq!(user.project().depots[0].name, "Post office");
    assert!(user.app().desk.optimiser.is_busy());
    assert!(!user.project().plans[0].outdated);
    user.fill("Capacity", "4");
    assert!(!user.app().desk.optimiser.is_busy());
}

#[test]
fn optimising_replaces_its_last_result_whatever_the_plans_are_called() {
    let names = |user: &User| -> Vec<String> {
        user.project()
            .plans
            .iter()
            .map(|plan| plan.name.clone())
            .collect()
    };
    let mut user = with_both_wings_routed();
    user.window
        .state_mut()
        .desk
        .edit(|project| project.plans[0].name = "Otimizado".into());
    user.optimise();
    assert_eq!(names(&user), ["Optimised"]);

    user.click("5 Routes");
    user.fill("Plan's name", "Mine");
    user.fill("Plan's name", "Optimised");
    user.optimise();
    user.optimise();
    assert_eq!(names(&user), ["Optimised", "Optimised 2"]);
}

#[test]
fn only_a_client_that_fits_nowhere_is_said_to_have_no_room() {
    let mut user = with_both_wings_routed();
    user.click("3 Fleet");
    user.fill("How many", "2");
    user.press(Modifiers::NONE, Key::C);
    user.tap(&[(31.0, 11.0)]);
    assert!(user.paints("no room left"));
    assert!(!user.sees("as stop"));
}

#[test]
fn on_a_small_screen_a_step_and_a_tab_take_turns_and_the_map_keeps_its_room() {
    let mut user = User::with(two_wings());
    user.window.set_size(egui::vec2(1366.0, 768.0));
    user.optimise();
    for opened in ["3 Fleet", "Timeline", "5 Routes", "Client table"] {
        user.click(opened);
        let share = user.control("Map").rect().area() / (1366.0 * 768.0);
        assert!(share > 0.43, "{opened}: {share}");
        let view = &user.app().desk.view;
        assert_eq!(view.step.is_some(), opened.starts_with(char::is_numeric));
    }
}

#[test]
fn the_guide_opens_from_help_and_its_links_lead_on() {
    let mut user = User::new();
    user.choose("Help", "Guide and manual");
    assert!(user.sees("Set up once"));
    user.click("Glossary");
    assert!(user.sees("a return to the depot for another load"));
}

#[test]
fn districts_that_leave_clients_out_are_named_as_the_cause_with_a_way_out() {
    let mut project = two_wings();
    project.fleet[0].weight = None;
    project.fleet[0].count = Some(1);
    project.rules.keep_districts = true;
    for side in [50.0, -50.0] {
        let corners = [(0.0, -50.0), (side, -50.0), (side, 50.0), (0.0, 50.0)];
        project.add_district(vec![corners.map(Point::from).into()]);
    }
    let mut user = User::with(project);
    user.optimise();
    assert!(user.sees("The districts may be the cause"));
    assert!(user.sees("No vehicle was left for District"));
    user.click("Optimise across districts");
    user.wait_until(|user| !user.app().desk.optimiser.is_busy());
    assert_eq!(user.routes().concat().len(), 6);
}

#[test]
fn a_selected_stops_card_gets_most_of_the_panel_however_long_the_summary() {
    let points: Vec<_> = (1..=16)
        .map(|step| (f64::from(step) * 10.0, 20.0))
        .collect();
    let mut project = crate::generate::plain(&points);
    project.fleet[0].count = Some(8);
    project.fleet[0].weight = Some(1.0);
    let mut user = User::with(project);
    user.window.set_size(egui::vec2(1366.0, 768.0));
    user.optimise();
    let stop = user.project().routes()[0].stops[0];
    user.window.state_mut().desk.reveal(stop);
    user.settle();
    assert!(user.control("Delete").rect().top() < 768.0 / 2.0);
}
