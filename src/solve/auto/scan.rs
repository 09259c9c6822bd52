//! Finds the shortest detour of one route for one stop, among the gaps that cannot be ruled out.
//! Most of the engine's time is spent here.

use super::{data::Data, legs::Drives, route::Route};
use crate::graphs::Keyed;
use crate::problem::{SLACK, larger};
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
#[inline(always)]
fn gaps_in_window(data: &Data, route: &Route, stop: u32) -> Range<usize> {
    let count = route.legs.len();
    if !data.uses.windows {
        return 0..count;
    }
    let new = data.stop(stop);
    let first =
        route.times[1..].partition_point(|times| times.latest + SLACK < new.open + new.service);
    first..route.times[..count].partition_point(|times| times.leave <= new.close + SLACK)
}

/// Calls `visit` with each gap that a stop's window leaves, and the detour to the stop there.
#[inline(always)]
pub fn each_detour(data: &Data, route: &Route, stop: u32, mut visit: impl FnMut(usize, f32)) {
    let vehicle_type = route.vehicle_type;
    let rows = data
        .legs(vehicle_type)
        .map(|legs| (legs.to(stop), legs.from(stop)));
    for after in gaps_in_window(data, route, stop) {
        let before = route.nodes[after];
        let next = route.nodes[after + 1];
        let via_stop = match rows {
            Some((to, from)) => to[before as usize] + from[next as usize],
            None => {
                data.distance(vehicle_type, before, stop) + data.distance(vehicle_type, stop, next)
            }
        };
        visit(after, via_stop - route.legs[after]);
    }
}

/// The gap with the shortest detour, if that is below `longest`.
#[inline(always)]
pub fn cheapest_gap(data: &Data, route: &Route, stop: u32, longest: f32) -> Option<Gap> {
    let gaps = gaps_in_window(data, route, stop);
    if gaps.is_empty() {
        return None;
    }
    if let Some((after, detour)) = shortest_by_table(data, route, stop, &gaps) {
        if detour >= longest {
            return None;
        }
        if let Some(gap) = in_time(data, route, stop, after, detour) {
            return Some(gap);
        }
    }
    cheapest_gap_but(data, route, stop, longest, None)
}

/// The same the slow way, which checks each gap that would be the best so far, and can leave one out.
#[inline(never)]
pub fn cheapest_gap_but(
    data: &Data,
    route: &Route,
    stop: u32,
    longest: f32,
    overlooked: Option<usize>,
) -> Option<Gap> {
    let mut best: Option<Gap> = None;
    each_detour(data, route, stop, |after, detour| {
        if detour < best.map_or(longest, |gap| gap.detour) && Some(after) != overlooked {
            best = in_time(data, route, stop, after, detour).or(best);
        }
    });
    best
}

/// A gap, unless the stop is sure to make something late there.
#[inline]
pub fn in_time(data: &Data, route: &Route, stop: u32, after: usize, detour: f32) -> Option<Gap> {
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
}

/// `None` if the problem is too large for a table.
#[inline(always)]
fn shortest_by_table(
    data: &Data,
    route: &Route,
    stop: u32,
    gaps: &Range<usize>,
) -> Option<(usize, f32)> {
    let legs = data.legs(route.vehicle_type)?;
    let from = legs.from(stop);
    // Given the same row twice, the loop reads it once.
    if legs.is_symmetric() {
        shortest_in_time(data, route, stop, gaps, from, from)
    } else {
        shortest_in_time(data, route, stop, gaps, from, legs.to(stop))
    }
}

#[inline(always)]
fn shortest_in_time(
    data: &Data,
    route: &Route,
    stop: u32,
    gaps: &Range<usize>,
    from: &[f32],
    to: &[f32],
) -> Option<(usize, f32)> {
    if !data.uses.windows {
        return Some(shortest(route, gaps, from, to, |_, _, _| true));
    }
    let new = data.stop(stop);
    let times = &route.times[gaps.start..=gaps.end];
    let is_in_time = |at: usize, arrive: f64, depart: f64| {
        let start = larger(times[at].leave + arrive, new.open);
        (start <= new.close + SLACK)
            & (start + new.service + depart <= times[at + 1].latest + SLACK)
    };
    Some(match data.drives(route.vehicle_type)? {
        &Drives::MinutesPerUnit(pace) => shortest(route, gaps, from, to, |at, arrive, depart| {
            is_in_time(at, pace * f64::from(arrive), pace * f64::from(depart))
        }),
        Drives::Table(minutes) => {
            let nodes = &route.nodes[gaps.start..=gaps.end];
            let arrive = minutes.to(stop);
            let depart = minutes.from(stop);
            shortest(route, gaps, from, to, |at, _, _| {
                is_in_time(
                    at,
                    arrive[nodes[at] as usize].into(),
                    depart[nodes[at + 1] as usize].into(),
                )
            })
        }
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
