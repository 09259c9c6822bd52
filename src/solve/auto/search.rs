//! The plan being worked on, with a journal of the routes that the present iteration has touched.

use super::{data::Data, route::Route, splice::Lists, summaries::Summaries};
use crate::problem::{self, Plan, SLACK, Shortfall};
use crate::solve::Random;

/// The route of depots and of stops that are on no route. It stays empty and has no room.
pub const NOWHERE: usize = 0;

#[derive(Clone)]
pub struct Search<'a> {
    pub data: &'a Data<'a>,
    pub random: Random,
    pub routes: Vec<Route>,
    pub summaries: Vec<Summaries>,
    pub route_of: Vec<u32>,
    /// The weight that each route can still take, kept apart so that scanning it is quick.
    pub room: Vec<f64>,
    /// Vehicles of each type at the depot.
    pub idle: Vec<usize>,
    pub used: usize,
    /// The routes that serve anyone who is not optional.
    pub needed: usize,
    /// There may be no more of those.
    pub most_routes: usize,
    /// Of the routes, less their prizes.
    pub cost: f64,
    /// The stops on no route that are not optional. Here and in `removed`, a pickup stands for its pair.
    pub absent: Vec<u32>,
    /// Stops waiting to be put back in this iteration.
    pub removed: Vec<u32>,
    pub touched: Vec<usize>,
    pub scratch: Vec<u32>,
    pub lists: Lists,
    saved: Vec<Route>,
    saved_absent: Vec<u32>,
    saved_cost: f64,
}

