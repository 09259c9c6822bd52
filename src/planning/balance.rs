//! The trade between the shortest routes and the most even.

use super::revising::driven;
use crate::model::{PlannedRoute, Rules};
use crate::problem::{Report, Scenario};
use crate::progress::Progress;
use crate::solve::{self, Settings, SolveError};

/// Of the time that one plan would get, the share that each notch gets.
const SHARE_OF_TIME: f64 = 0.3;

/// The plan at one notch of the slider.
#[derive(Clone, Debug)]
pub struct Notch {
    pub routes: Vec<PlannedRoute>,
    pub report: Report,
}

/// A plan for each notch, starting from the one on screen. From each to the next, the distance does
/// not fall and the spread does not rise.
pub fn trade(
    scenario: &Scenario,
    seconds: Option<f64>,
    progress: &Progress,
) -> Result<Vec<Notch>, SolveError> {
    let project = &scenario.project;
    let before = driven(scenario, project.plan().map_or(&[], |plan| &plan.routes));
    let locked = project.locked_routes();
    let mut settings = Settings {
        seconds,
        locked: scenario.score(&locked).plan.routes,
        start: (!before.is_empty()).then(|| scenario.score(&before).plan),
        ..Settings::default()
    };
    settings.seconds = Some(SHARE_OF_TIME * settings.seconds_for(scenario.problem.stops().len()));
    let mut problem = scenario.problem.clone();
    let mut found = Vec::new();
    for (notch, weight) in Rules::EVENNESS.into_iter().enumerate() {
        progress.set(notch as f64 / Rules::EVENNESS.len() as f64);
        problem.goal.even_out = weight > 0.0;
        problem.goal.evenness = weight;
        let outcome = solve::solve(&problem, &settings, progress)?;
        found.push(Notch {
            routes: scenario.name_routes_like(&outcome.plan, &locked, &before),
            report: scenario.problem.evaluate(&outcome.plan),
        });
        settings.start = Some(outcome.plan);
    }
    Ok(undominated(&found))
}

/// Each search has its luck, so each notch gets the best that any of them found.
fn undominated(found: &[Notch]) -> Vec<Notch> {
    let standing = |notch: &Notch| (notch.report.score.broken, notch.report.score.unserved);
    let best = found.iter().map(standing).min();
    let sound = found.iter().filter(|notch| Some(standing(notch)) == best);
    let mut widest = f64::INFINITY;
    let mut notches = Vec::new();
    for (index, own) in found.iter().enumerate() {
        if index > 0 && Some(standing(own)) == best {
            widest = widest.min(own.report.spread());
        }
        let even_enough = sound
            .clone()
            .filter(|other| other.report.spread() <= widest);
        let shortest = even_enough.min_by(|a, b| a.report.distance.total_cmp(&b.report.distance));
        let chosen = shortest.unwrap_or(own);
        widest = widest.min(chosen.report.spread());
        notches.push(chosen.clone());
    }
    notches
}
