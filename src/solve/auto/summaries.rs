//! The summaries of one route's beginnings and endings, which decide whether a change keeps the
//! rules. They are worked out when first needed, and kept for as much of the route as is unchanged.

use super::{
    data::Data,
    route::{Route, Verdict},
};
use crate::problem::{Load, LoadSegment, Segment, Vehicle};

/// A route from the beginning of a trip to some position in it.
#[derive(Clone)]
struct Head {
    run: Segment,
    /// The number of trips before it.
    trip: usize,
}

#[derive(Clone, Default)]
pub struct Summaries {
    vehicle_type: usize,
    /// The route's nodes when it was last seen.
    nodes: Vec<u32>,
    heads: Vec<Head>,
    /// For each trip but the first, the route before it.
    earlier: Vec<Segment>,
    /// From some position to the end, the shortest first.
    tails: Vec<Segment>,
}

impl Summaries {
    /// `None` if the route breaks a rule.
    pub fn judge(&mut self, data: &Data, route: &Route) -> Option<Verdict> {
        self.catch_up(route);
        let after = self.heads.len().clamp(1, route.nodes.len() - 1) - 1;
        self.judge_splice(data, route, after, &[], after + 1)
    }

    /// The verdict on the route with `middle` in place of what lies between two positions.
    pub fn judge_splice(
        &mut self,
        data: &Data,
        route: &Route,
        after: usize,
        middle: &[u32],
        before: usize,
    ) -> Option<Verdict> {
        let vehicle = data.problem.vehicle(route.vehicle_type);
        self.catch_up(route);
        self.extend_heads(&vehicle, after);
        self.extend_tails(&vehicle, before);
        let head = &self.heads[after];
        let tail = &self.tails[self.nodes.len() - 1 - before];
        if !fits_on_board(data, &vehicle, &head.run, middle, tail) {
            return None;
        }
        let mut whole = match middle {
            [] => vehicle.join(&head.run, tail),
            [others @ .., last] => {
                let mut rest = vehicle.prepend(*last as usize, tail);
                for &node in others.iter().rev() {
                    rest = vehicle.prepend(node as usize, &rest);
                }
                if rest.is_broken() {
                    return None;
                }
                vehicle.join(&head.run, &rest)
            }
        };
        if head.trip > 0 {
            whole = vehicle.join(&self.earlier[head.trip - 1], &vehicle.close_trip(whole));
        }
        Some(Verdict {
            duration: vehicle.allowed_duration(&whole)?,
            work: whole.work,
        })
    }

    /// Forgets what the route's changes have made untrue.
    fn catch_up(&mut self, route: &Route) {
        if self.vehicle_type != route.vehicle_type {
            self.vehicle_type = route.vehicle_type;
            self.nodes.clear();
        }
        if self.nodes == route.nodes {
            return;
        }
        // A start or an end may be the same node as a reload, and is not the same activity.
        let most = self.nodes.len().min(route.nodes.len()).saturating_sub(1);
        let forwards = self.nodes.iter().zip(&route.nodes);
        let backwards = self.nodes.iter().rev().zip(route.nodes.iter().rev());
        self.heads.truncate(
            forwards
                .take(most)
                .take_while(|(old, new)| old == new)
                .count(),
        );
        self.tails.truncate(
            backwards
                .take(most)
                .take_while(|(old, new)| old == new)
                .count(),
        );
        self.earlier
            .truncate(self.heads.last().map_or(0, |head| head.trip));
        self.nodes.clone_from(&route.nodes);
    }

    fn extend_heads(&mut self, vehicle: &Vehicle, until: usize) {
        if self.heads.is_empty() {
            let run = vehicle.start();
            self.heads.push(Head { run, trip: 0 });
        }
        for position in self.heads.len()..=until {
            let node = self.nodes[position] as usize;
            let last = &self.heads[position - 1];
            let head = if vehicle.problem.is_depot(node) {
                let trip = vehicle.close_trip(last.run.clone());
                let so_far = match self.earlier.last() {
                    Some(earlier) => vehicle.join(earlier, &trip),
                    None => trip,
                };
                self.earlier.push(so_far);
                Head {
                    run: vehicle.stop(node),
                    trip: last.trip + 1,
                }
            } else {
                Head {
                    run: vehicle.push(&last.run, node),
                    trip: last.trip,
                }
            };
            self.heads.push(head);
        }
    }

    fn extend_tails(&mut self, vehicle: &Vehicle, from: usize) {
        if self.tails.is_empty() {
            self.tails.push(vehicle.end());
        }
        let last = self.nodes.len() - 1;
        for length in self.tails.len()..=last - from {
            let node = self.nodes[last - length] as usize;
            self.tails
                .push(vehicle.prepend(node, &self.tails[length - 1]));
        }
    }
}

/// Loads join far more quickly than times, so they are asked first.
fn fits_on_board(
    data: &Data,
    vehicle: &Vehicle,
    head: &Segment,
    middle: &[u32],
    tail: &Segment,
) -> bool {
    let mut load = head.load;
    for &node in middle {
        if data.is_depot(node) {
            return true;
        }
        load = load.join(&LoadSegment::of(data.node(node)));
    }
    vehicle.carries(Load::new(load.join(&tail.load).peak, 0.0, 0))
}
