//! The Plan workspace around the map: the five steps, the summary, and the tabs below.

mod district_advice;
mod floating;
mod inspector;
pub mod menus;
mod rail;
mod revision;
mod saving;
pub mod status;
mod steps;
mod summary;
pub mod tabs;
pub mod top_bar;
pub mod welcome;

use super::{
    addresses::{self, Addresses},
    commands::{Commands, Request},
    heat::Heat,
    icons,
    map::{Layers, Map},
    optimiser::{Optimiser, Record},
    scene::Scene,
    selection::Selection,
    theme,
    tools::Tools,
    view::{Step, Tab, View},
    widgets,
};
use crate::problem::Scenario;
use crate::words::label;
use egui::{Margin, Panel, Ui};

/// In square points. Below this, both side panels and a tab would leave the map under two fifths.
const ROOM_FOR_BOTH: f32 = 1_150_000.0;
/// The most of the right panel that the summary takes from the details of a selection.
const OVERVIEW_SHARE: f32 = 0.4;

#[derive(Default)]
pub struct Panels {
    map: Map,
    streets: super::online::Suggestion,
    addresses: Addresses,
    districts: steps::districts::Districts,
    real_times: steps::real_times::RealTimes,
    table: tabs::table::ClientTable,
    /// The tab that was open in the last frame.
    last_tab: Option<Tab>,
}

/// A panel down one side whose contents scroll.
pub fn side(ui: &mut Ui, panel: Panel, width: f32, contents: impl FnOnce(&mut Ui)) {
    let panel = panel
        .resizable(false)
        .exact_size(width)
        .frame(theme::panel_frame(ui, Margin::ZERO));
    let padded = |ui: &mut Ui| {
        let frame = egui::Frame::new().inner_margin(Margin::symmetric(14, 12));
        frame.show(ui, |ui| {
            ui.set_width(width - 30.0);
            contents(ui);
        });
    };
    panel.show(ui, |ui| {
        egui::ScrollArea::vertical()
            .auto_shrink(false)
            .show(ui, padded)
    });
}

impl Panels {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        optimiser: &Optimiser,
        view: &mut View,
        tools: &mut Tools,
        commands: &mut Commands,
    ) {
        self.leave_room_for_the_map(ui.available_size(), view);
        let record = optimiser.record_of(scene.project.plan());
        rail::ui(ui, &scene.project, view.step, commands);
        if view.step != Some(Step::Districts) {
            view.districts.preview = None;
            self.districts.stop_trying();
        }
        if let Some(step) = view.step {
            side(ui, Panel::left("step"), theme::SIDE_PANEL_WIDTH, |ui| {
                step_title(ui, step, commands);
                ui.push_id(step as usize, |ui| {
                    self.step(ui, step, scene, optimiser, view, commands)
                });
            });
        }
        // Always there, so that selecting something never shifts the map under the pointer.
        let width = theme::SIDE_PANEL_WIDTH - 8.0;
        let height = ui.available_height();
        side(ui, Panel::right("summary"), width, |ui| {
            let has_selection = scene.selection != Selection::Nothing;
            let mut overview = egui::ScrollArea::new([false, has_selection]).id_salt("overview");
            if has_selection {
                overview = overview.max_height(OVERVIEW_SHARE * height);
            }
            overview.show(ui, |ui| self.overview(ui, scene, record, commands));
            if has_selection {
                ui.separator();
                inspector::ui(ui, scene, commands);
            }
        });
        tabs::ui(ui, scene, optimiser, view, &mut self.table, commands);
        egui::CentralPanel::no_frame().show(ui, |ui| {
            let layers = Layers {
                comparing: view.comparing,
                districts: &view.districts,
                round: view
                    .round
                    .as_ref()
                    .filter(|(revision, _)| *revision == scene.revision)
                    .map(|(_, round)| round),
                trails: trails(record, view, scene.is_optimising),
            };
            let (canvas, response) = self.map.ui(ui, scene, &layers, &mut view.camera);
            tools.work(
                (&canvas, &response),
                scene,
                !view.districts.hidden,
                &mut view.camera,
                commands,
            );
            floating::tools(ui, scene, tools, commands);
            self.addresses
                .over_map(ui, (&canvas, &response), scene, &mut view.camera, commands);
            floating::zoom(ui, canvas.rect, commands);
            floating::legend(ui, scene, &layers, commands);
            super::online::invite(ui, scene, commands);
        });
    }

    /// What to do next, and the plan at a glance.
    fn overview(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        record: Option<&Record>,
        commands: &mut Commands,
    ) {
        self.streets.ui(ui, scene, commands);
        let is_inspecting_plan = scene.shown.is_some() && scene.selection != Selection::Nothing;
        if is_inspecting_plan || !addresses::suggest(ui, scene, commands) {
            let remark = record.and_then(|record| record.remark.as_ref());
            summary::ui(ui, scene, remark, commands);
        }
    }

    /// On a small screen, a step and a tab take turns: the one opened last stays.
    fn leave_room_for_the_map(&mut self, room: egui::Vec2, view: &mut View) {
        if room.x * room.y < ROOM_FOR_BOTH && view.step.is_some() && view.tab.is_some() {
            if view.tab == self.last_tab {
                view.open_tab(None);
            } else {
                view.step = None;
            }
        }
        self.last_tab = view.tab;
    }

    fn step(
        &mut self,
        ui: &mut Ui,
        step: Step,
        scene: &Scene,
        optimiser: &Optimiser,
        view: &mut View,
        commands: &mut Commands,
    ) {
        let project = &scene.project;
        match step {
            Step::Map => steps::map::ui(
                ui,
                scene,
                self.map.image_is_missing(),
                &mut self.real_times,
                commands,
            ),
            Step::Clients if self.addresses.review(ui, scene, commands) => {}
            Step::Clients => steps::clients::ui(ui, scene, commands),
            Step::Fleet => steps::fleet::ui(ui, project, commands),
            Step::Districts => self.districts.ui(ui, scene, &mut view.districts, commands),
            Step::Routes => {
                let trade = optimiser.trade.as_ref();
                steps::routes::ui(ui, project, scene.analysis.as_deref(), trade, commands)
            }
        }
    }
}

/// Trails cover the routes, so they show only while a run is being watched, and never in a comparison.
fn trails<'a>(
    record: Option<&'a Record>,
    view: &View,
    is_running: bool,
) -> Option<(&'a Heat, &'a Scenario)> {
    let is_watched = match view.tab {
        Some(Tab::Convergence) => true,
        Some(Tab::Compare) => false,
        _ => is_running,
    };
    if view.trails.hidden || !is_watched {
        return None;
    }
    let (moment, scenario) = record?.moment.as_ref()?;
    let heat = moment
        .heats
        .get(view.trails.colony)
        .or(moment.heats.last())?;
    Some((heat, scenario))
}

fn step_title(ui: &mut Ui, step: Step, commands: &mut Commands) {
    let (_, name) = rail::look(step);
    let hide =
        |ui: &mut Ui| widgets::icon_button(ui, icons::CARET_DOUBLE_LEFT, label!("rail-hide"));
    let (_, hide) = egui::Sides::new().show(ui, |ui| ui.heading(name), hide);
    if hide.clicked() {
        commands.send(Request::OpenStep(None));
    }
}
