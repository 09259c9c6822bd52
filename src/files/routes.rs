//! Given routes: `.sol`, `.tour`, our JSON, or a sheet with route and sequence columns.

use super::{Fault, error::quoted};
use crate::model::{PlannedRoute, Project, VehicleId, text::fold};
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
}

pub(super) fn claims(text: &str) -> bool {
    text.lines()
        .take(30)
        .map(|line| line.trim().to_uppercase())
        .any(|line| line.starts_with("ROUTE #") || line.starts_with("TOUR_SECTION"))
}

pub(super) fn parse(text: &str) -> Result<RouteList, Fault> {
    let mut list = RouteList::default();
    for (line, number) in text.lines().map(|line| line.trim().to_uppercase()).zip(1..) {
        let stop = |word: &str| match word.parse::<usize>() {
            Ok(stop) => Ok((stop.to_string(), format!("line {number}"))),
            Err(_) => Err(Fault::on_line(
                number,
                format!("{} is not the number of a stop", quoted(word)),
            )),
        };
        if line.starts_with("TOUR_SECTION") {
            list.is_circuit = true;
            list.routes.push(GivenRoute::default());
        } else if let Some(route) = list.routes.last_mut().filter(|_| list.is_circuit) {
            for word in line.split_whitespace() {
                if matches!(word, "-1" | "EOF") {
                    return Ok(list);
                }
                route.stops.push(stop(word)?);
            }
        } else if let Some((_, stops)) = line
            .strip_prefix("ROUTE")
            .and_then(|rest| rest.split_once(':'))
        {
            list.by_position = true;
            list.routes.push(GivenRoute {
                vehicle: String::new(),
                stops: stops
                    .split_whitespace()
                    .map(stop)
                    .collect::<Result<_, _>>()?,
            });
        } else if let Some(cost) = line.strip_prefix("COST") {
            list.stated_cost = cost.trim_matches([':', ' ', '\t']).parse().ok();
        }
    }
    if list.routes.is_empty() {
        Err(Fault::new(
            "it has no \"Route #1:\" line and no TOUR_SECTION",
        ))
    } else {
        Ok(list)
    }
}

impl RouteList {
    /// The routes in the project's terms. Those that name no vehicle of the fleet get the free ones, the heaviest
    /// route the largest.
    pub fn resolve(&self, project: &Project) -> Result<Vec<PlannedRoute>, Fault> {
        let places: Vec<_> = project
            .depots
            .iter()
            .map(|d| (&*d.label, None))
            .chain(project.clients.iter().map(|c| (&*c.label, Some(c.id))))
            .collect();
        let by_label: HashMap<_, _> = places.iter().copied().collect();
        let find = |(name, place): &(String, String)| {
            let at_position = |offset: usize| {
                places
                    .get(name.parse::<usize>().ok()?.checked_sub(offset)?)
                    .map(|place| place.1)
            };
            let found = match (self.by_position, self.is_circuit && !project.benchmark) {
                (true, _) => at_position(0),
                (_, true) => at_position(1),
                _ => by_label.get(&**name).copied(),
            };
            found.ok_or_else(|| {
                Fault::at(
                    place,
                    format!("there is no client {} in the problem", quoted(name)),
                )
            })
        };
        let fleet: Vec<_> = project.vehicles(self.routes.len() as u32).collect();
        let named: HashMap<_, _> = fleet
            .iter()
            .map(|&vehicle| (fold(&project.vehicle_name(vehicle)), vehicle))
            .collect();
        let (mut routes, mut taken) = (Vec::new(), HashSet::new());
        for (index, given) in self.routes.iter().enumerate() {
            let mut stops = given
                .stops
                .iter()
                .map(find)
                .collect::<Result<Vec<_>, _>>()?;
            let depot = stops
                .iter()
                .position(Option::is_none)
                .filter(|_| self.is_circuit);
            stops.rotate_left(depot.unwrap_or(0));
            let vehicle = if self.by_position {
                fleet.get(index)
            } else {
                named.get(&fold(&given.vehicle))
            };
            let stops: Vec<_> = stops.into_iter().flatten().collect();
            if !stops.is_empty() {
                routes.push((
                    vehicle.copied().filter(|&vehicle| taken.insert(vehicle)),
                    stops,
                ));
            }
        }
        let capacity = |vehicle: &VehicleId| {
            project
                .vehicle_type(vehicle.of)
                .and_then(|v| v.weight)
                .unwrap_or(f64::MAX)
                .to_bits()
        };
        let mut free: Vec<_> = fleet
            .iter()
            .copied()
            .filter(|vehicle| !taken.contains(vehicle))
            .collect();
        free.sort_by_key(|vehicle| std::cmp::Reverse(capacity(vehicle)));
        // Routes beyond the fleet still get a vehicle's name, so that the evaluator can say what is wrong.
        let last = project
            .fleet
            .last()
            .ok_or_else(|| Fault::new("the fleet has no vehicle type"))?;
        let spare = free
            .into_iter()
            .chain((last.count.unwrap_or(0) + 1..).map(|number| last.vehicle(number)));
        let mut unnamed: Vec<_> = routes
            .iter_mut()
            .filter(|route| route.0.is_none())
            .collect();
        if project.fleet.len() > 1 {
            unnamed.sort_by_cached_key(|route| {
                std::cmp::Reverse(
                    route
                        .1
                        .iter()
                        .filter_map(|&id| project.client(id))
                        .map(|c| c.weight)
                        .sum::<f64>()
                        .to_bits(),
                )
            });
        }
        unnamed
            .into_iter()
            .zip(spare)
            .for_each(|(route, vehicle)| route.0 = Some(vehicle));
        Ok(routes
            .into_iter()
            .map(|(vehicle, stops)| PlannedRoute {
                vehicle: vehicle.unwrap_or_default(),
                stops,
                ..PlannedRoute::default()
            })
            .collect())
    }
}
