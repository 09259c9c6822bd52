//! Who drives each vehicle, and whether it goes out.

use crate::model::{Date, Driver, Project, VehicleId, text::fold};
use crate::words::tr;

impl Project {
    fn driver(&self, vehicle: VehicleId) -> Option<&Driver> {
        let drivers = &self.vehicle_type(vehicle.of)?.drivers;
        drivers.get((vehicle.number as usize).checked_sub(1)?)
    }

    pub fn driver_mut(&mut self, vehicle: VehicleId) -> Option<&mut Driver> {
        let index = (vehicle.number as usize).checked_sub(1)?;
        let vehicles = self.fleet.iter_mut().find(|of| of.id == vehicle.of)?;
        let drivers = &mut vehicles.drivers;
        drivers.resize(drivers.len().max(index + 1), Driver::default());
        Some(&mut drivers[index])
    }

    /// Empty if none is given.
    pub fn driver_name(&self, vehicle: VehicleId) -> &str {
        self.driver(vehicle).map_or("", |driver| driver.name.trim())
    }

    /// "Van 2 · Ana".
    pub fn vehicle_and_driver(&self, vehicle: VehicleId) -> String {
        let name = self.vehicle_name(vehicle);
        match self.driver_name(vehicle) {
            "" => name,
            driver => tr!("name-with-driver", vehicle = name, driver = driver),
        }
    }

    /// By its own name or its driver's, among as many of an uncounted type as `unlimited`.
    pub fn vehicle_called(&self, name: &str, unlimited: u32) -> Option<VehicleId> {
        let wanted = fold(name.trim());
        self.vehicles(unlimited).find(|&vehicle| {
            let names = [&self.vehicle_name(vehicle), self.driver_name(vehicle)];
            !wanted.is_empty() && names.iter().any(|name| fold(name) == wanted)
        })
    }

    /// On the day that is being planned.
    pub fn is_off(&self, vehicle: VehicleId) -> bool {
        let found = self.driver(vehicle).zip(self.date);
        found.is_some_and(|(driver, date)| driver.days_off.contains(&date))
    }

    pub fn vehicles_off(&self) -> Vec<VehicleId> {
        let mut off = Vec::new();
        for vehicles in &self.fleet {
            let known = (1..=vehicles.drivers.len() as u32).map(|number| vehicles.vehicle(number));
            off.extend(known.filter(|&each| self.has_vehicle(each) && self.is_off(each)));
        }
        off
    }

    /// For the day that is being planned. If that is over, it is for `today` too: she hears who is
    /// ill before she opens the morning's list.
    pub fn set_off(&mut self, vehicle: VehicleId, is_off: bool, today: Date) {
        let date = *self.date.get_or_insert(today);
        let Some(driver) = self.driver_mut(vehicle) else {
            return;
        };
        for day in [date, date.max(today)] {
            driver.days_off.retain(|&other| other != day);
            if is_off {
                driver.days_off.push(day);
            }
        }
    }
}
