//! Summaries of runs of activities, which join in constant time. Every method keeps the rules
//! through these; the evaluator checks their work independently.

use super::timing::{Link, TimeSegment};
use super::{Load, LoadSegment, Pair, Problem, SLACK, VehicleType, Window, Zone, larger};
use crate::travel::{Costs, UNREACHABLE};

/// A run of activities, as one vehicle type would do it.
#[derive(Clone, Debug)]
pub struct Segment {
    first: Tip,
    last: Tip,
    /// The minutes that its first stop saves straight after another at its door.
    door_saving: f64,
    pub distance: f64,
    /// Minutes of driving, serving and loading.
    pub work: f64,
    pub stops: u32,
    pub zone: Zone,
    /// Of the trip that is not yet closed.
    pub load: LoadSegment,
    /// When that trip's goods are ready.
    pub ready: f64,
    /// Has no way if any rule that cannot be mended by going on is broken.
    pub time: TimeSegment,
}

/// Where a run begins or ends.
#[derive(Clone, Copy, Debug)]
struct Tip {
    place: u32,
    door: u32,
}

impl Tip {
    /// As a place: wherever the stop beside it is. As a door: none that is shared.
    const NONE: u32 = u32::MAX;
}

/// Distance and minutes between two nodes.
pub type Leg = (f64, f64);

/// For one gap of a route, the run before it and the run after it.
pub type Gap = (Segment, Segment);

/// The problem as one vehicle type sees it.
#[derive(Clone, Copy)]
pub struct Vehicle<'a> {
    pub problem: &'a Problem,
    pub vehicle_type: usize,
    pub spec: &'a VehicleType,
    pub costs: &'a Costs,
}

impl Segment {
    #[inline]
    pub fn is_broken(&self) -> bool {
        self.time.ways().is_empty()
    }

    /// The earliest time at which it can be over.
    #[inline]
    pub fn finish(&self) -> f64 {
        self.time.finish()
    }

    /// For a whole route: the least time that it takes, if it can be done on time.
    #[inline]
    pub fn duration(&self) -> Option<f64> {
        self.time.duration_from(self.ready)
    }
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

    /// One of each type that has any.
    pub fn vehicles(&self) -> impl Iterator<Item = Vehicle<'_>> + Clone {
        let all = (0..self.vehicle_types.len()).map(|vehicle_type| self.vehicle(vehicle_type));
        all.filter(|vehicle| vehicle.spec.count > 0)
    }
}

