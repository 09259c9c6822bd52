//! The sea, which OpenStreetMap has only as coastlines with the land on their left.

use crate::model::streets::{Area, Ground};
use crate::model::{Bounds, Point, Ring, ring_contains};

/// Of the junctions: more of them under water than piers and bridges explain means a broken coastline.
const MOST_FLOODED: f64 = 0.1;
const JUNCTIONS_TRIED: usize = 200;

/// A coast that runs from one point of the map's edge to another.
struct Crossing {
    line: Vec<Point>,
    /// Where it starts and ends, as places along the edge.
    start: f64,
    end: f64,
}

/// The map's edge. A place along it is a number from 0 to 4, which grows by one for each side, clockwise from the
/// north-west corner.
struct Edge(Bounds);

/// The water within `extent` and around the coasts. None if it would flood the streets.
pub fn around(coasts: &[Vec<Point>], extent: Bounds, junctions: &[Point]) -> Vec<Area> {
    let (rings, open): (Vec<&Vec<Point>>, Vec<_>) =
        coasts.iter().partition(|line| line.first() == line.last());
    let corners = coasts.iter().flatten().chain([&extent.min, &extent.max]);
    let Some(bounds) = Bounds::of(corners.copied()) else {
        return Vec::new();
    };
    let edge = Edge(bounds.grown(bounds.diagonal() / 1000.0));
    let mut waters = close(open.iter().map(|line| edge.cross(line)).collect(), &edge);

    let (mut islands, lagoons): (Vec<Ring>, Vec<Ring>) = rings
        .into_iter()
        .cloned()
        .partition(|ring| area(ring) > 0.0);
    if open.is_empty() && !islands.is_empty() {
        waters.push((0..4).map(|side| edge.corner(side)).collect());
    }
    waters.extend(lagoons.into_iter().filter(|ring| ring.len() > 3));
    let mut sea = Vec::new();
    for ring in waters {
        let is_within = |island: &mut Ring| ring_contains(&ring, island[0]);
        let holes = islands.extract_if(.., is_within).collect();
        sea.push(Area {
            ground: Ground::Water,
            ring,
            holes,
        });
    }
    sea.retain(|water| !floods(water, junctions));
    sea
}

/// Follows each coast to the edge, and the edge clockwise to the next coast: the water is always on the right.
fn close(mut crossings: Vec<Crossing>, edge: &Edge) -> Vec<Ring> {
    let mut rings = Vec::new();
    while let Some(first) = crossings.pop() {
        let mut ring = first.line;
        let mut end = first.end;
        loop {
            let ahead = |start: f64| (start - end).rem_euclid(4.0);
            let next = (0..crossings.len())
                .min_by(|&a, &b| ahead(crossings[a].start).total_cmp(&ahead(crossings[b].start)))
                .filter(|&next| ahead(crossings[next].start) < ahead(first.start));
            let start = next.map_or(first.start, |next| crossings[next].start);
            let corners = end as usize + 1..=(end + ahead(start)) as usize;
            ring.extend(corners.map(|side| edge.corner(side)));
            let Some(next) = next else { break };
            let next = crossings.swap_remove(next);
            ring.extend(next.line);
            end = next.end;
        }
        rings.push(ring);
    }
    rings
}

impl Edge {
    /// Where a side starts.
    fn corner(&self, side: usize) -> Point {
        let Bounds { min, max } = self.0;
        [Point::new(min.x, max.y), max, Point::new(max.x, min.y), min][side % 4]
    }

    /// The nearest point of the edge, and its place along it.
    fn nearest(&self, point: Point) -> (Point, f64) {
        let gap = |side: usize| point.distance_to_segment(self.corner(side), self.corner(side + 1));
        let side = (0..4).min_by(|&a, &b| gap(a).total_cmp(&gap(b)));
        let side = side.unwrap_or_default();
        let from = self.corner(side);
        let to = self.corner(side + 1);
        let share = point.share_along(from, to);
        (from.lerp(to, share), side as f64 + share)
    }

    /// An extract cuts a coast off short of the edge, so both its ends are carried on to there.
    fn cross(&self, line: &[Point]) -> Crossing {
        let (first, start) = self.nearest(line[0]);
        let (last, end) = self.nearest(line[line.len() - 1]);
        Crossing {
            line: [&[first], line, &[last]].concat(),
            start,
            end,
        }
    }
}

/// Positive if the ring runs anticlockwise.
fn area(ring: &[Point]) -> f64 {
    let twice = |[a, b]: &[Point; 2]| (*a - ring[0]).cross(*b - ring[0]);
    ring.array_windows().map(twice).sum::<f64>() / 2.0
}

fn floods(water: &Area, junctions: &[Point]) -> bool {
    let tried = junctions
        .iter()
        .step_by(junctions.len() / JUNCTIONS_TRIED + 1);
    let is_wet = |point: &&Point| {
        ring_contains(&water.ring, **point)
            && !water.holes.iter().any(|hole| ring_contains(hole, **point))
    };
    tried.clone().filter(is_wet).count() as f64 > MOST_FLOODED * tried.count() as f64
}
