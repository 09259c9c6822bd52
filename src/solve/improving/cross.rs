//! CROSS exchange (Taillard and others, 1997): two chains of stops change places, and either may be empty.

use crate::model::Objective;
use crate::problem::{Gap, Nearest, Plan, Problem};
use std::ops::Range;

/// Chains are at most this long, or else run to the end of their routes.
const LONGEST: usize = 3;

struct Exchange<'a> {
    problem: &'a Problem,
    plan: &'a mut Plan,
    gaps: Vec<Vec<Gap>>,
    /// Each route's cost; `None` if it breaks a rule.
    costs: Vec<Option<f64>>,
    spots: Vec<Option<Spot>>,
    /// The stops near which something has changed since they were last tried.
    awake: Vec<bool>,
}

#[derive(Clone, Copy)]
struct Spot {
    route: usize,
    position: usize,
}

/// On which side of its neighbour a stop is to be put.
#[derive(Clone, Copy, PartialEq)]
enum Side {
    Before,
    After,
}

/// The nodes on either side of a span; `None` for a start or an end that is anywhere.
#[derive(Clone, Copy)]
struct Socket {
    before: Option<usize>,
    after: Option<usize>,
}

/// A span of a route, possibly empty, and how it is joined to the rest.
struct Chain {
    route: usize,
    span: Range<usize>,
    /// Its first and last stop.
    ends: Option<[usize; 2]>,
    socket: Socket,
    /// The length of the legs that hold it there.
    joints: f64,
}

/// Makes exchanges that put a stop beside one of its neighbours, until none lowers the cost.
/// Routes that it empties stay in the plan.
pub fn improve(problem: &Problem, nearest: &Nearest, plan: &mut Plan, going: impl Fn() -> bool) {
    let routes = plan.routes.len();
    let mut search = Exchange {
        problem,
        plan,
        gaps: vec![Vec::new(); routes],
        costs: vec![None; routes],
        spots: vec![None; problem.nodes.len()],
        awake: vec![true; problem.nodes.len()],
    };
    for route in 0..routes {
        search.index(route);
    }
    let mut improved = true;
    while improved {
        improved = false;
        for stop in problem.stops() {
            if stop % 64 == 1 && !going() {
                return;
            }
            if search.awake[stop] {
                search.awake[stop] = false;
                let mut neighbours = nearest.of(stop).iter().map(|&other| other as usize);
                improved |= neighbours.any(|other| {
                    search.link(stop, other, Side::After) || search.link(stop, other, Side::Before)
                });
            }
        }
    }
}

