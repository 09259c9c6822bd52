//! TSPLIB (Reinelt, 1991), and VRPLIB with PyVRP's sections for several depots and mixed fleets.

use super::{amount, backward_windows, sections::Parts};
use crate::files::{Content, Fault, limits, table};
use crate::model::{
    Client, Depot, Hours, Metric, Objective, Point, Project, Rounding, Table, VehicleType,
};
use std::sync::Arc;

pub fn claims(text: &str) -> bool {
    text.lines().take(40).any(|line| {
        ["DIMENSION", "EDGE_WEIGHT_TYPE", "NODE_COORD_SECTION"]
            .iter()
            .any(|key| line.trim_start().starts_with(key))
    })
}

pub fn parse(text: &str) -> Result<Content, Fault> {
    let mut parts = Parts::new(text)?;
    let mut project = Project::for_benchmark(
        parts.keys.remove("NAME").map_or("", |(name, _)| name),
        Objective::Cost,
    );
    let kind = parts.word("TYPE");
    if let Some((kind, line)) = kind.as_ref().filter(|(kind, _)| {
        !kind.contains("TSP") && !kind.contains("VRP") || kind.starts_with(['O', 'P', 'G'])
    }) {
        return Err(Fault::on_line(
            *line,
            format!("problems of TYPE {kind} are not supported"),
        ));
    }
    let coordinates = parts
        .sections
        .get("NODE_COORD_SECTION")
        .map(|section| &section.rows);
    let first = usize::from(
        coordinates
            .and_then(|rows| rows.first())
            .is_none_or(|(row, _)| row.split_whitespace().next() != Some("0")),
    );
    let listed = coordinates.map(Vec::len);
    let size = parts
        .amount("DIMENSION")?
        .map(|size| size as usize)
        .or(listed)
        .filter(|&size| size > 0)
        .ok_or_else(|| Fault::new("it has no DIMENSION, or one of zero"))?;
    limits::check(size, limits::CLIENTS, "nodes in its DIMENSION")?;

    let points = read_travel(&mut parts, &mut project, first, size)?;
    let depots = read_depots(&mut parts, first, size)?;
    let demands = parts.numbered::<1>("DEMAND_SECTION", first, size)?;
    let services = parts.numbered::<1>("SERVICE_TIME_SECTION", first, size)?;
    let windows = parts.numbered::<2>("TIME_WINDOW_SECTION", first, size)?;
    project.rules.stop_time = parts.amount("SERVICE_TIME")?.unwrap_or(0.0);
    for (node, position) in points.into_iter().enumerate() {
        let (label, window) = (
            (node + first).to_string(),
            windows.as_ref().map_or(Hours::default(), |all| {
                Hours::new(all[node][0], all[node][1])
            }),
        );
        if depots.contains(&node) {
            project.add_depot(Depot {
                label,
                position,
                hours: window,
                ..Depot::default()
            });
        } else {
            let (weight, stop_time) = (
                demands.as_ref().map_or(0.0, |all| all[node][0]),
                services.as_ref().map(|all| all[node][0]),
            );
            project.add_client(Client {
                label,
                position: Some(position),
                weight,
                stop_time,
                window,
                ..Client::default()
            });
        }
    }
    read_fleet(
        &mut parts,
        &mut project,
        kind.map_or(demands.is_none(), |(kind, _)| kind.contains("TSP")),
    )?;

    if let Some((name, section)) = parts.sections.first_key_value() {
        return Err(Fault::on_line(
            section.line,
            format!("{name} is not supported"),
        ));
    }
    let mut warnings = backward_windows(&project);
    let unused = parts.keys.iter().filter(|(key, _)| {
        !["COMMENT", "DISPLAY_DATA_TYPE", "NODE_COORD_TYPE"].contains(&key.as_str())
    });
    warnings.extend(unused.map(|(key, (_, line))| format!("line {line}: {key} is not used")));
    Ok(Content::Project(Box::new(project), warnings))
}

