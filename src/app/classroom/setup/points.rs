//! Choosing a page's points.

use super::Form;
use crate::app::{
    classroom::asking::{Pointer, Request},
    icons, widgets,
};
use crate::lessons::{Activity, Exercise, Page, Points};
use crate::problem::Plan;
use crate::samples::points::{Pattern, Recipe};
use crate::words::{label, tr};
use egui::Ui;

const COUNTS: std::ops::RangeInclusive<usize> = 4..=500;

impl Form<'_> {
    pub(super) fn points(&mut self, ui: &mut Ui, page: &mut Page) {
        widgets::section(ui, label!("points"));
        let problem = page.points.problem();
        let alike = Recipe {
            has_windows: problem.has_windows(),
            ..Recipe::tour(
                Pattern::Uniform,
                problem.nodes.len().clamp(*COUNTS.start(), *COUNTS.end()),
                1,
            )
        };
        let before = page.points.recipe.unwrap_or(alike);
        let mut recipe = before;
        if page.points.recipe.is_some() {
            generator(ui, &mut recipe);
        } else {
            widgets::hint(ui, tr!("points-own", count = problem.nodes.len()));
        }
        ui.horizontal(|ui| {
            if widgets::button(ui, icons::DICE_FIVE, label!("points-new")).clicked() {
                recipe.seed = recipe.seed.wrapping_add(1);
            }
            if widgets::button(ui, "", label!("points-open")).clicked() {
                self.requests.push(Request::Open);
            }
        });
        ui.horizontal(|ui| {
            let plan = self
                .plan
                .clone()
                .and_then(|scenario| Points::of_scenario(scenario).ok());
            let obstacle = plan
                .is_none()
                .then(|| tr!("points-no-plan", most = Points::MOST - 1));
            if widgets::unless(ui, obstacle, |ui| {
                widgets::button(ui, "", label!("points-of-plan"))
            })
            .clicked()
                && let Some(points) = plan
            {
                page.set_points(points);
            }
        });
        if recipe != before {
            page.set_points(Points::generated(recipe));
        }
        self.pointers(ui, page);
    }

    fn pointers(&mut self, ui: &mut Ui, page: &mut Page) {
        let mut options = vec![(Pointer::Inspect, label!("pointer-inspect"))];
        if page.points.are_editable() && !matches!(page.activity, Activity::Experiment(_)) {
            options.push((Pointer::EditPoints, label!("pointer-edit")));
        }
        if page.activity == Activity::Watch {
            options.push((Pointer::DrawTour, label!("pointer-draw")));
        }
        if !options.iter().any(|(pointer, _)| pointer == self.pointer) {
            *self.pointer = Pointer::Inspect;
        }
        let before = *self.pointer;
        if options.len() > 1 {
            widgets::segmented(ui, self.pointer, &options);
        }
        if *self.pointer == Pointer::DrawTour && before != Pointer::DrawTour {
            page.start = Plan::default();
        }
        if page.activity == Activity::Exercise(Exercise::Exchange) {
            widgets::hint(ui, label!("exchange-start-help"));
        }
    }
}

fn generator(ui: &mut Ui, recipe: &mut Recipe) {
    widgets::row(ui, label!("points-pattern"), |ui| {
        widgets::choose(
            ui,
            label!("points-pattern"),
            &mut recipe.pattern,
            Pattern::ALL,
            |pattern| pattern.name().to_string(),
        )
    });
    widgets::row(ui, label!("points-count"), |ui| {
        ui.spacing_mut().slider_width = ui.available_width() - 56.0;
        ui.add(
            egui::Slider::new(&mut recipe.count, COUNTS)
                .logarithmic(true)
                .clamping(egui::SliderClamping::Edits),
        )
    });
    ui.checkbox(&mut recipe.has_windows, tr!("points-windows"))
        .on_hover_text(tr!("points-windows-help"));
}
