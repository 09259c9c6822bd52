//! The plan being worked on, with a journal of the routes that the present iteration has touched.

use super::{data::Data, trip::Trip};
use crate::problem::{Plan, Route};
use crate::solve::Random;

/// The trip of depots and of stops that are on no route. It stays empty and has no room.
pub const NOWHERE: usize = 0;

#[derive(Clone)]
pub struct Search<'a> {
    pub data: &'a Data<'a>,
    pub random: Random,
    pub trips: Vec<Trip>,
    pub trip_of: Vec<u32>,
    /// The weight that each trip can still take, kept apart so that scanning it is quick.
    pub room: Vec<f64>,
    /// Vehicles of each vehicle type at the depot.
    pub idle: Vec<usize>,
    pub used: usize,
    /// No route is opened once there are this many.
    pub most_routes: usize,
    /// Of the routes alone.
    pub cost: f64,
    pub absent: Vec<u32>,
    /// Stops waiting to be put back in this iteration.
    pub removed: Vec<u32>,
    pub touched: Vec<usize>,
    pub scratch: Vec<u32>,
    saved: Vec<Trip>,
    saved_absent: Vec<u32>,
    saved_cost: f64,
}

impl<'a> Search<'a> {
    pub fn new(data: &'a Data<'a>, plan: &Plan, random: Random) -> Self {
        let problem = data.problem;
        let mut search = Self {
            data,
            random,
            trips: vec![Trip::new()],
            trip_of: vec![0; problem.nodes.len()],
            room: vec![f64::NEG_INFINITY],
            idle: problem.idle(&Plan::default()),
            used: 0,
            most_routes: usize::MAX,
            cost: 0.0,
            absent: Vec::new(),
            removed: Vec::new(),
            touched: Vec::new(),
            scratch: Vec::new(),
            saved: Vec::new(),
            saved_absent: Vec::new(),
            saved_cost: 0.0,
        };
        for route in &plan.routes {
            let slot = search.spare_trip();
            search.assign(
                slot,
                route.vehicle_type,
                &route
                    .stops
                    .iter()
                    .map(|&stop| stop as u32)
                    .collect::<Vec<_>>(),
            );
            search.commit();
        }
        search.absent = problem
            .unserved(plan)
            .into_iter()
            .map(|stop| stop as u32)
            .collect();
        search.commit();
        search
    }

    /// The same plan, to be searched with other random numbers.
    pub fn fork(&self, random: Random) -> Self {
        Self {
            random,
            ..self.clone()
        }
    }

    pub fn plan(&self) -> Plan {
        let route = |trip: &Trip| Route {
            vehicle_type: trip.vehicle_type,
            stops: trip.stops().iter().map(|&stop| stop as usize).collect(),
        };
        Plan {
            routes: self
                .trips
                .iter()
                .filter(|trip| !trip.is_empty())
                .map(route)
                .collect(),
        }
    }

    /// The cost of a typical leg between stops, which sets the temperature. Stops that share a place must not
    /// bring it to nothing, so it is at least a tenth of the cost for each stop.
    pub fn typical_leg(&self) -> f64 {
        let (mut total, mut count) = (0.0, 0);
        for trip in self.trips.iter().filter(|trip| trip.len() > 1) {
            let inner = &trip.legs[1..trip.len()];
            total += self.data.problem.vehicle_types[trip.vehicle_type].cost_per_distance
                * inner.iter().map(|&leg| f64::from(leg)).sum::<f64>();
            count += inner.len();
        }
        let overall = self
            .trips
            .iter()
            .map(|trip| {
                self.data.problem.vehicle_types[trip.vehicle_type].cost_per_distance * trip.distance
            })
            .sum::<f64>()
            / self.trip_of.len() as f64;
        (total / count.max(1) as f64).max(0.1 * overall).max(1e-9)
    }

    /// What leaving a stop out costs.
    pub fn penalty(&self, stop: u32) -> f64 {
        self.data.huge * f64::from(self.data.problem.nodes[stop as usize].load.stops)
    }

