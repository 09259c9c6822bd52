//! The form that sets a page up: what it shows, with which method, and on which points.

mod activity;
mod methods;
mod points;

use super::Request;
use crate::app::widgets;
use crate::lessons::{Activity, Exercise, Page};
use crate::problem::{Plan, Route, Scenario};
use crate::words::label;
use egui::{DragValue, Ui};
use std::sync::Arc;

/// What a click on the stage does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pointer {
    Inspect,
    EditPoints,
    DrawTour,
}

pub struct Form<'a> {
    pub pointer: &'a mut Pointer,
    /// The newest result on the page's points.
    pub result: Option<&'a Plan>,
    /// The problem of the Plan workspace.
    pub plan: Option<Arc<Scenario>>,
    pub requests: &'a mut Vec<Request>,
}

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
