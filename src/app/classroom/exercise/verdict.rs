//! Shows how an answer was marked.

use crate::app::{icons, theme::colours, widgets};
use crate::lessons::exercises::Verdict;
use crate::problem::Scenario;
use crate::words::label;
use egui::{RichText, Ui};

pub fn show_verdict(ui: &mut Ui, scenario: &Scenario, verdict: &Verdict) {
    let colours = colours(ui);
    let (colour, icon, word) = if verdict.is_right {
        (colours.good, icons::CHECK_CIRCLE, label!("exercise-right"))
    } else {
        (colours.bad, icons::WARNING_CIRCLE, label!("exercise-wrong"))
    };
    widgets::card(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        let heading = ui.label(widgets::bold(format!("{icon} {word}"), 15.0).color(colour));
        widgets::named(heading, egui::Role::Label, word);
        for reason in &verdict.reasons {
            ui.label(RichText::new(scenario.caption(reason)).size(13.5));
        }
    });
}
