//! The ways in which a stop or a pair may join a route, listed for the summaries to judge.

use super::{data::Data, route::Route, scan};
use crate::graphs::Keyed;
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

    #[inline]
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

/// A list is cut back to this many of its shortest detours whenever it is twice as long.
const LONGEST_LIST: usize = 6;

/// Room to work in, kept from one list to the next.
#[derive(Clone, Default)]
pub struct Lists {
    pub splices: Vec<Splice>,
    /// The gaps that may take the stop, or the pickup, by itself.
    gaps: Vec<scan::Gap>,
    /// For each gap, the detour to a pair's delivery, and the shortest at that gap or any later.
    deliveries: Vec<f32>,
    shortest_deliveries: Vec<f32>,
}

/// Lists the splices of one route that cannot be ruled out, with detours below `longest`.
pub struct Lister<'a> {
    pub data: &'a Data<'a>,
    pub route: &'a Route,
    pub stop: u32,
    pub longest: f32,
    pub lists: &'a mut Lists,
}

impl Lister<'_> {
    pub fn list(&mut self) {
        let Self {
            data, route, stop, ..
        } = *self;
        self.lists.splices.clear();
        self.find_gaps();
        if self.lists.gaps.is_empty() {
            return;
        }
        let delivery = data.partner(stop);
        let mut gaps = std::mem::take(&mut self.lists.gaps);
        if let Some(delivery) = delivery {
            self.find_deliveries(delivery);
            // The likeliest first, so that the others are soon ruled out.
            let least_detour =
                |gap: &scan::Gap| gap.detour + self.lists.shortest_deliveries[gap.after + 1];
            gaps.sort_unstable_by_key(|gap| Keyed::new(least_detour(gap), gap.after as u32));
        }
        for &gap in &gaps {
            if gap.detour < self.longest && self.trip_may_take(gap.after) {
                match delivery {
                    Some(delivery) => self.list_pair(gap, delivery),
                    None => self.push(Splice::at(gap)),
                }
            }
        }
        if data.spec(route.vehicle_type).reload.is_some() {
            for gap in &gaps {
                self.list_with_reload(gap.after, delivery);
            }
        }
        self.lists.gaps = gaps;
    }

    /// Whatever else joins the route only lengthens it further, and makes it later.
    fn find_gaps(&mut self) {
        let Self {
            data,
            route,
            stop,
            longest,
            ..
        } = *self;
        let gaps = &mut self.lists.gaps;
        gaps.clear();
        scan::each_detour(data, route, stop, |after, detour| {
            if detour < longest {
                gaps.extend(scan::in_time(data, route, stop, after, detour));
            }
        });
    }

    fn find_deliveries(&mut self, delivery: u32) {
        let Lists {
            deliveries,
            shortest_deliveries,
            ..
        } = self.lists;
        deliveries.clear();
        deliveries.resize(self.route.legs.len() + 1, f32::INFINITY);
        scan::each_detour(self.data, self.route, delivery, |after, detour| {
            deliveries[after] = detour
        });
        shortest_deliveries.clone_from(deliveries);
        for gap in (1..deliveries.len()).rev() {
            shortest_deliveries[gap - 1] = deliveries[gap - 1].min(shortest_deliveries[gap]);
        }
    }

    #[inline]
    fn push(&mut self, splice: Splice) {
        let splices = &mut self.lists.splices;
        splices.push(splice);
        if splices.len() == 2 * LONGEST_LIST {
            let shortest_first = |a: &Splice, b: &Splice| a.detour.total_cmp(&b.detour);
            self.longest = splices
                .select_nth_unstable_by(LONGEST_LIST, shortest_first)
                .1
                .detour;
            splices.truncate(LONGEST_LIST);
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

    fn list_pair(&mut self, pickup: scan::Gap, delivery: u32) {
        let Self {
            data, route, stop, ..
        } = *self;
        let after = pickup.after;
        self.list_run(after, &[stop, delivery], NewReload::None);

        let vehicle_type = route.vehicle_type;
        let last = data.stop(delivery);
        let arrival =
            route.times[after].leave + data.minutes(vehicle_type, route.nodes[after], stop);
        let mut clock = data.earliest_start(stop, arrival) + data.stop(stop).service;
        let mut drive = data.minutes(vehicle_type, stop, route.nodes[after + 1]);
        for until in after + 1..=route.len() {
            if pickup.detour + self.lists.shortest_deliveries[until] >= self.longest {
                break;
            }
            let node = route.nodes[until];
            clock = data.earliest_start(node, clock + drive) + data.stop(node).service;
            drive = route.times[until].drive;
            if data.is_depot(node) || clock > last.close + SLACK {
                break;
            }
            let detour = pickup.detour + self.lists.deliveries[until];
            if detour >= self.longest {
                continue;
            }
            let arrive = data.minutes(vehicle_type, node, delivery);
            let depart = data.minutes(vehicle_type, delivery, route.nodes[until + 1]);
            let start = data.earliest_start(delivery, clock + arrive);
            if start <= last.close + SLACK
                && start + last.service + depart <= route.times[until + 1].latest + SLACK
            {
                self.push(Splice {
                    after,
                    until,
                    reload: NewReload::None,
                    detour,
                    work: pickup.work + arrive + last.service + depart - drive,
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
    #[inline(always)]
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
            self.push(Splice {
                after,
                until: after,
                reload,
                detour,
                work: work + drive,
            });
        }
    }
}
