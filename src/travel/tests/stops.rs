//! Where a client is served from, and how the vehicle stops there.

use super::*;
use crate::model::{KerbSide, Side};

#[test]
fn two_stops_on_a_one_way_street_are_ordered_rightly() {
    let network = Block::new("highway=residential,oneway=yes").read();
    assert_eq!(
        metres(&network, van(), at(20.0, -5.0), at(70.0, -5.0)),
        [50.0, 350.0]
    );
}

#[test]
fn clients_snap_only_to_streets_that_can_be_stopped_in_and_left() {
    let cut_off = Block::new("")
        .map()
        .nodes(&[(8, 44.0, 2.0), (9, 55.0, 2.0)])
        .way(20, &[8, 9], STREET);
    for network in [
        Block::new("highway=motorway").read(),
        Block::new("highway=primary,tunnel=yes").read(),
        Block::new("route=ferry,motorcar=yes").read(),
        cut_off.read(),
    ] {
        let snap = router(&network, van()).snap(at(45.0, 1.0)).unwrap();
        assert_eq!(snap.gap.round(), 45.0);
    }
    let network = Block::plain().read();
    assert_eq!(
        metres(&network, van(), at(0.0, 0.0), at(3000.0, 0.0)),
        [UNREACHABLE; 2]
    );
}

fn at_kerb(kerb_side: KerbSide) -> Mode {
    Mode { kerb_side, ..van() }
}

#[test]
fn a_van_at_the_kerb_leaves_the_way_it_was_heading() {
    let mut network = Block::plain().read();
    let (first, second) = (at(20.0, -5.0), at(70.0, -5.0));
    let everywhere = at_kerb(KerbSide::Everywhere);
    assert_eq!(metres(&network, van(), first, second), [50.0; 2]);
    // Going back takes a U-turn at each end of the street.
    assert_eq!(metres(&network, everywhere, first, second), [50.0, 150.0]);
    assert_eq!(
        metres(&network, everywhere, first, at(20.0, 5.0)),
        [160.0, 40.0]
    );
    network.driving_side = Some(Side::Left);
    assert_eq!(metres(&network, everywhere, first, second), [150.0, 50.0]);
}

#[test]
fn a_u_turn_takes_time() {
    let network = Block::plain().read();
    let mode = at_kerb(KerbSide::Everywhere);
    let straight = seconds(&network, mode, at(10.0, -5.0), at(90.0, -5.0));
    let turning = seconds(&network, mode, at(60.0, -5.0), at(60.0, 5.0));
    assert!(turning > straight + 15.0);
}

#[test]
fn the_kerb_can_matter_on_main_roads_only_and_never_on_one_way_streets() {
    let back = |tags, kerb_side| {
        metres(
            &Block::new(tags).read(),
            at_kerb(kerb_side),
            at(70.0, -5.0),
            at(20.0, -5.0),
        )[0]
    };
    assert_eq!(back(STREET, KerbSide::MainRoads), 50.0);
    assert!(back("highway=secondary", KerbSide::MainRoads) >= 150.0);
    assert_eq!(
        back("highway=secondary,oneway=-1", KerbSide::Everywhere),
        50.0
    );
}

#[test]
fn the_walk_to_a_far_door_is_counted_each_way_whatever_the_traffic() {
    let router = router(&Block::plain().read(), van());
    let minutes = |door: Point, is_client: bool, traffic: f64| {
        let mut waypoints = clients(&[at(-50.0, 0.0), door]);
        waypoints[1].is_client = is_client;
        let minutes = router
            .table(&waypoints, traffic, &Default::default())
            .unwrap()
            .minutes;
        minutes.get(0, 1) + minutes.get(1, 0)
    };
    let driving = minutes(at(150.0, 0.0), true, 1.0);
    // 50 m more than to an ordinary door, there and back at 5 km/h.
    let far = at(150.0, -75.0);
    for (found, expected) in [
        (minutes(at(150.0, -20.0), true, 1.0), driving),
        (minutes(far, true, 1.0), driving + 1.2),
        (minutes(far, true, 2.0), 2.0 * driving + 1.2),
        (minutes(far, false, 1.0), driving),
    ] {
        assert!((found - expected).abs() < 0.01, "{found}, not {expected}");
    }
}

#[test]
fn orders_at_one_far_door_share_the_walk() {
    let far = at(150.0, -75.0);
    assert_eq!(seconds(&Block::plain().read(), van(), far, far), 0.0);
}
