//! The problem laid out for the engine's inner loop.

use super::legs::{BARRED, Legs};
use crate::problem::{BalancePenalty, Nearest, Node, Problem, VehicleSet, VehicleType, Zone};
use crate::travel::Costs;
use std::sync::Arc;

/// Above this many nodes, distances are worked out on demand.
const MOST_TABULATED: usize = 3000;
const NEIGHBOURS: usize = 64;

/// What the scan needs of a node. It errs on the side of letting a stop through: its window spans
/// all of the node's, and its service is the shortest that the node may take.
#[derive(Clone, Copy)]
pub struct Stop {
    pub weight: f64,
    pub service: f64,
    pub open: f64,
    pub close: f64,
}

/// Which rules the problem uses. The engine spends no time on the others.
#[derive(Clone, Copy)]
pub struct Uses {
    pub time: bool,
    pub windows: bool,
    /// Anything but weight that limits what goes on a route, in any order.
    pub side_rules: bool,
    pub reloads: bool,
    /// Reloads, or goods that are ready only from some time.
    pub trips: bool,
    pub pairs: bool,
    pub prizes: bool,
    pub priorities: bool,
    pub mixed_fleet: bool,
    /// Any rule that the scan cannot see. Each change is then put to the summaries as it is made,
    /// and otherwise only the plan that the search ends with.
    pub summaries: bool,
}

pub struct Data<'a> {
    pub problem: &'a Problem,
    /// For each node, and then for [`Self::anywhere`].
    pub stops: Vec<Stop>,
    /// For each node, how many clients it stands for.
    pub orders: Vec<u32>,
    /// For each vehicle type; empty if the problem is too large to tabulate.
    legs: Vec<Arc<Legs>>,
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
    };

    fn of(node: &Node) -> Self {
        Self {
            weight: node.load.weight,
            service: node.door.map_or(node.service, |door| door.service),
            open: node.open,
            close: node.close,
        }
    }
}

impl Uses {
    pub fn of(problem: &Problem) -> Self {
        let any_stop = |test: fn(&Node) -> bool| problem.stop_nodes().any(test);
        let any_vehicle =
            |test: fn(&VehicleType) -> bool| problem.vehicles().any(|vehicle| test(vehicle.spec));
        let windows = problem.has_windows();
        let reloads = problem.has_reloads();
        let trips = reloads || any_stop(|node| node.ready > 0.0);
        let pairs = problem.has_pairs();
        let is_balanced = problem.goal.balance != BalancePenalty::default();
        let time = problem.is_timed() || trips || pairs || is_balanced;
        let summaries = trips
            || pairs
            || problem.has_collections()
            || any_stop(|node| !node.closures.is_empty())
            || (time && any_stop(|node| node.door.is_some()))
            || (windows && any_vehicle(|spec| spec.max_duration.is_finite()))
            || any_vehicle(|spec| {
                !spec.breaks.is_empty()
                    || spec.max_distance.is_finite()
                    || spec.tariff.per_minute > 0.0
            });
        let side_rules = any_vehicle(|spec| spec.max_stops < u32::MAX)
            || any_stop(|node| {
                let load = node.load;
                load.volume + load.parcels + load.variance > 0.0
                    || node.zone != Zone::ANY
                    || node.vehicles != VehicleSet::All
            });
        Self {
            time,
            windows,
            side_rules,
            reloads,
            trips,
            pairs,
            prizes: problem.has_prizes(),
            priorities: any_stop(|node| node.priority > 0),
            mixed_fleet: problem.vehicles().count() > 1,
            summaries,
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
            orders: problem.nodes.iter().map(|node| node.load.stops).collect(),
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
            None => self.leg(vehicle_type, from, to).0 as f32,
        }
    }

    /// Exact, so that the scan and the summaries agree on what is on time.
    #[inline]
    pub fn minutes(&self, vehicle_type: usize, from: u32, to: u32) -> f64 {
        self.leg(vehicle_type, from, to).1
    }

    #[inline]
    fn leg(&self, vehicle_type: usize, from: u32, to: u32) -> (f64, f64) {
        if from == self.anywhere() || to == self.anywhere() {
            return (0.0, 0.0);
        }
        self.problem
            .vehicle(vehicle_type)
            .leg(from as usize, to as usize)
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
            let distance =
                vehicle.distance(spec.start, Some(stop)) + vehicle.distance(Some(stop), spec.end);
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
