//! MACS-VRPTW (Gambardella, Taillard and Agazzi, 1999): one colony shortens the best plan, while another looks for
//! a plan with a vehicle less.

use super::routing::{Forager, Garage, Sight, Terrain, arcs, insert_leftovers};
use super::{
    ALPHA, ANTS, MOST_STOPS, Q0, RHO,
    choice::Rule,
    pheromone::{Pheromone, relative},
};
use crate::model::{Objective, text::counted};
use crate::problem::{Nearest, Plan, Problem, Report};
use crate::solve::{
    Family, Method, Outcome, Param, Stats, Step,
    building::nearest_neighbour,
    improving::cross,
    method::Refusal,
    run::{Relay, Run},
};
use rand::RngExt;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

const BETA: Param = super::beta(1.0);

pub const METHOD: Method = Method {
    name: "macs",
    title: "Two ant colonies (MACS)",
    summary: "One colony shortens the routes while another tries to do with a vehicle less.",
    family: Family::Ants,
    params: &[ALPHA, BETA, RHO, Q0, ANTS],
    most_stops: MOST_STOPS,
    run,
};

/// What both colonies work from.
struct Nest<'a> {
    terrain: Terrain<'a>,
    nearest: Nearest,
    best: Plan,
    report: Report,
    /// A copy of the depot for each vehicle of the best plan, or of the fleet while stops are unserved.
    garages: Vec<Garage>,
    yardstick: f64,
}

struct Colony {
    forager: Forager,
    /// How many of the garages it may use.
    vehicles: usize,
    /// How often each stop has been left out: the paper's IN.
    left_out: Vec<f64>,
    /// The vehicle colony's plan that serves most, how many it leaves out, and its length.
    fullest: Option<(Plan, usize, f64)>,
    lengths: Vec<f64>,
}

fn run(problem: &Problem, run: &Run) -> Result<Outcome, Refusal> {
    run.check_size(problem.stops().len())?;
    let (problem, hidden) = (&problem.tabulated(), Relay::hiding(run.observer));
    let best = nearest_neighbour::build(problem, &Run { observer: &hidden, ..*run }, &problem.idle(&Plan::default()));
    let report = problem.evaluate(&best);
    let mut nest = Nest {
        terrain: Terrain::new(problem, &best),
        nearest: problem.nearest(15),
        garages: Vec::new(),
        yardstick: report.distance,
        best,
        report,
    };
    let mut iteration = 0;
    run.offer(|| nest.best.clone());
    run.show(|| {
        Step::saying(
            format!(
                "The colonies start from nearest neighbour's plan, with {}.",
                counted(nest.report.vehicles, "route")
            ),
            &[],
        )
        .plan(problem, &nest.best)
    });
    while run.going_after(iteration) {
        let (mut time, mut fleet) = nest.found_colonies(run, iteration);
        let standing = (nest.report.vehicles, nest.report.unserved.is_empty());
        while standing == (nest.report.vehicles, nest.report.unserved.is_empty()) && run.going_after(iteration) {
            iteration += 1;
            for (plan, report) in iterate_both(&nest, &mut time, fleet.as_mut(), run).into_iter().flatten() {
                if report.score < nest.report.score {
                    (nest.best, nest.report) = (plan, report);
                }
            }
            run.offer(|| nest.best.clone());
            run.show(|| nest.step(iteration, standing.0, &mut time, fleet.as_mut()));
        }
    }
    Ok(nest.best.into())
}

type Find = Option<(Plan, Report)>;

fn iterate_both(nest: &Nest, time: &mut Colony, fleet: Option<&mut Colony>, run: &Run) -> [Find; 2] {
    let Some(fleet) = fleet else { return [time.shorten(nest, run), None] };
    if run.threads == 1 {
        // The vehicle colony's ants are quicker, having no local search.
        return [time.shorten(nest, run), (0..3).find_map(|_| fleet.squeeze(nest, run))];
    }
    let done = AtomicBool::new(false);
    let shorten = || (time.shorten(nest, run), done.store(true, Relaxed)).0;
    let squeeze = || {
        (0..).take_while(|&round| round < 3 || !done.load(Relaxed)).take(1000).find_map(|_| fleet.squeeze(nest, run))
    };
    rayon::join(shorten, squeeze).into()
}

