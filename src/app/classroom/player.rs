//! Goes through a run, forwards and back. The method only moves on when its next step is wanted.

use super::beats::{Beat, Sight};
use super::{Move, recording::Recording};
use crate::app::worker::{Moment, Pace, Worker};
use crate::lessons::{Page, sweep};
use crate::problem::Plan;
use crate::solve::{Choice, Outcome};
use std::sync::Arc;
use std::time::{Duration, Instant};

/// Short of full speed.
const MOST_STEPS_A_SECOND: f64 = 40.0;
/// Changes of one parameter that come sooner after one another are one drag of its slider.
const DRAG_PAUSE: Duration = Duration::from_millis(500);

/// The seconds between steps; `None` at full speed.
pub fn delay(speed: f32) -> Option<f64> {
    (speed < 1.0).then(|| MOST_STEPS_A_SECOND.powf(-f64::from(speed)))
}

#[derive(Clone, Copy, PartialEq)]
struct Position {
    serial: usize,
    beat: Beat,
}

pub struct Player {
    pub recording: Recording,
    /// What an improving method starts from.
    pub start: Option<Plan>,
    /// The stop whose odds are shown, and the colony.
    pub selected: Option<usize>,
    pub colony: usize,
    /// The plan of the Pareto front that was clicked.
    pub picked: Option<usize>,
    /// When the position last changed, in egui's time.
    pub moved_at: f64,
    /// `None` before the first step.
    position: Option<Position>,
    is_playing: bool,
    /// It plays at full speed, whatever the page's.
    is_hurrying: bool,
    /// Steps that were asked for, and that the method has yet to take.
    owed: u32,
    tuned_at: Option<Instant>,
}

impl Player {
    pub fn new(page: &Page) -> Self {
        Self {
            recording: Recording::new(page.points.scenario.clone()),
            start: page.start_for(page.method()),
            selected: None,
            colony: 0,
            picked: None,
            moved_at: f64::MIN,
            position: None,
            is_playing: false,
            is_hurrying: false,
            owed: 0,
            tuned_at: None,
        }
    }

    pub fn of_sweep(page: &Page, angle: f64) -> Self {
        let mut player = Self {
            start: None,
            ..Self::new(page)
        };
        let (steps, plan) = sweep::steps(page.points.problem(), angle);
        for sweep::SweepStep { step, ray } in steps {
            player.recording.push(
                0.0,
                Arc::new(Moment {
                    step,
                    heats: Vec::new(),
                }),
                ray,
            );
        }
        player.recording.finish(0.0, &Outcome::from(plan));
        player
    }

    pub fn worker(&self) -> Option<&Worker> {
        self.recording.worker.as_ref()
    }

    pub fn is_playing(&self) -> bool {
        self.is_playing
    }

    pub fn is_hurrying(&self) -> bool {
        self.is_hurrying
    }

    /// Plays the rest at full speed.
    pub fn hurry(&mut self) {
        self.is_playing = true;
        self.is_hurrying = true;
    }

    /// How far into the run it is, once the method has caught up.
    pub fn steps_asked(&self) -> usize {
        self.frame_index().map_or(0, |index| index + 1) + self.owed as usize
    }

    /// Whether a step has been asked for that the method has not taken yet.
    pub fn is_waiting(&self) -> bool {
        self.owed > 0 && !self.is_playing
    }

    pub fn is_at_start(&self) -> bool {
        self.position.is_none()
    }

    pub fn is_at_end(&self) -> bool {
        self.recording.is_over && self.position == self.last_position()
    }

    pub fn frame_index(&self) -> Option<usize> {
        let serial = self.position?.serial;
        Some(
            self.recording
                .frames
                .partition_point(|frame| frame.serial < serial),
        )
    }

