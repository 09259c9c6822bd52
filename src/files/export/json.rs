//! The plan as JSON. Keys are promised for good: add, but never rename or remove.

use super::{Export, NamedRoute};
use crate::problem::Visit;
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
    let skipped = report.skipped.iter().map(|&node| scenario.label(node));
    let unplaced = scenario.unplaced().map(|client| client.label.as_str());
    let mut plan = json!({
        "feasible": report.is_feasible(),
        "vehicles": report.vehicles,
        "distance": tidy(report.distance),
        "duration": tidy(report.duration),
        "cost": tidy(export.cost()),
        "prizes_missed": tidy(report.prizes_missed),
        "routes": routes.collect::<Value>(),
        "unserved": unserved.collect::<Value>(),
        "skipped": skipped.collect::<Value>(),
        "unplaced": unplaced.collect::<Value>(),
        "warnings": export.warnings,
    });
    if let Some(date) = scenario.project.date {
        plan["date"] = date.to_string().into();
    }
    plan
}

fn route_as_json(export: Export, route: &NamedRoute) -> Value {
    let scenario = export.scenario;
    let report = route.report;
    let spec = &scenario.problem.vehicle_types[report.vehicle_type];
    let ids = |visits: &[Visit]| -> Value {
        visits
            .iter()
            .map(|visit| scenario.label(visit.node))
            .collect()
    };
    let schedule = report.visits.iter().map(|visit| {
        json!({
            "id": scenario.label(visit.node),
            "arrival": tidy(visit.arrival),
            "start": tidy(visit.start),
            "departure": tidy(visit.departure),
            "late": tidy(visit.late),
            "on_board": tidy(visit.on_board.weight),
        })
    });
    let reloads = report.reloads.iter().map(|reload| {
        json!({
            "arrival": tidy(reload.arrival),
            "start": tidy(reload.start),
            "departure": tidy(reload.departure),
        })
    });
    let breaks = report.breaks.iter();
    let breaks = breaks.map(|taken| json!({"start": tidy(taken.start), "end": tidy(taken.end)}));
    let mut json = json!({
        "vehicle": route.name,
        "depot": scenario.label(spec.depot),
        "start": spec.start.map(|node| scenario.label(node)),
        "end": spec.end.map(|node| scenario.label(node)),
        "stops": ids(&report.visits),
        "trips": report.trips().map(ids).collect::<Value>(),
        "distance": tidy(report.distance),
        "cost": tidy(report.cost),
        "load": tidy(report.load.weight),
        "volume": tidy(report.load.volume),
        "parcels": report.load.parcels.round() as u64,
        "delivered": tidy(report.delivered.weight),
        "collected": tidy(report.collected.weight),
        "leaves": tidy(report.leaves),
        "returns": tidy(report.returns),
        "duration": tidy(report.duration()),
        "driving": tidy(report.driving),
        "waiting": tidy(report.waiting),
        "schedule": schedule.collect::<Value>(),
        "reloads": reloads.collect::<Value>(),
        "breaks": breaks.collect::<Value>(),
        "broken": export.broken(report),
    });
    if let Some(id) = scenario.project.vehicle_label(route.planned.vehicle) {
        json["vehicle_id"] = id.into();
    }
    let driver = scenario.project.driver_name(route.planned.vehicle);
    if !driver.is_empty() {
        json["driver"] = driver.into();
    }
    json
}

/// Sums of tenths gather binary dust, which nobody wants to read.
fn tidy(value: f64) -> f64 {
    if value.abs() >= 1e9 {
        return value;
    }
    // Adding zero turns -0 into 0.
    (value * 1e6).round() / 1e6 + 0.0
}
