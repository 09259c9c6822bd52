use super::{
    address::{Gazetteer, Match},
    *,
};
use crate::model::{
    Frame, Point, Prefer, Profile,
    streets::{Flow, House, Street, Streets},
};
use crate::solve::Random;
use crate::words::msg;
use rand::{RngExt, SeedableRng};

const PLANE: Frame = Frame::Plane {
    metres_per_unit: Some(1.0),
};

fn router(network: &Streets, frame: Frame, profile: Profile, prefer: Prefer) -> Router {
    Router::new(
        Arc::new(network.clone()),
        frame,
        Mode {
            profile,
            prefer,
            speed: None,
        },
    )
}

fn distances(router: &Router, places: &[Point]) -> Matrix {
    router.table(places, &Default::default()).unwrap().0
}

/// A block of 100 m sides on the equator, with a street through from 5 in the west to 6 in the east:
///
///         4 - 3
///         |   |
///     5 - 1 - 2 - 6
///
/// Way 10, from 1 to 2, has the tags given, and `extra` is added to the file.
fn block(tags: &str, extra: &str) -> Streets {
    let node = |(id, x, y): (u32, f64, f64)| {
        format!(
            r#"<node id="{id}" lon="{}" lat="{}"/>"#,
            at(x, y).x,
            at(x, y).y
        )
    };
    let nodes: String = [
        (1, 0.0, 0.0),
        (2, 100.0, 0.0),
        (3, 100.0, 100.0),
        (4, 0.0, 100.0),
        (5, -100.0, 0.0),
        (6, 200.0, 0.0),
    ]
    .map(node)
    .concat();
    let ways = way(10, &[1, 2], tags)
        + &way(11, &[2, 3, 4, 1], "highway=residential")
        + &way(12, &[5, 1], "highway=residential")
        + &way(13, &[2, 6], "highway=residential");
    crate::files::parse_osm(format!("<osm>{nodes}{ways}{extra}</osm>").as_bytes(), None).unwrap()
}

fn at(x: f64, y: f64) -> Point {
    Point::new(x, y) * (1.0 / 111_195.0)
}

