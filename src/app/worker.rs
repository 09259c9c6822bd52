//! Runs a method on its own thread, and lets the window watch, pause, step and stop it.

use super::{heat::Heat, jobs::Task};
use crate::problem::{Plan, Scenario};
use crate::solve::{self, Observer, Outcome, Settings, Step};
use crossbeam_channel::{Receiver, Sender};
use std::sync::{
    Arc, Condvar, Mutex, MutexGuard, PoisonError, RwLock,
    atomic::{AtomicBool, AtomicU64, Ordering::Relaxed},
};
use std::time::{Duration, Instant};

/// At full speed, news is sent no more often than this.
const INTERVAL: Duration = Duration::from_millis(60);

/// A step with its pheromones boiled down to what is drawn.
pub struct Moment {
    pub step: Step,
    pub heats: Vec<Heat>,
}

pub enum News {
    Plan(Plan),
    Step(Arc<Moment>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Pace {
    pub paused: bool,

    /// This many steps are sent however fast they come.
    pub eager: u64,
}

#[derive(Default)]
struct Gate {
    pace: Pace,
    /// Steps that may be taken although paused.
    credit: u32,
    held_since: Option<Instant>,
}

struct Watch {
    gate: Mutex<Gate>,
    opened: Condvar,
    /// Copies of what the gate implies, which a method can read without a lock.
    stopped: AtomicBool,
    held: AtomicBool,
    wants_all: AtomicBool,
    /// In nanoseconds: the time held, and when the next plan and the next step are due.
    idle: AtomicU64,
    due: [AtomicU64; 2],
    began: Instant,
    tuned: RwLock<Vec<(&'static str, f64)>>,
    channel: (Sender<Dated>, Receiver<Dated>),
    ctx: egui::Context,
}

/// With the seconds that the run had taken.
type Dated = (f64, News);

/// Dropping it stops the method.
pub struct Worker {
    watch: Arc<Watch>,
    task: Task<Result<Outcome, String>>,
}

impl Worker {
    pub fn start(
        ctx: &egui::Context,
        scenario: Arc<Scenario>,
        settings: Settings,
        pace: Pace,
    ) -> Self {
        let watch = Arc::new(Watch {
            gate: Mutex::default(),
            opened: Condvar::new(),
            stopped: false.into(),
            held: false.into(),
            wants_all: false.into(),
            idle: 0.into(),
            due: Default::default(),
            began: Instant::now(),
            tuned: RwLock::default(),
            channel: crossbeam_channel::bounded(2 * pace.eager as usize + 8),
            ctx: ctx.clone(),
        });
        watch.change(|gate| (gate.pace, gate.credit) = (pace, pace.paused.into()));
        let shared = watch.clone();
        let task = Task::spawn(ctx, move |_| {
            solve::solve(&scenario.problem, &settings, &*shared).map_err(|error| error.to_string())
        });
        Self { watch, task }
    }

    /// What has happened since last asked, each with its seconds of work.
    pub fn news(&self) -> Vec<(f64, News)> {
        self.watch.channel.1.try_iter().collect()
    }

    /// The result, which comes apart from the news and so is never dropped.
    pub fn outcome(&self) -> Option<Result<Outcome, String>> {
        self.task.poll().map(Result::flatten)
    }

    pub fn seconds(&self) -> f64 {
        self.watch.seconds()
            - self
                .watch
                .gate()
                .held_since
                .map_or(0.0, |since| since.elapsed().as_secs_f64())
    }

    /// Whether it is paused with no step left to take.
    pub fn is_held(&self) -> bool {
        self.watch.held.load(Relaxed)
    }

    pub fn is_paused(&self) -> bool {
        self.watch.gate().pace.paused
    }

    pub fn set_paused(&self, paused: bool) {
        self.watch
            .change(|gate| (gate.pace.paused, gate.credit) = (paused, 0));
    }

    pub fn step(&self) {
        self.watch
            .change(|gate| (gate.pace.paused, gate.credit) = (true, gate.credit + 1));
    }

    pub fn stop(&self) {
        self.watch.stopped.store(true, Relaxed);
        self.watch.change(|_| ());
    }

    /// Changes a parameter while the method runs.
    pub fn tune(&self, key: &'static str, value: f64) {
        let mut tuned = self
            .watch
            .tuned
            .write()
            .unwrap_or_else(PoisonError::into_inner);
        tuned.retain(|(old, _)| *old != key);
        tuned.push((key, value));
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.stop();
    }
}

impl Watch {
    fn gate(&self) -> MutexGuard<'_, Gate> {
        self.gate.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn change(&self, change: impl FnOnce(&mut Gate)) {
        let mut gate = self.gate();
        change(&mut gate);
        let held = gate.pace.paused && gate.credit == 0 && !self.stopped.load(Relaxed);
        gate.held_since
            .take()
            .inspect(|since| self.add_idle(*since));
        gate.held_since = held.then(Instant::now);
        self.held.store(held, Relaxed);
        self.wants_all
            .store(gate.pace.paused || gate.pace.eager > 0, Relaxed);
        self.opened.notify_all();
    }

    fn add_idle(&self, since: Instant) {
        self.idle
            .fetch_add(since.elapsed().as_nanos() as u64, Relaxed);
    }

    fn seconds(&self) -> f64 {
        self.began
            .elapsed()
            .saturating_sub(self.idle())
            .as_secs_f64()
    }

    fn wants(&self, which: usize) -> bool {
        let is_due = || self.began.elapsed().as_nanos() as u64 >= self.due[which].load(Relaxed);
        !self.stopped.load(Relaxed) && (self.wants_all.load(Relaxed) || is_due())
    }

    /// The newest wins: a slow window loses old news, and never holds the method up.
    fn send(&self, which: usize, news: News, effort: Duration) {
        if self.channel.0.is_full() {
            _ = self.channel.1.try_recv();
        }
        _ = self.channel.0.try_send((self.seconds(), news));
        self.due[which].store(
            (self.began.elapsed() + INTERVAL.max(30 * effort)).as_nanos() as u64,
            Relaxed,
        );
        self.ctx.request_repaint();
    }
}

impl Observer for Watch {
    fn proceed(&self) -> bool {
        if self.held.load(Relaxed) {
            drop(
                self.opened
                    .wait_while(self.gate(), |_| self.held.load(Relaxed)),
            );
        }
        !self.stopped.load(Relaxed)
    }

    fn idle(&self) -> Duration {
        Duration::from_nanos(self.idle.load(Relaxed))
    }

    fn wants_plan(&self) -> bool {
        self.wants(0)
    }

    fn plan(&self, best: Plan) {
        self.send(0, News::Plan(best), Duration::ZERO);
    }

    fn wants_step(&self) -> bool {
        self.wants(1)
    }

    fn step(&self, mut step: Step) {
        let began = Instant::now();
        let heats = step
            .colonies
            .iter_mut()
            .map(|trails| Heat::take_from(trails, &step.lines))
            .collect();
        self.send(
            1,
            News::Step(Arc::new(Moment { step, heats })),
            began.elapsed(),
        );
        self.change(|gate| {
            gate.credit = gate.credit.saturating_sub(1);
            gate.pace.eager = gate.pace.eager.saturating_sub(1);
        });

        self.proceed();
    }

    fn tuned(&self, key: &str) -> Option<f64> {
        self.tuned
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .iter()
            .find(|(known, _)| *known == key)
            .map(|&(_, value)| value)
    }
}
