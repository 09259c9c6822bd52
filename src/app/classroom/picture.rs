//! Turns steps into slides: what is drawn, in which colour, and what the colours mean.

use super::beats::{Beat, Sight};
use super::formulas;
use crate::app::heat::Heat;
use crate::files::drawing::slide::{Ink, Pane, Slide, Spot, Stroke, Style};
use crate::model::{Bounds, Point};
use crate::problem::{Plan, Scenario};
use crate::solve::{Decision, Role, Step, working::Stage};
use crate::words::{Blank::Share, Label, label};

pub const TOUR: Ink = Ink::Colour(0);
pub const REMOVED: Ink = Ink::Colour(1);
pub const ADDED: Ink = Ink::Colour(2);
pub const TRAIL: Ink = Ink::Colour(4);
pub const ANT: Ink = Ink::Colour(6);
const MOST_LABELLED: usize = 120;

pub fn role_ink(role: Role) -> Ink {
    match role {
        Role::Added => ADDED,
        Role::Removed => REMOVED,
        Role::First => Ink::Colour(5),
        Role::Second => Ink::Colour(3),
    }
}

pub fn spots(scenario: &Scenario) -> Vec<Spot> {
    let problem = &scenario.problem;
    let stops = &problem.nodes[problem.depots..];
    let times = stops
        .iter()
        .flat_map(|node| [node.open, node.close])
        .filter(|time| time.is_finite());
    let dawn = times.clone().fold(f64::MAX, f64::min);
    let dusk = times.fold(dawn, f64::max);
    let is_readable = problem.nodes.len() <= MOST_LABELLED;
    let has_windows = is_readable && problem.has_windows() && dusk > dawn;
    let spot = |index: usize| {
        let node = &problem.nodes[index];
        let is_depot = index < problem.depots;
        let share = |time: f64| ((time - dawn) / (dusk - dawn)).clamp(0.0, 1.0);
        Spot {
            at: node.at,
            label: if is_readable {
                scenario.label(index).into()
            } else {
                String::new()
            },
            is_depot,
            window: (has_windows && !is_depot).then(|| [share(node.open), share(node.close)]),
        }
    };
    (0..problem.nodes.len()).map(spot).collect()
}

/// A slide in the making. Everything is drawn on its newest pane.
pub struct Picture<'a> {
    scenario: &'a Scenario,
    slide: Slide,
    pane: Pane,
}

