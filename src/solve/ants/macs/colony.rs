//! What the two colonies have in common: how an ant makes a plan, and how a plan is reinforced.

use super::nest::{BETA, Nest};
use crate::problem::Plan;
use crate::solve::ants::{
    ALPHA, Q0, RHO,
    choice::Rule,
    pheromone::{Pheromone, relative},
    routing::{Forager, Sight, arcs, insert_leftovers},
};
use crate::solve::{Random, run::Run};
use rand::RngExt;

pub struct Colony {
    pub forager: Forager,
    /// How many of the garages it may use.
    pub vehicles: usize,
    /// How often each stop has been left out: the paper's IN. Only the vehicle colony counts.
    pub left_out: Vec<f64>,
}

impl Colony {
    pub fn new(nest: &Nest, vehicles: usize, random: Random) -> Self {
        let size = nest.terrain.problem.nodes.len() + nest.garages.len();
        let forager = Forager::new(Pheromone::new(size, 1.0 / size as f64, false), random);
        Self {
            forager,
            vehicles,
            left_out: vec![0.0; size],
        }
    }

    /// An ant's plan, starting from a random copy of the depot, and the stops that could not be inserted after it.
    pub fn send_ant(&mut self, nest: &Nest, is_first: bool, run: &Run) -> (Plan, Vec<usize>) {
        if is_first && run.observer.wants_step() {
            self.forager.watch_next();
        }
        let rule = Rule {
            alpha: run.number(&ALPHA),
            beta: run.number(&BETA),
            q0: run.number(&Q0),
        };
        let first = self.forager.random.random_range(0..self.vehicles.max(1));
        let nearness = |sight: Sight| match nest.terrain.has_windows {
            true => 1.0 / (sight.remoteness - self.left_out[sight.stop]).max(1.0),
            false => sight.nearness * (1.0 + self.left_out[sight.stop] / 100.0),
        };
        let turns = (first..self.vehicles).chain(0..first);
        let mut plan = self.forager.walk(
            &nest.terrain,
            &nest.garages[..self.vehicles],
            turns,
            rule,
            run.number(&RHO),
            nearness,
        );
        let missing = insert_leftovers(nest.terrain.problem, &mut plan);
        (plan, missing)
    }

    pub fn reinforce(&mut self, nest: &Nest, plan: &Plan, length: f64, run: &Run) {
        self.forager.pheromone.reinforce(
            arcs(plan, &nest.garages),
            run.number(&RHO),
            relative(length, nest.yardstick),
        );
    }
}
