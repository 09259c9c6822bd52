//! Plans and districts.

use super::stored::{Stored, is_default, stored};
use super::{fleet::VehicleId, map::Point, rules::Occasion};
use crate::model::{self, DistrictId, PlanId};

stored!(u32: PlanId, DistrictId);

stored! {
    #[serde(default)]
    pub struct NamedPlan for model::NamedPlan {
        id: u32,
        name: String,
        occasion: Occasion,
        routes: Vec<PlannedRoute>,
        manual: bool,
        made_by: Option<String>,
        outdated: bool,
    }
}

stored! {
    #[serde(default)]
    pub struct PlannedRoute for model::PlannedRoute {
        vehicle: VehicleId,
        stops: Vec<u32>,
        #[serde(skip_serializing_if = "is_default")]
        reloads_after: Vec<u32>,
        locked: bool,
    }
}

stored! {
    #[serde(default)]
    pub struct District for model::District {
        id: u32,
        name: String,
        colour: usize,
        outline: Vec<Vec<Point>>,
        vehicle: Option<VehicleId>,
    }
}
