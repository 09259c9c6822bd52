//! The street network as a base map.

mod scenery;

use crate::app::{
    canvas::{Batch, Canvas},
    jobs::{Derived, Same},
    theme::solid,
};
use crate::model::{
    Bounds, Frame, Point, Project, Ring, outline,
    streets::{Class, Flow, Ground, Street, Streets},
};
use crate::palette;
use egui::{Color32, FontId, Pos2, Rect, Vec2, emath::Rot2, epaint::TextShape};
use scenery::Scenery;
use std::{ops::Range, sync::Arc};

const CHUNK: usize = 48;
/// With more points than this in view, the lesser classes of street are left out.
const MOST_POINTS: usize = 90_000;
const MOST_WIRES: usize = 8000;
/// Scales at which the map changes its look, in metres for each point of the screen.
const NAMES_BELOW: f64 = 2.6;
const EDGES_BELOW: f64 = 4.0;
const PATHS_BELOW: f64 = 7.0;

/// Neighbouring streets of one class, which are in view or out of it together.
struct Chunk {
    class: Class,
    bounds: Bounds,
    /// Each street's index, and which of the points are its own.
    streets: Vec<(u32, Range<u32>)>,
    /// In flat coordinates.
    points: Vec<Point>,
}

/// Water or a park, in flat coordinates.
struct Patch {
    ground: Ground,
    bounds: Bounds,
    corners: Vec<Point>,
    triangles: Vec<u32>,
}

struct Prepared {
    network: Arc<Streets>,
    /// The lesser classes first.
    chunks: Vec<Chunk>,
    patches: Vec<Patch>,
    scenery: Scenery,
    closed: Vec<usize>,
}

#[derive(Default)]
pub struct BaseMap(Derived<(Same<Streets>, Frame), Prepared>);

impl Chunk {
    fn new(network: &Streets, frame: Frame, indices: &[usize]) -> Option<Self> {
        let mut streets = Vec::new();
        let mut points = Vec::new();
        for &index in indices {
            let start = points.len() as u32;
            points.extend(
                network
                    .path(&network.streets[index])
                    .map(|p| frame.flat_from_world(p)),
            );
            streets.push((index as u32, start..points.len() as u32));
        }
        Some(Self {
            class: network.streets[indices[0]].class,
            bounds: Bounds::of(points.iter().copied())?,
            streets,
            points,
        })
    }

    fn lines(&self) -> impl Iterator<Item = (usize, &[Point])> {
        self.streets.iter().map(|(index, own)| {
            let line = &self.points[own.start as usize..own.end as usize];
            (*index as usize, line)
        })
    }

    /// Bends too close together to be seen are skipped.
    fn draw(&self, canvas: &Canvas, batch: &mut Batch, width: f32, colour: Color32) {
        for (_, line) in self.lines() {
            let [first, bends @ .., last] = line else {
                continue;
            };
            let mut from = canvas.screen(*first);
            for &bend in bends {
                let to = canvas.screen(bend);
                if from.distance_sq(to) > 6.0 {
                    batch.segment(from, to, width, colour);
                    from = to;
                }
            }
            batch.segment(from, canvas.screen(*last), width, colour);
        }
    }
}

impl Prepared {
    fn new(network: Arc<Streets>, frame: Frame) -> Self {
        let streets = &network.streets;
        let starts: Vec<_> = streets
            .iter()
            .map(|street| network.junctions[street.from as usize])
            .collect();
        let mut order = crate::graphs::z_order(&starts);
        order.sort_by_key(|&index| streets[index].class);
        let chunks = order
            .chunk_by(|&a, &b| streets[a].class == streets[b].class)
            .flat_map(|class| class.chunks(CHUNK))
            .filter_map(|indices| Chunk::new(&network, frame, indices))
            .collect();

        let mut patches = Vec::new();
        for area in &network.areas {
            let flat =
                |ring: &Ring| -> Ring { ring.iter().map(|&p| frame.flat_from_world(p)).collect() };
            let holes: Vec<_> = area.holes.iter().map(flat).collect();
            let (corners, triangles) = outline::mesh(&flat(&area.ring), &holes);
            if let Some(bounds) = Bounds::of(corners.iter().copied()) {
                patches.push(Patch {
                    ground: area.ground,
                    bounds,
                    corners,
                    triangles,
                });
            }
        }
        let closed = (0..streets.len())
            .filter(|&index| streets[index].closed)
            .collect();
        Self {
            scenery: Scenery::new(&network, frame),
            network,
            chunks,
            patches,
            closed,
        }
    }

