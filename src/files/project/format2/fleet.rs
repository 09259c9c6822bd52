//! Vehicle types.

use super::rules::Hours;
use super::stored::{Stored, stored};
use crate::model::{self, VehicleTypeId};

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
        speed: Option<f64>,
        shift: Hours,
        max_duration: Option<f64>,
        max_stops: Option<u32>,
        fixed_cost: f64,
        cost_per_km: f64,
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
    }
}
