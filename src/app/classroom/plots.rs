//! The panel beside the stage: what to watch, and the plots.

use super::{
    Classroom, Mode,
    lessons::LESSONS,
    recording::{Frame, Recording},
};
use crate::app::{
    panels::tabs::convergence::{plot, staircase},
    theme::{self, colours},
    widgets,
    worker::Moment,
};
use crate::problem::Scenario;
use crate::solve::Step;
use egui::{Color32, RichText, Ui};
use egui_plot::{HLine, Line, LineStyle, PlotUi, Points, VLine};
use std::sync::Arc;

/// In a lower panel, as on a projector, the lesson's text goes below the plots: the class needs those more.
const ROOM_FOR_LESSON: f32 = 560.0;

/// A plot under its title, with its key in a line below, where it hides no curve.
pub fn titled<'a, T>(
    ui: &mut Ui,
    title: &str,
    chart: egui_plot::Plot<'a>,
    keys: &[(Color32, &str)],
    draw: impl FnOnce(&mut PlotUi<'a>) -> T + 'a,
) -> egui_plot::PlotResponse<T> {
    widgets::section(ui, title);
    let shown = chart.show(ui, draw);
    widgets::named(
        shown.response.clone(),
        egui::Role::Image,
        &format!("Plot of {title}"),
    );
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        keys.iter().for_each(|&(colour, text)| {
            _ = ui.add(
                egui::Label::new(
                    RichText::new(format!("— {text}"))
                        .font(theme::bold(11.5))
                        .color(colour),
                )
                .extend(),
            )
        });
    });
    shown
}

impl Classroom {
    pub(super) fn plots(&mut self, ui: &mut Ui, scenario: &Arc<Scenario>) {
        let (lesson, has_room) = (
            self.lesson.map(|index| &LESSONS[index]),
            ui.clip_rect().height() >= ROOM_FOR_LESSON,
        );
        let watch =
            |ui: &mut Ui| lesson.map(|lesson| widgets::card(ui, |ui| ui.label(lesson.watch)));
        if has_room {
            watch(ui);
        }
        self.figures(ui, scenario);
        if !has_room {
            watch(ui);
        }
    }

    fn figures(&mut self, ui: &mut Ui, scenario: &Arc<Scenario>) {
        let height = (ui.clip_rect().height() * 0.27).clamp(110.0, 260.0);
        if self.mode == Mode::Bridges {
            return self.bridges.plot(ui, height);
        }
        if self.runs.is_empty() {
            return widgets::empty(ui, "Choose a lesson, or press Play. The plots show here.");
        }
        let reference = self
            .reference
            .current(&crate::app::jobs::Same(scenario.clone()))
            .and_then(|reference| *reference);
        let reference = reference.map(|(distance, is_proven)| {
            (distance, if is_proven { "Optimum" } else { "Best known" })
        });
        if self.mode == Mode::Race {
            return race(ui, &self.runs, reference, height * 1.6);
        }
        let moment = self.frame().map(|frame| frame.moment.clone());
        moment
            .as_ref()
            .filter(|moment| !moment.heats.is_empty())
            .inspect(|moment| self.odds(ui, scenario, moment));
        self.front(ui, scenario, height);
        progress(ui, &self.runs[0].frames, self.cursor, reference, height);
        for heat in moment.iter().flat_map(|moment| &moment.heats) {
            widgets::section(ui, &format!("{}'s matrix", heat.name));
            ui.horizontal_wrapped(|ui| {
                heat.matrix(ui, (ui.available_width() - 166.0).clamp(100.0, 200.0));
                heat.legend(ui);
            });
        }
    }

    /// The Pareto front. A click on a point shows its plan.
    fn front(&mut self, ui: &mut Ui, scenario: &Scenario, height: f32) {
        let (run, colours) = (&mut self.runs[0], colours(ui));
        let points: Vec<_> = run
            .front
            .iter()
            .map(|(_, report)| {
                (
                    report.vehicles,
                    [
                        report.routes.iter().map(|route| route.driving).sum(),
                        report.duration,
                    ],
                )
            })
            .collect();
        let Some((fewest, most)) = points
            .iter()
            .map(|point| point.0)
            .min()
            .zip(points.iter().map(|point| point.0).max())
        else {
            return;
        };
        let names: Vec<_> = (fewest..=most)
            .map(|vehicles| crate::model::text::counted(vehicles, "vehicle"))
            .collect();
        let keys: Vec<_> = names
            .iter()
            .enumerate()
            .map(|(index, name)| (colours.route(index), &**name))
            .collect();
        let chart = plot(ui, "front")
            .height(height)
            .x_axis_label("Driving time")
            .y_axis_label("Total time")
            .set_margin_fraction(egui::vec2(0.1, 0.1));
        let on_screen = run
            .front
            .iter()
            .position(|(plan, _)| *plan == self.on_screen);
        let shown = titled(ui, "Pareto front: click a plan", chart, &keys, |plot| {
            for (index, &(vehicles, at)) in points.iter().enumerate() {
                plot.points(
                    Points::new("", vec![at])
                        .radius(if on_screen == Some(index) { 7.0 } else { 4.0 })
                        .color(colours.route(vehicles - fewest)),
                );
            }
        });
        let Some(click) = shown
            .response
            .interact_pointer_pos()
            .filter(|_| shown.response.clicked())
        else {
            return;
        };
        let gap = |index: &usize| {
            shown
                .transform
                .position_from_point(&points[*index].1.into())
                .distance(click)
                .to_bits()
        };
        if let Some(((plan, report), frame)) = (0..points.len())
            .min_by_key(gap)
            .map(|index| &run.front[index])
            .zip(run.frames.last_mut())
        {
            let units = scenario.units();
            let sentence = format!(
                "This plan has {}, a length of {} and takes {} in all.",
                names[report.vehicles - fewest],
                units.distance(report.distance),
                units.duration(report.duration)
            );
            frame.moment = Arc::new(Moment {
                step: Step::saying(sentence.into()).plan(&scenario.problem, plan),
                heats: Vec::new(),
            });
            (self.on_screen, self.cursor) = (plan.clone(), None);
        }
    }
}

