//! A format is known by its content, whatever the file is called.

use super::{assert_refused, open};
use crate::model::Hours;
use std::path::PathBuf;

const ORLIB: &str = " 3 20 200 10\n 10 10\n 12 15 15\n 18 11 14\n 7 6 13\n";
const CORDEAU: &str = "2 2 2 2\n0 50\n90 60\n1 10 20 3 7 1 2 1 2\n2 30 25 0 9 1 2 1 2\n3 20 20 0 0 0 0\n4 35 35 0 0 0 0\n";

#[test]
fn the_or_librarys_instances_are_read() {
    for name in ["vrpnc.txt", "vrpnc.vrp", "vrpnc"] {
        let (project, _) = open(name, ORLIB).unwrap();
        assert_eq!(
            project
                .clients
                .iter()
                .map(|client| client.weight)
                .collect::<Vec<_>>(),
            [15.0, 14.0, 13.0]
        );
        assert_eq!(
            (project.fleet[0].weight, project.fleet[0].max_duration),
            (Some(20.0), Some(200.0))
        );
        assert_eq!(
            (project.depots[0].position, project.rules.stop_time),
            ((10.0, 10.0).into(), 10.0)
        );
    }
    assert_refused(
        "a.txt",
        ORLIB.replacen('3', "4", 1),
        "promises 4 customers, but it has 3",
    );
}

#[test]
fn cordeaus_instances_are_read_or_refused_by_their_type() {
    let (project, _) = open("p01", CORDEAU).unwrap();
    let fleet: Vec<_> = project
        .fleet
        .iter()
        .map(|v| (project.depot_of(v), v.count, v.weight, v.max_duration))
        .collect();
    assert_eq!(
        fleet,
        [
            (0, Some(2), Some(50.0), None),
            (1, Some(2), Some(60.0), Some(90.0))
        ]
    );
    assert_eq!(
        (project.clients[0].stop_time, project.clients[0].weight),
        (Some(3.0), 7.0)
    );
    assert_eq!(project.depots[1].position, (35.0, 35.0).into());
    let (project, _) = open(
        "c101",
        "4 3 1 1\n0 200\n0 40 50 0 0 0 0 0 1236\n1 45 68 90 10 1 1 1 912 967\n",
    )
    .unwrap();
    assert_eq!(
        [project.depots[0].hours, project.clients[0].window],
        [Hours::new(0.0, 1236.0), Hours::new(912.0, 967.0)]
    );
    assert_refused(
        "p01",
        CORDEAU.replacen('2', "1", 1),
        "a PVRP instance in Cordeau's format",
    );
}

#[test]
fn the_ending_does_not_decide() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook
        .add_worksheet()
        .write_row_matrix(0, 0, [["lon", "lat"], ["10.5", "50.5"]])
        .unwrap();
    let workbook = workbook.save_to_buffer().unwrap();
    let contents: [&[u8]; 4] = [
        &workbook,
        br#"[{"lat": 50.5, "lon": 10.5}]"#,
        b"{\"lat\": 50.5, \"lon\": 10.5}\n{\"lat\": 50.5, \"lon\": 10.5}\n",
        b"<kml><Placemark><Point><coordinates>10.5,50.5</coordinates></Point></Placemark></kml>",
    ];
    for bytes in contents {
        for name in ["a.csv", "a.xls", "a.json", "a.kml", "a.dat"] {
            assert_eq!(
                open(name, bytes).unwrap().0.places().next(),
                Some((10.5, 50.5).into()),
                "{name}"
            );
        }
    }
}

#[test]
fn other_formats_are_refused_by_name_with_advice() {
    for (text, words) in [
        (
            "%PDF-1.7\n1 0 obj\n2 0 obj\n",
            "its format is PDF, which Malote does not read; copy its table",
        ),
        ("SQLite format 3\0", "SQLite"),
        ("<!DOCTYPE html>\n<html><table><tr><td>1<td>2", "HTML"),
        (
            "<?xml version=\"1.0\"?><instance><network/></instance>",
            "VRP-REP",
        ),
        (r#"{"type":"Topology","arcs":[[[1,2]]]}"#, "TopoJSON"),
        (r#"{"plan":{"jobs":[]},"fleet":{}}"#, "HERE Tour Planning"),
        (
            "INSERT INTO clients VALUES (1, 50.1, 10.1);\nINSERT INTO clients VALUES (2, 50.2, 10.2);",
            "SQL",
        ),
        (
            "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 12",
            "Git LFS pointer",
        ),
        ("0 2 5\n2 0 6\n5 6 0\n", "table of distances without ids"),
        (
            "3 1618.36\n1445\n0 0\n1 35 -56 50\n2 72 -58 50\n3 70 -66 170\n",
            "benchmark instance in a format that Malote does not know",
        ),
    ] {
        assert_refused("a.csv", text, words);
    }
}

#[test]
fn bare_rows_of_numbers_are_still_a_list() {
    for text in [
        "1 10 20\n2 30 25\n3 15 40\n",
        "3\n10 20\n30 25\n15 40\n",
        "10 20\n30 25 4\n15 40 5\n",
    ] {
        assert_eq!(
            open("a.txt", text).unwrap().0.clients[2].position,
            Some((15.0, 40.0).into()),
            "{text}"
        );
    }
}

#[test]
fn one_stray_byte_leaves_the_other_accents_whole() {
    let bytes = [
        "name,x,y\nCafé União,1,2\n".as_bytes(),
        b"Ch\xe1 Verde,3,4\n",
    ]
    .concat();
    let (project, _) = open("a.csv", bytes).unwrap();
    assert_eq!(
        [&project.clients[0].name, &project.clients[1].name],
        ["Café União", "Chá Verde"]
    );
}

#[test]
fn the_parts_of_a_shapefile_that_are_dropped_together_are_opened_once() {
    let paths = ["a.dbf", "a.shp", "a.PRJ", "b.dbf", "map.tfw", "map.tif"].map(PathBuf::from);
    assert_eq!(
        crate::files::without_companions(&paths),
        ["a.shp", "b.dbf", "map.tif"].map(PathBuf::from)
    );
}
