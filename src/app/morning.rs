//! Today's orders, late changes to a plan, and other days.

use super::{
    App,
    command::{Command, DayAction, Scope},
    dialogs::{Dialog, Sheets},
    handout::Handout,
    optimiser::{Finished, Trade},
    tool::Tool,
    view::Step,
};
use crate::files::Fault;
use crate::model::{Project, VehicleId};
use crate::planning::{balance, changes::Changes, days, revising};
use crate::problem::Scenario;
use crate::progress::Progress;
use crate::words::{Message, label, msg};
use std::sync::Arc;

impl App {
    /// Says what a list has done to the orders of `before`, and plans a new day at once.
    pub(super) fn after_new_orders(&mut self, before: &Project) {
        let project = self.project();
        let mut added = 0;
        let mut changed = 0;
        for client in project.clients.iter() {
            match before.client(client.id) {
                None => added += 1,
                Some(old) => changed += usize::from(old != client),
            }
        }
        let removed = before.clients.len() + added - project.clients.len();
        let is_new_day = removed == before.clients.len();
        let desk = &mut self.desk;
        desk.notices.tell(if is_new_day {
            msg!(
                "orders-new-day",
                count = added,
                day = project.occasion_name()
            )
        } else {
            msg!(
                "orders-changed",
                added = added,
                changed = changed,
                removed = removed
            )
        });
        if project.depots.is_empty() {
            desk.view.step = Some(Step::Clients);
            desk.tools.pick(Tool::Depot);
        } else if is_new_day {
            self.run(Command::Optimise(Scope::All));
        }
    }

    /// Does `work` on the problem in the background, and then what that returns.
    pub(super) fn with_scenario<S>(
        &mut self,
        title: impl Into<Message>,
        work: impl FnOnce(Arc<Scenario>, &Progress) -> S + Send + 'static,
    ) where
        S: FnOnce(&mut Self) + Send + 'static,
    {
        let project = self.project();
        let ready = self.desk.scenario();
        self.start_job(title, move |progress| {
            let measure = || Scenario::with_cache(project, &mut Default::default(), progress);
            let scenario = ready.map_or_else(|| measure().map(Arc::new), Ok);
            let sequel = scenario.map(|scenario| work(scenario, progress));
            move |app: &mut Self| match sequel {
                Ok(sequel) => sequel(app),
                Err(error) => {
                    let cause = error.to_string();
                    app.desk
                        .notices
                        .error(msg!("run-impossible", cause = cause))
                }
            }
        });
    }

    pub(super) fn fit_in(&mut self) {
        self.with_scenario(label!("job-fit-in"), |scenario, progress| {
            let project = &scenario.project;
            let before = project.routes();
            let routes = revising::fit_in(&scenario, before, || !progress.is_cancelled());
            let remark = Changes::between(before, &routes).describe(project);
            let finished = Finished::by_auto(project, routes);
            move |app: &mut Self| {
                app.desk.optimiser.record = Default::default();
                app.desk.optimiser.record.remark = Some(remark);
                app.desk.take_result(finished);
            }
        });
    }

    pub(super) fn move_selection_to(&mut self, vehicle: VehicleId) {
        let clients = self.desk.selection.clients().clone();
        self.with_scenario(label!("job-move"), move |scenario, _| {
            let project = &scenario.project;
            let before = project.routes();
            let routes = revising::move_to(&scenario, before, &clients, vehicle);
            let news = Changes::between(before, &routes).describe(project);
            move |app: &mut Self| {
                app.desk.edit(|project| {
                    if let Some(plan) = project.plan_mut() {
                        plan.routes = routes;
                    }
                });
                app.desk.notices.tell(news);
            }
        });
    }

    pub(super) fn weigh_balance(&mut self) {
        let seconds = self.desk.optimiser.seconds;
        self.with_scenario(label!("job-balance"), move |scenario, progress| {
            let notches = balance::trade(&scenario, seconds, progress);
            move |app: &mut Self| match notches {
                Ok(notches) => {
                    let project = scenario.project.clone();
                    let notch = project.rules.evenness;
                    let trade = Trade { project, notches };
                    app.desk.edit(trade.choice_of(notch));
                    app.desk.optimiser.trade = Some(trade);
                    // The slider has its own figure, against another plan.
                    app.desk.optimiser.record.remark = None;
                }
                Err(error) => app.desk.notices.error(error),
            }
        });
    }

    pub(super) fn act_on_day(&mut self, index: usize, action: DayAction) {
        let mut project = (*self.project()).clone();
        let Some(day) = project.days.get(index).cloned() else {
            return;
        };
        let title = label!("job-day");
        match action {
            DayAction::Remove => {
                self.desk
                    .edit(|project| Arc::make_mut(&mut project.days).remove(index));
                self.desk.notices.tell(label!("days-removed"));
            }
            DayAction::Look => self.try_job(title, move || {
                let then = Arc::new(days::as_it_was(&project, &day)?);
                let scenario = Scenario::new(then).map_err(|why| Fault::new(Message::from(why)))?;
                let sheets = Sheets::new(Handout::of_another_day(Arc::new(scenario)));
                Ok(move |app: &mut Self| app.dialog = Some(Dialog::Sheets(Box::new(sheets))))
            }),
            DayAction::TakeUp => self.try_job(title, move || {
                days::take_up(&mut project, index)?;
                Ok(move |app: &mut Self| app.desk.edit(|old| *old = project))
            }),
            DayAction::CarryOver => self.try_job(title, move || {
                let count = days::carry_over_from(&mut project, index)?;
                Ok(move |app: &mut Self| {
                    app.desk.edit(|old| *old = project);
                    app.desk.notices.tell(msg!("days-carried", count = count));
                })
            }),
        }
    }

    fn try_job<S>(
        &mut self,
        title: impl Into<Message>,
        work: impl FnOnce() -> Result<S, Fault> + Send + 'static,
    ) where
        S: FnOnce(&mut Self) + Send + 'static,
    {
        self.start_job(title, |_| {
            let result = work();
            move |app: &mut Self| match result {
                Ok(sequel) => sequel(app),
                Err(fault) => {
                    let cause = fault.to_string();
                    app.desk.notices.error(msg!("days-failed", cause = cause))
                }
            }
        });
    }
}
