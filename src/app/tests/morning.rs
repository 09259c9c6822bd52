//! The second morning, and what happens during the day.

use super::*;
use crate::model::Date;

const YESTERDAY: &str = "id,x,y,Gate\ndepot,0,0,\n1,20,-20,north\n2,40,0,\n3,-20,20,\n4,-40,0,\n";
const TODAY: &str = "id,x,y,Gate\n5,20,20,\n6,30,0,east\n7,-20,-20,\n8,-30,0,\n";

/// At the first screen, having planned yesterday's orders and saved them as town.malote.
fn second_morning() -> User {
    let mut first = User::new();
    first.open("yesterday.csv", YESTERDAY);
    first.click("Import");
    first.window.state_mut().desk.optimiser.seconds = Some(0.2);
    first.window.state_mut().desk.edit(|project| {
        project.date = Date::today().plus(-1);
        project.fleet[0].max_stops = Some(2);
    });
    first.optimise();
    first.press(Modifiers::COMMAND, Key::S);
    first.answer_path("town.malote");

    let mut user = User::in_folder(first.folder.clone());
    user.window.state_mut().recent = first.app().recent.clone();
    user.window.state_mut().desk.optimiser.seconds = Some(0.2);
    std::fs::write(user.path("today.csv"), TODAY).unwrap();
    user.settle();
    user
}

fn wait_for_the_run(user: &mut User) {
    user.wait_until(|user| !user.app().desk.optimiser.is_busy() && user.project().plan().is_some());
    user.settle();
}

fn sorted(user: &User) -> Vec<String> {
    let sorted = |route: String| {
        std::collections::BTreeSet::from_iter(route.chars())
            .iter()
            .collect()
    };
    let mut routes: Vec<String> = user.routes().into_iter().map(sorted).collect();
    routes.sort();
    routes
}

#[test]
fn five_clicks_lead_from_the_first_screen_to_the_printer() {
    let mut user = second_morning();
    user.click("Today's orders for town…");
    user.answer_path("today.csv");
    user.wait_until(|user| user.sees("Orders, read as last time"));
    user.click("Replace and optimise");
    wait_for_the_run(&mut user);
    user.click("Drivers' sheets…");
    user.click("Print");
    assert!(user.sees("opening in your PDF viewer"));
    assert_eq!(sorted(&user), ["56", "78"]);
    assert_eq!(user.project().date, Some(Date::today()));
    assert_eq!(user.project().name, "town");

    user.click("Days");
    user.click("Look at this day, or print it again");
    user.wait_until(|user| user.sees("Page 1 of"));
    user.click("Close");
    user.click("Work on this day");
    assert_eq!(sorted(&user), ["12", "34"]);
}

#[test]
fn a_known_list_opened_at_the_first_screen_goes_into_its_project() {
    let mut user = second_morning();
    user.open("other.csv", "name,lat,lon\nA,1,1\nB,2,2\n");
    user.wait_until(|user| user.sees("Check the columns"));
    user.click("Cancel");
    assert!(!user.app().desk.is_open);
    user.open("today.csv", TODAY);
    user.wait_until(|user| user.sees("Replace and optimise"));
    assert_eq!(
        user.app().desk.document.path,
        Some(user.path("town.malote"))
    );
}

#[test]
fn a_late_order_names_the_one_sheet_to_print_again() {
    let mut project = two_wings();
    project.fleet[0].weight = Some(4.0);
    project.date = Some(Date::today());
    let mut user = User::with(project);
    user.optimise();
    user.click("Drivers' sheets…");
    user.click("Print");
    let before = user.routes();
    user.open("late.csv", "id,x,y,weight\n7,30,10,1\n");
    user.click("Add to this project");
    user.click("Only fit in what has no route");

    let after = user.routes();
    let east = after.iter().position(|route| route.contains('7')).unwrap();
    assert_eq!(
        Vec::from_iter(after.iter().map(|route| route.replace('7', ""))),
        before
    );
    assert!(user.sees("Changes: 1 stop added, no stop changes driver."));
    let notice = format!("Sheet to print again: Vehicle {}.", east + 1);
    assert!(user.sees(&notice));
    user.press(Modifiers::COMMAND, Key::P);
    user.click("Print");
    assert!(!user.sees("to print again"));
    user.press(Modifiers::COMMAND, Key::Z);
    assert!(user.sees(&notice));
}

#[test]
fn a_plan_that_is_gone_is_not_shown_while_the_project_is_analysed() {
    let mut user = User::with(two_wings());
    user.optimise();
    let desk = &mut user.window.state_mut().desk;
    assert!(desk.shown().is_some());
    desk.edit(|project| project.plans.clear());
    assert!(desk.shown().is_none());
}

