//! Dragging a stop to another place in the routes.

use super::{gesture::Gesture, picking::Picker};
use crate::app::{
    analysis::Leg, commands::Commands, selection::Selection, tools::rerouting::Rerouting,
};
use crate::model::ClientId;
use crate::words::label;
use egui::Pos2;

/// A stop let go further than this from every route stays where it was.
const DROP_REACH: f32 = 45.0;

pub fn drag_stop(
    gesture: &Gesture,
    client: ClientId,
    at: Pos2,
    picker: Picker,
    commands: &mut Commands,
) {
    let canvas = gesture.canvas;
    let colours = canvas.colours;
    let Some(shown) = &picker.scene.shown else {
        return;
    };
    let Some(node) = shown.scenario.node(client) else {
        return canvas.tip(at, label!("move-not-due"), colours.faint);
    };
    let home = canvas.screen_from_world(shown.scenario.places[node]);
    canvas.dashed(&[home, at], 1.2, colours.text);
    gesture.handle(at, 5.0);

    let is_elsewhere = |leg: Leg| {
        let stops = &shown.scored.plan.routes[leg.route].stops;
        let ends = &stops[leg.index.saturating_sub(1)..stops.len().min(leg.index + 1)];
        !ends.contains(&node)
    };
    let Some(leg) = picker.leg(shown, at, DROP_REACH, is_elsewhere) else {
        return canvas.tip(at, label!("move-prompt"), colours.faint);
    };
    let rerouting = Rerouting::onto_leg(shown, node, leg);
    let outlook = rerouting.outlook();
    let colour = outlook.colour(colours);
    let line = canvas.trace(shown.legs[leg.route][leg.index].iter().copied());
    canvas.dashed(&[line[0], home, line[line.len() - 1]], 2.2, colour);
    canvas
        .painter
        .line(line, (8.0, colours.accent.gamma_multiply(0.5)));
    canvas.tip(at, outlook.text, colour);
    if gesture.drag_ended {
        rerouting.make(commands);
        commands.select(Selection::client(client));
    }
}
