//! Vehicles, for a problem that is built in code.

use super::Load;
use crate::model::{self, Break, Hours};

/// Where a route starts or ends, before ids are looked up.
#[derive(Clone, Debug)]
pub(super) enum Terminal {
    Depot,
    Place(String),
    Anywhere,
}

/// Vehicles that are all alike. Until told otherwise there are as many as needed, with no limits,
/// from the first depot and back, at a cost of 1 a kilometre. Times are in minutes.
#[derive(Clone, Debug)]
pub struct VehicleType {
    pub(super) inner: model::VehicleType,
    pub(super) depot: Option<String>,
    pub(super) start: Terminal,
    pub(super) end: Terminal,
}

impl VehicleType {
    /// The vehicles of "Van" are "Van 1", "Van 2" and so on.
    pub fn new(name: impl Into<String>) -> Self {
        Self {
            inner: model::VehicleType {
                name: name.into(),
                ..model::VehicleType::default()
            },
            depot: None,
            start: Terminal::Depot,
            end: Terminal::Depot,
        }
    }

    /// How many there are.
    pub fn count(mut self, count: u32) -> Self {
        self.inner.count = Some(count);
        self
    }

    /// The most on board at any moment. A measure that is not given has no limit.
    pub fn capacity(mut self, load: impl Into<Load>) -> Self {
        let load = load.into();
        self.inner.weight = load.weight;
        self.inner.volume = load.volume;
        self.inner.parcels = load.parcels;
        self
    }

    /// The id of the depot where they load.
    pub fn depot(mut self, id: impl Into<String>) -> Self {
        self.depot = Some(id.into());
        self
    }

    /// They leave from this depot or home, with their first load on board.
    pub fn start_at(mut self, id: impl Into<String>) -> Self {
        self.start = Terminal::Place(id.into());
        self
    }

    /// Their routes start at their first stops.
    pub fn start_anywhere(mut self) -> Self {
        self.start = Terminal::Anywhere;
        self
    }

    /// Their routes end at this depot or home.
    pub fn end_at(mut self, id: impl Into<String>) -> Self {
        self.end = Terminal::Place(id.into());
        self
    }

    /// Their routes end at their last stops.
    pub fn end_anywhere(mut self) -> Self {
        self.end = Terminal::Anywhere;
        self
    }

    /// When they may be out. A shift that ends before it starts runs past midnight.
    pub fn shift(mut self, from: f64, to: f64) -> Self {
        self.inner.shift = Hours::new(from, to);
        self
    }

    /// Adds a break that starts between two times. A route that is over before then has none.
    pub fn take_break(mut self, minutes: f64, from: f64, to: f64) -> Self {
        let start = Hours::new(from, to);
        self.inner.breaks.push(Break { minutes, start });
        self
    }

    /// They may return for another load, which takes this long.
    pub fn reload(mut self, minutes: f64) -> Self {
        self.inner.reload = Some(minutes);
        self
    }

    /// Adds a skill that they have.
    pub fn skill(mut self, name: impl Into<String>) -> Self {
        self.inner.skills.insert(name.into());
        self
    }

    /// In kilometres an hour, or on a plane in units an hour.
    pub fn speed(mut self, speed: f64) -> Self {
        self.inner.speed = Some(speed);
        self
    }

    /// The longest time from a route's start to its end.
    pub fn max_duration(mut self, minutes: f64) -> Self {
        self.inner.max_duration = Some(minutes);
        self
    }

    /// The longest route, in metres, or on a plane in its units.
    pub fn max_distance(mut self, distance: f64) -> Self {
        self.inner.max_distance = Some(distance);
        self
    }

    /// The most clients on a route.
    pub fn max_stops(mut self, stops: u32) -> Self {
        self.inner.max_stops = Some(stops);
        self
    }

    /// The cost of using one at all.
    pub fn fixed_cost(mut self, cost: f64) -> Self {
        self.inner.fixed_cost = cost;
        self
    }

    /// The cost of a kilometre, or on a plane of a unit.
    pub fn cost_per_km(mut self, cost: f64) -> Self {
        self.inner.cost_per_km = cost;
        self
    }

    /// The cost of an hour, from a route's start to its end.
    pub fn cost_per_hour(mut self, cost: f64) -> Self {
        self.inner.cost_per_hour = cost;
        self
    }
}
