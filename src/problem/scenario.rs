//! A problem together with the project that it came from: translates between indices and the user's ids.

use super::{Plan, Problem, Report, Route, RouteReport};
use crate::model::{Client, ClientId, PlannedRoute, Point, Project, VehicleId, units::Units};
use crate::travel::{Router, Waypoint};
use std::{collections::HashSet, sync::Arc};

#[derive(Clone)]
pub struct Scenario {
    pub project: Arc<Project>,
    pub problem: Problem,
    /// For each stop, its index among the project's clients and among its districts.
    pub(super) clients: Vec<usize>,
    pub(super) districts: Vec<Option<usize>>,
    /// For each vehicle type.
    pub(super) origins: Vec<Origin>,
    /// One for each travel cost; none unless streets are followed.
    pub(super) routers: Vec<Arc<Router>>,
    /// World positions, by node.
    pub places: Vec<Point>,
    pub far_from_streets: Vec<usize>,
}

/// Where one of the problem's vehicle types comes from.
#[derive(Clone, Copy, Debug)]
pub struct Origin {
    /// An index into the project's fleet.
    pub index: usize,
    /// Set if it stands for this vehicle alone.
    pub single: Option<VehicleId>,
}

/// The user's routes with the evaluator's verdict. The three lists of routes run in parallel.
#[derive(Clone, Debug, Default)]
pub struct Scored {
    pub routes: Vec<PlannedRoute>,
    pub plan: Plan,
    pub report: Report,
}

impl Scored {
    pub fn each(&self) -> impl Iterator<Item = (&PlannedRoute, &RouteReport)> {
        self.routes.iter().zip(&self.report.routes)
    }
}

impl Scenario {
    pub fn units(&self) -> Units {
        Units::of(&self.project)
    }

    pub fn client(&self, node: usize) -> &Client {
        &self.project.clients[self.clients[node - self.problem.depots]]
    }

    pub fn district(&self, node: usize) -> Option<usize> {
        self.districts[node - self.problem.depots]
    }

    pub fn label(&self, node: usize) -> &str {
        self.project
            .depots
            .get(node)
            .map_or_else(|| &self.client(node).label, |d| &d.label)
    }

    pub fn title(&self, node: usize) -> String {
        self.project
            .depots
            .get(node)
            .map_or_else(|| self.client(node).title().to_owned(), |d| d.title())
    }

    /// `None` for a client that is not due or has no position.
    pub fn node(&self, client: ClientId) -> Option<usize> {
        self.clients
            .binary_search(&self.project.client_index(client)?)
            .ok()
            .map(|stop| stop + self.problem.depots)
    }

    /// Clients that are due but cannot be routed until they are placed.
    pub fn unplaced(&self) -> impl Iterator<Item = &Client> {
        self.project.clients.iter().filter(|client| {
            client.position.is_none() && client.is_due(self.project.rules.occasion)
        })
    }

    pub fn vehicle_type(&self, vehicle: VehicleId) -> Option<usize> {
        let single = self
            .origins
            .iter()
            .position(|origin| origin.single == Some(vehicle));
        single.or_else(|| {
            self.project
                .fleet
                .iter()
                .position(|vehicles| vehicles.id == vehicle.of)
        })
    }

    /// The first vehicle of a type that is not `taken`.
    pub fn free_vehicle(
        &self,
        vehicle_type: usize,
        taken: impl Fn(VehicleId) -> bool,
    ) -> VehicleId {
        let origin = self.origins[vehicle_type];
        if let Some(single) = origin.single {
            return single;
        }
        let mut vehicles = (1..).map(|number| self.project.fleet[origin.index].vehicle(number));
        let is_free = |&vehicle: &VehicleId| {
            !taken(vehicle) && self.vehicle_type(vehicle) == Some(vehicle_type)
        };
        vehicles.find(is_free).unwrap_or_default()
    }

    /// `None` if its vehicle is gone, or none of its stops is being planned.
    pub fn route(&self, route: &PlannedRoute) -> Option<Route> {
        let vehicle_type = self.vehicle_type(route.vehicle)?;
        let mut stops = Vec::new();
        for trip in route.trips() {
            stops.extend(trip.iter().filter_map(|&client| self.node(client)));
            stops.push(self.problem.vehicle_types[vehicle_type].depot);
        }
        self.problem.drop_empty_trips(&mut stops);
        (!stops.is_empty()).then_some(Route {
            vehicle_type,
            stops,
        })
    }

