//! Moves whole trips. That changes no distance, but frees a vehicle at another time of day.

use super::search::{NOWHERE, Search};
use rand::RngExt;
use std::ops::Range;

impl Search<'_> {
    /// Hands the trip that serves `stop` to another vehicle, at about the same time of day, and half
    /// of the time takes one of that vehicle's in exchange.
    pub fn move_trip(&mut self, stop: u32) {
        let giver = self.slot_of(stop);
        let taker = self.random.random_range(0..self.routes.len());
        if giver == NOWHERE || self.routes[taker].is_empty() {
            return;
        }
        let position = self.routes[giver].position(stop);
        let given = self.trip_around(giver, position);
        let time = self.routes[giver].times[position].leave;
        let reached = self.routes[taker]
            .times
            .partition_point(|times| times.leave < time);
        let mut taken = self.trip_around(taker, reached.clamp(1, self.routes[taker].len()));
        if giver == taker {
            return self.swap_with_next_trip(giver, given);
        }
        if self.random.random() {
            let side = if self.random.random() {
                taken.start
            } else {
                taken.end
            };
            taken = side..side;
        }
        let for_giver = self.exchanged(giver, &given, taker, &taken);
        let for_taker = self.exchanged(taker, &taken, giver, &given);
        self.assign_unjudged(giver, self.routes[giver].vehicle_type, &for_giver);
        self.assign_unjudged(taker, self.routes[taker].vehicle_type, &for_taker);
    }

    /// The positions of the stops of the trip that a position belongs to.
    fn trip_around(&self, slot: usize, position: usize) -> Range<usize> {
        let route = &self.routes[slot];
        let next = route.trips.partition_point(|trip| trip.first <= position);
        let end = route
            .trips
            .get(next)
            .map_or(route.len() + 1, |trip| trip.first);
        route.trips[next - 1].first + 1..end
    }

    /// A route's stops, with another's trip in place of its own and a reload on either side.
    fn exchanged(
        &self,
        slot: usize,
        own: &Range<usize>,
        other: usize,
        theirs: &Range<usize>,
    ) -> Vec<u32> {
        let route = &self.routes[slot];
        let reload = [self.data.spec(route.vehicle_type).depot as u32];
        let before = &route.nodes[1..own.start];
        let after = &route.nodes[own.end..=route.len()];
        [
            before,
            &reload,
            &self.routes[other].nodes[theirs.clone()],
            &reload,
            after,
        ]
        .concat()
    }

    fn swap_with_next_trip(&mut self, slot: usize, first: Range<usize>) {
        let route = &self.routes[slot];
        if first.end > route.len() {
            return;
        }
        let second = self.trip_around(slot, first.end);
        let nodes = &route.nodes;
        let stops = [
            &nodes[1..first.start],
            &nodes[second.clone()],
            &nodes[first.end..second.start],
            &nodes[first],
            &nodes[second.end..=route.len()],
        ];
        self.assign_unjudged(slot, route.vehicle_type, &stops.concat());
    }
}
