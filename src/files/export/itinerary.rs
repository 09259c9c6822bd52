//! A driver's day in words, from the start to the end, for the sheets and the phone.

use crate::model::{Client, HandedOut, Project, SheetStop, field::Field, units::Units};
use crate::problem::{Activity, Amount, BreakTaken, Pair, Reload, RouteReport, Scenario, Visit};
use crate::words::{List, tr};
use std::collections::HashSet;

/// One thing that the driver does.
#[derive(Default)]
pub struct Entry<'a> {
    /// Only at a stop.
    pub stop: Option<Stop<'a>>,
    pub time: String,
    pub title: String,
    /// Where it happens. A break has no place of its own.
    pub node: Option<usize>,
    /// What is handed over or taken on, a line for each.
    pub goods: Vec<String>,
}

#[derive(Clone, Copy)]
pub struct Stop<'a> {
    /// From 1.
    pub number: usize,
    pub client: &'a Client,
}

pub fn entries<'a>(scenario: &'a Scenario, report: &RouteReport) -> Vec<Entry<'a>> {
    let spec = &scenario.problem.vehicle_types[report.vehicle_type];
    let mut entries = vec![start(scenario, report, spec.start)];
    let mut stops = 0;
    for activity in report.activities() {
        entries.push(match activity {
            Activity::Visit(visit) => {
                stops += 1;
                stop(scenario, visit, stops)
            }
            Activity::Reload(taken) => reload(scenario, taken, spec.depot),
            Activity::Break(taken) => rest(scenario.units(), taken),
        });
    }
    entries.push(end(scenario, report, spec.end));
    entries
}

fn start<'a>(scenario: &Scenario, report: &RouteReport, place: Option<usize>) -> Entry<'a> {
    let units = scenario.units();
    let first_trip = report.visits.iter().filter(|visit| visit.trip == 0);
    let loads = first_trip.map(|visit| scenario.problem.nodes[visit.node].load.amount());
    let loaded = goods(units, loads.fold(Amount::default(), |sum, load| sum + load));
    Entry {
        time: units.time(report.leaves),
        title: match place {
            Some(node) => tr!("day-start", place = scenario.title(node)),
            None => tr!("day-start-anywhere"),
        },
        node: place,
        goods: Vec::from_iter(loaded.map(|goods| tr!("day-load", goods = goods))),
        ..Entry::default()
    }
}

fn end<'a>(scenario: &Scenario, report: &RouteReport, place: Option<usize>) -> Entry<'a> {
    Entry {
        time: scenario.units().time(report.returns),
        title: match place {
            Some(node) => tr!("day-end", place = scenario.title(node)),
            None => tr!("day-end-anywhere"),
        },
        node: place,
        ..Entry::default()
    }
}

fn reload<'a>(scenario: &Scenario, reload: &Reload, depot: usize) -> Entry<'a> {
    let units = scenario.units();
    let loaded = goods(units, reload.loaded);
    Entry {
        time: units.time(reload.arrival),
        title: tr!(
            "day-reload",
            place = scenario.title(depot),
            until = units.time(reload.departure)
        ),
        node: Some(depot),
        goods: Vec::from_iter(loaded.map(|goods| tr!("day-load", goods = goods))),
        ..Entry::default()
    }
}

fn rest<'a>(units: Units, taken: &BreakTaken) -> Entry<'a> {
    Entry {
        time: units.time(taken.start),
        title: tr!("day-break", until = units.time(taken.end)),
        ..Entry::default()
    }
}

fn stop<'a>(scenario: &'a Scenario, visit: &Visit, number: usize) -> Entry<'a> {
    let client = scenario.client(visit.node);
    Entry {
        stop: Some(Stop { number, client }),
        time: scenario.units().time(visit.arrival),
        title: client.name_and_id(),
        node: Some(visit.node),
        goods: tasks(scenario, visit.node),
    }
}

/// What there is to do at a stop.
fn tasks(scenario: &Scenario, node: usize) -> Vec<String> {
    let units = scenario.units();
    let stop = &scenario.problem.nodes[node];
    let client = scenario.client(node);
    let of_pair = |delivery| {
        goods(units, brought(scenario.client(delivery))).unwrap_or_else(|| tr!("day-goods"))
    };
    let mut tasks = Vec::new();
    match stop.pair {
        Some(Pair::PickupFor(delivery)) => {
            tasks.push(tr!(
                "day-pick-up",
                goods = of_pair(delivery),
                client = scenario.title(delivery)
            ));
        }
        Some(Pair::DeliveryFrom(pickup)) => {
            tasks.push(tr!(
                "day-deliver-from",
                goods = of_pair(node),
                client = scenario.title(pickup)
            ));
        }
        _ => tasks
            .extend(goods(units, brought(client)).map(|goods| tr!("day-deliver", goods = goods))),
    }
    // The amounts of a pair's pickup are not counted.
    if !matches!(stop.pair, Some(Pair::PickupFor(_))) {
        tasks
            .extend(goods(units, collected(client)).map(|goods| tr!("day-collect", goods = goods)));
    }
    if !client.skills.is_empty() {
        tasks.push(tr!("day-needs", skills = List::of(&client.skills)));
    }
    tasks
}

