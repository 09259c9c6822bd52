//! Where an image lies: by its world file and .prj, or else by its GeoTIFF tags.

use super::geotiff;
use crate::files::{Fault, Source, crs::Crs, ending, text};
use crate::model::{Affine, Point};
use crate::progress::Progress;
use crate::words::msg;
use std::path::Path;

#[derive(Clone, Debug, PartialEq)]
pub struct Georeference {
    pub map_from_pixel: Affine,
    /// What the map's coordinates are, if anything says.
    pub crs: Option<Crs>,
}

impl Georeference {
    /// `bytes` are the image's.
    pub(super) fn find(image: &Path, bytes: &[u8]) -> Result<Option<Self>, Fault> {
        let progress = Progress::default();
        let source = Source::new(image, &progress);
        let tagged = geotiff::read(bytes).map(|(map_from_pixel, crs)| Self {
            map_from_pixel,
            crs,
        });
        let Some(map_from_pixel) =
            world_file(&source)?.or(tagged.as_ref().map(|own| own.map_from_pixel))
        else {
            return Ok(None);
        };
        let prj = source
            .beside("prj")?
            .and_then(|prj| Crs::from_wkt(&text::decode(&prj).ok()?).ok());
        Ok(Some(Self {
            map_from_pixel,
            crs: prj.or(tagged.and_then(|own| own.crs)),
        }))
    }
}

/// From `map.tfw`, `map.tifw` or `map.wld` beside `map.tif`.
fn world_file(image: &Source) -> Result<Option<Affine>, Fault> {
    let long = ending(image.path);
    let short: String = long.chars().take(1).chain(long.chars().last()).collect();
    for ending in [short + "w", long + "w", "wld".into()] {
        if let Some(bytes) = image.beside(&ending)? {
            let path = image.path.with_extension(ending);
            return parse_world_file(&text::decode(&bytes)?, &path).map(Some);
        }
    }
    Ok(None)
}

fn parse_world_file(text: &str, path: &Path) -> Result<Affine, Fault> {
    let number = |word: &str| {
        word.replace(',', ".")
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite())
    };
    let numbers: Option<Vec<f64>> = text.split_whitespace().map(number).collect();
    let Some(&[a, d, b, e, c, f]) = numbers.as_deref() else {
        return Err(Fault::new(msg!("image-world-file-count", path = path)));
    };
    let x_step = Point::new(a, d);
    let y_step = Point::new(b, e);
    // A world file gives the middle of the first pixel, not its corner.
    let origin = Point::new(c, f) - (x_step + y_step) * 0.5;
    let transform = Affine {
        origin,
        x_step,
        y_step,
    };
    if transform.inverse().is_none() {
        return Err(Fault::new(msg!("image-world-file-flat", path = path)));
    }
    Ok(transform)
}
