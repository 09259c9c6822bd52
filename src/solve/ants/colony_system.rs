//! The Ant Colony System (Dorigo and Gambardella, 1997).

use super::{
    ALPHA, ANTS, MOST_STOPS, Q0, RHO,
    choice::Rule,
    touring::{Colony, Walk},
};
use crate::solve::improving::{descend, or_opt, two_opt};
use crate::solve::{
    Family, Method, Param,
    cities::Cities,
    run::{Relay, Run},
    step::edges,
    tours::tour_each,
};
use crate::words::{label, msg};

const BETA: Param = super::beta(2.0);
const POLISH: Param = Param::choice("polish", &["off", "on"], label!("parameter-acs-polish"));

const PATIENCE: Param = Param::count("patience", 300, 0, 10_000, label!("parameter-acs-patience"));

pub const METHOD: Method = Method {
    name: "acs",
    title: label!("method-acs"),
    summary: label!("method-acs-summary"),
    family: Family::Ants,
    params: &[ALPHA, BETA, RHO, Q0, ANTS, POLISH, PATIENCE],
    most_stops: MOST_STOPS,
    run: |problem, run| tour_each(problem, run, search),
};

fn search(cities: &Cities, run: &Run) -> Vec<usize> {
    let mut colony = Colony::new(cities, 1.0 / cities.len() as f64, run);
    let mut iteration = 0;
    let nearest = cities.nearest(8);
    let hidden = Relay::hiding(run.observer);
    let unseen = Run {
        observer: &hidden,
        ..*run
    };
    let polish = |mut order| {
        if run.choice(&POLISH) == "on" {
            for moves in [two_opt::moves, or_opt::moves] {
                order = descend(cities, &nearest, order, moves, &|_| true, &unseen);
            }
        }
        order
    };
    // The best tour since the trails were last reset, and when it was found.
    let mut leader: Option<(Walk, u64)> = None;
    while run.going_after(iteration) {
        iteration += 1;
        let rule = Rule {
            alpha: run.number(&ALPHA),
            beta: run.number(&BETA),
            q0: run.number(&Q0),
        };
        let rho = run.number(&RHO);
        let foraged = colony.forage(rule, rho, polish, run);
        if leader
            .as_ref()
            .is_none_or(|(walk, _)| colony.walks[0].length < walk.length)
        {
            leader = Some((colony.walks[0].clone(), iteration));
        }
        let patience = run.count(&PATIENCE) as u64;
        leader.take_if(|(_, since)| patience > 0 && iteration - *since >= patience);
        match &leader {
            Some((walk, _)) => colony
                .pheromone
                .reinforce(edges(&walk.order), rho, walk.length),
            None => colony.pheromone.reset(),
        }
        let update = || {
            if leader.is_some() {
                msg!("update-best")
            } else {
                msg!("update-reset")
            }
        };
        colony.report(iteration, foraged, update, run);
    }
    colony.best.order
}
