//! Choosing a page's methods and their parameters.

use super::Form;
use crate::app::{classroom::asking::Pointer, icons, theme::colours, widgets};
use crate::lessons::{Activity, Page, Study};
use crate::problem::Plan;
use crate::solve::{Choice, Family};
use crate::words::{label, tr};
use egui::{DragValue, Ui};

/// An improving method goes on from `result`.
pub fn picker(ui: &mut Ui, page: &mut Page, result: Option<&Plan>) {
    let before = page.method().method;
    page.methods[0].picker(ui, ui.available_width());
    let method = page.method().method;
    if method.name == before.name {
        return;
    }
    if method.family == Family::Evolving {
        // Polished, the founders are already about the best there is, and nothing is left to evolve.
        page.methods[0].values.insert("polish".into(), "off".into());
    }
    if method.family == Family::Improving
        && let Some(result) = result
    {
        page.start = result.clone();
    } else if method.family != Family::Improving && before.family == Family::Improving {
        page.start = Plan::default();
    }
    suit_study(page);
}

/// Lets an experiment vary a parameter that its method has, and preferably one that matters much.
pub fn suit_study(page: &mut Page) {
    let method = page.method().method;
    if let Activity::Experiment(study) = &mut page.activity
        && let Some(param) = method.param("beta").or(method.params.first())
    {
        *study = Study::of(param);
    }
}

pub fn iterations(ui: &mut Ui, page: &mut Page) {
    if page.method().iterates() {
        widgets::row(ui, label!("setup-iterations"), |ui| {
            ui.add(
                DragValue::new(&mut page.iterations)
                    .range(1..=Page::MOST_ITERATIONS)
                    .update_while_editing(false),
            )
        });
    }
}

impl Form<'_> {
    pub(super) fn watched(&self, ui: &mut Ui, page: &mut Page) {
        // While a tour is being drawn, it is that which is to be improved.
        let is_drawing = *self.pointer == Pointer::DrawTour;
        picker(ui, page, self.result.filter(|_| !is_drawing));
        // Nearest neighbour's weights only count where there are windows.
        let idle: &[&str] = if page.points.problem().has_windows() {
            &[]
        } else {
            &["distance", "waiting", "urgency"]
        };
        page.methods[0].form_without(ui, idle);
        iterations(ui, page);
        let method = page.method().method;
        if page.method().iterates() {
            let name = if method.family == Family::Ants {
                tr!("setup-ant-moves")
            } else {
                tr!("setup-child-stages")
            };
            ui.checkbox(&mut page.in_detail, name);
        }
        if method.improves() {
            let mut is_on = page.start.served() > 0;
            let obstacle = (!is_on && self.result.is_none()).then_some(label!("setup-no-result"));
            if widgets::unless(ui, obstacle, |ui| {
                ui.checkbox(&mut is_on, tr!("setup-start"))
            })
            .changed()
            {
                page.start = match self.result {
                    Some(result) if is_on => result.clone(),
                    _ => Plan::default(),
                };
            }
        }
    }
}

pub fn racers(ui: &mut Ui, racers: &mut Vec<Choice>) {
    let too_few = (racers.len() <= 2).then_some(label!("race-takes-two"));
    let mut withdrawn = None;
    for (index, choice) in racers.iter_mut().enumerate() {
        ui.push_id(index, |ui| {
            ui.horizontal(|ui| {
                widgets::swatch(ui, colours(ui).route(index));
                choice.picker(ui, ui.available_width() - 34.0);
                if widgets::unless(ui, too_few, |ui| {
                    widgets::icon_button(ui, icons::X, label!("race-withdraw"))
                })
                .clicked()
                {
                    withdrawn = Some(index);
                }
            });
            if !choice.method.params.is_empty() {
                widgets::fold(ui, label!("setup-parameters"), |ui| choice.form(ui));
            }
        });
    }
    if let Some(index) = withdrawn {
        racers.remove(index);
    }
    if racers.len() < Page::MOST_RACERS
        && widgets::button(ui, icons::PLUS, label!("race-add")).clicked()
    {
        racers.push(Choice::of("3opt", &[]));
    }
}
