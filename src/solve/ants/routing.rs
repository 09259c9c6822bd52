//! An ant that builds whole plans under capacity and windows: what MACS and its Pareto variant share.

use super::{
    choice::{Crossroads, Rule},
    pheromone::Pheromone,
};
use crate::problem::{Plan, Problem, Route, SLACK, Zone};
use crate::solve::{Random, Task, Trails};

/// What ants know of the problem beforehand.
pub struct Terrain<'a> {
    pub problem: &'a Problem,
    /// Minutes between nodes, for each kind of travel.
    minutes: Vec<Vec<f64>>,
    /// Brings times to about the range of Solomon's instances, for which the paper's constants were chosen.
    time_scale: f64,
    horizon: f64,
    pub has_windows: bool,
    /// A typical leg's minutes.
    stride: f64,
}

/// A stop as an ant sees it from where it stands.
pub struct Sight {
    pub stop: usize,
    /// The inverse of the drive, in typical legs.
    pub nearness: f64,
    /// The time until its service can start, multiplied by the time until its window closes.
    pub remoteness: f64,
}

impl<'a> Terrain<'a> {
    pub fn new(problem: &'a Problem, start: &Plan) -> Self {
        let places = || problem.nodes.iter().map(|node| node.place);
        let minutes = problem
            .travel
            .iter()
            .map(|costs| {
                places()
                    .flat_map(|a| places().map(move |b| costs.leg(a, b).1))
                    .collect()
            })
            .collect();
        let report = problem.evaluate(start);
        let opening = problem
            .vehicles()
            .map(|vehicle| vehicle.spec.shift_start)
            .fold(f64::MAX, f64::min);
        let closings = problem
            .nodes
            .iter()
            .map(|node| node.close)
            .chain(report.routes.iter().map(|route| route.returns));
        let horizon = closings
            .filter(|close| close.is_finite())
            .fold(opening + 1e-9, f64::max);
        let stride = (report.routes.iter().map(|route| route.driving).sum::<f64>()
            / problem.nodes.len() as f64)
            .max(1e-12);
        let time_scale = (horizon - opening).clamp(200.0, 3400.0) / (horizon - opening).max(1e-9);
        Self {
            problem,
            minutes,
            time_scale,
            horizon,
            has_windows: problem.has_windows(),
            stride,
        }
    }
}

/// A vehicle that an ant may take, and the index of its depot's trails.
#[derive(Clone, Copy)]
pub struct Garage {
    pub vehicle_type: usize,
    pub trail: usize,
}

pub struct Forager {
    pub pheromone: Pheromone,
    pub random: Random,
    crossroads: Crossroads,
    /// The walks and choices gathered for whoever watches.
    seen: Trails,
}

/// The arcs of a plan whose routes run in parallel with `garages`.
pub fn arcs<'a>(
    plan: &'a Plan,
    garages: &'a [Garage],
) -> impl Iterator<Item = (usize, usize)> + 'a {
    plan.routes
        .iter()
        .zip(garages)
        .filter(|(route, _)| !route.stops.is_empty())
        .flat_map(|(route, garage)| {
            let stops = route.stops.iter().copied();
            [garage.trail]
                .into_iter()
                .chain(stops.clone())
                .zip(stops.chain([garage.trail]))
        })
}

impl Forager {
    pub fn new(pheromone: Pheromone, random: Random) -> Self {
        Self {
            pheromone,
            random,
            crossroads: Crossroads::default(),
            seen: Trails::default(),
        }
    }

    /// One ant's plan: a route for each of `garages`, filled in the order of `turns`. Some stops may be left out.
    pub fn walk(
        &mut self,
        terrain: &Terrain,
        garages: &[Garage],
        turns: impl Iterator<Item = usize>,
        rule: Rule,
        wear: f64,
        nearness: impl Fn(Sight) -> f64,
    ) -> Plan {
        let problem = terrain.problem;
        let size = terrain.problem.nodes.len();
        let mut plan = Plan {
            routes: garages
                .iter()
                .map(|garage| Route {
                    vehicle_type: garage.vehicle_type,
                    stops: Vec::new(),
                })
                .collect(),
        };
        let mut left: Vec<_> = problem.stops().collect();
        let mut open = Vec::new();
        for turn in turns {
            let vehicle = problem.vehicle(garages[turn].vehicle_type);
            let home = garages[turn].trail;
            let spec = vehicle.spec;
            let minutes = &terrain.minutes[vehicle.spec.travel];
            let mut trip = vehicle.start();
            let mut here = spec.start.unwrap_or(spec.depot);
            let mut trail = home;
            open.clone_from(&left);
            loop {
                let now = trip.finish();
                let drives = &minutes[here * size..][..size];
                self.crossroads.clear();
                // A stop that no longer fits will not fit later on this route either.
                open.retain(|&stop| {
                    let node = &problem.nodes[stop];
                    let arrival = now + drives[stop];
                    let start = arrival.max(node.window_at(arrival).open);
                    let fits = stop != here
                        && start <= node.close + SLACK
                        && trip.load.delivered.weight + node.load.weight <= spec.weight + SLACK
                        && trip.zone.and(node.zone) != Zone::CLASH;
                    if fits {
                        let remoteness = (start - now)
                            * (node.close.min(terrain.horizon) - now)
                            * terrain.time_scale
                            * terrain.time_scale;
                        let sight = Sight {
                            stop,
                            nearness: terrain.stride / drives[stop].max(1e-6 * terrain.stride),
                            remoteness,
                        };
                        self.crossroads.add(
                            rule,
                            stop,
                            self.pheromone.on(trail, stop),
                            nearness(sight),
                        );
                    }
                    fits
                });
                let gets_home = |stop| vehicle.close(&vehicle.push(&trip, stop)).is_some();
                let Some(next) = self
                    .crossroads
                    .choose(rule, here, &mut self.random, gets_home)
                else {
                    break;
                };
                self.pheromone.wear((trail, next), wear);
                trip = vehicle.push(&trip, next);
                here = next;
                trail = next;
                plan.routes[turn].stops.push(next);
            }
            self.pheromone.wear((trail, home), wear);
            left.retain(|stop| !plan.routes[turn].stops.contains(stop));
            if left.is_empty() {
                break;
            }
        }
        if let Some(decisions) = self.crossroads.diary.take() {
            self.seen.decisions = decisions;
            self.seen.walks = plan
                .routes
                .iter()
                .filter(|route| !route.stops.is_empty())
                .map(|route| problem.circuit(route))
                .collect();
        }
        plan
    }

    /// Records the next ant's walk and choices.
    pub fn watch_next(&mut self) {
        self.crossroads.diary = Some(Vec::new());
    }

    pub fn trails(&mut self, task: Task, problem: &Problem, garages: &[Garage]) -> Trails {
        let Trails {
            walks, decisions, ..
        } = std::mem::take(&mut self.seen);
        Trails {
            walks,
            decisions,
            ..self.pheromone.trails(task, problem.nodes.len(), |copy| {
                problem.vehicle_types[garages[copy].vehicle_type].depot
            })
        }
    }
}

/// Inserts what an ant left out, the largest demand first, and returns what still is.
pub fn insert_leftovers(problem: &Problem, plan: &mut Plan) -> Vec<usize> {
    let mut left = problem.unserved(plan);
    left.sort_by(|&a, &b| {
        problem.nodes[b]
            .load
            .weight
            .total_cmp(&problem.nodes[a].load.weight)
    });
    problem.insert_all(plan, &left, false, || true);
    problem.unserved(plan)
}
