//! What each column was taken as, and what to check.

use crate::app::{
    theme::{self, colours},
    widgets,
};
use crate::files::list::{ClientList, Doubt, Field, Layout, Notation, Remedy, Sheet};
use crate::words::{Message, tr};
use egui::{Color32, RichText, Ui};

/// A column that is used.
pub struct Reading {
    column: usize,
    field: Field,
    notation: Option<Notation>,
    range: Option<Message>,
}

/// In the file's own order.
pub fn readings(list: &ClientList) -> Vec<Reading> {
    let columns = list.columns_in_order().into_iter();
    columns
        .map(|(field, column)| Reading {
            column: column.index,
            field,
            notation: column.notation,
            range: list.range(field),
        })
        .collect()
}

/// Returns a column whose heading was clicked.
pub fn readings_ui(
    ui: &mut Ui,
    readings: &[Reading],
    sheet: &Sheet,
    layout: &mut Layout,
) -> Option<usize> {
    let mut clicked = None;
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.spacing_mut().interact_size.y = 20.0;
    ui.spacing_mut().button_padding.y = 1.0;
    ui.style_mut().override_font_id = Some(egui::FontId::proportional(12.0));
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
    for reading in readings {
        ui.horizontal(|ui| {
            let heading = layout.heading(sheet, reading.column);
            cell(ui, 96.0, |ui| {
                if ui
                    .link(&heading)
                    .on_hover_text(tr!("import-reveal"))
                    .clicked()
                {
                    clicked = Some(reading.column);
                }
            });
            cell(ui, 124.0, |ui| {
                _ = ui.label(reading.field.title().to_string())
            });
            cell(ui, 128.0, |ui| {
                _ = ui.weak(
                    reading
                        .range
                        .as_ref()
                        .map(Message::to_string)
                        .unwrap_or_default(),
                )
            });
            // Plain degrees need no remark.
            let Some(mut notation) = reading
                .notation
                .filter(|&notation| notation != Notation::Degrees)
            else {
                return;
            };
            let options = Notation::all_for(reading.field.quantity()).iter().copied();
            let name = tr!("import-unit-of", heading = heading);
            cell(ui, 104.0, |ui| {
                if widgets::choose(ui, &name, &mut notation, options, |notation| {
                    notation.title().to_string()
                })
                .changed()
                {
                    layout.set_notation(reading.field, notation);
                }
            });
        });
    }
    clicked
}

fn cell(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui)) {
    ui.allocate_ui(egui::vec2(width, ui.spacing().interact_size.y), |ui| {
        ui.set_width(width);
        contents(ui);
    });
}

pub fn title(ui: &mut Ui, text: String) {
    ui.label(RichText::new(text).font(theme::bold(13.0)));
}

/// Shows a doubt with a button for its remedy, and returns whether that was clicked.
pub fn doubt_ui(ui: &mut Ui, doubt: &Doubt, colour: Color32) -> bool {
    if doubt.is_remark {
        widgets::hint(ui, sentence(doubt.message.to_string()));
        return false;
    }
    widgets::callout(ui, colour, sentence(doubt.message.to_string()));
    doubt
        .remedy
        .as_ref()
        .and_then(button_text)
        .is_some_and(|text| ui.button(text).clicked())
}

fn button_text(remedy: &Remedy) -> Option<String> {
    Some(match remedy {
        Remedy::Use { field, .. } => tr!("import-use", field = field.title()),
        Remedy::Ignore(_) => tr!("import-ignore"),
        Remedy::ReadAs(_, notation) => tr!("import-read-as", notation = notation.title()),
        Remedy::Degrees { .. } => tr!("import-as-degrees"),
        Remedy::Swap => tr!("import-swap"),
        Remedy::SkipHidden => tr!("import-skip-hidden"),
        Remedy::ChooseColumns
        | Remedy::ChooseDecimal
        | Remedy::ChooseGrid
        | Remedy::ChooseDate
        | Remedy::ChooseSheet => return None,
    })
}

pub fn all_well(ui: &mut Ui) {
    widgets::callout(ui, colours(ui).good, tr!("import-all-well"));
}

/// The readers' messages are made to follow a file's name. Here they stand alone.
pub fn sentence(text: String) -> String {
    let mut letters = text.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    tr!(
        "import-sentence",
        text = first.chain(letters).collect::<String>()
    )
}