    pub fn penalties(&self) -> f64 {
        self.absent.iter().map(|&stop| self.penalty(stop)).sum()
    }

    pub fn unserved(&self) -> u32 {
        self.absent
            .iter()
            .map(|&stop| self.data.problem.nodes[stop as usize].load.stops)
            .sum()
    }

    /// The slot of an empty trip.
    pub fn spare_trip(&mut self) -> usize {
        (1..self.trips.len())
            .find(|&slot| self.trips[slot].is_empty())
            .unwrap_or_else(|| {
                self.trips.push(Trip::new());
                self.room.push(f64::NEG_INFINITY);
                self.trips.len() - 1
            })
    }

    /// Changes a trip, keeping the journal and the totals in step. The caller sees to `trip_of`.
    #[inline]
    pub fn change<T>(&mut self, slot: usize, change: impl FnOnce(&mut Trip) -> T) -> T {
        if !self.touched.contains(&slot) {
            if self.saved.len() == self.touched.len() {
                self.saved.push(Trip::new());
            }
            self.saved[self.touched.len()].copy_from(&self.trips[slot]);
            self.touched.push(slot);
        }
        self.leave_totals(slot);
        let result = change(&mut self.trips[slot]);
        self.enter_totals(slot);
        result
    }

    /// Gives a trip new stops. Returns whether it keeps the rules.
    pub fn assign(&mut self, slot: usize, vehicle_type: usize, stops: &[u32]) -> bool {
        let data = self.data;
        stops
            .iter()
            .for_each(|&stop| self.trip_of[stop as usize] = slot as u32);
        self.change(slot, |trip| {
            trip.assign(data, vehicle_type, stops.iter().copied())
        })
    }

    #[inline]
    fn leave_totals(&mut self, slot: usize) {
        let trip = &self.trips[slot];
        self.cost -= trip.cost;
        if !trip.is_empty() {
            self.idle[trip.vehicle_type] = self.idle[trip.vehicle_type].wrapping_add(1);
            self.used -= 1;
        }
    }

    /// While trips are put back one by one, a count of idle vehicles may dip below zero for a moment.
    #[inline]
    fn enter_totals(&mut self, slot: usize) {
        let trip = &self.trips[slot];
        self.cost += trip.cost;
        self.room[slot] = f64::NEG_INFINITY;
        if !trip.is_empty() {
            self.idle[trip.vehicle_type] = self.idle[trip.vehicle_type].wrapping_sub(1);
            self.used += 1;
            self.room[slot] = self.data.problem.vehicle_types[trip.vehicle_type].weight
                - trip.load.weight
                + crate::problem::SLACK;
        }
    }

    pub fn commit(&mut self) {
        debug_assert!(self.touched.iter().all(|&slot| self.is_consistent(slot)));
        self.touched.clear();
        self.saved_absent.clone_from(&self.absent);
        self.saved_cost = self.cost;
    }

    pub fn undo(&mut self) {
        while let Some(slot) = self.touched.pop() {
            self.leave_totals(slot);
            std::mem::swap(&mut self.trips[slot], &mut self.saved[self.touched.len()]);
            self.enter_totals(slot);
            self.trips[slot]
                .stops()
                .iter()
                .for_each(|&stop| self.trip_of[stop as usize] = slot as u32);
        }
        self.absent.clone_from(&self.saved_absent);
        self.absent
            .iter()
            .for_each(|&stop| self.trip_of[stop as usize] = NOWHERE as u32);
        self.removed.clear();
        self.cost = self.saved_cost;
    }

    /// Whether a trip keeps the rules, and its running cost is what working it out afresh gives.
    fn is_consistent(&self, slot: usize) -> bool {
        let (trip, mut fresh) = (&self.trips[slot], Trip::new());
        fresh.assign(self.data, trip.vehicle_type, trip.stops().iter().copied())
            && (fresh.cost - trip.cost).abs() <= 1e-9 * self.data.huge
            && trip
                .stops()
                .iter()
                .all(|&stop| self.trip_of[stop as usize] as usize == slot)
    }
}
