//! The street network as a base map.

use super::Canvas;
use crate::app::{
    jobs::{Derived, Same},
    theme::solid,
};
use crate::model::{
    Bounds, Frame, Point, Project, outline,
    streets::{Class, Flow, Ground, Street, Streets},
};
use crate::palette;
use egui::{Color32, FontId, Pos2, Rect};
use std::sync::Arc;

const CHUNK: usize = 48;
/// With more points than this in view, the lesser classes of street are left out.
const MOST_POINTS: usize = 90_000;
/// In metres for each point of the screen.
const NAMES_BELOW: f64 = 2.6;

/// Neighbouring streets of one class, which are in view or out of it together.
struct Chunk {
    class: Class,
    bounds: Bounds,
    /// Each street's index, and where its flat points end.
    streets: Vec<(u32, u32)>,
    points: Vec<Point>,
}

struct Prepared {
    network: Arc<Streets>,
    /// The lesser classes first.
    chunks: Vec<Chunk>,
    areas: Vec<(Ground, Bounds, Vec<Point>, Vec<u32>)>,
    closed: Vec<usize>,
}

#[derive(Default)]
pub struct BaseMap(Derived<(Same<Streets>, Frame), Prepared>);

impl Chunk {
    fn lines(&self) -> impl Iterator<Item = (usize, &[Point])> {
        let starts = [0]
            .into_iter()
            .chain(self.streets.iter().map(|street| street.1));
        self.streets
            .iter()
            .zip(starts)
            .map(|(&(index, end), start)| {
                (index as usize, &self.points[start as usize..end as usize])
            })
    }
}

impl Prepared {
    fn new(network: Arc<Streets>, frame: Frame) -> Self {
        let mut order = crate::graphs::z_order(
            &network
                .streets
                .iter()
                .map(|street| network.junctions[street.from as usize])
                .collect::<Vec<_>>(),
        );
        order.sort_by_key(|&index| network.streets[index].class);
        let chunk = |indices: &[usize]| {
            let (mut streets, mut points) = (Vec::new(), Vec::new());
            for &index in indices {
                points.extend(
                    network
                        .path(&network.streets[index])
                        .map(|p| frame.flat_from_world(p)),
                );
                streets.push((index as u32, points.len() as u32));
            }
            Some(Chunk {
                class: network.streets[indices[0]].class,
                bounds: Bounds::of(points.iter().copied())?,
                streets,
                points,
            })
        };
        let classes = order.chunk_by(|&a, &b| network.streets[a].class == network.streets[b].class);
        let areas = network.areas.iter().filter_map(|area| {
            let ring: Vec<_> = area
                .ring
                .iter()
                .map(|&p| frame.flat_from_world(p))
                .collect();
            Some((
                area.ground,
                Bounds::of(ring.iter().copied())?,
                ring.clone(),
                outline::triangles(&ring),
            ))
        });
        let closed = (0..network.streets.len())
            .filter(|&index| network.streets[index].closed)
            .collect();
        Self {
            chunks: classes
                .flat_map(|class| class.chunks(CHUNK))
                .filter_map(chunk)
                .collect(),
            areas: areas.collect(),
            closed,
            network,
        }
    }

    /// The chunks in view, as far down the classes as can be drawn quickly and told apart.
    fn visible(&self, canvas: &Canvas) -> Vec<&Chunk> {
        let (view, is_far) = (
            canvas.view(),
            canvas.frame.is_metric() && canvas.length_per_point() > 7.0,
        );
        let mut chunks: Vec<_> = self
            .chunks
            .iter()
            .filter(|chunk| chunk.bounds.touches(view) && !(is_far && chunk.class < Class::Local))
            .collect();
        while let [first, .., last] = chunks[..]
            && chunks.iter().map(|chunk| chunk.points.len()).sum::<usize>() > MOST_POINTS
        {
            if first.class == last.class {
                chunks = chunks.into_iter().step_by(2).collect()
            } else {
                chunks.retain(|chunk| chunk.class != first.class)
            }
        }
        chunks
    }
}

impl BaseMap {
    pub fn follow(&mut self, ctx: &egui::Context, project: &Project) {
        let Some(network) = project.streets.clone() else {
            return *self = Self::default();
        };
        let frame = project.frame;
        self.0.follow(ctx, (Same(network.clone()), frame), || {
            move |_: &_| Prepared::new(network, frame)
        });
    }

    pub fn draw(&self, canvas: &Canvas) {
        let Some(map) = self.0.latest() else { return };
        let (mut batch, view, dark, metres) = (
            canvas.batch(),
            canvas.view(),
            canvas.colours.dark,
            canvas.length_per_point() as f32,
        );
        for (ground, _, ring, triangles) in map
            .areas
            .iter()
            .filter(|area| area.1.touches(view) && area.1.diagonal() * canvas.scale() > 3.0)
        {
            batch.fill(ring, triangles, solid(palette::ground(*ground, dark)));
        }
        let chunks = map.visible(canvas);
        // Pale streets on pale ground need an edge, or from afar a darker tint.
        let edge = solid(palette::land(dark)).lerp_to_gamma(Color32::BLACK, 0.13);
        for is_edge in [true, false]
            .into_iter()
            .skip(usize::from(dark || metres > 4.0))
        {
            for chunk in chunks
                .iter()
                .filter(|chunk| !is_edge || chunk.class > Class::Service)
            {
                let (colour, breadth) = palette::street(chunk.class, dark);
                let width = (breadth / metres).clamp(breadth / 11.0, breadth * 1.5);
                let tint = if !dark && metres > 4.0 {
                    solid(colour).lerp_to_gamma(Color32::from_gray(110), 0.3)
                } else {
                    solid(colour)
                };
                let (width, colour) = if is_edge {
                    (width + 1.6, edge)
                } else {
                    (width, tint)
                };
                for (_, line) in chunk.lines() {
                    let mut from = canvas.screen(line[0]);
                    for (to, at) in line[1..].iter().map(|&p| canvas.screen(p)).zip(2..) {
                        if at == line.len() || from.distance_sq(to) > 6.0 {
                            batch.segment(std::mem::replace(&mut from, to), to, width, colour);
                        }
                    }
                }
            }
        }
        batch.finish();
        if f64::from(metres) < NAMES_BELOW {
            annotate(canvas, &map.network, &chunks);
        }
    }

