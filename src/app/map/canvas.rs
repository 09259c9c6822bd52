//! The one transform between the world and the screen, and the strokes that every map is drawn with.

use crate::app::{
    theme::{self, Colours},
    widgets,
};
use crate::model::{Bounds, Frame, Point, units::Units};
use crate::palette;
use egui::{
    Align2, Color32, FontId, Mesh, Pos2, Rect, Response, Sense, Shape, Stroke, Ui, Vec2, vec2,
};

/// Clear of the toolbar and the scale bar.
const FIT_MARGIN: Vec2 = vec2(56.0, 60.0);

#[derive(Clone, Copy, Debug, Default)]
pub struct Camera {
    /// In flat coordinates.
    centre: Point,
    /// Points on the screen for each flat unit.
    scale: f64,
    /// What it was fitted to. It stays fitted as the window changes, until the user moves it.
    fitted: Option<Bounds>,
    size: Vec2,
}

impl Camera {
    /// Where a flat point is on a map that fills `rect`.
    #[inline]
    pub fn screen(&self, rect: Rect, flat: Point) -> Pos2 {
        let offset = (flat - self.centre) * self.scale;
        rect.center() + vec2(offset.x as f32, -offset.y as f32)
    }

    pub fn refit(&mut self) {
        *self = Self::default();
    }

    pub fn zoom(&mut self, factor: f64) {
        (self.scale, self.fitted) = ((self.scale * factor).min(1e9), None);
    }

    pub fn pan(&mut self, by: Vec2) {
        (self.centre, self.fitted) = (
            self.centre + Point::new(f64::from(-by.x), f64::from(by.y)) * (1.0 / self.scale),
            None,
        );
    }

    /// Pans only if a flat point is out of sight.
    pub fn reveal(&mut self, flat: Point) {
        let offset = (flat - self.centre) * self.scale;
        if offset.x.abs() > f64::from(self.size.x) * 0.45
            || offset.y.abs() > f64::from(self.size.y) * 0.45
        {
            (self.centre, self.fitted) = (flat, None);
        }
    }
}

pub struct Canvas {
    pub painter: egui::Painter,
    pub rect: Rect,
    pub frame: Frame,
    pub colours: Colours,
    /// Multiplies the widths of lines and dots: more than one on a projector.
    pub weight: f32,
    camera: Camera,
}

