//! What a colony shows of itself: its pheromones, its ants' choices, and the last update.

use crate::words::{Label, label};

/// The pseudo-random proportional rule (Dorigo and Gambardella, 1997). With `q0` zero it is the Ant System's.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rule {
    pub alpha: f64,
    pub beta: f64,
    pub q0: f64,
}

/// One of the places where an ant could go next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Prospect {
    pub node: usize,
    pub pheromone: f64,
    pub nearness: f64,
    /// Pheromone and nearness, each raised to its power, multiplied.
    pub weight: f64,
    pub probability: f64,
}

/// How an ant chose its way out of a node.
#[derive(Clone, Debug, PartialEq)]
pub struct Decision {
    pub at: usize,
    pub chosen: usize,
    /// It took the most attractive way outright, instead of drawing lots.
    pub exploited: bool,
    /// The likeliest first.
    pub prospects: Vec<Prospect>,
    pub rule: Rule,
    /// How many ways were open, which may be more than the prospects, and the sum of their weights.
    pub ways: usize,
    pub total: f64,
}

/// What one tour added to a trail.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Deposit {
    pub weight: f64,
    /// As a share of the yardstick.
    pub length: f64,
}

/// What an update did to one trail.
#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub from: usize,
    pub to: usize,
    pub before: f64,
    pub deposits: Vec<Deposit>,
    pub after: f64,
}

/// The last update of the pheromones, on some of the trails.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Update {
    pub rho: f64,
    /// Only the trails of a good tour were touched, and ants wear trails down as they walk.
    pub is_selective: bool,
    pub changes: Vec<Change>,
}

/// What a colony is after.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Task {
    #[default]
    Only,
    Distance,
    Vehicles,
}

impl Task {
    /// Of the colony that has it.
    pub fn name(self) -> Label {
        match self {
            Self::Only => label!("colony-only"),
            Self::Distance => label!("colony-distance"),
            Self::Vehicles => label!("colony-vehicles"),
        }
    }
}

/// A colony's pheromones, and what its ants did with them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Trails {
    pub task: Task,
    pub nodes: Vec<usize>,
    /// From each of `nodes` to each, row by row.
    pub pheromone: Vec<f32>,
    pub walks: Vec<Vec<usize>>,
    /// Those of the first ant.
    pub decisions: Vec<Decision>,
    /// What every trail starts with.
    pub initial: f64,
    /// On a single tour: the length of the nearest neighbour tour.
    pub yardstick: Option<f64>,
    pub update: Update,
}

impl Trails {
    pub(super) fn rename(&mut self, names: &[usize]) {
        for node in self.nodes.iter_mut().chain(self.walks.iter_mut().flatten()) {
            *node = names[*node];
        }
        for change in &mut self.update.changes {
            change.from = names[change.from];
            change.to = names[change.to];
        }
        for decision in &mut self.decisions {
            decision.at = names[decision.at];
            decision.chosen = names[decision.chosen];
            for prospect in &mut decision.prospects {
                prospect.node = names[prospect.node];
            }
        }
    }
}