fn tag_list(tags: &str) -> String {
    tags.split(',')
        .filter_map(|tag| tag.split_once('='))
        .map(|(k, v)| format!(r#"<tag k="{k}" v="{v}"/>"#))
        .collect()
}

fn way(id: u32, nodes: &[u32], tags: &str) -> String {
    format!(
        r#"<way id="{id}">{}{}</way>"#,
        nodes
            .iter()
            .map(|node| format!(r#"<nd ref="{node}"/>"#))
            .collect::<String>(),
        tag_list(tags)
    )
}

/// Whole metres from half way along the west street to half way along the east one, and back.
fn across(network: &Streets, profile: Profile, prefer: Prefer) -> [f64; 2] {
    let table = distances(
        &router(network, Frame::Earth, profile, prefer),
        &[at(-50.0, 0.0), at(150.0, 0.0)],
    );
    [table.get(0, 1).round(), table.get(1, 0).round()]
}

#[test]
fn one_way_and_access_tags_are_followed() {
    let (open, forward, backward, barred) = (
        [200.0, 200.0],
        [200.0, 400.0],
        [400.0, 200.0],
        [400.0, 400.0],
    );
    for (tags, car, bike, foot) in [
        ("highway=residential", open, open, open),
        ("highway=residential,oneway=yes", forward, forward, open),
        ("highway=residential,oneway=-1", backward, backward, open),
        (
            "highway=primary,junction=roundabout",
            forward,
            forward,
            open,
        ),
        (
            "highway=primary,junction=roundabout,oneway=no",
            open,
            open,
            open,
        ),
        ("highway=motorway", forward, barred, barred),
        (
            "highway=residential,oneway=yes,oneway:bicycle=no",
            forward,
            open,
            open,
        ),
        (
            "highway=residential,oneway=yes,cycleway=opposite_lane",
            forward,
            open,
            open,
        ),
        ("highway=residential,access=private", barred, barred, barred),
        (
            "highway=residential,access=no,bicycle=yes,foot=designated",
            barred,
            open,
            open,
        ),
        ("highway=residential,motor_vehicle=no", barred, open, open),
        (
            "highway=residential,vehicle=no,motorcar=destination",
            open,
            barred,
            open,
        ),
        ("highway=footway,access=yes", barred, barred, open),
        ("highway=cycleway", barred, open, open),
        ("highway=construction", barred, barred, barred),
    ] {
        assert_eq!(
            Profile::ALL.map(|profile| across(&block(tags, ""), profile, Prefer::Shortest)),
            [car, bike, foot],
            "{tags}"
        );
    }
}

#[test]
fn speed_limits_in_either_unit_decide_the_fastest_way() {
    // The way round is three times as long, at 30 km/h.
    for (limit, metres) in [
        ("9", 400.0),
        ("9 mph", 200.0),
        ("11", 200.0),
        ("walk", 400.0),
    ] {
        assert_eq!(
            across(
                &block(&format!("highway=residential,maxspeed={limit}"), ""),
                Profile::Car,
                Prefer::Fastest
            ),
            [metres; 2],
            "{limit}"
        );
    }
}

#[test]
fn turn_restrictions_bind_those_that_they_name() {
    let restriction = |to: u32, tags: &str| {
        let members = format!(
            r#"<member type="way" ref="12" role="from"/><member type="node" ref="1" role="via"/><member type="way" ref="{to}" role="to"/>"#
        );
        block(
            "highway=residential",
            &format!(
                r#"<relation id="1">{members}{}</relation>"#,
                tag_list(&format!("type=restriction,{tags}"))
            ),
        )
    };
    let eastwards = |network: Streets| {
        Profile::ALL.map(|profile| across(&network, profile, Prefer::Shortest)[0])
    };
    assert_eq!(
        eastwards(restriction(10, "restriction=no_straight_on")),
        [400.0, 400.0, 200.0]
    );
    assert_eq!(
        eastwards(restriction(11, "restriction=only_left_turn,except=bicycle")),
        [400.0, 200.0, 200.0]
    );
    assert_eq!(
        eastwards(restriction(10, "restriction=only_straight_on")),
        [200.0; 3]
    );
    assert_eq!(
        across(
            &restriction(10, "restriction=no_straight_on"),
            Profile::Car,
            Prefer::Shortest
        )[1],
        200.0
    );
}

#[test]
fn a_way_is_cut_where_a_clipped_file_lacks_its_nodes() {
    assert_eq!(
        across(
            &block("", &way(20, &[5, 1, 99, 2, 6, 98], "highway=residential")),
            Profile::Car,
            Prefer::Shortest
        ),
        [400.0; 2]
    );
}

#[test]
fn two_stops_on_a_one_way_street_are_ordered_rightly() {
    let router = router(
        &block("highway=residential,oneway=yes", ""),
        Frame::Earth,
        Profile::Car,
        Prefer::Shortest,
    );
    let places = [at(20.0, -5.0), at(70.0, -5.0)];
    let table = distances(&router, &places);
    assert_eq!(
        [table.get(0, 1).round(), table.get(1, 0).round()],
        [50.0, 350.0]
    );
    let drawn: f64 = router.paths(&[places[1], places[0]])[0]
        .windows(2)
        .map(|pair| Frame::Earth.distance(pair[0], pair[1]))
        .sum();
    assert_eq!(drawn.round(), 360.0);
}

#[test]
fn clients_snap_only_to_streets_that_can_be_stopped_in_and_left() {
    let island = format!(
        r#"<node id="7" lon="0.0004" lat="0.00002"/><node id="8" lon="0.0005" lat="0.00002"/>{}"#,
        way(20, &[7, 8], "highway=residential")
    );
    for network in [
        block("highway=motorway", ""),
        block("highway=primary,tunnel=yes", ""),
        block("", &island),
    ] {
        assert_eq!(
            router(&network, Frame::Earth, Profile::Car, Prefer::Shortest)
                .snap(at(45.0, 1.0))
                .unwrap()
                .gap
                .round(),
            45.0
        );
    }
    let table = distances(
        &router(&block("", ""), Frame::Earth, Profile::Car, Prefer::Shortest),
        &[at(0.0, 0.0), at(3000.0, 0.0)],
    );
    assert_eq!([table.get(0, 1), table.get(1, 0)], [UNREACHABLE; 2]);
}

/// A ring, so that all is connected, with chords and typed lengths.
fn random_network(seed: u64, junctions: u32, chords: usize, flows: &[Flow]) -> Streets {
    let random = &mut Random::seed_from_u64(seed);
    let ends: Vec<_> = (0..junctions)
        .map(|at| (at, (at + 1) % junctions))
        .chain((0..chords).map(|_| {
            (
                random.random_range(0..junctions),
                random.random_range(0..junctions),
            )
        }))
        .collect();
    let street = |(from, to)| Street {
        from,
        to,
        length: Some(random.random_range(1..300) as f32),
        flow: [flows[random.random_range(0..flows.len())]; 3],
        ..Street::default()
    };
    let streets = ends
        .into_iter()
        .filter(|(from, to)| from != to)
        .map(street)
        .collect();
    Streets {
        junctions: (0..junctions)
            .map(|at| Point::polar(500.0, f64::from(at) * 6.0 / f64::from(junctions)))
            .collect(),
        streets,
        ..Streets::default()
    }
}

fn lanes(network: &Streets) -> impl Iterator<Item = (usize, usize, usize, f64)> {
    let both = network.streets.iter().enumerate().flat_map(|(index, s)| {
        [
            (index, s, true, s.from, s.to),
            (index, s, false, s.to, s.from),
        ]
    });
    both.filter(|(_, street, forward, ..)| street.allows(Profile::Car, *forward))
        .map(|(index, street, _, from, to)| {
            (
                index,
                from as usize,
                to as usize,
                street.length.unwrap().into(),
            )
        })
}

fn floyd(network: &Streets) -> Vec<Vec<f64>> {
    let size = network.junctions.len();
    let mut best: Vec<Vec<_>> = (0..size)
        .map(|a| {
            (0..size)
                .map(|b| if a == b { 0.0 } else { f64::INFINITY })
                .collect()
        })
        .collect();
    lanes(network).for_each(|(_, from, to, length)| best[from][to] = best[from][to].min(length));
    for (via, a, b) in (0..size.pow(3)).map(|n| (n / size / size, n / size % size, n % size)) {
        best[a][b] = best[a][b].min(best[a][via] + best[via][b]);
    }
    best
}

#[test]
fn shortest_paths_agree_with_floyd_and_closed_streets_are_avoided() {
    for seed in 0..40 {
        let mut network = random_network(seed, 24, 30, &[Flow::Both, Flow::Forward]);
        network.streets[25].closed = true;
        let (table, expected) = (
            distances(
                &router(&network, PLANE, Profile::Car, Prefer::Shortest),
                &network.junctions,
            ),
            floyd(&network),
        );
        assert!(
            (0..24).all(|a| (0..24).all(|b| (table.get(a, b) - expected[a][b]).abs() < 1e-3)),
            "seed {seed}"
        );
    }
}

#[test]
fn moving_one_place_costs_two_searches_and_gives_the_same_table() {
    let network = random_network(1, 30, 40, &[Flow::Both, Flow::Forward]);
    let ([kept, fresh], mut places) = (
        [(); 2].map(|()| router(&network, PLANE, Profile::Car, Prefer::Shortest)),
        network.junctions.clone(),
    );
    distances(&kept, &places);
    places[7] = Point::new(30.0, 40.0);
    let (updated, expected) = (distances(&kept, &places), distances(&fresh, &places));
    assert_eq!(kept.searches.into_inner(), 32);
    assert!(
        (0..30).all(|a| (0..30).all(|b| (updated.get(a, b) - expected.get(a, b)).abs() < 1e-2))
    );
}

/// The shortest closed walk over all streets, by relaxing (junction, streets done) until nothing changes.
fn shortest_round(network: &Streets) -> f64 {
    let mut best = vec![vec![f64::INFINITY; network.junctions.len()]; 1 << network.streets.len()];
    best[0][0] = 0.0;
    for done in 0..best.len() {
        for (street, from, to, length) in (0..network.junctions.len()).flat_map(|_| lanes(network))
        {
            best[done | 1 << street][to] =
                best[done | 1 << street][to].min(best[done][from] + length);
        }
    }
    best[best.len() - 1][0]
}

#[test]
fn the_postman_agrees_with_brute_force_and_says_when_it_may_not() {
    for (seed, flows) in (0..40).flat_map(|seed| {
        [
            (seed, &[Flow::Both][..]),
            (seed, &[Flow::Forward]),
            (seed, &[Flow::Both, Flow::Forward]),
        ]
    }) {
        let network = random_network(seed, 6, 4, flows);
        let round = postman::round(
            &router(&network, PLANE, Profile::Car, Prefer::Shortest),
            |_| true,
            None,
            &Default::default(),
        )
        .unwrap();
        let ends: Vec<_> = round
            .passes
            .iter()
            .map(|pass| (pass.line[0], pass.line[1]))
            .collect();
        assert!(
            ends.iter()
                .zip(ends.iter().cycle().skip(1))
                .all(|(a, b)| a.1 == b.0),
            "the walk must be closed"
        );
        assert!(round.passes.iter().all(|pass| {
            network.streets[pass.street].allows(
                Profile::Car,
                pass.line[0] == network.junctions[network.streets[pass.street].from as usize],
            )
        }));
        assert_eq!(
            round.passes.iter().filter(|pass| !pass.repeat).count(),
            network.streets.len()
        );
        let best = shortest_round(&network);
        assert!(round.optimal || flows.len() == 2);
        assert!(
            if round.optimal {
                round.length() == best
            } else {
                (best..=2.0 * best).contains(&round.length())
            },
            "seed {seed}, {flows:?}"
        );
    }
}

#[test]
fn the_postman_joins_streets_that_lie_apart() {
    let network = random_network(1, 12, 0, &[Flow::Both]);
    let round = postman::round(
        &router(&network, PLANE, Profile::Foot, Prefer::Shortest),
        |p| p.y.abs() > 450.0,
        None,
        &Default::default(),
    )
    .unwrap();
    assert!(
        round
            .passes
            .windows(2)
            .all(|pair| pair[0].line[1] == pair[1].line[0])
    );
    assert!([1.0, -1.0].iter().all(|side| {
        round
            .passes
            .iter()
            .any(|pass| !pass.repeat && pass.line[0].y * side > 0.0)
    }));
}

#[test]
fn addresses_match_whatever_their_case_accents_and_short_forms() {
    let house = |(street, number, x): (u32, u32, f64)| House {
        street,
        number,
        position: Point::new(x, 0.0),
    };
    let names = [
        "Avenida São João",
        "Hauptstraße",
        "Mill Street",
        "Rua 24 de Outubro",
    ]
    .map(String::from)
    .into();
    let gazetteer = Gazetteer::new(&Streets {
        names,
        houses: [
            (0, 10, 1.0),
            (0, 30, 3.0),
            (1, 5, 5.0),
            (2, 12, 7.0),
            (3, 8, 9.0),
        ]
        .map(house)
        .into(),
        ..Streets::default()
    });
    for (address, x) in [
        ("AV. SAO JOAO, 10", 1.0),
        ("Hauptstr. 5a, Köln", 5.0),
        ("12 mill st, Leeds", 7.0),
        ("R. 24 de Outubro 8", 9.0),
        ("São João 30", 3.0),
    ] {
        assert_eq!(
            gazetteer.find(address),
            Match::Sure(Point::new(x, 0.0)),
            "{address}"
        );
    }
    assert_eq!(
        gazetteer.find("Av São João 20"),
        Match::Doubtful(
            Point::new(2.0, 0.0),
            msg!("address-estimated", low = 10, high = 30)
        )
    );
    assert_eq!(
        gazetteer.find("Av Sao Joaoo 10"),
        Match::Doubtful(
            Point::new(1.0, 0.0),
            msg!("address-taken-to-be", street = "Avenida São João")
        )
    );
    assert_eq!(gazetteer.find("1 Nowhere Lane"), Match::Failed);
}
