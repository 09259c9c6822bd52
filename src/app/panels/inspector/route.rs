//! One route, with its stops in a list where they can be dragged.

use crate::app::{
    analysis::Shown,
    desk::Desk,
    icons,
    theme::colours,
    tools::adjust::Move,
    widgets::{self, Item},
};
use crate::model::{ClientId, VehicleId, units::number};
use egui::{Response, Ui};

pub fn ui(ui: &mut Ui, desk: &mut Desk, vehicle: VehicleId) {
    let Some((shown, index)) = desk
        .shown()
        .and_then(|shown| Some((shown.clone(), shown.route_index(vehicle)?)))
    else {
        return;
    };
    let (project, units, route, report) = (
        desk.project(),
        desk.units(),
        &shown.scored.routes[index],
        &shown.scored.report.routes[index],
    );
    super::title(ui, desk, &shown.route_name(index));
    let capacity = Some(shown.scenario.problem.vehicle_types[report.vehicle_type].weight)
        .filter(|most| most.is_finite());
    widgets::fact(
        ui,
        "Out",
        format!(
            "{}–{}",
            units.time(report.leaves),
            units.time(report.returns)
        ),
    );
    widgets::fact(
        ui,
        "Load",
        capacity.map_or(units.weight(report.load.weight), |most| {
            format!(
                "{} of {}",
                number(report.load.weight, 1),
                units.weight(most)
            )
        }),
    );
    report.broken.iter().take(3).for_each(|&broken| {
        widgets::callout(
            ui,
            colours(ui).bad,
            format!("Broken rule: {}.", shown.scenario.describe(broken)),
        )
    });
    let lock = |project: &mut crate::model::Project, locked| {
        project
            .plan_mut()
            .into_iter()
            .flat_map(|plan| &mut plan.routes)
            .filter(|route| route.vehicle == vehicle)
            .for_each(|route| route.locked = locked);
    };
    let locked = project.plan().is_some_and(|plan| {
        plan.routes
            .iter()
            .any(|route| route.vehicle == vehicle && route.locked)
    });
    desk.edit_copy(
        &locked,
        |locked| {
            _ = ui
                .checkbox(locked, "Lock this route")
                .on_hover_text("Optimising leaves a locked route exactly as it is")
        },
        lock,
    );
    widgets::hint(ui, "Drag a stop up or down, or onto another route above.");
    let height = (ui.clip_rect().bottom() - ui.cursor().top() - 14.0).max(6.0 * Item::HEIGHT);
    widgets::list(ui, "stops", height, report.visits.len(), |ui, position| {
        let visit = &report.visits[position];
        let (client, badge) = (
            shown.scenario.client(visit.node),
            (visit.late > 0.0).then(|| (icons::WARNING, colours(ui).bad)),
        );
        let item = Item {
            title: &format!("{}. {}", position + 1, client.title()),
            detail: &units.time(visit.arrival),
            badge,
            draggable: !route.locked,
            ..Item::default()
        };
        let response = item.show(ui);
        response.dnd_set_drag_payload(client.id);
        let is_below = ui
            .ctx()
            .pointer_interact_pos()
            .is_some_and(|at| at.y > response.rect.center().y);
        if accept_stop(
            &response,
            desk,
            &shown,
            index,
            Some(position + usize::from(is_below)),
        ) {
            ui.painter().hline(
                response.rect.x_range(),
                if is_below {
                    response.rect.bottom()
                } else {
                    response.rect.top()
                },
                (2.0, colours(ui).accent),
            );
        }
        if response.clicked() {
            desk.reveal(client.id);
        }
    });
}

/// Lets a dragged stop be dropped on `target`, at a position of a route or else where it adds least.
/// Returns whether one is being held over it.
pub fn accept_stop(
    target: &Response,
    desk: &mut Desk,
    shown: &Shown,
    route: usize,
    position: Option<usize>,
) -> bool {
    let Some((client, node)) = target
        .dnd_hover_payload::<ClientId>()
        .and_then(|client| Some((*client, shown.scenario.node(*client)?)))
    else {
        return false;
    };
    let (problem, indexed) = (&shown.scenario.problem, &shown.scored.plan.routes[route]);
    let cheapest = || {
        let fitting = problem
            .spots(
                &crate::problem::Plan {
                    routes: vec![indexed.clone()],
                },
                node,
            )
            .into_iter()
            .find(|spot| spot.route.is_some());
        let circuit = problem.circuit(indexed);
        let detour = |&at: &usize| {
            (problem.distance(circuit[at], node) + problem.distance(node, circuit[at + 1])
                - problem.distance(circuit[at], circuit[at + 1]))
            .max(0.0)
            .to_bits()
        };
        fitting
            .map(|spot| spot.position)
            .or((0..circuit.len() - 1).min_by_key(detour))
            .unwrap_or(0)
    };
    let step = Move {
        client,
        route,
        position: position.unwrap_or_else(cheapest),
    };
    let (text, is_sound) = step.preview(shown);
    egui::Tooltip::always_open(
        target.ctx.clone(),
        target.layer_id,
        target.id.with("move"),
        egui::PopupAnchor::Pointer,
    )
    .gap(14.0)
    .show(|ui| {
        ui.add(
            egui::Label::new(egui::RichText::new(text).color(if is_sound {
                colours(ui).text
            } else {
                colours(ui).bad
            }))
            .extend(),
        );
    });
    if target.dnd_release_payload::<ClientId>().is_some() {
        step.make(desk, shown);
    }
    true
}
