//! How times, amounts and dates are read.

use super::{assert_taken, each, read, remedies, sheet, town};
use crate::files::list::{ClientList, Field, Layout, Notation, Remedy};
use crate::model::Hours;

#[test]
fn the_notation_of_times_is_chosen_from_all_their_cells() {
    for rows in [
        "800,1200|1400,1730",
        "0800,1200|1400,1730",
        "480,720|840,1050",
        "28800,43200|50400,63000",
        "8,12|14,17.5",
        "8.00,12.00|14.00,17.30",
        "8,12:00|14,5:30 PM",
        "0.333333,0.5|0.583333,0.729167",
        "47910.333333,47910.5|47910.583333,47910.729167",
        "1930291200,1930305600|1930312800,1930325400",
        "2031-03-03T08:00:00+01:00,2031-03-03T12:00:00+01:00|2031-03-03T14:00:00-03:00,2031-03-03T17:30:00Z",
    ] {
        let expected = [Hours::new(480.0, 720.0), Hours::new(840.0, 1050.0)];
        assert_eq!(
            each(&read(&town("window start,window end", rows)), |client| {
                client.window
            }),
            expected,
            "{rows}"
        );
    }
    for rows in [
        "800-1200|1400-1730",
        "480-720|840-1050",
        "8-12|das 14h às 17h30",
        "\"[28800, 43200]\"|\"[50400, 63000]\"",
    ] {
        let expected = [Hours::new(480.0, 720.0), Hours::new(840.0, 1050.0)];
        assert_eq!(
            each(&read(&town("window", rows)), |client| client.window),
            expected,
            "{rows}"
        );
    }
}

#[test]
fn times_that_could_be_either_are_read_as_minutes_and_the_other_way_is_offered() {
    let sheet = sheet(&town("window start,window end", "900,1200"));
    let mut layout = Layout::guess(&sheet);
    let list = ClientList::preview(&sheet, &layout).unwrap();
    assert_eq!(
        each(&list, |client| client.window),
        [Hours::new(900.0, 1200.0)]
    );
    assert_eq!(
        remedies(&list),
        [Remedy::ReadAs(Field::WindowStart, Notation::Digits)]
    );
    layout.set_notation(Field::WindowStart, Notation::Digits);
    let list = ClientList::preview(&sheet, &layout).unwrap();
    assert_eq!(
        each(&list, |client| client.window),
        [Hours::new(540.0, 720.0)]
    );
}

#[test]
fn an_exercise_in_plain_x_and_y_keeps_its_plain_numbers() {
    let list = read("x,y,ready time,due date,service\n1,2,800,1200,300\n3,4,10,3300,600\n");
    assert_eq!(
        each(&list, |client| client.window),
        [Hours::new(800.0, 1200.0), Hours::new(10.0, 3300.0)]
    );
    assert_eq!(
        each(&list, |client| client.stop_time),
        [Some(300.0), Some(600.0)]
    );
    assert_eq!(list.doubts, []);
}

#[test]
fn durations_and_weights_are_converted_by_their_heading_or_their_cells() {
    for (heading, rows) in [
        ("stop time", "5|30"),
        ("stop time", "PT5M|PT0.5H"),
        ("stop time", "0:05|0:30:00"),
        ("stop time", "5:00|30:00"),
        ("stop time", "300 s|0.5 hours"),
        ("stop time", "0.003472|0.020833"),
        ("service_time", "300|1800"),
        ("Aufenthaltsdauer in Sekunden", "300|1800"),
    ] {
        assert_eq!(
            each(&read(&town(heading, rows)), |client| client.stop_time),
            [Some(5.0), Some(30.0)],
            "{rows}"
        );
    }
    for (heading, rows) in [
        ("weight_g", "500|2000"),
        ("Peso (t)", "0.0005|0.002"),
        ("weight", "500 g|2kg"),
        ("weight lbs", "1.10231|4.40925"),
    ] {
        let grams = each(&read(&town(heading, rows)), |client| {
            (client.weight * 1000.0).round()
        });
        assert_eq!(grams, [500.0, 2000.0], "{heading}");
    }
}

#[test]
fn a_list_with_dates_is_read_one_day_at_a_time() {
    for (headings, rows) in [
        (
            "window start,window end",
            "2031-03-07 09:00,2031-03-07 12:00|2031-03-03 09:00,2031-03-03 12:00|,",
        ),
        ("Delivery date", "07/03/2031|03/03/2031|"),
        ("date", "3/7/31|3/3/31|"),
        ("Lieferdatum", "7-Mar-31|20310303|"),
    ] {
        let sheet = sheet(&town(headings, rows));
        let mut layout = Layout::guess(&sheet);
        let list = ClientList::read(&sheet, &layout).unwrap();
        assert_eq!(
            each(&list, |client| client.label.clone()),
            ["c1", "c2"],
            "{rows}"
        );
        assert!(
            list.warnings()[0]
                .to_string()
                .contains("2031-03-03 is planned now; the others are 2031-03-07 (1 row)")
        );
        layout.date = "2031-03-07".parse().ok();
        assert_eq!(
            each(&ClientList::read(&sheet, &layout).unwrap(), |client| client
                .label
                .clone()),
            ["c0", "c2"]
        );
        layout.date = "2031-03-08".parse().ok();
        assert!(ClientList::read(&sheet, &layout).is_err());
    }
}

#[test]
fn dates_of_a_history_leave_no_client_out() {
    assert_taken(
        "order date,fecha_registro",
        "2031-03-03,2031-03-03|2031-03-04,2031-03-04",
        "",
    );
    assert_taken("date", "2029-01-15|2031-03-04", "");
}

#[test]
fn empty_columns_of_degrees_are_not_taken_for_millionths() {
    let list = read("id,address,lat,lon\n1,Mill Road 3,,\n2,Mill Road 5,,\n");
    assert_eq!(remedies(&list), []);
}
