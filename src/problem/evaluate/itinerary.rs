//! A route as the legs to drive and the time to spend after each, before any clock is read.

use super::Broken;
use crate::problem::{Problem, Route, Timed, VehicleType, Window};
use crate::travel::UNREACHABLE;

pub struct Itinerary<'a> {
    pub problem: &'a Problem,
    pub spec: &'a VehicleType,
    /// When the first trip's goods are ready.
    pub ready: f64,
    /// One for each visit and reload, and the last for the end.
    pub stages: Vec<Stage>,
}

/// A leg, and what is done at its end.
pub struct Stage {
    pub call: Call,
    pub distance: f64,
    pub driving: f64,
    /// At the stop or the depot.
    pub minutes: f64,
}

#[derive(Clone, Copy)]
pub enum Call {
    Visit(usize),
    /// It opens when the depot does and the next trip's goods are ready.
    Reload(Window),
    End,
}

impl<'a> Itinerary<'a> {
    /// A leg that cannot be driven is noted as broken, and counts for nothing.
    pub fn new(problem: &'a Problem, route: &Route, broken: &mut Vec<Broken>) -> Self {
        let spec = &problem.vehicle_types[route.vehicle_type];
        let mut ready_times = problem.trips(&route.stops).map(|trip| {
            let times = trip.iter().map(|&stop| problem.nodes[stop].ready);
            times.fold(0.0, f64::max)
        });
        let mut itinerary = Self {
            problem,
            spec,
            ready: ready_times.next().unwrap_or(0.0),
            stages: Vec::with_capacity(route.stops.len() + 1),
        };
        let mut here = spec.start;
        for &node in &route.stops {
            let (to, call, minutes) = if problem.is_depot(node) {
                let Timed {
                    minutes,
                    mut window,
                } = spec.reload.unwrap_or(Timed {
                    minutes: 0.0,
                    window: Window::ALWAYS,
                });
                window.open = window.open.max(ready_times.next().unwrap_or(0.0));
                (spec.depot, Call::Reload(window), minutes)
            } else {
                (node, Call::Visit(node), itinerary.service(here, node))
            };
            itinerary.add_stage(here, Some(to), call, minutes, broken);
            here = Some(to);
        }
        itinerary.add_stage(here, spec.end, Call::End, 0.0, broken);
        itinerary
    }

    fn service(&self, before: Option<usize>, stop: usize) -> f64 {
        let nodes = &self.problem.nodes;
        match (
            before.and_then(|before| nodes[before].door),
            nodes[stop].door,
        ) {
            (Some(last), Some(door)) if last.id == door.id => door.service,
            _ => nodes[stop].service,
        }
    }

    fn add_stage(
        &mut self,
        from: Option<usize>,
        to: Option<usize>,
        call: Call,
        minutes: f64,
        broken: &mut Vec<Broken>,
    ) {
        let mut stage = Stage {
            call,
            distance: 0.0,
            driving: 0.0,
            minutes,
        };
        if let (Some(from), Some(to)) = (from, to) {
            let nodes = &self.problem.nodes;
            let costs = &self.problem.travel[self.spec.travel];
            let (distance, driving) = costs.leg(nodes[from].place, nodes[to].place);
            if distance >= UNREACHABLE {
                broken.push(Broken::NoWay { node: to });
            } else {
                stage.distance = distance;
                stage.driving = driving;
            }
        }
        self.stages.push(stage);
    }
}
