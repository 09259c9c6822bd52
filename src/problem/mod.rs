//! The frozen, index-based problem, its plans, and the one evaluator. Knows nothing of files or
//! the window.

mod binding;
mod build;
pub mod compare;
mod evaluate;
mod goal;
mod insertion;
mod load;
mod nearest;
mod node;
mod plan;
mod risk;
mod scenario;
mod segment;
mod sheets;
mod streets_along;
#[cfg(test)]
mod tests;
mod timing;
mod vehicle_type;
mod wording;

pub use build::BuildError;
pub use evaluate::{Activity, BreakTaken, Broken, Reason, Reload, Report, RouteReport, Visit};
pub use goal::{BalancePenalty, Goal, Score, Shortfall};
pub use load::{Amount, Load, LoadSegment};
pub use nearest::Nearest;
pub use node::{Door, Node, Pair, VehicleSet, Window, Zone};
pub use plan::{Plan, Route};
pub use scenario::{Scenario, Scored};
pub use segment::{Gap, Segment, Vehicle};
pub use vehicle_type::{Tariff, Timed, VehicleType};

use crate::travel::Costs;
use std::collections::HashMap;

/// Rounding error that a method may forgive itself. The evaluator forgives a little more.
pub const SLACK: f64 = 1e-7;

#[derive(Clone, Debug)]
pub struct Problem {
    /// The depots and drivers' homes, then the stops.
    pub nodes: Vec<Node>,
    pub depots: usize,
    pub vehicle_types: Vec<VehicleType>,
    pub travel: Vec<Costs>,
    pub goal: Goal,
    /// How many standard deviations of its load a route keeps free.
    pub safety: f64,
}

impl Problem {
    pub fn stops(&self) -> std::ops::Range<usize> {
        self.depots..self.nodes.len()
    }

    pub fn stop_nodes(&self) -> std::slice::Iter<'_, Node> {
        self.nodes[self.depots..].iter()
    }

    /// The distance for the first vehicle type: enough to tell near from far.
    #[inline]
    pub fn distance(&self, from: usize, to: usize) -> f64 {
        self.travel[0].distance(self.nodes[from].place, self.nodes[to].place)
    }

    /// The same problem, for a method that asks for each distance many times over.
    pub fn tabulated(&self) -> Self {
        Self {
            travel: self.travel.iter().map(Costs::tabulated).collect(),
            ..self.clone()
        }
    }

    pub fn has_windows(&self) -> bool {
        let starts = self.vehicle_types.iter().map(|spec| spec.shift_start);
        let earliest = starts.fold(f64::INFINITY, f64::min);
        self.stop_nodes()
            .any(|node| node.open > earliest || node.close.is_finite() || !node.closures.is_empty())
    }

    /// Whether any rule or cost depends on the time.
    pub fn is_timed(&self) -> bool {
        let keeps_time = |spec: &VehicleType| {
            spec.shift_end.is_finite()
                || spec.max_duration.is_finite()
                || !spec.breaks.is_empty()
                || spec
                    .reload
                    .is_some_and(|reload| reload.window.close.is_finite())
                || spec.tariff.per_minute > 0.0
        };
        self.has_windows() || self.vehicle_types.iter().any(keeps_time)
    }

    pub fn has_pairs(&self) -> bool {
        self.stop_nodes().any(|node| node.pair.is_some())
    }

    pub fn has_reloads(&self) -> bool {
        self.vehicles().any(|vehicle| vehicle.spec.reload.is_some())
    }

    pub fn has_prizes(&self) -> bool {
        self.stop_nodes().any(Node::is_optional)
    }

    pub fn has_collections(&self) -> bool {
        self.stop_nodes().any(|node| !node.collected.is_zero())
    }

    /// Whether a shorter order of a route's stops can break a rule or cost more.
    pub fn order_matters(&self) -> bool {
        let is_unusual = |vehicle: Vehicle| {
            !vehicle.spec.drives_plain_tours() || vehicle.spec.max_distance.is_finite()
        };
        self.is_timed()
            || self.has_collections()
            || self.has_pairs()
            || self.vehicles().any(is_unusual)
    }

    /// What all stops get from the depot.
    pub fn total_load(&self) -> Load {
        self.stop_nodes()
            .fold(Load::default(), |sum, node| sum + node.load)
    }

    /// The type of the one vehicle that should serve everything, if the order of the stops is all
    /// there is to choose.
    pub fn single_tour(&self) -> Option<usize> {
        let mut vehicles = self.vehicles();
        let vehicle = vehicles.next()?;
        if vehicles.next().is_some() || self.order_matters() || self.has_prizes() {
            return None;
        }
        let spec = vehicle.spec;
        let zone = self
            .stop_nodes()
            .fold(spec.zone, |zone, node| zone.and(node.zone));
        let shares_work = self.goal.use_every_vehicle && spec.count > 1 && !spec.unlimited;
        let serves_all = zone != Zone::CLASH
            && vehicle.carries(self.total_load())
            && self
                .stop_nodes()
                .all(|node| node.vehicles.contains(vehicle.vehicle_type));
        (serves_all && !shares_work).then_some(vehicle.vehicle_type)
    }

    /// The problem of serving only `stops`, which follow the depots in that order. Vehicle types
    /// keep their numbers.
    pub fn subset(&self, stops: &[usize]) -> Self {
        let kept = (0..self.depots).chain(stops.iter().copied());
        let mut nodes: Vec<Node> = kept.map(|node| self.nodes[node].clone()).collect();
        let paired: HashMap<usize, usize> = (stops.iter().copied().zip(self.depots..))
            .filter(|&(stop, _)| self.nodes[stop].pair.is_some())
            .collect();
        for pair in nodes.iter_mut().filter_map(|node| node.pair.as_mut()) {
            if let Pair::PickupFor(other) | Pair::DeliveryFrom(other) = pair {
                match paired.get(other) {
                    Some(&renamed) => *other = renamed,
                    None => *pair = Pair::Incomplete,
                }
            }
        }
        Self {
            nodes,
            depots: self.depots,
            vehicle_types: self.vehicle_types.clone(),
            travel: self.travel.clone(),
            goal: self.goal,
            safety: self.safety,
        }
    }
}

/// `f64::max` without its care for NaN, which costs three more instructions.
#[inline]
pub fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline]
pub fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}
