use super::{User, two_wings};
use crate::model::Paper;

#[test]
fn the_sheets_options_stay_with_the_project_and_leave_its_plan_current() {
    let mut user = User::with(two_wings());
    user.optimise();
    user.click("File");
    user.click("Sheet options");
    user.click("US Letter paper");
    user.click("Loading list");
    assert!(!user.is_enabled("QR codes for directions"));
    let project = user.project();
    assert_eq!(project.printing.paper, Paper::Letter);
    assert!(project.printing.loading_list);
    assert!(!project.plan().unwrap().outdated);
}
