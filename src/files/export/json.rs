//! The plan as JSON. Keys are promised for good: add, but never rename or remove.

use super::{Export, NamedRoute};
use serde_json::{Value, json};

pub fn plan_as_json(export: Export) -> Value {
    let scenario = export.scenario;
    let report = &export.scored.report;
    let routes = export.routes().map(|route| route_as_json(export, &route));
    let unserved = report.unserved.iter().map(|&(node, reason)| {
        json!({
            "id": scenario.label(node),
            "reason": reason.key(),
            "advice": scenario.advise(node).to_string(),
        })
    });
    let unplaced = scenario.unplaced().map(|client| client.label.as_str());
    json!({
        "feasible": report.is_feasible(),
        "vehicles": report.vehicles,
        "distance": tidy(report.distance),
        "duration": tidy(report.duration),
        "cost": tidy(report.cost),
        "routes": routes.collect::<Value>(),
        "unserved": unserved.collect::<Value>(),
        "unplaced": unplaced.collect::<Value>(),
        "warnings": export.warnings,
    })
}

fn route_as_json(export: Export, route: &NamedRoute) -> Value {
    let scenario = export.scenario;
    let report = route.report;
    let depot = scenario.problem.vehicle_types[report.vehicle_type].depot;
    let stops = report.visits.iter().map(|visit| scenario.label(visit.node));
    let schedule = report.visits.iter().map(|visit| {
        json!({
            "id": scenario.label(visit.node),
            "arrival": tidy(visit.arrival),
            "start": tidy(visit.start),
            "departure": tidy(visit.departure),
            "late": tidy(visit.late),
        })
    });
    json!({
        "vehicle": route.name,
        "depot": scenario.label(depot),
        "stops": stops.collect::<Value>(),
        "distance": tidy(report.distance),
        "cost": tidy(report.cost),
        "load": tidy(report.load.weight),
        "volume": tidy(report.load.volume),
        "leaves": tidy(report.leaves),
        "returns": tidy(report.returns),
        "duration": tidy(report.duration()),
        "schedule": schedule.collect::<Value>(),
        "broken": export.broken(report),
    })
}

/// Sums of tenths gather binary dust, which nobody wants to read.
fn tidy(value: f64) -> f64 {
    if value.abs() >= 1e9 {
        return value;
    }
    // Adding zero turns -0 into 0.
    (value * 1e6).round() / 1e6 + 0.0
}
