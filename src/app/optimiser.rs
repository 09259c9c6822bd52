//! The Plan workspace's run: starting it, following it, and taking its result into the project.

use super::{
    analysis::Shown,
    command::Scope,
    jobs::Derived,
    method_form::Choice,
    worker::{Moment, News, Pace, Worker},
};
use crate::model::{ClientId, NamedPlan, PlanId, PlannedRoute, Project, units::signed};
use crate::planning::{balance::Notch, changes::Changes, revising};
use crate::problem::{Plan, Report, Scenario};
use crate::solve::{Family, Method, Outcome};
use crate::words::{Message, msg, tr};
use std::{collections::BTreeSet, sync::Arc};

/// The best plan at one time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub seconds: f64,
    pub distance: f64,
    pub vehicles: usize,
    pub unserved: usize,
}

/// How a run went.
#[derive(Default)]
pub struct Record {
    pub samples: Vec<Sample>,
    /// The last step, and the problem whose nodes it speaks of.
    pub moment: Option<(Arc<Moment>, Arc<Scenario>)>,
    /// What there is to say of the result.
    pub remark: Option<Message>,
    /// The plan that it ended in, as that went into the project.
    pub result: Option<NamedPlan>,
}

pub struct Running {
    pub worker: Worker,
    /// In seconds.
    pub limit: f64,
    method: &'static Method,
    scenario: Arc<Scenario>,
    kept: Vec<PlannedRoute>,
    /// The plan that it began with, whose drivers keep their areas.
    before: Vec<PlannedRoute>,
    newest: Option<(f64, Arc<Plan>)>,
    shown: Derived<u64, (f64, Arc<Shown>)>,
}

/// A run's result.
pub struct Finished {
    method: &'static Method,
    routes: Vec<PlannedRoute>,
    started_from: Option<PlanId>,
}

/// A plan for each notch between the shortest and the most even.
pub struct Trade {
    /// The state that they are for.
    pub project: Arc<Project>,
    pub notches: Vec<Notch>,
}

#[derive(Default)]
pub struct Optimiser {
    pub choice: Choice,
    pub seconds: Option<f64>,
    pub starts_afresh: bool,
    /// A run that waits for travel to be worked out.
    pub wanted: Option<Scope>,
    pub running: Option<Running>,
    pub record: Record,
    pub trade: Option<Trade>,

    /// The last run's last live plan, shown until its result has been scored.
    last_live: Option<Arc<Shown>>,
}

impl Optimiser {
    pub fn keeping_choices(self) -> Self {
        Self {
            choice: self.choice,
            seconds: self.seconds,
            ..Self::default()
        }
    }

    pub fn live(&self) -> Option<Arc<Shown>> {
        match &self.running {
            Some(run) => run.live(),
            None => self.last_live.clone(),
        }
    }

    pub fn forget_last_live(&mut self) {
        self.last_live = None;
    }

    pub fn is_busy(&self) -> bool {
        self.running.is_some() || self.wanted.is_some()
    }

    pub fn worker(&self) -> Option<&Worker> {
        self.running.as_ref().map(|run| &run.worker)
    }

    /// The record of the run that is making the plan on screen, or that made it just as it now is.
    pub fn record_of(&self, plan: Option<&NamedPlan>) -> Option<&Record> {
        let is_its_result = match (plan, &self.record.result) {
            (Some(plan), Some(result)) => {
                plan.id == result.id && plan.routes == result.routes && !plan.outdated
            }
            _ => false,
        };
        (self.running.is_some() || is_its_result).then_some(&self.record)
    }

    /// With `only`, routes that hold none of those clients stay as they are.
    pub fn start(
        &mut self,
        ctx: &egui::Context,
        scenario: Arc<Scenario>,
        only: Option<&BTreeSet<ClientId>>,
        seed: u64,
    ) {
        let before = scenario.project.routes();
        let before = before.to_vec();
        let routes = &revising::driven(&scenario, &before);
        let is_chosen = |route: &PlannedRoute| {
            only.is_none_or(|clients| route.stops.iter().any(|id| clients.contains(id)))
        };
        let mut kept = routes.to_vec();
        kept.retain(|route| route.locked || !is_chosen(route));

        let mut settings = self.choice.settings();
        settings.seconds = self.seconds;
        settings.seed = seed;
        settings.locked = scenario.score(&kept).plan.routes;
        if !self.starts_afresh && !routes.is_empty() {
            settings.start = Some(scenario.score(routes).plan);
        }

        self.record = Record::default();

        self.running = Some(Running {
            limit: settings.seconds_for(scenario.problem.stops().len()),
            worker: Worker::start(ctx, scenario.clone(), settings, Pace::default()),
            method: self.choice.method,
            scenario,
            kept,
            before,
            newest: None,
            shown: Derived::default(),
        });
    }

    /// Returns whether there was a run for another problem than that of `project`.
    pub fn drop_run_unless_for(&mut self, project: &Project) -> bool {
        let is_outdated = |run: &mut Running| !project.poses_same_problem(&run.scenario.project);
        self.running.take_if(is_outdated).is_some()
    }

    /// Takes in the run's news, and its result if that is there and it `may_finish`.
    pub fn follow(
        &mut self,
        ctx: &egui::Context,
        may_finish: bool,
    ) -> Option<Result<Finished, String>> {
        let run = self.running.as_mut()?;
        // Asked for before the news, so that none sent just before the end is lost.
        let outcome = if may_finish {
            run.worker.outcome()
        } else {
            None
        };
        run.take_news(&mut self.record);
        run.score_newest(ctx, &mut self.record);
        self.last_live = run.live();
        let outcome = outcome?;
        let run = self.running.take()?;
        Some(outcome.map(|outcome| run.finish(&outcome, &mut self.record)))
    }
}

