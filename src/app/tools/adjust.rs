//! Moving a stop to another place in the routes, with the consequences shown before it is let go.

use super::{gesture::Gesture, picking::Picker};
use crate::app::{
    analysis::{Place, Shown},
    commands::Commands,
    selection::Selection,
    theme::Colours,
};
use crate::model::{ClientId, NamedPlan, VehicleId, units::signed};
use crate::words::{Label, label, tr};
use egui::{Color32, Pos2};

/// A stop let go further than this from every route stays where it was.
const DROP_REACH: f32 = 45.0;
const MOST_RULES_LISTED: usize = 4;

/// A client put on a vehicle's route.
#[derive(Clone, Copy)]
pub struct Move {
    pub client: ClientId,
    pub vehicle: VehicleId,
    /// The stop that it goes before; `None` for the end.
    pub before: Option<ClientId>,
}

/// What a move would do, in words.
pub struct Outlook {
    pub text: String,
    keeps_the_rules: bool,
}

impl Outlook {
    pub fn colour(&self, colours: Colours) -> Color32 {
        if self.keeps_the_rules {
            colours.text
        } else {
            colours.bad
        }
    }
}

impl Move {
    pub fn to(place: Place, client: ClientId, shown: &Shown) -> Self {
        Self {
            client,
            vehicle: shown.vehicle(place.route),
            before: shown.client_at(place),
        }
    }

    /// The routes that it changes: the one that gains the client, and the one that loses it.
    fn routes(self, shown: &Shown) -> Vec<usize> {
        let mut routes = Vec::from_iter(shown.route_index(self.vehicle));
        routes.extend(shown.place(self.client).map(|place| place.route));
        routes.dedup();
        routes
    }

    fn obstacle(self, shown: &Shown) -> Option<Label> {
        if shown.scenario.node(self.client).is_none() {
            return Some(label!("move-not-due"));
        }
        let is_locked = |&route: &usize| shown.scored.routes[route].locked;
        let has_lock = self.routes(shown).iter().any(is_locked);
        has_lock.then_some(label!("move-locked"))
    }

    fn apply(self, plan: &mut NamedPlan) {
        if self.before != Some(self.client) {
            plan.place(self.client, self.vehicle, self.before);
        }
    }

    /// The change in distance, and any rules that the routes would break.
    pub fn outlook(self, shown: &Shown) -> Outlook {
        if let Some(obstacle) = self.obstacle(shown) {
            return Outlook {
                text: obstacle.to_string(),
                keeps_the_rules: false,
            };
        }
        let scenario = &shown.scenario;
        let mut changed = NamedPlan::default();
        let mut extra = 0.0;
        for route in self.routes(shown) {
            changed.routes.push(shown.scored.routes[route].clone());
            extra -= shown.report(route).distance;
        }
        self.apply(&mut changed);

        let mut broken = Vec::new();
        for planned in &changed.routes {
            let Some(route) = scenario.route(planned) else {
                continue;
            };
            let report = scenario.problem.evaluate_route(&route);
            let name = scenario.project.vehicle_name(planned.vehicle);
            extra += report.distance;
            for &rule in report.broken.iter().take(MOST_RULES_LISTED) {
                broken.push(tr!(
                    "move-effect",
                    route = &name,
                    effect = scenario.describe(rule)
                ));
            }
        }
        let mut lines = vec![tr!(
            "move-effect",
            route = scenario.project.vehicle_name(self.vehicle),
            effect = signed(extra, |size| scenario.units().distance(size))
        )];
        let keeps_the_rules = broken.is_empty();
        lines.extend(broken.into_iter().take(MOST_RULES_LISTED));
        Outlook {
            text: lines.join("\n"),
            keeps_the_rules,
        }
    }

    pub fn make(self, shown: &Shown, commands: &mut Commands) {
        let is_idle = !commands.readiness.is_optimising;
        if is_idle && self.obstacle(shown).is_none() && self.before != Some(self.client) {
            commands.edit_plan(move |plan| self.apply(plan));
        }
    }
}

pub(super) fn drag_stop(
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
        return;
    };
    let home = canvas.screen_from_world(shown.scenario.places[node]);
    canvas.dashed(&[home, at], 1.2, colours.text);
    gesture.handle(at, 5.0);

    let own = shown.place(client);
    let is_elsewhere = |leg: Place| {
        own.is_none_or(|own| {
            leg.route != own.route || !(own.position..=own.position + 1).contains(&leg.position)
        })
    };
    let Some(place) = picker.leg(shown, at, DROP_REACH, is_elsewhere) else {
        return canvas.tip(at, label!("move-prompt"), colours.faint);
    };
    let step = Move::to(place, client, shown);
    let outlook = step.outlook(shown);
    let colour = outlook.colour(colours);
    let leg = canvas.trace(shown.legs[place.route][place.position].iter().copied());
    canvas.dashed(&[leg[0], home, leg[leg.len() - 1]], 2.2, colour);
    canvas
        .painter
        .line(leg, (8.0, colours.accent.gamma_multiply(0.5)));
    canvas.tip(at, outlook.text, colour);
    if gesture.drag_ended {
        step.make(shown, commands);
        commands.select(Selection::client(client));
    }
}
