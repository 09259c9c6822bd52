//! Which part of the ground a map shows.

use crate::model::{Bounds, Point};
use egui::{Pos2, Rect, Vec2, vec2};

/// Clear of the toolbar and the scale bar.
const FIT_MARGIN: Vec2 = vec2(56.0, 60.0);
const CLOSE_MARGIN: Vec2 = vec2(14.0, 44.0);

#[derive(Clone, Copy, Debug, Default)]
pub struct Camera {
    /// In flat coordinates.
    centre: Point,
    /// Points on the screen for each flat unit.
    scale: f64,
    /// What it was fitted to. It stays fitted as the window changes, until the user moves it.
    fitted: Option<Bounds>,
    margin: Vec2,
    size: Vec2,
}

impl Camera {
    /// Where a flat point is on a map that fills `rect`.
    #[inline]
    pub fn screen(&self, rect: Rect, flat: Point) -> Pos2 {
        let offset = (flat - self.centre) * self.scale;
        rect.center() + vec2(offset.x as f32, -offset.y as f32)
    }

    pub fn flat(&self, rect: Rect, screen: Pos2) -> Point {
        self.centre + self.flat_offset(screen - rect.center())
    }

    fn flat_offset(&self, on_screen: Vec2) -> Point {
        Point::new(on_screen.x.into(), (-on_screen.y).into()) * (1.0 / self.scale)
    }

    pub fn centre(&self) -> Point {
        self.centre
    }

    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// The flat ground that its map last showed.
    pub fn view(&self) -> Option<Bounds> {
        let reach = self.flat_offset(vec2(self.size.x, -self.size.y) / 2.0);
        self.is_aimed().then(|| Bounds {
            min: self.centre - reach,
            max: self.centre + reach,
        })
    }

    /// Has the next map that is drawn choose the view.
    pub fn refit(&mut self) {
        *self = Self::default();
    }

    pub fn is_aimed(&self) -> bool {
        self.scale > 0.0
    }

    pub fn fit(&mut self, flat: Bounds) {
        self.fitted = Some(flat);
        self.margin = FIT_MARGIN;
    }

    /// For a narrow pane, which has no room to spare.
    pub fn fit_closely(&mut self, flat: Bounds) {
        self.fitted = Some(flat);
        self.margin = CLOSE_MARGIN;
    }

    /// Takes note of the size of its map on the screen.
    pub fn resize(&mut self, size: Vec2) {
        self.size = size;
        if let Some(bounds) = self.fitted {
            let margin = self.margin.min(size / 10.0);
            let room = (size - 2.0 * margin).max(Vec2::splat(1.0));
            let across = f64::from(room.x) / bounds.size().x;
            let down = f64::from(room.y) / bounds.size().y;
            self.centre = bounds.centre();
            self.scale = across.min(down);
        }
    }

    pub fn zoom(&mut self, factor: f64) {
        self.scale = (self.scale * factor).min(1e9);
        self.fitted = None;
    }

    pub fn pan(&mut self, by: Vec2) {
        self.centre = self.centre - self.flat_offset(by);
        self.fitted = None;
    }

    /// Pans only if a flat point is out of sight.
    pub fn reveal(&mut self, flat: Point) {
        let offset = (flat - self.centre) * self.scale;
        let reach = self.size * 0.45;
        if offset.x.abs() > reach.x.into() || offset.y.abs() > reach.y.into() {
            self.centre = flat;
            self.fitted = None;
        }
    }
}
