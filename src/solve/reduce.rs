//! The problem that a method is given: without locked routes and hopeless stops, and with each
//! site as one stop.

use crate::problem::{LoadSegment, Node, Plan, Problem, Route, Window};
use crate::travel::Costs;
use std::collections::HashMap;

/// Whether the stops of one site become one.
#[derive(Clone, Copy, PartialEq)]
pub enum Sites {
    Together,
    Apart,
}

pub struct Reduction<'a> {
    pub problem: Problem,
    /// For each of its nodes, the first node of the whole problem that it stands for.
    pub nodes: Vec<usize>,
    members: Vec<Vec<usize>>,
    locked: &'a [Route],
}

/// Stops that are served in a row, and the one stop that stands for them if they are several.
struct Group {
    members: Vec<usize>,
    merged: Option<Node>,
}

impl<'a> Reduction<'a> {
    pub fn new(whole: &Problem, locked: &'a [Route], sites: Sites) -> Self {
        let kept = Plan {
            routes: locked.to_vec(),
        };
        // The depots and the vehicles that are not locked, on which to try a merged stop.
        let mut trial = whole.subset(&[]);
        for (spec, idle) in trial.vehicle_types.iter_mut().zip(whole.idle(&kept)) {
            spec.count = idle;
        }
        let groups = groups(whole, servable_stops(whole, &kept), sites, &mut trial);

        let firsts: Vec<usize> = groups.iter().map(|group| group.members[0]).collect();
        let mut problem = whole.subset(&firsts);
        problem.vehicle_types = trial.vehicle_types;
        let mut members: Vec<Vec<usize>> = (0..whole.depots).map(|depot| vec![depot]).collect();
        for group in groups {
            if let Some(merged) = group.merged {
                problem.nodes[members.len()] = merged;
            }
            members.push(group.members);
        }
        Self {
            problem,
            nodes: members.iter().map(|group| group[0]).collect(),
            members,
            locked,
        }
    }

    pub fn has_merged_stops(&self) -> bool {
        self.members.iter().any(|group| group.len() > 1)
    }

    /// A plan for the whole problem, without the locked routes.
    pub fn expand(&self, plan: &Plan) -> Plan {
        let expand = |route: &Route| Route {
            vehicle_type: route.vehicle_type,
            stops: route
                .stops
                .iter()
                .flat_map(|&node| &self.members[node])
                .copied()
                .collect(),
        };
        let routes = plan.routes.iter().filter(|route| !route.stops.is_empty());
        Plan {
            routes: routes.map(expand).collect(),
        }
    }

    /// A plan for the whole problem, with the locked routes last.
    pub fn lift(&self, plan: &Plan) -> Plan {
        let mut lifted = self.expand(plan);
        lifted.routes.extend_from_slice(self.locked);
        lifted
    }

    /// As much of a plan for the whole problem as keeps the rules here.
    pub fn lower(&self, plan: &Plan) -> Plan {
        let problem = &self.problem;
        let mut unseen: HashMap<usize, usize> = problem
            .stops()
            .map(|node| (self.nodes[node], node))
            .collect();
        let mut idle = problem.idle(&Plan::default());
        let mut lowered = Plan::default();
        for route in &plan.routes {
            let mut stops = Vec::new();
            for &node in &route.stops {
                if problem.is_depot(node) {
                    stops.push(node);
                } else {
                    stops.extend(unseen.remove(&node));
                }
            }
            let stops = self.feasible_part(route.vehicle_type, stops);
            if !stops.is_empty() && idle[route.vehicle_type] > 0 {
                idle[route.vehicle_type] -= 1;
                lowered.routes.push(Route { stops, ..*route });
            }
        }
        lowered
    }

    /// All of the stops if they keep the rules, or else those that fit one trip, taken in turn.
    fn feasible_part(&self, vehicle_type: usize, mut stops: Vec<usize>) -> Vec<usize> {
        let problem = &self.problem;
        let vehicle = problem.vehicle(vehicle_type);
        problem.drop_empty_trips(&mut stops);
        if vehicle.cost(&stops).is_some() {
            return stops;
        }
        let mut trip = vehicle.start();
        let mut kept = Vec::new();
        for node in stops {
            if problem.is_depot(node) || problem.nodes[node].pair.is_some() {
                continue;
            }
            let longer = vehicle.push(&trip, node);
            if vehicle.close(&longer).is_some() {
                trip = longer;
                kept.push(node);
            }
        }
        kept
    }
}

