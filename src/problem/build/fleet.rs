//! The problem's vehicle types: one for each of the project's, then one for each single vehicle
//! that a lock or a district names, or that is off.

use super::clock::Clock;
use crate::model::{self, Client, Hours, Objective, Project, VehicleId};
use crate::problem::scenario::Origin;
use crate::problem::{Tariff, Timed, VehicleSet, VehicleType, Zone};
use std::collections::BTreeMap;

const MORNING: f64 = 8.0 * 60.0;
/// When the aim is the shortest working time, a kilometre weighs as much as this many minutes:
/// enough to choose between equally long days.
const MINUTES_FOR_A_KILOMETRE: f64 = 1e-3;

pub struct Fleet<'a> {
    project: &'a Project,
    pub types: Vec<VehicleType>,
    pub origins: Vec<Origin>,
    /// From the first start to the last end.
    pub clock: Clock,
}

impl<'a> Fleet<'a> {
    /// `travel` has, for each type of the project's fleet, an index into the travel costs.
    pub fn new(project: &'a Project, stops: &[&Client], travel: &[usize]) -> Self {
        let named = named_vehicles(project, stops);
        let clocks = project
            .fleet
            .iter()
            .map(|vehicles| shift(project, vehicles));
        let mut fleet = Self {
            project,
            types: Vec::new(),
            origins: Vec::new(),
            clock: clocks
                .reduce(Clock::union)
                .unwrap_or(Clock::always(project)),
        };
        for (index, vehicles) in project.fleet.iter().enumerate() {
            let singled_out = named
                .keys()
                .filter(|vehicle| vehicle.of == vehicles.id)
                .count();
            let pooled = match vehicles.count {
                Some(count) => (count as usize).saturating_sub(singled_out),
                None => usize::MAX,
            };
            let count = pooled.min(stops.len().max(1));
            fleet
                .types
                .push(vehicle_type(project, vehicles, count, travel[index]));
            fleet.origins.push(Origin {
                index,
                single: None,
            });
        }
        for (vehicle, zone) in named {
            let index = project
                .fleet
                .iter()
                .position(|each| each.id == vehicle.of)
                .unwrap_or(0);
            fleet.types.push(VehicleType {
                count: usize::from(!project.is_off(vehicle)),
                unlimited: false,
                zone,
                ..fleet.types[index].clone()
            });
            fleet.origins.push(Origin {
                index,
                single: Some(vehicle),
            });
        }
        fleet
    }

    /// The vehicle type that stands for one vehicle alone, if that goes out.
    pub fn single(&self, vehicle: VehicleId) -> Option<usize> {
        if self.project.is_off(vehicle) {
            return None;
        }
        self.origins
            .iter()
            .position(|origin| origin.single == Some(vehicle))
    }

    /// The vehicle types that have a client's skills, or only `bound_to` if it has them.
    pub fn able_to_serve(&self, client: &Client, bound_to: Option<usize>) -> VehicleSet {
        if client.skills.is_empty() && bound_to.is_none() {
            return VehicleSet::All;
        }
        let is_able = |&vehicle_type: &usize| {
            let vehicles = &self.project.fleet[self.origins[vehicle_type].index];
            bound_to.is_none_or(|only| only == vehicle_type)
                && client.skills.is_subset(&vehicles.skills)
        };
        VehicleSet::Only((0..self.types.len()).filter(is_able).collect())
    }
}

/// Districts that share a vehicle share a zone, so that one route may cover them. Those of a vehicle
/// that is off are open to every route.
pub fn zone(project: &Project, district: usize) -> Zone {
    let vehicle = project.districts[district].vehicle;
    if vehicle.is_some_and(|vehicle| project.is_off(vehicle)) {
        return Zone::ANY;
    }
    let first = project
        .districts
        .iter()
        .position(|other| vehicle.is_some() && other.vehicle == vehicle);
    Zone::new(first.or(Some(district)))
}

fn named_vehicles(project: &Project, stops: &[&Client]) -> BTreeMap<VehicleId, Zone> {
    let locks = stops.iter().filter_map(|client| client.vehicle);
    let mut named: BTreeMap<VehicleId, Zone> = locks.map(|vehicle| (vehicle, Zone::ANY)).collect();
    if project.rules.keep_districts {
        for (index, district) in project.districts.iter().enumerate() {
            if let Some(vehicle) = district.vehicle {
                named.insert(vehicle, zone(project, index));
            }
        }
    }
    named.extend(
        project
            .vehicles_off()
            .into_iter()
            .map(|off| (off, Zone::ANY)),
    );
    named.retain(|&vehicle, _| project.has_vehicle(vehicle));
    named
}

