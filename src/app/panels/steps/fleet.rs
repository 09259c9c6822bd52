//! The vehicles.

use super::drivers;
use super::vehicle_rules::{self, NO_LIMIT};
use crate::app::{
    commands::Commands,
    icons,
    widgets::{self, Amount, Unit},
};
use crate::model::{DepotId, Profile, Project, VehicleType, units::Units};
use crate::words::{label, tr};
use egui::Ui;

pub fn ui(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    rules(ui, project, commands);
    for vehicles in &project.fleet {
        ui.push_id(vehicles.id, |ui| {
            widgets::card(ui, |ui| card(ui, project, vehicles, commands))
        });
    }
    ui.horizontal(|ui| {
        if widgets::button(ui, icons::PLUS, label!("fleet-add-vans")).clicked() {
            commands.edit(|project| add_type(project, &tr!("fleet-van"), Profile::Car));
        }
        if widgets::button(ui, icons::PLUS, label!("fleet-add-bicycles")).clicked() {
            commands.edit(|project| add_type(project, &tr!("fleet-bicycle"), Profile::Bike));
        }
    });
}

/// With no limit, a new bicycle would be given the whole day's load.
const BICYCLE_KILOGRAMS: f64 = 40.0;

/// A second type of the name is "Van B", as a number would read like a single vehicle's.
fn add_type(project: &mut Project, name: &str, profile: Profile) {
    let lettered = ('B'..='Z').map(|letter| format!("{name} {letter}"));
    let mut names = [name.to_owned()].into_iter().chain(lettered);
    let is_free = |name: &String| project.fleet.iter().all(|other| other.name != *name);
    let vehicles = VehicleType {
        name: names.find(is_free).unwrap_or_else(|| name.into()),
        count: Some(1),
        weight: (profile == Profile::Bike).then_some(BICYCLE_KILOGRAMS),
        profile,
        shift: project
            .fleet
            .first()
            .map(|first| first.shift)
            .unwrap_or_default(),
        ..VehicleType::default()
    };
    project.add_vehicle_type(vehicles);
}

fn rules(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    let mut rules = project.rules.clone();
    Amount::of(Unit::Minutes).row(ui, label!("fleet-stop-time"), &mut rules.stop_time);
    if project.clients.iter().any(|client| client.deviation > 0.0) {
        let mut percent = rules.overflow_risk * 100.0;
        let field = Amount::of(Unit::Percent)
            .at_least(1e-4)
            .at_most(50.0)
            .row(ui, label!("fleet-risk"), &mut percent)
            .on_hover_text(label!("fleet-risk-help"));
        if field.changed() {
            rules.overflow_risk = percent / 100.0;
        }
    }
    if rules != project.rules {
        commands.edit(|project| project.rules = rules);
    }
}

fn card(ui: &mut Ui, project: &Project, old: &VehicleType, commands: &mut Commands) {
    let id = old.id;
    let mut vehicles = old.clone();
    ui.spacing_mut().item_spacing.y = 4.0;
    let name = |ui: &mut Ui| {
        let field = widgets::text(ui, &mut vehicles.name, label!("inspector-name"));
        widgets::named(field, egui::Role::TextInput, label!("fleet-name"))
    };
    let remove = |ui: &mut Ui| {
        let obstacle = (project.fleet.len() == 1).then_some(label!("fleet-need-one"));
        widgets::unless(ui, obstacle, |ui| {
            widgets::icon_button(ui, icons::TRASH, label!("fleet-remove"))
        })
    };
    let (_, remove) = egui::Sides::new().shrink_left().show(ui, name, remove);
    essentials(ui, project, &mut vehicles);
    if !project.benchmark {
        drivers::ui(ui, project, old, commands);
    }
    vehicle_rules::ui(ui, project, &mut vehicles, commands);

    if remove.clicked() {
        commands.edit(move |project| project.remove_vehicle_type(id));
    } else if vehicles != *old {
        commands.edit(move |project| {
            if let Some(old) = project.fleet.iter_mut().find(|old| old.id == id) {
                *old = vehicles;
            }
        });
    }
}

fn essentials(ui: &mut Ui, project: &Project, vehicles: &mut VehicleType) {
    let units = Units::of(project);
    let usual_speed = usual_speed(project, vehicles.profile);
    widgets::count_row(
        ui,
        label!("fleet-count"),
        &mut vehicles.count,
        label!("fleet-as-needed"),
    );
    Amount::of(Unit::weight(units)).optional_row(
        ui,
        label!("fleet-capacity"),
        &mut vehicles.weight,
        NO_LIMIT,
    );
    Amount::of(Unit::speed(project.frame))
        .at_least(0.1)
        .optional_row(ui, label!("fleet-speed"), &mut vehicles.speed, usual_speed);
    widgets::hours_row(ui, label!("fleet-shift"), &mut vehicles.shift, units);
    widgets::count_row(
        ui,
        label!("fleet-max-stops"),
        &mut vehicles.max_stops,
        NO_LIMIT,
    );
    let depots: Vec<_> = project
        .depots
        .iter()
        .filter(|depot| !depot.is_home)
        .collect();
    if let [first, _, ..] = depots[..] {
        let options = depots.iter().map(|depot| Some(depot.id));
        let name = |id: &Option<DepotId>| {
            let depot = project.depots.iter().find(|depot| Some(depot.id) == *id);
            depot.unwrap_or(first).title()
        };
        widgets::choice_row(
            ui,
            label!("fleet-depot"),
            &mut vehicles.depot,
            options,
            name,
        );
    }
}

/// What an empty speed stands for.
fn usual_speed(project: &Project, profile: Profile) -> String {
    if project.streets.is_some() && project.travel.follow_streets && profile.has_motor() {
        return tr!("fleet-speed-limits");
    }
    let vehicles = VehicleType {
        profile,
        ..VehicleType::default()
    };
    Unit::speed(project.frame).write(vehicles.straight_speed(project.frame), 0)
}
