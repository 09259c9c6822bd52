//! Everything that the window shows about a project and that takes time to work out.

use super::{by_client::ByClient, theme::Colours};
use crate::model::{
    Client, ClientId, DayFigures, HandedOut, Membership, NamedPlan, PlanId, Point, Project,
    VehicleId,
};
use crate::planning::{days, districts};
use crate::problem::{Broken, BuildError, Reason, RouteReport, Scenario, Scored, Visit};
use crate::words::Message;
use crate::{progress::Progress, travel::RouterCache};
use egui::Color32;
use std::{collections::HashMap, sync::Arc};

/// Looking for room takes a pass over the whole plan for each stop.
const MOST_TRIED: usize = 30;

/// Stands as the maker of a plan that was optimised on another's terms.
pub const LIKE_FOR_LIKE: &str = "like-for-like";

pub struct Analysis {
    /// The state that this is about, which may be an edit or two behind.
    pub project: Arc<Project>,
    pub memberships: Vec<Membership>,
    pub scenario: Result<Arc<Scenario>, BuildError>,
    /// A quick tour of each district; none without a scenario.
    pub estimates: Vec<RouteReport>,
    pub plans: Vec<Arc<Shown>>,
    pub warnings: Vec<Message>,
    /// To set beside those of the other days, if there are any.
    pub figures: DayFigures,
    /// For the next analysis to start from. One that is given up leaves them as they were.
    routers: RouterCache,
}

/// A place in a plan, by the indices of a route and of a stop on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub route: usize,
    pub position: usize,
}

/// Routes of one district share its hue, and are told apart by lightness.
#[derive(Clone, Copy)]
struct Shade {
    hue: usize,
    /// How many earlier routes have the same hue.
    rank: usize,
}

/// Where a stop would fit.
pub struct Offer {
    pub vehicle: VehicleId,
    /// The vehicle's stops and reloads, with the new ones.
    pub stops: Vec<usize>,
    pub extra_distance: f64,
}

/// Leg `n` of a route leads to its `n`th stop or reload, and the last to its end.
#[derive(Clone, Copy)]
pub struct Leg {
    pub route: usize,
    pub index: usize,
}

/// A plan that is scored and ready to draw.
pub struct Shown {
    pub id: PlanId,
    pub name: String,
    pub scenario: Arc<Scenario>,
    pub scored: Scored,
    shades: Vec<Shade>,
    /// For each route and each leg of it, the line in flat coordinates.
    pub legs: Vec<Vec<Vec<Point>>>,
    pub places: ByClient<Place>,
    /// For the first few unserved stops, whether there is room for them as the plan stands.
    pub fits: HashMap<usize, bool>,
    /// Where every vehicle was to be used, and some are not.
    pub why_idle: Option<Message>,
    /// Each route's sheet as it would be printed. None while a method runs.
    pub sheets: Vec<HandedOut>,
}

/// Whether the distances and times that are being worked out for one state would serve the other.
pub fn need_same_tables(a: &Project, b: &Project) -> bool {
    let streets = |project: &Project| project.streets.as_ref().map(Arc::as_ptr);
    let modes = |project: &Project| -> Vec<_> {
        project
            .fleet
            .iter()
            .map(|vehicles| (vehicles.profile, vehicles.speed))
            .collect()
    };
    streets(a) == streets(b)
        && modes(a) == modes(b)
        && a.frame == b.frame
        && a.travel == b.travel
        && a.rules.occasion == b.rules.occasion
        && a.places().eq(b.places())
}

impl Analysis {
    pub fn new(project: Arc<Project>, last: Option<&Self>, progress: &Progress) -> Self {
        let mut routers = last.map(|last| last.routers.clone()).unwrap_or_default();
        let mut analysis = Self {
            memberships: project.memberships(),
            scenario: Scenario::with_cache(project.clone(), &mut routers, progress).map(Arc::new),
            routers,
            project,
            estimates: Vec::new(),
            plans: Vec::new(),
            warnings: Vec::new(),
            figures: DayFigures::default(),
        };
        if let Ok(scenario) = &analysis.scenario {
            for plan in scenario.project.plans_now() {
                let mut shown = Shown::new(scenario, plan);
                shown.look_for_room();
                shown.sheets = scenario.sheets(&shown.scored);
                if !plan.manual && !plan.outdated {
                    shown.why_idle = scenario.explain_idle(&shown.scored.plan);
                }
                analysis.plans.push(Arc::new(shown));
            }
            analysis.estimates = districts::estimates(scenario);
            analysis.warnings = scenario.warnings();
            if !scenario.project.days.is_empty() {
                analysis.figures = days::figures(&scenario.project, Some(scenario));
            }
        }
        analysis
    }

    pub fn plan(&self, id: PlanId) -> Option<Arc<Shown>> {
        self.plans.iter().find(|plan| plan.id == id).cloned()
    }

