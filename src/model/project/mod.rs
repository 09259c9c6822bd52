//! The project, and the edits that must keep its parts in step.

mod addresses;
mod columns;
mod drivers;
mod handed_out;

use super::{streets::Streets, *};
use crate::words::tr;
use std::{collections::BTreeSet, sync::Arc};

/// Cloning is cheap, because the large parts are shared until edited: undo keeps whole clones.
#[derive(Clone, Debug, PartialEq)]
pub struct Project {
    pub name: String,
    pub frame: Frame,
    /// Times and loads are plain numbers, not clock times and kilograms.
    pub benchmark: bool,
    pub depots: Vec<Depot>,
    /// The day that the clients and the plans are for.
    pub date: Option<Date>,
    pub clients: Arc<Vec<Client>>,
    /// Those of the lists that the clients came from.
    pub columns: Vec<OwnColumn>,
    pub layouts: Vec<KnownLayout>,
    pub fleet: Vec<VehicleType>,
    pub districts: Vec<District>,
    pub image: Option<MapImage>,
    pub streets: Option<Arc<Streets>>,
    pub address_book: Arc<address::AddressBook>,
    pub travel: Travel,
    pub rules: Rules,
    pub plans: Vec<NamedPlan>,
    /// The plan on screen.
    pub current_plan: Option<PlanId>,
    pub runs_per_month: f64,
    pub printing: Printing,
    pub handed_out: Vec<HandedOut>,
    /// In order of date.
    pub days: Arc<Vec<Day>>,

    pub last_id: u32,
}

impl Default for Project {
    fn default() -> Self {
        Self {
            name: String::new(),
            frame: Frame::default(),
            benchmark: false,
            depots: Vec::new(),
            date: None,
            clients: Arc::default(),
            columns: Vec::new(),
            layouts: Vec::new(),
            fleet: vec![VehicleType::default()],
            districts: Vec::new(),
            image: None,
            streets: None,
            address_book: Arc::default(),
            travel: Travel::default(),
            rules: Rules::default(),
            plans: Vec::new(),
            current_plan: None,
            runs_per_month: 22.0,
            printing: Printing::default(),
            handed_out: Vec::new(),
            days: Arc::default(),
            last_id: 0,
        }
    }
}

impl Project {
    /// Defaults for a client list: real places get a detour on straight lines.
    pub fn in_frame(frame: Frame) -> Self {
        let mut project = Self {
            frame,
            ..Self::default()
        };

        if frame.is_metric() {
            project.travel.detour = Travel::TOWN_DETOUR;
        }
        project
    }

    /// Defaults for benchmark files and classroom problems.
    pub fn for_benchmark(name: &str, objective: Objective) -> Self {
        let rules = Rules {
            objective,
            stop_time: 0.0,
            ..Rules::default()
        };
        Self {
            name: name.into(),
            benchmark: true,
            rules,
            ..Self::default()
        }
    }

    /// One tour through `points`, from the first.
    pub fn tour_of(name: &str, points: &[Point]) -> Self {
        let mut project = Self::for_benchmark(name, Objective::Cost);
        project.fleet[0].count = Some(1);
        for (index, &position) in points.iter().enumerate() {
            let label = (index + 1).to_string();
            if index == 0 {
                project.add_depot(Depot {
                    label,
                    position,
                    ..Depot::default()
                });
            } else {
                project.add_client(Client {
                    label,
                    position: Some(position),
                    ..Client::default()
                });
            }
        }
        project
    }

    pub fn fresh_id(&mut self) -> u32 {
        self.last_id += 1;
        self.last_id
    }

    /// A number above every numeric label in use.
    pub fn fresh_label(&self) -> String {
        let labels = self
            .clients
            .iter()
            .map(|c| &c.label)
            .chain(self.depots.iter().map(|d| &d.label));
        (labels
            .filter_map(|label| label.parse::<u32>().ok())
            .max()
            .map_or(0, u64::from)
            + 1)
        .to_string()
    }

    pub fn clients_mut(&mut self) -> &mut Vec<Client> {
        Arc::make_mut(&mut self.clients)
    }

    /// Clients are kept in the order of their ids.
    pub fn client_index(&self, id: ClientId) -> Option<usize> {
        self.clients.binary_search_by_key(&id, |c| c.id).ok()
    }

    pub fn client(&self, id: ClientId) -> Option<&Client> {
        self.client_index(id).map(|index| &self.clients[index])
    }

    pub fn client_mut(&mut self, id: ClientId) -> Option<&mut Client> {
        self.client_index(id)
            .map(|index| &mut self.clients_mut()[index])
    }

    pub fn add_client(&mut self, client: Client) -> ClientId {
        let id = ClientId(self.fresh_id());
        self.clients_mut().push(Client { id, ..client });
        id
    }

