//! The Plan workspace's run: starting it, following it, and taking its result into the project.

use super::{
    analysis::Shown,
    desk::{Desk, Tab},
    jobs::Derived,
    method_form::Choice,
    tools::Tool,
    worker::{Moment, News, Pace, Worker},
};
use crate::model::{NamedPlan, PlannedRoute, units::signed};
use crate::problem::{Plan, Scenario};
use crate::solve::{Family, Outcome};
use std::sync::Arc;

/// The best plan at one time.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    pub seconds: f64,
    pub distance: f64,
    pub vehicles: usize,
}

/// The whole plan, or only the routes that hold selected clients.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scope {
    All,
    Selection,
}

pub struct Running {
    pub worker: Worker,
    pub limit: f64,
    name: String,
    scenario: Arc<Scenario>,
    revision: u64,
    kept: Vec<PlannedRoute>,
    newest: Option<(f64, Arc<Plan>)>,
    shown: Derived<u64, (f64, Arc<Shown>)>,
}

#[derive(Default)]
pub struct Optimiser {
    pub choice: Choice,
    pub seconds: Option<f64>,
    pub starts_afresh: bool,
    /// A run that waits for travel to be worked out.
    pub wanted: Option<Scope>,
    pub running: Option<Running>,
    pub samples: Vec<Sample>,
    /// The last step, and the problem whose nodes it speaks of.
    pub moment: Option<(Arc<Moment>, Arc<Scenario>)>,
    /// What there is to say of the last result, and the revision that it made.
    pub remark: Option<(u64, String)>,
    /// The last run's last live plan, shown until its result has been scored.
    lingering: Option<Arc<Shown>>,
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
        self.running.as_ref().map_or(self.lingering.clone(), |run| {
            Some(run.shown.latest()?.1.clone())
        })
    }

    pub fn is_busy(&self) -> bool {
        self.running.is_some() || self.wanted.is_some()
    }
}

impl Desk {
    /// A result waits until the project `may_edit`, or a job working on a copy would write over it.
    pub(super) fn follow_run(&mut self, may_edit: bool) {
        if let Some(analysis) = self.analysis.current(&self.revision()) {
            self.optimiser.lingering = None;
            match (self.optimiser.wanted.take(), &analysis.scenario) {
                (Some(scope), Ok(scenario)) => self.start_run(scenario.clone(), scope),
                (Some(_), Err(error)) => self.notices.error(format!("Cannot optimise: {error}.")),
                (None, _) => {}
            }
        }
        let revision = self.revision();
        let project = self.project();
        let is_outdated = |run: &mut Running| {
            std::mem::replace(&mut run.revision, revision) != revision
                && !project.poses_same_problem(&run.scenario.project)
        };
        if self.optimiser.running.take_if(is_outdated).is_some() {
            self.notices
                .warn("The project changed, so the run was stopped and its result not used.");
        }
        let Optimiser {
            running: Some(run),
            samples,
            moment,
            ..
        } = &mut self.optimiser
        else {
            return;
        };
        let outcome = may_edit.then(|| run.worker.outcome()).flatten();
        for (seconds, news) in run.worker.news() {
            match news {
                News::Plan(plan) if run.newest.as_ref().is_none_or(|(_, last)| **last != plan) => {
                    run.newest = Some((seconds, Arc::new(plan)))
                }
                News::Plan(_) => {}
                News::Step(step) => *moment = Some((step, run.scenario.clone())),
            }
        }
        if let Some((seconds, plan)) = run.newest.clone() {
            let (scenario, kept, name) = (run.scenario.clone(), &run.kept, run.name.clone());
            let prepare = || {
                let kept = kept.clone();
                move |_: &_| {
                    (
                        seconds,
                        Arc::new(Shown::new(
                            &scenario,
                            &NamedPlan {
                                name: name.into(),
                                routes: scenario.name_routes(&plan, &kept),
                                ..NamedPlan::default()
                            },
                        )),
                    )
                }
            };
            if run.shown.follow(&self.ctx, seconds.to_bits(), prepare)
                && let Some((seconds, shown)) = run.shown.latest().as_deref()
            {
                record(samples, *seconds, &shown.scored.report);
                self.ctx.request_repaint();
            }
        }
        self.optimiser.lingering = self.optimiser.live();
        match outcome.and_then(|outcome| Some((outcome, self.optimiser.running.take()?))) {
            Some((Ok(outcome), run)) => self.take_result(&run, &outcome),
            Some((Err(error), _)) => self.notices.error(error),
            None => {}
        }
    }

