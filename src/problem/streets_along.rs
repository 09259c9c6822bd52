//! Names the streets that a route takes.

use super::{Route, Scenario};
use crate::model::Point;
use crate::travel::Router;

/// A street that is followed for fewer metres than this is only crossed.
const SHORTEST_STRETCH: f64 = 25.0;
/// A piece of the line that is further from a street is the walk to a door.
const ON_THE_STREET: f64 = 1.0;

impl Scenario {
    /// For each leg, in order. There are none unless streets are followed.
    pub fn streets_along(&self, route: &Route) -> Vec<Vec<&str>> {
        let travel = self.problem.vehicle_types[route.vehicle_type].travel;
        let Some(router) = self.routers.get(travel) else {
            return Vec::new();
        };
        let legs = self.legs(route);
        legs.iter().map(|line| names(router, line)).collect()
    }
}

fn names<'a>(router: &'a Router, line: &[Point]) -> Vec<&'a str> {
    let mut stretches: Vec<(&str, f64)> = Vec::new();
    for &[from, to] in line.array_windows() {
        let Some(name) = name_at(router, (from + to) * 0.5) else {
            continue;
        };
        let length = router.frame.distance(from, to);
        match stretches.last_mut() {
            Some((last, so_far)) if *last == name => *so_far += length,
            _ => stretches.push((name, length)),
        }
    }
    let mut names = Vec::new();
    for (name, length) in stretches {
        if length >= SHORTEST_STRETCH && names.last() != Some(&name) {
            names.push(name);
        }
    }
    names
}

fn name_at(router: &Router, point: Point) -> Option<&str> {
    let snap = router.snap(point).filter(|snap| snap.gap < ON_THE_STREET)?;
    let index = router.network.streets[snap.street].name?;
    Some(router.network.names.get(index as usize)?)
}
