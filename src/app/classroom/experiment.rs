//! The experiment runner: a parameter's values by seeds, as box plots.

use super::Classroom;
use crate::app::{
    command::Command, desk::Desk, icons, jobs::Task, method_form::Choice,
    panels::tabs::convergence::plot, theme::colours, widgets,
};
use crate::files::{Fault, export::csv_bytes};
use crate::problem::Scenario;
use crate::solve::{
    Setting, Settings,
    experiment::{Experiment, Trial, as_rows, summarise},
};
use egui::Ui;
use egui_plot::{BoxElem, BoxPlot, BoxSpread, Points};
use std::sync::Arc;

pub struct Lab {
    choice: Choice,
    key: String,
    /// As typed, with commas between.
    values: String,
    seeds: Option<u32>,
    seconds: f64,
    running: Option<Task<Result<Findings, String>>>,
    done: Option<Findings>,
}

/// The parameter that was varied, and the trials.
type Findings = (String, Vec<Trial>);

impl Default for Lab {
    fn default() -> Self {
        let Experiment {
            settings,
            key,
            values,
            seeds,
        } = Experiment::q0_study();
        Self {
            choice: Choice::of(&settings.method, &[]),
            key,
            values: values.join(", "),
            seeds: Some(seeds as u32),
            seconds: 0.2,
            running: None,
            done: None,
        }
    }
}

impl Lab {
    /// Returns whether the preset was chosen, which wants a problem with time windows.
    pub fn form(&mut self, ui: &mut Ui, scenario: Option<&Arc<Scenario>>) -> bool {
        let preset = widgets::button(ui, icons::FLASK, "Preset: the q0 study")
            .on_hover_text("Santos and Leal ran MACS with q0 at 0.5, 0.7 and 0.9")
            .clicked();
        if preset {
            *self = Self::default();
        }
        let before = (self.choice.method.name, self.key.clone());
        self.choice.picker(ui, ui.available_width());
        let method = self.choice.method;
        let Some(param) = method.param(&self.key).or(method.params.first()) else {
            widgets::hint(ui, "This method has no parameter to vary.");
            return preset;
        };
        self.key = param.key.into();
        widgets::row(ui, "Vary", |ui| {
            widgets::choose(
                ui,
                "Vary",
                &mut self.key,
                method.params.iter().map(|param| param.key.to_owned()),
                String::clone,
            )
        });
        if let Some(param) = method
            .param(&self.key)
            .filter(|_| before != (method.name, self.key.clone()))
        {
            self.values = match param.setting {
                Setting::Choice(options) => options.join(", "),
                Setting::Number {
                    default,
                    max,
                    whole,
                    ..
                } => [default / 2.0, default, (default * 2.0).min(max)]
                    .map(|v| crate::model::units::number(v, if whole { 0 } else { 2 }))
                    .join(", "),
            };
        }
        widgets::row(ui, "Values", |ui| {
            widgets::text(ui, &mut self.values, "0.5, 0.7, 0.9")
        });
        widgets::row(ui, "Seeds", |ui| {
            widgets::optional_count(ui, &mut self.seeds, "5")
        });
        widgets::row(ui, "Each trial", |ui| {
            widgets::amount(ui, &mut self.seconds, 0.001, "s")
        });
        let obstacle = self.running.as_ref().map(|_| "One is under way");
        if let Some(scenario) = scenario.cloned().filter(|_| {
            widgets::unless(ui, obstacle, |ui| {
                widgets::primary(ui, icons::PLAY, "Run the experiment")
            })
            .clicked()
        }) {
            let settings = Settings {
                seconds: Some(self.seconds),
                threads: 1,
                ..self.choice.settings()
            };
            let values = self
                .values
                .split([',', ' '])
                .filter(|value| !value.is_empty())
                .map(String::from)
                .collect();
            let experiment = Experiment {
                settings,
                key: self.key.clone(),
                values,
                seeds: self.seeds.unwrap_or(5).into(),
            };
            let work = move |progress: &_| {
                experiment
                    .run(&scenario.problem, progress)
                    .map(|trials| (experiment.key.clone(), trials))
                    .map_err(|error| error.to_string())
            };
            self.running = Some(Task::spawn(ui.ctx(), work));
        }
        preset
    }

