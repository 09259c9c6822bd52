//! Gillett and Miller's (1974) sweep: a ray turns about the depot, and gathers stops as it meets them.

use super::{Group, shares};
use crate::model::Point;
use crate::problem::{Load, Plan, Problem, Route, Vehicle};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sweep {
    /// Where the ray starts, in degrees anticlockwise from east.
    pub start: f64,
    pub clockwise: bool,
}

impl Sweep {
    /// How far the ray has turned when it meets a point that lies at `offset` from the depot: 0 up to 360 degrees.
    pub fn turn_to(self, offset: Point) -> f64 {
        let turn = offset.angle().to_degrees() - self.start;
        (if self.clockwise { -turn } else { turn } + 1e-9).rem_euclid(360.0)
    }

    /// The direction of the ray after a turn.
    pub fn ray(self, turn: f64) -> Point {
        Point::polar(
            1.0,
            (self.start + if self.clockwise { -turn } else { turn }).to_radians(),
        )
    }

    pub(super) fn divide(self, problem: &Problem, count: Option<usize>) -> Vec<Group> {
        let mut stops: Vec<_> = problem.stops().collect();
        stops.sort_by_cached_key(|&stop| {
            self.turn_to(problem.nodes[stop].at - problem.nodes[0].at)
                .to_bits()
        });
        if let Some(count) = count {
            let share = |index: usize| {
                stops[index * stops.len() / count..(index + 1) * stops.len() / count].to_vec()
            };
            let equal: Vec<_> = (0..count)
                .map(|index| Group {
                    stops: share(index),
                    vehicle_type: None,
                })
                .collect();
            return shares::refit(problem, &stops, &equal).unwrap_or(equal);
        }
        let mut fleet = problem
            .vehicles()
            .flat_map(|vehicle| std::iter::repeat_n(vehicle, vehicle.spec.count));
        let mut groups = Vec::new();
        let mut rest = &stops[..];
        while !rest.is_empty() {
            let vehicle = fleet.next();
            let (taken, left) = rest.split_at(fill(vehicle.unwrap_or(problem.vehicle(0)), rest));
            groups.push(Group {
                stops: taken.to_vec(),
                vehicle_type: vehicle.map(|vehicle| vehicle.vehicle_type),
            });
            rest = left;
        }
        groups
    }
}

/// How many of `stops` a vehicle takes before its load, stops or time would be exceeded. One that it could not even
/// serve alone is taken along without counting: closing the district would not help it.
fn fill(vehicle: Vehicle, stops: &[usize]) -> usize {
    let problem = vehicle.problem;
    let needs_a_route = problem.order_matters() || vehicle.spec.reload.is_some();
    let route = Route {
        vehicle_type: vehicle.vehicle_type,
        stops: Vec::new(),
    };
    let mut plan = Plan {
        routes: vec![route],
    };
    let mut load = Load::default();
    for (taken, &stop) in stops.iter().enumerate() {
        let node = &problem.nodes[stop];
        if node.is_optional() || vehicle.cost(&[stop]).is_none() {
            continue;
        }
        load = load + node.load;
        let fits = if needs_a_route {
            let before = plan.served();
            problem.insert_all(&mut plan, &[stop], false, || true);
            plan.served() > before
        } else {
            vehicle.carries(load)
        };
        if !fits {
            return taken.max(1);
        }
    }
    stops.len()
}
