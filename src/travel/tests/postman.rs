use super::*;
use crate::travel::postman;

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
            &router(&network, Mode::shortest(Profile::Car)),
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
        &router(&network, Mode::shortest(Profile::Foot)),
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
fn the_postman_turns_back_at_a_barrier() {
    let network = Block::plain().with_middle("barrier=bollard").read();
    let length = |profile| {
        let router = router(&network, Mode::shortest(profile));
        let round = postman::round(&router, |_| true, None, &Default::default());
        round.unwrap().length().round()
    };
    assert_eq!(length(Profile::Foot), 800.0);
    assert_eq!(length(Profile::Car), 1200.0);
}
