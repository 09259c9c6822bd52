//! A depot.

use super::parts;
use crate::app::{commands::Commands, widgets};
use crate::model::{DepotId, Project, units::Units};
use crate::words::label;

pub fn ui(ui: &mut egui::Ui, project: &Project, id: DepotId, commands: &mut Commands) {
    let Some(index) = project.depots.iter().position(|depot| depot.id == id) else {
        return;
    };
    let mut depot = project.depots[index].clone();
    parts::title(ui, depot.title(), commands);
    parts::name(ui, &mut depot.name, label!("inspector-depot"));
    if depot.is_home {
        widgets::hint(ui, label!("inspector-home"));
    } else {
        widgets::hours_row(
            ui,
            label!("inspector-depot-hours"),
            &mut depot.hours,
            Units::of(project),
        );
    }
    let mut position = Some(depot.position);
    parts::position(ui, &mut position, project.frame);
    depot.position = position.unwrap_or(depot.position);
    if depot != project.depots[index] {
        commands.edit(move |project| {
            if let Some(old) = project.depots.iter_mut().find(|old| old.id == id) {
                *old = depot;
            }
        });
    }
}
