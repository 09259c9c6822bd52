//! The small map on which a region is seen and picked.

use crate::app::map::{
    Camera, Canvas,
    tiles::{self, TileLayer},
};
use crate::model::{Bounds, Frame, Point};
use crate::online::{Online, Region};
use crate::words::label;
use egui::{PointerButton, Sense, Ui, Vec2};
use std::sync::Arc;

/// More would hide each other.
const MOST_DOTS: usize = 2000;

#[derive(Default)]
pub struct Locator {
    camera: Camera,
    tiles: TileLayer,
}

impl Locator {
    /// In longitude and latitude.
    pub fn show(&mut self, ground: Bounds) {
        self.camera.fit(Bounds {
            min: Frame::Earth.flat_from_world(ground.min),
            max: Frame::Earth.flat_from_world(ground.max),
        });
        // A map that is not aimed would choose its own view.
        self.camera.resize(Vec2::splat(100.0));
    }

    /// Shows a region, unless the map is already zoomed in on a part of it.
    pub fn turn_to(&mut self, region: &Region) {
        let Some(bounds) = region.bounds() else {
            return;
        };
        let is_within = |view: Bounds| {
            view.diagonal() < bounds.diagonal() && !region.holding(&[view.centre()]).is_empty()
        };
        if !self.view().is_some_and(is_within) {
            self.show(bounds);
        }
    }

    /// In longitude and latitude.
    pub fn view(&self) -> Option<Bounds> {
        self.camera.view().map(on_earth)
    }

    /// Returns where it was clicked.
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        size: Vec2,
        online: &Arc<Online>,
        region: Option<&Region>,
        places: &[Point],
    ) -> Option<Point> {
        let (rect, _) = ui.allocate_exact_size(size, Sense::hover());
        let name = label!("get-streets-map");
        let camera = &mut self.camera;
        let (canvas, response) = Canvas::new(ui, rect, name, camera, Frame::Earth, tiles::world);
        canvas.ground(false);
        self.tiles.follow(&canvas, online);
        self.tiles.draw(&canvas);
        let mut outline = canvas.batch();
        for ring in region.iter().flat_map(|region| region.rings()) {
            let flat = ring.into_iter().map(|at| Frame::Earth.flat_from_world(at));
            outline.line(&canvas.trace(flat), 2.0, canvas.colours.accent);
        }
        outline.finish();
        for &place in places.iter().step_by(places.len() / MOST_DOTS + 1) {
            let at = canvas.screen_from_world(place);
            canvas.painter.circle_filled(at, 2.0, canvas.colours.text);
        }
        self.tiles.write_notes(&canvas, false);
        if response.dragged_by(PointerButton::Primary) {
            self.camera.pan(response.drag_delta());
        }
        if !response.clicked() {
            return None;
        }
        response.interact_pointer_pos().map(|at| canvas.world(at))
    }
}

pub fn on_earth(flat: Bounds) -> Bounds {
    Bounds {
        min: Frame::Earth.world_from_flat(flat.min),
        max: Frame::Earth.world_from_flat(flat.max),
    }
}
