//! The details of whatever is selected, to read and to edit.

mod client;
mod route;

pub use route::accept_stop;

use crate::app::{
    command::Command,
    desk::{Desk, Selection},
    icons,
    theme::{self, colours},
    tools::{DistrictMode, Tool},
    widgets,
};
use crate::model::{DepotId, DistrictId, Point, Project, VehicleId, streets::Flow, units::number};
use crate::planning::districts;
use egui::{RichText, Ui};

pub fn ui(ui: &mut Ui, desk: &mut Desk) {
    match desk.selection.clone() {
        Selection::Nothing => {}
        Selection::Clients(ids) => _ = ui.push_id(ids.first(), |ui| client::ui(ui, desk, &ids)),
        Selection::Depot(id) => depot(ui, desk, id),
        Selection::District(id) => district(ui, desk, id),
        Selection::Route(vehicle) => route::ui(ui, desk, vehicle),
        Selection::Street(index) => street(ui, desk, index),
    }
}

fn title(ui: &mut Ui, desk: &mut Desk, text: &str) {
    let buttons = |ui: &mut Ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        if widgets::icon_button(ui, icons::X, "Deselect").clicked() {
            desk.selection = Selection::Nothing;
        }
        Command::Delete.icon(ui, desk, false);
    };
    egui::Sides::new().shrink_left().truncate().show(
        ui,
        |ui| ui.label(RichText::new(text).font(theme::bold(14.0))),
        buttons,
    );
}

fn position(ui: &mut Ui, project: &Project, position: &mut Option<Point>) -> egui::Response {
    let frame = project.frame;
    let decimals = if frame == crate::model::Frame::Earth {
        5
    } else {
        2
    };
    let write = |p: &Option<Point>| {
        p.map(|p| frame.point(p.x, p.y))
            .map(|p| format!("{}, {}", number(p.x, decimals), number(p.y, decimals)))
            .unwrap_or_default()
    };
    let read = |text: &str| {
        crate::files::list::parse_pair(text)
            .map(|(a, b)| frame.point(a, b))
            .filter(|&p| frame.holds(p))
            .map(Some)
    };
    widgets::row(ui, "Position", |ui| {
        widgets::typed(ui, position, ["not placed", ""], write, read)
    })
}

fn vehicle(
    ui: &mut Ui,
    project: &Project,
    label: &str,
    vehicle: &mut Option<VehicleId>,
) -> egui::Response {
    let in_use = project
        .plan()
        .map_or(0, |plan| plan.routes.len())
        .max(project.districts.len()) as u32;
    let options = [None]
        .into_iter()
        .chain(project.vehicles(in_use + 1).take(500).map(Some));
    widgets::row(ui, label, |ui| {
        widgets::choose(ui, label, vehicle, options, |vehicle| {
            vehicle.map_or("Any vehicle".into(), |vehicle| {
                project.vehicle_name(vehicle)
            })
        })
    })
}

fn depot(ui: &mut Ui, desk: &mut Desk, id: DepotId) {
    let (project, units) = (desk.project(), desk.units());
    let Some(index) = project.depots.iter().position(|depot| depot.id == id) else {
        return;
    };
    title(ui, desk, project.depots[index].title());
    let form = |depot: &mut crate::model::Depot| {
        widgets::row(ui, "Name", |ui| widgets::text(ui, &mut depot.name, "Depot"));
        widgets::row(ui, "Open", |ui| widgets::hours(ui, &mut depot.hours, units));
        let mut at = Some(depot.position);
        position(ui, &project, &mut at);
        depot.position = at.unwrap_or(depot.position);
    };
    desk.edit_copy(&project.depots[index], form, |project, depot| {
        project.depots[index] = depot
    });
}

