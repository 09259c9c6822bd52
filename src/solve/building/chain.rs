//! A route in the making, which can be joined to another at either end.

use crate::problem::{Problem, Segment, Vehicle, VehicleSet};

#[derive(Clone)]
pub struct Chain {
    pub stops: Vec<usize>,
    /// The vehicle types that may serve all of them.
    pub vehicles: VehicleSet,
    /// For each type that could still drive it. Left empty for a single stop, since most types may
    /// never be asked.
    summaries: Vec<Summary>,
}

/// A chain as one vehicle type would drive it, in both directions.
#[derive(Clone)]
struct Summary {
    vehicle_type: usize,
    ahead: Segment,
    back: Segment,
}

/// A chain, taken in its own direction or turned round.
#[derive(Clone, Copy)]
pub struct Facing<'a> {
    chain: &'a Chain,
    is_turned: bool,
}

impl Chain {
    pub fn of(problem: &Problem, node: usize) -> Self {
        Self {
            stops: if problem.is_depot(node) {
                Vec::new()
            } else {
                vec![node]
            },
            vehicles: problem.nodes[node].vehicles.clone(),
            summaries: Vec::new(),
        }
    }

    pub fn clear(&mut self) {
        self.stops = Vec::new();
        self.summaries = Vec::new();
    }

    /// The way of taking it in which `stop` comes last.
    pub fn ending_at(&self, stop: usize, may_turn: bool) -> Option<Facing<'_>> {
        self.facing(
            self.stops.last() == Some(&stop),
            may_turn && self.stops.first() == Some(&stop),
        )
    }

    pub fn starting_at(&self, stop: usize, may_turn: bool) -> Option<Facing<'_>> {
        self.facing(
            self.stops.first() == Some(&stop),
            may_turn && self.stops.last() == Some(&stop),
        )
    }

    fn facing(&self, suits_ahead: bool, suits_turned: bool) -> Option<Facing<'_>> {
        (suits_ahead || suits_turned).then_some(Facing {
            chain: self,
            is_turned: !suits_ahead,
        })
    }

    /// What it costs a vehicle as a route of its own, if that keeps the rules.
    pub fn cost(&self, vehicle: &Vehicle) -> Option<f64> {
        let facing = Facing {
            chain: self,
            is_turned: false,
        };
        facing.with_segments(vehicle, |ahead, _| price(vehicle, ahead))?
    }
}

impl Facing<'_> {
    /// This and then `next`, or both backwards if only that keeps the rules.
    pub fn join(self, next: Facing, vehicles: &[Vehicle], may_turn: bool) -> Option<Chain> {
        let able = self.chain.vehicles.intersection(&next.chain.vehicles);
        let mut summaries = Vec::new();
        for vehicle in vehicles
            .iter()
            .filter(|vehicle| able.contains(vehicle.vehicle_type))
        {
            let summary = self.with_segments(vehicle, |ahead, back| {
                next.with_segments(vehicle, |next_ahead, next_back| {
                    let weight = ahead.load.delivered.weight + next_ahead.load.delivered.weight;
                    (weight <= vehicle.spec.weight + crate::problem::SLACK).then(|| Summary {
                        vehicle_type: vehicle.vehicle_type,
                        ahead: vehicle.join(ahead, next_ahead),
                        back: vehicle.join(next_back, back),
                    })
                })
            });
            summaries.extend(summary.flatten().flatten());
        }
        let problem = vehicles.first()?.problem;
        let works = |way: fn(&Summary) -> &Segment| {
            summaries.iter().any(|summary| {
                price(&problem.vehicle(summary.vehicle_type), way(summary)).is_some()
            })
        };
        let goes_ahead = works(|summary| &summary.ahead);
        let can_be_driven = goes_ahead || (may_turn && works(|summary| &summary.back));
        if !can_be_driven {
            return None;
        }
        let mut stops = self.stops();
        stops.extend(next.stops());
        if !goes_ahead {
            stops.reverse();
            for summary in &mut summaries {
                std::mem::swap(&mut summary.ahead, &mut summary.back);
            }
        }
        Some(Chain {
            stops,
            vehicles: able,
            summaries,
        })
    }

    fn stops(self) -> Vec<usize> {
        let mut stops = self.chain.stops.clone();
        if self.is_turned {
            stops.reverse();
        }
        stops
    }

    /// Calls `work` with its summaries ahead and back, unless the vehicle cannot drive it.
    fn with_segments<T>(
        self,
        vehicle: &Vehicle,
        work: impl FnOnce(&Segment, &Segment) -> T,
    ) -> Option<T> {
        if let [only] = self.chain.stops[..] {
            let stop = vehicle.stop(only);
            return Some(work(&stop, &stop));
        }
        let summaries = &self.chain.summaries;
        let index =
            summaries.binary_search_by_key(&vehicle.vehicle_type, |summary| summary.vehicle_type);
        let Summary { ahead, back, .. } = &summaries[index.ok()?];
        Some(if self.is_turned {
            work(back, ahead)
        } else {
            work(ahead, back)
        })
    }
}

fn price(vehicle: &Vehicle, stops: &Segment) -> Option<f64> {
    if stops.is_broken() {
        return None;
    }
    vehicle.close(&vehicle.join(&vehicle.start(), stops))
}
