//! What is said about a list.

use super::{each, read, remedies, sheet, town};
use crate::files::list::{ClientList, Field, Grid, Layout, Notation, Remedy};
use crate::model::VehicleType;
use crate::words::{Language, outside_catalogue, with_language};

#[test]
fn a_senseless_whole_is_traced_to_its_column() {
    for (headings, rows, words, remedy) in [
        (
            "stop time",
            "185|245",
            "column stop time, a typical stop takes 3 h 05",
            Remedy::ReadAs(Field::StopTime, Notation::Seconds),
        ),
        (
            "window start,window end",
            "60,180|120,300",
            "column window end, every window is over by six",
            Remedy::Ignore(Field::WindowEnd),
        ),
        (
            "weight",
            "45000|82000",
            "column weight, a typical order is 45000 kg",
            Remedy::ReadAs(Field::Weight, Notation::Grams),
        ),
    ] {
        let list = read(&town(headings, rows));
        assert!(
            list.doubts[0].message.to_string().contains(words),
            "{:?}",
            list.doubts
        );
        assert_eq!(remedies(&list), [remedy]);
    }
    let list = read(&town("weight", "450|820|300"));
    let van = |weight| VehicleType {
        weight: Some(weight),
        ..VehicleType::default()
    };
    assert_eq!(
        [400.0, 500.0].map(|most| list.against_fleet(&[van(100.0), van(most)]).len()),
        [1, 0]
    );
}

#[test]
fn x_and_y_that_look_like_degrees_or_metres_are_pointed_out() {
    let degrees = read("addr_x,addr_y\n4.61,-74.12\n4.53,-74.09\n4.68,-74.08\n");
    assert_eq!(
        remedies(&degrees),
        [Remedy::Degrees {
            x_is_latitude: true
        }]
    );
    let metres = sheet("X,Y\n500000,6100000\n501000,6100000\n");
    let mut layout = Layout::guess(&metres);
    assert_eq!(
        remedies(&ClientList::read(&metres, &layout).unwrap()),
        [Remedy::ChooseGrid]
    );
    layout.grid = Grid::Scaled(1.0);
    assert_eq!(remedies(&ClientList::read(&metres, &layout).unwrap()), []);
    let misnamed = sheet("lat,lon\n6100000,500000\n6100000,501000\n");
    let refusal = ClientList::preview(&misnamed, &Layout::guess(&misnamed)).unwrap_err();
    assert_eq!(refusal.remedy, Some(Remedy::ChooseGrid));
}

#[test]
fn every_bad_cell_is_named_and_the_sound_rows_are_kept() {
    let mut sheet = sheet(&town(
        "demand,window start",
        "4,9:00|-1,9:00|#N/A,25:70|2,|3,10:00",
    ));
    let layout = Layout::guess(&sheet);
    let list = ClientList::read(&sheet, &layout).unwrap();
    assert_eq!(each(&list, |client| client.weight), [4.0, 2.0, 3.0]);
    let warnings: Vec<String> = list.warnings().iter().map(ToString::to_string).collect();
    assert_eq!(
        warnings,
        [
            "line 3: \"-1\" in column demand may not be negative; the row is left out",
            "line 4: \"#N/A\" in column demand is a spreadsheet's error, where a value should be; the row is left out",
            "line 4: \"25:70\" in column window start is not a time such as 9:00; the row is left out",
        ]
    );
    sheet.mend(list.flaws[0].row, list.flaws[0].column, "1");
    assert_eq!(ClientList::read(&sheet, &layout).unwrap().left_out, 1);
}

#[test]
fn a_list_that_is_mostly_bad_or_loses_its_depot_is_refused_with_all_its_rows() {
    let refusal = |text: &str| {
        let sheet = sheet(text);
        ClientList::read(&sheet, &Layout::guess(&sheet))
            .unwrap_err()
            .to_string()
    };
    let many = refusal(&format!("x,y,demand\n{}", "1,2,-3\n".repeat(30)));
    assert!(
        (2..=31).all(|line| many.contains(&format!("line {line}"))),
        "{many}"
    );
    assert!(refusal("type,x,y\ndepot,1,oops\n,1,2\n,3,4\n,5,6\n").starts_with("line 2"));
}

#[test]
fn the_summary_says_what_was_taken_as_what_in_the_files_order() {
    let list = read(
        "Peso (g),Cliente,lon,lat,Von,Bis\n500,A,10.1,50.1,9:00,12:00\n2000,B,10.2,50.2,9:00,14:30\n",
    );
    assert_eq!(
        list.summary().to_string(),
        "columns read: demand = Peso (g) (as grams: 0.5 kg to 2 kg), name = Cliente, lon = lon, lat = lat, \
         window-start = Von (09:00), window-end = Bis (12:00 to 14:30)"
    );
}

#[test]
fn everything_said_about_a_list_comes_from_the_catalogue() {
    with_language(Language::Pseudo, || {
        let list = read(&town(
            "stop time,Carga,window start,window end",
            "185,901,9:00,8:00|245,901,,|-,902,0:70,|200,902,,",
        ));
        assert!(list.warnings().len() >= 4);
        for message in list.warnings().into_iter().chain([list.summary()]) {
            assert_eq!(outside_catalogue(&message.to_string()).trim(), "");
        }
    });
}
