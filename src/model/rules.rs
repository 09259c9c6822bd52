//! Settings that hold for the whole project.

use super::{Hours, KerbSide, Occasion, Traffic};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Objective {
    /// Fewest vehicles, then lowest cost.
    #[default]
    Vehicles,
    Cost,
    /// The least time out, over all routes.
    WorkingTime,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rules {
    pub objective: Objective,
    /// Minutes at a client that gives no stop time of its own.
    pub stop_time: f64,
    /// Minutes for an order straight after another at the same door; its own stop time if `None`.
    pub same_door_time: Option<f64>,
    pub occasion: Occasion,
    /// The hours of delivery and of collection.
    pub rounds: [Hours; 2],
    /// The highest chance allowed that a route's uncertain load exceeds its vehicle.
    pub overflow_risk: f64,
    pub keep_districts: bool,
    /// Clients within this distance of one another become one stop.
    pub group_within: Option<f64>,
    pub even_out: bool,
    /// How far to go in that: an index into [`Self::EVENNESS`].
    pub evenness: u8,
    pub use_every_vehicle: bool,
}

impl Rules {
    /// What even work weighs against the cost, from the shortest routes to the most even.
    pub const EVENNESS: [f64; 6] = [0.0, 0.01, 0.04, 0.2, 1.0, 4.0];

    pub fn weight_of_evenness(&self) -> f64 {
        match Self::EVENNESS.get(usize::from(self.evenness)) {
            Some(&weight) if self.even_out => weight,
            _ => 0.0,
        }
    }
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            objective: Objective::Vehicles,
            stop_time: 3.0,
            same_door_time: None,
            occasion: Occasion::default(),
            rounds: [Hours::new(540.0, 720.0), Hours::new(810.0, 960.0)],
            overflow_risk: 0.05,
            keep_districts: true,
            group_within: None,
            even_out: false,
            evenness: 4,
            use_every_vehicle: false,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rounding {
    #[default]
    Exact,
    Nearest,
    /// Truncates to a tenth.
    Dimacs,
    Up,
}

/// How a straight leg is measured. All but the first are TSPLIB's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Metric {
    #[default]
    Straight,
    Manhattan,
    Maximum,
    Att,
    Geo,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Prefer {
    #[default]
    Fastest,
    Shortest,
}

/// A square table between places, which it names by their labels. Infinity means that there is no way.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub labels: Vec<String>,
    pub cells: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Travel {
    pub metric: Metric,
    pub rounding: Rounding,
    /// How much longer the real way is than the straight line.
    pub detour: f64,
    pub prefer: Prefer,
    pub traffic: Traffic,
    pub kerb_side: KerbSide,
    /// Whether to follow the project's streets, if it has any.
    pub follow_streets: bool,
    pub distances: Option<Arc<Table>>,
    /// Minutes.
    pub times: Option<Arc<Table>>,
}

impl Travel {
    pub const TOWN_DETOUR: f64 = 1.3;
}

impl Default for Travel {
    fn default() -> Self {
        Self {
            metric: Metric::Straight,
            rounding: Rounding::Exact,
            detour: 1.0,
            prefer: Prefer::Fastest,
            traffic: Traffic::default(),
            kerb_side: KerbSide::Nowhere,
            follow_streets: true,
            distances: None,
            times: None,
        }
    }
}
