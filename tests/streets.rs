//! The options about streets, on small invented extracts.

#[expect(dead_code, reason = "shared with other tests")]
mod common;

use common::{malote, plan};
use serde_json::json;
use std::fs;
use tempfile::TempDir;

fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for file in fs::read_dir("tests/fixtures/streets").unwrap() {
        let file = file.unwrap();
        fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
    }
    folder
}

/// The table's cell from a to b. The direct way is 1,290 m, and the way round 3,514 m.
fn a_to_b(folder: &TempDir, options: &str) -> f64 {
    let run = malote(folder.path(), &format!("matrix ab.csv {options}"));
    let row = run.out.lines().nth(1).expect(&run.err);
    row.rsplit(',').next().unwrap().parse().unwrap()
}

#[test]
fn traffic_multiplies_driving_times_on_streets_and_off_them() {
    let folder = folder();
    for options in ["--minutes", "--minutes --streets plain.osm.bz2"] {
        let slowed = a_to_b(&folder, &format!("{options} --traffic 1.5"));
        assert!((slowed / a_to_b(&folder, options) - 1.5).abs() < 0.01);
    }
    assert_eq!(malote(folder.path(), "matrix ab.csv --traffic 0").code, 2);
}

#[test]
fn a_low_bridge_or_a_closed_area_sends_a_van_round() {
    let folder = folder();
    let plain = fs::read_to_string(folder.path().join("tag-plain.osm")).unwrap();
    let middle = r#"<nd ref="7"/>"#;
    let low = plain.replace(middle, &format!(r#"{middle}<tag k="maxheight" v="3"/>"#));
    fs::write(folder.path().join("low.osm"), low).unwrap();
    let ring = [
        [10.004, 0.999],
        [10.005, 0.999],
        [10.005, 1.001],
        [10.004, 0.999],
    ];
    let market = json!({"type": "Polygon", "coordinates": [ring]});
    fs::write(folder.path().join("market.geojson"), market.to_string()).unwrap();
    for (options, metres) in [
        ("--profile motorcycle", 1290.0),
        ("--vehicle-height 2.9", 1290.0),
        ("--vehicle-height 3.1", 3514.0),
        ("--close market.geojson", 3514.0),
    ] {
        let found = a_to_b(&folder, &format!("--streets low.osm {options}"));
        assert_eq!(found.round(), metres, "{options}");
    }
}

#[test]
fn houses_on_a_dead_end_come_in_order_from_whichever_end_has_the_kerb() {
    let folder = folder();
    let stops = |options: &str| {
        let command =
            format!("solve dead-end.csv --streets dead-end.osm --iterations 300 {options}");
        plan(folder.path(), &command)["routes"][0]["stops"].clone()
    };
    let mut houses: Vec<_> = (0..16).map(|house| format!("h{house}")).collect();
    assert_eq!(stops(""), json!(houses));
    assert_eq!(
        stops("--kerb-side everywhere --drive-on left"),
        json!(houses)
    );
    houses.reverse();
    assert_eq!(stops("--kerb-side everywhere"), json!(houses));
}

#[test]
fn the_times_that_routes_took_give_back_their_traffic_factor() {
    let folder = folder();
    let problem = "dead-end.csv --streets dead-end.osm";
    let solve = format!("solve {problem} --method nn --traffic 1.4 --output plan.json");
    let minutes = plan(folder.path(), &solve)["routes"][0]["duration"].clone();
    let run = malote(
        folder.path(),
        &format!("check {problem} plan.json --took {minutes}"),
    );
    assert!(run.err.contains("--traffic 1.4"), "{}", run.err);
}
