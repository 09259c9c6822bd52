//! Rows that several inspectors have.

use crate::app::{command::Command, commands::Commands, icons, selection::Selection, widgets};
use crate::model::{Frame, Point, Project, VehicleId};
use crate::words::{Label, label, tr};
use egui::{Response, Ui};
use std::fmt::Display;

const MOST_VEHICLES_OFFERED: usize = 500;

pub fn title(ui: &mut Ui, text: impl Display, commands: &mut Commands) {
    let buttons = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        if widgets::icon_button(ui, icons::X, label!("inspector-deselect")).clicked() {
            commands.select(Selection::Nothing);
        }
        commands.icon(ui, Command::Delete, false);
    };
    let sides = egui::Sides::new().shrink_left().truncate();
    sides.show(ui, |ui| ui.label(widgets::bold(text, 14.0)), buttons);
}

pub fn name(ui: &mut Ui, name: &mut String, hint: impl Display) -> Response {
    widgets::row(ui, label!("inspector-name"), |ui| {
        widgets::text(ui, name, hint)
    })
}

pub fn position(ui: &mut Ui, position: &mut Option<Point>, frame: Frame) -> Response {
    widgets::row(ui, label!("inspector-position"), |ui| {
        widgets::point(ui, position, frame, label!("inspector-not-placed"))
    })
}

pub fn vehicle(
    ui: &mut Ui,
    label: Label,
    vehicle: &mut Option<VehicleId>,
    project: &Project,
) -> Response {
    let routes = project.plan().map_or(0, |plan| plan.routes.len());
    let in_use = routes.max(project.districts.len()) as u32;
    let vehicles = project.vehicles(in_use + 1).take(MOST_VEHICLES_OFFERED);
    let options = [None].into_iter().chain(vehicles.map(Some));
    let name = |vehicle: &Option<VehicleId>| match *vehicle {
        Some(vehicle) => project.vehicle_and_driver(vehicle),
        None => tr!("inspector-any-vehicle"),
    };
    widgets::choice_row(ui, label, vehicle, options, name)
}

/// A menu of the vehicles that go out and whose routes are not locked. Returns the one clicked.
pub fn route_menu(
    ui: &mut Ui,
    title: Label,
    project: &Project,
    except: Option<VehicleId>,
) -> Option<VehicleId> {
    let routes = project.routes();
    let highest = routes.iter().map(|route| route.vehicle.number).max();
    let is_offered = |&vehicle: &VehicleId| {
        let is_locked = routes
            .iter()
            .any(|each| each.vehicle == vehicle && each.locked);
        Some(vehicle) != except && !is_locked && !project.is_off(vehicle)
    };
    let mut clicked = None;
    let menu = ui.menu_button(format!("{title}  {}", icons::CARET_DOWN), |ui| {
        egui::ScrollArea::vertical()
            .max_height(400.0)
            .show(ui, |ui| {
                let vehicles = project.vehicles(highest.unwrap_or(0) + 1);
                for vehicle in vehicles.take(MOST_VEHICLES_OFFERED).filter(is_offered) {
                    if ui.button(project.vehicle_and_driver(vehicle)).clicked() {
                        clicked = Some(vehicle);
                    }
                }
            });
    });
    widgets::named(menu.response, egui::Role::Button, title);
    clicked
}
