//! Tells a place across the water from one that is merely far from its street.

use super::snap::{Snap, Snapper};
use crate::graphs::UnionFind;
use crate::model::streets::{Class, Streets};
use crate::model::{Frame, Point};

/// The parts of a network that streets and paths hold together, whoever may use them.
pub struct Islands {
    of_street: Vec<usize>,
    snapper: Snapper,
}

impl Islands {
    pub fn new(network: &Streets, frame: Frame) -> Self {
        let mut parts = UnionFind::new(network.junctions.len());
        for street in network
            .streets
            .iter()
            .filter(|street| street.class != Class::Ferry)
        {
            parts.join(street.from as usize, street.to as usize);
        }
        // A stray path with no road and no ferry is more likely a gap in the map than an island.
        let mut is_settled = vec![false; network.junctions.len()];
        for street in network
            .streets
            .iter()
            .filter(|street| street.class != Class::Path)
        {
            is_settled[parts.find(street.from as usize)] = true;
            is_settled[parts.find(street.to as usize)] = true;
        }
        let of_street: Vec<_> = network
            .streets
            .iter()
            .map(|street| parts.find(street.from as usize))
            .collect();
        let snapper = Snapper::new(network, frame, |index| {
            network.streets[index].class != Class::Ferry && is_settled[of_street[index]]
        });
        Self { of_street, snapper }
    }

    /// Whether a place clearly belongs to streets that no walk leads to from where it is `served`.
    pub fn separate(&self, network: &Streets, place: Point, served: Snap) -> bool {
        self.snapper.snap(network, place).is_some_and(|nearest| {
            nearest.gap < served.gap / 2.0
                && self.of_street[nearest.street] != self.of_street[served.street]
        })
    }
}
