//! Sends an idle vehicle out for one stop, or one pair.

use super::search::Search;
use rand::RngExt;

impl Search<'_> {
    /// A quick look, which mostly says no.
    #[inline]
    pub fn may_open_for(&self, stop: u32, dearest: f64) -> bool {
        (0..self.idle.len()).any(|vehicle_type| self.may_send(vehicle_type, stop, dearest))
    }

    #[inline(always)]
    fn may_send(&self, vehicle_type: usize, stop: u32, dearest: f64) -> bool {
        if self.idle[vehicle_type] == 0 {
            return false;
        }
        let data = self.data;
        let spec = data.spec(vehicle_type);
        let there_and_back = data.distance(vehicle_type, data.terminal(spec.start), stop)
            + data.distance(vehicle_type, stop, data.terminal(spec.end));
        data.fixed_cost(vehicle_type) + spec.tariff.per_distance * f64::from(there_and_back)
            < dearest
            && data.node(stop).vehicles.contains(vehicle_type)
    }

    /// Returns whether some vehicle can go for less than `dearest`.
    pub fn open_route(&mut self, stop: u32, mut dearest: f64) -> bool {
        let data = self.data;
        let types = self.idle.len();
        let request: &[u32] = match data.partner(stop) {
            Some(delivery) => &[stop, delivery],
            None => &[stop],
        };
        let cost = |vehicle_type: usize| {
            let vehicle = data.problem.vehicle(vehicle_type);
            let route = vehicle.route(request.iter().map(|&node| node as usize));
            Some(vehicle.price(&route)? - vehicle.spec.tariff.fixed + data.fixed_cost(vehicle_type))
        };
        let mut choice = None;
        for vehicle_type in 0..types {
            if self.may_send(vehicle_type, stop, dearest)
                && let Some(cost) = cost(vehicle_type)
                && cost < dearest
            {
                dearest = cost;
                choice = Some(vehicle_type);
            }
        }
        let Some(mut vehicle_type) = choice else {
            return false;
        };
        // The cheapest vehicle for one stop is seldom the best for the route that grows from it.
        let other = self.random.random_range(0..types);
        if other != vehicle_type && self.idle[other] > 0 && cost(other).is_some() {
            vehicle_type = other;
        }
        let slot = self.spare_route();
        self.assign(slot, vehicle_type, request)
    }
}
