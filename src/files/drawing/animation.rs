//! A run as an animated GIF.

use super::slide::{Slide, Spot};
use crate::files::Fault;
use image::{
    Delay, Frame,
    codecs::gif::{GifEncoder, Repeat},
};

pub fn gif(spots: &[Spot], slides: &[Slide]) -> Result<Vec<u8>, Fault> {
    let columns = slides
        .iter()
        .map(|slide| slide.panes.len())
        .fold(1, usize::max);
    let mut bytes = Vec::new();
    let mut encoder = GifEncoder::new_with_speed(&mut bytes, 20);
    encoder
        .set_repeat(Repeat::Infinite)
        .map_err(Fault::from_library)?;
    for (index, slide) in slides.iter().enumerate() {
        let milliseconds = if index + 1 == slides.len() { 2000 } else { 220 };
        let delay = Delay::from_numer_denom_ms(milliseconds, 1);
        let pixels = slide.svg(spots, columns).pixels(1.0)?;
        encoder
            .encode_frame(Frame::from_parts(pixels, 0, 0, delay))
            .map_err(Fault::from_library)?;
    }
    drop(encoder);
    Ok(bytes)
}
