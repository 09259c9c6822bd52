//! The Classroom workspace: methods shown step by step.

mod bridges;
mod controls;
mod experiment;
mod lessons;
mod odds;
mod plots;
mod recording;
mod sidebar;
mod slides;
mod stage;

use super::{
    command::Command,
    desk::Desk,
    jobs::{Derived, Same},
    map::Camera,
    method_form::Choice,
    panels, theme,
    worker::{Pace, Worker},
};
use crate::model::Project;
use crate::problem::{Plan, Route, Scenario};
use crate::samples::points::{Pattern, Recipe};
use crate::solve::{self, Family, Settings};
use egui::{Margin, Panel, Ui};
use recording::Recording;
use std::{sync::Arc, time::Duration};

const PROJECTOR_ZOOM: f32 = 1.4;
/// With less width than this beside the sidebar, the plots give way to the stage.
const ROOM_FOR_PLOTS: f32 = 560.0;
const RACE_SECONDS: f64 = 5.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Mode {
    #[default]
    Watch,
    Race,
    Experiment,
    Bridges,
}

/// What a click on the stage does.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Pointer {
    #[default]
    Inspect,
    AddPoint,
    DrawTour,
}

pub struct Classroom {
    mode: Mode,
    lesson: Option<usize>,
    scenario: Option<Arc<Scenario>>,
    recipe: Recipe,
    /// The first is the one watched; a race has them all.
    choices: Vec<Choice>,
    seed: u64,
    iterations: u32,
    /// From 0, a step a second, to 1, full speed.
    speed: f32,
    runs: Vec<Recording>,
    /// The frame scrubbed back to; the newest if `None`.
    cursor: Option<usize>,
    /// Drawn by hand, or the last result.
    on_screen: Plan,
    /// What was on screen before the run, and so what running it again starts from.
    before_run: Plan,
    starts_from_screen: bool,
    pointer: Pointer,
    /// The pane that was clicked, and the node.
    selected: Option<(usize, usize)>,
    camera: Camera,
    projector: bool,
    /// Whether the sidebar is shown in projector mode too.
    projects_sidebar: bool,
    /// The best distance that can be found quickly, and whether it is proven.
    reference: Derived<Same<Scenario>, Option<(f64, bool)>>,
    lab: experiment::Lab,
    bridges: bridges::Bridges,
}

impl Default for Classroom {
    fn default() -> Self {
        Self {
            mode: Mode::Watch,
            lesson: None,
            scenario: None,
            recipe: Recipe::tour(Pattern::Uniform, 30, 1),
            choices: vec![
                Choice::of("acs", &[]),
                Choice::of("ga", &[("polish", "off")]),
            ],
            seed: 1,
            iterations: 200,
            speed: 0.25,
            runs: Vec::new(),
            cursor: None,
            on_screen: Plan::default(),
            before_run: Plan::default(),
            starts_from_screen: false,
            pointer: Pointer::Inspect,
            selected: None,
            camera: Camera::default(),
            projector: false,
            projects_sidebar: false,
            reference: Derived::default(),
            lab: experiment::Lab::default(),
            bridges: bridges::Bridges::default(),
        }
    }
}

