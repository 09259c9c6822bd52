//! One vehicle's route, with what is needed to try a stop at any position in constant time.

use super::data::{BARRED, Data};
use crate::problem::{Load, SLACK, Tag};

#[derive(Clone, Copy, Default)]
pub struct Timing {
    /// The earliest time of leaving this position.
    pub leave: f64,
    /// The latest time of arriving here that keeps the rest on time.
    pub latest: f64,
    /// Minutes to the next position.
    pub drive: f64,
}

#[derive(Clone)]
pub struct Trip {
    pub vehicle_type: usize,
    /// From the depot to the depot.
    pub nodes: Vec<u32>,
    /// From each position to the next.
    pub legs: Vec<f32>,
    /// For each position; empty if no rule depends on the time.
    pub times: Vec<Timing>,
    pub load: Load,
    pub zone: Tag,
    pub distance: f64,
    /// Minutes of driving and serving.
    pub work: f64,
    pub cost: f64,
}

impl Trip {
    pub fn new() -> Self {
        Self {
            vehicle_type: 0,
            nodes: Vec::new(),
            legs: Vec::new(),
            times: Vec::new(),
            load: Load::default(),
            zone: Tag::ANY,
            distance: 0.0,
            work: 0.0,
            cost: 0.0,
        }
    }

    /// Like `clone_from`, reusing the buffers.
    pub fn copy_from(&mut self, other: &Self) {
        self.nodes.clone_from(&other.nodes);
        self.legs.clone_from(&other.legs);
        self.times.clone_from(&other.times);
        (self.vehicle_type, self.load, self.zone) = (other.vehicle_type, other.load, other.zone);
        (self.distance, self.work, self.cost) = (other.distance, other.work, other.cost);
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.nodes.len().saturating_sub(2)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.nodes.len() <= 2
    }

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

    /// Makes it the route of a `vehicle_type` of vehicle through `stops`. Returns whether that keeps the rules.
    pub fn assign(
        &mut self,
        data: &Data,
        vehicle_type: usize,
        stops: impl IntoIterator<Item = u32>,
    ) -> bool {
        let depot = data.problem.vehicle_types[vehicle_type].depot as u32;
        self.vehicle_type = vehicle_type;
        self.nodes.clear();
        self.nodes
            .extend([depot].into_iter().chain(stops).chain([depot]));
        self.legs.clear();
        self.legs.extend(
            self.nodes
                .windows(2)
                .map(|pair| data.distance(vehicle_type, pair[0], pair[1])),
        );
        self.times.clear();
        if data.timed {
            let drives = self
                .nodes
                .windows(2)
                .map(|pair| data.minutes(vehicle_type, pair[0], pair[1]))
                .chain([0.0]);
            self.times.extend(drives.map(|drive| Timing {
                drive,
                ..Timing::default()
            }));
        }
        self.refresh(data)
    }

    /// Takes out the stops at some positions. The totals are stale until `refresh`.
    pub fn cut(&mut self, data: &Data, positions: std::ops::Range<usize>) {
        let (before, from, to) = (
            positions.start - 1,
            self.nodes[positions.start - 1],
            self.nodes[positions.end],
        );
        self.nodes.drain(positions.clone());
        self.legs.drain(positions.clone());
        self.legs[before] = data.distance(self.vehicle_type, from, to);
        if data.timed {
            self.times.drain(positions);
            self.times[before].drive = data.minutes(self.vehicle_type, from, to);
        }
    }

    /// Works out the totals and the schedule afresh. Returns whether the route keeps the rules.
    pub fn refresh(&mut self, data: &Data) -> bool {
        let (nodes, vehicle) = (&data.problem.nodes, data.problem.vehicle(self.vehicle_type));
        let stops = || self.stops().iter().map(|&stop| &nodes[stop as usize]);
        let mut feasible = true;
        (self.load, self.zone) = if data.has_side_rules {
            feasible = stops().all(|stop| stop.vehicle_type.admits(self.vehicle_type));
            stops().fold(
                (Load::default(), vehicle.spec.zone),
                |(load, zone), stop| (load + stop.load, zone.and(stop.zone)),
            )
        } else {
            let (weight, stops) = stops().fold((0.0, 0), |(weight, count), stop| {
                (weight + stop.load.weight, count + stop.load.stops)
            });
            (
                Load {
                    weight,
                    stops,
                    ..Load::default()
                },
                Tag::ANY,
            )
        };
        self.distance = self.legs.iter().map(|&leg| f64::from(leg)).sum();
        if data.timed {
            let last = self.nodes.len() - 1;
            let (mut clock, mut latest) = (vehicle.spec.shift_start, vehicle.spec.shift_end);
            (self.times[0].leave, self.times[last].latest, self.work) = (clock, latest, 0.0);
            for (at, back) in (1..=last).zip((0..last).rev()) {
                let (node, drive) = (&nodes[self.nodes[at] as usize], self.times[at - 1].drive);
                clock = later(clock + drive, node.open);
                feasible &= clock <= node.close + SLACK;
                clock += node.service;
                self.times[at].leave = clock;
                self.work += drive + node.service;
                let node = &nodes[self.nodes[back] as usize];
                latest = sooner(latest - self.times[back].drive - node.service, node.close);
                self.times[back].latest = latest;
            }
            feasible &= clock <= vehicle.spec.shift_end + SLACK
                && self.work <= vehicle.spec.max_duration + SLACK;
            if data.has_windows && clock - vehicle.spec.shift_start > vehicle.spec.max_duration {
                feasible &= vehicle
                    .cost(
                        &self
                            .stops()
                            .iter()
                            .map(|&stop| stop as usize)
                            .collect::<Vec<_>>(),
                    )
                    .is_some();
            }
        }
        self.price(data);
        self.is_empty()
            || (feasible
                && vehicle.carries(self.load)
                && self.zone != Tag::CLASH
                && self.distance < f64::from(BARRED) / 2.0)
    }

