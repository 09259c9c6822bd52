//! The plan at a glance: totals, savings, routes, and who is left out.

use crate::app::{
    analysis::Shown,
    command::Command,
    desk::{Comparing, Desk, Selection, Step, Tab},
    icons,
    theme::{self, colours},
    tools::Tool,
    widgets::{self, Item},
};
use crate::model::{text::counted, units::percent};
use crate::problem::{BuildError, compare::Comparison};
use egui::{RichText, Ui};

pub fn ui(ui: &mut Ui, desk: &mut Desk) {
    let Some(shown) = desk.shown() else {
        return next_step(ui, desk);
    };
    let (project, report, units) = (desk.project(), &shown.scored.report, desk.units());
    let occasion = project.rules.occasion.name();
    ui.add(
        egui::Label::new(
            RichText::new(if occasion.is_empty() {
                shown.name.clone()
            } else {
                format!("{} · {occasion}", shown.name)
            })
            .weak(),
        )
        .truncate(),
    );
    ui.label(RichText::new(units.distance(report.distance)).font(theme::bold(28.0)));
    ui.label(format!(
        "{} · {} · {}",
        counted(report.vehicles, "route"),
        counted(shown.places.len(), "stop"),
        units.duration(report.duration)
    ));
    saving(ui, desk, &shown);
    let is_final = !desk.optimiser.is_busy();
    if is_final && project.plan().is_some_and(|plan| plan.outdated) {
        widgets::callout(
            ui,
            colours(ui).warning,
            "The project has changed since this plan was made. Its figures are up to date, but optimising again may do better.",
        );
    }
    if let Some((_, remark)) = desk
        .optimiser
        .remark
        .as_ref()
        .filter(|(revision, _)| *revision == desk.revision())
    {
        widgets::callout(ui, colours(ui).accent, remark);
    }
    let is_compact = desk.selection != Selection::Nothing;
    widgets::list(
        ui,
        "routes",
        if is_compact { 5.5 } else { 12.5 } * Item::HEIGHT,
        shown.scored.routes.len(),
        |ui, index| route(ui, desk, &shown, index),
    );
    if is_final && !report.unserved.is_empty() {
        ui.label(
            RichText::new(format!(
                "{} not served",
                counted(report.unserved.len(), "client")
            ))
            .font(theme::bold(13.0))
            .color(colours(ui).bad),
        );
        widgets::list(
            ui,
            "unserved",
            if is_compact { 2.5 } else { 6.5 } * Item::HEIGHT,
            report.unserved.len(),
            |ui, index| {
                let (node, reason) = report.unserved[index];
                let (client, detail) = (
                    shown.scenario.client(node),
                    [
                        "no way there",
                        "too heavy",
                        "window",
                        "shift too short",
                        "no place",
                    ][reason as usize],
                );
                let item = Item {
                    title: client.title(),
                    detail,
                    selected: desk.selection.clients().contains(&client.id),
                    ..Item::default()
                };
                if item
                    .show(ui)
                    .on_hover_ui(|ui| _ = ui.label(shown.scenario.advise(node)))
                    .clicked()
                {
                    desk.reveal(client.id);
                }
            },
        );
    }
    if is_final && !is_compact {
        for warning in desk
            .analysis
            .latest()
            .iter()
            .flat_map(|analysis| &analysis.warnings)
        {
            ui.scope(|ui| {
                widgets::callout(
                    ui,
                    colours(ui).warning,
                    warning.split(':').next().unwrap_or_default(),
                )
            })
            .response
            .on_hover_text(warning);
        }
        ui.add_space(4.0);
        if project.plans_now().all(|plan| plan.manual) {
            widgets::hint(
                ui,
                "These are your own routes. Press Optimise to see what could be saved.",
            );
        }
        Command::Print.button(ui, desk);
    }
}

