//! Pairing a client with the one where its goods are picked up.

use super::{gesture::Gesture, picking::Picker};
use crate::app::{commands::Commands, selection::Selection, tool::Tool};
use crate::model::{Client, ClientId, Goods, Project};
use crate::words::{Label, label, msg};

/// Why a client cannot be the pickup of `delivery`.
fn obstacle(pickup: &Client, delivery: ClientId, project: &Project) -> Option<Label> {
    if pickup.id == delivery {
        return Some(label!("pickup-itself"));
    }
    let is_taken = |other: &Client| other.pickup == Some(pickup.id) && other.id != delivery;
    let is_paired = pickup.pickup.is_some() || project.clients.iter().any(is_taken);
    is_paired.then_some(label!("pickup-taken"))
}

fn has_own_goods(client: &Client) -> bool {
    client.weight + client.volume > 0.0 || client.parcels > 0 || client.collect != Goods::default()
}

pub fn work(delivery: ClientId, gesture: &Gesture, picker: Picker, commands: &mut Commands) {
    let project = &picker.scene.project;
    let canvas = gesture.canvas;
    let Some(at) = gesture.at else { return };
    if let Some(to) = project.client(delivery).and_then(|client| client.position) {
        canvas.dashed(
            &[at, canvas.screen_from_world(to)],
            1.6,
            canvas.colours.text,
        );
    }
    let Some(pickup) = picker.client(at) else {
        return;
    };
    canvas.tip(at, pickup.title(), canvas.colours.text);
    if gesture.click.is_none() {
        return;
    }
    if let Some(obstacle) = obstacle(pickup, delivery, project) {
        return commands.warn(obstacle);
    }
    if has_own_goods(pickup) {
        commands.warn(msg!("pickup-own-goods", client = pickup.title()));
    }
    let pickup = pickup.id;
    commands.edit_clients(Selection::client(delivery), move |client| {
        client.pickup = Some(pickup)
    });
    commands.pick(Tool::Select);
}
