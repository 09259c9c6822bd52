//! Looks over a list's rows for what is probably a mistake.

use super::{
    doubt::{Doubt, Remedy},
    entry::Entry,
    keywords::is_called_depot,
    numbers::{median, quantile},
    sheet::RowKind,
};
use crate::model::{Frame, Point};
use crate::words::{List, Message, msg};
use std::collections::HashSet;

/// An outlier is this many times as far from the middle as four in five clients are.
const OUTLIER_FACTOR: f64 = 12.0;

/// Minutes. A window that opens before this and runs past midnight may well be a slip.
const EVENING: f64 = 16.0 * 60.0;

pub struct Checks<'a> {
    pub entries: &'a mut [Entry],
    pub kind: RowKind,
    pub doubts: &'a mut Vec<Doubt>,
}

impl Checks<'_> {
    pub fn run(&mut self, frame: Option<Frame>) {
        self.find_depot();
        self.rename_repeats();
        self.report(
            |rows| msg!("list-backward-windows", rows = rows),
            |entry| {
                entry
                    .client
                    .windows()
                    .any(|window| window.crosses_midnight() && window.start() < EVENING)
            },
        );
        let Some(frame) = frame else {
            return;
        };
        self.report(
            |rows| msg!("list-no-position", rows = rows),
            |entry| entry.client.position.is_none() && entry.client.address.is_empty(),
        );
        self.report(
            |rows| msg!("list-only-address", rows = rows),
            |entry| entry.client.position.is_none() && !entry.client.address.is_empty(),
        );
        if frame == Frame::Earth {
            let is_zero = |entry: &Entry| entry.client.position == Some(Point::default());
            self.report(|rows| msg!("list-zero-position", rows = rows), is_zero);
            for entry in self.entries.iter_mut().filter(|entry| is_zero(entry)) {
                entry.client.position = None;
            }
        }
        self.report_outliers(frame);
    }

    /// Without a type that says so, the one row that is called Depot is the depot.
    fn find_depot(&mut self) {
        if self.entries.iter().any(|entry| entry.is_depot) {
            return;
        }
        let is_called_so = |entry: &&mut Entry| {
            is_called_depot(&entry.client.label) || is_called_depot(&entry.client.name)
        };
        let mut called_so = self.entries.iter_mut().filter(is_called_so);
        if let (Some(only), None) = (called_so.next(), called_so.next()) {
            only.is_depot = true;
        }
    }

    fn rename_repeats(&mut self) {
        let mut labels = Labels::new(self.entries.iter().map(|entry| entry.client.label.clone()));
        let mut seen = HashSet::new();
        let mut renamed = Vec::new();
        for entry in self.entries.iter_mut() {
            if !seen.insert(entry.client.label.clone()) {
                entry.client.label = labels.with_suffix(&entry.client.label);
                renamed.push(entry.name(self.kind));
            }
        }
        if !renamed.is_empty() {
            self.doubts
                .push(msg!("list-repeated-ids", rows = List::of(renamed)).into());
        }
    }

    fn report_outliers(&mut self, frame: Frame) {
        let points: Vec<Point> = self
            .entries
            .iter()
            .filter_map(|entry| entry.client.position)
            .collect();
        if points.len() < 4 {
            return;
        }
        let middle = Point::new(
            median(points.iter().map(|p| p.x)).unwrap_or(0.0),
            median(points.iter().map(|p| p.y)).unwrap_or(0.0),
        );
        let least = if frame == Frame::Earth {
            50_000.0
        } else {
            f64::MIN_POSITIVE
        };
        let usual = quantile(points.iter().map(|&p| frame.distance(p, middle)), 0.8).unwrap_or(0.0);
        let reach = (OUTLIER_FACTOR * usual).max(least);
        let is_far = |p: Point| frame.distance(p, middle) > reach;
        let looks_swapped = |p: Point| is_far(p) && !is_far(Point::new(p.y, p.x));
        self.report(
            |rows| msg!("list-swapped-rows", rows = rows),
            |entry| entry.client.position.is_some_and(looks_swapped),
        );
        self.report(
            |rows| msg!("list-far-rows", rows = rows),
            |entry| {
                entry
                    .client
                    .position
                    .is_some_and(|p| is_far(p) && !looks_swapped(p))
            },
        );
        if frame == Frame::Earth && !(-60.0..=72.0).contains(&middle.y) && middle.x.abs() < 72.0 {
            self.doubts
                .push(Doubt::new(msg!("list-near-a-pole"), Remedy::Swap));
        }
    }

    fn report(&mut self, message: fn(List) -> Message, applies: impl Fn(&Entry) -> bool) {
        let entries = self.entries.iter().filter(|entry| applies(entry));
        let rows = List::of(entries.map(|entry| entry.name(self.kind)));
        if !rows.is_empty() {
            self.doubts.push(message(rows).into());
        }
    }
}

/// The ids in use, which gives out new ones for those that repeat.
pub struct Labels {
    taken: HashSet<String>,
    /// By id, the last suffix given. Counting from 2 each time would take hours where one id fills a column.
    suffixes: std::collections::HashMap<String, usize>,
}

impl Labels {
    pub fn new(taken: impl IntoIterator<Item = String>) -> Self {
        Self {
            taken: taken.into_iter().collect(),
            suffixes: Default::default(),
        }
    }

    /// Takes an id, and returns whether it was free.
    pub fn take(&mut self, label: &str) -> bool {
        self.taken.insert(label.into())
    }

    /// Takes the first of 7-2, 7-3 and so on that is free.
    pub fn with_suffix(&mut self, label: &str) -> String {
        let suffix = self.suffixes.entry(label.into()).or_insert(1);
        loop {
            *suffix += 1;
            let candidate = format!("{label}-{suffix}");
            if self.taken.insert(candidate.clone()) {
                return candidate;
            }
        }
    }
}
