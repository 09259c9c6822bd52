use crate::files::osm::parse_xml;
use crate::model::streets::{LandmarkKind, Streets};
use crate::model::{Point, ring_contains};

/// A street from (0, 0) to (1, 1), in hundredths of a degree, and ways with these tags through these points.
fn map(ways: &[(&str, &[(i32, i32)])]) -> Streets {
    let street: (&str, &[_]) = ("highway=road", &[(0, 0), (1, 1)]);
    let mut nodes = String::new();
    let mut body = String::new();
    for (id, (tags, points)) in ways.iter().chain([&street]).enumerate() {
        body += &format!("<way id='{id}'>");
        for (x, y) in *points {
            let node = 5050 + x * 100 + y;
            nodes += &format!("<node id='{node}' lon='{x}e-2' lat='{y}e-2'/>");
            body += &format!("<nd ref='{node}'/>");
        }
        for (key, value) in tags.split(' ').filter_map(|tag| tag.split_once('=')) {
            body += &format!("<tag k='{key}' v='{value}'/>");
        }
        body += "</way>";
    }
    parse_xml(format!("<osm>{nodes}{body}</osm>").as_bytes(), None).unwrap()
}

fn is_sea(network: &Streets, x: f64, y: f64) -> bool {
    let point = Point::new(x, y) * 0.01;
    network.areas.iter().any(|area| {
        ring_contains(&area.ring, point)
            && !area.holes.iter().any(|hole| ring_contains(hole, point))
    })
}

const COAST: &str = "natural=coastline";

#[test]
fn the_sea_is_to_the_right_of_the_coast_and_islands_are_dry() {
    let network = map(&[
        (COAST, &[(2, 0), (2, 9)]),
        (COAST, &[(2, -9), (2, 0)]),
        (COAST, &[(5, 0), (7, 0), (7, 2), (5, 2), (5, 0)]),
    ]);
    assert!(is_sea(&network, 3.0, 1.0));
    assert!(is_sea(&network, 6.0, -8.0));
    assert!(!is_sea(&network, 6.0, 1.0));
    assert!(!is_sea(&network, 1.0, 1.0));
}

#[test]
fn a_strait_lies_between_two_coasts() {
    let network = map(&[
        (COAST, &[(2, -9), (2, 9)]),
        (COAST, &[(4, 9), (6, 0), (4, -9)]),
    ]);
    assert!(is_sea(&network, 3.0, 0.0));
    assert!(!is_sea(&network, 5.9, 8.0));
    assert!(!is_sea(&network, 1.0, 0.0));
}

#[test]
fn a_town_on_an_island_has_the_sea_all_round() {
    let network = map(&[(COAST, &[(-4, 0), (0, -4), (4, 0), (0, 4), (-4, 0)])]);
    assert!(is_sea(&network, 3.0, 3.0));
    assert!(!is_sea(&network, 0.0, 0.0));
}

#[test]
fn a_coast_drawn_backwards_is_a_line_and_floods_nothing() {
    let network = map(&[(COAST, &[(2, 9), (2, -9)])]);
    assert_eq!(network.areas, []);
    assert_eq!(network.landmarks[0].kind, LandmarkKind::Coast);
}

#[test]
fn railways_are_kept_without_their_sidings_and_tunnels() {
    let network = map(&[
        ("railway=rail", &[(3, 0), (3, 1)]),
        ("railway=rail service=siding", &[(4, 0), (4, 1)]),
        ("railway=subway tunnel=yes", &[(5, 0), (5, 1)]),
    ]);
    let [railway] = &network.landmarks[..] else {
        panic!("{:?}", network.landmarks)
    };
    assert_eq!(railway.kind, LandmarkKind::Railway);
    assert_eq!(railway.line[0], Point::new(0.03, 0.0));
}
