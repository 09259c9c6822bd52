//! Other days, and the sheets that were handed out.

use super::stored::{Stored, stored};
use super::{date::Date, fleet::VehicleId, rules::Occasion};
use crate::model;

stored! {
    #[serde(default)]
    pub struct Day for model::Day {
        date: Option<Date>,
        figures: DayFigures,
        packed: String,
    }
}

stored! {
    #[serde(default)]
    pub struct DayFigures for model::DayFigures {
        orders: u32,
        unserved: u32,
        carried_on: u32,
        routes: u32,
        distance: f64,
        minutes: f64,
        cost: f64,
    }
}

stored! {
    #[serde(default)]
    pub struct HandedOut for model::HandedOut {
        date: Option<Date>,
        occasion: Occasion,
        vehicle: VehicleId,
        digest: String,
        version: u32,
        stops: Vec<SheetStop>,
        earlier_stops: Vec<SheetStop>,
    }
}

stored! {
    pub struct SheetStop for model::SheetStop {
        client: u32,
        name: String,
    }
}
