//! What a driver is given: the sheets and the page for the phone.

use crate::files::drawing::fonts;
use crate::files::export::{self, Export};
use crate::generate::{self, freeze};
use crate::model::streets::{Street, Streets};
use crate::model::{Break, Frame, Hours, Paper, PlannedRoute, Point, Project};
use crate::samples::points::Pattern;
use std::fs;
use tempfile::TempDir;

const HOSTILE: &str = "</h3><script>alert(1)</script>\"'><img src=x>&";

/// A van takes A, reloads, stops for a break, and carries B's goods to C before it collects at D.
fn busy_day() -> Project {
    let mut project = generate::plain(&[(0.01, 0.0), (0.02, 0.0), (0.02, 0.01), (0.0, 0.01)]);
    project.frame = Frame::Earth;
    let van = &mut project.fleet[0];
    van.shift.from = Some(540.0);
    van.reload = Some(10.0);
    van.breaks = vec![Break {
        minutes: 30.0,
        start: Hours::new(560.0, 565.0),
    }];
    let clients = project.clients_mut();
    for (client, name) in clients.iter_mut().zip(["A", "B", "C", "D"]) {
        client.name = name.into();
    }
    clients[0].parcels = 2;
    clients[0].window.to = Some(542.3);
    clients[2].pickup = Some(clients[1].id);
    clients[3].collect.weight = 7.0;
    project
}

/// `routes` has each vehicle's trips, by the clients' indices.
fn with_export<T>(project: Project, routes: &[&[&[usize]]], use_it: impl FnOnce(Export) -> T) -> T {
    let ids = |trip: &&[usize]| {
        trip.iter()
            .map(|&index| project.clients[index].id)
            .collect()
    };
    let route = |(trips, number): (&&[&[usize]], u32)| {
        PlannedRoute::of_trips(project.fleet[0].vehicle(number), trips.iter().map(ids))
    };
    let routes: Vec<_> = routes.iter().zip(1..).map(route).collect();
    let scenario = freeze(project);
    use_it(Export {
        scenario: &scenario,
        name: "Plan",
        scored: &scenario.score(&routes),
        baseline: None,
        warnings: &[],
        options: Default::default(),
    })
}

/// Each text on the first driver's pages, in order.
fn printed(project: Project, trips: &[&[usize]]) -> Vec<String> {
    let mut texts = Vec::new();
    for drawing in &with_export(project, &[trips], export::sheet_drawings)[1..] {
        let document = roxmltree::Document::parse(drawing).unwrap();
        let elements = document
            .descendants()
            .filter(|node| node.has_tag_name("text"));
        texts.extend(elements.filter_map(|node| node.text().map(String::from)));
    }
    texts
}

fn write(project: Project, routes: &[&[&[usize]]], name: &str) -> (TempDir, String) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    with_export(project, routes, |export| {
        export::write(export, &path).unwrap()
    });
    let text = String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
    (folder, text)
}

#[track_caller]
fn assert_in_order(text: &str, parts: &[&str]) {
    let text = &text.replace('\u{a0}', " ");
    let mut rest = text.as_str();
    for part in parts {
        rest = rest
            .split_once(part)
            .unwrap_or_else(|| panic!("{part} in {text}"))
            .1;
    }
}

#[test]
fn the_sheet_the_phone_and_the_gps_tell_the_whole_day() {
    let trips: &[&[usize]] = &[&[0], &[1, 2, 3]];
    let day = [
        "Start at Depot",
        "Deliver 2 parcels, 1 kg",
        "Reload at Depot, until 09:17",
        "Break, until 09:5",
        "Deliver 1 kg from B",
        "Collect 7 kg",
        "End at Depot",
    ];
    for text in [
        printed(busy_day(), trips).join(" "),
        write(busy_day(), &[trips], "a.html").1,
        write(busy_day(), &[trips], "a.gpx").1,
    ] {
        assert_in_order(&text, &day);
        assert_in_order(&text, &["Reload", "Pick up 1 kg for C", "from B"]);
    }
    let (_, csv) = write(busy_day(), &[trips], "a.csv");
    assert_in_order(
        &csv,
        &["note,trip,parcels", "Then a reload", "Then a break"],
    );
    let (_, geojson) = write(busy_day(), &[trips], "a.geojson");
    assert_in_order(&geojson, &["\"reloads\":[\"09:07–09:17\"]", "\"trip\":2"]);
}

