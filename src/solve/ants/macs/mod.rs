//! MACS-VRPTW (Gambardella, Taillard and Agazzi, 1999): one colony shortens the best plan, while another looks for
//! a plan with a vehicle less.

mod colony;
mod distance_colony;
mod nest;
mod vehicle_colony;

use super::routing::{Garage, Terrain};
use super::{ALPHA, ANTS, MOST_STOPS, Q0, RHO};
use crate::model::Objective;
use crate::problem::{Plan, Problem};
use crate::solve::{
    Family, Method, Outcome, Stats, Step, Task,
    building::nearest_neighbour,
    method::Refusal,
    run::{Relay, Run},
};
use crate::words::{Blank::Length, label, msg};
use colony::Colony;
use distance_colony::DistanceColony;
use nest::{BETA, Find, Nest, RULES};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use vehicle_colony::VehicleColony;

pub const METHOD: Method = Method {
    name: "macs",
    title: label!("method-macs"),
    summary: label!("method-macs-summary"),
    family: Family::Ants,
    params: &[ALPHA, BETA, RHO, Q0, ANTS, RULES],
    most_stops: MOST_STOPS,
    run,
};

fn run(problem: &Problem, run: &Run) -> Result<Outcome, Refusal> {
    run.check_size(problem.stops().len())?;
    let problem = &problem.tabulated();
    let hidden = Relay::hiding(run.observer);
    let start = nearest_neighbour::build(
        problem,
        &Run {
            observer: &hidden,
            ..*run
        },
        &problem.idle(&Plan::default()),
    );
    let mut nest = Nest::new(problem, start);
    let mut iteration = 0;
    run.offer(|| nest.best.clone());
    run.show(|| {
        Step::saying(msg!("step-macs-start", routes = nest.report.vehicles))
            .plan(problem, &nest.best)
            .stats(Stats {
                iteration: Some(0),
                ..Stats::default()
            })
    });
    while run.going_after(iteration) {
        let (mut time, mut fleet) = nest.found_colonies(run, iteration);
        let standing = (nest.report.vehicles, nest.report.unserved.is_empty());
        while standing == (nest.report.vehicles, nest.report.unserved.is_empty())
            && run.going_after(iteration)
        {
            iteration += 1;
            for (plan, report) in iterate_both(&nest, &mut time, fleet.as_mut(), run)
                .into_iter()
                .flatten()
            {
                if report.score < nest.report.score {
                    nest.best = plan;
                    nest.report = report;
                }
            }
            run.offer(|| nest.best.clone());
            run.show(|| nest.step(iteration, standing.0, &mut time, fleet.as_mut()));
        }
    }
    Ok(nest.best.into())
}

fn iterate_both(
    nest: &Nest,
    time: &mut DistanceColony,
    fleet: Option<&mut VehicleColony>,
    run: &Run,
) -> [Find; 2] {
    let Some(fleet) = fleet else {
        return [time.iterate(nest, run), None];
    };
    if run.threads == 1 {
        // The vehicle colony's ants are quicker, as few of them get local search.
        return [
            time.iterate(nest, run),
            (0..2).find_map(|_| fleet.iterate(nest, run)),
        ];
    }
    let done = AtomicBool::new(false);
    let shorten = || {
        let found = time.iterate(nest, run);
        done.store(true, Relaxed);
        found
    };
    let squeeze = || {
        (0..1000)
            .take_while(|&round| round == 0 || !done.load(Relaxed))
            .find_map(|_| fleet.iterate(nest, run))
    };
    rayon::join(shorten, squeeze).into()
}

impl<'a> Nest<'a> {
    fn new(problem: &'a Problem, best: Plan) -> Self {
        let terrain = Terrain::new(problem, &best);
        let report = problem.evaluate(&best);
        Self {
            terrain,
            nearest: problem.nearest(15),
            garages: Vec::new(),
            yardstick: report.distance,
            best,
            report,
        }
    }

    /// Starts both colonies afresh. There is no vehicle colony when it could achieve nothing.
    fn found_colonies(
        &mut self,
        run: &Run,
        stream: u64,
    ) -> (DistanceColony, Option<VehicleColony>) {
        let problem = self.terrain.problem;
        let complete = self.report.unserved.is_empty();
        self.best.routes.retain(|route| !route.stops.is_empty());
        self.best
            .routes
            .sort_by_key(|route| std::cmp::Reverse(route.stops.len()));
        let mut vehicle_types: Vec<_> = self
            .best
            .routes
            .iter()
            .map(|route| route.vehicle_type)
            .collect();
        for (vehicle_type, idle) in problem.idle(&self.best).into_iter().enumerate() {
            vehicle_types.extend(std::iter::repeat_n(
                vehicle_type,
                idle.min(self.report.unserved.len()),
            ));
        }
        self.garages = vehicle_types
            .into_iter()
            .zip(problem.nodes.len()..)
            .map(|(vehicle_type, trail)| Garage {
                vehicle_type,
                trail,
            })
            .collect();
        let vehicles = self.garages.len();
        let could_save = problem.goal.objective == Objective::Vehicles && vehicles > 1;
        let smaller = || {
            Colony::new(
                self,
                vehicles - usize::from(complete),
                run.random(2 * stream + 1),
            )
        };
        (
            DistanceColony::new(Colony::new(self, vehicles, run.random(2 * stream))),
            (could_save || !complete)
                .then(smaller)
                .map(VehicleColony::new),
        )
    }

    fn step(
        &self,
        iteration: u64,
        vehicles_before: usize,
        time: &mut DistanceColony,
        fleet: Option<&mut VehicleColony>,
    ) -> Step {
        let problem = self.terrain.problem;
        let vehicles = self.report.vehicles;
        let standing = msg!(
            "macs-standing",
            iteration = iteration,
            routes = vehicles,
            length = Length(self.report.distance)
        );
        let caption = match fleet
            .as_ref()
            .and_then(|fleet| Some((fleet.colony.vehicles, fleet.leaves_out()?)))
        {
            Some((_, 0)) if vehicles < vehicles_before => {
                msg!("step-macs-fitted", standing = standing)
            }
            _ if vehicles < vehicles_before => {
                msg!("step-macs-emptied", standing = standing)
            }
            Some((fewer, missing)) => {
                msg!(
                    "step-macs-trying",
                    standing = standing,
                    vehicles = fewer,
                    missing = missing
                )
            }
            None => standing,
        };

        let mean = (!time.lengths.is_empty())
            .then(|| time.lengths.iter().sum::<f64>() / time.lengths.len() as f64);
        let stats = Stats {
            iteration: Some(iteration),
            iteration_best: time.lengths.iter().copied().reduce(f64::min),
            mean,
            spread: Some(time.colony.forager.pheromone.entropy()),
            bound: None,
        };
        let named = [
            (Task::Distance, Some(&mut time.colony)),
            (Task::Vehicles, fleet.map(|fleet| &mut fleet.colony)),
        ];
        let colonies = named
            .into_iter()
            .filter_map(|(task, colony)| Some(colony?.forager.trails(task, problem, &self.garages)))
            .collect();
        Step {
            colonies,
            ..Step::saying(caption).plan(problem, &self.best).stats(stats)
        }
    }
}