/// The hours that bound a vehicle's day: its shift, the round, and those of its start and end.
fn limits(project: &Project, vehicles: &model::VehicleType) -> [Hours; 4] {
    let rules = &project.rules;
    let round = rules
        .occasion
        .round
        .map(|round| rules.rounds[round as usize]);
    let hours = |terminal| {
        let place = project.terminal_of(vehicles, terminal);
        place.map_or(Hours::default(), |place| project.depots[place].hours)
    };
    let mut start = hours(vehicles.start);
    let mut end = hours(vehicles.end);
    if start != end {
        start.to = None;
        end.from = None;
    }
    [vehicles.shift, round.unwrap_or_default(), start, end]
}

fn shift(project: &Project, vehicles: &model::VehicleType) -> Clock {
    limits(project, vehicles)
        .into_iter()
        .fold(Clock::always(project), Clock::within)
}

fn vehicle_type(
    project: &Project,
    vehicles: &model::VehicleType,
    count: usize,
    travel: usize,
) -> VehicleType {
    let depot = project.depot_of(vehicles);
    let clock = shift(project, vehicles);
    let has_start = limits(project, vehicles)
        .iter()
        .any(|hours| hours.from.is_some());
    let starts_in_the_morning = !has_start && !project.benchmark && clock.span.close > MORNING;
    let prices = Tariff {
        fixed: vehicles.fixed_cost,
        per_distance: vehicles.cost_per_km / project.frame.kilometre(),
        per_minute: vehicles.cost_per_hour / 60.0,
    };
    VehicleType {
        count,
        unlimited: vehicles.count.is_none(),
        depot,
        start: project.terminal_of(vehicles, vehicles.start),
        end: project.terminal_of(vehicles, vehicles.end),
        travel,
        weight: vehicles.weight.unwrap_or(f64::INFINITY),
        volume: vehicles.volume.unwrap_or(f64::INFINITY),
        parcels: vehicles.parcels.map_or(f64::INFINITY, f64::from),
        max_stops: vehicles.max_stops.unwrap_or(u32::MAX),
        max_distance: vehicles.max_distance.unwrap_or(f64::INFINITY),
        max_duration: vehicles.max_duration.unwrap_or(f64::INFINITY),
        shift_start: clock.span.open,
        shift_end: clock.span.close,
        usual_start: if starts_in_the_morning {
            MORNING
        } else {
            clock.span.open
        },
        breaks: breaks(vehicles, clock),
        reload: vehicles.reload.map(|minutes| Timed {
            minutes,
            window: clock.fullest(project.depots[depot].hours),
        }),
        prices,
        tariff: match project.rules.objective {
            Objective::WorkingTime => working_time_tariff(project),
            Objective::Vehicles | Objective::Cost => prices,
        },
        zone: Zone::ANY,
    }
}

/// In order, without those that no route of the shift can meet.
fn breaks(vehicles: &model::VehicleType, clock: Clock) -> Vec<Timed> {
    let timed = vehicles.breaks.iter().map(|each| Timed {
        minutes: each.minutes,
        window: clock.fullest(each.start),
    });
    let mut breaks: Vec<Timed> = timed
        .filter(|each| each.window.close >= clock.span.open && each.window.open < clock.span.close)
        .collect();
    breaks.sort_by(|a, b| a.window.open.total_cmp(&b.window.open));
    breaks
}

/// Every vehicle's minutes count alike. They count at the highest wage, if there is one, so that
/// prizes in money can be set against them.
fn working_time_tariff(project: &Project) -> Tariff {
    let wages = project
        .fleet
        .iter()
        .map(|vehicles| vehicles.cost_per_hour / 60.0);
    let wage = wages.fold(0.0, f64::max);
    let per_minute = if wage > 0.0 { wage } else { 1.0 };
    Tariff {
        fixed: 0.0,
        per_distance: per_minute * MINUTES_FOR_A_KILOMETRE / project.frame.kilometre(),
        per_minute,
    }
}
