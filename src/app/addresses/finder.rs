//! The project's gazetteer, which is built in the background once something asks for it.

use crate::addresses::Gazetteer;
use crate::app::{
    camera::Camera,
    jobs::{Derived, Same},
};
use crate::model::{Bounds, Frame, Point, Project, address::AddressBook, streets::Streets};
use crate::planning::addresses;
use std::sync::Arc;

/// The least that is shown around a place, in metres.
const SURROUNDINGS: f64 = 180.0;

#[derive(PartialEq)]
struct Sources {
    streets: Option<Same<Streets>>,
    book: Same<AddressBook>,
    frame: Frame,
}

#[derive(Default)]
pub struct Finder(Derived<Sources, Gazetteer>);

impl Finder {
    /// It may be an edit behind the project.
    pub fn follow(
        &mut self,
        ctx: &egui::Context,
        project: &Arc<Project>,
    ) -> Option<Arc<Gazetteer>> {
        let sources = Sources {
            streets: project.streets.clone().map(Same),
            book: Same(project.address_book.clone()),
            frame: project.frame,
        };
        self.0.follow(ctx, sources, || {
            let project = project.clone();
            move |_: &_| addresses::gazetteer(&project)
        });
        self.0.latest()
    }
}

/// Brings some world points into view, with at least `radius` metres around them.
pub fn show(camera: &mut Camera, frame: Frame, points: &[Point], radius: f64) {
    if let Some(bounds) = Bounds::of(points.iter().map(|&p| frame.flat_from_world(p))) {
        camera.fit(bounds.grown(radius.max(SURROUNDINGS) / frame.length_per_flat(points[0])));
    }
}