    /// Puts `stop` after a position where it is known to fit.
    pub fn insert(&mut self, data: &Data, after: usize, stop: u32) {
        let (nodes, from, to) = (
            &data.problem.nodes,
            self.nodes[after],
            self.nodes[after + 1],
        );
        let (arrive, depart) = (
            data.distance(self.vehicle_type, from, stop),
            data.distance(self.vehicle_type, stop, to),
        );
        self.distance += f64::from(arrive) + f64::from(depart) - f64::from(self.legs[after]);
        self.nodes.insert(after + 1, stop);
        self.legs[after] = arrive;
        self.legs.insert(after + 1, depart);
        let node = &nodes[stop as usize];
        (self.load, self.zone) = (self.load + node.load, self.zone.and(node.zone));
        if data.timed {
            let (arrive, depart) = (
                data.minutes(self.vehicle_type, from, stop),
                data.minutes(self.vehicle_type, stop, to),
            );
            self.work += arrive + depart + node.service - self.times[after].drive;
            self.times[after].drive = arrive;
            self.times.insert(
                after + 1,
                Timing {
                    leave: f64::NAN,
                    latest: f64::NAN,
                    drive: depart,
                },
            );
            // A change dies out at the first wait, and going backwards at the first window that binds.
            for at in after + 1..self.nodes.len() {
                let (node, before) = (&nodes[self.nodes[at] as usize], self.times[at - 1]);
                let leave = later(before.leave + before.drive, node.open) + node.service;
                if std::mem::replace(&mut self.times[at].leave, leave) == leave {
                    break;
                }
            }
            for at in (0..=after + 1).rev() {
                let node = &nodes[self.nodes[at] as usize];
                let latest = sooner(
                    self.times[at + 1].latest - self.times[at].drive - node.service,
                    node.close,
                );
                if std::mem::replace(&mut self.times[at].latest, latest) == latest {
                    break;
                }
            }
        }
        self.price(data);
    }

    #[inline]
    fn price(&mut self, data: &Data) {
        let variable = data.problem.vehicle_types[self.vehicle_type].cost_per_distance
            * self.distance
            + data.problem.goal.balance.of(self.work, self.load.stops);
        self.cost = if self.is_empty() {
            0.0
        } else {
            data.fixed_cost(self.vehicle_type) + variable
        };
    }

    /// The extra minutes of work if `stop` can follow a position and keep the route on time.
    #[inline]
    pub fn extra_work(&self, data: &Data, after: usize, stop: u32) -> Option<f64> {
        let (node, spec) = (
            &data.problem.nodes[stop as usize],
            &data.problem.vehicle_types[self.vehicle_type],
        );
        let arrive = data.minutes(self.vehicle_type, self.nodes[after], stop);
        let start = later(self.times[after].leave + arrive, node.open);
        if start > node.close + SLACK {
            return None;
        }
        let depart = data.minutes(self.vehicle_type, stop, self.nodes[after + 1]);
        let extra = arrive + node.service + depart - self.times[after].drive;
        let fits = start + node.service + depart <= self.times[after + 1].latest + SLACK
            && self.work + extra <= spec.max_duration + SLACK;
        (fits
            && (!data.has_windows
                || spec.max_duration.is_infinite()
                || self.is_short_enough(data, after, stop, [arrive, depart])))
        .then_some(extra)
    }

    /// Whether, with `stop` added and the start put off as far as the windows allow, the route lasts no longer than
    /// it may. It lasts from its latest start to its earliest end, unless that is less than its work.
    fn is_short_enough(
        &self,
        data: &Data,
        after: usize,
        stop: u32,
        [arrive, depart]: [f64; 2],
    ) -> bool {
        let node = |at: usize| &data.problem.nodes[self.nodes[at] as usize];
        let new = &data.problem.nodes[stop as usize];
        let mut clock = later(self.times[after].leave + arrive, new.open) + new.service + depart;
        for at in after + 1..self.nodes.len() {
            clock = later(clock, node(at).open) + node(at).service + self.times[at].drive;
        }
        let mut latest = sooner(
            self.times[after + 1].latest - depart - new.service,
            new.close,
        ) - arrive;
        for at in (1..=after).rev() {
            latest = sooner(latest - node(at).service, node(at).close) - self.times[at - 1].drive;
        }
        clock - latest <= data.problem.vehicle_types[self.vehicle_type].max_duration + SLACK
    }
}

/// `f64::max` without its care for NaN, which costs three more instructions.
#[inline]
fn later(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline]
fn sooner(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}
