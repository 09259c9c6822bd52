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
use crate::model::{
    Client, ClientId, Project, Round, Weekday, Weekdays,
    text::counted,
    units::{Units, signed},
};
use egui::{RichText, Ui};
use std::collections::BTreeSet;

const PLACES_OFFERED: usize = 3;

pub fn ui(ui: &mut Ui, desk: &mut Desk, ids: &BTreeSet<ClientId>) {
    let (project, units, is_one) = (desk.project(), desk.units(), ids.len() == 1);
    let Some(first) = ids.first().and_then(|&id| project.client(id)) else { return };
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
        widgets::hint(ui, "These are the first one's values. What you change is set for all.");
    } else if let Some(shown) = desk.shown().filter(|_| !desk.optimiser.is_busy()) {
        standing(ui, desk, &shown, first);
    }
    let store = |project: &mut Project, edited: Client| {
        project
            .clients_mut()
            .iter_mut()
            .filter(|client| ids.contains(&client.id))
            .for_each(|client| copy_changes(first, &edited, client))
    };
    desk.edit_copy(first, |client| form(ui, &project, units, client, is_one), store);
    if is_one && first.position.is_none() && widgets::button(ui, icons::MAP_PIN_PLUS, "Place it on the map").clicked() {
        desk.tools.pick(Tool::Place(first.id));
    }
    if is_one
        && first.position.is_some()
        && project.depots.is_empty()
        && widgets::button(ui, icons::WAREHOUSE, "Make it the depot").clicked()
    {
        desk.selection =
            desk.edit(|project| project.promote_to_depot(first.id)).map_or(Selection::Nothing, Selection::Depot);
        desk.tools.pick(Tool::Select);
    }
    if !is_one && project.plan().is_some() {
        Command::Optimise(Scope::Selection).button(ui, desk);
    }
}

/// Sets on `client` whatever differs between `old` and `new`.
fn copy_changes(old: &Client, new: &Client, client: &mut Client) {
    macro_rules! copy {
        ($($field:ident),*) => { $(if old.$field != new.$field { client.$field.clone_from(&new.$field); })* };
    }
    copy!(name, address, position, weight, deviation, volume, stop_time, window, round, district, vehicle);
    for day in Weekday::ALL.into_iter().filter(|&day| old.days.contains(day) != new.days.contains(day)) {
        client.days.set(day, new.days.contains(day));
    }
}

fn form(ui: &mut Ui, project: &Project, units: Units, client: &mut Client, is_one: bool) {
    ui.spacing_mut().item_spacing.y = 4.0;
    if is_one {
        widgets::row(ui, "Name", |ui| widgets::text(ui, &mut client.name, &client.label));
        widgets::row(ui, "Address", |ui| widgets::text(ui, &mut client.address, ""));
    }
    let kg = units.weight_suffix().trim();
    widgets::row(ui, "Weight", |ui| widgets::amount(ui, &mut client.weight, 0.0, kg));
    widgets::row(ui, "Stop time", |ui| {
        widgets::optional(ui, &mut client.stop_time, 0.0, [&project.rules.stop_time.to_string(), "min"])
    });
    widgets::row(ui, "Window", |ui| widgets::hours(ui, &mut client.window, units));
    super::vehicle(ui, project, "Locked to", &mut client.vehicle);
    widgets::fold(ui, "Days, volume and more", |ui| {
        weekdays(ui, &mut client.days);
        let rounds = [None, Some(Round::Delivery), Some(Round::Collection)];
        widgets::row(ui, "Round", |ui| {
            widgets::choose(ui, "Its round", &mut client.round, rounds, |round| {
                round.map_or("Both", Round::name).into()
            })
        });
        widgets::row(ui, "Volume", |ui| widgets::amount(ui, &mut client.volume, 0.0, "m³"));
        widgets::row(ui, "Weight varies by", |ui| widgets::amount(ui, &mut client.deviation, 0.0, kg))
            .on_hover_text("The standard deviation of its weight");
        let districts = [None].into_iter().chain(project.districts.iter().map(|district| Some(district.id)));
        let name = |id: &Option<_>| {
            project
                .districts
                .iter()
                .find(|district| Some(district.id) == *id)
                .map_or("By the outlines".into(), |district| district.name.clone())
        };
        widgets::row(ui, "District", |ui| widgets::choose(ui, "Its district", &mut client.district, districts, name));
        if is_one {
            super::position(ui, project, &mut client.position);
        }
    });
}

fn weekdays(ui: &mut Ui, days: &mut Weekdays) {
    ui.horizontal(|ui| {
        (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (2.0, 2.0);
        for day in Weekday::ALL {
            let button = egui::Button::new(RichText::new(&day.name()[..2]).size(12.0))
                .selected(days.contains(day))
                .min_size(egui::vec2(33.0, 24.0));
            if widgets::named(ui.add(button), egui::Role::Button, day.name()).clicked() {
                days.set(day, !days.contains(day));
            }
        }
    });
}

/// Where the client is in the plan; or why it is not, and where it could go.
fn standing(ui: &mut Ui, desk: &mut Desk, shown: &Shown, client: &Client) {
    let (scenario, units) = (&shown.scenario, desk.units());
    let Some(node) = scenario.node(client.id) else { return };
    if scenario.far_from_streets.contains(&node) {
        widgets::callout(ui, colours(ui).warning, "It is far from any street that can be used. Check its position.");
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
    spots.retain(|spot| spot.route.is_none_or(|route| !shown.scored.routes[route].locked));
    if spots.is_empty() {
        return widgets::callout(ui, colours(ui).bad, scenario.advise(node));
    }
    widgets::hint(ui, "It is on no route yet. Click one of its cheapest places:");
    for spot in spots.into_iter().take(PLACES_OFFERED) {
        let vehicle = spot.route.map_or_else(
            || scenario.free_vehicle(spot.kind, |vehicle| shown.route_index(vehicle).is_some()),
            |route| shown.scored.routes[route].vehicle,
        );
        let colour = colours(ui)
            .route(spot.route.map_or(scenario.project.vehicle_colour(vehicle), |route| shown.colours[route]));
        let title = format!("{}, as stop {}", scenario.project.vehicle_name(vehicle), spot.position + 1);
        if (Item {
            colour: Some(colour),
            title: &title,
            detail: &signed(spot.extra_distance, |size| units.distance(size)),
            ..Item::default()
        })
        .show(ui)
        .clicked()
        {
            let before = spot.route.and_then(|route| shown.client_at(route, spot.position));
            desk.edit(|project| project.plan_mut().into_iter().for_each(|plan| plan.place(client.id, vehicle, before)));
        }
    }
}
