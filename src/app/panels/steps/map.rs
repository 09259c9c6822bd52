//! The image, the streets, and how travel is measured.

use super::{driving, real_times::RealTimes};
use crate::app::{
    command::Command,
    commands::Commands,
    icons,
    online::{self, Action},
    scene::Scene,
    theme::colours,
    tool::Tool,
    widgets::{self, Amount, Unit},
};
use crate::model::{Frame, MapImage, Prefer, Project, units::number};
use crate::planning::coverage;
use crate::words::{Label, label, msg};
use egui::Ui;
use std::fmt::Display;

pub fn ui(
    ui: &mut Ui,
    scene: &Scene,
    image_is_missing: bool,
    real_times: &mut RealTimes,
    commands: &mut Commands,
) {
    let project = &scene.project;
    widgets::hint(ui, label!("ground-optional"));
    online::base_map(ui, scene, commands);
    streets(ui, project, commands);
    widgets::section(ui, label!("ground-image"));
    if let Some(image) = &project.image {
        image_file(ui, image, image_is_missing, commands);
        image_position(ui, image, project.frame, commands);
    } else {
        widgets::hint(ui, label!("ground-image-hint"));
        commands.button(ui, Command::AddImage);
    }
    travel(ui, project, commands);
    driving::traffic(ui, project, commands);
    widgets::fold(ui, label!("traffic-fit"), |ui| {
        real_times.ui(ui, scene, commands)
    });
}

/// A name, with a button to remove what it names. Returns whether that was pressed.
fn removable(ui: &mut Ui, name: impl Display, remove: Label) -> bool {
    let sides = egui::Sides::new().shrink_left().truncate();
    let (_, button) = sides.show(
        ui,
        |ui| ui.label(name.to_string()),
        |ui| widgets::icon_button(ui, icons::TRASH, remove),
    );
    button.clicked()
}

fn image_file(ui: &mut Ui, image: &MapImage, is_missing: bool, commands: &mut Commands) {
    let name = image.path.file_name().unwrap_or_default().display();
    if removable(ui, name, label!("ground-remove-image")) {
        commands.edit(|project| project.image = None);
    }
    if is_missing {
        let text = msg!("ground-image-missing", path = image.path.as_path());
        widgets::callout(ui, colours(ui).bad, text);
        commands.button(ui, Command::LocateImage);
    }
    let mut percent = (image.opacity * 100.0).round() as u8;
    let slider = widgets::row(ui, label!("ground-opacity"), |ui| {
        widgets::slider(ui, &mut percent, 0..=100, " %")
    });
    if slider.changed() {
        commands.edit(move |project| {
            if let Some(image) = &mut project.image {
                image.opacity = f32::from(percent) / 100.0;
            }
        });
    }
}

fn image_position(ui: &mut Ui, image: &MapImage, frame: Frame, commands: &mut Commands) {
    let doubt = match frame {
        _ if image.calibrated => None,
        Frame::Earth => Some(msg!("ground-roughly-placed")),
        Frame::Plane { metres_per_unit } => {
            metres_per_unit.map(|scale| msg!("ground-scale-guessed", metres = number(scale, 2)))
        }
    };
    if let Some(doubt) = doubt {
        widgets::callout(ui, colours(ui).warning, doubt);
    }
    if frame != Frame::Earth
        && widgets::button(ui, icons::RULER, label!("ground-set-scale")).clicked()
    {
        commands.pick(Tool::Measure);
    }
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding.x = 6.0;
        let align = ui
            .button(label!("tool-align"))
            .on_hover_text(label!("ground-align-help"));
        if align.clicked() {
            commands.pick(Tool::Align);
        }
        commands
            .button(ui, Command::ImageCorners)
            .on_hover_text(label!("ground-corners-help"));
    });
}

fn streets(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    widgets::section(ui, label!("ground-streets"));
    let Some(network) = &project.streets else {
        widgets::hint(ui, label!("get-streets-hint"));
        if coverage::suits(project) {
            commands.button(ui, Command::Online(Action::GetStreets));
        }
        commands.button(ui, Command::AddStreets);
        commands.button(ui, Command::Tool(Tool::Street));
        return;
    };
    let count = network.streets.len();
    let name = match network.extract {
        Some(_) => msg!("ground-streets-read", count = count),
        None => msg!("ground-streets-traced", count = count),
    };
    if removable(ui, name, label!("ground-remove-streets")) {
        commands.edit(|project| project.streets = None);
    }
    if network.extract.is_some() {
        commands.button(ui, Command::Online(Action::ExtendStreets));
    }
    commands.button(ui, Command::Tool(Tool::Street));
    driving::closures(ui, network, commands);
    commands
        .button(ui, Command::Postman(None))
        .on_hover_text(label!("ground-postman-help"));
}

fn travel(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    widgets::section(ui, label!("ground-travel"));
    if project.travel.distances.is_none() && project.travel.times.is_none() {
        travel_settings(ui, project, commands);
    } else if removable(
        ui,
        label!("ground-from-table"),
        label!("ground-remove-table"),
    ) {
        commands.edit(|project| {
            project.travel.distances = None;
            project.travel.times = None;
        });
    }

    widgets::fold(ui, label!("ground-use-table"), |ui| {
        widgets::hint(ui, label!("ground-table-hint"));
        ui.horizontal(|ui| {
            commands.button(ui, Command::AddDistances);
            commands.button(ui, Command::AddTimes);
        });
    });
}

fn travel_settings(ui: &mut Ui, project: &Project, commands: &mut Commands) {
    let mut travel = project.travel.clone();
    let has_streets = project.streets.is_some();
    if has_streets {
        ui.checkbox(&mut travel.follow_streets, label!("ground-follow-streets"));
    }
    if let Some(network) = &project.streets
        && travel.follow_streets
    {
        let options = [
            (Prefer::Fastest, label!("ground-fastest")),
            (Prefer::Shortest, label!("ground-shortest")),
        ];
        widgets::row(ui, label!("ground-prefer"), |ui| {
            widgets::segmented(ui, &mut travel.prefer, &options)
        });
        driving::stopping(ui, project, network, commands);
    } else {
        Amount::of(Unit::Factor)
            .at_least(0.01)
            .row(ui, label!("ground-detour"), &mut travel.detour)
            .on_hover_text(label!("ground-detour-help"));
    }
    if travel != project.travel {
        commands.edit(|project| project.travel = travel);
    }
}
