//! Tracing streets, and picking one to edit.

use super::{district::extend, gesture::Gesture};
use crate::app::{commands::Commands, selection::Selection, theme::REACH, widgets};
use crate::model::{
    Frame, Point, Project,
    streets::{Flow, Street, Streets},
};
use crate::words::{Label, label, msg};

/// Searching more streets than this on every frame would drag, so there the snap shows only once clicked.
const MOST_STREETS_HOVERED: usize = 100_000;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum StreetMode {
    #[default]
    Trace,
    Edit,
    CloseArea,
    ReopenArea,
}

#[derive(Default)]
pub struct Tracer {
    pub mode: StreetMode,
    one_way: bool,
}

/// What a click would join on to.
#[derive(Clone, Copy)]
enum Anchor {
    Junction(u32),
    Street(usize),
}

/// Of things with their positions, the nearest within `reach` of `p`.
fn nearest<T>(
    things: impl Iterator<Item = (T, Point)>,
    p: Point,
    reach: f64,
) -> Option<(T, Point)> {
    things
        .filter(|(_, at)| at.distance(p) <= reach)
        .min_by(|(_, a), (_, b)| a.distance(p).total_cmp(&b.distance(p)))
}

/// The nearest street within `reach` of a world point, and the point on it.
fn street_near(network: &Streets, p: Point, reach: f64) -> Option<(usize, Point)> {
    let streets = network.streets.iter().enumerate();
    let feet = streets.flat_map(|(index, street)| {
        network
            .segments(street)
            .map(move |(a, b)| (index, a.lerp(b, p.share_along(a, b))))
    });
    nearest(feet, p, reach)
}

fn snap(network: &Streets, p: Point, reach: f64) -> Option<(Anchor, Point)> {
    let junctions = (0..).zip(network.junctions.iter().copied());
    if let Some((junction, at)) = nearest(junctions, p, reach) {
        return Some((Anchor::Junction(junction), at));
    }
    let (street, at) = street_near(network, p, reach)?;
    Some((Anchor::Street(street), at))
}

/// The junction at a snapped point, made if need be.
fn junction_at(network: &mut Streets, p: Point, tolerance: f64, frame: Frame) -> u32 {
    match snap(network, p, tolerance) {
        Some((Anchor::Junction(junction), _)) => junction,
        Some((Anchor::Street(index), _)) => network.split(index, p, frame),
        None => network.add_junction(p),
    }
}

fn add_street(project: &mut Project, ends: [Point; 2], one_way: bool, tolerance: f64) {
    let frame = project.frame;
    let network = project.streets_mut();
    let [from, to] = ends.map(|end| junction_at(network, end, tolerance, frame));
    let mut street = Street {
        from,
        to,
        ..Street::default()
    };
    if one_way {
        street.set_vehicle_flow(Flow::Forward);
    }
    network.streets.push(street);
}

/// Closes or reopens the streets that an outline touches, once it is drawn.
fn work_on_area(
    closed: bool,
    points: &mut Vec<Point>,
    gesture: &Gesture,
    network: Option<&Streets>,
    commands: &mut Commands,
) {
    let is_finished = extend(points, gesture);
    gesture.sketch(points, !points.is_empty());
    if !is_finished || points.is_empty() {
        return;
    }
    let outline = std::mem::take(points);
    let streets = network
        .map(|network| network.within(&outline))
        .unwrap_or_default();
    match streets.len() {
        0 => return commands.warn(label!("closed-none-there")),
        count if closed => commands.tell(msg!("closed-area", count = count)),
        count => commands.tell(msg!("reopened-area", count = count)),
    }
    commands.edit(move |project| {
        let network = project.streets_mut();
        for index in streets {
            if let Some(street) = network.streets.get_mut(index) {
                street.closed = closed;
            }
        }
    });
}

impl Tracer {
    pub fn draws_area(&self) -> bool {
        matches!(self.mode, StreetMode::CloseArea | StreetMode::ReopenArea)
    }

    pub fn hint(&self) -> Label {
        match self.mode {
            StreetMode::Trace => label!("tool-street-hint"),
            StreetMode::Edit => label!("tool-edit-street-hint"),
            StreetMode::CloseArea => label!("tool-close-area-hint"),
            StreetMode::ReopenArea => label!("tool-reopen-area-hint"),
        }
    }

    pub fn work(
        &self,
        points: &mut Vec<Point>,
        gesture: &Gesture,
        project: &Project,
        commands: &mut Commands,
    ) {
        let canvas = gesture.canvas;
        let network = project.streets.as_deref();
        let reach = f64::from(REACH) / canvas.scale();
        if self.draws_area() {
            return work_on_area(
                self.mode == StreetMode::CloseArea,
                points,
                gesture,
                network,
                commands,
            );
        }
        if self.mode == StreetMode::Edit {
            if let Some(at) = gesture.click {
                let street =
                    network.and_then(|network| street_near(network, canvas.world(at), reach));
                commands.select(
                    street.map_or(Selection::Nothing, |(index, _)| Selection::Street(index)),
                );
            }
            return;
        }
        if gesture.finish {
            points.clear();
        }
        gesture.sketch(points, !points.is_empty());
        let Some(at) = gesture.at else { return };
        let is_huge = network.is_some_and(|network| network.streets.len() >= MOST_STREETS_HOVERED);
        if is_huge && gesture.click.is_none() {
            return;
        }
        let mut to = canvas.world(at);
        if let Some((_, snapped)) = network.and_then(|network| snap(network, to, reach)) {
            to = snapped;
            gesture.handle(canvas.screen_from_world(to), 6.0);
        }
        if gesture.click.is_none() {
            return;
        }
        if let Some(from) = points.pop() {
            // A second click on the same spot ends the street.
            if from.distance(to) < reach / 2.0 {
                return;
            }
            let one_way = self.one_way;
            commands.edit(move |project| add_street(project, [from, to], one_way, reach / 1000.0));
        }
        points.push(to);
    }

    pub fn options(&mut self, ui: &mut egui::Ui, points: &mut Vec<Point>) {
        let modes = [
            (StreetMode::Trace, label!("tool-street-trace")),
            (StreetMode::Edit, label!("tool-street-edit")),
            (StreetMode::CloseArea, label!("tool-close-area")),
            (StreetMode::ReopenArea, label!("tool-reopen-area")),
        ];
        let before = self.mode;
        widgets::segmented(ui, &mut self.mode, &modes);
        if self.mode != before {
            points.clear();
        }
        if self.mode == StreetMode::Trace {
            ui.checkbox(&mut self.one_way, label!("tool-street-one-way"));
        }
    }
}
