//! A run as frames that can be scrubbed through, in bounded memory.

use crate::app::worker::{Moment, News, Worker};
use crate::model::text::counted;
use crate::problem::{Plan, Report, Scenario};
use crate::solve::{Stats, Step};
use std::{sync::Arc, time::Instant};

const MOST_BYTES: usize = 64 << 20;
const MOST_FRAMES: usize = 3000;

#[derive(Clone)]
pub struct Frame {
    pub moment: Arc<Moment>,
    /// Its place on the plots: the method's own count, where it keeps one.
    pub number: u64,
    /// Of work, without pauses.
    pub seconds: f64,
    /// The vehicles and the distance of the best whole plan so far.
    pub best: Option<(usize, f64)>,
}

pub struct Recording {
    pub title: String,
    /// Until the run ends.
    pub worker: Option<Worker>,
    pub frames: Vec<Frame>,
    /// When the newest frame came.
    pub arrived: Instant,
    /// Seconds and distance, at each improvement.
    pub curve: Vec<[f64; 2]>,
    pub best: Option<(Plan, Report)>,
    pub front: Vec<(Plan, Report)>,
    scenario: Arc<Scenario>,
    bytes: usize,
}

impl Frame {
    fn bytes(&self) -> usize {
        let Moment { step, heats } = &*self.moment;
        let lines = step
            .lines
            .iter()
            .chain(
                step.colonies
                    .iter()
                    .flat_map(|colony| colony.walks.iter().chain([&colony.nodes])),
            )
            .map(|line| size_of_val(&line[..]));
        let decisions = step
            .colonies
            .iter()
            .flat_map(|colony| &colony.decisions)
            .map(|decision| size_of_val(decision) + size_of_val(&decision.prospects[..]));
        lines
            .chain(decisions)
            .chain(heats.iter().map(|heat| heat.bytes()))
            .sum::<usize>()
            + size_of_val(&step.marks[..])
            + 256
    }
}

impl Recording {
    pub fn new(title: String, scenario: Arc<Scenario>, worker: Worker) -> Self {
        Self {
            title,
            worker: Some(worker),
            frames: Vec::new(),
            arrived: Instant::now(),
            curve: Vec::new(),
            best: None,
            front: Vec::new(),
            scenario,
            bytes: 0,
        }
    }

    /// Takes in what the method has sent. Returns its result, once.
    pub fn follow(&mut self) -> Option<Result<Plan, String>> {
        let worker = self.worker.as_ref()?;
        let (outcome, seconds) = (worker.outcome(), worker.seconds());
        for (seconds, news) in worker.news() {
            match news {
                News::Plan(plan) => self.note(seconds, plan),
                News::Step(moment) => self.push(seconds, moment),
            }
        }
        let outcome = outcome.inspect(|_| self.worker = None)?;
        Some(outcome.map(|outcome| {
            let (problem, units) = (&self.scenario.problem.clone(), self.scenario.units());
            let report = problem.evaluate(&outcome.plan);
            let notes = outcome
                .proof
                .map(|proof| proof.verdict(report.distance, units))
                .into_iter();
            let notes: String =
                notes
                    .chain((!report.unserved.is_empty()).then(|| {
                        format!("It leaves out {}.", counted(report.unserved.len(), "stop"))
                    }))
                    .collect();
            let sentence = format!(
                "Finished: {} of length {}. {notes}",
                counted(report.vehicles, "route"),
                units.distance(report.distance)
            );
            self.front = outcome
                .front
                .into_iter()
                .map(|plan| (plan.clone(), problem.evaluate(&plan)))
                .collect();
            self.note(seconds, outcome.plan.clone());
            // The last pheromones stay on show.
            let heats = self
                .frames
                .last()
                .map(|frame| frame.moment.heats.clone())
                .unwrap_or_default();
            let stats = Stats {
                bound: outcome.proof.map(|proof| proof.bound),
                ..Stats::default()
            };
            let step = Step::saying(sentence.into())
                .plan(problem, &outcome.plan)
                .stats(stats);
            self.push(seconds, Arc::new(Moment { step, heats }));
            outcome.plan
        }))
    }

    fn note(&mut self, seconds: f64, plan: Plan) {
        let report = self.scenario.problem.evaluate(&plan);
        if self
            .best
            .as_ref()
            .is_some_and(|(_, best)| report.score.unserved < best.score.unserved)
        {
            self.curve.clear();
        }
        if self
            .curve
            .last()
            .is_none_or(|last| last[1] != report.distance)
        {
            self.curve.push([seconds, report.distance]);
        }
        self.best = Some((plan, report));
    }

    fn push(&mut self, seconds: f64, moment: Arc<Moment>) {
        let best = self
            .best
            .as_ref()
            .filter(|(_, report)| report.unserved.is_empty())
            .map(|(_, report)| (report.vehicles, report.distance));
        let next = self.frames.last().map(|frame| frame.number + 1);
        let number = moment.step.stats.iteration.max(next).unwrap_or(1);
        let frame = Frame {
            moment,
            number,
            seconds,
            best,
        };
        (self.bytes, self.arrived) = (self.bytes + frame.bytes(), Instant::now());
        self.frames.push(frame);
        if self.bytes > MOST_BYTES || self.frames.len() > MOST_FRAMES {
            // Every other frame goes, so the whole run can still be scrubbed, only more coarsely.
            let (last, mut index) = (self.frames.len() - 1, 0..);
            self.frames.retain(|_| {
                index
                    .next()
                    .is_some_and(|index| index % 2 == 0 || index == last)
            });
            self.bytes = self.frames.iter().map(Frame::bytes).sum();
        }
    }
}
