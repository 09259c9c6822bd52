//! The Ant System (Dorigo, Maniezzo and Colorni, 1996), with its elitist form and the rank-based one
//! (Bullnheimer, Hartl and Strauss, 1999).

use super::{ALPHA, ANTS, MOST_STOPS, choice::Rule, touring::Colony};
use crate::solve::{
    Deposit, Family, Method, Param, cities::Cities, run::Run, step::edges, tours::tour_each,
};
use crate::words::{Blank::Share, Message, label, msg};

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
        let rho = run.number(&RHO);
        let first_walk = foraged
            .decisions
            .iter()
            .map(|choice| (choice.at, choice.chosen));
        colony.pheromone.evaporate(rho, first_walk);
        for (walk, rank) in colony.walks.iter().zip(1..) {
            let weight = if variant == "rank" {
                (elite - f64::from(rank)).max(0.0)
            } else {
                1.0
            };
            colony.pheromone.deposit(
                edges(&walk.order),
                Deposit {
                    weight,
                    length: walk.length,
                },
            );
        }
        if variant != "basic" {
            colony.pheromone.deposit(
                edges(&colony.best.order),
                Deposit {
                    weight: elite,
                    length: colony.best.length,
                },
            );
        }
        colony.report(iteration, foraged, || update(rho, variant), run);
    }
    colony.best.order
}

fn update(rho: f64, variant: &str) -> Message {
    let evaporation = match rho {
        0.0 => msg!("update-none-evaporates"),
        1.0 => msg!("update-all-evaporates"),
        _ => msg!("update-evaporates", share = Share(rho)),
    };
    msg!("update-all", evaporation = evaporation, variant = variant)
}
