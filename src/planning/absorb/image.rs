//! Lays an image in a project.

use super::frame;
use crate::files::{self, Fault, crs::Crs, image::Georeference};
use crate::model::{Affine, Bounds, Frame, MapImage, Point, Project};
use crate::words::{Message, msg};

/// Returns warnings.
pub fn absorb(
    project: &mut Project,
    image: MapImage,
    georeference: Option<&Georeference>,
) -> Vec<Message> {
    project.image = None;
    match project.flat_extent() {
        Some(extent) if !frame::is_blank(project) => join(project, image, georeference, extent),
        _ => start(project, image, georeference),
    }
}

/// The image comes first, and sets the frame.
fn start(
    project: &mut Project,
    image: MapImage,
    georeference: Option<&Georeference>,
) -> Vec<Message> {
    let Some(georeference) = georeference else {
        let metres_per_unit = Some(MapImage::ASSUMED_METRES_PER_PIXEL);
        frame::set(project, Frame::Plane { metres_per_unit });
        project.image = Some(image);
        return Vec::new();
    };
    let transform = georeference.map_from_pixel;
    let on_earth = stated_crs(georeference).and_then(|crs| on_earth(&image, transform, &crs));
    if on_earth.is_some() {
        frame::set(project, Frame::Earth);
        project.image = on_earth;
        return Vec::new();
    }
    frame::set(
        project,
        Frame::Plane {
            metres_per_unit: Some(1.0),
        },
    );
    project.image = pinned(&image, |pixel| Some(transform.apply(pixel))).or(Some(image));
    // No national grid has eastings this large, but web Mercator does, whose metres shrink towards the poles.
    if transform.origin.x.abs() > 1e6 {
        return vec![msg!("absorb-image-unnamed-projection")];
    }
    Vec::new()
}

/// The image goes under what the project has, which covers `extent`.
fn join(
    project: &mut Project,
    mut image: MapImage,
    georeference: Option<&Georeference>,
    extent: Bounds,
) -> Vec<Message> {
    let bounds = |image: &MapImage| Bounds::of(image.flat_corners());
    let is_near = |image: &MapImage| bounds(image).is_some_and(|own| own.touches(extent));
    let placed = georeference.and_then(|georeference| {
        let transform = georeference.map_from_pixel;
        if project.frame != Frame::Earth {
            return pinned(&image, |pixel| Some(transform.apply(pixel))).filter(is_near);
        }
        // A world file names no projection, but few would put the image just where the clients are.
        let middle = Frame::Earth.world_from_flat(extent.centre());
        let systems = [
            stated_crs(georeference),
            Crs::from_epsg(Crs::WEB_MERCATOR).ok(),
            Crs::utm_at(middle).ok(),
        ];
        systems
            .into_iter()
            .flatten()
            .filter_map(|crs| on_earth(&image, transform, &crs))
            .find(is_near)
    });
    if let (Some(placed), Some(georeference)) = (placed, georeference) {
        let is_in_metres = stated_crs(georeference).is_none_or(|crs| !crs.is_in_degrees());
        if !project.frame.is_metric() && !project.benchmark && is_in_metres {
            frame::set(
                project,
                Frame::Plane {
                    metres_per_unit: Some(1.0),
                },
            );
        }
        project.image = Some(placed);
        return Vec::new();
    }
    // Plain x and y that fall on an image are most likely its pixels.
    let has_pixels = georeference.is_none()
        && project.frame != Frame::Earth
        && bounds(&image).is_some_and(|own| own.contains(extent.centre()));
    let mut warnings = Vec::new();
    if !has_pixels {
        frame::lay_over(&mut image, extent);
        warnings.push(match georeference {
            Some(_) => msg!("absorb-image-elsewhere"),
            None => msg!("absorb-image-unplaced"),
        });
    }
    project.image = Some(image);
    warnings
}

/// The system that is named, or degrees if the pixels are as small as only degrees make them.
fn stated_crs(georeference: &Georeference) -> Option<Crs> {
    let Affine { origin, x_step, .. } = georeference.map_from_pixel;
    if georeference.crs.is_none()
        && x_step.distance(Point::default()) < 0.01
        && Frame::Earth.holds(origin)
    {
        return Crs::from_epsg(Crs::DEGREES).ok();
    }
    georeference.crs.clone()
}

fn on_earth(image: &MapImage, map_from_pixel: Affine, crs: &Crs) -> Option<MapImage> {
    let projection = crs.projection().ok()?;
    pinned(image, |pixel| {
        Some(Frame::Earth.flat_from_world(projection.to_earth(map_from_pixel.apply(pixel))?))
    })
}

fn pinned(image: &MapImage, flat_from_pixel: impl Fn(Point) -> Option<Point>) -> Option<MapImage> {
    let corners = image.pixel_corners();
    let pair = |&pixel: &Point| Some((pixel, flat_from_pixel(pixel)?));
    let pairs: Vec<_> = corners[..3].iter().map(pair).collect::<Option<_>>()?;
    let mut image = image.clone();
    image.pin(&pairs).then_some(image)
}

/// Makes a change that brings a project its first coordinates as if the image came after it, so that the order of the
/// files makes no difference. An image that the user has already scaled or moved stays as it is.
pub fn under(
    project: &mut Project,
    change: impl FnOnce(&mut Project) -> Result<Vec<Message>, Fault>,
) -> Result<Vec<Message>, Fault> {
    let Some(image) = project.image.as_ref().filter(|_| frame::is_blank(project)) else {
        return change(project);
    };
    let georeference = files::image::georeference(image);
    let fresh = MapImage {
        opacity: image.opacity,
        ..MapImage::new(image.path.clone(), image.bytes.clone(), image.size)
    };
    let mut untouched = Project::default();
    start(&mut untouched, fresh.clone(), georeference.as_ref());
    if untouched.frame != project.frame || untouched.image != project.image {
        return change(project);
    }
    project.image = None;
    frame::set(project, Frame::default());
    let mut warnings = change(project)?;
    warnings.extend(absorb(project, fresh, georeference.as_ref()));
    Ok(warnings)
}

/// Stretches the image between two corners given as latitude and longitude.
pub fn pin_corners(
    project: &mut Project,
    north_west: (f64, f64),
    south_east: (f64, f64),
) -> Result<(), Fault> {
    let [a, b] =
        [north_west, south_east].map(|(latitude, longitude)| Point::new(longitude, latitude));
    if !(Frame::Earth.holds(a) && Frame::Earth.holds(b) && a.x < b.x && a.y > b.y) {
        return Err(Fault::new(msg!("absorb-corners")));
    }
    frame::enter(project, Frame::Earth, None)?;
    if let Some(image) = &mut project.image {
        image.span(
            Frame::Earth.flat_from_world(a),
            Frame::Earth.flat_from_world(b),
        );
    }
    Ok(())
}
