//! Lists that have only addresses, on small invented extracts.

mod common;

use common::{Run, malote, plan, served};
use serde_json::Value;
use std::fs;
use tempfile::TempDir;

fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for file in fs::read_dir("tests/fixtures/addresses").unwrap() {
        let file = file.unwrap();
        fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
    }
    folder
}

/// Each stop's longitude, in order of longitude.
fn longitudes(folder: &TempDir, arguments: &str) -> (Vec<f64>, Run) {
    let run = malote(
        folder.path(),
        &format!("solve {arguments} --method nn --output out.geojson"),
    );
    let text = fs::read_to_string(folder.path().join("out.geojson")).expect(&run.err);
    let map: Value = serde_json::from_str(&text).unwrap();
    let features = map["features"].as_array().unwrap().iter();
    let stops = features.filter(|feature| feature["properties"]["address"].is_string());
    let mut found: Vec<f64> = stops
        .map(|stop| stop["geometry"]["coordinates"][0].as_f64().unwrap())
        .collect();
    found.sort_by(f64::total_cmp);
    (found, run)
}

const ONE_STREET: &str = "--streets one-street.osm --depot 50,10";
const TWO_VILLAGES: &str = "--streets two-villages.osm --depot 50,10.01";

#[test]
fn villages_thousands_and_flats_are_placed_without_doubt() {
    let folder = folder();
    for (file, options, expected) in [
        ("two-villages.csv", TWO_VILLAGES, &[10.0001, 10.0601][..]),
        ("thousands-house-number.csv", ONE_STREET, &[10.0195]),
        ("flat-numbers.csv", ONE_STREET, &[10.0048; 5]),
    ] {
        let (found, run) = longitudes(&folder, &format!("{file} {options}"));
        assert_eq!(found, expected, "{file}");
        assert!(!run.err.contains("doubt"), "{}", run.err);
    }
}

#[test]
fn the_doubtful_and_the_missing_are_named() {
    let folder = folder();
    fs::write(
        folder.path().join("a.csv"),
        "id,address\na,Church Lane 9\nb,Lost Lane 1\n",
    )
    .unwrap();
    let (_, run) = longitudes(&folder, &format!("a.csv {TWO_VILLAGES}"));
    assert!(
        run.err.contains("a (more than one place fits)"),
        "{}",
        run.err
    );
    assert!(
        run.err.contains("not found: b (Lost Lane 1)"),
        "{}",
        run.err
    );

    let run = malote(
        folder.path(),
        &format!("solve no-address-found.csv {ONE_STREET}"),
    );
    assert!(
        run.err.contains("none of its addresses is in the streets"),
        "{}",
        run.err
    );
    assert_ne!(run.code, 0);
}

#[test]
fn depots_are_found_by_their_addresses() {
    let folder = folder();
    let two = plan(
        folder.path(),
        "solve two-depots-by-address.csv --streets one-street.osm --method nn",
    );
    assert_eq!(served(&two), 1);

    let with_depot = |address: &str| {
        format!(
            "solve two-villages.csv --streets two-villages.osm --method nn --depot-address {address}"
        )
    };
    assert_eq!(
        served(&plan(folder.path(), &with_depot("Church-Lane-1,Eastby"))),
        2
    );
    let run = malote(folder.path(), &with_depot("Church-Lane-1"));
    assert_eq!(run.code, 2);
    assert!(run.err.contains("“Church Lane 1, Eastby”"), "{}", run.err);
}

#[test]
fn an_address_book_comes_before_the_streets_and_works_without_them() {
    let folder = folder();
    let book = "street,house number,town,lat,lon,date\n\
        Church Ln,9,Westham,50.003,10.0005,2030-01-02\n\
        Church Ln,9,Eastby,50.003,10.0605,2030-01-03\n";
    fs::write(folder.path().join("book.csv"), book).unwrap();
    for options in [TWO_VILLAGES, "--depot 50,10.01"] {
        let arguments = format!("two-villages.csv --address-book book.csv {options}");
        assert_eq!(longitudes(&folder, &arguments).0, [10.0005, 10.0605]);
    }
    let run = malote(
        folder.path(),
        "solve two-villages.csv --address-book flat-numbers.csv",
    );
    assert!(
        run.err.contains("flat-numbers.csv: an address book needs"),
        "{}",
        run.err
    );
}
