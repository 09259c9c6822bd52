//! Prints a plan, and writes it to the files named.

use super::{
    arguments::{Input, Output},
    console::{self, Failure, print},
    morning::vehicles_called,
    report::{self, Found},
};
use crate::files::{self, export, export::Export};
use crate::model::Frame;
use crate::problem::Scenario;
use crate::words::{Message, msg, tr};
use std::path::Path;

pub enum Verdict {
    Sound,
    /// The plan leaves clients out or breaks a rule.
    Flawed,
}

impl Output {
    /// Before the work, not after it.
    pub fn check_paths(&self, input: &Path) -> Result<(), Failure> {
        let misnamed = |error| Failure::Usage(Message::verbatim(error));
        for path in &self.output_districts {
            files::districts::check_path(path).map_err(misnamed)?;
        }
        for path in self.output.iter().chain(&self.output_districts) {
            if files::is_project(path) {
                continue;
            }
            if self.output.contains(path) {
                export::writer(path).map_err(misnamed)?;
            }
            if let (Ok(output), Ok(input)) = (path.canonicalize(), input.canonicalize())
                && output == input
            {
                let message = msg!("cli-output-is-input", path = path.as_path());
                return Err(Failure::Usage(message));
            }
        }
        Ok(())
    }

    pub fn deliver(
        &self,
        scenario: &Scenario,
        found: &Found,
        input: &Input,
    ) -> Result<Verdict, Failure> {
        console::warn(&found.warnings);
        if self.output.iter().any(|path| files::ending(path) == "pdf") {
            console::warn(export::missing_letters(scenario));
            if self.qr_codes && scenario.project.frame != Frame::Earth {
                console::warn([msg!("printing-qr-needs-earth")]);
            }
        }
        let scored = scenario.score(&found.routes);
        let manual = scenario.project.plans_now().find(|plan| plan.manual);
        let baseline = manual.map(|plan| (plan.name.as_str(), scenario.score(&plan.routes)));
        let export = Export {
            scenario,
            name: &tr!("cli-plan-name"),
            scored: &scored,
            baseline: baseline.as_ref().map(|(name, scored)| (*name, scored)),
            warnings: &found.warnings,
            options: Default::default(),
        };
        if self.json {
            print(format!("{}\n", report::as_json(export, found)))?;
        } else {
            print(report::as_text(export, found))?;
        }
        let only = vehicles_called(&scenario.project, &self.driver)?;
        if let Some(&idle) = only
            .iter()
            .find(|&&each| scored.routes.iter().all(|route| route.vehicle != each))
        {
            let name = scenario.project.vehicle_and_driver(idle);
            return Err(Failure::Usage(msg!("cli-driver-idle", name = name)));
        }
        let export = Export {
            options: export::Options {
                only: (!only.is_empty()).then_some(&only),
                fixed_columns: !self.own_rows && input.morning.setup.is_none(),
            },
            ..export
        };
        let is_handed_out = self.output.iter().any(|path| export::is_for_drivers(path));
        for path in &self.output {
            if files::is_project(path) {
                save_project(export, found, is_handed_out, path)?;
            } else {
                export::write(export, path)?;
            }
        }
        for path in &self.output_districts {
            files::districts::write(&scenario.project, path)?;
        }
        let lacks_rows = found.list.as_ref().is_some_and(|list| list.left_out > 0);
        if scored.report.is_feasible() && !lacks_rows {
            Ok(Verdict::Sound)
        } else {
            Ok(Verdict::Flawed)
        }
    }
}

fn save_project(
    export: Export,
    found: &Found,
    is_handed_out: bool,
    path: &Path,
) -> Result<(), Failure> {
    let mut project = (*export.scenario.project).clone();
    if is_handed_out {
        let mut sheets = export.scenario.sheets(export.scored);
        sheets.retain(|sheet| export.options.includes(sheet.vehicle));
        project.hand_out(&sheets);
    }
    project.add_plan(export.name, found.routes.clone(), false);
    if let Some(plan) = project.plan_mut() {
        // Optimising in the window replaces this plan, whichever method made it.
        plan.made_by = Some("auto".into());
    }
    if let Some(notice) = files::project::save_keeping_older(&project, path)? {
        console::tell(notice);
    }
    Ok(())
}
