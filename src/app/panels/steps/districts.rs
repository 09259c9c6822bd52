//! Making districts, and the list of them.

use super::districting::{self, Districting};
use crate::app::{
    analysis::Analysis,
    command::Command,
    commands::{Commands, Request},
    icons,
    scene::Scene,
    selection::Selection,
    theme::colours,
    tool::{DistrictMode, Tool},
    view::{DistrictPrice, DistrictsView},
    widgets::{self, Item},
};
use crate::model::{Membership, Project};
use crate::planning::districts;
use crate::words::{label, tr};
use egui::Ui;
use std::sync::Arc;

#[derive(Default)]
pub struct Districts {
    form: Districting,
}

impl Districts {
    pub fn stop_trying(&mut self) {
        self.form.close();
    }

    pub fn ui(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        view: &mut DistrictsView,
        commands: &mut Commands,
    ) {
        if self.form.is_open() {
            return self.form.ui(ui, scene, view, commands);
        }
        view.preview = None;
        let project = &scene.project;
        if project.districts.is_empty() {
            widgets::hint(ui, label!("districts-optional"));
        }
        ui.horizontal(|ui| self.ways_to_make(ui, project, commands));
        if project.districts.is_empty() {
            commands.button(ui, Command::AddOutlines);
        } else if let Some(analysis) = &scene.analysis {
            list(ui, scene, analysis, commands);
            astray(ui, analysis, commands);
            options(ui, project, analysis, view, commands);
        }
    }

    fn ways_to_make(&mut self, ui: &mut Ui, project: &Project, commands: &mut Commands) {
        let is_empty = project.clients.is_empty() || project.depots.is_empty();
        let obstacle = is_empty.then_some(label!("districts-need-clients"));
        let make =
            |ui: &mut Ui| widgets::button(ui, icons::CHART_PIE_SLICE, label!("districts-make"));
        if widgets::unless(ui, obstacle, make).clicked() {
            self.form.open(project);
        }
        if widgets::button(ui, icons::POLYGON, label!("districts-draw")).clicked() {
            commands.send(Request::ShapeDistricts(DistrictMode::Draw));
        }
    }
}

fn list(ui: &mut Ui, scene: &Scene, analysis: &Analysis, commands: &mut Commands) {
    let districts = &scene.project.districts;
    widgets::list(
        ui,
        "districts",
        10.5 * Item::HEIGHT,
        districts.len(),
        |ui, index| {
            let district = &districts[index];
            let item = Item {
                colour: Some(colours(ui).route(district.colour)),
                title: &district.name,
                selected: scene.selection.district() == Some(district.id),
                ..Item::default()
            };
            if districting::line(ui, item, analysis.estimates.get(index), scene.units).clicked() {
                commands.select(Selection::District(district.id));
                commands.pick(Tool::Select);
            }
        },
    );
    widgets::hint(ui, label!("districts-columns"));
}

fn astray(ui: &mut Ui, analysis: &Analysis, commands: &mut Commands) {
    let mut outside = Vec::new();
    let mut disputed = Vec::new();
    for (client, membership) in analysis.members() {
        match membership {
            Membership::Outside => outside.push(client.id),
            Membership::Disputed(_) => disputed.push(client.id),
            Membership::In(_) => {}
        }
    }
    let groups = [
        (tr!("districts-outside", count = outside.len()), outside),
        (tr!("districts-disputed", count = disputed.len()), disputed),
    ];
    for (title, clients) in groups {
        if clients.is_empty() {
            continue;
        }
        let item = Item {
            title: &title,
            detail: &tr!("districts-select"),
            badge: Some((icons::WARNING, colours(ui).warning)),
            ..Item::default()
        };
        if item
            .show(ui)
            .on_hover_text(label!("districts-ringed"))
            .clicked()
        {
            commands.select(Selection::of(clients));
        }
    }
}

fn options(
    ui: &mut Ui,
    project: &Project,
    analysis: &Analysis,
    view: &mut DistrictsView,
    commands: &mut Commands,
) {
    let lack_vehicles = project
        .districts
        .iter()
        .any(|district| district.vehicle.is_none());
    if lack_vehicles && widgets::button(ui, icons::VAN, label!("districts-assign")).clicked() {
        let estimates = analysis.estimates.clone();
        commands.edit(move |project| districts::assign_vehicles(project, &estimates));
    }
    let mut shows = !view.hidden;
    ui.checkbox(&mut shows, label!("districts-show"));
    view.hidden = !shows;
    let mut keep = project.rules.keep_districts;
    if ui.checkbox(&mut keep, label!("districts-keep")).changed() {
        commands.edit(move |project| project.rules.keep_districts = keep);
    }
    match &view.price {
        Some(price) if still_holds(price, project) => {
            widgets::callout(ui, colours(ui).accent, &price.verdict)
        }
        _ => {
            let help = label!("districts-price-help");
            commands
                .button(ui, Command::PriceDistricts)
                .on_hover_text(help);
        }
    }
    ui.menu_button(label!("districts-export"), |ui| {
        for format in crate::files::districts::Format::ALL {
            commands.button(ui, Command::ExportDistricts(format));
        }
    });
    if widgets::button(ui, icons::TRASH, label!("districts-remove")).clicked() {
        commands.edit(|project| project.remove_districts(|_| true));
    }
}

fn still_holds(price: &DistrictPrice, project: &Project) -> bool {
    let priced = &price.project;
    priced.districts == project.districts
        && priced.fleet == project.fleet
        && Arc::ptr_eq(&priced.clients, &project.clients)
}
