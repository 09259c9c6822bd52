//! Drawing, splitting and painting districts.

use super::{DistrictMode, Gesture};
use crate::app::{
    desk::{Desk, Selection},
    theme::REACH,
};
use crate::model::{Point, outline};
use crate::planning::districts;

const BRUSH: f32 = 22.0;

impl Desk {
    pub(super) fn shape_district(&mut self, gesture: &Gesture) {
        self.view.hides_districts = false;
        if self.tools.district_mode == DistrictMode::Paint {
            return self.paint(gesture);
        }
        let (canvas, points) = (gesture.canvas, &mut self.tools.points);
        let is_on = |point: Option<&Point>, at| {
            point.is_some_and(|&p| canvas.screen_from_world(p).distance(at) <= REACH * 0.7)
        };
        // A click on the first corner closes the outline; a second click on the last ends it too.
        let closes = gesture.click.is_some_and(|at| {
            (points.len() > 2 && is_on(points.first(), at)) || is_on(points.last(), at)
        });
        let traced = gesture
            .drag_start
            .into_iter()
            .chain(gesture.at.filter(|_| gesture.is_dragging));
        points.extend(
            traced
                .chain(gesture.click.filter(|_| !closes))
                .map(|at| canvas.world(at)),
        );
        points.dedup();
        gesture.sketch(points, !points.is_empty());
        if !(closes || gesture.finish || gesture.drag_ended) {
            return;
        }
        let flat: Vec<_> = points
            .drain(..)
            .map(|p| canvas.frame.flat_from_world(p))
            .collect();
        let line: Vec<_> = outline::smooth(&flat, 2.0 / canvas.scale())
            .into_iter()
            .map(|p| canvas.frame.world_from_flat(p))
            .collect();
        if self.tools.district_mode == DistrictMode::Split {
            self.split_along(&line);
        } else if line.len() > 2 {
            self.selection =
                Selection::District(self.edit(|project| project.add_district(vec![line])));
        }
    }

    /// Splits the selected district, or else the one under the middle of the line.
    fn split_along(&mut self, line: &[Point]) {
        let selected = if let Selection::District(id) = self.selection {
            Some(id)
        } else {
            None
        };
        let middle = line
            .get(line.len().saturating_sub(1) / 2)
            .zip(line.get(line.len() / 2))
            .map(|(a, b)| a.lerp(*b, 0.5));
        let mut project = (*self.project()).clone();
        if middle
            .and_then(|middle| self.district_at(middle))
            .filter(|_| selected.is_none())
            .or(selected)
            .is_some_and(|id| districts::split(&mut project, id, line))
        {
            self.edit(|old| *old = project);
        } else {
            self.notices.warn(if selected.is_some() {
                "The line must cross the selected district."
            } else {
                "The line must cross a district."
            });
        }
    }

    fn paint(&mut self, gesture: &Gesture) {
        let (Some(at), canvas, project) = (gesture.at, gesture.canvas, self.project()) else {
            return;
        };
        let Some(district) = project
            .districts
            .iter()
            .find(|district| self.selection == Selection::District(district.id))
        else {
            canvas.tip(at, "Click the district to paint with", canvas.colours.text);
            return gesture
                .click
                .and_then(|at| self.district_at(canvas.world(at)))
                .into_iter()
                .for_each(|id| self.selection = Selection::District(id));
        };
        let colour = canvas.colours.route(district.colour);
        canvas
            .painter
            .circle(at, BRUSH, colour.gamma_multiply(0.25), (1.5, colour));
        let is_under = |client: &crate::model::Client| {
            client.district != Some(district.id)
                && client
                    .position
                    .is_some_and(|p| canvas.screen_from_world(p).distance(at) <= BRUSH)
        };
        if (gesture.is_dragging || gesture.click.is_some()) && project.clients.iter().any(is_under)
        {
            self.edit(|project| {
                project
                    .clients_mut()
                    .iter_mut()
                    .filter(|client| is_under(client))
                    .for_each(|client| client.district = Some(district.id))
            });
        }
    }
}
