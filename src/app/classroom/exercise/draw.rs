//! Drawing a tour, to be set against the methods'.

use crate::app::classroom::picture::{Picture, REMOVED, TOUR};
use crate::app::classroom::{charts, context::Context, working};
use crate::app::{jobs::Derived, widgets};
use crate::files::drawing::slide::Style;
use crate::lessons::exercises::tour::{self, Rival};
use crate::lessons::{Page, reference::Reference};
use crate::problem::Problem;
use crate::solve::working::Table;
use crate::words::{Blank::Length, Message, label, msg, tr};
use egui::Ui;

pub struct Drawing {
    /// From the depot.
    tour: Vec<usize>,
    /// Once it is whole.
    pub figures: Option<Reference>,
    rivals: Derived<(), Vec<Rival>>,
}

impl Drawing {
    pub fn new() -> Self {
        Self {
            tour: vec![0],
            figures: None,
            rivals: Derived::default(),
        }
    }

    pub fn follow(&mut self, ctx: &egui::Context, page: &Page) {
        self.rivals.follow(ctx, (), || {
            let page = page.clone();
            move |progress: &_| tour::rivals(page.points.problem(), page.seed, progress)
        });
    }

    pub fn rest(&mut self) {
        if self.rivals.latest().is_none() {
            self.rivals = Derived::default();
        }
    }

    /// The last stop is taken back instead.
    pub fn go_to(&mut self, node: usize, problem: &Problem) {
        if node != 0 && self.tour.last() == Some(&node) {
            self.tour.pop();
        } else if !self.tour.contains(&node) {
            self.tour.push(node);
        }
        let is_whole = self.tour.len() == problem.nodes.len();
        self.figures = is_whole.then(|| Reference::of(&problem.evaluate(&tour::plan(&self.tour))));
    }

    pub fn draw(&self, picture: &mut Picture, problem: &Problem) -> Message {
        let Some(figures) = self.figures else {
            picture.line(&self.tour, TOUR, 2.6, Style::Solid);
            picture.ring(self.tour[self.tour.len() - 1], TOUR);
            return msg!(
                "two-sentences",
                first = msg!("draw-ask"),
                second = msg!("draw-left", left = problem.nodes.len() - self.tour.len())
            );
        };
        picture.tour(&self.tour, TOUR);
        for crossing in tour::crossings(problem, &self.tour) {
            picture.ring_at(crossing, REMOVED);
            picture.key(REMOVED, label!("draw-crossing"));
        }
        match self.rivals.latest() {
            Some(rivals) => msg!(
                "draw-done",
                length = Length(figures.distance),
                rank = tour::rank(&rivals, figures.distance),
                count = rivals.len() + 1
            ),
            None => msg!("exercise-preparing"),
        }
    }

    pub fn side(&mut self, ui: &mut Ui, context: Context) {
        let scenario = &context.page.points.scenario;
        charts::figures(ui, context, self.figures);
        if let Some((own, rivals)) = self.figures.zip(self.rivals.latest()) {
            ui.label(tr!(
                "draw-crossings",
                count = tour::crossings(&scenario.problem, &self.tour).len()
            ));
            let yours = Rival {
                title: label!("draw-yours"),
                distance: own.distance,
            };
            let mut all = rivals.to_vec();
            all.insert(tour::rank(&rivals, own.distance) - 1, yours);
            let mut table = Table::new([
                label!("draw-column-rank"),
                label!("draw-column-method"),
                label!("column-length"),
            ]);
            for entry in &all {
                table.add(
                    entry.title == yours.title,
                    [
                        tour::rank(&all, entry.distance).into(),
                        entry.title.into(),
                        Length(entry.distance).into(),
                    ],
                );
            }
            working::table(ui, scenario, &table);
        }
        if let [_, .., last] = self.tour[..]
            && widgets::button(ui, "", label!("draw-back")).clicked()
        {
            self.go_to(last, &scenario.problem);
        }
    }
}
