//! Extracts as their tools write them. `travel` tests what the tags mean.

use super::*;
use crate::model::{Point, streets::Ground};

const NODES: &str = "<node id='1' lat='1' lon='10'/><node id='2' lat='1' lon='10.01'/>\
    <node id='3' lat='1.01' lon='10.01'/>";
const WAYS: &str = "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='road'/></way>\
    <way id='2'><nd ref='2'/><nd ref='3'/><tag k='highway' v='road'/></way>";

fn parse(body: &str) -> Result<Streets, Fault> {
    parse_xml(format!("<osm>{body}</osm>").as_bytes(), None)
}

fn open(bytes: &[u8]) -> Result<Streets, Fault> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(file.path(), bytes).unwrap();
    match read(&Source::new(file.path(), &Progress::default()))? {
        Content::Streets(network) => Ok(network),
        _ => panic!("not streets"),
    }
}

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/fixtures/streets/{name}")).unwrap()
}

#[test]
fn elements_may_come_in_any_order_and_twice() {
    let expected = parse(&format!("{NODES}{WAYS}")).unwrap();
    assert_eq!(expected.streets.len(), 2);
    let window = Bounds::of([Point::new(9.0, 0.0), Point::new(11.0, 2.0)]);
    let first = "<node id='1' lat='1' lon='10'/>";
    for body in [
        format!("{WAYS}{NODES}"),
        format!("{first}{WAYS}{NODES}"),
        format!("{NODES}{WAYS}{NODES}{WAYS}"),
    ] {
        for window in [None, window] {
            let found = parse_xml(format!("<osm>{body}</osm>").as_bytes(), window);
            assert_eq!(found.as_ref(), Ok(&expected), "{body}");
        }
    }
}

#[test]
fn positions_may_stand_on_the_ways_with_or_without_ids() {
    let expected = parse(&format!("{NODES}{WAYS}")).unwrap();
    for id in ["ref", "other"] {
        let body = WAYS
            .replace("ref='1'", &format!("{id}='1' lat='1' lon='10'"))
            .replace("ref='2'", &format!("{id}='2' lat='1' lon='10.01'"))
            .replace("ref='3'", &format!("{id}='3' lat='1.01' lon='10.01'"));
        assert_eq!(parse(&body).as_ref(), Ok(&expected), "{body}");
    }
}

#[test]
fn bzip2_and_locations_on_ways_are_read() {
    let packed = open(&fixture("plain.osm.bz2")).unwrap();
    assert_eq!(packed.streets.len(), 4);
    assert_eq!(open(&fixture("locations-on-ways.osm.pbf")), Ok(packed));
}

#[test]
fn what_is_no_whole_extract_is_refused_by_the_cause() {
    let remark = "<remark> runtime error: Query timed out </remark>";
    let versions =
        "<node id='1' version='1' lat='1' lon='1'/><node id='1' version='2' visible='false'/>";
    for (result, id) in [
        (
            parse(&format!("{NODES}{WAYS}{remark}")),
            "osm-server-gave-up",
        ),
        (parse(WAYS), "osm-no-nodes"),
        (
            parse(&format!("<node id='9' lat='1' lon='1'/>{WAYS}")),
            "osm-no-nodes",
        ),
        (parse(NODES), "osm-no-ways"),
        (parse(versions), "osm-history"),
        (open(&fixture("history.osh.pbf")), "osm-history-feature"),
        (open(b"<osmChange><delete/></osmChange>"), "osm-changes"),
        (open(b"<!DOCTYPE html><html><body>"), "osm-web-page"),
        (open(b"\xff\xe0\x04o5m2"), "osm-unread-form"),
        (
            open(&fixture("locations-on-ways.osm.pbf")[..200]),
            "osm-damaged",
        ),
    ] {
        assert_eq!(result.unwrap_err().cause.id(), id);
    }
    assert!(open(&fixture("plain.osm.bz2")[..280]).is_err());
}

#[test]
fn an_island_in_a_lake_is_a_hole_in_the_water() {
    let network = open(&fixture("town-on-island.osm")).unwrap();
    let [lake] = &network.areas[..] else {
        panic!("{:?}", network.areas)
    };
    assert_eq!(lake.ground, Ground::Water);
    assert_eq!(lake.holes.len(), 1);
    assert!(crate::model::ring_contains(
        &lake.holes[0],
        network.junctions[0]
    ));
}