    pub fn results(&mut self, ui: &mut Ui, desk: &mut Desk) {
        match self
            .running
            .as_ref()
            .and_then(Task::poll)
            .inspect(|_| self.running = None)
            .map(Result::flatten)
        {
            Some(Ok(done)) => self.done = Some(done),
            Some(Err(error)) => desk.notices.error(error),
            None => {}
        }
        if let Some(task) = &self.running {
            ui.horizontal(|ui| {
                ui.button("Stop")
                    .on_hover_text("Keeps the trials that have finished")
                    .clicked()
                    .then(|| task.progress.cancel());
                ui.add(
                    egui::ProgressBar::new(task.progress.share())
                        .desired_height(6.0)
                        .fill(colours(ui).accent),
                );
            });
            ui.ctx()
                .request_repaint_after(std::time::Duration::from_millis(100));
        }
        let Some((key, trials)) = self.done.as_ref().filter(|(_, trials)| !trials.is_empty())
        else {
            return widgets::empty(
                ui,
                "Choose a parameter and its values, then run the experiment. Each value is tried with several seeds.",
            );
        };
        egui::Sides::new().show(
            ui,
            |ui| ui.heading(format!("Length by {key}")),
            |ui| Command::SaveTrials.button(ui, desk),
        );
        let (boxes, colours) = (summarise(trials), colours(ui));
        let mean_vehicles = |value: &str| {
            let of_value = trials.iter().filter(|trial| trial.value == value);
            of_value
                .clone()
                .map(|trial| trial.vehicles as f64)
                .sum::<f64>()
                / of_value.count() as f64
        };
        let label = |mark: egui_plot::GridMark, _: &_| {
            let value = boxes
                .get(mark.value as usize)
                .filter(|_| mark.value.fract() == 0.0 && mark.value >= 0.0)
                .map(|(value, _)| value);
            value.map_or_else(String::new, |value| match mean_vehicles(value) {
                ..=1.0 => format!("{key} = {value}"),
                vehicles => format!(
                    "{key} = {value}  ({} vehicles)",
                    crate::model::units::number(vehicles, 1)
                ),
            })
        };
        let chart = plot(ui, "experiment")
            .x_axis_formatter(label)
            .x_grid_spacer(egui_plot::uniform_grid_spacer(|_| [1.0, 1.0, 1.0]))
            .include_x(-0.6)
            .include_x(boxes.len() as f64 - 0.4);
        let shown = chart.show_grid([false, true]).show(ui, |plot| {
            for (index, &(value, [least, lower, median, upper, most])) in boxes.iter().enumerate() {
                let (x, colour) = (index as f64, colours.route(index));
                let element = BoxElem::new(x, BoxSpread::new(least, lower, median, upper, most))
                    .box_width(0.4)
                    .whisker_width(0.2)
                    .fill(colour.gamma_multiply(0.2))
                    .stroke((2.0, colour));
                plot.box_plot(BoxPlot::new(value, vec![element]));
                plot.points(
                    Points::new(
                        "",
                        trials
                            .iter()
                            .filter(|trial| trial.value == value)
                            .map(|trial| [x + 0.28, trial.distance])
                            .collect::<Vec<_>>(),
                    )
                    .radius(3.0)
                    .color(colour),
                );
            }
        });
        widgets::named(shown.response, egui::Role::Image, "Box plots");
    }
}

impl Classroom {
    pub fn trials_csv(&self) -> impl FnOnce() -> Result<Vec<u8>, Fault> + Send + use<> {
        let (key, trials) = self.lab.done.clone().unwrap_or_default();
        move || csv_bytes(as_rows(&key, &trials))
    }
}
