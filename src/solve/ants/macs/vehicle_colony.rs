//! The paper's ACS-VEI: with a vehicle less than the best plan, tries to leave nobody out.
//!
//! By the paper's rules, its ants follow the first plan that served most, and soon stall there. When it roams, it also
//! moves on to a plan whose missing stops have been left out less often, as Christiaens and Vanden Berghe (2020) do.
//! The hard stops thus get served, and the easy ones are left to fit in last.

use super::{
    colony::Colony,
    nest::{Find, Nest, RULES},
};
use crate::problem::Plan;
use crate::solve::{
    ants::{ANTS, routing::insert_leftovers},
    improving::cross,
    run::Run,
};

pub struct VehicleColony {
    pub colony: Colony,
    /// The plan that it reinforces.
    lead: Option<Attempt>,
}

struct Attempt {
    plan: Plan,
    missing: Vec<usize>,
    length: f64,
}

impl VehicleColony {
    pub fn new(colony: Colony) -> Self {
        Self { colony, lead: None }
    }

    pub fn leaves_out(&self) -> Option<usize> {
        self.lead.as_ref().map(|lead| lead.missing.len())
    }

    /// Returns a plan only if it is better than the best.
    pub fn iterate(&mut self, nest: &Nest, run: &Run) -> Find {
        let problem = nest.terrain.problem;
        let roams = run.choice(&RULES) == "roaming";
        for ant in (0..run.count(&ANTS)).take_while(|_| run.going()) {
            let (mut plan, mut missing) = self.colony.send_ant(nest, ant == 0, run);
            let is_near_miss = self
                .leaves_out()
                .is_some_and(|lead| (1..=lead + 1).contains(&missing.len()));
            if roams && is_near_miss {
                // Shorter routes have room for more.
                cross::improve(problem, &nest.nearest, &mut plan, || run.going());
                missing = insert_leftovers(problem, &mut plan);
            }
            for &stop in &missing {
                self.colony.left_out[stop] += 1.0;
            }
            if self.lead.as_ref().is_none_or(|lead| {
                takes_lead(&missing, &lead.missing, &self.colony.left_out, roams)
            }) {
                if !roams {
                    self.colony.left_out.fill(0.0);
                }
                let report = problem.evaluate(&plan);
                self.lead = Some(Attempt {
                    plan: plan.clone(),
                    missing,
                    length: report.distance,
                });
                if report.score < nest.report.score {
                    return Some((plan, report));
                }
            }
        }
        if let Some(lead) = &self.lead {
            self.colony.reinforce(nest, &lead.plan, lead.length, run);
        }
        // The best plan's trails would draw a roaming colony back to routes that need the extra vehicle.
        if !roams {
            self.colony
                .reinforce(nest, &nest.best, nest.report.distance, run);
        }
        None
    }
}

/// Whether to follow a plan that lacks the `missing` stops, instead of the one that lacks those of the `lead`.
fn takes_lead(missing: &[usize], lead: &[usize], left_out: &[f64], roams: bool) -> bool {
    let hardness = |stops: &[usize]| stops.iter().map(|&stop| left_out[stop]).sum::<f64>();
    missing.len() < lead.len() || (roams && hardness(missing) <= hardness(lead))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_roaming_colony_trades_a_hard_stop_for_easier_ones() {
        let left_out = [9.0, 2.0, 3.0, 8.0];
        let verdicts =
            |missing, lead| [false, true].map(|roams| takes_lead(missing, lead, &left_out, roams));
        assert_eq!(
            verdicts(&[0], &[1, 2]),
            [true, true],
            "serving more always counts"
        );
        assert_eq!(verdicts(&[1, 2], &[0]), [false, true]);
        assert_eq!(
            verdicts(&[0], &[0]),
            [false, true],
            "another plan without the same stop"
        );
        assert_eq!(verdicts(&[1, 3], &[0]), [false, false]);
    }
}
