//! Cordeau's instances, with one depot or several, with or without time windows.
//!
//! The first line is: type, vehicles, customers, depots or days. A line for each depot or day gives the longest route
//! and the capacity. A place is: id, x, y, service, demand, visits, the count of day patterns, those patterns, and in
//! the types with windows the earliest and latest start.

use super::orlib::{Row, rows};
use crate::files::{Content, Fault, limits};
use crate::model::{Client, Depot, Hours, Objective, Point, Project, VehicleType};
use crate::words::{label, msg};

/// By the number that the file gives its type.
const TYPES: [&str; 8] = [
    "VRP", "PVRP", "MDVRP", "SDVRP", "VRPTW", "PVRPTW", "MDVRPTW", "SDVRPTW",
];
const LEAST_NUMBERS: usize = 5;

pub fn claims(text: &str) -> bool {
    let mut rows = rows(text).map_while(Result::ok).map(|row| row.numbers);
    let Some(&[kind, _, _, count]) = rows.next().as_deref() else {
        return false;
    };
    let is_known = (0..TYPES.len()).any(|known| known as f64 == kind);
    let mut widths = rows.map(|row| row.len()).peekable();
    let mut limit_lines = 0;
    while widths.next_if_eq(&2).is_some() {
        limit_lines += 1;
    }
    is_known
        && limit_lines > 0
        && limit_lines as f64 == count
        && widths.next().is_some_and(|width| width >= LEAST_NUMBERS)
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let rows: Vec<Row> = rows(text).collect::<Result<_, _>>()?;
    let kind = TYPES[rows[0].amount(0)? as usize];
    if !kind.starts_with("MD") && !kind.starts_with("VRP") {
        return Err(Fault::new(msg!("cordeau-type", kind = kind)));
    }
    let has_windows = kind.ends_with("TW");
    let vehicles = rows[0].amount(1)? as usize;
    let customer_count = rows[0].amount(2)? as usize;
    limits::check(
        vehicles,
        limits::VEHICLES as usize,
        label!("read-limit-vehicles"),
    )?;
    limits::check(
        customer_count,
        limits::CLIENTS,
        label!("read-limit-clients"),
    )?;
    let (fleets, places) = rows[1..].split_at(rows[0].amount(3)? as usize);
    limits::check(fleets.len(), 1000, label!("read-limit-depots"))?;
    if places.len() != customer_count + fleets.len() {
        return Err(Fault::new(msg!(
            "cordeau-count",
            stated = customer_count + fleets.len(),
            found = places.len()
        )));
    }
    // A single depot comes before the customers, and several come after them.
    let (depots, customers) = if kind.starts_with("MD") {
        (&places[customer_count..], &places[..customer_count])
    } else {
        places.split_at(fleets.len())
    };
    let mut project = Project::for_benchmark("", Objective::Cost);
    project.fleet.clear();
    for (row, fleet) in depots.iter().zip(fleets) {
        let Client {
            label,
            position,
            window,
            ..
        } = place(row, has_windows)?;
        let name = format!("{} {label}", VehicleType::default().name);
        let position = position.unwrap_or_default();
        let depot = project.add_depot(Depot {
            label,
            position,
            hours: window,
            ..Depot::default()
        });
        project.add_vehicle_type(VehicleType {
            name,
            count: Some(vehicles as u32),
            depot: Some(depot),
            weight: Some(fleet.amount(1)?),
            max_duration: Some(fleet.amount(0)?).filter(|&most| most > 0.0),
            ..VehicleType::default()
        });
    }
    for row in customers {
        project.add_client(place(row, has_windows)?);
    }
    Ok(Content::Project(Box::new(project), Vec::new()))
}

fn place(row: &Row, has_windows: bool) -> Result<Client, Fault> {
    let count = row.numbers.len();
    let least = LEAST_NUMBERS + if has_windows { 2 } else { 0 };
    if count < least {
        return Err(Fault::on_line(
            row.line,
            msg!("cordeau-place", least = least, found = count),
        ));
    }
    let mut client = Client {
        label: row.amount(0)?.to_string(),
        position: Some(Point::new(row.numbers[1], row.numbers[2])),
        stop_time: Some(row.amount(3)?),
        weight: row.amount(4)?,
        ..Client::default()
    };
    if has_windows {
        client.window = Hours::new(row.amount(count - 2)?, row.amount(count - 1)?);
    }
    Ok(client)
}
