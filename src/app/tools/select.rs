//! Selecting, moving and reshaping.

use super::{adjust, gesture::Gesture, lasso, picking::Picker};
use crate::app::{
    commands::Commands, scene::Scene, selection::Selection, theme::REACH, tool::Tool,
};
use crate::model::{Client, ClientId, DepotId, Point, Project, Ring};
use crate::words::tr;
use egui::{CursorIcon, Pos2, Vec2};

#[derive(Default)]
pub struct Selector {
    grip: Option<Grip>,
}

/// What a drag has hold of.
#[derive(Clone)]
enum Grip {
    /// The way that the pointer has come.
    Lasso(Vec<Pos2>),
    /// Some clients, by one of them.
    Clients(Selection, ClientId),
    /// A client's place in the routes.
    Stop(ClientId),
    Depot(DepotId),
    Corner(Corner),
}

/// A handle on the outline of a district.
#[derive(Clone, Copy)]
struct Corner {
    district: usize,
    ring: usize,
    index: usize,
    /// The middle of the side after the corner, where a drag makes a new one.
    is_new: bool,
    at: Pos2,
}

impl Selector {
    pub fn has_hold(&self) -> bool {
        self.grip.is_some()
    }

    pub fn work(&mut self, gesture: &Gesture, picker: Picker, commands: &mut Commands) {
        let corners = corners(picker);
        for corner in &corners {
            gesture.handle(corner.at, if corner.is_new { 2.5 } else { 4.0 });
        }
        if let Some(start) = gesture.drag_start {
            self.grip = match nearest_corner(&corners, start) {
                Some(corner) => Some(Grip::Corner(corner)),
                None if gesture.shift => Some(Grip::Lasso(vec![start])),
                None => grip_at(picker, start, commands),
            };
        }
        match (&mut self.grip, gesture.at) {
            (Some(grip), Some(at)) => grip.drag(gesture, at, picker, commands),
            (None, Some(at)) if !gesture.is_dragging => describe_hovered(gesture, at, picker),
            _ => {}
        }
        if !gesture.is_dragging {
            self.grip = None;
        }

        let Some(at) = gesture.click else { return };
        if let Some(corner) = nearest_corner(&corners, at) {
            if gesture.response.double_clicked() && !corner.is_new {
                commands.edit(move |project| corner.remove(project));
            }
        } else if gesture.shift
            && let Some(client) = picker.client(at)
        {
            commands.select(picker.scene.selection.toggled(client.id));
        } else {
            commands.select(picker.anything(at));
        }
    }
}

/// The handles of the selected district.
fn corners(Picker { canvas, scene, .. }: Picker) -> Vec<Corner> {
    let districts = &scene.project.districts;
    let selected = scene.selection.district();
    let Some(district) = districts
        .iter()
        .position(|district| Some(district.id) == selected)
    else {
        return Vec::new();
    };
    let mut corners = Vec::new();
    for (ring, points) in districts[district].outline.iter().enumerate() {
        for (index, &point) in points.iter().enumerate() {
            let at = canvas.screen_from_world(point);
            let next = canvas.screen_from_world(points[(index + 1) % points.len()]);
            let corner = Corner {
                district,
                ring,
                index,
                is_new: false,
                at,
            };
            corners.push(corner);
            if at.distance(next) > 4.0 * REACH {
                corners.push(Corner {
                    is_new: true,
                    at: at.lerp(next, 0.5),
                    ..corner
                });
            }
        }
    }
    corners
}

fn nearest_corner(corners: &[Corner], at: Pos2) -> Option<Corner> {
    let gap = |corner: &Corner| corner.at.distance(at);
    let nearest = corners.iter().min_by(|a, b| gap(a).total_cmp(&gap(b)))?;
    (gap(nearest) <= REACH * 0.7).then_some(*nearest)
}

impl Corner {
    /// `None` if an undo in the middle of the drag has taken the corner away.
    fn ring(self, project: &mut Project) -> Option<&mut Ring> {
        let district = project.districts.get_mut(self.district)?;
        district
            .outline
            .get_mut(self.ring)
            .filter(|ring| self.index < ring.len())
    }

    fn remove(self, project: &mut Project) {
        if let Some(ring) = self.ring(project)
            && ring.len() > 3
        {
            ring.remove(self.index);
        }
    }

    fn put(self, project: &mut Project, to: Point) {
        match self.ring(project) {
            Some(ring) if self.is_new => ring.insert(self.index + 1, to),
            Some(ring) => ring[self.index] = to,
            None => {}
        }
    }
}

