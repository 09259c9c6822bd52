//! What a running method sees of the world: its limits, its parameters, and whoever is watching.

use super::{Param, Random, Setting, Step};
use crate::problem::Plan;
use rand::SeedableRng;
use std::{
    collections::BTreeMap,
    time::{Duration, Instant},
};

/// Watches and steers a run. Plans and steps are only built when it asks for them.
pub trait Observer: Sync {
    /// Whether to go on. Blocks while the run is paused.
    fn proceed(&self) -> bool {
        true
    }
    /// Time spent paused or slowed down, which does not count against the limit.
    fn idle(&self) -> Duration {
        Duration::ZERO
    }
    fn wants_plan(&self) -> bool {
        false
    }
    fn plan(&self, _best: Plan) {}
    fn wants_step(&self) -> bool {
        false
    }
    /// May block, to set the pace.
    fn step(&self, _step: Step) {}
    /// A parameter that has been changed since the run began.
    fn tuned(&self, _key: &str) -> Option<f64> {
        None
    }
}

pub struct Unwatched;

impl Observer for Unwatched {}

/// What a refusal says of the method that is running.
#[derive(Clone, Copy)]
pub struct Identity {
    pub name: &'static str,
    pub most_stops: usize,
}

#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub method: Identity,
    pub values: &'a BTreeMap<String, String>,
    pub observer: &'a dyn Observer,
    pub start: Option<&'a Plan>,
    pub seed: u64,
    pub threads: usize,
    pub iterations: Option<u64>,
    /// The run lasts from the first to the second of these times, in seconds since `began`.
    pub span: (f64, f64),
    pub began: Instant,
    /// Nobody asked for this much time, so the method may stop once more seems useless.
    pub may_stop_early: bool,
}

impl<'a> Run<'a> {
    /// The seconds since `began`.
    pub fn now(&self) -> f64 {
        self.began
            .elapsed()
            .saturating_sub(self.observer.idle())
            .as_secs_f64()
    }

    pub fn seconds_left(&self) -> f64 {
        (self.span.1 - self.now()).max(0.0)
    }

    /// False once stopped or out of time.
    pub fn going(&self) -> bool {
        self.observer.proceed() && self.now() < self.span.1
    }

    /// Whether to do another iteration after `done` of them.
    pub fn going_after(&self, done: u64) -> bool {
        self.iterations.is_none_or(|limit| done < limit) && self.going()
    }

    /// How much of the run is over, from 0 to 1. An iteration limit decides alone, which keeps runs repeatable.
    pub fn progress(&self, done: u64) -> f64 {
        let by_time = || (self.now() - self.span.0) / (self.span.1 - self.span.0).max(1e-9);
        self.iterations
            .map_or_else(by_time, |limit| done as f64 / limit.max(1) as f64)
            .min(1.0)
    }

    /// A run that starts now and gets a share of the time that is left.
    pub fn for_time(&self, share: f64) -> Self {
        let now = self.now();
        Self {
            span: (now, now + share * (self.span.1 - now).max(0.0)),
            ..*self
        }
    }

    /// The same, with that share of the iterations too.
    pub fn part(&self, share: f64) -> Self {
        Self {
            iterations: self
                .iterations
                .map(|limit| (limit as f64 * share).ceil() as u64),
            ..self.for_time(share)
        }
    }

    /// The run for turn `index` of `count` equal turns. One that ends early leaves its time to the rest.
    pub fn turn(&self, index: usize, count: usize) -> Self {
        Self {
            iterations: self.part(1.0 / count as f64).iterations,
            ..self.for_time(1.0 / (count - index) as f64)
        }
    }

    /// The same run, with a moment more for finishing work.
    pub fn with_grace(&self) -> impl Fn() -> bool + use<> {
        let seconds = if self.observer.proceed() {
            self.seconds_left().min(3600.0)
        } else {
            0.0
        };
        let deadline = Instant::now() + Duration::from_secs_f64(seconds + 0.015);
        move || Instant::now() < deadline
    }

    /// Independent streams of random numbers from the one seed.
    pub fn random(&self, stream: u64) -> Random {
        Random::seed_from_u64(self.seed ^ stream.wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }

    pub fn offer(&self, best: impl FnOnce() -> Plan) {
        if self.observer.wants_plan() {
            self.observer.plan(best());
        }
    }

    pub fn show(&self, step: impl FnOnce() -> Step) {
        if self.observer.wants_step() {
            self.observer.step(step());
        }
    }

    pub fn number(&self, param: &Param) -> f64 {
        let given = || {
            self.values
                .get(param.key)
                .and_then(|text| param.parse(text))
        };
        let default = if let Setting::Number { default, .. } = param.setting {
            default
        } else {
            0.0
        };
        self.observer
            .tuned(param.key)
            .or_else(given)
            .unwrap_or(default)
    }

    pub fn count(&self, param: &Param) -> usize {
        self.number(param) as usize
    }

    pub fn choice(&self, param: &Param) -> &'static str {
        if let Setting::Choice(options) = param.setting {
            options[self.count(param)]
        } else {
            ""
        }
    }
}

/// Stands between a method that works on part of a problem and the observer of the whole.
pub struct Relay<'a> {
    pub outer: &'a dyn Observer,
    /// `None` hides plans and steps.
    pub lift: Option<Lift<'a>>,
}

/// The outer number of each inner node, and the outer plan for an inner one.
pub type Lift<'a> = (&'a [usize], &'a (dyn Fn(&Plan) -> Plan + Sync));

impl<'a> Relay<'a> {
    /// For a helper method whose own plans and steps are not to be shown.
    pub fn hiding(outer: &'a dyn Observer) -> Self {
        Self { outer, lift: None }
    }
}

impl Observer for Relay<'_> {
    fn proceed(&self) -> bool {
        self.outer.proceed()
    }
    fn idle(&self) -> Duration {
        self.outer.idle()
    }
    fn wants_plan(&self) -> bool {
        self.lift.is_some() && self.outer.wants_plan()
    }
    fn plan(&self, best: Plan) {
        if let Some((_, lift)) = self.lift {
            self.outer.plan(lift(&best));
        }
    }
    fn wants_step(&self) -> bool {
        self.lift.is_some() && self.outer.wants_step()
    }
    fn step(&self, step: Step) {
        if let Some((nodes, _)) = self.lift {
            self.outer.step(step.renamed(nodes));
        }
    }
    fn tuned(&self, key: &str) -> Option<f64> {
        self.outer.tuned(key)
    }
}
