//! A watched run's lengths and its entropy or diversity, step by step.

use super::charts::{self, Key, TRIMMINGS};
use super::context::Context;
use super::recording::{Frame, Recording};
use crate::app::{
    method_form::names,
    theme::{Colours, colours},
    widgets,
};
use crate::lessons::Activity;
use crate::model::units::{is_imperial, long_unit};
use crate::solve::Family;
use crate::words::{label, tr};
use egui::{Align2, Color32, Ui};
use egui_plot::{Line, LineStyle, PlotPoint, PlotUi, Text, VLine};

const LOWEST: f32 = 96.0;
/// A plot's x axis reaches at least this far, so that its ticks are whole steps.
const SHORTEST_RUN: f64 = 6.0;

struct Series {
    name: String,
    colour: Color32,
    width: f32,
    points: Vec<[f64; 2]>,
}

fn series(frames: &[Frame], value: impl Fn(&Frame) -> Option<f64>) -> Vec<[f64; 2]> {
    frames
        .iter()
        .filter_map(|frame| Some([frame.number as f64, value(frame)?]))
        .collect()
}

/// Methods that build have no whole plan before their last step.
fn has_lengths(context: Context) -> bool {
    context.page.activity == Activity::Watch
        && context.page.method().method.family != Family::Building
}

/// `cursor` is the frame in view, and `room` the height that there is for all.
pub fn all(ui: &mut Ui, run: &Recording, cursor: Option<usize>, context: Context, room: f32) {
    if !has_lengths(context) {
        widgets::hint(ui, label!("plot-nothing"));
        return;
    }
    let room = (room - 12.0).min(640.0);
    if !context.page.method().iterates() {
        return lengths(
            ui,
            run,
            cursor,
            context,
            (room - TRIMMINGS).clamp(LOWEST, 340.0),
        );
    }
    let room = room - 2.0 * TRIMMINGS;
    lengths(ui, run, cursor, context, (room * 0.6).max(LOWEST));
    spread(ui, run, cursor, context, (room * 0.4).max(LOWEST));
}

/// The lengths alone, if they fit.
pub fn if_room(ui: &mut Ui, run: &Recording, cursor: Option<usize>, context: Context, room: f32) {
    let height = room - TRIMMINGS - 30.0;
    if has_lengths(context) && height >= LOWEST + 20.0 {
        // It keeps to the foot of the panel, where it stays put as the working above grows and shrinks.
        let wanted = height.min(170.0);
        ui.add_space(height - wanted);
        lengths(ui, run, cursor, context, wanted);
    }
}

