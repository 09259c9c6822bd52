//! Routes, two plans overlaid, and the letter carrier's round.

use super::places::dot_radius;
use crate::app::{analysis::Shown, canvas::Canvas};
use crate::model::Point;
use crate::travel::postman::Round;
use egui::{Color32, Pos2};
use std::collections::HashSet;

const ARROW_SPACING: f32 = 110.0;
/// Lines no wider than this have neither casing nor arrows.
const THIN: f32 = 1.4;
const BOLD: f32 = 2.0;

/// Draws cased lines with direction arrows, the last on top.
pub fn strokes(canvas: &Canvas, lines: &[(Vec<Pos2>, Color32)], width: f32) {
    let width = width * canvas.weight;
    let mut batch = canvas.batch();
    if width > THIN {
        for (line, colour) in lines {
            let casing = canvas
                .colours
                .casing
                .gamma_multiply(f32::from(colour.a()) / 300.0);
            batch.line(line, width + 2.4, casing);
        }
    }
    for (line, colour) in lines {
        batch.line(line, width, *colour);
    }
    batch.finish();
    if width > THIN {
        for (line, colour) in lines {
            arrows(canvas, line, width, *colour);
        }
    }
}

fn arrows(canvas: &Canvas, line: &[Pos2], width: f32, colour: Color32) {
    let mut since_arrow = ARROW_SPACING * 0.7;
    for &[from, to] in line.array_windows() {
        let length = from.distance(to);
        let middle = from.lerp(to, 0.5);
        since_arrow += length;
        if since_arrow > ARROW_SPACING && length > 7.0 * width && canvas.rect.contains(middle) {
            canvas.arrowhead(middle, (to - from) / length, 2.2 + 1.2 * width, colour);
            since_arrow = 0.0;
        }
    }
}

/// Thinner where there is much to show and little room.
fn width(canvas: &Canvas, plan: &Shown) -> f32 {
    (dot_radius(canvas, &plan.scenario.places) * 0.68).clamp(1.0, 3.0)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Emphasis {
    /// Something else is to be seen over the routes.
    Faded,
    Usual,
    /// They are all that matters.
    Bold,
}

/// With a route in `focus`, the others fade.
pub fn draw(canvas: &Canvas, plan: &Shown, focus: Option<usize>, emphasis: Emphasis) {
    let line = |route: usize, opacity: f32| {
        let points = canvas.trace(plan.legs[route].iter().flatten().copied());
        let colour = plan.colour(route, canvas.colours).gamma_multiply(opacity);
        (points, colour)
    };
    let mut width = width(canvas, plan);
    if emphasis == Emphasis::Bold {
        width = width.max(BOLD);
    }
    let opacity = if emphasis == Emphasis::Faded || focus.is_some() {
        0.3
    } else {
        1.0
    };
    let others: Vec<_> = (0..plan.legs.len())
        .filter(|&route| Some(route) != focus)
        .map(|route| line(route, opacity))
        .collect();
    strokes(canvas, &others, width);
    if let Some(route) = focus {
        strokes(canvas, &[line(route, 1.0)], width.max(2.0) + 0.8);
    }
}

/// The two ends of a leg, whichever way it is driven.
fn ends(line: &[Point]) -> [[u64; 2]; 2] {
    let mut ends = [line.first(), line.last()].map(|end| {
        let Point { x, y } = end.copied().unwrap_or_default();
        [x.to_bits(), y.to_bits()]
    });
    ends.sort_unstable();
    ends
}

/// Legs that both plans drive are grey, those only in `plan` solid, and those only in `other` dashed.
pub fn draw_overlaid(canvas: &Canvas, plan: &Shown, other: &Shown) {
    let colours = canvas.colours;
    let width = width(canvas, plan);
    let driven = |shown: &Shown| -> HashSet<_> {
        shown.legs.iter().flatten().map(|leg| ends(leg)).collect()
    };
    let in_plan = driven(plan);
    let in_other = driven(other);

    let mut shared = Vec::new();
    let mut own = Vec::new();
    for leg in plan.legs.iter().flatten() {
        let line = canvas.trace(leg.iter().copied());
        if in_other.contains(&ends(leg)) {
            shared.push((line, colours.faint.gamma_multiply(0.55)));
        } else {
            own.push((line, colours.route(0)));
        }
    }
    strokes(canvas, &shared, width.min(THIN));
    strokes(canvas, &own, width + 0.6);
    for leg in other.legs.iter().flatten() {
        if !in_plan.contains(&ends(leg)) {
            let line = canvas.trace(leg.iter().copied());
            canvas.dashed(&line, width * 0.8, colours.route(1));
        }
    }
}

pub fn draw_round(canvas: &Canvas, round: &Round) {
    let mut delivering = Vec::new();
    let mut repeated = Vec::new();
    for run in round.passes.chunk_by(|a, b| a.repeat == b.repeat) {
        let points = run.iter().flat_map(|pass| &pass.line);
        let line = canvas.trace(points.map(|&p| canvas.frame.flat_from_world(p)));
        if run[0].repeat {
            repeated.push((line, canvas.colours.route(1)));
        } else {
            delivering.push((line, canvas.colours.route(0)));
        }
    }
    strokes(canvas, &delivering, 2.2);
    strokes(canvas, &repeated, 3.4);
}
