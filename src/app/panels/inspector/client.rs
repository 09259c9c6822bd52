//! One client, or many at once.

use crate::app::{
    analysis::Shown,
    command::Command,
    desk::{Desk, Selection},
    icons,
    optimiser::Scope,
    theme::colours,
    tools::Tool,
    widgets::{self, Item},
};
use crate::model::{Client, ClientId, Round, Weekday, text::counted, units::signed};
use egui::{RichText, Ui};
use std::collections::BTreeSet;

const PLACES_OFFERED: usize = 3;

pub fn ui(ui: &mut Ui, desk: &mut Desk, ids: &BTreeSet<ClientId>) {
    let (project, is_one) = (desk.project(), ids.len() == 1);
    let Some(first) = ids.first().and_then(|&id| project.client(id)) else {
        return;
    };
    super::title(
        ui,
        desk,
        &if !is_one {
            counted(ids.len(), "client")
        } else if first.name.is_empty() {
            format!("Client {}", first.label)
        } else {
            first.name.clone()
        },
    );
    if !is_one {
        widgets::hint(
            ui,
            "These are the first one's values. What you change is set for all.",
        );
    } else if let Some(shown) = desk.shown().filter(|_| !desk.optimiser.is_busy()) {
        standing(ui, desk, &shown, first);
    }
    form(ui, desk, first, ids);
    if is_one
        && first.position.is_none()
        && widgets::button(ui, icons::MAP_PIN_PLUS, "Place it on the map").clicked()
    {
        desk.tools.pick(Tool::Place(first.id));
    }
    if is_one
        && first.position.is_some()
        && project.depots.is_empty()
        && widgets::button(ui, icons::WAREHOUSE, "Make it the depot").clicked()
    {
        desk.selection = desk
            .edit(|project| project.promote_to_depot(first.id))
            .map_or(Selection::Nothing, Selection::Depot);
        desk.tools.pick(Tool::Select);
    }
    if !is_one && project.plan().is_some() {
        Command::Optimise(Scope::Selection).button(ui, desk);
    }
}

/// Shows the first client's values. A field that the user sets is set for all of `ids`, whatever it was.
fn form(ui: &mut Ui, desk: &mut Desk, first: &Client, ids: &BTreeSet<ClientId>) {
    let (project, units, mut edited) = (desk.project(), desk.units(), first.clone());
    let mut set = |change: &dyn Fn(&mut Client)| {
        desk.edit(|project| {
            project
                .clients_mut()
                .iter_mut()
                .filter(|client| ids.contains(&client.id))
                .for_each(change)
        })
    };
    macro_rules! field {
        ($name:ident, $control:expr) => {
            if $control.changed() {
                set(&|client| client.$name.clone_from(&edited.$name));
            }
        };
    }
    ui.spacing_mut().item_spacing.y = 4.0;
    if ids.len() == 1 {
        field!(
            name,
            widgets::row(ui, "Name", |ui| widgets::text(
                ui,
                &mut edited.name,
                &first.label
            ))
        );
        field!(
            address,
            widgets::row(ui, "Address", |ui| widgets::text(
                ui,
                &mut edited.address,
                ""
            ))
        );
    }
    let (kg, usual) = (
        units.weight_suffix().trim(),
        project.rules.stop_time.to_string(),
    );
    field!(
        weight,
        widgets::row(ui, "Weight", |ui| widgets::amount(
            ui,
            &mut edited.weight,
            0.0,
            kg
        ))
    );
    field!(
        stop_time,
        widgets::row(ui, "Stop time", |ui| widgets::optional(
            ui,
            &mut edited.stop_time,
            0.0,
            [&usual, "min"]
        ))
    );
    field!(
        window,
        widgets::row(ui, "Window", |ui| widgets::hours(
            ui,
            &mut edited.window,
            units
        ))
    );
    field!(
        vehicle,
        super::vehicle(ui, &project, "Locked to", &mut edited.vehicle)
    );
    widgets::fold(ui, "Days, volume and more", |ui| {
        let all_have = |day| {
            ids.iter()
                .filter_map(|&id| project.client(id))
                .all(|client| client.days.contains(day))
        };
        weekdays(ui, all_have)
            .into_iter()
            .for_each(|(day, on)| set(&|client| client.days.set(day, on)));
        let (rounds, round_name) = (
            [None, Some(Round::Delivery), Some(Round::Collection)],
            |round: &Option<Round>| round.map_or("Both", Round::name).into(),
        );
        field!(
            round,
            widgets::row(ui, "Round", |ui| widgets::choose(
                ui,
                "Its round",
                &mut edited.round,
                rounds,
                round_name
            ))
        );
        field!(
            volume,
            widgets::row(ui, "Volume", |ui| widgets::amount(
                ui,
                &mut edited.volume,
                0.0,
                "m³"
            ))
        );
        let varies = widgets::row(ui, "Weight varies by", |ui| {
            widgets::amount(ui, &mut edited.deviation, 0.0, kg)
        });
        field!(
            deviation,
            varies.on_hover_text("The standard deviation of its weight")
        );
        let districts = [None]
            .into_iter()
            .chain(project.districts.iter().map(|district| Some(district.id)));
        let name = |id: &Option<_>| {
            project
                .district_name(*id)
                .unwrap_or("By the outlines")
                .into()
        };
        field!(
            district,
            widgets::row(ui, "District", |ui| widgets::choose(
                ui,
                "Its district",
                &mut edited.district,
                districts,
                name
            ))
        );
        if ids.len() == 1 {
            field!(
                position,
                super::position(ui, &project, &mut edited.position)
            );
        }
    });
}

