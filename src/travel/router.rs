//! Tables and paths between places, along streets.

use super::{
    Matrix, UNREACHABLE,
    graph::{Effort, Graph, Lane},
    search::Search,
    snap::{Snap, Snapper},
};
use crate::model::{
    Frame, Point, Prefer, Profile,
    streets::{Class, Streets},
};
use crate::progress::Progress;
use rayon::prelude::*;
use std::collections::HashMap;
use std::sync::{
    Arc, Mutex, PoisonError,
    atomic::{AtomicUsize, Ordering::Relaxed},
};

/// Street tables are full matrices, so their memory grows with the square of this.
pub const MOST_STREET_PLACES: usize = 5000;
/// Beyond the edge of an extract, a place this many metres from a street is not on the map.
const OUTSIDE_GAP: f64 = 100.0;
/// Nor is one this far from every street, wherever the edge may be.
const HOPELESS_GAP: f64 = 5000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mode {
    pub profile: Profile,
    pub prefer: Prefer,
    pub speed: Option<f64>,
}

/// A place on the network, with the ways out of it and into it.
#[derive(Default)]
struct Access {
    snap: Option<Snap>,
    /// Lanes that pass it, and the effort of each from end to end.
    lanes: Vec<(Lane, Effort)>,
    exits: Vec<(u32, Effort)>,
    entries: Vec<(u32, Effort)>,
}

/// The last table made, whose rows and columns are reused for places that have not moved.
#[derive(Default)]
struct Known {
    index: HashMap<(u64, u64), usize>,
    rows: Vec<Vec<Effort>>,
}

pub struct Router {
    pub network: Arc<Streets>,
    pub frame: Frame,
    pub mode: Mode,
    pub(super) graph: Graph,
    snapper: Snapper,
    known: Mutex<Known>,
    /// How many table searches it has run.
    pub(super) searches: AtomicUsize,
}

impl Router {
    pub fn new(network: Arc<Streets>, frame: Frame, mode: Mode) -> Self {
        let graph = Graph::new(&network, frame, mode);
        let snapper = Snapper::new(&network, frame, |index| {
            let street = &network.streets[index];
            let connected = [true, false]
                .into_iter()
                .any(|f| graph.along(Lane::new(index, f), &network).next().is_some());
            connected && !street.tunnel && street.class != Class::Motorway
        });
        Self {
            network,
            frame,
            mode,
            graph,
            snapper,
            known: Mutex::default(),
            searches: AtomicUsize::new(0),
        }
    }

    /// `None` for a place that the network does not cover.
    pub fn snap(&self, place: Point) -> Option<Snap> {
        let snap = self.snapper.snap(&self.network, place)?;
        let furthest = self.network.extract.map_or(f64::MAX, |extract| {
            if extract.contains(place) {
                HOPELESS_GAP
            } else {
                OUTSIDE_GAP
            }
        });
        (snap.gap <= furthest).then_some(snap)
    }

    fn access(&self, place: Point) -> Access {
        let Some(snap) = self.snap(place) else {
            return Access::default();
        };
        let mut access = Access {
            snap: Some(snap),
            ..Access::default()
        };
        for lane in [true, false].map(|forward| Lane::new(snap.street, forward)) {
            let behind = passed(snap, lane);
            for (tail, arc) in self.graph.along(lane, &self.network) {
                access.lanes.push((lane, arc.effort));
                access
                    .exits
                    .push((arc.head, arc.effort.times(1.0 - behind)));
                access.entries.push((tail, arc.effort.times(behind)));
                // A place on a junction is left and reached by any street there, not only by this one.
                if behind < 1e-9 {
                    access.exits.push((tail, Effort::default()));
                } else if behind > 1.0 - 1e-9 {
                    access.entries.push((arc.head, Effort::default()));
                }
            }
        }
        access
    }

    /// Distances and minutes between all places; `None` if cancelled.
    pub fn table(&self, places: &[Point], progress: &Progress) -> Option<(Matrix, Matrix)> {
        let mut known = self.known.lock().unwrap_or_else(PoisonError::into_inner);
        let accesses: Vec<_> = places.par_iter().map(|&place| self.access(place)).collect();
        let mut old: Vec<_> = places
            .iter()
            .map(|place| known.index.get(&place.bits()).copied())
            .collect();
        // A new place costs two searches, so past half it is quicker to start again with one for each.
        if old.iter().flatten().count() * 2 < places.len() {
            old.fill(None);
        }
        let new: Vec<_> = (0..places.len())
            .filter(|&place| old[place].is_none())
            .collect();
        let mut new_rows = self.sweep(&accesses, &new, true, progress)?.into_iter();
        let new_columns = if new.len() < places.len() {
            self.sweep(&accesses, &new, false, progress)?
        } else {
            Vec::new()
        };
        let row = |from: usize| match old[from] {
            None => new_rows.next().unwrap_or_default(),
            Some(before) => {
                let mut row: Vec<_> = old
                    .iter()
                    .map(|to| to.map_or(Effort::NEVER, |to| known.rows[before][to]))
                    .collect();
                new.iter()
                    .zip(&new_columns)
                    .for_each(|(&to, column)| row[to] = column[from]);
                row
            }
        };
        let rows: Vec<_> = (0..places.len()).map(row).collect();
        let matrix = |part: fn(Effort) -> f32| {
            Matrix::from_fn(places.len(), |a, b| {
                f64::from(part(rows[a][b])).min(UNREACHABLE)
            })
        };
        let (weights, others) = (
            matrix(|effort| effort.weight),
            matrix(|effort| effort.other),
        );
        *known = Known {
            index: places.iter().map(|place| place.bits()).zip(0..).collect(),
            rows,
        };
        Some(if self.mode.prefer == Prefer::Shortest {
            (weights, others)
        } else {
            (others, weights)
        })
    }

