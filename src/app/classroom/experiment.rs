//! The experiment runner: a parameter's values by seeds, as box plots.

use super::{Move, charts, context::Context};
use crate::app::{
    jobs::Task,
    method_form::names,
    theme::{self, colours},
    widgets,
};
use crate::lessons::{Activity, Page};
use crate::model::units::number;
use crate::solve::experiment::{Trial, summarise};
use crate::words::{label, tr};
use egui::{Margin, Ui};
use egui_plot::{BoxElem, BoxPlot, BoxSpread, GridMark, HLine, LineStyle, Points};
use std::time::Duration;

#[derive(Default)]
pub struct Lab {
    running: Option<Task<Result<Vec<Trial>, String>>>,
    pub trials: Vec<Trial>,
}

pub fn key(page: &Page) -> &str {
    match &page.activity {
        Activity::Experiment(study) => &study.key,
        _ => "",
    }
}

impl Lab {
    pub fn is_running(&self) -> bool {
        self.running.is_some()
    }

    pub fn is_done(&self) -> bool {
        !self.trials.is_empty() && !self.is_running()
    }

    pub fn follow(&mut self) -> Result<(), String> {
        if let Some(result) = self.running.as_ref().and_then(Task::poll) {
            self.running = None;
            self.trials = result.map_err(|panic| panic.to_string())??;
        }
        Ok(())
    }

    /// Keeps the trials that have finished.
    pub fn stop(&self) {
        if let Some(task) = &self.running {
            task.progress.cancel();
        }
    }

    pub fn make(&mut self, step: Move, page: &Page, ctx: &egui::Context) {
        match (step, &self.running, page.experiment()) {
            (Move::PlayOrPause | Move::Stop, Some(_), _) => self.stop(),
            (Move::PlayOrPause | Move::Forward, None, Some(experiment)) => {
                let scenario = page.points.scenario.clone();
                let work = move |progress: &_| {
                    experiment
                        .run(&scenario.problem, progress)
                        .map_err(|error| error.to_string())
                };
                self.running = Some(Task::spawn(ctx, work));
            }
            _ => {}
        }
    }

    pub fn caption(&self, page: &Page) -> String {
        let key = key(page);
        if page.method().method.param(key).is_none() {
            return tr!("experiment-no-parameter");
        }
        let key = names::parameter(key);
        let boxes = summarise(&self.trials);
        let Some(best) = boxes.iter().min_by(|a, b| a.1[2].total_cmp(&b.1[2])) else {
            return tr!("experiment-opening", key = key);
        };
        if self
            .trials
            .iter()
            .any(|trial| trial.vehicles != self.trials[0].vehicles)
        {
            return tr!("experiment-fleets");
        }
        if self
            .trials
            .iter()
            .all(|trial| (trial.distance - best.1[2]).abs() <= 1e-9 * best.1[2])
        {
            return tr!("experiment-flat");
        }
        let length = page.points.scenario.units().distance(best.1[2]);
        let is_clear = boxes
            .iter()
            .all(|other| other.0 == best.0 || other.1[1] > best.1[3]);
        let overlap = if is_clear { "no" } else { "yes" };
        tr!(
            "experiment-result",
            key = key,
            value = names::value(best.0),
            length = length,
            overlap = overlap
        )
    }

    pub fn results(&self, ui: &mut Ui, context: Context) {
        theme::panel_frame(ui, Margin::same(14)).show(ui, |ui| {
            ui.set_min_size(ui.available_size());
            if let Some(task) = &self.running {
                ui.add(
                    egui::ProgressBar::new(task.progress.share())
                        .desired_height(6.0)
                        .fill(colours(ui).accent),
                );
                ui.ctx().request_repaint_after(Duration::from_millis(100));
            }
            if self.trials.is_empty() {
                widgets::empty(ui, label!("experiment-empty"));
            } else {
                self.box_plots(ui, context);
            }
        });
    }

    fn name(&self, key: &str, value: &str) -> String {
        let fleets: Vec<_> = self
            .trials
            .iter()
            .filter(|trial| trial.value == value)
            .map(|trial| trial.vehicles)
            .collect();
        let mean = fleets.iter().sum::<usize>() as f64 / fleets.len() as f64;
        let key = names::parameter(key);
        let value = names::value(value);
        if mean <= 1.0 {
            tr!("plot-tuning", key = key, value = value)
        } else {
            tr!(
                "experiment-value-with-fleet",
                key = key,
                value = value,
                vehicles = number(mean, 1)
            )
        }
    }

    fn box_plots(&self, ui: &mut Ui, context: Context) {
        let colours = colours(ui);
        let boxes = summarise(&self.trials);
        let name = |mark: GridMark, _: &_| match boxes.get(mark.value as usize) {
            Some((value, _)) if mark.value.fract() == 0.0 && mark.value >= 0.0 => {
                self.name(key(context.page), value)
            }
            _ => String::new(),
        };
        let optimum = context.reference.filter(|reference| reference.is_proven);
        let keys: Vec<_> = optimum
            .iter()
            .map(|&optimum| charts::Key::of_reference(colours, optimum))
            .collect();
        let chart = charts::chart(
            ui,
            "experiment",
            (ui.available_height() - charts::TRIMMINGS).max(80.0),
        )
        .x_axis_formatter(name)
        .x_grid_spacer(egui_plot::uniform_grid_spacer(|_| [1.0; 3]))
        .include_x(-0.6)
        .include_x(boxes.len() as f64 - 0.4)
        .show_grid([false, true]);
        charts::titled(ui, label!("experiment-plot"), chart, &keys, |plot| {
            if let Some(optimum) = optimum {
                plot.hline(
                    HLine::new("", optimum.distance)
                        .color(charts::reference_colour(colours))
                        .width(2.0)
                        .style(LineStyle::dashed_loose()),
                );
            }
            for (index, &(value, [least, lower, median, upper, most])) in boxes.iter().enumerate() {
                let x = index as f64;
                let colour = colours.route(index);
                let element = BoxElem::new(x, BoxSpread::new(least, lower, median, upper, most))
                    .box_width(0.4)
                    .whisker_width(0.2)
                    .fill(colour.gamma_multiply(0.2))
                    .stroke((2.0, colour));
                plot.box_plot(BoxPlot::new(names::value(value), vec![element]));
                let own = self.trials.iter().filter(|trial| trial.value == value);
                let dots: Vec<_> = own.map(|trial| [x + 0.28, trial.distance]).collect();
                plot.points(Points::new("", dots).radius(3.5).color(colour));
            }
        });
    }
}
