//! What the sheets hold, which is saved with the project.

use crate::app::{languages, widgets};
use crate::model::{FieldValue, Frame, Paper, Printing, Project};
use crate::words::label;
use egui::{Checkbox, Ui};
use std::collections::BTreeSet;

pub fn ui(ui: &mut Ui, project: &Project, printing: &mut Printing) {
    ui.add_space(8.0);
    let papers = [
        (Paper::A4, label!("printing-a4")),
        (Paper::Letter, label!("printing-letter")),
    ];
    widgets::segmented(ui, &mut printing.paper, &papers);
    languages::of_sheets(ui, &mut printing.language);
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = 22.0;
    ui.checkbox(&mut printing.signatures, label!("printing-signatures"));
    ui.checkbox(&mut printing.loading_list, label!("printing-loading-list"));
    let codes = Checkbox::new(&mut printing.qr_codes, label!("printing-qr-codes"));
    ui.add_enabled(project.frame == Frame::Earth, codes)
        .on_disabled_hover_text(label!("printing-qr-needs-earth"));
    let streets = Checkbox::new(&mut printing.streets, label!("printing-streets"));
    ui.add_enabled(
        project.streets.is_some() && project.travel.follow_streets,
        streets,
    )
    .on_disabled_hover_text(label!("need-streets"));
    columns(ui, project, printing);
}

fn columns(ui: &mut Ui, project: &Project, printing: &mut Printing) {
    let mut details = Printing::DETAILS.to_vec();
    details.retain(|field| {
        let mut clients = project.clients.iter();
        clients.any(|client| field.value(project, client) != FieldValue::Blank)
    });
    if details.is_empty() && project.extra_columns().next().is_none() {
        return;
    }
    widgets::section(ui, label!("printing-columns"));
    for field in details {
        let mut is_shown = printing.shows(field);
        if ui.checkbox(&mut is_shown, field.title()).changed() {
            toggle(&mut printing.omitted, field.key());
        }
    }
    for (_, heading) in project.extra_columns() {
        let mut is_shown = printing.own_columns.contains(heading);
        if ui.checkbox(&mut is_shown, heading).changed() {
            toggle(&mut printing.own_columns, heading);
        }
    }
}

fn toggle(set: &mut BTreeSet<String>, member: &str) {
    if !set.remove(member) {
        set.insert(member.into());
    }
}
