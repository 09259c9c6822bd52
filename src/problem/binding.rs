//! Keeps stops with the drivers who have them.

use super::scenario::Origin;
use super::{Plan, Scenario, VehicleSet, Zone};
use crate::model::{ClientId, PlannedRoute, VehicleId};
use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

impl Scenario {
    /// Whether a vehicle exists and is not off.
    pub fn goes_out(&self, vehicle: VehicleId) -> bool {
        self.project.has_vehicle(vehicle) && !self.project.is_off(vehicle)
    }

    /// The same problem, in which every stop of `routes` stays on its vehicle, and no new one can
    /// push it off.
    pub fn bound_to(&self, routes: &[PlannedRoute]) -> Self {
        let mut bound = self.clone();
        let newcomers = self.problem.unserved(&self.score(routes).plan);
        let priorities = newcomers
            .iter()
            .map(|&stop| self.problem.nodes[stop].priority);
        let precedence = priorities.fold(1, u32::saturating_add);
        for planned in routes.iter().filter(|route| self.goes_out(route.vehicle)) {
            let Some(route) = bound.route(planned) else {
                continue;
            };
            let own_type = bound.single_out(planned.vehicle, route.vehicle_type);
            let problem = &mut bound.problem;
            let mut zones = Vec::new();
            for &stop in route
                .stops
                .iter()
                .filter(|&&stop| stop >= self.problem.depots)
            {
                let node = &mut problem.nodes[stop];
                // She may have moved it across a border by hand.
                zones.push(std::mem::replace(&mut node.zone, Zone::ANY));
                if self.is_able(planned.vehicle, stop) {
                    node.vehicles = VehicleSet::Only([own_type].into());
                    node.priority = node.priority.saturating_add(precedence);
                    node.prize = None;
                }
            }
            let spec = &mut problem.vehicle_types[own_type];
            if spec.zone == Zone::ANY {
                spec.zone = commonest(zones);
            }
        }
        bound
    }

    fn is_able(&self, vehicle: VehicleId, stop: usize) -> bool {
        let vehicles = self.project.vehicle_type(vehicle.of);
        vehicles.is_some_and(|of| self.client(stop).skills.is_subset(&of.skills))
    }

    /// Gives a vehicle of type `pool` a type of its own, and returns that.
    fn single_out(&mut self, vehicle: VehicleId, pool: usize) -> usize {
        if self.origins[pool].single.is_some() {
            return pool;
        }
        let types = &mut self.problem.vehicle_types;
        let own_type = types.len();
        let mut spec = types[pool].clone();
        if !spec.unlimited {
            types[pool].count = spec.count.saturating_sub(1);
        }
        spec.count = 1;
        spec.unlimited = false;
        types.push(spec);
        self.origins.push(Origin {
            single: Some(vehicle),
            ..self.origins[pool]
        });
        for node in &mut self.problem.nodes {
            if let VehicleSet::Only(able) = &mut node.vehicles
                && able.contains(&pool)
            {
                *able = able.iter().copied().chain([own_type]).collect();
            }
        }
        own_type
    }

    /// As [`Self::name_routes`], but among like vehicles each route goes to the one that had most
    /// of its stops `before`.
    pub fn name_routes_like(
        &self,
        plan: &Plan,
        locked: &[PlannedRoute],
        before: &[PlannedRoute],
    ) -> Vec<PlannedRoute> {
        let mut routes = self.name_routes(plan, locked);
        let mut taken: HashSet<VehicleId> = locked.iter().map(|route| route.vehicle).collect();
        let mut open: HashSet<usize> = (0..routes.len())
            .filter(|&index| !taken.contains(&routes[index].vehicle))
            .collect();
        for (index, vehicle) in self.by_overlap(&routes, before) {
            if open.contains(&index) && taken.insert(vehicle) {
                routes[index].vehicle = vehicle;
                open.remove(&index);
            }
        }
        // Those that keep the number that they were given go first, so that few need another.
        let mut displaced = Vec::new();
        for index in (0..routes.len()).filter(|index| open.contains(index)) {
            if !taken.insert(routes[index].vehicle) {
                displaced.push(index);
            }
        }
        for index in displaced {
            let vehicle_type = self.vehicle_type(routes[index].vehicle).unwrap_or(0);
            routes[index].vehicle = self.free_vehicle(vehicle_type, |each| taken.contains(&each));
            taken.insert(routes[index].vehicle);
        }
        self.sort_by_fleet(&mut routes);
        routes
    }

    /// Each route's index with each like vehicle that had some of its stops, the most first.
    fn by_overlap(
        &self,
        routes: &[PlannedRoute],
        before: &[PlannedRoute],
    ) -> Vec<(usize, VehicleId)> {
        let mut had: HashMap<ClientId, VehicleId> = HashMap::new();
        for route in before.iter().filter(|route| self.goes_out(route.vehicle)) {
            had.extend(route.stops.iter().map(|&stop| (stop, route.vehicle)));
        }
        let mut overlaps: HashMap<(usize, VehicleId), usize> = HashMap::new();
        for (index, route) in routes.iter().enumerate() {
            for &vehicle in route.stops.iter().filter_map(|stop| had.get(stop)) {
                *overlaps.entry((index, vehicle)).or_default() += 1;
            }
        }
        let are_alike = |&(index, vehicle): &(usize, VehicleId)| {
            self.vehicle_type(vehicle) == self.vehicle_type(routes[index].vehicle)
        };
        let mut pairs: Vec<_> = overlaps.keys().copied().filter(are_alike).collect();
        pairs.sort_by_key(|pair| (Reverse(overlaps[pair]), *pair));
        pairs
    }
}

/// Of the zones that are not open to all.
fn commonest(mut zones: Vec<Zone>) -> Zone {
    zones.retain(|&zone| zone != Zone::ANY);
    zones.sort();
    let longest = zones.chunk_by(Zone::eq).max_by_key(|run| run.len());
    longest.map_or(Zone::ANY, |run| run[0])
}