impl Running {
    fn live(&self) -> Option<Arc<Shown>> {
        let (_, shown) = &*self.shown.latest()?;
        Some(shown.clone())
    }

    fn take_news(&mut self, record: &mut Record) {
        for (seconds, news) in self.worker.news() {
            match news {
                News::Plan(plan) => {
                    if self.newest.as_ref().is_none_or(|(_, last)| **last != plan) {
                        self.newest = Some((seconds, Arc::new(plan)));
                    }
                }
                News::Step(moment) => record.moment = Some((moment, self.scenario.clone())),
            }
        }
    }

    fn score_newest(&mut self, ctx: &egui::Context, record: &mut Record) {
        let Some((seconds, plan)) = self.newest.clone() else {
            return;
        };
        let prepare = || {
            let scenario = self.scenario.clone();
            let kept = self.kept.clone();
            let before = self.before.clone();
            let name = plan_name(self.method);
            move |_: &_| {
                let routes = scenario.name_routes_like(&plan, &kept, &before);
                let named = NamedPlan {
                    name,
                    routes,
                    ..NamedPlan::default()
                };
                (seconds, Arc::new(Shown::new(&scenario, &named)))
            }
        };
        if self.shown.follow(ctx, seconds.to_bits(), prepare)
            && let Some((seconds, shown)) = self.shown.latest().as_deref()
        {
            record.add(*seconds, &shown.scored.report);
            ctx.request_repaint();
        }
    }

    fn finish(self, outcome: &Outcome, record: &mut Record) -> Finished {
        let scenario = &self.scenario;
        let units = scenario.units();
        let report = scenario.problem.evaluate(&outcome.plan);
        record.add(self.worker.seconds(), &report);
        let routes = scenario.name_routes_like(&outcome.plan, &self.kept, &self.before);
        // Once drivers have their routes, or orders have come late, she wants to know what moved.
        let project = &scenario.project;
        let is_revised =
            project.has_handed_out() || project.plan().is_some_and(|plan| plan.outdated);
        record.remark = if is_revised && !self.before.is_empty() {
            Some(Changes::between(&self.before, &routes).describe(project))
        } else if let Some(unbalanced) = &outcome.unbalanced {
            let extra = report.distance - scenario.problem.evaluate(unbalanced).distance;
            let extra = signed(extra, |size| units.distance(size));
            Some(msg!("run-balance-price", extra = extra))
        } else {
            outcome
                .proof
                .map(|proof| proof.verdict(report.distance, units))
                .or_else(|| outcome.overtime_remark())
        };
        Finished {
            routes,
            started_from: scenario.project.plan().map(|plan| plan.id),
            method: self.method,
        }
    }
}

impl Finished {
    /// A plan that stands in the place of Optimise's.
    pub fn by_auto(project: &Project, routes: Vec<PlannedRoute>) -> Self {
        Self {
            method: Choice::default().method,
            routes,
            started_from: project.plan().map(|plan| plan.id),
        }
    }

    /// It replaces the last result of its method, unless that has locks that this run knew nothing of.
    pub fn add_to(self, project: &mut Project) {
        let maker = self.method.name;
        let occasion = project.rules.occasion;
        for plan in &mut project.plans {
            let is_replaced = plan.made_by.as_deref() == Some(maker) && plan.occasion == occasion;
            let has_locks = plan.routes.iter().any(|route| route.locked);
            if is_replaced && has_locks && Some(plan.id) != self.started_from {
                plan.name = tr!("run-plan-with-locks", name = &plan.name);
                plan.made_by = None;
            }
        }
        replace_result(project, maker, &plan_name(self.method), self.routes);
    }
}

impl Trade {
    pub fn is_for(&self, project: &Project) -> bool {
        let mut alike = project.clone();
        alike.rules.even_out = self.project.rules.even_out;
        alike.rules.evenness = self.project.rules.evenness;
        alike.poses_same_problem(&self.project)
    }

    /// The edit that puts a notch's plan on screen, and keeps the notch for later runs.
    pub fn choice_of(&self, notch: u8) -> impl FnOnce(&mut Project) + use<> {
        let routes = self
            .notches
            .get(usize::from(notch))
            .map(|each| each.routes.clone());
        move |project| {
            project.rules.evenness = notch;
            if let Some(routes) = routes {
                Finished::by_auto(project, routes).add_to(project);
            }
        }
    }
}

fn plan_name(method: &Method) -> String {
    match method.family {
        Family::Best => tr!("run-plan-name"),
        _ => method.title.to_string(),
    }
}

/// Puts a plan on screen in place of the last that `maker` made for this day and round.
pub fn replace_result(project: &mut Project, maker: &str, name: &str, routes: Vec<PlannedRoute>) {
    let occasion = project.rules.occasion;
    project
        .plans
        .retain(|plan| plan.made_by.as_deref() != Some(maker) || plan.occasion != occasion);
    project.add_plan(name, routes, false);
    if let Some(plan) = project.plan_mut() {
        plan.made_by = Some(maker.into());
    }
}

impl Record {
    fn add(&mut self, seconds: f64, report: &Report) {
        // Plans that serve fewer clients would make the curve start low.
        let served_less = |sample: &Sample| sample.unserved > report.unserved.len();
        self.samples.retain(|sample| !served_less(sample));
        self.samples.push(Sample {
            seconds,
            distance: report.distance,
            vehicles: report.vehicles,
            unserved: report.unserved.len(),
        });
    }
}
