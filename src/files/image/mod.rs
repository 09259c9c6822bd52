//! Map images, and where on the map they lie.

mod georeference;
mod geotiff;
mod lzw_tiles;
mod tiff;

pub use georeference::Georeference;

use super::{Content, Fault, Source, limits};
use crate::model::MapImage;
use crate::progress::Progress;
use crate::words::msg;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, RgbaImage};
use std::{borrow::Cow, io::Cursor, sync::Arc};

/// An image up to this size is saved inside the project, and so can never go missing.
const MOST_EMBEDDED_BYTES: usize = 16 << 20;

/// Whether a file starts as an image that we read.
pub(super) fn claims(head: &[u8]) -> bool {
    let signatures: [&[u8]; 4] = [b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a"];
    tiff::claims(head)
        || signatures
            .iter()
            .any(|signature| head.starts_with(signature))
}

pub(super) fn read(source: &Source) -> Result<Content, Fault> {
    let bytes = source.bytes(limits::IMAGE_BYTES)?;
    // Decoding it all is the only way to know that it is whole.
    let picture = decode(&bytes)?;
    let georeference = Georeference::find(source.path, &bytes)?;
    let kept = (bytes.len() <= MOST_EMBEDDED_BYTES).then(|| Arc::new(bytes));
    let size = [picture.width(), picture.height()];
    let image = MapImage::new(std::fs::canonicalize(source.path)?, kept, size);
    Ok(Content::Image(image, georeference))
}

fn bytes(image: &MapImage) -> Result<Cow<'_, [u8]>, Fault> {
    match &image.bytes {
        Some(bytes) => Ok(Cow::Borrowed(bytes)),
        None => Ok(Source::new(&image.path, &Progress::default())
            .bytes(limits::IMAGE_BYTES)?
            .into()),
    }
}

pub fn pixels(image: &MapImage) -> Result<RgbaImage, Fault> {
    Ok(decode(&bytes(image)?)?.into_rgba8())
}

/// Where an image's own tags, or the files beside it, say that it lies.
pub fn georeference(image: &MapImage) -> Option<Georeference> {
    Georeference::find(&image.path, &bytes(image).ok()?).ok()?
}

/// Decodes an image and reads its tags.
#[cfg(feature = "internals")]
pub(super) fn fuzz(bytes: &[u8]) -> Option<Content> {
    let georeference = geotiff::read(bytes).map(|(map_from_pixel, crs)| Georeference {
        map_from_pixel,
        crs,
    });
    let picture = decode(bytes).ok()?;
    Some(Content::Image(
        MapImage::new("".into(), None, [picture.width(), picture.height()]),
        georeference,
    ))
}

fn unreadable(error: impl ToString) -> Fault {
    Fault::new(msg!("image-unreadable", error = error.to_string()))
}

fn check_size(width: u32, height: u32) -> Result<(), Fault> {
    if u64::from(width) * u64::from(height) <= limits::PIXELS {
        return Ok(());
    }
    let millions = limits::PIXELS / 1_000_000;
    Err(Fault::new(msg!(
        "image-too-large",
        width = width,
        height = height,
        millions = millions
    )))
}

fn decode(bytes: &[u8]) -> Result<DynamicImage, Fault> {
    let mut reader = ImageReader::new(Cursor::new(bytes)).with_guessed_format()?;
    if tiff::claims(bytes) {
        if let Some(picture) = tiff::decode_unusual(bytes)? {
            return Ok(picture);
        }
        reader.set_format(ImageFormat::Tiff);
    }
    let mut room = image::Limits::default();
    room.max_alloc = Some(8 * limits::PIXELS);
    reader.limits(room);
    let mut decoder = reader.into_decoder().map_err(unreadable)?;
    let (width, height) = decoder.dimensions();
    check_size(width, height)?;
    let orientation = decoder.orientation().map_err(unreadable)?;
    let mut picture = DynamicImage::from_decoder(decoder).map_err(unreadable)?;
    picture.apply_orientation(orientation);
    Ok(picture)
}
