//! On an invented region whose towns are a street each.

use super::*;
use crate::model::Client;

/// A name, a kind and a position.
const TOWNS: [(&str, &str, (f64, f64)); 5] = [
    ("Santa Rita", "city", (10.0, 1.0)),
    ("Santa Rita", "town", (14.0, 1.0)),
    ("São José", "town", (14.2, 1.0)),
    ("Centro", "hamlet", (17.0, 1.0)),
    ("Porto", "town", (19.0, 1.0)),
];

fn varint(mut value: u64) -> Vec<u8> {
    let mut bytes = Vec::new();
    while value >= 0x80 {
        bytes.push(value as u8 | 0x80);
        value >>= 7;
    }
    bytes.push(value as u8);
    bytes
}

fn zigzag(value: i64) -> u64 {
    ((value << 1) ^ (value >> 63)) as u64
}

fn number(field: u64, value: u64) -> Vec<u8> {
    [varint(field << 3), varint(value)].concat()
}

fn bytes(field: u64, value: impl AsRef<[u8]>) -> Vec<u8> {
    let value = value.as_ref();
    [&varint(field << 3 | 2), &varint(value.len() as u64), value].concat()
}

fn blob(kind: &str, block: &[u8]) -> Vec<u8> {
    let blob = bytes(1, block);
    let header = [bytes(1, kind), number(3, blob.len() as u64)].concat();
    [&(header.len() as u32).to_be_bytes()[..], &header, &blob].concat()
}

/// Its strings are numbered from 1.
fn block(strings: &[&str], group: &[u8]) -> Vec<u8> {
    let table: Vec<u8> = [""]
        .iter()
        .chain(strings)
        .flat_map(|text| bytes(1, text))
        .collect();
    blob("OSMData", &[bytes(1, table), bytes(2, group)].concat())
}

fn node(id: i64, (east, north): (f64, f64), tags: &[u8]) -> Vec<u8> {
    let degrees = |field, value: f64| number(field, zigzag((value * 1e7).round() as i64));
    let fields = [
        &number(1, zigzag(id)),
        tags,
        &degrees(8, north),
        &degrees(9, east),
    ];
    bytes(1, fields.concat())
}

/// A PBF file that is large enough to be cut, with more blocks than are read at once.
fn region() -> tempfile::NamedTempFile {
    let mut file = blob("OSMHeader", &bytes(5, "Sort.Type_then_ID"));
    file.extend(blob("padding", &vec![0; osm::SMALLEST_CUT_BYTES as usize]));
    let mut ways = Vec::new();
    for (id, (name, kind, (east, north))) in (1..).step_by(2).zip(TOWNS) {
        let tags = [bytes(2, [1, 3]), bytes(3, [2, 4])].concat();
        let nodes = [
            node(id, (east, north), &tags),
            node(id + 1, (east + 0.01, north), &[]),
        ];
        file.extend(block(&["place", kind, "name", name], &nodes.concat()));
        let refs = [varint(zigzag(id)), varint(zigzag(1))].concat();
        let way = [
            number(1, id as u64),
            bytes(2, [1]),
            bytes(3, [2]),
            bytes(8, refs),
        ];
        ways.extend(bytes(3, way.concat()));
    }
    for _ in 0..=8 * rayon::current_num_threads() {
        file.extend(block(&["highway", "residential"], &ways));
    }
    let path = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&path, file).unwrap();
    path
}

/// The longitudes at which streets start.
fn starts(network: &Streets) -> Vec<f64> {
    let start = |street: &Street| network.junctions[street.from as usize].x;
    network.streets.iter().map(start).collect()
}

fn add_client(project: &mut Project, east: f64) {
    project.add_client(Client {
        position: Some(Point::new(east, 1.0)),
        ..Client::default()
    });
}

fn get_streets(project: &mut Project) -> Vec<Message> {
    let cut = Wanted::of(project).cut(region().path(), &Progress::default());
    let (streets, warnings) = cut.unwrap();
    [warnings, replace_streets(project, streets).unwrap()].concat()
}

#[test]
fn an_extract_is_cut_to_the_towns_that_the_list_names() {
    for (towns, expected, missing) in [
        (&["Santa Rita"][..], &[10.0][..], ""),
        (&["SANTA RITA", "sao jose", "Santa Rita"], &[14.0, 14.2], ""),
        (
            &["São José", "São José", "Centro", "Nowhere"],
            &[14.2],
            "Centro, Nowhere",
        ),
        (&["São José", "São José", "Porto"], &[14.2, 17.0, 19.0], ""),
    ] {
        let mut project = Project::default();
        for town in towns {
            project.add_client(Client {
                address: format!("Rua Um 1, {town}"),
                ..Client::default()
            });
        }
        let warnings = get_streets(&mut project);
        assert_eq!(
            starts(project.streets.as_ref().unwrap()),
            expected,
            "{towns:?}"
        );
        assert_eq!(warnings.is_empty(), missing.is_empty(), "{warnings:?}");
        assert!(
            warnings
                .iter()
                .all(|warning| warning.to_string().ends_with(missing))
        );
    }
}

#[test]
fn streets_are_extended_to_new_clients_and_stay_closed() {
    let mut project = Project::in_frame(Frame::Earth);
    add_client(&mut project, 14.0);
    get_streets(&mut project);
    assert_eq!(starts(project.streets.as_ref().unwrap()), [14.0]);
    assert_eq!(outside(&project), 0);
    project.streets_mut().streets[0].closed = true;

    project.clients_mut().clear();
    add_client(&mut project, 14.205);
    assert_eq!(outside(&project), 1);
    assert_eq!(get_streets(&mut project), []);
    assert_eq!(outside(&project), 0);
    let network = project.streets.as_ref().unwrap();
    assert_eq!(starts(network), [14.0, 14.2]);
    assert!(network.streets[0].closed && !network.streets[1].closed);

    let elsewhere = Wanted {
        places: vec![Point::new(10.0, 1.0)],
        ..Wanted::default()
    };
    let (streets, _) = elsewhere
        .cut(region().path(), &Progress::default())
        .unwrap();
    let warnings = replace_streets(&mut project, streets).unwrap();
    assert_eq!(warnings, [msg!("coverage-closures-lost", count = 1)]);
}

#[test]
fn a_town_that_the_streets_do_not_reach_is_named_and_then_taken_in() {
    let mut project = Project::in_frame(Frame::Earth);
    add_client(&mut project, 14.0);
    get_streets(&mut project);
    for town in ["Santa Rita", "São José"] {
        project.add_client(Client {
            address: format!("Rua Um 1, {town}"),
            ..Client::default()
        });
    }
    assert_eq!(towns_outside(&project), ["São José"]);
    get_streets(&mut project);
    assert_eq!(towns_outside(&project), [""; 0]);
}

#[test]
fn a_cut_that_holds_no_street_says_so() {
    let mut project = Project::in_frame(Frame::Earth);
    add_client(&mut project, 12.0);
    let cut = Wanted::of(&project).cut(region().path(), &Progress::default());
    assert_eq!(cut.unwrap_err().fault.cause.id(), "osm-no-streets-near");
}
