//! Distances and times between all pairs of places, along streets.

use super::berth::Berth;
use super::graph::Arc;
use super::lane::Effort;
use super::router::{Router, Waypoint};
use super::search::Search;
use super::snap::Snap;
use super::{Matrix, timing};

use crate::model::{Bounds, Point};
use crate::progress::Progress;
use rayon::prelude::*;
use std::collections::HashMap;
use std::sync::PoisonError;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Street tables are full matrices, so their memory grows with the square of this.
pub const MOST_STREET_PLACES: usize = 5000;
/// How many origins are searched in step.
const IN_STEP: usize = 16;
/// Beyond this many vertices, fewer origins are searched in step, to save memory.
const LARGE_GRAPH: usize = 250_000;

pub struct StreetTable {
    pub distances: Matrix,
    /// From door to door.
    pub minutes: Matrix,
}

/// The last table made, whose rows and columns are reused for places that have not moved.
#[derive(Default)]
pub struct LastTable {
    index: HashMap<Key, usize>,
    rows: Vec<Vec<Effort>>,
    /// How many rows and columns had to be searched for.
    #[cfg(test)]
    pub searches: usize,
}

type Key = ((u64, u64), bool);

fn key(waypoint: &Waypoint) -> Key {
    (waypoint.position.bits(), waypoint.is_client)
}

struct Place {
    position: Point,
    berth: Berth,
    /// The minutes lost in stopping there, and again in leaving.
    pulling_away: f64,
    /// The minutes between the street and the door.
    walk: f64,
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Outwards,
    Inwards,
}

impl Router {
    /// `traffic` is a factor on the time spent driving. `None` if cancelled.
    pub fn table(
        &self,
        waypoints: &[Waypoint],
        traffic: f64,
        progress: &Progress,
    ) -> Option<StreetTable> {
        let mut last = self
            .last_table
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let places: Vec<_> = waypoints
            .par_iter()
            .map(|&waypoint| self.place(waypoint))
            .collect();
        let before = waypoints
            .iter()
            .map(|waypoint| last.index.get(&key(waypoint)).copied())
            .collect();
        self.update(&mut last, &places, before, progress)?;
        last.index = waypoints.iter().map(key).zip(0..).collect();

        let rows = &last.rows;
        let minutes = |a: usize, b: usize| {
            let lost = places[a].pulling_away + places[b].pulling_away;
            let driving = timing::from_rest_to_rest(self.mode.minutes(rows[a][b]), lost);
            traffic * driving + self.walk(&places[a], &places[b])
        };
        let (distances, minutes) = rayon::join(
            || Matrix::from_fn(places.len(), |a, b| self.mode.length(rows[a][b])),
            || Matrix::from_fn(places.len(), minutes),
        );
        Some(StreetTable { distances, minutes })
    }

    fn place(&self, waypoint: Waypoint) -> Place {
        let snap = self.snap(waypoint.position);
        let mut place = Place {
            position: waypoint.position,
            berth: self.berth(waypoint, snap),
            pulling_away: 0.0,
            walk: 0.0,
        };
        if let Some(Snap { street, gap, .. }) = snap {
            let speed = timing::cruising_speed(&self.mode, &self.network.streets[street], true);
            place.pulling_away = timing::pulling_away(self.mode.profile, speed);
            if waypoint.is_client && self.frame.is_metric() {
                place.walk = timing::walk_to_door(gap);
            }
        }
        place
    }

    /// Back from one door and on to the next, or straight across if the two are neighbours.
    fn walk(&self, from: &Place, to: &Place) -> f64 {
        let by_the_street = from.walk + to.walk;
        if from.walk == 0.0 || to.walk == 0.0 {
            return by_the_street;
        }
        by_the_street.min(timing::walking(
            self.frame.distance(from.position, to.position),
        ))
    }

    /// `before` has each place's index in the last table, if it was there.
    fn update(
        &self,
        last: &mut LastTable,
        places: &[Place],
        mut before: Vec<Option<usize>>,
        progress: &Progress,
    ) -> Option<()> {
        // A new place costs two searches, so past half it is quicker to start again.
        if before.iter().flatten().count() * 2 < places.len() {
            before.fill(None);
        }
        let new: Vec<_> = (0..places.len())
            .filter(|&place| before[place].is_none())
            .collect();
        let mut rows = self.lines(places, &new, Direction::Outwards, progress)?;
        if new.len() < places.len() {
            let columns = self.lines(places, &new, Direction::Inwards, progress)?;
            for (from, row) in rows.iter_mut().enumerate() {
                let Some(old_row) = before[from] else {
                    continue;
                };
                let cell = |to: usize| match before[to] {
                    Some(old_column) => last.rows[old_row][old_column],
                    None => columns[to][from],
                };
                *row = (0..places.len()).map(cell).collect();
            }
        }
        #[cfg(test)]
        {
            last.searches = if new.len() < places.len() {
                2 * new.len()
            } else {
                new.len()
            };
        }
        last.rows = rows;
        Some(())
    }

