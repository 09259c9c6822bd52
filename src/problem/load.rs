//! What a vehicle carries, and its summary for a run of stops.

use std::ops::{Add, Sub};

/// Goods, by each measure that a vehicle limits.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Amount {
    pub weight: f64,
    pub volume: f64,
    pub parcels: f64,
}

/// Goods, with how uncertain their weight is and how many clients they are for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Load {
    pub weight: f64,
    pub volume: f64,
    pub parcels: f64,
    /// Of the weight.
    pub variance: f64,
    pub stops: u32,
}

/// The load along a run of stops within one trip.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LoadSegment {
    /// On board when the run begins.
    pub delivered: Amount,
    /// On board when it ends. Negative if it delivers a pair's goods that were picked up earlier.
    pub collected: Amount,
    /// The most on board at any moment.
    pub peak: Amount,
    pub variance: f64,
}

impl Amount {
    #[inline]
    pub fn max(self, other: Self) -> Self {
        Self {
            weight: super::larger(self.weight, other.weight),
            volume: super::larger(self.volume, other.volume),
            parcels: super::larger(self.parcels, other.parcels),
        }
    }

    pub fn is_zero(self) -> bool {
        self == Self::default()
    }
}

impl Load {
    #[inline]
    pub fn new(amount: Amount, variance: f64, stops: u32) -> Self {
        Self {
            weight: amount.weight,
            volume: amount.volume,
            parcels: amount.parcels,
            variance,
            stops,
        }
    }

    #[inline]
    pub fn amount(self) -> Amount {
        Amount {
            weight: self.weight,
            volume: self.volume,
            parcels: self.parcels,
        }
    }
}

impl LoadSegment {
    #[inline]
    pub fn join(&self, next: &Self) -> Self {
        Self {
            delivered: self.delivered + next.delivered,
            collected: self.collected + next.collected,
            peak: (self.peak + next.delivered).max(self.collected + next.peak),
            variance: self.variance + next.variance,
        }
    }
}

impl Add for Amount {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            weight: self.weight + other.weight,
            volume: self.volume + other.volume,
            parcels: self.parcels + other.parcels,
        }
    }
}

impl Sub for Amount {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self {
            weight: self.weight - other.weight,
            volume: self.volume - other.volume,
            parcels: self.parcels - other.parcels,
        }
    }
}

impl Add for Load {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(
            self.amount() + other.amount(),
            self.variance + other.variance,
            self.stops + other.stops,
        )
    }
}
