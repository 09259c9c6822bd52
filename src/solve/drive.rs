//! Runs a method, or a chain of them, and does for all what none should have to do for itself.

use super::{
    Family, METHODS, Method, Observer, Outcome,
    method::Refusal,
    reduce::Reduction,
    run::{Relay, Run},
};
use crate::problem::{Plan, Problem, Route};
use crate::words::{List, Message, msg};
use std::{collections::BTreeMap, time::Instant};

#[derive(Clone, Debug)]
pub struct Settings {
    /// A method's name, or several joined by `+`.
    pub method: String,
    pub values: BTreeMap<String, String>,
    pub seconds: Option<f64>,
    pub iterations: Option<u64>,
    pub seed: u64,
    pub threads: usize,
    /// When the time limit started to run; at the call if `None`.
    pub began: Option<Instant>,
    /// A plan to improve.
    pub start: Option<Plan>,
    /// Routes to keep as they are.
    pub locked: Vec<Route>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            method: "auto".into(),
            values: BTreeMap::new(),
            seconds: None,
            iterations: None,
            seed: 1,
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            began: None,
            start: None,
            locked: Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum SolveError {
    #[error("{0}")]
    Usage(Message),
    #[error("{0}")]
    Refused(Message),
}

impl Settings {
    /// The methods to run, once their names and the parameters have been checked.
    pub fn chain(&self) -> Result<Vec<&'static Method>, SolveError> {
        let chain = self
            .method
            .split('+')
            .map(find)
            .collect::<Result<Vec<_>, _>>()?;
        if let Some(builder) = chain[1..].iter().find(|method| !method.improves()) {
            return Err(SolveError::Usage(msg!(
                "usage-must-come-first",
                method = builder.name
            )));
        }
        for (key, text) in &self.values {
            self.check_value(&chain, key, text)
                .map_err(SolveError::Usage)?;
        }
        Ok(chain)
    }

    fn check_value(&self, chain: &[&Method], key: &str, text: &str) -> Result<(), Message> {
        let Some(param) = chain.iter().find_map(|method| method.param(key)) else {
            let params = chain.iter().flat_map(|method| method.params);
            let known = List::of(params.map(|param| param.key));
            let method = &self.method;
            if known.is_empty() {
                return Err(msg!("usage-no-parameters", method = method, key = key));
            }
            return Err(msg!(
                "usage-no-parameter",
                method = method,
                key = key,
                known = known
            ));
        };
        if param.parse(text).is_none() {
            let range = param.range_text();
            return Err(msg!(
                "usage-out-of-range",
                key = key,
                range = range,
                given = text
            ));
        }
        Ok(())
    }

    /// The time limit, or one that suits the methods and the size.
    pub fn seconds_for(&self, stops: usize) -> f64 {
        let chain = self.chain().unwrap_or_default();
        self.seconds.unwrap_or(match () {
            () if self.iterations.is_some() => f64::INFINITY,
            () if chain.iter().any(|method| method.is_open_ended()) => {
                (0.22 * (stops as f64).sqrt()).clamp(1.0, 40.0)
            }
            () => 60.0,
        })
    }
}

fn find(name: &str) -> Result<&'static Method, SolveError> {
    super::method(name.trim()).ok_or_else(|| {
        let methods = List::of(METHODS.iter().map(|method| method.name));
        SolveError::Usage(msg!("usage-no-method", name = name, methods = methods))
    })
}

pub fn solve(
    problem: &Problem,
    settings: &Settings,
    observer: &dyn Observer,
) -> Result<Outcome, SolveError> {
    let chain = settings.chain()?;
    let shares_work = problem.goal.even_out || problem.goal.use_every_vehicle;
    if let Some(last) = chain
        .last()
        .filter(|method| shares_work && !method.balances())
    {
        return Err(SolveError::Refused(msg!(
            "refusal-balance",
            method = last.name
        )));
    }
    let whole = Run {
        method: chain[0],
        values: &settings.values,
        observer,
        start: None,
        seed: settings.seed,
        threads: settings.threads.max(1),
        iterations: settings.iterations,
        span: (0.0, settings.seconds_for(problem.stops().len())),
        began: settings.began.unwrap_or_else(Instant::now),
        may_stop_early: settings.seconds.is_none(),
    };
    let reduction = Reduction::new(problem, &settings.locked);
    let lift = |plan: &Plan| reduction.lift(plan);
    let relay = Relay {
        outer: observer,
        lift: Some((&reduction.nodes, &lift)),
    };
    let given = settings.start.as_ref().filter(|_| chain[0].improves());
    let (mut start, mut outcome) = (given.map(|plan| reduction.lower(plan)), Outcome::default());
    for (index, &method) in chain
        .iter()
        .enumerate()
        .filter(|_| !reduction.problem.stops().is_empty())
    {
        let later = chain[index + 1..]
            .iter()
            .map(|method| if method.is_open_ended() { 1.0 } else { 0.1 })
            .sum::<f64>();
        let share = if method.is_open_ended() || method.family == Family::Exact {
            1.0 / (1.0 + later)
        } else {
            1.0
        };
        let run = Run {
            method,
            observer: &relay,
            start: start.as_ref(),
            ..whole.for_time(share)
        };
        outcome = (method.run)(&reduction.problem, &run)
            .map_err(|Refusal(why)| SolveError::Refused(why))?;
        start = Some(outcome.plan.clone());
    }

    let mut outcome = outcome.map(lift);
    reduction.serve_leftovers(problem, &mut outcome.plan, whole.with_grace());
    outcome.proof = outcome.proof.filter(|_| reduction.is_plain());
    let keeps_locks = |plan: &&Plan| {
        settings
            .locked
            .iter()
            .all(|route| plan.routes.contains(route))
    };
    if let Some(given) = given.filter(keeps_locks).filter(|given| {
        !problem.goal.even_out && problem.score(given) < problem.score(&outcome.plan)
    }) {
        outcome.plan = given.clone();
    }
    Ok(outcome)
}

impl Run<'_> {
    pub fn check_size(&self, stops: usize) -> Result<(), Refusal> {
        let most = self.method.most_stops;
        if stops > most {
            let method = self.method.name;
            return Err(Refusal(msg!(
                "refusal-size",
                method = method,
                most = most,
                stops = stops
            )));
        }
        Ok(())
    }
}
