//! Freezes a project into a problem.

mod clock;
mod fleet;
mod stops;
mod travel;

use super::{Goal, Node, Problem, Scenario, risk};
use crate::model::{Client, Point, Project, VehicleType};
use crate::progress::Progress;
use crate::travel::RouterCache;
use crate::words::{List, Message, msg};
use fleet::Fleet;
use std::fmt::{self, Display, Formatter};
use std::sync::Arc;

/// A client further than this many metres from its street is pointed out.
const FAR_FROM_STREET: f64 = 150.0;

#[derive(Debug, Clone, PartialEq)]
pub enum BuildError {
    NoDepot,
    NoFleet,
    TooManyBreaks(String),
    NotInTable(List),
    Cancelled,
}

impl From<BuildError> for Message {
    fn from(error: BuildError) -> Self {
        match error {
            BuildError::NoDepot => msg!("problem-no-depot"),
            BuildError::NoFleet => msg!("problem-no-fleet"),
            BuildError::TooManyBreaks(name) => {
                msg!(
                    "problem-too-many-breaks",
                    name = name,
                    most = VehicleType::MOST_BREAKS
                )
            }
            BuildError::NotInTable(labels) => msg!("problem-not-in-table", labels = labels),
            BuildError::Cancelled => msg!("problem-cancelled"),
        }
    }
}

impl Display for BuildError {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        Message::from(self.clone()).fmt(out)
    }
}

impl std::error::Error for BuildError {}

impl Scenario {
    pub fn new(project: Arc<Project>) -> Result<Self, BuildError> {
        Self::with_cache(project, &mut RouterCache::default(), &Progress::default())
    }

    pub fn with_cache(
        project: Arc<Project>,
        cache: &mut RouterCache,
        progress: &Progress,
    ) -> Result<Self, BuildError> {
        check(&project)?;
        let rules = &project.rules;
        let is_planned =
            |client: &Client| client.position.is_some() && client.is_due(rules.occasion);
        let clients: Vec<usize> = (0..project.clients.len())
            .filter(|&index| is_planned(&project.clients[index]))
            .collect();
        let stops: Vec<&Client> = clients
            .iter()
            .map(|&index| &project.clients[index])
            .collect();
        let depots = project.depots.iter();
        let places: Vec<Point> = (depots.clone().map(|depot| depot.position))
            .chain(stops.iter().filter_map(|client| client.position))
            .collect();
        let labels: Vec<&str> = (depots.map(|depot| depot.label.as_str()))
            .chain(stops.iter().map(|client| client.label.as_str()))
            .collect();
        let ways = travel::ways(&project, &places, &labels, cache, progress)?;

        let memberships = project.memberships();
        let districts: Vec<Option<usize>> = clients
            .iter()
            .map(|&index| memberships[index].district())
            .collect();
        let fleet = Fleet::new(&project, &stops, &ways.of_type);
        let depot = |place: usize| Node::bare(place, project.frame.flat_from_world(places[place]));
        let mut nodes: Vec<Node> = (0..project.depots.len()).map(depot).collect();
        nodes.extend(stops::nodes(&project, &stops, &districts, &fleet));
        let Fleet { types, origins, .. } = fleet;
        let problem = Problem {
            nodes,
            depots: project.depots.len(),
            vehicle_types: types,
            travel: ways.costs,
            goal: Goal {
                objective: rules.objective,
                even_out: rules.weight_of_evenness() > 0.0,
                evenness: rules.weight_of_evenness(),
                use_every_vehicle: rules.use_every_vehicle,
                ..Goal::default()
            },
            safety: risk::deviations_for(rules.overflow_risk),
        };
        let is_far = |&node: &usize| project.frame.is_metric() && ways.gaps[node] > FAR_FROM_STREET;
        Ok(Self {
            far_from_streets: problem.stops().filter(is_far).collect(),
            project,
            problem,
            clients,
            districts,
            origins,
            routers: ways.routers,
            places,
        })
    }
}

fn check(project: &Project) -> Result<(), BuildError> {
    if project.depots.is_empty() {
        return Err(BuildError::NoDepot);
    }
    if project.fleet.is_empty() {
        return Err(BuildError::NoFleet);
    }
    match project
        .fleet
        .iter()
        .find(|vehicles| vehicles.breaks.len() > VehicleType::MOST_BREAKS)
    {
        Some(vehicles) => Err(BuildError::TooManyBreaks(vehicles.name.clone())),
        None => Ok(()),
    }
}
