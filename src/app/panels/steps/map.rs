//! Step 1: the image, the streets, and how travel is measured.

use crate::app::{command::Command, desk::Desk, icons, theme::colours, tools::Tool, widgets};
use crate::model::{Frame, Prefer, Travel, text::counted, units::number};
use egui::Ui;

pub fn ui(ui: &mut Ui, desk: &mut Desk, image_is_missing: bool) {
    widgets::hint(
        ui,
        "A map is optional: a list of coordinates is enough to plan.",
    );
    image(ui, desk, image_is_missing);
    streets(ui, desk);
    travel(ui, desk);
}

/// A name, with a button to remove what it names. Returns whether that was pressed.
fn removable(ui: &mut Ui, name: &str, remove: &str) -> bool {
    egui::Sides::new()
        .shrink_left()
        .truncate()
        .show(
            ui,
            |ui| ui.label(name),
            |ui| widgets::icon_button(ui, icons::TRASH, remove).clicked(),
        )
        .1
}

fn image(ui: &mut Ui, desk: &mut Desk, is_missing: bool) {
    let project = desk.project();
    widgets::section(ui, "Image");
    let Some(image) = &project.image else {
        widgets::hint(ui, "A city map or a scan, as PNG, JPEG or TIFF.");
        Command::AddImage.button(ui, desk);
        return;
    };
    if removable(
        ui,
        &image.path.file_name().unwrap_or_default().to_string_lossy(),
        "Remove the image",
    ) {
        return desk.edit(|project| project.image = None);
    }
    if is_missing {
        widgets::callout(
            ui,
            colours(ui).bad,
            format!("It is no longer at {}.", image.path.display()),
        );
        Command::LocateImage.button(ui, desk);
    }
    let set_opacity = |project: &mut crate::model::Project, percent: u8| {
        project
            .image
            .iter_mut()
            .for_each(|image| image.opacity = f32::from(percent) / 100.0)
    };
    desk.edit_copy(
        &((image.opacity * 100.0).round() as u8),
        |percent| {
            _ = widgets::row(ui, "Opacity", |ui| {
                widgets::slider(ui, percent, 0..=100, " %")
            })
        },
        set_opacity,
    );
    match project.frame {
        Frame::Plane {
            metres_per_unit: Some(scale),
        } if !image.calibrated => {
            widgets::callout(
                ui,
                colours(ui).warning,
                format!(
                    "Its scale is a guess of {} m a pixel, so distances will be off until you set it.",
                    number(scale, 2)
                ),
            );
        }
        Frame::Earth if !image.calibrated => widgets::callout(
            ui,
            colours(ui).warning,
            "It lies only roughly in place. Align it below.",
        ),
        _ => {}
    }
    if project.frame != Frame::Earth
        && widgets::button(ui, icons::RULER, "Set the scale…").clicked()
    {
        desk.tools.pick(Tool::Measure);
    }
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding.x = 6.0;
        if ui
            .button("Align by points")
            .on_hover_text("Pin two or three spots of the image to where they belong")
            .clicked()
        {
            desk.tools.pick(Tool::Align);
        }
        Command::ImageCorners
            .button(ui, desk)
            .on_hover_text("Type the latitude and longitude of two corners");
    });
}

fn streets(ui: &mut Ui, desk: &mut Desk) {
    let project = desk.project();
    widgets::section(ui, "Streets");
    match &project.streets {
        None => {
            widgets::hint(
                ui,
                "With streets, routes keep to bridges and one-way rules. Get an OpenStreetMap extract of your town (.osm.pbf) from extract.bbbike.org or download.geofabrik.de, or trace them on an image.",
            );
            Command::AddStreets.button(ui, desk);
        }
        Some(network) => {
            let source = if network.extract.is_some() {
                "from OpenStreetMap"
            } else {
                "traced"
            };
            if removable(
                ui,
                &format!("{}, {source}", counted(network.streets.len(), "street")),
                "Remove the streets",
            ) {
                return desk.edit(|project| project.streets = None);
            }
        }
    }
    Command::Tool(Tool::Street).button(ui, desk);
    if project.streets.is_some() {
        Command::Postman(None)
            .button(ui, desk)
            .on_hover_text("The shortest walk over every street. For one district, select it");
    }
}

fn travel(ui: &mut Ui, desk: &mut Desk) {
    let project = desk.project();
    widgets::section(ui, "Travel");
    let has_table = project.travel.distances.is_some() || project.travel.times.is_some();
    if has_table && removable(ui, "Taken from a table", "Remove the table") {
        return desk
            .edit(|project| (project.travel.distances, project.travel.times) = (None, None));
    }
    // A table may have millions of cells, too many to compare on every frame.
    let settings = Travel {
        distances: None,
        times: None,
        ..project.travel
    };
    let form = |travel: &mut Travel| {
        if project.streets.is_some() {
            ui.checkbox(&mut travel.follow_streets, "Follow the streets");
        }
        if project.streets.is_some() && travel.follow_streets {
            widgets::row(ui, "Prefer", |ui| {
                widgets::segmented(
                    ui,
                    &mut travel.prefer,
                    &[(Prefer::Fastest, "Fastest"), (Prefer::Shortest, "Shortest")],
                )
            });
        } else {
            widgets::row(ui, "Detour factor", |ui| {
                widgets::amount(ui, &mut travel.detour, 0.01, "×")
            })
            .on_hover_text("How much longer the real way is than a straight line");
        }
    };
    if !has_table {
        desk.edit_copy(&settings, form, |project, travel| project.travel = travel);
    }
    widgets::fold(ui, "Use a table instead", |ui| {
        widgets::hint(
            ui,
            "A CSV with the ids along the top and down the side; in metres, or in minutes.",
        );
        ui.horizontal(|ui| {
            [false, true].map(|minutes| Command::AddTable { minutes }.button(ui, desk))
        });
    });
}
