//! The drivers' sheets before they are printed: whose, with what on them, and how they will look.

mod options;
mod preview;

use crate::app::modal::{Answer, buttons, modal};
use crate::app::{App, handout::Handout, purpose::Purpose, theme::colours, widgets};
use crate::model::{Printing, VehicleId};
use crate::words::{Message, label, msg, tr};
use egui::{ScrollArea, Ui, vec2};
use preview::Preview;

const OPTIONS_WIDTH: f32 = 290.0;
/// Of the window's height, what the title and the buttons take.
const HEIGHT_OF_THE_REST: f32 = 160.0;

pub struct Sheets {
    handout: Handout,
    printing: Printing,
    has_overview: bool,
    drivers: Vec<Driver>,
    /// What she should know before the drivers leave.
    warnings: Vec<Message>,
    /// The driver whose pages show; the overview if `None`.
    shown: Option<VehicleId>,
    preview: Preview,
    /// Of the format to save in.
    ending: &'static str,
}

struct Driver {
    vehicle: VehicleId,
    is_chosen: bool,
    has_changed: bool,
}

impl Sheets {
    /// Where some sheets are out of date, those are chosen.
    pub fn new(handout: Handout) -> Self {
        let project = &handout.scenario.project;
        let sheets = handout.sheets();
        let mut stale = project.to_reprint(&sheets);
        if handout.is_of_another_day {
            stale.clear();
        }
        let is_for_all = stale.is_empty() || stale.len() == sheets.len();
        let drivers = sheets.iter().map(|sheet| Driver {
            vehicle: sheet.vehicle,
            is_chosen: is_for_all || stale.contains(&sheet.vehicle),
            has_changed: stale.contains(&sheet.vehicle),
        });
        let drivers: Vec<Driver> = drivers.collect();
        let first = drivers.iter().find(|driver| driver.is_chosen);
        Self {
            printing: project.printing.clone(),
            has_overview: is_for_all,
            warnings: warnings(&handout),
            shown: first
                .filter(|_| !handout.is_of_another_day)
                .map(|each| each.vehicle),
            drivers,
            preview: Preview::default(),
            ending: "pdf",
            handout,
        }
    }

    pub(super) fn ask(&mut self, ctx: &egui::Context) -> Option<Answer> {
        let height = (ctx.content_rect().height() - HEIGHT_OF_THE_REST).clamp(200.0, 860.0);
        modal(ctx, label!("sheets-title"), 940.0, |ui| {
            let mut answer = None;
            ui.horizontal_top(|ui| {
                column(ui, "options", vec2(OPTIONS_WIDTH, height), |ui| {
                    answer = self.choices(ui);
                });
                let width = ui.available_width();
                column(ui, "pages", vec2(width, height), |ui| {
                    self.preview
                        .ui(ui, &self.handout, &self.printing, self.shown);
                });
            });
            let others = [
                (Answer::Cancel, label!("sheets-close")),
                (Answer::Other, label!("sheets-save")),
            ];
            let obstacle = self.is_empty().then_some(label!("sheets-need-driver"));
            let others = &others[..if obstacle.is_some() { 1 } else { 2 }];
            answer.or(buttons(ui, label!("sheets-print"), obstacle, others))
        })
    }

    fn is_empty(&self) -> bool {
        !self.drivers.iter().any(|driver| driver.is_chosen)
    }

    fn choices(&mut self, ui: &mut Ui) -> Option<Answer> {
        let project = self.handout.scenario.project.clone();
        widgets::hint(ui, project.occasion_name());
        for warning in &self.warnings {
            widgets::callout(ui, colours(ui).warning, warning);
        }
        ui.scope(|ui| self.whose(ui));
        ui.scope(|ui| options::ui(ui, &project, &mut self.printing));
        widgets::section(ui, label!("sheets-other-formats"));
        let formats = [
            ("html", label!("sheets-phones")),
            ("xlsx", label!("sheets-excel")),
        ];
        for (ending, name) in formats {
            if ui
                .add_enabled(!self.is_empty(), egui::Button::new(name))
                .clicked()
            {
                self.ending = ending;
                return Some(Answer::Other);
            }
        }
        None
    }

    fn whose(&mut self, ui: &mut Ui) {
        let project = &self.handout.scenario.project;
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut is_for_all = self.has_overview;
        if line(ui, &mut is_for_all, tr!("sheets-all"), self.shown.is_none()) {
            self.shown = None;
        }
        if is_for_all != self.has_overview {
            for driver in &mut self.drivers {
                driver.is_chosen = is_for_all;
            }
        }
        for driver in &mut self.drivers {
            let mut name = project.vehicle_and_driver(driver.vehicle);
            if driver.has_changed {
                name = tr!("sheets-changed", name = name);
            }
            let vehicle = Some(driver.vehicle);
            if line(ui, &mut driver.is_chosen, name, self.shown == vehicle) {
                self.shown = vehicle;
            }
        }
        self.has_overview = self.drivers.iter().all(|driver| driver.is_chosen);
    }

    pub(super) fn finish(self, app: &mut App, answer: Answer) {
        let mut handout = self.handout.printed_as(&self.printing);
        if !self.has_overview {
            let chosen = self.drivers.iter().filter(|driver| driver.is_chosen);
            handout.only = Some(chosen.map(|driver| driver.vehicle).collect());
        }
        if self.printing != app.project().printing {
            app.desk.edit(|project| project.printing = self.printing);
        }
        match answer {
            Answer::Yes => app.print(handout),
            Answer::Other => app.ask_for_path(Purpose::Handout(handout, self.ending)),
            Answer::Cancel => {}
        }
    }
}

fn warnings(handout: &Handout) -> Vec<Message> {
    handout.export(|export| {
        let scenario = export.scenario;
        let report = &export.scored.report;
        let missing = report.unserved.len() + scenario.unplaced().count();
        let visits = report.routes.iter().flat_map(|route| &route.visits);
        let doubtful = visits
            .filter(|visit| scenario.client(visit.node).doubt.is_some())
            .count();
        let mut warnings = Vec::new();
        if missing > 0 {
            warnings.push(msg!("sheets-missing", count = missing));
        }
        if doubtful > 0 {
            warnings.push(msg!("sheets-doubtful", count = doubtful));
        }
        warnings
    })
}

/// A tick to print it, and its name to look at it. Returns whether that was clicked.
fn line(ui: &mut Ui, is_chosen: &mut bool, name: String, is_shown: bool) -> bool {
    let row = ui.horizontal(|ui| {
        let tick = ui.checkbox(is_chosen, "");
        widgets::named(
            tick,
            egui::Role::CheckBox,
            tr!("sheets-include", name = &name),
        );
        let item = widgets::Item {
            title: &name,
            selected: is_shown,
            ..Default::default()
        };
        item.show(ui).clicked()
    });
    row.inner
}

fn column(ui: &mut Ui, name: &str, size: egui::Vec2, contents: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(size, egui::Layout::top_down(egui::Align::Min), |ui| {
        ui.style_mut().spacing.scroll = egui::style::ScrollStyle::solid();
        let area = ScrollArea::vertical().id_salt(name).auto_shrink(false);
        area.max_height(size.y)
            .min_scrolled_height(size.y)
            .show(ui, contents);
    });
}
