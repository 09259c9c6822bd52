//! The problem laid out for the engine's inner loop.

use super::legs::{BARRED, Drives, Legs};
use super::uses::Uses;
use crate::problem::{Nearest, Node, Problem, SLACK, VehicleType, Window, larger, smaller};
use crate::travel::Costs;
use std::sync::Arc;

/// Above this many nodes, distances are worked out on demand.
const MOST_TABULATED: usize = 3000;
const NEIGHBOURS: usize = 64;

/// What the scan needs of a node, kept small.
#[derive(Clone, Copy)]
pub struct Stop {
    pub weight: f64,
    /// The shortest that it may take.
    pub service: f64,
    pub open: f64,
    pub close: f64,
    /// How many clients it stands for.
    pub orders: u32,
    /// Its index in the travel costs.
    place: u32,
}

pub struct Data<'a> {
    pub problem: &'a Problem,
    /// For each node, and then for [`Self::anywhere`].
    pub stops: Vec<Stop>,
    /// For each vehicle type; empty if the problem is too large to tabulate.
    legs: Vec<Arc<Legs>>,
    /// For each vehicle type; empty too if no window is to be kept.
    drives: Vec<Drives>,
    /// For each vehicle type, no route has more minutes of work.
    pub most_work: Vec<f64>,
    pub nearest: Nearest,
    pub uses: Uses,
    /// Whether a piece of a route is as good backwards as forwards.
    pub reversible: bool,
    /// For each vehicle type, about what a unit of distance costs, with the time that it takes.
    pub rates: Vec<f64>,
    /// More than any one stop or vehicle can cost.
    pub huge: f64,
}

impl Stop {
    const FREE: Self = Self {
        weight: 0.0,
        service: 0.0,
        open: 0.0,
        close: f64::INFINITY,
        orders: 0,
        place: 0,
    };

    fn of(node: &Node) -> Self {
        Self {
            weight: node.load.weight,
            service: node.door.map_or(node.service, |door| door.service),
            open: node.open,
            close: node.close,
            orders: node.load.stops,
            place: node.place as u32,
        }
    }
}

impl<'a> Data<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let size = problem.nodes.len();
        let tables = if size <= MOST_TABULATED {
            Legs::for_each_travel(problem)
        } else {
            Vec::new()
        };
        let nearest = match tables.first() {
            Some(legs) => Nearest::by_cost(size, NEIGHBOURS, |a, b| {
                legs.there_and_back(a as u32, b as u32)
            }),
            None => problem.nearest(NEIGHBOURS),
        };
        let uses = Uses::of(problem);
        let mut drives = Vec::new();
        if size <= MOST_TABULATED && (uses.windows || (uses.time && uses.summaries)) {
            drives.extend(
                problem
                    .travel
                    .iter()
                    .map(|costs| Drives::new(problem, costs)),
            );
        }
        let rates: Vec<f64> = (0..problem.vehicle_types.len())
            .map(|index| rate(problem, index))
            .collect();
        let legs = problem
            .vehicle_types
            .iter()
            .filter_map(|spec| tables.get(spec.travel).cloned());
        Self {
            problem,
            stops: problem
                .nodes
                .iter()
                .map(Stop::of)
                .chain([Stop::FREE])
                .collect(),
            drives: problem
                .vehicle_types
                .iter()
                .filter_map(|spec| drives.get(spec.travel).cloned())
                .collect(),
            most_work: problem.vehicle_types.iter().map(most_work).collect(),
            legs: legs.collect(),
            nearest,
            uses,
            reversible: !uses.windows
                && !uses.pairs
                && problem.travel.iter().all(Costs::is_symmetric),
            huge: huge(problem, &rates),
            rates,
        }
    }

    /// A node of the engine's own, at no distance from any other: the start or the end of a route
    /// that has none.
    #[inline]
    pub fn anywhere(&self) -> u32 {
        self.problem.nodes.len() as u32
    }

    #[inline]
    pub fn terminal(&self, node: Option<usize>) -> u32 {
        node.map_or(self.anywhere(), |node| node as u32)
    }

    #[inline]
    pub fn is_depot(&self, node: u32) -> bool {
        self.problem.is_depot(node as usize)
    }

    #[inline]
    pub fn node(&self, stop: u32) -> &'a Node {
        &self.problem.nodes[stop as usize]
    }

    #[inline]
    pub fn stop(&self, node: u32) -> &Stop {
        &self.stops[node as usize]
    }

    #[inline]
    pub fn spec(&self, vehicle_type: usize) -> &'a VehicleType {
        &self.problem.vehicle_types[vehicle_type]
    }

    /// The weight that a vehicle can take from the depot in a day.
    #[inline]
    pub fn capacity(&self, vehicle_type: usize) -> f64 {
        let spec = self.spec(vehicle_type);
        if spec.reload.is_some() {
            f64::INFINITY
        } else {
            spec.weight
        }
    }

    #[inline]
    pub fn is_optional(&self, stop: u32) -> bool {
        self.uses.prizes && self.node(stop).is_optional()
    }

    /// The delivery that goes with a pair's pickup.
    #[inline]
    pub fn partner(&self, stop: u32) -> Option<u32> {
        if !self.uses.pairs {
            return None;
        }
        self.node(stop).partner().map(|other| other as u32)
    }

    #[inline]
    pub fn legs(&self, vehicle_type: usize) -> Option<&Legs> {
        self.legs.get(vehicle_type).map(|legs| &**legs)
    }

    #[inline]
    pub fn distance(&self, vehicle_type: usize, from: u32, to: u32) -> f32 {
        match self.legs(vehicle_type) {
            Some(legs) => legs.between(from, to),
            None => self.untabulated_distance(vehicle_type, from, to),
        }
    }

    /// Kept out of line, so that a look in the table stays a few instructions.
    #[cold]
    fn untabulated_distance(&self, vehicle_type: usize, from: u32, to: u32) -> f32 {
        self.leg(vehicle_type, from, to).0 as f32
    }

    #[inline]
    pub fn drives(&self, vehicle_type: usize) -> Option<&Drives> {
        self.drives.get(vehicle_type)
    }

    /// Exact, unless the summaries are asked about every change anyway.
    #[inline(always)]
    pub fn minutes(&self, vehicle_type: usize, from: u32, to: u32) -> f64 {
        if !self.uses.summaries {
            return self.leg(vehicle_type, from, to).1;
        }
        match self.drives(vehicle_type) {
            Some(Drives::MinutesPerUnit(pace)) => {
                pace * f64::from(self.distance(vehicle_type, from, to))
            }
            Some(Drives::Table(table)) => table.between(from, to).into(),
            None => self.leg(vehicle_type, from, to).1,
        }
    }

    #[inline(always)]
    fn leg(&self, vehicle_type: usize, from: u32, to: u32) -> (f64, f64) {
        if from.max(to) == self.anywhere() {
            return (0.0, 0.0);
        }
        let costs = &self.problem.travel[self.spec(vehicle_type).travel];
        costs.leg(self.stop(from).place as usize, self.stop(to).place as usize)
    }

    /// When a node's service starts, for an arrival at some time. It may be too late.
    #[inline(always)]
    pub fn earliest_start(&self, node: u32, arrival: f64) -> f64 {
        let start = larger(arrival, self.stop(node).open);
        if !self.uses.several_windows {
            return start;
        }
        self.closure_at(node, start)
            .map_or(start, |closure| closure.close)
    }

    /// The last time at which a node's service may start, no later than `time`.
    #[inline(always)]
    pub fn latest_start(&self, node: u32, time: f64) -> f64 {
        let start = smaller(time, self.stop(node).close);
        if !self.uses.several_windows {
            return start;
        }
        self.closure_at(node, start)
            .map_or(start, |closure| closure.open)
    }

    #[inline(never)]
    fn closure_at(&self, node: u32, time: f64) -> Option<&Window> {
        let mut closures = self.problem.nodes.get(node as usize)?.closures.iter();
        closures.find(|closure| closure.open + SLACK < time && time + SLACK < closure.close)
    }

    /// What a vehicle costs for leaving the depot. It pays instead when every vehicle should be used.
    #[inline]
    pub fn fixed_cost(&self, vehicle_type: usize) -> f64 {
        if self.problem.goal.use_every_vehicle {
            return -self.huge / 4.0;
        }
        self.spec(vehicle_type).tariff.fixed
    }
}

