//! What the user has opened and switched on. None of it is saved with the project.

use super::camera::Camera;
use crate::model::{PlanId, Project};
use crate::planning::{days::Period, districts::Draft};
use crate::solve::districts::Sweep;
use crate::travel::postman::Round;
use crate::words::Message;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Workspace {
    #[default]
    Plan,
    Classroom,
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
    Days,
}

/// How the map shows two plans.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Comparing {
    #[default]
    Off,
    SideBySide,
    Overlaid,
}

/// Districts that are only being tried out, and the ray that made them if it was a sweep.
pub struct Preview {
    pub drafts: Arc<Vec<Draft>>,
    pub sweep: Option<Sweep>,
}

/// What keeping the districts costs.
pub struct DistrictPrice {
    /// The state that it is for.
    pub project: Arc<Project>,
    pub verdict: Message,
}

#[derive(Default)]
pub struct DistrictsView {
    pub hidden: bool,
    pub preview: Option<Preview>,
    pub price: Option<DistrictPrice>,
}

#[derive(Default)]
pub struct TrailsView {
    pub hidden: bool,
    pub colony: usize,
}

#[derive(Default)]
pub struct View {
    pub camera: Camera,
    pub step: Option<Step>,
    pub tab: Option<Tab>,
    pub comparing: Comparing,
    pub compare_with: Option<PlanId>,
    pub districts: DistrictsView,
    pub trails: TrailsView,
    /// What the days are summed up by.
    pub period: Period,
    /// A letter carrier's round, with the revision that it is for.
    pub round: Option<(u64, Round)>,
}

impl View {
    pub fn open_tab(&mut self, tab: Option<Tab>) {
        self.tab = tab;
        if tab == Some(Tab::Compare) {
            // Two maps need the room.
            self.step = None;
        }
        self.comparing = match tab {
            Some(Tab::Compare) => Comparing::SideBySide,
            _ => Comparing::Off,
        };
    }
}