#[test]
fn a_driver_is_named_and_then_off() {
    let mut project = two_wings();
    project.fleet[0].count = Some(3);
    let mut user = User::with(project);
    user.optimise();
    user.click("3 Fleet");
    user.click("Drivers and days off");
    user.fill("Driver of Vehicle 1", "Ana");
    assert!(user.sees("Vehicle 1 · Ana") && !user.project().plan().unwrap().outdated);
    user.click("Vehicle 1 is off today");
    user.click("Keep each driver's stops");
    wait_for_the_run(&mut user);
    let project = user.project();
    let numbers = project
        .plan()
        .unwrap()
        .routes
        .iter()
        .map(|route| route.vehicle.number);
    assert_eq!(Vec::from_iter(numbers), [2, 3]);
    assert!(user.sees("Off: Vehicle 1 · Ana"));
}

#[test]
fn routes_are_reversed_swapped_and_emptied_and_a_lasso_moves_a_group() {
    let mut user = User::with(two_wings());
    user.optimise();
    let before = user.routes();
    user.click("Vehicle 1");
    user.click("Reverse");
    let reversed: String = before[0].chars().rev().collect();
    user.choose("Swap", "Vehicle 2");
    assert_eq!(user.routes(), [before[1].clone(), reversed]);
    user.click("Empty");
    assert_eq!(user.routes(), before[1..]);

    user.press(Modifiers::COMMAND, Key::Z);
    let around = [(-25.0, 25.0), (25.0, 25.0), (25.0, 10.0), (-25.0, 10.0)];
    user.stroke(Modifiers::SHIFT, &around.map(|point| user.spot(point)));
    user.choose("Move to route", "Vehicle 3");
    assert_eq!(sorted(&user), ["12", "34", "56"]);
}

#[test]
fn balance_shows_its_trade() {
    let mut project = crate::generate::plain(&[(50.0, 0.0), (51.0, 0.0), (51.0, 1.0), (1.0, 0.0)]);
    project.fleet[0].weight = Some(3.0);
    project.rules.stop_time = 60.0;
    let mut user = User::with(project);
    user.optimise();
    user.click("5 Routes");
    user.click("Balance the work");
    assert!(user.routes().iter().all(|route| route.len() == 2));
    assert!(user.sees("Over the shortest") && user.sees("The busiest driver works"));
    user.control("How even").focus();
    for _ in 0..4 {
        user.press(Modifiers::NONE, Key::ArrowLeft);
    }
    assert_eq!(sorted(&user), ["123", "4"]);
}

#[test]
fn her_own_columns_are_seen_searched_and_edited() {
    let mut user = User::new();
    user.open("list.csv", YESTERDAY);
    user.click("Import");
    user.click("Client table");
    user.fill("Search the table", "north");
    user.wait_until(|user| user.sees("Select this one"));
    user.fill("Gate of 1", "south");
    assert_eq!(user.project().clients[0].cell(3), "south");
}

#[test]
fn a_route_that_breaks_a_rule_is_named_beside_the_totals() {
    let mut user = User::with(two_wings());
    user.optimise();
    user.press(Modifiers::COMMAND, Key::A);
    user.choose("Move to route", "Vehicle 1");
    user.press(Modifiers::NONE, Key::Escape);
    assert!(user.sees("Vehicle 1: overloaded by 3 kg."));
}

#[test]
fn a_stop_is_marked_as_not_delivered_in_its_menu_or_on_its_card() {
    use crate::model::Fate;
    let mut project = two_wings();
    project.date = Date::today().plus(-1);
    let mut user = User::with(project);
    user.optimise();
    user.click_at(user.spot((0.0, 15.0)), PointerButton::Secondary);
    user.press(Modifiers::NONE, Key::Escape);
    user.click_at(user.spot((40.0, 0.0)), PointerButton::Secondary);
    assert!(user.control("Optimise its route").rect().height() < 30.0);
    let tick = "Not delivered: carry it over";
    assert_eq!(user.window.query_all_by_label(tick).count(), 2);
    user.click(tick);
    assert_eq!(user.project().clients[1].fate, Fate::NotDelivered);
    assert!(!user.sees("Optimise its route"));
    user.click(tick);
    assert_eq!(user.project().clients[1].fate, Fate::AsPlanned);
}

#[test]
fn a_newer_list_names_the_orders_that_it_would_remove() {
    let mut user = User::new();
    user.open("today.csv", YESTERDAY);
    user.click("Import");
    user.window.state_mut().desk.edit(|project| {
        project.add_client(crate::model::Client {
            label: project.fresh_label(),
            name: "By phone".into(),
            position: Some(Point::new(5.0, 5.0)),
            ..Default::default()
        });
    });
    user.open("today.csv", YESTERDAY);
    user.wait_until(|user| user.sees("lacks one order, which will be removed: By phone."));
}
