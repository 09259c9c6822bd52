//! What each column is taken as.

use super::{assert_taken, each, read, remedies, sheet, town};
use crate::files::list::{ClientList, Field, Layout, Remedy};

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
