//! What one plan saves over another.

pub mod fairness;

use super::{Report, Scenario};
use crate::words::tr;
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Figures {
    pub distance: f64,
    pub minutes: f64,
    pub vehicles: usize,
    pub cost: f64,
    pub stops: usize,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Comparison {
    pub name: String,
    pub before: Figures,
    pub after: Figures,
}

impl Comparison {
    pub fn total(before: &Report, after: &Report) -> Self {
        let figures = |report: &Report| Figures {
            distance: report.distance,
            minutes: report.duration,
            vehicles: report.vehicles,
            cost: report.cost,
            stops: report.routes.iter().map(|route| route.visits.len()).sum(),
        };
        Self {
            name: tr!("versus-total"),
            before: figures(before),
            after: figures(after),
        }
    }

    /// The distance saved, as a share of the old distance.
    pub fn saving(&self) -> f64 {
        if self.before.distance > 0.0 {
            1.0 - self.after.distance / self.before.distance
        } else {
            0.0
        }
    }

    /// The distance and the money saved in a month.
    pub fn monthly(&self, runs: f64) -> (f64, f64) {
        (
            runs * (self.before.distance - self.after.distance),
            runs * (self.before.cost - self.after.cost),
        )
    }
}

impl Scenario {
    /// A row for each district with stops, then the total. A leg counts for the district of the stop that it leads
    /// to, the way home for the last stop's, and a route's cost is shared as its stops are.
    pub fn compare(&self, before: &Report, after: &Report) -> Vec<Comparison> {
        let names = self
            .project
            .districts
            .iter()
            .map(|district| district.name.clone())
            .chain([tr!("versus-no-district")]);
        let rows = names
            .zip(self.by_district(before))
            .zip(self.by_district(after));
        let rows = rows.map(|((name, before), after)| Comparison {
            name,
            before,
            after,
        });
        let rows = rows.filter(|row| {
            !self.project.districts.is_empty() && row.before.stops + row.after.stops > 0
        });
        rows.chain([Comparison::total(before, after)]).collect()
    }

    fn by_district(&self, report: &Report) -> Vec<Figures> {
        let outside = self.project.districts.len();
        let mut figures = vec![Figures::default(); outside + 1];
        for route in &report.routes {
            let prices = self.problem.vehicle_types[route.vehicle_type].prices;
            let mut clock = route.leaves;
            let mut driven = 0.0;
            let mut seen = BTreeSet::new();
            for (index, visit) in route.visits.iter().enumerate() {
                let district = self.district(visit.node).unwrap_or(outside);
                let is_last = index + 1 == route.visits.len();
                let (distance, until) = if is_last {
                    (route.distance - driven, route.returns)
                } else {
                    (visit.distance, visit.departure)
                };
                let row = &mut figures[district];
                row.distance += distance;
                row.minutes += until - clock;
                row.cost += prices.per_distance * distance
                    + prices.per_minute * (until - clock)
                    + prices.fixed / route.visits.len() as f64;
                row.stops += 1;
                row.vehicles += usize::from(seen.insert(district));
                clock = until;
                driven += distance;
            }
        }
        figures
    }
}
