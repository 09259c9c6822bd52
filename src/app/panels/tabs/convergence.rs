//! How the best plan improved, and the pheromone matrix of an ant method.

use crate::app::{
    heat::Heat,
    optimiser::{Record, Sample},
    theme::colours,
    view::TrailsView,
    widgets,
};
use crate::model::{
    Frame,
    units::{fixed, is_imperial, long_unit, number},
};
use crate::palette::round_length;
use crate::words::{label, tr};
use egui::Ui;
use egui_plot::{AxisHints, Line, Plot, Points};

/// A plot that is only to be looked at.
pub fn plot<'a>(ui: &Ui, name: &str) -> Plot<'a> {
    let across = AxisHints::new_x()
        .label_spacing(24.0..=30.0)
        .formatter(|mark, _| number(mark.value, 6));
    let up = AxisHints::new_y()
        .label_spacing(8.0..=10.0)
        .formatter(|mark, _| {
            let decimals = (-mark.step_size.log10() - 1e-9).ceil().clamp(0.0, 12.0);
            // Adding zero turns −0 into 0.
            fixed(mark.value + 0.0, decimals as usize)
        });
    Plot::new(name)
        .custom_x_axes(vec![across])
        .custom_y_axes(vec![up])
        // Powers of ten alone often leave a low plot with a single label.
        .y_grid_spacer(egui_plot::uniform_grid_spacer(|grid| {
            [round_length((grid.bounds.1 - grid.bounds.0) / 2.0); 3]
        }))
        .grid_color(colours(ui).border)
        .grid_spacing(18.0..=60.0)
        .allow_drag(false)
        .allow_zoom(false)
        .allow_scroll(false)
        .allow_boxed_zoom(false)
        .show_background(false)
        .y_axis_min_width(36.0)
        .set_margin_fraction(egui::vec2(0.02, 0.1))
}

/// A level that holds until the next sample.
pub fn staircase<'a>(name: impl ToString, points: impl IntoIterator<Item = [f64; 2]>) -> Line<'a> {
    let mut steps: Vec<[f64; 2]> = Vec::new();
    for [x, y] in points {
        if let Some(&[_, level]) = steps.last() {
            steps.push([x, level]);
        }
        steps.push([x, y]);
    }
    // Drawn as a band, each step would be a filled triangle.
    Line::new(name.to_string(), steps).allow_band(false)
}

/// `seconds` is how long the run has taken, while it goes on.
pub fn ui(
    ui: &mut Ui,
    record: Option<&Record>,
    seconds: Option<f64>,
    frame: Frame,
    trails: &mut TrailsView,
) {
    let Some((record, &last)) = record.and_then(|record| Some((record, record.samples.last()?)))
    else {
        return widgets::empty(ui, label!("convergence-empty"));
    };
    if let Some((moment, _)) = &record.moment
        && !moment.heats.is_empty()
    {
        pheromones(ui, &moment.heats, trails);
    }
    let now = seconds.map(|seconds| Sample { seconds, ..last });
    curve(ui, &record.samples, now, frame);
}

fn pheromones(ui: &mut Ui, heats: &[Heat], trails: &mut TrailsView) {
    let side = (ui.available_height() - 8.0).clamp(40.0, 260.0);
    let panel = egui::Panel::right("matrix")
        .resizable(false)
        .exact_size(side + 150.0)
        .show_separator_line(false)
        .frame(egui::Frame::NONE);
    trails.colony = trails.colony.min(heats.len() - 1);
    let contents = |ui: &mut Ui| {
        heats[trails.colony].matrix(ui, side);
        ui.vertical(|ui| {
            for (index, heat) in heats.iter().enumerate() {
                ui.radio_value(&mut trails.colony, index, heat.name);
            }
            let mut shows = !trails.hidden;
            ui.checkbox(&mut shows, label!("convergence-trails"));
            trails.hidden = !shows;
        });
    };
    panel.show(ui, |ui| ui.horizontal_top(contents));
}

fn curve(ui: &mut Ui, samples: &[Sample], now: Option<Sample>, frame: Frame) {
    let colours = colours(ui);
    let at = |sample: &Sample| [sample.seconds, sample.distance / long_unit(frame)];
    let best = label!("convergence-best");
    let axis = if frame.is_metric() && is_imperial() {
        label!("convergence-best-miles")
    } else if frame.is_metric() {
        label!("convergence-best-km")
    } else {
        best
    };
    let plot = plot(ui, "convergence")
        .x_axis_label(label!("convergence-seconds"))
        .y_axis_label(axis)
        .include_x(0.0);
    let shown = plot.show(ui, |plot| {
        let line = staircase(best, samples.iter().chain(&now).map(at));
        plot.line(line.color(colours.accent).width(2.0));
        for [before, after] in samples.array_windows() {
            if after.vehicles < before.vehicles {
                let name = tr!("convergence-vehicles", count = after.vehicles);
                plot.points(
                    Points::new(name, vec![at(after)])
                        .radius(4.5)
                        .color(colours.good),
                );
            }
        }
    });
    widgets::named(
        shown.response,
        egui::Role::Image,
        label!("convergence-plot"),
    );
}
