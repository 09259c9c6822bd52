//! The one transform between the world and the screen, and the strokes that every map is drawn with.

use super::{
    camera::Camera,
    theme::{self, Colours},
    widgets,
};
use crate::model::{Bounds, Frame, Point, units::Units};
use crate::palette;
use egui::{
    Align2, Color32, FontId, Mesh, PointerButton, Pos2, Rect, Response, Sense, Shape, Stroke, Ui,
    Vec2, epaint::Vertex, vec2,
};
use std::fmt::Display;

/// Dashes along a line far longer than the screen would number millions.
const LONGEST_DASHED: f32 = 6000.0;
const LABEL_PADDING: Vec2 = vec2(5.0, 2.0);

pub struct Canvas {
    pub painter: egui::Painter,
    pub rect: Rect,
    pub frame: Frame,
    pub colours: Colours,
    /// Multiplies the widths of lines and dots: more than one on a projector.
    pub weight: f32,
    camera: Camera,
}

/// Lets the wheel zoom and the other buttons pan.
fn steer(camera: &mut Camera, ui: &Ui, response: &Response) {
    if response.dragged_by(PointerButton::Middle) || response.dragged_by(PointerButton::Secondary) {
        camera.pan(response.drag_delta());
    }
    let factor =
        ui.input(|input| input.zoom_delta() * (input.smooth_scroll_delta().y / 240.0).exp());
    if let Some(pointer) = response.hover_pos()
        && factor != 1.0
    {
        let to_centre = response.rect.center() - pointer;
        camera.pan(to_centre);
        camera.zoom(factor.into());
        camera.pan(-to_centre);
    }
}

impl Canvas {
    /// Takes up `rect`, and can be zoomed and panned. What a plain drag does is for the caller.
    pub fn new(
        ui: &mut Ui,
        rect: Rect,
        name: impl Display,
        camera: &mut Camera,
        frame: Frame,
        extent: impl FnOnce() -> Bounds,
    ) -> (Self, Response) {
        let id = ui.scope_id().with(name.to_string());
        let response = ui.interact(rect, id, Sense::CLICK | Sense::DRAG);
        if !camera.is_aimed() {
            let mut bounds = extent();
            if bounds.diagonal() <= 0.0 {
                bounds =
                    bounds.grown(500.0 / frame.length_per_flat(frame.world_from_flat(bounds.min)));
            }
            camera.fit(bounds);
        }
        camera.resize(rect.size());
        steer(camera, ui, &response);
        let canvas = Self {
            painter: ui.painter_at(rect),
            rect,
            frame,
            colours: theme::colours(ui),
            weight: 1.0,
            camera: *camera,
        };
        (canvas, widgets::named(response, egui::Role::Canvas, name))
    }

    #[inline]
    pub fn screen(&self, flat: Point) -> Pos2 {
        self.camera.screen(self.rect, flat)
    }

    pub fn screen_from_world(&self, world: Point) -> Pos2 {
        self.screen(self.frame.flat_from_world(world))
    }

    pub fn flat(&self, screen: Pos2) -> Point {
        self.camera.flat(self.rect, screen)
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
        self.camera.scale()
    }

    /// Metres, or the file's units, for each point of the screen.
    pub fn length_per_point(&self) -> f64 {
        let centre = self.frame.world_from_flat(self.camera.centre());
        self.frame.length_per_flat(centre) / self.scale()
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
        let stroke = Stroke::new(width * self.weight, colour);
        let dash = 3.0 + 2.0 * stroke.width;
        let gap = 2.0 + stroke.width;
        for &[a, b] in points.array_windows() {
            if !self.rect.intersects(Rect::from_two_pos(a, b)) {
                continue;
            }
            if a.distance(b) > LONGEST_DASHED {
                self.painter.line_segment([a, b], stroke);
            } else {
                self.painter
                    .extend(Shape::dashed_line(&[a, b], stroke, dash, gap));
            }
        }
    }

    pub fn arrowhead(&self, at: Pos2, direction: Vec2, size: f32, colour: Color32) {
        let along = direction * size;
        let across = along.rot90() * 0.8;
        let base = at - along * 0.8;
        let corners = vec![at + along, base - across, base + across];
        self.painter
            .add(Shape::convex_polygon(corners, colour, Stroke::NONE));
    }

    /// The size of the plate that [`Self::label`] would draw.
    pub fn label_size(&self, text: &str, font: FontId) -> Vec2 {
        let galley = self
            .painter
            .layout_no_wrap(text.into(), font, self.colours.text);
        galley.size() + 2.0 * LABEL_PADDING
    }

