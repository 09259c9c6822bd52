//! Streets in one direction, and what it takes to go along them.

use crate::model::streets::{Street, Streets};
use crate::model::{KerbSide, Point, Prefer, Profile, Size, VehicleType};

/// One way of getting about.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mode {
    pub profile: Profile,
    pub prefer: Prefer,
    /// Km/h: the top speed of a motor vehicle, or else the usual speed.
    pub speed: Option<f64>,
    pub size: Size,
    pub kerb_side: KerbSide,
}

impl Mode {
    pub fn shortest(profile: Profile) -> Self {
        Self {
            profile,
            prefer: Prefer::Shortest,
            ..Self::default()
        }
    }

    pub fn shortest_for(vehicles: &VehicleType) -> Self {
        Self {
            size: vehicles.size,
            ..Self::shortest(vehicles.profile)
        }
    }

    pub(super) fn may_use(&self, street: &Street, forward: bool) -> bool {
        street.allows(self.profile, forward) && self.size.fits(street.max_size)
    }

    pub(super) fn effort(&self, length: f64, minutes: f64) -> Effort {
        let (weight, other) = match self.prefer {
            Prefer::Shortest => (length, minutes),
            Prefer::Fastest => (minutes, length),
        };
        Effort {
            weight: weight as f32,
            other: other as f32,
        }
    }

    pub(super) fn length(&self, effort: Effort) -> f64 {
        match self.prefer {
            Prefer::Shortest => effort.weight.into(),
            Prefer::Fastest => effort.other.into(),
        }
    }

    pub(super) fn minutes(&self, effort: Effort) -> f64 {
        match self.prefer {
            Prefer::Shortest => effort.other.into(),
            Prefer::Fastest => effort.weight.into(),
        }
    }
}

/// A street in one direction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lane(u32);

impl Lane {
    pub fn new(street: usize, forward: bool) -> Self {
        Self(street as u32 * 2 + u32::from(!forward))
    }

    pub fn both(street: usize) -> [Self; 2] {
        [Self::new(street, true), Self::new(street, false)]
    }

    /// Its number among the lanes of all streets.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn street(self) -> usize {
        self.index() / 2
    }

    pub fn is_forward(self) -> bool {
        self.0.is_multiple_of(2)
    }

    pub fn reversed(self) -> Self {
        Self::new(self.street(), !self.is_forward())
    }

    /// The junction that it leaves.
    pub fn start(self, network: &Streets) -> u32 {
        let street = &network.streets[self.street()];
        if self.is_forward() {
            street.from
        } else {
            street.to
        }
    }

    /// The junction that it reaches.
    pub fn end(self, network: &Streets) -> u32 {
        self.reversed().start(network)
    }

    pub fn line(self, network: &Streets) -> Vec<Point> {
        let path = network.path(&network.streets[self.street()]);
        if self.is_forward() {
            path.collect()
        } else {
            path.rev().collect()
        }
    }

    /// Turns a share of the street into a share of the lane, or back.
    pub fn share(self, share: f64) -> f64 {
        if self.is_forward() {
            share
        } else {
            1.0 - share
        }
    }
}

/// What is minimised, and the other of distance and time, carried along.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Effort {
    pub weight: f32,
    pub other: f32,
}

impl Effort {
    pub const NEVER: Self = Self {
        weight: f32::INFINITY,
        other: f32::INFINITY,
    };

    pub fn plus(self, more: Self) -> Self {
        Self {
            weight: self.weight + more.weight,
            other: self.other + more.other,
        }
    }

    pub fn minus(self, part: Self) -> Self {
        Self {
            weight: (self.weight - part.weight).max(0.0),
            other: (self.other - part.other).max(0.0),
        }
    }

    pub fn times(self, share: f64) -> Self {
        Self {
            weight: self.weight * share as f32,
            other: self.other * share as f32,
        }
    }

    pub fn min(self, other: Self) -> Self {
        if other.weight < self.weight {
            other
        } else {
            self
        }
    }
}
