//! The problem that a method is given: without locked routes and hopeless stops, and with each site as one stop.

use crate::problem::{Node, Plan, Problem, Route, Segment};
use std::collections::HashMap;

pub struct Reduction<'a> {
    pub problem: Problem,
    /// For each of its nodes, the first node of the whole problem that it stands for.
    pub nodes: Vec<usize>,
    members: Vec<Vec<usize>>,
    locked: &'a [Route],
}

impl<'a> Reduction<'a> {
    pub fn new(whole: &Problem, locked: &'a [Route]) -> Self {
        let kept = Plan {
            routes: locked.to_vec(),
        };
        let mut problem = whole.subset(&[]);
        problem
            .vehicle_types
            .iter_mut()
            .zip(whole.idle(&kept))
            .for_each(|(vehicle_type, idle)| vehicle_type.count = idle);
        let mut members: Vec<Vec<usize>> = (0..whole.depots).map(|depot| vec![depot]).collect();
        let mut node_of_site = HashMap::new();
        let can_serve = |stops: &[usize]| {
            whole.vehicles().any(|vehicle| {
                problem.vehicle_types[vehicle.vehicle_type].count > 0
                    && vehicle.cost(stops).is_some()
            })
        };
        for stop in whole
            .unserved(&kept)
            .into_iter()
            .filter(|&stop| can_serve(&[stop]))
        {
            let site = whole.nodes[stop].site;
            let together = |group: &[usize]| {
                // Joining windows that do not meet would keep the vehicle waiting for one to open.
                let service: f64 = group
                    .iter()
                    .map(|&member| whole.nodes[member].service)
                    .sum();
                can_serve(group) && chained(whole, group).duration <= service + 1e-9
            };
            match site
                .and_then(|site| node_of_site.get(&site).copied())
                .filter(|&node: &usize| together(&[&members[node][..], &[stop]].concat()))
            {
                Some(node) => members[node].push(stop),
                None => {
                    node_of_site.extend(site.map(|site| (site, members.len())));
                    members.push(vec![stop]);
                }
            }
        }
        for group in &members[whole.depots..] {
            let Segment {
                load,
                duration,
                earliest,
                latest,
                zone,
                vehicle_type,
                ..
            } = chained(whole, group);
            problem.nodes.push(Node {
                load,
                service: duration,
                open: earliest,
                close: latest,
                zone,
                vehicle_type,
                ..whole.nodes[group[0]]
            });
        }
        Self {
            problem,
            nodes: members.iter().map(|group| group[0]).collect(),
            members,
            locked,
        }
    }

    /// Whether a bound on this problem is one on the whole.
    pub fn is_plain(&self) -> bool {
        self.locked.is_empty()
    }

    pub fn lift(&self, plan: &Plan) -> Plan {
        let expand = |route: &Route| Route {
            vehicle_type: route.vehicle_type,
            stops: route
                .stops
                .iter()
                .flat_map(|&node| &self.members[node])
                .copied()
                .collect(),
        };
        Plan {
            routes: plan
                .routes
                .iter()
                .filter(|route| !route.stops.is_empty())
                .map(expand)
                .chain(self.locked.iter().cloned())
                .collect(),
        }
    }

    /// As much of a plan for the whole problem as keeps the rules here.
    pub fn lower(&self, plan: &Plan) -> Plan {
        let mut unseen: HashMap<_, _> = self
            .problem
            .stops()
            .map(|node| (self.nodes[node], node))
            .collect();
        let mut idle = self.problem.idle(&Plan::default());
        let mut lowered = Plan::default();
        for route in &plan.routes {
            let vehicle = self.problem.vehicle(route.vehicle_type);
            let (mut trip, mut stops) = (vehicle.depot(), Vec::new());
            for node in route.stops.iter().filter_map(|stop| unseen.remove(stop)) {
                let longer = vehicle.push(&trip, node);
                if vehicle.close(&longer).is_some() {
                    trip = longer;
                    stops.push(node);
                }
            }
            if !stops.is_empty() && idle[route.vehicle_type] > 0 {
                idle[route.vehicle_type] -= 1;
                lowered.routes.push(Route {
                    vehicle_type: route.vehicle_type,
                    stops,
                });
            }
        }
        lowered
    }

    /// Fits in whoever a method left out, one by one, so that no one is unserved while there is room.
    pub fn serve_leftovers(&self, whole: &Problem, plan: &mut Plan, going: impl Fn() -> bool) {
        let mut leftovers = whole.unserved(plan);
        leftovers.sort_by(|&a, &b| {
            whole.nodes[a]
                .load
                .weight
                .total_cmp(&whole.nodes[b].load.weight)
        });
        let mut free = whole.clone();
        free.vehicle_types.clone_from(&self.problem.vehicle_types);
        plan.routes.truncate(plan.routes.len() - self.locked.len());
        free.insert_all(plan, &leftovers, true, going);
        plan.routes.extend_from_slice(self.locked);
    }
}

fn chained(problem: &Problem, stops: &[usize]) -> Segment {
    let vehicle = problem.vehicle(0);
    stops[1..]
        .iter()
        .fold(vehicle.stop(stops[0]), |segment, &stop| {
            vehicle.push(&segment, stop)
        })
}
