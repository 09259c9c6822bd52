//! Tracing streets, and picking one to edit.

use super::{Gesture, handle};
use crate::app::{
    desk::{Desk, Selection},
    map::Canvas,
    theme::REACH,
};
use crate::model::{
    Frame, Point,
    streets::{Flow, Street, Streets},
};

/// What a click would join on to.
#[derive(Clone, Copy)]
enum Anchor {
    Junction(u32),
    Street(usize),
    Nothing,
}

/// The nearest street within `reach` of a world point, and the point on it.
fn street_near(network: &Streets, p: Point, reach: f64) -> Option<(usize, Point)> {
    let nearest_points = network
        .streets
        .iter()
        .enumerate()
        .flat_map(|(index, street)| {
            network
                .segments(street)
                .map(move |(a, b)| (index, a.lerp(b, p.share_along(a, b))))
        });
    nearest_points
        .filter(|(_, on)| on.distance(p) <= reach)
        .min_by(|a, b| a.1.distance(p).total_cmp(&b.1.distance(p)))
}

fn snap(network: Option<&Streets>, p: Point, reach: f64) -> (Anchor, Point) {
    let junction = |network: &Streets| {
        let near = network
            .junctions
            .iter()
            .zip(0..)
            .filter(|(at, _)| at.distance(p) <= reach);
        near.min_by(|a, b| a.0.distance(p).total_cmp(&b.0.distance(p)))
            .map(|(&at, index)| (Anchor::Junction(index), at))
    };
    let street =
        |network| street_near(network, p, reach).map(|(index, at)| (Anchor::Street(index), at));
    network
        .and_then(|network| junction(network).or_else(|| street(network)))
        .unwrap_or((Anchor::Nothing, p))
}

/// The junction at a snapped point, made if need be.
fn junction_at(network: &mut Streets, p: Point, tolerance: f64, frame: Frame) -> u32 {
    match snap(Some(network), p, tolerance).0 {
        Anchor::Junction(junction) => junction,
        Anchor::Street(index) => network.split(index, p, frame),
        Anchor::Nothing => network.add_junction(p),
    }
}

fn reach(canvas: &Canvas) -> f64 {
    f64::from(REACH) / canvas.scale()
}

impl Desk {
    pub(super) fn trace_street(&mut self, gesture: &Gesture) {
        let (project, canvas) = (self.project(), gesture.canvas);
        let network = project.streets.as_deref();
        if self.tools.edits_streets {
            let picked = gesture.click.map(|at| {
                network.and_then(|network| street_near(network, canvas.world(at), reach(canvas)))
            });
            return picked.into_iter().for_each(|street| {
                self.selection =
                    street.map_or(Selection::Nothing, |(index, _)| Selection::Street(index))
            });
        }
        if gesture.finish {
            self.tools.points.clear();
        }
        gesture.sketch(&self.tools.points, !self.tools.points.is_empty());
        // Searching a whole region on every frame would drag, so there the snap shows only once clicked.
        let Some(at) = gesture.click.or(gesture
            .at
            .filter(|_| network.is_none_or(|network| network.streets.len() < 100_000)))
        else {
            return;
        };
        let (anchor, to) = snap(network, canvas.world(at), reach(canvas));
        if !matches!(anchor, Anchor::Nothing) {
            handle(canvas, canvas.screen_from_world(to), 6.0);
        }
        if gesture.click.is_none() {
            return;
        }
        let Some(from) = std::mem::replace(&mut self.tools.points, vec![to]).pop() else {
            return;
        };
        if from.distance(to) < reach(canvas) / 2.0 {
            return self.tools.points.clear();
        }
        let flow = if self.tools.one_way {
            [Flow::Forward, Flow::Forward, Flow::Both]
        } else {
            [Flow::Both; 3]
        };
        self.edit(|project| {
            let (frame, network) = (project.frame, project.streets_mut());
            let [from, to] =
                [from, to].map(|end| junction_at(network, end, reach(canvas) / 1000.0, frame));
            network.streets.push(Street {
                from,
                to,
                flow,
                ..Street::default()
            });
        });
    }
}
