//! The fixtures `format-1-*.malote` were saved by release 0.1.0, and must never be saved again.

use super::{encode, parse, read, save_keeping_older};
use crate::files::{Content, Source};
use crate::model::{self, Hours, Point, Project, streets};
use crate::progress::Progress;
use std::{fs, ops::Range, path::Path};

const EARTH: &str = include_str!("../../../tests/fixtures/format-1-earth.malote");
const PLANE: &str = include_str!("../../../tests/fixtures/format-1-plane.malote");
const TABLES: &str = include_str!("../../../tests/fixtures/format-1-tables.malote");
const FORMAT_2: &str = include_str!("../../../tests/fixtures/format-2.malote");

fn warnings_of(text: &str) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.malote");
    fs::write(&path, text).unwrap();
    match read(&Source::new(&path, &Progress::default())).unwrap() {
        Content::Project(_, warnings) => warnings.iter().map(ToString::to_string).collect(),
        _ => panic!("not a project"),
    }
}

/// Each number, truth value and text in a project, with another to put in its place.
fn other_values(text: &str) -> Vec<(Range<usize>, String)> {
    let mut others = Vec::new();
    let mut start = text.find("project:").unwrap();
    let end = text.find("image_beside:").unwrap();
    while start < end {
        let rest = &text[start..];
        let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
        let length = if rest.starts_with('"') {
            let closes = |&(at, _): &(usize, &str)| at > 0 && !rest[..at].ends_with('\\');
            rest.match_indices('"').find(closes).unwrap().0 + 1
        } else {
            rest.find(|c| !is_word(c)).unwrap().max(1)
        };
        let other = match &rest[..length] {
            "true" => Some("false".into()),
            "false" => Some("true".into()),
            word if word.starts_with('"') => Some("\"other\"".into()),
            word if word.starts_with(|c: char| c.is_ascii_digit()) => {
                Some((word.parse::<f64>().unwrap() + 1.0).to_string())
            }
            _ => None,
        };
        others.extend(other.map(|other| (start..start + length, other)));
        start += length;
    }
    others
}

#[test]
fn no_value_of_a_saved_project_is_dropped() {
    for text in [EARTH, PLANE, TABLES, FORMAT_2] {
        let whole = parse(text).unwrap();
        let others = other_values(text);
        assert!(others.len() > 50);
        for (place, other) in others {
            let mut changed = text.to_owned();
            changed.replace_range(place.clone(), &other);
            let is_same = parse(&changed).is_ok_and(|project| project == whole);
            assert!(!is_same, "dropped the end of: {}", &text[..place.end]);
        }
    }
    assert_eq!(warnings_of(FORMAT_2), [""; 0]);
    assert_eq!(warnings_of(PLANE), [""; 0]);
    assert_eq!(warnings_of(TABLES), [""; 0]);
}

#[test]
fn an_old_projects_clients_and_fleet_keep_their_meaning() {
    let project = parse(EARTH).unwrap();
    let van = model::VehicleType {
        id: model::VehicleTypeId(6),
        name: "Van".into(),
        count: Some(3),
        depot: Some(model::DepotId(1)),
        weight: Some(400.0),
        volume: Some(3.5),
        speed: Some(40.0),
        shift: Hours::new(500.0, 1000.0),
        max_duration: Some(200.0),
        max_stops: Some(50),
        fixed_cost: 30.0,
        cost_per_km: 0.6,
        ..Default::default()
    };
    assert_eq!(project.fleet[0], van);
    let profiles: Vec<_> = project.fleet.iter().map(|of| of.profile).collect();
    assert_eq!(profiles, model::Profile::ALL[..3]);

    let client = &project.clients[0];
    let texts = [&client.label, &client.name, &client.address];
    assert_eq!(texts, ["001", "Café Aurora", "12 Mill Street"]);
    assert_eq!(client.position, Some(Point::new(10.01, 50.0)));
    let loads = [client.weight, client.deviation, client.volume];
    assert_eq!(loads, [2.5, 0.5, 0.125]);
    assert_eq!(client.window, Hours::new(780.0, 900.0));
    assert_eq!(client.round, Some(model::Round::Collection));
    assert_eq!(client.vehicle, Some(van.vehicle(2)));
    assert_eq!(project.clients[1].days, model::Weekdays::default());
    assert_eq!(project.depots[0].hours, Hours::new(420.0, 1140.0));
}

