//! Finding room in a plan for a stop, or for a pair.

use super::{Gap, Plan, Problem, Route, SLACK, Vehicle, Zone};

/// A place where a stop fits without breaking a rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    /// An index into the plan's routes; `None` for an idle vehicle.
    pub route: Option<usize>,
    pub vehicle_type: usize,
    /// The route's stops with the new one, the other half of its pair, and any reload it needs.
    pub stops: Vec<usize>,
    pub extra_cost: f64,
    pub extra_distance: f64,
}

/// A route that is open to insertions.
struct Host<'a> {
    vehicle: Vehicle<'a>,
    /// Empty if the route has reloads, across which summaries do not simply join.
    gaps: Vec<Gap>,
    /// `None` if it breaks a rule already.
    cost: Option<f64>,
    distance: f64,
}

impl Problem {
    /// The leg of a route on which a run of stops from `first` to `last` adds least distance, whatever rules it breaks.
    pub fn leg_of_least_detour(&self, route: &Route, first: usize, last: usize) -> usize {
        let circuit = self.circuit(route);
        let detours = circuit.array_windows().map(|&[from, to]| {
            self.distance(from, first) + self.distance(last, to) - self.distance(from, to)
        });
        let least = detours.enumerate().min_by(|(_, a), (_, b)| a.total_cmp(b));
        least.map_or(0, |(leg, _)| leg)
    }

    /// The cheapest spot on each route and on each type of idle vehicle, cheapest first.
    pub fn spots(&self, plan: &Plan, stop: usize) -> Vec<Spot> {
        let hosts = plan.routes.iter().map(|route| Host::new(self, route));
        let hosts: Vec<Host> = hosts.collect();
        let mut spots: Vec<Spot> = (plan.routes.iter().zip(&hosts).enumerate())
            .filter_map(|(index, (route, host))| {
                host.spot(index, &route.stops, stop, f64::INFINITY)
            })
            .chain(self.spots_alone(&self.idle(plan), stop))
            .collect();
        spots.sort_by(|a, b| a.extra_cost.total_cmp(&b.extra_cost));
        spots
    }

    /// Inserts `stops` in turn, each at its cheapest spot, taking an idle vehicle only when no route
    /// has room. An optional stop is left out if it costs more than its prize. Gives up on the rest
    /// once `going` says no.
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
        let mut hosts: Vec<Host> = plan
            .routes
            .iter()
            .map(|route| Host::new(self, route))
            .collect();
        let mut idle = self.idle(plan);
        for &stop in stops
            .iter()
            .filter(|&&stop| !self.nodes[stop].is_pair_delivery())
        {
            if !going() {
                break;
            }
            let worth = self.worth(stop);
            let mut best: Option<Spot> = None;
            for (index, (route, host)) in plan.routes.iter().zip(&hosts).enumerate() {
                let dearest = best.as_ref().map_or(worth, |spot| spot.extra_cost);
                best = host.spot(index, &route.stops, stop, dearest).or(best);
            }
            if best.is_none() && may_open {
                let alone = self
                    .spots_alone(&idle, stop)
                    .filter(|spot| spot.extra_cost < worth);
                best = alone.min_by(|a, b| a.extra_cost.total_cmp(&b.extra_cost));
            }
            let Some(spot) = best else {
                continue;
            };
            let route = Route {
                vehicle_type: spot.vehicle_type,
                stops: spot.stops,
            };
            let host = Host::new(self, &route);
            if let Some(index) = spot.route {
                hosts[index] = host;
                plan.routes[index] = route;
            } else {
                idle[spot.vehicle_type] -= 1;
                hosts.push(host);
                plan.routes.push(route);
            }
        }
    }

    /// The prizes of a stop and of the other half of its pair; infinite if it is not optional.
    pub fn worth(&self, stop: usize) -> f64 {
        let node = &self.nodes[stop];
        let partner = node.partner().and_then(|other| self.nodes[other].prize);
        node.prize.unwrap_or(f64::INFINITY) + partner.unwrap_or(0.0)
    }

    fn spots_alone(&self, idle: &[usize], stop: usize) -> impl Iterator<Item = Spot> {
        let available = self
            .vehicles()
            .filter(|vehicle| idle[vehicle.vehicle_type] > 0);
        available.filter_map(move |vehicle| {
            let stops = self.request(stop);
            Some(Spot {
                route: None,
                vehicle_type: vehicle.vehicle_type,
                extra_cost: vehicle.cost(&stops)?,
                extra_distance: vehicle.route(stops.iter().copied()).distance,
                stops,
            })
        })
    }
}

