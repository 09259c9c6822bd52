//! Everything that the window shows about a project and that takes time to work out.

use crate::model::{ClientId, Membership, NamedPlan, PlanId, Point, Project};
use crate::planning::districts;
use crate::problem::{BuildError, RouteReport, Scenario, Scored};
use crate::{progress::Progress, travel::RouterCache};
use std::{collections::HashMap, sync::Arc};

pub struct Analysis {
    /// The state that this is about, which may be an edit or two behind.
    pub project: Arc<Project>,
    pub memberships: Vec<Membership>,
    pub scenario: Result<Arc<Scenario>, BuildError>,
    /// A quick tour of each district; none without a scenario.
    pub estimates: Vec<RouteReport>,
    pub plans: Vec<Arc<Shown>>,
    pub warnings: Vec<String>,
}

/// A plan that is scored and ready to draw.
pub struct Shown {
    pub id: PlanId,
    pub name: String,
    pub scenario: Arc<Scenario>,
    pub scored: Scored,
    pub colours: Vec<usize>,
    /// For each route and each leg of it, the line in flat coordinates.
    pub legs: Vec<Vec<Vec<Point>>>,
    /// Each client's route, and its position on it.
    pub places: HashMap<ClientId, (usize, usize)>,
}

impl Analysis {
    pub fn new(project: Arc<Project>, cache: &mut RouterCache, progress: &Progress) -> Self {
        let scenario = Scenario::with_cache(project.clone(), cache, progress).map(Arc::new);
        let plans = scenario
            .iter()
            .flat_map(|scenario| {
                project
                    .plans_now()
                    .map(|plan| Arc::new(Shown::new(scenario, plan)))
            })
            .collect();
        let estimates = scenario
            .as_deref()
            .map(districts::estimates)
            .unwrap_or_default();
        let warnings = scenario
            .as_deref()
            .map(Scenario::warnings)
            .unwrap_or_default();
        Self {
            warnings,
            memberships: project.memberships(),
            project,
            scenario,
            estimates,
            plans,
        }
    }

    pub fn plan(&self, id: PlanId) -> Option<Arc<Shown>> {
        self.plans.iter().find(|plan| plan.id == id).cloned()
    }

    /// The clients that are due and on the map, with where they belong.
    pub fn members(&self) -> impl Iterator<Item = (&crate::model::Client, Membership)> {
        let all = self
            .project
            .clients
            .iter()
            .zip(self.memberships.iter().copied());
        all.filter(|(client, _)| {
            client.position.is_some() && client.is_due(self.project.rules.occasion)
        })
    }
}

impl Shown {
    pub fn new(scenario: &Arc<Scenario>, plan: &NamedPlan) -> Self {
        let (scored, frame) = (scenario.score(&plan.routes), scenario.project.frame);
        let mut legs: Vec<_> = scored
            .plan
            .routes
            .iter()
            .map(|route| scenario.legs(route))
            .collect();
        legs.iter_mut()
            .flatten()
            .flatten()
            .for_each(|point| *point = frame.flat_from_world(*point));
        let routes = scored.plan.routes.iter().enumerate();
        let places = routes
            .flat_map(|(index, route)| {
                route
                    .stops
                    .iter()
                    .enumerate()
                    .map(move |(at, &node)| (scenario.client(node).id, (index, at)))
            })
            .collect();
        let colours = scored
            .routes
            .iter()
            .map(|route| scenario.colour(route))
            .collect();
        Self {
            id: plan.id,
            name: plan.name.clone(),
            scenario: scenario.clone(),
            scored,
            colours,
            legs,
            places,
        }
    }

    pub fn route_name(&self, index: usize) -> String {
        self.scenario
            .project
            .vehicle_name(self.scored.routes[index].vehicle)
    }

    pub fn route_index(&self, vehicle: crate::model::VehicleId) -> Option<usize> {
        self.scored
            .routes
            .iter()
            .position(|route| route.vehicle == vehicle)
    }

    /// The client at a position of a route.
    pub fn client_at(&self, route: usize, position: usize) -> Option<ClientId> {
        self.scored.plan.routes[route]
            .stops
            .get(position)
            .map(|&node| self.scenario.client(node).id)
    }
}
