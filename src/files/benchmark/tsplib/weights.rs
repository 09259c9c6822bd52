//! How legs are measured.

use super::sections::{Parts, Text};
use crate::files::{Fault, limits, table};
use crate::model::{Metric, Point, Rounding, Table, Travel};
use crate::words::{label, msg};
use std::{ops::Range, sync::Arc};

const COORDINATES: &str = "NODE_COORD_SECTION";
const WEIGHTS: &str = "EDGE_WEIGHT_SECTION";

/// Returns where to draw each node.
pub fn read(
    parts: &mut Parts,
    travel: &mut Travel,
    numbers: &Range<usize>,
) -> Result<Vec<Point>, Fault> {
    let is_tabulated = parts.sections.contains_key(WEIGHTS);
    let word = parts.word("EDGE_WEIGHT_TYPE").unwrap_or(Text {
        text: if is_tabulated { "EXPLICIT" } else { "EUC_2D" },
        line: 1,
    });
    let name = word.capitals();
    let format = parts.word("EDGE_WEIGHT_FORMAT");
    let (metric, rounding) = match name.replace("3D", "2D").as_str() {
        "EUC_2D" => (Metric::Straight, Rounding::Nearest),
        "CEIL_2D" => (Metric::Straight, Rounding::Up),
        "MAN_2D" => (Metric::Manhattan, Rounding::Nearest),
        "MAX_2D" => (Metric::Maximum, Rounding::Nearest),
        "ATT" => (Metric::Att, Rounding::Exact),
        "GEO" => (Metric::Geo, Rounding::Exact),
        "EXPLICIT" | "EXACT_2D" | "FLOAT_2D" => (Metric::Straight, Rounding::Exact),
        _ => return Err(unsupported("EDGE_WEIGHT_TYPE", word)),
    };
    travel.metric = metric;
    travel.rounding = rounding;
    if name.ends_with("3D") {
        return read_in_space(parts, travel, numbers);
    }
    if name == "EXPLICIT" {
        travel.distances = Some(tabulate(numbers, cells(parts, format, numbers.len())?));
    }

    let mut nodes = parts.signed(COORDINATES, numbers)?;
    let display = parts.signed("DISPLAY_DATA_SECTION", numbers)?;
    if nodes.is_empty() {
        let Some(distances) = &travel.distances else {
            return Err(missing(COORDINATES));
        };
        if display.is_empty() {
            return Ok(table::layout(distances));
        }
        nodes = display;
    }
    let point = |[first, second]: [f64; 2]| match metric {
        // The latitude comes first.
        Metric::Geo => Point::new(second, first),
        _ => Point::new(first, second),
    };
    Ok(nodes.into_iter().map(point).collect())
}

fn missing(section: &str) -> Fault {
    Fault::new(msg!("tsplib-missing", section = section))
}

fn unsupported(key: &str, value: Text) -> Fault {
    value.fault(msg!(
        "tsplib-unsupported",
        what = format!("{key} {}", value.capitals())
    ))
}

fn tabulate(numbers: &Range<usize>, cells: Vec<f64>) -> Arc<Table> {
    let labels = numbers.clone().map(|number| number.to_string()).collect();
    Arc::new(Table { labels, cells })
}

/// The model is flat, so distances in three dimensions go into a table.
fn read_in_space(
    parts: &mut Parts,
    travel: &mut Travel,
    numbers: &Range<usize>,
) -> Result<Vec<Point>, Fault> {
    limits::check(
        numbers.len(),
        limits::TABLE_PLACES,
        label!("tsplib-nodes-in-space"),
    )?;
    let nodes: Vec<[f64; 3]> = parts.signed(COORDINATES, numbers)?;
    if nodes.is_empty() {
        return Err(missing(COORDINATES));
    }
    let mut cells = Vec::new();
    for from in &nodes {
        cells.extend(
            nodes
                .iter()
                .map(|to| distance_in_space(travel.metric, from, to)),
        );
    }
    travel.distances = Some(tabulate(numbers, cells));
    Ok(nodes.iter().map(|&[x, y, _]| Point::new(x, y)).collect())
}

fn distance_in_space(metric: Metric, a: &[f64; 3], b: &[f64; 3]) -> f64 {
    let gaps = a.iter().zip(b).map(|(a, b)| (a - b).abs());
    match metric {
        Metric::Manhattan => gaps.sum(),
        Metric::Maximum => gaps.fold(0.0, f64::max),
        _ => gaps.map(|gap| gap * gap).sum::<f64>().sqrt(),
    }
}

/// The full table, row by row.
fn cells(parts: &mut Parts, format: Option<Text>, size: usize) -> Result<Vec<f64>, Fault> {
    limits::check(size, limits::TABLE_PLACES, label!("tsplib-nodes-in-table"))?;
    let section = parts
        .sections
        .remove(WEIGHTS)
        .ok_or_else(|| missing(WEIGHTS))?;
    let word = format.unwrap_or(Text {
        text: "FULL_MATRIX",
        line: section.line,
    });
    let format = word.capitals();
    // Reading one triangle by columns is reading the other by rows.
    let columns: fn(usize, usize) -> Range<usize> = match format.as_str() {
        "FULL_MATRIX" => |_, size| 0..size,
        "UPPER_ROW" | "LOWER_COL" => |row, size| row + 1..size,
        "LOWER_ROW" | "UPPER_COL" => |row, _| 0..row,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |row, size| row..size,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |row, _| 0..row + 1,
        _ => return Err(unsupported("EDGE_WEIGHT_FORMAT", word)),
    };
    let needed: usize = (0..size).map(|row| columns(row, size).len()).sum();
    let found = section.words().count();
    if needed != found {
        return Err(Fault::on_line(
            section.line,
            msg!(
                "tsplib-table-size",
                found = found,
                format = format,
                size = size,
                needed = needed
            ),
        ));
    }

    let is_triangle = format != "FULL_MATRIX";
    let mut cells = vec![0.0; size * size];
    let mut words = section.words();
    for row in 0..size {
        for (column, word) in columns(row, size).zip(&mut words) {
            if row == column {
                continue;
            }
            let weight = word.amount()?;
            cells[row * size + column] = weight;
            if is_triangle {
                cells[column * size + row] = weight;
            }
        }
    }
    Ok(cells)
}