impl Classroom {
    pub fn ui(&mut self, ui: &mut Ui, desk: &mut Desk) {
        if self.scenario.is_none() {
            self.generate(self.recipe);
        }
        let Some(scenario) = self.scenario.clone() else {
            return;
        };
        self.reference.follow(ui.ctx(), Same(scenario.clone()), || {
            let scenario = scenario.clone();
            move |progress: &_| reference(&scenario, progress)
        });
        for run in &mut self.runs {
            match run.follow() {
                Some(Ok(plan)) if self.mode == Mode::Watch => self.on_screen = plan,
                Some(Err(error)) => desk.notices.error(error),
                _ => {}
            }
        }
        // An experiment keeps the usual layout, since the sidebar is all its controls.
        let is_projected = self.projector && self.mode != Mode::Experiment;
        if is_projected {
            // A projector is too narrow for the controls to sit beside the sidebar.
            self.transport(ui, desk);
        }
        if !is_projected || self.projects_sidebar {
            panels::side(
                ui,
                Panel::left("classroom"),
                theme::SIDE_PANEL_WIDTH,
                |ui| self.sidebar(ui, desk),
            );
        }
        // The sidebar may have posed another problem.
        let scenario = self.scenario.clone().unwrap_or(scenario);
        if self.mode == Mode::Experiment {
            egui::CentralPanel::no_frame()
                .frame(theme::panel_frame(ui, Margin::same(16)))
                .show(ui, |ui| self.lab.results(ui, desk));
            return;
        }
        if !is_projected {
            self.transport(ui, desk);
        }
        let is_crowded =
            is_projected && self.projects_sidebar && ui.available_width() < ROOM_FOR_PLOTS;
        if !is_crowded {
            let width = (ui.available_width() * 0.3).clamp(250.0, 420.0);
            panels::side(ui, Panel::right("plots"), width, |ui| {
                self.plots(ui, &scenario)
            });
        }
        egui::CentralPanel::no_frame().show(ui, |ui| {
            if self.mode == Mode::Bridges {
                self.bridges.stage(ui, self.speed)
            } else {
                self.stage(ui, &scenario)
            }
        });
    }

    fn transport(&mut self, ui: &mut Ui, desk: &mut Desk) {
        let panel =
            Panel::bottom("transport").frame(theme::panel_frame(ui, Margin::symmetric(14, 8)));
        panel.show(ui, |ui| self.controls(ui, desk));
    }

    /// Carries out the commands that mean something else here. Returns whether `command` was one.
    pub fn takes(&mut self, command: Command, ctx: &egui::Context) -> bool {
        match command {
            Command::Pause | Command::Optimise(_) => self.play_or_pause(ctx),
            Command::Step => self.step(ctx),
            Command::Stop => self.workers().for_each(Worker::stop),
            Command::Fit => self.camera.refit(),
            Command::ZoomIn => self.camera.zoom(1.5),
            Command::ZoomOut => self.camera.zoom(1.0 / 1.5),
            Command::Escape if !self.projector => self.selected = None,
            Command::Projector | Command::Escape => {
                self.projector ^= true;
                ctx.set_zoom_factor(if self.projector { PROJECTOR_ZOOM } else { 1.0 });
            }
            // These would change the plan unseen.
            Command::Undo
            | Command::Redo
            | Command::Delete
            | Command::SelectAll
            | Command::Tool(_) => {}
            _ => return false,
        }
        true
    }

    /// Where a node is on a stage that fills `rect`.
    #[cfg(test)]
    pub fn spot(&self, rect: egui::Rect, node: usize) -> egui::Pos2 {
        self.camera
            .screen(rect, self.scenario.as_ref().unwrap().problem.nodes[node].at)
    }

    #[cfg(test)]
    pub fn colonies(&self) -> Vec<solve::Trails> {
        self.frame().unwrap().moment.step.colonies.clone()
    }

    fn generate(&mut self, recipe: Recipe) {
        self.recipe = recipe;
        self.pose(recipe.project());
    }

    fn pose(&mut self, project: Project) {
        self.pose_scenario(Scenario::new(Arc::new(project)).ok().map(Arc::new));
    }

    fn pose_scenario(&mut self, scenario: Option<Arc<Scenario>>) {
        (self.scenario, self.on_screen, self.selected) = (scenario, Plan::default(), None);
        self.forget_runs();
        self.camera.refit();
    }

    fn forget_runs(&mut self) {
        (self.runs, self.cursor) = (Vec::new(), None);
        // The next run may have only one pane.
        self.selected = self.selected.map(|(_, node)| (0, node));
    }

    fn workers(&self) -> impl Iterator<Item = &Worker> {
        self.runs.iter().filter_map(|run| run.worker.as_ref())
    }

    fn is_playing(&self) -> bool {
        if self.mode == Mode::Bridges {
            self.bridges.is_playing
        } else {
            self.workers().any(|worker| !worker.is_paused())
        }
    }

