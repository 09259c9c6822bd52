//! CROSS exchange (Taillard and others, 1997): two chains of stops change places, and either may be empty.

use crate::model::Objective;
use crate::problem::{Nearest, Plan, Problem, Segment};
use std::ops::Range;

/// Chains are at most this long, or else run to the end of their routes.
const LONGEST: usize = 3;

struct Exchange<'a> {
    problem: &'a Problem,
    plan: &'a mut Plan,
    gaps: Vec<Vec<(Segment, Segment)>>,
    /// Each stop's route and position.
    places: Vec<Option<(usize, usize)>>,
    awake: Vec<bool>,
}

/// A span of a route, possibly empty, and how it is joined to the rest.
struct Chain {
    route: usize,
    span: Range<usize>,
    /// Its first and last stop.
    ends: Option<(usize, usize)>,
    /// The nodes before and after it.
    socket: (usize, usize),
    /// The length of the legs that hold it there.
    joints: f64,
}

/// The length of the legs that would hold a chain between two nodes.
#[inline(always)]
fn joints(problem: &Problem, (before, after): (usize, usize), ends: Option<(usize, usize)>) -> f64 {
    match ends {
        Some((first, last)) => problem.distance(before, first) + problem.distance(last, after),
        None => problem.distance(before, after),
    }
}

/// Makes exchanges that put a stop beside one of its neighbours, until none lowers the cost.
/// Routes that it empties stay in the plan.
pub fn improve(problem: &Problem, nearest: &Nearest, plan: &mut Plan, going: impl Fn() -> bool) {
    let (routes, nodes) = (plan.routes.len(), problem.nodes.len());
    let mut search = Exchange {
        problem,
        plan,
        gaps: vec![Vec::new(); routes],
        places: vec![None; nodes],
        awake: vec![true; nodes],
    };
    (0..routes).for_each(|route| search.index(route));
    let mut improved = true;
    while std::mem::take(&mut improved) {
        for stop in problem.stops() {
            if stop % 64 == 1 && !going() {
                return;
            }
            if std::mem::take(&mut search.awake[stop]) {
                let mut near = nearest.of(stop).iter().map(|&other| other as usize);
                improved |= near
                    .any(|other| search.link(stop, other, true) || search.link(stop, other, false));
            }
        }
    }
}