/// Returns the day that was clicked, and whether it is now on.
fn weekdays(ui: &mut Ui, is_on: impl Fn(Weekday) -> bool) -> Option<(Weekday, bool)> {
    let row = ui.horizontal(|ui| {
        (
            ui.spacing_mut().item_spacing.x,
            ui.spacing_mut().button_padding.x,
        ) = (2.0, 2.0);
        let clicked = Weekday::ALL.map(|day| {
            let button =
                egui::Button::new(RichText::new(&day.name()[..2]).size(12.0)).selected(is_on(day));
            widgets::named(
                ui.add(button.min_size(egui::vec2(33.0, 24.0))),
                egui::Role::Button,
                day.name(),
            )
            .clicked()
        });
        Weekday::ALL.into_iter().find(|&day| clicked[day as usize])
    });
    row.inner.map(|day| (day, !is_on(day)))
}

/// Where the client is in the plan; or why it is not, and where it could go.
fn standing(ui: &mut Ui, desk: &mut Desk, shown: &Shown, client: &Client) {
    let (scenario, units) = (&shown.scenario, desk.units());
    let Some(node) = scenario.node(client.id) else {
        return;
    };
    if scenario.far_from_streets.contains(&node) {
        widgets::callout(
            ui,
            colours(ui).warning,
            "It is far from any street that can be used. Check its position.",
        );
    }
    if let Some(&(route, position)) = shown.places.get(&client.id) {
        let detail = format!(
            "stop {}, at {}",
            position + 1,
            units.time(shown.scored.report.routes[route].visits[position].arrival)
        );
        if (Item {
            colour: Some(colours(ui).route(shown.colours[route])),
            title: &shown.route_name(route),
            detail: &detail,
            ..Item::default()
        })
        .show(ui)
        .clicked()
        {
            desk.selection = Selection::Route(shown.scored.routes[route].vehicle);
        }
        return;
    }
    let mut spots = scenario.problem.spots(&shown.scored.plan, node);
    spots.retain(|spot| {
        spot.route
            .is_none_or(|route| !shown.scored.routes[route].locked)
    });
    if spots.is_empty() {
        return widgets::callout(ui, colours(ui).bad, scenario.advise(node));
    }
    widgets::hint(
        ui,
        "It is on no route yet. Click one of its cheapest places:",
    );
    for spot in spots.into_iter().take(PLACES_OFFERED) {
        let vehicle = spot.route.map_or_else(
            || {
                scenario.free_vehicle(spot.vehicle_type, |vehicle| {
                    shown.route_index(vehicle).is_some()
                })
            },
            |route| shown.scored.routes[route].vehicle,
        );
        let colour = colours(ui).route(
            spot.route
                .map_or(scenario.project.vehicle_colour(vehicle), |route| {
                    shown.colours[route]
                }),
        );
        let title = format!(
            "{}, as stop {}",
            scenario.project.vehicle_name(vehicle),
            spot.position + 1
        );
        if (Item {
            colour: Some(colour),
            title: &title,
            detail: &signed(spot.extra_distance, |size| units.distance(size)),
            ..Item::default()
        })
        .show(ui)
        .clicked()
        {
            let before = spot
                .route
                .and_then(|route| shown.client_at(route, spot.position));
            desk.edit(|project| {
                project
                    .plan_mut()
                    .into_iter()
                    .for_each(|plan| plan.place(client.id, vehicle, before))
            });
        }
    }
}
