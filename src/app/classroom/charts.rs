//! What the classroom's plots and figures have in common.

use super::context::Context;
use crate::app::{
    panels::tabs::convergence,
    theme::{Colours, colours},
    widgets,
};
use crate::lessons::reference::Reference;
use crate::model::units::percent;
use crate::palette::round_length;
use crate::words::{Label, label, tr};
use egui::{Color32, RichText, Ui};
use egui_plot::{Plot, PlotResponse, PlotUi, uniform_grid_spacer};

/// The height of a plot's title and key.
pub const TRIMMINGS: f32 = 48.0 + HEADROOM;
/// The top number of an axis may stand half above its plot.
const HEADROOM: f32 = 5.0;

/// A line's entry in the key under a plot.
pub struct Key {
    colour: Color32,
    name: String,
    is_dashed: bool,
}

impl Key {
    pub fn solid(colour: Color32, name: String) -> Self {
        Self {
            colour,
            name,
            is_dashed: false,
        }
    }

    pub fn of_reference(colours: Colours, reference: Reference) -> Self {
        Self {
            colour: reference_colour(colours),
            name: reference_name(reference),
            is_dashed: true,
        }
    }
}

/// Any hue could be taken for a racer's or a box's.
pub fn reference_colour(colours: Colours) -> Color32 {
    colours.text
}

/// With at least three ticks on either axis, however small it is.
pub fn chart<'a>(ui: &Ui, id: &str, height: f32) -> Plot<'a> {
    let ticks = |least: f64| {
        uniform_grid_spacer(move |grid| [round_length((grid.bounds.1 - grid.bounds.0) / least); 3])
    };
    convergence::plot(ui, id)
        .height(height)
        .x_grid_spacer(ticks(3.0))
        .y_grid_spacer(ticks(3.0))
        .grid_spacing(8.0..=30.0)
}

/// A plot under its title, with its key in a line below, where it hides no curve.
pub fn titled<'a>(
    ui: &mut Ui,
    title: Label,
    chart: Plot<'a>,
    names: &[Key],
    draw: impl FnOnce(&mut PlotUi<'a>) + 'a,
) -> PlotResponse<()> {
    let contents = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.label(widgets::bold(title, 13.0));
        ui.add_space(HEADROOM);
        let shown = chart.show(ui, draw);
        widgets::named(
            shown.response.clone(),
            egui::Role::Image,
            tr!("plot-name", title = title),
        );
        keys(ui, names);
        shown
    };
    ui.scope(contents).inner
}

pub fn keys(ui: &mut Ui, keys: &[Key]) {
    if keys.is_empty() {
        return;
    }
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 14.0;
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = egui::vec2(10.0, 0.0);
            for key in keys {
                let mut job = egui::text::LayoutJob::default();
                job.append(
                    if key.is_dashed { "- - -" } else { "—" },
                    0.0,
                    egui::TextFormat::simple(crate::app::theme::bold(13.0), key.colour),
                );
                job.append(
                    &key.name,
                    4.0,
                    egui::TextFormat::simple(egui::FontId::proportional(12.0), colours(ui).text),
                );
                ui.add(egui::Label::new(job).extend());
            }
        });
    });
}

/// What the length measured against is called.
fn reference_name(reference: Reference) -> String {
    match reference {
        Reference {
            is_proven: true, ..
        } => tr!("figure-optimum"),
        Reference { vehicles: 2.., .. } => {
            tr!("figure-best-known-with", routes = reference.vehicles)
        }
        _ => tr!("figure-best-known"),
    }
}

/// The seed, the best so far, the optimum and the gap between the two.
pub fn figures(ui: &mut Ui, context: Context, best: Option<Reference>) {
    let units = context.page.points.scenario.units();
    let reference = context.reference;
    let length = |plan: Option<Reference>| {
        plan.map_or_else(|| tr!("figure-none"), |plan| units.distance(plan.distance))
    };
    let gap = match reference.zip(best) {
        None => tr!("figure-none"),
        Some((reference, best)) => match reference.gap(best) {
            Some(gap) => percent(gap),
            None => tr!(
                "figure-more-routes",
                count = best.vehicles.saturating_sub(reference.vehicles)
            ),
        },
    };
    let is_proven = reference.is_none_or(|reference| reference.is_proven);
    let figures = [
        (label!("figure-best"), length(best)),
        (
            if is_proven {
                label!("figure-optimum")
            } else {
                label!("figure-best-known")
            },
            length(reference),
        ),
        (label!("figure-gap"), gap),
        (label!("figure-seed"), context.page.seed.to_string()),
    ];
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing = egui::vec2(2.0, 0.0);
        ui.columns(figures.len(), |columns| {
            for (ui, (name, value)) in columns.iter_mut().zip(figures) {
                ui.add(egui::Label::new(RichText::new(name).size(12.0).weak()).truncate());
                let shown = ui.add(egui::Label::new(widgets::bold(&value, 15.0)).truncate());
                widgets::named(
                    shown,
                    egui::Role::Label,
                    tr!("figure-named", name = name, value = value),
                );
            }
        });
    });
}
