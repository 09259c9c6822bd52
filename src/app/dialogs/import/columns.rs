//! The first rows of a list, in its own order, under a choice of what each column holds.

use super::choices::Choices;
use crate::app::{
    theme::{self, colours},
    widgets,
};
use crate::files::list::{Field, Flaw, Sheet};
use crate::words::tr;
use egui::{RichText, Ui, scroll_area::ScrollBarVisibility};

const ROWS_SHOWN: usize = 4;
const COLUMNS_SHOWN: usize = 200;
const WIDTH: f32 = 132.0;

/// `reveal` is a column to scroll to.
pub fn ui(
    ui: &mut Ui,
    sheet: &Sheet,
    choices: &mut Choices,
    flaws: &[Flaw],
    reveal: Option<usize>,
) {
    // A bar that is always there tells her that there are more columns.
    ui.style_mut().spacing.scroll = egui::style::ScrollStyle::solid();
    let area = egui::ScrollArea::horizontal()
        .scroll_bar_visibility(ScrollBarVisibility::VisibleWhenNeeded);
    area.show(ui, |ui| {
        ui.horizontal_top(|ui| {
            for index in 0..choices.layout.fields.len().min(COLUMNS_SHOWN) {
                let shown = ui.push_id(index, |ui| {
                    ui.vertical(|ui| column(ui, sheet, choices, flaws, index))
                });
                if reveal == Some(index) {
                    shown.response.scroll_to_me(Some(egui::Align::Center));
                }
            }
        });
    });
}

fn column(ui: &mut Ui, sheet: &Sheet, choices: &mut Choices, flaws: &[Flaw], column: usize) {
    let layout = &mut choices.layout;
    ui.set_width(WIDTH);
    ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
    ui.label(RichText::new(layout.heading(sheet, column)).font(theme::bold(12.0)));
    let mut field = layout.fields[column];
    if field.is_some() {
        ui.visuals_mut().widgets.inactive.weak_bg_fill = colours(ui).accent_wash;
    }
    let options = [None].into_iter().chain(Field::all().map(Some));
    let title = |field: &Option<Field>| {
        field.map_or_else(|| tr!("import-not-used"), |field| field.title().to_string())
    };
    widgets::choose(
        ui,
        tr!("import-column", heading = layout.name(sheet, column)),
        &mut field,
        options,
        title,
    );
    if field != layout.fields[column] {
        layout.set(column, field);
    }
    ui.spacing_mut().item_spacing.y = 3.0;
    for (index, row) in layout.rows(sheet).take(ROWS_SHOWN) {
        let corrected = choices.corrections.get(&(index, column));
        let cell = corrected.map_or(row.cell(column), String::as_str);
        let shown: String = cell.chars().take(60).collect();
        let text = RichText::new(shown.replace('\n', " ")).size(12.0);
        let is_bad = flaws
            .iter()
            .take_while(|flaw| flaw.row <= index)
            .any(|flaw| flaw.row == index && flaw.column == column);
        ui.label(match field {
            _ if is_bad => text.color(colours(ui).bad),
            Some(_) => text,
            None => text.weak(),
        });
    }
    ui.add_space(4.0);
}