    pub fn sight(&self) -> Option<Sight<'_>> {
        let sight = self.sight_of(self.frame_index()?);
        let beat = self.position?.beat;
        // The frame may have been dropped, or another colony chosen, since the beat was.
        let beat = if sight.beats().contains(&beat) {
            beat
        } else {
            Beat::Whole
        };
        Some(Sight { beat, ..sight })
    }

    pub fn sight_of(&self, index: usize) -> Sight<'_> {
        let frames = &self.recording.frames;
        let colonies = frames[index].moment.heats.len();
        Sight {
            frame: &frames[index],
            before: index.checked_sub(1).map(|before| &frames[before]),
            beat: Beat::Whole,
            colony: if self.colony < colonies {
                self.colony
            } else {
                0
            },
            selected: self.selected,
        }
    }

    pub fn select(&mut self, colony: usize, node: Option<usize>) {
        self.colony = colony;
        self.selected = node;
    }

    pub fn scrub_to(&mut self, index: Option<usize>) {
        self.pause();
        let frame = index.and_then(|index| self.recording.frames.get(index));
        self.go_to(frame.map(|frame| Position {
            serial: frame.serial,
            beat: Beat::Whole,
        }));
    }

    pub fn make(&mut self, step: Move, page: &Page) {
        match step {
            Move::PlayOrPause if self.is_playing => self.pause(),
            Move::PlayOrPause => {
                if self.is_at_end() {
                    self.rewind(page);
                }
                self.is_playing = true;
            }
            Move::Forward => {
                if self.is_playing {
                    self.pause();
                }
                self.owed += 1;
            }
            Move::Back => {
                self.pause();
                self.go_to(self.previous(page.in_detail));
            }
            Move::Stop => {
                if let Some(worker) = self.worker() {
                    worker.stop();
                }
                self.pause();
                self.go_to(self.last_position());
                self.owed = u32::from(self.worker().is_some());
            }
            Move::Again | Move::NewSeed | Move::NextPage | Move::PreviousPage => {}
        }
    }

    /// A method runs afresh, since its parameters may have changed. A sweep is only shown again.
    fn rewind(&mut self, page: &Page) {
        if page.activity == crate::lessons::Activity::Watch {
            self.recording = Recording::new(page.points.scenario.clone());
        }
        self.go_to(None);
    }

    /// Passes changed parameters on to the running method.
    pub fn tune(&mut self, old: &Choice, new: &Choice) {
        for param in new.method.params {
            if let Some(value) = new.value(param.key)
                && old.value(param.key) != Some(value)
                && let Some(worker) = self.worker()
            {
                worker.tune(param.key, value);
                let is_dragging = self.tuned_at.is_some_and(|at| at.elapsed() < DRAG_PAUSE);
                let text = new
                    .values
                    .get(param.key)
                    .cloned()
                    .unwrap_or_else(|| param.default_text());
                self.recording
                    .note_tuning(param.key, text, is_dragging && self.is_playing);
                self.tuned_at = Some(Instant::now());
            }
        }
    }

    /// Takes in news, and the steps that are due. Returns the run's result, once.
    pub fn follow(&mut self, ctx: &egui::Context, page: &Page) -> Result<Option<Plan>, String> {
        // Asked before the news is read, so that a method at rest has nothing on its way.
        let is_at_rest = self.worker().is_some_and(Worker::is_held);
        let result = self.recording.follow();
        let now = ctx.input(|input| input.time);
        let before = self.position;
        match delay(page.speed) {
            _ if self.is_hurrying => self.rush(ctx, page),
            None if self.is_playing => self.rush(ctx, page),
            Some(delay) if self.is_playing => {
                self.hold();
                if now - self.moved_at >= delay {
                    self.owed = 1;
                }
                ctx.request_repaint_after_secs(
                    (self.moved_at + delay - now).clamp(0.01, delay) as f32
                );
            }
            _ => {}
        }
        self.pay_steps(ctx, page, is_at_rest);
        if self.position != before {
            self.moved_at = now;
            ctx.request_repaint();
        }
        if self.is_at_end() {
            self.pause();
        }
        result
    }

    fn pay_steps(&mut self, ctx: &egui::Context, page: &Page, is_at_rest: bool) {
        while self.owed > 0
            && let Some(next) = self.next(page.in_detail)
        {
            self.go_to(Some(next));
            self.owed -= 1;
        }
        if self.recording.is_over {
            self.owed = 0;
        }
        if self.owed == 0 {
            return;
        }
        match self.worker() {
            None => self.launch(ctx, page, true),
            Some(worker) if is_at_rest => worker.step(),
            Some(_) => {}
        }
        ctx.request_repaint_after(Duration::from_millis(15));
    }

    fn rush(&mut self, ctx: &egui::Context, page: &Page) {
        match self.worker() {
            Some(worker) if worker.is_paused() => worker.set_paused(false),
            None if !self.recording.is_over => self.launch(ctx, page, false),
            _ => {}
        }
        self.go_to(self.last_position());
    }

    fn launch(&mut self, ctx: &egui::Context, page: &Page, paused: bool) {
        let scenario = page.points.scenario.clone();
        // Quick methods are recorded whole even at full speed, as far as memory allows.
        let eager = (4_000_000 / scenario.places.len().pow(2)).min(400) as u64;
        self.recording.worker = Some(Worker::start(
            ctx,
            scenario,
            page.settings(page.method()),
            Pace { paused, eager },
        ));
    }

    pub fn pause(&mut self) {
        self.is_playing = false;
        self.is_hurrying = false;
        self.owed = 0;
        self.hold();
    }

    fn hold(&self) {
        if let Some(worker) = self.worker()
            && !worker.is_paused()
        {
            worker.set_paused(true);
        }
    }

    fn go_to(&mut self, position: Option<Position>) {
        if position != self.position {
            self.picked = None;
        }
        self.position = position;
    }

    fn last_position(&self) -> Option<Position> {
        let serial = self.recording.frames.last()?.serial;
        Some(Position {
            serial,
            beat: Beat::Whole,
        })
    }

    fn next(&self, in_detail: bool) -> Option<Position> {
        if let Some(sight) = self.sight()
            && sight.beat != Beat::Whole
        {
            let mut later = sight
                .beats()
                .into_iter()
                .skip_while(|&beat| beat != sight.beat);
            let beat = if in_detail {
                later.nth(1)?
            } else {
                Beat::Whole
            };
            return Some(Position {
                serial: sight.frame.serial,
                beat,
            });
        }
        let index = self.frame_index().map_or(0, |index| index + 1);
        let serial = self.recording.frames.get(index)?.serial;
        let beat = if in_detail {
            self.sight_of(index).beats()[0]
        } else {
            Beat::Whole
        };
        Some(Position { serial, beat })
    }

    fn previous(&self, in_detail: bool) -> Option<Position> {
        let sight = self.sight()?;
        let earlier = sight
            .beats()
            .into_iter()
            .take_while(|&beat| beat != sight.beat);
        match earlier.last() {
            Some(beat) if in_detail => Some(Position {
                serial: sight.frame.serial,
                beat,
            }),
            _ => sight.before.map(|frame| Position {
                serial: frame.serial,
                beat: Beat::Whole,
            }),
        }
    }
}
