//! A small map of what is about to come in, beside what the project has.

use super::grid::place_on_earth;
use crate::app::{
    theme::{self, colours},
    widgets,
};
use crate::files::list::ClientList;
use crate::model::{
    Bounds, Frame, Point, Project, Ring,
    holes::Polygon,
    units::{Units, number},
};
use crate::words::tr;
use egui::{Pos2, Ui, Vec2, vec2};

const MOST_DOTS: usize = 3000;
const MOST_CORNERS: usize = 20_000;
const MARGIN: f32 = 12.0;

/// In flat coordinates, thinned out to draw at once.
#[derive(Default)]
pub struct Sketch {
    frame: Frame,
    clients: Vec<Point>,
    depots: Vec<Point>,
    rings: Vec<Ring>,
    bounds: Option<Bounds>,
}

impl Sketch {
    pub fn of_list(list: &ClientList) -> Self {
        let mut sketch = Self {
            frame: list.frame.unwrap_or_default(),
            ..Self::default()
        };
        let step = list.entries.len().div_ceil(MOST_DOTS);
        for (index, entry) in list.entries.iter().enumerate() {
            let flat = entry
                .client
                .position
                .map(|place| sketch.frame.flat_from_world(place));
            if entry.is_depot && sketch.depots.len() < MOST_DOTS {
                sketch.depots.extend(flat);
            } else if index % step == 0 {
                sketch.clients.extend(flat);
            }
        }
        sketch.bounds = Bounds::of(sketch.clients.iter().chain(&sketch.depots).copied());
        sketch
    }

    pub fn of_districts(districts: &[Vec<Ring>], frame: Frame) -> Self {
        let corners: usize = districts.iter().flatten().map(Vec::len).sum();
        let step = corners.div_ceil(MOST_CORNERS).max(1);
        let mut rings = Vec::new();
        for polygon in districts
            .iter()
            .flatten()
            .map(|ring| Polygon::from_ring(ring))
        {
            for ring in [polygon.outer].into_iter().chain(polygon.holes) {
                rings.push(
                    ring.into_iter()
                        .step_by(step)
                        .map(|corner| frame.flat_from_world(corner))
                        .collect::<Ring>(),
                );
            }
        }
        Self {
            frame,
            bounds: Bounds::of(rings.iter().flatten().copied()),
            rings,
            ..Self::default()
        }
    }

    pub fn ui(&self, ui: &mut Ui, size: Vec2, project: &Project) {
        let (rect, response) = ui.allocate_exact_size(size, egui::Sense::hover());
        widgets::named(response, egui::Role::Image, tr!("import-map"));
        let colours = colours(ui);
        let painter = ui.painter_at(rect);
        painter.rect_filled(rect, theme::RADIUS, colours.surface);
        let Some(bounds) = self.bounds else {
            let font = egui::FontId::proportional(12.0);
            painter.text(
                rect.center(),
                egui::Align2::CENTER_CENTER,
                tr!("import-map-empty"),
                font,
                colours.faint,
            );
            return;
        };
        let room = size - Vec2::splat(2.0 * MARGIN);
        let scale = (f64::from(room.x) / bounds.size().x)
            .min(f64::from(room.y) / bounds.size().y)
            .min(1e12);
        let on_screen = |flat: Point| -> Pos2 {
            let offset = (flat - bounds.centre()) * scale;
            rect.center() + vec2(offset.x as f32, -offset.y as f32)
        };
        if (project.frame == Frame::Earth) == (self.frame == Frame::Earth) {
            for place in project.places().take(MOST_DOTS) {
                let flat = project.frame.flat_from_world(place);
                painter.circle_filled(on_screen(flat), 1.5, colours.faint.gamma_multiply(0.5));
            }
        }
        for ring in &self.rings {
            let corners = ring.iter().copied().map(on_screen).collect();
            painter.add(egui::Shape::closed_line(
                corners,
                egui::Stroke::new(1.2, colours.accent),
            ));
        }
        for &client in &self.clients {
            painter.circle_filled(on_screen(client), 2.2, colours.accent);
        }
        for &depot in &self.depots {
            painter.rect_filled(
                egui::Rect::from_center_size(on_screen(depot), Vec2::splat(8.0)),
                1,
                colours.text,
            );
        }
        self.caption(ui, bounds, project);
    }

    /// Says how large it is and where, since a wrong projection keeps the shape.
    fn caption(&self, ui: &mut Ui, flat: Bounds, project: &Project) {
        let [min, middle, max] =
            [flat.min, flat.centre(), flat.max].map(|p| self.frame.world_from_flat(p));
        let across = self.frame.distance(min, max);
        let size = Units::REAL.distance(across);
        widgets::hint(
            ui,
            match self.frame {
                Frame::Earth => tr!(
                    "import-map-earth",
                    size = size,
                    latitude = number(middle.y, 3),
                    longitude = number(middle.x, 3)
                ),
                frame if frame.is_metric() => tr!("import-map-scaled", size = size),
                _ => tr!("import-map-plain", size = number(across, 2)),
            },
        );
        if let (Frame::Earth, Some(place)) = (self.frame, place_on_earth(project)) {
            let away = Frame::Earth.distance(place, middle);
            if away > across.max(50_000.0) {
                widgets::callout(
                    ui,
                    colours(ui).warning,
                    tr!("import-map-distance", distance = Units::REAL.distance(away)),
                );
            }
        }
    }
}