fn lengths(ui: &mut Ui, run: &Recording, cursor: Option<usize>, context: Context, height: f32) {
    let colours = colours(ui);
    let frames = &run.frames;
    let unit = long_unit(context.page.points.scenario.project.frame);
    let line = |name: String, colour, width, value: &dyn Fn(&Frame) -> Option<f64>| Series {
        name,
        colour,
        width,
        points: series(frames, |frame| Some(value(frame)? / unit)),
    };
    let mut lines = vec![
        line(tr!("plot-mean"), colours.faint, 1.4, &|frame| {
            frame.moment.step.stats.mean
        }),
        line(
            tr!("plot-iteration-best"),
            colours.route(4),
            1.4,
            &|frame| frame.moment.step.stats.iteration_best,
        ),
        line(tr!("plot-bound"), colours.route(3), 2.0, &|frame| {
            frame.moment.step.stats.bound
        }),
        line(tr!("figure-best"), colours.route(0), 2.8, &|frame| {
            Some(frame.best?.distance)
        }),
    ];
    lines.retain(|line| !line.points.is_empty());
    let mut keys: Vec<_> = lines
        .iter()
        .rev()
        .map(|line| Key::solid(line.colour, line.name.clone()))
        .collect();
    let end = frames
        .last()
        .map_or(0.0, |frame| frame.number as f64)
        .max(SHORTEST_RUN);
    // A plan with more vehicles may well be shorter, so the line starts where the two can be compared.
    let reference = context.reference.and_then(|reference| {
        let is_alike =
            |frame: &&Frame| frame.best.is_some_and(|best| reference.gap(best).is_some());
        let from = if reference.score.vehicles <= 1 {
            0
        } else {
            frames.iter().find(is_alike)?.number
        };
        keys.push(Key::of_reference(colours, reference));
        Some(vec![
            [from as f64, reference.distance / unit],
            [end, reference.distance / unit],
        ])
    });
    let vehicles = |frame: &Frame| frame.best.map(|best| best.vehicles);
    let savings: Vec<_> = frames
        .windows(2)
        .filter(|pair| vehicles(&pair[1]).is_some() && vehicles(&pair[1]) < vehicles(&pair[0]))
        .map(|pair| pair[1].number as f64)
        .collect();
    if !savings.is_empty() {
        keys.push(Key::solid(colours.route(1), tr!("plot-vehicle-saved")));
    }
    let chart = charts::chart(ui, "lengths", height)
        .include_x(0.0)
        .include_x(end);
    let title = if unit == 1.0 {
        label!("plot-lengths")
    } else if is_imperial() {
        label!("plot-miles")
    } else {
        label!("plot-kilometres")
    };
    charts::titled(ui, title, chart, &keys, |plot| {
        if let Some(points) = reference {
            plot.line(
                Line::new("", points)
                    .color(charts::reference_colour(colours))
                    .width(2.0)
                    .style(LineStyle::dashed_loose()),
            );
        }
        for number in savings {
            plot.vline(VLine::new("", number).color(colours.route(1)).width(1.6));
        }
        let top = lines
            .iter()
            .flat_map(|line| &line.points)
            .map(|point| point[1])
            .reduce(f64::max);
        for line in lines {
            plot.line(
                Line::new(line.name, line.points)
                    .color(line.colour)
                    .width(line.width),
            );
        }
        marks(plot, run, cursor, colours, top);
    });
}

fn spread(ui: &mut Ui, run: &Recording, cursor: Option<usize>, context: Context, height: f32) {
    let colours = colours(ui);
    let title = if context.page.method().method.family == Family::Ants {
        label!("plot-entropy")
    } else {
        label!("plot-diversity")
    };
    let points = series(&run.frames, |frame| frame.moment.step.stats.spread);
    let end = run
        .frames
        .last()
        .map_or(0.0, |frame| frame.number as f64)
        .max(SHORTEST_RUN);
    let chart = charts::chart(ui, "spread", height)
        .include_x(0.0)
        .include_x(end)
        .include_y(0.0)
        .include_y(1.0)
        .y_grid_spacer(egui_plot::uniform_grid_spacer(|_| [0.5; 3]));
    charts::titled(ui, title, chart, &[], |plot| {
        plot.line(Line::new(title, points).color(colours.route(3)).width(2.6));
        marks(plot, run, cursor, colours, None);
    });
}

/// Where a slider moved, named at the height `top`, and the step in view if it is not the newest.
fn marks(
    plot: &mut PlotUi,
    run: &Recording,
    cursor: Option<usize>,
    colours: Colours,
    top: Option<f64>,
) {
    let middle = run
        .frames
        .last()
        .map_or(0.0, |frame| frame.number as f64)
        .max(SHORTEST_RUN)
        / 2.0;
    for (index, tuning) in run.tunings.iter().enumerate() {
        let x = tuning.number as f64;
        plot.vline(
            VLine::new("", x)
                .color(colours.text)
                .width(1.4)
                .style(LineStyle::dotted_dense()),
        );
        if let Some(top) = top {
            // Neighbouring names go on different lines.
            let name = "\n".repeat(index % 3)
                + &tr!(
                    "plot-tuning",
                    key = names::parameter(tuning.key),
                    value = names::value(&tuning.value)
                );
            let anchor = if x > middle {
                Align2::RIGHT_TOP
            } else {
                Align2::LEFT_TOP
            };
            plot.text(
                Text::new("", PlotPoint::new(x, top), widgets::bold(name, 12.0))
                    .color(colours.text)
                    .anchor(anchor),
            );
        }
    }
    if let Some(index) = cursor
        && index + 1 < run.frames.len()
    {
        plot.vline(
            VLine::new("", run.frames[index].number as f64)
                .color(colours.accent)
                .width(1.6),
        );
    }
}