/// Sets how legs are measured, and returns where to draw each node.
fn read_travel(
    parts: &mut Parts,
    project: &mut Project,
    first: usize,
    size: usize,
) -> Result<Vec<Point>, Fault> {
    let given = parts.word("EDGE_WEIGHT_TYPE");
    let (kind, line) = given.unwrap_or_else(|| {
        (
            if parts.sections.contains_key("EDGE_WEIGHT_SECTION") {
                "EXPLICIT"
            } else {
                "EUC_2D"
            }
            .into(),
            1,
        )
    });
    let format = parts.word("EDGE_WEIGHT_FORMAT");
    let (metric, rounding) = match kind.replace("3D", "2D").as_str() {
        "EUC_2D" => (Metric::Straight, Rounding::Nearest),
        "CEIL_2D" => (Metric::Straight, Rounding::Up),
        "MAN_2D" => (Metric::Manhattan, Rounding::Nearest),
        "MAX_2D" => (Metric::Maximum, Rounding::Nearest),
        "ATT" => (Metric::Att, Rounding::Exact),
        "GEO" => (Metric::Geo, Rounding::Exact),
        "EXPLICIT" | "EXACT_2D" | "FLOAT_2D" => (Metric::Straight, Rounding::Exact),
        _ => {
            return Err(Fault::on_line(
                line,
                format!("EDGE_WEIGHT_TYPE {kind} is not supported"),
            ));
        }
    };
    (project.travel.metric, project.travel.rounding) = (metric, rounding);
    let tabulated = |cells: Vec<f64>| {
        Some(Arc::new(Table {
            labels: (first..first + size).map(|node| node.to_string()).collect(),
            cells,
        }))
    };
    if kind.ends_with("3D") {
        limits::check(size, limits::TABLE_PLACES, "nodes in three dimensions")?;
        let nodes = parts
            .numbered::<3>("NODE_COORD_SECTION", first, size)?
            .ok_or_else(|| Fault::new("it has no NODE_COORD_SECTION"))?;
        project.travel.distances = tabulated(
            nodes
                .iter()
                .flat_map(|a| nodes.iter().map(move |b| in_space(metric, a, b)))
                .collect(),
        );
        return Ok(nodes
            .iter()
            .map(|node| Point::new(node[0], node[1]))
            .collect());
    }
    if kind == "EXPLICIT" {
        project.travel.distances = tabulated(read_weights(parts, format, size)?);
    }
    let (coordinates, display) = (
        parts.numbered::<2>("NODE_COORD_SECTION", first, size)?,
        parts.numbered::<2>("DISPLAY_DATA_SECTION", first, size)?,
    );
    // GEO gives the latitude first.
    let point = |[a, b]: [f64; 2]| {
        if metric == Metric::Geo {
            Point::new(b, a)
        } else {
            Point::new(a, b)
        }
    };
    match (
        coordinates.or(display.filter(|_| kind == "EXPLICIT")),
        &project.travel.distances,
    ) {
        (Some(nodes), _) => Ok(nodes.into_iter().map(point).collect()),
        (None, Some(distances)) => Ok(table::layout(distances)),
        (None, None) => Err(Fault::new("it has no NODE_COORD_SECTION")),
    }
}

fn in_space(metric: Metric, a: &[f64; 3], b: &[f64; 3]) -> f64 {
    let gaps = a.iter().zip(b).map(|(a, b)| (a - b).abs());
    match metric {
        Metric::Manhattan => gaps.sum(),
        Metric::Maximum => gaps.fold(0.0, f64::max),
        _ => gaps.map(|gap| gap * gap).sum::<f64>().sqrt(),
    }
}

fn read_weights(
    parts: &mut Parts,
    format: Option<(String, usize)>,
    size: usize,
) -> Result<Vec<f64>, Fault> {
    limits::check(size, limits::TABLE_PLACES, "nodes in its table")?;
    let section = parts
        .sections
        .remove("EDGE_WEIGHT_SECTION")
        .ok_or_else(|| Fault::new("it has no EDGE_WEIGHT_SECTION"))?;
    let (format, line) = format.unwrap_or(("FULL_MATRIX".into(), section.line));
    // Reading one triangle by columns is reading the other by rows.
    let columns: fn(usize, usize) -> std::ops::Range<usize> = match format.as_str() {
        "FULL_MATRIX" => |_, size| 0..size,
        "UPPER_ROW" | "LOWER_COL" => |row, size| row + 1..size,
        "LOWER_ROW" | "UPPER_COL" => |row, _| 0..row,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |row, size| row..size,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |row, _| 0..row + 1,
        _ => {
            return Err(Fault::on_line(
                line,
                format!("EDGE_WEIGHT_FORMAT {format} is not supported"),
            ));
        }
    };
    let (needed, found) = (
        (0..size).map(|row| columns(row, size).len()).sum::<usize>(),
        section.words().count(),
    );
    if needed != found {
        return Err(Fault::on_line(
            section.line,
            format!(
                "EDGE_WEIGHT_SECTION has {found} numbers, but {format} of DIMENSION {size} needs {needed}"
            ),
        ));
    }
    let mut cells = vec![0.0; size * size];
    let positions = (0..size).flat_map(|row| columns(row, size).map(move |column| (row, column)));
    for ((row, column), (word, line)) in positions
        .zip(section.words())
        .filter(|((row, column), _)| row != column)
    {
        cells[row * size + column] = amount(word, line)?;
        if format != "FULL_MATRIX" {
            cells[column * size + row] = cells[row * size + column];
        }
    }
    Ok(cells)
}

