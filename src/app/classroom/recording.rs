//! A run as frames that can be scrubbed through, in bounded memory.

use crate::app::worker::{Moment, News, Worker};
use crate::lessons::reference::Reference;
use crate::model::Point;
use crate::problem::{Plan, Report, Scenario};
use crate::solve::{Outcome, Stats, Step};
use crate::words::{Blank::Length, msg};
use std::sync::Arc;

const MOST_BYTES: usize = 64 << 20;
const MOST_FRAMES: usize = 3000;
/// Allowances for a method that has not ended: its thread, and its tables for each pair of points.
const WORKER_BYTES: usize = 16 << 20;
const PAIR_BYTES: usize = 32;

#[derive(Clone)]
pub struct Frame {
    pub moment: Arc<Moment>,
    /// Rises from frame to frame, and names the frame even after others were dropped.
    pub serial: usize,
    /// Its place on the plots: the method's own count, where it keeps one.
    pub number: u64,
    /// Of work, without pauses.
    pub seconds: f64,
    /// The best whole plan so far.
    pub best: Option<Reference>,
    /// The direction of a sweep's ray.
    pub ray: Option<Point>,
}

/// A parameter that was changed during the run, after the frame with this number.
pub struct Tuning {
    pub number: u64,
    pub key: &'static str,
    pub value: String,
}

pub struct Recording {
    /// From when the run starts until it ends.
    pub worker: Option<Worker>,
    pub frames: Vec<Frame>,
    /// Seconds and distance, at each improvement.
    pub curve: Vec<[f64; 2]>,
    pub best: Option<(Plan, Report)>,
    pub front: Vec<(Plan, Report)>,
    pub tunings: Vec<Tuning>,
    pub is_over: bool,
    is_proven: bool,
    scenario: Arc<Scenario>,
    bytes: usize,
}

impl Frame {
    /// Roughly.
    fn bytes(&self) -> usize {
        let Moment { step, heats } = &*self.moment;
        let nodes = |lines: &[Vec<usize>]| {
            lines
                .iter()
                .map(|line| size_of_val(&line[..]))
                .sum::<usize>()
        };
        let mut bytes = 2048
            + nodes(&step.lines)
            + size_of_val(&step.marks[..])
            + size_of_val(&step.working.tree[..]);
        for genome in &step.working.genomes {
            bytes += size_of_val(&genome.order[..]) + size_of_val(&genome.lit[..]);
        }
        for colony in &step.colonies {
            bytes += nodes(&colony.walks)
                + size_of_val(&colony.nodes[..])
                + 3 * size_of_val(&colony.update.changes[..]);
            for decision in &colony.decisions {
                bytes += size_of_val(decision) + size_of_val(&decision.prospects[..]);
            }
        }
        bytes + heats.iter().map(|heat| heat.bytes()).sum::<usize>()
    }
}

impl Recording {
    pub fn new(scenario: Arc<Scenario>) -> Self {
        Self {
            worker: None,
            frames: Vec::new(),
            curve: Vec::new(),
            best: None,
            front: Vec::new(),
            tunings: Vec::new(),
            is_over: false,
            is_proven: false,
            scenario,
            bytes: 0,
        }
    }

    /// Roughly, with what a method holds until it ends.
    pub fn bytes(&self) -> usize {
        match self.worker {
            Some(_) => self.bytes + WORKER_BYTES + PAIR_BYTES * self.scenario.places.len().pow(2),
            None => self.bytes,
        }
    }

    /// Of the best plan, if it serves everyone within the rules.
    pub fn best_figures(&self) -> Option<Reference> {
        let (_, report) = self.best.as_ref()?;
        report.is_feasible().then(|| Reference {
            is_proven: self.is_proven,
            ..Reference::of(report)
        })
    }

    /// Takes in what the method has sent. Returns its result, once.
    pub fn follow(&mut self) -> Result<Option<Plan>, String> {
        let Some(worker) = &self.worker else {
            return Ok(None);
        };
        // The outcome is asked for first, so that no news can come after it.
        let outcome = worker.outcome();
        let seconds = worker.seconds();
        for (seconds, news) in worker.news() {
            match news {
                News::Plan(plan) => self.note(seconds, plan),
                News::Step(moment) => self.push(seconds, moment, None),
            }
        }
        let Some(outcome) = outcome else {
            return Ok(None);
        };
        self.worker = None;
        self.is_over = true;
        let outcome = outcome.map_err(|error| error.to_string())?;
        self.finish(seconds, &outcome);
        Ok(Some(outcome.plan))
    }

    pub fn finish(&mut self, seconds: f64, outcome: &Outcome) {
        let scenario = self.scenario.clone();
        let problem = &scenario.problem;
        let report = problem.evaluate(&outcome.plan);
        let mut caption = msg!(
            "run-finished",
            routes = report.vehicles,
            length = Length(report.distance)
        );
        if let Some(proof) = outcome.proof {
            self.is_proven = proof.optimal;
            caption = msg!(
                "two-sentences",
                first = caption,
                second = proof.verdict(report.distance, scenario.units())
            );
        }
        if !report.unserved.is_empty() {
            caption = msg!(
                "run-leaves-out",
                finished = caption,
                count = report.unserved.len()
            );
        }
        if report.score.broken > 0 {
            caption = msg!(
                "run-breaks-rules",
                finished = caption,
                count = report.score.broken
            );
        }
        self.front = outcome
            .front
            .iter()
            .map(|plan| (plan.clone(), problem.evaluate(plan)))
            .collect();
        self.note(seconds, outcome.plan.clone());
        let stats = Stats {
            bound: outcome.proof.map(|proof| proof.bound),
            ..Stats::default()
        };
        let mut step = Step::saying(caption)
            .plan(problem, &outcome.plan)
            .stats(stats);
        // The last pheromones and the search tree stay on show.
        let mut heats = Vec::new();
        if let Some(last) = self.frames.last() {
            heats.clone_from(&last.moment.heats);
            step.working.tree.clone_from(&last.moment.step.working.tree);
        }
        self.is_over = true;
        self.push(seconds, Arc::new(Moment { step, heats }), None);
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

    pub fn push(&mut self, seconds: f64, moment: Arc<Moment>, ray: Option<Point>) {
        let last = self.frames.last();
        let number = moment
            .step
            .stats
            .iteration
            .max(last.map(|frame| frame.number + 1));
        let frame = Frame {
            moment,
            serial: last.map_or(0, |frame| frame.serial + 1),
            number: number.unwrap_or(1),
            seconds,
            best: self.best_figures(),
            ray,
        };
        self.bytes += frame.bytes();
        self.frames.push(frame);
        if self.bytes > MOST_BYTES || self.frames.len() > MOST_FRAMES {
            self.thin();
        }
    }

    /// Every other frame goes, so the whole run can still be scrubbed, only more coarsely.
    fn thin(&mut self) {
        let newest = self.frames.pop();
        self.frames = self.frames.drain(..).step_by(2).chain(newest).collect();
        self.bytes = self.frames.iter().map(Frame::bytes).sum();
    }

    /// One drag of a slider leaves one mark, with the value that it ended on.
    pub fn note_tuning(&mut self, key: &'static str, value: String, is_dragging: bool) {
        let number = self.frames.last().map_or(0, |frame| frame.number);
        match self.tunings.last_mut() {
            Some(last) if last.key == key && (is_dragging || last.number == number) => {
                last.value = value
            }
            _ => self.tunings.push(Tuning { number, key, value }),
        }
    }
}
