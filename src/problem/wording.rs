//! The evaluator's findings as sentences.

use super::{Broken, Reason, Route, Scenario};
use crate::model::{
    text::{counted, listed},
    units::{number, percent},
};

impl Scenario {
    pub fn describe(&self, broken: Broken) -> String {
        let units = self.units();
        match broken {
            Broken::Weight(over) => format!("overloaded by {}", units.weight(over)),
            Broken::Risk(chance) => format!("{} chance of overflowing", percent(chance)),
            Broken::Volume(over) => format!("{} over its volume", number(over, 2)),
            Broken::Stops(over) => format!("{} too many", counted(over as usize, "stop")),
            Broken::Late { node, minutes } => {
                format!("{} late at {}", units.duration(minutes), self.title(node))
            }
            Broken::Shift(over) => format!("back {} after its shift ends", units.duration(over)),
            Broken::Duration(over) => format!("out {} longer than allowed", units.duration(over)),
            Broken::NoWay { node } => format!("no way leads to {}", self.title(node)),
            Broken::District => "does not keep to one district".into(),
            Broken::WrongVehicle { node } => {
                format!("{} belongs to another vehicle", self.title(node))
            }
            Broken::Repeated { node } => format!("{} is visited twice", self.title(node)),
            Broken::NoVehicle => "the fleet has no such vehicle left".into(),
        }
    }

    /// Why a stop is unserved, and what would help.
    pub fn advise(&self, node: usize) -> String {
        let Some((reason, vehicle_type)) = self.problem.closest_attempt(node) else {
            return "No vehicle may serve it. Add one to the fleet.".into();
        };
        let (units, stop, spec) = (
            self.units(),
            &self.problem.nodes[node],
            &self.problem.vehicle_types[vehicle_type],
        );
        let alone = self.problem.evaluate_route(&Route {
            vehicle_type,
            stops: vec![node],
        });
        match reason {
            Reason::Unreachable => "No way leads there and back. Move it onto the map, or reopen a street.".into(),
            Reason::Capacity if stop.load.volume > spec.volume => {
                "It is too bulky for any vehicle. Split the order or add a larger vehicle.".into()
            }
            Reason::Capacity => format!(
                "Its load of {} is too much for any vehicle it may use. Split the order or add a larger vehicle.",
                units.weight(stop.load.weight)
            ),
            Reason::Window if stop.open > stop.close => "Its window ends before it starts. Correct the window.".into(),
            Reason::Window => format!(
                "Its window closes at {}, and no vehicle can be there before {}. Widen the window or start earlier.",
                units.time(stop.close),
                units.time(alone.visits[0].arrival)
            ),
            Reason::Shift => format!(
                "Even alone, the trip takes {} and ends at {}. Lengthen the shift or the longest duration.",
                units.duration(alone.duration()),
                units.time(alone.returns)
            ),
            Reason::Fleet if stop.vehicle_type.get().is_some() => {
                "Its own vehicle has no room or time left. Unlock it, or change its district.".into()
            }
            Reason::Fleet => {
                "A vehicle could serve it, but this plan has no place for it. Optimise again, or add a vehicle or time."
                    .into()
            }
        }
    }

    /// What a user should know before trusting any plan.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = Vec::new();
        let mut warn = |labels: Vec<&str>, what: &str| {
            if !labels.is_empty() {
                warnings.push(format!(
                    "{} {what}: {}",
                    counted(labels.len(), "client"),
                    listed(labels)
                ));
            }
        };
        warn(
            self.unplaced().map(|client| &*client.label).collect(),
            "without a position, not routed",
        );
        warn(
            self.far_from_streets
                .iter()
                .map(|&node| self.label(node))
                .collect(),
            "far from any usable street",
        );
        let is_gone =
            |vehicle: Option<_>| vehicle.is_some_and(|vehicle| !self.project.has_vehicle(vehicle));
        let has_lost_vehicle = |&node: &usize| {
            is_gone(self.client(node).vehicle)
                || self
                    .district(node)
                    .is_some_and(|index| is_gone(self.project.districts[index].vehicle))
        };
        warn(
            self.problem
                .stops()
                .filter(has_lost_vehicle)
                .map(|node| self.label(node))
                .collect(),
            "bound to a vehicle that the fleet no longer has, open to any",
        );
        if !self.project.districts.is_empty() && self.project.rules.keep_districts {
            let outside = self
                .problem
                .stops()
                .filter(|&node| self.district(node).is_none());
            warn(
                outside.map(|node| self.label(node)).collect(),
                "in no district, open to any route",
            );
        }
        warnings
    }
}
