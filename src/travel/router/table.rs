//! Distances and times between all pairs of places, along streets.

use super::{Key, Router, Waypoint};
use crate::model::Bounds;
use crate::progress::Progress;
use crate::travel::Matrix;
use crate::travel::graph;
use crate::travel::lane::Effort;
use crate::travel::place::Place;
use crate::travel::search::{Direction, Search};
use rayon::prelude::*;
use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, PoisonError};

/// How many origins are searched in step.
const IN_STEP: usize = 16;
/// Beyond this many vertices, fewer origins are searched in step, to save memory.
const LARGE_GRAPH: usize = 250_000;

#[derive(Clone)]
pub struct StreetTable {
    pub distances: Arc<Matrix>,
    /// From door to door.
    pub minutes: Arc<Matrix>,
}

/// The last table made, whose rows and columns are reused for places that have not moved.
#[derive(Default)]
pub struct LastTable {
    keys: Vec<Key>,
    /// With the traffic that it is for.
    made: Option<(f64, StreetTable)>,
    rows: Vec<Vec<Effort>>,
    /// How many rows and columns had to be searched for.
    #[cfg(test)]
    pub searches: usize,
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
        let keys: Vec<Key> = waypoints.iter().map(Waypoint::key).collect();
        if let Some((its_traffic, table)) = &last.made
            && *its_traffic == traffic
            && last.keys == keys
        {
            return Some(table.clone());
        }
        let places = self.places(waypoints);
        let index: HashMap<&Key, usize> = last.keys.iter().zip(0..).collect();
        let before = keys.iter().map(|key| index.get(key).copied()).collect();
        self.update(&mut last, &places, before, progress)?;

        let meter = self.meter(traffic);
        let rows = &last.rows;
        let minutes = |a: usize, b: usize| meter.minutes(&places[a], &places[b], rows[a][b]);
        let (distances, minutes) = rayon::join(
            || {
                Arc::new(Matrix::from_fn(places.len(), |a, b| {
                    meter.distance(rows[a][b])
                }))
            },
            || Arc::new(Matrix::from_fn(places.len(), minutes)),
        );
        let table = StreetTable { distances, minutes };
        last.keys = keys;
        last.made = Some((traffic, table.clone()));
        Some(table)
    }

    /// `before` has each place's index in the last table, if it was there.
    fn update(
        &self,
        last: &mut LastTable,
        places: &[Arc<Place>],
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
        places: &[Arc<Place>],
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
        places: &[Arc<Place>],
        origins: &[usize],
        direction: Direction,
        progress: &Progress,
    ) -> Option<Vec<Vec<Effort>>> {
        let graph = || match direction {
            Direction::Outwards => &self.graph.forward,
            Direction::Inwards => self.graph.backward(),
        };
        let targets: Vec<&[graph::Arc]> = places
            .iter()
            .map(|place| direction.reaching(&place.berth))
            .filter(|links| !links.is_empty())
            .collect();
        let done = AtomicUsize::new(0);
        let search_from = |search: &mut Search<N>, group: &[usize]| {
            if progress.is_cancelled() {
                return None;
            }
            let links: Vec<_> = group
                .iter()
                .map(|&origin| direction.leaving(&places[origin].berth))
                .collect();
            search.run(&links, &targets);
            let mut lines = vec![Vec::with_capacity(places.len()); group.len()];
            for place in places {
                for (at, &origin) in group.iter().enumerate() {
                    let around = search.effort_to(at, direction.reaching(&place.berth));
                    lines[at].push(match direction {
                        Direction::Outwards => places[origin].effort_to(place, around),
                        Direction::Inwards => place.effort_to(&places[origin], around),
                    });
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
fn group_neighbours(origins: &mut [usize], places: &[Arc<Place>]) {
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
