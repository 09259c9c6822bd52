//! Constant-time feasibility for the methods: summaries of runs of stops that can be joined
//! (Vidal, Crainic, Gendreau and Prins, 2013). The evaluator checks their work independently.

use super::{Load, Problem, VehicleType};
use crate::travel::{Costs, UNREACHABLE};

/// Rounding error that a method may forgive itself. The evaluator forgives a little more.
pub const SLACK: f64 = 1e-7;

/// A value that all stops of a route must agree on, if they have one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Tag(u32);

impl Tag {
    pub const ANY: Self = Self(u32::MAX);
    pub const CLASH: Self = Self(u32::MAX - 1);

    pub fn new(value: Option<usize>) -> Self {
        value.map_or(Self::ANY, |value| Self(value as u32))
    }

    pub fn get(self) -> Option<usize> {
        (self < Self::CLASH).then_some(self.0 as usize)
    }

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

    #[inline]
    pub fn admits(self, value: usize) -> bool {
        self == Self::ANY || self.0 as usize == value
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Segment {
    /// The places at its ends.
    first: u32,
    last: u32,
    pub distance: f64,
    /// The least time that it takes, waiting included.
    pub duration: f64,
    /// It takes that least time when started between these.
    pub earliest: f64,
    pub latest: f64,
    pub late: bool,
    pub load: Load,
    pub zone: Tag,
    pub vehicle_type: Tag,
}

impl Segment {
    /// The earliest time at which it can be over.
    pub fn finish(&self) -> f64 {
        self.earliest + self.duration
    }
}

/// The problem as one vehicle type sees it.
#[derive(Clone, Copy)]
pub struct Vehicle<'a> {
    pub problem: &'a Problem,
    pub vehicle_type: usize,
    pub spec: &'a VehicleType,
    pub costs: &'a Costs,
}

impl Problem {
    #[inline]
    pub fn vehicle(&self, vehicle_type: usize) -> Vehicle<'_> {
        let spec = &self.vehicle_types[vehicle_type];
        Vehicle {
            problem: self,
            vehicle_type,
            spec,
            costs: &self.travel[spec.travel],
        }
    }

    /// The vehicle types that have any vehicles.
    pub fn vehicles(&self) -> impl Iterator<Item = Vehicle<'_>> + Clone {
        (0..self.vehicle_types.len())
            .map(|vehicle_type| self.vehicle(vehicle_type))
            .filter(|vehicle| vehicle.spec.count > 0)
    }
}

impl Vehicle<'_> {
    /// Distance and minutes between two nodes.
    #[inline]
    pub fn leg(&self, from: usize, to: usize) -> (f64, f64) {
        self.costs
            .leg(self.problem.nodes[from].place, self.problem.nodes[to].place)
    }

    #[inline]
    pub fn stop(&self, node: usize) -> Segment {
        let node = &self.problem.nodes[node];
        Segment {
            first: node.place as u32,
            last: node.place as u32,
            distance: 0.0,
            duration: node.service,
            earliest: node.open,
            latest: node.close,
            late: node.open > node.close,
            load: node.load,
            zone: node.zone,
            vehicle_type: node.vehicle_type,
        }
    }

    /// The start, and the end, of every route.
    #[inline]
    pub fn depot(&self) -> Segment {
        Segment {
            earliest: self.spec.shift_start,
            latest: self.spec.shift_end,
            zone: self.spec.zone,
            ..self.stop(self.spec.depot)
        }
    }

    #[inline]
    pub fn join(&self, a: &Segment, b: &Segment) -> Segment {
        let (distance, minutes) = self.costs.leg(a.last as usize, b.first as usize);
        let offset = a.duration + minutes;
        let wait = (b.earliest - offset - a.latest).max(0.0);
        Segment {
            first: a.first,
            last: b.last,
            distance: a.distance + distance + b.distance,
            duration: offset + wait + b.duration,
            earliest: (b.earliest - offset).max(a.earliest) - wait,
            latest: (b.latest - offset).min(a.latest),
            late: a.late | b.late | (a.earliest + offset > b.latest + SLACK),
            load: a.load + b.load,
            zone: a.zone.and(b.zone),
            vehicle_type: a.vehicle_type.and(b.vehicle_type),
        }
    }

    #[inline]
    pub fn push(&self, segment: &Segment, node: usize) -> Segment {
        self.join(segment, &self.stop(node))
    }

    #[inline]
    pub fn carries(&self, load: Load) -> bool {
        let margin = if load.variance > 0.0 {
            self.problem.safety * load.variance.sqrt()
        } else {
            0.0
        };
        load.weight + margin <= self.spec.weight + SLACK
            && load.volume <= self.spec.volume + SLACK
            && load.stops <= self.spec.max_stops
    }

    /// Whether a segment, so far, breaks no rule.
    #[inline]
    pub fn allows(&self, segment: &Segment) -> bool {
        !segment.late
            && self.carries(segment.load)
            && segment.duration <= self.spec.max_duration + SLACK
            && segment.distance < UNREACHABLE
            && segment.zone != Tag::CLASH
            && segment.vehicle_type.admits(self.vehicle_type)
    }

    /// The cost of a whole route, if it breaks no rule.
    #[inline]
    pub fn price(&self, route: &Segment) -> Option<f64> {
        let fixed = if route.load.stops > 0 {
            self.spec.fixed_cost
        } else {
            0.0
        };
        self.allows(route)
            .then_some(fixed + self.spec.cost_per_distance * route.distance)
    }

    /// The cost of going home after `trip`, which began at the depot.
    #[inline]
    pub fn close(&self, trip: &Segment) -> Option<f64> {
        self.price(&self.join(trip, &self.depot()))
    }

    pub fn trip(&self, stops: impl IntoIterator<Item = usize>) -> Segment {
        stops
            .into_iter()
            .fold(self.depot(), |trip, stop| self.push(&trip, stop))
    }

    pub fn cost(&self, stops: &[usize]) -> Option<f64> {
        self.close(&self.trip(stops.iter().copied()))
    }

    /// For each gap of a route, the segment before it and the segment after it.
    pub fn gaps(&self, stops: &[usize]) -> Vec<(Segment, Segment)> {
        let mut gaps = vec![(self.depot(), self.depot()); stops.len() + 1];
        for (at, &stop) in stops.iter().enumerate() {
            gaps[at + 1].0 = self.push(&gaps[at].0, stop);
        }
        for (at, &stop) in stops.iter().enumerate().rev() {
            gaps[at].1 = self.join(&self.stop(stop), &gaps[at + 1].1);
        }
        gaps
    }
}
