//! One vehicle's route, with what the scan needs to rule a position out in constant time.

use super::data::{Data, is_drivable};
use crate::problem::{Load, SLACK, Zone};
use std::ops::Range;

/// Bounds on the time at one position.
#[derive(Clone, Copy, Default)]
pub struct Times {
    /// It cannot be left sooner.
    pub leave: f64,
    /// Arriving any later makes some stop late.
    pub latest: f64,
    /// Minutes to the next position.
    pub drive: f64,
}

/// One load from the depot.
#[derive(Clone, Copy, Default)]
pub struct Trip {
    /// The position of the start or the reload that it begins with.
    pub first: usize,
    pub weight: f64,
    pub ready: f64,
}

/// What the summaries say of a route that keeps the rules.
#[derive(Clone, Copy, Debug)]
pub struct Verdict {
    pub duration: f64,
    pub work: f64,
}

#[derive(Clone, Copy)]
pub struct Totals {
    pub load: Load,
    pub zone: Zone,
    pub distance: f64,
    /// Minutes of driving and serving, at the least.
    pub least_work: f64,
    /// Known only where the summaries are asked.
    pub verdict: Option<Verdict>,
    pub prizes: f64,
    pub optional_stops: u32,
    /// Less its prizes.
    pub cost: f64,
}

#[derive(Clone)]
pub struct Route {
    pub vehicle_type: usize,
    /// From the start to the end. A depot between them is a reload.
    pub nodes: Vec<u32>,
    /// From each position to the next.
    pub legs: Vec<f32>,
    /// For each position; empty if no rule depends on the time.
    pub times: Vec<Times>,
    /// Empty unless the problem has reloads, or goods that are ready late.
    pub trips: Vec<Trip>,
    pub totals: Totals,
}

impl Totals {
    fn new() -> Self {
        Self {
            load: Load::default(),
            zone: Zone::ANY,
            distance: 0.0,
            least_work: 0.0,
            verdict: None,
            prizes: 0.0,
            optional_stops: 0,
            cost: 0.0,
        }
    }

    /// Adds a node to the load, the zone and the prizes.
    #[inline(always)]
    fn count(&mut self, data: &Data, stop: u32) {
        if !data.uses.side_rules {
            self.load.weight += data.stop(stop).weight;
            self.load.stops += data.stop(stop).orders;
            return;
        }
        let node = data.node(stop);
        self.load = self.load + node.load;
        self.zone = self.zone.and(node.zone);
        if let Some(prize) = node.prize {
            self.prizes += prize;
            self.optional_stops += node.load.stops;
        }
    }

    pub fn work(&self) -> f64 {
        self.verdict.map_or(self.least_work, |verdict| verdict.work)
    }

    pub fn duration(&self) -> f64 {
        self.verdict
            .map_or(self.least_work, |verdict| verdict.duration)
    }
}

impl Route {
    pub fn new() -> Self {
        Self {
            vehicle_type: 0,
            nodes: Vec::new(),
            legs: Vec::new(),
            times: Vec::new(),
            trips: Vec::new(),
            totals: Totals::new(),
        }
    }

    /// Like `clone_from`, reusing the buffers.
    pub fn copy_from(&mut self, other: &Self) {
        self.vehicle_type = other.vehicle_type;
        self.nodes.clone_from(&other.nodes);
        self.legs.clone_from(&other.legs);
        self.times.clone_from(&other.times);
        if !other.trips.is_empty() {
            self.trips.clone_from(&other.trips);
        }
        self.totals = other.totals;
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.nodes.len().saturating_sub(2)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.nodes.len() <= 2
    }

    /// Whether it serves anyone who is not optional.
    #[inline]
    pub fn is_needed(&self) -> bool {
        !self.is_empty() && self.totals.load.stops > self.totals.optional_stops
    }

    /// Its stops and reloads.
    #[inline]
    pub fn stops(&self) -> &[u32] {
        self.nodes.get(1..=self.len()).unwrap_or_default()
    }

    #[inline]
    pub fn position(&self, stop: u32) -> usize {
        self.nodes
            .iter()
            .position(|&node| node == stop)
            .unwrap_or(0)
    }

    /// Makes it a vehicle's route through `stops`. Returns false if the scan sees a broken rule.
    pub fn assign(&mut self, data: &Data, vehicle_type: usize, stops: &[u32]) -> bool {
        let spec = data.spec(vehicle_type);
        self.vehicle_type = vehicle_type;
        self.nodes.clear();
        self.nodes.push(data.terminal(spec.start));
        self.nodes.extend_from_slice(stops);
        self.nodes.push(data.terminal(spec.end));
        if data.uses.reloads {
            self.tidy_reloads(data);
        }
        self.measure_legs(data);
        self.add_up(data)
    }

    /// Takes out the nodes at some positions. The totals are stale until `refresh`.
    pub fn cut(&mut self, data: &Data, positions: Range<usize>) {
        let before = positions.start - 1;
        let from = self.nodes[before];
        let to = self.nodes[positions.end];
        self.nodes.drain(positions.clone());
        self.legs.drain(positions.clone());
        self.legs[before] = data.distance(self.vehicle_type, from, to);
        if data.uses.time {
            self.times.drain(positions);
            self.times[before].drive = data.minutes(self.vehicle_type, from, to);
        }
    }

