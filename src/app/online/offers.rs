//! Where the panels offer a base map and streets.

use super::{Action, towns::first_few};
use crate::app::{
    command::Command, commands::Commands, jobs::Derived, scene::Scene, theme::colours, widgets,
};
use crate::model::{Frame, Project};
use crate::planning::{addresses::is_unplaced, coverage};
use crate::words::{Message, label, msg};
use egui::Ui;

/// Suggests streets to a project that has none, or too few.
#[derive(Default)]
pub struct Suggestion {
    /// By revision.
    towns_outside: Derived<u64, Vec<String>>,
}

impl Suggestion {
    pub fn ui(&mut self, ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
        let project = &scene.project;
        if let Some(text) = self.shortfall(ui, scene) {
            widgets::callout(ui, colours(ui).warning, text);
            commands.button(ui, Command::Online(Action::ExtendStreets));
            ui.separator();
        } else if scene.shown.is_none() && lacks_streets(project) {
            let text = if project.clients.is_empty() {
                label!("get-streets-suggest-for-view")
            } else {
                label!("get-streets-suggest")
            };
            ui.label(text);
            commands.primary(ui, Command::Online(Action::GetStreets));
            ui.separator();
        }
    }

    /// What lies beyond the streets held.
    fn shortfall(&mut self, ui: &Ui, scene: &Scene) -> Option<Message> {
        let project = &scene.project;
        coverage::held(project)?;
        let outside = coverage::outside(project);
        if outside > 0 && project.travel.follow_streets {
            return Some(msg!("get-streets-outside", count = outside));
        }
        if !project.clients.iter().any(is_unplaced) {
            return None;
        }
        self.towns_outside.follow(ui.ctx(), scene.revision, || {
            let project = project.clone();
            move |_: &_| coverage::towns_outside(&project)
        });
        let towns = self.towns_outside.latest()?;
        (!towns.is_empty()).then(|| msg!("get-streets-towns-outside", towns = first_few(&towns)))
    }
}

/// A list of nothing but addresses gets its suggestion with them.
fn lacks_streets(project: &Project) -> bool {
    let has_table = project.travel.distances.is_some() || project.travel.times.is_some();
    let is_placed = project
        .clients
        .iter()
        .all(|client| client.position.is_some());
    let is_on_earth = project.frame == Frame::Earth && !project.benchmark;
    is_on_earth && is_placed && project.streets.is_none() && !has_table
}

/// The base map's switch, or the way to a base map for a project that is nowhere yet.
pub fn base_map(ui: &mut Ui, scene: &Scene, commands: &mut Commands) {
    let project = &scene.project;
    if !coverage::suits(project) {
        return;
    }
    if project.frame != Frame::Earth {
        if project.image.is_none() {
            commands.button(ui, Command::Online(Action::FindTown));
        }
        return;
    }
    let mut is_shown = scene.online.tiles().is_some();
    if ui.checkbox(&mut is_shown, label!("tiles-show")).changed() {
        commands.push(Command::Online(if is_shown {
            Action::ShowTiles
        } else {
            Action::HideTiles
        }));
    }
}
