//! The problem laid out for the engine's inner loop.

use crate::problem::{BalancePenalty, Nearest, Problem, Tag};
use crate::travel::{Costs, Distances};
use std::sync::Arc;

/// Above this many nodes, distances are worked out on demand.
const MOST_TABULATED: usize = 3000;
/// Stands for a missing road; sums of it still fit in an `f32`.
pub const BARRED: f32 = 1e30;

/// Distances in single precision: half the memory to scan, and exact for whole numbers up to 16 million.
pub struct Legs {
    size: usize,
    outward: Vec<f32>,
    /// The transpose, so that the ways into a stop are one row too. Empty if symmetric.
    inward: Vec<f32>,
}

impl Legs {
    fn new(problem: &Problem, costs: &Costs) -> Self {
        let places: Vec<_> = problem.nodes.iter().map(|node| node.place).collect();
        let table = |transposed: bool| {
            let mut table = Vec::with_capacity(places.len().pow(2));
            for &a in &places {
                table.extend(
                    places.iter().map(|&b| if transposed { costs.distance(b, a) } else { costs.distance(a, b) } as f32),
                );
            }
            table
        };
        Self {
            size: places.len(),
            outward: table(false),
            inward: if costs.is_symmetric() {
                Vec::new()
            } else {
                table(true)
            },
        }
    }

    #[inline]
    pub fn from(&self, node: u32) -> &[f32] {
        &self.outward[node as usize * self.size..][..self.size]
    }

    /// `None` where that is the same as the row `from` it.
    #[inline]
    pub fn to(&self, node: u32) -> Option<&[f32]> {
        self.inward
            .get(node as usize * self.size..(node as usize + 1) * self.size)
    }
}

pub struct Data<'a> {
    pub problem: &'a Problem,
    /// For each vehicle type; empty if the problem is too large to tabulate.
    legs: Vec<Arc<Legs>>,
    pub nearest: Nearest,
    /// Whether schedules must be kept.
    pub timed: bool,
    pub has_windows: bool,
    /// Whether anything but weight limits what goes on a route.
    pub has_side_rules: bool,
    /// Whether a piece of a route is as good backwards as forwards.
    pub reversible: bool,
    pub mixed_fleet: bool,

    /// More than any one stop or vehicle can cost.
    pub huge: f64,
}

impl<'a> Data<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let size = problem.nodes.len();
        let mut tables: Vec<Arc<Legs>> = Vec::new();
        for costs in problem.travel.iter().filter(|_| size <= MOST_TABULATED) {
            let same = |other: &Costs| match (&costs.distances, &other.distances) {
                (Distances::Line(a), Distances::Line(b)) => Arc::ptr_eq(a, b),
                (Distances::Matrix(a), Distances::Matrix(b)) => Arc::ptr_eq(a, b),
                _ => false,
            };
            let known = problem
                .travel
                .iter()
                .position(same)
                .and_then(|index| tables.get(index).cloned());
            tables.push(known.unwrap_or_else(|| Arc::new(Legs::new(problem, costs))));
        }
        let nearest = match tables.first() {
            Some(legs) => Nearest::by_cost(size, 64, |a, b| {
                f64::from(legs.from(a as u32)[b] + legs.to(a as u32).map_or(0.0, |row| row[b]))
            }),
            None => problem.nearest(64),
        };

        let reachable = |distance: &f64| *distance < f64::from(BARRED) / 2.0;

        let round_trips = problem.vehicles().flat_map(|vehicle| {
            let trips = problem.stops().map(move |stop| {
                vehicle.leg(vehicle.spec.depot, stop).0 + vehicle.leg(stop, vehicle.spec.depot).0
            });
            trips.filter(reachable).map(move |distance| {
                vehicle.spec.fixed_cost + vehicle.spec.cost_per_distance * distance
            })
        });
        let balance = problem.goal.balance.of(0.0, problem.total_load().stops);
        let plain = |node: &crate::problem::Node| {
            node.load.volume == 0.0
                && node.load.variance == 0.0
                && node.zone.and(node.vehicle_type) == Tag::ANY
        };
        Self {
            legs: problem
                .vehicle_types
                .iter()
                .filter_map(|vehicle_type| tables.get(vehicle_type.travel).cloned())
                .collect(),
            timed: problem.is_timed() || problem.goal.balance != BalancePenalty::default(),
            has_windows: problem.has_windows(),
            has_side_rules: !problem.nodes.iter().all(plain)
                || problem
                    .vehicle_types
                    .iter()
                    .any(|vehicle_type| vehicle_type.max_stops < u32::MAX),
            reversible: !problem.has_windows() && problem.travel.iter().all(Costs::is_symmetric),
            mixed_fleet: problem.vehicles().count() > 1,
            huge: 100.0 * (round_trips.fold(1e-9, f64::max) + balance),
            problem,
            nearest,
        }
    }

    #[inline]
    pub fn legs(&self, vehicle_type: usize) -> Option<&Legs> {
        self.legs.get(vehicle_type).map(|legs| &**legs)
    }

    #[inline]
    pub fn distance(&self, vehicle_type: usize, from: u32, to: u32) -> f32 {
        match self.legs(vehicle_type) {
            Some(legs) => legs.outward[from as usize * legs.size + to as usize],
            None => {
                self.problem
                    .vehicle(vehicle_type)
                    .leg(from as usize, to as usize)
                    .0 as f32
            }
        }
    }

    /// Exact, so that the engine and the evaluator agree on what is on time.
    #[inline]
    pub fn minutes(&self, vehicle_type: usize, from: u32, to: u32) -> f64 {
        self.problem
            .vehicle(vehicle_type)
            .leg(from as usize, to as usize)
            .1
    }

    /// What a vehicle costs for leaving the depot. It pays instead when every vehicle should be used.
    #[inline]
    pub fn fixed_cost(&self, vehicle_type: usize) -> f64 {
        if self.problem.goal.use_every_vehicle {
            -self.huge / 4.0
        } else {
            self.problem.vehicle_types[vehicle_type].fixed_cost
        }
    }
}
