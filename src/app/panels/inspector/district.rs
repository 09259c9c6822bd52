//! A district.

use super::parts;
use crate::app::{
    analysis::Analysis,
    command::Command,
    commands::{Commands, Request},
    icons,
    theme::colours,
    tool::DistrictMode,
    widgets,
};
use crate::model::{DistrictId, Project};
use crate::planning::districts;
use crate::words::{label, msg, tr};
use egui::Ui;

const COLOURS_OFFERED: usize = 12;

pub fn ui(
    ui: &mut Ui,
    project: &Project,
    analysis: Option<&Analysis>,
    id: DistrictId,
    commands: &mut Commands,
) {
    let Some(index) = project.districts.iter().position(|other| other.id == id) else {
        return;
    };
    let mut district = project.districts[index].clone();
    parts::title(ui, &district.name, commands);
    parts::name(ui, &mut district.name, "");
    parts::vehicle(
        ui,
        label!("inspector-vehicle"),
        &mut district.vehicle,
        project,
    );
    ui.horizontal(|ui| colour_picker(ui, &mut district.colour));
    if district != project.districts[index] {
        commands.edit(move |project| {
            if let Some(old) = project.districts.iter_mut().find(|old| old.id == id) {
                *old = district;
            }
        });
    }
    if let Some(analysis) = analysis {
        estimate(ui, analysis, index);
    }
    merge(ui, project, id, commands);
    ui.horizontal(|ui| {
        if widgets::button(ui, icons::SCISSORS, label!("inspector-split")).clicked() {
            commands.send(Request::ShapeDistricts(DistrictMode::Split));
        }
        if widgets::button(ui, icons::PAINT_BRUSH, label!("inspector-paint")).clicked() {
            commands.send(Request::ShapeDistricts(DistrictMode::Paint));
        }
    });
    commands.button(ui, Command::Postman(Some(id)));
}

fn colour_picker(ui: &mut Ui, chosen: &mut usize) {
    let colours = colours(ui);
    ui.spacing_mut().item_spacing.x = 3.0;
    for colour in 0..COLOURS_OFFERED {
        let (rect, response) = ui.allocate_exact_size(egui::vec2(17.0, 17.0), egui::Sense::click());
        let edge = if *chosen % COLOURS_OFFERED == colour {
            colours.text
        } else {
            colours.panel
        };
        ui.painter()
            .circle(rect.center(), 8.0, colours.route(colour), (2.0, edge));
        let name = msg!("inspector-colour", number = colour + 1);
        if widgets::named(response, egui::Role::Button, name).clicked() {
            *chosen = colour;
        }
    }
}

fn estimate(ui: &mut Ui, analysis: &Analysis, index: usize) {
    let (Ok(scenario), Some(estimate)) = (&analysis.scenario, analysis.estimates.get(index)) else {
        return;
    };
    let units = scenario.units();
    widgets::fact(ui, label!("inspector-clients"), estimate.visits.len());
    widgets::fact(
        ui,
        label!("inspector-load"),
        units.weight(estimate.load.weight),
    );
    widgets::fact(
        ui,
        label!("inspector-estimated-time"),
        units.duration(estimate.work()),
    );
    if let Some(&broken) = estimate.broken.first() {
        let text = msg!("inspector-too-much", rule = scenario.describe(broken));
        widgets::callout(ui, colours(ui).warning, text);
    }
}

fn merge(ui: &mut Ui, project: &Project, id: DistrictId, commands: &mut Commands) {
    let others = project
        .districts
        .iter()
        .filter(|other| other.id != id)
        .map(|other| Some(other.id));
    let name = |other: &Option<DistrictId>| match project.district_name(*other) {
        Some(name) => name.to_owned(),
        None => tr!("inspector-choose"),
    };
    let mut chosen = None;
    widgets::choice_row(ui, label!("inspector-merge"), &mut chosen, others, name);
    if let Some(other) = chosen {
        commands.edit(move |project| districts::merge(project, id, other));
    }
}
