//! A number of vehicles that are alike.

use super::{Window, Zone};

/// Limits that do not apply are infinite.
#[derive(Clone, Debug)]
pub struct VehicleType {
    pub count: usize,
    /// The fleet gives no count, so `count` is only as many as could be of use.
    pub unlimited: bool,
    /// Where it reloads.
    pub depot: usize,
    /// The node that it leaves from; `None` if its route begins at the first stop.
    pub start: Option<usize>,
    /// The node that it ends at; `None` if its route ends at the last stop.
    pub end: Option<usize>,
    /// An index into the problem's travel costs.
    pub travel: usize,
    pub weight: f64,
    pub volume: f64,
    pub parcels: f64,
    pub max_stops: u32,
    pub max_distance: f64,
    pub max_duration: f64,
    pub shift_start: f64,
    pub shift_end: f64,
    /// When it leaves if nothing calls for another time: not at midnight, just because its shift
    /// has no start.
    pub usual_start: f64,
    /// In the order in which they are taken.
    pub breaks: Vec<Timed>,
    /// `None` if it makes one trip.
    pub reload: Option<Timed>,
    /// What a route costs in money.
    pub prices: Tariff,
    /// What the methods make least: the prices, unless the aim is the shortest working time.
    pub tariff: Tariff,
    pub zone: Zone,
}

/// A break or a reload: how long it takes, and when it may start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timed {
    pub minutes: f64,
    pub window: Window,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tariff {
    /// For going out at all.
    pub fixed: f64,
    pub per_distance: f64,
    /// From leaving to the end of the route, with waits and breaks.
    pub per_minute: f64,
}

impl VehicleType {
    /// Whether its route is one loop from its depot, whose cost follows from the distance.
    pub fn drives_plain_tours(&self) -> bool {
        self.start == Some(self.depot) && self.end == self.start && self.tariff.per_minute == 0.0
    }
}

impl Tariff {
    #[inline]
    pub fn of(self, distance: f64, minutes: f64) -> f64 {
        self.fixed + self.per_distance * distance + self.per_minute * minutes
    }
}
