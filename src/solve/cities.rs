//! A single tour's problem: cities numbered from zero, the depot first, and the cost between any two.

use crate::model::Point;
use crate::problem::{Nearest, Plan, Problem, Route};
use crate::travel::{Costs, UNREACHABLE};

/// Beyond this, a table would miss the cache more often than it saves a square root.
const MOST_TABULATED: usize = 700;

pub struct Cities<'a> {
    pub problem: &'a Problem,
    /// The vehicles of each vehicle type that the tour may be split among.
    pub fleet: Vec<usize>,
    /// The problem's node for each city.
    pub nodes: Vec<usize>,
    pub points: Vec<Point>,
    pub symmetric: bool,
    /// A gain below this may be rounding error.
    pub epsilon: f64,
    places: Vec<usize>,
    costs: &'a Costs,
    table: Vec<f64>,
    /// Stands for a missing road: dearer than any tour without one, yet small enough to add up exactly.
    barrier: f64,
}

impl<'a> Cities<'a> {
    pub fn new(problem: &'a Problem, vehicle_type: usize, stops: &[usize]) -> Self {
        let vehicle = problem.vehicle(vehicle_type);
        let nodes = [&[vehicle.spec.depot], stops].concat();
        let (places, points): (Vec<_>, _) = nodes
            .iter()
            .map(|&node| (problem.nodes[node].place, problem.nodes[node].at))
            .unzip();
        let costs = vehicle.costs;
        let rows = if costs.follows_geometry() {
            &places[..1]
        } else {
            &places[..]
        };
        let legs = rows
            .iter()
            .flat_map(|&a| places.iter().map(move |&b| costs.distance(a, b)));
        let longest = legs
            .filter(|&leg| leg < UNREACHABLE)
            .fold(f64::MIN_POSITIVE.sqrt(), f64::max);
        let barrier = 4.0 * longest * places.len() as f64;
        let fleet = problem.idle(&Default::default());
        let mut cities = Self {
            problem,
            fleet,
            nodes,
            points,
            symmetric: costs.is_symmetric(),
            epsilon: barrier * 1e-14,
            places,
            costs,
            table: Vec::new(),
            barrier,
        };
        if cities.len() <= MOST_TABULATED {
            cities.table = match costs.on_demand() {
                Some(streets) => {
                    let among = streets.among(&cities.places);
                    cities.each_arc(|a, b| among.distance(a, b).min(barrier))
                }
                None => cities.tabulate(|cost| cost),
            };
        }
        cities
    }

    /// One route's stops. The way out of city zero is from the route's start, and the way into it is
    /// to the route's end.
    pub fn of_route(problem: &'a Problem, route: &Route) -> Self {
        let mut cities = Self::new(problem, route.vehicle_type, &route.stops);
        let vehicle = problem.vehicle(route.vehicle_type);
        let spec = vehicle.spec;
        if [spec.start, spec.end] == [Some(spec.depot); 2] || cities.table.is_empty() {
            return cities;
        }
        let size = cities.len();
        for city in 1..size {
            let stop = Some(cities.nodes[city]);
            cities.table[city] = vehicle.distance(spec.start, stop).min(cities.barrier);
            cities.table[city * size] = vehicle.distance(stop, spec.end).min(cities.barrier);
        }
        cities.symmetric = false;
        cities
    }

    pub fn len(&self) -> usize {
        self.places.len()
    }

    #[inline]
    pub fn cost(&self, from: usize, to: usize) -> f64 {
        match self.table.get(from * self.len() + to) {
            Some(&cost) => cost,
            None => self
                .costs
                .distance(self.places[from], self.places[to])
                .min(self.barrier),
        }
    }

    /// The cost, with the two directions averaged where they differ.
    pub fn apart(&self, a: usize, b: usize) -> f64 {
        if self.symmetric {
            self.cost(a, b)
        } else {
            (self.cost(a, b) + self.cost(b, a)) / 2.0
        }
    }

    /// What it adds to visit `city` between `a` and `b`.
    pub fn detour(&self, a: usize, city: usize, b: usize) -> f64 {
        self.cost(a, city) + self.cost(city, b) - self.cost(a, b)
    }

