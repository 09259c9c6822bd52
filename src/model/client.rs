//! The places to visit and to start from.

use super::{DistrictId, Hours, Occasion, Point, Round, VehicleId};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClientId(pub u32);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct DepotId(pub u32);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Client {
    pub id: ClientId,
    /// The id that the user's file gave it.
    pub label: String,
    pub name: String,
    pub address: String,
    pub position: Option<Point>,
    pub weight: f64,
    /// Standard deviation of the weight.
    pub deviation: f64,
    pub volume: f64,
    /// Minutes; the project's default if `None`.
    pub stop_time: Option<f64>,
    /// When the stop may begin.
    pub window: Hours,
    pub days: Weekdays,
    /// The only round that it takes part in; both if `None`.
    pub round: Option<Round>,
    /// Painted into this district, whatever the outlines say.
    pub district: Option<DistrictId>,
    /// Locked to this vehicle.
    pub vehicle: Option<VehicleId>,
}

impl Client {
    pub fn is_due(&self, occasion: Occasion) -> bool {
        occasion.day.is_none_or(|day| self.days.contains(day))
            && self.round.zip(occasion.round).is_none_or(|(a, b)| a == b)
    }

    pub fn title(&self) -> &str {
        if self.name.is_empty() {
            &self.label
        } else {
            &self.name
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Depot {
    pub id: DepotId,
    pub label: String,
    pub name: String,
    pub position: Point,
    pub hours: Hours,
}

impl Depot {
    pub fn title(&self) -> &str {
        if self.name.is_empty() {
            "Depot"
        } else {
            &self.name
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weekday {
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
}

impl Weekday {
    pub const ALL: [Self; 7] = [
        Self::Monday,
        Self::Tuesday,
        Self::Wednesday,
        Self::Thursday,
        Self::Friday,
        Self::Saturday,
        Self::Sunday,
    ];

    pub fn name(self) -> &'static str {
        [
            "Monday",
            "Tuesday",
            "Wednesday",
            "Thursday",
            "Friday",
            "Saturday",
            "Sunday",
        ][self as usize]
    }
}

/// A bit for each day, Monday lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weekdays(pub u8);

impl Default for Weekdays {
    fn default() -> Self {
        Self(0b111_1111)
    }
}

impl Weekdays {
    pub const NONE: Self = Self(0);

    pub fn contains(self, day: Weekday) -> bool {
        self.0 >> day as u8 & 1 == 1
    }

    pub fn set(&mut self, day: Weekday, on: bool) {
        self.0 = self.0 & !(1 << day as u8) | u8::from(on) << day as u8;
    }
}
