//! Everything that the rest of the program takes for granted in a project.

use crate::files::limits;
use crate::model::{Client, Hours, Point, Project, Table, VehicleType, streets::Streets};
use crate::words::{Label, label};

/// What is wrong, if anything.
type Check = Result<(), Label>;

pub fn validate(project: &Project) -> Check {
    ids(project)?;
    settings(project)?;
    for client in project.clients.iter() {
        self::client(client)?;
    }
    for depot in &project.depots {
        hours(depot.hours)?;
    }
    for vehicles in &project.fleet {
        vehicle_type(vehicles)?;
        positive(vehicles.size.amounts())?;
    }
    if let Some(network) = &project.streets {
        streets(network)?;
    }
    positions(project)
}

fn ids(project: &Project) -> Check {
    let mut ids = Vec::new();
    ids.extend(project.clients.iter().map(|client| client.id.0));
    ids.extend(project.depots.iter().map(|depot| depot.id.0));
    ids.extend(project.fleet.iter().map(|vehicles| vehicles.id.0));
    ids.extend(project.districts.iter().map(|district| district.id.0));
    ids.extend(project.plans.iter().map(|plan| plan.id.0));
    let in_order = ids.iter().all(|&id| id <= project.last_id)
        && project.last_id < u32::MAX / 2
        && project.clients.is_sorted_by(|a, b| a.id < b.id)
        && project.clients.len() <= limits::CLIENTS;
    require(in_order, label!("project-flaw-ids"))
}

fn settings(project: &Project) -> Check {
    let rules = &project.rules;
    amounts([rules.stop_time, rules.overflow_risk, project.runs_per_month])?;
    amounts(rules.group_within)?;
    require(
        project.travel.traffic.is_valid(),
        label!("project-flaw-amount"),
    )?;
    amounts(rules.same_door_time)?;
    for round in rules.rounds {
        hours(round)?;
    }
    let travel = &project.travel;
    let scale = project.frame.length_per_flat(Point::default());
    positive([travel.detour, scale])?;
    for given in travel.distances.iter().chain(&travel.times) {
        table(given)?;
    }
    Ok(())
}

pub fn client(client: &Client) -> Check {
    amounts([client.weight, client.deviation, client.volume])?;
    amounts([client.collect.weight, client.collect.volume])?;
    let optional = [
        client.stop_time,
        client.same_door_time,
        client.ready,
        client.prize,
    ];
    amounts(optional.into_iter().flatten())?;
    client.windows().try_for_each(hours)
}

pub fn vehicle_type(vehicles: &VehicleType) -> Check {
    let limits = [
        vehicles.weight,
        vehicles.volume,
        vehicles.max_duration,
        vehicles.max_distance,
        vehicles.reload,
    ];
    amounts(limits.into_iter().flatten())?;
    amounts([
        vehicles.fixed_cost,
        vehicles.cost_per_km,
        vehicles.cost_per_hour,
    ])?;
    for each in &vehicles.breaks {
        amounts([each.minutes])?;
        hours(each.start)?;
    }
    positive(vehicles.speed)?;
    hours(vehicles.shift)?;
    let count = vehicles.count.unwrap_or(0);
    require(count <= limits::VEHICLES, label!("project-flaw-fleet"))
}

fn streets(network: &Streets) -> Check {
    require(network.is_whole(), label!("project-flaw-street"))?;
    for street in &network.streets {
        amounts(street.length.map(f64::from))?;
        positive(street.speed_limit.map(f64::from))?;
        positive(street.speed_limit_back.map(f64::from))?;
        positive(street.max_size.amounts())?;
    }
    Ok(())
}

fn table(table: &Table) -> Check {
    let is_square = table.cells.len() == table.labels.len().pow(2);
    require(is_square, label!("project-flaw-table"))?;
    let are_amounts = table.cells.iter().all(|&cell| cell >= 0.0);
    require(are_amounts, label!("project-flaw-amount"))
}

fn positions(project: &Project) -> Check {
    let frame = project.frame;
    let on_map = |points: &[Point]| {
        let holds = points.iter().all(|&point| frame.holds(point));
        require(holds, label!("project-flaw-position"))
    };
    on_map(&project.places().collect::<Vec<_>>())?;
    if project.address_book_fits() {
        for entry in project.address_book.entries() {
            on_map(&[entry.position])?;
        }
    }
    for district in &project.districts {
        for ring in &district.outline {
            on_map(ring)?;
        }
    }
    if let Some(network) = &project.streets {
        on_map(&network.junctions)?;
        for street in &network.streets {
            on_map(&street.bends)?;
        }
    }
    for corner in project.image.iter().flat_map(|image| image.flat_corners()) {
        let corner = frame.world_from_flat(corner);
        let is_finite = corner.x.is_finite() && corner.y.is_finite();
        require(is_finite, label!("project-flaw-image"))?;
    }
    Ok(())
}

fn hours(hours: Hours) -> Check {
    amounts(hours.from)?;
    amounts(hours.to)
}

fn amounts(values: impl IntoIterator<Item = f64>) -> Check {
    let range = 0.0..=limits::MAGNITUDE;
    let holds = values.into_iter().all(|value| range.contains(&value));
    require(holds, label!("project-flaw-amount"))
}

fn positive(values: impl IntoIterator<Item = f64>) -> Check {
    let range = 1e-9..=limits::MAGNITUDE;
    let holds = values.into_iter().all(|value| range.contains(&value));
    require(holds, label!("project-flaw-scale"))
}

fn require(holds: bool, flaw: Label) -> Check {
    if holds { Ok(()) } else { Err(flaw) }
}
