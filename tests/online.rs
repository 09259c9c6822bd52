//! Getting streets on the command line, from a server on loopback.

#[allow(dead_code, reason = "the library's tests use the rest")]
#[path = "../src/online/tests/server.rs"]
mod server;

use serde_json::{Value, json};
use server::{Answer, Server};
use std::{fs, process::Command};

const STREETS: &str = "<osm><node id='1' lat='1' lon='10'/><node id='2' lat='1' lon='10.01'/>\
    <node id='3' lat='1.01' lon='10.01'/><way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/>\
    <tag k='highway' v='residential'/><tag k='name' v='Mill Lane'/></way></osm>";

struct Office {
    server: Server,
    folder: tempfile::TempDir,
}

struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Office {
    fn new() -> Self {
        let index = json!({"features": [{
            "properties": {"id": "mill", "name": "Mill County", "urls": {"pbf": "mill.osm.pbf"}},
            "geometry": {"type": "Polygon", "coordinates": [[[9, 0], [11, 0], [11, 2], [9, 2]]]},
        }]});
        let server = Server::start(move |asked| match asked.target.as_str() {
            "/index.json" => Answer::ok(index.to_string()),
            "/mill.osm.pbf" => Answer::ok(STREETS),
            "/mill.osm.pbf.md5" => Answer::ok(format!("{:x}", md5::compute(STREETS))),
            _ => Answer::empty(404),
        });
        let folder = tempfile::tempdir().unwrap();
        let settings = format!("(extract_index: {:?})", server.url("/index.json"));
        for (name, text) in [
            ("settings.ron", settings.as_str()),
            ("near.csv", "id,lat,lon\nA,1.01,10.01\n"),
            ("far.csv", "id,lat,lon\nA,50,50\nB,50,50.1\n"),
            ("addresses.csv", "id,address\nA,Mill Lane\n"),
        ] {
            fs::write(folder.path().join(name), text).unwrap();
        }
        Self { server, folder }
    }

    /// `arguments` are split at spaces.
    fn run(&self, arguments: &str) -> Run {
        let done = Command::new(env!("CARGO_BIN_EXE_malote"))
            .args(arguments.split(' '))
            .current_dir(&self.folder)
            .env("MALOTE_HOME", self.folder.path())
            .output()
            .unwrap();
        Run {
            code: done.status.code().unwrap(),
            out: String::from_utf8(done.stdout).unwrap(),
            err: String::from_utf8(done.stderr).unwrap(),
        }
    }

    fn metres(&self, arguments: &str) -> f64 {
        let run = self.run(&format!(
            "solve {arguments} --depot 1,10 --iterations 1 --json"
        ));
        assert_eq!(run.code, 0, "{}", run.err);
        let plan: Value = serde_json::from_str(&run.out).unwrap();
        plan["distance"].as_f64().unwrap()
    }
}

#[test]
fn streets_are_fetched_only_when_asked_for_and_only_once() {
    let office = Office::new();
    let straight = office.metres("near.csv --detour 1");
    assert_eq!(office.run("extracts").out, "");
    assert!(office.server.log().is_empty());

    let by_street = office.metres("near.csv --get-streets");
    assert!((by_street / straight - 2_f64.sqrt()).abs() < 0.01);
    let requests = office.server.log().len();
    assert_eq!(office.metres("near.csv --get-streets"), by_street);
    assert_eq!(office.server.log().len(), requests);
}

#[test]
fn a_list_of_addresses_needs_a_depot_or_a_region() {
    let office = Office::new();
    let run = office.run("solve addresses.csv --get-streets");
    assert!(run.code == 2 && run.err.contains("--region"), "{}", run.err);
    assert!(office.metres("addresses.csv --get-streets") > 0.0);
    assert!(office.metres("addresses.csv --get-streets --region mill-county") > 0.0);
    let run = office.run("solve far.csv --get-streets");
    assert!(
        run.code == 1 && run.err.contains("No region holds"),
        "{}",
        run.err
    );
}

#[test]
fn extracts_are_found_fetched_listed_and_deleted() {
    let office = Office::new();
    assert_eq!(
        office.run("extracts find coun").out,
        "mill\tMill County\t\n"
    );
    assert_eq!(office.run("extracts get moor").code, 2);
    let run = office.run("extracts get mill");
    assert!(
        run.err.contains("Downloading Mill County (0.1 MB)"),
        "{}",
        run.err
    );
    assert_eq!(fs::read_to_string(run.out.trim_end()).unwrap(), STREETS);
    assert!(office.run("extracts get mill").err.contains("up to date"));
    assert!(
        office
            .run("extracts")
            .out
            .starts_with("mill\tStreets of Mill County, from 2")
    );
    assert_eq!(office.run("extracts delete mill").code, 0);
    assert_eq!(office.run("extracts").out, "");
}
