//! The plan as JSON. Keys are promised for good: add, but never rename or remove.

use super::Export;
use crate::model::PlannedRoute;
use crate::problem::{RouteReport, Visit};
use serde_json::{Value, json};

pub fn plan_as_json(
    Export {
        scenario,
        scored,
        warnings,
        ..
    }: Export,
) -> Value {
    // Sums of tenths gather binary dust, which nobody wants to read.
    let tidy = |value: f64| {
        if value.abs() < 1e9 {
            (value * 1e6).round() / 1e6 + 0.0
        } else {
            value
        }
    };
    let visit = |visit: &Visit| json!({"id": scenario.label(visit.node), "arrival": tidy(visit.arrival), "start": tidy(visit.start), "departure": tidy(visit.departure), "late": tidy(visit.late)});
    let route = |(route, report): (&PlannedRoute, &RouteReport)| {
        json!({
            "vehicle": scenario.project.vehicle_name(route.vehicle),
            "depot": scenario.label(scenario.problem.vehicle_types[report.vehicle_type].depot),
            "stops": report.visits.iter().map(|visit| scenario.label(visit.node)).collect::<Vec<_>>(),
            "distance": tidy(report.distance),
            "cost": tidy(report.cost),
            "load": tidy(report.load.weight),
            "volume": tidy(report.load.volume),
            "leaves": tidy(report.leaves),
            "returns": tidy(report.returns),
            "duration": tidy(report.duration()),
            "schedule": report.visits.iter().map(visit).collect::<Vec<_>>(),
            "broken": report.broken.iter().map(|&broken| scenario.describe(broken)).collect::<Vec<_>>(),
        })
    };
    let report = &scored.report;
    let unserved = report.unserved.iter().map(
        |&(node, reason)| json!({"id": scenario.label(node), "reason": reason.key(), "advice": scenario.advise(node)}),
    );
    json!({
        "feasible": report.is_feasible(),
        "vehicles": report.vehicles,
        "distance": tidy(report.distance),
        "duration": tidy(report.duration),
        "cost": tidy(report.cost),
        "routes": scored.each().map(route).collect::<Vec<_>>(),
        "unserved": unserved.collect::<Vec<_>>(),
        "unplaced": scenario.unplaced().map(|client| &client.label).collect::<Vec<_>>(),
        "warnings": warnings,
    })
}
