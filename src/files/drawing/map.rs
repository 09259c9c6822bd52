//! The map, for printing and for picture files.

use super::{ALARM, FAINT_INK, INK, PAPER, Svg, Type};
use crate::files::Fault;
use crate::model::{Bounds, Point, Project, streets::Class};
use crate::palette::{self, Rgb};
use crate::problem::{Route, Scenario};
use base64::{Engine, engine::general_purpose::STANDARD};

/// The project's image, decoded once for all the pages that show it.
pub struct Backdrop(Option<image::RgbaImage>);

impl Backdrop {
    /// A missing image leaves the ground plain.
    pub fn of(project: &Project) -> Self {
        Self(
            project
                .image
                .as_ref()
                .and_then(|image| crate::files::image::pixels(image).ok()),
        )
    }
}

/// A rectangle of a page that shows part of the world.
pub struct MapView<'a> {
    scenario: &'a Scenario,
    corner: Point,
    size: Point,
    /// The flat point in the middle, and page units for each flat one.
    centre: Point,
    scale: f64,
}

impl<'a> MapView<'a> {
    pub fn fitting(
        scenario: &'a Scenario,
        world: impl Iterator<Item = Point>,
        corner: Point,
        size: Point,
    ) -> Self {
        let frame = scenario.project.frame;
        let bounds = Bounds::of(world.map(|p| frame.flat_from_world(p))).unwrap_or(Bounds {
            min: Point::default(),
            max: Point::default(),
        });
        let least = if bounds.diagonal() > 0.0 {
            bounds.diagonal() / 50.0
        } else {
            200.0 / frame.length_per_flat(scenario.places[0])
        };
        let bounds = bounds.grown(least);
        let scale = ((size.x - 24.0) / bounds.size().x).min((size.y - 24.0) / bounds.size().y);
        Self {
            scenario,
            corner,
            size,
            centre: bounds.centre(),
            scale,
        }
    }

    fn page_from_flat(&self, flat: Point) -> Point {
        self.corner
            + self.size * 0.5
            + Point::new(flat.x - self.centre.x, self.centre.y - flat.y) * self.scale
    }

    pub fn page_from_world(&self, world: Point) -> Point {
        self.page_from_flat(self.scenario.project.frame.flat_from_world(world))
    }

    fn path(&self, world: impl IntoIterator<Item = Point>) -> String {
        Svg::path_data(world.into_iter().map(|p| self.page_from_world(p)))
    }

    fn shows(&self, world: impl IntoIterator<Item = Point>) -> bool {
        Bounds::of(world.into_iter().map(|p| self.page_from_world(p))).is_some_and(|b| {
            b.touches(Bounds {
                min: self.corner,
                max: self.corner + self.size,
            })
        })
    }

    /// Page units for each metre, or each unit of the file.
    fn per_length(&self) -> f64 {
        let frame = self.scenario.project.frame;
        self.scale / frame.length_per_flat(frame.world_from_flat(self.centre))
    }

    /// Draws the ground, then `content`, then the depots, scale bar and credit, all cut to the rectangle.
    pub fn draw(
        &self,
        svg: &mut Svg,
        backdrop: &Backdrop,
        content: impl FnOnce(&mut Svg),
    ) -> Result<(), Fault> {
        let (project, Point { x, y }, size) = (&self.scenario.project, self.corner, self.size);
        svg.raw(format_args!(
            r#"<clipPath id="map"><rect x="{x}" y="{y}" width="{}" height="{}"/></clipPath><g clip-path="url(#map)">"#,
            size.x, size.y
        ));
        svg.rect(
            self.corner,
            size,
            if project.benchmark {
                PAPER
            } else {
                palette::land(false)
            },
        );
        if backdrop.0.is_none()
            || project
                .streets
                .as_ref()
                .is_some_and(|streets| streets.extract.is_some())
        {
            self.streets(svg);
        }
        self.image(svg, backdrop)?;
        content(svg);
        for depot in &project.depots {
            let at = self.page_from_world(depot.position);
            svg.rect(at - Point::new(6.5, 6.5), Point::new(13.0, 13.0), PAPER);
            svg.rect(at - Point::new(5.0, 5.0), Point::new(10.0, 10.0), INK);
        }
        let (length, foot) = (
            palette::round_length(size.x / 6.0 / self.per_length()),
            self.corner + Point::new(10.0, size.y - 9.0),
        );
        svg.stroke(
            &Svg::path_data([foot, foot + Point::new(length * self.per_length(), 0.0)]),
            INK,
            1.5,
            1.0,
        );
        svg.text(
            foot - Point::new(0.0, 4.0),
            &self.scenario.units().distance(length),
            Type::new(8.0),
        );
        if project
            .streets
            .as_ref()
            .is_some_and(|streets| streets.extract.is_some())
        {
            svg.text(
                self.corner + size - Point::new(6.0, 6.0),
                palette::OSM_CREDIT,
                Type::new(7.0).in_colour(FAINT_INK).anchored("end"),
            );
        }
        svg.raw(format_args!("</g>"));
        Ok(())
    }

