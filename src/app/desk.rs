//! Owns the Plan workspace's state. Panels, tools and the map never see it: they read a [`Scene`] and send requests.

use super::{
    analysis::{self, Analysis, Shown},
    command::Scope,
    commands::{self, Commands},
    document::Document,
    jobs::Derived,
    notices::Notices,
    optimiser::{Finished, Optimiser},
    pins::Pins,
    readiness::Readiness,
    scene::Scene,
    selection::Selection,
    tool::Tool,
    tools::Tools,
    view::{Tab, View},
    widgets,
};
use crate::model::{ClientId, Point, Project, units::Units};
use crate::online::Online;
use crate::problem::Scenario;
use crate::solve::Family;

use crate::words::{label, msg};
use std::path::PathBuf;
use std::sync::Arc;

pub struct Desk {
    ctx: egui::Context,
    /// False while the first screen shows.
    pub is_open: bool,
    pub document: Document,
    pub selection: Selection,
    pub view: View,
    pub tools: Tools,
    pub optimiser: Optimiser,
    pub online: Arc<Online>,
    pub notices: Notices,
    pub commands: Commands,
    pub analysis: Derived<u64, Analysis>,
    /// The state that the analysis under way is of.
    analysed: Arc<Project>,
    /// The revision that the selection and the run were last checked against.
    checked: u64,
    /// With the revision that they are of.
    pins: Option<(u64, Arc<Pins>)>,
}

impl Desk {
    pub fn new(ctx: &egui::Context) -> Self {
        Self {
            ctx: ctx.clone(),
            is_open: false,
            document: Document::default(),
            selection: Selection::Nothing,
            view: View::default(),
            tools: Tools::default(),
            optimiser: Optimiser::default(),
            online: Arc::new(Online::off()),
            notices: Notices::default(),
            commands: Commands::new(ctx),
            analysis: Derived::default(),
            analysed: Arc::default(),
            checked: 0,
            pins: None,
        }
    }

    /// Starts afresh with another project.
    pub fn replace(&mut self, project: Project, path: Option<PathBuf>) {
        let mut document = std::mem::take(&mut self.document);
        document.replace(project, path);
        let optimiser = std::mem::take(&mut self.optimiser).keeping_choices();
        *self = Self {
            is_open: true,
            document,
            optimiser,
            online: self.online.clone(),
            ..Self::new(&self.ctx)
        };
    }

    pub fn project(&self) -> Arc<Project> {
        self.document.history.project().clone()
    }

    pub fn revision(&self) -> u64 {
        self.document.history.revision()
    }