impl Canvas {
    /// Takes up `rect`, and lets the wheel zoom and the other buttons pan. What a plain drag does is for the caller.
    pub fn new(
        ui: &mut Ui,
        rect: Rect,
        name: &str,
        camera: &mut Camera,
        frame: Frame,
        extent: impl FnOnce() -> Bounds,
    ) -> (Self, Response) {
        let response = widgets::named(
            ui.interact(rect, ui.scope_id().with(name), Sense::CLICK | Sense::DRAG),
            egui::Role::Canvas,
            name,
        );
        if camera.scale <= 0.0 {
            let bounds = extent();
            camera.fitted = Some(if bounds.diagonal() > 0.0 {
                bounds
            } else {
                bounds.grown(500.0 / frame.length_per_flat(frame.world_from_flat(bounds.min)))
            });
        }
        if let Some(bounds) = camera.fitted {
            let room =
                (rect.size() - 2.0 * FIT_MARGIN.min(rect.size() / 10.0)).max(Vec2::splat(1.0));
            (camera.centre, camera.scale) = (
                bounds.centre(),
                (f64::from(room.x) / bounds.size().x).min(f64::from(room.y) / bounds.size().y),
            );
        }
        camera.size = rect.size();
        if response.dragged_by(egui::PointerButton::Middle)
            || response.dragged_by(egui::PointerButton::Secondary)
        {
            camera.pan(response.drag_delta());
        }
        let factor =
            ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta().y / 240.0).exp());
        if let Some(pointer) = response.hover_pos().filter(|_| factor != 1.0) {
            camera.pan(rect.center() - pointer);
            camera.zoom(f64::from(factor));
            camera.pan(pointer - rect.center());
        }
        (
            Self {
                painter: ui.painter_at(rect),
                rect,
                frame,
                colours: theme::colours(ui),
                weight: 1.0,
                camera: *camera,
            },
            response,
        )
    }

    #[inline]
    pub fn screen(&self, flat: Point) -> Pos2 {
        self.camera.screen(self.rect, flat)
    }

    pub fn screen_from_world(&self, world: Point) -> Pos2 {
        self.screen(self.frame.flat_from_world(world))
    }

    pub fn flat(&self, screen: Pos2) -> Point {
        let offset = screen - self.rect.center();
        self.camera.centre
            + Point::new(f64::from(offset.x), f64::from(-offset.y)) * (1.0 / self.camera.scale)
    }

    /// Kept on the map, however far out the view is.
    pub fn world(&self, screen: Pos2) -> Point {
        let p = self.frame.world_from_flat(self.flat(screen));
        let limit = if self.frame == Frame::Earth {
            180.0
        } else {
            1e14
        };
        Point::new(p.x.clamp(-limit, limit), p.y.clamp(-limit, limit))
    }

    pub fn scale(&self) -> f64 {
        self.camera.scale
    }

    /// Metres, or the file's units, for each point of the screen.
    pub fn length_per_point(&self) -> f64 {
        self.frame
            .length_per_flat(self.frame.world_from_flat(self.camera.centre))
            / self.camera.scale
    }

    /// The flat ground in view.
    pub fn view(&self) -> Bounds {
        Bounds {
            min: self.flat(self.rect.left_bottom()),
            max: self.flat(self.rect.right_top()),
        }
    }

    pub fn ground(&self, plain: bool) {
        self.painter
            .rect_filled(self.rect, 0, self.colours.ground(plain));
    }

    /// A line on the screen without the points too close together to tell apart.
    pub fn trace(&self, flat: impl IntoIterator<Item = Point>) -> Vec<Pos2> {
        let mut points: Vec<_> = flat.into_iter().map(|p| self.screen(p)).collect();
        points.dedup_by(|a, b| a.distance_sq(*b) < 0.5);
        points
    }

    pub fn batch(&self) -> Batch<'_> {
        Batch {
            canvas: self,
            mesh: Mesh::default(),
            feather: 1.0 / self.painter.pixels_per_point(),
        }
    }

    pub fn dashed(&self, points: &[Pos2], width: f32, colour: Color32) {
        // Dashes along a line far longer than the screen would number millions.
        for pair in points
            .windows(2)
            .filter(|pair| self.rect.intersects(Rect::from_two_pos(pair[0], pair[1])))
        {
            let (stroke, length) = (
                Stroke::new(width * self.weight, colour),
                pair[0].distance(pair[1]),
            );
            if length > 6000.0 {
                _ = self.painter.line_segment([pair[0], pair[1]], stroke)
            } else {
                self.painter.extend(Shape::dashed_line(
                    pair,
                    stroke,
                    3.0 + 2.0 * stroke.width,
                    2.0 + stroke.width,
                ))
            }
        }
    }

    pub fn arrowhead(&self, at: Pos2, direction: Vec2, size: f32, colour: Color32) {
        let (along, across) = (direction * size, direction.rot90() * size * 0.8);
        self.painter.add(Shape::convex_polygon(
            vec![
                at + along,
                at - along * 0.8 - across,
                at - along * 0.8 + across,
            ],
            colour,
            Stroke::NONE,
        ));
    }

    /// Text on a plate that lifts it off the map.
    pub fn label(
        &self,
        at: Pos2,
        anchor: Align2,
        text: &str,
        font: FontId,
        colour: Color32,
    ) -> Rect {
        let galley = self.painter.layout_no_wrap(text.into(), font, colour);
        let plate = anchor.anchor_size(at, galley.size() + vec2(10.0, 4.0));
        self.painter
            .rect_filled(plate, 4, self.colours.panel.gamma_multiply(0.9));
        self.painter
            .galley(plate.min + vec2(5.0, 2.0), galley, colour);
        plate
    }

    /// A note beside the pointer, on whichever side has room.
    pub fn tip(&self, pointer: Pos2, text: &str, colour: Color32) {
        let (anchor, offset) = if pointer.x > self.rect.center().x {
            (Align2::RIGHT_TOP, -14.0)
        } else {
            (Align2::LEFT_TOP, 16.0)
        };
        let galley = self
            .painter
            .layout_no_wrap(text.into(), FontId::proportional(12.5), colour);
        let plate = anchor.anchor_size(
            pointer + vec2(offset, 12.0),
            galley.size() + vec2(16.0, 10.0),
        );
        let plate = plate.translate(vec2(0.0, (self.rect.bottom() - plate.bottom()).min(0.0)));
        self.painter.rect(
            plate,
            theme::RADIUS,
            self.colours.panel,
            Stroke::new(1.0, self.colours.border),
            egui::StrokeKind::Outside,
        );
        self.painter
            .galley(plate.min + vec2(8.0, 5.0), galley, colour);
    }

    pub fn scale_bar(&self, units: Units) {
        let length = palette::round_length(110.0 * self.length_per_point());
        let (left, width) = (
            self.rect.left_bottom() + vec2(14.0, -12.0),
            (length / self.length_per_point()) as f32,
        );
        let bar = vec![
            left - vec2(0.0, 5.0),
            left,
            left + vec2(width, 0.0),
            left + vec2(width, -5.0),
        ];
        self.painter.add(Shape::line(
            bar.clone(),
            Stroke::new(3.5, self.colours.casing),
        ));
        self.painter
            .add(Shape::line(bar, Stroke::new(1.2, self.colours.text)));
        self.label(
            left + vec2(width / 2.0, -4.0),
            Align2::CENTER_BOTTOM,
            &units.distance(length),
            FontId::proportional(11.0),
            self.colours.text,
        );
    }
}

