//! Turn restrictions.

use super::*;

fn eastwards(network: &Streets) -> [f64; 4] {
    across_by_profile(network).map(|[there, _]| there)
}

#[test]
fn restrictions_bind_those_that_they_name() {
    let vehicles = [400.0, 400.0, 200.0, 400.0];
    let cars = [400.0, 200.0, 200.0, 200.0];
    for (onto, tags, expected) in [
        (10, "type=restriction,restriction=no_straight_on", vehicles),
        (11, "type=restriction,restriction=only_left_turn", vehicles),
        (
            10,
            "type=restriction,restriction=only_straight_on",
            [200.0; 4],
        ),
        (
            10,
            "type=restriction,restriction=no_entry,except=bicycle;motorcycle",
            cars,
        ),
        (
            10,
            "type=restriction,restriction:motorcar=no_straight_on",
            cars,
        ),
        (
            10,
            "type=restriction:motorcar,restriction=no_straight_on",
            cars,
        ),
        (
            10,
            "type=restriction:bus,restriction=no_straight_on",
            [200.0; 4],
        ),
        (
            10,
            "type=restriction,restriction=no_right_turn_on_red",
            [200.0; 4],
        ),
    ] {
        let members = format!("from way 12,via node 1,to way {onto}");
        let network = Block::plain().map().relation(&members, tags).read();
        assert_eq!(eastwards(&network), expected, "{tags}");
        assert_eq!(across(&network, van())[1], 200.0, "{tags}");
    }
}

/// The block with way 10 in two halves, which the restriction lists out of order.
fn through_two_ways(onto: u32, kind: &str) -> Streets {
    let map = Block::new("")
        .map()
        .way(20, &[1, 7], STREET)
        .way(21, &[2, 7], STREET);
    let members = format!("from way 12,via way 21,via way 20,to way {onto}");
    map.relation(&members, &format!("type=restriction,restriction={kind}"))
        .read()
}

#[test]
fn a_restriction_through_ways_binds_only_those_who_come_all_the_way() {
    let network = through_two_ways(13, "no_straight_on");
    assert_eq!(across(&network, van()), BACKWARD);
    assert_eq!(
        metres(&network, van(), at(-50.0, 0.0), at(80.0, 0.0)),
        [130.0; 2]
    );
    assert_eq!(
        metres(&network, van(), at(0.0, 20.0), at(150.0, 0.0)),
        [170.0; 2]
    );
}

#[test]
fn the_only_way_through_must_be_followed_to_its_end() {
    let network = through_two_ways(13, "only_straight_on");
    // On to the dead end and back, instead of left at once.
    assert_eq!(
        metres(&network, van(), at(-50.0, 0.0), at(0.0, 20.0)),
        [470.0, 70.0]
    );
}

#[test]
fn restrictions_outlive_the_splitting_of_their_streets() {
    for street in 0..5 {
        let mut network = through_two_ways(13, "no_straight_on");
        let middle = network.part(&network.streets[street], Frame::Earth, 0.3, 0.3)[0];
        network.split(street, middle, Frame::Earth);
        assert_eq!(across(&network, van()), BACKWARD, "street {street}");
    }
}

#[test]
fn a_ring_without_junctions_can_be_driven_both_ways() {
    let network = random_network(1, 6, 0, &[Flow::Both]);
    let [there, back] = metres(&network, van(), network.junctions[0], network.junctions[1]);
    let length = f64::from(network.streets[0].length.unwrap());
    assert_eq!([there, back], [length; 2]);
}