    /// The efforts from each of `origins` to all places, or, if not `outwards`, from all places to each.
    fn sweep(
        &self,
        accesses: &[Access],
        origins: &[usize],
        outwards: bool,
        progress: &Progress,
    ) -> Option<Vec<Vec<Effort>>> {
        let graph = if outwards {
            &self.graph.forward
        } else {
            &self.graph.backward
        };
        let targets: Vec<_> = accesses
            .iter()
            .flat_map(|a| a.doors(!outwards))
            .map(|door| door.0)
            .collect();
        let done = AtomicUsize::new(0);
        let from_one = |search: &mut Search, &origin: &usize| {
            if progress.is_cancelled() {
                return None;
            }
            let origin = &accesses[origin];
            search.run(origin.doors(outwards), &targets);
            self.searches.fetch_add(1, Relaxed);
            progress.set(done.fetch_add(1, Relaxed) as f64 / origins.len() as f64);
            let effort = |other: &Access| {
                let direct = if outwards {
                    direct(origin, other)
                } else {
                    direct(other, origin)
                };
                let around = other
                    .doors(!outwards)
                    .iter()
                    .map(|&(vertex, rest)| search.effort(vertex).plus(rest));
                around.fold(
                    direct,
                    |best, way| if way.weight < best.weight { way } else { best },
                )
            };
            Some(accesses.iter().map(effort).collect())
        };
        origins
            .par_iter()
            .with_min_len(8)
            .map_init(|| Search::new(graph), from_one)
            .collect()
    }

    /// The way through `places` in turn, a line for each leg. A leg with no way is drawn straight.
    pub fn paths(&self, places: &[Point]) -> Vec<Vec<Point>> {
        let mut search = Search::new(&self.graph.forward);
        let accesses: Vec<_> = places.iter().map(|&place| self.access(place)).collect();
        let leg = |at: usize| {
            let mut line = vec![places[at - 1]];
            line.extend(
                self.path(&mut search, &accesses[at - 1], &accesses[at])
                    .unwrap_or_default(),
            );
            line.push(places[at]);
            line.dedup();
            line
        };
        (1..places.len()).map(leg).collect()
    }

    fn path(&self, search: &mut Search, from: &Access, to: &Access) -> Option<Vec<Point>> {
        let (start, end) = (from.snap?, to.snap?);
        let part = |street: usize, a, b| {
            self.network
                .part(&self.network.streets[street], self.frame, a, b)
        };
        search.run(
            &from.exits,
            &to.entries.iter().map(|door| door.0).collect::<Vec<_>>(),
        );
        let total = |&(vertex, rest): &(u32, Effort)| search.effort(vertex).plus(rest).weight;
        let entry = to
            .entries
            .iter()
            .min_by(|a, b| total(a).total_cmp(&total(b)))?;
        if direct(from, to).weight <= total(entry) {
            return Some(part(start.street, start.share, end.share));
        }
        let (exit, arcs) = search.trace(&self.graph.backward, entry.0, &from.exits)?;
        // The end of a street, as a share of its length, at which a vertex lies.
        let end_at = |snap: Snap, vertex: u32, is_head: bool| {
            let meets = |forward| {
                self.graph
                    .along(Lane::new(snap.street, forward), &self.network)
                    .any(|(tail, arc)| vertex == if is_head { arc.head } else { tail })
            };
            [true, false]
                .into_iter()
                .find(|&forward| meets(forward))
                .map_or(snap.share, |forward| f64::from(forward == is_head))
        };
        let mut line = part(start.street, start.share, end_at(start, exit, true));
        for lane in arcs.into_iter().map(|arc| self.graph.backward.lanes[arc]) {
            let path = self.network.path(&self.network.streets[lane.street()]);
            if lane.is_forward() {
                line.extend(path)
            } else {
                line.extend(path.rev())
            }
        }
        line.extend(part(end.street, end_at(end, entry.0, false), end.share));
        Some(line)
    }
}

impl Access {
    fn doors(&self, out: bool) -> &[(u32, Effort)] {
        if out { &self.exits } else { &self.entries }
    }
}

/// The share of a lane that lies behind a place.
fn passed(snap: Snap, lane: Lane) -> f64 {
    if lane.is_forward() {
        snap.share
    } else {
        1.0 - snap.share
    }
}

/// The effort of going from one place to another without leaving their street.
fn direct(from: &Access, to: &Access) -> Effort {
    let Some((a, b)) = from.snap.zip(to.snap).filter(|(a, b)| a.street == b.street) else {
        return Effort::NEVER;
    };
    let ahead = from
        .lanes
        .iter()
        .find(|(lane, _)| passed(b, *lane) >= passed(a, *lane));
    ahead.map_or(Effort::NEVER, |(_, effort)| {
        effort.times((a.share - b.share).abs())
    })
}

/// Keeps routers, and with them their tables, from one edit of a project to the next.
#[derive(Default)]
pub struct RouterCache {
    routers: Vec<Arc<Router>>,
}

impl RouterCache {
    pub fn routers(
        &mut self,
        network: &Arc<Streets>,
        frame: Frame,
        modes: &[Mode],
    ) -> Vec<Arc<Router>> {
        self.routers.retain(|r| {
            Arc::ptr_eq(&r.network, network) && r.frame == frame && modes.contains(&r.mode)
        });
        let router = |&mode: &Mode| {
            self.routers
                .iter()
                .find(|router| router.mode == mode)
                .cloned()
                .unwrap_or_else(|| {
                    self.routers
                        .push(Arc::new(Router::new(network.clone(), frame, mode)));
                    self.routers[self.routers.len() - 1].clone()
                })
        };
        modes.iter().map(router).collect()
    }
}
