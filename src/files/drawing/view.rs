//! Which part of the world a printed map shows, and where on the page.

use super::Svg;
use crate::model::{Bounds, Depot, Point};
use crate::problem::{Route, Scenario};

/// Left clear on each side of what is shown, in page units.
const PADDING: f64 = 12.0;

/// A rectangle of a page that shows part of the world.
pub struct MapView<'a> {
    pub(super) scenario: &'a Scenario,
    pub(super) corner: Point,
    pub(super) size: Point,
    /// The flat point in the middle.
    centre: Point,
    /// Page units for each flat one.
    scale: f64,
    /// Depots, by index, that are not drawn.
    hidden: Vec<usize>,
}

impl<'a> MapView<'a> {
    pub fn fitting(
        scenario: &'a Scenario,
        world: impl Iterator<Item = Point>,
        corner: Point,
        size: Point,
    ) -> Self {
        let frame = scenario.project.frame;
        let bounds = Bounds::of(world.map(|p| frame.flat_from_world(p))).unwrap_or(Bounds {
            min: Point::default(),
            max: Point::default(),
        });
        let margin = if bounds.diagonal() > 0.0 {
            bounds.diagonal() / 50.0
        } else {
            200.0 / frame.length_per_flat(scenario.places[0])
        };
        let bounds = bounds.grown(margin);
        let room = size - Point::new(PADDING, PADDING) * 2.0;
        Self {
            scenario,
            corner,
            size,
            hidden: Vec::new(),
            centre: bounds.centre(),
            scale: (room.x / bounds.size().x).min(room.y / bounds.size().y),
        }
    }

    pub(super) fn page_from_flat(&self, flat: Point) -> Point {
        let from_centre = Point::new(flat.x - self.centre.x, self.centre.y - flat.y);
        self.corner + self.size * 0.5 + from_centre * self.scale
    }

    pub fn page_from_world(&self, world: Point) -> Point {
        self.page_from_flat(self.scenario.project.frame.flat_from_world(world))
    }

    pub(super) fn flat_corners(&self) -> [Point; 4] {
        let Point { x, y } = self.size * (0.5 / self.scale);
        [(x, y), (x, -y), (-x, y), (-x, -y)].map(|offset| self.centre + offset.into())
    }

    pub(super) fn path(&self, world: impl IntoIterator<Item = Point>) -> String {
        Svg::path_data(world.into_iter().map(|p| self.page_from_world(p)))
    }

    pub fn rectangle(&self) -> Bounds {
        Bounds {
            min: self.corner,
            max: self.corner + self.size,
        }
    }

    pub(super) fn shows(&self, world: impl IntoIterator<Item = Point>) -> bool {
        let on_page = Bounds::of(world.into_iter().map(|p| self.page_from_world(p)));
        on_page.is_some_and(|bounds| bounds.touches(self.rectangle()))
    }

    /// Hides the homes of other drivers.
    pub fn for_route(mut self, route: &Route) -> Self {
        let circuit = self.scenario.problem.circuit(route);
        let depots = &self.scenario.project.depots;
        let is_anothers = |index: &usize| depots[*index].is_home && !circuit.contains(index);
        self.hidden = (0..depots.len()).filter(is_anothers).collect();
        self
    }

    pub(super) fn depots(&self) -> impl Iterator<Item = &Depot> {
        let all = self.scenario.project.depots.iter().enumerate();
        all.filter(|(index, _)| !self.hidden.contains(index))
            .map(|(_, depot)| depot)
    }

    pub fn zoomed(mut self, factor: f64) -> Self {
        self.scale *= factor;
        self
    }

    /// Zooms out if its width would show less than this length.
    pub fn showing_at_least(self, length: f64) -> Self {
        let across = self.size.x / self.per_length();
        self.zoomed((across / length).min(1.0))
    }

    /// Where [`Self::draw`] puts things on top of its content.
    pub fn reserved(&self) -> Vec<Bounds> {
        let foot = self.corner + Point::new(0.0, self.size.y);
        let scale_caption = Bounds {
            min: foot - Point::new(0.0, 22.0),
            max: foot + Point::new(46.0, 0.0),
        };
        let bar_and_credit = Bounds {
            min: foot - Point::new(0.0, 12.0),
            max: self.corner + self.size,
        };
        let mut reserved = vec![scale_caption, bar_and_credit];
        for depot in self.depots() {
            let at = self.page_from_world(depot.position);
            reserved.push(Bounds { min: at, max: at }.grown(6.5));
        }
        reserved
    }

    /// Page units for each metre, or each unit of the file.
    pub(super) fn per_length(&self) -> f64 {
        let frame = self.scenario.project.frame;
        self.scale / frame.length_per_flat(frame.world_from_flat(self.centre))
    }
}