#[test]
fn a_lists_phones_and_notes_reach_the_driver_and_our_own_remarks_do_not() {
    let list = "id,type,lat,lon,Phone,Notes,window\nD,depot,50,10,,,\n\
        a,,50.5,10,+358 40 000 0001,Door code 1234,0:00-0:05\nb,,50.02,10,,,\n";
    let (project, _) = super::open("a.csv", list).unwrap();
    let trips: &[&[usize]] = &[&[0, 1]];
    let (_, csv) = write(project.clone(), &[trips], "a.csv");
    for text in [
        &printed(project.clone(), trips).join(" "),
        &write(project.clone(), &[trips], "a.html").1,
        &write(project.clone(), &[trips], "a.gpx").1,
        &csv,
    ] {
        assert_in_order(text, &["+358 40 000 0001", "Door code 1234"]);
    }
    let first = |csv: String| super::open("b.csv", csv).unwrap().0.clients[0].clone();
    let read_back = first(csv);
    assert_eq!(
        [read_back.phone, read_back.notes],
        ["+358 40 000 0001", "Door code 1234"]
    );

    let mut without_notes = project;
    without_notes.clients_mut()[0].notes.clear();
    without_notes.columns.clear();
    let (_, csv) = write(without_notes, &[trips], "a.csv");
    assert!(csv.contains(" late"));
    assert_eq!(first(csv).notes, "");
}

#[test]
fn every_stop_has_its_number_on_some_map() {
    for count in [40, 130] {
        let mut points = Pattern::Clustered.points(count, 3);
        // One far stop squeezes the others together.
        points.push(Point::new(900.0, 0.0));
        let points: Vec<_> = points.into_iter().map(<(f64, f64)>::from).collect();
        let texts = printed(generate::plain(&points), &[&Vec::from_iter(0..=count)]);
        assert!(texts.iter().any(|text| text.starts_with("Stops ")));
        for number in 1..=count + 1 {
            // The list has it twice, since the ids are these numbers too.
            let times = texts
                .iter()
                .filter(|text| **text == number.to_string())
                .count();
            assert!(times >= 3, "{number} of {count}");
        }
    }
}

#[test]
fn the_map_names_its_streets() {
    let mut project = generate::plain(&[(100.0, 0.0), (100.0, 60.0)]);
    let street = |from, to| Street {
        from,
        to,
        name: Some(from),
        ..Street::default()
    };
    *project.streets_mut() = Streets {
        junctions: [(0.0, 0.0), (100.0, 0.0), (100.0, 60.0)]
            .map(Point::from)
            .into(),
        streets: vec![street(0, 1), street(1, 2)],
        names: vec!["Mill Street".into(), "Oak Lane".into()],
        ..Streets::default()
    };
    let text = printed(project, &[&[0, 1]]).join(" ");
    assert!(
        text.contains("Mill Street") && text.contains("Oak Lane"),
        "{text}"
    );
}

#[test]
fn the_loading_list_runs_backwards_and_leaves_out_what_is_not_at_the_depot() {
    let mut project = busy_day();
    project.printing.loading_list = true;
    let text = printed(project, &[&[0, 1, 2, 3]]).join(" ");
    let (_, list) = text.split_once("Loading list").unwrap();
    assert_in_order(list, &["D (4)", "A (1)"]);
    assert!(!list.contains("B (2)") && !list.contains("C (3)"));
}

#[test]
fn the_pdf_has_the_paper_and_the_links_asked_for() {
    let link = "destination=0.010000,0.020000";
    let (_, usual) = write(busy_day(), &[&[&[1, 2]]], "a.pdf");
    assert!(usual.contains("0 0 595 842"));
    assert_eq!(usual.matches(link).count(), 1);

    let mut project = busy_day();
    project.printing.paper = Paper::Letter;
    project.printing.qr_codes = true;
    let (_, letter) = write(project, &[&[&[1, 2]]], "a.pdf");
    assert!(letter.contains("0 0 612 792") && !letter.contains("0 0 595 842"));
    assert_eq!(letter.matches(link).count(), 2);
}

#[test]
fn our_own_font_has_the_letters_of_latin_greek_and_cyrillic_names() {
    let names = "Əli Məmmədov Oʻzbekiston Kɔfi Ɛsi Nguyễn Φαρμακείο Қазақ № ½";
    assert_eq!(fonts::for_text(names).len(), 2);
}

