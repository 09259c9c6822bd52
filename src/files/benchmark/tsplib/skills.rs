//! Turns each vehicle's list of the clients that it may serve into skills.

use super::sections::Parts;
use crate::files::Fault;
use crate::model::{Project, VehicleType};
use crate::words::msg;
use std::collections::HashMap;

const ALLOWED: &str = "VEHICLES_ALLOWED_CLIENTS_SECTION";

/// Clients that the same vehicles may serve share a skill, which just those vehicles have. A vehicle
/// without a row may serve anyone.
pub fn read(
    parts: &mut Parts,
    project: &mut Project,
    fleet: &mut [VehicleType],
) -> Result<(), Fault> {
    let lists = parts.lists(ALLOWED, &(1..fleet.len() + 1))?;
    let labels = project.clients.iter().map(|client| client.label.as_str());
    let by_label: HashMap<&str, usize> = labels.zip(0..).collect();
    let mut listed_by = vec![Vec::new(); project.clients.len()];
    let mut unrestricted = Vec::new();
    for (vehicle, list) in lists.iter().enumerate() {
        let Some(list) = list else {
            unrestricted.push(vehicle);
            continue;
        };
        for word in list {
            let Some(&client) = by_label.get(word.amount()?.to_string().as_str()) else {
                return Err(word.fault(msg!(
                    "tsplib-not-a-client",
                    section = ALLOWED,
                    node = word.text
                )));
            };
            listed_by[client].push(vehicle);
        }
    }

    let mut skills = HashMap::new();
    for (client, mut vehicles) in project.clients_mut().iter_mut().zip(listed_by) {
        vehicles.dedup();
        if vehicles.len() + unrestricted.len() == lists.len() {
            continue;
        }
        let next = (skills.len() + 1).to_string();
        let skill = skills.entry(vehicles).or_insert_with_key(|vehicles| {
            for &vehicle in vehicles.iter().chain(&unrestricted) {
                fleet[vehicle].skills.insert(next.clone());
            }
            next
        });
        client.skills.insert(skill.clone());
    }
    Ok(())
}