impl Exchange<'_> {
    fn index(&mut self, route: usize) {
        let stops = &self.plan.routes[route].stops;
        self.gaps[route] = self
            .problem
            .vehicle(self.plan.routes[route].vehicle_type)
            .gaps(stops);
        for (at, &stop) in stops.iter().enumerate() {
            self.places[stop] = Some((route, at));
        }
    }

    /// The node before a gap of a route, or the one after it.
    #[inline]
    fn beside(&self, route: usize, gap: usize, after: bool) -> usize {
        let route = &self.plan.routes[route];
        route
            .stops
            .get(gap.wrapping_sub(usize::from(!after)))
            .copied()
            .unwrap_or(self.problem.vehicle_types[route.vehicle_type].depot)
    }

    /// Tries the exchanges that bring a chain ending in `stop` to just before `other`, or one starting with it to
    /// just after. Makes the first that helps.
    fn link(&mut self, stop: usize, other: usize, after: bool) -> bool {
        let Some(((a, at), (b, near))) = self.places[stop].zip(self.places[other]) else {
            return false;
        };
        let (len_a, len_b) = (
            self.plan.routes[a].stops.len(),
            self.plan.routes[b].stops.len(),
        );
        let span = |from: usize, length: usize| {
            if after {
                from..from + length
            } else {
                from.wrapping_sub(length)..from
            }
        };
        let (from_a, from_b) = if after {
            (at, near + 1)
        } else {
            (at + 1, near)
        };
        // An exchange that shortens the plan has, at one of its ends, a new leg shorter than an old one beside it.
        let leg = |x: usize, y: usize| {
            if after {
                self.problem.distance(x, y)
            } else {
                self.problem.distance(y, x)
            }
        };
        let (old_a, old_b) = (
            leg(self.beside(a, from_a, !after), stop),
            leg(other, self.beside(b, from_b, after)),
        );
        if len_a > LONGEST && leg(other, stop) >= old_a + old_b {
            return false;
        }
        let (most_a, most_b) = if after {
            (len_a - from_a, len_b - from_b)
        } else {
            (from_a, from_b)
        };
        let theirs: [_; LONGEST + 1] =
            std::array::from_fn(|y| (y <= most_b).then(|| self.chain(b, span(from_b, y))));
        for x in 1..=most_a.min(LONGEST) {
            let ours = self.chain(a, span(from_a, x));
            if theirs
                .iter()
                .flatten()
                .any(|theirs| self.try_exchange(&ours, theirs))
            {
                return true;
            }
        }
        if a == b {
            self.try_reversal(a, from_a.min(from_b)..from_a.max(from_b), at, near)
        } else {
            self.try_exchange(
                &self.chain(a, span(from_a, most_a)),
                &self.chain(b, span(from_b, most_b)),
            )
        }
    }

    #[inline(always)]
    fn chain(&self, route: usize, span: Range<usize>) -> Chain {
        let stops = &self.plan.routes[route].stops[span.clone()];
        let ends = stops.first().copied().zip(stops.last().copied());
        let socket = (
            self.beside(route, span.start, false),
            self.beside(route, span.end, true),
        );
        Chain {
            route,
            span,
            ends,
            socket,
            joints: joints(self.problem, socket, ends),
        }
    }

    /// Most exchanges would only lengthen the plan, which a few legs show before any rule is checked.
    #[inline(always)]
    fn try_exchange(&mut self, first: &Chain, second: &Chain) -> bool {
        let empties =
            second.span.is_empty() && first.span.len() == self.plan.routes[first.route].stops.len();
        let swapped = joints(self.problem, first.socket, second.ends)
            + joints(self.problem, second.socket, first.ends);
        (empties || swapped < first.joints + second.joints)
            && self.exchange_if_cheaper(first, second, empties)
    }

    fn exchange_if_cheaper(&mut self, first: &Chain, second: &Chain, empties: bool) -> bool {
        let (a, b, ours, theirs) = (
            first.route,
            second.route,
            first.span.clone(),
            second.span.clone(),
        );
        let stops = |route: usize| &self.plan.routes[route].stops;
        if a == b {
            let (x, y) = if ours.start < theirs.start {
                (ours, theirs)
            } else {
                (theirs, ours)
            };
            if y.start <= x.end {
                return false;
            }
            let middle = [
                &stops(a)[y.clone()],
                &stops(a)[x.end..y.start],
                &stops(a)[x.clone()],
            ]
            .concat();
            return self.try_within(a, x.start..y.end, middle);
        }
        let (out, back) = (&stops(a)[ours.clone()], &stops(b)[theirs.clone()]);
        let saving = self
            .saving(b, &theirs, out)
            .and_then(|saving| Some(saving + self.saving(a, &ours, back)?));
        let saves_vehicle = empties && self.problem.goal.objective == Objective::Vehicles;
        let helps = saving.is_some_and(|saving| saving > 0.0 || saves_vehicle);
        if helps {
            let (out, back) = (out.to_vec(), back.to_vec());
            self.replace(a, ours, back);
            self.replace(b, theirs, out);
        }
        helps
    }

    /// Within one route, the chain between two neighbours may also be turned round to make them meet.
    fn try_reversal(&mut self, route: usize, gaps: Range<usize>, at: usize, near: usize) -> bool {
        let span = if gaps.end == at.max(near) && gaps.start == at.min(near) + 1 {
            gaps.start..gaps.end + 1
        } else {
            at.min(near)..at.max(near)
        };
        let chain = &self.plan.routes[route].stops[span.clone()];
        let (before, after, distance) = (
            self.beside(route, span.start, false),
            self.beside(route, span.end, true),
            |x, y| self.problem.distance(x, y),
        );
        let &[first, .., last] = chain else {
            return false;
        };
        let shorter = distance(before, last) + distance(first, after)
            < distance(before, first) + distance(last, after);
        shorter && self.try_within(route, span, chain.iter().rev().copied().collect())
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
        let (vehicle, gaps) = (
            self.problem.vehicle(self.plan.routes[route].vehicle_type),
            &self.gaps[route],
        );
        let trip = stops.iter().try_fold(gaps[span.start].0, |trip, &stop| {
            Some(vehicle.push(&trip, stop)).filter(|trip| !trip.late)
        })?;
        let new = vehicle.price(&vehicle.join(&trip, &gaps[span.end].1))?;
        Some(vehicle.price(&vehicle.join(&gaps[0].0, &gaps[0].1))? * (1.0 - 1e-10) - new)
    }

    fn replace(&mut self, route: usize, span: Range<usize>, stops: Vec<usize>) {
        let changed = span.start.saturating_sub(LONGEST)..span.start + stops.len() + LONGEST;
        self.plan.routes[route].stops.splice(span, stops);
        self.plan.routes[route]
            .stops
            .iter()
            .take(changed.end)
            .skip(changed.start)
            .for_each(|&stop| self.awake[stop] = true);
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