    fn delay(&self) -> Duration {
        if self.speed >= 1.0 || self.mode == Mode::Race {
            Duration::ZERO
        } else {
            Duration::from_secs_f32(100f32.powf(-self.speed))
        }
    }

    fn start(&mut self, ctx: &egui::Context, paused: bool) {
        let Some(scenario) = self.scenario.clone() else {
            return;
        };
        if self.runs.is_empty() {
            self.before_run.clone_from(&self.on_screen);
        }
        let is_race = self.mode == Mode::Race;
        // Quick methods are recorded whole even at full speed, as far as memory allows.
        let pace = Pace {
            paused,
            delay: self.delay(),
            eager: if is_race {
                0
            } else {
                (4_000_000 / scenario.places.len().pow(2)).min(400) as u64
            },
        };
        let record = |choice: &Choice| {
            let mut settings = Settings {
                seed: self.seed,
                threads: 1,
                seconds: is_race.then_some(RACE_SECONDS),
                ..choice.settings()
            };
            if !is_race && matches!(choice.method.family, Family::Ants | Family::Evolving) {
                settings.iterations = Some(self.iterations.into());
            }
            settings.start = Some(self.before_run.clone())
                .filter(|plan| self.starts_from_screen && !is_race && plan.served() > 0);
            Recording::new(
                choice.title(),
                scenario.clone(),
                Worker::start(ctx, scenario.clone(), settings, pace),
            )
        };
        self.runs = self
            .choices
            .iter()
            .take(if is_race { 4 } else { 1 })
            .map(record)
            .collect();
        (self.cursor, self.pointer) = (None, Pointer::Inspect);
    }

    fn play_or_pause(&mut self, ctx: &egui::Context) {
        let is_playing = self.is_playing();
        match self.mode {
            Mode::Bridges => self.bridges.is_playing = !is_playing,
            Mode::Experiment => {}
            _ if self.workers().next().is_none() => self.start(ctx, false),
            _ => self
                .workers()
                .for_each(|worker| worker.set_paused(is_playing)),
        }
        self.cursor = None;
    }

    fn step(&mut self, ctx: &egui::Context) {
        let last = self
            .runs
            .first()
            .map_or(0, |run| run.frames.len().saturating_sub(1));
        match (self.mode, self.cursor) {
            (Mode::Bridges, _) => self.bridges.advance(1.0),
            (Mode::Experiment, _) => {}
            (_, Some(frame)) => self.cursor = Some(frame + 1).filter(|&next| next < last),
            _ if self.workers().next().is_none() => self.start(ctx, true),
            _ => self.workers().for_each(Worker::step),
        }
    }

    /// Adds a stop to the tour drawn by hand, or takes the last one back.
    fn draw_to(&mut self, node: usize, scenario: &Scenario) {
        self.forget_runs();
        self.on_screen.routes.resize(1, Route::default());
        let stops = &mut self.on_screen.routes[0].stops;
        if stops.pop_if(|last| *last == node).is_none()
            && node >= scenario.problem.depots
            && !stops.contains(&node)
        {
            stops.push(node);
        }
        self.starts_from_screen = true;
    }
}

fn reference(scenario: &Scenario, progress: &crate::progress::Progress) -> Option<(f64, bool)> {
    let problem = &scenario.problem;
    let attempt = |method: &str, seconds| {
        solve::solve(
            problem,
            &Settings {
                method: method.into(),
                seconds: Some(seconds),
                threads: 1,
                ..Settings::default()
            },
            progress,
        )
        .ok()
    };
    let proven = (problem.single_tour().is_some() && problem.nodes.len() <= 80)
        .then(|| attempt("branch-and-bound", 1.0))
        .flatten();
    let proven = proven
        .filter(|outcome| outcome.proof.is_some_and(|proof| proof.optimal))
        .map(|outcome| (outcome, true));
    proven
        .or_else(|| Some((attempt("auto", 0.7)?, false)))
        .map(|(outcome, is_proven)| (problem.evaluate(&outcome.plan).distance, is_proven))
}
