//! Nearest neighbour, with nearness in time as well as space (Solomon, 1987; weights from Santos, 2006).

use crate::graphs::z_order;
use crate::model::Point;
use crate::problem::{Plan, Problem, Route, SLACK, Segment, Vehicle};
use crate::solve::{
    Family, Method, Outcome, Param, Role, Step,
    cities::{Cities, least},
    method::Refusal,
    run::Run,
    split::split,
    tours::tour_each,
    working::{Table, shortlist},
};
use crate::words::{
    Blank::{Figure, Length, Node},
    label, msg,
};
use std::cmp::Reverse;

const STARTS: Param = Param::choice("starts", &["depot", "all"], label!("parameter-nn-starts"));
const DISTANCE: Param = Param::number("distance", 0.6, 0.0, 1.0, label!("parameter-nn-distance"));
const WAITING: Param = Param::number("waiting", 0.2, 0.0, 1.0, label!("parameter-nn-waiting"));
const URGENCY: Param = Param::number("urgency", 0.2, 0.0, 1.0, label!("parameter-nn-urgency"));

pub const METHOD: Method = Method {
    name: "nn",
    title: label!("method-nn"),
    summary: label!("method-nn-summary"),
    family: Family::Building,
    params: &[STARTS, DISTANCE, WAITING, URGENCY],
    most_stops: Method::ANY_SIZE,
    run,
};

fn run(problem: &Problem, run: &Run) -> Result<Outcome, Refusal> {
    match run.choice(&STARTS) {
        "all" if problem.has_windows() => {
            Err(Refusal(msg!("refusal-every-start", method = METHOD.name)))
        }
        "all" => tour_each(problem, run, best_start),
        _ => Ok(build(problem, run, &problem.idle(&Plan::default())).into()),
    }
}

fn best_start(cities: &Cities, run: &Run) -> Vec<usize> {
    let nearest = cities.nearest(12);
    let starts = (0..cities.len()).take_while(|&start| start == 0 || run.going());
    let measure = |order: &Vec<usize>| {
        let length = cities.length(order);
        run.show(|| {
            Step::saying(msg!(
                "step-nn-start",
                stop = Node(order[0]),
                length = Length(length)
            ))
            .tour(order)
        });
        length
    };
    least(
        starts.map(|start| cities.greedy_tour(start, &nearest)),
        measure,
    )
    .unwrap_or_default()
}

/// Fills the `fleet`'s vehicles one after another: those with stops of their own first, then the largest.
pub fn build(problem: &Problem, run: &Run, fleet: &[usize]) -> Plan {
    let nearness = Nearness::new(problem, run);
    let grace = run.with_grace();
    let mut plan = Plan::default();
    let mut left: Vec<usize> = problem.stops().collect();
    let mut vehicles: Vec<Vehicle> = problem.vehicles().collect();
    vehicles.sort_by_cached_key(|vehicle| {
        let has_own = left.iter().any(|&stop| is_own(vehicle, stop));
        (!has_own, Reverse(vehicle.spec.weight.to_bits()))
    });
    for vehicle in &vehicles {
        for _ in 0..fleet[vehicle.vehicle_type] {
            let start = vehicle.spec.start.unwrap_or(vehicle.spec.depot);
            let mut trip = vehicle.start();
            let mut path = vec![start];
            let mut here = start;
            while run.going() || grace() {
                let Some(index) = nearness.nearest(vehicle, &trip, here, &left) else {
                    break;
                };
                let next = left.remove(index);
                run.show(|| {
                    Step::saying(msg!("step-nn-next", from = Node(here), to = Node(next)))
                        .plan(problem, &plan)
                        .path(&path)
                        .table(nearness.table(vehicle, &trip, here, next, &left))
                        .marking(Role::Added, [(here, next)])
                });
                trip = vehicle.push(&trip, next);
                path.push(next);
                here = next;
            }
            if here == start {
                break;
            }
            plan.routes.push(Route {
                vehicle_type: vehicle.vehicle_type,
                stops: path.split_off(1),
            });
            run.show(|| {
                Step::saying(msg!("step-nn-return", from = Node(here))).plan(problem, &plan)
            });
            run.offer(|| plan.clone());
        }
    }
    if !left.is_empty() && !grace() {
        // Out of time: the rest are strung together as they lie on the map.
        let points: Vec<Point> = left.iter().map(|&stop| problem.nodes[stop].at).collect();
        let tour: Vec<usize> = z_order(&points)
            .into_iter()
            .map(|index| left[index])
            .collect();
        plan.routes
            .extend(split(problem, &tour, &problem.idle(&plan)));
    }
    plan
}