    pub fn has_road(&self, from: usize, to: usize) -> bool {
        self.cost(from, to) < self.barrier
    }

    /// Something worked out from the cost of every arc, row by row.
    pub fn tabulate<T>(&self, of: impl Fn(f64) -> T) -> Vec<T> {
        self.each_arc(|a, b| of(self.cost(a, b)))
    }

    fn each_arc<T>(&self, of: impl Fn(usize, usize) -> T) -> Vec<T> {
        (0..self.len())
            .flat_map(|a| (0..self.len()).map(move |b| (a, b)))
            .map(|(a, b)| of(a, b))
            .collect()
    }

    pub fn length(&self, order: &[usize]) -> f64 {
        super::step::edges(order)
            .map(|(a, b)| self.cost(a, b))
            .sum()
    }

    /// The cities that are cheapest to go to from each.
    pub fn nearest(&self, width: usize) -> Nearest {
        if self.costs.on_demand().is_none() && self.len() > 1100 && self.costs.follows_geometry() {
            return Nearest::by_position(&self.points, width);
        }
        self.nearest_by(width, |a, b| self.cost(a, b))
    }

    pub fn nearest_by(&self, width: usize, cost: impl Fn(usize, usize) -> f64) -> Nearest {
        if self.is_slow_to_ask() {
            return Nearest::by_cost_nearby(&self.points, width, cost);
        }
        Nearest::by_cost(self.len(), width, cost)
    }

    fn is_slow_to_ask(&self) -> bool {
        self.table.is_empty() && self.costs.on_demand().is_some()
    }

    /// The tour that always goes on to the nearest city not yet visited.
    pub fn greedy_tour(&self, start: usize, nearest: &Nearest) -> Vec<usize> {
        let mut left: Vec<_> = (0..self.len()).collect();
        // Where each city is in `left`.
        let mut slot: Vec<_> = (0..self.len()).map(Some).collect();
        let mut order = Vec::with_capacity(self.len());
        let mut next = Some(start);
        while let Some(here) = next {
            order.push(here);
            let freed = slot[here].take().unwrap_or_default();
            left.swap_remove(freed);
            if let Some(&moved) = left.get(freed) {
                slot[moved] = Some(freed);
            }
            // The lists are sorted in single precision, so the first two may be the wrong way round.
            let listed = least(
                nearest
                    .of(here)
                    .iter()
                    .map(|&city| city as usize)
                    .filter(|&city| slot[city].is_some())
                    .take(2),
                |&city| self.cost(here, city),
            );
            let remoteness = |&city: &usize| {
                if self.is_slow_to_ask() {
                    self.points[here].distance(self.points[city])
                } else {
                    self.cost(here, city)
                }
            };
            next = listed.or_else(|| least(left.iter().copied(), remoteness));
        }
        order
    }

    /// The reverse of [`Self::stops`]: the cities in the order that a plan visits them, then any that it does not.
    pub fn order_in(&self, plan: &Plan) -> Vec<usize> {
        let mut rank = vec![usize::MAX; self.problem.nodes.len()];
        let stops = plan.routes.iter().flat_map(|route| &route.stops);
        for (at, &stop) in stops.enumerate() {
            rank[stop] = at;
        }
        let mut order: Vec<_> = (0..self.len()).collect();
        order[1..].sort_by_key(|&city| rank[self.nodes[city]]);
        order
    }

    /// The problem's stops in the order of a tour, from the depot on.
    pub fn stops(&self, order: &[usize]) -> Vec<usize> {
        let depot = order.iter().position(|&city| city == 0).unwrap_or(0);
        order[depot + 1..]
            .iter()
            .chain(&order[..depot])
            .map(|&city| self.nodes[city])
            .collect()
    }
}

/// The first item with the smallest key, each key being worked out once.
pub fn least<T>(items: impl IntoIterator<Item = T>, mut key: impl FnMut(&T) -> f64) -> Option<T> {
    items
        .into_iter()
        .map(|item| (key(&item), item))
        .reduce(|best, next| if next.0 < best.0 { next } else { best })
        .map(|best| best.1)
}
