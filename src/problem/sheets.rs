//! What a driver's sheet would now say, against the one that the driver holds.

use super::{RouteReport, Scenario, Scored};
use crate::model::{HandedOut, SheetStop, VehicleId};

impl Scenario {
    /// Each route's sheet as it would now be printed.
    pub fn sheets(&self, scored: &Scored) -> Vec<HandedOut> {
        let routes = scored.each();
        routes
            .map(|(route, report)| self.sheet(route.vehicle, report))
            .collect()
    }

    pub fn sheet(&self, vehicle: VehicleId, report: &RouteReport) -> HandedOut {
        let digest = digest(self, vehicle, report);
        let held = self
            .project
            .handed_out_now()
            .find(|held| held.vehicle == vehicle);
        if let Some(held) = held.filter(|held| held.digest == digest) {
            return held.clone();
        }
        let clients = report.visits.iter().map(|visit| self.client(visit.node));
        let stops = clients.map(|client| SheetStop {
            client: client.id,
            name: client.name_and_id(),
        });
        HandedOut {
            date: self.project.date,
            occasion: self.project.rules.occasion,
            vehicle,
            version: held.map_or(1, |held| held.version.saturating_add(1)),
            digest,
            stops: stops.collect(),
            earlier_stops: held.map(|held| held.stops.clone()).unwrap_or_default(),
        }
    }
}

/// The same in every language and release.
fn digest(scenario: &Scenario, vehicle: VehicleId, report: &RouteReport) -> String {
    let mut texts = vec![scenario.project.driver_name(vehicle).to_owned()];
    for visit in &report.visits {
        let client = scenario.client(visit.node);
        let words = [
            &client.name,
            &client.address,
            &client.order,
            &client.contact,
            &client.phone,
            &client.notes,
        ];
        texts.extend(words.map(String::clone));
        let mut figures = vec![
            f64::from(client.id.0),
            visit.arrival.round(),
            client.weight,
            client.volume,
            client.parcels.into(),
            client.collect.weight,
            client.collect.parcels.into(),
        ];
        figures.extend(client.windows().flat_map(|each| [each.start(), each.end()]));
        texts.extend(figures.iter().map(f64::to_string));
    }
    format!("{:x}", md5::compute(texts.join("\n")))
}
