//! Districts, and which clients they hold.

use super::{Bounds, Client, DistrictId, Point, Ring, VehicleId, ring_contains};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct District {
    pub id: DistrictId,
    pub name: String,
    /// An index into the route colours.
    pub colour: usize,
    /// One ring for each separate part.
    pub outline: Vec<Ring>,
    pub vehicle: Option<VehicleId>,
}

impl District {
    pub fn contains(&self, p: Point) -> bool {
        self.outline.iter().any(|ring| ring_contains(ring, p))
    }
}

/// Where a client belongs, by index into the project's districts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Membership {
    Outside,
    In(usize),
    /// In two outlines or more. It counts for the first.
    Disputed(usize),
}

impl Membership {
    pub fn district(self) -> Option<usize> {
        match self {
            Self::Outside => None,
            Self::In(index) | Self::Disputed(index) => Some(index),
        }
    }

    pub fn of_all(clients: &[Client], districts: &[District]) -> Vec<Self> {
        let bounds: Vec<_> = districts
            .iter()
            .map(|d| Bounds::of(d.outline.iter().flatten().copied()))
            .collect();
        let of = |client: &Client| {
            if let Some(painted) = client
                .district
                .and_then(|id| districts.iter().position(|d| d.id == id))
            {
                return Self::In(painted);
            }
            let Some(p) = client.position else {
                return Self::Outside;
            };
            let mut around = (0..districts.len())
                .filter(|&i| bounds[i].is_some_and(|b| b.contains(p)) && districts[i].contains(p));
            match (around.next(), around.next()) {
                (None, _) => Self::Outside,
                (Some(only), None) => Self::In(only),
                (Some(first), Some(_)) => Self::Disputed(first),
            }
        };
        clients.iter().map(of).collect()
    }
}
