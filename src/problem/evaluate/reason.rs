//! Why a stop is on no route.

use crate::problem::{Broken, Pair, Problem, Reason, Route, Zone};

/// A vehicle's attempt to serve a stop on a route of its own.
pub struct Attempt {
    pub reason: Reason,
    pub route: Route,
}

impl Reason {
    /// Its name for scripts.
    pub fn key(self) -> &'static str {
        match self {
            Self::Pair => "pair",
            Self::Skills => "skills",
            Self::Unreachable => "unreachable",
            Self::Capacity => "capacity",
            Self::Distance => "distance",
            Self::Window => "window",
            Self::Shift => "shift",
            Self::Fleet => "fleet",
        }
    }

    fn of(broken: &Broken) -> Self {
        match broken {
            Broken::Pair { .. } => Self::Pair,
            Broken::NoWay { .. } => Self::Unreachable,
            Broken::Weight(_)
            | Broken::Risk(_)
            | Broken::Volume(_)
            | Broken::Parcels(_)
            | Broken::Stops(_) => Self::Capacity,
            Broken::Distance(_) => Self::Distance,
            Broken::Late { .. } => Self::Window,
            Broken::Shift(_) | Broken::Duration(_) | Broken::Break(_) | Broken::DepotClosed(_) => {
                Self::Shift
            }
            Broken::District
            | Broken::WrongVehicle { .. }
            | Broken::Reload
            | Broken::Repeated { .. }
            | Broken::NoVehicle => Self::Fleet,
        }
    }
}

impl Problem {
    /// Judged by the vehicle that comes closest to serving the stop on a route of its own.
    pub fn reason_unserved(&self, stop: usize) -> Reason {
        if self.nodes[stop].pair == Some(Pair::Incomplete) {
            return Reason::Pair;
        }
        if let Some(attempt) = self.closest_attempt(stop) {
            return attempt.reason;
        }
        let request = self.request(stop);
        let is_able = |vehicle_type: usize| {
            request
                .iter()
                .all(|&node| self.nodes[node].vehicles.contains(vehicle_type))
        };
        if (0..self.vehicle_types.len()).any(is_able) {
            Reason::Fleet
        } else {
            Reason::Skills
        }
    }

    /// `None` if no vehicle may try.
    pub fn closest_attempt(&self, stop: usize) -> Option<Attempt> {
        let request = self.request(stop);
        let mut closest: Option<Attempt> = None;
        for vehicle in self.vehicles() {
            let may_try = request.iter().map(|&node| &self.nodes[node]).all(|node| {
                node.vehicles.contains(vehicle.vehicle_type)
                    && node.zone.and(vehicle.spec.zone) != Zone::CLASH
            });
            if !may_try {
                continue;
            }
            let route = Route {
                vehicle_type: vehicle.vehicle_type,
                stops: request.clone(),
            };
            let broken = self.evaluate_route(&route).broken;
            let reason = broken.iter().map(Reason::of).min().unwrap_or(Reason::Fleet);
            if closest
                .as_ref()
                .is_none_or(|closest| reason >= closest.reason)
            {
                closest = Some(Attempt { reason, route });
            }
            if reason == Reason::Fleet {
                break;
            }
        }
        closest
    }
}