/// Many smooth line segments as one mesh, which is several times quicker than a shape for each.
pub struct Batch<'a> {
    canvas: &'a Canvas,
    mesh: Mesh,
    feather: f32,
}

impl Batch<'_> {
    pub fn segment(&mut self, a: Pos2, b: Pos2, width: f32, colour: Color32) {
        if !self
            .canvas
            .rect
            .expand(width)
            .intersects(Rect::from_two_pos(a, b))
        {
            return;
        }
        let direction = (b - a).normalized();
        // Square caps a little short of full close the gaps at bends.
        let (a, b, across) = (
            a - direction * width * 0.3,
            b + direction * width * 0.3,
            direction.rot90(),
        );
        let (core, clear) = ((width - self.feather) / 2.0, Color32::TRANSPARENT);
        let thin = [
            (-self.feather, clear),
            (0.0, colour.gamma_multiply((width / self.feather).min(1.0))),
            (self.feather, clear),
        ];
        let wide = [
            (-core - self.feather, clear),
            (-core, colour),
            (core, colour),
            (core + self.feather, clear),
        ];
        let (rails, first) = (
            if core > 0.05 { &wide[..] } else { &thin[..] },
            self.mesh.vertices.len() as u32,
        );
        for &(offset, colour) in rails {
            self.mesh.colored_vertex(a + across * offset, colour);
            self.mesh.colored_vertex(b + across * offset, colour);
        }
        for rail in (first..).step_by(2).take(rails.len() - 1) {
            self.mesh
                .indices
                .extend([rail, rail + 1, rail + 2, rail + 1, rail + 2, rail + 3]);
        }
    }

    pub fn line(&mut self, points: &[Pos2], width: f32, colour: Color32) {
        points
            .windows(2)
            .for_each(|pair| self.segment(pair[0], pair[1], width, colour));
    }

    /// An area from its corners in flat coordinates and its triangles.
    pub fn fill(&mut self, corners: &[Point], triangles: &[u32], colour: Color32) {
        let first = self.mesh.vertices.len() as u32;
        corners
            .iter()
            .for_each(|&corner| self.mesh.colored_vertex(self.canvas.screen(corner), colour));
        self.mesh
            .indices
            .extend(triangles.iter().map(|corner| first + corner));
    }

    pub fn finish(self) {
        self.canvas.painter.add(self.mesh);
    }
}
