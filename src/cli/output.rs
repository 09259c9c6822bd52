//! Prints plans and progress.

use super::{Verdict, arguments::Output, print, tell};
use crate::files::{
    self,
    export::{self, Export, plan_as_json},
};
use crate::model::{
    PlannedRoute,
    text::counted,
    units::{number, percent, signed},
};
use crate::problem::{Plan, Scenario, compare::Comparison};
use crate::solve::{METHODS, Method, Observer, Outcome};
use indicatif::ProgressBar;
use serde_json::{Value, json};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

impl Output {
    pub fn deliver(
        &self,
        scenario: &Scenario,
        routes: &[PlannedRoute],
        outcome: &Outcome,
        warnings: &[String],
    ) -> Verdict {
        warnings
            .iter()
            .for_each(|warning| tell(&format!("warning: {warning}")));
        let scored = scenario.score(routes);
        let manual = scenario
            .project
            .plans_now()
            .find(|plan| plan.manual)
            .map(|plan| (&*plan.name, scenario.score(&plan.routes)));
        let export = Export {
            scenario,
            name: "Optimised",
            scored: &scored,
            baseline: manual.as_ref().map(|(name, scored)| (*name, scored)),
            warnings,
        };
        print(
            if self.json {
                format!("{}\n", as_json(export, outcome))
            } else {
                as_text(export, outcome)
            }
            .as_bytes(),
        )?;
        for path in &self.output {
            if files::ending(path) == "malote" {
                let mut project = (*scenario.project).clone();
                project.add_plan(export.name, routes.to_vec(), false);
                files::project::save(&project, path)?;
            } else {
                export::write(export, path)?;
            }
        }
        Ok(scored.report.is_feasible())
    }
}

fn as_json(export: Export, outcome: &Outcome) -> Value {
    let (mut plan, scenario, distance) = (
        plan_as_json(export),
        export.scenario,
        export.scored.report.distance,
    );
    if let Some(proof) = outcome.proof {
        plan["optimal"] = proof.optimal.into();
        plan["bound"] = proof.bound.into();
        plan["gap"] = proof.gap(distance).into();
    }
    if let Some(unbalanced) = &outcome.unbalanced {
        plan["unbalanced_distance"] = scenario.problem.evaluate(unbalanced).distance.into();
    }
    if !outcome.front.is_empty() {
        let reports = outcome
            .front
            .iter()
            .map(|plan| scenario.problem.evaluate(plan));
        plan["front"] = reports
            .map(
                |report| json!({"vehicles": report.vehicles, "distance": report.distance, "duration": report.duration}),
            )
            .collect();
    }
    let members = |index: usize| {
        scenario
            .problem
            .stops()
            .filter(|&stop| scenario.district(stop) == Some(index))
            .map(|stop| scenario.label(stop))
            .collect::<Vec<_>>()
    };
    if !scenario.project.districts.is_empty() {
        plan["districts"] = scenario
            .project
            .districts
            .iter()
            .enumerate()
            .map(|(index, district)| json!({"name": district.name, "clients": members(index)}))
            .collect();
    }
    plan
}

