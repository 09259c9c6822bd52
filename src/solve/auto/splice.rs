//! The ways in which a stop or a pair may join a route, listed for the summaries to judge.

use super::{data::Data, route::Route, scan};
use crate::problem::{SLACK, larger};

/// Where a stop or a pair would go.
#[derive(Clone, Copy)]
pub struct Splice {
    /// The position that the stop, or the pickup, would follow.
    pub after: usize,
    /// The position that a pair's delivery would follow; otherwise `after` again.
    pub until: usize,
    pub reload: NewReload,
    pub detour: f32,
    /// Extra minutes, at the least.
    pub work: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum NewReload {
    None,
    Before,
    After,
}

impl Splice {
    pub fn at(gap: scan::Gap) -> Self {
        Self {
            after: gap.after,
            until: gap.after,
            reload: NewReload::None,
            detour: gap.detour,
            work: gap.work,
        }
    }

    /// What would lie between the positions `after` and `until + 1`.
    pub fn write_middle(&self, data: &Data, route: &Route, stop: u32, middle: &mut Vec<u32>) {
        let depot = data.spec(route.vehicle_type).depot as u32;
        middle.clear();
        if self.reload == NewReload::Before {
            middle.push(depot);
        }
        middle.push(stop);
        if let Some(delivery) = data.partner(stop) {
            middle.extend_from_slice(&route.nodes[self.after + 1..self.until + 1]);
            middle.push(delivery);
        }
        if self.reload == NewReload::After {
            middle.push(depot);
        }
    }

    pub fn apply(&self, data: &Data, route: &mut Route, stop: u32) {
        let depot = data.spec(route.vehicle_type).depot as u32;
        // From the back, so that the positions in front stay what they were.
        if self.reload == NewReload::After {
            route.insert(data, self.until, depot);
        }
        if let Some(delivery) = data.partner(stop) {
            route.insert(data, self.until, delivery);
        }
        route.insert(data, self.after, stop);
        if self.reload == NewReload::Before {
            route.insert(data, self.after, depot);
        }
    }
}

/// Lists the splices of one route that cannot be ruled out, with detours below `longest`.
pub struct Lister<'a> {
    pub data: &'a Data<'a>,
    pub route: &'a Route,
    pub stop: u32,
    pub longest: f32,
    pub splices: &'a mut Vec<Splice>,
}

impl Lister<'_> {
    pub fn list(&mut self) {
        self.splices.clear();
        let delivery = self.data.partner(self.stop);
        for after in scan::gaps_in_window(self.data, self.route, self.stop) {
            let detour = scan::detour(self.data, self.route, after, self.stop);
            // Whatever else joins the route only lengthens it further.
            if detour >= self.longest {
                continue;
            }
            if self.trip_may_take(after) {
                match delivery {
                    Some(delivery) => self.list_pair(after, detour, delivery),
                    None => self.list_single(after, detour),
                }
            }
            if self.data.spec(self.route.vehicle_type).reload.is_some() {
                self.list_with_reload(after, delivery);
            }
        }
    }

    /// Whether the trip through a gap has room for the stop's goods, and can wait for them.
    fn trip_may_take(&self, after: usize) -> bool {
        let Some(trip) = self.route.trips.iter().rfind(|trip| trip.first <= after) else {
            return true;
        };
        let capacity = self.data.spec(self.route.vehicle_type).weight;
        trip.weight + self.data.stop(self.stop).weight <= capacity + SLACK
            && self.data.node(self.stop).ready <= self.route.times[trip.first].latest + SLACK
    }

    fn list_single(&mut self, after: usize, detour: f32) {
        let mut work = 0.0;
        if self.data.uses.time {
            let Some(extra) = self.route.extra_work(self.data, after, self.stop) else {
                return;
            };
            work = extra;
        }
        self.splices.push(Splice::at(scan::Gap {
            after,
            detour,
            work,
        }));
    }

    fn list_pair(&mut self, after: usize, pickup_detour: f32, delivery: u32) {
        let Self {
            data, route, stop, ..
        } = *self;
        let Some(pickup_work) = route.extra_work(data, after, stop) else {
            return;
        };
        self.list_run(after, &[stop, delivery], NewReload::None);

        let vehicle_type = route.vehicle_type;
        let last = data.stop(delivery);
        let arrival =
            route.times[after].leave + data.minutes(vehicle_type, route.nodes[after], stop);
        let mut clock = larger(arrival, data.stop(stop).open) + data.stop(stop).service;
        let mut drive = data.minutes(vehicle_type, stop, route.nodes[after + 1]);
        for until in after + 1..=route.len() {
            let node = route.nodes[until];
            clock = larger(clock + drive, data.stop(node).open) + data.stop(node).service;
            drive = route.times[until].drive;
            if data.is_depot(node) || clock > last.close + SLACK {
                break;
            }
            let detour = pickup_detour + scan::detour(data, route, until, delivery);
            if detour >= self.longest {
                continue;
            }
            let arrive = data.minutes(vehicle_type, node, delivery);
            let depart = data.minutes(vehicle_type, delivery, route.nodes[until + 1]);
            let start = larger(clock + arrive, last.open);
            if start <= last.close + SLACK
                && start + last.service + depart <= route.times[until + 1].latest + SLACK
            {
                self.splices.push(Splice {
                    after,
                    until,
                    reload: NewReload::None,
                    detour,
                    work: pickup_work + arrive + last.service + depart - drive,
                });
            }
        }
    }

    /// As the first stop of a new trip, or the last, where that leaves no trip empty.
    fn list_with_reload(&mut self, after: usize, delivery: Option<u32>) {
        let Self {
            data, route, stop, ..
        } = *self;
        let depot = data.spec(route.vehicle_type).depot as u32;
        let is_stop = |position: usize| {
            (1..=route.len()).contains(&position) && !data.is_depot(route.nodes[position])
        };
        if is_stop(after) {
            match delivery {
                Some(delivery) => self.list_run(after, &[depot, stop, delivery], NewReload::Before),
                None => self.list_run(after, &[depot, stop], NewReload::Before),
            }
        }
        if is_stop(after + 1) {
            match delivery {
                Some(delivery) => self.list_run(after, &[stop, delivery, depot], NewReload::After),
                None => self.list_run(after, &[stop, depot], NewReload::After),
            }
        }
    }

    /// Some nodes in a row in one gap.
    #[inline]
    fn list_run(&mut self, after: usize, run: &[u32], reload: NewReload) {
        let Self { data, route, .. } = *self;
        let vehicle_type = route.vehicle_type;
        let next = route.nodes[after + 1];
        let mut here = route.nodes[after];
        let mut detour = -route.legs[after];
        for &node in run.iter().chain([&next]) {
            detour += data.distance(vehicle_type, here, node);
            here = node;
        }
        if detour >= self.longest {
            return;
        }
        let mut here = route.nodes[after];
        let mut clock = route.times[after].leave;
        let mut work = -route.times[after].drive;
        for &node in run {
            let mut new = *data.stop(node);
            if node == run[0] && reload == NewReload::Before {
                new.open = data.node(self.stop).ready;
            }
            let drive = data.minutes(vehicle_type, here, node);
            clock = larger(clock + drive, new.open);
            if clock > new.close + SLACK {
                return;
            }
            clock += new.service;
            work += drive + new.service;
            here = node;
        }
        let drive = data.minutes(vehicle_type, here, next);
        if clock + drive <= route.times[after + 1].latest + SLACK {
            self.splices.push(Splice {
                after,
                until: after,
                reload,
                detour,
                work: work + drive,
            });
        }
    }
}
