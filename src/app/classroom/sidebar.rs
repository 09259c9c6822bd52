//! Choosing a lesson, or a problem and methods of one's own.

use super::{Classroom, Mode, Pointer, lessons::LESSONS};
use crate::app::{
    desk::Desk,
    icons,
    method_form::Choice,
    widgets::{self, Item},
};
use crate::samples::points::{Pattern, Recipe};
use crate::solve::Family;
use egui::Ui;

/// As large as Solomon's instances: on a smaller problem every setting finds the same plan.
const STUDY: Recipe = Recipe {
    count: 101,
    ..Recipe::FLEET
};

impl Classroom {
    pub(super) fn sidebar(&mut self, ui: &mut Ui, desk: &mut Desk) {
        ui.heading("Lessons");
        widgets::list(ui, "lessons", f32::MAX, LESSONS.len(), |ui, index| {
            if (Item {
                title: LESSONS[index].title,
                selected: self.lesson == Some(index),
                ..Item::default()
            })
            .show(ui)
            .clicked()
            {
                self.open_lesson(index, ui.ctx());
            }
        });
        ui.separator();
        let before = self.mode;
        widgets::segmented(
            ui,
            &mut self.mode,
            &[
                (Mode::Watch, "Watch one"),
                (Mode::Race, "Race"),
                (Mode::Experiment, "Experiment"),
            ],
        );
        if self.mode != before {
            self.lesson = None;
            self.forget_runs();
            self.camera.refit();
        }
        match self.mode {
            Mode::Bridges => return self.bridges.form(ui),
            Mode::Watch => self.method(ui),
            Mode::Race => self.racers(ui),
            Mode::Experiment => {
                if self.lab.form(ui, self.scenario.as_ref()) {
                    self.generate(STUDY);
                }
            }
        }
        self.problem(ui, desk);
    }

    fn method(&mut self, ui: &mut Ui) {
        let before = self.choices[0].method.name;
        self.choices[0].picker(ui, ui.available_width());
        let method = self.choices[0].method;
        if method.name != before {
            self.lesson = self
                .lesson
                .filter(|&lesson| LESSONS[lesson].covers(method.name));
            self.starts_from_screen = method.family == Family::Improving;
            if method.family == Family::Evolving {
                // Polished, the founders are already about the best there is, and nothing is left to evolve.
                self.choices[0].values.insert("polish".into(), "off".into());
            }
            self.forget_runs();
        }
        ui.spacing_mut().item_spacing.y = 2.0;
        if let Some((key, value)) = self.choices[0].form(ui) {
            self.workers().for_each(|worker| worker.tune(key, value));
        }
        if matches!(method.family, Family::Ants | Family::Evolving) {
            let mut iterations = Some(self.iterations);
            widgets::row(ui, "iterations", |ui| {
                widgets::optional_count(ui, &mut iterations, "")
            });
            self.iterations = iterations.unwrap_or(self.iterations);
        }
        if method.improves() {
            let obstacle = (self.on_screen.served() == 0)
                .then_some("Draw a tour, or run another method first");
            let tick = |ui: &mut Ui| {
                ui.checkbox(
                    &mut self.starts_from_screen,
                    "Start from the tour on screen",
                )
            };
            if widgets::unless(ui, obstacle, tick).changed() {
                self.forget_runs();
            }
        }
        ui.spacing_mut().item_spacing.y = 6.0;
    }

    fn racers(&mut self, ui: &mut Ui) {
        let (count, titles) = (self.choices.len(), |choices: &[Choice]| {
            choices.iter().map(Choice::title).collect::<Vec<_>>()
        });
        let (before, mut index) = (titles(&self.choices), 0..);
        self.choices.retain_mut(|choice| {
            let index = index.next().unwrap_or_default();
            let entry = |ui: &mut Ui| {
                let row = ui.horizontal(|ui| {
                    widgets::swatch(ui, crate::app::theme::colours(ui).route(index));
                    choice.picker(ui, ui.available_width() - 34.0);
                    !widgets::unless(ui, (count <= 2).then_some("A race takes two"), |ui| {
                        widgets::icon_button(ui, icons::X, "Withdraw")
                    })
                    .clicked()
                });
                if !choice.method.params.is_empty() {
                    widgets::fold(ui, "Settings", |ui| choice.form(ui));
                }
                row.inner
            };
            ui.push_id(index, entry).inner
        });
        if count < 4 && widgets::button(ui, icons::PLUS, "Add a method").clicked() {
            self.choices.push(Choice::of("3opt", &[]));
        }
        if titles(&self.choices) != before {
            self.forget_runs();
        }
    }

    fn problem(&mut self, ui: &mut Ui, desk: &Desk) {
        widgets::section(ui, "Points");
        let mut recipe = self.recipe;
        widgets::row(ui, "Pattern", |ui| {
            widgets::choose(
                ui,
                "Pattern",
                &mut recipe.pattern,
                Pattern::ALL,
                |pattern| pattern.name().into(),
            )
        });
        widgets::row(ui, "How many", |ui| {
            ui.spacing_mut().slider_width = ui.available_width() - 56.0;
            ui.add(egui::Slider::new(&mut recipe.count, 4..=500).logarithmic(true))
        });
        ui.checkbox(&mut recipe.has_windows, "Time windows and loads")
            .on_hover_text("The stops then need several vehicles, as MACS and MOACS expect");
        ui.horizontal(|ui| {
            recipe.seed += u64::from(widgets::button(ui, icons::DICE_FIVE, "New points").clicked());
            let scenario = desk
                .scenario()
                .filter(|scenario| (2..=2000).contains(&scenario.places.len()));
            let obstacle = scenario
                .is_none()
                .then_some("Open a problem of up to 2,000 stops in the Plan workspace first");
            if widgets::unless(ui, obstacle, |ui| ui.button("Use the plan's")).clicked() {
                self.lesson = None;
                self.pose_scenario(scenario);
            }
        });
        if recipe != self.recipe {
            self.generate(recipe);
        }
        if self.mode == Mode::Watch {
            let before = self.pointer;
            widgets::segmented(
                ui,
                &mut self.pointer,
                &[
                    (Pointer::Inspect, "Inspect"),
                    (Pointer::AddPoint, "Add points"),
                    (Pointer::DrawTour, "Draw a tour"),
                ],
            );
            if self.pointer == Pointer::DrawTour && before != self.pointer {
                self.on_screen = Default::default();
                self.forget_runs();
            }
        }
    }
}
