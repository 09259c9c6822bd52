//! Finds the cheapest gap of one route for one stop. Most of the engine's time is spent here.

use super::{data::Data, trip::Trip};
use crate::{problem::SLACK, travel::Times};
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Gap {
    /// The position that the stop would follow.
    pub after: usize,
    pub detour: f32,
    /// Extra minutes; zero if time does not matter.
    pub work: f64,
}

/// The gap with the shortest detour, if that is below `longest`, leaving out the one `overlooked`.
#[inline]
pub fn cheapest_gap(
    data: &Data,
    trip: &Trip,
    stop: u32,
    longest: f32,
    overlooked: usize,
) -> Option<Gap> {
    let node = &data.problem.nodes[stop as usize];
    let mut gaps = 0..trip.legs.len();
    if data.has_windows {
        // Both times rise along a route, so the gaps that the window leaves are one run.
        gaps.start =
            trip.times[1..].partition_point(|time| time.latest + SLACK < node.open + node.service);
        gaps.end = trip.times[..gaps.end].partition_point(|time| time.leave <= node.close + SLACK);
        if gaps.is_empty() {
            return None;
        }
    }
    let confirm = |after: usize, detour: f32| {
        Some(Gap {
            after,
            detour,
            work: if data.timed {
                trip.extra_work(data, after, stop)?
            } else {
                0.0
            },
        })
    };
    if let Some(legs) = data
        .legs(trip.vehicle_type)
        .filter(|_| overlooked == usize::MAX)
    {
        let from = legs.from(stop);
        let (after, detour) = match (
            legs.to(stop),
            &data.problem.vehicle(trip.vehicle_type).costs.times,
        ) {
            (None, &Times::MinutesPerUnit(pace)) if data.has_windows => {
                // Single precision errs on the side of letting a gap through.
                let (pace, times) = (pace * (1.0 - 1e-6), &trip.times[gaps.start..=gaps.end]);
                shortest(trip, &gaps, from, from, |at, arrive, depart| {
                    let start = times[at].leave + pace * f64::from(arrive);
                    let start = if start > node.open { start } else { node.open };
                    (start <= node.close + SLACK)
                        & (start + node.service + pace * f64::from(depart)
                            <= times[at + 1].latest + SLACK)
                })
            }
            (None, _) => shortest(trip, &gaps, from, from, |_, _, _| true),
            (Some(to), _) => shortest(trip, &gaps, from, to, |_, _, _| true),
        };
        if detour >= longest {
            return None;
        }
        if let Some(gap) = confirm(after, detour) {
            return Some(gap);
        }
    }
    // The slow way, which checks each gap that would be the best so far.
    let mut best: Option<Gap> = None;
    for after in gaps.filter(|&after| after != overlooked) {
        let detour = data.distance(trip.vehicle_type, trip.nodes[after], stop)
            + data.distance(trip.vehicle_type, stop, trip.nodes[after + 1])
            - trip.legs[after];
        if detour < best.map_or(longest, |gap| gap.detour) {
            best = confirm(after, detour).or(best);
        }
    }
    best
}

/// The gap with the shortest detour among those that `may_fit`, given the stop's rows of distances. There are no
/// branches in the loop: which gap wins cannot be predicted.
#[inline(always)]
fn shortest(
    trip: &Trip,
    gaps: &Range<usize>,
    from: &[f32],
    to: &[f32],
    may_fit: impl Fn(usize, f32, f32) -> bool,
) -> (usize, f32) {
    let (nodes, legs) = (&trip.nodes[gaps.start..=gaps.end], &trip.legs[gaps.clone()]);
    let (mut arrive, mut best) = (to[nodes[0] as usize], i64::MAX);
    for at in 0..legs.len() {
        let next = nodes[at + 1] as usize;
        // Floats that are not negative order as their bits do, and any negative detour is as good as another.
        let key = i64::from((arrive + from[next] - legs[at]).to_bits() as i32) << 32 | at as i64;
        best = best.min(std::hint::select_unpredictable(
            may_fit(at, arrive, from[next]),
            key,
            i64::MAX,
        ));
        arrive = to[next];
    }
    (
        gaps.start + best as u32 as usize,
        if best == i64::MAX {
            f32::INFINITY
        } else {
            f32::from_bits((best >> 32) as u32)
        },
    )
}
