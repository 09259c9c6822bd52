//! The pointer's doings in one frame.

use crate::app::canvas::Canvas;
use crate::model::Point;
use egui::{Key, PointerButton::Primary, Pos2, Response};

pub struct Gesture<'a> {
    pub canvas: &'a Canvas,
    pub response: &'a Response,
    /// On the screen.
    pub at: Option<Pos2>,
    pub click: Option<Pos2>,
    /// Where the button went down, in the frame in which a drag begins.
    pub drag_start: Option<Pos2>,
    pub is_dragging: bool,
    pub drag_ended: bool,
    pub shift: bool,
    /// Enter, unless a field or a dialog has the keys.
    pub finish: bool,
}

impl<'a> Gesture<'a> {
    pub fn read(canvas: &'a Canvas, response: &'a Response) -> Self {
        let ctx = &response.ctx;
        let at = response.interact_pointer_pos().or(response.hover_pos());
        let has_keys =
            ctx.memory(|memory| memory.focused().is_none() && memory.top_modal_layer().is_none());
        let origin = ctx.input(|input| input.pointer.press_origin());
        Self {
            canvas,
            response,
            at,
            click: if response.clicked() { at } else { None },
            drag_start: if response.drag_started_by(Primary) {
                origin
            } else {
                None
            },
            is_dragging: response.dragged_by(Primary),
            drag_ended: response.drag_stopped_by(Primary),
            shift: ctx.input(|input| input.modifiers.shift || input.modifiers.command),
            finish: has_keys && ctx.input(|input| input.key_pressed(Key::Enter)),
        }
    }

    /// Shows the world points clicked so far, joined on to the pointer if wanted.
    pub fn sketch(&self, points: &[Point], to_pointer: bool) {
        let canvas = self.canvas;
        let mut line: Vec<_> = points
            .iter()
            .map(|&p| canvas.screen_from_world(p))
            .collect();
        if to_pointer {
            line.extend(self.at);
        }
        let mut batch = canvas.batch();
        batch.line(&line, 4.5, canvas.colours.casing);
        batch.line(&line, 2.0, canvas.colours.accent);
        batch.finish();
        if !self.is_dragging {
            for &corner in &line[..points.len()] {
                self.handle(corner, 4.0);
            }
        }
    }

    /// Marks something that can be taken hold of.
    pub fn handle(&self, at: Pos2, radius: f32) {
        let colours = self.canvas.colours;
        self.canvas
            .painter
            .circle(at, radius, colours.panel, (1.6, colours.accent));
    }
}