    /// Works out the totals and the times afresh. Returns false if the scan sees a broken rule.
    pub fn refresh(&mut self, data: &Data) -> bool {
        if data.uses.reloads && self.tidy_reloads(data) {
            self.measure_legs(data);
        }
        self.add_up(data)
    }

    /// Puts a node after a position where it is known to fit.
    pub fn insert(&mut self, data: &Data, after: usize, stop: u32) {
        let from = self.nodes[after];
        let to = self.nodes[after + 1];
        let arrive = data.distance(self.vehicle_type, from, stop);
        let depart = data.distance(self.vehicle_type, stop, to);
        self.totals.distance += f64::from(arrive) + f64::from(depart) - f64::from(self.legs[after]);
        self.nodes.insert(after + 1, stop);
        self.legs[after] = arrive;
        self.legs.insert(after + 1, depart);
        self.totals.count(data, stop);
        if data.uses.time {
            let arrive = data.minutes(self.vehicle_type, from, stop);
            let depart = data.minutes(self.vehicle_type, stop, to);
            self.totals.least_work +=
                arrive + depart + data.stop(stop).service - self.times[after].drive;
            self.times[after].drive = arrive;
            let unknown = Times {
                leave: f64::NAN,
                latest: f64::NAN,
                drive: depart,
            };
            self.times.insert(after + 1, unknown);
            if data.uses.trips {
                self.schedule_trips(data);
            } else {
                self.reschedule_around(data, after + 1);
            }
        }
        self.price(data);
    }

    /// Takes the summaries' word on how long it lasts.
    pub fn accept(&mut self, data: &Data, verdict: Verdict) {
        self.totals.verdict = Some(verdict);
        self.price(data);
    }

    /// Makes every reload one at its own depot, with stops on both sides. Returns whether any changed.
    fn tidy_reloads(&mut self, data: &Data) -> bool {
        let spec = data.spec(self.vehicle_type);
        let length = self.nodes.len();
        let mut kept = 1;
        for position in 1..length - 1 {
            let mut node = self.nodes[position];
            if data.is_depot(node) {
                if spec.reload.is_none() || kept == 1 || data.is_depot(self.nodes[kept - 1]) {
                    continue;
                }
                node = spec.depot as u32;
            }
            self.nodes[kept] = node;
            kept += 1;
        }
        if kept > 1 && data.is_depot(self.nodes[kept - 1]) {
            kept -= 1;
        }
        self.nodes.drain(kept..length - 1);
        self.nodes.len() < length
    }

    fn measure_legs(&mut self, data: &Data) {
        let vehicle_type = self.vehicle_type;
        let pairs = self.nodes.windows(2);
        self.legs.clear();
        self.legs.extend(
            pairs
                .clone()
                .map(|pair| data.distance(vehicle_type, pair[0], pair[1])),
        );
        self.times.clear();
        if data.uses.time {
            let drives = pairs.map(|pair| data.minutes(vehicle_type, pair[0], pair[1]));
            self.times.extend(drives.chain([0.0]).map(|drive| Times {
                drive,
                ..Times::default()
            }));
        }
    }

    fn add_up(&mut self, data: &Data) -> bool {
        let vehicle = data.problem.vehicle(self.vehicle_type);
        let mut totals = Totals {
            zone: vehicle.spec.zone,
            distance: self.legs.iter().map(|&leg| f64::from(leg)).sum(),
            ..Totals::new()
        };
        for &stop in self.stops() {
            totals.count(data, stop);
        }
        self.totals = totals;
        let admits = |&stop: &u32| data.node(stop).vehicles.contains(self.vehicle_type);
        let may_serve = !data.uses.side_rules || self.stops().iter().all(admits);
        let is_on_time = if data.uses.trips {
            self.schedule_trips(data)
        } else {
            !data.uses.time || self.schedule(data)
        };
        self.price(data);
        let totals = &self.totals;
        let may_keep_rules = may_serve
            && is_on_time
            && totals.least_work <= data.most_work[self.vehicle_type] + SLACK
            && (vehicle.spec.reload.is_some() || vehicle.carries(totals.load))
            && totals.zone != Zone::CLASH
            && is_drivable(totals.distance);
        self.is_empty() || may_keep_rules
    }

    #[inline]
    fn price(&mut self, data: &Data) {
        if self.is_empty() {
            self.totals.cost = 0.0;
            return;
        }
        let totals = &mut self.totals;
        let tariff = data.spec(self.vehicle_type).tariff;
        let mut running = tariff.per_distance * totals.distance;
        if data.uses.time_costs {
            running += tariff.per_minute * totals.duration();
            running += data
                .problem
                .goal
                .balance
                .of(totals.work(), totals.load.stops);
        }
        totals.cost = data.fixed_cost(self.vehicle_type) + running - totals.prizes;
    }
}