    pub fn remove_clients(&mut self, gone: &BTreeSet<ClientId>) {
        self.clients_mut()
            .retain(|client| !gone.contains(&client.id));
        for plan in &mut self.plans {
            plan.drop_stops(|id| gone.contains(&id));
        }
    }

    pub fn add_depot(&mut self, depot: Depot) -> DepotId {
        let id = DepotId(self.fresh_id());
        self.depots.push(Depot { id, ..depot });
        id
    }

    /// Adds a depot for a list that came without one.
    pub fn add_depot_at(&mut self, position: Point) -> DepotId {
        let label = if self.depots.is_empty() {
            "depot".into()
        } else {
            format!("depot-{}", self.last_id + 1)
        };
        let name = if self.depots.is_empty() {
            String::new()
        } else {
            tr!("name-further-depot", number = self.depots.len() + 1)
        };
        self.add_depot(Depot {
            label,
            name,
            position,
            ..Depot::default()
        })
    }

    /// Turns a client with a position into a depot.
    pub fn promote_to_depot(&mut self, id: ClientId) -> Option<DepotId> {
        let Client {
            label,
            name,
            position,
            ..
        } = self.client(id)?.clone();
        let depot = self.add_depot(Depot {
            label,
            name,
            position: position?,
            ..Depot::default()
        });
        self.remove_clients(&BTreeSet::from([id]));
        Some(depot)
    }

    /// Adds a place where a driver starts or ends the day.
    pub fn add_home_at(&mut self, position: Point) -> DepotId {
        let homes = self.depots.iter().filter(|depot| depot.is_home).count();
        self.add_depot(Depot {
            label: format!("home-{}", self.last_id + 1),
            name: tr!("name-home", number = homes + 1),
            position,
            is_home: true,
            ..Depot::default()
        })
    }

    /// The index of the depot where a vehicle type loads.
    pub fn depot_of(&self, vehicles: &VehicleType) -> usize {
        let own = self
            .depots
            .iter()
            .position(|depot| Some(depot.id) == vehicles.depot);
        own.or_else(|| self.depots.iter().position(|depot| !depot.is_home))
            .unwrap_or(0)
    }

    /// The index of the depot or home where a vehicle type starts or ends; `None` for anywhere.
    /// A place that is gone stands for its own depot.
    pub fn terminal_of(&self, vehicles: &VehicleType, terminal: Terminal) -> Option<usize> {
        let place = match terminal {
            Terminal::Anywhere => return None,
            Terminal::Depot => None,
            Terminal::Place(id) => self.depots.iter().position(|depot| depot.id == id),
        };
        Some(place.unwrap_or_else(|| self.depot_of(vehicles)))
    }

    /// The id that the user's file gave a vehicle.
    pub fn vehicle_label(&self, vehicle: VehicleId) -> Option<&str> {
        let labels = &self.vehicle_type(vehicle.of)?.labels;
        labels
            .get((vehicle.number as usize).checked_sub(1)?)
            .map(String::as_str)
    }

    pub fn add_vehicle_type(&mut self, vehicles: VehicleType) -> VehicleTypeId {
        let id = VehicleTypeId(self.fresh_id());
        self.fleet.push(VehicleType { id, ..vehicles });
        id
    }

    pub fn remove_vehicle_type(&mut self, id: VehicleTypeId) {
        self.fleet.retain(|vehicles| vehicles.id != id);
        for client in self.clients_mut() {
            client.vehicle.take_if(|vehicle| vehicle.of == id);
        }
        for district in &mut self.districts {
            district.vehicle.take_if(|vehicle| vehicle.of == id);
        }
        for plan in &mut self.plans {
            plan.routes.retain(|route| route.vehicle.of != id);
        }
    }

    pub fn vehicle_type(&self, id: VehicleTypeId) -> Option<&VehicleType> {
        self.fleet.iter().find(|v| v.id == id)
    }

    /// Whether any costs were entered. Without them, a route's cost only repeats its distance.
    pub fn has_costs(&self) -> bool {
        self.fleet.iter().any(|vehicles| {
            vehicles.fixed_cost != 0.0
                || vehicles.cost_per_km != 1.0
                || vehicles.cost_per_hour != 0.0
        })
    }

    pub fn has_vehicle(&self, vehicle: VehicleId) -> bool {
        self.vehicle_type(vehicle.of)
            .is_some_and(|v| v.count.is_none_or(|count| vehicle.number <= count))
    }

    /// Every vehicle in the fleet's order, with `unlimited` of each type that has no count.
    pub fn vehicles(&self, unlimited: u32) -> impl Iterator<Item = VehicleId> {
        self.fleet
            .iter()
            .flat_map(move |v| (1..=v.count.unwrap_or(unlimited)).map(|number| v.vehicle(number)))
    }

    pub fn vehicle_name(&self, vehicle: VehicleId) -> String {
        let of_type = match self.vehicle_type(vehicle.of) {
            Some(vehicles) => vehicles.name.clone(),
            None => tr!("name-vehicle-type"),
        };
        tr!("name-vehicle", of_type = of_type, number = vehicle.number)
    }