impl<'a> Search<'a> {
    /// The plan's routes must keep the rules.
    pub fn new(data: &'a Data<'a>, plan: &Plan, random: Random) -> Self {
        let problem = data.problem;
        let mut search = Self {
            data,
            random,
            routes: vec![Route::new()],
            summaries: vec![Summaries::default()],
            route_of: vec![NOWHERE as u32; problem.nodes.len()],
            room: vec![f64::NEG_INFINITY],
            idle: problem.idle(&Plan::default()),
            used: 0,
            needed: 0,
            most_routes: usize::MAX,
            cost: 0.0,
            absent: Vec::new(),
            removed: Vec::new(),
            touched: Vec::new(),
            scratch: Vec::new(),
            lists: Lists::default(),
            saved: Vec::new(),
            saved_absent: Vec::new(),
            saved_cost: 0.0,
        };
        for route in &plan.routes {
            let slot = search.spare_route();
            let stops: Vec<u32> = route.stops.iter().map(|&stop| stop as u32).collect();
            search.assign(slot, route.vehicle_type, &stops);
            search.commit();
        }
        for stop in problem.unserved(plan) {
            search.leave_out(stop as u32);
        }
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

    pub fn routes_in_use(&self) -> impl Iterator<Item = &Route> {
        self.routes.iter().filter(|route| !route.is_empty())
    }

    pub fn plan(&self) -> Plan {
        let routes = self.routes_in_use().map(|route| problem::Route {
            vehicle_type: route.vehicle_type,
            stops: route.stops().iter().map(|&stop| stop as usize).collect(),
        });
        Plan {
            routes: routes.collect(),
        }
    }

    #[inline]
    pub fn slot_of(&self, stop: u32) -> usize {
        self.route_of[stop as usize] as usize
    }

    /// Notes that a stop stays off the routes.
    pub fn leave_out(&mut self, stop: u32) {
        let node = self.data.node(stop);
        if !node.is_optional() && !node.is_pair_delivery() {
            self.absent.push(stop);
        }
    }

    fn shortfall_of(&self, stop: u32) -> Shortfall {
        let own = Shortfall::of(self.data.node(stop));
        match self.data.partner(stop) {
            Some(delivery) => own + Shortfall::of(self.data.node(delivery)),
            None => own,
        }
    }

    /// What leaving a stop out costs. A point of priority outweighs all stops that have none.
    #[inline]
    pub fn penalty(&self, stop: u32) -> f64 {
        let Shortfall { priority, stops } = self.shortfall_of(stop);
        self.data.huge * (f64::from(stops) + priority as f64 * self.route_of.len() as f64)
    }

    pub fn penalties(&self) -> f64 {
        self.absent.iter().map(|&stop| self.penalty(stop)).sum()
    }

    pub fn unserved(&self) -> Shortfall {
        self.absent
            .iter()
            .map(|&stop| self.shortfall_of(stop))
            .sum()
    }

    /// The slot of an empty route.
    pub fn spare_route(&mut self) -> usize {
        if let Some(slot) = (1..self.routes.len()).find(|&slot| self.routes[slot].is_empty()) {
            return slot;
        }
        self.routes.push(Route::new());
        self.summaries.push(Summaries::default());
        self.room.push(f64::NEG_INFINITY);
        self.routes.len() - 1
    }

    /// Changes a route, keeping the journal and the totals in step. The caller sees to `route_of`.
    #[inline]
    pub fn change<T>(&mut self, slot: usize, change: impl FnOnce(&mut Route) -> T) -> T {
        if !self.touched.contains(&slot) {
            if self.saved.len() == self.touched.len() {
                self.saved.push(Route::new());
            }
            self.saved[self.touched.len()].copy_from(&self.routes[slot]);
            self.touched.push(slot);
        }
        self.leave_totals(slot);
        let result = change(&mut self.routes[slot]);
        self.enter_totals(slot);
        result
    }

    /// Gives a route new stops. Returns whether it keeps the rules, pairs aside.
    pub fn assign(&mut self, slot: usize, vehicle_type: usize, stops: &[u32]) -> bool {
        self.assign_unjudged(slot, vehicle_type, stops) && self.judge(slot)
    }

    /// For a route that is about to change again, and is to be refreshed then.
    pub fn assign_unjudged(&mut self, slot: usize, vehicle_type: usize, stops: &[u32]) -> bool {
        let data = self.data;
        let may_keep_rules = self.change(slot, |route| route.assign(data, vehicle_type, stops));
        self.mark_stops(slot, slot);
        may_keep_rules
    }

    /// Brings a route's totals up to date. Returns whether it keeps the rules, pairs aside.
    pub fn refresh(&mut self, slot: usize) -> bool {
        let data = self.data;
        self.change(slot, |route| route.refresh(data)) && self.judge(slot)
    }

    #[inline]
    fn judge(&mut self, slot: usize) -> bool {
        let data = self.data;
        if !data.uses.summaries || self.routes[slot].is_empty() {
            return true;
        }
        let Some(verdict) = self.summaries[slot].judge(data, &self.routes[slot]) else {
            return false;
        };
        self.change(slot, |route| route.accept(data, verdict));
        true
    }

    /// Notes the stops of the route in `slot` as being on `owner`.
    #[inline]
    fn mark_stops(&mut self, slot: usize, owner: usize) {
        for &stop in self.routes[slot].stops() {
            self.route_of[stop as usize] = owner as u32;
        }
        if self.data.uses.reloads {
            self.route_of[..self.data.problem.depots].fill(NOWHERE as u32);
        }
    }

    #[inline]
    fn leave_totals(&mut self, slot: usize) {
        let route = &self.routes[slot];
        self.cost -= route.totals.cost;
        if !route.is_empty() {
            self.idle[route.vehicle_type] = self.idle[route.vehicle_type].wrapping_add(1);
            self.used -= 1;
            self.needed -= usize::from(route.is_needed());
        }
    }

    /// While routes are put back one by one, a count of idle vehicles may dip below zero for a moment.
    #[inline]
    fn enter_totals(&mut self, slot: usize) {
        let route = &self.routes[slot];
        self.cost += route.totals.cost;
        self.room[slot] = f64::NEG_INFINITY;
        if !route.is_empty() {
            self.idle[route.vehicle_type] = self.idle[route.vehicle_type].wrapping_sub(1);
            self.used += 1;
            self.needed += usize::from(route.is_needed());
            self.room[slot] =
                self.data.capacity(route.vehicle_type) - route.totals.load.weight + SLACK;
        }
    }

    pub fn commit(&mut self) {
        debug_assert!(self.touched.iter().all(|&slot| self.is_consistent(slot)));
        self.touched.clear();
        self.saved_absent.clone_from(&self.absent);
        self.saved_cost = self.cost;
    }

    pub fn undo(&mut self) {
        if self.data.uses.prizes {
            // An optional stop that has just joined a route is on no list to say where it was.
            for index in 0..self.touched.len() {
                self.mark_stops(self.touched[index], NOWHERE);
            }
        }
        while let Some(slot) = self.touched.pop() {
            self.leave_totals(slot);
            std::mem::swap(&mut self.routes[slot], &mut self.saved[self.touched.len()]);
            self.enter_totals(slot);
            self.mark_stops(slot, slot);
        }
        self.absent.clone_from(&self.saved_absent);
        for &stop in &self.absent {
            self.route_of[stop as usize] = NOWHERE as u32;
            if let Some(delivery) = self.data.partner(stop) {
                self.route_of[delivery as usize] = NOWHERE as u32;
            }
        }
        self.removed.clear();
        self.cost = self.saved_cost;
    }

    /// Whether a route keeps the rules, and its running cost is what working it out afresh gives.
    fn is_consistent(&self, slot: usize) -> bool {
        let data = self.data;
        let route = &self.routes[slot];
        let stops: Vec<usize> = route.stops().iter().map(|&stop| stop as usize).collect();
        if data
            .problem
            .vehicle(route.vehicle_type)
            .cost(&stops)
            .is_none()
        {
            return false;
        }
        let mut fresh = Route::new();
        fresh.assign(data, route.vehicle_type, route.stops());
        if data.uses.summaries
            && let Some(verdict) = Summaries::default().judge(data, &fresh)
        {
            fresh.accept(data, verdict);
        }
        let is_marked = |&stop: &u32| data.is_depot(stop) || self.slot_of(stop) == slot;
        (fresh.totals.cost - route.totals.cost).abs() <= 1e-9 * data.huge
            && route.stops().iter().all(is_marked)
    }
}
