//! Moving a stop to another place in the routes, with the consequences shown before it is let go.

use super::Gesture;
use crate::app::{
    analysis::Shown,
    desk::{Desk, Selection},
};
use crate::model::{ClientId, Point, units::signed};
use crate::problem::Route;
use egui::Pos2;

/// A stop let go further than this from every route stays where it was.
const DROP_REACH: f64 = 45.0;

/// The route, the leg of it, and the flat distance, of the leg nearest to a flat point. Legs at the node `skip` do not count.
pub fn nearest_leg(shown: &Shown, flat: Point, skip: Option<usize>) -> Option<(usize, usize, f64)> {
    let legs = shown
        .legs
        .iter()
        .zip(&shown.scored.plan.routes)
        .enumerate()
        .flat_map(|(index, (legs, route))| {
            let touches_skipped = move |leg: usize| {
                skip.is_some_and(|node| {
                    route.stops[leg.saturating_sub(1)..route.stops.len().min(leg + 1)]
                        .contains(&node)
                })
            };
            let gap = move |line: &[Point]| {
                line.windows(2)
                    .map(|pair| flat.distance_to_segment(pair[0], pair[1]))
                    .fold(f64::MAX, f64::min)
            };
            legs.iter()
                .enumerate()
                .filter(move |(leg, _)| !touches_skipped(*leg))
                .map(move |(leg, line)| (index, leg, gap(line)))
        });
    legs.min_by(|a, b| a.2.total_cmp(&b.2))
}

/// A client put before a position of a route.
#[derive(Clone, Copy)]
pub struct Move {
    pub client: ClientId,
    pub route: usize,
    pub position: usize,
}

impl Move {
    /// The change in distance and any broken rules, in words, and whether all rules would hold.
    pub fn preview(self, shown: &Shown) -> (String, bool) {
        let (scenario, plan, reports) = (
            &shown.scenario,
            &shown.scored.plan,
            &shown.scored.report.routes,
        );
        let Some(node) = scenario.node(self.client) else {
            return ("It is not due on this round".into(), false);
        };
        if self.is_locked(shown) {
            return ("That route is locked".into(), false);
        }
        let source = shown
            .places
            .get(&self.client)
            .map(|place| place.0)
            .filter(|&source| source != self.route);
        let changed = |index: usize| {
            let (head, tail) = plan.routes[index].stops.split_at(if index == self.route {
                self.position
            } else {
                0
            });
            let others = |stops: &[usize]| {
                stops
                    .iter()
                    .copied()
                    .filter(|&stop| stop != node)
                    .collect::<Vec<_>>()
            };
            let stops = [
                others(head),
                (index == self.route).then_some(node).into_iter().collect(),
                others(tail),
            ]
            .concat();
            (
                index,
                scenario.problem.evaluate_route(&Route {
                    vehicle_type: plan.routes[index].vehicle_type,
                    stops,
                }),
            )
        };
        let changed: Vec<_> = [self.route]
            .into_iter()
            .chain(source)
            .map(changed)
            .collect();
        let change = changed
            .iter()
            .map(|(index, report)| report.distance - reports[*index].distance)
            .sum();
        let broken = changed.iter().flat_map(|(index, report)| {
            report.broken.iter().map(move |&broken| {
                format!(
                    "\n{}: {}",
                    shown.route_name(*index),
                    scenario.describe(broken)
                )
            })
        });
        let broken: String = broken.take(4).collect();
        (
            format!(
                "{}: {}{broken}",
                shown.route_name(self.route),
                signed(change, |size| scenario.units().distance(size))
            ),
            broken.is_empty(),
        )
    }

    fn is_locked(self, shown: &Shown) -> bool {
        [self.route]
            .into_iter()
            .chain(shown.places.get(&self.client).map(|place| place.0))
            .any(|index| shown.scored.routes[index].locked)
    }

    pub fn make(self, desk: &mut Desk, shown: &Shown) {
        let before = shown.client_at(self.route, self.position);
        if before != Some(self.client)
            && !self.is_locked(shown)
            && shown.scenario.node(self.client).is_some()
            && !desk.optimiser.is_busy()
        {
            let vehicle = shown.scored.routes[self.route].vehicle;
            desk.edit(|project| {
                project
                    .plan_mut()
                    .into_iter()
                    .for_each(|plan| plan.place(self.client, vehicle, before))
            });
        }
    }
}

impl Desk {
    pub(super) fn drag_stop(&mut self, gesture: &Gesture, client: ClientId, at: Pos2) {
        let (canvas, colours) = (gesture.canvas, gesture.canvas.colours);
        let Some((shown, node)) = self
            .shown()
            .and_then(|shown| Some((shown.clone(), shown.scenario.node(client)?)))
        else {
            return;
        };
        let home = canvas.screen_from_world(shown.scenario.places[node]);
        canvas.dashed(&[home, at], 1.2, colours.text);
        super::handle(canvas, at, 5.0);
        let Some((route, position, _)) = nearest_leg(&shown, canvas.flat(at), Some(node))
            .filter(|leg| leg.2 * canvas.scale() <= DROP_REACH)
        else {
            return canvas.tip(at, "Drop it on a route", colours.faint);
        };
        let (step, leg) = (
            Move {
                client,
                route,
                position,
            },
            canvas.trace(shown.legs[route][position].iter().copied()),
        );
        let (text, is_sound) = step.preview(&shown);
        let colour = if is_sound { colours.text } else { colours.bad };
        canvas.dashed(&[leg[0], home, leg[leg.len() - 1]], 2.2, colour);
        canvas
            .painter
            .line(leg, (8.0, colours.accent.gamma_multiply(0.5)));
        canvas.tip(at, &text, colour);
        if gesture.drag_ended {
            step.make(self, &shown);
            self.selection = Selection::client(client);
        }
    }
}
