//! Looks over a client list for what is probably a mistake.

use super::clients::{ClientList, Entry};
use crate::files::Fault;
use crate::model::{Frame, Point, text::listed};
use std::collections::{HashMap, HashSet};

/// An outlier is this many times as far from the middle as four in five clients are.
const OUTLIER_FACTOR: f64 = 12.0;

pub fn check(list: &mut ClientList) -> Result<(), Fault> {
    let mut seen = HashMap::new();
    let mut taken: HashSet<_> = list
        .entries
        .iter()
        .map(|entry| entry.client.label.clone())
        .collect();
    list.report(
        "ids that repeat an earlier one were given a suffix, as in 7-2",
        |entry| {
            let times = seen
                .entry(entry.client.label.clone())
                .and_modify(|times| *times += 1)
                .or_insert(1);
            let is_repeat = *times > 1;
            if is_repeat {
                entry.client.label = (*times..)
                    .map(|n| format!("{}-{n}", entry.client.label))
                    .find(|label| taken.insert(label.clone()))
                    .unwrap_or_default();
            }
            is_repeat
        },
    );
    list.report("the window ends before it starts", |entry| {
        entry.client.window.end() < entry.client.window.start()
    });
    let Some(frame) = list.frame else {
        return Ok(());
    };
    list.report("no position is given (empty or NaN)", |entry| {
        entry.client.position.is_none()
    });
    if frame == Frame::Earth {
        list.report("the position 0, 0 was taken to mean none", |entry| {
            entry
                .client
                .position
                .take_if(|p| *p == Point::default())
                .is_some()
        });
        let swapped = |p: Point| Point::new(p.y, p.x);
        if let Some((entry, p)) = list
            .entries
            .iter()
            .find_map(|entry| Some((entry, entry.client.position.filter(|&p| !frame.holds(p))?)))
        {
            let hint = if frame.holds(swapped(p)) {
                "latitude and longitude may be swapped"
            } else {
                "if these are not degrees, name the columns x and y"
            };
            return Err(Fault::at(
                format!("{} {}", list.row_word, entry.row),
                format!(
                    "latitude {} and longitude {} are out of range; {hint}",
                    p.y, p.x
                ),
            ));
        }
    }
    let points: Vec<_> = list
        .entries
        .iter()
        .filter_map(|entry| entry.client.position)
        .collect();
    if points.len() >= 4 {
        let middle = Point::new(
            quantile(points.iter().map(|p| p.x), 0.5),
            quantile(points.iter().map(|p| p.y), 0.5),
        );
        let least = if frame == Frame::Earth {
            50_000.0
        } else {
            f64::MIN_POSITIVE
        };
        let reach = (OUTLIER_FACTOR
            * quantile(points.iter().map(|&p| frame.distance(p, middle)), 0.8))
        .max(least);
        let is_far = |p: Point| frame.distance(p, middle) > reach;
        let looks_swapped = |p: Point| is_far(p) && !is_far(Point::new(p.y, p.x));
        list.report("the two coordinates look swapped", |entry| {
            entry.client.position.is_some_and(looks_swapped)
        });
        list.report("the position is far from all the others", |entry| {
            entry
                .client
                .position
                .is_some_and(|p| is_far(p) && !looks_swapped(p))
        });
        if frame == Frame::Earth && !(-60.0..=75.0).contains(&middle.y) && middle.x.abs() < 75.0 {
            list.warnings
                .push("the clients lie near a pole; latitude and longitude may be swapped".into());
        }
    }
    Ok(())
}

fn quantile(values: impl Iterator<Item = f64>, share: f64) -> f64 {
    let mut values: Vec<_> = values.collect();
    let at = ((values.len() - 1) as f64 * share) as usize;
    *values.select_nth_unstable_by(at, f64::total_cmp).1
}

impl ClientList {
    fn report(&mut self, what: &str, mut applies: impl FnMut(&mut Entry) -> bool) {
        let named = |entry: &mut Entry| {
            applies(entry).then(|| format!("{} (id {})", entry.row, entry.client.label))
        };
        let rows: Vec<_> = self.entries.iter_mut().filter_map(named).collect();
        if !rows.is_empty() {
            self.warnings.push(format!(
                "{what}: {}{} {}",
                self.row_word,
                if rows.len() == 1 { "" } else { "s" },
                listed(rows)
            ));
        }
    }
}