impl<'a> Picture<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        Self {
            scenario,
            slide: Slide::default(),
            pane: Pane::default(),
        }
    }

    pub fn finish(mut self, caption: String) -> Slide {
        if self.scenario.problem.has_windows() && self.scenario.places.len() <= MOST_LABELLED {
            self.key(Ink::WINDOW, label!("key-window"));
        }
        self.slide.panes.push(self.pane);
        Slide {
            caption,
            ..self.slide
        }
    }

    /// Starts the pane with this index, the first being there already.
    pub fn pane(&mut self, index: usize, title: String, figures: String) {
        if index > 0 {
            self.slide.panes.push(std::mem::take(&mut self.pane));
        }
        self.pane.title = title;
        self.pane.figures = figures;
    }

    pub fn key(&mut self, ink: Ink, name: Label) {
        if !self.slide.keys.iter().any(|(known, _)| *known == ink) {
            self.slide.keys.push((ink, name.into()));
        }
    }

    fn at(&self, node: usize) -> Point {
        self.scenario.problem.nodes[node].at
    }

    pub fn line(&mut self, nodes: &[usize], ink: Ink, width: f32, style: Style) {
        let points = nodes.iter().map(|&node| self.at(node)).collect();
        self.pane.strokes.push(Stroke {
            points,
            ink,
            width,
            style,
        });
    }

    pub fn tour(&mut self, order: &[usize], ink: Ink) {
        self.line(&[order, &order[..1]].concat(), ink, 2.6, Style::Solid);
    }

    /// Each in a colour of its own, counted from `first`.
    pub fn routes(&mut self, lines: &[Vec<usize>], first: usize) {
        for (index, nodes) in lines.iter().enumerate() {
            self.line(nodes, Ink::Colour(first + index), 2.6, Style::Solid);
        }
    }

    pub fn plan(&mut self, plan: &Plan, first: usize) {
        let circuits: Vec<_> = plan
            .routes
            .iter()
            .map(|route| self.scenario.problem.circuit(route))
            .collect();
        self.routes(&circuits, first);
    }

    pub fn ring(&mut self, node: usize, ink: Ink) {
        self.ring_at(self.at(node), ink);
    }

    pub fn ring_at(&mut self, at: Point, ink: Ink) {
        self.pane.rings.push((at, ink));
    }

    pub fn note(&mut self, node: usize, text: String) {
        self.pane.notes.push((self.at(node), text));
    }

    pub fn mark(&mut self, role: Role, from: usize, to: usize) {
        let (width, style) = match role {
            Role::Added => (4.4, Style::Solid),
            Role::Removed => (2.8, Style::Dashed),
            Role::First => (8.0, Style::Wash { opacity: 0.65 }),
            Role::Second => (5.0, Style::Wash { opacity: 0.8 }),
        };
        self.line(&[from, to], role_ink(role), width, style);
    }

    pub fn sight(&mut self, sight: Sight) {
        let heats = &sight.frame.moment.heats;
        for (colony, heat) in heats.iter().enumerate() {
            self.pane(colony, heat.name.into(), String::new());
            self.colony(sight, colony);
        }
        if !heats.is_empty() {
            return;
        }
        match (sight.beat, sight.frame.ray) {
            (Beat::Genome(_), _) => self.child(sight),
            (_, Some(direction)) => self.sweep(sight.step(), direction),
            _ => self.step(sight.step()),
        }
    }

    fn step(&mut self, step: &Step) {
        let marks = |roles: [Role; 2]| {
            step.marks
                .iter()
                .filter(move |mark| roles.contains(&mark.role))
        };
        for mark in marks([Role::First, Role::Second]) {
            self.mark(mark.role, mark.from, mark.to);
        }
        if step.marks.is_empty() {
            self.routes(&step.lines, 0);
        } else {
            for nodes in &step.lines {
                self.line(nodes, TOUR, 2.2, Style::Solid);
            }
        }
        for mark in marks([Role::Removed, Role::Added]) {
            self.mark(mark.role, mark.from, mark.to);
        }
        for mark in &step.marks {
            if let Some(meaning) = step.meaning(mark.role) {
                self.key(role_ink(mark.role), meaning);
            }
        }
    }

    /// The tour at one stage of a child's making, with the stops that the stage is about.
    fn child(&mut self, sight: Sight) {
        let Some(genome) = sight.genome() else { return };
        let ink = match genome.stage {
            Stage::FirstParent => role_ink(Role::First),
            Stage::SecondParent => role_ink(Role::Second),
            _ => TOUR,
        };
        self.tour(&genome.order, ink);
        self.key(ink, stage_name(genome.stage));
        for &position in &genome.lit {
            self.ring(genome.order[position], TRAIL);
        }
    }

    /// The spokes are no routes, so they get no arrows.
    fn sweep(&mut self, step: &Step, direction: Point) {
        for (district, spokes) in step.lines.iter().enumerate() {
            self.line(
                spokes,
                Ink::Colour(district),
                3.0,
                Style::Wash { opacity: 1.0 },
            );
        }
        let nodes = &self.scenario.problem.nodes;
        let reach = Bounds::of(nodes.iter().map(|node| node.at))
            .map_or(0.0, |bounds| bounds.diagonal() * 0.6);
        let points = vec![self.at(0), self.at(0) + direction * reach];
        self.pane.strokes.push(Stroke {
            points,
            ink: Ink::Text,
            width: 1.8,
            style: Style::Dashed,
        });
        self.key(Ink::Text, label!("key-ray"));
    }

    /// Trails are a wash of one colour, so that neither the best tour nor an ant's walk can be taken for one.
    fn colony(&mut self, sight: Sight, colony: usize) {
        self.key(TRAIL, label!("key-pheromone"));
        if let Some(frame) = sight.standing() {
            if let Some(heat) = frame.moment.heats.get(colony)
                && !sight.starts_afresh()
            {
                let left = match (sight.beat, sight.trails()) {
                    (Beat::Evaporation, Some(trails)) => 1.0 - trails.update.rho as f32,
                    _ => 1.0,
                };
                self.trails(heat, left);
            }
            if colony == 0 {
                // While one ant is followed, its walk is the subject.
                let width = if matches!(sight.beat, Beat::Move(_)) {
                    1.3
                } else {
                    2.8
                };
                for nodes in &frame.moment.step.lines {
                    self.line(nodes, TOUR, width, Style::Solid);
                }
                self.key(TOUR, label!("key-best"));
            }
        }
        if colony != sight.colony {
            return;
        }
        if let Some(trails) = sight.trails() {
            match sight.beat {
                Beat::Move(index) => {
                    self.walk(&trails.decisions[..index], trails.decisions[index].at)
                }
                Beat::Walks => {
                    for walk in &trails.walks {
                        self.line(walk, ANT, 1.6, Style::Dashed);
                    }
                    self.key(ANT, label!("key-walks"));
                }
                _ => {}
            }
        }
        match (sight.decision(), sight.selected) {
            (Some(decision), _) => self.odds(decision),
            (None, Some(node)) => self.ring(node, ANT),
            (None, None) => {}
        }
    }

    /// `left` is the share of the pheromone that has not evaporated.
    fn trails(&mut self, heat: &Heat, left: f32) {
        let thickest = if self.scenario.places.len() > 100 {
            6.0
        } else {
            13.0
        };
        for edge in &heat.edges {
            let strength = edge.strength * left;
            if strength > 0.05 {
                self.line(
                    &[edge.from, edge.to],
                    TRAIL,
                    0.6 + thickest * strength.powi(3),
                    Style::Wash {
                        opacity: 0.1 + 0.7 * strength * strength,
                    },
                );
            }
        }
    }

    /// An ant of a fleet goes back to the depot between two decisions, without deciding to.
    fn walk(&mut self, decisions: &[Decision], now_at: usize) {
        let mut nodes: Vec<_> = decisions
            .iter()
            .flat_map(|decision| [decision.at, decision.chosen])
            .collect();
        nodes.push(now_at);
        nodes.dedup();
        self.line(&nodes, ANT, 3.0, Style::Dashed);
        self.key(ANT, label!("key-first-ant"));
    }

    fn odds(&mut self, decision: &Decision) {
        for way in formulas::ways(decision, decision.chosen) {
            let ends = [decision.at, way.node];
            if way.node == decision.chosen {
                self.line(&ends, ANT, 4.4, Style::Solid);
            } else {
                self.line(&ends, Ink::Text, 1.0, Style::Dashed);
            }
            self.note(
                way.node,
                self.scenario.filling(Share(way.probability)).to_string(),
            );
        }
        self.ring(decision.at, ANT);
        self.key(ANT, label!("key-first-ant"));
    }
}

pub fn stage_name(stage: Stage) -> Label {
    match stage {
        Stage::FirstParent => label!("genome-first-parent"),
        Stage::SecondParent => label!("genome-second-parent"),
        Stage::Crossover => label!("genome-crossover"),
        Stage::Mutation => label!("genome-mutation"),
        Stage::Inversion => label!("genome-inversion"),
        Stage::Polish => label!("genome-polish"),
    }
}
