//! The details of whatever is selected, to read and to edit.

mod activities;
mod client;
mod client_form;
mod depot;
mod district;
mod parts;
mod route;
mod standing;
mod street;

pub use activities::accept_stop;

use crate::app::{commands::Commands, scene::Scene, selection::Selection};

pub fn ui(ui: &mut egui::Ui, scene: &Scene, commands: &mut Commands) {
    let project = &scene.project;
    match scene.selection {
        Selection::Nothing => {}
        Selection::Clients(ref ids) => {
            ui.push_id(ids.first(), |ui| client::ui(ui, scene, commands));
        }
        Selection::Depot(id) => depot::ui(ui, project, id, commands),
        Selection::District(id) => {
            district::ui(ui, project, scene.analysis.as_deref(), id, commands)
        }
        Selection::Route(vehicle) => {
            if let Some(shown) = &scene.shown
                && let Some(index) = shown.route_index(vehicle)
            {
                route::ui(ui, project, shown, index, commands);
            }
        }
        Selection::Street(index) => street::ui(ui, project, index, commands),
    }
}
