//! Who may go where. Expected values are for a car, a bicycle, a walker and a motorcycle.

use super::*;
use crate::model::Size;

#[test]
fn one_way_tags_are_followed() {
    let one_way = [FORWARD, FORWARD, OPEN, FORWARD];
    let with_contraflow = [FORWARD, OPEN, OPEN, FORWARD];
    for (tags, expected) in [
        ("", [OPEN; 4]),
        ("oneway=yes", one_way),
        ("oneway=-1", [BACKWARD, BACKWARD, OPEN, BACKWARD]),
        ("oneway:vehicle=yes", one_way),
        ("junction=roundabout", one_way),
        ("junction=roundabout,oneway=no", [OPEN; 4]),
        ("oneway=yes,oneway:bicycle=no", with_contraflow),
        ("oneway=yes,cycleway=opposite_lane", with_contraflow),
        ("motor_vehicle:backward=no", with_contraflow),
        ("motor_vehicle:forward=no", [BACKWARD, OPEN, OPEN, BACKWARD]),
    ] {
        let network = Block::new(&format!("{STREET},{tags}")).read();
        assert_eq!(across_by_profile(&network), expected, "{tags}");
    }
}

const NO_MOTORS: [[f64; 2]; 4] = [BARRED, OPEN, OPEN, BARRED];
const ON_FOOT: [[f64; 2]; 4] = [BARRED, BARRED, OPEN, BARRED];

#[test]
fn access_tags_are_followed() {
    for (tags, expected) in [
        ("highway=motorway", [FORWARD, BARRED, BARRED, FORWARD]),
        ("highway=trunk,motorroad=yes", [OPEN, BARRED, BARRED, OPEN]),
        ("highway=residential,access=private", [BARRED; 4]),
        ("highway=road,access=no,bicycle=yes,foot=yes", NO_MOTORS),
        ("highway=residential,motor_vehicle=no", NO_MOTORS),
        ("highway=road,motorcar=no", [BARRED, OPEN, OPEN, OPEN]),
        ("highway=road,motorcycle=no", [OPEN, OPEN, OPEN, BARRED]),
        (
            "highway=road,vehicle=no,motorcar=yes",
            [OPEN, BARRED, OPEN, BARRED],
        ),
        ("highway=footway,access=yes", ON_FOOT),
        ("highway=cycleway", NO_MOTORS),
        ("highway=construction", [BARRED; 4]),
        ("highway=service,service=emergency_access", NO_MOTORS),
        ("highway=residential,smoothness=impassable", ON_FOOT),
        ("highway=pedestrian", ON_FOOT),
        ("highway=pedestrian,vehicle=delivery", [OPEN; 4]),
        ("highway=pedestrian,access=delivery", [OPEN; 4]),
        ("route=ferry", NO_MOTORS),
        ("route=ferry,motor_vehicle=yes", [OPEN; 4]),
    ] {
        assert_eq!(
            across_by_profile(&Block::new(tags).read()),
            expected,
            "{tags}"
        );
    }
}

#[test]
fn barriers_stop_those_that_they_are_for() {
    for (tags, expected) in [
        ("barrier=bollard", NO_MOTORS),
        ("barrier=bollard,access=no", NO_MOTORS),
        ("barrier=bollard,motorcycle=yes", [BARRED, OPEN, OPEN, OPEN]),
        ("barrier=bollard,bollard=rising", [OPEN; 4]),
        ("barrier=gate", [OPEN; 4]),
        ("barrier=gate,access=no", [BARRED; 4]),
        ("barrier=gate,locked=yes", [BARRED; 4]),
        ("barrier=lift_gate,motor_vehicle=destination", NO_MOTORS),
        ("barrier=stile", ON_FOOT),
        ("barrier=cattle_grid", [OPEN; 4]),
        ("highway=crossing,bicycle=no", [OPEN; 4]),
    ] {
        let network = Block::plain().with_middle(tags).read();
        assert_eq!(across_by_profile(&network), expected, "{tags}");
    }
}