fn read_depots(parts: &mut Parts, first: usize, size: usize) -> Result<Vec<usize>, Fault> {
    let section = parts.sections.remove("DEPOT_SECTION").unwrap_or_default();
    let node = |(word, line): (&str, usize)| {
        let index = (amount(word, line)? as usize)
            .checked_sub(first)
            .filter(|&index| index < size);
        index.ok_or_else(|| {
            Fault::on_line(
                line,
                format!("the depot {word} is not one of the {size} nodes"),
            )
        })
    };
    let depots = section
        .words()
        .take_while(|(word, _)| *word != "-1")
        .map(node)
        .collect::<Result<Vec<_>, _>>()?;
    limits::check(depots.len(), 1000, "depots")?;
    Ok(if depots.is_empty() { vec![0] } else { depots })
}

fn read_fleet(parts: &mut Parts, project: &mut Project, is_tour: bool) -> Result<(), Fault> {
    let count = parts
        .amount("VEHICLES")?
        .map(|count| count as usize)
        .or(is_tour.then_some(1));
    limits::check(count.unwrap_or(0), limits::VEHICLES as usize, "VEHICLES")?;
    let limits = [
        parts.amount("DISTANCE")?,
        parts.amount("VEHICLES_MAX_DURATION")?,
        parts.amount("VEHICLES_MAX_DISTANCE")?,
    ];
    let common = VehicleType {
        count: count.map(|count| count as u32),
        weight: parts.amount("CAPACITY")?,
        max_duration: limits.into_iter().flatten().reduce(f64::min),
        fixed_cost: parts.amount("VEHICLES_FIXED_COST")?.unwrap_or(0.0),
        ..VehicleType::default()
    };
    let names = [
        "CAPACITY",
        "VEHICLES_FIXED_COST",
        "VEHICLES_UNIT_DISTANCE_COST",
        "VEHICLES_DEPOT",
        "VEHICLES_MAX_DURATION",
    ]
    .map(|name| format!("{name}_SECTION"));
    let listed = names
        .iter()
        .find_map(|name| parts.sections.get(name))
        .map(|section| count.unwrap_or(section.rows.len()));
    let mut fleet = match listed {
        Some(count) => vec![
            VehicleType {
                count: Some(1),
                ..common
            };
            count
        ],
        None => {
            let depots = project.depots.len() as u32;
            let share = |index: u32| {
                common
                    .count
                    .map(|count| count / depots + u32::from(index < count % depots))
            };
            project
                .depots
                .iter()
                .zip(0..)
                .map(|(depot, index)| VehicleType {
                    depot: Some(depot.id),
                    count: share(index),
                    ..common.clone()
                })
                .collect()
        }
    };
    for (field, name) in names.iter().enumerate() {
        let line = parts.sections.get(name).map_or(0, |section| section.line);
        for ([value], vehicle) in parts
            .numbered::<1>(name, 1, fleet.len())?
            .into_iter()
            .flatten()
            .zip(&mut fleet)
        {
            match field {
                0 => vehicle.weight = Some(value),
                1 => vehicle.fixed_cost = value,
                2 => vehicle.cost_per_km = value,
                3 => {
                    let depot = project
                        .depots
                        .iter()
                        .find(|depot| depot.label == value.to_string());
                    vehicle.depot = Some(
                        depot
                            .ok_or_else(|| {
                                Fault::on_line(
                                    line,
                                    format!("{name} names {value}, which is not a depot"),
                                )
                            })?
                            .id,
                    );
                }
                _ => vehicle.max_duration = Some(value),
            }
        }
    }
    let types: Vec<_> = fleet.chunk_by(|a, b| a == b).collect();
    project.fleet.clear();
    for (alike, index) in types.iter().zip(1..) {
        let name = if types.len() == 1 {
            "Vehicle".into()
        } else {
            format!("Type {index}, vehicle")
        };
        project.add_vehicle_type(VehicleType {
            name,
            count: alike[0].count.map(|count| count * alike.len() as u32),
            ..alike[0].clone()
        });
    }
    Ok(())
}
