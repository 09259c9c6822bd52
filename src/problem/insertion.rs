//! Finding room in a plan for a stop.

use super::{Plan, Problem, Route, Segment};

/// A place where a stop fits without breaking a rule.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    /// An index into the plan's routes; `None` for an idle vehicle.
    pub route: Option<usize>,
    pub vehicle_type: usize,
    pub position: usize,
    pub extra_cost: f64,
    pub extra_distance: f64,
}

type Gaps = Vec<(Segment, Segment)>;

impl Problem {
    /// The cheapest spot on each route and on each kind of idle vehicle, cheapest first.
    pub fn spots(&self, plan: &Plan, stop: usize) -> Vec<Spot> {
        let mut spots: Vec<_> = self
            .spots_on_routes(plan, &self.all_gaps(plan), stop)
            .chain(self.spots_alone(&self.idle(plan), stop))
            .collect();
        spots.sort_by(|a, b| a.extra_cost.total_cmp(&b.extra_cost));
        spots
    }

    /// Inserts `stops` in turn, each at its cheapest spot, taking an idle vehicle only when no route has room.
    /// Gives up on the rest once `going` says no.
    pub fn insert_all(
        &self,
        plan: &mut Plan,
        stops: &[usize],
        may_open: bool,
        going: impl Fn() -> bool,
    ) {
        if stops.is_empty() {
            return;
        }
        let (mut gaps, mut idle) = (self.all_gaps(plan), self.idle(plan));
        let cheaper = |a: &Spot, b: &Spot| a.extra_cost.total_cmp(&b.extra_cost);
        for &stop in stops.iter().take_while(|_| going()) {
            let spot = self.spots_on_routes(plan, &gaps, stop).min_by(cheaper);
            let Some(spot) = spot.or_else(|| {
                self.spots_alone(&idle, stop)
                    .filter(|_| may_open)
                    .min_by(cheaper)
            }) else {
                continue;
            };
            let route = spot.route.unwrap_or_else(|| {
                idle[spot.vehicle_type] -= 1;
                gaps.push(Vec::new());
                plan.routes.push(Route {
                    vehicle_type: spot.vehicle_type,
                    stops: Vec::new(),
                });
                plan.routes.len() - 1
            });
            plan.routes[route].stops.insert(spot.position, stop);
            gaps[route] = self
                .vehicle(spot.vehicle_type)
                .gaps(&plan.routes[route].stops);
        }
    }

    fn all_gaps(&self, plan: &Plan) -> Vec<Gaps> {
        plan.routes
            .iter()
            .map(|route| self.vehicle(route.vehicle_type).gaps(&route.stops))
            .collect()
    }

    fn spots_on_routes(
        &self,
        plan: &Plan,
        gaps: &[Gaps],
        stop: usize,
    ) -> impl Iterator<Item = Spot> {
        plan.routes
            .iter()
            .zip(gaps)
            .enumerate()
            .filter_map(move |(index, (route, gaps))| {
                let vehicle = self.vehicle(route.vehicle_type);
                if !vehicle.carries(gaps[0].1.load + self.nodes[stop].load) {
                    return None;
                }
                let before = vehicle.join(&gaps[0].0, &gaps[0].1).distance;
                let fitting = gaps
                    .iter()
                    .enumerate()
                    .filter_map(|(position, (head, tail))| {
                        let trip = Some(vehicle.push(head, stop)).filter(|trip| !trip.late)?;
                        let whole = vehicle.join(&trip, tail);
                        vehicle
                            .allows(&whole)
                            .then_some((position, whole.distance - before))
                    });
                let (position, extra_distance) = fitting.min_by(|a, b| a.1.total_cmp(&b.1))?;
                let extra_cost = extra_distance * vehicle.spec.cost_per_distance;
                Some(Spot {
                    route: Some(index),
                    vehicle_type: route.vehicle_type,
                    position,
                    extra_cost,
                    extra_distance,
                })
            })
    }

    fn spots_alone(&self, idle: &[usize], stop: usize) -> impl Iterator<Item = Spot> {
        self.vehicles()
            .filter(|vehicle| idle[vehicle.vehicle_type] > 0)
            .filter_map(move |vehicle| {
                let whole = vehicle.join(&vehicle.trip([stop]), &vehicle.depot());
                Some(Spot {
                    route: None,
                    vehicle_type: vehicle.vehicle_type,
                    position: 0,
                    extra_cost: vehicle.price(&whole)?,
                    extra_distance: whole.distance,
                })
            })
    }
}
