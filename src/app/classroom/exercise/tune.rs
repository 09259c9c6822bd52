//! Trying settings of a colony within a budget.

use super::verdict::show_verdict;
use crate::app::classroom::{context::Context, picture::Picture};
use crate::app::{icons, jobs::Task, method_form::names, widgets};
use crate::lessons::Page;
use crate::lessons::exercises::tune::{self, Attempt};
use crate::model::units::percent;
use crate::solve::Choice;
use crate::words::{Blank::Share, List, Message, label, msg, tr};
use egui::Ui;

pub struct Bench {
    /// The student's settings, which leave the page's as they are.
    choice: Choice,
    budget: u32,
    /// In per cent.
    target: f64,
    running: Option<Task<Result<Attempt, String>>>,
    attempts: Vec<Attempt>,
}

impl Bench {
    pub fn new(page: &Page, budget: u32, target: f64) -> Self {
        Self {
            choice: page.method().clone(),
            budget,
            target,
            running: None,
            attempts: Vec::new(),
        }
    }

    pub fn follow(&mut self) -> Result<(), String> {
        if let Some(result) = self.running.as_ref().and_then(Task::poll) {
            self.running = None;
            self.attempts
                .push(result.map_err(|panic| panic.to_string())??);
        }
        Ok(())
    }

    pub fn rest(&mut self) {
        self.running = None;
    }

    pub fn draw(&self, picture: &mut Picture) -> Message {
        if let Some(attempt) = self.attempts.last() {
            picture.plan(&attempt.plan, 0);
            picture.key(
                crate::app::classroom::picture::TOUR,
                label!("tune-last-run"),
            );
        }
        msg!(
            "tune-ask",
            budget = self.budget,
            seeds = tune::SEEDS,
            target = Share(self.target / 100.0)
        )
    }

    pub fn side(&mut self, ui: &mut Ui, context: Context) {
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            self.choice.form_without(ui, &["polish"]);
        });
        let busy = (self.running.is_some() || context.reference.is_none())
            .then_some(label!("exercise-preparing"));
        if widgets::unless(ui, busy, |ui| {
            widgets::primary(ui, icons::PLAY, label!("tune-try"))
        })
        .clicked()
        {
            let page = context.page.clone();
            let choice = self.choice.clone();
            let budget = self.budget;
            let work = move |progress: &crate::progress::Progress| {
                tune::attempt(&page, &choice, budget, progress).map_err(|error| error.to_string())
            };
            self.running = Some(Task::spawn(ui.ctx(), work));
        }
        let Some((reference, last)) = context.reference.zip(self.attempts.last()) else {
            return;
        };
        show_verdict(
            ui,
            &context.page.points.scenario,
            &last.mark(reference, self.target),
        );
        for (index, attempt) in self.attempts.iter().enumerate().rev() {
            let values = attempt.choice.values.iter();
            let settings = List::of(values.map(|(key, value)| {
                msg!(
                    "tune-setting",
                    key = names::parameter(key),
                    value = names::value(value)
                )
            }));
            let settings = if settings.is_empty() {
                tr!("tune-defaults")
            } else {
                settings.to_string()
            };
            widgets::hint(
                ui,
                tr!(
                    "tune-attempt",
                    number = index + 1,
                    gap = percent(reference.excess(attempt.distance)),
                    settings = settings
                ),
            );
        }
    }
}
