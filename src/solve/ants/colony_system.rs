//! The Ant Colony System (Dorigo and Gambardella, 1997).

use super::{ALPHA, ANTS, MOST_STOPS, Q0, RHO, choice::Rule, touring::Colony};
use crate::solve::improving::{descend, or_opt, two_opt};
use crate::solve::{Family, Method, Param, cities::Cities, run::{Relay, Run}, step::edges, tours::tour_each};

const BETA: Param = super::beta(2.0);
const POLISH: Param = Param::choice("polish", &["off", "on"], "improve each ant's tour by local search");

pub const METHOD: Method = Method {
    name: "acs",
    title: "Ant Colony System",
    summary: "Ants mostly take the best way and wear it down as they go; only the best tour is reinforced.",
    family: Family::Ants,
    params: &[ALPHA, BETA, RHO, Q0, ANTS, POLISH],
    most_stops: MOST_STOPS,
    run: |problem, run| tour_each(problem, run, search),
};

fn search(cities: &Cities, run: &Run) -> Vec<usize> {
    let (mut colony, mut iteration) = (Colony::new(cities, 1.0 / cities.len() as f64, run), 0);
    let (nearest, hidden) = (cities.nearest(8), Relay { outer: run.observer, lift: None });
    let polish = |order| {
        let neighbourhoods = [two_opt::moves, or_opt::moves].into_iter().filter(|_| run.choice(&POLISH) == "on");
        neighbourhoods.fold(order, |order, moves| descend(cities, &nearest, order, moves, &|_| true, &Run { observer: &hidden, ..*run }))
    };
    while run.going_after(iteration) {
        iteration += 1;
        let (rule, rho) = (Rule { alpha: run.number(&ALPHA), beta: run.number(&BETA), q0: run.number(&Q0) }, run.number(&RHO));
        let foraged = colony.forage(rule, rho, polish, run);
        colony.pheromone.reinforce(edges(&colony.best.order), rho, colony.best.length);
        colony.report(iteration, foraged, "Only the best tour so far is reinforced.", run);
    }
    colony.best.order
}
