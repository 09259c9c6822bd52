//! Step 3: the vehicles.

use crate::app::{desk::Desk, icons, widgets};
use crate::model::{
    Profile, Project, Rules, VehicleType,
    units::{Units, number},
};
use egui::Ui;

pub fn ui(ui: &mut Ui, desk: &mut Desk) {
    let (project, units) = (desk.project(), desk.units());
    let form = |rules: &mut Rules| {
        widgets::row(ui, "Time at a stop", |ui| {
            widgets::amount(ui, &mut rules.stop_time, 0.0, "min")
        });
        if project.clients.iter().any(|client| client.deviation > 0.0) {
            let mut percent = rules.overflow_risk * 100.0;
            let help = "Some clients' weights vary. Each route's chance of not fitting its vehicle is kept below this";
            if widgets::row(ui, "Overflow risk", |ui| {
                widgets::amount(ui, &mut percent, 1e-4, "%")
            })
            .on_hover_text(help)
            .changed()
            {
                rules.overflow_risk = percent.min(50.0) / 100.0;
            }
        }
    };
    desk.edit_copy(&project.rules, form, |project, rules| project.rules = rules);
    for (index, vehicles) in project.fleet.iter().enumerate() {
        let mut removed = false;
        let form = |vehicles: &mut VehicleType| {
            removed = ui
                .push_id(vehicles.id, |ui| {
                    widgets::card(ui, |ui| vehicle_type(ui, &project, units, vehicles))
                })
                .inner
        };
        desk.edit_copy(vehicles, form, |project, vehicles| {
            project.fleet[index] = vehicles
        });
        if removed {
            return desk.edit(|project| project.remove_vehicle_type(vehicles.id));
        }
    }
    ui.horizontal(|ui| {
        for (name, text, profile) in [
            ("Van", "Add vans", Profile::Car),
            ("Bicycle", "Add bicycles", Profile::Bike),
        ] {
            if widgets::button(ui, icons::PLUS, text).clicked() {
                let mut names = (b'A'..=b'Z').map(|letter| {
                    if letter == b'A' {
                        name.to_owned()
                    } else {
                        format!("{name} {}", letter as char)
                    }
                });
                let name = names
                    .find(|name| project.fleet.iter().all(|other| other.name != *name))
                    .unwrap_or_default();
                let shift = project
                    .fleet
                    .first()
                    .map(|first| first.shift)
                    .unwrap_or_default();
                desk.edit(|project| {
                    project.add_vehicle_type(VehicleType {
                        name,
                        count: Some(1),
                        profile,
                        shift,
                        ..VehicleType::default()
                    })
                });
            }
        }
    });
}

/// Returns whether it is to be removed.
fn vehicle_type(ui: &mut Ui, project: &Project, units: Units, vehicles: &mut VehicleType) -> bool {
    ui.spacing_mut().item_spacing.y = 4.0;
    let remove = |ui: &mut Ui| {
        widgets::unless(
            ui,
            (project.fleet.len() == 1).then_some("The fleet needs one type"),
            |ui| widgets::icon_button(ui, icons::TRASH, "Remove this type"),
        )
    };
    let name = |ui: &mut Ui| {
        widgets::named(
            widgets::text(ui, &mut vehicles.name, "Name"),
            egui::Role::TextInput,
            "Name of the type",
        )
    };
    let removed = egui::Sides::new()
        .shrink_left()
        .show(ui, name, remove)
        .1
        .clicked();
    let (is_metric, follows_limits) = (
        project.frame.is_metric(),
        project.streets.is_some()
            && project.travel.follow_streets
            && vehicles.profile == Profile::Car,
    );
    let usual_speed = if follows_limits {
        "street limits".into()
    } else {
        number(
            VehicleType {
                speed: None,
                ..vehicles.clone()
            }
            .straight_speed(project.frame),
            0,
        )
    };
    widgets::row(ui, "How many", |ui| {
        widgets::optional_count(ui, &mut vehicles.count, "as needed")
    });
    widgets::row(ui, "Capacity", |ui| {
        widgets::optional(
            ui,
            &mut vehicles.weight,
            0.0,
            ["no limit", units.weight_suffix().trim()],
        )
    });
    widgets::row(ui, "Speed", |ui| {
        widgets::optional(
            ui,
            &mut vehicles.speed,
            0.1,
            [&usual_speed, if is_metric { "km/h" } else { "/h" }],
        )
    });
    widgets::row(ui, "Shift", |ui| {
        widgets::hours(ui, &mut vehicles.shift, units)
    });
    widgets::row(ui, "Most stops", |ui| {
        widgets::optional_count(ui, &mut vehicles.max_stops, "no limit")
    });
    if project.depots.len() > 1 {
        let name = |id: &Option<_>| {
            project
                .depots
                .iter()
                .find(|depot| Some(depot.id) == *id)
                .unwrap_or(&project.depots[0])
                .title()
                .to_owned()
        };
        widgets::row(ui, "Depot", |ui| {
            widgets::choose(
                ui,
                "Its depot",
                &mut vehicles.depot,
                project.depots.iter().map(|depot| Some(depot.id)),
                name,
            )
        });
    }
    widgets::fold(ui, "Costs, volume and more", |ui| {
        widgets::row(ui, "Goes by", |ui| {
            widgets::choose(
                ui,
                "Goes by",
                &mut vehicles.profile,
                Profile::ALL,
                |profile| ["Car", "Bicycle", "Foot"][*profile as usize].into(),
            )
        });
        widgets::row(ui, "Volume", |ui| {
            widgets::optional(ui, &mut vehicles.volume, 0.0, ["no limit", "m³"])
        });
        widgets::row(ui, "Longest route", |ui| {
            widgets::optional(ui, &mut vehicles.max_duration, 0.0, ["no limit", "min"])
        });
        widgets::row(ui, "Cost of a run", |ui| {
            widgets::amount(ui, &mut vehicles.fixed_cost, 0.0, "")
        });
        widgets::row(
            ui,
            if is_metric {
                "Cost per km"
            } else {
                "Cost per unit"
            },
            |ui| widgets::amount(ui, &mut vehicles.cost_per_km, 0.0, ""),
        );
    });
    removed
}
