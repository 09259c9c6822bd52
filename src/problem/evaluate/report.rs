//! What the evaluator finds.

use crate::problem::{Amount, Load, Score};

/// From the most hopeless to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason {
    /// The other half of its pair is not being planned.
    Pair,
    /// No vehicle has the skills that it needs.
    Skills,
    Unreachable,
    Capacity,
    Distance,
    Window,
    Shift,
    /// A vehicle could serve it alone, but the plan has no room.
    Fleet,
}

/// A broken rule. Amounts are by how much.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Broken {
    Weight(f64),
    /// The expected load fits, but overflowing is likelier than allowed: this chance.
    Risk(f64),
    Volume(f64),
    Parcels(f64),
    Stops(u32),
    Late {
        node: usize,
        minutes: f64,
    },
    /// A break starts this long after its span.
    Break(f64),
    /// A reload starts this long after the depot closes.
    DepotClosed(f64),
    Shift(f64),
    Duration(f64),
    Distance(f64),
    NoWay {
        node: usize,
    },
    District,
    WrongVehicle {
        node: usize,
    },
    /// The other half of this stop's pair is not on its trip, or not in the right order.
    Pair {
        node: usize,
    },
    /// The vehicle may not reload.
    Reload,
    Repeated {
        node: usize,
    },
    NoVehicle,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Visit {
    pub node: usize,
    /// From the visit before, by way of the depot if there is a reload between them.
    pub distance: f64,
    pub arrival: f64,
    pub start: f64,
    pub departure: f64,
    pub late: f64,
    /// The number of reloads before it.
    pub trip: usize,
    /// What the vehicle carries when it leaves.
    pub on_board: Amount,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reload {
    pub arrival: f64,
    /// When loading starts.
    pub start: f64,
    pub departure: f64,
    /// What the vehicle takes on.
    pub loaded: Amount,
}

/// A break, which is taken between two places.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BreakTaken {
    /// The number of visits and reloads before it.
    pub leg: usize,
    pub start: f64,
    pub end: f64,
}

/// What a vehicle does between its start and its end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Activity<'a> {
    Visit(&'a Visit),
    Reload(&'a Reload),
    Break(&'a BreakTaken),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct RouteReport {
    pub vehicle_type: usize,
    pub visits: Vec<Visit>,
    pub reloads: Vec<Reload>,
    pub breaks: Vec<BreakTaken>,
    pub leaves: f64,
    pub returns: f64,
    pub distance: f64,
    pub driving: f64,
    pub waiting: f64,
    pub service: f64,
    /// Minutes of reloading.
    pub loading: f64,
    /// Minutes of breaks.
    pub resting: f64,
    /// The most on board at any moment, and the number of stops.
    pub load: Load,
    /// What it takes from the depot, on all trips.
    pub delivered: Amount,
    /// What it brings back.
    pub collected: Amount,
    /// In money.
    pub cost: f64,
    pub broken: Vec<Broken>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// One for each route of the plan.
    pub routes: Vec<RouteReport>,
    /// The stops on no route that are not optional.
    pub unserved: Vec<(usize, Reason)>,
    /// The optional stops on no route.
    pub skipped: Vec<usize>,
    pub vehicles: usize,
    pub distance: f64,
    pub duration: f64,
    /// Of the routes, in money.
    pub cost: f64,
    /// The prizes of the skipped stops.
    pub prizes_missed: f64,
    pub score: Score,
}

impl RouteReport {
    pub fn duration(&self) -> f64 {
        self.returns - self.leaves
    }

    /// Minutes of driving, serving and loading.
    pub fn work(&self) -> f64 {
        self.driving + self.service + self.loading
    }

    /// The visits of each load from the depot.
    pub fn trips(&self) -> impl Iterator<Item = &[Visit]> {
        self.visits.chunk_by(|a, b| a.trip == b.trip)
    }

    /// Its visits, reloads and breaks, in order.
    pub fn activities(&self) -> Vec<Activity<'_>> {
        let mut activities = Vec::new();
        let mut reloads_done = 0;
        for visit in &self.visits {
            activities.extend(
                self.reloads[reloads_done..visit.trip]
                    .iter()
                    .map(Activity::Reload),
            );
            reloads_done = visit.trip;
            activities.push(Activity::Visit(visit));
        }
        activities.extend(self.reloads[reloads_done..].iter().map(Activity::Reload));
        for taken in self.breaks.iter().rev() {
            activities.insert(taken.leg, Activity::Break(taken));
        }
        activities
    }
}

impl Report {
    /// The minutes of work between the busiest route and the idlest.
    pub fn spread(&self) -> f64 {
        let driven = self.routes.iter().filter(|route| !route.visits.is_empty());
        let work = driven.map(RouteReport::work);
        let most = work.clone().fold(0.0, f64::max);
        most - work.fold(most, f64::min)
    }

    pub fn is_feasible(&self) -> bool {
        self.score.broken == 0 && self.unserved.is_empty()
    }
}