fn saving(ui: &mut Ui, desk: &mut Desk, shown: &Shown) {
    let Some(baseline) = desk.baseline() else {
        return;
    };
    let (total, units) = (
        Comparison::total(&baseline.scored.report, &shown.scored.report),
        desk.units(),
    );
    let (way, colour) = if total.saving() >= 0.0 {
        ("shorter", colours(ui).good)
    } else {
        ("longer", colours(ui).warning)
    };
    let difference = units.distance((total.before.distance - total.after.distance).abs());
    let mut text = format!(
        "{} ({difference}) {way} than {}",
        percent(total.saving().abs()),
        baseline.name
    );
    if total.before.stops != total.after.stops {
        text += &format!(", which serves {}", counted(total.before.stops, "client"));
    }
    let response = ui.scope(|ui| widgets::callout(ui, colour, text)).response;
    let link = widgets::named(
        ui.interact(
            response.rect,
            response.id.with("compare"),
            egui::Sense::click(),
        ),
        egui::Role::Button,
        "Compare the plans",
    );
    if link
        .on_hover_cursor(egui::CursorIcon::PointingHand)
        .on_hover_text("Compare the two")
        .clicked()
    {
        (desk.view.tab, desk.view.comparing) = (Some(Tab::Compare), Comparing::SideBySide);
    }
}

fn route(ui: &mut Ui, desk: &mut Desk, shown: &Shown, index: usize) {
    let (route, report, colours) = (
        &shown.scored.routes[index],
        &shown.scored.report.routes[index],
        colours(ui),
    );
    let badge = if report.broken.is_empty() {
        route.locked.then_some((icons::LOCK_SIMPLE, colours.faint))
    } else {
        Some((icons::WARNING, colours.bad))
    };
    let (selected, detail) = (
        desk.selection == Selection::Route(route.vehicle),
        format!(
            "{} · {}",
            counted(report.visits.len(), "stop"),
            desk.units().distance(report.distance)
        ),
    );
    let response = Item {
        colour: Some(colours.route(shown.colours[index])),
        title: &shown.route_name(index),
        detail: &detail,
        badge,
        selected,
        draggable: false,
    }
    .show(ui);
    if response.clicked() {
        desk.selection = if selected {
            Selection::Nothing
        } else {
            Selection::Route(route.vehicle)
        };
    }
    // A stop dropped on a route's name goes wherever it adds least.
    super::inspector::accept_stop(&response, desk, shown, index, None);
    report
        .broken
        .first()
        .inspect(|&&broken| _ = response.on_hover_text(shown.scenario.describe(broken)));
}

/// With no plan yet, says what would lead to one.
fn next_step(ui: &mut Ui, desk: &mut Desk) {
    let project = desk.project();
    ui.heading("No routes yet");
    match desk
        .analysis
        .latest()
        .and_then(|analysis| analysis.scenario.clone().err())
    {
        _ if project.clients.is_empty() => {
            widgets::hint(
                ui,
                "First add clients: open a list, paste rows, or click them onto the map.",
            );
            Command::AddClients.button(ui, desk);
        }
        Some(BuildError::NoDepot) => {
            widgets::hint(
                ui,
                "Routes start and end at a depot. Click the map to place it, or select a client and make it the depot.",
            );
            if desk.tools.current != Tool::Depot {
                Command::Tool(Tool::Depot).button(ui, desk);
            }
        }
        Some(error) => widgets::callout(
            ui,
            colours(ui).bad,
            format!("Routes cannot be made: {error}."),
        ),
        None if desk.optimiser.is_busy() => _ = ui.spinner(),
        None => {
            widgets::hint(
                ui,
                format!(
                    "{} ready. Press Optimise, at the top, to plan their routes.",
                    counted(project.clients.len(), "client")
                ),
            );
            if desk.view.step != Some(Step::Fleet)
                && widgets::button(ui, icons::VAN, "Check the fleet first").clicked()
            {
                desk.view.step = Some(Step::Fleet);
            }
        }
    }
}
