//! Vehicle types.

use super::date::Date;
use super::rules::Hours;
use super::stored::{Stored, is_default, stored};
use super::streets::Size;
use crate::model::{self, VehicleTypeId};
use std::collections::BTreeSet;

stored!(u32: VehicleTypeId);

stored! {
    #[serde(default)]
    pub struct VehicleType for model::VehicleType {
        id: u32,
        name: String,
        count: Option<u32>,
        depot: Option<u32>,
        weight: Option<f64>,
        volume: Option<f64>,
        profile: Profile,
        size: Size,
        speed: Option<f64>,
        shift: Hours,
        max_duration: Option<f64>,
        max_stops: Option<u32>,
        fixed_cost: f64,
        cost_per_km: f64,
        #[serde(skip_serializing_if = "is_default")]
        cost_per_hour: f64,
        #[serde(skip_serializing_if = "is_default")]
        labels: Vec<String>,
        #[serde(skip_serializing_if = "is_default")]
        drivers: Vec<Driver>,
        #[serde(skip_serializing_if = "is_default")]
        parcels: Option<u32>,
        #[serde(skip_serializing_if = "is_default")]
        skills: BTreeSet<String>,
        #[serde(skip_serializing_if = "is_default")]
        max_distance: Option<f64>,
        #[serde(skip_serializing_if = "is_default")]
        breaks: Vec<Break>,
        #[serde(skip_serializing_if = "is_default")]
        reload: Option<f64>,
        start: Terminal,
        end: Terminal,
    }
}

stored! {
    #[serde(default)]
    pub struct Driver for model::Driver {
        name: String,
        #[serde(skip_serializing_if = "is_default")]
        days_off: Vec<Date>,
    }
}

stored! {
    pub struct Break for model::Break {
        minutes: f64,
        start: Hours,
    }
}

stored! {
    pub enum Terminal for model::Terminal {
        Depot,
        Place(id: u32),
        Anywhere,
    }
}

stored! {
    pub struct VehicleId for model::VehicleId {
        of: u32,
        number: u32,
    }
}

stored! {
    pub enum Profile for model::Profile {
        Car,
        Bike,
        Foot,
        Motorcycle,
    }
}
