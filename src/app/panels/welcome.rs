//! The first screen.

use crate::app::{
    command::Command,
    commands::{Commands, Request},
    desktop, icons,
    theme::{self, colours},
    view::Workspace,
    widgets::{self, Item},
};
use crate::files::is_project;
use crate::samples::SAMPLES;
use crate::words::{label, msg};
use egui::{Align2, FontId, RichText, Ui, vec2};
use std::path::{Path, PathBuf};

const WIDTH: f32 = 760.0;
const SAMPLE_ICONS: [&str; 4] = [icons::BUILDINGS, icons::CLOCK, icons::PATH, icons::VAN];
const MOST_RECENT: usize = 5;
/// Of a recent file's folder, only the last characters are shown.
const LONGEST_FOLDER: usize = 60;

pub fn ui(ui: &mut Ui, recent: &[PathBuf], commands: &mut Commands) {
    let panel = egui::CentralPanel::no_frame().frame(theme::panel_frame(ui, egui::Margin::ZERO));
    panel.show(ui, |ui| {
        let side = ((ui.available_width() - WIDTH) / 2.0).max(20.0);
        let top = ((ui.available_height() - 560.0) / 2.5).max(16.0);
        let area = egui::ScrollArea::vertical().auto_shrink(false);
        area.show(ui, |ui| {
            ui.add_space(top);
            ui.horizontal(|ui| {
                ui.add_space(side);
                ui.vertical(|ui| {
                    ui.set_width(WIDTH);
                    invitation(ui, recent, commands);
                    samples(ui, commands);
                    recent_files(ui, recent, commands);
                });
            });
        });
    });
}

fn invitation(ui: &mut Ui, recent: &[PathBuf], commands: &mut Commands) {
    ui.label(widgets::bold(label!("welcome-name"), 36.0));
    let promise = label!("welcome-promise");
    ui.label(RichText::new(promise).size(16.0).weak());
    ui.add_space(14.0);
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().button_padding = vec2(14.0, 8.0);
        match recent.iter().find(|path| is_project(path)) {
            Some(project) => {
                let name = project
                    .file_stem()
                    .unwrap_or_default()
                    .display()
                    .to_string();
                let text = msg!("welcome-orders", project = name);
                if widgets::primary(ui, icons::TABLE, text).clicked() {
                    commands.push(Command::TodaysOrders);
                }
                commands.button(ui, Command::Open)
            }
            None => commands.primary(ui, Command::Open),
        };
        commands.button(ui, Command::New);
        if widgets::button(ui, icons::CHALKBOARD_TEACHER, label!("welcome-teach")).clicked() {
            commands.push(Command::Show(Workspace::Classroom));
        }
    });
    widgets::hint(ui, desktop::welcome_hint());
}

fn samples(ui: &mut Ui, commands: &mut Commands) {
    ui.add_space(14.0);
    widgets::section(ui, label!("welcome-samples"));
    ui.columns(SAMPLES.len(), |columns| {
        for (index, sample) in SAMPLES.iter().enumerate() {
            let icon = SAMPLE_ICONS[index % SAMPLE_ICONS.len()];
            if card(&mut columns[index], icon, sample.title, sample.about).clicked() {
                commands.push(Command::Sample(index));
            }
        }
    });
}

fn recent_files(ui: &mut Ui, recent: &[PathBuf], commands: &mut Commands) {
    if recent.is_empty() {
        return;
    }
    ui.add_space(14.0);
    widgets::section(ui, label!("welcome-recent"));
    ui.spacing_mut().item_spacing.y = 0.0;
    for path in recent.iter().take(MOST_RECENT) {
        let item = Item {
            title: &path.file_name().unwrap_or_default().to_string_lossy(),
            detail: &end_of_folder(path),
            ..Item::default()
        };
        if item.show(ui).clicked() {
            commands.send(Request::OpenFile(path.clone()));
        }
    }
}

fn end_of_folder(path: &Path) -> String {
    let folder = path.parent().unwrap_or(path).to_string_lossy();
    let excess = folder.chars().count().saturating_sub(LONGEST_FOLDER);
    folder.chars().skip(excess).collect()
}

fn card(ui: &mut Ui, icon: &str, title: impl ToString, about: impl ToString) -> egui::Response {
    let size = vec2(ui.available_width(), 160.0);
    let (rect, response) = ui.allocate_exact_size(size, egui::Sense::click());
    let colours = colours(ui);
    let painter = ui.painter();
    let (fill, edge) = if response.hovered() || response.has_focus() {
        (colours.accent_wash, colours.accent)
    } else {
        (colours.surface, colours.surface)
    };
    painter.rect(
        rect,
        theme::RADIUS + 4,
        fill,
        (1.0, edge),
        egui::StrokeKind::Inside,
    );

    let title = title.to_string();
    let line = |down: f32| rect.min + vec2(16.0, 16.0 + down);
    painter.text(
        line(0.0),
        Align2::LEFT_TOP,
        icon,
        FontId::proportional(28.0),
        colours.accent,
    );
    painter.text(
        line(40.0),
        Align2::LEFT_TOP,
        &title,
        theme::bold(15.0),
        colours.text,
    );
    let font = FontId::proportional(12.5);
    let about = painter.layout(about.to_string(), font, colours.faint, rect.width() - 32.0);
    painter.galley(line(64.0), about, colours.faint);
    widgets::named(response, egui::Role::Button, title)
        .on_hover_cursor(egui::CursorIcon::PointingHand)
}
