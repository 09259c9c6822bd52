use super::{User, two_wings};
use crate::model::Paper;
use egui::{Key, Modifiers};

#[test]
fn the_sheets_options_stay_with_the_project_and_leave_its_plan_current() {
    let mut user = User::with(two_wings());
    user.optimise();
    user.press(Modifiers::COMMAND, Key::P);
    user.wait_until(|user| user.sees("Page 1 of 1"));
    user.click("US Letter paper");
    user.click("Loading list");
    user.wait_until(|user| user.sees("Page 2 of 2"));
    assert!(!user.is_enabled("QR codes for directions"));
    user.click("Close");
    let project = user.project();
    assert_eq!(project.printing.paper, Paper::Letter);
    assert!(project.printing.loading_list);
    assert!(!project.plan().unwrap().outdated);
}

#[test]
fn one_drivers_page_is_written_alone() {
    let mut user = User::with(two_wings());
    user.optimise();
    user.press(Modifiers::COMMAND, Key::P);
    user.click("Print Vehicle 1");
    user.click("Pages for phones…");
    user.answer_path("day.html");
    let page = std::fs::read_to_string(user.path("day.html")).unwrap();
    assert!(page.contains("Vehicle 2") && !page.contains("Vehicle 1"));
}

#[test]
fn the_preview_says_when_orders_are_on_no_sheet() {
    let mut project = two_wings();
    project.fleet[0].count = Some(1);
    let mut user = User::with(project);
    user.optimise();
    user.press(Modifiers::COMMAND, Key::P);
    assert!(user.sees("3 orders are on no sheet"));
}
