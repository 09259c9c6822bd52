//! How the best plan improved, and the pheromone matrix of an ant method.

use crate::app::{desk::Desk, optimiser::Sample, theme::colours, widgets};
use crate::model::text::counted;
use crate::palette::round_length;
use egui::Ui;
use egui_plot::{Line, Plot, Points};

/// A plot that is only to be looked at.
pub fn plot<'a>(ui: &Ui, name: &str) -> Plot<'a> {
    let across = egui_plot::AxisHints::new_x().label_spacing(24.0..=30.0);
    let up = egui_plot::AxisHints::new_y()
        .label_spacing(8.0..=10.0)
        .formatter(|mark, _| {
            let decimals = (-mark.step_size.log10() - 1e-9).ceil().clamp(0.0, 12.0) as usize;
            format!("{:.decimals$}", mark.value + 0.0)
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
pub fn staircase<'a>(name: &str, points: impl IntoIterator<Item = [f64; 2]>) -> Line<'a> {
    let steps = points
        .into_iter()
        .fold(Vec::new(), |mut steps: Vec<[f64; 2]>, [x, y]| {
            steps.extend(
                steps
                    .last()
                    .map(|&[_, level]| [x, level])
                    .into_iter()
                    .chain([[x, y]]),
            );
            steps
        });
    // Drawn as a band, each step would be a filled triangle.
    Line::new(name, steps).allow_band(false)
}

pub fn ui(ui: &mut Ui, desk: &mut Desk) {
    if desk.optimiser.samples.is_empty() {
        return widgets::empty(ui, "Press Optimise to watch the best plan get shorter.");
    }
    if let Some((moment, _)) = desk
        .optimiser
        .moment
        .clone()
        .filter(|(moment, _)| !moment.heats.is_empty())
    {
        let side = (ui.available_height() - 8.0).clamp(40.0, 260.0);
        egui::Panel::right("matrix")
            .resizable(false)
            .exact_size(side + 150.0)
            .show_separator_line(false)
            .frame(egui::Frame::NONE)
            .show(ui, |ui| {
                ui.horizontal_top(|ui| {
                    let view = &mut desk.view;
                    view.colony = view.colony.min(moment.heats.len() - 1);
                    moment.heats[view.colony].matrix(ui, side);
                    ui.vertical(|ui| {
                        moment.heats.iter().enumerate().for_each(|(index, heat)| {
                            _ = ui.radio_value(&mut view.colony, index, heat.name.to_string())
                        });
                        let mut shows = !view.hides_pheromones;
                        ui.checkbox(&mut shows, "Trails on the map");
                        view.hides_pheromones = !shows;
                    });
                });
            });
    }
    let (frame, samples, colours) = (desk.project().frame, &desk.optimiser.samples, colours(ui));
    let at = |sample: &Sample| [sample.seconds, sample.distance / frame.kilometre()];
    let now = desk
        .optimiser
        .running
        .as_ref()
        .zip(samples.last())
        .map(|(run, last)| Sample {
            seconds: run.worker.seconds(),
            ..*last
        });
    let shown = plot(ui, "convergence")
        .x_axis_label("Seconds")
        .y_axis_label(if frame.is_metric() {
            "Best plan, km"
        } else {
            "Best plan"
        })
        .include_x(0.0)
        .show(ui, |plot| {
            plot.line(
                staircase("Best plan", samples.iter().chain(&now).map(at))
                    .color(colours.accent)
                    .width(2.0),
            );
            for pair in samples
                .windows(2)
                .filter(|pair| pair[1].vehicles < pair[0].vehicles)
            {
                plot.points(
                    Points::new(counted(pair[1].vehicles, "vehicle"), vec![at(&pair[1])])
                        .radius(4.5)
                        .color(colours.good),
                );
            }
        });
    widgets::named(shown.response, egui::Role::Image, "Convergence plot");
}
