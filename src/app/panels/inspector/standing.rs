//! Where a client is in the plan; or why it is not, and where it could go.

use crate::app::{
    analysis::{Offer, Place, Shown},
    commands::Commands,
    selection::Selection,
    theme::colours,
    tools::rerouting::Rerouting,
    widgets::{self, Item},
};
use crate::model::{ClientId, units::signed};

use crate::words::{label, tr};
use egui::Ui;

const PLACES_OFFERED: usize = 3;

pub fn ui(ui: &mut Ui, shown: &Shown, client: ClientId, commands: &mut Commands) {
    let scenario = &shown.scenario;
    let Some(node) = scenario.node(client) else {
        return;
    };
    if scenario.far_from_streets.contains(&node) {
        let text = label!("standing-far");
        widgets::callout(ui, colours(ui).warning, text);
    }
    if let Some(place) = shown.place(client) {
        return served(ui, shown, place, commands);
    }
    let offers = shown.offers(node);
    if offers.is_empty() {
        return widgets::callout(ui, colours(ui).bad, scenario.advise(node));
    }
    if shown.skips(client) {
        widgets::hint(ui, label!("standing-skipped"));
    } else {
        widgets::hint(ui, label!("standing-offer"));
    }
    for offer in offers.iter().take(PLACES_OFFERED) {
        show_offer(ui, shown, node, offer, commands);
    }
}

fn served(ui: &mut Ui, shown: &Shown, place: Place, commands: &mut Commands) {
    let time = shown.scenario.units().time(shown.visit(place).arrival);
    let item = Item {
        colour: Some(shown.colour(place.route, colours(ui))),
        title: &shown.route_name(place.route),
        detail: &tr!("standing-stop", number = place.position + 1, time = time),
        ..Item::default()
    };
    if item.show(ui).clicked() {
        commands.select(Selection::Route(shown.vehicle(place.route)));
    }
}

fn show_offer(ui: &mut Ui, shown: &Shown, node: usize, offer: &Offer, commands: &mut Commands) {
    let scenario = &shown.scenario;
    let colour = match shown.route_index(offer.vehicle) {
        Some(route) => shown.colour(route, colours(ui)),
        None => colours(ui).route(scenario.project.vehicle_colour(offer.vehicle)),
    };
    let earlier = offer.stops.iter().take_while(|&&stop| stop != node);
    let number = earlier
        .filter(|&&stop| !scenario.problem.is_depot(stop))
        .count()
        + 1;
    let item = Item {
        colour: Some(colour),
        title: &tr!(
            "standing-spot",
            route = scenario.project.vehicle_name(offer.vehicle),
            number = number
        ),
        detail: &signed(offer.extra_distance, |size| scenario.units().distance(size)),
        ..Item::default()
    };
    if item.show(ui).clicked() {
        Rerouting::new(shown, offer.vehicle, &offer.stops).make(commands);
    }
}
