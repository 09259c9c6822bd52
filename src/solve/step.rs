//! One step of a method, as a picture and a sentence. Each stands alone, so that a run can be scrubbed.

use super::{
    Trails,
    working::{Table, Working},
};
use crate::problem::{Plan, Problem};
use crate::words::{Blank, Label, Message, label};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Added,
    Removed,
    /// Scaffolding: a spanning tree, a first parent.
    First,
    /// More of it: a matching, a second parent.
    Second,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub from: usize,
    pub to: usize,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stats {
    /// The method's own count of iterations, generations or branches, which runs on while steps go unseen.
    pub iteration: Option<u64>,
    pub iteration_best: Option<f64>,
    pub mean: Option<f64>,
    /// From 0 to 1: the entropy of the pheromones, or the diversity of a population.
    pub spread: Option<f64>,
    pub bound: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    /// What happened, with blanks for the names and units that only the window knows.
    pub caption: Message,
    /// The routes or paths so far, as nodes to join in order.
    pub lines: Vec<Vec<usize>>,
    pub marks: Vec<Mark>,
    /// What the roles `First` and `Second` mean here.
    pub legend: [Option<Label>; 2],
    pub colonies: Vec<Trails>,
    pub stats: Stats,
    pub working: Working,
}

impl Step {
    pub fn saying(caption: Message) -> Self {
        Self {
            caption,
            lines: Vec::new(),
            marks: Vec::new(),
            legend: [None; 2],
            colonies: Vec::new(),
            stats: Stats::default(),
            working: Working::default(),
        }
    }

    pub fn path(mut self, nodes: &[usize]) -> Self {
        self.lines.push(nodes.to_vec());
        self
    }

    pub fn tour(mut self, order: &[usize]) -> Self {
        self.lines
            .push(order.iter().chain(order.first()).copied().collect());
        self
    }

    pub fn plan(mut self, problem: &Problem, plan: &Plan) -> Self {
        self.lines
            .extend(plan.routes.iter().map(|route| problem.circuit(route)));
        self
    }

    pub fn marking(mut self, role: Role, edges: impl IntoIterator<Item = (usize, usize)>) -> Self {
        self.marks
            .extend(edges.into_iter().map(|(from, to)| Mark { from, to, role }));
        self
    }

    pub fn legend(self, first: Label, second: Option<Label>) -> Self {
        Self {
            legend: [Some(first), second],
            ..self
        }
    }

    /// What the marks of a role mean in this step.
    pub fn meaning(&self, role: Role) -> Option<Label> {
        match role {
            Role::Added => Some(label!("mark-added")),
            Role::Removed => Some(label!("mark-removed")),
            Role::First => self.legend[0],
            Role::Second => self.legend[1],
        }
    }

    pub fn table(mut self, table: Table) -> Self {
        self.working.table = Some(table);
        self
    }

    pub fn sum(mut self, sum: Message) -> Self {
        self.working.sums.push(sum);
        self
    }

    pub fn stats(self, stats: Stats) -> Self {
        Self { stats, ..self }
    }

    /// The same step in an outer problem, where each node has the number in `names`.
    pub fn renamed(mut self, names: &[usize]) -> Self {
        let rename = |blank| match blank {
            Blank::Node(node) => Blank::Node(names[node]).into(),
            other => other.into(),
        };
        self.caption.fill(&rename);
        self.working.fill(&rename);
        for node in self
            .working
            .genomes
            .iter_mut()
            .flat_map(|genome| &mut genome.order)
        {
            *node = names[*node];
        }
        for node in self.lines.iter_mut().flatten() {
            *node = names[*node];
        }
        for mark in &mut self.marks {
            mark.from = names[mark.from];
            mark.to = names[mark.to];
        }
        for colony in &mut self.colonies {
            colony.rename(names);
        }
        self
    }
}

/// The edges of a closed tour.
pub fn edges(order: &[usize]) -> impl Iterator<Item = (usize, usize)> + Clone {
    order
        .iter()
        .copied()
        .zip(order.iter().copied().cycle().skip(1))
}
