//! The evaluator's findings as messages.

use super::{Broken, Pair, Plan, Reason, RouteReport, Scenario, VehicleSet, Zone};
use crate::model::VehicleId;
use crate::model::units::{number, percent};
use crate::words::{List, Message, msg};

impl Scenario {
    pub fn describe(&self, broken: Broken) -> Message {
        let units = self.units();
        match broken {
            Broken::Weight(over) => msg!("broken-weight", over = units.weight(over)),
            Broken::Risk(chance) => msg!("broken-risk", chance = percent(chance)),
            Broken::Volume(over) => msg!("broken-volume", over = number(over, 2)),
            Broken::Parcels(over) => msg!("broken-parcels", over = over.ceil() as u64),
            Broken::Stops(over) => msg!("broken-stops", over = over),
            Broken::Late { node, minutes } => {
                msg!(
                    "broken-late",
                    late = units.duration(minutes),
                    client = self.title(node)
                )
            }
            Broken::Break(late) => msg!("broken-break", late = units.duration(late)),
            Broken::DepotClosed(late) => msg!("broken-depot-closed", late = units.duration(late)),
            Broken::Shift(over) => msg!("broken-shift", over = units.duration(over)),
            Broken::Duration(over) => msg!("broken-duration", over = units.duration(over)),
            Broken::Distance(over) => msg!("broken-distance", over = units.distance(over)),
            Broken::NoWay { node } => msg!("broken-no-way", place = self.title(node)),
            Broken::District => msg!("broken-district"),
            Broken::WrongVehicle { node } if self.client(node).skills.is_empty() => {
                msg!("broken-wrong-vehicle", client = self.title(node))
            }
            Broken::WrongVehicle { node } => {
                let skills = List::of(&self.client(node).skills);
                msg!("broken-skills", client = self.title(node), skills = skills)
            }
            Broken::Pair { node } => self.describe_pair(node),
            Broken::Reload => msg!("broken-reload"),
            Broken::Repeated { node } => msg!("broken-repeated", client = self.title(node)),
            Broken::NoVehicle => msg!("broken-no-vehicle"),
        }
    }

    fn describe_pair(&self, node: usize) -> Message {
        let client = self.title(node);
        match self.problem.nodes[node].pair {
            Some(Pair::PickupFor(other)) => msg!(
                "broken-not-delivered",
                client = client,
                delivery = self.title(other)
            ),
            Some(Pair::DeliveryFrom(other)) => msg!(
                "broken-not-picked-up",
                client = client,
                pickup = self.title(other)
            ),
            Some(Pair::Incomplete) | None => msg!("broken-half-a-pair", client = client),
        }
    }

    /// Why a stop is on no route, and what would help.
    pub fn advise(&self, node: usize) -> Message {
        let problem = &self.problem;
        let reason = problem.reason_unserved(node);
        if reason == Reason::Pair {
            return msg!("advice-pair");
        }
        if reason == Reason::Skills {
            let request = problem.request(node);
            let skills = request.iter().flat_map(|&half| &self.client(half).skills);
            return msg!("advice-skills", skills = List::of(skills));
        }
        let Some(attempt) = problem.closest_attempt(node) else {
            return msg!("advice-no-vehicle");
        };
        let alone = problem.evaluate_route(&attempt.route);
        let units = self.units();
        match reason {
            Reason::Unreachable => msg!("advice-unreachable"),
            Reason::Capacity => self.advise_on_load(&alone),
            Reason::Distance => msg!("advice-distance", distance = units.distance(alone.distance)),
            Reason::Window => self.advise_on_window(&alone),
            Reason::Shift if matches!(alone.broken[..], [Broken::Break(_), ..]) => {
                msg!("advice-break")
            }
            Reason::Shift => msg!(
                "advice-shift",
                duration = units.duration(alone.duration()),
                end = units.time(alone.returns)
            ),
            Reason::Fleet | Reason::Pair | Reason::Skills => self.advise_on_room(node),
        }
    }

    fn advise_on_load(&self, alone: &RouteReport) -> Message {
        for broken in &alone.broken {
            match broken {
                Broken::Volume(_) => return msg!("advice-bulky"),
                Broken::Parcels(_) => {
                    return msg!("advice-parcels", parcels = alone.load.parcels as u64);
                }
                _ => {}
            }
        }
        msg!(
            "advice-heavy",
            load = self.units().weight(alone.load.weight)
        )
    }

