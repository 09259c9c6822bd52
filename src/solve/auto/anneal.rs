//! The main loop.

use super::{fleet::BATCH, search::Search, uses::Uses};
use crate::problem::{Plan, Problem, Score};
use crate::solve::run::Run;
use rand::RngExt;

/// The chance that an iteration gives a route another type of vehicle.
const RETYPING: f64 = 0.2;
/// About how many iterations are made in a second.
const RATE: f64 = 5e5;
const RATE_WITH_SUMMARIES: f64 = 1.5e5;

/// The temperature that routes of up to this many stops start at, and the highest for any.
const USUAL_ROUTE: f64 = 20.0;
const USUAL_HEAT: f64 = 3.0;
const MOST_HEAT: f64 = 8.0;

/// Temperatures at the start and the end, as shares of the cost of a short leg.
#[derive(Clone, Copy)]
pub struct Cooling {
    pub from: f64,
    pub to: f64,
}

/// The iterations that `run` has room for. With a time limit, that is a guess.
pub fn iterations_in(run: &Run, problem: &Problem) -> f64 {
    let per_second = if Uses::of(problem).summaries {
        RATE_WITH_SUMMARIES
    } else {
        RATE
    };
    run.iterations
        .map_or(run.seconds_left() * per_second, |limit| limit as f64)
}

impl Cooling {
    /// Little more than a descent. It comes first, so that a run that is stopped while still hot has
    /// a good plan.
    pub const QUENCH: Self = Self {
        from: 0.3,
        to: 0.05,
    };

    /// Time windows leave few moves that keep the rules, which takes more heat, unless reloads or
    /// other vehicles offer a way round. So does moving the borders between long routes. A search
    /// with few iterations for each stop cannot afford to melt its start.
    pub fn for_run(run: &Run, problem: &Problem, start: &Plan, searches: f64) -> Self {
        let effort = iterations_in(run, problem) * searches / problem.stops().len() as f64;
        let is_stiff =
            problem.has_windows() && problem.vehicle_types.len() == 1 && !problem.has_reloads();
        let stops_on_a_route = start.served() as f64 / start.routes.len().max(1) as f64;
        let hottest = if is_stiff {
            MOST_HEAT
        } else {
            (USUAL_HEAT * (stops_on_a_route / USUAL_ROUTE).sqrt()).clamp(USUAL_HEAT, MOST_HEAT)
        };
        let from = hottest * (effort / 3000.0).sqrt().min(1.0);
        Self {
            from,
            to: Self::QUENCH.to.min(from / 4.0),
        }
    }

    fn at(self, progress: f64) -> f64 {
        self.from * (self.to / self.from).powf(progress)
    }

    /// The part of it between two shares of the whole.
    pub fn between(self, start: f64, end: f64) -> Self {
        Self {
            from: self.at(start),
            to: self.at(end),
        }
    }
}

/// The best plan that a search has passed through.
#[derive(Clone)]
pub struct Record {
    pub score: Score,
    pub plan: Plan,
}

impl Search<'_> {
    /// Differs from the evaluator's by the same amount for every plan, and leaves ties unbroken.
    pub fn score(&self) -> Score {
        Score {
            unserved: self.unserved(),
            vehicles: if self.counts_vehicles() {
                self.needed
            } else {
                0
            },
            cost: self.cost,
            ..Score::default()
        }
    }

    pub fn record(&self) -> Record {
        Record {
            score: self.score(),
            plan: self.plan(),
        }
    }

    /// Whoever watches is shown only plans that beat `to_beat`.
    pub fn anneal(&mut self, cooling: Cooling, best: &mut Record, to_beat: Score, run: &Run) {
        let scale = self.typical_leg();
        let mut done = 0;
        while run.going_after(done) {
            let temperature = scale * cooling.at(run.progress(done));
            for _ in 0..BATCH {
                let heat = -temperature * f64::from(self.random.random::<f32>().max(1e-9).ln());
                let limit = self.cost + self.penalties() + heat;
                let retypes = self.data.uses.mixed_fleet && self.random.random_bool(RETYPING);
                if self.ruin() && (!retypes || self.retype()) && self.recreate(limit) {
                    self.commit();
                    if self.score() < best.score {
                        self.keep(best);
                    }
                } else {
                    self.undo();
                }
            }
            done += BATCH;
            if best.score < to_beat {
                run.offer(|| best.plan.clone());
            }
        }
    }

    /// The cost of a typical leg between stops, which sets the temperature. Stops that share a
    /// place must not bring it to nothing, so it is at least a tenth of the cost for each stop.
    fn typical_leg(&self) -> f64 {
        let data = self.data;
        let mut inner_cost = 0.0;
        let mut inner_legs = 0;
        let mut whole_cost = 0.0;
        for route in self.routes_in_use() {
            let rate = data.rates[route.vehicle_type];
            let inner = &route.legs[1..route.len()];
            inner_cost += rate * inner.iter().map(|&leg| f64::from(leg)).sum::<f64>();
            inner_legs += inner.len();
            whole_cost += rate * route.totals.distance;
        }
        if self.used == 0 {
            let prizes = data.problem.stop_nodes().filter_map(|node| node.prize);
            whole_cost = prizes.sum();
        }
        let for_each_stop = whole_cost / self.route_of.len() as f64;
        (inner_cost / inner_legs.max(1) as f64)
            .max(0.1 * for_each_stop)
            .max(1e-9)
    }

    /// Copies the plan into `best`, reusing its buffers.
    fn keep(&mut self, best: &mut Record) {
        // The running sum drifts, which must not pass for progress.
        self.cost = self.routes.iter().map(|route| route.totals.cost).sum();
        self.commit();
        best.score = self.score();
        best.plan.routes.resize_with(self.used, Default::default);
        for (kept, route) in best.plan.routes.iter_mut().zip(self.routes_in_use()) {
            kept.vehicle_type = route.vehicle_type;
            kept.stops.clear();
            kept.stops
                .extend(route.stops().iter().map(|&stop| stop as usize));
        }
        if self.counts_vehicles() && self.absent.is_empty() {
            self.most_routes = self.needed;
        }
    }
}
