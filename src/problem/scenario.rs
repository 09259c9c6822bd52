//! A problem together with the project that it came from: translates between indices and the user's ids.

use super::{Plan, Problem, Report, Route, RouteReport};
use crate::model::{Client, ClientId, PlannedRoute, Point, Project, VehicleId, units::Units};
use crate::travel::Router;
use std::{collections::HashSet, sync::Arc};

#[derive(Clone)]
pub struct Scenario {
    pub project: Arc<Project>,
    pub problem: Problem,
    /// For each stop, its index among the project's clients and among its districts.
    pub(super) clients: Vec<usize>,
    pub(super) districts: Vec<Option<usize>>,
    /// For each vehicle type, its index in the fleet and, if it is a single vehicle, which.
    pub(super) vehicles: Vec<(usize, Option<VehicleId>)>,
    /// One for each travel cost; none unless streets are followed.
    pub(super) routers: Vec<Arc<Router>>,
    /// World positions, by node.
    pub places: Vec<Point>,
    pub far_from_streets: Vec<usize>,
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

    pub fn title(&self, node: usize) -> &str {
        self.project
            .depots
            .get(node)
            .map_or_else(|| self.client(node).title(), |d| d.title())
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
            .vehicles
            .iter()
            .position(|&(_, own)| own == Some(vehicle));
        single.or_else(|| {
            self.project
                .fleet
                .iter()
                .position(|vehicles| vehicles.id == vehicle.of)
        })
    }

    /// The first vehicle of a vehicle type that is not `taken`.
    pub fn free_vehicle(
        &self,
        vehicle_type: usize,
        taken: impl Fn(VehicleId) -> bool,
    ) -> VehicleId {
        let (index, single) = self.vehicles[vehicle_type];
        let vehicles = &self.project.fleet[index];
        let free = |&vehicle: &VehicleId| {
            !taken(vehicle) && self.vehicle_type(vehicle) == Some(vehicle_type)
        };
        single
            .or_else(|| (1..).map(|number| vehicles.vehicle(number)).find(free))
            .unwrap_or_default()
    }

    pub fn route(&self, route: &PlannedRoute) -> Option<Route> {
        let stops: Vec<_> = route
            .stops
            .iter()
            .filter_map(|&client| self.node(client))
            .collect();
        Some(Route {
            vehicle_type: self.vehicle_type(route.vehicle)?,
            stops,
        })
        .filter(|route| !route.stops.is_empty())
    }

    pub fn score(&self, routes: &[PlannedRoute]) -> Scored {
        let (routes, indexed): (Vec<_>, Vec<_>) = routes
            .iter()
            .filter_map(|route| Some((route.clone(), self.route(route)?)))
            .unzip();
        let plan = Plan { routes: indexed };
        Scored {
            routes,
            report: self.problem.evaluate(&plan),
            plan,
        }
    }

    /// Gives each route of a method's plan a vehicle. Routes equal to one of `locked` get it back as it was.
    pub fn name_routes(&self, plan: &Plan, locked: &[PlannedRoute]) -> Vec<PlannedRoute> {
        let kept: Vec<_> = locked.iter().map(|route| self.route(route)).collect();
        let taken: HashSet<_> = locked.iter().map(|route| route.vehicle).collect();
        let mut last_number = vec![0; self.vehicles.len()];
        let name = |route: &Route| {
            if let Some(index) = kept.iter().position(|kept| kept.as_ref() == Some(route)) {
                return locked[index].clone();
            }
            let vehicle = self.free_vehicle(route.vehicle_type, |v| {
                v.number <= last_number[route.vehicle_type] || taken.contains(&v)
            });
            last_number[route.vehicle_type] = vehicle.number;
            PlannedRoute {
                vehicle,
                stops: route
                    .stops
                    .iter()
                    .map(|&node| self.client(node).id)
                    .collect(),
                ..PlannedRoute::default()
            }
        };
        let mut routes: Vec<_> = plan
            .routes
            .iter()
            .filter(|route| !route.stops.is_empty())
            .map(name)
            .collect();
        routes.sort_by_key(|route| {
            (
                self.project
                    .fleet
                    .iter()
                    .position(|v| v.id == route.vehicle.of),
                route.vehicle.number,
            )
        });
        routes
    }

    /// The line on the ground for each leg of a route, in world coordinates.
    pub fn legs(&self, route: &Route) -> Vec<Vec<Point>> {
        let places: Vec<_> = self
            .problem
            .circuit(route)
            .into_iter()
            .map(|node| self.places[self.problem.nodes[node].place])
            .collect();
        match self
            .routers
            .get(self.problem.vehicle_types[route.vehicle_type].travel)
        {
            Some(router) => router.paths(&places),
            None => places.windows(2).map(<[Point]>::to_vec).collect(),
        }
    }

    pub fn line(&self, route: &Route) -> Vec<Point> {
        let mut line = self.legs(route).concat();
        line.dedup();
        line
    }

    /// A route takes the colour of the district that it keeps to, or else its vehicle's.
    pub fn colour(&self, route: &PlannedRoute) -> usize {
        let mut districts = route
            .stops
            .iter()
            .filter_map(|&client| self.district(self.node(client)?));
        let only = districts.next().filter(|&first| {
            self.project.rules.keep_districts && districts.all(|other| other == first)
        });
        let own = only
            .map(|index| &self.project.districts[index])
            .filter(|district| district.vehicle == Some(route.vehicle));
        own.map_or_else(
            || self.project.vehicle_colour(route.vehicle),
            |district| district.colour,
        )
    }
}