    fn advise_on_window(&self, alone: &RouteReport) -> Message {
        let units = self.units();
        let visit = alone
            .visits
            .iter()
            .find(|visit| visit.late > 0.0)
            .unwrap_or(&alone.visits[0]);
        let stop = &self.problem.nodes[visit.node];
        if stop.open > stop.close {
            return msg!("advice-backwards-window");
        }
        if alone.resting > 0.0 && visit.late <= alone.resting + alone.waiting {
            return msg!("advice-break");
        }
        let close = units.time(stop.close);
        let arrival = units.time(visit.arrival);
        if alone.visits.len() > 1 {
            return msg!(
                "advice-pair-window",
                client = self.title(visit.node),
                close = close,
                arrival = arrival
            );
        }
        if stop.ready > self.problem.vehicle_types[alone.vehicle_type].shift_start {
            return msg!(
                "advice-not-ready",
                ready = units.time(stop.ready),
                close = close,
                arrival = arrival
            );
        }
        msg!("advice-window", close = close, arrival = arrival)
    }

    fn advise_on_room(&self, node: usize) -> Message {
        let stop = &self.problem.nodes[node];
        let skills = &self.client(node).skills;
        if stop.is_optional() {
            return msg!(
                "advice-optional",
                prize = number(self.problem.worth(node), 2)
            );
        }
        if !skills.is_empty() {
            return msg!("advice-skilled-are-full", skills = List::of(skills));
        }
        if self.is_held_to_district(node) {
            return msg!("advice-district");
        }
        if stop.vehicles != VehicleSet::All {
            return msg!("advice-own-is-full");
        }
        msg!("advice-no-room")
    }

    /// Whether it is its district, and no lock, that keeps a stop off the other routes.
    pub fn is_held_to_district(&self, node: usize) -> bool {
        self.project.rules.keep_districts
            && self.problem.nodes[node].zone != Zone::ANY
            && self.client(node).vehicle.is_none()
    }

    /// What a user should know before trusting any plan.
    pub fn warnings(&self) -> Vec<Message> {
        let project = &self.project;
        let labels = |test: &dyn Fn(usize) -> bool| {
            List::of(
                self.problem
                    .stops()
                    .filter(|&node| test(node))
                    .map(|node| self.label(node)),
            )
        };
        let mut warnings = Vec::new();
        let unplaced = List::of(self.unplaced().map(|client| &client.label));
        if !unplaced.is_empty() {
            warnings.push(msg!(
                "warning-unplaced",
                count = unplaced.len(),
                clients = unplaced
            ));
        }
        let far = List::of(self.far_from_streets.iter().map(|&node| self.label(node)));
        if !far.is_empty() {
            warnings.push(msg!(
                "warning-far-from-streets",
                count = far.len(),
                clients = far
            ));
        }
        let released = labels(&|node| self.has_lost_its_vehicle(node));
        if !released.is_empty() {
            warnings.push(msg!(
                "warning-lost-vehicle",
                count = released.len(),
                clients = released
            ));
        }
        let outside = labels(&|node| self.district(node).is_none());
        if !project.districts.is_empty() && project.rules.keep_districts && !outside.is_empty() {
            warnings.push(msg!(
                "warning-no-district",
                count = outside.len(),
                clients = outside
            ));
        }
        warnings
    }

    fn has_lost_its_vehicle(&self, node: usize) -> bool {
        let is_gone = |vehicle: Option<VehicleId>| {
            vehicle.is_some_and(|vehicle| !self.project.has_vehicle(vehicle))
        };
        let districts_vehicle = self
            .district(node)
            .and_then(|index| self.project.districts[index].vehicle);
        is_gone(self.client(node).vehicle) || is_gone(districts_vehicle)
    }

    /// Why a plan leaves vehicles idle, if every vehicle was to be used.
    pub fn explain_idle(&self, plan: &Plan) -> Option<Message> {
        let problem = &self.problem;
        if !problem.goal.use_every_vehicle {
            return None;
        }
        let mut idle = 0;
        let mut unfit = Vec::new();
        for (index, vehicles) in self.project.fleet.iter().enumerate() {
            let is_of_type = |vehicle_type: usize| self.origins[vehicle_type].index == index;
            let routes = plan
                .routes
                .iter()
                .filter(|route| !route.stops.is_empty() && is_of_type(route.vehicle_type));
            let off = self.project.vehicles_off();
            let off = off
                .iter()
                .filter(|vehicle| vehicle.of == vehicles.id)
                .count();
            let at_home =
                (vehicles.count.unwrap_or(0) as usize).saturating_sub(routes.count() + off);
            let mut types = problem
                .vehicles()
                .filter(|vehicle| is_of_type(vehicle.vehicle_type));
            let can_serve = types.any(|vehicle| {
                problem
                    .stops()
                    .any(|stop| vehicle.cost(&problem.request(stop)).is_some())
            });
            if at_home > 0 && !can_serve {
                unfit.push(&vehicles.name);
            }
            idle += at_home;
        }
        if idle == 0 {
            return None;
        }
        let stops = problem.stops().len();
        if !unfit.is_empty() {
            return Some(msg!("idle-unfit", idle = idle, types = List::of(unfit)));
        }
        if stops < plan.routes.len() + idle {
            return Some(msg!("idle-few-stops", idle = idle, stops = stops));
        }
        Some(msg!("idle-nothing-to-take", idle = idle))
    }
}