    /// Text on a plate that lifts it off the map.
    pub fn label(
        &self,
        at: Pos2,
        anchor: Align2,
        text: impl Display,
        font: FontId,
        colour: Color32,
    ) -> Rect {
        let galley = self.painter.layout_no_wrap(text.to_string(), font, colour);
        let plate = anchor.anchor_size(at, galley.size() + 2.0 * LABEL_PADDING);
        let fill = self.colours.panel.gamma_multiply(0.9);
        self.painter.rect_filled(plate, 4, fill);
        self.painter
            .galley(plate.min + LABEL_PADDING, galley, colour);
        plate
    }

    /// A note beside the pointer, on whichever side has room.
    pub fn tip(&self, pointer: Pos2, text: impl Display, colour: Color32) {
        let (anchor, offset) = if pointer.x > self.rect.center().x {
            (Align2::RIGHT_TOP, vec2(-14.0, 12.0))
        } else {
            (Align2::LEFT_TOP, vec2(16.0, 12.0))
        };
        let padding = vec2(8.0, 5.0);
        let font = FontId::proportional(12.5);
        let galley = self.painter.layout_no_wrap(text.to_string(), font, colour);
        let plate = anchor.anchor_size(pointer + offset, galley.size() + 2.0 * padding);
        let overhang = (plate.bottom() - self.rect.bottom()).max(0.0);
        let plate = plate.translate(vec2(0.0, -overhang));
        let border = Stroke::new(1.0, self.colours.border);
        self.painter.rect(
            plate,
            theme::RADIUS,
            self.colours.panel,
            border,
            egui::StrokeKind::Outside,
        );
        self.painter.galley(plate.min + padding, galley, colour);
    }

    pub fn scale_bar(&self, units: Units) {
        let length = units.round_distance(110.0 * self.length_per_point(), palette::round_length);
        let left = self.rect.left_bottom() + vec2(14.0, -12.0);
        let right = left + vec2((length / self.length_per_point()) as f32, 0.0);
        let tick = vec2(0.0, -5.0);
        let bar = vec![left + tick, left, right, right + tick];
        self.painter.line(bar.clone(), (3.5, self.colours.casing));
        self.painter.line(bar, (1.2, self.colours.text));
        self.label(
            left.lerp(right, 0.5) - vec2(0.0, 4.0),
            Align2::CENTER_BOTTOM,
            units.distance(length),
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
        let view = self.canvas.rect.expand(width);
        if !view.intersects(Rect::from_two_pos(a, b)) {
            return;
        }
        let clear = Color32::TRANSPARENT;
        let core = (width - self.feather) / 2.0;
        if core > 0.05 {
            let edge = core + self.feather;
            let rails = [
                (-edge, clear),
                (-core, colour),
                (core, colour),
                (edge, clear),
            ];
            self.ribbon(a, b, width, rails);
        } else {
            let faded = colour.gamma_multiply((width / self.feather).min(1.0));
            let rails = [(-self.feather, clear), (0.0, faded), (self.feather, clear)];
            self.ribbon(a, b, width, rails);
        }
    }

    /// Fills the space between rails that run beside a segment, each at its distance and in its colour.
    fn ribbon<const RAILS: usize>(
        &mut self,
        a: Pos2,
        b: Pos2,
        width: f32,
        rails: [(f32, Color32); RAILS],
    ) {
        // `normalized` guards against overflow, which costs more than all the rest.
        let direction = (b - a) / (b - a).length_sq().sqrt().max(f32::MIN_POSITIVE);
        let across = direction.rot90();
        // Square caps a little short of full close the gaps at bends.
        let cap = direction * width * 0.3;
        let first = self.mesh.vertices.len() as u32;
        let vertices = rails.map(|(offset, colour)| {
            [a - cap, b + cap].map(|end| Vertex::untextured(end + across * offset, colour))
        });
        self.mesh.vertices.extend(vertices.as_flattened());
        let between = |rail: u32| [0, 1, 2, 1, 2, 3].map(|corner| first + 2 * rail + corner);
        for rail in 0..RAILS as u32 - 1 {
            self.mesh.indices.extend(between(rail));
        }
    }

    pub fn line(&mut self, points: &[Pos2], width: f32, colour: Color32) {
        for &[a, b] in points.array_windows() {
            self.segment(a, b, width, colour);
        }
    }

    /// An area from its corners in flat coordinates and its triangles.
    pub fn fill(&mut self, corners: &[Point], triangles: &[u32], colour: Color32) {
        let first = self.mesh.vertices.len() as u32;
        for &corner in corners {
            self.mesh.colored_vertex(self.canvas.screen(corner), colour);
        }
        self.mesh
            .indices
            .extend(triangles.iter().map(|corner| first + corner));
    }

    pub fn finish(self) {
        self.canvas.painter.add(self.mesh);
    }
}
