//! Given routes: `.sol`, `.tour`, our JSON, or a sheet with route and sequence columns.

use super::{Fault, error::quoted, json::plain};
use crate::model::{ClientId, PlannedRoute, Project, VehicleId, text::fold};
use crate::words::{Message, msg, tr};
use serde_json::Value;
use std::collections::{HashMap, HashSet};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RouteList {
    pub routes: Vec<GivenRoute>,
    /// Stops are positions among the depots and then the clients, from zero, and route k is vehicle k.
    pub by_position: bool,
    /// The one route is a circuit that may start anywhere.
    pub is_circuit: bool,
    pub stated_cost: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct GivenRoute {
    pub vehicle: String,
    /// Each stop, with where the file says so.
    pub stops: Vec<(String, String)>,
    /// The indices of the stops that begin a further trip. Naming a depot as a stop does the same.
    pub reloads_before: Vec<usize>,
}

pub(super) fn claims(text: &str) -> bool {
    let mut head = text.lines().take(30).map(|line| line.trim().to_uppercase());
    head.any(|line| line.starts_with("ROUTE #") || line.starts_with("TOUR_SECTION"))
}

pub(super) fn parse(text: &str) -> Result<RouteList, Fault> {
    let mut list = RouteList::default();
    let mut lines = text.lines().map(|line| line.trim().to_uppercase()).zip(1..);
    while let Some((text, line)) = lines.next() {
        if text.starts_with("TOUR_SECTION") {
            list.is_circuit = true;
            list.routes.push(tour(lines.by_ref())?);
            break;
        }
        if let Some(cost) = text.strip_prefix("COST") {
            list.stated_cost = cost.trim_matches([':', ' ', '\t']).parse().ok();
        } else if text.starts_with("ROUTE")
            && let Some((_, words)) = text.split_once(':')
        {
            let mut route = GivenRoute::default();
            for word in words.split_whitespace() {
                route.add_number(word, line)?;
            }
            list.by_position = true;
            list.routes.push(route);
        }
    }
    if list.routes.is_empty() {
        return Err(Fault::new(msg!("given-no-routes")));
    }
    Ok(list)
}

fn tour(lines: impl Iterator<Item = (String, usize)>) -> Result<GivenRoute, Fault> {
    let mut route = GivenRoute::default();
    for (text, line) in lines {
        for word in text.split_whitespace() {
            if matches!(word, "-1" | "EOF") {
                return Ok(route);
            }
            route.add_number(word, line)?;
        }
    }
    Ok(route)
}

/// The routes of one of our own plans. A route may also be a bare list of ids.
pub(super) fn from_json(routes: &[Value]) -> Result<RouteList, Fault> {
    let mut list = RouteList::default();
    for (route, number) in routes.iter().zip(1..) {
        let place = msg!("json-route", number = number);
        let mut given = GivenRoute {
            vehicle: plain(&route["vehicle"]),
            ..GivenRoute::default()
        };
        let mut in_trips = Vec::new();
        for trip in route["trips"].as_array().into_iter().flatten() {
            given.reloads_before.push(in_trips.len());
            in_trips.extend(trip.as_array().into_iter().flatten().cloned());
        }
        let stops = match route["stops"].as_array().or(route.as_array()) {
            Some(stops) => stops,
            None if route["trips"].is_array() => &in_trips,
            None => return Err(Fault::at(place, msg!("json-no-stops"))),
        };
        // A script that knows nothing of trips may have changed the stops.
        if *stops != in_trips {
            given.reloads_before.clear();
        }
        given.stops = stops
            .iter()
            .map(|stop| (plain(stop), place.to_string()))
            .collect();
        list.routes.push(given);
    }
    Ok(list)
}

impl GivenRoute {
    fn add_number(&mut self, word: &str, line: usize) -> Result<(), Fault> {
        let Ok(number) = word.parse::<usize>() else {
            return Err(Fault::on_line(
                line,
                msg!("given-not-a-stop", word = quoted(word)),
            ));
        };
        self.stops
            .push((number.to_string(), tr!("place-line", line = line)));
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Depot,
    Client(ClientId),
}

/// Finds the places that a list of routes names.
struct Places<'a> {
    in_order: Vec<Place>,
    by_label: HashMap<&'a str, Place>,
    /// The number of the first place, if places are named by position.
    first: Option<usize>,
}

impl<'a> Places<'a> {
    fn new(project: &'a Project, list: &RouteList) -> Self {
        let depots = project
            .depots
            .iter()
            .map(|depot| (&*depot.label, Place::Depot));
        let clients = project
            .clients
            .iter()
            .map(|client| (&*client.label, Place::Client(client.id)));
        let all = depots.chain(clients);
        let first = if list.by_position {
            Some(0)
        } else {
            (list.is_circuit && !project.benchmark).then_some(1)
        };
        Self {
            in_order: all.clone().map(|(_, place)| place).collect(),
            by_label: all.collect(),
            first,
        }
    }

    fn find(&self, name: &str) -> Option<Place> {
        let Some(first) = self.first else {
            return self.by_label.get(name).copied();
        };
        let index = name.parse::<usize>().ok()?.checked_sub(first)?;
        self.in_order.get(index).copied()
    }
}

impl RouteList {
    /// The routes in the project's terms. Those that name no vehicle of the fleet get the free ones,
    /// the heaviest route the largest.
    pub fn resolve(&self, project: &Project) -> Result<Vec<PlannedRoute>, Fault> {
        let places = Places::new(project, self);
        let mut free: Vec<_> = project.vehicles(self.routes.len() as u32).collect();
        let name_of = |vehicle| fold(&project.vehicle_name(vehicle));
        let mut by_name = HashMap::new();
        for &vehicle in &free {
            by_name.insert(name_of(vehicle), vehicle);
            let driver = project.driver_name(vehicle);
            if !driver.is_empty() {
                by_name.entry(fold(driver)).or_insert(vehicle);
            }
        }
        let mut taken = HashSet::new();
        let mut routes = Vec::new();
        let mut without_vehicle = Vec::new();
        for (index, given) in self.routes.iter().enumerate() {
            let mut route = self.stops_of(given, &places)?;
            if route.stops.is_empty() {
                continue;
            }
            let named = if self.by_position {
                free.get(index)
            } else {
                by_name.get(&fold(&given.vehicle))
            };
            match named {
                Some(&vehicle) if taken.insert(vehicle) => route.vehicle = vehicle,
                _ => without_vehicle.push(routes.len()),
            }
            routes.push(route);
        }

        if project.fleet.len() > 1 {
            let load = |&index: &usize| weight(project, &routes[index]);
            without_vehicle.sort_by(|a, b| load(b).total_cmp(&load(a)));
        }
        free.retain(|&vehicle| !taken.contains(&vehicle) && !project.is_off(vehicle));
        for (index, vehicle) in without_vehicle
            .into_iter()
            .zip(largest_first(project, free)?)
        {
            routes[index].vehicle = vehicle;
        }
        Ok(routes)
    }

    /// A route that has no vehicle yet. A depot between two stops is a reload.
    fn stops_of(&self, given: &GivenRoute, places: &Places) -> Result<PlannedRoute, Fault> {
        let mut visited = Vec::new();
        for (index, (name, place)) in given.stops.iter().enumerate() {
            if given.reloads_before.contains(&index) {
                visited.push(Place::Depot);
            }
            let Some(found) = places.find(name) else {
                let cause = msg!("given-no-such-client", id = quoted(name));
                return Err(Fault::at(Message::verbatim(place), cause));
            };
            visited.push(found);
        }
        if self.is_circuit
            && let Some(depot) = visited.iter().position(|&place| place == Place::Depot)
        {
            visited.rotate_left(depot);
        }
        let mut trips = vec![Vec::new()];
        for place in visited {
            match (place, trips.last_mut()) {
                (Place::Client(id), Some(trip)) => trip.push(id),
                // A tour passes through the other depots as it does through any node.
                _ if self.is_circuit => {}
                _ => trips.push(Vec::new()),
            }
        }
        Ok(PlannedRoute::of_trips(VehicleId::default(), trips))
    }
}

fn weight(project: &Project, route: &PlannedRoute) -> f64 {
    let clients = route.stops.iter().filter_map(|&id| project.client(id));
    clients.map(|client| client.weight).sum()
}

/// Never ends: routes beyond the fleet still get a vehicle's name, so that the evaluator can say
/// what is wrong.
fn largest_first(
    project: &Project,
    mut vehicles: Vec<VehicleId>,
) -> Result<impl Iterator<Item = VehicleId>, Fault> {
    let Some(last) = project.fleet.last() else {
        return Err(Fault::new(msg!("given-no-fleet")));
    };
    let capacity = |vehicle: &VehicleId| {
        let limit = project.vehicle_type(vehicle.of).and_then(|of| of.weight);
        limit.unwrap_or(f64::INFINITY)
    };
    vehicles.sort_by(|a, b| capacity(b).total_cmp(&capacity(a)));
    let beyond = last.count.unwrap_or(0) + 1..;
    Ok(vehicles
        .into_iter()
        .chain(beyond.map(|number| last.vehicle(number))))
}
