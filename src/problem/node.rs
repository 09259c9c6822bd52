//! A depot or a stop, with the rules that it brings to a route.

use super::{Amount, Load, LoadSegment};
use crate::model::Point;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Node {
    /// Its index in the travel costs.
    pub place: usize,
    /// Flat coordinates, for methods that reason about shape.
    pub at: Point,
    /// What is brought to it from the depot.
    pub load: Load,
    /// What is taken on board here. Negative at a pair's delivery.
    pub collected: Amount,
    pub service: f64,
    /// Service starts between these: from the start of its first window to the end of its last.
    pub open: f64,
    pub close: f64,
    /// The times between its windows, in order.
    pub closures: Vec<Window>,
    /// Its goods can be loaded from this time.
    pub ready: f64,
    /// A route keeps to one zone.
    pub zone: Zone,
    pub vehicles: VehicleSet,
    /// Stops of one site are served together where they can be.
    pub site: Option<usize>,
    pub door: Option<Door>,
    pub pair: Option<Pair>,
    /// When not all stops fit, the sum of the priorities left out is made least.
    pub priority: u32,
    /// What serving it is worth, if it is optional.
    pub prize: Option<f64>,
}

/// A span of minutes in which something may start.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub open: f64,
    pub close: f64,
}

/// A door that several stops share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Door {
    pub id: u32,
    /// What this stop takes straight after another at the same door.
    pub service: f64,
}

/// A stop's part in a pair, with the node of its other half.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pair {
    PickupFor(usize),
    DeliveryFrom(usize),
    /// The other half is not part of the problem, so this one cannot be served.
    Incomplete,
}

/// The vehicle types that may serve a stop, by their skills, its lock and its district.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum VehicleSet {
    /// In rising order.
    Only(Arc<[usize]>),
    All,
}

/// A district, or districts that share a vehicle. All stops of a route that have one must agree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Zone(u32);

impl Node {
    /// A node with no load, no time and no rules.
    pub fn bare(place: usize, at: Point) -> Self {
        Self {
            place,
            at,
            load: Load::default(),
            collected: Amount::default(),
            service: 0.0,
            open: 0.0,
            close: f64::INFINITY,
            closures: Vec::new(),
            ready: 0.0,
            zone: Zone::ANY,
            vehicles: VehicleSet::All,
            site: None,
            door: None,
            pair: None,
            priority: 0,
            prize: None,
        }
    }

    /// In order. There is at least one.
    pub fn windows(&self) -> impl Iterator<Item = Window> + '_ {
        let openings = [self.open]
            .into_iter()
            .chain(self.closures.iter().map(|closure| closure.close));
        let closings = self
            .closures
            .iter()
            .map(|closure| closure.open)
            .chain([self.close]);
        openings
            .zip(closings)
            .map(|(open, close)| Window { open, close })
    }

    /// The first window that has not closed by some time, or else the last.
    #[inline]
    pub fn window_at(&self, time: f64) -> Window {
        let mut open = self.open;
        for closure in &self.closures {
            if time <= closure.open {
                return Window {
                    open,
                    close: closure.open,
                };
            }
            open = closure.close;
        }
        Window {
            open,
            close: self.close,
        }
    }

    /// The windows may overlap and come in any order. With none, it is always open.
    pub fn set_windows(&mut self, mut windows: Vec<Window>) {
        windows.sort_by(|a, b| a.open.total_cmp(&b.open));
        let first = windows.first().copied().unwrap_or(Window::ALWAYS);
        self.open = first.open;
        self.close = first.close;
        self.closures.clear();
        for window in windows.iter().skip(1) {
            if window.open > self.close {
                self.closures.push(Window {
                    open: self.close,
                    close: window.open,
                });
            }
            self.close = self.close.max(window.close);
        }
    }

    pub fn is_optional(&self) -> bool {
        self.prize.is_some()
    }

    /// The other half of its pair.
    pub fn partner(&self) -> Option<usize> {
        match self.pair? {
            Pair::PickupFor(other) | Pair::DeliveryFrom(other) => Some(other),
            Pair::Incomplete => None,
        }
    }

    pub fn is_pair_delivery(&self) -> bool {
        matches!(self.pair, Some(Pair::DeliveryFrom(_)))
    }
}

impl Window {
    pub const ALWAYS: Self = Self {
        open: 0.0,
        close: f64::INFINITY,
    };
}

impl VehicleSet {
    #[inline]
    pub fn contains(&self, vehicle_type: usize) -> bool {
        match self {
            Self::Only(types) => types.binary_search(&vehicle_type).is_ok(),
            Self::All => true,
        }
    }

    /// Whether it is a chosen few, and this is one of them.
    pub fn singles_out(&self, vehicle_type: usize) -> bool {
        matches!(self, Self::Only(_)) && self.contains(vehicle_type)
    }

    pub fn intersection(&self, other: &Self) -> Self {
        let Self::Only(types) = self else {
            return other.clone();
        };
        let shared = types.iter().copied().filter(|&each| other.contains(each));
        Self::Only(shared.collect())
    }
}

impl Zone {
    pub const ANY: Self = Self(u32::MAX);
    pub const CLASH: Self = Self(u32::MAX - 1);

    pub fn new(index: Option<usize>) -> Self {
        index.map_or(Self::ANY, |index| Self(index as u32))
    }

    pub fn get(self) -> Option<usize> {
        (self < Self::CLASH).then_some(self.0 as usize)
    }

    /// The zone of a route that has stops of both.
    #[inline]
    pub fn and(self, other: Self) -> Self {
        if self == other || other == Self::ANY {
            self
        } else if self == Self::ANY {
            other
        } else {
            Self::CLASH
        }
    }
}

impl LoadSegment {
    #[inline]
    pub fn of(node: &Node) -> Self {
        let delivered = node.load.amount();
        Self {
            delivered,
            collected: node.collected,
            peak: delivered.max(node.collected),
            variance: node.load.variance,
        }
    }
}
