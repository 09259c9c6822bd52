//! What the spreadsheets hold, whatever their format. The first row has the headings.

use super::rules;
use crate::files::export::Export;
use crate::model::{Client, Frame, Hours, Project, units::Units};
use crate::problem::{Activity, RouteReport};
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
    pub fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    fn count(count: usize) -> Self {
        Self::Number(count as f64)
    }

    fn hundredths(value: f64) -> Self {
        Self::Number((value * 100.0).round() / 100.0)
    }

    pub fn time(project: &Project, minutes: impl Into<Option<f64>>) -> Self {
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

/// Clients on no route come last, so that the list is always whole.
pub fn stops(export: Export) -> Vec<Vec<Cell>> {
    let scenario = export.scenario;
    let project = &scenario.project;
    let has_trips = export
        .routes()
        .any(|route| !route.report.reloads.is_empty());
    let further = rules::in_use(project);
    let rule_cells = |client| {
        further
            .iter()
            .map(move |column| (column.cell)(project, client))
    };

    let mut headings = stop_headings(project);
    headings.extend(has_trips.then(|| Cell::text(label!("spreadsheet-trip"))));
    headings.extend(further.iter().map(|column| Cell::text(column.heading)));
    let mut rows = vec![headings];
    for route in export.routes() {
        let notes = notes(scenario.units(), route.report);
        for (index, visit) in route.report.visits.iter().enumerate() {
            let client = scenario.client(visit.node);
            let mut row = vec![Cell::text(&route.name), Cell::count(index + 1)];
            row.extend(client_cells(project, client));
            row.push(Cell::time(project, visit.arrival));
            row.push(Cell::time(project, visit.departure));
            row.push(Cell::hundredths(visit.distance));
            row.push(Cell::Text(notes[index].join(" ")));
            row.extend(has_trips.then(|| Cell::count(visit.trip + 1)));
            row.extend(rule_cells(client));
            rows.push(row);
        }
    }
    let mut add_unrouted = |client, note| {
        let mut row = vec![Cell::Blank; 2];
        row.extend(client_cells(project, client));
        row.extend(vec![Cell::Blank; 3]);
        row.push(Cell::Text(note));
        row.extend(has_trips.then_some(Cell::Blank));
        row.extend(rule_cells(client));
        rows.push(row);
    };
    for (client, why) in export.left_out() {
        add_unrouted(client, tr!("spreadsheet-unserved", why = why));
    }
    for (client, why) in export.skipped() {
        add_unrouted(client, tr!("spreadsheet-skipped", why = why));
    }
    rows
}

/// For each visit. Breaks and reloads have no rows of their own, so that every row is an order.
fn notes(units: Units, report: &RouteReport) -> Vec<Vec<String>> {
    let span = |from, to| units.hours(Hours::new(from, to));
    let mut notes = vec![Vec::new(); report.visits.len()];
    let mut visited = 0_usize;
    for activity in report.activities() {
        let note = match activity {
            Activity::Visit(visit) => {
                visited += 1;
                if visit.late <= 0.0 {
                    continue;
                }
                tr!("spreadsheet-late", duration = units.duration(visit.late))
            }
            Activity::Break(taken) if visited == 0 => tr!(
                "spreadsheet-first-break",
                hours = span(taken.start, taken.end)
            ),
            Activity::Break(taken) => tr!(
                "spreadsheet-then-break",
                hours = span(taken.start, taken.end)
            ),
            Activity::Reload(reload) => tr!(
                "spreadsheet-then-reload",
                hours = span(reload.arrival, reload.departure)
            ),
        };
        notes[visited.saturating_sub(1)].push(note);
    }
    notes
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
    // Several windows have a column of their own.
    let window = if client.further_windows.is_empty() {
        client.window
    } else {
        Hours::default()
    };
    [
        Cell::text(&client.label),
        Cell::text(&client.name),
        Cell::text(&client.address),
        first,
        second,
        Cell::Number(client.weight),
        Cell::time(project, window.from),
        Cell::time(project, window.to),
    ]
}

pub fn routes(export: Export) -> Vec<Vec<Cell>> {
    let scenario = export.scenario;
    let project = &scenario.project;
    let place = |node: Option<usize>| match node {
        Some(node) => Cell::text(scenario.title(node)),
        None => Cell::text(label!("spreadsheet-anywhere")),
    };
    let headings = [
        label!("spreadsheet-route"),
        label!("spreadsheet-stops"),
        distance_heading(project),
        label!("spreadsheet-load"),
        label!("spreadsheet-cost"),
        label!("spreadsheet-leaves"),
        label!("spreadsheet-returns"),
        label!("spreadsheet-broken-rules"),
        label!("spreadsheet-start"),
        label!("spreadsheet-end"),
        label!("spreadsheet-trips"),
        label!("spreadsheet-breaks"),
        label!("spreadsheet-delivered"),
        label!("spreadsheet-collected"),
    ];
    let mut rows = vec![headings.map(Cell::text).into()];
    for route in export.routes() {
        let report = route.report;
        let spec = &scenario.problem.vehicle_types[report.vehicle_type];
        let breaks = report
            .breaks
            .iter()
            .map(|taken| scenario.units().hours(Hours::new(taken.start, taken.end)));
        rows.push(vec![
            Cell::Text(route.name),
            Cell::count(report.visits.len()),
            Cell::hundredths(report.distance),
            Cell::hundredths(report.load.weight),
            Cell::hundredths(report.cost),
            Cell::time(project, report.leaves),
            Cell::time(project, report.returns),
            Cell::Text(export.broken(report).join("; ")),
            place(spec.start),
            place(spec.end),
            Cell::count(report.trips().count()),
            Cell::Text(Vec::from_iter(breaks).join("; ")),
            Cell::hundredths(report.delivered.weight),
            Cell::hundredths(report.collected.weight),
        ]);
    }
    rows
}
