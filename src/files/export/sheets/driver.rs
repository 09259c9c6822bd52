//! One driver's pages: the map, then the stops to tick off.

use super::pages::{BODY, Bullet, Column, Pages, Row};
use crate::files::{
    Fault,
    drawing::{ALARM, Backdrop, MapView},
    export::{Export, NamedRoute},
};
use crate::model::Client;
use crate::words::{label, tr};

const MOST_WARNINGS: usize = 6;
const MOST_NUMBERED: usize = 150;

const STOPS: &[Column] = &[
    Column::figure(label!("sheet-number"), 28.0),
    Column::text(label!("sheet-arrive"), 38.0),
    Column::text(label!("sheet-client"), 165.0),
    Column::text(label!("sheet-address"), 162.0),
    Column::text(label!("sheet-window"), 66.0),
    Column::figure(label!("sheet-load"), 55.0),
];

pub fn pages(export: Export, route: &NamedRoute, backdrop: &Backdrop) -> Result<Pages, Fault> {
    let scenario = export.scenario;
    let report = route.report;
    let units = scenario.units();
    let mut pages = Pages::new(&route.name, &export.title(), route.colour);
    pages.figures(&[
        (label!("sheet-leave"), units.time(report.leaves)),
        (label!("sheet-back"), units.time(report.returns)),
        (label!("sheet-stops"), report.visits.len().to_string()),
        (label!("sheet-distance"), units.distance(report.distance)),
        (label!("sheet-load"), units.weight(report.load.weight)),
    ]);
    for &broken in report.broken.iter().take(MOST_WARNINGS) {
        let warning = tr!("sheet-warning", rule = scenario.describe(broken));
        pages.paragraph(&warning, BODY.in_colour(ALARM));
    }

    let line = scenario.line(route.indexed);
    let is_numbered = report.visits.len() <= MOST_NUMBERED;
    let radius = if is_numbered { 5.2 } else { 1.8 };
    pages.picture(330.0, |svg, corner, size| {
        let view = MapView::fitting(scenario, line.iter().copied(), corner, size);
        view.draw(svg, backdrop, |svg| {
            view.line(svg, &line, route.colour, 1.8);
            view.stops(svg, route.indexed, route.colour, radius, is_numbered);
        })
    })?;

    let rows = report.visits.iter().enumerate().map(|(index, visit)| {
        let client = scenario.client(visit.node);
        Row {
            bullet: Bullet::TickBox,
            cells: vec![
                (index + 1).to_string(),
                units.time(visit.arrival),
                name_and_id(client),
                client.address.clone(),
                units.hours(client.window),
                units.weight(client.weight),
            ],
        }
    });
    pages.table(STOPS, rows);
    Ok(pages)
}

fn name_and_id(client: &Client) -> String {
    if client.name.is_empty() {
        return client.label.clone();
    }
    tr!("sheet-name-and-id", name = &client.name, id = &client.label)
}
