//! A picture of a method at work. The window paints the same description that is saved here.

use super::{FAINT_INK, INK, PAPER, Svg, Type};
use crate::model::{Bounds, Point};
use crate::palette::{self, Rgb};

const HEIGHT: f64 = 560.0;
/// For the key and the caption.
const FOOT: f64 = 84.0;
const LETTER_WIDTH: f64 = 7.4;
pub const WINDOW_BAR: Point = Point::new(30.0, 4.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ink {
    /// An index into the route colours.
    Colour(usize),
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// Lies under everything else, and lets what is under it show.
    Wash {
        opacity: f32,
    },
    /// With a rim that lifts it off the washes.
    Solid,
    Dashed,
}

/// Points are in flat coordinates throughout.
#[derive(Clone, Debug)]
pub struct Stroke {
    pub points: Vec<Point>,
    pub ink: Ink,
    pub width: f32,
    pub style: Style,
}

/// One view of the points. Its title shows only beside other panes.
#[derive(Clone, Default)]
pub struct Pane {
    pub title: String,
    pub figures: String,
    pub strokes: Vec<Stroke>,
    pub rings: Vec<(Point, Ink)>,
    /// Each is written under its point.
    pub notes: Vec<(Point, String)>,
}

#[derive(Clone, Default)]
pub struct Slide {
    pub panes: Vec<Pane>,
    /// What the colours mean.
    pub keys: Vec<(Ink, String)>,
    pub caption: String,
}

/// A depot or a stop.
pub struct Spot {
    pub at: Point,
    /// Empty where there are too many to read.
    pub label: String,
    pub is_depot: bool,
    /// When it opens and closes, as shares of the day.
    pub window: Option<[f64; 2]>,
}

impl Ink {
    pub const WINDOW: Self = Self::Colour(9);

    fn rgb(self) -> Rgb {
        match self {
            Self::Colour(index) => palette::route(index),
            Self::Text => INK,
        }
    }
}

impl Slide {
    /// With room for so many panes side by side.
    pub fn svg(&self, spots: &[Spot], columns: usize) -> Svg {
        let width = if columns == 1 { 720.0 } else { 560.0 };
        let top = if columns == 1 { 26.0 } else { 50.0 };
        let mut svg = Svg::new(width * columns as f64, HEIGHT);
        let Some(bounds) = Bounds::of(spots.iter().map(|spot| spot.at)) else {
            return svg;
        };
        let room = Point::new(width - 70.0, HEIGHT - FOOT - top - 22.0);
        let scale = (room.x / bounds.size().x)
            .min(room.y / bounds.size().y)
            .min(1e12);
        for (column, pane) in self.panes.iter().enumerate() {
            let centre = Point::new(width * (column as f64 + 0.5), top + room.y / 2.0);
            let place = |flat: Point| {
                let offset = (flat - bounds.centre()) * scale;
                centre + Point::new(offset.x, -offset.y)
            };
            pane.draw(&mut svg, spots, place);
            if columns > 1 {
                let heading = Type::new(14.0).bold();
                svg.text(
                    Point::new(centre.x - room.x / 2.0, 22.0),
                    &pane.title,
                    heading,
                );
                svg.text(
                    Point::new(centre.x + room.x / 2.0, 22.0),
                    &pane.figures,
                    heading.anchored("end"),
                );
            }
        }
        self.draw_foot(&mut svg);
        svg
    }

    fn draw_foot(&self, svg: &mut Svg) {
        let mut at = Point::new(20.0, HEIGHT - FOOT + 14.0);
        for (ink, name) in &self.keys {
            svg.rect(at - Point::new(0.0, 9.0), Point::new(10.0, 10.0), ink.rgb());
            svg.text(
                at + Point::new(14.0, 0.0),
                name,
                Type::new(12.0).in_colour(FAINT_INK),
            );
            at.x += 30.0 + 6.6 * name.chars().count() as f64;
        }
        let letters = ((svg.size.x - 40.0) / LETTER_WIDTH) as usize;
        for (index, line) in wrapped(&self.caption, letters).iter().enumerate() {
            let at = Point::new(20.0, HEIGHT - FOOT + 38.0 + 18.0 * index as f64);
            svg.text(at, line, Type::new(14.0));
        }
    }
}

impl Pane {
    fn draw(&self, svg: &mut Svg, spots: &[Spot], place: impl Fn(Point) -> Point) {
        for stroke in &self.strokes {
            let data = Svg::path_data(stroke.points.iter().map(|&point| place(point)));
            let colour = stroke.ink.rgb();
            let width = f64::from(stroke.width);
            match stroke.style {
                Style::Wash { opacity } => svg.stroke(&data, colour, width, opacity.into()),
                Style::Solid => {
                    svg.stroke(&data, PAPER, width + 2.0, 0.8);
                    svg.stroke(&data, colour, width, 1.0);
                }
                Style::Dashed => {
                    svg.raw(format_args!(r#"<g stroke-dasharray="7 7">"#));
                    svg.stroke(&data, colour, width, 1.0);
                    svg.raw(format_args!("</g>"));
                }
            }
        }
        for &(at, ink) in &self.rings {
            let ring = (0..=24)
                .map(|step| place(at) + Point::polar(11.0, f64::from(step * 15).to_radians()));
            svg.stroke(&Svg::path_data(ring), ink.rgb(), 2.5, 1.0);
        }
        let radius = (30.0 / (spots.len() as f64).sqrt()).clamp(1.5, 4.5);
        for spot in spots {
            spot.draw(svg, place(spot.at), radius);
        }
        for (at, note) in &self.notes {
            svg.text(
                place(*at) + Point::new(0.0, 24.0),
                note,
                Type::new(12.0).bold().anchored("middle"),
            );
        }
    }
}

impl Spot {
    fn draw(&self, svg: &mut Svg, at: Point, radius: f64) {
        if self.is_depot {
            return svg.rect(at - Point::new(7.0, 7.0), Point::new(14.0, 14.0), INK);
        }
        svg.circle(at, radius, INK, PAPER);
        if !self.label.is_empty() {
            let plate = Point::new(LETTER_WIDTH * self.label.chars().count() as f64 + 1.0, 11.0);
            svg.rect(at + Point::new(radius + 0.5, -radius - 11.0), plate, PAPER);
            svg.text(
                at + Point::new(radius + 1.0, -radius - 1.0),
                &self.label,
                Type::new(12.0),
            );
        }
        if let Some([opens, closes]) = self.window {
            let corner = at + Point::new(-WINDOW_BAR.x / 2.0, radius + 3.0);
            svg.rect(corner, WINDOW_BAR, [0xd0, 0xd5, 0xdc]);
            let open = Point::new((closes - opens) * WINDOW_BAR.x, WINDOW_BAR.y);
            svg.rect(
                corner + Point::new(opens * WINDOW_BAR.x, 0.0),
                open,
                Ink::WINDOW.rgb(),
            );
        }
    }
}

fn wrapped(text: &str, letters: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < letters => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}
