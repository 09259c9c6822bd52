//! What columns are taken as, how their numbers are read, and what is said about it.

use crate::files::list::{ClientList, Field, Grid, Layout, Notation, Remedy, Sheet, delimited};
use crate::model::{Client, Hours, VehicleType};
use crate::words::{Language, outside_catalogue, with_language};

pub fn sheet(text: &str) -> Sheet {
    delimited::parse(text).unwrap()
}

fn read(text: &str) -> ClientList {
    let sheet = sheet(text);
    ClientList::preview(&sheet, &Layout::guess(&sheet)).unwrap()
}

/// A list on Earth with further columns, whose rows have `|` between them.
fn town(headings: &str, rows: &str) -> String {
    let row =
        |(index, cells): (usize, &str)| format!("c{index},50.0{index}1,10.0{index}2,{cells}\n");
    format!(
        "id,lat,lon,{headings}\n{}",
        rows.split('|').enumerate().map(row).collect::<String>()
    )
}

fn each<T>(list: &ClientList, value: impl Fn(&Client) -> T) -> Vec<T> {
    list.clients().map(value).collect()
}

fn remedies(list: &ClientList) -> Vec<Remedy> {
    list.doubts
        .iter()
        .filter_map(|doubt| doubt.remedy.clone())
        .collect()
}

/// `expected` is "field=heading, ...", in the file's order, without the id and the position.
#[track_caller]
fn assert_taken(headings: &str, rows: &str, expected: &str) {
    let list = read(&town(headings, rows));
    let columns = list.columns_in_order().into_iter().skip(3);
    let taken: Vec<String> = columns
        .map(|(field, column)| format!("{}={}", field.key(), column.name))
        .collect();
    assert_eq!(taken.join(", "), expected);
}

#[test]
fn a_column_that_is_all_words_is_not_held_to_its_heading() {
    let rows = ["Tu 07:00-14:00; Fr 07:00-14:00"; 4].join("|");
    assert_taken("opening_hours", &rows, "");
}

#[test]
fn a_clear_heading_beats_a_vague_one_wherever_it_stands() {
    assert_taken(
        "Carga,Peso dos Produtos",
        "901,40|901,60|902,25",
        "demand=Peso dos Produtos",
    );
    assert_taken(
        "quantity,Gesamtgewicht [kg]",
        "1,40|3,60",
        "demand=Gesamtgewicht [kg]",
    );
    assert_taken(
        "net weight,gross weight,unit weight",
        "1,2,3|4,5,6",
        "demand=gross weight",
    );
    assert_taken(
        "duration,Atendimento (min)",
        "35,4|50,5",
        "stop-time=Atendimento (min)",
    );
}

#[test]
fn a_vague_heading_counts_if_its_values_make_sense() {
    assert_taken(
        "load,service,from,to",
        "12,5,540,600|7,10,480,720",
        "demand=load, stop-time=service, window-start=from, window-end=to",
    );
    assert_taken("Stop", "5 min|90 s", "stop-time=Stop");
    assert_taken(
        "funcionamiento_hora_apertura,funcionamiento_hora_cierre",
        "9:00,21:00|8:30,21:30",
        "window-start=funcionamiento_hora_apertura, window-end=funcionamiento_hora_cierre",
    );
    assert_taken(
        "franja_inicio,franja_fin",
        "8:00,10:00|9:00,11:00",
        "window-start=franja_inicio, window-end=franja_fin",
    );
}

#[test]
fn numbers_that_label_things_are_not_taken_for_amounts_or_times() {
    for (headings, rows) in [
        ("SERVICIO", "4101|4102|4107"),
        ("Carga", "901|901|902"),
        ("load", "1|2|3|4|5"),
        ("Stop", "1|1|2|35"),
        ("service", "007|012|003"),
        ("load number,service type,weight class", "7,2,3|3,1,1"),
        ("addr_end_match", "1|1|3|1"),
        ("from,to", "120,14|88,3|41,7"),
        (
            "start date,end",
            "2026-12-21,2026-12-22|2026-12-21,2026-12-23",
        ),
        ("shift start,shift end", "8:00,17:00|8:00,17:00"),
        ("travel duration (min),amount due", "12,30|25,45"),
        ("volume", "large|small|small|large"),
        ("depot", "1|2|1|1"),
    ] {
        assert_taken(headings, rows, "");
    }
}

