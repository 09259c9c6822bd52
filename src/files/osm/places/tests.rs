use crate::files::osm::parse_xml;
use crate::model::Point;
use crate::model::gazetteer::LocalityKind;
use crate::model::streets::Streets;

const SQUARE: &str = "<node id='1' lat='0' lon='0'/><node id='2' lat='0' lon='2'/>\
    <node id='3' lat='2' lon='2'/><node id='4' lat='2' lon='0'/>";
const ROUND: &str = "<nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='4'/><nd ref='1'/>";

fn tags(pairs: &str) -> String {
    let tag = |(key, value)| format!("<tag k='{key}' v='{value}'/>");
    let pairs = pairs.split('|').filter_map(|pair| pair.split_once('='));
    pairs.map(tag).collect()
}

fn map(nodes: &str, rest: &str) -> Streets {
    let road = tags("highway=road|name=Mill Road|name:sv=Kvarnvägen|old_name=Mill Lane");
    let road = format!("<way id='1'><nd ref='1'/><nd ref='2'/>{road}</way>");
    let text = format!("<osm>{SQUARE}{nodes}{road}{rest}</osm>");
    let network = parse_xml(text.as_bytes(), None).unwrap();
    assert!(network.is_whole());
    network
}

fn house(id: u32, pairs: &str) -> String {
    format!("<node id='{id}' lat='1' lon='{id}'>{}</node>", tags(pairs))
}

#[test]
fn a_tag_may_hold_a_letter_a_list_or_a_range() {
    for (written, expected) in [
        ("12 B", &[(12, Some('b'))][..]),
        ("4bis", &[(4, Some('b'))]),
        ("3;5", &[(3, None), (5, None)]),
        ("4-8", &[(4, None), (6, None), (8, None)]),
        ("12-301", &[(12, None)]),
        ("1.109", &[(1109, None)]),
        ("s/n", &[]),
    ] {
        let pairs = format!("addr:street=Mill Road|addr:housenumber={written}");
        let houses = map(&house(9, &pairs), "").houses;
        let found: Vec<_> = houses.iter().map(|h| (h.number, h.letter)).collect();
        assert_eq!(found, expected, "{written}");
    }
}

#[test]
fn buildings_and_relations_give_houses() {
    let building = tags("building=yes|addr:housenumber=7|addr:city=Westham");
    let courtyard = tags("type=multipolygon|addr:housenumber=9|addr:street=Mill Road");
    let street = tags("type=associatedStreet|name=Mill Road");
    let network = map(
        "",
        &format!(
            "<way id='2'>{ROUND}{building}</way><way id='3'>{ROUND}</way>\
            <relation id='1'><member type='way' ref='2' role='house'/>{street}</relation>\
            <relation id='2'><member type='way' ref='3' role='outer'/>{courtyard}</relation>"
        ),
    );
    let [seven, nine] = &network.houses[..] else {
        panic!("{:?}", network.houses)
    };
    assert_eq!(seven.position, Point::new(1.0, 1.0));
    assert_eq!(network.names[seven.street as usize], "Mill Road");
    assert_eq!(network.names[seven.town.unwrap() as usize], "Westham");
    assert_eq!(nine.number, 9);
    assert_eq!(network.aliases.len(), 2);
}

#[test]
fn an_interpolation_line_runs_from_its_lower_number() {
    let ends = house(8, "addr:housenumber=21") + &house(9, "addr:housenumber=1");
    let line = tags("addr:interpolation=odd|addr:street=Mill Road");
    let way = format!("<way id='2'><nd ref='8'/><nd ref='9'/>{line}</way>");
    let line = &map(&ends, &way).interpolations[0];
    assert_eq!(line.line[0].x, 9.0);
    assert!(line.has(11) && !line.has(12) && !line.has(23));
}

#[test]
fn only_a_whole_boundary_is_kept() {
    let boundary = |id: u32, name: &str| {
        let pairs = format!("boundary=administrative|admin_level=8|name={name}");
        let member = format!("<member type='way' ref='{id}' role='outer'/>");
        format!("<relation id='{id}'>{member}{}</relation>", tags(&pairs))
    };
    let clipped = ROUND.replace("'3'", "'3'/><nd ref='77'");
    let network = map(
        &house(9, "place=suburb|name=Old Town"),
        &format!(
            "<way id='2'>{ROUND}</way><way id='3'>{clipped}</way>{}{}",
            boundary(2, "Westham"),
            boundary(3, "Eastby")
        ),
    );
    let found: Vec<_> = network
        .localities
        .iter()
        .map(|place| (place.name.as_str(), place.kind, place.boundary.len()))
        .collect();
    let expected = [
        ("Old Town", LocalityKind::Suburb, 0),
        ("Westham", LocalityKind::Town, 1),
    ];
    assert_eq!(found, expected);
}
