//! Vehicles become vehicle types, and their starts and ends depots.

use super::input::{self, Vehicle, place};
use super::{Reading, tasks::skills, travel::Location};
use crate::files::Fault;
use crate::model::{Break, DepotId, Point, Profile, Terminal, VehicleType};
use crate::words::{Message, msg, tr};

const SPEED_FACTORS: std::ops::RangeInclusive<f64> = 0.01..=5.0;

/// Where a vehicle's route starts and ends.
struct Ends {
    start: Option<Location>,
    end: Option<Location>,
    /// Its start, or else its end.
    depot: Location,
}

impl Reading {
    fn ends(&self, vehicle: &Vehicle) -> Result<Ends, Message> {
        let start = self.location(vehicle.start, vehicle.start_index)?;
        let end = self.location(vehicle.end, vehicle.end_index)?;
        let depot = start.or(end).ok_or(msg!("vroom-no-start-or-end"))?;
        Ok(Ends { start, end, depot })
    }

    /// An end that is nobody's depot is a home. [`Self::lay_out`] gives them their positions.
    pub(super) fn add_depots(&mut self, vehicles: &[Vehicle]) -> Result<(), Fault> {
        let mut all = Vec::new();
        for (index, vehicle) in vehicles.iter().enumerate() {
            let fault = |cause| Fault::at(place("vehicles", index), cause);
            if !SPEED_FACTORS.contains(&vehicle.speed_factor()) {
                return Err(fault(msg!("vroom-speed-factor")));
            }
            all.push(self.ends(vehicle).map_err(fault)?);
        }
        for ends in &all {
            if !self.depots.contains(&ends.depot) {
                self.depots.push(ends.depot);
                self.project.add_depot_at(Point::default());
            }
        }
        for end in all.iter().filter_map(|ends| ends.end) {
            if !self.depots.contains(&end) {
                self.depots.push(end);
                self.project.add_home_at(Point::default());
            }
        }
        Ok(())
    }

    fn depot_at(&self, location: Location) -> DepotId {
        let index = self.depots.iter().position(|&depot| depot == location);
        self.project.depots[index.unwrap_or(0)].id
    }

    /// Vehicles that differ only in their ids share a type.
    pub(super) fn add_vehicles(&mut self, vehicles: &[Vehicle]) -> Result<(), Fault> {
        let mut types: Vec<(VehicleType, Vec<String>)> = Vec::new();
        for (index, vehicle) in vehicles.iter().enumerate() {
            let fault = |cause| Fault::at(place("vehicles", index), cause);
            let id = vehicle.id.0.clone();
            if vehicles[..index].iter().any(|earlier| earlier.id.0 == id) {
                return Err(fault(msg!("vroom-id-twice", id = id)));
            }
            let own = self.vehicle_type(vehicle).map_err(fault)?;
            match types.iter_mut().find(|(known, _)| *known == own) {
                Some((_, ids)) => ids.push(id),
                None => types.push((own, vec![id])),
            }
        }
        let names: Vec<_> = types.iter().map(|(of, _)| of.name.clone()).collect();
        self.project.fleet.clear();
        for (index, (mut vehicles, ids)) in types.into_iter().enumerate() {
            if names.iter().filter(|&name| *name == vehicles.name).count() > 1 {
                vehicles.name = tr!("tsplib-vehicle-type", number = index + 1);
            }
            vehicles.count = Some(ids.len() as u32);
            vehicles.labels = ids;
            self.project.add_vehicle_type(vehicles);
        }
        Ok(())
    }

    fn vehicle_type(&mut self, vehicle: &Vehicle) -> Result<VehicleType, Message> {
        let ends = self.ends(vehicle)?;
        let terminal = |location: Option<Location>| match location {
            None => Terminal::Anywhere,
            Some(location) if location == ends.depot => Terminal::Depot,
            Some(location) => Terminal::Place(self.depot_at(location)),
        };
        let mut result = VehicleType {
            depot: Some(self.depot_at(ends.depot)),
            start: terminal(ends.start),
            end: terminal(ends.end),
            skills: skills(&vehicle.skills),
            max_stops: vehicle.max_tasks,
            fixed_cost: vehicle.costs.fixed.0,
            ..VehicleType::default()
        };
        if !vehicle.description.is_empty() {
            result.name.clone_from(&vehicle.description);
        }
        let capacity = self.goods(&vehicle.capacity, "vehicles.capacity");
        let measures = vehicle.capacity.len();
        result.weight = (measures > 0).then_some(capacity.weight);
        result.volume = (measures > 1).then_some(capacity.volume);
        result.parcels = (measures > 2).then_some(capacity.parcels);
        if let Some(window) = vehicle.time_window {
            result.shift = self.clock.hours(window)?;
        }
        for (index, given) in vehicle.breaks.iter().enumerate() {
            if index < VehicleType::MOST_BREAKS {
                result.breaks.push(self.rest(given)?);
            } else {
                self.unhonoured.insert(format!("vehicles.breaks[{index}]"));
            }
        }
        self.set_travel(vehicle, &mut result);
        Ok(result)
    }

    fn rest(&mut self, given: &input::Break) -> Result<Break, Message> {
        for index in 1..given.time_windows.len() {
            self.unhonoured
                .insert(format!("vehicles.breaks.time_windows[{index}]"));
        }
        let first = given
            .time_windows
            .first()
            .map(|&window| self.clock.hours(window));
        Ok(Break {
            minutes: given.service.0 / 60.0,
            start: first.transpose()?.unwrap_or_default(),
        })
    }

    /// VROOM charges for driving time, and we for distance, so its hours are priced by the distance
    /// that they cover. That is exact wherever one is worked out from the other.
    fn set_travel(&mut self, vehicle: &Vehicle, result: &mut VehicleType) {
        if self.matrices.is_none() {
            result.profile = profile(vehicle.profile()).unwrap_or_else(|| {
                self.unhonoured.insert("vehicles.profile".into());
                Profile::Car
            });
            if vehicle.speed_factor() != 1.0 {
                result.speed = Some(result.profile.usual_speed() * vehicle.speed_factor());
            }
        }
        let mean_speed = self
            .matrices
            .as_ref()
            .and_then(|matrices| matrices.mean_speed());
        let speed = mean_speed.unwrap_or(result.straight_speed(self.project.frame));
        result.cost_per_km = vehicle.costs.per_hour.0 / speed;
        if self.matrices.is_none() || mean_speed.is_some() {
            result.cost_per_km += vehicle.costs.per_km.0;
            result.max_distance = vehicle.max_distance.map(|metres| metres.0);
            return;
        }
        // Only durations are known.
        if vehicle.costs.per_km.0 > 0.0 {
            self.unhonoured.insert("vehicles.costs.per_km".into());
        }
        if vehicle.max_distance.is_some() {
            self.unhonoured.insert("vehicles.max_distance".into());
        }
    }
}

/// By the names that OSRM, openrouteservice and Valhalla use.
fn profile(name: &str) -> Option<Profile> {
    match name {
        "car" | "driving-car" | "auto" => Some(Profile::Car),
        "bike" | "bicycle" | "cycling-regular" => Some(Profile::Bike),
        "foot" | "foot-walking" | "pedestrian" => Some(Profile::Foot),
        _ => None,
    }
}
