//! Keeps a project's coordinates of one sort.

use crate::files::Fault;
use crate::model::{Bounds, Frame, MapImage, Point, Project};
use crate::words::msg;

/// Whether nothing in it has coordinates yet, an image apart.
pub fn is_blank(project: &Project) -> bool {
    project.places().next().is_none() && project.streets.is_none() && project.districts.is_empty()
}

pub fn set(project: &mut Project, frame: Frame) {
    project.frame = frame;
    project.travel.detour = Project::in_frame(frame).travel.detour;
}

/// Makes sure that the project's coordinates are of the same sort as what is coming, which covers `extent`.
pub fn enter(project: &mut Project, frame: Frame, extent: Option<Bounds>) -> Result<(), Fault> {
    if (project.frame == Frame::Earth) == (frame == Frame::Earth) {
        if frame.is_metric() && !project.frame.is_metric() {
            set(project, frame);
        }
        return Ok(());
    }
    if !is_blank(project) {
        let cause = if frame == Frame::Earth {
            msg!("absorb-earth-in-plane")
        } else {
            msg!("absorb-plane-on-earth")
        };
        return Err(Fault::new(cause));
    }
    set(project, frame);
    let flat = extent
        .and_then(|extent| Bounds::of([extent.min, extent.max].map(|p| frame.flat_from_world(p))));
    if let (Some(image), Some(flat)) = (&mut project.image, flat) {
        lay_over(image, flat);
    }
    Ok(())
}

/// A first guess at where an image goes, for the user to correct.
pub fn lay_over(image: &mut MapImage, flat: Bounds) {
    let [width, height] = image.size.map(f64::from);
    let step = 1.1
        * (flat.size().x / width)
            .max(flat.size().y / height)
            .max(1e-6);
    let half = Point::new(-width, height) * (step / 2.0);
    image.span(flat.centre() + half, flat.centre() - half);
    image.calibrated = false;
}