/// `None` on bare ground.
fn grip_at(picker: Picker, at: Pos2, commands: &mut Commands) -> Option<Grip> {
    let scene = picker.scene;
    if scene.tool == Tool::Adjust {
        scene.shown.as_ref()?;
        return Some(Grip::Stop(picker.client(at)?.id));
    }
    if let Some(depot) = picker.depot(at) {
        return Some(Grip::Depot(depot));
    }
    let held = picker.client(at)?.id;
    let mut clients = scene.selection.clone();
    if !clients.clients().contains(&held) {
        clients = Selection::client(held);
        commands.select(clients.clone());
    }
    Some(Grip::Clients(clients, held))
}

impl Grip {
    fn drag(&mut self, gesture: &Gesture, at: Pos2, picker: Picker, commands: &mut Commands) {
        let response = gesture.response;
        let to = gesture.canvas.world(at);
        let has_moved = gesture.is_dragging
            && (response.drag_delta() != Vec2::ZERO || gesture.drag_start.is_some());
        response.ctx.set_cursor_icon(match self {
            Self::Lasso(_) => CursorIcon::Crosshair,
            _ => CursorIcon::Grabbing,
        });
        match self.clone() {
            Self::Stop(id) => adjust::drag_stop(gesture, id, at, picker, commands),
            Self::Lasso(mut path) => {
                if path
                    .last()
                    .is_none_or(|last| last.distance(at) > lasso::STEP)
                {
                    path.push(at);
                }
                commands.select(lasso::select(&path, at, picker));
                *self = Self::Lasso(path);
            }
            _ if !has_moved => {}
            Self::Depot(id) => commands.edit(move |project| {
                if let Some(depot) = project.depots.iter_mut().find(|depot| depot.id == id) {
                    depot.position = to;
                }
            }),
            Self::Clients(clients, held) => {
                commands.edit(move |project| move_clients(project, &clients, held, to))
            }
            Self::Corner(corner) => {
                commands.edit(move |project| corner.put(project, to));
                if corner.is_new {
                    *self = Self::Corner(Corner {
                        index: corner.index + 1,
                        is_new: false,
                        ..corner
                    });
                }
            }
        }
    }
}

/// Shifts them all as far as takes `held` to `to`.
fn move_clients(project: &mut Project, moved: &Selection, held: ClientId, to: Point) {
    let Some(from) = project.client(held).and_then(|client| client.position) else {
        return;
    };
    let frame = project.frame;
    for &id in moved.clients() {
        let Some(client) = project.client_mut(id) else {
            continue;
        };
        client.district = None;
        if let Some(position) = client.position
            && frame.holds(position + (to - from))
        {
            project.confirm_position(id, position + (to - from));
        }
    }
}

fn describe_hovered(gesture: &Gesture, at: Pos2, picker: Picker) {
    let Some(client) = picker.client(at) else {
        return;
    };
    gesture.response.ctx.set_cursor_icon(CursorIcon::Grab);
    let mut lines = vec![client.title().to_owned(), client.address.clone()];
    lines.extend(goods(client, picker.scene));
    lines.extend(status(client, picker.scene));
    lines.retain(|line| !line.is_empty());
    let canvas = gesture.canvas;
    canvas.tip(at, lines.join("\n"), canvas.colours.text);
}

/// What is taken on board for a client, or there.
fn goods(client: &Client, scene: &Scene) -> Option<String> {
    let project = &scene.project;
    if let Some(pickup) = client.pickup.and_then(|id| project.client(id)) {
        return Some(tr!("tool-hovered-pair", client = pickup.title()));
    }
    if let Some(delivery) = project
        .clients
        .iter()
        .find(|other| other.pickup == Some(client.id))
    {
        return Some(tr!("client-pickup-for", client = delivery.title()));
    }
    let weight = client.collect.weight;
    (weight > 0.0).then(|| tr!("tool-hovered-collects", weight = scene.units.weight(weight)))
}

fn status(client: &Client, scene: &Scene) -> Option<String> {
    if !client.is_due(scene.project.rules.occasion) {
        return Some(tr!("tool-not-due"));
    }
    let shown = scene.shown.as_ref()?;
    if shown.skips(client.id) {
        return Some(tr!("tool-hovered-skipped"));
    }
    let place = shown.place(client.id)?;
    Some(tr!(
        "tool-hovered-stop",
        route = shown.route_name(place.route),
        number = place.position + 1,
        time = scene.units.time(shown.visit(place).arrival)
    ))
}
