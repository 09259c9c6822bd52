//! The lines on the ground between places.

use super::{Key, Router, Waypoint};
use crate::model::Point;
use crate::travel::berth::{Berth, Spot};
use crate::travel::lane::Lane;
use crate::travel::search::Search;
use std::collections::HashMap;
use std::sync::PoisonError;

/// The legs drawn lately are forgotten once they have this many points.
const MOST_POINTS_KEPT: usize = 4_000_000;

/// After an edit, nearly all of a plan's legs are as they were.
#[derive(Default)]
pub struct KnownPaths {
    lines: HashMap<[Key; 2], Vec<Point>>,
    points: usize,
}

impl KnownPaths {
    fn keep(&mut self, ends: [Key; 2], line: Vec<Point>) {
        if self.points > MOST_POINTS_KEPT {
            *self = Self::default();
        }
        self.points += line.len();
        self.lines.insert(ends, line);
    }
}

impl Router {
    /// The way through `waypoints` in turn, a line for each leg. A leg with no way is straight.
    pub fn paths(&self, waypoints: &[Waypoint]) -> Vec<Vec<Point>> {
        let known = || self.paths.lock().unwrap_or_else(PoisonError::into_inner);
        let mut search = None;
        let leg = |ends: &[Waypoint; 2]| {
            let keys = ends.each_ref().map(Waypoint::key);
            if let Some(line) = known().lines.get(&keys) {
                return line.clone();
            }
            let search = search.get_or_insert_with(|| Search::new(&self.graph.forward));
            let [from, to] = ends.map(|end| self.berth(end, self.snap(end.position)));
            let mut line = vec![ends[0].position];
            line.extend(self.path(search, &from, &to).unwrap_or_default());
            line.push(ends[1].position);
            line.dedup();
            known().keep(keys, line.clone());
            line
        };
        waypoints.array_windows().map(leg).collect()
    }

    fn path(&self, search: &mut Search<1>, from: &Berth, to: &Berth) -> Option<Vec<Point>> {
        if to.spots.is_empty() {
            return None;
        }
        search.run(&[&from.exits], &[&to.entries]);
        let around = search.effort_to(0, &to.entries).weight;
        let hop = from
            .hops(to)
            .min_by(|a, b| a.0.weight.total_cmp(&b.0.weight));
        if let Some((effort, [start, end])) = hop
            && effort.weight <= around
        {
            return Some(self.part(start.lane, start.share, end.share));
        }
        if around.is_infinite() {
            return None;
        }
        let entry = to
            .entries
            .iter()
            .position(|&entry| search.effort_to(0, &[entry]).weight == around)?;
        let vertices = search.trace(self.graph.backward(), &from.exits, to.entries[entry].head)?;
        let first = search.effort(0, vertices[0]).weight;
        let exit = from
            .exits
            .iter()
            .position(|exit| exit.head == vertices[0] && exit.effort.weight == first)?;

        let Spot { lane, share, .. } = from.exit_spots[exit];
        let mut line = self.part(lane, share, 1.0);
        for &vertex in &vertices[..vertices.len() - 1] {
            line.extend(self.graph.lane(vertex).line(&self.network));
        }
        let Spot { lane, share, .. } = to.entry_spots[entry];
        line.extend(self.part(lane, 0.0, share));
        Some(line)
    }

    /// The line between two shares of a lane.
    fn part(&self, lane: Lane, from: f64, to: f64) -> Vec<Point> {
        self.network.part(
            self.lanes.street(lane),
            self.frame,
            lane.share(from),
            lane.share(to),
        )
    }
}