    /// The plan to compare `shown` with: the one `chosen`, or else the user's own, or else the newest.
    pub fn baseline(&self, shown: PlanId, chosen: Option<PlanId>) -> Option<Arc<Shown>> {
        let others = || self.project.plans_now().filter(|plan| plan.id != shown);
        let baseline = others()
            .find(|plan| Some(plan.id) == chosen)
            .or_else(|| others().find(|plan| plan.manual))
            .or_else(|| others().next_back())?;
        self.plan(baseline.id)
    }

    /// The clients that are due and on the map, with where they belong.
    pub fn members(&self) -> impl Iterator<Item = (&Client, Membership)> {
        let occasion = self.project.rules.occasion;
        let all = self
            .project
            .clients
            .iter()
            .zip(self.memberships.iter().copied());
        all.filter(move |(client, _)| client.position.is_some() && client.is_due(occasion))
    }
}

impl Shown {
    pub fn new(scenario: &Arc<Scenario>, plan: &NamedPlan) -> Self {
        let scored = scenario.score(&plan.routes);
        let mut legs = Vec::new();
        let mut places = ByClient::default();
        for (index, route) in scored.plan.routes.iter().enumerate() {
            let mut lines = scenario.legs(route);
            for point in lines.iter_mut().flatten() {
                *point = scenario.project.frame.flat_from_world(*point);
            }
            legs.push(lines);
            for (position, visit) in scored.report.routes[index].visits.iter().enumerate() {
                places.insert(
                    scenario.client(visit.node).id,
                    Place {
                        route: index,
                        position,
                    },
                );
            }
        }
        let mut uses = HashMap::new();
        let mut shades = Vec::new();
        for route in &scored.routes {
            let hue = scenario.colour(route);
            let rank = uses.entry(hue).or_default();
            shades.push(Shade { hue, rank: *rank });
            *rank += 1;
        }
        Self {
            id: plan.id,
            name: plan.name.clone(),
            scenario: scenario.clone(),
            scored,
            shades,
            legs,
            places,
            fits: HashMap::new(),
            why_idle: None,
            sheets: Vec::new(),
        }
    }

    fn look_for_room(&mut self) {
        let unserved = self.scored.report.unserved.iter();
        let servable = unserved.filter(|(_, reason)| *reason == Reason::Fleet);
        for &(node, _) in servable.take(MOST_TRIED) {
            let fits = !self.offers(node).is_empty();
            self.fits.insert(node, fits);
        }
    }

    pub fn vehicle(&self, route: usize) -> VehicleId {
        self.scored.routes[route].vehicle
    }

    pub fn report(&self, route: usize) -> &RouteReport {
        &self.scored.report.routes[route]
    }

    pub fn colour(&self, route: usize, colours: Colours) -> Color32 {
        let Shade { hue, rank } = self.shades[route];
        let colour = colours.route(hue);
        match rank % 3 {
            0 => colour,
            1 => colour.lerp_to_gamma(Color32::BLACK, 0.42),
            _ => colour.lerp_to_gamma(Color32::WHITE, 0.38),
        }
    }

    /// Whether its routes keep to the districts, and so have their colours.
    pub fn follows_districts(&self) -> bool {
        let crosses = |route: &RouteReport| route.broken.contains(&Broken::District);
        self.scenario.project.rules.keep_districts && !self.scored.report.routes.iter().any(crosses)
    }

    pub fn route_name(&self, route: usize) -> String {
        self.scenario
            .project
            .vehicle_and_driver(self.vehicle(route))
    }

    pub fn route_index(&self, vehicle: VehicleId) -> Option<usize> {
        self.scored
            .routes
            .iter()
            .position(|route| route.vehicle == vehicle)
    }

    /// Whether the two were scored on one problem. A running method's may be older than the project's.
    pub fn is_comparable(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|plan| &plan.scenario.project);
        Arc::ptr_eq(ours, theirs) || ours.poses_same_problem(theirs)
    }

    pub fn place(&self, client: ClientId) -> Option<Place> {
        self.places.get(&client).copied()
    }

    /// Whether it is an optional client that the plan leaves out.
    pub fn skips(&self, client: ClientId) -> bool {
        let is_optional = |node: usize| self.scenario.problem.nodes[node].is_optional();
        self.place(client).is_none() && self.scenario.node(client).is_some_and(is_optional)
    }

    pub fn visit(&self, place: Place) -> &Visit {
        &self.report(place.route).visits[place.position]
    }

    /// Where a stop would fit without breaking a rule or a lock, cheapest first.
    pub fn offers(&self, node: usize) -> Vec<Offer> {
        let mut offers = Vec::new();
        for spot in self.scenario.problem.spots(&self.scored.plan, node) {
            let is_out = |vehicle| self.route_index(vehicle).is_some();
            let vehicle = match spot.route {
                Some(route) if self.scored.routes[route].locked => continue,
                Some(route) => self.vehicle(route),
                None => self.scenario.free_vehicle(spot.vehicle_type, is_out),
            };
            offers.push(Offer {
                vehicle,
                stops: spot.stops,
                extra_distance: spot.extra_distance,
            });
        }
        offers
    }
}
