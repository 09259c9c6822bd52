//! The Ant System (Dorigo, Maniezzo and Colorni, 1996), with its elitist form and the rank-based one
//! (Bullnheimer, Hartl and Strauss, 1999).

use super::{ALPHA, ANTS, MOST_STOPS, choice::Rule, touring::Colony};
use crate::solve::{
    Family, Method, Param, cities::Cities, run::Run, step::edges, tours::tour_each,
};
use crate::words::label;

const BETA: Param = super::beta(3.0);
const RHO: Param = super::rho(0.3);
const VARIANT: Param = Param::choice(
    "variant",
    &["basic", "elitist", "rank"],
    label!("parameter-as-variant"),
);
const ELITE: Param = Param::count("elite", 6, 1, 100, label!("parameter-as-elite"));

pub const METHOD: Method = Method {
    name: "as",
    title: label!("method-as"),
    summary: label!("method-as-summary"),
    family: Family::Ants,
    params: &[ALPHA, BETA, RHO, ANTS, VARIANT, ELITE],
    most_stops: MOST_STOPS,
    run: |problem, run| tour_each(problem, run, search),
};

fn search(cities: &Cities, run: &Run) -> Vec<usize> {
    let mut colony = Colony::new(cities, run.number(&ANTS), run);
    let mut iteration = 0;
    while run.going_after(iteration) {
        iteration += 1;
        let foraged = colony.forage(
            Rule {
                alpha: run.number(&ALPHA),
                beta: run.number(&BETA),
                q0: 0.0,
            },
            0.0,
            |order| order,
            run,
        );
        let variant = run.choice(&VARIANT);
        let elite = run.number(&ELITE);
        colony.pheromone.evaporate(run.number(&RHO));
        for (walk, rank) in colony.walks.iter().zip(1..) {
            let weight = if variant == "rank" {
                (elite - f64::from(rank)).max(0.0)
            } else {
                1.0
            };
            colony
                .pheromone
                .deposit(edges(&walk.order), weight / walk.length);
        }
        if variant != "basic" {
            colony
                .pheromone
                .deposit(edges(&colony.best.order), elite / colony.best.length);
        }
        colony.report(iteration, foraged, label!("update-all"), run);
    }
    colony.best.order
}
