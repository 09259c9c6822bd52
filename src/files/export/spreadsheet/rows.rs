//! What the spreadsheets hold, whatever their format. The first row has the headings.

use super::cell::Cell;
use super::columns::{self, Source, distance_heading};
use crate::files::export::{Export, NamedRoute};
use crate::model::{Client, Hours, Project, units::Units};
use crate::problem::{Activity, RouteReport};
use crate::words::{label, tr};

struct Row<'a> {
    client: &'a Client,
    /// Its route, and its index among the visits.
    stop: Option<(&'a NamedRoute<'a>, usize)>,
    note: String,
}

/// Clients on no route come last, so that the list is always whole.
pub fn stops(export: Export) -> Vec<Vec<Cell>> {
    let scenario = export.scenario;
    let routes: Vec<_> = export.routes().collect();
    let mut rows = Vec::new();
    for route in &routes {
        let notes = notes(scenario.units(), route.report);
        for (index, visit) in route.report.visits.iter().enumerate() {
            rows.push(Row {
                client: scenario.client(visit.node),
                stop: Some((route, index)),
                note: notes[index].join(" "),
            });
        }
    }
    if export.options.only.is_none() {
        let unrouted = |client, note| Row {
            client,
            stop: None,
            note,
        };
        for (client, why) in export.left_out() {
            rows.push(unrouted(client, tr!("spreadsheet-unserved", why = why)));
        }
        for (client, why) in export.skipped() {
            rows.push(unrouted(client, tr!("spreadsheet-skipped", why = why)));
        }
    }
    let columns = columns::of(export);
    let headings = columns.iter().map(|column| Cell::text(&column.heading));
    let mut cells = vec![headings.collect()];
    for row in &rows {
        let cell = |column: &columns::Column| row.cell(&scenario.project, column.source);
        cells.push(columns.iter().map(cell).collect());
    }
    cells
}

impl Row<'_> {
    fn cell(&self, project: &Project, source: Source) -> Cell {
        let (route, index) = match (source, self.stop) {
            (Source::Field(field), _) => return columns::field_cell(project, self.client, field),
            (Source::Own(index), _) => return columns::own_cell(project, self.client, index),
            (Source::Note, _) => return Cell::text(&self.note),
            (_, None) => return Cell::Blank,
            (_, Some(stop)) => stop,
        };
        let visit = &route.report.visits[index];
        match source {
            Source::Route => Cell::text(&route.name),
            Source::Driver => Cell::text(project.driver_name(route.planned.vehicle)),
            Source::Sequence => Cell::count(index + 1),
            Source::Trip => Cell::count(visit.trip + 1),
            Source::Arrival => Cell::time(project, visit.arrival),
            Source::Departure => Cell::time(project, visit.departure),
            Source::Distance => Cell::hundredths(visit.distance),
            Source::Note | Source::Field(_) | Source::Own(_) => Cell::Blank,
        }
    }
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
        label!("spreadsheet-driver"),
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
            Cell::text(project.driver_name(route.planned.vehicle)),
        ]);
    }
    rows
}
