//! One route: its figures, and the rules that it breaks.

use super::{activities, parts};
use crate::app::{
    analysis::Shown, commands::Commands, selection::Selection, theme::colours, widgets,
};
use crate::model::{Project, VehicleId, units::number};
use crate::words::{label, msg, tr};
use egui::Ui;

const MOST_RULES_LISTED: usize = 3;

pub fn ui(ui: &mut Ui, project: &Project, shown: &Shown, route: usize, commands: &mut Commands) {
    parts::title(ui, shown.route_name(route), commands);
    figures(ui, shown, route);
    for &broken in shown.report(route).broken.iter().take(MOST_RULES_LISTED) {
        let text = msg!("inspector-broken", rule = shown.scenario.describe(broken));
        widgets::callout(ui, colours(ui).bad, text);
    }
    lock(ui, project, shown.vehicle(route), commands);
    rearrange(ui, project, shown, route, commands);
    activities::ui(ui, shown, route, commands);
}

fn figures(ui: &mut Ui, shown: &Shown, route: usize) {
    let report = shown.report(route);
    let units = shown.scenario.units();
    let limits = &shown.scenario.problem.vehicle_types[report.vehicle_type];
    let out = msg!(
        "hours-between",
        from = units.time(report.leaves),
        to = units.time(report.returns)
    );
    widgets::fact(ui, label!("inspector-out"), out);

    let peak = report.load.weight;
    let load = if limits.weight.is_finite() {
        tr!(
            "inspector-load-of",
            load = widgets::Unit::weight(units).write(peak, 1),
            capacity = units.weight(limits.weight)
        )
    } else {
        units.weight(peak)
    };
    if report.reloads.is_empty()
        && report.collected.weight == 0.0
        && peak <= report.delivered.weight
    {
        widgets::fact(ui, label!("inspector-load"), load);
    } else {
        widgets::fact(ui, label!("inspector-peak"), load);
        widgets::fact(
            ui,
            label!("inspector-delivered"),
            units.weight(report.delivered.weight),
        );
    }
    if report.collected.weight > 0.0 {
        widgets::fact(
            ui,
            label!("inspector-collected"),
            units.weight(report.collected.weight),
        );
    }
    if limits.parcels.is_finite() {
        let parcels = msg!(
            "inspector-load-of",
            load = number(report.load.parcels, 0),
            capacity = number(limits.parcels, 0)
        );
        widgets::fact(ui, label!("client-parcels"), parcels);
    }
    if !report.reloads.is_empty() {
        widgets::fact(ui, label!("inspector-trips"), report.reloads.len() + 1);
    }
    if limits.prices.per_minute > 0.0 {
        widgets::fact(ui, label!("versus-cost"), number(report.cost, 2));
    }
}

fn rearrange(ui: &mut Ui, project: &Project, shown: &Shown, route: usize, commands: &mut Commands) {
    let vehicle = shown.vehicle(route);
    let obstacle = if commands.readiness.is_optimising {
        Some(label!("need-idle"))
    } else {
        shown.scored.routes[route]
            .locked
            .then_some(label!("move-locked"))
    };
    let buttons = |ui: &mut Ui| {
        if ui.button(label!("route-reverse")).clicked() {
            commands.edit_plan(move |plan| {
                for route in plan
                    .routes
                    .iter_mut()
                    .filter(|each| each.vehicle == vehicle)
                {
                    route.reverse();
                }
            });
        }
        let swap = label!("route-swap");
        if let Some(other) = parts::route_menu(ui, swap, project, Some(vehicle)) {
            commands.edit_plan(move |plan| plan.swap(vehicle, other));
            commands.select(Selection::Route(other));
        }
        let empty = ui.button(label!("route-empty"));
        if empty.on_hover_text(label!("route-empty-help")).clicked() {
            commands.edit_plan(move |plan| {
                plan.routes.retain(|route| route.vehicle != vehicle);
                plan.outdated = true;
            });
        }
    };
    widgets::unless(ui, obstacle, |ui| ui.horizontal_wrapped(buttons).response);
}

fn lock(ui: &mut Ui, project: &Project, vehicle: VehicleId, commands: &mut Commands) {
    let mut routes = project.plan().into_iter().flat_map(|plan| &plan.routes);
    let mut locked = routes.any(|route| route.vehicle == vehicle && route.locked);
    let tick = ui
        .checkbox(&mut locked, label!("inspector-lock"))
        .on_hover_text(label!("inspector-lock-help"));
    if tick.changed() {
        commands.edit_plan(move |plan| {
            if let Some(route) = plan
                .routes
                .iter_mut()
                .find(|route| route.vehicle == vehicle)
            {
                route.locked = locked;
            }
        });
    }
}
