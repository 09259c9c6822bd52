//! The vehicles: by keys that hold for all, or by sections with a row for each.

use super::{Family, sections::Parts, skills};
use crate::files::{Fault, limits};
use crate::model::{Depot, Project, Terminal, VehicleType};
use crate::words::{label, msg, tr};

type Setter = fn(&mut VehicleType, f64);

/// Each of these is a key, or with `_SECTION` a section.
const AMOUNTS: &[(&str, Setter)] = &[
    ("CAPACITY", |vehicle, value| vehicle.weight = Some(value)),
    ("VEHICLES_FIXED_COST", |vehicle, value| {
        vehicle.fixed_cost = value
    }),
    ("VEHICLES_UNIT_DISTANCE_COST", |vehicle, value| {
        vehicle.cost_per_km = value
    }),
    ("VEHICLES_MAX_DURATION", |vehicle, value| {
        vehicle.max_duration = Some(value)
    }),
    ("VEHICLES_MAX_DISTANCE", |vehicle, value| {
        vehicle.max_distance = Some(value)
    }),
];

const DEPOTS: &str = "VEHICLES_DEPOT_SECTION";
const RELOADS: &str = "VEHICLES_RELOAD_DEPOT_SECTION";
/// LKH's files with mixed loads give this `DISTANCE` when there is no limit.
const NO_LIMIT: f64 = 999_999.0;

pub fn read(parts: &mut Parts, project: &mut Project, family: Family) -> Result<(), Fault> {
    let count = match parts.amount("VEHICLES")? {
        Some(count) => Some(count as usize),
        None => (family == Family::Tour).then_some(1),
    };
    limits::check(
        count.unwrap_or(0),
        limits::VEHICLES as usize,
        label!("read-limit-vehicles"),
    )?;
    let common = common(parts, family)?;
    let is_of_vehicles = |name: &str| name.starts_with("VEHICLES_") || name == "CAPACITY_SECTION";
    let listing = parts.sections.iter().find(|(name, _)| is_of_vehicles(name));
    let fleet = match listing.map(|(_, section)| section.rows.len()) {
        Some(rows) => one_by_one(parts, project, common, count.unwrap_or(rows))?,
        None => shared_out(&project.depots, &common, count),
    };

    let types: Vec<_> = fleet.chunk_by(|a, b| a == b).collect();
    project.fleet.clear();
    for (index, alike) in types.iter().enumerate() {
        let mut vehicles = alike[0].clone();
        vehicles.count = vehicles.count.map(|count| count * alike.len() as u32);
        if types.len() > 1 {
            vehicles.name = tr!("tsplib-vehicle-type", number = index + 1);
        }
        project.add_vehicle_type(vehicles);
    }
    Ok(())
}

fn common(parts: &mut Parts, family: Family) -> Result<VehicleType, Fault> {
    let mut vehicle = VehicleType::default();
    for (key, set) in AMOUNTS {
        if let Some(value) = parts.amount(key)? {
            set(&mut vehicle, value);
        }
    }
    // CVRPLIB counts the service times against this one.
    if let Some(limit) = parts.amount("DISTANCE")?
        && !(family == Family::MixedLoads && limit == NO_LIMIT)
    {
        vehicle.max_duration = Some(limit.min(vehicle.max_duration.unwrap_or(limit)));
    }
    if family == Family::Open {
        vehicle.end = Terminal::Anywhere;
    }
    Ok(vehicle)
}

/// A type for each depot, with the vehicles divided evenly among them.
fn shared_out(depots: &[Depot], common: &VehicleType, count: Option<usize>) -> Vec<VehicleType> {
    let of_depot = |(index, depot): (usize, &Depot)| {
        let share = |count| count / depots.len() + usize::from(index < count % depots.len());
        VehicleType {
            depot: Some(depot.id),
            count: count.map(|count| share(count) as u32),
            ..common.clone()
        }
    };
    depots.iter().enumerate().map(of_depot).collect()
}

/// A type for each vehicle.
fn one_by_one(
    parts: &mut Parts,
    project: &mut Project,
    mut common: VehicleType,
    count: usize,
) -> Result<Vec<VehicleType>, Fault> {
    common.count = Some(1);
    let mut fleet = vec![common; count];
    let numbers = 1..count + 1;
    for (key, set) in AMOUNTS {
        let rows = parts.amounts(&format!("{key}_SECTION"), &numbers)?;
        for (vehicle, [value]) in fleet.iter_mut().zip(rows) {
            set(vehicle, value);
        }
    }
    let line = parts.sections.get(DEPOTS).map_or(0, |section| section.line);
    for (vehicle, [node]) in fleet.iter_mut().zip(parts.amounts(DEPOTS, &numbers)?) {
        let label = node.to_string();
        let Some(depot) = project.depots.iter().find(|depot| depot.label == label) else {
            return Err(Fault::on_line(
                line,
                msg!("tsplib-not-a-depot", section = DEPOTS, node = label),
            ));
        };
        vehicle.depot = Some(depot.id);
    }
    for (vehicle, depots) in fleet.iter_mut().zip(parts.lists(RELOADS, &numbers)?) {
        let own = &project.depots[project.depot_of(vehicle)].label;
        for depot in depots.unwrap_or_default() {
            if depot.amount()?.to_string() != *own {
                return Err(depot.fault(msg!("tsplib-reload-elsewhere", node = depot.text)));
            }
            vehicle.reload = Some(0.0);
        }
    }
    skills::read(parts, project, &mut fleet)?;
    Ok(fleet)
}
