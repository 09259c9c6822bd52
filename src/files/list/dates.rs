//! Dates as people write them.

use crate::model::{Date, text::fold};

/// How each month's name starts, in English, Portuguese, Spanish and German.
const MONTHS: [&[&str]; 12] = [
    &["jan", "ene"],
    &["feb", "fev"],
    &["mar", "mrz"],
    &["apr", "abr"],
    &["may", "mai"],
    &["jun"],
    &["jul"],
    &["aug", "ago"],
    &["sep", "set"],
    &["oct", "out", "okt"],
    &["nov"],
    &["dec", "dez", "dic"],
];

/// How a column writes 03/04/2031.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DateOrder {
    #[default]
    DayFirst,
    MonthFirst,
}

/// A date at the start of a cell, and what follows it.
#[derive(Clone, Copy, Debug)]
pub struct Dated<'a> {
    day_first: Option<Date>,
    month_first: Option<Date>,
    /// The time of day as written, or nothing.
    pub time: &'a str,
}

impl<'a> Dated<'a> {
    /// Reads 2031-03-07, 7/3/2031, 07.03.31 and 7-Mar-31, alone or before a time.
    pub fn split(text: &'a str) -> Option<Self> {
        let bytes = text.as_bytes();
        let ends_the_date = |at: usize| {
            bytes[at] == b' '
                || (matches!(bytes[at], b'T' | b't') && bytes[at - 1].is_ascii_digit())
        };
        let end = (1..bytes.len())
            .find(|&at| ends_the_date(at))
            .unwrap_or(bytes.len());
        let date = text[..end].trim_end_matches(',');
        let mark = date.chars().find(|c| ['-', '/', '.'].contains(c))?;
        let parts: Vec<&str> = date.splitn(4, mark).collect();
        let [first, second, third] = parts[..] else {
            return None;
        };
        let number = |part: &str| part.parse::<u16>().ok().map(i32::from);
        let (day_first, month_first) = if first.len() == 4 {
            let date = Date::new(number(first)?, number(second)?, number(third)?);
            (date, date)
        } else {
            let year = match third.len() {
                2 => 2000 + number(third)?,
                4 => number(third)?,
                _ => return None,
            };
            match month_named(second) {
                Some(month) => (Date::new(year, month, number(first)?), None),
                None => (
                    Date::new(year, number(second)?, number(first)?),
                    Date::new(year, number(first)?, number(second)?),
                ),
            }
        };
        day_first.or(month_first)?;
        let time = text.get(end + 1..).unwrap_or("").trim();
        Some(Self {
            day_first,
            month_first,
            time,
        })
    }

    /// The date in the given order, or in the only one that makes a date of it.
    pub fn date(self, order: DateOrder) -> Option<Date> {
        match order {
            DateOrder::DayFirst => self.day_first.or(self.month_first),
            DateOrder::MonthFirst => self.month_first.or(self.day_first),
        }
    }
}

fn month_named(name: &str) -> Option<i32> {
    let name = fold(name);
    let start = name.get(..3)?;
    let index = MONTHS.iter().position(|starts| starts.contains(&start))?;
    Some(index as i32 + 1)
}

impl DateOrder {
    /// The order that makes a date of every cell. If both do, the one that keeps the dates closer together.
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let cells: Vec<Dated> = cells.filter_map(Dated::split).collect();
        let span = |date_of: fn(&Dated) -> Option<Date>| {
            let dates: Option<Vec<Date>> = cells.iter().map(date_of).collect();
            dates.map_or(i32::MAX, |dates| days_spanned(&dates))
        };
        if span(|cell| cell.month_first) < span(|cell| cell.day_first) {
            Self::MonthFirst
        } else {
            Self::DayFirst
        }
    }
}

/// From the earliest to the latest.
pub fn days_spanned(dates: &[Date]) -> i32 {
    match (dates.iter().min(), dates.iter().max()) {
        (Some(&first), Some(last)) => last.days_since(first),
        _ => 0,
    }
}

/// A cell of a column of dates, which may also be written 20310307.
pub fn parse_date(text: &str, order: DateOrder) -> Option<Date> {
    match text.parse::<i32>() {
        Ok(digits @ 19_000_000..22_000_000) => {
            Date::new(digits / 10_000, digits / 100 % 100, digits % 100)
        }
        _ => Dated::split(text)?.date(order),
    }
}
