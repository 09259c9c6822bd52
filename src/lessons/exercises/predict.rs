//! Predicting where a method goes next, or how likely an ant is to go somewhere.

use super::Verdict;
use crate::lessons::{Page, runs};
use crate::problem::Problem;
use crate::solve::{Decision, Observer, Prospect, Settings, SolveError, Step};
use crate::words::{
    Blank::{Figure, Length, Node, Share},
    Message, msg,
};

const ITERATIONS: u64 = 12;
/// So many weights can be worked out by hand.
const WAYS: std::ops::RangeInclusive<usize> = 3..=4;
/// An answer may be off by this much, since the figures given are rounded.
const TOLERANCE: f64 = 0.01;

/// A moment of a run at which a stop is about to be chosen.
#[derive(Clone, Debug)]
pub struct Question {
    /// What has been driven or walked so far.
    pub lines: Vec<Vec<usize>>,
    pub at: usize,
    /// The stop that comes next, or for an ant the likeliest.
    pub answer: usize,
    pub decision: Option<Decision>,
}

pub fn questions(page: &Page, observer: &dyn Observer) -> Result<Vec<Question>, SolveError> {
    let choice = page.method();
    let mut settings = Settings {
        iterations: Some(ITERATIONS),
        ..page.settings(choice)
    };
    settings.values.remove("starts");
    let (_, steps) = runs::record(page.points.problem(), &settings, observer, |_| {})?;
    if choice.iterates() {
        // In the first iteration all trails are equal, which leaves nothing to weigh.
        return Ok(steps.iter().skip(1).filter_map(of_ant).collect());
    }
    let mut questions: Vec<_> = steps.iter().filter_map(of_driver).collect();
    // The last stop is no choice.
    questions.pop();
    Ok(questions)
}

fn of_driver(step: &Step) -> Option<Question> {
    let leg = step.marks.first()?;
    Some(Question {
        lines: step.lines.clone(),
        at: leg.from,
        answer: leg.to,
        decision: None,
    })
}

/// The most open of the first ant's choices among a few ways.
fn of_ant(step: &Step) -> Option<Question> {
    let decisions = &step.colonies.first()?.decisions;
    let few = decisions
        .iter()
        .enumerate()
        .filter(|(_, decision)| WAYS.contains(&decision.ways));
    let certainty = |decision: &Decision| decision.prospects[0].weight / decision.total;
    let (index, decision) = few.min_by(|a, b| certainty(a.1).total_cmp(&certainty(b.1)))?;
    let lines = decisions[..index]
        .iter()
        .map(|earlier| vec![earlier.at, earlier.chosen]);
    Some(Question {
        lines: lines.collect(),
        at: decision.at,
        answer: decision.prospects[0].node,
        decision: Some(decision.clone()),
    })
}

impl Question {
    pub fn mark_stop(&self, problem: &Problem, guess: usize) -> Verdict {
        let [stop, answer] = [guess, self.answer].map(Node);
        if let Some(decision) = &self.decision {
            let most = decision.prospects[0].weight;
            let Some(way) = decision.prospects.iter().find(|way| way.node == guess) else {
                return Verdict::wrong(msg!("predict-not-open", stop = stop));
            };
            let weight = Figure(way.weight);
            if way.weight >= most * (1.0 - 1e-9) {
                return Verdict::right(msg!(
                    "predict-heaviest",
                    stop = stop,
                    weight = weight,
                    chance = Share(way.probability)
                ));
            }
            return Verdict::wrong(msg!(
                "predict-lighter",
                stop = stop,
                weight = weight,
                answer = answer,
                most = Figure(most)
            ));
        }
        let [own, least] = [guess, self.answer].map(|node| problem.distance(self.at, node));
        if guess == self.answer && problem.has_windows() {
            return Verdict::right(msg!("predict-soonest", stop = stop));
        }
        if guess < problem.depots || self.lines.iter().flatten().any(|&node| node == guess) {
            return Verdict::wrong(msg!("predict-visited", stop = stop));
        }
        if problem.has_windows() {
            return Verdict::wrong(msg!("predict-windows", stop = stop, answer = answer));
        }
        if (own - least).abs() <= 1e-9 * least {
            return Verdict::right(msg!("predict-nearest", stop = stop, distance = Length(own)));
        }
        if own < least {
            return Verdict::wrong(msg!("predict-no-room", stop = stop, answer = answer));
        }
        Verdict::wrong(msg!(
            "predict-farther",
            stop = stop,
            distance = Length(own),
            answer = answer,
            least = Length(least)
        ))
    }
}

/// The way whose chance is asked for: by turns the likeliest and the second.
pub fn asked_way(decision: &Decision, number: usize) -> &Prospect {
    &decision.prospects[number % 2]
}

/// `guess` is a share. A wrong one is tried against the usual slips.
pub fn mark_chance(decision: &Decision, way: &Prospect, guess: f64) -> Verdict {
    let is_near = |chance: f64| (guess - chance).abs() <= TOLERANCE;
    let chance = Share(way.probability);
    if is_near(way.probability) {
        return Verdict::right(msg!("chance-right", chance = chance));
    }
    let share = |weigh: fn(&Prospect) -> f64| {
        weigh(way) / decision.prospects.iter().map(weigh).sum::<f64>()
    };
    let slips: [(f64, Message); 5] = [
        (share(|way| way.weight), msg!("chance-forgot-q0")),
        (
            share(|way| way.pheromone * way.nearness),
            msg!("chance-forgot-powers"),
        ),
        (share(|way| way.pheromone), msg!("chance-forgot-nearness")),
        (share(|way| way.nearness), msg!("chance-forgot-pheromone")),
        (way.probability / 100.0, msg!("chance-not-per-cent")),
    ];
    let mut verdict = Verdict::wrong(msg!("chance-wrong", chance = chance));
    let slip = slips
        .into_iter()
        .find(|(result, _)| (guess - result).abs() <= TOLERANCE.min(0.05 * result));
    verdict.reasons.extend(slip.map(|(_, why)| why));
    verdict
}
