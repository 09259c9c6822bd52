//! A project's set-up for today's list, and the plan that the drivers had before.

use super::{arguments::MorningOptions, console::Failure};
use crate::files::{self, Content, Fault, FileError, Source, list::ClientList};
use crate::model::{Client, ClientId, Date, PlannedRoute, Project, VehicleId};
use crate::planning::{
    absorb_list,
    changes::Changes,
    orders::{self, Arrival},
};
use crate::progress::Progress;
use crate::words::{List, Message, msg};
use serde_json::{Value, json};
use std::path::Path;

pub fn read_project(path: &Path) -> Result<(Project, Vec<Message>), FileError> {
    match files::read(&Source::new(path, &Progress::default()))? {
        Content::Project(project, warnings) => Ok((*project, warnings)),
        _ => Err(Fault::new(msg!("cli-not-a-project")).in_file(path)),
    }
}

impl MorningOptions {
    /// Returns warnings. `date` is the one asked for, if any.
    pub fn take(
        &self,
        project: &mut Project,
        list: &ClientList,
        date: Option<Date>,
    ) -> Result<Vec<Message>, Fault> {
        if self.setup.is_none() {
            project.date = list.date.or(date);
            return absorb_list(project, list);
        }
        let arrival = Arrival {
            intake: self.orders.unwrap_or_default(),
            date: Some(date.unwrap_or_else(Date::today)),
            carries_over: self.carry_over,
        };
        orders::take_orders(project, list, arrival)
    }

    pub fn apply(&self, project: &mut Project) -> Result<(), Failure> {
        for vehicle in vehicles_called(project, &self.off)? {
            let date = project.date.unwrap_or_else(Date::today);
            project.set_off(vehicle, true, date);
        }
        Ok(())
    }
}

pub fn vehicles_called(project: &Project, names: &[String]) -> Result<Vec<VehicleId>, Failure> {
    let most = project.clients.len() as u32;
    let find = |name: &String| {
        project.vehicle_called(name, most).ok_or_else(|| {
            let known = project
                .vehicles(1)
                .map(|each| project.vehicle_and_driver(each));
            Failure::Usage(msg!(
                "cli-no-such-vehicle",
                name = name,
                known = List::of(known)
            ))
        })
    };
    names.iter().map(find).collect()
}

/// Routes, and a project that still has their cancelled orders.
pub struct Earlier {
    pub project: Project,
    pub routes: Vec<PlannedRoute>,
}

/// What a revised plan means for the drivers.
pub struct Revision {
    pub json: Value,
    pub text: Message,
}

impl Earlier {
    /// With a stand-in for each of `labels` that the project no longer has.
    pub fn with_cancelled<'a>(project: &Project, labels: impl Iterator<Item = &'a str>) -> Project {
        let clients = project.clients.iter().map(|client| client.label.as_str());
        let depots = project.depots.iter().map(|depot| depot.label.as_str());
        let mut known: std::collections::HashSet<&str> = clients.chain(depots).collect();
        let mut whole = project.clone();
        for label in labels {
            if known.insert(label) {
                whole.add_client(Client {
                    label: label.into(),
                    ..Client::default()
                });
            }
        }
        whole
    }

    pub fn revised_to(&self, project: &Project, routes: &[PlannedRoute]) -> Revision {
        let changes = Changes::between(&self.routes, routes);
        let labels = |ids: &[ClientId]| -> Value {
            let client = |&id| project.client(id).or(self.project.client(id));
            ids.iter()
                .filter_map(client)
                .map(|each| each.label.as_str())
                .collect()
        };
        let vehicles = changes.vehicles.iter();
        Revision {
            json: json!({
                "added": labels(&changes.added),
                "dropped": labels(&changes.dropped),
                "moved": labels(&changes.moved),
                "vehicles": vehicles.map(|&each| project.vehicle_name(each)).collect::<Value>(),
            }),
            text: changes.describe(project),
        }
    }
}
