//! Why a stop is on no route.

use super::{Broken, Problem, Route, Tag};

/// From the most hopeless to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    Unreachable,
    Capacity,
    Window,
    Shift,
    /// A vehicle could serve it alone, but the plan has no room.
    Fleet,
}

impl Reason {
    pub fn key(self) -> &'static str {
        ["unreachable", "capacity", "window", "shift", "fleet"][self as usize]
    }
}

impl Problem {
    /// Judged by the vehicle that comes closest to serving the stop on a trip of its own.
    pub fn reason_unserved(&self, stop: usize) -> Reason {
        self.closest_attempt(stop)
            .map_or(Reason::Fleet, |(reason, _)| reason)
    }

    /// That reason, and the kind of that vehicle; `None` if no vehicle may try.
    pub fn closest_attempt(&self, stop: usize) -> Option<(Reason, usize)> {
        let node = &self.nodes[stop];
        let allowed = self.vehicles().filter(|vehicle| {
            node.vehicle_type.admits(vehicle.vehicle_type)
                && node.zone.and(vehicle.spec.zone) != Tag::CLASH
        });
        let attempt = |vehicle_type: usize| {
            let broken = self
                .evaluate_route(&Route {
                    vehicle_type,
                    stops: vec![stop],
                })
                .broken;
            let reasons = broken.iter().map(|broken| match broken {
                Broken::NoWay { .. } => Reason::Unreachable,
                Broken::Weight(_) | Broken::Risk(_) | Broken::Volume(_) | Broken::Stops(_) => {
                    Reason::Capacity
                }
                Broken::Late { .. } => Reason::Window,
                Broken::Shift(_) | Broken::Duration(_) => Reason::Shift,
                _ => Reason::Fleet,
            });
            (reasons.min().unwrap_or(Reason::Fleet), vehicle_type)
        };
        allowed.map(|vehicle| attempt(vehicle.vehicle_type)).max()
    }
}