/// The stops on no locked route that some free vehicle could serve alone.
fn servable_stops(whole: &Problem, kept: &Plan) -> Vec<usize> {
    let idle = whole.idle(kept);
    let free = whole
        .vehicles()
        .filter(|vehicle| idle[vehicle.vehicle_type] > 0);
    let unserved = whole.unserved(kept);
    let is_servable = |&stop: &usize| {
        let request = whole.request(stop);
        let vehicles = &whole.nodes[stop].vehicles;
        request
            .iter()
            .all(|half| unserved.binary_search(half).is_ok())
            && free.clone().any(|vehicle| {
                vehicles.contains(vehicle.vehicle_type) && vehicle.cost(&request).is_some()
            })
    };
    unserved.iter().copied().filter(is_servable).collect()
}

fn groups(whole: &Problem, stops: Vec<usize>, sites: Sites, trial: &mut Problem) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    let mut latest_at_site: HashMap<usize, usize> = HashMap::new();
    for stop in stops {
        let node = &whole.nodes[stop];
        let may_merge = sites == Sites::Together && node.pair.is_none() && !node.is_optional();
        if may_merge && let Some(site) = node.site {
            if let Some(&index) = latest_at_site.get(&site)
                && groups[index].try_adding(whole, stop, trial)
            {
                continue;
            }
            latest_at_site.insert(site, groups.len());
        }
        groups.push(Group {
            members: vec![stop],
            merged: None,
        });
    }
    groups
}

impl Group {
    /// Fails if the stops could not be served in a row without a wait, or not by one vehicle.
    fn try_adding(&mut self, whole: &Problem, stop: usize, trial: &mut Problem) -> bool {
        let last = &whole.nodes[self.members[self.members.len() - 1]];
        let next = &whole.nodes[stop];
        // A table may put stops of one address apart.
        let is_a_step_away = |costs: &Costs| costs.leg(last.place, next.place) == (0.0, 0.0);
        if !whole.travel.iter().all(is_a_step_away) {
            return false;
        }
        let service = match (last.door, next.door) {
            (Some(before), Some(door)) if before.id == door.id => door.service,
            _ => next.service,
        };
        let Some(merged) = merge(self.merged.as_ref().unwrap_or(last), next, service) else {
            return false;
        };
        trial.nodes.push(merged);
        let is_servable = trial
            .vehicles()
            .any(|vehicle| vehicle.cost(&[whole.depots]).is_some());
        let merged = trial.nodes.pop();
        if is_servable {
            self.merged = merged;
            self.members.push(stop);
        }
        is_servable
    }
}

/// The stop that stands for `first` and then `next`, which takes `service` minutes.
fn merge(first: &Node, next: &Node, service: f64) -> Option<Node> {
    let mut windows = Vec::new();
    for own in first.windows() {
        for theirs in next.windows() {
            let open = own.open.max(theirs.open - first.service);
            let close = own.close.min(theirs.close - first.service);
            if open <= close {
                windows.push(Window { open, close });
            }
        }
    }
    let mut merged = Node {
        load: first.load + next.load,
        collected: first.collected + next.collected,
        service: first.service + service,
        ready: first.ready.max(next.ready),
        zone: first.zone.and(next.zone),
        vehicles: first.vehicles.intersection(&next.vehicles),
        door: None,
        priority: first.priority.saturating_add(next.priority),
        ..first.clone()
    };
    // One stop unloads before it loads, and would hide the peak of collecting before delivering.
    let peak = LoadSegment::of(first).join(&LoadSegment::of(next)).peak;
    if windows.is_empty() || peak != LoadSegment::of(&merged).peak {
        return None;
    }
    merged.set_windows(windows);
    Some(merged)
}
