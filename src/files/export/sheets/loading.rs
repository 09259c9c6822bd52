//! The loading list: what is delivered last goes in first.

use super::pages::Pages;
use super::table::{Bullet, Column, Row};
use crate::files::export::{NamedRoute, itinerary};
use crate::problem::Scenario;
use crate::words::{label, tr};

const COLUMNS: &[Column] = &[
    Column::figure(label!("sheet-number"), 26.0),
    Column::text(label!("sheet-client"), 190.0),
    Column::text(label!("sheet-address"), 170.0),
    Column::text(label!("sheet-goods"), 121.0),
];

/// On pages of its own, which can stay at the depot.
pub fn draw(pages: &mut Pages, scenario: &Scenario, route: &NamedRoute) {
    let trips = route.report.trips().count();
    let mut trip_rows: Vec<Vec<Row>> = Vec::new();
    trip_rows.resize_with(route.report.reloads.len() + 1, Vec::new);
    for (index, visit) in route.report.visits.iter().enumerate().rev() {
        let node = &scenario.problem.nodes[visit.node];
        let goods = itinerary::goods(scenario.units(), node.load.amount());
        // A list may give no amounts at all, and its orders must be loaded all the same.
        let only_collects = goods.is_none() && !node.collected.is_zero();
        if node.pair.is_some() || only_collects {
            continue;
        }
        let client = scenario.client(visit.node);
        trip_rows[visit.trip].push(Row {
            bullet: Bullet::TickBox,
            cells: vec![
                (index + 1).to_string(),
                client.name_and_id(),
                client.address.clone(),
                goods.unwrap_or_default(),
            ],
            ..Row::default()
        });
    }
    if trip_rows.iter().all(Vec::is_empty) {
        return;
    }
    pages.turn();
    for (index, rows) in trip_rows.into_iter().enumerate() {
        if !rows.is_empty() {
            let heading = tr!(
                "sheet-loading",
                vehicle = &route.title,
                trip = index + 1,
                trips = trips
            );
            pages.heading(&heading, 40.0);
            pages.table(COLUMNS, rows);
        }
    }
}
