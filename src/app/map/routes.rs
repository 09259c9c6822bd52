//! Routes, two plans overlaid, and the letter carrier's round.

use super::Canvas;
use crate::app::analysis::Shown;
use crate::travel::postman::Round;
use egui::{Color32, Pos2};
use std::collections::HashSet;

const ARROW_SPACING: f32 = 110.0;

/// Draws cased lines with direction arrows, the last on top.
pub fn strokes(canvas: &Canvas, lines: &[(Vec<Pos2>, Color32)], width: f32) {
    let (mut batch, width) = (canvas.batch(), width * canvas.weight);
    if width > 1.4 {
        lines.iter().for_each(|(line, colour)| {
            batch.line(
                line,
                width + 2.4,
                canvas
                    .colours
                    .casing
                    .gamma_multiply(f32::from(colour.a()) / 300.0),
            )
        });
    }
    lines
        .iter()
        .for_each(|(line, colour)| batch.line(line, width, *colour));
    batch.finish();
    for (line, colour) in lines.iter().filter(|_| width > 1.4) {
        let mut since_arrow = ARROW_SPACING * 0.7;
        for pair in line.windows(2) {
            let (length, middle) = (pair[0].distance(pair[1]), pair[0].lerp(pair[1], 0.5));
            since_arrow += length;
            if since_arrow > ARROW_SPACING && length > 7.0 * width && canvas.rect.contains(middle) {
                canvas.arrowhead(
                    middle,
                    (pair[1] - pair[0]) / length,
                    2.2 + 1.2 * width,
                    *colour,
                );
                since_arrow = 0.0;
            }
        }
    }
}

/// Thinner where there is much to show and little room.
fn width(canvas: &Canvas, plan: &Shown) -> f32 {
    (super::dot_radius(canvas, &plan.scenario.places) * 0.68).clamp(1.0, 3.0)
}

/// With a route in `focus`, the others fade; all do when something else is to be seen over them.
pub fn draw(canvas: &Canvas, plan: &Shown, focus: Option<usize>, faded: bool) {
    let line = |index: usize, opacity: f32| {
        (
            canvas.trace(plan.legs[index].iter().flatten().copied()),
            canvas
                .colours
                .route(plan.colours[index])
                .gamma_multiply(opacity),
        )
    };
    let others: Vec<_> = (0..plan.legs.len())
        .filter(|&index| Some(index) != focus)
        .map(|index| line(index, if faded || focus.is_some() { 0.3 } else { 1.0 }))
        .collect();
    strokes(canvas, &others, width(canvas, plan));
    if let Some(index) = focus {
        strokes(
            canvas,
            &[line(index, 1.0)],
            width(canvas, plan).max(2.0) + 0.8,
        );
    }
}

/// Legs that both plans drive are grey, those only in `plan` solid, and those only in `other` dashed.
pub fn draw_overlaid(canvas: &Canvas, plan: &Shown, other: &Shown) {
    fn legs(shown: &Shown) -> impl Iterator<Item = ((usize, usize), &Vec<crate::model::Point>)> {
        shown
            .scored
            .plan
            .routes
            .iter()
            .zip(&shown.legs)
            .flat_map(|(route, lines)| {
                let circuit = shown.scenario.problem.circuit(route);
                lines.iter().enumerate().map(move |(at, line)| {
                    (
                        (
                            circuit[at].min(circuit[at + 1]),
                            circuit[at].max(circuit[at + 1]),
                        ),
                        line,
                    )
                })
            })
    }
    let [in_plan, in_other] =
        [plan, other].map(|shown| legs(shown).map(|leg| leg.0).collect::<HashSet<_>>());
    let (colours, width) = (canvas.colours, width(canvas, plan));
    let lines = |shared: bool, colour: Color32| {
        legs(plan)
            .filter(|leg| in_other.contains(&leg.0) == shared)
            .map(|leg| (canvas.trace(leg.1.iter().copied()), colour))
            .collect::<Vec<_>>()
    };
    strokes(
        canvas,
        &lines(true, colours.faint.gamma_multiply(0.55)),
        width.min(1.4),
    );
    strokes(canvas, &lines(false, colours.route(0)), width + 0.6);
    legs(other)
        .filter(|leg| !in_plan.contains(&leg.0))
        .for_each(|leg| {
            canvas.dashed(
                &canvas.trace(leg.1.iter().copied()),
                width * 0.8,
                colours.route(1),
            )
        });
}

pub fn draw_round(canvas: &Canvas, round: &Round) {
    for (repeat, width, colour) in [
        (false, 2.2, canvas.colours.route(0)),
        (true, 3.4, canvas.colours.route(1)),
    ] {
        let runs = round
            .passes
            .chunk_by(|a, b| a.repeat == b.repeat)
            .filter(|run| run[0].repeat == repeat);
        let lines: Vec<_> = runs
            .map(|run| {
                (
                    canvas.trace(
                        run.iter()
                            .flat_map(|pass| &pass.line)
                            .map(|&p| canvas.frame.flat_from_world(p)),
                    ),
                    colour,
                )
            })
            .collect();
        strokes(canvas, &lines, width);
    }
}