    /// An index into the route colours that stays with the vehicle from plan to plan.
    pub fn vehicle_colour(&self, vehicle: VehicleId) -> usize {
        let earlier = self.fleet.iter().take_while(|v| v.id != vehicle.of);
        earlier
            .map(|v| v.count.unwrap_or(5) as usize)
            .sum::<usize>()
            + vehicle.number.saturating_sub(1) as usize
    }

    pub fn district_name(&self, id: Option<DistrictId>) -> Option<&str> {
        self.districts
            .iter()
            .find(|district| Some(district.id) == id)
            .map(|district| district.name.as_str())
    }

    pub fn add_district(&mut self, outline: Vec<Ring>) -> DistrictId {
        let id = DistrictId(self.fresh_id());
        let name = |index: usize| tr!("name-district", number = index + 1);
        let taken = |index: usize| {
            self.districts
                .iter()
                .any(|district| district.name == name(index))
        };
        let colour = (self.districts.len()..).find(|&n| !taken(n)).unwrap_or(0);
        self.districts.push(District {
            id,
            name: name(colour),
            colour,
            outline,
            vehicle: None,
        });
        id
    }

    pub fn remove_districts(&mut self, gone: impl Fn(DistrictId) -> bool) {
        self.districts.retain(|district| !gone(district.id));
        for client in self.clients_mut() {
            client.district.take_if(|&mut id| gone(id));
        }
    }

    pub fn memberships(&self) -> Vec<Membership> {
        Membership::of_all(&self.clients, &self.districts)
    }

    /// Adds a plan for the day and round being planned, and makes it the current one.
    pub fn add_plan(&mut self, name: &str, routes: Vec<PlannedRoute>, manual: bool) -> PlanId {
        let id = PlanId(self.fresh_id());
        let numbered = (1..).map(|n| {
            if n == 1 {
                name.to_owned()
            } else {
                format!("{name} {n}")
            }
        });
        let name = numbered
            .into_iter()
            .find(|name| self.plans_now().all(|plan| plan.name != *name))
            .unwrap_or_default();
        self.plans.push(NamedPlan {
            id,
            name,
            occasion: self.rules.occasion,
            routes,
            manual,
            made_by: None,
            outdated: false,
        });
        self.current_plan = Some(id);
        id
    }

    /// The plans for the day and round being planned.
    pub fn plans_now(&self) -> impl DoubleEndedIterator<Item = &NamedPlan> {
        self.plans
            .iter()
            .filter(|plan| plan.occasion == self.rules.occasion)
    }

    pub fn plan(&self) -> Option<&NamedPlan> {
        self.plans_now()
            .find(|plan| Some(plan.id) == self.current_plan)
            .or_else(|| self.plans_now().next_back())
    }

    /// Those of the current plan; none without one.
    #[cfg(feature = "gui")]
    pub fn routes(&self) -> &[PlannedRoute] {
        self.plan().map_or(&[], |plan| &plan.routes)
    }

    pub fn plan_mut(&mut self) -> Option<&mut NamedPlan> {
        let id = self.plan()?.id;
        self.plans.iter_mut().find(|plan| plan.id == id)
    }

    pub fn locked_routes(&self) -> Vec<PlannedRoute> {
        self.plan()
            .into_iter()
            .flat_map(|plan| &plan.routes)
            .filter(|route| route.locked && !self.is_off(route.vehicle))
            .cloned()
            .collect()
    }

    /// "Monday 2031-03-03 · Delivery", or as much of that as is known.
    pub fn occasion_name(&self) -> String {
        let mut occasion = self.rules.occasion;
        let Some(date) = self.date else {
            return occasion.name();
        };
        occasion.day.take_if(|day| *day == date.weekday());
        match occasion.name().as_str() {
            "" => date.with_weekday(),
            name => format!("{} · {name}", date.with_weekday()),
        }
    }

    pub fn streets_mut(&mut self) -> &mut Streets {
        Arc::make_mut(self.streets.get_or_insert_default())
    }

    /// The depots and the clients that have a position.
    pub fn places(&self) -> impl Iterator<Item = Point> {
        self.depots
            .iter()
            .map(|depot| depot.position)
            .chain(self.clients.iter().filter_map(|client| client.position))
    }

    /// What to show at first, in flat coordinates: the places, or else the map.
    pub fn flat_extent(&self) -> Option<Bounds> {
        let flat = |p| self.frame.flat_from_world(p);
        let places = Bounds::of(self.places().map(flat));
        let image = || Bounds::of(self.image.as_ref()?.flat_corners());
        let streets = || Bounds::of(self.streets.as_ref()?.junctions.iter().copied().map(flat));
        places
            .filter(|bounds| bounds.diagonal() > 0.0)
            .or_else(image)
            .or_else(streets)
            .or(places)
    }
}
