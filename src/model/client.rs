//! The places to visit and to start from.

use super::{ClientId, DepotId, DistrictId, Hours, Occasion, Point, Round, VehicleId, Weekdays};
use crate::words::tr;
use std::{collections::BTreeSet, sync::Arc};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Client {
    pub id: ClientId,
    /// The id that the user's file gave it.
    pub label: String,
    pub name: String,
    pub address: String,
    /// The order's number, where that is not its id.
    pub order: String,
    /// Whom to ask for.
    pub contact: String,
    pub phone: String,
    /// For the driver: a door code, or where to leave the goods.
    pub notes: String,
    pub position: Option<Point>,
    /// Why the position that its address gave may be wrong.
    pub doubt: Option<super::address::Doubt>,
    /// It stands for a depot of a list, and becomes that once it has a position.
    pub is_depot: bool,
    pub weight: f64,
    /// Standard deviation of the weight.
    pub deviation: f64,
    pub volume: f64,
    pub parcels: u32,
    /// What it hands to the driver. Its weight, volume and parcels are what it is brought.
    pub collect: Goods,
    /// The client where its goods are picked up, rather than at the depot. The two are a pair, and
    /// the amounts of that client are not counted.
    pub pickup: Option<ClientId>,
    /// Its goods cannot be loaded before this time.
    pub ready: Option<f64>,
    /// Minutes; the project's default if `None`.
    pub stop_time: Option<f64>,
    /// Minutes straight after another order at its door; the project's default if `None`.
    pub same_door_time: Option<f64>,
    /// When the stop may begin.
    pub window: Hours,
    /// Other times at which it may begin instead.
    pub further_windows: Vec<Hours>,
    /// Only a vehicle that has all of these may serve it.
    pub skills: BTreeSet<String>,
    /// When not all clients fit, the sum of the priorities left out is made least.
    pub priority: u32,
    /// Makes it optional: it is served only if that costs less than this.
    pub prize: Option<f64>,
    pub days: Weekdays,
    /// The only round that it takes part in; both if `None`.
    pub round: Option<Round>,
    /// Painted into this district, whatever the outlines say.
    pub district: Option<DistrictId>,
    /// Locked to this vehicle.
    pub vehicle: Option<VehicleId>,
    /// It comes from an earlier day, and not from this day's list.
    pub is_carried_over: bool,
    pub fate: Fate,
    /// Its row as the user's list had it, by the project's columns. The cell of a field is
    /// emptied when that field is edited.
    pub cells: Arc<Vec<String>>,
}

/// What became of an order on its day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Fate {
    #[default]
    AsPlanned,
    /// It was on a route, and came back.
    NotDelivered,
    /// It has gone to a later day.
    CarriedOn,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Goods {
    pub weight: f64,
    pub volume: f64,
    pub parcels: u32,
}

impl Client {
    /// None if it can be served at any time.
    pub fn windows(&self) -> impl Iterator<Item = Hours> + '_ {
        let all = [self.window]
            .into_iter()
            .chain(self.further_windows.iter().copied());
        all.filter(|hours| !hours.is_open())
    }

    pub fn set_windows(&mut self, windows: impl IntoIterator<Item = Hours>) {
        let mut windows = windows.into_iter();
        self.window = windows.next().unwrap_or_default();
        self.further_windows = windows.collect();
    }

    pub fn is_due(&self, occasion: Occasion) -> bool {
        occasion.day.is_none_or(|day| self.days.contains(day))
            && self.round.zip(occasion.round).is_none_or(|(a, b)| a == b)
    }

    pub fn name_and_id(&self) -> String {
        if self.name.is_empty() {
            return self.label.clone();
        }
        tr!("sheet-name-and-id", name = &self.name, id = &self.label)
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
    /// A place where routes start or end, and nothing is loaded.
    pub is_home: bool,
}

impl Depot {
    pub fn title(&self) -> String {
        if self.name.is_empty() {
            tr!("name-depot")
        } else {
            self.name.clone()
        }
    }
}
