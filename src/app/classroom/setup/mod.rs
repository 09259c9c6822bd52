//! The form that sets a page up: what it shows, with which method, and on which points.

mod activity;
mod form;
mod methods;
mod points;
mod values;

pub use form::Form;

use super::asking::Pointer;
use crate::app::widgets;
use crate::lessons::{Activity, Exercise, Page};
use crate::problem::Route;
use crate::words::label;
use egui::{DragValue, Ui};

impl Form<'_> {
    pub fn ui(mut self, ui: &mut Ui, page: &mut Page) {
        ui.spacing_mut().item_spacing.y = 3.0;
        ui.add_space(4.0);
        if activity::picker(ui, page) {
            *self.pointer = Pointer::Inspect;
        }
        match page.activity {
            Activity::Watch => self.watched(ui, page),
            Activity::Race => methods::racers(ui, &mut page.methods),
            Activity::Bridges { .. }
            | Activity::Sweep { .. }
            | Activity::Exercise(Exercise::Exchange | Exercise::DrawTour) => {}
            Activity::Experiment(_) | Activity::Exercise(_) => {
                methods::picker(ui, page, None);
                widgets::fold(ui, label!("setup-parameters"), |ui| {
                    page.methods[0].form(ui)
                });
            }
        }
        activity::settings(ui, page);
        widgets::row(ui, label!("figure-seed"), |ui| {
            ui.add(DragValue::new(&mut page.seed).speed(0.1))
        });
        if !matches!(page.activity, Activity::Bridges { .. }) {
            self.points(ui, page);
        }
    }
}

/// Adds a stop to the tour drawn by hand, or takes the last one back.
pub fn draw_to(page: &mut Page, node: usize) {
    let is_stop = node >= page.points.problem().depots;
    page.start.routes.resize(1, Route::default());
    let stops = &mut page.start.routes[0].stops;
    if stops.last() == Some(&node) {
        stops.pop();
    } else if is_stop && !stops.contains(&node) {
        stops.push(node);
    }
}
