//! What the plan saves over another, and why that may not be the whole truth.

use crate::app::{
    analysis::{LIKE_FOR_LIKE, Shown},
    command::Command,
    commands::{Commands, Request},
    scene::Scene,
    theme::colours,
    view::Tab,
    widgets,
};
use crate::model::units::percent;
use crate::problem::compare::{Comparison, fairness::advantages};
use crate::words::{Message, label, msg};
use egui::Ui;

/// A smaller share than this would be shown as 0.0 %.
const NO_DIFFERENCE: f64 = 0.0005;

pub fn ui(ui: &mut Ui, scene: &Scene, shown: &Shown, baseline: &Shown, commands: &mut Commands) {
    let ours = &shown.scored.report;
    let theirs = &baseline.scored.report;
    let total = Comparison::total(theirs, ours);
    let current = scene.project.plan().filter(|plan| plan.id == shown.id);
    let is_fair = current.is_some_and(|plan| plan.made_by.as_deref() == Some(LIKE_FOR_LIKE));

    let mut our_advantages = Vec::new();
    let mut their_advantages = Vec::new();
    if shown.is_comparable(baseline) {
        our_advantages = advantages(&shown.name, ours, theirs);
        their_advantages = advantages(&baseline.name, theirs, ours);
    }
    let mut lines = vec![verdict(&total, baseline).to_string()];
    lines.extend(
        their_advantages
            .iter()
            .chain(&our_advantages)
            .map(Message::to_string),
    );
    let colours = colours(ui);
    let is_good = total.saving() > -NO_DIFFERENCE && our_advantages.is_empty();
    link(
        ui,
        if is_good {
            colours.good
        } else {
            colours.warning
        },
        &lines.join("\n"),
        commands,
    );

    if is_fair {
        widgets::hint(ui, label!("saving-fair"));
    } else if !their_advantages.is_empty() && current.is_some_and(|plan| !plan.manual) {
        let help = msg!("saving-fair-help", plan = &baseline.name);
        commands
            .button(ui, Command::CompareFairly)
            .on_hover_text(help);
    }
}

fn verdict(total: &Comparison, baseline: &Shown) -> Message {
    let plan = &baseline.name;
    let saving = total.saving();
    let share = percent(saving.abs());
    let difference = (total.before.distance - total.after.distance).abs();
    let distance = baseline.scenario.units().distance(difference);
    if saving.abs() < NO_DIFFERENCE {
        msg!("saving-same", plan = plan)
    } else if saving > 0.0 {
        msg!(
            "saving-shorter",
            share = share,
            distance = distance,
            plan = plan
        )
    } else {
        msg!(
            "saving-longer",
            share = share,
            distance = distance,
            plan = plan
        )
    }
}

/// A callout that opens the comparison.
fn link(ui: &mut Ui, colour: egui::Color32, text: &str, commands: &mut Commands) {
    let callout = ui.scope(|ui| widgets::callout(ui, colour, text)).response;
    let link = ui.interact(
        callout.rect,
        callout.id.with("compare"),
        egui::Sense::click(),
    );
    let name = label!("saving-compare");
    let link = widgets::named(link, egui::Role::Button, name)
        .on_hover_cursor(egui::CursorIcon::PointingHand)
        .on_hover_text(name);
    if link.clicked() {
        commands.send(Request::OpenTab(Some(Tab::Compare)));
    }
}
