//! The review on the map: a pin to drag, and lettered candidates to click.

use super::{case, review::Review};
use crate::app::{canvas::Canvas, commands::Commands, scene::Scene, theme, widgets};
use crate::model::ClientId;
use crate::planning::addresses;
use crate::words::{label, msg};
use egui::{
    Align2, Color32, CursorIcon, Pos2, Rect, Response, Role, Sense, Shape, Stroke, Ui, Vec2, vec2,
};

const RADIUS: f32 = 10.0;
/// From the pin's point to the middle of its head.
const HEAD: Vec2 = vec2(0.0, -26.0);

pub fn work(
    ui: &Ui,
    (canvas, map): (&Canvas, &Response),
    scene: &Scene,
    id: ClientId,
    review: &mut Review,
    commands: &mut Commands,
) {
    let Some(client) = scene.project.client(id) else {
        return;
    };
    let mut dropped = None;
    if map.clicked() {
        dropped = map.interact_pointer_pos().map(|at| canvas.world(at));
    }
    if let Some(position) = review.held.or(client.position) {
        let mut point = canvas.screen_from_world(position);
        let head = Rect::from_center_size(point + HEAD, Vec2::splat(2.6 * RADIUS));
        let grip = ui.interact(head.intersect(canvas.rect), map.id.with("pin"), Sense::DRAG);
        let grip = widgets::named(grip, Role::Button, label!("review-pin"))
            .on_hover_cursor(CursorIcon::Grab);
        if grip.dragged()
            && let Some(pointer) = grip.interact_pointer_pos()
        {
            // A press that has not moved yet leaves the pin where it is.
            if review.held.is_some() || grip.drag_delta() != Vec2::ZERO {
                point = canvas.rect.clamp(pointer - HEAD);
                review.held = Some(canvas.world(point));
            }
        } else if let Some(held) = review.held.take() {
            dropped = Some(held);
        }
        let colours = canvas.colours;
        let colour = if client.doubt.is_some() {
            colours.warning
        } else {
            colours.good
        };
        draw(canvas, point, colour);
    }
    for (index, found) in review.candidates().iter().enumerate() {
        let at = canvas.screen_from_world(found.position);
        if canvas.rect.contains(at)
            && candidate(ui, canvas, at, index)
                .on_hover_text(&found.name)
                .clicked()
        {
            review.choose(&scene.project, client, found, commands);
        }
    }
    if let Some(position) = dropped {
        commands.edit(move |project| addresses::confirm(project, id, position));
    }
}

fn candidate(ui: &Ui, canvas: &Canvas, at: Pos2, index: usize) -> Response {
    let area = Rect::from_center_size(at, Vec2::splat(2.0 * RADIUS));
    let response = ui.interact(area, ui.scope_id().with(("candidate", index)), Sense::CLICK);
    let colours = canvas.colours;
    let plate = if response.hovered() {
        area.expand(2.0)
    } else {
        area
    };
    let rim = Stroke::new(2.0, colours.accent);
    canvas
        .painter
        .rect(plate, 3, colours.panel, rim, egui::StrokeKind::Inside);
    let letter = case::letter(index);
    canvas.painter.text(
        at,
        Align2::CENTER_CENTER,
        &letter,
        theme::bold(12.0),
        colours.accent,
    );
    let name = msg!("review-candidate-on-map", letter = letter);
    widgets::named(response, Role::Button, name).on_hover_cursor(CursorIcon::PointingHand)
}

pub fn draw(canvas: &Canvas, point: Pos2, colour: Color32) {
    let casing = canvas.colours.casing;
    let head = point + HEAD;
    let shoulder = vec2(0.8 * RADIUS, 0.0);
    let neck = head + vec2(0.0, 0.5 * RADIUS);
    let tip = vec![point, neck - shoulder, neck + shoulder];
    canvas.painter.circle_filled(head, RADIUS + 1.5, casing);
    canvas
        .painter
        .add(Shape::convex_polygon(tip, colour, Stroke::NONE));
    canvas.painter.circle_filled(head, RADIUS, colour);
    canvas.painter.circle_filled(head, 0.36 * RADIUS, casing);
}