impl Vehicle<'_> {
    #[inline]
    pub fn leg(&self, from: usize, to: usize) -> Leg {
        let nodes = &self.problem.nodes;
        self.costs.leg(nodes[from].place, nodes[to].place)
    }

    /// The distance between two nodes, either of which may be a start or an end that is anywhere.
    #[inline]
    pub fn distance(&self, from: Option<usize>, to: Option<usize>) -> f64 {
        let nodes = &self.problem.nodes;
        match (from, to) {
            (Some(from), Some(to)) => self.costs.distance(nodes[from].place, nodes[to].place),
            _ => 0.0,
        }
    }

    /// A visit, or a reload if the node is a depot.
    #[inline]
    pub fn stop(&self, node: usize) -> Segment {
        if self.problem.is_depot(node) {
            return self.reload();
        }
        let node = &self.problem.nodes[node];
        let tip = Tip {
            place: node.place as u32,
            door: node.door.map_or(Tip::NONE, |door| door.id),
        };
        let time = if !node.vehicles.contains(self.vehicle_type) {
            TimeSegment::default()
        } else if node.closures.is_empty() && node.door.is_none() {
            let window = Window {
                open: node.open,
                close: node.close,
            };
            TimeSegment::new(node.service, window)
        } else {
            TimeSegment::visit(
                node.windows(),
                node.service,
                node.door.map(|door| door.service),
            )
        };
        Segment {
            first: tip,
            last: tip,
            door_saving: node.door.map_or(0.0, |door| node.service - door.service),
            distance: 0.0,
            work: node.service,
            stops: node.load.stops,
            zone: node.zone,
            load: LoadSegment::of(node),
            ready: node.ready,
            time,
        }
    }

    pub fn start(&self) -> Segment {
        self.without_load(
            self.spec.start,
            TimeSegment::start(self.shift(), &self.spec.breaks),
        )
    }

    pub fn end(&self) -> Segment {
        self.without_load(
            self.spec.end,
            TimeSegment::end(self.shift(), &self.spec.breaks),
        )
    }

    /// The first activity of every trip but the first.
    fn reload(&self) -> Segment {
        let Some(reload) = self.spec.reload else {
            return self.without_load(None, TimeSegment::default());
        };
        let time = TimeSegment::new(reload.minutes, reload.window);
        Segment {
            work: reload.minutes,
            ..self.without_load(Some(self.spec.depot), time)
        }
    }

    fn shift(&self) -> Window {
        Window {
            open: self.spec.shift_start,
            close: self.spec.shift_end,
        }
    }

    #[inline]
    fn without_load(&self, node: Option<usize>, time: TimeSegment) -> Segment {
        let tip = Tip {
            place: node.map_or(Tip::NONE, |node| self.problem.nodes[node].place as u32),
            door: Tip::NONE,
        };
        Segment {
            first: tip,
            last: tip,
            door_saving: 0.0,
            distance: 0.0,
            work: 0.0,
            stops: 0,
            zone: self.spec.zone,
            load: LoadSegment::default(),
            ready: 0.0,
            time,
        }
    }

    /// One run after another. What they carry counts as one trip's load, unless it was closed.
    #[inline]
    pub fn join(&self, a: &Segment, b: &Segment) -> Segment {
        let (distance, minutes) = if a.last.place == Tip::NONE || b.first.place == Tip::NONE {
            (0.0, 0.0)
        } else {
            self.costs
                .leg(a.last.place as usize, b.first.place as usize)
        };
        let link = Link {
            minutes,
            is_same_door: a.last.door == b.first.door && a.last.door != Tip::NONE,
            breaks: &self.spec.breaks,
        };
        let saved = if link.is_same_door {
            b.door_saving
        } else {
            0.0
        };
        Segment {
            first: a.first,
            last: b.last,
            door_saving: a.door_saving,
            distance: a.distance + distance + b.distance,
            work: a.work + minutes + b.work - saved,
            stops: a.stops + b.stops,
            zone: a.zone.and(b.zone),
            load: a.load.join(&b.load),
            ready: larger(a.ready, b.ready),
            time: a.time.join(link, &b.time),
        }
    }

    #[inline]
    pub fn push(&self, segment: &Segment, node: usize) -> Segment {
        self.join(segment, &self.stop(node))
    }

    /// Settles the trip that a run begins with, from its start or reload to its last stop: its
    /// goods must fit, and be ready. The run can then be joined to other trips.
    pub fn close_trip(&self, mut run: Segment) -> Segment {
        if !self.carries_peak(&run) {
            run.time = TimeSegment::default();
        }
        run.time.start_from(run.ready);
        run.load = LoadSegment::default();
        run.ready = 0.0;
        run
    }

    /// A node and the run that follows it, where the node may be a reload.
    #[inline]
    pub fn prepend(&self, node: usize, rest: &Segment) -> Segment {
        let run = self.join(&self.stop(node), rest);
        if self.problem.is_depot(node) {
            return self.close_trip(run);
        }
        run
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
            && load.parcels <= self.spec.parcels + SLACK
            && load.stops <= self.spec.max_stops
    }

    #[inline]
    fn carries_peak(&self, run: &Segment) -> bool {
        self.carries(Load::new(run.load.peak, run.load.variance, run.stops))
    }

    /// Whether a run from the start, so far, breaks no rule.
    #[inline]
    pub fn allows(&self, run: &Segment) -> bool {
        self.allowed_duration(run).is_some()
    }

    /// The least time that a run from the start takes, if it breaks no rule.
    #[inline]
    pub fn allowed_duration(&self, run: &Segment) -> Option<f64> {
        let duration = run.duration()?;
        let is_allowed = self.carries_peak(run)
            && duration <= self.spec.max_duration + SLACK
            && run.distance <= self.spec.max_distance + SLACK
            && run.distance < UNREACHABLE
            && run.zone != Zone::CLASH;
        is_allowed.then_some(duration)
    }

    /// The cost of a whole route, if it breaks no rule. A vehicle with no stops stays at home.
    #[inline]
    pub fn price(&self, route: &Segment) -> Option<f64> {
        if route.stops == 0 {
            return Some(0.0);
        }
        Some(
            self.spec
                .tariff
                .of(route.distance, self.allowed_duration(route)?),
        )
    }

    /// The cost of ending the route after `trip`, which began at the start.
    #[inline]
    pub fn close(&self, trip: &Segment) -> Option<f64> {
        self.price(&self.join(trip, &self.end()))
    }

    /// From the start through some stops, none of them a reload.
    pub fn trip(&self, stops: impl IntoIterator<Item = usize>) -> Segment {
        stops
            .into_iter()
            .fold(self.start(), |trip, stop| self.push(&trip, stop))
    }

    /// From the start to the end.
    pub fn route(&self, stops: impl DoubleEndedIterator<Item = usize>) -> Segment {
        let rest = stops.rfold(self.end(), |rest, node| self.prepend(node, &rest));
        self.join(&self.start(), &rest)
    }

    /// The cost of a route through some stops and reloads, if it breaks no rule.
    pub fn cost(&self, stops: &[usize]) -> Option<f64> {
        if !self.problem.keeps_pairs(stops) {
            return None;
        }
        self.price(&self.route(stops.iter().copied()))
    }

    /// Each gap of a route that has no reloads.
    pub fn gaps(&self, stops: &[usize]) -> Vec<Gap> {
        let mut tails = vec![self.end()];
        for (done, &stop) in stops.iter().rev().enumerate() {
            tails.push(self.prepend(stop, &tails[done]));
        }
        let mut heads = vec![self.start()];
        for (done, &stop) in stops.iter().enumerate() {
            heads.push(self.push(&heads[done], stop));
        }
        heads.into_iter().zip(tails.into_iter().rev()).collect()
    }
}

impl Problem {
    /// Whether each pickup is followed by its delivery on the same trip. No summary of constant
    /// size can tell, so a method that moves pairs keeps them whole itself.
    pub fn keeps_pairs(&self, stops: &[usize]) -> bool {
        let mut on_board = Vec::new();
        for &node in stops {
            match self.nodes[node].pair {
                Some(Pair::PickupFor(delivery)) => on_board.push(delivery),
                Some(Pair::DeliveryFrom(_)) => {
                    let Some(index) = on_board.iter().position(|&due| due == node) else {
                        return false;
                    };
                    on_board.swap_remove(index);
                }
                Some(Pair::Incomplete) => return false,
                None if self.is_depot(node) && !on_board.is_empty() => return false,
                None => {}
            }
        }
        on_board.is_empty()
    }
}
