//! The whole plan on one map.

use super::Export;
use crate::files::{
    Fault,
    drawing::{ALARM, Backdrop, FAINT_INK, MapView, Svg, Type},
};
use crate::model::Point;
use crate::words::tr;

const MOST_IN_LEGEND: usize = 28;
const LEGEND_LEFT: f64 = 996.0;
const RIGHT: f64 = 1184.0;

impl Export<'_> {
    pub(super) fn draw_all_routes(
        self,
        svg: &mut Svg,
        backdrop: &Backdrop,
        corner: Point,
        size: Point,
    ) -> Result<(), Fault> {
        let scenario = self.scenario;
        let routes: Vec<_> = self.routes().collect();
        let lines: Vec<_> = routes
            .iter()
            .map(|route| scenario.line(route.indexed))
            .collect();
        let shown = scenario.places.iter().chain(lines.iter().flatten());
        let view = MapView::fitting(scenario, shown.copied(), corner, size);
        let width = (size.x / 18.0 / (scenario.places.len() as f64).sqrt()).clamp(0.3, 2.0);
        view.draw(svg, backdrop, |svg| {
            view.districts(svg);
            for (route, line) in routes.iter().zip(&lines) {
                view.line(svg, line, route.colour, width);
            }
            for route in &routes {
                for visit in &route.report.visits {
                    view.stop(svg, visit.node, route.colour, 1.5 * width);
                }
            }
            for &(node, _) in &self.scored.report.unserved {
                view.left_out(svg, node, ALARM, 4.0);
            }
            for &node in &self.scored.report.skipped {
                view.left_out(svg, node, FAINT_INK, 1.5 * width);
            }
        })
    }
}

pub fn poster(export: Export) -> Result<Svg, Fault> {
    let report = &export.scored.report;
    let mut svg = Svg::new(1200.0, 800.0);
    let backdrop = Backdrop::of(&export.scenario.project);
    let size = Point::new(980.0, 744.0);
    export.draw_all_routes(&mut svg, &backdrop, Point::new(0.0, 56.0), size)?;
    svg.text(
        Point::new(16.0, 36.0),
        &export.title(),
        Type::new(22.0).bold(),
    );
    let distance = export.scenario.units().distance(report.distance);
    let totals = tr!(
        "poster-totals",
        routes = report.vehicles,
        distance = distance
    );
    svg.text(
        Point::new(RIGHT, 36.0),
        &totals,
        Type::new(16.0).anchored("end"),
    );
    legend(export, &mut svg);
    Ok(svg)
}

fn legend(export: Export, svg: &mut Svg) {
    let plain = Type::new(12.0);
    let faint = plain.in_colour(FAINT_INK);
    let mut y = 76.0;
    for route in export.routes().take(MOST_IN_LEGEND) {
        let distance = export.scenario.units().distance(route.report.distance);
        svg.rect(
            Point::new(LEGEND_LEFT, y - 10.0),
            Point::new(11.0, 11.0),
            route.colour,
        );
        svg.text(Point::new(LEGEND_LEFT + 18.0, y), &route.name, plain);
        svg.text(Point::new(RIGHT, y), &distance, faint.anchored("end"));
        y += 25.0;
    }
    let more = export.scored.routes.len().saturating_sub(MOST_IN_LEGEND);
    if more > 0 {
        let text = tr!("poster-more-routes", count = more);
        svg.text(Point::new(LEGEND_LEFT, y + 4.0), &text, faint);
    }
}
