//! Reads a row's windows, from one cell or from several.

use super::{cells::Cells, column::Column, field::Field, times::DAY};
use crate::model::{Date, Hours};

/// In order of their start, and the row's date if its times have one.
pub fn of_client(cells: &mut Cells) -> (Vec<Hours>, Option<Date>) {
    let (mut windows, date_in_cell) = cells
        .get(Field::Window, Column::windows)
        .unwrap_or_default();
    let (bounds, date) = between(cells, Field::WindowStart, Field::WindowEnd);
    match &mut windows[..] {
        [] => windows.push(bounds),
        [only] => *only = only.within(bounds),
        // The ends only sum them up.
        _ => {}
    }
    windows.push(between(cells, Field::WindowStart2, Field::WindowEnd2).0);
    windows.extend(
        cells
            .get(Field::Window2, Column::windows)
            .unwrap_or_default()
            .0,
    );
    let mut windows: Vec<Hours> = windows
        .into_iter()
        .map(tidy)
        .filter(|window| !window.is_open())
        .collect();
    windows.sort_by(|a, b| a.start().total_cmp(&b.start()));
    windows.dedup();
    (windows, date.or(date_in_cell))
}

pub fn of_pickup(cells: &mut Cells) -> Hours {
    tidy(between(cells, Field::PickupStart, Field::PickupEnd).0)
}

/// When its goods are ready, unless that was on a day before `date`.
pub fn ready(cells: &mut Cells, date: Option<Date>) -> Option<f64> {
    let moment = cells.get(Field::Ready, Column::moment)?;
    let days_later = moment
        .date
        .zip(date)
        .map_or(0, |(ready, due)| ready.days_since(due));
    Some(moment.minutes + f64::from(days_later) * DAY).filter(|&minutes| minutes > 0.0)
}

fn between(cells: &mut Cells, start: Field, end: Field) -> (Hours, Option<Date>) {
    let [start, end] = [start, end].map(|field| cells.get(field, Column::moment));
    let [start_date, end_date] = [start, end].map(|moment| moment?.date);
    let mut hours = Hours {
        from: start.map(|start| start.minutes),
        to: end.map(|end| end.minutes),
    };
    let days_later = end_date
        .zip(start_date)
        .map_or(0, |(end, start)| end.days_since(start));
    // One night needs no days added: hours that end before they start say it.
    if days_later > i32::from(hours.crosses_midnight()) {
        hours.to = hours.to.map(|to| to + f64::from(days_later) * DAY);
    }
    (hours, start_date.or(end_date))
}

/// Lists write 0:00 for the end of the day, and 0:00 to 0:00 for no window.
fn tidy(window: Hours) -> Hours {
    match (window.from, window.to) {
        (Some(0.0), Some(0.0)) => Hours::default(),
        (Some(from), Some(0.0)) => Hours::new(from, DAY),
        _ => window,
    }
}
