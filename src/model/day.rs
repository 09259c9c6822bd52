//! Days that have been put away, and the sheets that the drivers have been given.

use super::{ClientId, Date, Occasion, VehicleId};
use std::sync::Arc;

/// Another day than the one being planned.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Day {
    pub date: Option<Date>,
    pub figures: DayFigures,
    /// Its orders, plans and fleet, as `files::project::pack` gives them. They stay packed until
    /// they are wanted, so that a year of days opens and saves at once.
    pub packed: Arc<String>,
}

/// What the evaluator said of a day's plan, or the sum over several days.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct DayFigures {
    pub orders: u32,
    /// The orders that should have been served and were not, and are still open. None on a day
    /// without a plan.
    pub unserved: u32,
    /// Those that have gone to a later day.
    pub carried_on: u32,
    pub routes: u32,
    pub distance: f64,
    pub minutes: f64,
    pub cost: f64,
}

/// A sheet as it was when it was last printed or sent.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct HandedOut {
    pub date: Option<Date>,
    pub occasion: Occasion,
    pub vehicle: VehicleId,
    /// Changes with whatever the driver should know.
    pub digest: String,
    /// From 1.
    pub version: u32,
    pub stops: Vec<SheetStop>,
    /// Those of the version before.
    pub earlier_stops: Vec<SheetStop>,
}

/// It has its own name, as the order may have been cancelled since.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SheetStop {
    pub client: ClientId,
    pub name: String,
}

impl DayFigures {
    pub fn is_planned(self) -> bool {
        self.routes > 0
    }
}

impl std::ops::AddAssign for DayFigures {
    fn add_assign(&mut self, other: Self) {
        self.orders = self.orders.saturating_add(other.orders);
        self.unserved = self.unserved.saturating_add(other.unserved);
        self.carried_on = self.carried_on.saturating_add(other.carried_on);
        self.routes = self.routes.saturating_add(other.routes);
        self.distance += other.distance;
        self.minutes += other.minutes;
        self.cost += other.cost;
    }
}
