//! Clients and depots.

use super::stored::{Stored, is_default, stored};
use super::{fleet::VehicleId, map::Point, rules::Hours, rules::Round};
use crate::model::{self, ClientId, DepotId};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

stored!(u32: ClientId, DepotId);

stored! {
    #[serde(default)]
    pub struct Client for model::Client {
        id: u32,
        label: String,
        #[serde(skip_serializing_if = "is_default")]
        name: String,
        #[serde(skip_serializing_if = "is_default")]
        address: String,
        #[serde(skip_serializing_if = "is_default")]
        order: String,
        #[serde(skip_serializing_if = "is_default")]
        contact: String,
        #[serde(skip_serializing_if = "is_default")]
        phone: String,
        #[serde(skip_serializing_if = "is_default")]
        notes: String,
        position: Option<Point>,
        #[serde(skip_serializing_if = "is_default")]
        doubt: Option<super::addresses::Doubt>,
        #[serde(skip_serializing_if = "is_default")]
        is_depot: bool,
        weight: f64,
        #[serde(skip_serializing_if = "is_default")]
        deviation: f64,
        #[serde(skip_serializing_if = "is_default")]
        volume: f64,
        #[serde(skip_serializing_if = "is_default")]
        parcels: u32,
        #[serde(skip_serializing_if = "is_default")]
        collect: Goods,
        #[serde(skip_serializing_if = "is_default")]
        pickup: Option<u32>,
        #[serde(skip_serializing_if = "is_default")]
        ready: Option<f64>,
        #[serde(skip_serializing_if = "is_default")]
        stop_time: Option<f64>,
        #[serde(skip_serializing_if = "is_default")]
        window: Hours,
        #[serde(skip_serializing_if = "is_default")]
        further_windows: Vec<Hours>,
        #[serde(skip_serializing_if = "is_default")]
        same_door_time: Option<f64>,
        #[serde(skip_serializing_if = "is_default")]
        skills: BTreeSet<String>,
        #[serde(skip_serializing_if = "is_default")]
        priority: u32,
        #[serde(skip_serializing_if = "is_default")]
        prize: Option<f64>,
        #[serde(skip_serializing_if = "is_default")]
        days: Weekdays,
        #[serde(skip_serializing_if = "is_default")]
        round: Option<Round>,
        #[serde(skip_serializing_if = "is_default")]
        district: Option<u32>,
        #[serde(skip_serializing_if = "is_default")]
        vehicle: Option<VehicleId>,
        #[serde(skip_serializing_if = "is_default")]
        cells: Vec<String>,
        #[serde(skip_serializing_if = "is_default")]
        is_carried_over: bool,
        #[serde(skip_serializing_if = "is_default")]
        fate: Fate,
    }
}

stored! {
    #[serde(default)]
    pub struct Depot for model::Depot {
        id: u32,
        label: String,
        name: String,
        position: Point,
        hours: Hours,
        #[serde(skip_serializing_if = "is_default")]
        is_home: bool,
    }
}

stored! {
    #[serde(default)]
    pub struct Goods for model::Goods {
        weight: f64,
        volume: f64,
        parcels: u32,
    }
}

stored! {
    #[derive(Default)]
    pub enum Fate for model::Fate {
        #[default]
        AsPlanned,
        NotDelivered,
        CarriedOn,
    }
}

/// A bit for each day, Monday lowest.
#[derive(PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Weekdays(u8);

impl Default for Weekdays {
    fn default() -> Self {
        Self(0b111_1111)
    }
}

impl Stored<model::Weekdays> for Weekdays {
    fn from_model(model: &model::Weekdays) -> Self {
        Self(model.0)
    }

    fn into_model(self) -> model::Weekdays {
        model::Weekdays(self.0)
    }
}
