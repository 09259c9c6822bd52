//! The drivers of one type of vehicle, and who is off.

use crate::app::{commands::Commands, widgets};
use crate::model::{Date, Project, VehicleId, VehicleType};
use crate::words::{label, msg};
use egui::{Role, Ui};

const MOST_LISTED: u32 = 200;

pub fn ui(ui: &mut Ui, project: &Project, vehicles: &VehicleType, commands: &mut Commands) {
    widgets::fold(ui, label!("drivers-title"), |ui| {
        let Some(count) = vehicles.count else {
            widgets::hint(ui, label!("drivers-need-count"));
            return;
        };
        for number in 1..=count.min(MOST_LISTED) {
            let index = number as usize - 1;
            let name = vehicles.drivers.get(index).map(|driver| &driver.name);
            let name = name.cloned().unwrap_or_default();
            ui.push_id(number, |ui| {
                row(ui, project, vehicles.vehicle(number), name, commands)
            });
        }
    });
}

fn row(
    ui: &mut Ui,
    project: &Project,
    vehicle: VehicleId,
    mut name: String,
    commands: &mut Commands,
) {
    let title = project.vehicle_name(vehicle);
    let field = |ui: &mut Ui| {
        let field = widgets::text(ui, &mut name, &title);
        widgets::named(
            field,
            Role::TextInput,
            msg!("drivers-name", vehicle = &title),
        )
    };
    let off = |ui: &mut Ui| off_today(ui, project, vehicle, commands);
    let (field, ()) = egui::Sides::new().shrink_left().show(ui, field, off);
    if field.changed() {
        commands.edit(move |project| {
            if let Some(driver) = project.driver_mut(vehicle) {
                driver.name = name;
            }
        });
    }
}

pub fn off_today(ui: &mut Ui, project: &Project, vehicle: VehicleId, commands: &mut Commands) {
    let mut is_off = project.is_off(vehicle);
    let tick = ui
        .checkbox(&mut is_off, label!("drivers-off"))
        .on_hover_text(label!("drivers-off-help"));
    let name = msg!("drivers-off-named", vehicle = project.vehicle_name(vehicle));
    if widgets::named(tick, Role::CheckBox, name).changed() {
        commands.edit(move |project| project.set_off(vehicle, is_off, Date::today()));
    }
}
