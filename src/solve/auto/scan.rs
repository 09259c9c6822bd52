//! Finds the shortest detour of one route for one stop, among the gaps that cannot be ruled out.
//! Most of the engine's time is spent here.

use super::{data::Data, route::Route};
use crate::graphs::Keyed;
use crate::{
    problem::{SLACK, larger},
    travel::Times,
};
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Gap {
    /// The position that the stop would follow.
    pub after: usize,
    pub detour: f32,
    /// Extra minutes; zero if time does not matter.
    pub work: f64,
}

/// The gaps that a stop's window leaves. Both bounds on time rise along a route, so they are one run.
#[inline]
pub fn gaps_in_window(data: &Data, route: &Route, stop: u32) -> Range<usize> {
    let count = route.legs.len();
    if !data.uses.windows {
        return 0..count;
    }
    let new = data.stop(stop);
    let first =
        route.times[1..].partition_point(|times| times.latest + SLACK < new.open + new.service);
    first..route.times[..count].partition_point(|times| times.leave <= new.close + SLACK)
}

#[inline]
pub fn detour(data: &Data, route: &Route, after: usize, stop: u32) -> f32 {
    let vehicle_type = route.vehicle_type;
    data.distance(vehicle_type, route.nodes[after], stop)
        + data.distance(vehicle_type, stop, route.nodes[after + 1])
        - route.legs[after]
}

/// The gap with the shortest detour, if that is below `longest`, leaving out one that is `overlooked`.
#[inline]
pub fn cheapest_gap(
    data: &Data,
    route: &Route,
    stop: u32,
    longest: f32,
    overlooked: Option<usize>,
) -> Option<Gap> {
    let gaps = gaps_in_window(data, route, stop);
    if gaps.is_empty() {
        return None;
    }
    let in_time = |after: usize, detour: f32| {
        let work = if data.uses.time {
            route.extra_work(data, after, stop)?
        } else {
            0.0
        };
        Some(Gap {
            after,
            detour,
            work,
        })
    };
    if overlooked.is_none()
        && let Some((after, detour)) = shortest_by_table(data, route, stop, &gaps)
    {
        if detour >= longest {
            return None;
        }
        if let Some(gap) = in_time(after, detour) {
            return Some(gap);
        }
    }
    // The slow way, which checks each gap that would be the best so far.
    let mut best: Option<Gap> = None;
    for after in gaps.filter(|&after| Some(after) != overlooked) {
        let detour = detour(data, route, after, stop);
        if detour < best.map_or(longest, |gap| gap.detour) {
            best = in_time(after, detour).or(best);
        }
    }
    best
}

/// `None` if the problem is too large for a table.
#[inline]
fn shortest_by_table(
    data: &Data,
    route: &Route,
    stop: u32,
    gaps: &Range<usize>,
) -> Option<(usize, f32)> {
    let legs = data.legs(route.vehicle_type)?;
    let from = legs.from(stop);
    let times = &data.problem.vehicle(route.vehicle_type).costs.times;
    Some(match (legs.to(stop), times) {
        (None, &Times::MinutesPerUnit(pace)) if data.uses.windows => {
            // Single precision errs on the side of letting a gap through.
            let pace = pace * (1.0 - 1e-6);
            let new = data.stop(stop);
            let times = &route.times[gaps.start..=gaps.end];
            shortest(route, gaps, from, from, |at, arrive, depart| {
                let start = larger(times[at].leave + pace * f64::from(arrive), new.open);
                let next_arrival = start + new.service + pace * f64::from(depart);
                (start <= new.close + SLACK) & (next_arrival <= times[at + 1].latest + SLACK)
            })
        }
        (None, _) => shortest(route, gaps, from, from, |_, _, _| true),
        (Some(to), _) => shortest(route, gaps, from, to, |_, _, _| true),
    })
}

/// The gap with the shortest detour among those that `may_fit`, given the stop's rows of distances.
/// There are no branches in the loop: which gap wins cannot be predicted.
#[inline(always)]
fn shortest(
    route: &Route,
    gaps: &Range<usize>,
    from: &[f32],
    to: &[f32],
    may_fit: impl Fn(usize, f32, f32) -> bool,
) -> (usize, f32) {
    let nodes = &route.nodes[gaps.start..=gaps.end];
    let legs = &route.legs[gaps.clone()];
    let mut arrive = to[nodes[0] as usize];
    let mut best = Keyed::NONE;
    for at in 0..legs.len() {
        let next = nodes[at + 1] as usize;
        let gap = Keyed::new(arrive + from[next] - legs[at], at as u32);
        let fits = may_fit(at, arrive, from[next]);
        best = best.min(std::hint::select_unpredictable(fits, gap, Keyed::NONE));
        arrive = to[next];
    }
    if best == Keyed::NONE {
        return (gaps.start, f32::INFINITY);
    }
    (gaps.start + best.item() as usize, best.key())
}