    fn start_run(&mut self, scenario: Arc<Scenario>, scope: Scope) {
        let (project, optimiser) = (self.project(), &mut self.optimiser);
        let routes = project.plan().map_or(&[][..], |plan| &plan.routes);
        let stays = |route: &&PlannedRoute| {
            route.locked
                || (scope == Scope::Selection
                    && !route
                        .stops
                        .iter()
                        .any(|id| self.selection.clients().contains(id)))
        };
        let kept: Vec<_> = routes.iter().filter(stays).cloned().collect();
        let mut settings = optimiser.choice.settings();
        settings.seconds = optimiser.seconds;
        settings.locked = scenario.score(&kept).plan.routes;
        settings.start =
            (!optimiser.starts_afresh && !routes.is_empty()).then(|| scenario.score(routes).plan);
        settings.seed = self.document.history.revision();
        let method = optimiser.choice.method;
        (optimiser.samples, optimiser.moment, optimiser.remark) = (Vec::new(), None, None);
        optimiser.running = Some(Running {
            limit: settings.seconds_for(scenario.problem.stops().len()),
            worker: Worker::start(&self.ctx, scenario.clone(), settings, Pace::default()),
            name: if method.family == Family::Best {
                "Optimised".into()
            } else {
                method.title.into()
            },
            revision: self.document.history.revision(),
            scenario,
            kept,
            newest: None,
            shown: Derived::default(),
        });
        self.view.preview = None;
        if matches!(method.family, Family::Ants | Family::Evolving) {
            self.view.tab = Some(Tab::Convergence);
        }
    }

    fn take_result(&mut self, run: &Running, outcome: &Outcome) {
        let (scenario, units) = (&run.scenario, self.units());
        let (routes, report) = (
            scenario.name_routes(&outcome.plan, &run.kept),
            scenario.problem.evaluate(&outcome.plan),
        );
        record(&mut self.optimiser.samples, run.worker.seconds(), &report);
        self.document.history.edit(None, |project| {
            // A plan that the user has renamed is thereby kept.
            let (occasion, started_from) = (
                project.rules.occasion,
                run.scenario.project.plan().map(|plan| plan.id),
            );
            let is_replaced = |plan: &NamedPlan| {
                !plan.manual && plan.name == run.name && plan.occasion == occasion
            };
            // So is one with locks that this run knew nothing of.
            let has_other_locks = |plan: &NamedPlan| {
                Some(plan.id) != started_from && plan.routes.iter().any(|route| route.locked)
            };
            project
                .plans
                .iter_mut()
                .filter(|plan| is_replaced(plan) && has_other_locks(plan))
                .for_each(|plan| plan.name += " (with locks)");
            project.plans.retain(|plan| !is_replaced(plan));
            project.add_plan(&run.name, routes, false);
        });
        let extra = outcome
            .unbalanced
            .as_ref()
            .map(|plan| report.distance - scenario.problem.evaluate(plan).distance);
        let sharing = extra.map(|extra| {
            format!(
                "Sharing out the work: {}.",
                signed(extra, |extra| units.distance(extra))
            )
        });
        self.optimiser.remark = sharing
            .or(outcome
                .proof
                .map(|proof| proof.verdict(report.distance, units)))
            .map(|remark| (self.revision(), remark));
        // From here on, a drag is likelier meant to reorder a stop than to move a house.
        self.tools.pick(Tool::Adjust);
        self.ctx.request_repaint();
    }
}

/// Plans that are still being built would make the curve start low.
fn record(samples: &mut Vec<Sample>, seconds: f64, report: &crate::problem::Report) {
    let served_less =
        |sample: &Sample| sample.distance < report.distance && sample.vehicles < report.vehicles;
    samples.retain(|sample| !served_less(sample));
    samples.push(Sample {
        seconds,
        distance: report.distance,
        vehicles: report.vehicles,
    });
}
