//! Doing 2-opt by hand.

use super::verdict::show_verdict;
use crate::app::classroom::picture::{ADDED, Picture, REMOVED, TOUR, TRAIL};
use crate::app::classroom::{charts, context::Context};
use crate::app::{theme::colours, widgets};
use crate::files::drawing::slide::Style;
use crate::lessons::exercises::{Verdict, exchange, tour};
use crate::lessons::{Page, reference::Reference, runs};
use crate::model::Point;
use crate::problem::Problem;
use crate::solve::Role;
use crate::words::{Message, label, msg};
use egui::Ui;

pub struct Search {
    tour: Vec<usize>,
    /// The edge picked first.
    first: Option<usize>,
    /// The best exchange that is left.
    best: Option<[usize; 2]>,
    last: Option<Tried>,
    made: usize,
}

struct Tried {
    cut: [(usize, usize); 2],
    joined: [(usize, usize); 2],
    verdict: Verdict,
}

impl Search {
    /// On the page's own tour if that is whole, and otherwise on nearest neighbour's.
    pub fn new(page: &Page) -> Self {
        let problem = page.points.problem();
        let plan = if page.start.served() == problem.stops().len() {
            page.start.clone()
        } else {
            runs::nearest_neighbour(problem)
        };
        let mut tour = vec![0];
        tour.extend(plan.routes.iter().flat_map(|route| &route.stops));
        Self {
            best: exchange::best(problem, &tour),
            tour,
            first: None,
            last: None,
            made: 0,
        }
    }

    pub fn pick(&mut self, at: Point, problem: &Problem) {
        let gap = |edge: &usize| {
            let (from, to) = exchange::ends(&self.tour, *edge);
            at.distance_to_segment(problem.nodes[from].at, problem.nodes[to].at)
        };
        let Some(edge) = (0..self.tour.len()).min_by(|a, b| gap(a).total_cmp(&gap(b))) else {
            return;
        };
        self.last = None;
        match self.first.take() {
            None => self.first = Some(edge),
            Some(first) if first == edge => {}
            Some(first) => self.attempt([first, edge], problem),
        }
    }

    fn attempt(&mut self, cut: [usize; 2], problem: &Problem) {
        let tried = Tried {
            cut: cut.map(|edge| exchange::ends(&self.tour, edge)),
            joined: exchange::joined(&self.tour, cut),
            verdict: exchange::mark(problem, &self.tour, cut),
        };
        if tried.verdict.is_right {
            exchange::apply(&mut self.tour, cut);
            self.best = exchange::best(problem, &self.tour);
            self.made += 1;
        }
        self.last = Some(tried);
    }

    pub fn draw(&self, picture: &mut Picture) -> Message {
        if let Some(first) = self.first {
            let (from, to) = exchange::ends(&self.tour, first);
            picture.line(&[from, to], TRAIL, 13.0, Style::Wash { opacity: 0.8 });
        }
        picture.tour(&self.tour, TOUR);
        if let Some(Tried {
            cut,
            joined,
            verdict,
        }) = &self.last
        {
            for &(from, to) in cut {
                picture.mark(Role::Removed, from, to);
            }
            let style = if verdict.is_right {
                Style::Solid
            } else {
                Style::Dashed
            };
            for &(from, to) in joined {
                picture.line(&[from, to], ADDED, 3.4, style);
            }
            picture.key(REMOVED, label!("column-cut"));
            picture.key(ADDED, label!("column-joined"));
        }
        match (self.best, self.first) {
            (None, _) => msg!("exchange-done"),
            (_, None) => msg!("exchange-ask"),
            (_, Some(_)) => msg!("exchange-ask-second"),
        }
    }

    pub fn side(&mut self, ui: &mut Ui, context: Context) {
        let scenario = &context.page.points.scenario;
        let report = scenario.problem.evaluate(&tour::plan(&self.tour));
        charts::figures(ui, context, Some(Reference::of(&report)));
        widgets::fact(ui, label!("exchange-made"), self.made);
        if let Some(tried) = &self.last {
            show_verdict(ui, scenario, &tried.verdict);
        }
        let Some([edge, _]) = self.best else {
            return widgets::callout(ui, colours(ui).good, label!("exchange-done"));
        };
        if widgets::button(ui, "", label!("exchange-hint")).clicked() {
            self.first = Some(edge);
            self.last = None;
        }
    }
}
