//! Which sheets the drivers hold.

use crate::model::{HandedOut, Project};

impl Project {
    pub fn hand_out(&mut self, sheets: &[HandedOut]) {
        for sheet in sheets {
            self.handed_out.retain(|old| {
                (old.date, old.occasion, old.vehicle) != (sheet.date, sheet.occasion, sheet.vehicle)
            });
            self.handed_out.push(sheet.clone());
        }
    }

    pub fn handed_out_now(&self) -> impl Iterator<Item = &HandedOut> {
        let sheets = self.handed_out.iter();
        sheets.filter(|sheet| sheet.date == self.date && sheet.occasion == self.rules.occasion)
    }

    #[cfg(any(feature = "gui", test))]
    pub fn has_handed_out(&self) -> bool {
        self.handed_out_now().next().is_some()
    }

    /// The vehicles whose drivers do not hold their sheet as it is `now`. None until one is printed.
    #[cfg(any(feature = "gui", test))]
    pub fn to_reprint(&self, now: &[HandedOut]) -> Vec<crate::model::VehicleId> {
        let is_stale =
            |sheet: &&HandedOut| self.has_handed_out() && !self.handed_out.contains(sheet);
        let stale = now.iter().filter(is_stale);
        stale.map(|sheet| sheet.vehicle).collect()
    }

    /// The vehicles whose drivers hold a sheet, and have no route `now`.
    #[cfg(any(feature = "gui", test))]
    pub fn to_take_back(&self, now: &[HandedOut]) -> Vec<crate::model::VehicleId> {
        let holders = self.handed_out_now().map(|sheet| sheet.vehicle);
        holders
            .filter(|&vehicle| now.iter().all(|sheet| sheet.vehicle != vehicle))
            .collect()
    }
}
