//! A plan on its way to a file or to the printer.

use crate::files::FileError;
use crate::files::export::{self, Export, Options};
use crate::model::{HandedOut, PlanId, Printing, VehicleId};
use crate::problem::Scenario;
use std::path::Path;
use std::sync::Arc;

/// The plan is the one on screen in the scenario's project.
#[derive(Clone)]
pub struct Handout {
    pub scenario: Arc<Scenario>,
    baseline: Option<PlanId>,
    /// `None` for every driver, and the overview.
    pub only: Option<Vec<VehicleId>>,
    pub is_of_another_day: bool,
}

impl Handout {
    pub fn new(scenario: Arc<Scenario>, baseline: Option<PlanId>) -> Self {
        Self {
            scenario,
            baseline,
            only: None,
            is_of_another_day: false,
        }
    }

    pub fn of_another_day(scenario: Arc<Scenario>) -> Self {
        Self {
            is_of_another_day: true,
            ..Self::new(scenario, None)
        }
    }

    pub fn printed_as(&self, printing: &Printing) -> Self {
        let mut handout = self.clone();
        let project = &mut Arc::make_mut(&mut handout.scenario).project;
        Arc::make_mut(project).printing = printing.clone();
        handout
    }

    pub fn export<T>(&self, write: impl FnOnce(Export) -> T) -> T {
        let scenario = &*self.scenario;
        let project = &scenario.project;
        let plan = project.plan().cloned().unwrap_or_default();
        let mut plans = project.plans.iter();
        let baseline = plans.find(|plan| Some(plan.id) == self.baseline);
        let baseline = baseline.map(|plan| (plan.name.as_str(), scenario.score(&plan.routes)));
        let warnings: Vec<String> = scenario.warnings().into_iter().map(String::from).collect();
        write(Export {
            scenario,
            name: &plan.name,
            scored: &scenario.score(&plan.routes),
            baseline: baseline.as_ref().map(|(name, scored)| (*name, scored)),
            warnings: &warnings,
            options: Options {
                only: self.only.as_deref(),
                fixed_columns: false,
            },
        })
    }

    pub fn sheets(&self) -> Vec<HandedOut> {
        self.export(|export| {
            let mut sheets = export.scenario.sheets(export.scored);
            sheets.retain(|sheet| export.options.includes(sheet.vehicle));
            sheets
        })
    }

    /// Returns the sheets that the drivers will now have.
    pub fn write(&self, path: &Path) -> Result<Vec<HandedOut>, FileError> {
        self.export(|export| export::write(export, path))?;
        if export::is_for_drivers(path) && !self.is_of_another_day {
            return Ok(self.sheets());
        }
        Ok(Vec::new())
    }
}
