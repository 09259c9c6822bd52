//! Shows the working: pseudo-code with its current line lit, tables, and formulas.

use crate::app::{
    theme::{self, colours},
    widgets,
};
use crate::problem::Scenario;
use crate::solve::{
    code::Line,
    working::{Table, Working},
};
use crate::words::{Message, tr};
use egui::text::{LayoutJob, TextFormat};
use egui::{Align, FontId, Frame, Label, Margin, RichText, Role, Ui, WidgetInfo};

const TEXT_SIZE: f32 = 13.0;
const INDENT: i8 = 12;

pub fn code(ui: &mut Ui, lines: &[Line], caption: Option<&Message>) {
    let colours = colours(ui);
    let block = Frame::new()
        .fill(colours.surface)
        .corner_radius(theme::RADIUS)
        .inner_margin(3);
    block.show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for line in lines {
            let is_lit = caption.is_some_and(|caption| line.is_lit_by(caption));
            let (fill, ink) = if is_lit {
                (colours.accent, colours.on_accent)
            } else {
                (colours.surface, colours.text)
            };
            let margin = Margin {
                left: 5 + INDENT * line.depth as i8,
                right: 2,
                top: 1,
                bottom: 1,
            };
            Frame::new()
                .fill(fill)
                .corner_radius(3)
                .inner_margin(margin)
                .show(ui, |ui| {
                    ui.set_width(ui.available_width());
                    let response = ui.add(
                        Label::new(RichText::new(line.text).size(TEXT_SIZE).color(ink)).wrap(),
                    );
                    if is_lit {
                        response.widget_info(|| {
                            WidgetInfo::labeled(
                                Role::Label,
                                true,
                                tr!("code-current", line = line.text),
                            )
                        });
                    }
                });
        }
    });
}

pub fn ui(ui: &mut Ui, scenario: &Scenario, working: &Working) {
    if let Some(own) = &working.table {
        table(ui, scenario, own);
    }
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 3.0;
        for sum in &working.sums {
            formula(ui, &scenario.caption(sum));
        }
    });
}

pub fn table(ui: &mut Ui, scenario: &Scenario, table: &Table) {
    let colours = colours(ui);
    let column = ui.available_width() / table.headings.len() as f32 - 10.0;
    ui.scope(|ui| {
        ui.spacing_mut().interact_size.y = 16.0;
        let grid = egui::Grid::new(&table.headings)
            .striped(true)
            .spacing([10.0, 1.0])
            .min_col_width(column.min(46.0));
        grid.show(ui, |ui| {
            for &heading in &table.headings {
                ui.label(RichText::new(heading).size(12.5).weak());
            }
            ui.end_row();
            for row in &table.rows {
                for cell in &row.cells {
                    let mut cell = cell.clone();
                    cell.fill(&|blank| scenario.filling(blank));
                    ui.label(if row.is_taken {
                        widgets::bold(cell, TEXT_SIZE).color(colours.accent)
                    } else {
                        RichText::new(cell.to_string()).size(TEXT_SIZE)
                    });
                }
                ui.end_row();
            }
        });
    });
}

/// A caret raises the number or letter after it.
pub fn formula(ui: &mut Ui, text: &str) {
    let plain = TextFormat::simple(FontId::proportional(TEXT_SIZE), colours(ui).text);
    let raised = TextFormat {
        font_id: FontId::proportional(TEXT_SIZE * 0.75),
        valign: Align::TOP,
        ..plain.clone()
    };
    let mut job = LayoutJob::default();
    // A line never breaks between a number and its per cent sign.
    let unbroken = text.replace(" %", "\u{a0}%");
    let mut parts = unbroken.split('^');
    job.append(parts.next().unwrap_or_default(), 0.0, plain.clone());
    for part in parts {
        let word = part
            .split(' ')
            .next()
            .unwrap_or_default()
            .trim_end_matches([',', '.']);
        job.append(word, 0.0, raised.clone());
        job.append(&part[word.len()..], 0.0, plain.clone());
    }
    let response = ui.add(Label::new(job).wrap());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
}
