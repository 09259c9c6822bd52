//! Selecting, moving and reshaping; and the map's context menu.

use super::{Gesture, Tool, handle};
use crate::app::{
    command::Command,
    desk::{Desk, Selection},
    map::Canvas,
    optimiser::Scope,
    theme::REACH,
};
use crate::model::{ClientId, DepotId, DistrictId, Point};
use egui::{CursorIcon, Pos2, Rect};

/// What a drag has hold of.
#[derive(Clone, Copy)]
pub enum Grip {
    Ground,
    Box(Pos2),
    /// The selected clients, by this one.
    Clients(ClientId),
    /// A client's place in the routes.
    Stop(ClientId),
    Depot(DepotId),
    Corner(Corner),
}

#[derive(Clone, Copy)]
pub struct Corner {
    district: usize,
    ring: usize,
    index: usize,
    /// The middle of the side after the corner, where a drag makes a new one.
    is_new: bool,
}

impl Desk {
    pub(super) fn select(&mut self, gesture: &Gesture) {
        let canvas = gesture.canvas;
        let corners = self.corners(canvas);
        corners
            .iter()
            .for_each(|&(at, corner)| handle(canvas, at, if corner.is_new { 2.5 } else { 4.0 }));
        let corner_at = |at: Pos2| {
            corners
                .iter()
                .filter(|corner| corner.0.distance(at) <= REACH * 0.7)
                .min_by_key(|corner| corner.0.distance(at).to_bits())
                .map(|corner| corner.1)
        };
        if let Some(start) = gesture.drag_start {
            self.tools.grip = Some(
                corner_at(start)
                    .map_or_else(|| self.grip_at(canvas, start, gesture.shift), Grip::Corner),
            );
        }
        match (self.tools.grip, gesture.at) {
            (Some(grip), Some(at)) => self.drag(gesture, grip, at),
            (None, Some(at)) => self.describe_hovered(gesture, at),
            _ => {}
        }
        if !gesture.is_dragging {
            self.tools.grip = None;
        }
        let Some(at) = gesture.click else { return };
        match (corner_at(at), self.client_at(canvas, at)) {
            (Some(corner), _) if gesture.response.double_clicked() && !corner.is_new => {
                self.edit(|project| {
                    let ring = &mut project.districts[corner.district].outline[corner.ring];
                    (ring.len() > 3).then(|| ring.remove(corner.index));
                })
            }
            (Some(_), _) => {}
            (_, Some(id)) if gesture.shift => self.selection.toggle(id),
            _ => self.selection = self.thing_at(canvas, at),
        }
    }

    /// The handles of the selected district.
    fn corners(&self, canvas: &Canvas) -> Vec<(Pos2, Corner)> {
        let project = self.project();
        let selected = project
            .districts
            .iter()
            .enumerate()
            .filter(|(_, district)| self.selection == Selection::District(district.id));
        let mut corners = Vec::new();
        for (district, (ring, points)) in selected.flat_map(|(index, district)| {
            district
                .outline
                .iter()
                .enumerate()
                .map(move |ring| (index, ring))
        }) {
            for (index, &point) in points.iter().enumerate() {
                let (here, next) = (
                    canvas.screen_from_world(point),
                    canvas.screen_from_world(points[(index + 1) % points.len()]),
                );
                corners.push((
                    here,
                    Corner {
                        district,
                        ring,
                        index,
                        is_new: false,
                    },
                ));
                corners.extend((here.distance(next) > 4.0 * REACH).then_some((
                    here.lerp(next, 0.5),
                    Corner {
                        district,
                        ring,
                        index,
                        is_new: true,
                    },
                )));
            }
        }
        corners
    }

    fn depot_at(&self, canvas: &Canvas, at: Pos2) -> Option<DepotId> {
        self.project()
            .depots
            .iter()
            .find(|depot| canvas.screen_from_world(depot.position).distance(at) <= REACH + 2.0)
            .map(|depot| depot.id)
    }

    pub(super) fn district_at(&self, world: Point) -> Option<DistrictId> {
        self.project()
            .districts
            .iter()
            .rev()
            .find(|district| district.contains(world) && !self.view.hides_districts)
            .map(|district| district.id)
    }

    fn thing_at(&self, canvas: &Canvas, at: Pos2) -> Selection {
        let route = || {
            let shown = self.shown()?;
            let (route, _, _) = super::adjust::nearest_leg(&shown, canvas.flat(at), None)
                .filter(|leg| leg.2 * canvas.scale() <= 5.0)?;
            Some(Selection::Route(shown.scored.routes[route].vehicle))
        };
        let place = self
            .depot_at(canvas, at)
            .map(Selection::Depot)
            .or_else(|| self.client_at(canvas, at).map(Selection::client));
        place
            .or_else(route)
            .or_else(|| self.district_at(canvas.world(at)).map(Selection::District))
            .unwrap_or_default()
    }

    fn grip_at(&mut self, canvas: &Canvas, at: Pos2, shift: bool) -> Grip {
        match (
            self.depot_at(canvas, at),
            self.client_at(canvas, at),
            self.tools.current,
        ) {
            _ if shift => Grip::Box(at),
            (Some(depot), _, Tool::Select) => Grip::Depot(depot),
            (_, Some(id), Tool::Select) => {
                if !self.selection.clients().contains(&id) {
                    self.selection = Selection::client(id);
                }
                Grip::Clients(id)
            }
            (_, Some(id), _) if self.shown().is_some() => Grip::Stop(id),
            _ => Grip::Ground,
        }
    }