/// A route that has all its breaks, or else one that lies wholly before or after one of them.
fn most_work(spec: &VehicleType) -> f64 {
    let resting: f64 = spec.breaks.iter().map(|each| each.minutes).sum();
    let mut most = spec.max_duration.min(spec.shift_end - spec.shift_start) - resting;
    for each in &spec.breaks {
        most = most
            .max(each.window.open - spec.shift_start)
            .max(spec.shift_end - each.window.close);
    }
    most.min(spec.max_duration)
}

fn rate(problem: &Problem, vehicle_type: usize) -> f64 {
    let vehicle = problem.vehicle(vehicle_type);
    let tariff = vehicle.spec.tariff;
    if tariff.per_minute == 0.0 {
        return tariff.per_distance;
    }
    let mut all_distance = f64::MIN_POSITIVE;
    let mut all_minutes = 0.0;
    for stop in problem.stops() {
        let (distance, minutes) = vehicle.leg(vehicle.spec.depot, stop);
        if is_drivable(distance) {
            all_distance += distance;
            all_minutes += minutes;
        }
    }
    tariff.per_distance + tariff.per_minute * all_minutes / all_distance.max(1e-9)
}

fn huge(problem: &Problem, rates: &[f64]) -> f64 {
    let mut dearest_route = 1e-9_f64;
    for vehicle in problem.vehicles() {
        let spec = vehicle.spec;
        for stop in problem.stops() {
            let node = &problem.nodes[stop];
            // A route that may start and end anywhere still drives between its stops.
            let out = vehicle.distance(spec.start.or(Some(spec.depot)), Some(stop));
            let distance = out + vehicle.distance(Some(stop), spec.end.or(Some(spec.depot)));
            if is_drivable(distance) {
                let standing = spec.tariff.per_minute * (node.open + node.service);
                let cost = spec.tariff.fixed + rates[vehicle.vehicle_type] * distance + standing;
                dearest_route = dearest_route.max(cost);
            }
        }
    }
    let imbalance = problem.goal.balance.of(0.0, problem.total_load().stops);
    let prizes: f64 = problem.stop_nodes().filter_map(|node| node.prize).sum();
    100.0 * (dearest_route + imbalance) + 8.0 * prizes
}

#[inline]
pub fn is_drivable(distance: f64) -> bool {
    distance < f64::from(BARRED) / 2.0
}