#[test]
fn the_phones_page_keeps_text_as_text_and_fetches_nothing() {
    let mut project = busy_day();
    project.name = HOSTILE.into();
    project.fleet[0].name = HOSTILE.into();
    project.depots[0].name = HOSTILE.into();
    for client in project.clients_mut() {
        client.label += HOSTILE;
        client.name = HOSTILE.into();
        client.address = HOSTILE.into();
        client.phone = format!("555 0100{HOSTILE}");
        client.notes = HOSTILE.into();
        client.skills.insert(HOSTILE.into());
    }
    let (folder, page) = write(project, &[&[&[0]], &[&[1, 2, 3]]], "a.html");
    assert_eq!(page.matches("<script>").count(), 1);
    assert_eq!(page.matches("href=\"tel:5550100\"").count(), 4);
    assert!(!page.contains("<img") && page.contains("&lt;img src=x&gt;"));
    assert_eq!(
        page.matches("http").count(),
        page.matches("<a href=\"https://").count() + 1
    );
    assert!(page.contains("http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'"));
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[test]
fn each_driver_gets_a_page_with_only_their_own_stops() {
    let (folder, all) = write(busy_day(), &[&[&[0]], &[&[1, 2, 3]]], "a.html");
    let boxes = |page: &str| page.matches("type=\"checkbox\"").count();
    let own = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!(boxes(&all), 4);
    assert_eq!(boxes(&own("a-vehicle-1.html")), 1);
    assert_eq!(boxes(&own("a-vehicle-2.html")), 3);
}

#[test]
fn a_sheet_has_the_driver_the_date_and_the_columns_that_she_picked() {
    let mut project = busy_day();
    project.date = crate::model::Date::new(2031, 3, 3);
    let van = project.fleet[0].vehicle(1);
    project.driver_mut(van).unwrap().name = "Ana".into();
    project.columns = ["Gate", "Price"]
        .map(|heading| crate::model::OwnColumn {
            heading: heading.into(),
            ..Default::default()
        })
        .into();
    project.printing.own_columns.insert("Gate".into());
    project.printing.omitted.insert("phone".into());
    let client = &mut project.clients_mut()[0];
    client.order = "P-1".into();
    client.contact = "Rita".into();
    client.phone = "555 0101".into();
    client.cells = vec!["north".into(), "99.90".into()].into();

    let sheet = printed(project.clone(), &[&[0]]).join("\n");
    let (_, page) = write(project, &[&[&[0]]], "day.html");
    for text in [sheet, page] {
        for wanted in [
            "Vehicle 1 · Ana",
            "Monday 2031-03-03",
            "Order P-1",
            "Ask for Rita",
            "Gate: north",
        ] {
            assert!(text.contains(wanted), "{wanted}");
        }
        assert!(!text.contains("99.90") && !text.contains("555 0101"));
    }
}

#[test]
fn the_streets_to_take_are_named_in_order() {
    let mut project = generate::plain(&[(300.0, 400.0)]);
    project.frame = Frame::Plane {
        metres_per_unit: Some(1.0),
    };
    project.printing.streets = true;
    let street = |from: u32, name| Street {
        from,
        to: from + 1,
        name: Some(name),
        ..Street::default()
    };
    let corners = [
        (0.0, 0.0),
        (150.0, 0.0),
        (300.0, 0.0),
        (300.0, 10.0),
        (300.0, 400.0),
    ];
    project.streets = Some(
        Streets {
            junctions: corners.map(Point::from).into(),
            streets: vec![street(0, 0), street(1, 0), street(2, 1), street(3, 2)],
            names: ["High Street", "The Corner", "Mill Lane"]
                .map(String::from)
                .into(),
            ..Streets::default()
        }
        .into(),
    );
    let mut texts = printed(project, &[&[0]]);
    texts.retain(|text| text.starts_with("Via"));
    assert_eq!(
        texts,
        ["Via High Street → Mill Lane", "Via Mill Lane → High Street"]
    );
}

#[test]
fn a_second_sheet_says_what_it_adds_and_takes_away() {
    let mut project = busy_day();
    let sheets = |project: &Project, trip: &[usize]| {
        with_export(project.clone(), &[&[trip]], |export| {
            export.scenario.sheets(export.scored)
        })
    };
    project.hand_out(&sheets(&project, &[0]));
    assert!(
        !printed(project.clone(), &[&[0]])
            .join(" ")
            .contains("Version")
    );
    for _ in 0..2 {
        let text = printed(project.clone(), &[&[3]]).join(" ");
        assert_in_order(
            &text,
            &[
                "Version 2.",
                "New stop: D (4)",
                "Stop no longer on this route: A (1)",
            ],
        );
        project.hand_out(&sheets(&project, &[3]));
    }
}

fn overview(project: Project) -> String {
    with_export(project, &[&[&[0]]], export::sheet_drawings).swap_remove(0)
}

#[test]
fn the_overview_lists_the_unserved_with_id_and_address_under_one_reason() {
    let mut project = generate::plain(&[(1.0, 0.0), (2.0, 0.0), (3.0, 0.0)]);
    let client = &mut project.clients_mut()[1];
    client.name = "Ana".into();
    client.label = "A-17".into();
    client.address = "Mill Road 3".into();
    let page = overview(project);
    for text in ["Ana", "A-17", "Mill Road 3", "A vehicle could serve it"] {
        assert_eq!(page.matches(text).count(), 1, "{text}");
    }
}

#[test]
fn the_overview_shows_a_cost_only_if_one_was_entered() {
    let mut project = generate::plain(&[(1.0, 0.0)]);
    assert!(!overview(project.clone()).contains(">Cost<"));
    project.fleet[0].fixed_cost = 50.0;
    assert!(overview(project).contains(">Cost<"));
}
