//! Finds where on the streets a place is served from.

use crate::model::{Bounds, Frame, Point, streets::Streets};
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
        let flat = |p| self.frame.flat_from_world(p);
        let target = flat(place);
        let mut best: Option<(f64, Snap)> = None;
        for (bundle, squared) in self
            .bundles
            .nearest_neighbor_iter_with_distance_2(target.array())
        {
            if best.is_some_and(|(nearest, _)| nearest < squared.sqrt()) {
                break;
            }
            for &index in &bundle.streets {
                let street = &network.streets[index as usize];
                let mut walked = 0.0;
                for (a, b) in network.segments(street) {
                    let (length, offset) = (
                        self.frame.distance(a, b),
                        target.distance_to_segment(flat(a), flat(b)),
                    );
                    if best.is_none_or(|(nearest, _)| offset < nearest) {
                        let along = target.share_along(flat(a), flat(b));
                        let share = (walked + along * length)
                            / network
                                .drawn_length(street, self.frame)
                                .max(f64::MIN_POSITIVE);
                        let gap = self.frame.distance(place, a.lerp(b, along));
                        best = Some((
                            offset,
                            Snap {
                                street: index as usize,
                                share: share.min(1.0),
                                gap,
                            },
                        ));
                    }
                    walked += length;
                }
            }
        }
        best.map(|(_, snap)| snap)
    }
}