    /// By place, its row or its column of the table. It is empty for those that are not `wanted`.
    fn lines(
        &self,
        places: &[Place],
        wanted: &[usize],
        direction: Direction,
        progress: &Progress,
    ) -> Option<Vec<Vec<Effort>>> {
        let mut lines = vec![Vec::new(); places.len()];

        let mut origins = Vec::new();
        for &place in wanted {
            if places[place].berth.spots.is_empty() {
                lines[place] = vec![Effort::NEVER; places.len()];
            } else {
                origins.push(place);
            }
        }
        group_neighbours(&mut origins, places);
        let found = if origins.len() < 4 {
            self.search::<1>(places, &origins, direction, progress)
        } else if self.graph.forward.groups() > LARGE_GRAPH {
            self.search::<4>(places, &origins, direction, progress)
        } else {
            self.search::<IN_STEP>(places, &origins, direction, progress)
        };
        for (&place, line) in origins.iter().zip(found?) {
            lines[place] = line;
        }
        Some(lines)
    }

    /// The efforts between each origin and all places.
    fn search<const N: usize>(
        &self,
        places: &[Place],
        origins: &[usize],
        direction: Direction,
        progress: &Progress,
    ) -> Option<Vec<Vec<Effort>>> {
        let graph = || match direction {
            Direction::Outwards => &self.graph.forward,
            Direction::Inwards => self.graph.backward(),
        };
        let targets: Vec<&[Arc]> = places
            .iter()
            .map(|place| direction.target_links(&place.berth))
            .filter(|links| !links.is_empty())
            .collect();
        let done = AtomicUsize::new(0);
        let search_from = |search: &mut Search<N>, group: &[usize]| {
            if progress.is_cancelled() {
                return None;
            }
            let links: Vec<_> = group
                .iter()
                .map(|&origin| direction.origin_links(&places[origin].berth))
                .collect();
            search.run(&links, &targets);
            let mut lines = vec![Vec::with_capacity(places.len()); group.len()];
            for place in places {
                for (at, &origin) in group.iter().enumerate() {
                    let around = search.effort_to(at, direction.target_links(&place.berth));
                    let hops = match direction {
                        Direction::Outwards => places[origin].berth.hops(&place.berth, &self.lanes),
                        Direction::Inwards => place.berth.hops(&places[origin].berth, &self.lanes),
                    };
                    lines[at].push(hops.fold(around, |best, (hop, _)| hop.min(best)));
                }
            }
            progress.set(done.fetch_add(group.len(), Relaxed) as f64 / origins.len() as f64);
            Some(lines)
        };
        let groups = origins.par_chunks(N).with_min_len(2);
        let lines: Option<Vec<_>> = groups
            .map_init(|| Search::new(graph()), search_from)
            .collect();
        Some(lines?.into_iter().flatten().collect())
    }
}

/// Orders origins so that those searched in step lie close together, by halving the longer side.
fn group_neighbours(origins: &mut [usize], places: &[Place]) {
    let position = |origin: usize| places[origin].position;
    let Some(bounds) = Bounds::of(origins.iter().copied().map(position)) else {
        return;
    };
    let axis = usize::from(bounds.size().y > bounds.size().x);
    origins.sort_by(|&a, &b| position(a).array()[axis].total_cmp(&position(b).array()[axis]));
    if origins.len() > IN_STEP {
        let (first, second) = origins.split_at_mut(origins.len().div_ceil(IN_STEP) / 2 * IN_STEP);
        group_neighbours(first, places);
        group_neighbours(second, places);
    }
}

impl Direction {
    fn origin_links(self, berth: &Berth) -> &[Arc] {
        match self {
            Self::Outwards => &berth.exits,
            Self::Inwards => &berth.entries,
        }
    }

    fn target_links(self, berth: &Berth) -> &[Arc] {
        match self {
            Self::Outwards => &berth.entries,
            Self::Inwards => &berth.exits,
        }
    }
}
