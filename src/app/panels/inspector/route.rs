//! One route, with its stops in a list where they can be dragged.

use super::parts;
use crate::app::{
    analysis::{Place, Shown},
    commands::Commands,
    icons,
    theme::colours,
    tools::adjust::Move,
    widgets::{self, Item},
};
use crate::model::{ClientId, Project, VehicleId, units::number};
use crate::problem::Plan;
use crate::words::{label, msg, tr};
use egui::{Response, RichText, Ui};

const MOST_RULES_LISTED: usize = 3;

pub fn ui(ui: &mut Ui, project: &Project, shown: &Shown, route: usize, commands: &mut Commands) {
    let report = shown.report(route);
    parts::title(ui, shown.route_name(route), commands);
    figures(ui, shown, route);
    for &broken in report.broken.iter().take(MOST_RULES_LISTED) {
        let text = msg!("inspector-broken", rule = shown.scenario.describe(broken));
        widgets::callout(ui, colours(ui).bad, text);
    }
    lock(ui, project, shown.vehicle(route), commands);
    widgets::hint(ui, label!("inspector-drag-hint"));
    let room = ui.clip_rect().bottom() - ui.cursor().top() - 14.0;
    let height = room.max(6.0 * Item::HEIGHT);
    widgets::list(ui, "stops", height, report.visits.len(), |ui, position| {
        stop(ui, shown, Place { route, position }, commands)
    });
}

fn figures(ui: &mut Ui, shown: &Shown, route: usize) {
    let report = shown.report(route);
    let units = shown.scenario.units();
    let out = msg!(
        "hours-between",
        from = units.time(report.leaves),
        to = units.time(report.returns)
    );
    widgets::fact(ui, label!("inspector-out"), out);
    let capacity = shown.scenario.problem.vehicle_types[report.vehicle_type].weight;
    let load = if capacity.is_finite() {
        tr!(
            "inspector-load-of",
            load = number(report.load.weight, 1),
            capacity = units.weight(capacity)
        )
    } else {
        units.weight(report.load.weight)
    };
    widgets::fact(ui, label!("inspector-load"), load);
}

fn lock(ui: &mut Ui, project: &Project, vehicle: VehicleId, commands: &mut Commands) {
    let mut routes = project.plan().into_iter().flat_map(|plan| &plan.routes);
    let mut locked = routes.any(|route| route.vehicle == vehicle && route.locked);
    let tick = ui
        .checkbox(&mut locked, label!("inspector-lock"))
        .on_hover_text(label!("inspector-lock-help"));
    if tick.changed() {
        commands.edit_plan(move |plan| {
            if let Some(route) = plan
                .routes
                .iter_mut()
                .find(|route| route.vehicle == vehicle)
            {
                route.locked = locked;
            }
        });
    }
}

fn stop(ui: &mut Ui, shown: &Shown, place: Place, commands: &mut Commands) {
    let colours = colours(ui);
    let visit = shown.visit(place);
    let client = shown.scenario.client(visit.node);
    let item = Item {
        title: &format!("{}. {}", place.position + 1, client.title()),
        detail: &shown.scenario.units().time(visit.arrival),
        badge: (visit.late > 0.0).then_some((icons::WARNING, colours.bad)),
        draggable: !shown.scored.routes[place.route].locked,
        ..Item::default()
    };
    let response = item.show(ui);
    response.dnd_set_drag_payload(client.id);
    let rect = response.rect;
    let (position, edge) = match ui.ctx().pointer_interact_pos() {
        Some(pointer) if pointer.y > rect.center().y => (place.position + 1, rect.bottom()),
        _ => (place.position, rect.top()),
    };
    if accept_stop(&response, shown, place.route, Some(position), commands) {
        ui.painter()
            .hline(rect.x_range(), edge, (2.0, colours.accent));
    }
    if response.clicked() {
        commands.reveal(client.id);
    }
}

/// Lets a dragged stop be dropped on `target`, at a position of a route or else where it adds least.
/// Returns whether one is being held over it.
pub fn accept_stop(
    target: &Response,
    shown: &Shown,
    route: usize,
    position: Option<usize>,
    commands: &mut Commands,
) -> bool {
    let Some(client) = target.dnd_hover_payload::<ClientId>() else {
        return false;
    };
    let Some(node) = shown.scenario.node(*client) else {
        return false;
    };
    let position = position.unwrap_or_else(|| cheapest_position(shown, route, node));
    let step = Move::to(Place { route, position }, *client, shown);
    let outlook = step.outlook(shown);
    let tooltip = egui::Tooltip::always_open(
        target.ctx.clone(),
        target.layer_id,
        target.id.with("move"),
        egui::PopupAnchor::Pointer,
    );
    tooltip.gap(14.0).show(|ui| {
        let text = RichText::new(&outlook.text).color(outlook.colour(colours(ui)));
        ui.add(egui::Label::new(text).extend());
    });
    if target.dnd_release_payload::<ClientId>().is_some() {
        step.make(shown, commands);
    }
    true
}

/// Where a stop adds least without breaking a rule; or if it must break one, where it adds least.
fn cheapest_position(shown: &Shown, route: usize, node: usize) -> usize {
    let problem = &shown.scenario.problem;
    let route = &shown.scored.plan.routes[route];
    let alone = Plan {
        routes: vec![route.clone()],
    };
    let spots = problem.spots(&alone, node);
    if let Some(spot) = spots.iter().find(|spot| spot.route.is_some()) {
        return spot.position;
    }
    let circuit = problem.circuit(route);
    let detours = circuit.array_windows().map(|&[from, to]| {
        problem.distance(from, node) + problem.distance(node, to) - problem.distance(from, to)
    });
    let least = detours.enumerate().min_by(|(_, a), (_, b)| a.total_cmp(b));
    least.map_or(0, |(position, _)| position)
}
