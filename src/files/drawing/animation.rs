//! A run as an animated GIF.

use super::{INK, PAPER, Svg, Type};
use crate::files::Fault;
use crate::model::{Bounds, Point};
use crate::palette::Rgb;
use image::{
    Delay, Frame,
    codecs::gif::{GifEncoder, Repeat},
};

const HEIGHT: f64 = 480.0;
const CAPTION_LETTERS: usize = 84;

pub struct Stroke {
    /// Indices of the points that it joins.
    pub points: Vec<usize>,
    pub colour: Rgb,
    pub width: f64,
    pub opacity: f64,
}

/// One view of the points. Its title shows only beside other panes.
pub struct Pane {
    pub title: String,
    pub strokes: Vec<Stroke>,
}

pub struct Slide {
    pub panes: Vec<Pane>,
    pub caption: String,
}

/// The first `depots` of the points are drawn as squares.
pub fn gif(points: &[Point], depots: usize, slides: &[Slide]) -> Result<Vec<u8>, Fault> {
    let bounds =
        Bounds::of(points.iter().copied()).ok_or_else(|| Fault::new("there are no points"))?;
    let panes = slides
        .iter()
        .map(|slide| slide.panes.len())
        .fold(1, usize::max);
    let (width, top) = if panes == 1 {
        (640.0, 20.0)
    } else {
        (520.0, 44.0)
    };
    let room = Point::new(width - 40.0, HEIGHT - 70.0 - top);
    let scale = (room.x / bounds.size().x)
        .min(room.y / bounds.size().y)
        .min(1e12);
    let radius = (30.0 / (points.len() as f64).sqrt()).clamp(1.5, 4.5);
    let mut bytes = Vec::new();
    let mut encoder = GifEncoder::new_with_speed(&mut bytes, 20);
    encoder.set_repeat(Repeat::Infinite).map_err(Fault::new)?;
    for (number, slide) in slides.iter().enumerate() {
        let mut svg = Svg::new(width * panes as f64, HEIGHT);
        for (pane, column) in slide.panes.iter().zip(0..) {
            let centre = Point::new(width * (f64::from(column) + 0.5), top + room.y / 2.0);
            let at = |index: usize| {
                Point::new(
                    points[index].x - bounds.centre().x,
                    bounds.centre().y - points[index].y,
                ) * scale
                    + centre
            };
            for s in &pane.strokes {
                svg.stroke(
                    &Svg::path_data(s.points.iter().map(|&index| at(index))),
                    s.colour,
                    s.width,
                    s.opacity,
                );
            }
            (depots..points.len()).for_each(|index| svg.circle(at(index), radius, INK, PAPER));
            (0..depots).for_each(|index| {
                svg.rect(
                    at(index) - Point::new(7.0, 7.0),
                    Point::new(14.0, 14.0),
                    INK,
                )
            });
            if panes > 1 {
                svg.text(
                    Point::new(centre.x, 24.0),
                    &pane.title,
                    Type::new(14.0).bold().anchored("middle"),
                );
            }
        }
        let head: String = slide.caption.chars().take(CAPTION_LETTERS).collect();
        let (first, second) = slide.caption.split_at(
            head.rfind(' ')
                .filter(|_| head.len() < slide.caption.len())
                .unwrap_or(head.len()),
        );
        svg.text(Point::new(20.0, HEIGHT - 32.0), first, Type::new(14.0));
        svg.text(
            Point::new(20.0, HEIGHT - 13.0),
            second.trim(),
            Type::new(14.0),
        );
        let delay = Delay::from_numer_denom_ms(
            if number + 1 == slides.len() {
                2000
            } else {
                220
            },
            1,
        );
        encoder
            .encode_frame(Frame::from_parts(svg.pixels(1.0)?, 0, 0, delay))
            .map_err(Fault::new)?;
    }
    drop(encoder);
    Ok(bytes)
}
