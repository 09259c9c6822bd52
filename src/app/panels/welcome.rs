//! The first screen.

use crate::app::{
    App, Workspace,
    command::Command,
    icons,
    theme::{self, colours},
    widgets::{self, Item},
};
use crate::samples::SAMPLES;
use egui::{Align2, FontId, RichText, Ui, vec2};

const WIDTH: f32 = 760.0;

impl App {
    pub(in crate::app) fn welcome(&mut self, ui: &mut Ui) {
        egui::CentralPanel::no_frame()
            .frame(theme::panel_frame(ui, egui::Margin::ZERO))
            .show(ui, |ui| {
                let (side, top) = (
                    ((ui.available_width() - WIDTH) / 2.0).max(20.0),
                    ((ui.available_height() - 560.0) / 2.5).max(16.0),
                );
                egui::ScrollArea::vertical()
                    .auto_shrink(false)
                    .show(ui, |ui| {
                        ui.add_space(top);
                        ui.horizontal(|ui| {
                            ui.add_space(side);
                            ui.vertical(|ui| self.invitation(ui));
                        });
                    });
            });
    }

    fn invitation(&mut self, ui: &mut Ui) {
        ui.set_width(WIDTH);
        ui.label(RichText::new("Malote").font(theme::bold(36.0)));
        ui.label(
            RichText::new("Turn a list of clients into routes, and a sheet for each driver.")
                .size(16.0)
                .weak(),
        );
        ui.add_space(14.0);
        ui.horizontal(|ui| {
            ui.spacing_mut().button_padding = vec2(14.0, 8.0);
            Command::Open.primary(ui, &mut self.desk);
            Command::New.button(ui, &mut self.desk);
            if widgets::button(ui, icons::CHALKBOARD_TEACHER, "Teach a class").clicked() {
                self.workspace = Workspace::Classroom;
            }
        });
        widgets::hint(
            ui,
            "Or drop a spreadsheet, a map image or an OpenStreetMap extract here, or paste rows.",
        );
        ui.add_space(14.0);
        widgets::section(ui, "Try a sample");
        ui.columns(SAMPLES.len(), |columns| {
            for (index, (ui, icon)) in columns
                .iter_mut()
                .zip([icons::BUILDINGS, icons::CLOCK, icons::PATH])
                .enumerate()
            {
                if card(ui, icon, SAMPLES[index].title, SAMPLES[index].about).clicked() {
                    self.desk.commands.push(Command::Sample(index));
                }
            }
        });
        if !self.recent.is_empty() {
            ui.add_space(14.0);
            widgets::section(ui, "Recent");
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        for path in self.recent.iter().take(5).cloned().collect::<Vec<_>>() {
            let (title, folder) = (
                path.file_name().unwrap_or_default().to_string_lossy(),
                path.parent().unwrap_or(&path).to_string_lossy(),
            );
            let folder: String = folder
                .chars()
                .skip(folder.chars().count().saturating_sub(60))
                .collect();
            if (Item {
                title: &title,
                detail: &folder,
                ..Item::default()
            })
            .show(ui)
            .clicked()
            {
                self.open(vec![path.clone()]);
            }
        }
    }
}

fn card(ui: &mut Ui, icon: &str, title: &str, about: &str) -> egui::Response {
    let ((rect, response), colours) = (
        ui.allocate_exact_size(vec2(ui.available_width(), 146.0), egui::Sense::click()),
        colours(ui),
    );
    let (painter, is_lit, corner) = (
        ui.painter(),
        response.hovered() || response.has_focus(),
        rect.min + vec2(16.0, 16.0),
    );
    painter.rect(
        rect,
        theme::RADIUS + 4,
        if is_lit {
            colours.accent_wash
        } else {
            colours.surface
        },
        (
            1.0,
            if is_lit {
                colours.accent
            } else {
                colours.surface
            },
        ),
        egui::StrokeKind::Inside,
    );
    painter.text(
        corner,
        Align2::LEFT_TOP,
        icon,
        FontId::proportional(28.0),
        colours.accent,
    );
    painter.text(
        corner + vec2(0.0, 40.0),
        Align2::LEFT_TOP,
        title,
        theme::bold(15.0),
        colours.text,
    );
    painter.galley(
        corner + vec2(0.0, 64.0),
        painter.layout(
            about.into(),
            FontId::proportional(12.5),
            colours.faint,
            rect.width() - 32.0,
        ),
        colours.faint,
    );
    widgets::named(response, egui::Role::Button, title)
        .on_hover_cursor(egui::CursorIcon::PointingHand)
}
