//! One step of a method, as a picture and a sentence. Each stands alone, so that a run can be scrubbed.

use crate::problem::{Plan, Problem};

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

/// One of the places where an ant could go next.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Prospect {
    pub node: usize,
    pub pheromone: f64,
    pub nearness: f64,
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
}

/// A colony's pheromones, and what its ants did with them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Trails {
    pub name: &'static str,
    pub nodes: Vec<usize>,
    /// From each of `nodes` to each, row by row.
    pub pheromone: Vec<f32>,
    pub walks: Vec<Vec<usize>>,
    /// Those of the first ant.
    pub decisions: Vec<Decision>,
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

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// Each `{}` stands for the next of `subjects`, which only the window can name.
    pub sentence: String,
    pub subjects: Vec<usize>,
    /// The routes or paths so far, as nodes to join in order.
    pub lines: Vec<Vec<usize>>,
    pub marks: Vec<Mark>,
    /// What the roles `First` and `Second` mean here.
    pub legend: [&'static str; 2],
    pub colonies: Vec<Trails>,
    pub stats: Stats,
}

impl Step {
    pub fn saying(sentence: impl Into<String>, subjects: &[usize]) -> Self {
        Self {
            sentence: sentence.into(),
            subjects: subjects.to_vec(),
            ..Self::default()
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

    pub fn legend(self, first: &'static str, second: &'static str) -> Self {
        Self {
            legend: [first, second],
            ..self
        }
    }

    pub fn stats(self, stats: Stats) -> Self {
        Self { stats, ..self }
    }

    pub fn renamed(mut self, names: &[usize]) -> Self {
        let rename = |node: &mut usize| *node = names[*node];
        self.subjects
            .iter_mut()
            .chain(self.lines.iter_mut().flatten())
            .for_each(rename);
        self.marks
            .iter_mut()
            .flat_map(|mark| [&mut mark.from, &mut mark.to])
            .for_each(rename);
        for colony in &mut self.colonies {
            colony
                .nodes
                .iter_mut()
                .chain(colony.walks.iter_mut().flatten())
                .for_each(rename);
            for Decision {
                at,
                chosen,
                prospects,
                ..
            } in &mut colony.decisions
            {
                prospects
                    .iter_mut()
                    .map(|prospect| &mut prospect.node)
                    .chain([at, chosen])
                    .for_each(rename);
            }
        }
        self
    }

    pub fn text<'a>(&self, name: impl Fn(usize) -> &'a str) -> String {
        let names = self
            .subjects
            .iter()
            .map(|&node| name(node))
            .chain(std::iter::repeat(""));
        self.sentence
            .split("{}")
            .zip(names)
            .flat_map(|(words, name)| [words, name])
            .collect()
    }
}

/// The edges of a closed tour.
pub fn edges(order: &[usize]) -> impl Iterator<Item = (usize, usize)> + Clone {
    order
        .iter()
        .copied()
        .zip(order.iter().copied().cycle().skip(1))
}