fn as_text(
    Export {
        scenario,
        scored,
        baseline,
        ..
    }: Export,
    outcome: &Outcome,
) -> String {
    let (units, report, mut lines) = (scenario.units(), &scored.report, Vec::new());
    for (route, result) in scored.each() {
        let (name, stops) = (
            scenario.project.vehicle_name(route.vehicle),
            counted(result.visits.len(), "stop"),
        );
        let (distance, load) = (
            units.distance(result.distance),
            units.weight(result.load.weight),
        );
        lines.push(format!(
            "{name}: {stops}, {distance}, load {load}, {} to {}",
            units.time(result.leaves),
            units.time(result.returns)
        ));
        lines.push(format!(
            "  {}",
            result
                .visits
                .iter()
                .map(|visit| scenario.label(visit.node))
                .collect::<Vec<_>>()
                .join(" ")
        ));
        lines.extend(
            result
                .broken
                .iter()
                .map(|&broken| format!("  broken rule: {}", scenario.describe(broken))),
        );
    }
    lines.extend(report.unserved.iter().map(|&(node, reason)| {
        format!(
            "Unserved {} ({}): {}",
            scenario.label(node),
            reason.key(),
            scenario.advise(node)
        )
    }));
    let mut total = format!(
        "Total: {}, distance {}",
        counted(report.vehicles, "route"),
        units.distance(report.distance)
    );
    if units.distance(report.cost)
        != units.distance(report.distance / scenario.project.frame.kilometre())
    {
        total += &format!(", cost {}", number(report.cost, 2));
    }
    if !report.is_feasible() {
        total += &format!(
            ", {} unserved, {}",
            report.unserved.len(),
            counted(report.score.broken, "broken rule")
        );
    }
    lines.push(total);
    lines.extend(
        outcome
            .proof
            .map(|proof| proof.verdict(report.distance, units)),
    );
    let extra = outcome
        .unbalanced
        .as_ref()
        .map(|plan| report.distance - scenario.problem.evaluate(plan).distance);
    lines.extend(extra.map(|extra| {
        format!(
            "Sharing out the work: {}",
            signed(extra, |extra| units.distance(extra))
        )
    }));
    lines.extend(baseline.map(|(name, before)| {
        format!(
            "Against {name}: {}",
            signed(-Comparison::total(&before.report, report).saving(), percent)
        )
    }));
    lines.join("\n") + "\n"
}

pub fn methods(as_json: bool) -> String {
    let limit = |method: &Method| Some(method.most_stops).filter(|&most| most != Method::ANY_SIZE);
    if as_json {
        let entry = |method: &&Method| {
            let params = method
                .params
                .iter()
                .map(|p| json!({"key": p.key, "default": p.default_text(), "range": p.range_text().to_string(), "help": p.help.to_string()}));
            json!({"name": method.name, "summary": method.summary.to_string(), "improves": method.improves(), "most_stops": limit(method), "parameters": params.collect::<Vec<_>>()})
        };
        return format!("{:#}\n", METHODS.iter().map(entry).collect::<Value>());
    }
    let entry = |method: &&Method| {
        let params = method.params.iter().map(|p| {
            format!(
                "    --set {:22} {} ({})\n",
                format!("{}={}", p.key, p.default_text()),
                p.help,
                p.range_text()
            )
        });
        let limit = limit(method)
            .map(|most| format!(" Up to {most} stops."))
            .unwrap_or_default();
        format!(
            "{:19} {}{limit}\n{}",
            method.name,
            method.summary,
            params.collect::<String>()
        )
    };
    METHODS.iter().map(entry).collect()
}

/// Shows the best plan so far on a terminal, and nothing elsewhere.
pub struct Spinner<'a> {
    scenario: &'a Scenario,
    bar: ProgressBar,
    /// In milliseconds from the start.
    next_update: AtomicU64,
}

impl<'a> Spinner<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        Self {
            scenario,
            bar: ProgressBar::new_spinner(),
            next_update: AtomicU64::new(if console_is_watching() { 200 } else { u64::MAX }),
        }
    }
}

fn console_is_watching() -> bool {
    std::io::IsTerminal::is_terminal(&std::io::stderr())
}

impl Observer for Spinner<'_> {
    fn wants_plan(&self) -> bool {
        let due = self.next_update.load(Relaxed);
        due != u64::MAX && self.bar.elapsed().as_millis() as u64 >= due
    }

    fn plan(&self, best: Plan) {
        let (report, elapsed) = (self.scenario.problem.evaluate(&best), self.bar.elapsed());
        self.next_update
            .store(elapsed.as_millis() as u64 + 200, Relaxed);
        self.bar.set_message(format!(
            "{:.0} s: {}, {}",
            elapsed.as_secs_f64(),
            counted(report.vehicles, "route"),
            self.scenario.units().distance(report.distance)
        ));
    }
}

impl Drop for Spinner<'_> {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
