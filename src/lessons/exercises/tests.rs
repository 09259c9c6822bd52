use super::{exchange, predict, tour, tune};
use crate::generate::{freeze, plain};
use crate::lessons::{Exercise, Page, Points};
use crate::problem::Problem;
use crate::samples::points::Recipe;
use crate::solve::{Choice, Unwatched};
use crate::words::{Blank::Length, msg};

fn page(method: &str) -> Page {
    Page {
        methods: vec![Choice::of(method, &[])],
        ..Page::default()
    }
}

/// The depot and three stops at the corners of a rectangle of 4 by 3.
fn rectangle() -> Problem {
    freeze(plain(&[(4.0, 0.0), (4.0, 3.0), (0.0, 3.0)])).problem
}

#[test]
fn only_the_nearest_stop_left_is_marked_right() {
    let page = page("nn");
    let problem = page.points.problem();
    let questions = predict::questions(&page, &Unwatched).unwrap();
    assert_eq!(questions.len(), 28);
    for question in questions {
        let left = problem
            .stops()
            .filter(|stop| !question.lines[0].contains(stop));
        let distance = |stop: &usize| problem.distance(question.at, *stop);
        let nearest = left.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let right: Vec<_> = (0..30)
            .filter(|&guess| question.mark_stop(problem, guess).is_right)
            .collect();
        assert_eq!(right, [nearest.unwrap()]);
    }
}

#[test]
fn a_chance_worked_out_from_the_figures_given_is_marked_right() {
    for (method, beta, q0) in [("as", 3, 0.0), ("acs", 2, 0.9)] {
        let questions = predict::questions(&page(method), &Unwatched).unwrap();
        assert!(questions.len() >= 5);
        for (number, question) in questions.iter().enumerate() {
            let decision = question.decision.as_ref().unwrap();
            let way = predict::asked_way(decision, number);
            let weight = |way: &crate::solve::Prospect| way.pheromone * way.nearness.powi(beta);
            let by_lot = weight(way) / decision.prospects.iter().map(weight).sum::<f64>();
            let outright = if way.node == question.answer { q0 } else { 0.0 };
            let chance = outright + (1.0 - q0) * by_lot;
            assert!(predict::mark_chance(decision, way, chance).is_right);
            assert!(!predict::mark_chance(decision, way, chance + 0.02).is_right);
            if q0 > 0.0 && (by_lot - chance).abs() > 0.02 {
                let verdict = predict::mark_chance(decision, way, by_lot);
                assert_eq!(verdict.reasons[1].id(), "chance-forgot-q0");
            }
        }
    }
}

#[test]
fn uncrossing_the_diagonals_is_the_one_improving_exchange() {
    let problem = rectangle();
    let mut order = [0, 2, 1, 3];
    assert_eq!(tour::crossings(&problem, &order), [(2.0, 1.5).into()]);
    assert_eq!(
        exchange::mark(&problem, &order, [0, 1]).reasons[0].id(),
        "exchange-adjacent"
    );
    assert_eq!(
        exchange::mark(&problem, &order, [1, 3]).reasons[0],
        msg!("exchange-longer", loss = Length(2.0))
    );
    assert_eq!(
        exchange::mark(&problem, &order, [2, 0]).reasons[0],
        msg!("exchange-best", gain = Length(2.0))
    );
    exchange::apply(&mut order, [2, 0]);
    assert_eq!(order, [0, 1, 2, 3]);
    assert_eq!(exchange::best(&problem, &order), None);
    assert_eq!(tour::crossings(&problem, &order), []);
}

#[test]
fn a_tour_ranks_behind_the_methods_that_beat_it() {
    let rivals = tour::rivals(&rectangle(), 1, &Unwatched);
    assert_eq!(tour::rank(&rivals, 14.0), 1);
    assert_eq!(tour::rank(&rivals, 16.0), 10);
}

#[test]
fn a_colony_keeps_to_its_budget() {
    for (ants, iterations) in [("7", 14), ("500", 1)] {
        let choice = Choice::of("as", &[("ants", ants)]);
        let attempt = tune::attempt(&page("as"), &choice, 100, &Unwatched).unwrap();
        assert_eq!(attempt.iterations, iterations);
    }
}

#[test]
fn an_exercise_says_what_it_needs() {
    assert!(Exercise::Chance.obstacle(&page("nn")).is_some());
    assert!(Exercise::Chance.obstacle(&page("as")).is_none());
    let fleet = Page {
        points: Points::generated(Recipe::FLEET),
        ..page("nn")
    };
    assert!(Exercise::Exchange.obstacle(&fleet).is_some());
}
