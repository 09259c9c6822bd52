//! Vehicle types.

use super::{Date, DepotId, Frame, Hours, Profile, Size, VehicleId, VehicleTypeId};
use crate::words::tr;
use std::collections::BTreeSet;

/// Where a route starts or ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Terminal {
    /// The vehicle's own.
    #[default]
    Depot,
    /// Another depot, or a driver's home.
    Place(DepotId),
    /// At its first or last stop.
    Anywhere,
}

/// A route that is over before the span, or leaves after it, has no such break.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Break {
    pub minutes: f64,
    /// When it may start.
    pub start: Hours,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Driver {
    pub name: String,
    pub days_off: Vec<Date>,
}

/// A limit of `None` means that there is none.
#[derive(Clone, Debug, PartialEq)]
pub struct VehicleType {
    pub id: VehicleTypeId,
    pub name: String,
    pub count: Option<u32>,
    /// The ids that the user's file gave its vehicles, from the first.
    pub labels: Vec<String>,
    /// Of its vehicles, from the first. There may be fewer.
    pub drivers: Vec<Driver>,
    /// The first depot if `None`.
    pub depot: Option<DepotId>,
    /// It leaves from here with its first load on board.
    pub start: Terminal,
    pub end: Terminal,
    pub weight: Option<f64>,
    pub volume: Option<f64>,
    pub parcels: Option<u32>,
    pub skills: BTreeSet<String>,
    pub profile: Profile,
    /// Keeps it off streets that are too low, narrow or weak for it.
    pub size: Size,
    /// Km/h. On streets a car follows the speed limits, up to this.
    pub speed: Option<f64>,
    pub shift: Hours,
    /// Minutes from leaving the depot to coming back.
    pub max_duration: Option<f64>,
    /// In metres, or in the file's units where there is no scale.
    pub max_distance: Option<f64>,
    pub max_stops: Option<u32>,
    pub breaks: Vec<Break>,
    /// The minutes that another load takes at its depot; `None` if it makes one trip.
    pub reload: Option<f64>,
    pub fixed_cost: f64,
    pub cost_per_km: f64,
    /// From leaving to the end of the route.
    pub cost_per_hour: f64,
}

impl Default for VehicleType {
    fn default() -> Self {
        Self {
            id: VehicleTypeId(0),
            name: tr!("name-vehicle-type"),
            count: None,
            labels: Vec::new(),
            drivers: Vec::new(),
            depot: None,
            start: Terminal::Depot,
            end: Terminal::Depot,
            weight: None,
            volume: None,
            parcels: None,
            skills: BTreeSet::new(),
            profile: Profile::Car,
            size: Size::default(),
            speed: None,
            shift: Hours::default(),
            max_duration: None,
            max_distance: None,
            max_stops: None,
            breaks: Vec::new(),
            reload: None,
            fixed_cost: 0.0,
            cost_per_km: 1.0,
            cost_per_hour: 0.0,
        }
    }
}

impl VehicleType {
    pub const MOST_BREAKS: usize = 8;

    /// Km/h away from streets. Without a scale it is a unit a minute, as benchmark files assume.
    pub fn straight_speed(&self, frame: Frame) -> f64 {
        self.speed.unwrap_or(if frame.is_metric() {
            self.profile.usual_speed()
        } else {
            60.0
        })
    }

    pub fn vehicle(&self, number: u32) -> VehicleId {
        VehicleId {
            of: self.id,
            number,
        }
    }
}
