//! The map, for printing and for picture files.

use super::{Backdrop, FAINT_INK, INK, MapView, PAPER, Svg, Type, place_names, street_names};
use crate::files::Fault;
use crate::model::streets::{Class, LandmarkKind, Streets};
use crate::model::{Bounds, Point};
use crate::palette::{self, Rgb};
use crate::words::tr;
use std::collections::BTreeMap;

impl MapView<'_> {
    /// Names the streets around these points of the page.
    pub fn street_names(&self, svg: &mut Svg, stops: &[Point], taken: &[Bounds]) {
        if let Some(network) = &self.scenario.project.streets {
            let mut taken = taken.to_vec();
            taken.extend(
                place_names::lay_out(self, network)
                    .iter()
                    .map(|name| name.room),
            );
            street_names::draw(svg, self, network, stops, &taken);
        }
    }

    /// Draws the ground, then `content`, then the depots, scale bar and credit, all cut to the rectangle.
    pub fn draw(
        &self,
        svg: &mut Svg,
        backdrop: &Backdrop,
        content: impl FnOnce(&mut Svg),
    ) -> Result<(), Fault> {
        let project = &self.scenario.project;
        let network = project.streets.as_deref();
        let is_osm = network.is_some_and(|network| network.extract.is_some());
        let Point { x, y } = self.corner;
        // A page may hold several maps.
        let id = format!("map-{x:.0}-{y:.0}");
        svg.raw(format_args!(
            r#"<clipPath id="{id}"><rect x="{x}" y="{y}" width="{}" height="{}"/></clipPath><g clip-path="url(#{id})">"#,
            self.size.x, self.size.y
        ));
        let land = if project.benchmark {
            PAPER
        } else {
            palette::land(false)
        };
        svg.rect(self.corner, self.size, land);
        // Streets that were traced on the image would only hide it.
        if let Some(network) = network
            && (is_osm || backdrop.is_empty())
        {
            self.streets(svg, network);
            for name in place_names::lay_out(self, network) {
                name.draw(svg);
            }
        }
        backdrop.draw(svg, self)?;
        content(svg);
        for depot in self.depots() {
            let at = self.page_from_world(depot.position);
            svg.rect(at - Point::new(6.5, 6.5), Point::new(13.0, 13.0), PAPER);
            svg.rect(at - Point::new(5.0, 5.0), Point::new(10.0, 10.0), INK);
            if depot.is_home {
                svg.rect(at - Point::new(3.0, 3.0), Point::new(6.0, 6.0), PAPER);
            }
        }
        self.scale_bar(svg);
        if is_osm {
            let at = self.corner + self.size - Point::new(6.0, 6.0);
            let style = Type::new(7.0).in_colour(FAINT_INK).anchored("end");
            svg.text(at, &tr!("map-osm-credit"), style);
        }
        svg.raw(format_args!("</g>"));
        Ok(())
    }

    fn scale_bar(&self, svg: &mut Svg) {
        let most = self.size.x / 6.0 / self.per_length();
        let length = self
            .scenario
            .units()
            .round_distance(most, palette::round_length);
        let start = self.corner + Point::new(10.0, self.size.y - 9.0);
        let end = start + Point::new(length * self.per_length(), 0.0);
        svg.stroke(&Svg::path_data([start, end]), INK, 1.5, 1.0);
        let caption = self.scenario.units().distance(length);
        svg.text(start - Point::new(0.0, 4.0), &caption, Type::new(8.0));
    }

    fn streets(&self, svg: &mut Svg, network: &Streets) {
        for area in &network.areas {
            let ring = area.ring.iter().copied();
            if self.shows(ring.clone()) {
                let mut data = self.path(ring);
                for hole in &area.holes {
                    data += &self.path(hole.iter().copied());
                }
                svg.fill(&data, palette::ground(area.ground, false), 1.0);
            }
        }
        for landmark in &network.landmarks {
            if self.shows(landmark.line.iter().copied()) {
                let data = self.path(landmark.line.iter().copied());
                let colour = palette::landmark(landmark.kind, false);
                match landmark.kind {
                    LandmarkKind::Coast => svg.stroke(&data, colour, 0.6, 1.0),
                    LandmarkKind::Railway => svg.railway(&data, colour),
                }
            }
        }
        let is_close_up = self.per_length() > 0.2;
        let mut by_class = BTreeMap::<Class, String>::new();
        for street in &network.streets {
            if (is_close_up || street.class >= Class::Local) && self.shows(network.path(street)) {
                *by_class.entry(street.class).or_default() += &self.path(network.path(street));
            }
        }
        for (class, data) in by_class {
            let (colour, metres) = palette::street(class, false);
            let width = f64::from(metres) * self.per_length().max(1.0 / 14.0);
            svg.stroke(&data, colour, width, 1.0);
        }
    }

    pub fn districts(&self, svg: &mut Svg) {
        for district in &self.scenario.project.districts {
            let colour = palette::route(district.colour);
            for ring in &district.outline {
                let data = self.path(ring.iter().chain(ring.first()).copied());
                svg.fill(&data, colour, 0.1);
                svg.stroke(&data, colour, 0.7, 0.7);
            }
        }
    }

    /// A route's line, with a casing and direction arrows.
    pub fn line(&self, svg: &mut Svg, world: &[Point], colour: Rgb, width: f64) {
        let page: Vec<_> = world.iter().map(|&p| self.page_from_world(p)).collect();
        let data = Svg::path_data(page.iter().copied());
        svg.stroke(&data, PAPER, width * 1.9, 0.9);
        svg.stroke(&data, colour, width, 1.0);
        let mut since_arrow = 0.0;
        for pair in page.windows(2) {
            let length = pair[0].distance(pair[1]);
            since_arrow += length;
            if since_arrow > 30.0 * width && length > 5.0 * width {
                let middle = pair[0].lerp(pair[1], 0.5);
                let along = (pair[1] - pair[0]) * (2.0 * width / length);
                let across = Point::new(-along.y, along.x);
                let back = middle - along;
                let arrow = [middle + along * 1.2, back + across, back - across];
                svg.fill(&Svg::path_data(arrow), colour, 1.0);
                since_arrow = 0.0;
            }
        }
    }

    pub fn stop(&self, svg: &mut Svg, stop: usize, colour: Rgb, radius: f64) {
        let at = self.page_from_world(self.scenario.places[stop]);
        svg.circle(at, radius, colour, PAPER);
    }

    pub fn left_out(&self, svg: &mut Svg, stop: usize, colour: Rgb, radius: f64) {
        let at = self.page_from_world(self.scenario.places[stop]);
        svg.circle(at, radius, PAPER, colour);
    }
}