/// Whether this vehicle is one of the few that may serve a stop.
fn is_own(vehicle: &Vehicle, stop: usize) -> bool {
    vehicle.problem.nodes[stop]
        .vehicles
        .singles_out(vehicle.vehicle_type)
}

/// How near a stop is in space and, where there are windows, in time.
struct Nearness {
    has_windows: bool,
    /// When the last window closes.
    horizon: f64,
    distance_weight: f64,
    waiting_weight: f64,
    urgency_weight: f64,
}

impl Nearness {
    fn new(problem: &Problem, run: &Run) -> Self {
        let closings = problem.stop_nodes().map(|node| node.close);
        Self {
            has_windows: problem.has_windows(),
            horizon: closings
                .filter(|close| close.is_finite())
                .fold(0.0, f64::max),
            distance_weight: run.number(&DISTANCE),
            waiting_weight: run.number(&WAITING),
            urgency_weight: run.number(&URGENCY),
        }
    }

    /// The index in `left` of the nearest stop that fits. The vehicle's own stops come first.
    fn nearest(
        &self,
        vehicle: &Vehicle,
        trip: &Segment,
        here: usize,
        left: &[usize],
    ) -> Option<usize> {
        let fits = |stop: usize| {
            let node = &vehicle.problem.nodes[stop];
            // Most stops fail on one of these, which is quicker to see than by joining summaries.
            node.vehicles.contains(vehicle.vehicle_type)
                && trip.load.delivered.weight + node.load.weight <= vehicle.spec.weight + SLACK
                && vehicle.close(&vehicle.push(trip, stop)).is_some()
        };
        let owes_own = left.iter().any(|&stop| is_own(vehicle, stop) && fits(stop));
        let now = trip.finish();
        let mut lowest = f64::INFINITY;
        let mut nearest = None;
        for (index, &stop) in left.iter().enumerate() {
            if owes_own && !is_own(vehicle, stop) {
                continue;
            }
            let remoteness = self.remoteness(vehicle, now, here, stop);
            if remoteness < lowest && fits(stop) {
                lowest = remoteness;
                nearest = Some(index);
            }
        }
        nearest
    }

    /// The stop that was taken, and the nearest of those `left` that would have fitted too.
    fn table(
        &self,
        vehicle: &Vehicle,
        trip: &Segment,
        here: usize,
        taken: usize,
        left: &[usize],
    ) -> Table {
        let mut headings = vec![label!("column-stop"), label!("column-distance")];
        if self.has_windows {
            headings.push(label!("column-weighed"));
        }
        let mut table = Table::new(headings);
        let remoteness = |&stop: &usize| self.remoteness(vehicle, trip.finish(), here, stop);
        let fits = |&stop: &usize| vehicle.close(&vehicle.push(trip, stop)).is_some();
        let candidates = [taken].into_iter().chain(left.iter().copied().filter(fits));
        for stop in shortlist(candidates, remoteness) {
            let mut cells = vec![Node(stop).into(), Length(vehicle.leg(here, stop).0).into()];
            if self.has_windows {
                cells.push(Figure(remoteness(&stop)).into());
            }
            table.add(stop == taken, cells);
        }
        table
    }

    /// With windows, distance is taken as driving time, so that the three terms have one unit.
    fn remoteness(&self, vehicle: &Vehicle, now: f64, here: usize, stop: usize) -> f64 {
        let (distance, driving) = vehicle.leg(here, stop);
        if !self.has_windows {
            return distance;
        }
        let node = &vehicle.problem.nodes[stop];
        let arrival = now + driving;
        let window = node.window_at(arrival);
        self.distance_weight * driving
            + self.waiting_weight * (window.open - arrival).max(0.0)
            + self.urgency_weight * (window.close.min(self.horizon) - arrival)
    }
}