    /// The chunks in view, as far down the classes as can be drawn quickly and told apart.
    fn visible(&self, canvas: &Canvas) -> Vec<&Chunk> {
        let view = canvas.view();
        let is_far = canvas.frame.is_metric() && canvas.length_per_point() > PATHS_BELOW;
        let is_seen =
            |chunk: &&Chunk| chunk.bounds.touches(view) && !(is_far && chunk.class < Class::Local);
        let mut chunks: Vec<_> = self.chunks.iter().filter(is_seen).collect();
        while let [first, .., last] = chunks[..]
            && chunks.iter().map(|chunk| chunk.points.len()).sum::<usize>() > MOST_POINTS
        {
            if first.class == last.class {
                chunks = chunks.into_iter().step_by(2).collect();
            } else {
                chunks.retain(|chunk| chunk.class != first.class);
            }
        }
        chunks
    }

    fn draw_wires(&self, canvas: &Canvas) {
        let accent = canvas.colours.accent;
        let wires: Vec<_> = self
            .visible(canvas)
            .into_iter()
            .flat_map(Chunk::lines)
            .take(MOST_WIRES)
            .map(|(index, line)| (index, canvas.trace(line.iter().copied())))
            .collect();
        let mut batch = canvas.batch();
        for (_, line) in &wires {
            batch.line(line, 1.6, accent.gamma_multiply(0.75));
        }
        batch.finish();
        if wires.len() >= MOST_WIRES / 2 {
            return;
        }
        for (index, line) in &wires {
            for &end in line.first().into_iter().chain(line.last()) {
                canvas.painter.circle_filled(end, 2.4, accent);
            }
            one_way_arrow(canvas, &self.network.streets[*index], line, 4.5, accent);
        }
    }
}

impl BaseMap {
    pub fn follow(&mut self, ctx: &egui::Context, project: &Project) {
        let Some(network) = project.streets.clone() else {
            *self = Self::default();
            return;
        };
        let frame = project.frame;
        self.0.follow(ctx, (Same(network.clone()), frame), || {
            move |_: &_| Prepared::new(network, frame)
        });
    }

    pub fn draw(&self, canvas: &Canvas) {
        let Some(map) = self.0.latest() else { return };
        let dark = canvas.colours.dark;
        let view = canvas.view();
        let metres = canvas.length_per_point();
        let mut batch = canvas.batch();
        for patch in &map.patches {
            if patch.bounds.touches(view) && patch.bounds.diagonal() * canvas.scale() > 3.0 {
                let colour = solid(palette::ground(patch.ground, dark));
                batch.fill(&patch.corners, &patch.triangles, colour);
            }
        }
        map.scenery.draw_lines(canvas, &mut batch);

        let chunks = map.visible(canvas);
        let look = |class| {
            let (colour, breadth) = palette::street(class, dark);
            let width = (breadth / metres as f32).clamp(breadth / 11.0, breadth * 1.5);
            (solid(colour), width)
        };
        // Pale streets on pale ground need an edge, or from afar a darker tint.
        if !dark && metres <= EDGES_BELOW {
            let edge = solid(palette::land(dark)).lerp_to_gamma(Color32::BLACK, 0.13);
            for chunk in chunks.iter().filter(|chunk| chunk.class > Class::Service) {
                let (_, width) = look(chunk.class);
                chunk.draw(canvas, &mut batch, width + 1.6, edge);
            }
        }
        for chunk in &chunks {
            let (mut colour, width) = look(chunk.class);
            if !dark && metres > EDGES_BELOW {
                colour = colour.lerp_to_gamma(Color32::from_gray(110), 0.3);
            }
            chunk.draw(canvas, &mut batch, width, colour);
        }
        batch.finish();
        let place_names = map.scenery.draw_names(canvas);
        if metres < NAMES_BELOW {
            annotate(canvas, &map.network, &chunks, place_names);
        }
    }

