//! What the selection has besides its stops: pairs, and a route's breaks and reloads.

use crate::app::{analysis::Shown, canvas::Canvas, icons, scene::Scene, theme};
use crate::model::ClientId;
use crate::words::{List, Message, msg};
use egui::{Align2, Pos2, vec2};

const MOST_PAIRS: usize = 200;

/// An arrow from each pickup to its delivery, where either is selected or on the selected route.
pub fn draw_pairs(canvas: &Canvas, scene: &Scene, plan: Option<&Shown>) {
    let project = &scene.project;
    let is_selected = |id: ClientId| {
        let vehicle = plan.and_then(|plan| Some(plan.vehicle(plan.place(id)?.route)));
        scene.selection.clients().contains(&id)
            || (vehicle.is_some() && vehicle == scene.selection.route())
    };
    let at = |id| Some(canvas.screen_from_world(project.client(id)?.position?));
    let pairs = scene.pins.pairs.iter().copied();
    let selected = pairs.filter(|&(pickup, delivery)| is_selected(pickup) || is_selected(delivery));
    for (pickup, delivery) in selected.take(MOST_PAIRS) {
        if let (Some(from), Some(to)) = (at(pickup), at(delivery)) {
            let ink = canvas.colours.text;
            canvas.dashed(&[from, to], 1.3, ink);
            canvas.arrowhead(from.lerp(to, 0.6), (to - from).normalized(), 5.5, ink);
        }
    }
}

/// Says where and when a route has its breaks and its reloads.
pub fn draw_pauses(canvas: &Canvas, plan: &Shown, route: usize) {
    let scenario = &plan.scenario;
    let units = scenario.units();
    let report = plan.report(route);
    let note = |at: Pos2, anchor, icon: &str, text: Message| {
        canvas.label(
            at,
            anchor,
            format!("{icon} {text}"),
            theme::bold(11.5),
            canvas.colours.text,
        );
    };
    for taken in &report.breaks {
        if let Some(&start) = plan.legs[route][taken.leg].first() {
            let at = canvas.screen(start) - vec2(0.0, 13.0);
            note(
                at,
                Align2::CENTER_BOTTOM,
                icons::PAUSE,
                msg!("map-break", time = units.time(taken.start)),
            );
        }
    }
    if !report.reloads.is_empty() {
        let depot = scenario.problem.vehicle_types[report.vehicle_type].depot;
        let at = canvas.screen_from_world(scenario.places[depot]) + vec2(0.0, 15.0);
        let times = List::of(report.reloads.iter().map(|reload| units.time(reload.start)));
        note(
            at,
            Align2::CENTER_TOP,
            icons::WAREHOUSE,
            msg!("map-reloads", times = times),
        );
    }
}
