//! The columns for what else a client may have, each written only if some client has it.

use super::rows::Cell;
use crate::files::export::itinerary;
use crate::model::{Client, Project, units::Units};
use crate::words::{Label, label};

pub struct Column {
    pub heading: Label,
    pub cell: fn(&Project, &Client) -> Cell,
}

const COLUMNS: &[Column] = &[
    Column {
        heading: label!("spreadsheet-phone"),
        cell: |_, client| unless_empty(&client.phone),
    },
    Column {
        heading: label!("spreadsheet-notes"),
        cell: |_, client| unless_empty(&client.notes),
    },
    Column {
        heading: label!("spreadsheet-parcels"),
        cell: |_, client| unless_zero(client.parcels),
    },
    Column {
        heading: label!("spreadsheet-volume"),
        cell: |_, client| unless_zero(client.volume),
    },
    Column {
        heading: label!("spreadsheet-collect-weight"),
        cell: |_, client| unless_zero(client.collect.weight),
    },
    Column {
        heading: label!("spreadsheet-collect-volume"),
        cell: |_, client| unless_zero(client.collect.volume),
    },
    Column {
        heading: label!("spreadsheet-collect-parcels"),
        cell: |_, client| unless_zero(client.collect.parcels),
    },
    Column {
        heading: label!("spreadsheet-pickup"),
        cell: pickup,
    },
    Column {
        heading: label!("spreadsheet-ready"),
        cell: |project, client| Cell::time(project, client.ready),
    },
    Column {
        heading: label!("spreadsheet-windows"),
        cell: windows,
    },
    Column {
        heading: label!("spreadsheet-skills"),
        cell: skills,
    },
    Column {
        heading: label!("spreadsheet-priority"),
        cell: |_, client| unless_zero(client.priority),
    },
    Column {
        heading: label!("spreadsheet-prize"),
        cell: |_, client| client.prize.map_or(Cell::Blank, Cell::Number),
    },
];

pub fn in_use(project: &Project) -> Vec<&'static Column> {
    let is_used = |column: &&Column| {
        let mut cells = project
            .clients
            .iter()
            .map(|client| (column.cell)(project, client));
        cells.any(|cell| !matches!(cell, Cell::Blank))
    };
    COLUMNS.iter().filter(is_used).collect()
}

fn unless_empty(text: &str) -> Cell {
    if text.is_empty() {
        Cell::Blank
    } else {
        Cell::text(text)
    }
}

fn unless_zero(amount: impl Into<f64>) -> Cell {
    let amount = amount.into();
    if amount == 0.0 {
        Cell::Blank
    } else {
        Cell::Number(amount)
    }
}

fn pickup(project: &Project, client: &Client) -> Cell {
    match client.pickup.and_then(|id| project.client(id)) {
        Some(pickup) => Cell::text(&pickup.label),
        None => Cell::Blank,
    }
}

fn windows(project: &Project, client: &Client) -> Cell {
    if client.further_windows.is_empty() {
        return Cell::Blank;
    }
    Cell::Text(itinerary::windows(Units::of(project), client).join("; "))
}

fn skills(_: &Project, client: &Client) -> Cell {
    if client.skills.is_empty() {
        return Cell::Blank;
    }
    Cell::Text(Vec::from_iter(client.skills.iter().cloned()).join("; "))
}
