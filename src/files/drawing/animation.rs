//! A run as an animated GIF.

use super::{INK, PAPER, Svg, Type};
use crate::files::Fault;
use crate::model::{Bounds, Point};
use crate::palette::Rgb;
use image::{
    Delay, Frame,
    codecs::gif::{GifEncoder, Repeat},
};

const SIZE: Point = Point::new(640.0, 480.0);
const CAPTION_LETTERS: usize = 84;

pub struct Stroke {
    /// Indices of the points that it joins.
    pub points: Vec<usize>,
    pub colour: Rgb,
    pub width: f64,
    pub opacity: f64,
}

pub struct Slide {
    pub strokes: Vec<Stroke>,
    pub caption: String,
}

pub fn gif(points: &[Point], slides: &[Slide]) -> Result<Vec<u8>, Fault> {
    let bounds = Bounds::of(points.iter().copied()).ok_or_else(|| Fault::new("there are no points"))?;
    let scale = ((SIZE.x - 40.0) / bounds.size().x).min((SIZE.y - 90.0) / bounds.size().y).min(1e12);
    let at = |index: usize| {
        Point::new(points[index].x - bounds.centre().x, bounds.centre().y - points[index].y) * scale
            + Point::new(SIZE.x / 2.0, SIZE.y / 2.0 - 25.0)
    };
    let mut bytes = Vec::new();
    let mut encoder = GifEncoder::new_with_speed(&mut bytes, 20);
    encoder.set_repeat(Repeat::Infinite).map_err(Fault::new)?;
    for (number, slide) in slides.iter().enumerate() {
        let mut svg = Svg::new(SIZE.x, SIZE.y);
        slide.strokes.iter().for_each(|s| {
            svg.stroke(&Svg::path_data(s.points.iter().map(|&index| at(index))), s.colour, s.width, s.opacity)
        });
        (0..points.len())
            .for_each(|index| svg.circle(at(index), (30.0 / (points.len() as f64).sqrt()).clamp(1.5, 4.5), INK, PAPER));
        let head: String = slide.caption.chars().take(CAPTION_LETTERS).collect();
        let (first, second) =
            slide.caption.split_at(head.rfind(' ').filter(|_| head.len() < slide.caption.len()).unwrap_or(head.len()));
        svg.text(Point::new(20.0, SIZE.y - 32.0), first, Type::new(14.0));
        svg.text(Point::new(20.0, SIZE.y - 13.0), second.trim(), Type::new(14.0));
        let delay = Delay::from_numer_denom_ms(if number + 1 == slides.len() { 2000 } else { 220 }, 1);
        encoder.encode_frame(Frame::from_parts(svg.pixels(1.0)?, 0, 0, delay)).map_err(Fault::new)?;
    }
    drop(encoder);
    Ok(bytes)
}
