//! Map images and their world files.

use super::{Content, Fault, Source, limits};
use crate::model::{Affine, MapImage, Point};
use crate::progress::Progress;
use image::{DynamicImage, ImageDecoder, ImageReader, RgbaImage};
use std::{io::Cursor, path::Path, sync::Arc};

/// An image up to this size is saved inside the project, and so can never go missing.
const MOST_EMBEDDED_BYTES: usize = 16 << 20;

pub(super) fn read(source: &Source) -> Result<Content, Fault> {
    let bytes = source.bytes(limits::IMAGE_BYTES)?;
    // Decoding it all is the only way to know that it is whole.
    let picture = decode(&bytes)?;
    let kept = (bytes.len() <= MOST_EMBEDDED_BYTES).then(|| Arc::new(bytes));
    let image = MapImage::new(
        std::fs::canonicalize(source.path)?,
        kept,
        [picture.width(), picture.height()],
    );
    Ok(Content::Image(image, world_file(source.path)?))
}

pub fn pixels(image: &MapImage) -> Result<RgbaImage, Fault> {
    let picture = match &image.bytes {
        Some(bytes) => decode(bytes)?,
        None => {
            decode(&Source::new(&image.path, &Progress::default()).bytes(limits::IMAGE_BYTES)?)?
        }
    };
    Ok(picture.into_rgba8())
}

fn decode(bytes: &[u8]) -> Result<DynamicImage, Fault> {
    let unreadable =
        |error: image::ImageError| Fault::new(format!("the image cannot be read: {error}"));
    let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?;
    let mut room = image::Limits::default();
    room.max_alloc = Some(8 * limits::PIXELS);
    reader.limits(room);
    let mut decoder = reader.into_decoder().map_err(unreadable)?;
    let (width, height) = decoder.dimensions();
    if u64::from(width) * u64::from(height) > limits::PIXELS {
        return Err(Fault::new(format!(
            "at {width} x {height} pixels it is over the limit of {} million",
            limits::PIXELS / 1_000_000
        )));
    }
    let orientation = decoder.orientation().map_err(unreadable)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(unreadable)?;
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// The transform from pixels to the map's own coordinates, from `map.tfw`, `map.tifw` or `map.wld` beside `map.tif`.
fn world_file(image: &Path) -> Result<Option<Affine>, Fault> {
    let ending = super::ending(image);
    let short: String = ending
        .chars()
        .take(1)
        .chain(ending.chars().last())
        .collect();
    let endings = [short + "w", ending + "w", "wld".into()];
    let paths = endings
        .iter()
        .flat_map(|ending| [ending.clone(), ending.to_uppercase()])
        .map(|ending| image.with_extension(ending));
    let Some(path) = paths.into_iter().find(|path| path.is_file()) else {
        return Ok(None);
    };
    let text = Source::new(&path, &Progress::default()).text()?;
    let numbers: Option<Vec<f64>> = text
        .split_whitespace()
        .map(|word| word.replace(',', ".").parse().ok())
        .collect();
    let Some(&[a, d, b, e, c, f]) = numbers.as_deref() else {
        return Err(Fault::new(format!(
            "its world file {} must hold six numbers",
            path.display()
        )));
    };
    // A world file gives the middle of the first pixel, not its corner.
    let (x_step, y_step) = (Point::new(a, d), Point::new(b, e));
    let transform = Affine {
        origin: Point::new(c, f) - (x_step + y_step) * 0.5,
        x_step,
        y_step,
    };
    transform.inverse().map(|_| Some(transform)).ok_or_else(|| {
        Fault::new(format!(
            "its world file {} gives pixels no size",
            path.display()
        ))
    })
}