impl Nest<'_> {
    /// Starts both colonies afresh. There is no vehicle colony when it could achieve nothing.
    fn found_colonies(&mut self, run: &Run, stream: u64) -> (Colony, Option<Colony>) {
        let problem = self.terrain.problem;
        let complete = self.report.unserved.is_empty();
        self.best.routes.retain(|route| !route.stops.is_empty());
        self.best.routes.sort_by_key(|route| std::cmp::Reverse(route.stops.len()));
        let mut kinds: Vec<_> = self.best.routes.iter().map(|route| route.kind).collect();
        for (kind, idle) in problem.idle(&self.best).into_iter().enumerate() {
            kinds.extend(std::iter::repeat_n(kind, idle.min(self.report.unserved.len())));
        }
        self.garages =
            kinds.into_iter().zip(problem.nodes.len()..).map(|(kind, trail)| Garage { kind, trail }).collect();
        let size = problem.nodes.len() + self.garages.len();
        let colony = |vehicles: usize, stream: u64| Colony {
            forager: Forager::new(Pheromone::new(size, 1.0 / size as f64, false), run.random(stream)),
            vehicles,
            left_out: vec![0.0; size],
            fullest: None,
            lengths: Vec::new(),
        };
        let vehicles = self.garages.len();
        let could_save = problem.goal.objective == Objective::Vehicles && vehicles > 1;
        (
            colony(vehicles, 2 * stream),
            (could_save || !complete).then(|| colony(vehicles - usize::from(complete), 2 * stream + 1)),
        )
    }

    fn step(&self, iteration: u64, vehicles_before: usize, time: &mut Colony, fleet: Option<&mut Colony>) -> Step {
        let (problem, vehicles) = (self.terrain.problem, self.report.vehicles);
        let news = match fleet.as_ref().and_then(|fleet| Some((fleet.vehicles, fleet.fullest.as_ref()?.1))) {
            _ if vehicles < vehicles_before => " A vehicle is saved, and both colonies start afresh.".into(),
            Some((fewer, missing)) => format!(" With {fewer}, the other colony still leaves out {missing}."),
            None => String::new(),
        };
        let sentence = format!(
            "Iteration {iteration}: the best plan has {} and a length of {:.1}.{news}",
            counted(vehicles, "route"),
            self.report.distance
        );
        let mean = (!time.lengths.is_empty()).then(|| time.lengths.iter().sum::<f64>() / time.lengths.len() as f64);
        let stats = Stats {
            iteration_best: time.lengths.iter().copied().reduce(f64::min),
            mean,
            spread: Some(time.forager.pheromone.entropy()),
            bound: None,
        };
        let named = [("Distance colony", Some(time)), ("Vehicle colony", fleet)];
        let colonies = named
            .into_iter()
            .filter_map(|(name, colony)| Some(colony?.forager.trails(name, problem, &self.garages)))
            .collect();
        Step { colonies, ..Step::saying(sentence, &[]).plan(problem, &self.best).stats(stats) }
    }
}

impl Colony {
    /// An ant's plan, starting from a random copy of the depot, and the stops that could not be inserted after it.
    fn send_ant(&mut self, nest: &Nest, is_first: bool, run: &Run) -> (Plan, Vec<usize>) {
        if is_first && run.observer.wants_step() {
            self.forager.watch_next();
        }
        let rule = Rule { alpha: run.number(&ALPHA), beta: run.number(&BETA), q0: run.number(&Q0) };
        let first = self.forager.random.random_range(0..self.vehicles.max(1));
        let nearness = |sight: Sight| match nest.terrain.has_windows {
            true => 1.0 / (sight.remoteness - self.left_out[sight.stop]).max(1.0),
            false => sight.nearness * (1.0 + self.left_out[sight.stop] / 100.0),
        };
        let turns = (first..self.vehicles).chain(0..first);
        let mut plan =
            self.forager.walk(&nest.terrain, &nest.garages[..self.vehicles], turns, (rule, run.number(&RHO)), nearness);
        let missing = insert_leftovers(nest.terrain.problem, &mut plan);
        (plan, missing)
    }

    fn reinforce(forager: &mut Forager, nest: &Nest, plan: &Plan, length: f64, run: &Run) {
        forager.pheromone.reinforce(arcs(plan, &nest.garages), run.number(&RHO), relative(length, nest.yardstick));
    }

    /// One iteration of ACS-TIME. Returns its best plan.
    fn shorten(&mut self, nest: &Nest, run: &Run) -> Find {
        let (problem, mut found) = (nest.terrain.problem, Find::None);
        self.lengths.clear();
        for ant in (0..run.count(&ANTS)).take_while(|_| run.going()) {
            let (mut plan, missing) = self.send_ant(nest, ant == 0, run);
            if missing.len() <= nest.report.unserved.len() {
                cross::improve(problem, &nest.nearest, &mut plan, || run.going());
                let report = problem.evaluate(&plan);
                self.lengths.push(report.distance);
                if found.as_ref().is_none_or(|(_, best)| report.score < best.score) {
                    found = Some((plan, report));
                }
            }
        }
        Self::reinforce(&mut self.forager, nest, &nest.best, nest.report.distance, run);
        found
    }

    /// One iteration of ACS-VEI. Returns a plan only if it serves more stops than the best, or all with fewer vehicles.
    fn squeeze(&mut self, nest: &Nest, run: &Run) -> Find {
        for ant in (0..run.count(&ANTS)).take_while(|_| run.going()) {
            let (plan, missing) = self.send_ant(nest, ant == 0, run);
            missing.iter().for_each(|&stop| self.left_out[stop] += 1.0);
            if self.fullest.as_ref().is_none_or(|(_, fewest, _)| missing.len() < *fewest) {
                let report = nest.terrain.problem.evaluate(&plan);
                self.left_out.fill(0.0);
                self.fullest = Some((plan.clone(), missing.len(), report.distance));
                if report.score < nest.report.score {
                    return Some((plan, report));
                }
            }
        }
        if let Some((plan, _, length)) = &self.fullest {
            Self::reinforce(&mut self.forager, nest, plan, *length, run);
        }
        Self::reinforce(&mut self.forager, nest, &nest.best, nest.report.distance, run);
        None
    }
}
