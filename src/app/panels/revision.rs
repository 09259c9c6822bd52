//! Beside a plan that has been overtaken: how to mend it, and whose sheet is out of date.

use crate::app::{
    analysis::Shown,
    command::{Command, Scope},
    commands::Commands,
    scene::Scene,
    selection::Selection,
    theme::colours,
    widgets,
};
use crate::model::Project;
use crate::planning::changes::names;
use crate::words::{label, msg};
use egui::Ui;

/// The details of a selection need the room that the choices would take.
pub fn outdated(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    let project = &scene.project;
    let mut absent = project.vehicles_off();
    let routes = project.routes();
    absent.retain(|&off| routes.iter().any(|route| route.vehicle == off));
    let text = if absent.is_empty() {
        msg!("summary-outdated")
    } else {
        msg!("revise-absent", names = names(project, &absent))
    };
    widgets::callout(ui, colours(ui).warning, text);
    if scene.selection == Selection::Nothing {
        widgets::hint(ui, label!("revise-question"));
        strengths(ui, commands);
    } else if ui.link(label!("revise-show-choices")).clicked() {
        commands.select(Selection::Nothing);
    }
}

/// The three strengths of optimising, the gentlest first.
pub fn strengths(ui: &mut Ui, commands: &mut Commands) {
    let offered = [
        (
            Command::FitIn,
            label!("command-fit-in"),
            label!("revise-fit-in-help"),
        ),
        (
            Command::Optimise(Scope::SameDrivers),
            label!("command-same-drivers"),
            label!("revise-same-drivers-help"),
        ),
        (
            Command::Optimise(Scope::All),
            label!("revise-anything"),
            label!("revise-anything-help"),
        ),
    ];
    ui.vertical_centered_justified(|ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        for (command, name, help) in offered {
            let obstacle = commands.readiness.obstacle(command);
            let button = widgets::unless(ui, obstacle, |ui| ui.button(name));
            if button.on_hover_text(help).clicked() {
                commands.push(command);
            }
        }
    });
}

pub fn who_is_off(ui: &mut Ui, project: &Project) {
    let off = project.vehicles_off();
    if !off.is_empty() {
        widgets::hint(ui, msg!("drivers-are-off", names = names(project, &off)));
    }
}

/// Only drivers who have names are waiting to hear.
pub fn who_stays_in(ui: &mut Ui, project: &Project, shown: &Shown) {
    let mut idle = Vec::new();
    for vehicles in &project.fleet {
        let named = (1..=vehicles.drivers.len() as u32).map(|number| vehicles.vehicle(number));
        idle.extend(named.filter(|&vehicle| {
            let has_driver = !project.driver_name(vehicle).is_empty();
            has_driver && shown.scenario.goes_out(vehicle) && shown.route_index(vehicle).is_none()
        }));
    }
    if !idle.is_empty() {
        widgets::hint(
            ui,
            msg!("drivers-not-needed", names = names(project, &idle)),
        );
    }
}

pub fn stale_sheets(ui: &mut Ui, project: &Project, shown: &Shown) {
    if shown.sheets.is_empty() || !std::ptr::eq(project, &*shown.scenario.project) {
        return;
    }
    let stale = project.to_reprint(&shown.sheets);
    if !stale.is_empty() {
        let text = msg!(
            "revise-reprint",
            count = stale.len(),
            names = names(project, &stale)
        );
        widgets::callout(ui, colours(ui).warning, text);
    }
    let idle = project.to_take_back(&shown.sheets);
    if !idle.is_empty() {
        let text = msg!(
            "revise-take-back",
            count = idle.len(),
            names = names(project, &idle)
        );
        widgets::callout(ui, colours(ui).warning, text);
    }
}
