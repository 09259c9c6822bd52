//! The project's image under a printed map.

use super::{MapView, Svg};
use crate::files::{self, Fault};
use crate::model::{Bounds, MapImage, Point, Project};
use base64::{Engine, engine::general_purpose::STANDARD};
use image::{RgbImage, RgbaImage, codecs::jpeg::JpegEncoder, imageops, math::Rect};

/// Along the longer side: enough for print.
const MOST_PIXELS: f64 = 2200.0;
const JPEG_QUALITY: u8 = 85;

/// The project's image, decoded once for all the pages that show it.
pub struct Backdrop(Option<(MapImage, RgbaImage)>);

impl Backdrop {
    /// A missing image leaves the ground plain.
    pub fn of(project: &Project) -> Self {
        let decode = |image: &MapImage| Some((image.clone(), files::image::pixels(image).ok()?));
        Self(project.image.as_ref().and_then(decode))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Only the part in view is embedded.
    pub(super) fn draw(&self, svg: &mut Svg, view: &MapView) -> Result<(), Fault> {
        let Some((image, pixels)) = &self.0 else {
            return Ok(());
        };
        let Some(part) = part_in_view(image, pixels, view) else {
            return Ok(());
        };
        let on_page = |x: u32, y: u32| {
            let pixel = Point::new(x.into(), y.into());
            view.page_from_flat(image.flat_from_pixel.apply(pixel))
        };
        let origin = on_page(part.x, part.y);
        let across = on_page(part.x + 1, part.y) - origin;
        let down = on_page(part.x, part.y + 1) - origin;
        let matrix = [across, down, origin].map(|column| format!("{} {}", column.x, column.y));
        let matrix = matrix.join(" ");
        let Rect { width, height, .. } = part;
        let opacity = image.opacity;
        let data = STANDARD.encode(jpeg(pixels, part)?);
        svg.raw(format_args!(
            r#"<image width="{width}" height="{height}" preserveAspectRatio="none" transform="matrix({matrix})" opacity="{opacity}" href="data:image/jpeg;base64,{data}"/>"#
        ));
        Ok(())
    }
}

fn part_in_view(image: &MapImage, pixels: &RgbaImage, view: &MapView) -> Option<Rect> {
    let pixel_from_flat = image.flat_from_pixel.inverse()?;
    let corners = view
        .flat_corners()
        .map(|corner| pixel_from_flat.apply(corner));
    let Bounds { min, max } = Bounds::of(corners)?;
    let left = (min.x as u32).min(pixels.width());
    let top = (min.y as u32).min(pixels.height());
    let right = (max.x.ceil() as u32).min(pixels.width());
    let bottom = (max.y.ceil() as u32).min(pixels.height());
    (left < right && top < bottom).then(|| Rect {
        x: left,
        y: top,
        width: right - left,
        height: bottom - top,
    })
}

fn jpeg(pixels: &RgbaImage, part: Rect) -> Result<Vec<u8>, Fault> {
    let shrink = (f64::from(part.width.max(part.height)) / MOST_PIXELS).max(1.0);
    let shrunk = |side: u32| (f64::from(side) / shrink).ceil() as u32;
    let cut = imageops::crop_imm(pixels, part.x, part.y, part.width, part.height);
    let small = imageops::thumbnail(&*cut, shrunk(part.width), shrunk(part.height));
    let on_white = RgbImage::from_fn(small.width(), small.height(), |x, y| {
        let [red, green, blue, alpha] = small.get_pixel(x, y).0;
        let blend = |value: u8| 255 - (u16::from(255 - value) * u16::from(alpha) / 255) as u8;
        image::Rgb([red, green, blue].map(blend))
    });
    let mut bytes = Vec::new();
    on_white
        .write_with_encoder(JpegEncoder::new_with_quality(&mut bytes, JPEG_QUALITY))
        .map_err(Fault::from_library)?;
    Ok(bytes)
}
