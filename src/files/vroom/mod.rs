//! The input of VROOM (Coupey and others), as its `docs/API.md` describes it.

mod clock;
mod input;
mod tasks;
#[cfg(test)]
mod tests;
mod travel;
mod vehicles;

use super::{Content, Fault, limits};
use crate::model::{Goods, Objective, Project};
use crate::words::{Message, label, msg};
use clock::Clock;
use input::{Amount, Shipment, Task, Unhonoured, Vehicle};
use serde_json::Value;
use travel::{Location, Matrices};

const KEYS: [&str; 5] = ["jobs", "shipments", "vehicles", "matrices", "matrix"];

pub fn claims(root: &Value) -> bool {
    let has_tasks = root["jobs"].is_array() || root["shipments"].is_array();
    let first = &root["vehicles"][0];
    let has_place = first["start"].is_array() || first["end"].is_array();
    has_tasks && (has_place || first["start_index"].is_number() || first["end_index"].is_number())
}

/// A project in the making.
struct Reading {
    project: Project,
    clock: Clock,
    matrices: Option<Matrices>,
    /// Of the project's depots, in their order.
    depots: Vec<Location>,
    /// Of its clients.
    clients: Vec<Location>,
    unhonoured: Unhonoured,
}

pub fn read(root: &Value) -> Result<Content, Fault> {
    let keys = root
        .as_object()
        .into_iter()
        .flat_map(|object| object.keys());
    let mut unhonoured: Unhonoured = keys
        .filter(|key| !KEYS.contains(&key.as_str()))
        .cloned()
        .collect();
    let jobs: Vec<Task> = input::list(root, "jobs", &mut unhonoured)?;
    let shipments: Vec<Shipment> = input::list(root, "shipments", &mut unhonoured)?;
    let vehicles: Vec<Vehicle> = input::list(root, "vehicles", &mut unhonoured)?;
    let tasks = jobs.len() + 2 * shipments.len();
    limits::check(tasks, limits::CLIENTS, label!("read-limit-clients"))?;
    limits::check(
        vehicles.len(),
        limits::TABLE_PLACES,
        label!("read-limit-vehicles"),
    )?;

    let mut reading = Reading {
        project: Project::default(),
        clock: Clock::of(&jobs, &shipments, &vehicles),
        matrices: Matrices::read(root, &vehicles, &mut unhonoured)?,
        depots: Vec::new(),
        clients: Vec::new(),
        unhonoured,
    };
    reading.project.rules.objective = Objective::Cost;
    reading.project.rules.stop_time = 0.0;
    reading.add_depots(&vehicles)?;
    reading.add_tasks(&jobs, &shipments)?;
    reading.lay_out()?;
    reading.add_vehicles(&vehicles)?;
    let warnings = reading.warnings(&vehicles);
    Ok(Content::Project(Box::new(reading.project), warnings))
}

impl Reading {
    /// The first three measures are taken as weight, volume and parcels.
    fn goods(&mut self, amounts: &[Amount], key: &str) -> Goods {
        for index in 3..amounts.len() {
            self.unhonoured.insert(format!("{key}[{index}]"));
        }
        let measure = |index: usize| amounts.get(index).map_or(0.0, |amount| amount.0);
        Goods {
            weight: measure(0),
            volume: measure(1),
            parcels: measure(2).ceil() as u32,
        }
    }

    fn warnings(&self, vehicles: &[Vehicle]) -> Vec<Message> {
        let mut warnings = Vec::new();
        if !self.unhonoured.is_empty() {
            // Every one is named, however many.
            let keys = Vec::from_iter(self.unhonoured.iter().cloned()).join(", ");
            warnings.push(msg!(
                "vroom-unhonoured",
                count = self.unhonoured.len(),
                keys = keys
            ));
        }
        let pays_for_time = vehicles
            .iter()
            .any(|vehicle| vehicle.costs.per_hour.0 > 0.0);
        if pays_for_time && self.project.travel.distances.is_some() {
            warnings.push(msg!("vroom-cost-by-distance"));
        }
        warnings.extend(self.clock.warning());
        warnings
    }
}
