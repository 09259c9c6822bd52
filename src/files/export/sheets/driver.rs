//! One driver's pages: the map, the stops to tick off, and what else was asked for.

use super::maps::RouteMaps;
use super::pages::{BODY, Pages};
use super::table::{Bullet, Column, Row};
use super::{codes, loading};
use crate::files::Fault;
use crate::files::drawing::{ALARM, Backdrop};
use crate::files::export::itinerary::{self, Entry, Stop};
use crate::files::export::{Export, NamedRoute, links};
use crate::model::units::has_twelve_hour_clock;
use crate::model::{Client, Frame, units::fixed};
use crate::problem::Scenario;
use crate::words::{Label, label, tr};

const MOST_WARNINGS: usize = 6;

/// Which columns the table of stops has. The client's gets the room of those that are not needed.
#[derive(Clone, Copy)]
struct Layout {
    /// The address then goes under the name, to make room.
    is_signed: bool,
    has_addresses: bool,
    has_windows: bool,
}

impl Layout {
    fn of(entries: &[Entry], is_signed: bool) -> Self {
        let mut clients = entries.iter().filter_map(|entry| Some(entry.stop?.client));
        Self {
            is_signed,
            has_addresses: clients.clone().any(|client| !client.address.is_empty()),
            has_windows: clients.any(|client| client.windows().next().is_some()),
        }
    }

    fn columns(self) -> Vec<Column> {
        let address = match self {
            Self {
                is_signed: true, ..
            } => 0.0,
            Self {
                has_addresses: true,
                ..
            } => 134.0,
            _ => 96.0,
        };
        let widest_window = if has_twelve_hour_clock() { 92.0 } else { 62.0 };
        let window = if self.has_windows { widest_window } else { 0.0 };
        let signature = if self.is_signed { 106.0 } else { 0.0 };
        let mut columns = vec![
            Column::figure(label!("sheet-number"), 26.0),
            Column::text(label!("sheet-arrive"), 44.0),
            Column::text(label!("sheet-client"), 328.0 - address - window - signature),
        ];
        if !self.is_signed {
            columns.push(Column::text(label!("sheet-address"), address));
        }
        if self.has_windows {
            columns.push(Column::text(label!("sheet-window"), window));
        }
        columns.push(Column::text(label!("sheet-goods"), 109.0));
        if self.is_signed {
            columns.push(Column::text(label!("sheet-signature"), signature));
        }
        columns
    }
}

pub fn pages(export: Export, route: &NamedRoute, backdrop: &Backdrop) -> Result<Pages, Fault> {
    let scenario = export.scenario;
    let printing = &scenario.project.printing;
    let report = route.report;
    let units = scenario.units();
    let mut pages = Pages::new(printing.paper, &route.title, &export.title(), route.colour);
    pages.figures(&[
        (label!("sheet-leave"), units.time(report.leaves)),
        (label!("sheet-finish"), units.time(report.returns)),
        (label!("sheet-stops"), report.visits.len().to_string()),
        (label!("sheet-distance"), units.distance(report.distance)),
        (
            label!("sheet-most-load"),
            itinerary::most_on_board(units, report),
        ),
    ]);
    for line in itinerary::revision(&scenario.sheet(route.planned.vehicle, report)) {
        pages.paragraph(&line, BODY.bold());
    }
    for rule in export.broken(report).into_iter().take(MOST_WARNINGS) {
        pages.paragraph(&tr!("sheet-warning", rule = rule), BODY.in_colour(ALARM));
    }
    let maps = RouteMaps::new(scenario, route, backdrop, pages.width());
    maps.draw_whole(&mut pages)?;

    let entries = itinerary::entries(scenario, report);
    let layout = Layout::of(&entries, printing.signatures);
    let mut rows: Vec<Row> = entries
        .iter()
        .map(|entry| row(scenario, entry, layout))
        .collect();
    if printing.streets {
        add_streets(&mut rows, &entries, scenario.streets_along(route.indexed));
    }
    pages.table(&layout.columns(), rows);
    pages.blanks(&blanks(scenario, route));

    maps.draw_details(&mut pages)?;
    if printing.qr_codes {
        codes::draw(&mut pages, scenario, &entries)?;
    }
    if printing.loading_list {
        loading::draw(&mut pages, scenario, route);
    }
    Ok(pages)
}

/// What is not printed at the top is left to be written in.
fn blanks(scenario: &Scenario, route: &NamedRoute) -> Vec<Label> {
    let project = &scenario.project;
    let mut blanks = Vec::new();
    if project.driver_name(route.planned.vehicle).is_empty() {
        blanks.push(label!("sheet-driver"));
    }
    if project.date.is_none() {
        blanks.push(label!("sheet-date"));
    }
    blanks.push(label!("sheet-signature"));
    blanks
}

/// `legs` has the streets that lead to each place after the start.
fn add_streets(rows: &mut [Row], entries: &[Entry], legs: Vec<Vec<&str>>) {
    let arrivals = rows.iter_mut().zip(entries).skip(1);
    let at_places = arrivals.filter(|(_, entry)| entry.node.is_some());
    for ((row, _), streets) in at_places.zip(legs) {
        if !streets.is_empty() {
            row.lead_in = tr!("day-via", streets = streets.join(" → "));
        }
    }
}

fn row(scenario: &Scenario, entry: &Entry, layout: Layout) -> Row {
    let mut row = Row {
        bullet: Bullet::Band,
        link: entry
            .node
            .and_then(|node| links::directions(scenario, node)),
        ..Row::default()
    };
    let is_signed = layout.is_signed;
    let mut number = String::new();
    let mut who = vec![entry.title.clone()];
    let mut address = String::new();
    let mut windows = String::new();
    if let Some(stop @ Stop { client, .. }) = entry.stop {
        row.bullet = Bullet::TickBox;
        row.is_tall = is_signed;
        number = stop.number.to_string();
        address = whereabouts(client, scenario.project.frame);
        if is_signed && !address.is_empty() {
            who.push(address.clone());
        }
        who.extend(itinerary::remarks(&scenario.project, client));
        windows = itinerary::windows(scenario.units(), client).join("\n");
    }
    row.cells = vec![number, entry.time.clone(), who.join("\n")];
    if !is_signed {
        row.cells.push(address);
    }
    if layout.has_windows {
        row.cells.push(windows);
    }
    row.cells.push(entry.goods.join("\n"));
    if is_signed {
        row.cells.push(String::new());
    }
    row
}

/// Its address, or else its latitude and longitude, which a driver can type into a phone.
fn whereabouts(client: &Client, frame: Frame) -> String {
    match client.position {
        Some(at) if client.address.is_empty() && frame == Frame::Earth => {
            format!("{}, {}", fixed(at.y, 5), fixed(at.x, 5))
        }
        _ => client.address.clone(),
    }
}