fn district(ui: &mut Ui, desk: &mut Desk, id: DistrictId) {
    let (project, units) = (desk.project(), desk.units());
    let Some(index) = project
        .districts
        .iter()
        .position(|district| district.id == id)
    else {
        return;
    };
    title(ui, desk, &project.districts[index].name);
    let form = |district: &mut crate::model::District| {
        widgets::row(ui, "Name", |ui| widgets::text(ui, &mut district.name, ""));
        vehicle(ui, &project, "Vehicle", &mut district.vehicle);
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            for colour in 0..12 {
                let (rect, response) =
                    ui.allocate_exact_size(egui::vec2(17.0, 17.0), egui::Sense::click());
                let edge = if district.colour % 12 == colour {
                    colours(ui).text
                } else {
                    colours(ui).panel
                };
                ui.painter()
                    .circle(rect.center(), 8.0, colours(ui).route(colour), (2.0, edge));
                if widgets::named(
                    response,
                    egui::Role::Button,
                    &format!("Colour {}", colour + 1),
                )
                .clicked()
                {
                    district.colour = colour;
                }
            }
        });
    };
    desk.edit_copy(&project.districts[index], form, |project, district| {
        project.districts[index] = district
    });
    if let Some((analysis, estimate)) = desk
        .analysis
        .latest()
        .and_then(|analysis| Some((analysis.clone(), analysis.estimates.get(index)?.clone())))
    {
        widgets::fact(ui, "Clients", estimate.visits.len().to_string());
        widgets::fact(ui, "Load", units.weight(estimate.load.weight));
        widgets::fact(ui, "Estimated time", units.duration(estimate.work()));
        if let Some((scenario, &broken)) =
            analysis.scenario.as_ref().ok().zip(estimate.broken.first())
        {
            widgets::callout(
                ui,
                colours(ui).warning,
                format!("For one vehicle: {}.", scenario.describe(broken)),
            );
        }
    }
    let mut other = None;
    let others = project
        .districts
        .iter()
        .filter(|district| district.id != id)
        .map(|district| Some(district.id));
    let name =
        |other: &Option<DistrictId>| project.district_name(*other).unwrap_or("Choose…").into();
    widgets::row(ui, "Merge with", |ui| {
        widgets::choose(ui, "Merge with", &mut other, others, name)
    });
    other
        .into_iter()
        .for_each(|other| desk.edit(|project| districts::merge(project, id, other)));
    ui.horizontal(|ui| {
        for (mode, icon, text) in [
            (DistrictMode::Split, icons::SCISSORS, "Split it"),
            (DistrictMode::Paint, icons::PAINT_BRUSH, "Paint into it"),
        ] {
            if widgets::button(ui, icon, text).clicked() {
                desk.tools.pick(Tool::District);
                desk.tools.district_mode = mode;
            }
        }
    });
    Command::Postman(Some(id)).button(ui, desk);
}

fn street(ui: &mut Ui, desk: &mut Desk, index: usize) {
    let project = desk.project();
    let Some((network, street)) = project
        .streets
        .as_deref()
        .and_then(|network| Some((network, network.streets.get(index)?)))
    else {
        return;
    };
    title(ui, desk, network.name(street).unwrap_or("Street"));
    let form = |street: &mut crate::model::streets::Street| {
        ui.checkbox(&mut street.closed, "Closed to everyone");
        let mut flow = street.flow[0];
        let name = |flow: &Flow| {
            ["Two-way", "One-way", "One-way, reversed", "No vehicles"][*flow as usize].to_owned()
        };
        widgets::row(ui, "Traffic", |ui| {
            widgets::choose(
                ui,
                "Traffic",
                &mut flow,
                [Flow::Both, Flow::Forward, Flow::Backward, Flow::Barred],
                name,
            )
        });
        if flow != street.flow[0] {
            street.flow[..2].fill(flow);
        }
        let (drawn, mut length) = (
            number(network.drawn_length(street, project.frame), 0),
            street.length.map(f64::from),
        );
        widgets::row(ui, "Length", |ui| {
            widgets::optional(
                ui,
                &mut length,
                0.0,
                [
                    &format!("{drawn} as drawn"),
                    if project.frame.is_metric() { "m" } else { "" },
                ],
            )
        });
        street.length = length.map(|length| length as f32);
    };
    desk.edit_copy(street, form, |project, street| {
        project.streets_mut().streets[index] = street
    });
}