    fn drag(&mut self, gesture: &Gesture, grip: Grip, at: Pos2) {
        let (canvas, to) = (gesture.canvas, gesture.canvas.world(at));
        let has_moved = gesture.is_dragging
            && (gesture.response.drag_delta() != egui::Vec2::ZERO || gesture.drag_start.is_some());
        self.ctx.set_cursor_icon(if matches!(grip, Grip::Box(_)) {
            CursorIcon::Crosshair
        } else {
            CursorIcon::Grabbing
        });
        match grip {
            Grip::Ground => self.view.camera.pan(gesture.response.drag_delta()),
            Grip::Stop(id) => self.drag_stop(gesture, id, at),
            Grip::Box(start) => {
                let (area, accent) = (Rect::from_two_pos(start, at), canvas.colours.accent);
                canvas.painter.rect(
                    area,
                    0,
                    accent.gamma_multiply(0.12),
                    (1.0, accent),
                    egui::StrokeKind::Inside,
                );
                let project = self.project();
                self.selection = Selection::of(
                    project
                        .clients
                        .iter()
                        .filter(|c| {
                            c.position
                                .is_some_and(|p| area.contains(canvas.screen_from_world(p)))
                        })
                        .map(|c| c.id),
                );
            }
            _ if !has_moved => {}
            Grip::Depot(id) => self.edit(|project| {
                project
                    .depots
                    .iter_mut()
                    .filter(|depot| depot.id == id)
                    .for_each(|depot| depot.position = to)
            }),
            Grip::Clients(held) => {
                let selected = self.selection.clients().clone();
                self.edit(|project| {
                    let (frame, shift) = (
                        project.frame,
                        project
                            .client(held)
                            .and_then(|client| client.position)
                            .map_or(Point::default(), |from| to - from),
                    );
                    for client in project
                        .clients_mut()
                        .iter_mut()
                        .filter(|client| selected.contains(&client.id))
                    {
                        (client.position, client.district) = (
                            client
                                .position
                                .map(|p| Some(p + shift).filter(|&p| frame.holds(p)).unwrap_or(p)),
                            None,
                        );
                    }
                });
            }
            Grip::Corner(corner) => {
                let index = corner.index + usize::from(corner.is_new);
                self.tools.grip = Some(Grip::Corner(Corner {
                    index,
                    is_new: false,
                    ..corner
                }));
                self.edit(|project| {
                    let ring = project
                        .districts
                        .get_mut(corner.district)
                        .and_then(|district| district.outline.get_mut(corner.ring));
                    let Some(ring) = ring.filter(|ring| corner.index < ring.len()) else {
                        return;
                    };
                    if corner.is_new {
                        ring.insert(index, to)
                    } else {
                        ring[index] = to
                    }
                });
            }
        }
    }

    fn describe_hovered(&self, gesture: &Gesture, at: Pos2) {
        let project = self.project();
        let Some(client) = self
            .client_at(gesture.canvas, at)
            .and_then(|id| project.client(id))
        else {
            return;
        };
        self.ctx.set_cursor_icon(CursorIcon::Grab);
        let visit = self.shown().and_then(|shown| {
            let &(route, position) = shown.places.get(&client.id)?;
            let arrival = self
                .units()
                .time(shown.scored.report.routes[route].visits[position].arrival);
            Some(format!(
                "{}, stop {}, at {arrival}",
                shown.route_name(route),
                position + 1
            ))
        });
        let status = visit
            .or((!client.is_due(project.rules.occasion)).then(|| "Not due on this round".into()));
        let lines: Vec<_> = [client.title().to_owned(), client.address.clone()]
            .into_iter()
            .chain(status)
            .filter(|line| !line.is_empty())
            .collect();
        gesture
            .canvas
            .tip(at, &lines.join("\n"), gesture.canvas.colours.text);
    }

    pub(super) fn context_menu(&mut self, gesture: &Gesture) {
        let id = gesture.response.id.with("menu");
        if let Some(at) = gesture.at.filter(|_| gesture.response.secondary_clicked()) {
            self.ctx
                .data_mut(|data| data.insert_temp(id, gesture.canvas.world(at)));
            if self
                .client_at(gesture.canvas, at)
                .is_none_or(|client| !self.selection.clients().contains(&client))
            {
                self.selection = self.thing_at(gesture.canvas, at);
            }
        }
        gesture.response.context_menu(|ui| {
            let here = ui
                .data(|data| data.get_temp::<Point>(id))
                .unwrap_or_default();
            for (tool, text) in [
                (Tool::Client, "Add a client here"),
                (Tool::Depot, "Put the depot here"),
            ] {
                if ui.button(text).clicked() {
                    let before = std::mem::replace(&mut self.tools.current, tool);
                    self.put(here, false);
                    self.tools.pick(before);
                }
            }
            ui.separator();
            let fitting: &[Command] = match self.selection {
                Selection::Nothing => &[Command::Fit],
                Selection::Clients(_) => &[Command::Optimise(Scope::Selection), Command::Delete],
                Selection::District(id) => &[Command::Postman(Some(id)), Command::Delete],
                _ => &[Command::Delete],
            };
            fitting
                .iter()
                .for_each(|command| command.menu_item(ui, self));
        });
    }
}
