//! Pictures made without a window. All are drawn once, as SVG, and turned into PNG, PDF or GIF from there.

#[cfg(feature = "gui")]
pub mod animation;
mod backdrop;
pub mod badges;
pub mod fonts;
mod map;
mod place_names;
pub mod qr;
#[cfg(feature = "gui")]
pub mod slide;
mod street_names;
mod view;

pub use backdrop::Backdrop;
pub use view::MapView;

use super::{Fault, xml::escape};
use crate::model::{Bounds, Point};
use crate::palette::Rgb;
use crate::words::msg;
use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use resvg::{tiny_skia, usvg};
use std::fmt::Write;

const NAMESPACE: &str = r#"xmlns="http://www.w3.org/2000/svg""#;
const STYLE: &str = r#"font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round" stroke-linecap="round""#;

pub const INK: Rgb = [0x1c, 0x21, 0x29];
pub const FAINT_INK: Rgb = [0x63, 0x6c, 0x78];
pub const PAPER: Rgb = [0xff; 3];
pub const ALARM: Rgb = [0xc0, 0x2a, 0x2a];

pub fn hex([red, green, blue]: Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

#[derive(Clone, Copy)]
pub struct Type {
    pub size: f64,
    pub colour: Rgb,
    pub bold: bool,
    /// SVG's `start`, `middle` or `end`.
    pub anchor: &'static str,
}

impl Type {
    pub const fn new(size: f64) -> Self {
        Self {
            size,
            colour: INK,
            bold: false,
            anchor: "start",
        }
    }
    pub const fn bold(self) -> Self {
        Self { bold: true, ..self }
    }
    pub const fn in_colour(self, colour: Rgb) -> Self {
        Self { colour, ..self }
    }
    pub const fn anchored(self, anchor: &'static str) -> Self {
        Self { anchor, ..self }
    }

    pub fn width_of(self, text: &str) -> f64 {
        self.size * fonts::ems(text, self.bold)
    }
}

pub struct Svg {
    pub size: Point,
    body: String,
}

impl Svg {
    pub fn new(width: f64, height: f64) -> Self {
        let mut svg = Self {
            size: Point::new(width, height),
            body: String::new(),
        };
        svg.rect(Point::default(), svg.size, PAPER);
        svg
    }

    /// Markup of our own making. Users' text goes through [`Self::text`].
    pub fn raw(&mut self, markup: std::fmt::Arguments) {
        // Writing to a string cannot fail.
        let _ = writeln!(self.body, "{markup}");
    }

    pub fn rect(&mut self, corner: Point, size: Point, fill: Rgb) {
        self.raw(format_args!(
            r#"<rect x="{:.1}" y="{:.1}" width="{:.1}" height="{:.1}" fill="{}"/>"#,
            corner.x,
            corner.y,
            size.x,
            size.y,
            hex(fill)
        ));
    }

    pub fn circle(&mut self, centre: Point, radius: f64, fill: Rgb, edge: Rgb) {
        let Point { x, y } = centre;
        let fill = hex(fill);
        let edge = hex(edge);
        let width = (radius / 4.0).min(1.2);
        self.raw(format_args!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{fill}" stroke="{edge}" stroke-width="{width:.2}"/>"#
        ));
    }

    /// A box with round ends.
    pub fn pill(&mut self, bounds: Bounds, fill: Rgb, edge: Rgb) {
        let Point { x, y } = bounds.min;
        let size = bounds.size();
        self.raw(format_args!(
            r#"<rect x="{x:.1}" y="{y:.1}" width="{:.1}" height="{:.1}" rx="{:.1}" fill="{}" stroke="{}"/>"#,
            size.x, size.y, size.y / 2.0, hex(fill), hex(edge)
        ));
    }

    pub fn path_data(points: impl IntoIterator<Item = Point>) -> String {
        let mut data = String::new();
        for Point { x, y } in points {
            let command = if data.is_empty() { 'M' } else { 'L' };
            data += &format!("{command}{x:.1} {y:.1}");
        }
        data
    }

    pub fn stroke(&mut self, data: &str, colour: Rgb, width: f64, opacity: f64) {
        self.raw(format_args!(
            r#"<path d="{data}" fill="none" stroke="{}" stroke-width="{width:.2}" stroke-opacity="{opacity:.2}"/>"#,
            hex(colour)
        ));
    }

    /// A thin line with sleepers across it.
    pub fn railway(&mut self, data: &str, colour: Rgb) {
        self.stroke(data, colour, 0.6, 1.0);
        self.raw(format_args!(
            r#"<path d="{data}" fill="none" stroke="{}" stroke-width="2.6" stroke-dasharray="0.5 6" stroke-linecap="butt"/>"#,
            hex(colour)
        ));
    }

    pub fn fill(&mut self, data: &str, colour: Rgb, opacity: f64) {
        self.raw(format_args!(
            r#"<path d="{data}Z" fill="{}" fill-opacity="{opacity:.2}" fill-rule="evenodd"/>"#,
            hex(colour)
        ));
    }

    /// `at` is on the baseline.
    pub fn text(&mut self, at: Point, text: &str, style: Type) {
        let Point { x, y } = at;
        let Type { size, anchor, .. } = style;
        let weight = if style.bold { 600 } else { 400 };
        let fill = hex(style.colour);
        let text = escape(text);
        self.raw(format_args!(
            r#"<text x="{x:.1}" y="{y:.1}" font-size="{size:.1}" font-weight="{weight}" fill="{fill}" text-anchor="{anchor}">{text}</text>"#
        ));
    }

    /// Turned clockwise about `at`, on a pale band that sets it off from a map. `style` is centred.
    pub fn slanted_text(&mut self, at: Point, radians: f64, text: &str, style: Type) {
        let Point { x, y } = at;
        let degrees = radians.to_degrees();
        self.raw(format_args!(
            r#"<g transform="translate({x:.1} {y:.1}) rotate({degrees:.1})">"#
        ));
        let half = style.width_of(text) / 2.0 - style.size * 0.3;
        let band = [-half, half].map(|x| Point::new(x, -0.33 * style.size));
        self.stroke(&Self::path_data(band), PAPER, style.size, 0.65);
        self.text(Point::default(), text, style);
        self.raw(format_args!("</g>"));
    }

    pub fn finish(&self) -> String {
        let Point { x, y } = self.size;
        let size = format!(r#"width="{x}" height="{y}" viewBox="0 0 {x} {y}""#);
        format!("<svg {NAMESPACE} {size} {STYLE}>\n{}</svg>\n", self.body)
    }

    pub fn tree(&self) -> Result<usvg::Tree, Fault> {
        let options = usvg::Options {
            fontdb: fonts::for_text(&self.body),
            font_family: "Inter".into(),
            ..usvg::Options::default()
        };
        usvg::Tree::from_str(&self.finish(), &options).map_err(Fault::from_library)
    }

    pub fn pixels(&self, scale: f32) -> Result<image::RgbaImage, Fault> {
        let no_size = || Fault::new(msg!("export-no-size"));
        let width = (self.size.x as f32 * scale) as u32;
        let height = (self.size.y as f32 * scale) as u32;
        let mut pixmap = tiny_skia::Pixmap::new(width, height).ok_or_else(no_size)?;
        let transform = tiny_skia::Transform::from_scale(scale, scale);
        resvg::render(&self.tree()?, transform, &mut pixmap.as_mut());
        image::RgbaImage::from_raw(width, height, pixmap.take()).ok_or_else(no_size)
    }

    pub fn png(&self, scale: f32) -> Result<Vec<u8>, Fault> {
        let picture = image::DynamicImage::from(self.pixels(scale)?).into_rgb8();
        let mut bytes = Vec::new();
        let encoder = PngEncoder::new_with_quality(
            &mut bytes,
            CompressionType::Default,
            FilterType::NoFilter,
        );
        picture
            .write_with_encoder(encoder)
            .map_err(Fault::from_library)?;
        Ok(bytes)
    }
}
