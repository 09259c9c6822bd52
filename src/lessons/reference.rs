//! The length that a run is measured against.

use crate::problem::{Problem, Report, Score};
use crate::solve::{Observer, Settings, solve};

/// Beyond this, a proof is not to be had in a moment.
const MOST_PROVABLE: usize = 80;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reference {
    pub distance: f64,
    pub score: Score,
    pub vehicles: usize,
    pub is_proven: bool,
}

impl Reference {
    /// The optimum if that can be proven quickly, and otherwise the best plan that can be found quickly.
    pub fn find(problem: &Problem, observer: &dyn Observer) -> Option<Self> {
        let attempt = |method: &str, seconds| {
            let settings = Settings {
                method: method.into(),
                seconds: Some(seconds),
                threads: 1,
                ..Settings::default()
            };
            let outcome = solve(problem, &settings, observer).ok()?;
            let is_proven = outcome.proof.is_some_and(|proof| proof.optimal);
            Some(Self {
                is_proven,
                ..Self::of(&problem.evaluate(&outcome.plan))
            })
        };
        if problem.single_tour().is_some()
            && problem.nodes.len() <= MOST_PROVABLE
            && let Some(proven) = attempt("branch-and-bound", 2.0)
            && proven.is_proven
        {
            return Some(proven);
        }
        attempt("auto", 0.7)
    }

    pub fn of(report: &Report) -> Self {
        Self {
            distance: report.distance,
            score: report.score,
            vehicles: report.vehicles,
            is_proven: false,
        }
    }

    /// A plan that beats the best known becomes the best known.
    pub fn or_better(self, other: Self) -> Self {
        if !self.is_proven && (other.is_proven || other.score < self.score) {
            other
        } else {
            self
        }
    }

    /// How much longer a plan is, as a share. Where vehicles come first, a plan with more of them may well
    /// be shorter, and has no gap.
    pub fn gap(self, other: Self) -> Option<f64> {
        let is_alike = other.score.vehicles == self.score.vehicles
            && other.score.unserved == self.score.unserved;
        is_alike.then(|| self.excess(other.distance))
    }

    pub fn excess(self, distance: f64) -> f64 {
        let excess = (distance - self.distance) / self.distance.max(1e-9);
        if excess.abs() < 1e-9 { 0.0 } else { excess }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plan(vehicles: usize, distance: f64) -> Reference {
        Reference {
            distance,
            score: Score {
                vehicles,
                cost: distance,
                ..Score::default()
            },
            vehicles,
            is_proven: false,
        }
    }

    #[test]
    fn no_plan_is_shown_as_better_than_the_best_known() {
        let known = plan(5, 100.0);
        assert_eq!(known.gap(plan(6, 90.0)), None);
        assert_eq!(known.gap(plan(5, 110.0)), Some(0.1));
        assert_eq!(known.or_better(plan(6, 90.0)), known);
        assert_eq!(known.or_better(plan(5, 95.0)), plan(5, 95.0));
    }
}
