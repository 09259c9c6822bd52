//! What the two colonies share: their parameters, and the best plan.

use crate::problem::{Nearest, Plan, Report};
use crate::solve::Param;
use crate::solve::ants::{
    beta,
    routing::{Garage, Terrain},
};
use crate::words::label;

pub const BETA: Param = beta(1.0);
pub const RULES: Param = Param::choice(
    "rules",
    &["roaming", "paper"],
    label!("parameter-macs-rules"),
);

/// What both colonies work from.
pub struct Nest<'a> {
    pub terrain: Terrain<'a>,
    pub nearest: Nearest,
    pub best: Plan,
    pub report: Report,
    /// A copy of the depot for each vehicle of the best plan, or of the fleet while stops are unserved.
    pub garages: Vec<Garage>,
    pub yardstick: f64,
}

pub type Find = Option<(Plan, Report)>;