#[test]
fn houses_on_either_side_of_a_bollard_are_served_from_their_own_side() {
    let network = Block::plain().with_middle("barrier=bollard").read();
    assert_eq!(
        metres(&network, van(), at(40.0, -5.0), at(60.0, -5.0)),
        [380.0; 2]
    );
}

#[test]
fn a_street_for_access_only_is_used_for_its_own_stops_alone() {
    for tags in ["motor_vehicle=destination", "access=customers"] {
        let network = Block::new(&format!("{STREET},{tags}")).read();
        assert_eq!(across(&network, van()), BARRED, "{tags}");
        for outside in [at(-50.0, 0.0), at(150.0, 0.0)] {
            assert_eq!(metres(&network, van(), outside, at(50.0, -5.0)), [100.0; 2]);
        }
    }
}

#[test]
fn a_public_street_behind_one_for_access_only_is_still_served() {
    let map = Block::plain()
        .map()
        .nodes(&[(8, 300.0, 0.0), (9, 400.0, 0.0)]);
    let map = map
        .way(14, &[6, 8], "highway=service,access=destination")
        .way(15, &[8, 9], STREET);
    assert_eq!(
        metres(&map.read(), van(), at(-50.0, 0.0), at(350.0, 0.0)),
        [400.0; 2]
    );
}

#[test]
fn size_limits_bind_only_a_vehicle_that_gives_its_size() {
    let sized = |height, width, weight| Mode {
        size: Size {
            height: Some(height),
            width: Some(width),
            weight: Some(weight),
        },
        ..van()
    };
    for network in [
        Block::new("highway=residential,maxheight=2.5").read(),
        Block::new("highway=residential,maxwidth=7 ft").read(),
        Block::new("highway=residential,maxweight=3.5").read(),
        Block::new("highway=residential,hgv=no").read(),
        Block::plain()
            .with_middle("barrier=height_restrictor,maxheight=2.5")
            .read(),
    ] {
        assert_eq!(across(&network, van()), OPEN);
        assert_eq!(across(&network, sized(2.5, 2.0, 3.5)), OPEN);
        assert_eq!(across(&network, sized(3.2, 2.4, 7.5)), BARRED);
    }
}

#[test]
fn an_island_is_served_by_its_ferry_or_not_at_all() {
    let with_ferry = |tags: &str| {
        let map = Block::plain()
            .map()
            .nodes(&[(8, 1200.0, 0.0), (9, 1300.0, 0.0)]);
        map.way(14, &[6, 8], tags).way(15, &[8, 9], STREET).read()
    };
    let (quay, shop) = (at(150.0, 0.0), at(1250.0, 0.0));
    let network = with_ferry("route=ferry,motorcar=yes,duration=00:20");
    assert_eq!(metres(&network, van(), quay, shop), [1100.0; 2]);
    // A quarter of an hour's wait, and the crossing.
    assert_eq!((seconds(&network, van(), quay, shop) / 60.0).round(), 35.0);
    for tags in ["route=ferry,motorcar=no", ""] {
        assert_eq!(
            metres(&with_ferry(tags), van(), quay, shop),
            [UNREACHABLE; 2]
        );
    }
    let network = with_ferry("highway=footway");
    assert_eq!(metres(&network, van(), quay, shop), [50.0; 2]);
}

#[test]
fn closing_an_area_closes_every_street_that_it_touches() {
    let mut network = Block::plain().read();
    let outline = [at(20.0, -9.0), at(30.0, -9.0), at(30.0, 9.0), at(20.0, 9.0)];
    assert_eq!(network.within(&outline), [0]);
    network.streets[0].closed = true;
    assert_eq!(across(&network, van()), BARRED);
}

#[test]
fn a_way_is_cut_where_a_clipped_file_lacks_its_nodes() {
    let map = Block::new("").map().way(20, &[5, 1, 99, 2, 6, 98], STREET);
    assert_eq!(across(&map.read(), van()), BARRED);
}
