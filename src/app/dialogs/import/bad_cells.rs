//! The cells that keep their rows out, each in a field where it can be corrected.

use super::{choices::Choices, findings::sentence, keep_enter};
use crate::app::{theme::colours, widgets};
use crate::files::list::{ClientList, Field, Flaw, Sheet};
use crate::words::tr;
use egui::{RichText, Ui};
use std::collections::BTreeMap;

const MOST_SHOWN: usize = 50;

pub fn ui(ui: &mut Ui, sheet: &Sheet, list: &ClientList, choices: &mut Choices) {
    // A corrected cell keeps its field, or it would vanish from under her fingers.
    let mut cells: BTreeMap<(usize, usize), Option<&Flaw>> = choices
        .corrections
        .keys()
        .map(|&cell| (cell, None))
        .collect();
    cells.extend(
        list.flaws
            .iter()
            .take(MOST_SHOWN)
            .map(|flaw| ((flaw.row, flaw.column), Some(flaw))),
    );
    if cells.is_empty() {
        return;
    }
    match list.left_out {
        0 => widgets::callout(ui, colours(ui).good, tr!("import-all-mended")),
        count => widgets::callout(ui, colours(ui).bad, tr!("import-bad-rows", count = count)),
    }
    for (cell, flaw) in cells {
        ui.push_id(cell, |ui| {
            ui.horizontal(|ui| field(ui, sheet, cell, flaw, choices))
        });
    }
    if list.flaws.len() > MOST_SHOWN {
        widgets::hint(
            ui,
            tr!(
                "import-more-bad-cells",
                count = list.flaws.len() - MOST_SHOWN
            ),
        );
    }
}

fn field(
    ui: &mut Ui,
    sheet: &Sheet,
    (row, column): (usize, usize),
    flaw: Option<&Flaw>,
    choices: &mut Choices,
) {
    let cells = &sheet.rows[row];
    let known_by = [Field::Name, Field::Id]
        .into_iter()
        .filter_map(|field| choices.layout.column(field));
    let place = match known_by
        .map(|column| cells.cell(column))
        .find(|name| !name.is_empty())
    {
        Some(name) => tr!("import-named-row", place = sheet.place(cells), name = name),
        None => sheet.place(cells).to_string(),
    };
    let mut text = choices
        .corrections
        .get(&(row, column))
        .cloned()
        .unwrap_or_else(|| cells.cell(column).into());
    let size = egui::vec2(110.0, ui.spacing().interact_size.y);
    let response = ui
        .allocate_ui(size, |ui| widgets::text(ui, &mut text, ""))
        .inner;
    keep_enter(ui, &response);
    if widgets::named(
        response,
        egui::Role::TextInput,
        tr!("import-mend", place = sheet.place(cells)),
    )
    .changed()
    {
        choices.corrections.insert((row, column), text);
    }
    let (message, colour) = match flaw {
        Some(flaw) => (
            tr!(
                "fault-at",
                place = place,
                cause = flaw.doubt.message.clone()
            ),
            colours(ui).bad,
        ),
        None => (tr!("import-mended", place = place), colours(ui).good),
    };
    ui.add(egui::Label::new(RichText::new(sentence(message)).size(12.0).color(colour)).wrap());
}
