//! Several methods at once, on the same points and for the same time.

use super::{Move, charts, context::Context, picture::Picture, recording::Recording};
use crate::app::{
    method_form::names,
    panels::tabs::convergence::staircase,
    theme::colours,
    widgets::{self, Item},
    worker::{Pace, Worker},
};
use crate::files::drawing::slide::Slide;
use crate::lessons::Page;
use crate::model::units::{long_unit, percent, signed};
use crate::solve::Settings;
use crate::words::{label, tr};
use egui::Ui;
use egui_plot::{HLine, LineStyle};

const SECONDS: u32 = 5;

#[derive(Default)]
pub struct Race {
    /// One for each of the page's methods, once it has begun.
    pub runs: Vec<Recording>,
}

impl Race {
    fn workers(&self) -> impl Iterator<Item = &Worker> {
        self.runs.iter().filter_map(|run| run.worker.as_ref())
    }

    pub fn is_running(&self) -> bool {
        self.workers().next().is_some()
    }

    pub fn is_playing(&self) -> bool {
        self.workers().any(|worker| !worker.is_paused())
    }

    pub fn is_over(&self) -> bool {
        !self.runs.is_empty() && !self.is_running()
    }

    pub fn follow(&mut self) -> Result<(), String> {
        for run in &mut self.runs {
            run.follow()?;
        }
        Ok(())
    }

    pub fn set_paused(&self, is_paused: bool) {
        for worker in self.workers() {
            worker.set_paused(is_paused);
        }
    }

    pub fn make(&mut self, step: Move, page: &Page, ctx: &egui::Context) {
        match step {
            Move::PlayOrPause | Move::Forward if !self.is_running() => self.start(page, ctx),
            Move::PlayOrPause => self.set_paused(self.is_playing()),
            Move::Forward if !self.is_playing() => self.set_paused(false),
            Move::Stop => {
                for worker in self.workers() {
                    worker.stop();
                }
            }
            _ => {}
        }
    }

    fn start(&mut self, page: &Page, ctx: &egui::Context) {
        self.runs.clear();
        for choice in &page.methods {
            let scenario = &page.points.scenario;
            let settings = Settings {
                seed: page.seed,
                threads: 1,
                seconds: Some(SECONDS.into()),
                ..choice.settings()
            };
            let mut run = Recording::new(scenario.clone());
            run.worker = Some(Worker::start(
                ctx,
                scenario.clone(),
                settings,
                Pace::default(),
            ));
            self.runs.push(run);
        }
    }

    pub fn slide(&self, page: &Page) -> Slide {
        let scenario = &page.points.scenario;
        let mut picture = Picture::new(scenario);
        for (index, choice) in page.methods.iter().enumerate() {
            let best = self.runs.get(index).and_then(|run| run.best.as_ref());
            let figures = best.map(|(_, report)| {
                tr!(
                    "race-figures",
                    routes = report.vehicles,
                    length = scenario.units().distance(report.distance)
                )
            });
            picture.pane(index, names::title(choice), figures.unwrap_or_default());
            if let Some((plan, _)) = best {
                picture.plan(plan, if plan.routes.len() == 1 { index } else { 0 });
            }
        }
        picture.finish(self.caption(page))
    }

    fn caption(&self, page: &Page) -> String {
        let scores = self
            .runs
            .iter()
            .zip(&page.methods)
            .filter_map(|(run, choice)| Some((run.best_figures()?, choice)));
        let mut scores: Vec<_> = scores.collect();
        scores.sort_by(|a, b| {
            a.0.score
                .partial_cmp(&b.0.score)
                .unwrap_or(std::cmp::Ordering::Equal)
        });
        match &scores[..] {
            [first, second, ..] if self.is_over() && first.0.gap(second.0) == Some(0.0) => tr!(
                "race-tie",
                first = names::title(first.1),
                second = names::title(second.1)
            ),
            [first, ..] if self.is_over() => tr!("race-won", method = names::title(first.1)),
            _ => tr!("race-rules", seconds = SECONDS),
        }
    }

    pub fn side(&self, ui: &mut Ui, context: Context) {
        let colours = colours(ui);
        let best = self
            .runs
            .iter()
            .filter_map(Recording::best_figures)
            .reduce(|best, other| best.or_better(other));
        charts::figures(ui, context, best);
        let unit = long_unit(context.page.points.scenario.project.frame);
        let lasts = self.runs.iter().filter_map(|run| run.curve.last());
        // A random start is so long that it would flatten every other curve.
        let ceiling = 1.25 * lasts.map(|last| last[1]).fold(0.0, f64::max);
        let now = self
            .runs
            .iter()
            .filter_map(|run| run.frames.last())
            .map(|frame| frame.seconds)
            .fold(0.0, f64::max);
        let keys: Vec<_> = context
            .reference
            .map(|reference| charts::Key::of_reference(colours, reference))
            .into_iter()
            .collect();
        let height = (ui.clip_rect().height() - 250.0).clamp(120.0, 340.0);
        let chart = charts::chart(ui, "race", height)
            .include_x(0.0)
            .include_x(SECONDS);
        charts::titled(ui, label!("race-plot"), chart, &keys, |plot| {
            if let Some(reference) = context.reference {
                plot.hline(
                    HLine::new("", reference.distance / unit)
                        .color(charts::reference_colour(colours))
                        .width(2.0)
                        .style(LineStyle::dashed_loose()),
                );
            }
            for (index, run) in self.runs.iter().enumerate() {
                let shown = run
                    .curve
                    .iter()
                    .copied()
                    .filter(|point| point[1] <= ceiling);
                let end = run
                    .curve
                    .last()
                    .map(|&[at, distance]| [now.max(at), distance]);
                let curve = shown.chain(end).map(|[at, distance]| [at, distance / unit]);
                plot.line(
                    staircase(names::title(&context.page.methods[index]), curve)
                        .color(colours.route(index))
                        .width(2.4),
                );
            }
        });
        widgets::list(
            ui,
            "racers",
            f32::MAX,
            context.page.methods.len(),
            |ui, index| {
                let own = self.runs.get(index).and_then(Recording::best_figures);
                let gap = context
                    .reference
                    .zip(own)
                    .and_then(|(reference, own)| reference.gap(own));
                let detail = gap.map(|gap| signed(gap, percent)).unwrap_or_default();
                let title = names::title(&context.page.methods[index]);
                Item {
                    colour: Some(colours.route(index)),
                    title: &title,
                    detail: &detail,
                    ..Item::default()
                }
                .show(ui);
            },
        );
    }
}
