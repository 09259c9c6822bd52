//! A plan as text or JSON, with what its method has to add.

use super::morning::Revision;
use crate::files::{
    export::{Export, plan_as_json},
    list::ClientList,
};
use crate::model::{
    PlannedRoute,
    units::{number, percent, signed},
};
use crate::problem::{Activity, RouteReport, Scenario, compare::Comparison};
use crate::solve::Outcome;
use crate::words::{List, Message, msg, tr};
use serde_json::{Value, json};

/// What a command has come to.
pub struct Found {
    pub routes: Vec<PlannedRoute>,
    pub outcome: Outcome,
    /// How the clients were read, if they came from a list.
    pub list: Option<ClientList>,
    pub revision: Option<Revision>,
    pub warnings: Vec<String>,
}

pub fn as_json(export: Export, found: &Found) -> Value {
    let scenario = export.scenario;
    let outcome = &found.outcome;
    let mut plan = plan_as_json(export);
    if let Some(list) = &found.list {
        super::list::add_to_json(list, &mut plan);
    }
    if let Some(revision) = &found.revision {
        plan["changes"] = revision.json.clone();
    }
    if scenario.project.rules.even_out {
        plan["spread"] = export.scored.report.spread().into();
    }
    if let Some(proof) = outcome.proof {
        plan["optimal"] = proof.optimal.into();
        plan["bound"] = proof.bound.into();
        plan["gap"] = proof.gap(export.scored.report.distance).into();
    }
    if let Some(unbalanced) = &outcome.unbalanced {
        plan["unbalanced_distance"] = scenario.problem.evaluate(unbalanced).distance.into();
    }
    if !outcome.front.is_empty() {
        let figures = outcome.front.iter().map(|plan| {
            let report = scenario.problem.evaluate(plan);
            json!({
                "vehicles": report.vehicles,
                "distance": report.distance,
                "duration": report.duration,
            })
        });
        plan["front"] = figures.collect();
    }
    if !scenario.project.districts.is_empty() {
        plan["districts"] = districts(scenario);
    }
    plan
}

fn districts(scenario: &Scenario) -> Value {
    let districts = &scenario.project.districts;
    let mut members = vec![Vec::new(); districts.len()];
    for stop in scenario.problem.stops() {
        if let Some(index) = scenario.district(stop) {
            members[index].push(scenario.label(stop));
        }
    }
    let entries = districts.iter().zip(members);
    entries
        .map(|(district, clients)| json!({"name": district.name, "clients": clients}))
        .collect()
}

pub fn as_text(export: Export, found: &Found) -> String {
    let scenario = export.scenario;
    let report = &export.scored.report;
    let units = scenario.units();
    let mut lines = Vec::new();
    for (route, result) in export.scored.each() {
        lines.extend(route_lines(scenario, route, result));
    }
    for &(node, reason) in &report.unserved {
        lines.push(tr!(
            "cli-unserved",
            id = scenario.label(node),
            reason = reason.key(),
            advice = scenario.advise(node)
        ));
    }
    if !report.skipped.is_empty() {
        lines.push(tr!(
            "cli-skipped",
            count = report.skipped.len(),
            prizes = number(report.prizes_missed, 2),
            ids = List::of(report.skipped.iter().map(|&node| scenario.label(node)))
        ));
    }
    lines.push(total(export).to_string());
    if let Some(proof) = found.outcome.proof {
        lines.push(proof.verdict(report.distance, units).to_string());
    }
    if let Some(unbalanced) = &found.outcome.unbalanced {
        let extra = report.distance - scenario.problem.evaluate(unbalanced).distance;
        let change = signed(extra, |extra| units.distance(extra));
        lines.push(tr!("cli-balance-cost", change = change));
    }
    if scenario.project.rules.even_out {
        lines.push(tr!(
            "balance-spread",
            time = units.duration(report.spread())
        ));
    }
    if let Some(revision) = &found.revision {
        lines.push(revision.text.to_string());
    }
    if let Some((name, before)) = export.baseline {
        let change = signed(-Comparison::total(&before.report, report).saving(), percent);
        lines.push(tr!("cli-against", plan = name, change = change));
    }
    lines.join("\n") + "\n"
}

fn route_lines(scenario: &Scenario, route: &PlannedRoute, report: &RouteReport) -> Vec<String> {
    let units = scenario.units();
    let heading = tr!(
        "cli-route",
        vehicle = scenario.project.vehicle_and_driver(route.vehicle),
        stops = report.visits.len(),
        distance = units.distance(report.distance),
        load = units.weight(report.load.weight),
        leaves = units.time(report.leaves),
        returns = units.time(report.returns)
    );
    let mut stops = Vec::new();
    for activity in report.activities() {
        stops.push(match activity {
            Activity::Visit(visit) => scenario.label(visit.node).to_owned(),
            Activity::Reload(reload) => tr!("cli-reload", at = units.time(reload.arrival)),
            Activity::Break(taken) => tr!("cli-break", at = units.time(taken.start)),
        });
    }
    let mut lines = vec![heading, format!("  {}", stops.join(" "))];
    for &broken in &report.broken {
        let rule = msg!("cli-broken-rule", rule = scenario.describe(broken));
        lines.push(format!("  {rule}"));
    }
    lines
}

fn total(export: Export) -> Message {
    let scenario = export.scenario;
    let report = &export.scored.report;
    let units = scenario.units();
    let mut total = msg!(
        "cli-total",
        routes = report.vehicles,
        distance = units.distance(report.distance)
    );
    // A cost that only repeats the distance is left out.
    let kilometres = report.distance / scenario.project.frame.kilometre();
    if units.distance(export.cost()) != units.distance(kilometres) {
        let cost = number(export.cost(), 2);
        total = msg!("cli-total-with-cost", total = total, cost = cost);
    }
    if !report.is_feasible() {
        total = msg!(
            "cli-total-with-faults",
            total = total,
            unserved = report.unserved.len(),
            broken = report.score.broken
        );
    }
    total
}