#[test]
fn a_weak_guess_is_offered_and_can_be_taken() {
    let sheet = sheet(&town("Carga", "901|901|902"));
    let mut layout = Layout::guess(&sheet);
    let list = ClientList::preview(&sheet, &layout).unwrap();
    assert_eq!(
        remedies(&list),
        [Remedy::Use {
            column: 3,
            field: Field::Weight
        }]
    );
    layout.set(3, Some(Field::Weight));
    let list = ClientList::preview(&sheet, &layout).unwrap();
    assert_eq!(each(&list, |client| client.weight), [901.0, 901.0, 902.0]);
    assert_eq!(remedies(&list), []);
}

#[test]
fn the_columns_of_a_position_belong_together() {
    for (text, latitude, longitude) in [
        (
            "id,latitudes,longitudes\na,50.01,10\n",
            "latitudes",
            "longitudes",
        ),
        (
            "depot_lat,depot_lon,drop lon,drop lat\n50.1,10.1,10.2,50.2\n",
            "drop lat",
            "drop lon",
        ),
        (
            "Länge,Breite,Latitude,Longitude\n120,80,50.01,10.01\n",
            "Latitude",
            "Longitude",
        ),
        (
            "Codice;Latitudine;Longitudine\n7;43,4;11,8\n",
            "Latitudine",
            "Longitudine",
        ),
        ("编号,经度,纬度\n1,121.45,31.23\n", "纬度", "经度"),
    ] {
        let columns = read(text).columns;
        assert_eq!(
            [
                &columns[&Field::Latitude].name,
                &columns[&Field::Longitude].name
            ],
            [latitude, longitude]
        );
    }
}

#[test]
fn without_headings_a_postcode_is_neither_a_window_nor_a_load() {
    for postcodes in [["60001-1000", "60003-2000"], ["60001", "60310"]] {
        let list = read(&format!(
            "-100.01,40.01,Pine Store,1 First St,KS,{}\n-100.02,40.02,Reed Store,2 Main St,KS,{}\n",
            postcodes[0], postcodes[1]
        ));
        let fields: Vec<Field> = list
            .columns_in_order()
            .into_iter()
            .map(|(field, _)| field)
            .collect();
        assert_eq!(
            fields,
            [
                Field::Longitude,
                Field::Latitude,
                Field::Name,
                Field::Address
            ]
        );
    }
}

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
fn an_address_is_put_together_from_its_columns() {
    let list = read(
        "Straße;Hausnummer;PLZ;Ort\nHauptstraße;10.0;21614;Buxtehude\nAm Markt 1, Stade;;;Stade\n",
    );
    assert_eq!(
        each(&list, |client| client.address.clone()),
        ["Hauptstraße, 10, 21614 Buxtehude", "Am Markt 1, Stade"]
    );
}

#[test]
fn a_depot_is_known_by_a_flag_or_by_its_name() {
    for text in [
        town("Depósito", "False|True|False"),
        town("name", "Hub|Depot|Base"),
    ] {
        let flags: Vec<bool> = read(&text)
            .entries
            .iter()
            .map(|entry| entry.is_depot)
            .collect();
        assert_eq!(flags, [false, true, false]);
    }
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

#[test]
fn a_bare_number_beside_a_street_is_the_house_number() {
    let list = read("id,street,number,town\na,Mill Lane,4,Eastby\nb,High Street,12,Eastby\n");
    assert!(each(&list, |client| client.address.clone())[1].contains("12"));
}

#[test]
fn deliver_after_and_deliver_by_are_a_window_in_each_language() {
    for (start, end) in [
        ("Entregar após", "Entregar até"),
        ("Entregar a partir de", "Entregar antes de"),
        ("Entrega após", "Entrega até"),
        ("Entregar después de", "Entregar hasta"),
        ("Entregar desde", "Entregar antes de"),
        ("Deliver after", "Deliver before"),
        ("Deliver from", "Deliver until"),
    ] {
        assert_taken(
            &format!("{start},{end}"),
            ",|09:00,12:00|,|14:00,17:00",
            &format!("window-start={start}, window-end={end}"),
        );
    }
}
