//! The Pareto front, from which a plan can be picked.

use super::charts;
use crate::app::theme::colours;
use crate::problem::{Plan, Report, Scenario};
use crate::words::{Message, label, msg, tr};
use egui::Ui;
use egui_plot::Points;

fn driving(report: &Report) -> f64 {
    report.routes.iter().map(|route| route.driving).sum()
}

pub fn caption(report: &Report, scenario: &Scenario) -> Message {
    let units = scenario.units();
    msg!(
        "front-plan",
        routes = report.vehicles,
        driving = units.duration(driving(report)),
        total = units.duration(report.duration)
    )
}

/// Returns the plan that was clicked.
pub fn plot(
    ui: &mut Ui,
    front: &[(Plan, Report)],
    picked: Option<usize>,
    room: f32,
) -> Option<usize> {
    let colours = colours(ui);
    let point = |index: usize| [driving(&front[index].1), front[index].1.duration];
    let fleets = front.iter().map(|(_, report)| report.vehicles);
    let fewest = fleets.clone().min()?;
    let keys: Vec<_> = (fewest..=fleets.max()?)
        .map(|count| {
            charts::Key::solid(
                colours.route(count - fewest),
                tr!("front-vehicles", count = count),
            )
        })
        .collect();
    let chart = charts::chart(ui, "front", (room - 80.0).clamp(140.0, 380.0))
        .x_axis_label(tr!("front-driving"))
        .y_axis_label(tr!("front-total"))
        .set_margin_fraction(egui::vec2(0.1, 0.1));
    let shown = charts::titled(ui, label!("front-title"), chart, &keys, |plot| {
        for (index, (_, report)) in front.iter().enumerate() {
            let radius = if picked == Some(index) { 9.0 } else { 5.0 };
            plot.points(
                Points::new("", vec![point(index)])
                    .radius(radius)
                    .color(colours.route(report.vehicles - fewest)),
            );
        }
    });
    if !shown.response.clicked() {
        return None;
    }
    let click = shown.response.interact_pointer_pos()?;
    let gap = |index: &usize| {
        shown
            .transform
            .position_from_point(&point(*index).into())
            .distance(click)
    };
    (0..front.len()).min_by(|a, b| gap(a).total_cmp(&gap(b)))
}
