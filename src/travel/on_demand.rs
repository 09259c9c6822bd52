//! Street travel among places too many for a full table: each leg is worked out when it is asked for.

use super::hubs::{Hubs, Label};
use super::lane::Effort;
use super::place::{Meter, Place};
use super::search::{Direction, Efforts};
use super::{Costs, Distances, Matrix, Times, line::round};
use crate::graphs::{Grouped, z_order};
use crate::model::{Point, Rounding};
use crate::progress::Progress;
use rayon::prelude::*;
use std::fmt::{self, Debug, Formatter};
use std::sync::Arc;

/// A table's columns are filled this many at a time.
const BLOCK: usize = 16;
/// The places that are labelled between looks at whether to go on.
const BATCH: usize = 1000;

pub struct OnDemand {
    places: Vec<Arc<Place>>,
    meter: Meter,
    rounding: Rounding,
}

/// The efforts from hubs to the columns of a table.
struct Columns {
    /// In rising order.
    hubs: Vec<u32>,
    /// For each of those, the blocks of columns that list it.
    blocks: Grouped<(usize, Efforts<BLOCK>)>,
}

impl OnDemand {
    /// `None` if cancelled.
    pub(super) fn new(
        hubs: &Hubs,
        places: Vec<Arc<Place>>,
        meter: Meter,
        rounding: Rounding,
        progress: &Progress,
    ) -> Option<Self> {
        let new = places.iter().filter(|place| place.labels.get().is_none());
        let new: Vec<&Arc<Place>> = new.collect();
        // Neighbours share most of their hubs, which then stay in the cache.
        let positions: Vec<Point> = new.iter().map(|place| place.position).collect();
        let order = z_order(&positions);
        order.par_chunks(BATCH).try_for_each(|batch| {
            let mut labeller = hubs.labeller();
            for place in batch.iter().map(|&index| new[index]) {
                let label =
                    |way: Direction| labeller.of_place(hubs, way.leaving(&place.berth), way);
                _ = place.labels.set(Direction::BOTH.map(label));
            }
            (!progress.is_cancelled()).then_some(())
        })?;
        Some(Self {
            places,
            meter,
            rounding,
        })
    }

    /// Distance and minutes.
    #[inline(never)]
    pub fn leg(&self, from: usize, to: usize) -> (f64, f64) {
        let outward = self.label(from, Direction::Outwards);
        let inward = self.label(to, Direction::Inwards);
        let around = outward.zip(inward).map(|(out, back)| out.effort_to(back));
        self.measure(from, to, around.unwrap_or(Effort::NEVER))
    }

    /// Full tables among some of the places, which are numbered afresh. Each cell is exactly what
    /// [`Self::leg`] gives, for a small part of the time.
    pub fn among(&self, places: &[usize]) -> Costs {
        let size = places.len();
        let positions: Vec<Point> = places.iter().map(|&at| self.places[at].position).collect();
        let order = z_order(&positions);
        let columns = self.columns(order.iter().map(|&index| places[index]));
        let mut distances = vec![0.0; size * size];
        let mut minutes = vec![0.0; size * size];
        let mut row = vec![Efforts::NEVER; size.div_ceil(BLOCK)];
        for &from in &order {
            row.fill(Efforts::NEVER);
            for hub in self.hubs_of(places[from], Direction::Outwards) {
                for (block, efforts) in columns.behind(hub.head) {
                    row[*block].improve(efforts, hub.effort);
                }
            }
            for (column, &to) in order.iter().enumerate() {
                let around = row[column / BLOCK].get(column % BLOCK);
                let cell = from * size + to;
                (distances[cell], minutes[cell]) = self.measure(places[from], places[to], around);
            }
        }
        Costs {
            distances: Distances::Matrix(Arc::new(Matrix::new(size, distances))),
            times: Times::Matrix(Arc::new(Matrix::new(size, minutes))),
            on_streets: true,
        }
    }

    fn columns(&self, places: impl Iterator<Item = usize>) -> Columns {
        let mut entries = Vec::new();
        for (column, place) in places.enumerate() {
            let hubs = self.hubs_of(place, Direction::Inwards).iter();
            entries.extend(hubs.map(|hub| (hub.head, column as u32, hub.effort)));
        }
        entries.sort_unstable_by_key(|&(hub, column, _)| u64::from(hub) << 32 | u64::from(column));
        let mut columns = Columns {
            hubs: Vec::new(),
            blocks: Grouped::default(),
        };
        let block_of = |entry: &(u32, u32, Effort)| entry.1 as usize / BLOCK;
        for of_hub in entries.chunk_by(|a, b| a.0 == b.0) {
            let blocks = of_hub.chunk_by(|a, b| block_of(a) == block_of(b));
            columns.hubs.push(of_hub[0].0);
            columns.blocks.push_group(blocks.map(|of_block| {
                let mut efforts = Efforts::NEVER;
                for &(_, column, effort) in of_block {
                    efforts.set(column as usize % BLOCK, effort);
                }
                (block_of(&of_block[0]), efforts)
            }));
        }
        columns
    }

    fn label(&self, place: usize, direction: Direction) -> Option<&Label> {
        Some(&self.places[place].labels.get()?[direction as usize])
    }

    fn hubs_of(&self, place: usize, direction: Direction) -> &[super::graph::Arc] {
        self.label(place, direction).map_or(&[], Label::hubs)
    }

    #[inline]
    fn measure(&self, from: usize, to: usize, around: Effort) -> (f64, f64) {
        if from == to {
            return (0.0, 0.0);
        }
        let (from, to) = (&self.places[from], &self.places[to]);
        let effort = from.effort_to(to, around);
        let distance = round(self.meter.distance(effort), self.rounding);
        (distance, self.meter.minutes(from, to, effort))
    }
}

impl Columns {
    fn behind(&self, hub: u32) -> &[(usize, Efforts<BLOCK>)] {
        let index = self.hubs.binary_search(&hub);
        index.map_or(&[], |index| self.blocks.of(index as u32))
    }
}

impl Debug for OnDemand {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write!(out, "OnDemand({} places)", self.places.len())
    }
}
