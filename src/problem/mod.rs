//! The frozen, index-based problem, its plans, and the one evaluator. Knows nothing of files or the window.

mod build;
pub mod compare;
mod evaluate;
mod insertion;
mod nearest;
mod reason;
mod risk;
mod scenario;
mod segment;
#[cfg(test)]
mod tests;
mod wording;

pub use build::BuildError;
pub use evaluate::{Broken, Report, RouteReport, Visit};
pub use nearest::Nearest;
pub use reason::Reason;
pub use scenario::{Scenario, Scored};
pub use segment::{SLACK, Segment, Tag, Vehicle};

use crate::model::{Objective, Point};
use crate::travel::Costs;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Load {
    pub weight: f64,
    pub volume: f64,
    /// Of the weight.
    pub variance: f64,
    pub stops: u32,
}

impl std::ops::Add for Load {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            weight: self.weight + other.weight,
            volume: self.volume + other.volume,
            variance: self.variance + other.variance,
            stops: self.stops + other.stops,
        }
    }
}

/// A depot or a stop.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// Its index in the travel costs.
    pub place: usize,
    /// Flat coordinates, for methods that reason about shape.
    pub at: Point,
    pub load: Load,
    pub service: f64,
    /// Service starts between these.
    pub open: f64,
    pub close: f64,
    /// A route keeps to one zone.
    pub zone: Tag,
    /// The vehicle type that must serve it.
    pub vehicle_type: Tag,
    /// Stops of one site are served together where they can be.
    pub site: Option<usize>,
}

/// A number of vehicles that are alike. Limits that do not apply are infinite.
#[derive(Clone, Debug)]
pub struct VehicleType {
    pub count: usize,
    /// The fleet gives no count, so `count` is only as many as could be of use.
    pub unlimited: bool,
    pub depot: usize,
    /// An index into the problem's travel costs.
    pub travel: usize,
    pub weight: f64,
    pub volume: f64,
    pub max_stops: u32,
    pub shift_start: f64,
    /// When it leaves if nothing calls for another time: not at midnight, just because its shift has no start.
    pub usual_start: f64,
    pub shift_end: f64,
    pub max_duration: f64,
    pub fixed_cost: f64,
    pub cost_per_distance: f64,
    pub zone: Tag,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Goal {
    pub objective: Objective,
    pub even_out: bool,
    pub use_every_vehicle: bool,
    pub balance: BalancePenalty,
}

/// A cost that grows with the square of a route's work, so that even routes cost least.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BalancePenalty {
    pub per_minute_squared: f64,
    pub per_stop_squared: f64,
}

impl BalancePenalty {
    #[inline]
    pub fn of(self, minutes: f64, stops: u32) -> f64 {
        self.per_minute_squared * minutes * minutes
            + self.per_stop_squared * f64::from(stops).powi(2)
    }
}

#[derive(Clone, Debug)]
pub struct Problem {
    /// The depots, then the stops.
    pub nodes: Vec<Node>,
    pub depots: usize,
    pub vehicle_types: Vec<VehicleType>,
    pub travel: Vec<Costs>,
    pub goal: Goal,
    /// How many standard deviations of its load a route keeps free.
    pub safety: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Route {
    pub vehicle_type: usize,
    /// Nodes, without the depot.
    pub stops: Vec<usize>,
}

/// Stops that are on no route are unserved.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plan {
    pub routes: Vec<Route>,
}

impl Plan {
    /// The same routes under other numbers, for nodes and for vehicle types that have one.
    pub fn renamed(&self, name: impl Fn(usize) -> Option<usize>) -> Self {
        let route = |route: &Route| Route {
            vehicle_type: route.vehicle_type,
            stops: route.stops.iter().filter_map(|&stop| name(stop)).collect(),
        };
        Self {
            routes: self
                .routes
                .iter()
                .map(route)
                .filter(|route| !route.stops.is_empty())
                .collect(),
        }
    }

    pub fn served(&self) -> usize {
        self.routes.iter().map(|route| route.stops.len()).sum()
    }
}

impl Problem {
    pub fn stops(&self) -> std::ops::Range<usize> {
        self.depots..self.nodes.len()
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
        let earliest = self
            .vehicle_types
            .iter()
            .map(|vehicle_type| vehicle_type.shift_start)
            .fold(f64::INFINITY, f64::min);
        self.nodes[self.depots..]
            .iter()
            .any(|node| node.open > earliest || node.close.is_finite())
    }

    /// Whether any rule depends on the time.
    pub fn is_timed(&self) -> bool {
        self.has_windows()
            || self.vehicle_types.iter().any(|vehicle_type| {
                vehicle_type.shift_end.is_finite() || vehicle_type.max_duration.is_finite()
            })
    }

    pub fn total_load(&self) -> Load {
        self.stops()
            .fold(Load::default(), |sum, stop| sum + self.nodes[stop].load)
    }

    /// The kind of the one vehicle that should serve everything, if the order of the stops is all there is to choose.
    pub fn single_tour(&self) -> Option<usize> {
        let mut usable = (0..self.vehicle_types.len())
            .filter(|&vehicle_type| self.vehicle_types[vehicle_type].count > 0);
        let vehicle_type = usable.next().filter(|_| usable.next().is_none())?;
        let vehicle = self.vehicle(vehicle_type);
        let zone = self.stops().fold(vehicle.spec.zone, |zone, stop| {
            zone.and(self.nodes[stop].zone)
        });
        let shares_work =
            self.goal.use_every_vehicle && vehicle.spec.count > 1 && !vehicle.spec.unlimited;
        (!self.is_timed()
            && !shares_work
            && zone != Tag::CLASH
            && vehicle.carries(self.total_load()))
        .then_some(vehicle_type)
    }

    /// The problem of serving only `stops`, which follow the depots in that order. Vehicle types keep their numbers.
    pub fn subset(&self, stops: &[usize]) -> Self {
        let nodes = (0..self.depots)
            .chain(stops.iter().copied())
            .map(|node| self.nodes[node])
            .collect();
        Self {
            nodes,
            depots: self.depots,
            vehicle_types: self.vehicle_types.clone(),
            travel: self.travel.clone(),
            goal: self.goal,
            safety: self.safety,
        }
    }

    pub fn unserved(&self, plan: &Plan) -> Vec<usize> {
        let mut served = vec![false; self.nodes.len()];
        plan.routes
            .iter()
            .flat_map(|route| &route.stops)
            .for_each(|&stop| served[stop] = true);
        self.stops().filter(|&stop| !served[stop]).collect()
    }

    /// How many vehicles of each vehicle type a plan leaves at the depot.
    pub fn idle(&self, plan: &Plan) -> Vec<usize> {
        let mut idle: Vec<_> = self
            .vehicle_types
            .iter()
            .map(|vehicle_type| vehicle_type.count)
            .collect();
        for route in plan.routes.iter().filter(|route| !route.stops.is_empty()) {
            idle[route.vehicle_type] = idle[route.vehicle_type].saturating_sub(1);
        }
        idle
    }

    /// A route's nodes from its depot back to its depot.
    pub fn circuit(&self, route: &Route) -> Vec<usize> {
        let depot = [self.vehicle_types[route.vehicle_type].depot];
        [&depot[..], &route.stops, &depot].concat()
    }
}
