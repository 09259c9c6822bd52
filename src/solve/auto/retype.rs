//! Moves a whole route to another vehicle type, which may also mean another depot.

use super::search::Search;
use rand::RngExt;

impl Search<'_> {
    /// Gives one of the ruined routes a random other vehicle, by exchange if none is idle, and sheds what no
    /// longer fits. Returns false if a rule is then broken.
    pub fn retype(&mut self) -> bool {
        let Some(&slot) = self
            .touched
            .first()
            .filter(|&&slot| !self.trips[slot].is_empty())
        else {
            return true;
        };
        let (old, new) = (
            self.trips[slot].vehicle_type,
            self.random.random_range(0..self.idle.len()),
        );
        if old == new || self.idle[new] > 0 {
            return old == new || self.hand_over(slot, new);
        }
        let holds_new = |other: &usize| {
            self.trips[*other].vehicle_type == new && !self.trips[*other].is_empty()
        };
        let from = self.random.random_range(0..self.trips.len());
        let other = self
            .touched
            .iter()
            .copied()
            .chain(from..self.trips.len())
            .chain(0..from)
            .find(holds_new);
        other.is_none_or(|other| self.hand_over(slot, new) && self.hand_over(other, old))
    }

    fn hand_over(&mut self, slot: usize, vehicle_type: usize) -> bool {
        let (data, mut stops) = (self.data, std::mem::take(&mut self.scratch));
        stops.clear();
        stops.extend(self.trips[slot].stops());
        let mut feasible = self.assign(slot, vehicle_type, &stops);
        self.scratch = stops;
        let from_end = self.random.random();
        for _ in 0..6 {
            if feasible {
                break;
            }
            let at = if from_end { self.trips[slot].len() } else { 1 };
            self.remove(slot, at..at + 1);
            feasible = self.change(slot, |trip| trip.refresh(data));
        }
        feasible
    }

    /// Moves each touched route to the idle vehicle that serves it most cheaply.
    pub fn downsize(&mut self) {
        let data = self.data;
        for index in 0..self.touched.len() {
            let slot = self.touched[index];
            for vehicle_type in 0..self.idle.len() {
                let (trip, spec) = (&self.trips[slot], &data.problem.vehicle_types[vehicle_type]);
                let estimate = data.fixed_cost(vehicle_type)
                    + spec.cost_per_distance * trip.distance
                    + data.problem.goal.balance.of(trip.work, trip.load.stops);
                if self.idle[vehicle_type] > 0
                    && !trip.is_empty()
                    && trip.load.weight <= spec.weight
                    && estimate < trip.cost - 1e-9 * data.huge
                {
                    let (old, before, mut stops) = (
                        trip.vehicle_type,
                        trip.cost,
                        std::mem::take(&mut self.scratch),
                    );
                    stops.clear();
                    stops.extend(trip.stops());
                    if !self.assign(slot, vehicle_type, &stops) || self.trips[slot].cost > before {
                        self.assign(slot, old, &stops);
                    }
                    self.scratch = stops;
                }
            }
        }
    }
}
