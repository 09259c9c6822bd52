//! One driver's pages: the map, then the stops to tick off.

use super::pages::{BODY, Bullet, Column, Pages, Row};
use crate::files::{
    Fault,
    drawing::{ALARM, Backdrop, MapView},
    export::itinerary::{self, Entry, Stop},
    export::{Export, NamedRoute},
};
use crate::model::units::Units;
use crate::words::{label, tr};

const MOST_WARNINGS: usize = 6;
const MOST_NUMBERED: usize = 150;

const STOPS: &[Column] = &[
    Column::figure(label!("sheet-number"), 26.0),
    Column::text(label!("sheet-arrive"), 42.0),
    Column::text(label!("sheet-client"), 140.0),
    Column::text(label!("sheet-address"), 130.0),
    Column::text(label!("sheet-window"), 62.0),
    Column::text(label!("sheet-goods"), 107.0),
];

pub fn pages(export: Export, route: &NamedRoute, backdrop: &Backdrop) -> Result<Pages, Fault> {
    let scenario = export.scenario;
    let report = route.report;
    let units = scenario.units();
    let mut pages = Pages::new(&route.name, &export.title(), route.colour);
    pages.figures(&[
        (label!("sheet-leave"), units.time(report.leaves)),
        (label!("sheet-finish"), units.time(report.returns)),
        (label!("sheet-stops"), report.visits.len().to_string()),
        (label!("sheet-distance"), units.distance(report.distance)),
        (label!("sheet-most-load"), units.weight(report.load.weight)),
    ]);
    for &broken in report.broken.iter().take(MOST_WARNINGS) {
        let warning = tr!("sheet-warning", rule = scenario.describe(broken));
        pages.paragraph(&warning, BODY.in_colour(ALARM));
    }

    let line = scenario.line(route.indexed);
    pages.picture(330.0, |svg, corner, size| {
        let view = MapView::fitting(scenario, line.iter().copied(), corner, size);
        view.draw(svg, backdrop, |svg| {
            view.line(svg, &line, route.colour, 1.8);
            // The first stops are drawn last, to lie on top.
            for (index, visit) in report.visits.iter().enumerate().rev() {
                if report.visits.len() <= MOST_NUMBERED {
                    view.numbered_stop(svg, visit.node, route.colour, index + 1);
                } else {
                    view.stop(svg, visit.node, route.colour, 1.8);
                }
            }
        })
    })?;

    let entries = itinerary::entries(scenario, report);
    pages.table(STOPS, entries.into_iter().map(|entry| row(units, entry)));
    Ok(pages)
}

fn row(units: Units, entry: Entry) -> Row {
    let goods = entry.goods.join("\n");
    let Some(Stop { number, client }) = entry.stop else {
        let none = String::new;
        return Row {
            bullet: Bullet::Band,
            cells: vec![none(), entry.time, entry.title, none(), none(), goods],
        };
    };
    Row {
        bullet: Bullet::TickBox,
        cells: vec![
            number.to_string(),
            entry.time,
            entry.title,
            client.address.clone(),
            itinerary::windows(units, client).join("\n"),
            goods,
        ],
    }
}
