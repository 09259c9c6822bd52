//! Joins waypoints to the streets.

use super::{Router, Waypoint};
use crate::model::Point;
use crate::travel::{place::Place, snap::Snap, timing};
use rayon::prelude::*;
use std::sync::{Arc, OnceLock, PoisonError};

impl Router {
    /// They are remembered until the next call, so that an edit costs only the places that it moves.
    pub fn places(&self, waypoints: &[Waypoint]) -> Vec<Arc<Place>> {
        let lock = || self.places.lock().unwrap_or_else(PoisonError::into_inner);
        let known = lock().clone();
        let places: Vec<Arc<Place>> = waypoints
            .par_iter()
            .map(|waypoint| match known.get(&waypoint.key()) {
                Some(place) => place.clone(),
                None => Arc::new(self.place(*waypoint)),
            })
            .collect();
        let keys = waypoints.iter().map(Waypoint::key);
        *lock() = Arc::new(keys.zip(places.iter().cloned()).collect());
        places
    }

    fn place(&self, waypoint: Waypoint) -> Place {
        let position = waypoint.position;
        let snap = self.snap(position);
        let north = self.frame.distance(Point::new(position.x, 0.0), position);
        let mut place = Place {
            position,
            berth: self.berth(waypoint, snap),
            gap: 0.0,
            labels: OnceLock::new(),
            pulling_away: 0.0,
            walk: 0.0,
            northing: timing::walking(north).copysign(position.y),
        };
        if let Some(Snap { street, gap, .. }) = snap {
            let speed = timing::cruising_speed(&self.mode, &self.network.streets[street], true);
            place.gap = gap;
            place.pulling_away = timing::pulling_away(self.mode.profile, speed);
            if waypoint.is_client && self.frame.is_metric() {
                place.walk = timing::walk_to_door(gap);
            }
        }
        place
    }
}
