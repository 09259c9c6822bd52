//! Ant colony methods.
//!
//! Lengths are measured against the nearest neighbour solution, whose length is thus 1. That leaves the papers'
//! rules as they are, and keeps every number in range at any scale.

pub mod ant_system;
mod choice;
pub mod colony_system;
pub mod macs;
pub mod pareto;
mod pheromone;
mod routing;
mod touring;

pub use choice::spin;

use super::Param;
use crate::words::label;

/// The pheromone matrix grows with the square of this.
const MOST_STOPS: usize = 2000;

const ANTS: Param = Param::count("ants", 10, 1, 500, label!("parameter-ants-ants"));
const ALPHA: Param = alpha(1.0);
const RHO: Param = rho(0.1);
const Q0: Param = Param::number("q0", 0.9, 0.0, 1.0, label!("parameter-ants-q0"));

const fn alpha(default: f64) -> Param {
    Param::number("alpha", default, 0.0, 5.0, label!("parameter-ants-alpha"))
}

const fn beta(default: f64) -> Param {
    Param::number("beta", default, 0.0, 10.0, label!("parameter-ants-beta"))
}

const fn rho(default: f64) -> Param {
    Param::number("rho", default, 0.0, 1.0, label!("parameter-ants-rho"))
}
