//! What has changed for the drivers: between two plans, and since their sheets were printed.

use crate::model::{ClientId, HandedOut, PlannedRoute, Project, VehicleId};
use crate::problem::{RouteReport, Scenario, Scored};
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
            count = self.vehicles.len(),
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

/// Each route's sheet as it would now be printed.
pub fn sheets(scenario: &Scenario, scored: &Scored) -> Vec<HandedOut> {
    let sheet = |(route, report): (&PlannedRoute, &RouteReport)| HandedOut {
        date: scenario.project.date,
        occasion: scenario.project.rules.occasion,
        vehicle: route.vehicle,
        digest: digest(scenario, route.vehicle, report),
    };
    scored.each().map(sheet).collect()
}

/// The same in every language and release.
fn digest(scenario: &Scenario, vehicle: VehicleId, report: &RouteReport) -> String {
    let mut texts = vec![scenario.project.driver_name(vehicle).to_owned()];
    for visit in &report.visits {
        let client = scenario.client(visit.node);
        let words = [
            &client.name,
            &client.address,
            &client.order,
            &client.contact,
            &client.phone,
            &client.notes,
        ];
        texts.extend(words.map(String::clone));
        let mut figures = vec![
            f64::from(client.id.0),
            visit.arrival.round(),
            client.weight,
            client.volume,
            client.parcels.into(),
            client.collect.weight,
            client.collect.parcels.into(),
        ];
        figures.extend(client.windows().flat_map(|each| [each.start(), each.end()]));
        texts.extend(figures.iter().map(f64::to_string));
    }
    format!("{:x}", md5::compute(texts.join("\n")))
}

impl Project {
    pub fn hand_out(&mut self, sheets: &[HandedOut]) {
        for sheet in sheets {
            self.handed_out.retain(|old| {
                (old.date, old.occasion, old.vehicle) != (sheet.date, sheet.occasion, sheet.vehicle)
            });
            self.handed_out.push(sheet.clone());
        }
    }

    fn handed_out_now(&self) -> impl Iterator<Item = &HandedOut> {
        let sheets = self.handed_out.iter();
        sheets.filter(|sheet| sheet.date == self.date && sheet.occasion == self.rules.occasion)
    }

    pub fn has_handed_out(&self) -> bool {
        self.handed_out_now().next().is_some()
    }

    /// The vehicles whose drivers do not hold their sheet as it is `now`. None until one is printed.
    pub fn to_reprint(&self, now: &[HandedOut]) -> Vec<VehicleId> {
        let is_stale =
            |sheet: &&HandedOut| self.has_handed_out() && !self.handed_out.contains(sheet);
        let stale = now.iter().filter(is_stale);
        stale.map(|sheet| sheet.vehicle).collect()
    }

    /// The vehicles whose drivers hold a sheet, and have no route `now`.
    pub fn to_take_back(&self, now: &[HandedOut]) -> Vec<VehicleId> {
        let holders = self.handed_out_now().map(|sheet| sheet.vehicle);
        holders
            .filter(|&vehicle| now.iter().all(|sheet| sheet.vehicle != vehicle))
            .collect()
    }
}
