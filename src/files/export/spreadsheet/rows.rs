//! What the spreadsheets hold, whatever their format. The first row has the headings.

use crate::files::export::Export;
use crate::model::{Client, Frame, Project};
use crate::words::{Label, label, tr};

#[derive(Clone)]
pub enum Cell {
    Text(String),
    Number(f64),
    /// Minutes after midnight.
    Time(f64),
    Blank,
}

impl Cell {
    fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    fn hundredths(value: f64) -> Self {
        Self::Number((value * 100.0).round() / 100.0)
    }

    fn time(project: &Project, minutes: impl Into<Option<f64>>) -> Self {
        match minutes.into() {
            None => Self::Blank,
            Some(minutes) if project.benchmark => Self::Number(minutes),
            Some(minutes) => Self::Time(minutes),
        }
    }
}

fn distance_heading(project: &Project) -> Label {
    if project.frame.is_metric() {
        label!("spreadsheet-metres")
    } else {
        label!("spreadsheet-distance")
    }
}

/// Unserved clients come last, on no route, so that the list is always whole.
pub fn stops(export: Export) -> Vec<Vec<Cell>> {
    let scenario = export.scenario;
    let project = &scenario.project;
    let mut rows = vec![stop_headings(project)];
    for route in export.routes() {
        for (visit, sequence) in route.report.visits.iter().zip(1..) {
            let mut row = vec![Cell::text(&route.name), Cell::Number(sequence.into())];
            row.extend(client_cells(project, scenario.client(visit.node)));
            row.push(Cell::time(project, visit.arrival));
            row.push(Cell::time(project, visit.departure));
            row.push(Cell::hundredths(visit.distance));
            row.push(if visit.late > 0.0 {
                let duration = scenario.units().duration(visit.late);
                Cell::Text(tr!("spreadsheet-late", duration = duration))
            } else {
                Cell::Blank
            });
            rows.push(row);
        }
    }
    for (client, why) in export.left_out() {
        let mut row = vec![Cell::Blank; 2];
        row.extend(client_cells(project, client));
        row.extend(vec![Cell::Blank; 3]);
        row.push(Cell::Text(tr!("spreadsheet-unserved", why = why)));
        rows.push(row);
    }
    rows
}

fn stop_headings(project: &Project) -> Vec<Cell> {
    let [first, second] = match project.frame {
        Frame::Earth => [label!("spreadsheet-lat"), label!("spreadsheet-lon")],
        Frame::Plane { .. } => [label!("spreadsheet-x"), label!("spreadsheet-y")],
    };
    let headings = [
        label!("spreadsheet-route"),
        label!("spreadsheet-sequence"),
        label!("spreadsheet-id"),
        label!("spreadsheet-name"),
        label!("spreadsheet-address"),
        first,
        second,
        label!("spreadsheet-demand"),
        label!("spreadsheet-window-start"),
        label!("spreadsheet-window-end"),
        label!("spreadsheet-arrival"),
        label!("spreadsheet-departure"),
        distance_heading(project),
        label!("spreadsheet-note"),
    ];
    headings.map(Cell::text).into()
}

fn client_cells(project: &Project, client: &Client) -> [Cell; 8] {
    let [first, second] = match client.position {
        Some(at) => project.frame.point(at.x, at.y).array().map(Cell::Number),
        None => [Cell::Blank, Cell::Blank],
    };
    [
        Cell::text(&client.label),
        Cell::text(&client.name),
        Cell::text(&client.address),
        first,
        second,
        Cell::Number(client.weight),
        Cell::time(project, client.window.from),
        Cell::time(project, client.window.to),
    ]
}

pub fn routes(export: Export) -> Vec<Vec<Cell>> {
    let project = &export.scenario.project;
    let headings = [
        label!("spreadsheet-route"),
        label!("spreadsheet-stops"),
        distance_heading(project),
        label!("spreadsheet-load"),
        label!("spreadsheet-cost"),
        label!("spreadsheet-leaves"),
        label!("spreadsheet-returns"),
        label!("spreadsheet-broken-rules"),
    ];
    let mut rows = vec![headings.map(Cell::text).into()];
    for route in export.routes() {
        let report = route.report;
        rows.push(vec![
            Cell::Text(route.name),
            Cell::Number(report.visits.len() as f64),
            Cell::hundredths(report.distance),
            Cell::hundredths(report.load.weight),
            Cell::hundredths(report.cost),
            Cell::time(project, report.leaves),
            Cell::time(project, report.returns),
            Cell::Text(export.broken(report).join("; ")),
        ]);
    }
    rows
}