    /// The reverse of [`Self::route`], for some stops and reloads.
    pub fn planned_route(&self, vehicle: VehicleId, stops: &[usize]) -> PlannedRoute {
        let clients = |trip: &[usize]| trip.iter().map(|&node| self.client(node).id).collect();
        PlannedRoute::of_trips(vehicle, self.problem.trips(stops).map(clients))
    }

    pub fn score(&self, routes: &[PlannedRoute]) -> Scored {
        let mut scored = Scored::default();
        for route in routes {
            if let Some(indexed) = self.route(route) {
                scored.routes.push(route.clone());
                scored.plan.routes.push(indexed);
            }
        }
        scored.report = self.problem.evaluate(&scored.plan);
        scored
    }

    /// Gives each route of a method's plan a vehicle. Routes equal to one of `locked` get it back as it was.
    pub fn name_routes(&self, plan: &Plan, locked: &[PlannedRoute]) -> Vec<PlannedRoute> {
        let kept: Vec<Option<Route>> = locked.iter().map(|route| self.route(route)).collect();
        let taken: HashSet<VehicleId> = locked.iter().map(|route| route.vehicle).collect();
        let mut last_numbers = vec![0; self.origins.len()];
        let mut routes = Vec::new();
        for route in plan.routes.iter().filter(|route| !route.stops.is_empty()) {
            if let Some(index) = kept.iter().position(|kept| kept.as_ref() == Some(route)) {
                routes.push(locked[index].clone());
                continue;
            }
            let last_number = last_numbers[route.vehicle_type];
            let is_taken =
                |vehicle: VehicleId| vehicle.number <= last_number || taken.contains(&vehicle);
            let vehicle = self.free_vehicle(route.vehicle_type, is_taken);
            last_numbers[route.vehicle_type] = vehicle.number;
            routes.push(self.planned_route(vehicle, &route.stops));
        }
        self.sort_by_fleet(&mut routes);
        routes
    }

    pub fn sort_by_fleet(&self, routes: &mut [PlannedRoute]) {
        routes.sort_by_key(|route| {
            let place_in_fleet = self
                .project
                .fleet
                .iter()
                .position(|vehicles| vehicles.id == route.vehicle.of);
            (place_in_fleet, route.vehicle.number)
        });
    }

    /// The line on the ground for each leg of a route, in world coordinates.
    pub fn legs(&self, route: &Route) -> Vec<Vec<Point>> {
        let waypoint = |node: usize| Waypoint {
            position: self.places[self.problem.nodes[node].place],
            is_client: node >= self.problem.depots,
        };
        let waypoints: Vec<_> = self
            .problem
            .circuit(route)
            .into_iter()
            .map(waypoint)
            .collect();
        let travel = self.problem.vehicle_types[route.vehicle_type].travel;
        match self.routers.get(travel) {
            Some(router) => router.paths(&waypoints),
            None => waypoints
                .array_windows()
                .map(|[from, to]| vec![from.position, to.position])
                .collect(),
        }
    }

    pub fn line(&self, route: &Route) -> Vec<Point> {
        let mut line = self.legs(route).concat();
        line.dedup();
        line
    }

    /// Whether a district's vehicle is off, so that the others serve it.
    fn is_shared_out(&self, district: usize) -> bool {
        let vehicle = self.project.districts[district].vehicle;
        vehicle.is_some_and(|vehicle| self.project.is_off(vehicle))
    }

    /// A route takes the colour of the district that it keeps to, or else its vehicle's.
    pub fn colour(&self, route: &PlannedRoute) -> usize {
        let mut districts = route
            .stops
            .iter()
            .filter_map(|&client| self.district(self.node(client)?))
            .filter(|&district| !self.is_shared_out(district));
        match districts.next() {
            Some(first)
                if self.project.rules.keep_districts && districts.all(|other| other == first) =>
            {
                self.project.districts[first].colour
            }
            _ => self.project.vehicle_colour(route.vehicle),
        }
    }
}
