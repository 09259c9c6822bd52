//! One district for each vehicle of a mixed fleet, where equal districts would overload the small ones.

use super::Group;
use crate::problem::{Load, Problem, Vehicle};

/// A small vehicle is filled no further than this if the others have room, because orders vary by the day.
const COMFORTABLE: f64 = 0.8;

#[derive(Clone, Copy)]
enum Measure {
    Weight,
    Volume,
    Parcels,
}

impl Measure {
    const ALL: [Self; 3] = [Self::Weight, Self::Volume, Self::Parcels];

    fn of(self, load: Load) -> f64 {
        match self {
            Self::Weight => load.weight,
            Self::Volume => load.volume,
            Self::Parcels => load.parcels,
        }
    }

    fn total(self, problem: &Problem, stops: &[usize]) -> f64 {
        let loads = stops.iter().map(|&stop| problem.nodes[stop].load);
        loads.map(|load| self.of(load)).sum()
    }

    fn capacity(self, vehicle: Vehicle) -> f64 {
        match self {
            _ if vehicle.spec.reload.is_some() => f64::INFINITY,
            Self::Weight => vehicle.spec.weight,
            Self::Volume => vehicle.spec.volume,
            Self::Parcels => vehicle.spec.parcels,
        }
    }
}

/// Cuts `stops`, in their order, to suit the vehicles. `None` if the `equal` groups are not one for each vehicle, if
/// the vehicles are alike, or if they can be shared out so that none is overloaded.
pub fn refit(problem: &Problem, stops: &[usize], equal: &[Group]) -> Option<Vec<Group>> {
    let fleet_size: usize = problem.vehicles().map(|vehicle| vehicle.spec.count).sum();
    if fleet_size != equal.len() {
        return None;
    }
    let mut fleet: Vec<_> = problem
        .vehicles()
        .flat_map(|vehicle| std::iter::repeat_n(vehicle, vehicle.spec.count))
        .collect();
    let measure = Measure::ALL.into_iter().find(|measure| {
        let capacities = rising(fleet.iter().map(|&vehicle| measure.capacity(vehicle)));
        let loads = rising(
            equal
                .iter()
                .map(|group| measure.total(problem, &group.stops)),
        );
        let mut pairs = loads.iter().zip(&capacities);
        capacities.first() < capacities.last() && pairs.any(|(load, capacity)| load > capacity)
    })?;
    // The smallest first, so that what they cannot take is spread over the rest.
    fleet.sort_by(|&a, &b| measure.capacity(a).total_cmp(&measure.capacity(b)));
    Some(cut(problem, stops, &fleet, measure))
}

fn rising(amounts: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut amounts: Vec<f64> = amounts.collect();
    amounts.sort_by(f64::total_cmp);
    amounts
}

fn cut(problem: &Problem, stops: &[usize], fleet: &[Vehicle], measure: Measure) -> Vec<Group> {
    let mut groups = Vec::new();
    let mut rest = stops;
    for (index, &vehicle) in fleet.iter().enumerate() {
        let waiting = &fleet[index..];
        let load = measure.total(problem, rest);
        let room: f64 = waiting.iter().map(|&each| measure.capacity(each)).sum();
        let capacity = measure.capacity(vehicle);
        let even_share = load / waiting.len() as f64;
        let share = (capacity * COMFORTABLE.max(load / room)).min(capacity);
        let count = if waiting.len() == 1 {
            rest.len()
        } else {
            let most = rest.len() + 1 - waiting.len();
            stops_within(problem, rest, measure, share.min(even_share)).clamp(1, most)
        };
        let (taken, left) = rest.split_at(count);
        groups.push(Group {
            stops: taken.to_vec(),
            vehicle_type: Some(vehicle.vehicle_type),
        });
        rest = left;
    }
    groups
}

fn stops_within(problem: &Problem, stops: &[usize], measure: Measure, limit: f64) -> usize {
    let mut load = 0.0;
    for (taken, &stop) in stops.iter().enumerate() {
        load += measure.of(problem.nodes[stop].load);
        if load > limit {
            return taken;
        }
    }
    stops.len()
}
