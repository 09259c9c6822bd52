//! Routes as the user keeps them.

use super::{ClientId, Occasion, VehicleId};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PlanId(pub u32);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlannedRoute {
    pub vehicle: VehicleId,
    pub stops: Vec<ClientId>,
    pub locked: bool,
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
        self.routes
            .iter_mut()
            .for_each(|route| route.stops.retain(|&stop| stop != client));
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

    pub fn drop_stops(&mut self, gone: impl Fn(ClientId) -> bool) {
        self.routes
            .iter_mut()
            .for_each(|route| route.stops.retain(|&stop| !gone(stop)));
        self.routes.retain(|route| !route.stops.is_empty());
    }
}
