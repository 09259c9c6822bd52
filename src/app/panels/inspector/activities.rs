//! A route's stops, reloads and breaks, in a list where the stops can be dragged.

use crate::app::{
    analysis::{Leg, Shown},
    commands::Commands,
    icons,
    theme::colours,
    tools::rerouting::Rerouting,
    widgets::{self, Item},
};
use crate::model::{ClientId, Hours, units::Units};
use crate::problem::{Activity, Pair, Visit};
use crate::words::{Message, label, msg, tr};
use egui::{Response, RichText, Ui};

struct Line<'a> {
    activity: Activity<'a>,
    /// The leg that leads to it.
    leg: Leg,
    /// How many stops come before it.
    stops_before: usize,
}

fn lines(shown: &Shown, route: usize) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let mut leg = Leg { route, index: 0 };
    let mut stops_before = 0;
    for activity in shown.report(route).activities() {
        lines.push(Line {
            activity,
            leg,
            stops_before,
        });
        leg.index += usize::from(!matches!(activity, Activity::Break(_)));
        stops_before += usize::from(matches!(activity, Activity::Visit(_)));
    }
    lines
}

fn may_reload(shown: &Shown, route: usize) -> bool {
    let vehicle_type = shown.report(route).vehicle_type;
    shown.scenario.problem.vehicle_types[vehicle_type]
        .reload
        .is_some()
}

pub fn ui(ui: &mut Ui, shown: &Shown, route: usize, commands: &mut Commands) {
    if may_reload(shown, route) {
        widgets::hint(ui, label!("inspector-reload-hint"));
    } else {
        widgets::hint(ui, label!("inspector-drag-hint"));
    }
    let units = shown.scenario.units();
    let lines = lines(shown, route);
    let room = ui.clip_rect().bottom() - ui.cursor().top() - 14.0;
    let height = room.max(6.0 * Item::HEIGHT);
    widgets::list(ui, "stops", height, lines.len(), |ui, index| {
        let line = &lines[index];
        let response = match line.activity {
            Activity::Visit(visit) => stop(ui, shown, visit, line, commands),
            Activity::Reload(reload) => {
                let title = msg!(
                    "inspector-reload",
                    load = units.weight(reload.loaded.weight)
                );
                let response = pause(
                    ui,
                    title,
                    icons::WAREHOUSE,
                    Hours::new(reload.arrival, reload.departure),
                    units,
                );
                response.context_menu(|ui| reload_menu(ui, shown, line.leg, commands));
                response
            }
            Activity::Break(taken) => pause(
                ui,
                msg!("inspector-break"),
                icons::PAUSE,
                Hours::new(taken.start, taken.end),
                units,
            ),
        };
        drop_target(ui, &response, shown, line, commands);
    });
}

fn stop(
    ui: &mut Ui,
    shown: &Shown,
    visit: &Visit,
    line: &Line,
    commands: &mut Commands,
) -> Response {
    let scenario = &shown.scenario;
    let client = scenario.client(visit.node);
    let node = &scenario.problem.nodes[visit.node];
    let time = scenario.units().time(visit.arrival);
    let detail = match node.pair {
        Some(Pair::PickupFor(_)) => tr!("inspector-picks-up", time = time),
        Some(Pair::DeliveryFrom(_)) => tr!("inspector-drops-off", time = time),
        _ if client.collect != Default::default() => tr!("inspector-collects", time = time),
        _ => time,
    };
    let Leg { route, index } = line.leg;
    let item = Item {
        title: &format!("{}. {}", line.stops_before + 1, client.title()),
        detail: &detail,
        badge: (visit.late > 0.0).then_some((icons::WARNING, colours(ui).bad)),
        draggable: !shown.scored.routes[route].locked,
        ..Item::default()
    };
    let response = item.show(ui);
    response.dnd_set_drag_payload(client.id);
    if response.clicked() {
        commands.reveal(client.id);
    }
    let stops = &shown.scored.plan.routes[route].stops;
    let is_mid_trip = stops
        .get(index + 1)
        .is_some_and(|&next| !scenario.problem.is_depot(next));
    if is_mid_trip && may_reload(shown, route) {
        response.context_menu(|ui| {
            if ui.button(label!("inspector-add-reload")).clicked() {
                let depot = scenario.problem.vehicle_types[shown.report(route).vehicle_type].depot;
                let mut stops = stops.clone();
                stops.insert(index + 1, depot);
                Rerouting::new(shown, shown.vehicle(route), &stops).make(commands);
            }
        });
    }
    response
}

/// A reload or a break.
fn pause(ui: &mut Ui, title: Message, icon: &str, hours: Hours, units: Units) -> Response {
    let item = Item {
        title: &title.to_string(),
        detail: &units.hours(hours),
        badge: Some((icon, colours(ui).accent)),
        ..Item::default()
    };
    item.show(ui)
}

fn reload_menu(ui: &mut Ui, shown: &Shown, leg: Leg, commands: &mut Commands) {
    if ui.button(label!("inspector-remove-reload")).clicked() {
        let mut stops = shown.scored.plan.routes[leg.route].stops.clone();
        stops.remove(leg.index);
        Rerouting::new(shown, shown.vehicle(leg.route), &stops).make(commands);
    }
}

/// A stop dropped on the lower half of a line goes after it.
fn drop_target(ui: &Ui, response: &Response, shown: &Shown, line: &Line, commands: &mut Commands) {
    let rect = response.rect;
    let mut leg = line.leg;
    let mut edge = rect.top();
    if ui
        .ctx()
        .pointer_interact_pos()
        .is_some_and(|pointer| pointer.y > rect.center().y)
    {
        leg.index += usize::from(!matches!(line.activity, Activity::Break(_)));
        edge = rect.bottom();
    }
    if accept_stop(
        response,
        shown,
        |node| Rerouting::onto_leg(shown, node, leg),
        commands,
    ) {
        ui.painter()
            .hline(rect.x_range(), edge, (2.0, colours(ui).accent));
    }
}

/// Lets a dragged stop be dropped on `target`. Returns whether one is being held over it.
pub fn accept_stop<'a>(
    target: &Response,
    shown: &Shown,
    reroute: impl FnOnce(usize) -> Rerouting<'a>,
    commands: &mut Commands,
) -> bool {
    let client = target.dnd_hover_payload::<ClientId>();
    let Some(node) = client.and_then(|client| shown.scenario.node(*client)) else {
        return false;
    };
    let rerouting = reroute(node);
    let outlook = rerouting.outlook();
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
        rerouting.make(commands);
    }
    true
}