fn brought(client: &Client) -> Amount {
    Amount {
        weight: client.weight,
        volume: client.volume,
        parcels: client.parcels.into(),
    }
}

fn collected(client: &Client) -> Amount {
    Amount {
        weight: client.collect.weight,
        volume: client.collect.volume,
        parcels: client.collect.parcels.into(),
    }
}

/// "3 parcels, 12 kg". `None` if there are none.
pub fn goods(units: Units, amount: Amount) -> Option<String> {
    let mut measures = Vec::new();
    if amount.parcels > 0.0 {
        measures.push(tr!("day-parcels", count = amount.parcels.round() as u64));
    }
    if amount.weight > 0.0 {
        measures.push(units.weight(amount.weight));
    }
    if amount.volume > 0.0 {
        measures.push(units.volume(amount.volume));
    }
    // A figure and its unit stay on one line.
    let measures: Vec<_> = measures
        .iter()
        .map(|measure| measure.replace(' ', "\u{a0}"))
        .collect();
    (!measures.is_empty()).then(|| List::of(measures).to_string())
}

/// By weight, unless the list only counts parcels.
pub fn most_on_board(units: Units, report: &RouteReport) -> String {
    let load = report.load;
    if load.weight == 0.0 && load.parcels > 0.0 {
        return tr!("day-parcels", count = load.parcels.round() as u64);
    }
    units.weight(load.weight)
}

/// A client's order number, contact and further columns, as far as the drivers are to get them.
pub fn particulars(project: &Project, client: &Client) -> Vec<String> {
    let printing = &project.printing;
    let mut lines = Vec::new();
    if let Some(address) = project.address_book.taken_as(&client.address) {
        lines.push(tr!("book-taken-as", address = address));
    }
    if !client.order.is_empty() && printing.shows(Field::Order) {
        lines.push(tr!("day-order", number = &client.order));
    }
    if !client.contact.is_empty() && printing.shows(Field::Contact) {
        lines.push(tr!("day-contact", name = &client.contact));
    }
    for (column, heading) in project.extra_columns() {
        let value = client.cell(column);
        if !value.is_empty() && printing.own_columns.contains(heading) {
            lines.push(tr!("day-own-column", heading = heading, value = value));
        }
    }
    lines
}

/// Its particulars and phone in one run, and its notes on a line of their own.
pub fn remarks(project: &Project, client: &Client) -> Vec<String> {
    let mut lines = particulars(project, client);
    if !client.phone.is_empty() && project.printing.shows(Field::Phone) {
        lines.push(tr!("day-phone", number = &client.phone));
    }
    if !lines.is_empty() {
        lines = vec![lines.join(" · ")];
    }
    if !client.notes.is_empty() && project.printing.shows(Field::Notes) {
        lines.push(client.notes.clone());
    }
    lines
}

/// Each of a client's windows.
pub fn windows(units: Units, client: &Client) -> Vec<String> {
    client.windows().map(|hours| units.hours(hours)).collect()
}

/// For a driver who holds an earlier sheet: what this one changes, a line for each.
pub fn revision(sheet: &HandedOut) -> Vec<String> {
    if sheet.version <= 1 {
        return Vec::new();
    }
    let only_in = |these: &[SheetStop], those: &[SheetStop]| {
        let others: HashSet<_> = those.iter().map(|stop| stop.client).collect();
        let only = these.iter().filter(|stop| !others.contains(&stop.client));
        only.map(|stop| stop.name.clone()).collect::<Vec<_>>()
    };
    let mut lines = vec![tr!("sheet-version", version = sheet.version)];
    let added = only_in(&sheet.stops, &sheet.earlier_stops);
    if !added.is_empty() {
        lines.push(tr!(
            "sheet-new-stops",
            count = added.len(),
            stops = added.join(", ")
        ));
    }
    let removed = only_in(&sheet.earlier_stops, &sheet.stops);
    if !removed.is_empty() {
        lines.push(tr!(
            "sheet-removed-stops",
            count = removed.len(),
            stops = removed.join(", ")
        ));
    }
    lines
}
