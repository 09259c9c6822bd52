//! The whole plan on one map.

use super::Export;
use crate::files::{
    Fault,
    drawing::{Backdrop, FAINT_INK, MapView, Svg, Type},
};
use crate::model::{Point, text::counted};
use crate::palette;

const MOST_IN_LEGEND: usize = 28;

impl Export<'_> {
    pub(super) fn draw_all_routes(
        &self,
        svg: &mut Svg,
        backdrop: &Backdrop,
        corner: Point,
        size: Point,
    ) -> Result<(), Fault> {
        let (scenario, scored) = (self.scenario, self.scored);
        let lines: Vec<_> = scored
            .plan
            .routes
            .iter()
            .map(|route| scenario.line(route))
            .collect();
        let view = MapView::fitting(
            scenario,
            scenario
                .places
                .iter()
                .chain(lines.iter().flatten())
                .copied(),
            corner,
            size,
        );
        let width = (size.x / 18.0 / (scenario.places.len() as f64).sqrt()).clamp(0.3, 2.0);
        let colours: Vec<_> = scored
            .routes
            .iter()
            .map(|route| palette::route(scenario.colour(route)))
            .collect();
        view.draw(svg, backdrop, |svg| {
            view.districts(svg);
            lines
                .iter()
                .zip(&colours)
                .for_each(|(line, &colour)| view.line(svg, line, colour, width));
            scored
                .plan
                .routes
                .iter()
                .zip(&colours)
                .for_each(|(route, &colour)| view.stops(svg, route, colour, 1.5 * width, false));
            view.unserved(
                svg,
                scored.report.unserved.iter().map(|unserved| unserved.0),
            );
        })
    }
}

pub fn poster(export: Export) -> Result<Svg, Fault> {
    let Export {
        scenario, scored, ..
    } = export;
    let (mut svg, units) = (Svg::new(1200.0, 800.0), scenario.units());
    export.draw_all_routes(
        &mut svg,
        &Backdrop::of(&scenario.project),
        Point::new(0.0, 56.0),
        Point::new(980.0, 744.0),
    )?;
    svg.text(
        Point::new(16.0, 36.0),
        &export.title(),
        Type::new(22.0).bold(),
    );
    let totals = format!(
        "{} · {}",
        counted(scored.report.vehicles, "route"),
        units.distance(scored.report.distance)
    );
    svg.text(
        Point::new(1184.0, 36.0),
        &totals,
        Type::new(16.0).anchored("end"),
    );
    for ((route, report), row) in scored.each().take(MOST_IN_LEGEND).zip(0..) {
        let y = 76.0 + 25.0 * f64::from(row);
        svg.rect(
            Point::new(996.0, y - 10.0),
            Point::new(11.0, 11.0),
            palette::route(scenario.colour(route)),
        );
        svg.text(
            Point::new(1014.0, y),
            &scenario.project.vehicle_name(route.vehicle),
            Type::new(12.0),
        );
        svg.text(
            Point::new(1184.0, y),
            &units.distance(report.distance),
            Type::new(12.0).in_colour(FAINT_INK).anchored("end"),
        );
    }
    if scored.routes.len() > MOST_IN_LEGEND {
        svg.text(
            Point::new(996.0, 780.0),
            &format!("and {} more", scored.routes.len() - MOST_IN_LEGEND),
            Type::new(12.0).in_colour(FAINT_INK),
        );
    }
    Ok(svg)
}
