//! CROSS exchange (Taillard and others, 1997): two chains of stops change places, and either may be empty.

use crate::model::Objective;
use crate::problem::{Nearest, Plan, Problem, Stretch};
use std::ops::Range;

/// Chains are at most this long, or else run to the end of their routes.
const LONGEST: usize = 3;

struct Exchange<'a> {
    problem: &'a Problem,
    plan: &'a mut Plan,
    gaps: Vec<Vec<(Stretch, Stretch)>>,
    /// Each stop's route and position.
    places: Vec<Option<(usize, usize)>>,
    awake: Vec<bool>,
}

/// Makes exchanges that put a stop beside one of its neighbours, until none lowers the cost.
/// Routes that it empties stay in the plan.
pub fn improve(problem: &Problem, nearest: &Nearest, plan: &mut Plan, going: impl Fn() -> bool) {
    let (routes, nodes) = (plan.routes.len(), problem.nodes.len());
    let mut search =
        Exchange { problem, plan, gaps: vec![Vec::new(); routes], places: vec![None; nodes], awake: vec![true; nodes] };
    (0..routes).for_each(|route| search.index(route));
    let mut improved = true;
    while std::mem::take(&mut improved) {
        for stop in problem.stops() {
            if stop % 64 == 1 && !going() {
                return;
            }
            if std::mem::take(&mut search.awake[stop]) {
                let mut near = nearest.of(stop).iter().map(|&other| other as usize);
                improved |= near.any(|other| search.link(stop, other, true) || search.link(stop, other, false));
            }
        }
    }
}

impl Exchange<'_> {
    fn index(&mut self, route: usize) {
        let stops = &self.plan.routes[route].stops;
        self.gaps[route] = self.problem.driver(self.plan.routes[route].kind).gaps(stops);
        for (at, &stop) in stops.iter().enumerate() {
            self.places[stop] = Some((route, at));
        }
    }

    /// The node before a gap of a route, or the one after it.
    #[inline]
    fn beside(&self, route: usize, gap: usize, after: bool) -> usize {
        let route = &self.plan.routes[route];
        route.stops.get(gap.wrapping_sub(usize::from(!after))).copied().unwrap_or(self.problem.kinds[route.kind].depot)
    }

    /// Tries the exchanges that bring a chain ending in `stop` to just before `other`, or one starting with it to
    /// just after. Makes the first that helps.
    fn link(&mut self, stop: usize, other: usize, after: bool) -> bool {
        let Some(((a, at), (b, near))) = self.places[stop].zip(self.places[other]) else { return false };
        let (len_a, len_b) = (self.plan.routes[a].stops.len(), self.plan.routes[b].stops.len());
        let chain =
            |from: usize, length: usize| if after { from..from + length } else { from.wrapping_sub(length)..from };
        let (from_a, from_b) = if after { (at, near + 1) } else { (at + 1, near) };
        // An exchange that shortens the plan has, at one of its ends, a new leg shorter than an old one beside it.
        let leg = |x: usize, y: usize| if after { self.problem.distance(x, y) } else { self.problem.distance(y, x) };
        let (old_a, old_b) = (leg(self.beside(a, from_a, !after), stop), leg(other, self.beside(b, from_b, after)));
        if len_a > LONGEST && leg(other, stop) >= old_a + old_b {
            return false;
        }
        let (most_a, most_b) = if after { (len_a - from_a, len_b - from_b) } else { (from_a, from_b) };
        let short = (1..=most_a.min(LONGEST)).flat_map(|x| (0..=most_b.min(LONGEST)).map(move |y| (x, y)));
        let mut lengths = short.chain((a != b).then_some((most_a, most_b)));
        lengths.any(|(x, y)| self.try_exchange((a, chain(from_a, x)), (b, chain(from_b, y))))
            || (a == b && self.try_reversal(a, from_a.min(from_b)..from_a.max(from_b), at, near))
    }

    /// How much longer a route gets, not counting the chains' own insides, if `incoming` replaces `outgoing`.
    #[inline]
    fn joints(&self, (route, outgoing): &(usize, Range<usize>), (other, incoming): &(usize, Range<usize>)) -> f64 {
        let (before, after) = (self.beside(*route, outgoing.start, false), self.beside(*route, outgoing.end, true));
        let through = |route: usize, chain: &Range<usize>| match &self.plan.routes[route].stops[chain.clone()] {
            [] => self.problem.distance(before, after),
            chain => self.problem.distance(before, chain[0]) + self.problem.distance(chain[chain.len() - 1], after),
        };
        through(*other, incoming) - through(*route, outgoing)
    }

    fn try_exchange(&mut self, first: (usize, Range<usize>), second: (usize, Range<usize>)) -> bool {
        let (a, b) = (first.0, second.0);
        let empties = first.1.len() == self.plan.routes[a].stops.len() && second.1.is_empty();
        let saves_vehicle = empties && self.problem.goal.objective == Objective::Vehicles;
        let overlaps = a == b && first.1.start <= second.1.end && second.1.start <= first.1.end;
        if overlaps || (!empties && self.joints(&first, &second) + self.joints(&second, &first) >= 0.0) {
            return false;
        }
        let stops = |route: usize| &self.plan.routes[route].stops;
        if a == b {
            let (x, y) = if first.1.start < second.1.start { (first.1, second.1) } else { (second.1, first.1) };
            let middle = [&stops(a)[y.clone()], &stops(a)[x.end..y.start], &stops(a)[x.clone()]].concat();
            return self.try_within(a, x.start..y.end, middle);
        }
        let (out, back) = (&stops(a)[first.1.clone()], &stops(b)[second.1.clone()]);
        let Some(saving) =
            self.saving(b, &second.1, out).and_then(|saving| Some(saving + self.saving(a, &first.1, back)?))
        else {
            return false;
        };
        let helps = saving > 0.0 || saves_vehicle;
        if helps {
            let (out, back) = (out.to_vec(), back.to_vec());
            self.replace(a, first.1, back);
            self.replace(b, second.1, out);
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
        let (before, after, distance) =
            (self.beside(route, span.start, false), self.beside(route, span.end, true), |x, y| {
                self.problem.distance(x, y)
            });
        let &[first, .., last] = chain else { return false };
        let shorter = distance(before, last) + distance(first, after) < distance(before, first) + distance(last, after);
        shorter && self.try_within(route, span, chain.iter().rev().copied().collect())
    }

    fn try_within(&mut self, route: usize, span: Range<usize>, stops: Vec<usize>) -> bool {
        let helps = self.saving(route, &span, &stops).is_some_and(|saving| saving > 0.0);
        if helps {
            self.replace(route, span, stops);
        }
        helps
    }

    /// What a route saves, beyond rounding error, if `stops` replace a span of it; `None` if that breaks a rule.
    fn saving(&self, route: usize, span: &Range<usize>, stops: &[usize]) -> Option<f64> {
        let (driver, gaps) = (self.problem.driver(self.plan.routes[route].kind), &self.gaps[route]);
        let trip = stops
            .iter()
            .try_fold(gaps[span.start].0, |trip, &stop| Some(driver.push(&trip, stop)).filter(|trip| !trip.late))?;
        let new = driver.price(&driver.join(&trip, &gaps[span.end].1))?;
        Some(driver.price(&driver.join(&gaps[0].0, &gaps[0].1))? * (1.0 - 1e-10) - new)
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
