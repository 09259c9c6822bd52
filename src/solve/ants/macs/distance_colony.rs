//! The paper's ACS-TIME: shortens the best plan, with as many vehicles as it has.

use super::{
    colony::Colony,
    nest::{Find, Nest},
};
use crate::solve::{ants::ANTS, improving::cross, run::Run};

pub struct DistanceColony {
    pub colony: Colony,
    /// Of the last iteration's plans that serve as many stops as the best.
    pub lengths: Vec<f64>,
}

impl DistanceColony {
    pub fn new(colony: Colony) -> Self {
        Self {
            colony,
            lengths: Vec::new(),
        }
    }

    /// Returns the iteration's best plan.
    pub fn iterate(&mut self, nest: &Nest, run: &Run) -> Find {
        let problem = nest.terrain.problem;
        let mut found = Find::None;
        self.lengths.clear();
        for ant in (0..run.count(&ANTS)).take_while(|_| run.going()) {
            let (mut plan, missing) = self.colony.send_ant(nest, ant == 0, run);
            if missing.len() <= nest.report.unserved.len() {
                cross::improve(problem, &nest.nearest, &mut plan, || run.going());
                let report = problem.evaluate(&plan);
                self.lengths.push(report.distance);
                if found
                    .as_ref()
                    .is_none_or(|(_, best)| report.score < best.score)
                {
                    found = Some((plan, report));
                }
            }
        }
        self.colony
            .reinforce(nest, &nest.best, nest.report.distance, run);
        found
    }
}
