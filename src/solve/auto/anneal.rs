//! The main loop.

use super::{fleet::BATCH, search::Search};
use crate::problem::{Plan, Problem};
use crate::solve::run::Run;
use rand::RngExt;

/// Temperatures at the start and the end, as shares of the cost of a short leg.
#[derive(Clone, Copy)]
pub struct Cooling {
    pub from: f64,
    pub to: f64,
}

/// The iterations that `run` has room for. With a time limit, that is a guess.
pub fn iterations_in(run: &Run) -> f64 {
    run.iterations
        .map_or(run.seconds_left() * 5e5, |limit| limit as f64)
}

impl Cooling {
    /// Little more than a descent. It comes first, so that a run that is stopped while still hot has a good plan.
    pub const QUENCH: Self = Self {
        from: 0.3,
        to: 0.05,
    };

    /// Time windows leave few moves that keep the rules, which takes more heat. A search with few iterations for
    /// each stop cannot afford to melt its start.
    pub fn for_run(run: &Run, problem: &Problem, searches: f64) -> Self {
        let effort = iterations_in(run) * searches / problem.stops().len() as f64;
        let hottest = if problem.has_windows() && problem.vehicle_types.len() == 1 {
            8.0
        } else {
            3.0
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

    /// The segment of it between two shares of the whole.
    pub fn between(self, start: f64, end: f64) -> Self {
        Self {
            from: self.at(start),
            to: self.at(end),
        }
    }
}

/// Unserved stops, routes where they count, and cost.
pub type Rank = (u32, usize, f64);

/// The best plan that a search has passed through.
#[derive(Clone)]
pub struct Record {
    pub rank: Rank,
    pub plan: Plan,
}

impl Search<'_> {
    pub fn rank(&self) -> Rank {
        (
            self.unserved(),
            if self.counts_vehicles() { self.used } else { 0 },
            self.cost,
        )
    }

    pub fn record(&self) -> Record {
        Record {
            rank: self.rank(),
            plan: self.plan(),
        }
    }

    /// Whoever watches is shown only plans that beat `to_beat`.
    pub fn anneal(&mut self, cooling: Cooling, best: &mut Record, to_beat: Rank, run: &Run) {
        let mut done = 0;
        let scale = self.typical_leg();
        while run.going_after(done) {
            let temperature = scale * cooling.at(run.progress(done));
            for _ in 0..BATCH {
                let limit = self.cost + self.penalties()
                    - temperature * f64::from(self.random.random::<f32>().max(1e-9).ln());
                let retypes = self.data.mixed_fleet && self.random.random_bool(0.2);
                if self.ruin() && (!retypes || self.retype()) && self.recreate(limit) {
                    self.commit();
                    if self.rank() < best.rank {
                        self.keep(best);
                    }
                } else {
                    self.undo();
                }
            }
            done += BATCH;
            if best.rank < to_beat {
                run.offer(|| best.plan.clone());
            }
        }
    }

    /// Copies the plan into `best`, reusing its buffers.
    fn keep(&mut self, best: &mut Record) {
        // The running sum drifts, which must not pass for progress.
        self.cost = self.trips.iter().map(|trip| trip.cost).sum();
        self.commit();
        best.rank = self.rank();
        best.plan.routes.resize_with(self.used, Default::default);
        for (route, trip) in best
            .plan
            .routes
            .iter_mut()
            .zip(self.trips.iter().filter(|trip| !trip.is_empty()))
        {
            route.vehicle_type = trip.vehicle_type;
            route.stops.clear();
            route
                .stops
                .extend(trip.stops().iter().map(|&stop| stop as usize));
        }
        if self.counts_vehicles() && self.absent.is_empty() {
            self.most_routes = self.used;
        }
    }
}
