//! Clients and depots.

use super::Canvas;
use crate::app::{
    analysis::{Analysis, Shown},
    desk::{Desk, Selection},
    icons, theme,
};
use crate::model::{Bounds, Membership, Point, Project};
use egui::{Align2, Color32, FontId, Pos2, Rect, Stroke, Vec2};
use std::collections::HashMap;

/// Dots at least this large carry their stop number.
const NUMBERED_RADIUS: f32 = 7.5;

/// A size that suits how far apart some world points typically are on the screen.
pub fn dot_radius(canvas: &Canvas, points: &[Point]) -> f32 {
    radius_among(canvas, points.iter().copied(), points.len())
}

fn radius_among(canvas: &Canvas, points: impl Iterator<Item = Point>, count: usize) -> f32 {
    let sample = Bounds::of(
        points
            .step_by(count / 200 + 1)
            .map(|p| canvas.frame.flat_from_world(p)),
    );
    let spacing = sample.map_or(0.0, |bounds| {
        bounds.diagonal() * canvas.scale() / (2.0 * count as f64).sqrt()
    }) as f32;
    if count < 3 {
        7.5
    } else {
        (spacing / 10.0).clamp(1.1, 9.0)
    }
}

pub fn depot_mark(canvas: &Canvas, at: Pos2) {
    let (square, colours) = (
        Rect::from_center_size(at, Vec2::splat(22.0 * canvas.weight.sqrt())),
        canvas.colours,
    );
    canvas.painter.rect(
        square,
        6,
        colours.text,
        Stroke::new(2.0, colours.casing),
        egui::StrokeKind::Outside,
    );
    canvas.painter.text(
        at,
        Align2::CENTER_CENTER,
        icons::WAREHOUSE,
        FontId::proportional(square.height() * 0.68),
        colours.panel,
    );
}

pub fn draw(
    canvas: &Canvas,
    desk: &Desk,
    project: &Project,
    plan: Option<&Shown>,
    analysis: Option<&Analysis>,
) {
    let (colours, painter) = (canvas.colours, &canvas.painter);
    let radius = radius_among(canvas, project.places(), project.clients.len() + 1);
    let drafts = desk
        .view
        .preview
        .iter()
        .flat_map(|preview| preview.drafts.iter().enumerate());
    let previewed: HashMap<_, _> = drafts
        .flat_map(|(index, draft)| draft.clients.iter().map(move |&id| (id, index)))
        .collect();
    // The analysis may be an edit behind, so it is trusted only while the clients still line up.
    let analysis = analysis.filter(|analysis| {
        analysis.memberships.len() == project.clients.len()
            && !analysis.project.districts.is_empty()
            && previewed.is_empty()
    });
    let (focus, selected) = (
        plan.and_then(|plan| desk.route_in_focus(plan)),
        desk.selection.clients(),
    );
    let (mut dots, mut marks, view) = (Vec::new(), Vec::new(), canvas.rect.expand(12.0));
    for (index, client) in project.clients.iter().enumerate() {
        let Some(at) = client
            .position
            .map(|p| canvas.screen_from_world(p))
            .filter(|&at| view.contains(at))
        else {
            continue;
        };
        if selected.contains(&client.id) {
            dots.push(egui::Shape::circle_filled(
                at,
                radius.max(3.0) + 4.5,
                colours.accent.gamma_multiply(0.55),
            ));
        }
        if !client.is_due(project.rules.occasion) {
            dots.push(egui::Shape::circle_filled(
                at,
                (radius * 0.5).min(3.0),
                colours.faint.gamma_multiply(0.55),
            ));
            continue;
        }
        let (place, membership) = (
            plan.and_then(|plan| plan.places.get(&client.id)),
            analysis.map(|analysis| analysis.memberships[index]),
        );
        let in_district = || Some(analysis?.project.districts[membership?.district()?].colour);
        let colour = plan
            .zip(place)
            .map(|(plan, place)| plan.colours[place.0])
            .or_else(|| previewed.get(&client.id).copied())
            .or_else(|| in_district().filter(|_| plan.is_none()));
        let in_focus = focus.is_some() && place.map(|place| place.0) == focus;
        let numbered = place.filter(|_| {
            if focus.is_some() {
                in_focus && radius > 2.0
            } else {
                radius >= NUMBERED_RADIUS
            }
        });
        let radius = if numbered.is_some() {
            radius.max(NUMBERED_RADIUS)
        } else {
            radius.min(6.0)
        };
        let mut fill = colour.map_or(colours.faint.lerp_to_gamma(colours.text, 0.4), |colour| {
            colours.route(colour)
        });
        if focus.is_some() && !in_focus {
            fill = fill.lerp_to_gamma(colours.casing, 0.6);
        }
        if radius > 2.0 {
            dots.push(egui::Shape::circle_filled(at, radius + 1.2, colours.casing));
        }
        dots.push(egui::Shape::circle_filled(at, radius, fill));
        if let Some((_, position)) = numbered {
            let ink = if fill.intensity() > 0.55 {
                Color32::BLACK
            } else {
                Color32::WHITE
            };
            let galley = painter.layout_no_wrap(
                (position + 1).to_string(),
                theme::bold(if *position < 99 { 9.5 } else { 7.5 }),
                ink,
            );
            dots.push(egui::Shape::galley(at - galley.size() / 2.0, galley, ink));
        }
        let is_unserved = plan
            .is_some_and(|plan| plan.scored.report.unserved.len() < plan.places.len())
            && place.is_none();
        let is_astray = matches!(
            membership,
            Some(Membership::Outside | Membership::Disputed(_))
        ) && !desk.view.hides_districts;
        if is_unserved || is_astray {
            marks.push((
                at,
                radius,
                if is_unserved {
                    colours.bad
                } else {
                    colours.warning
                },
            ));
        }
    }
    painter.extend(dots);
    marks
        .into_iter()
        .take(3000)
        .for_each(|(at, radius, colour)| {
            _ = painter.circle_stroke(at, radius + 3.2, Stroke::new(1.8, colour))
        });
    for depot in &project.depots {
        let at = canvas.screen_from_world(depot.position);
        if desk.selection == Selection::Depot(depot.id) {
            painter.circle_filled(at, 21.0, colours.accent.gamma_multiply(0.45));
        }
        depot_mark(canvas, at);
    }
}
