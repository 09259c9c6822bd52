//! What has changed for the drivers between two plans.

use crate::model::{ClientId, PlannedRoute, Project, VehicleId};
use crate::words::{List, Message, msg};
use std::collections::{BTreeSet, HashMap};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Changes {
    /// On a route now, and on none before.
    pub added: Vec<ClientId>,
    pub dropped: Vec<ClientId>,
    /// To another vehicle.
    pub moved: Vec<ClientId>,
    /// Those whose stops are others, or in another order.
    pub vehicles: Vec<VehicleId>,
}

impl Changes {
    pub fn between(before: &[PlannedRoute], after: &[PlannedRoute]) -> Self {
        let owners = |routes: &[PlannedRoute]| {
            let mut owners = HashMap::new();
            for route in routes {
                owners.extend(route.stops.iter().map(|&stop| (stop, route.vehicle)));
            }
            owners
        };
        let old = owners(before);
        let new = owners(after);
        let mut changes = Self::default();
        for &stop in old.keys().chain(new.keys()).collect::<BTreeSet<_>>() {
            match (old.get(&stop), new.get(&stop)) {
                (None, _) => changes.added.push(stop),
                (_, None) => changes.dropped.push(stop),
                (old, new) if old != new => changes.moved.push(stop),
                _ => {}
            }
        }
        let days = |routes: &[PlannedRoute]| -> HashMap<VehicleId, _> {
            let day = |route: &PlannedRoute| (route.stops.clone(), route.reloads_after.clone());
            routes
                .iter()
                .map(|each| (each.vehicle, day(each)))
                .collect()
        };
        let old = days(before);
        let new = days(after);
        let all: BTreeSet<VehicleId> = old.keys().chain(new.keys()).copied().collect();
        changes.vehicles = all
            .into_iter()
            .filter(|vehicle| old.get(vehicle) != new.get(vehicle))
            .collect();
        changes
    }

    pub fn describe(&self, project: &Project) -> Message {
        if self.vehicles.is_empty() {
            return msg!("changes-none");
        }
        let mut parts = Vec::new();
        if !self.added.is_empty() {
            parts.push(msg!("changes-added", count = self.added.len()));
        }
        if !self.dropped.is_empty() {
            parts.push(msg!("changes-dropped", count = self.dropped.len()));
        }
        parts.push(msg!("changes-moved", count = self.moved.len()));
        msg!(
            "changes-all",
            stops = List::of(parts),
            routes = names(project, &self.vehicles)
        )
    }
}

pub fn names(project: &Project, vehicles: &[VehicleId]) -> List {
    List::of(
        vehicles
            .iter()
            .map(|&each| project.vehicle_and_driver(each)),
    )
}
