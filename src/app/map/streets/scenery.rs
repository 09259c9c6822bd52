//! Coasts, railways and the names of places.

use crate::app::{
    canvas::{Batch, Canvas},
    theme::{self, solid},
};
use crate::model::gazetteer::{self, LocalityKind};
use crate::model::streets::{LandmarkKind, Streets};
use crate::model::{Bounds, Frame, Point};
use crate::palette;
use egui::{FontId, Rect, vec2};

/// Points in a piece of a line, which is in view or out of it as a whole.
const PIECE: usize = 128;
const MOST_NAMES: usize = 40;
/// Kept clear around a name, in points.
const CLEARANCE: f32 = 14.0;
/// Railways get their sleepers below this many metres for each point of the screen.
const SLEEPERS_BELOW: f64 = 3.0;

struct Piece {
    kind: LandmarkKind,
    bounds: Bounds,
    points: Vec<Point>,
}

struct Name {
    kind: LocalityKind,
    text: String,
    at: Point,
}

/// In flat coordinates.
pub struct Scenery {
    pieces: Vec<Piece>,
    /// The greater places first.
    names: Vec<Name>,
}

impl Scenery {
    pub fn new(network: &Streets, frame: Frame) -> Self {
        let mut pieces = Vec::new();
        for landmark in &network.landmarks {
            for start in (0..landmark.line.len()).step_by(PIECE) {
                let world = landmark.line[start..].iter().take(PIECE + 1);
                let points: Vec<_> = world.map(|&p| frame.flat_from_world(p)).collect();
                pieces.extend(Bounds::of(points.iter().copied()).map(|bounds| Piece {
                    kind: landmark.kind,
                    bounds,
                    points,
                }));
            }
        }
        let names = gazetteer::to_name(&network.localities)
            .into_iter()
            .map(|place| Name {
                kind: place.kind,
                text: place.name.clone(),
                at: frame.flat_from_world(place.centre),
            });
        Self {
            pieces,
            names: names.collect(),
        }
    }

    pub fn draw_lines(&self, canvas: &Canvas, batch: &mut Batch) {
        let view = canvas.view();
        let has_sleepers = canvas.length_per_point() < SLEEPERS_BELOW;
        for piece in &self.pieces {
            if !piece.bounds.touches(view) || piece.bounds.diagonal() * canvas.scale() < 2.0 {
                continue;
            }
            let colour = solid(palette::landmark(piece.kind, canvas.colours.dark));
            let line = canvas.trace(piece.points.iter().copied());
            batch.line(&line, 1.2, colour);
            if piece.kind == LandmarkKind::Railway && has_sleepers {
                draw_sleepers(canvas, batch, &line, colour);
            }
        }
    }

    /// Returns the room that they take.
    pub fn draw_names(&self, canvas: &Canvas) -> Vec<Rect> {
        let view = canvas.view();
        let metres = canvas.length_per_point();
        let dark = canvas.colours.dark;
        let ink = solid(palette::place_name(dark));
        let halo = solid(palette::land(dark)).gamma_multiply(0.8);
        let mut taken: Vec<Rect> = Vec::new();
        for name in &self.names {
            if !view.contains(name.at) || !name.kind.is_named_at(metres) {
                continue;
            }
            let galley = canvas
                .painter
                .layout_no_wrap(name.text.clone(), font(name.kind), ink);
            let room = Rect::from_center_size(canvas.screen(name.at), galley.size());
            if taken
                .iter()
                .any(|other| other.expand(CLEARANCE).intersects(room))
            {
                continue;
            }
            for offset in [
                vec2(-1.0, -1.0),
                vec2(1.0, -1.0),
                vec2(-1.0, 1.0),
                vec2(1.0, 1.0),
            ] {
                canvas.painter.galley_with_override_text_color(
                    room.min + offset,
                    galley.clone(),
                    halo,
                );
            }
            canvas.painter.galley(room.min, galley, ink);
            taken.push(room);
            if taken.len() == MOST_NAMES {
                break;
            }
        }
        taken
    }
}

fn font(kind: LocalityKind) -> FontId {
    match kind {
        LocalityKind::City => theme::bold(16.0),
        LocalityKind::Town => theme::bold(14.0),
        LocalityKind::Village => theme::bold(12.0),
        LocalityKind::Suburb => FontId::proportional(12.5),
        _ => FontId::proportional(11.0),
    }
}

fn draw_sleepers(canvas: &Canvas, batch: &mut Batch, line: &[egui::Pos2], colour: egui::Color32) {
    const SPACING: f32 = 12.0;
    /// A segment far longer than the screen would have millions.
    const LONGEST: f32 = 6000.0;
    let mut ahead = 0.0;
    for &[a, b] in line.array_windows() {
        let length = a.distance(b);
        if length > LONGEST || !canvas.rect.intersects(Rect::from_two_pos(a, b)) {
            continue;
        }
        let along = (b - a).normalized();
        while ahead < length {
            let at = a + along * ahead;
            batch.segment(
                at - along.rot90() * 2.5,
                at + along.rot90() * 2.5,
                1.0,
                colour,
            );
            ahead += SPACING;
        }
        ahead -= length;
    }
}
