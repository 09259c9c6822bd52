//! What makes one plan better than another.

use super::Node;
use crate::model::Objective;
use std::cmp::Ordering;
use std::iter::Sum;

#[derive(Clone, Copy, Debug, Default)]
pub struct Goal {
    pub objective: Objective,
    pub even_out: bool,
    /// What even work weighs against the cost, where 1 is usual.
    pub evenness: f64,
    pub use_every_vehicle: bool,
    pub balance: BalancePenalty,
}

/// A cost that grows with the square of a route's work beyond its share, so that even routes cost
/// least. A route below its share costs nothing, or a detour to pad it would pay.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BalancePenalty {
    pub free_minutes: f64,
    pub per_minute_squared: f64,
    pub free_stops: f64,
    pub per_stop_squared: f64,
}

/// The clients that a plan leaves out although they are not optional. Less is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shortfall {
    /// The sum of their priorities.
    pub priority: u64,
    pub stops: u32,
}

/// Orders plans from better to worse, field by field.
#[derive(Clone, Copy, Debug, Default)]
pub struct Score {
    pub broken: usize,
    pub unserved: Shortfall,
    /// When the fewest are wanted, the vehicles with a client who is not optional. When all are,
    /// the idle ones. Otherwise zero.
    pub vehicles: usize,
    /// By the tariffs, with the balance penalty and the prizes missed.
    pub cost: f64,
    /// The minutes of all routes.
    pub duration: f64,
}

impl Goal {
    /// Whether a plan with fewer vehicles is better, whatever it costs.
    pub fn counts_vehicles(self) -> bool {
        self.objective == Objective::Vehicles && !self.use_every_vehicle
    }
}

impl BalancePenalty {
    #[inline]
    pub fn of(self, minutes: f64, stops: u32) -> f64 {
        let minutes = super::larger(minutes - self.free_minutes, 0.0);
        let stops = super::larger(f64::from(stops) - self.free_stops, 0.0);
        self.per_minute_squared * minutes * minutes + self.per_stop_squared * stops * stops
    }
}

impl Shortfall {
    pub fn of(node: &Node) -> Self {
        if node.is_optional() {
            return Self::default();
        }
        Self {
            priority: node.priority.into(),
            stops: node.load.stops,
        }
    }
}

impl std::ops::Add for Shortfall {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            priority: self.priority + other.priority,
            stops: self.stops + other.stops,
        }
    }
}

impl Sum for Shortfall {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::default(), |sum, part| sum + part)
    }
}

impl PartialEq for Score {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Score {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let counts = |score: &Self| (score.broken, score.unserved, score.vehicles);
        let order = counts(self)
            .cmp(&counts(other))
            .then(compare_sums(self.cost, other.cost))
            .then(compare_sums(self.duration, other.duration));
        Some(order)
    }
}

/// The same legs added in another order give a sum that differs in its last digits, and is no
/// better for that.
fn compare_sums(a: f64, b: f64) -> Ordering {
    if (a - b).abs() <= 1e-12 * a.abs().max(b.abs()) {
        return Ordering::Equal;
    }
    a.total_cmp(&b)
}