#[test]
fn an_old_projects_map_and_rules_keep_their_meaning() {
    let project = parse(EARTH).unwrap();
    assert_eq!(project.frame, model::Frame::Earth);
    assert_eq!(project.rules.objective, model::Objective::Cost);
    assert_eq!(project.rules.occasion.day, Some(model::Weekday::Tuesday));
    assert_eq!(project.rules.rounds[1], Hours::new(750.0, 990.0));
    assert_eq!(project.travel.prefer, model::Prefer::Shortest);
    assert_eq!(project.plans[0].occasion, project.rules.occasion);
    assert_eq!(project.plans[0].made_by, None);
    assert_eq!(project.plans[1].made_by.as_deref(), Some("auto"));

    let network = project.streets.unwrap();
    let street = &network.streets[0];
    use streets::Flow::{Backward, Barred, Forward};
    assert_eq!(street.flow, [Forward, Backward, Barred, Forward]);
    assert_eq!(
        (street.speed_limit, street.length),
        (Some(50.0), Some(800.0))
    );
    assert_eq!(network.name(street), Some("Mill Street"));
    assert!(network.streets[1..].is_sorted_by(|a, b| a.class < b.class));
    assert_eq!(network.areas[0].ground, streets::Ground::Water);

    let travel = parse(TABLES).unwrap().travel;
    assert_eq!(travel.metric, model::Metric::Att);
    assert_eq!(travel.rounding, model::Rounding::Up);
    assert_eq!(travel.distances.unwrap().cells[1..3], [5.0, f64::INFINITY]);
    assert_eq!(travel.times.unwrap().cells[1], 1.5);

    let image = parse(PLANE).unwrap().image.unwrap();
    assert!(crate::files::image::pixels(&image).is_ok());
}

#[test]
fn a_saved_project_stays_whole_in_todays_format() {
    for text in [EARTH, PLANE, TABLES, FORMAT_2] {
        let project = parse(text).unwrap();
        let saved = encode(&project, Path::new("")).unwrap();
        assert!(saved.contains("version: 2,"));
        assert_eq!(parse(&saved).unwrap(), project);
    }
}

#[test]
fn an_unknown_field_is_named_once() {
    let today = encode(&parse(PLANE).unwrap(), Path::new("")).unwrap();
    for text in [PLANE, &today] {
        let text = text
            .replace("label:", "floor: (2, \"left\"), label:")
            .replace("detour:", "tolls: true, detour:");
        let warnings = warnings_of(&text);
        let named = "project.clients.floor, project.depots.floor, project.travel.tolls;";
        assert!(
            warnings.len() == 1 && warnings[0].contains(named),
            "{warnings:?}"
        );
    }
}

#[test]
fn an_old_project_is_copied_before_it_is_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let text_of = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    let path = folder.path().join("plan.malote");
    let save = || save_keeping_older(&Project::default(), &path).unwrap();

    fs::write(&path, PLANE).unwrap();
    assert!(save().unwrap().to_string().contains("plan.format-1.malote"));
    assert_eq!(save(), None);
    assert_eq!(parse(&text_of("plan.malote")).unwrap(), Project::default());

    for _ in 0..2 {
        fs::write(&path, EARTH).unwrap();
        save();
    }
    assert_eq!(text_of("plan.format-1.malote"), PLANE);
    assert_eq!(text_of("plan.format-1-2.malote"), EARTH);
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[test]
fn a_newer_project_is_kept_wherever_its_accents_fall() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan.malote");
    for padding in ["", " "] {
        let newer = format!("(version: 9,{padding} name: \"{}\")", "é".repeat(400));
        fs::write(&path, &newer).unwrap();
        assert!(save_keeping_older(&Project::default(), &path).is_err());
        assert_eq!(fs::read_to_string(&path).unwrap(), newer);
    }
}

#[test]
fn a_day_that_was_packed_in_format_2_unpacks_whole() {
    let project = parse(FORMAT_2).unwrap();
    let day = super::unpack(&project.days[0].packed).unwrap();
    assert_eq!(day.date, model::Date::new(2031, 3, 3));
    assert_eq!(
        *day.clients[0].cells,
        ["a", "Bakery", "50.01", "10.01", "north"]
    );
    assert_eq!(day.plan().unwrap().routes[0].stops.len(), 2);
}
