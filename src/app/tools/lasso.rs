//! Selecting the clients in an area. A straight drag spans a box, and any other draws a lasso.

use super::picking::Picker;
use crate::app::selection::Selection;
use crate::model::{Client, Point, ring_contains};
use egui::{Pos2, Rect, Shape};

/// The pointer's way is kept in steps of this many points.
pub const STEP: f32 = 4.0;
/// A drag is straight while it strays less than this share of its reach from the line.
const STRAIGHT: f32 = 0.2;

/// Draws the area, which ends at the pointer.
pub fn select(path: &[Pos2], pointer: Pos2, Picker { canvas, scene, .. }: Picker) -> Selection {
    let outline = outline(path, pointer);
    let ring: Vec<Point> = outline.iter().map(|&at| canvas.world(at)).collect();
    let edge = (1.5, canvas.colours.accent);
    canvas.painter.add(Shape::closed_line(outline, edge));
    let is_inside = |client: &&Client| client.position.is_some_and(|at| ring_contains(&ring, at));
    let inside = scene.project.clients.iter().filter(is_inside);
    Selection::of(inside.map(|client| client.id))
}

fn outline(path: &[Pos2], pointer: Pos2) -> Vec<Pos2> {
    let start = path.first().copied().unwrap_or(pointer);
    let across = (pointer - start).normalized().rot90();
    let strays = path.iter().map(|&at| (at - start).dot(across).abs());
    if strays.fold(0.0, f32::max) > STRAIGHT * start.distance(pointer) || start == pointer {
        return path.iter().copied().chain([pointer]).collect();
    }
    let area = Rect::from_two_pos(start, pointer);
    vec![
        area.left_top(),
        area.right_top(),
        area.right_bottom(),
        area.left_bottom(),
    ]
}