    /// One step of undo.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Project) -> T) -> T {
        self.ctx.request_repaint();
        self.document.history.edit(None, change)
    }

    fn pins(&mut self) -> Arc<Pins> {
        let revision = self.revision();
        self.pins.take_if(|(known, _)| *known != revision);
        let project = self.document.history.project();
        let fresh = || (revision, Arc::new(Pins::of(project)));
        self.pins.get_or_insert_with(fresh).1.clone()
    }

    pub fn scene(&mut self) -> Scene {
        let project = self.project();
        Scene {
            pins: self.pins(),
            units: Units::of(&project),
            project,
            revision: self.revision(),
            selection: self.selection.clone(),
            tool: self.tools.current(),
            analysis: self.analysis.latest(),
            scenario: self.scenario(),
            shown: self.shown(),
            baseline: self.baseline(),
            online: self.online.clone(),
            is_optimising: self.optimiser.is_busy(),
        }
    }

    pub fn readiness(&self) -> Readiness {
        Readiness {
            project: self.project(),
            selection: self.selection.clone(),
            is_open: self.is_open,
            is_optimising: self.optimiser.is_busy(),
            can_undo: self.document.history.can_undo(),
            can_redo: self.document.history.can_redo(),
            invalid_field: widgets::invalid_field(&self.ctx),
        }
    }

    /// The problem for the project exactly as it now is.
    pub fn scenario(&self) -> Option<Arc<Scenario>> {
        let analysis = self.analysis.current(&self.revision())?;
        analysis.scenario.clone().ok()
    }

    pub fn shown(&self) -> Option<Arc<Shown>> {
        let analysis = self.analysis.latest()?;
        self.optimiser.live().or_else(|| {
            // The analysis may still be of yesterday, whose plan must not pass for today's.
            self.document.history.project().plan()?;
            analysis.plan(analysis.project.plan()?.id)
        })
    }

    pub fn baseline(&self) -> Option<Arc<Shown>> {
        let analysis = self.analysis.latest()?;
        analysis.baseline(self.shown()?.id, self.view.compare_with)
    }

    /// Brings a client into view and selects it.
    pub fn reveal(&mut self, id: ClientId) {
        let project = self.project();
        if let Some(position) = project.client(id).and_then(|client| client.position) {
            self.view
                .camera
                .reveal(project.frame.flat_from_world(position));
        }
        self.selection = Selection::client(id);
    }

    pub fn place(&mut self, id: ClientId, position: Point) {
        self.edit(|project| crate::planning::addresses::confirm(project, id, position));
        self.selection = Selection::client(id);
    }

    /// Backs out by one step: of what is being drawn, of the selection, of the tool.
    pub fn escape(&mut self) {
        let tool = self.tools.current();
        if self.tools.is_in_use() {
            self.tools.pick(tool);
        } else if self.selection != Selection::Nothing
            && matches!(tool, Tool::Select | Tool::Adjust)
        {
            self.selection = Selection::Nothing;
        } else {
            self.tools.pick(Tool::Select);
        }
    }

    /// Brings everything derived from the project up to date, or sets that going. A run's result waits until the
    /// project `may_edit`, or a job working on a copy would write over it.
    pub fn refresh(&mut self, may_edit: bool) {
        let history = &mut self.document.history;
        history.end_gesture_unless(commands::gesture(&self.ctx));
        if widgets::is_typing_nonsense(&self.ctx) {
            history.take_gesture_back();
        }
        if self.checked != self.revision() {
            self.checked = self.revision();
            self.drop_outdated();
        }
        if self.is_open {
            self.follow_analysis();
        }
        self.start_wanted_run();
        match self.optimiser.follow(&self.ctx, may_edit) {
            Some(Ok(finished)) => self.take_result(finished),
            Some(Err(error)) => self.notices.error(error),
            None => {}
        }
        self.commands.readiness = self.readiness();
    }

    fn drop_outdated(&mut self) {
        let project = self.project();
        self.selection = self.selection.within(&project);
        if self.optimiser.drop_run_unless_for(&project) {
            self.notices.warn(label!("run-outdated"));
        }
    }

    fn follow_analysis(&mut self) {
        let project = self.project();
        let revision = self.revision();
        if self.analysis.progress().is_some()
            && !analysis::need_same_tables(&self.analysed, &project)
        {
            self.analysis.give_up_unless(&revision);
        }
        let last = self.analysis.latest();
        let prepare = || {
            self.analysed = project.clone();
            move |progress: &_| Analysis::new(project, last.as_deref(), progress)
        };
        if !self.analysis.follow(&self.ctx, revision, prepare) {
            return;
        }
        self.ctx.request_repaint();
        if let Some(cause) = &self.analysis.failure {
            self.notices.error(msg!("analysis-failed", cause = cause));
        }
    }

    fn start_wanted_run(&mut self) {
        let Some(analysis) = self.analysis.current(&self.revision()) else {
            return;
        };
        self.optimiser.forget_last_live();
        let Some(scope) = self.optimiser.wanted.take() else {
            return;
        };
        let scenario = match &analysis.scenario {
            Ok(scenario) => scenario.clone(),
            Err(error) => {
                return self
                    .notices
                    .error(msg!("run-impossible", cause = error.to_string()));
            }
        };
        let only = (scope == Scope::Selection).then(|| self.selection.clients());
        let scenario = match analysis.project.plan() {
            Some(plan) if scope == Scope::SameDrivers => Arc::new(scenario.bound_to(&plan.routes)),
            _ => scenario,
        };
        let seed = self.revision();
        self.optimiser.start(&self.ctx, scenario, only, seed);
        self.view.districts.preview = None;
        if matches!(
            self.optimiser.choice.method.family,
            Family::Ants | Family::Evolving
        ) {
            self.view.open_tab(Some(Tab::Convergence));
        }
    }

    pub fn take_result(&mut self, finished: Finished) {
        self.edit(|project| finished.add_to(project));
        self.optimiser.record.result = self.project().plan().cloned();
        // From here on, a drag is likelier meant to reorder a stop than to move a house.
        self.tools.pick(Tool::Adjust);
    }
}