impl Exchange<'_> {
    fn index(&mut self, route: usize) {
        let vehicle = self.problem.vehicle(self.plan.routes[route].vehicle_type);
        let stops = &self.plan.routes[route].stops;
        self.gaps[route] = vehicle.gaps(stops);
        let (start, rest) = &self.gaps[route][0];
        self.costs[route] = vehicle.price(&vehicle.join(start, rest));
        for (position, &stop) in stops.iter().enumerate() {
            self.spots[stop] = Some(Spot { route, position });
        }
    }

    #[inline]
    fn stops(&self, route: usize) -> &[usize] {
        &self.plan.routes[route].stops
    }

    #[inline(always)]
    fn distance(&self, from: Option<usize>, to: Option<usize>) -> f64 {
        match (from, to) {
            (Some(from), Some(to)) => self.problem.distance(from, to),
            _ => 0.0,
        }
    }

    #[inline(always)]
    fn socket(&self, route: usize, span: &Range<usize>) -> Socket {
        let stops = self.stops(route);
        let spec = &self.problem.vehicle_types[self.plan.routes[route].vehicle_type];
        Socket {
            before: stops[..span.start].last().copied().or(spec.start),
            after: stops.get(span.end).copied().or(spec.end),
        }
    }

    /// The length of the legs that would hold a chain in a socket.
    #[inline(always)]
    fn joints(&self, socket: Socket, ends: Option<[usize; 2]>) -> f64 {
        match ends {
            Some([first, last]) => {
                self.distance(socket.before, Some(first)) + self.distance(Some(last), socket.after)
            }
            None => self.distance(socket.before, socket.after),
        }
    }

    /// An exchange that shortens the plan has, at one of its ends, a new leg shorter than the old ones beside it.
    #[inline]
    fn is_promising(&self, own: Spot, near: Spot, side: Side) -> bool {
        let (first, second) = match side {
            Side::After => (near, own),
            Side::Before => (own, near),
        };
        let from = Some(self.stops(first.route)[first.position]);
        let to = Some(self.stops(second.route)[second.position]);
        let old_onward = self
            .socket(first.route, &(first.position..first.position + 1))
            .after;
        let old_inward = self
            .socket(second.route, &(second.position..second.position + 1))
            .before;
        self.distance(from, to) < self.distance(from, old_onward) + self.distance(old_inward, to)
    }

    /// Tries the exchanges that bring a chain ending in `stop` to just before `other`, or one
    /// starting with it to just after. Makes the first that helps.
    fn link(&mut self, stop: usize, other: usize, side: Side) -> bool {
        let (Some(own), Some(near)) = (self.spots[stop], self.spots[other]) else {
            return false;
        };
        if self.stops(own.route).len() > LONGEST && !self.is_promising(own, near, side) {
            return false;
        }
        // Each chain grows from a gap, away from the new leg.
        let (own_gap, near_gap) = match side {
            Side::After => (own.position, near.position + 1),
            Side::Before => (own.position + 1, near.position),
        };
        let span = |gap: usize, length: usize| match side {
            Side::After => gap..gap + length,
            Side::Before => gap - length..gap,
        };
        let room = |route: usize, gap: usize| match side {
            Side::After => self.stops(route).len() - gap,
            Side::Before => gap,
        };
        let own_room = room(own.route, own_gap);
        let near_room = room(near.route, near_gap);
        let theirs: [Option<Chain>; LONGEST + 1] = std::array::from_fn(|length| {
            (length <= near_room).then(|| self.chain(near.route, span(near_gap, length)))
        });
        for length in 1..=own_room.min(LONGEST) {
            let ours = self.chain(own.route, span(own_gap, length));
            if theirs
                .iter()
                .flatten()
                .any(|theirs| self.try_exchange(&ours, theirs))
            {
                return true;
            }
        }
        if own.route != near.route {
            let ours = self.chain(own.route, span(own_gap, own_room));
            return self.try_exchange(&ours, &self.chain(near.route, span(near_gap, near_room)));
        }
        let low = own.position.min(near.position);
        let high = own.position.max(near.position);
        let gaps_lie_between = own_gap.min(near_gap) == low + 1 && own_gap.max(near_gap) == high;
        self.try_reversal(
            own.route,
            if gaps_lie_between {
                low + 1..high + 1
            } else {
                low..high
            },
        )
    }

    #[inline(always)]
    fn chain(&self, route: usize, span: Range<usize>) -> Chain {
        let ends = match self.stops(route)[span.clone()] {
            [] => None,
            [only] => Some([only, only]),
            [first, .., last] => Some([first, last]),
        };
        let socket = self.socket(route, &span);
        Chain {
            route,
            span,
            ends,
            socket,
            joints: self.joints(socket, ends),
        }
    }

    /// Most exchanges would only lengthen the plan, which a few legs show before any rule is checked.
    #[inline(always)]
    fn try_exchange(&mut self, first: &Chain, second: &Chain) -> bool {
        let empties = second.span.is_empty() && first.span.len() == self.stops(first.route).len();
        let swapped =
            self.joints(first.socket, second.ends) + self.joints(second.socket, first.ends);
        if !empties && swapped >= first.joints + second.joints {
            return false;
        }
        if first.route == second.route {
            return self.try_swap_within(first, second);
        }
        self.try_swap_between(first, second, empties)
    }

    fn try_swap_within(&mut self, a: &Chain, b: &Chain) -> bool {
        let (early, late) = if a.span.start < b.span.start {
            (&a.span, &b.span)
        } else {
            (&b.span, &a.span)
        };
        if late.start <= early.end {
            return false;
        }
        let stops = self.stops(a.route);
        let middle = [
            &stops[late.clone()],
            &stops[early.end..late.start],
            &stops[early.clone()],
        ];
        self.try_within(a.route, early.start..late.end, middle.concat())
    }

    fn try_swap_between(&mut self, first: &Chain, second: &Chain, empties: bool) -> bool {
        let given = &self.stops(first.route)[first.span.clone()];
        let taken = &self.stops(second.route)[second.span.clone()];
        let Some(theirs) = self.saving(second.route, &second.span, given) else {
            return false;
        };
        let Some(ours) = self.saving(first.route, &first.span, taken) else {
            return false;
        };
        let saves_vehicle = empties && self.problem.goal.objective == Objective::Vehicles;
        let helps = theirs + ours > 0.0 || saves_vehicle;
        if helps {
            let given = given.to_vec();
            self.replace(first.route, first.span.clone(), taken.to_vec());
            self.replace(second.route, second.span.clone(), given);
        }
        helps
    }

    /// Within one route, the chain between two neighbours may also be turned round to make them meet.
    fn try_reversal(&mut self, route: usize, span: Range<usize>) -> bool {
        let chain = &self.stops(route)[span.clone()];
        let &[first, .., last] = chain else {
            return false;
        };
        let socket = self.socket(route, &span);
        let is_shorter =
            self.joints(socket, Some([last, first])) < self.joints(socket, Some([first, last]));
        is_shorter && self.try_within(route, span, chain.iter().rev().copied().collect())
    }

    fn try_within(&mut self, route: usize, span: Range<usize>, stops: Vec<usize>) -> bool {
        let helps = self
            .saving(route, &span, &stops)
            .is_some_and(|saving| saving > 0.0);
        if helps {
            self.replace(route, span, stops);
        }
        helps
    }

    /// What a route saves, beyond rounding error, if `stops` replace a span of it; `None` if that breaks a rule.
    fn saving(&self, route: usize, span: &Range<usize>, stops: &[usize]) -> Option<f64> {
        let vehicle = self.problem.vehicle(self.plan.routes[route].vehicle_type);
        let (head, _) = &self.gaps[route][span.start];
        let (_, tail) = &self.gaps[route][span.end];
        let mut trip = None;
        for &stop in stops {
            let so_far = trip.as_ref().unwrap_or(head);
            if so_far.finish() > self.problem.nodes[stop].close + crate::problem::SLACK {
                return None;
            }
            trip = Some(vehicle.push(so_far, stop));
        }
        let new = vehicle.price(&vehicle.join(trip.as_ref().unwrap_or(head), tail))?;
        Some(self.costs[route]? * (1.0 - 1e-10) - new)
    }

    fn replace(&mut self, route: usize, span: Range<usize>, stops: Vec<usize>) {
        let changed = span.start.saturating_sub(LONGEST)..span.start + stops.len() + LONGEST;
        let all = &mut self.plan.routes[route].stops;
        all.splice(span, stops);
        for &stop in all.iter().take(changed.end).skip(changed.start) {
            self.awake[stop] = true;
        }
        self.index(route);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{freeze, plain};
    use crate::problem::Route;

    #[test]
    fn full_routes_trade_the_chains_that_lie_on_each_others_side() {
        let side = |x: f64| (0..4).map(move |y| (x, f64::from(y)));
        let mut project = plain(&side(-9.0).chain(side(9.0)).collect::<Vec<_>>());
        project.fleet[0].weight = Some(4.0);
        let problem = freeze(project).problem;
        let routes = [[1, 6, 7, 4], [5, 2, 3, 8]].map(|stops| Route {
            vehicle_type: 0,
            stops: stops.into(),
        });
        let mut plan = Plan {
            routes: routes.into(),
        };
        improve(&problem, &problem.nearest(7), &mut plan, || true);
        let shortest = 2.0 * (9.0 + 3.0 + 9f64.hypot(3.0));
        assert!(
            (problem.evaluate(&plan).distance - shortest).abs() < 1e-9,
            "{plan:?}"
        );
    }
}