    /// Closed streets always, and while streets are being edited, all of them as a wire frame.
    pub fn draw_network(&self, canvas: &Canvas, is_editing: bool, selected: Option<usize>) {
        let Some(map) = self.0.latest() else { return };
        let network = &map.network;
        let colours = canvas.colours;
        let line = |street: &Street| {
            canvas.trace(
                network
                    .path(street)
                    .map(|p| canvas.frame.flat_from_world(p)),
            )
        };
        if is_editing {
            map.draw_wires(canvas);
        }
        if let Some(street) = selected.and_then(|index| network.streets.get(index)) {
            canvas
                .painter
                .line(line(street), (7.0, colours.accent.gamma_multiply(0.6)));
        }
        for &index in &map.closed {
            let line = line(&network.streets[index]);
            canvas.painter.line(line.clone(), (5.0, colours.casing));
            canvas.dashed(&line, 3.0, colours.bad);
        }
    }
}

fn longest_segment(line: &[Pos2]) -> Option<[Pos2; 2]> {
    let length = |[a, b]: &[Pos2; 2]| a.distance_sq(*b);
    line.array_windows()
        .copied()
        .max_by(|a, b| length(a).total_cmp(&length(b)))
}

fn one_way_arrow(canvas: &Canvas, street: &Street, line: &[Pos2], size: f32, colour: Color32) {
    let sign = match street.flow[0] {
        Flow::Forward => 1.0,
        Flow::Backward => -1.0,
        _ => return,
    };
    if let Some([a, b]) = longest_segment(line)
        && a.distance(b) > 5.0 * size
    {
        canvas.arrowhead(a.lerp(b, 0.5), (b - a).normalized() * sign, size, colour);
    }
}

/// The room that the names written so far take, and which each is if it is a street's.
struct Names(Vec<(Option<u32>, Rect)>);

impl Names {
    /// Returns whether there was room.
    fn write(&mut self, canvas: &Canvas, name: u32, text: &str, middle: Pos2, along: Vec2) -> bool {
        let half = along * 3.0 * text.len() as f32;
        let room = Rect::from_two_pos(middle - half, middle + half).expand(7.0);
        let is_in_the_way = |&(other, taken): &(Option<u32>, Rect)| {
            let gap = if other == Some(name) { 150.0 } else { 0.0 };
            taken.expand(gap).intersects(room)
        };
        if self.0.iter().any(is_in_the_way) {
            return false;
        }
        let ink = canvas.colours.faint;
        let galley = canvas
            .painter
            .layout_no_wrap(text.into(), FontId::proportional(10.5), ink);
        let corner = middle - Rot2::from_angle(along.angle()) * galley.size() / 2.0;
        canvas
            .painter
            .add(TextShape::new(corner, galley, ink).with_angle(along.angle()));
        self.0.push((Some(name), room));
        true
    }

    fn cover(&self, at: Pos2) -> bool {
        self.0.iter().any(|(_, taken)| taken.contains(at))
    }
}

/// Names and one-way arrows. Greater streets choose their place first.
fn annotate(canvas: &Canvas, network: &Streets, chunks: &[&Chunk], taken: Vec<Rect>) {
    let mut names = Names(taken.into_iter().map(|room| (None, room)).collect());
    let named = chunks
        .iter()
        .rev()
        .filter(|chunk| chunk.class > Class::Service);
    for (index, line) in named.flat_map(|chunk| chunk.lines()) {
        let street = &network.streets[index];
        let line = canvas.trace(line.iter().copied());
        let Some([a, b]) = longest_segment(&line) else {
            continue;
        };
        let middle = a.lerp(b, 0.5);
        if !canvas.rect.contains(middle) {
            continue;
        }
        let rightwards = if a.x < b.x { b - a } else { a - b };
        if let Some(name) = street.name
            && rightwards.length() > 40.0
        {
            let text = &network.names[name as usize];
            if names.write(canvas, name, text, middle, rightwards.normalized()) {
                continue;
            }
        }
        if !names.cover(middle) {
            let colour = canvas.colours.faint.gamma_multiply(0.6);
            one_way_arrow(canvas, street, &line, 3.0, colour);
        }
    }
}
