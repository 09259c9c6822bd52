//! Routes as the user keeps them.

use super::{ClientId, Occasion, PlanId, VehicleId};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlannedRoute {
    pub vehicle: VehicleId,
    pub stops: Vec<ClientId>,
    /// The stops after which the vehicle goes back for another load.
    pub reloads_after: Vec<ClientId>,
    pub locked: bool,
}

impl PlannedRoute {
    /// A route with a reload between each two trips.
    pub fn of_trips(vehicle: VehicleId, trips: impl IntoIterator<Item = Vec<ClientId>>) -> Self {
        let mut route = Self {
            vehicle,
            ..Self::default()
        };
        for trip in trips.into_iter().filter(|trip| !trip.is_empty()) {
            route.reloads_after.extend(route.stops.last());
            route.stops.extend(trip);
        }
        route
    }

    /// The stops of each load from the depot.
    pub fn trips(&self) -> impl Iterator<Item = &[ClientId]> {
        self.stops
            .split_inclusive(|stop| self.reloads_after.contains(stop))
    }

    /// Its trips too are driven in the other order.
    #[cfg(any(feature = "gui", test))]
    pub fn reverse(&mut self) {
        let mut trips: Vec<Vec<ClientId>> = self.trips().map(<[_]>::to_vec).collect();
        trips.reverse();
        for trip in &mut trips {
            trip.reverse();
        }
        *self = Self {
            locked: self.locked,
            ..Self::of_trips(self.vehicle, trips)
        };
    }

    /// The other stops stay on their trips.
    pub fn drop_stops(&mut self, gone: impl Fn(ClientId) -> bool) {
        let kept = |trip: &[ClientId]| trip.iter().copied().filter(|&stop| !gone(stop)).collect();
        *self = Self {
            locked: self.locked,
            ..Self::of_trips(self.vehicle, self.trips().map(kept))
        };
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct NamedPlan {
    pub id: PlanId,
    pub name: String,
    pub occasion: Occasion,
    pub routes: Vec<PlannedRoute>,
    /// The user's own routes, which optimising never replaces.
    pub manual: bool,
    /// The name of the method whose next run replaces it, such as `auto`.
    pub made_by: Option<String>,
    /// The clients, fleet or rules have changed since it was made.
    pub outdated: bool,
}

impl NamedPlan {
    /// Puts a client on a vehicle's route, before the stop `before` or else last, and off any other route.
    pub fn place(&mut self, client: ClientId, vehicle: VehicleId, before: Option<ClientId>) {
        for route in &mut self.routes {
            route.drop_stops(|stop| stop == client);
        }
        let index = self
            .routes
            .iter()
            .position(|route| route.vehicle == vehicle)
            .unwrap_or_else(|| {
                self.routes.push(PlannedRoute {
                    vehicle,
                    ..PlannedRoute::default()
                });
                self.routes.len() - 1
            });
        let stops = &mut self.routes[index].stops;
        stops.insert(
            stops
                .iter()
                .position(|&stop| Some(stop) == before)
                .unwrap_or(stops.len()),
            client,
        );
        self.routes.retain(|route| !route.stops.is_empty());
    }

    /// Either vehicle may have no route.
    #[cfg(any(feature = "gui", test))]
    pub fn swap(&mut self, a: VehicleId, b: VehicleId) {
        for route in &mut self.routes {
            if route.vehicle == a {
                route.vehicle = b;
            } else if route.vehicle == b {
                route.vehicle = a;
            }
        }
        self.routes.sort_by_key(|route| route.vehicle);
    }

    pub fn drop_stops(&mut self, gone: impl Fn(ClientId) -> bool) {
        for route in &mut self.routes {
            route.drop_stops(&gone);
        }
        self.routes.retain(|route| !route.stops.is_empty());
    }
}
