//! Tables of distances or times: a header `id,<ids>`, then a row for each place.

use super::{
    Fault,
    error::quoted,
    export::as_text,
    list::{Numbers, Sheet, unguarded},
};
use crate::model::{Point, Table, units::portable};
use crate::words::msg;
use crate::{problem::Scenario, travel::UNREACHABLE};
use std::collections::HashMap;

/// Filling gaps takes time that grows with the cube of the size.
const MOST_BRIDGED: usize = 1000;

/// Whether the first column repeats the header.
pub fn claims(sheet: &Sheet) -> bool {
    let [header, rows @ ..] = &sheet.rows[..] else {
        return false;
    };
    rows.len() > 1
        && header.cells.len() == rows.len() + 1
        && rows
            .iter()
            .zip(&header.cells[1..])
            .all(|(row, label)| row.cell(0) == label)
}

pub fn parse(sheet: &Sheet) -> Result<Table, Fault> {
    let [header, rows @ ..] = &sheet.rows[..] else {
        return Err(Fault::new(msg!("matrix-empty")));
    };
    let labels: Vec<_> = header.cells[1..]
        .iter()
        .map(|label| unguarded(label).to_owned())
        .collect();
    if rows.len() != labels.len() {
        return Err(Fault::new(msg!(
            "matrix-not-square",
            places = labels.len(),
            rows = rows.len()
        )));
    }
    let numbers = Numbers::of(
        rows.iter()
            .flat_map(|row| row.cells[1..].iter().map(String::as_str)),
    );
    let size = labels.len();
    let mut cells = vec![0.0; size * size];
    let mut unseen: HashMap<&str, usize> = labels.iter().map(String::as_str).zip(0..).collect();
    for row in rows {
        let Some(from) = unseen.remove(unguarded(row.cell(0))) else {
            let cause = msg!("matrix-unknown-row", label = quoted(row.cell(0)));
            return Err(Fault::at(sheet.place(row), cause));
        };
        for to in (0..size).filter(|&to| to != from) {
            cells[from * size + to] = match row.cell(to + 1) {
                "" | "-" | "inf" | "Inf" => f64::INFINITY,
                text => numbers.amount(text).map_err(|_| {
                    Fault::at(
                        sheet.place(row),
                        msg!("matrix-bad-cell", text = quoted(text)),
                    )
                })?,
            };
        }
    }
    if labels.len() <= MOST_BRIDGED && cells.contains(&f64::INFINITY) {
        bridge_gaps(&mut cells, labels.len());
    }
    Ok(Table { labels, cells })
}

/// Fills each cell without a direct way by the shortest way through other places, by Floyd's method.
fn bridge_gaps(cells: &mut [f64], size: usize) {
    let mut shortest = cells.to_vec();
    for via in 0..size {
        let onward = shortest[via * size..][..size].to_vec();
        for row in shortest.chunks_mut(size) {
            let to_via = row[via];
            for (cell, rest) in row.iter_mut().zip(&onward) {
                *cell = cell.min(to_via + rest);
            }
        }
    }
    for (cell, way) in cells.iter_mut().zip(shortest) {
        if cell.is_infinite() {
            *cell = way;
        }
    }
}

/// The first vehicle type's distances, or its minutes. `inf` means that there is no way.
pub fn write(scenario: &Scenario, minutes: bool) -> Result<Vec<u8>, Fault> {
    let nodes = 0..scenario.problem.nodes.len();
    let vehicle = scenario.problem.vehicle(0);
    let cell = |(distance, time): (f64, f64)| {
        if distance >= UNREACHABLE {
            "inf".into()
        } else {
            portable(if minutes { time } else { distance }, 3)
        }
    };
    let header = ["id".to_owned()]
        .into_iter()
        .chain(nodes.clone().map(|node| as_text(scenario.label(node))))
        .collect();
    let row = |from: usize| {
        [as_text(scenario.label(from))]
            .into_iter()
            .chain(nodes.clone().map(|to| cell(vehicle.leg(from, to))))
            .collect()
    };
    super::export::csv_bytes([header].into_iter().chain(nodes.clone().map(row)))
}

/// Points whose distances resemble a table's, for drawing: two FastMap axes (Faloutsos and Lin, 1995), then stress descent.
pub fn layout(table: &Table) -> Vec<Point> {
    let size = table.labels.len();
    let longest = table
        .cells
        .iter()
        .copied()
        .filter(|cell| cell.is_finite())
        .fold(1e-9, f64::max);
    let apart = |a: usize, b: usize| {
        if a == b {
            0.0
        } else {
            table.cells[a * size + b]
                .min(table.cells[b * size + a])
                .min(longest)
        }
    };
    let mut points = vec![Point::default(); size];
    for axis in [Point::new(1.0, 0.0), Point::new(0.0, 1.0)] {
        let left = |a: usize, b: usize| {
            (apart(a, b).powi(2) - points[a].distance(points[b]).powi(2)).max(0.0)
        };
        let farthest = |from: usize| {
            (0..size)
                .max_by(|&a, &b| left(from, a).total_cmp(&left(from, b)))
                .unwrap_or(0)
        };
        let a = farthest(0);
        let b = farthest(a);
        let along =
            |i: usize| (left(a, i) + left(a, b) - left(b, i)) / (2.0 * left(a, b).sqrt()).max(1e-9);
        points = (0..size).map(|i| points[i] + axis * along(i)).collect();
    }
    for _ in 0..(3_000_000 / (size * size + 1)).min(60) {
        for a in 0..size {
            let pull = |b: usize| {
                points[b]
                    + (points[a] - points[b])
                        * (apart(a, b) / points[a].distance(points[b]).max(1e-9 * longest))
            };
            points[a] = Point::mean((0..size).filter(|&b| b != a).map(pull)).unwrap_or_default();
        }
    }
    // A nudge apart, so that places with no distance between them can still be told from one another.
    points
        .into_iter()
        .zip(0..)
        .map(|(p, index)| p + Point::polar(apart(0, size - 1) * 0.004, f64::from(index) * 2.4))
        .collect()
}
