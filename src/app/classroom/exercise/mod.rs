//! A student at work on an exercise.

mod draw;
mod exchange;
mod predict;
mod tune;
mod verdict;

use super::{context::Context, picture::Picture, stage::Click};
use crate::app::{theme::colours, widgets};
use crate::files::drawing::slide::Slide;
use crate::lessons::{Exercise, Page, reference::Reference};

use crate::words::Message;
use egui::Ui;

pub enum Sheet {
    /// It cannot be set on this page, for this reason.
    Blocked(Message),
    Predict(predict::Quiz),
    Exchange(exchange::Search),
    Draw(draw::Drawing),
    Tune(tune::Bench),
}

impl Sheet {
    pub fn new(exercise: Exercise, page: &Page) -> Self {
        if let Some(obstacle) = exercise.obstacle(page) {
            return Self::Blocked(obstacle);
        }
        match exercise {
            Exercise::NextStop | Exercise::Chance => {
                Self::Predict(predict::Quiz::new(exercise == Exercise::Chance))
            }
            Exercise::Exchange => Self::Exchange(exchange::Search::new(page)),
            Exercise::DrawTour => Self::Draw(draw::Drawing::new()),
            Exercise::Tune { budget, target } => Self::Tune(tune::Bench::new(page, budget, target)),
        }
    }

    pub fn follow(&mut self, ctx: &egui::Context, page: &Page) -> Result<(), String> {
        match self {
            Self::Predict(quiz) => quiz.follow(ctx, page),
            Self::Draw(drawing) => drawing.follow(ctx, page),
            Self::Tune(bench) => return bench.follow(),
            Self::Blocked(_) | Self::Exchange(_) => {}
        }
        Ok(())
    }

    /// Gives up any work in the background. The answers stay.
    pub fn rest(&mut self) {
        match self {
            Self::Predict(quiz) => quiz.rest(),
            Self::Draw(drawing) => drawing.rest(),
            Self::Tune(bench) => bench.rest(),
            Self::Blocked(_) | Self::Exchange(_) => {}
        }
    }

    /// Returns whether a question has been answered and another follows it.
    pub fn go_to_next_question(&mut self) -> bool {
        match self {
            Self::Predict(quiz) if quiz.has_next_question() => {
                quiz.ask_next();
                true
            }
            _ => false,
        }
    }

    pub fn best(&self) -> Option<Reference> {
        match self {
            Self::Draw(drawing) => drawing.figures,
            _ => None,
        }
    }

    pub fn slide(&self, context: Context) -> Slide {
        let scenario = &context.page.points.scenario;
        let mut picture = Picture::new(scenario);
        let caption = match self {
            Self::Blocked(obstacle) => obstacle.clone(),
            Self::Predict(quiz) => quiz.draw(&mut picture),
            Self::Exchange(search) => search.draw(&mut picture),
            Self::Draw(drawing) => drawing.draw(&mut picture, &scenario.problem),
            Self::Tune(bench) => bench.draw(&mut picture),
        };
        picture.finish(scenario.caption(&caption))
    }

    pub fn side(&mut self, ui: &mut Ui, context: Context) {
        match self {
            Self::Blocked(obstacle) => widgets::callout(ui, colours(ui).warning, obstacle),
            Self::Predict(quiz) => quiz.side(ui, &context.page.points.scenario),
            Self::Exchange(search) => search.side(ui, context),
            Self::Draw(drawing) => drawing.side(ui, context),
            Self::Tune(bench) => bench.side(ui, context),
        }
    }

    pub fn click(&mut self, click: Click, page: &Page) {
        let problem = page.points.problem();
        match (self, click.node) {
            (Self::Predict(quiz), Some(node)) => quiz.answer_with(node, problem),
            (Self::Draw(drawing), Some(node)) => drawing.go_to(node, problem),
            (Self::Exchange(search), _) => search.pick(click.flat, problem),
            _ => {}
        }
    }
}
