//! The dispatcher's pages: all routes, the savings, and who is left out.

use super::pages::{BODY, Pages};
use super::table::{Bullet, Column, Row};
use crate::files::{
    Fault,
    drawing::{ALARM, Backdrop, INK, Type},
    export::{Export, itinerary},
};
use crate::model::Client;
use crate::model::units::{fixed, number, percent};
use crate::problem::{Scored, compare::Comparison};
use crate::words::{Label, label, tr};

const ROUTES: &[Column] = &[
    Column::text(label!("sheet-vehicle"), 105.0),
    Column::figure(label!("sheet-trips"), 40.0),
    Column::figure(label!("sheet-stops"), 42.0),
    Column::figure(label!("sheet-distance"), 70.0),
    Column::figure(label!("sheet-most-load"), 70.0),
    Column::figure(label!("sheet-leaves"), 60.0),
    Column::figure(label!("sheet-returns"), 60.0),
    Column::figure(label!("sheet-cost"), 67.0),
];

const DISTRICTS: &[Column] = &[
    Column::text(label!("sheet-district"), 137.0),
    Column::figure(label!("sheet-before"), 90.0),
    Column::figure(label!("sheet-now"), 90.0),
    Column::figure(label!("sheet-saving"), 90.0),
    Column::figure(label!("sheet-saved-a-month"), 107.0),
];

pub fn pages(export: Export, backdrop: &Backdrop) -> Result<Pages, Fault> {
    let report = &export.scored.report;
    let units = export.scenario.units();
    let stops: usize = report.routes.iter().map(|route| route.visits.len()).sum();
    let mut pages = Pages::new(
        export.scenario.project.printing.paper,
        &export.title(),
        export.name,
        INK,
    );
    let mut figures = vec![
        (label!("sheet-routes"), report.vehicles.to_string()),
        (label!("sheet-stops"), stops.to_string()),
        (label!("sheet-distance"), units.distance(report.distance)),
        (label!("sheet-time-out"), units.duration(report.duration)),
    ];
    if export.scenario.project.has_costs() {
        figures.push((label!("sheet-cost"), number(report.cost, 2)));
    }
    pages.figures(&figures);
    if let Some((name, baseline)) = export.baseline {
        savings(&mut pages, export, name, baseline);
    }
    if let Some(warning) = super::missing_letters(export.scenario) {
        pages.paragraph(&warning.to_string(), BODY.in_colour(ALARM));
    }
    pages.picture(370.0, |svg, corner, size| {
        export.draw_all_routes(svg, backdrop, corner, size)
    })?;
    routes(&mut pages, export);
    if let Some((_, baseline)) = export.baseline
        && !export.scenario.project.districts.is_empty()
    {
        districts(&mut pages, export, baseline);
    }
    by_reason(&mut pages, label!("sheet-not-served"), export.left_out());
    by_reason(
        &mut pages,
        label!("sheet-skipped"),
        export.skipped().collect(),
    );
    Ok(pages)
}

/// Clients that are on no route. Each reason stands once, above those that it holds for.
fn by_reason(pages: &mut Pages, heading: Label, mut clients: Vec<(&Client, String)>) {
    let columns = [
        Column::text(heading, 170.0),
        Column::text(label!("sheet-id"), 80.0),
        Column::text(label!("sheet-address"), 257.0),
    ];
    clients.sort_by(|(_, a), (_, b)| a.cmp(b));
    let mut rows = Vec::new();
    for group in clients.chunk_by(|(_, a), (_, b)| a == b) {
        for (index, (client, why)) in group.iter().enumerate() {
            rows.push(Row {
                lead_in: if index == 0 {
                    why.clone()
                } else {
                    String::new()
                },
                cells: vec![
                    client.title().into(),
                    client.label.clone(),
                    client.address.clone(),
                ],
                ..Row::default()
            });
        }
    }
    pages.table(&columns, rows);
}

fn savings(pages: &mut Pages, export: Export, name: &str, baseline: &Scored) {
    let units = export.scenario.units();
    let total = Comparison::total(&baseline.report, &export.scored.report);
    let comparison = tr!(
        "sheet-comparison",
        way = if total.saving() >= 0.0 {
            "shorter"
        } else {
            "longer"
        },
        share = percent(total.saving().abs()),
        plan = name,
        distance = units.distance(total.before.distance),
        routes = total.before.vehicles
    );
    pages.paragraph(&comparison, Type::new(11.0).bold());

    let runs = export.scenario.project.runs_per_month;
    let (distance, money) = total.monthly(runs);
    let runs = number(runs, 1);
    let distance = units.distance(distance);
    let monthly = if export.scenario.project.has_costs() {
        tr!(
            "sheet-monthly",
            runs = runs,
            distance = distance,
            cost = number(money, 2)
        )
    } else {
        tr!("sheet-monthly-distance", runs = runs, distance = distance)
    };
    pages.paragraph(&monthly, Type::new(9.5));
}

fn routes(pages: &mut Pages, export: Export) {
    let units = export.scenario.units();
    let rows = export.routes().map(|route| Row {
        bullet: Bullet::Swatch(route.colour),
        cells: vec![
            route.title,
            route.report.trips().count().to_string(),
            route.report.visits.len().to_string(),
            units.distance(route.report.distance),
            itinerary::most_on_board(units, route.report),
            units.time(route.report.leaves),
            units.time(route.report.returns),
            fixed(route.report.cost, 2),
        ],
        ..Row::default()
    });
    // The cost is the last column, and a cell without a column is not drawn.
    let columns = ROUTES.len() - usize::from(!export.scenario.project.has_costs());
    pages.table(&ROUTES[..columns], rows);
}

fn districts(pages: &mut Pages, export: Export, baseline: &Scored) {
    let scenario = export.scenario;
    let units = scenario.units();
    let comparisons = scenario.compare(&baseline.report, &export.scored.report);
    let rows = comparisons.iter().map(|row| {
        let (monthly, _) = row.monthly(scenario.project.runs_per_month);
        Row {
            cells: vec![
                row.name.to_string(),
                units.distance(row.before.distance),
                units.distance(row.after.distance),
                percent(row.saving()),
                units.distance(monthly),
            ],
            ..Row::default()
        }
    });
    pages.table(DISTRICTS, rows);
}
