use super::*;
use crate::model::streets::{Barrier, Turn};
use crate::model::{KerbSide, Rounding};

fn floyd(network: &Streets) -> Vec<Vec<f64>> {
    let size = network.junctions.len();
    let mut best: Vec<Vec<_>> = (0..size)
        .map(|a| {
            (0..size)
                .map(|b| if a == b { 0.0 } else { f64::INFINITY })
                .collect()
        })
        .collect();
    for (_, from, to, length) in lanes(network) {
        best[from][to] = best[from][to].min(length);
    }
    for (via, a, b) in (0..size.pow(3)).map(|n| (n / size / size, n / size % size, n % size)) {
        best[a][b] = best[a][b].min(best[a][via] + best[via][b]);
    }
    best
}

fn assert_close(found: &Matrix, expected: impl Fn(usize, usize) -> f64, seed: u64) {
    for a in 0..found.size {
        for b in 0..found.size {
            let (found, expected) = (found.get(a, b), expected(a, b));
            assert!(
                (found - expected).abs() < 1e-2,
                "seed {seed}, {a} to {b}: {found}, not {expected}"
            );
        }
    }
}

#[test]
fn shortest_paths_agree_with_floyd_and_closed_streets_are_avoided() {
    for seed in 0..40 {
        let mut network = random_network(seed, 24, 30, &[Flow::Both, Flow::Forward]);
        network.streets[25].closed = true;
        let found = table(
            &router(&network, Mode::shortest(Profile::Car)),
            &network.junctions,
        );
        let expected = floyd(&network);
        assert_close(&found.distances, |a, b| expected[a][b], seed);
    }
}

/// A network with its drawn lengths and every kind of rule, and places beside its streets.
fn ruled_network(seed: u64) -> (Streets, Vec<Point>) {
    let random = &mut Random::seed_from_u64(seed);
    let mut network = random_network(seed, 20, 25, &[Flow::Both, Flow::Both, Flow::Forward]);
    for street in &mut network.streets {
        street.length = None;
        street.speed_limit = Some(random.random_range(20.0..60.0));
        street.local_only = [random.random_bool(0.15); 4];
    }
    network.barriers.push(Barrier {
        junction: 3,
        stops: [true; 4],
        max_size: Default::default(),
    });
    for first in [5, 6, 12] {
        network.turns.push(Turn {
            from: first,
            via: first + 1,
            through: vec![first + 1],
            onto: vec![first + 2],
            only: first == 12,
            binds: [true; 4],
        });
    }
    let places = (0..20)
        .map(|_| {
            Point::polar(
                random.random_range(0.0..520.0),
                random.random_range(0.0..6.3),
            )
        })
        .collect();
    (network, places)
}

fn mode_for(seed: u64) -> Mode {
    let kerb_side = [KerbSide::Nowhere, KerbSide::Everywhere][seed as usize % 2];
    Mode { kerb_side, ..van() }
}

#[test]
fn origins_searched_in_step_get_the_same_as_one_by_one() {
    for seed in 0..10 {
        let (network, places) = ruled_network(seed);
        let router = router(&network, mode_for(seed));
        let together = table(&router, &places);
        let alone = |a: usize, b: usize| {
            *router.last_table.lock().unwrap() = Default::default();
            table(&router, &[places[a], places[b]]).minutes.get(0, 1)
        };
        assert!(
            together
                .minutes
                .cells
                .iter()
                .all(|&minutes| minutes < UNREACHABLE)
        );
        assert_close(&together.minutes, alone, seed);
    }
}

#[test]
fn the_drawn_way_is_as_long_as_the_table_says() {
    for seed in 0..10 {
        let (network, places) = ruled_network(seed);
        let router = router(&network, mode_for(seed));
        let drawn = |a: usize, b: usize| {
            let line = &router.paths(&clients(&[places[a], places[b]]))[0];
            let length: f64 = line.windows(2).map(|pair| pair[0].distance(pair[1])).sum();
            length - router.snap(places[a]).unwrap().gap - router.snap(places[b]).unwrap().gap
        };
        assert_close(&table(&router, &places).distances, drawn, seed);
    }
}

#[test]
fn moving_one_place_costs_two_searches_and_gives_the_same_table() {
    for seed in 0..10 {
        let (network, mut places) = ruled_network(seed);
        let kept = router(&network, mode_for(seed));
        table(&kept, &places);
        places[7] = Point::new(30.0, 40.0);
        let updated = table(&kept, &places);
        let fresh = table(&router(&network, mode_for(seed)), &places);
        assert_eq!(kept.last_table.lock().unwrap().searches, 2);
        assert_close(&updated.minutes, |a, b| fresh.minutes.get(a, b), seed);
    }
}

#[test]
fn an_edit_that_moves_no_place_keeps_the_very_same_tables() {
    let (network, places) = ruled_network(1);
    let router = router(&network, van());
    let [first, second] = [(); 2].map(|()| table(&router, &places));
    assert!(Arc::ptr_eq(&first.distances, &second.distances));
    assert!(Arc::ptr_eq(&first.minutes, &second.minutes));
}

fn on_demand(router: &Router, positions: &[Point]) -> OnDemand {
    let places = router.places(&clients(positions));
    let legs = router.on_demand(places, 1.0, Rounding::Exact, &Default::default());
    legs.unwrap()
}

#[test]
fn legs_on_demand_are_those_of_the_full_table() {
    for seed in 0..30 {
        let (network, mut places) = ruled_network(seed);
        places.extend(&network.junctions[..6]);
        places.push(places[0]);
        let router = router(&network, mode_for(seed));
        let (full, legs) = (table(&router, &places), on_demand(&router, &places));
        assert_close(&full.distances, |a, b| legs.leg(a, b).0, seed);
        assert_close(&full.minutes, |a, b| legs.leg(a, b).1, seed);
    }
}

/// On a square grid most ways have twins of the same length, which must not each count on the other.
#[test]
fn legs_on_demand_are_right_where_many_ways_tie() {
    const SIDE: u32 = 14;
    let mut network = Streets::default();
    for junction in 0..SIDE * SIDE {
        let (row, column) = (junction / SIDE, junction % SIDE);
        let position = Point::new(100.0 * f64::from(column), 100.0 * f64::from(row));
        network.junctions.push(position);
        let ahead = [(column, junction + 1), (row, junction + SIDE)];
        for (_, to) in ahead.into_iter().filter(|&(at, _)| at + 1 < SIDE) {
            network.streets.push(Street {
                from: junction,
                to,
                ..Street::default()
            });
        }
    }
    let router = router(&network, Mode::shortest(Profile::Car));
    let places = &network.junctions;
    let legs = on_demand(&router, places);
    let blocks =
        |a: usize, b: usize| (places[a].x - places[b].x).abs() + (places[a].y - places[b].y).abs();
    assert_close(
        &Matrix::from_fn(places.len(), |a, b| legs.leg(a, b).0),
        blocks,
        0,
    );
}

/// A plan that is on time by a region's table must be so for the evaluator too.
#[test]
fn a_table_among_some_places_has_exactly_the_legs_on_demand() {
    for seed in 0..10 {
        let (network, mut places) = ruled_network(seed);
        places.extend(&network.junctions);
        let legs = on_demand(&router(&network, mode_for(seed)), &places);
        let some: Vec<usize> = (3..places.len()).rev().collect();
        let among = legs.among(&some);
        for (a, &from) in some.iter().enumerate() {
            for (b, &to) in some.iter().enumerate() {
                assert_eq!(among.leg(a, b), legs.leg(from, to), "seed {seed}");
            }
        }
    }
}
