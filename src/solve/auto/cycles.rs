//! A long run cools several times, each time from the best plan so far and for longer. One that is
//! stopped then has a plan that was cooled to the end not long before.

use super::anneal::iterations_in;
use crate::problem::Problem;
use crate::solve::run::Run;

/// Each cycle ends this many times as late as the one before.
const GROWTH: f64 = 4.0;
/// No cycle has fewer iterations: in all, and for each stop.
const SHORTEST: f64 = 3e5;
const SHORTEST_FOR_EACH_STOP: f64 = 150.0;
const MOST: i32 = 6;
/// With more stops, the search needs all its time for one cooling.
const MOST_STOPS: usize = 2000;

/// The runs for the cycles. Each begins when it is taken.
pub fn cycles<'a>(problem: &Problem, run: &Run<'a>) -> impl Iterator<Item = Run<'a>> {
    let for_stops = SHORTEST_FOR_EACH_STOP * problem.stops().len() as f64 / run.threads as f64;
    let room = iterations_in(run, problem) / SHORTEST.max(for_stops);
    let most = if problem.stops().len() > MOST_STOPS {
        1
    } else {
        MOST
    };
    let earlier = (room.log(GROWTH) as i32).clamp(0, most - 1);
    (0..=earlier).map(move |cycle| {
        let end = GROWTH.powi(cycle - earlier);
        let begin = if cycle == 0 { 0.0 } else { end / GROWTH };
        Run {
            seed: run.seed.wrapping_add((cycle as u64) << 32),
            iterations: run.part(end - begin).iterations,
            ..run.for_time((end - begin) / (1.0 - begin))
        }
    })
}
