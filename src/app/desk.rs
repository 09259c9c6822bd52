//! The Plan workspace's shared state: what its panels, tools and map all read and change.

use super::{
    analysis::{Analysis, Shown},
    command::Command,
    document::Document,
    jobs::Derived,
    map::Camera,
    notices::Notices,
    optimiser::Optimiser,
    tools::Tools,
};
use crate::model::{ClientId, DepotId, DistrictId, PlanId, Project, VehicleId, units::Units};
use crate::planning::districts::Draft;
use crate::problem::Scenario;
use crate::solve::districts::Sweep;
use crate::travel::{RouterCache, postman::Round};
use std::{
    collections::BTreeSet,
    sync::{Arc, Mutex, PoisonError},
};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Selection {
    #[default]
    Nothing,
    Clients(BTreeSet<ClientId>),
    Depot(DepotId),
    District(DistrictId),
    Route(VehicleId),
    Street(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Comparing {
    #[default]
    Off,
    SideBySide,
    Overlaid,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Map,
    Clients,
    Fleet,
    Districts,
    Routes,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tab {
    Convergence,
    Timeline,
    Clients,
    Compare,
}

/// Districts that are only being tried out, and the ray that made them if it was a sweep.
pub struct Preview {
    pub drafts: Arc<Vec<Draft>>,
    pub sweep: Option<Sweep>,
}

/// What the user has opened and switched on. None of it is saved with the project.
#[derive(Default)]
pub struct View {
    pub camera: Camera,
    pub step: Option<Step>,
    pub tab: Option<Tab>,
    pub comparing: Comparing,
    pub compare_with: Option<PlanId>,
    pub hides_districts: bool,
    pub hides_pheromones: bool,
    pub colony: usize,
    pub preview: Option<Preview>,
    /// A letter carrier's round, with the revision that it is for.
    pub round: Option<(u64, Round)>,
    /// What keeping the districts costs, in words, with the districts and rules that it is for.
    pub district_price: Option<(Arc<Project>, String)>,
    /// Clients placed by their address with some doubt, and why.
    pub doubtful: Vec<(ClientId, String)>,
}

pub struct Desk {
    pub ctx: egui::Context,
    /// False while the first screen shows.
    pub is_open: bool,
    pub document: Document,
    pub selection: Selection,
    pub view: View,
    pub tools: Tools,
    pub optimiser: Optimiser,
    pub notices: Notices,
    /// To be run at the end of the frame.
    pub commands: Vec<Command>,
    pub analysis: Derived<u64, Analysis>,
    routers: Arc<Mutex<RouterCache>>,
}

impl Selection {
    pub fn client(id: ClientId) -> Self {
        Self::Clients(BTreeSet::from([id]))
    }

    pub fn of(clients: impl IntoIterator<Item = ClientId>) -> Self {
        Some(clients.into_iter().collect::<BTreeSet<_>>())
            .filter(|clients| !clients.is_empty())
            .map_or(Self::Nothing, Self::Clients)
    }

    pub fn clients(&self) -> &BTreeSet<ClientId> {
        static NONE: BTreeSet<ClientId> = BTreeSet::new();
        if let Self::Clients(clients) = self {
            clients
        } else {
            &NONE
        }
    }

    pub fn toggle(&mut self, id: ClientId) {
        *self = Self::of(
            self.clients()
                .symmetric_difference(&BTreeSet::from([id]))
                .copied(),
        );
    }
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
            notices: Notices::default(),
            commands: Vec::new(),
            analysis: Derived::default(),
            routers: Arc::default(),
        }
    }

    /// Starts afresh with another project.
    pub fn replace(&mut self, project: Project, path: Option<std::path::PathBuf>) {
        let mut document = std::mem::take(&mut self.document);
        document.replace(project, path);
        let optimiser = std::mem::take(&mut self.optimiser).keeping_choices();
        *self = Self {
            is_open: true,
            document,
            optimiser,
            ..Self::new(&self.ctx)
        };
    }

    pub fn project(&self) -> Arc<Project> {
        self.document.history.project().clone()
    }

    pub fn revision(&self) -> u64 {
        self.document.history.revision()
    }

    pub fn units(&self) -> Units {
        Units::of(self.document.history.project())
    }

    /// One step of undo; but all of one drag, or of one visit to a field, make a single step.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Project) -> T) -> T {
        let typing = self
            .ctx
            .memory(|memory| memory.focused())
            .filter(|_| self.ctx.text_edit_focused());
        self.ctx.request_repaint();
        self.document.history.edit(
            self.ctx.dragged_id().or(typing).map(|id| id.value()),
            change,
        )
    }

    /// Shows `form` a copy of part of the project, and hands the copy to `store` if the user changed it.
    pub fn edit_copy<T: Clone + PartialEq>(
        &mut self,
        part: &T,
        form: impl FnOnce(&mut T),
        store: impl FnOnce(&mut Project, T),
    ) {
        let mut copy = part.clone();
        form(&mut copy);
        if copy != *part {
            self.edit(|project| store(project, copy));
        }
    }

    /// Brings everything derived from the project up to date, or sets that going.
    pub fn refresh(&mut self, may_edit: bool) {
        let (project, routers) = (self.project(), self.routers.clone());
        if self.ctx.dragged_id().is_none() && !self.ctx.text_edit_focused() {
            self.document.history.end_gesture();
        }
        let is_gone = match &mut self.selection {
            Selection::Nothing => false,
            Selection::Clients(clients) => {
                // Checking each of thousands on every frame would be slow, and the ends tell nearly as much.
                if [clients.first(), clients.last()]
                    .into_iter()
                    .flatten()
                    .any(|&id| project.client(id).is_none())
                {
                    clients.retain(|&id| project.client(id).is_some());
                }
                clients.is_empty()
            }
            Selection::Depot(id) => project.depots.iter().all(|depot| depot.id != *id),
            Selection::District(id) => project.districts.iter().all(|district| district.id != *id),
            Selection::Route(vehicle) => project
                .plan()
                .is_none_or(|plan| plan.routes.iter().all(|route| route.vehicle != *vehicle)),
            Selection::Street(index) => project
                .streets
                .as_ref()
                .is_none_or(|network| *index >= network.streets.len()),
        };
        if is_gone {
            self.selection = Selection::Nothing;
        }
        let work = move |progress: &_| {
            Analysis::new(
                project,
                &mut routers.lock().unwrap_or_else(PoisonError::into_inner),
                progress,
            )
        };
        if self.is_open && self.analysis.follow(&self.ctx, self.revision(), || work) {
            self.ctx.request_repaint();
            self.analysis.failure.iter().for_each(|failure| {
                self.notices
                    .error(format!("Scoring the project failed: {failure}"))
            });
        }
        self.follow_run(may_edit);
    }

    /// The problem for the project exactly as it now is.
    pub fn scenario(&self) -> Option<Arc<Scenario>> {
        self.analysis
            .current(&self.revision())?
            .scenario
            .clone()
            .ok()
    }

    /// The plan on the map: a running method's best, or else the project's current one.
    pub fn shown(&self) -> Option<Arc<Shown>> {
        let analysis = self.analysis.latest()?;
        self.optimiser
            .live()
            .or_else(|| analysis.plan(analysis.project.plan()?.id))
    }

    /// The plan to compare with: the one chosen, or else the user's own against the optimised.
    pub fn baseline(&self) -> Option<Arc<Shown>> {
        let (analysis, shown) = (self.analysis.latest()?, self.shown()?.id);
        let others = || analysis.project.plans_now().filter(|plan| plan.id != shown);
        let chosen = others().find(|plan| Some(plan.id) == self.view.compare_with);
        analysis.plan(
            chosen
                .or_else(|| others().find(|plan| plan.manual))
                .or_else(|| others().next_back())?
                .id,
        )
    }

    /// Brings a client into view and selects it.
    pub fn reveal(&mut self, id: ClientId) {
        let project = self.project();
        project
            .client(id)
            .and_then(|client| client.position)
            .inspect(|&p| self.view.camera.reveal(project.frame.flat_from_world(p)));
        self.selection = Selection::client(id);
    }
}
