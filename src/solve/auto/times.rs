//! Bounds on the time at each position of a route, by which the scan rules positions out.

use super::{
    data::Data,
    route::{Route, Trip},
};
use crate::problem::{SLACK, larger};

impl Route {
    /// The extra minutes of work, unless `stop` is sure to make something late after a position.
    #[inline]
    pub fn extra_work(&self, data: &Data, after: usize, stop: u32) -> Option<f64> {
        let new = data.stop(stop);
        let arrive = data.minutes(self.vehicle_type, self.nodes[after], stop);
        let start = data.earliest_start(stop, self.times[after].leave + arrive);
        if start > new.close + SLACK {
            return None;
        }
        let depart = data.minutes(self.vehicle_type, stop, self.nodes[after + 1]);
        let extra = arrive + new.service + depart - self.times[after].drive;
        let fits = start + new.service + depart <= self.times[after + 1].latest + SLACK
            && self.totals.least_work + extra <= data.most_work[self.vehicle_type] + SLACK;
        fits.then_some(extra)
    }

    /// Sets the bounds at every position, from both ends at once. Returns whether they can be met.
    pub fn schedule(&mut self, data: &Data) -> bool {
        let spec = data.spec(self.vehicle_type);
        let nodes = &self.nodes[..];
        let times = &mut self.times[..nodes.len()];
        let last = nodes.len() - 1;
        let mut clock = spec.shift_start;
        let mut latest = spec.shift_end;
        let mut work = 0.0;
        let mut is_on_time = true;
        times[0].leave = clock;
        times[last].latest = latest;
        for done in 0..last {
            let node = nodes[done + 1];
            let stop = data.stop(node);
            let drive = times[done].drive;
            clock = data.earliest_start(node, clock + drive);
            is_on_time &= clock <= stop.close + SLACK;
            clock += stop.service;
            work += drive + stop.service;
            times[done + 1].leave = clock;

            let behind = last - 1 - done;
            let node = nodes[behind];
            latest =
                data.latest_start(node, latest - times[behind].drive - data.stop(node).service);
            times[behind].latest = latest;
        }
        self.totals.least_work = work;
        is_on_time && clock <= spec.shift_end + SLACK
    }

    /// The same where a trip takes time to load, and waits for its goods.
    pub fn schedule_trips(&mut self, data: &Data) -> bool {
        self.list_trips(data);
        let spec = data.spec(self.vehicle_type);
        let loading = spec.reload.map_or(0.0, |reload| reload.minutes);
        let last = self.nodes.len() - 1;
        let mut clock = larger(spec.shift_start, self.trips[0].ready);
        let mut later_trips = self.trips[1..].iter().peekable();
        let mut work = 0.0;
        let mut is_on_time = true;
        self.times[0].leave = clock;
        for position in 1..=last {
            let mut stop = *data.stop(self.nodes[position]);
            if let Some(trip) = later_trips.next_if(|trip| trip.first == position) {
                stop.open = trip.ready;
                stop.service = loading;
            }
            let drive = self.times[position - 1].drive;
            clock = larger(
                data.earliest_start(self.nodes[position], clock + drive),
                stop.open,
            );
            is_on_time &= clock <= stop.close + SLACK;
            clock += stop.service;
            work += drive + stop.service;
            self.times[position].leave = clock;
        }
        let mut latest = spec.shift_end;
        self.times[last].latest = latest;
        for position in (0..last).rev() {
            let node = self.nodes[position];
            let stop = data.stop(node);
            let is_reload = position > 0 && data.is_depot(node);
            let service = if is_reload { loading } else { stop.service };
            latest = data.latest_start(node, latest - self.times[position].drive - service);
            self.times[position].latest = latest;
        }
        self.totals.least_work = work;
        is_on_time && clock <= spec.shift_end + SLACK
    }

    fn list_trips(&mut self, data: &Data) {
        self.trips.clear();
        let mut trip = Trip::default();
        for position in 1..=self.len() {
            let node = self.nodes[position];
            if data.is_depot(node) {
                self.trips.push(trip);
                trip = Trip {
                    first: position,
                    ..Trip::default()
                };
            } else {
                trip.weight += data.stop(node).weight;
                trip.ready = larger(trip.ready, data.node(node).ready);
            }
        }
        self.trips.push(trip);
    }

    /// A change dies out at the first wait, and going backwards at the first window that binds.
    pub fn reschedule_around(&mut self, data: &Data, changed: usize) {
        for position in changed..self.nodes.len() {
            let node = self.nodes[position];
            let before = self.times[position - 1];
            let leave =
                data.earliest_start(node, before.leave + before.drive) + data.stop(node).service;
            if self.times[position].leave == leave {
                break;
            }
            self.times[position].leave = leave;
        }
        for position in (0..=changed).rev() {
            let node = self.nodes[position];
            let arrival = self.times[position + 1].latest;
            let latest = data.latest_start(
                node,
                arrival - self.times[position].drive - data.stop(node).service,
            );
            if self.times[position].latest == latest {
                break;
            }
            self.times[position].latest = latest;
        }
    }
}