fn progress(
    ui: &mut Ui,
    frames: &[Frame],
    cursor: Option<usize>,
    reference: Option<(f64, &str)>,
    height: f32,
) {
    let colours = colours(ui);
    let series = |value: &dyn Fn(&Frame) -> Option<f64>| {
        frames
            .iter()
            .filter_map(|frame| Some([frame.number as f64, value(frame)?]))
            .collect::<Vec<_>>()
    };
    let mut lines = vec![
        (
            "Mean",
            colours.faint,
            series(&|frame| frame.moment.step.stats.mean),
        ),
        (
            "Iteration's best",
            colours.route(4),
            series(&|frame| frame.moment.step.stats.iteration_best),
        ),
        (
            "Bound",
            colours.route(3),
            series(&|frame| frame.moment.step.stats.bound),
        ),
        (
            "Best",
            colours.route(0),
            series(&|frame| Some(frame.best?.1)),
        ),
    ];
    lines.retain(|line| line.2.len() > 1);
    if lines.is_empty() {
        let length = frames.last().and_then(|frame| frame.best).zip(reference);
        length.inspect(|&((_, length), (best, name))| {
            widgets::fact(
                ui,
                &format!("Over the {}", name.to_lowercase()),
                crate::model::units::percent(length / best.max(1e-9) - 1.0),
            )
        });
        return;
    }
    let saved: Vec<_> = frames
        .windows(2)
        .filter(|pair| {
            pair[0]
                .best
                .zip(pair[1].best)
                .is_some_and(|(a, b)| b.0 < a.0)
        })
        .map(|pair| pair[1].number as f64)
        .collect();
    let keys = lines
        .iter()
        .rev()
        .map(|line| (line.1, line.0))
        .chain(reference.map(|(_, name)| (colours.good, name)));
    let keys: Vec<_> = keys
        .chain(saved.first().map(|_| (colours.route(1), "Vehicle saved")))
        .collect();
    let chart = plot(ui, "lengths").height(height);
    titled(ui, "Length, step by step", chart, &keys, |plot| {
        reference.inspect(|&(distance, name)| {
            plot.hline(
                HLine::new(name, distance)
                    .color(colours.good)
                    .style(LineStyle::dashed_loose()),
            )
        });
        saved.iter().for_each(|&step| {
            plot.vline(
                VLine::new("Vehicle saved", step)
                    .color(colours.route(1))
                    .width(1.5),
            )
        });
        lines.into_iter().for_each(|(name, colour, points)| {
            plot.line(
                Line::new(name, points)
                    .color(colour)
                    .width(if name == "Best" { 2.4 } else { 1.2 }),
            )
        });
        if let Some(frame) = cursor.and_then(|index| frames.get(index)) {
            plot.vline(VLine::new("", frame.number as f64).color(colours.text));
        }
    });
    let spread = series(&|frame| frame.moment.step.stats.spread);
    if !spread.is_empty() {
        let title = if frames.iter().all(|frame| frame.moment.heats.is_empty()) {
            "Diversity of the population"
        } else {
            "Entropy of the pheromones"
        };
        let chart = plot(ui, "spread")
            .height(height * 0.6)
            .include_y(0.0)
            .include_y(1.0);
        titled(ui, title, chart, &[], |plot| {
            plot.line(Line::new(title, spread).color(colours.route(8)).width(2.0))
        });
    }
}

fn race(ui: &mut Ui, runs: &[Recording], reference: Option<(f64, &str)>, height: f32) {
    let colours = colours(ui);
    let now = runs
        .iter()
        .filter_map(|run| run.frames.last())
        .map(|frame| frame.seconds)
        .fold(0.0, f64::max);
    let keys: Vec<_> = reference
        .map(|(_, name)| (colours.good, name))
        .into_iter()
        .collect();
    // A random start is so long that it would flatten every other curve.
    let ceiling = 1.25
        * runs
            .iter()
            .filter_map(|run| run.curve.last())
            .map(|last| last[1])
            .fold(0.0, f64::max);
    let chart = plot(ui, "race").height(height).include_x(0.0);
    titled(ui, "Best length, by the second", chart, &keys, |plot| {
        reference.inspect(|&(distance, name)| {
            plot.hline(
                HLine::new(name, distance)
                    .color(colours.good)
                    .style(LineStyle::dashed_loose()),
            )
        });
        for (index, run) in runs.iter().enumerate() {
            let curve = run
                .curve
                .iter()
                .copied()
                .filter(|point| point[1] <= ceiling)
                .chain(
                    run.curve
                        .last()
                        .map(|&[at, distance]| [now.max(at), distance]),
                );
            plot.line(
                staircase(&run.title, curve)
                    .color(colours.route(index))
                    .width(2.2),
            );
        }
    });
    for (index, (run, [_, distance])) in runs
        .iter()
        .enumerate()
        .filter_map(|(index, run)| Some((index, (run, *run.curve.last()?))))
    {
        let detail = reference.map_or(format!("{distance:.1}"), |(best, _)| {
            crate::model::units::signed(
                distance / best.max(1e-9) - 1.0,
                crate::model::units::percent,
            )
        });
        widgets::Item {
            colour: Some(colours.route(index)),
            title: &run.title,
            detail: &detail,
            ..Default::default()
        }
        .show(ui);
    }
}
