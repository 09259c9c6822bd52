//! What there is to show in one frame. Panels, tools and the map can only read it.

use super::{
    analysis::{Analysis, Shown},
    pins::Pins,
    selection::Selection,
    tool::Tool,
};
use crate::model::{Project, units::Units};
use crate::online::Online;
use crate::problem::Scenario;
use std::sync::Arc;

pub struct Scene {
    pub project: Arc<Project>,
    pub revision: u64,
    pub pins: Arc<Pins>,
    pub units: Units,
    pub selection: Selection,
    pub tool: Tool,
    /// May be an edit or two behind the project.
    pub analysis: Option<Arc<Analysis>>,
    /// The problem for the project exactly as it now is.
    pub scenario: Option<Arc<Scenario>>,
    /// The plan on the map: a running method's best, or else the project's current one.
    pub shown: Option<Arc<Shown>>,
    /// The plan to compare it with.
    pub baseline: Option<Arc<Shown>>,
    pub online: Arc<Online>,
    pub is_optimising: bool,
}
