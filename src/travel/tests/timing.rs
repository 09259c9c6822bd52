//! What takes the time.

use super::*;
use crate::model::Side;

/// Km/h each way along a street, once under way.
fn speed_on(tags: &str, mode: Mode) -> [f64; 2] {
    let network = Map::default()
        .nodes(&[(1, 0.0, 0.0), (2, 3000.0, 0.0)])
        .way(1, &[1, 2], tags)
        .read();
    let time = |from: f64, to: f64| seconds(&network, mode, at(from, 0.0), at(to, 0.0));
    let forward = time(500.0, 2500.0) - time(500.0, 1500.0);
    let backward = time(2500.0, 500.0) - time(2500.0, 1500.0);
    [forward, backward].map(|seconds| (3600.0 / seconds).round())
}

#[test]
fn a_van_cruises_at_a_share_of_the_limit_however_that_is_tagged() {
    for (tags, expected) in [
        ("maxspeed=50", [41.0; 2]),
        ("maxspeed=30", [25.0; 2]),
        ("maxspeed=DE:zone30", [25.0; 2]),
        ("zone:maxspeed=DE:30", [25.0; 2]),
        ("maxspeed=30 mph", [40.0; 2]),
        ("maxspeed:forward=30,maxspeed:backward=30", [25.0; 2]),
        ("maxspeed=50,maxspeed:forward=30", [25.0, 41.0]),
        ("maxspeed=80,surface=gravel", [30.0; 2]),
    ] {
        assert_eq!(
            speed_on(&format!("highway=primary,{tags}"), van()),
            expected,
            "{tags}"
        );
    }
    assert_eq!(
        speed_on("highway=pedestrian,vehicle=delivery", van()),
        [10.0; 2]
    );
    let slow = Mode {
        speed: Some(20.0),
        ..van()
    };
    assert_eq!(speed_on("highway=primary", slow), [20.0; 2]);
}

#[test]
fn bicycles_and_walkers_keep_their_own_speed_unless_the_ground_slows_them() {
    let by = |profile| Mode { profile, ..van() };
    assert_eq!(speed_on("highway=primary", by(Profile::Bike)), [15.0; 2]);
    assert!(speed_on("highway=primary,surface=sett", by(Profile::Bike))[0] < 12.0);
    assert_eq!(speed_on("highway=footway", by(Profile::Foot)), [5.0; 2]);
    assert_eq!(speed_on("highway=steps", by(Profile::Foot)), [3.0; 2]);
}

#[test]
fn the_fastest_way_goes_round_a_slow_street() {
    let slow = Block::new("highway=residential,maxspeed=walk").read();
    assert_eq!(across(&slow, van()), BARRED);
    assert_eq!(across(&slow, Mode::shortest(Profile::Car)), OPEN);
}

/// Seconds from the south arm of a crossroads to the west, north and east arms.
fn left_straight_right(side: Side, centre: &str, crossing: &str) -> [f64; 3] {
    let map = Map::default()
        .node(1, 0.0, 0.0, centre)
        .nodes(&[
            (2, 0.0, -200.0),
            (3, 0.0, 200.0),
            (4, -200.0, 0.0),
            (5, 200.0, 0.0),
        ])
        .way(1, &[2, 1, 3], "highway=residential,maxspeed=30")
        .way(2, &[4, 1, 5], &format!("highway={crossing},maxspeed=30"));
    let network = Streets {
        driving_side: Some(side),
        ..map.read()
    };
    [at(-100.0, 0.0), at(0.0, 100.0), at(100.0, 0.0)]
        .map(|to| seconds(&network, van(), at(0.0, -100.0), to))
}

#[test]
fn a_turn_across_traffic_is_dearest_on_either_side_of_the_road() {
    let [left, straight, right] = left_straight_right(Side::Right, "", "residential");
    assert!(straight + 2.0 < right && right + 2.0 < left);
    let [left, straight, right] = left_straight_right(Side::Left, "", "residential");
    assert!(straight + 2.0 < left && left + 2.0 < right);
}

#[test]
fn greater_roads_signs_signals_and_gates_hold_a_van_up() {
    let straight = |centre, crossing| left_straight_right(Side::Right, centre, crossing)[1];
    let rising = [
        straight("", "service"),
        straight("", "residential"),
        straight("", "primary"),
        straight("highway=stop", "primary"),
        straight("highway=traffic_signals", "primary"),
        straight("barrier=gate", "primary"),
    ];
    assert!(rising.is_sorted_by(|a, b| a + 0.1 < *b), "{rising:?}");
}

#[test]
fn signals_hold_up_only_the_traffic_that_they_face() {
    let both_ways = |tags| {
        let network = Block::plain().with_middle(tags).read();
        let (west, east) = (at(-50.0, 0.0), at(150.0, 0.0));
        [
            seconds(&network, van(), west, east),
            seconds(&network, van(), east, west),
        ]
    };
    let free = both_ways("");
    let held = both_ways("highway=traffic_signals,traffic_signals:direction=forward");
    assert!(held[0] > free[0] + 2.0);
    assert_eq!(held[1], free[1]);
}

#[test]
fn every_stop_costs_the_time_to_pull_away() {
    let network = Block::plain().read();
    let leg = |from: f64, to: f64| seconds(&network, van(), at(from, 0.0), at(to, 0.0));
    assert!(leg(10.0, 50.0) + leg(50.0, 90.0) > leg(10.0, 90.0) + 3.0);
    assert!(leg(10.0, 11.0) < 2.0);
    assert_eq!(leg(10.0, 10.0), 0.0);
}

#[test]
fn roundabouts_show_the_driving_side() {
    let side = |nodes: &[u32]| {
        let map = Block::plain()
            .map()
            .way(20, nodes, "highway=primary,junction=roundabout");
        map.read().driving_side
    };
    assert_eq!(side(&[1, 7, 2, 3, 4, 1]), Some(Side::Right));
    assert_eq!(side(&[1, 4, 3, 2, 7, 1]), Some(Side::Left));
    assert_eq!(Block::plain().read().driving_side, None);
}