    /// Closed streets always, and while streets are being edited, all of them as a wire frame.
    pub fn draw_network(&self, canvas: &Canvas, is_editing: bool, selected: Option<usize>) {
        let Some(map) = self.0.latest() else { return };
        let (network, colours) = (&map.network, canvas.colours);
        let line = |street: &Street| {
            canvas.trace(
                network
                    .path(street)
                    .map(|p| canvas.frame.flat_from_world(p)),
            )
        };
        if is_editing {
            let (mut batch, chunks) = (canvas.batch(), map.visible(canvas));
            let lines: Vec<_> = chunks
                .iter()
                .flat_map(|chunk| chunk.lines())
                .take(8000)
                .map(|(index, line)| (index, canvas.trace(line.iter().copied())))
                .collect();
            lines
                .iter()
                .for_each(|(_, line)| batch.line(line, 1.6, colours.accent.gamma_multiply(0.75)));
            batch.finish();
            for (index, line) in lines.iter().filter(|_| lines.len() < 4000) {
                [line.first(), line.last()]
                    .into_iter()
                    .flatten()
                    .for_each(|&end| _ = canvas.painter.circle_filled(end, 2.4, colours.accent));
                one_way_arrow(canvas, &network.streets[*index], line, 4.5, colours.accent);
            }
        }
        if let Some(street) = selected.and_then(|index| network.streets.get(index)) {
            canvas
                .painter
                .line(line(street), (7.0, colours.accent.gamma_multiply(0.6)));
        }
        for line in map
            .closed
            .iter()
            .map(|&index| line(&network.streets[index]))
        {
            canvas.painter.line(line.clone(), (5.0, colours.casing));
            canvas.dashed(&line, 3.0, colours.bad);
        }
    }
}

fn longest_segment(line: &[Pos2]) -> Option<(Pos2, Pos2)> {
    line.windows(2)
        .map(|pair| (pair[0], pair[1]))
        .max_by(|a, b| a.0.distance_sq(a.1).total_cmp(&b.0.distance_sq(b.1)))
}

fn one_way_arrow(canvas: &Canvas, street: &Street, line: &[Pos2], size: f32, colour: Color32) {
    let sign = match street.flow[0] {
        Flow::Forward => 1.0,
        Flow::Backward => -1.0,
        _ => return,
    };
    if let Some((a, b)) = longest_segment(line).filter(|(a, b)| a.distance(*b) > 5.0 * size) {
        canvas.arrowhead(a.lerp(b, 0.5), (b - a).normalized() * sign, size, colour);
    }
}

/// Names and one-way arrows. Greater streets choose their place first.
fn annotate(canvas: &Canvas, network: &Streets, chunks: &[&Chunk]) {
    let mut placed: Vec<(u32, Rect)> = Vec::new();
    for (index, line) in chunks
        .iter()
        .rev()
        .filter(|chunk| chunk.class > Class::Service)
        .flat_map(|chunk| chunk.lines())
    {
        let (street, line) = (&network.streets[index], canvas.trace(line.iter().copied()));
        let Some((a, b)) =
            longest_segment(&line).filter(|(a, b)| canvas.rect.contains(a.lerp(*b, 0.5)))
        else {
            continue;
        };
        let (middle, along) = (
            a.lerp(b, 0.5),
            (if a.x < b.x { b - a } else { a - b }).normalized(),
        );
        let name = street
            .name
            .filter(|_| a.distance(b) > 40.0)
            .map(|name| (name, &network.names[name as usize]));
        let room = name.map(|(_, text)| {
            Rect::from_two_pos(
                middle - along * 3.0 * text.len() as f32,
                middle + along * 3.0 * text.len() as f32,
            )
            .expand(7.0)
        });
        let is_free = |&((name, _), room): &((u32, &String), Rect)| {
            placed.iter().all(|&(other, taken)| {
                !taken
                    .expand(if other == name { 150.0 } else { 0.0 })
                    .intersects(room)
            })
        };
        match name.zip(room).filter(is_free) {
            Some(((name, text), room)) => {
                let galley = canvas.painter.layout_no_wrap(
                    text.clone(),
                    FontId::proportional(10.5),
                    canvas.colours.faint,
                );
                let corner =
                    middle - egui::emath::Rot2::from_angle(along.angle()) * galley.size() / 2.0;
                canvas.painter.add(
                    egui::epaint::TextShape::new(corner, galley, canvas.colours.faint)
                        .with_angle(along.angle()),
                );
                placed.push((name, room));
            }
            None if placed.iter().all(|(_, taken)| !taken.contains(middle)) => one_way_arrow(
                canvas,
                street,
                &line,
                3.0,
                canvas.colours.faint.gamma_multiply(0.6),
            ),
            None => {}
        }
    }
}