    fn streets(&self, svg: &mut Svg) {
        let Some(network) = &self.scenario.project.streets else {
            return;
        };
        for area in network
            .areas
            .iter()
            .filter(|area| self.shows(area.ring.iter().copied()))
        {
            svg.fill(
                &self.path(area.ring.iter().copied()),
                palette::ground(area.ground, false),
                1.0,
            );
        }
        let mut by_class = std::collections::BTreeMap::<Class, String>::new();
        for street in network.streets.iter().filter(|street| {
            (street.class >= Class::Local || self.per_length() > 0.2)
                && self.shows(network.path(street))
        }) {
            *by_class.entry(street.class).or_default() += &self.path(network.path(street));
        }
        for (class, data) in by_class {
            let (colour, metres) = palette::street(class, false);
            svg.stroke(
                &data,
                colour,
                (f64::from(metres) * self.per_length()).max(f64::from(metres) / 14.0),
                1.0,
            );
        }
    }

    /// Only the part in view is embedded, at no more than print resolution.
    fn image(&self, svg: &mut Svg, backdrop: &Backdrop) -> Result<(), Fault> {
        let Some((image, pixels)) = self
            .scenario
            .project
            .image
            .as_ref()
            .zip(backdrop.0.as_ref())
        else {
            return Ok(());
        };
        let Some(pixel_from_flat) = image.flat_from_pixel.inverse() else {
            return Ok(());
        };
        let half = self.size * (0.5 / self.scale);
        let corners = [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)]
            .map(|(x, y)| pixel_from_flat.apply(self.centre + Point::new(half.x * x, half.y * y)));
        let Some(Bounds { min, max }) = Bounds::of(corners) else {
            return Ok(());
        };
        let (left, top) = (
            (min.x as u32).min(pixels.width()),
            (min.y as u32).min(pixels.height()),
        );
        let (width, height) = (
            (max.x.ceil() as u32).min(pixels.width()) - left,
            (max.y.ceil() as u32).min(pixels.height()) - top,
        );
        if width == 0 || height == 0 {
            return Ok(());
        }
        let shrink = (f64::from(width.max(height)) / 2200.0).max(1.0);
        let part = image::imageops::crop_imm(pixels, left, top, width, height);
        let small = image::imageops::thumbnail(
            &*part,
            (f64::from(width) / shrink).ceil() as u32,
            (f64::from(height) / shrink).ceil() as u32,
        );
        let on_white = |x, y| {
            let [red, green, blue, alpha] = small.get_pixel(x, y).0;
            image::Rgb(
                [red, green, blue]
                    .map(|value| 255 - (u16::from(255 - value) * u16::from(alpha) / 255) as u8),
            )
        };
        let mut jpeg = Vec::new();
        let encoder = image::codecs::jpeg::JpegEncoder::new_with_quality(&mut jpeg, 85);
        image::RgbImage::from_fn(small.width(), small.height(), on_white)
            .write_with_encoder(encoder)
            .map_err(Fault::new)?;
        let page = |x: u32, y: u32| {
            self.page_from_flat(image.flat_from_pixel.apply(Point::new(x.into(), y.into())))
        };
        let (origin, across, down) = (
            page(left, top),
            page(left + 1, top) - page(left, top),
            page(left, top + 1) - page(left, top),
        );
        let matrix = [across, down, origin]
            .map(|p| format!("{} {}", p.x, p.y))
            .join(" ");
        let place = format!(
            r#"width="{width}" height="{height}" preserveAspectRatio="none" transform="matrix({matrix})" opacity="{}""#,
            image.opacity
        );
        svg.raw(format_args!(
            r#"<image {place} href="data:image/jpeg;base64,{}"/>"#,
            STANDARD.encode(jpeg)
        ));
        Ok(())
    }

    pub fn districts(&self, svg: &mut Svg) {
        for district in &self.scenario.project.districts {
            for ring in &district.outline {
                let (data, colour) = (
                    self.path(ring.iter().chain(ring.first()).copied()),
                    palette::route(district.colour),
                );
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
                let (middle, along) = (
                    pair[0].lerp(pair[1], 0.5),
                    (pair[1] - pair[0]) * (2.0 * width / length),
                );
                let across = Point::new(-along.y, along.x);
                svg.fill(
                    &Svg::path_data([
                        middle + along * 1.2,
                        middle - along + across,
                        middle - along - across,
                    ]),
                    colour,
                    1.0,
                );
                since_arrow = 0.0;
            }
        }
    }

    pub fn stops(&self, svg: &mut Svg, route: &Route, colour: Rgb, radius: f64, numbered: bool) {
        // The first stops are drawn last, to lie on top.
        for (index, &stop) in route.stops.iter().enumerate().rev() {
            let at = self.page_from_world(self.scenario.places[stop]);
            svg.circle(
                at,
                radius,
                if numbered { PAPER } else { colour },
                if numbered { colour } else { PAPER },
            );
            if numbered {
                svg.text(
                    at + Point::new(0.0, radius * 0.4),
                    &(index + 1).to_string(),
                    Type::new(radius * 1.1).bold().anchored("middle"),
                );
            }
        }
    }

    pub fn unserved(&self, svg: &mut Svg, stops: impl Iterator<Item = usize>) {
        stops.for_each(|stop| {
            svg.circle(
                self.page_from_world(self.scenario.places[stop]),
                4.0,
                PAPER,
                ALARM,
            )
        });
    }
}
