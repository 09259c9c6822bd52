//! The problem of a page.

use crate::model::{Client, Point, Project};
use crate::problem::{Problem, Scenario};
use crate::samples::points::Recipe;
use crate::words::{Message, msg};
use std::sync::Arc;

#[derive(Clone)]
pub struct Points {
    pub scenario: Arc<Scenario>,
    /// What they were generated from, if they were.
    pub recipe: Option<Recipe>,
    /// Some were placed or removed by hand, so they exist nowhere else.
    pub is_handmade: bool,
}

impl PartialEq for Points {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.scenario, &other.scenario)
    }
}

impl Points {
    /// With the depot.
    pub const FEWEST: usize = 3;
    pub const MOST: usize = 2001;

    pub fn generated(recipe: Recipe) -> Self {
        let scenario = Scenario::new(Arc::new(recipe.project()))
            .expect("a recipe has a depot and needs no streets");
        Self {
            scenario: Arc::new(scenario),
            recipe: Some(recipe),
            is_handmade: false,
        }
    }

    pub fn of_scenario(scenario: Arc<Scenario>) -> Result<Self, Message> {
        let count = scenario.places.len();
        if !(Self::FEWEST..=Self::MOST).contains(&count) {
            return Err(msg!(
                "lesson-point-count",
                count = count,
                fewest = Self::FEWEST,
                most = Self::MOST
            ));
        }
        Ok(Self {
            scenario,
            recipe: None,
            is_handmade: false,
        })
    }

    pub fn of_project(project: Project) -> Result<Self, Message> {
        let scenario = Scenario::new(Arc::new(project)).map_err(Message::verbatim)?;
        Self::of_scenario(Arc::new(scenario))
    }

    pub fn problem(&self) -> &Problem {
        &self.scenario.problem
    }

    /// Whether a new point would have distances at once: it has none in a table, and streets take time.
    pub fn are_editable(&self) -> bool {
        let project = &self.scenario.project;
        project.streets.is_none()
            && project.travel.distances.is_none()
            && project.travel.times.is_none()
    }

    pub fn with(&self, position: Point) -> Result<Self, Message> {
        self.edited(|project| {
            let label = project.fresh_label();
            project.add_client(Client {
                label,
                position: Some(position),
                ..Client::default()
            });
        })
    }

    pub fn without(&self, stop: usize) -> Result<Self, Message> {
        self.edited(|project| project.remove_clients(&[self.scenario.client(stop).id].into()))
    }

    fn edited(&self, edit: impl FnOnce(&mut Project)) -> Result<Self, Message> {
        let mut project = Project::clone(&self.scenario.project);
        edit(&mut project);
        Ok(Self {
            is_handmade: true,
            ..Self::of_project(project)?
        })
    }
}
