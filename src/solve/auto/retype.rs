//! Moves a whole route to another type of vehicle, which may also mean another depot.

use super::search::Search;
use rand::RngExt;

/// A route that does not suit its new vehicle loses at most this many stops from one end.
const MOST_SHED: usize = 6;

impl Search<'_> {
    /// Gives one of the ruined routes a random other vehicle, by exchange if none is idle, and sheds
    /// what no longer fits. Returns false if a rule is then broken.
    pub fn retype(&mut self) -> bool {
        let Some(&slot) = self.touched.first() else {
            return true;
        };
        if self.routes[slot].is_empty() {
            return true;
        }
        let old = self.routes[slot].vehicle_type;
        let new = self.random.random_range(0..self.idle.len());
        if old == new {
            return true;
        }
        if self.idle[new] > 0 {
            return self.hand_over(slot, new);
        }
        let from = self.random.random_range(0..self.routes.len());
        let mut slots = self
            .touched
            .iter()
            .copied()
            .chain(from..self.routes.len())
            .chain(0..from);
        let holder = slots.find(|&other| {
            self.routes[other].vehicle_type == new && !self.routes[other].is_empty()
        });
        holder.is_none_or(|other| self.hand_over(slot, new) && self.hand_over(other, old))
    }

    fn hand_over(&mut self, slot: usize, vehicle_type: usize) -> bool {
        self.remove_barred(slot, vehicle_type);
        self.remove_broken_pairs();
        let mut keeps_rules = self.reassign(slot, vehicle_type);
        let from_end = self.random.random();
        for _ in 0..MOST_SHED {
            if keeps_rules {
                break;
            }
            let position = if from_end { self.routes[slot].len() } else { 1 };
            self.remove_all(slot, position..position + 1);
            self.remove_broken_pairs();
            keeps_rules = self.refresh(slot);
        }
        keeps_rules
    }

    /// Removes the stops of a route that a vehicle type may not serve.
    pub fn remove_barred(&mut self, slot: usize, vehicle_type: usize) {
        let data = self.data;
        if !data.uses.side_rules {
            return;
        }
        for position in (1..=self.routes[slot].len()).rev() {
            if !data
                .node(self.routes[slot].nodes[position])
                .vehicles
                .contains(vehicle_type)
            {
                self.remove_all(slot, position..position + 1);
            }
        }
    }

    /// The same stops for another vehicle. Returns whether that keeps the rules.
    fn reassign(&mut self, slot: usize, vehicle_type: usize) -> bool {
        let mut stops = std::mem::take(&mut self.scratch);
        stops.clear();
        stops.extend(self.routes[slot].stops());
        let keeps_rules = self.assign(slot, vehicle_type, &stops);
        self.scratch = stops;
        keeps_rules
    }

    /// Moves each touched route to the idle vehicle that serves it most cheaply.
    pub fn downsize(&mut self) {
        for index in 0..self.touched.len() {
            let slot = self.touched[index];
            for vehicle_type in 0..self.idle.len() {
                if self.idle[vehicle_type] == 0 || !self.may_be_cheaper(slot, vehicle_type) {
                    continue;
                }
                let old = self.routes[slot].clone();
                if !self.reassign(slot, vehicle_type)
                    || self.routes[slot].totals.cost > old.totals.cost
                {
                    self.change(slot, |route| *route = old);
                }
            }
        }
    }

    fn may_be_cheaper(&self, slot: usize, vehicle_type: usize) -> bool {
        let data = self.data;
        let route = &self.routes[slot];
        let totals = &route.totals;
        if route.is_empty() || totals.load.weight > data.capacity(vehicle_type) {
            return false;
        }
        let cost = |vehicle_type: usize| {
            let tariff = data.spec(vehicle_type).tariff;
            data.fixed_cost(vehicle_type)
                + tariff.per_distance * totals.distance
                + tariff.per_minute * totals.duration()
        };
        cost(vehicle_type) < cost(route.vehicle_type) - 1e-9 * data.huge
    }
}
