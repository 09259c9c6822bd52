use super::{assert_refused, open};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};

fn add_sheet<'a>(workbook: &'a mut Workbook, name: &str, rows: &[&str]) -> &'a mut Worksheet {
    let sheet = workbook.add_worksheet().set_name(name).unwrap();
    for (cells, row) in rows.iter().zip(0..) {
        sheet.write_row(row, 0, cells.split(',')).unwrap();
    }
    sheet
}

/// The clients' ids, and the warnings.
fn labels(mut workbook: Workbook) -> (Vec<String>, String) {
    let (project, warnings) = open("a.xlsx", workbook.save_to_buffer().unwrap()).unwrap();
    (
        project
            .clients
            .iter()
            .map(|client| client.label.clone())
            .collect(),
        warnings.join("\n"),
    )
}

#[test]
fn the_visible_sheet_of_orders_is_read_and_the_others_are_named() {
    for (fleet, orders) in [("Vans", "Orders"), ("Sheet1", "Sheet2")] {
        let mut workbook = Workbook::new();
        add_sheet(
            &mut workbook,
            "Old orders",
            &["id,lat,lon", "old,50.1,10.1"],
        )
        .set_hidden(true);
        add_sheet(
            &mut workbook,
            fleet,
            &["id,capacity,lat,lon", "van,100,50,10"],
        );
        add_sheet(&mut workbook, orders, &["id,lat,lon", "new,50.1,10.1"]).set_active(true);
        let (labels, warnings) = labels(workbook);
        assert_eq!(labels, ["new"]);
        assert!(
            warnings.contains(&format!(
                "and not \"Old orders\", \"{fleet}\" (--sheet NAME)"
            )),
            "{warnings}"
        );
    }
}

#[test]
fn hidden_rows_are_named_and_can_be_left_out() {
    let mut workbook = Workbook::new();
    add_sheet(
        &mut workbook,
        "List",
        &["id,x,y", "a,1,2", "b,3,4", "c,5,6"],
    )
    .set_row_hidden(2)
    .unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    assert!(
        labels(workbook)
            .1
            .contains("hides is included: row 3 (--skip-hidden-rows)")
    );
    let Ok(super::Content::Sheet(sheet)) = super::recognise::bytes(&bytes) else {
        panic!("not a sheet")
    };
    let layout = super::list::Layout {
        skip_hidden: true,
        ..super::list::Layout::guess(&sheet)
    };
    let list = super::list::ClientList::read(&sheet, &layout).unwrap();
    assert_eq!(
        list.clients()
            .map(|client| &*client.label)
            .collect::<String>(),
        "ac"
    );
    assert_eq!(list.doubts, []);
}

#[test]
fn a_cell_is_read_as_its_format_shows_it() {
    let mut workbook = Workbook::new();
    let sheet = add_sheet(
        &mut workbook,
        "List",
        &["id,lat,lon,start date,window end", ",50.1,10.1"],
    );
    let format = |code| Format::new().set_num_format(code);
    let moment = |text| ExcelDateTime::parse_from_str(text).unwrap();
    sheet.write_with_format(1, 0, 40, &format("00000")).unwrap();
    sheet
        .write_with_format(1, 3, moment("2026-12-21"), &format("yyyy-mm-dd"))
        .unwrap();
    sheet
        .write_with_format(1, 4, moment("2026-12-21 14:30"), &format("dd/mm/yy hh:mm"))
        .unwrap();
    let (project, _) = open("a.xlsx", workbook.save_to_buffer().unwrap()).unwrap();
    let client = &project.clients[0];
    assert_eq!(
        (&*client.label, client.window.from, client.window.to),
        ("00040", None, Some(870.0))
    );
    let (project, _) = open(
        "a.ods",
        include_bytes!("../../../tests/fixtures/short-duration.ods"),
    )
    .unwrap();
    assert_eq!(project.clients[0].stop_time, Some(5.0));
}

#[test]
fn errors_and_formulas_without_a_value_never_pass_for_zero() {
    let (project, warnings) = open(
        "a.xlsx",
        include_bytes!("../../../tests/fixtures/error-cells.xlsx"),
    )
    .unwrap();
    assert_eq!(project.clients.len(), 2);
    assert!(warnings[0].starts_with("row 4: \"#N/A\" in column demand is a spreadsheet's error"));
    let uncomputed = "row 2: \"=10*40\" in column demand is a formula that was never computed";
    assert_refused(
        "a.xlsx",
        include_bytes!("../../../tests/fixtures/formula-no-cache.xlsx"),
        uncomputed,
    );

    // This library stores a zero for every formula, unless it is told the result.
    let with_result = |result: &str| {
        let mut workbook = Workbook::new();
        let sheet = add_sheet(&mut workbook, "List", &["x,y,demand", "1,2"]);
        sheet
            .write_formula(1, 2, "=10*40")
            .unwrap()
            .set_formula_result(1, 2, result);
        workbook.save_to_buffer().unwrap()
    };
    assert_refused("a.xlsx", with_result("0"), uncomputed);
    assert_eq!(
        open("a.xlsx", with_result("400")).unwrap().0.clients[0].weight,
        400.0
    );
}
