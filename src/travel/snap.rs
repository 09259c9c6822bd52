//! Finds where on the streets a place is served from.

use crate::model::{
    Bounds, Frame, Point, Side,
    streets::{Street, Streets},
};
use rstar::{AABB, PointDistance, RTree, RTreeObject};

/// Streets are indexed in bundles of neighbours, which keeps the index of a large region small.
const BUNDLE: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Snap {
    pub street: usize,
    /// How far along the street, from 0 to 1.
    pub share: f64,
    /// The distance from the place to the street.
    pub gap: f64,
    /// Where the place lies, for one who goes forward along the street.
    pub side: Side,
}

impl Snap {
    /// The end of its street that it is on, if any.
    pub fn junction(&self, street: &Street) -> Option<u32> {
        if self.share < 1e-9 {
            Some(street.from)
        } else {
            (self.share > 1.0 - 1e-9).then_some(street.to)
        }
    }
}

struct Bundle {
    bounds: AABB<[f64; 2]>,
    streets: Vec<u32>,
}

impl RTreeObject for Bundle {
    type Envelope = AABB<[f64; 2]>;
    fn envelope(&self) -> Self::Envelope {
        self.bounds
    }
}

impl PointDistance for Bundle {
    fn distance_2(&self, point: &[f64; 2]) -> f64 {
        self.bounds.distance_2(point)
    }
}

pub struct Snapper {
    bundles: RTree<Bundle>,
    frame: Frame,
}

impl Snapper {
    pub fn new(network: &Streets, frame: Frame, usable: impl Fn(usize) -> bool) -> Self {
        let starts: Vec<_> = network
            .streets
            .iter()
            .map(|street| network.junctions[street.from as usize])
            .collect();
        let order: Vec<_> = crate::graphs::z_order(&starts)
            .into_iter()
            .filter(|&s| usable(s))
            .map(|s| s as u32)
            .collect();
        let bundles = order.chunks(BUNDLE).filter_map(|streets| {
            let Bounds { min, max } = Bounds::of(
                streets
                    .iter()
                    .flat_map(|&s| network.path(&network.streets[s as usize])),
            )?;
            let bounds = AABB::from_corners(
                frame.flat_from_world(min).array(),
                frame.flat_from_world(max).array(),
            );
            Some(Bundle {
                bounds,
                streets: streets.to_vec(),
            })
        });
        Self {
            bundles: RTree::bulk_load(bundles.collect()),
            frame,
        }
    }

    pub fn snap(&self, network: &Streets, place: Point) -> Option<Snap> {
        let flat = |point| self.frame.flat_from_world(point);
        let target = flat(place);
        let mut least_offset = f64::INFINITY;
        let mut nearest = None;
        for (bundle, squared) in self
            .bundles
            .nearest_neighbor_iter_with_distance_2(target.array())
        {
            if least_offset < squared.sqrt() {
                break;
            }
            for &street in &bundle.streets {
                let segments = network.segments(&network.streets[street as usize]);
                for (segment, (a, b)) in segments.enumerate() {
                    let offset = target.distance_to_segment(flat(a), flat(b));
                    if offset < least_offset {
                        least_offset = offset;
                        nearest = Some((street as usize, segment));
                    }
                }
            }
        }
        let (street, segment) = nearest?;
        self.onto_segment(network, place, street, segment)
    }

    fn onto_segment(
        &self,
        network: &Streets,
        place: Point,
        index: usize,
        segment: usize,
    ) -> Option<Snap> {
        let frame = self.frame;
        let street = &network.streets[index];
        let before: f64 = network
            .segments(street)
            .take(segment)
            .map(|(a, b)| frame.distance(a, b))
            .sum();
        let (a, b) = network.segments(street).nth(segment)?;
        let [target, start, end] = [place, a, b].map(|point| frame.flat_from_world(point));
        let along = target.share_along(start, end);
        let length = network.drawn_length(street, frame).max(f64::MIN_POSITIVE);
        let is_left = (end - start).cross(target - start) > 0.0;
        Some(Snap {
            street: index,
            share: ((before + along * frame.distance(a, b)) / length).min(1.0),
            gap: frame.distance(place, a.lerp(b, along)),
            side: if is_left { Side::Left } else { Side::Right },
        })
    }
}
