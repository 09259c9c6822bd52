//! Runs a method, or a chain of them, and does for all what none should have to do for itself.

use super::{
    Family, Method, Observer, Outcome, Settings, SolveError,
    building::savings::{self, Listing},
    finish::{finish, rejoin_sites},
    method::Refusal,
    reduce::{Reduction, Sites},
    run::{Relay, Run},
    tables::with_street_tables,
};
use crate::problem::{Plan, Problem, Route};
use crate::words::msg;
use std::{borrow::Cow, time::Instant};

/// A run that ends this much after its limit, and a tenth more, is still on time.
const UNNOTICED_SECONDS: f64 = 0.25;

/// A chain of methods, and what it is to solve.
struct Job<'a> {
    problem: &'a Problem,
    chain: &'a [&'static Method],
    locked: &'a [Route],
}

pub fn solve(
    problem: &Problem,
    settings: &Settings,
    observer: &dyn Observer,
) -> Result<Outcome, SolveError> {
    solve_by(&settings.chain()?, problem, settings, observer)
}

pub(super) fn solve_by(
    chain: &[&'static Method],
    problem: &Problem,
    settings: &Settings,
    observer: &dyn Observer,
) -> Result<Outcome, SolveError> {
    check_rules(problem, chain)?;
    let given = if chain[0].improves() {
        settings.start.as_ref()
    } else {
        None
    };
    let run = Run {
        method: chain[0].identity(),
        values: &settings.values,
        observer,
        start: given,
        seed: settings.seed,
        threads: settings.threads.max(1),
        iterations: settings.iterations,
        span: (0.0, settings.seconds_for(problem.stops().len())),
        began: settings.began.unwrap_or_else(Instant::now),
        may_stop_early: settings.seconds.is_none(),
    };
    let job = Job {
        problem,
        chain,
        locked: &settings.locked,
    };
    let mut outcome = job.solve(&run)?;
    // A bound on a tour's length says nothing of locked routes, or of other costs.
    if !job.locked.is_empty()
        || problem.has_prizes()
        || !problem
            .vehicles()
            .all(|each| each.spec.drives_plain_tours())
    {
        outcome.proof = None;
    }
    if let Some(given) = given
        && job.locked.iter().all(|route| given.routes.contains(route))
        && !problem.goal.even_out
        && problem.score(given) < problem.score(&outcome.plan)
    {
        outcome.plan = given.clone();
    }
    let took = run.now();
    if settings
        .seconds
        .is_some_and(|limit| took > 1.1 * limit + UNNOTICED_SECONDS)
    {
        outcome.overtime = Some(took);
    }
    Ok(outcome)
}

/// A method that cannot keep one of the problem's rules says which.
fn check_rules(problem: &Problem, chain: &[&Method]) -> Result<(), Refusal> {
    let last = chain[chain.len() - 1];
    if (problem.goal.even_out || problem.goal.use_every_vehicle) && !last.balances() {
        return Err(Refusal(msg!("refusal-balance", method = last.name)));
    }
    let Some(limited) = chain.iter().find(|method| method.family != Family::Best) else {
        return Ok(());
    };
    if problem.has_reloads() {
        return Err(Refusal(msg!("refusal-reloads", method = limited.name)));
    }
    if problem.has_pairs() {
        return Err(Refusal(msg!("refusal-pairs", method = limited.name)));
    }
    Ok(())
}

impl Job<'_> {
    /// The stops of one site stay together, unless letting them apart serves more.
    fn solve(&self, run: &Run) -> Result<Outcome, Refusal> {
        let together = Reduction::new(self.problem, self.locked, Sites::Together);
        if !together.has_merged_stops() || has_room_for_all(&together.problem, self.chain[0], run) {
            return self.solve_reduced(&together, Sites::Together, run);
        }
        let first = self.solve_reduced(&together, Sites::Together, &run.part(0.5))?;
        let first_score = self.problem.score(&first.plan);
        let rest = Run {
            iterations: run.part(0.5).iterations,
            start: self.chain[0].improves().then_some(&first.plan),
            ..run.for_time(1.0)
        };
        if together
            .problem
            .unserved(&together.lower(&first.plan))
            .iter()
            .all(|&stop| together.problem.nodes[stop].is_optional())
        {
            if !self.chain[0].is_open_ended() {
                return Ok(first);
            }
            let second = self.solve_reduced(&together, Sites::Together, &rest)?;
            let is_better =
                self.problem.goal.even_out || self.problem.score(&second.plan) < first_score;
            return Ok(if is_better { second } else { first });
        }
        let apart = Reduction::new(self.problem, self.locked, Sites::Apart);
        let second = self.solve_reduced(&apart, Sites::Apart, &rest)?;
        let serves_more = self.problem.score(&second.plan).unserved < first_score.unserved;
        Ok(if serves_more { second } else { first })
    }

    fn solve_reduced(
        &self,
        reduction: &Reduction,
        sites: Sites,
        run: &Run,
    ) -> Result<Outcome, Refusal> {
        let reduced = self.run_chain(reduction, run)?;
        let mut plan = reduction.expand(&reduced.plan);
        if reduction.has_merged_stops() {
            // A table may also give the last stop of a site other ways out than the first.
            plan.routes.retain(|route| {
                self.problem
                    .vehicle(route.vehicle_type)
                    .cost(&route.stops)
                    .is_some()
            });
        }
        let going = run.with_grace();
        if sites == Sites::Apart {
            rejoin_sites(self.problem, &mut plan, &going);
        }
        finish(self.problem, self.locked, &mut plan, going);
        plan.routes.extend_from_slice(self.locked);
        Ok(Outcome {
            plan,
            ..reduced.map(|plan| reduction.lift(plan))
        })
    }

    fn run_chain(&self, reduction: &Reduction, whole: &Run) -> Result<Outcome, Refusal> {
        let mut outcome = Outcome::default();
        if reduction.problem.stops().is_empty() {
            return Ok(outcome);
        }
        let lift = |plan: &Plan| reduction.lift(plan);
        let relay = Relay {
            outer: whole.observer,
            lift: Some((&reduction.nodes, &lift)),
        };
        let mut start = whole.start.map(|plan| reduction.lower(plan));
        // These two look at few legs, or make their own tables.
        let is_frugal =
            |method: &&Method| method.family == Family::Best || method.name == savings::METHOD.name;
        let problem = if self.chain.iter().all(is_frugal) {
            Cow::Borrowed(&reduction.problem)
        } else {
            with_street_tables(&reduction.problem)
        };
        for (index, &method) in self.chain.iter().enumerate() {
            let run = Run {
                method: method.identity(),
                observer: &relay,
                start: start.as_ref(),
                ..whole.for_time(share_of_time(method, &self.chain[index + 1..]))
            };
            outcome = (method.run)(&problem, &run)?;
            start = Some(outcome.plan.clone());
        }
        Ok(outcome)
    }
}

/// A method that would use all the time leaves some to those that follow.
fn share_of_time(method: &Method, later: &[&Method]) -> f64 {
    if !method.is_open_ended() && method.family != Family::Exact {
        return 1.0;
    }
    let appetite = |method: &&Method| if method.is_open_ended() { 1.0 } else { 0.1 };
    1.0 / (1.0 + later.iter().map(appetite).sum::<f64>())
}

/// Whether even a plan made in a moment serves everyone who must be served.
fn has_room_for_all(problem: &Problem, method: &Method, run: &Run) -> bool {
    if problem.vehicles().all(|vehicle| vehicle.spec.unlimited) {
        return true;
    }
    if method.family != Family::Best {
        return false;
    }
    let mut plan = savings::first_plan(problem, Listing::QUICK, run);
    let left_out = problem.unserved(&plan);
    problem.insert_all(&mut plan, &left_out, true, run.part(0.05).with_grace());
    problem.score(&plan).unserved.stops == 0
}

impl From<Refusal> for SolveError {
    fn from(Refusal(why): Refusal) -> Self {
        Self::Refused(why)
    }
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
