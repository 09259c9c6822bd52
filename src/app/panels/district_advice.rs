//! The way out when keeping to the districts leaves clients unserved.

use crate::app::{
    analysis::Shown,
    command::{Command, Scope},
    commands::Commands,
    icons, widgets,
};
use crate::problem::Reason;
use crate::words::{List, label, msg};
use egui::Ui;
use std::collections::BTreeSet;

pub fn ui(ui: &mut Ui, shown: &Shown, commands: &mut Commands) {
    let scenario = &shown.scenario;
    let report = &shown.scored.report;
    let mut districts = BTreeSet::new();
    for &(node, reason) in &report.unserved {
        let would_fit = shown.fits.get(&node) == Some(&true);
        if reason == Reason::Fleet && !would_fit && scenario.is_held_to_district(node) {
            districts.extend(scenario.district(node));
        }
    }
    if districts.is_empty() {
        return;
    }
    widgets::hint(ui, label!("summary-districts-bind"));
    let visits = report.routes.iter().flat_map(|route| &route.visits);
    for served in visits.filter_map(|visit| scenario.district(visit.node)) {
        districts.remove(&served);
    }
    if !districts.is_empty() {
        let name = |&index: &usize| &scenario.project.districts[index].name;
        let names = List::of(districts.iter().map(name));
        widgets::hint(
            ui,
            msg!("summary-districts-without-route", districts = names),
        );
    }
    if widgets::button(ui, icons::PLAY, label!("summary-cross-districts")).clicked() {
        commands.edit(|project| project.rules.keep_districts = false);
        commands.push(Command::Optimise(Scope::All));
    }
}
