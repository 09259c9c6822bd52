//! The previews of a list and of districts.

use super::super::*;
use crate::model::Frame;

fn weights(user: &User) -> Vec<f64> {
    user.project()
        .clients
        .iter()
        .map(|client| client.weight)
        .collect()
}

#[test]
fn a_bad_cell_can_be_corrected_or_its_row_left_out() {
    let mut user = User::new();
    user.open("list.csv", "id,x,y,weight\na,1,2,5\nb,3,4,six\nc,5,6,-7\n");
    user.wait_until(|user| user.sees("2 rows have a bad cell"));
    user.fill("Correct line 3", "6");
    user.wait_until(|user| user.sees("Import without 1 row"));
    user.click("Import without 1 row");
    assert_eq!(weights(&user), [5.0, 6.0]);
}

#[test]
fn a_weak_guess_waits_for_a_click_and_the_preview_shows_its_range() {
    let mut user = User::new();
    user.open("list.csv", "Carga,lat,lon\n901,50.1,10.1\n902,50.2,10.2\n");
    user.wait_until(|user| user.sees("Column Carga is not used"));
    user.click("Use it as \"Weight\"");
    user.wait_until(|user| user.sees("901 kg to 902 kg"));
    user.choose("Unit of Carga", "grams");
    user.click("Import");
    assert_eq!(weights(&user), [0.901, 0.902]);
}

#[test]
fn another_sheet_and_another_day_can_be_chosen() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, weights) in [("Orders", ["1", "2"]), ("Extra", ["3", "4"])] {
        let rows = [
            ["x", "y", "weight", "delivery date"],
            ["1", "2", weights[0], "2031-03-03"],
            ["3", "4", weights[1], "2031-03-04"],
        ];
        workbook
            .add_worksheet()
            .set_name(name)
            .unwrap()
            .write_row_matrix(0, 0, rows)
            .unwrap();
    }
    let mut user = User::new();
    user.open("list.xlsx", workbook.save_to_buffer().unwrap());
    user.choose("Sheet", "Extra");
    user.wait_until(|user| user.sees("3 kg"));
    user.choose("Day to plan", "2031-03-04 (1 row)");
    user.click("Import");
    assert_eq!(weights(&user), [4.0]);
}

#[test]
fn a_projection_is_chosen_for_a_list_and_for_districts_which_can_then_be_exported() {
    let mut user = User::new();
    user.open("list.csv", "x,y\n480200,6676100\n480500,6676300\n");
    user.wait_until(|user| user.sees("look like metres"));
    user.choose("x and y are", "In a projection");
    user.fill("Projection", "22S");
    user.wait_until(|user| user.sees("near -30.045, -51.204"));
    user.click("Import");
    assert_eq!(user.project().frame, Frame::Earth);

    let ring = "[[480000,6676000],[481000,6676000],[481000,6677000],[480000,6677000]]";
    user.open(
        "districts.geojson",
        format!(r#"{{"type":"Polygon","coordinates":[{ring}]}}"#),
    );
    user.click("Use UTM zone of this project");
    user.click("Add the districts");
    assert_eq!(
        user.project().memberships(),
        [crate::model::Membership::In(0); 2]
    );

    let format = crate::files::districts::Format::Kml;
    user.window
        .state_mut()
        .ask_for_path(crate::app::purpose::Purpose::Districts(format));
    user.settle();
    user.answer_path("out.kml");
    assert!(
        std::fs::read_to_string(user.path("out.kml"))
            .unwrap()
            .contains("<Polygon>")
    );
}
