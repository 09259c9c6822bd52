//! Outlines with holes. A district keeps one ring for each part, so a hole is joined to the ring around it by a cut
//! of no width. Whether a point is inside then comes out right by counting crossings.

use super::{Point, Ring};
use std::collections::HashMap;

/// An area and the holes in it. No ring repeats its first corner.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polygon {
    pub outer: Ring,
    pub holes: Vec<Ring>,
}

/// Positive for a ring that runs anticlockwise.
pub fn signed_area(ring: &[Point]) -> f64 {
    let Some(&origin) = ring.first() else {
        return 0.0;
    };
    ring.windows(2)
        .map(|side| (side[0] - origin).cross(side[1] - origin))
        .sum::<f64>()
        / 2.0
}

impl Polygon {
    /// The one ring that runs round the area and, through cuts, round each hole.
    pub fn into_ring(self) -> Ring {
        let runs_anticlockwise = signed_area(&self.outer) > 0.0;
        let nearest = |ring: &[Point], to: Point| {
            (0..ring.len()).min_by(|&a, &b| ring[a].distance(to).total_cmp(&ring[b].distance(to)))
        };
        let mut cuts = vec![Ring::new(); self.outer.len()];
        for mut hole in self.holes {
            if (signed_area(&hole) > 0.0) == runs_anticlockwise {
                hole.reverse();
            }
            let Some(door) = hole
                .first()
                .and_then(|&corner| nearest(&self.outer, corner))
            else {
                continue;
            };
            let start = nearest(&hole, self.outer[door]).unwrap_or(0);
            hole.rotate_left(start);
            cuts[door].extend(&hole);
            cuts[door].extend([hole[0], self.outer[door]]);
        }
        let mut ring = Ring::new();
        for (corner, cut) in self.outer.into_iter().zip(cuts) {
            ring.push(corner);
            ring.extend(cut);
        }
        ring
    }

    /// Takes the cuts out again. Each time that a ring comes back to a corner, it has closed a loop.
    pub fn from_ring(ring: &[Point]) -> Self {
        let mut loops = Vec::new();
        let mut path = Ring::new();
        let mut seen = HashMap::new();
        for &corner in ring {
            if let Some(&at) = seen.get(&corner.bits()) {
                let closed = path.split_off(at);
                for passed in &closed {
                    seen.remove(&passed.bits());
                }
                loops.push(closed);
            }
            seen.insert(corner.bits(), path.len());
            path.push(corner);
        }
        loops.push(path);
        loops.retain(|ring| ring.len() > 2);
        loops.sort_by(|a, b| signed_area(a).abs().total_cmp(&signed_area(b).abs()));
        let outer = loops.pop().unwrap_or_default();
        // A loop that turns the same way as the outer ring is a part that touches it, and no hole.
        if loops
            .iter()
            .any(|ring| (signed_area(ring) > 0.0) == (signed_area(&outer) > 0.0))
        {
            return Self {
                outer: ring.to_vec(),
                holes: Vec::new(),
            };
        }
        Self {
            outer,
            holes: loops,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::ring_contains;

    fn square(x: f64, y: f64, side: f64) -> Ring {
        [(x, y), (x + side, y), (x + side, y + side), (x, y + side)]
            .map(Point::from)
            .into()
    }

    #[test]
    fn holes_are_outside_the_one_ring_and_come_back_out_of_it() {
        let holes = vec![square(1.0, 1.0, 1.0), square(3.0, 3.0, 2.0)];
        let ring = Polygon {
            outer: square(0.0, 0.0, 10.0),
            holes,
        }
        .into_ring();
        let inside = [
            (1.5, 1.5),
            (4.0, 4.0),
            (2.5, 2.5),
            (0.5, 0.5),
            (9.0, 1.0),
            (11.0, 1.0),
        ]
        .map(|point| ring_contains(&ring, point.into()));
        assert_eq!(inside, [false, false, true, true, true, false]);
        let back = Polygon::from_ring(&ring);
        assert_eq!(signed_area(&back.outer), 100.0);
        assert_eq!(
            back.holes
                .iter()
                .map(|hole| signed_area(hole))
                .collect::<Vec<_>>(),
            [-1.0, -4.0]
        );
    }
}