impl<'a> Host<'a> {
    fn new(problem: &'a Problem, route: &Route) -> Self {
        let vehicle = problem.vehicle(route.vehicle_type);
        let (gaps, whole) = if vehicle.spec.reload.is_some() {
            (Vec::new(), vehicle.route(route.stops.iter().copied()))
        } else {
            let gaps = vehicle.gaps(&route.stops);
            let whole = vehicle.join(&gaps[0].0, &gaps[0].1);
            (gaps, whole)
        };
        Self {
            vehicle,
            gaps,
            cost: vehicle.price(&whole),
            distance: if route.stops.is_empty() {
                0.0
            } else {
                whole.distance
            },
        }
    }

    /// The cheapest spot, if it costs less than `dearest`.
    fn spot(&self, index: usize, stops: &[usize], stop: usize, dearest: f64) -> Option<Spot> {
        let vehicle = self.vehicle;
        let before = self.cost?;
        let stops = if self.gaps.is_empty() || vehicle.problem.nodes[stop].pair.is_some() {
            self.cheapest_by_trial(stops, stop, before + dearest)?
        } else {
            let position = self.cheapest_gap(stop, before + dearest)?;
            [&stops[..position], &[stop], &stops[position..]].concat()
        };
        let whole = vehicle.route(stops.iter().copied());
        Some(Spot {
            route: Some(index),
            vehicle_type: vehicle.vehicle_type,
            extra_cost: vehicle.price(&whole)? - before,
            extra_distance: whole.distance - self.distance,
            stops,
        })
    }

    fn cheapest_gap(&self, stop: usize, mut dearest: f64) -> Option<usize> {
        let vehicle = self.vehicle;
        let node = &vehicle.problem.nodes[stop];
        let (_, all_stops) = &self.gaps[0];
        let may_fit = node.vehicles.contains(vehicle.vehicle_type)
            && all_stops.zone.and(node.zone) != Zone::CLASH
            && all_stops.load.delivered.weight + node.load.weight <= vehicle.spec.weight + SLACK;
        if !may_fit {
            return None;
        }
        let visit = vehicle.stop(stop);
        let mut best = None;
        for (position, (head, tail)) in self.gaps.iter().enumerate() {
            if head.finish() > node.close + SLACK {
                break;
            }
            let trip = vehicle.join(head, &visit);
            if trip.is_broken() {
                continue;
            }
            if let Some(cost) = vehicle.price(&vehicle.join(&trip, tail))
                && cost < dearest
            {
                dearest = cost;
                best = Some(position);
            }
        }
        best
    }

    /// For pairs and reloads: sums up whole routes, from the shortest until none can be cheaper.
    fn cheapest_by_trial(
        &self,
        stops: &[usize],
        stop: usize,
        mut dearest: f64,
    ) -> Option<Vec<usize>> {
        let vehicle = self.vehicle;
        let mut trials = self.trials(stops, stop);
        trials.sort_by(|a, b| a.detour.total_cmp(&b.detour));
        let mut best = None;
        for trial in trials {
            if vehicle.spec.tariff.of(self.distance + trial.detour, 0.0) >= dearest {
                break;
            }
            let mut longer = stops.to_vec();
            for (position, nodes) in trial.parts.into_iter().rev() {
                longer.splice(position..position, nodes);
            }
            vehicle.problem.drop_empty_trips(&mut longer);
            if let Some(cost) = vehicle.cost(&longer)
                && cost < dearest
            {
                dearest = cost;
                best = Some(longer);
            }
        }
        best
    }

    fn trials(&self, stops: &[usize], stop: usize) -> Vec<Trial> {
        let spec = self.vehicle.spec;
        let request = self.vehicle.problem.request(stop);
        let mut trials = Vec::new();
        let mut add = |parts: Vec<(usize, Vec<usize>)>| {
            let detours = parts
                .iter()
                .map(|(position, nodes)| self.detour(stops, *position, nodes));
            let detour = detours.sum();
            trials.push(Trial { parts, detour });
        };
        for position in 0..=stops.len() {
            add(vec![(position, request.clone())]);
            if spec.reload.is_some() {
                add(vec![(position, [&request[..], &[spec.depot]].concat())]);
                add(vec![(position, [&[spec.depot], &request[..]].concat())]);
            }
            if let [pickup, delivery] = request[..] {
                for later in position + 1..=stops.len() {
                    add(vec![(position, vec![pickup]), (later, vec![delivery])]);
                }
            }
        }
        trials
    }

    fn detour(&self, stops: &[usize], position: usize, nodes: &[usize]) -> f64 {
        let vehicle = self.vehicle;
        let before = stops[..position].last().copied().or(vehicle.spec.start);
        let after = stops.get(position).copied().or(vehicle.spec.end);
        let mut detour = if stops.is_empty() {
            0.0
        } else {
            -vehicle.distance(before, after)
        };
        let mut here = before;
        for next in nodes.iter().copied().map(Some).chain([after]) {
            detour += vehicle.distance(here, next);
            here = next;
        }
        detour
    }
}

/// Runs of nodes, each with the position that it would take.
struct Trial {
    parts: Vec<(usize, Vec<usize>)>,
    detour: f64,
}
