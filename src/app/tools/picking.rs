//! Finds what is under the pointer.

use crate::app::{
    analysis::{Leg, Shown},
    canvas::Canvas,
    pins::Pin,
    scene::Scene,
    selection::Selection,
    theme::REACH,
};
use crate::model::{Client, DepotId, DistrictId, Point};
use egui::Pos2;

/// A client that is not due counts as this much further away.
const NOT_DUE_HANDICAP: f32 = 4.0;
const DEPOT_REACH: f32 = REACH + 2.0;
const ROUTE_REACH: f32 = 5.0;

#[derive(Clone, Copy)]
pub struct Picker<'a> {
    pub canvas: &'a Canvas,
    pub scene: &'a Scene,
    pub shows_districts: bool,
}

impl<'a> Picker<'a> {
    pub fn client(self, at: Pos2) -> Option<&'a Client> {
        let within_reach = |pin: &Pin| {
            let gap = self.canvas.screen(pin.flat).distance(at);
            let handicap = if pin.is_due { 0.0 } else { NOT_DUE_HANDICAP };
            (gap <= REACH).then_some((gap + handicap, pin.index))
        };
        let near = self.scene.pins.all.iter().filter_map(within_reach);
        let (_, nearest) = near.min_by(|(a, _), (b, _)| a.total_cmp(b))?;
        Some(&self.scene.project.clients[nearest])
    }

    pub fn depot(self, at: Pos2) -> Option<DepotId> {
        let mut depots = self.scene.project.depots.iter();
        let depot = depots.find(|depot| {
            self.canvas.screen_from_world(depot.position).distance(at) <= DEPOT_REACH
        })?;
        Some(depot.id)
    }

    /// Whether a depot is within reach, and nearer than any client.
    pub fn is_on_depot(self, at: Pos2) -> bool {
        let gap = |world| self.canvas.screen_from_world(world).distance(at);
        let client = self.client(at).and_then(|client| client.position);
        let reach = client.map_or(DEPOT_REACH, gap);
        self.scene
            .project
            .depots
            .iter()
            .any(|depot| gap(depot.position) < reach)
    }

    pub fn district(self, world: Point) -> Option<DistrictId> {
        if !self.shows_districts {
            return None;
        }
        let mut districts = self.scene.project.districts.iter();
        Some(districts.rfind(|district| district.contains(world))?.id)
    }

    /// The nearest leg within `reach` that is wanted.
    pub fn leg(
        self,
        shown: &Shown,
        at: Pos2,
        reach: f32,
        is_wanted: impl Fn(Leg) -> bool,
    ) -> Option<Leg> {
        let flat = self.canvas.flat(at);
        let mut least = f64::from(reach) / self.canvas.scale();
        let mut nearest = None;
        for (route, legs) in shown.legs.iter().enumerate() {
            for (index, line) in legs.iter().enumerate() {
                let leg = Leg { route, index };
                for &[a, b] in line.array_windows() {
                    let gap = flat.distance_to_segment(a, b);
                    if gap < least && is_wanted(leg) {
                        least = gap;
                        nearest = Some(leg);
                    }
                }
            }
        }
        nearest
    }

    /// What a click would select.
    pub fn anything(self, at: Pos2) -> Selection {
        if let Some(depot) = self.depot(at) {
            return Selection::Depot(depot);
        }
        if let Some(client) = self.client(at) {
            return Selection::client(client.id);
        }
        if let Some(shown) = &self.scene.shown
            && let Some(leg) = self.leg(shown, at, ROUTE_REACH, |_| true)
        {
            return Selection::Route(shown.vehicle(leg.route));
        }
        let district = self.district(self.canvas.world(at));
        district.map_or(Selection::Nothing, Selection::District)
    }
}
