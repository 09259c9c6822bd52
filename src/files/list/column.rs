//! Chooses how each column is written, from all its cells, and reads a cell that way.

use super::{
    cause::Cause,
    coordinates::{self, Angle},
    dates::{DateOrder, Dated},
    doubt::{Doubt, Remedy},
    field::{Field, Quantity},
    headings::Heading,
    keywords,
    layout::{Grid, Layout},
    notation::{Notation, parse_with_unit},
    numbers::{Decimal, Numbers, median},
    sheet::Sheet,
    times::{self, DAY},
};
use crate::model::{Date, Hours};
use crate::words::msg;
use std::collections::BTreeMap;

/// Keeps the sum over the longest list within 32 bits.
const GREATEST_COUNT: f64 = 20_000.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub index: usize,
    /// Its heading, or else its number.
    pub name: String,
    pub numbers: Numbers,
    /// What its bare numbers are in. `None` if it has none, or they have no unit.
    pub notation: Option<Notation>,
    pub date_order: DateOrder,
    /// Of a column of priorities, from which they count down if 1 comes first.
    pub greatest: u32,
}

pub type Columns = BTreeMap<Field, Column>;

/// A time of day, and its date if the cell gives one.
#[derive(Clone, Copy)]
pub struct Moment {
    pub date: Option<Date>,
    pub minutes: f64,
}

impl Column {
    fn convert(&self, number: f64) -> Option<f64> {
        self.notation
            .map_or(Some(number), |notation| notation.convert(number))
    }

    pub fn amount(&self, text: &str, quantity: Quantity) -> Result<f64, Cause> {
        match parse_with_unit(text, quantity, self.numbers) {
            Some(amount) => amount,
            None => self
                .convert(self.numbers.amount(text)?)
                .ok_or(Cause::NotANumber),
        }
    }

    pub fn count(&self, text: &str) -> Result<u32, Cause> {
        match self.numbers.amount(text)? {
            number if number.fract() != 0.0 => Err(Cause::NotACount),
            number if number > GREATEST_COUNT => Err(Cause::TooLarge),
            number => Ok(number as u32),
        }
    }

    pub fn priority(&self, text: &str) -> Result<u32, Cause> {
        if let Some(priority) = keywords::parse_priority(text) {
            return Ok(priority);
        }
        let number = self.count(text).map_err(|_| Cause::NotAPriority)?;
        match self.notation {
            Some(Notation::OneFirst) => Ok((self.greatest + 1).saturating_sub(number)),
            _ => Ok(number),
        }
    }

    pub fn angle(&self, text: &str) -> Result<Angle, Cause> {
        let angle = coordinates::angle(text)?;
        let degrees = self.convert(angle.degrees).ok_or(Cause::NotANumber)?;
        Ok(Angle { degrees, ..angle })
    }

    pub fn duration(&self, text: &str) -> Result<f64, Cause> {
        if !text.contains(|c: char| c == ':' || c.is_alphabetic()) {
            return self
                .convert(self.numbers.amount(text)?)
                .ok_or(Cause::NotADuration);
        }
        let minutes = times::parse_duration(text, self.numbers)?;
        if self.notation == Some(Notation::MinutesSeconds) && text.contains(':') {
            return Ok(minutes / 60.0);
        }
        Ok(minutes)
    }

    pub fn moment(&self, text: &str) -> Result<Moment, Cause> {
        if let Some(minutes) = times::parse_clock(text) {
            let date = Dated::split(text).and_then(|dated| dated.date(self.date_order));
            return Ok(Moment { date, minutes });
        }
        let number = self
            .numbers
            .amount(text.trim())
            .map_err(|_| Cause::NotATime)?;
        let minutes = self.convert(number).ok_or(Cause::NotATime)?;
        let epoch = match self.notation {
            Some(Notation::SerialDate) => Date::SPREADSHEET_EPOCH,
            Some(Notation::UnixTime) => Date::UNIX_EPOCH,
            Some(Notation::DayShare) => {
                return Ok(Moment {
                    date: None,
                    minutes: minutes.round(),
                });
            }
            _ => {
                return Ok(Moment {
                    date: None,
                    minutes,
                });
            }
        };
        let date = epoch.plus((minutes / DAY) as i64).ok_or(Cause::NotATime)?;
        Ok(Moment {
            date: Some(date),
            minutes: minutes % DAY,
        })
    }

    /// The windows in one cell, and the date that it starts with, if any.
    pub fn windows(&self, text: &str) -> Result<(Vec<Hours>, Option<Date>), Cause> {
        let read = |span: &String| match bare_ends(span) {
            Some([from, to]) => Some(Hours::new(self.convert(from)?, self.convert(to)?)),
            None => times::parse_hours(span),
        };
        let spans = times::split_windows(text).ok_or(Cause::NotAWindow)?;
        let windows = spans.iter().map(read).collect::<Option<_>>();
        let date = Dated::split(text).and_then(|dated| dated.date(self.date_order));
        Ok((windows.ok_or(Cause::NotAWindow)?, date))
    }
}

/// The ends of a span, if both are bare numbers that are not simply hours.
fn bare_ends(span: &str) -> Option<[f64; 2]> {
    let (from, to) = times::halves(span)?;
    let ends = [Numbers::small(from).ok()?, Numbers::small(to).ok()?];
    ends.iter().any(|&end| end > 24.0).then_some(ends)
}

/// A notation that the cells suggest, and the likeliest other if they leave doubt.
struct Suggestion(Notation, Option<Notation>);

/// Studies every column that is used.
pub fn study(sheet: &Sheet, layout: &Layout, doubts: &mut Vec<Doubt>) -> Columns {
    let study = Study { sheet, layout };
    let mut columns = Columns::new();
    for (index, field) in layout.fields.iter().enumerate() {
        let Some(field) = *field else { continue };
        let name = layout.name(sheet, index);
        let numbers = study.numbers(index);
        let is_amount = matches!(field.quantity(), Quantity::Weight | Quantity::Coordinate);
        if is_amount
            && numbers.decimal.is_none()
            && sheet.has_semicolons
            && layout.values(sheet, index).any(|value| value.contains('.'))
        {
            doubts.push(Doubt::new(
                msg!("list-points-as-decimal", heading = &name),
                Remedy::ChooseDecimal,
            ));
        }
        let mut notation = layout.notations.get(&field).copied();
        if notation.is_none()
            && let Some(Suggestion(likeliest, other)) = study.suggest(field, index)
        {
            notation = Some(likeliest);
            // The columns of a window or a position share their notation, and one doubt is enough.
            let is_first = columns
                .keys()
                .all(|earlier| earlier.quantity() != field.quantity());
            if let Some(other) = other.filter(|_| is_first) {
                let message = match field {
                    Field::Priority => msg!("list-priority-guessed", heading = &name),
                    _ => msg!(
                        "list-notation-guessed",
                        heading = &name,
                        notation = likeliest.title(),
                        other = other.title()
                    ),
                };
                doubts.push(Doubt::new(message, Remedy::ReadAs(field, other)));
            }
        }
        let date_order = match field.quantity() {
            Quantity::Time | Quantity::Window => DateOrder::of(study.cells_of(field.quantity())),
            _ if field == Field::Date => DateOrder::of(layout.values(sheet, index)),
            _ => DateOrder::default(),
        };
        let ranks = if field.quantity() == Quantity::Rank {
            study.bare_numbers(index)
        } else {
            Vec::new()
        };
        let greatest = ranks.into_iter().fold(0.0, f64::max).min(GREATEST_COUNT) as u32;
        columns.insert(
            field,
            Column {
                index,
                name,
                numbers,
                notation,
                date_order,
                greatest,
            },
        );
    }
    columns
}

struct Study<'a> {
    sheet: &'a Sheet,
    layout: &'a Layout,
}

impl<'a> Study<'a> {
    fn columns_of(&self, quantity: Quantity) -> impl Iterator<Item = usize> {
        Field::all()
            .filter(move |field| field.quantity() == quantity)
            .filter_map(|field| self.layout.column(field))
    }

    fn cells_of(&self, quantity: Quantity) -> impl Iterator<Item = &'a str> {
        self.columns_of(quantity)
            .flat_map(|column| self.layout.values(self.sheet, column))
    }

    /// The decimal mark by the column's own cells, or else by the other columns of numbers.
    fn numbers(&self, column: usize) -> Numbers {
        let values = || self.layout.values(self.sheet, column);
        let by_others = || {
            let quantities = [
                Quantity::Degrees,
                Quantity::Coordinate,
                Quantity::Weight,
                Quantity::Volume,
                Quantity::Duration,
            ];
            quantities
                .into_iter()
                .find_map(|quantity| Numbers::of(self.cells_of(quantity)).decimal)
        };
        let by_separator = || {
            (self.sheet.has_semicolons && values().any(|value| value.contains(',')))
                .then_some(Decimal::Comma)
        };
        let decimal = (self.layout.decimal)
            .or_else(|| Numbers::of(values()).decimal)
            .or_else(by_others)
            .or_else(by_separator);
        Numbers { decimal }
    }

    /// Lists in plain x and y are mostly exercises, whose times are plain numbers of any size.
    fn is_abstract(&self) -> bool {
        self.layout.has(Field::X) && self.layout.grid == Grid::Plain
    }

    fn bare_numbers(&self, column: usize) -> Vec<f64> {
        let numbers = self.numbers(column);
        self.layout
            .values(self.sheet, column)
            .filter_map(|cell| numbers.amount(cell).ok())
            .collect()
    }

    fn suggest(&self, field: Field, column: usize) -> Option<Suggestion> {
        let quantity = field.quantity();
        let named = Heading::new(
            self.layout
                .written_heading(self.sheet, column)
                .unwrap_or(""),
        )
        .unit(quantity);
        match quantity {
            Quantity::Weight | Quantity::Volume => Some(Suggestion(
                named.unwrap_or(Notation::all_for(quantity)[0]),
                None,
            )),
            Quantity::Degrees => Some(self.for_degrees()),
            Quantity::Rank if !self.bare_numbers(column).is_empty() => Some(Suggestion(
                Notation::GreatestFirst,
                Some(Notation::OneFirst),
            )),
            Quantity::Duration => self.for_durations(column, named),
            Quantity::Time | Quantity::Window => self.for_times(quantity, named),
            _ => None,
        }
    }

    fn for_degrees(&self) -> Suggestion {
        let sizes = |column| -> Vec<f64> {
            let angles = self
                .layout
                .values(self.sheet, column)
                .filter_map(|cell| coordinates::angle(cell).ok());
            angles
                .map(|angle| angle.degrees.abs())
                .filter(|&size| size > 0.0)
                .collect()
        };
        let columns: Vec<Vec<f64>> = self.columns_of(Quantity::Degrees).map(sizes).collect();
        let is_whole = columns.iter().flatten().all(|size| size.fract() == 0.0);
        let typical: Vec<f64> = columns.into_iter().filter_map(median).collect();
        let largest = typical.iter().copied().fold(0.0, f64::max);
        // Metres on a national grid stay under ten million, and so do few inhabited places in millionths.
        let may_be_metres = largest < 1e7 && typical.iter().any(|&size| size < 1e6);
        match largest {
            _ if typical.is_empty() || !is_whole || may_be_metres => {
                Suggestion(Notation::Degrees, None)
            }
            ..=180e6 => Suggestion(Notation::Millionths, Some(Notation::TenMillionths)),
            _ => Suggestion(Notation::TenMillionths, Some(Notation::Millionths)),
        }
    }

    fn for_durations(&self, column: usize, named: Option<Notation>) -> Option<Suggestion> {
        let bare = self.bare_numbers(column);
        let Some(typical) = median(bare.iter().copied().filter(|&number| number > 0.0)) else {
            let clocks = self
                .layout
                .values(self.sheet, column)
                .filter(|cell| cell.matches(':').count() == 1);
            let typical = median(clocks.filter_map(times::parse_clock))?;
            let is_minutes =
                typical >= 180.0 || named == Some(Notation::Minutes) && typical >= 60.0;
            return is_minutes.then_some(Suggestion(
                Notation::MinutesSeconds,
                Some(Notation::Minutes),
            ));
        };
        if let Some(named) = named {
            return Some(Suggestion(named, None));
        }
        let windows = self.for_times(Quantity::Time, None);
        let has_windows_in_seconds = matches!(windows, Some(Suggestion(Notation::Seconds, _)));
        let is_whole_minutes_of_a_day =
            |number: &f64| (number * DAY - (number * DAY).round()).abs() < 0.01;
        Some(match typical {
            _ if self.is_abstract() => Suggestion(Notation::Minutes, None),
            ..0.05 if bare.iter().all(is_whole_minutes_of_a_day) => {
                Suggestion(Notation::DayShare, None)
            }
            60.0.. if has_windows_in_seconds => {
                Suggestion(Notation::Seconds, Some(Notation::Minutes))
            }
            300.0.. if bare.iter().all(|number| number % 10.0 == 0.0) => {
                Suggestion(Notation::Seconds, Some(Notation::Minutes))
            }
            _ => Suggestion(Notation::Minutes, None),
        })
    }

    fn for_times(&self, quantity: Quantity, named: Option<Notation>) -> Option<Suggestion> {
        let numbers: Vec<f64> = match quantity {
            Quantity::Window => {
                let spans = self
                    .cells_of(quantity)
                    .filter_map(times::split_windows)
                    .flatten();
                spans
                    .filter_map(|span| bare_ends(&span))
                    .flatten()
                    .collect()
            }
            _ => self
                .columns_of(quantity)
                .flat_map(|column| self.bare_numbers(column))
                .collect(),
        };
        let largest = numbers.iter().copied().reduce(f64::max)?;
        // "Opening hours" names no unit.
        if let Some(named) = named.filter(|&named| named != Notation::Hours || largest <= 48.0) {
            return Some(Suggestion(named, None));
        }
        let is_padded = self.cells_of(quantity).any(|cell| {
            cell.starts_with('0') && cell.bytes().take_while(u8::is_ascii_digit).count() == 4
        });
        let has_fractions = numbers.iter().any(|number| number.fract() != 0.0);
        let has_clocks = self
            .cells_of(quantity)
            .any(|cell| times::parse_clock(cell).is_some());
        Some(match largest {
            ..=1.0 if has_fractions => Suggestion(Notation::DayShare, None),
            _ if is_padded && quarter_hours(&numbers, Notation::Digits).is_some() => {
                Suggestion(Notation::Digits, None)
            }
            _ if self.is_abstract() && !has_clocks => Suggestion(Notation::Minutes, None),
            _ => notation_of_real_times(&numbers, largest, has_fractions),
        })
    }
}

/// How many of the times fall on a quarter of an hour when read in a notation. `None` if any cannot be so read.
fn quarter_hours(numbers: &[f64], notation: Notation) -> Option<usize> {
    let minutes: Option<Vec<f64>> = numbers
        .iter()
        .map(|&number| notation.convert(number))
        .collect();
    Some(
        minutes?
            .into_iter()
            .filter(|minutes| minutes % 15.0 == 0.0)
            .count(),
    )
}

/// People choose round times, so the notation that makes most of them round is the likeliest.
fn notation_of_real_times(numbers: &[f64], largest: f64, has_fractions: bool) -> Suggestion {
    let is_rounder =
        |notation, than| quarter_hours(numbers, notation) > quarter_hours(numbers, than);
    let typical = median(numbers.iter().copied().filter(|&number| number > 0.0)).unwrap_or(0.0);
    match largest {
        0.0 => Suggestion(Notation::Minutes, None),
        ..=24.0 if is_rounder(Notation::HoursPointMinutes, Notation::Hours) => {
            Suggestion(Notation::HoursPointMinutes, None)
        }
        ..=24.0 => Suggestion(Notation::Hours, None),
        ..=2400.0 if typical >= 500.0 && !is_rounder(Notation::Minutes, Notation::Digits) => {
            if is_rounder(Notation::Digits, Notation::Minutes) || largest > DAY {
                Suggestion(Notation::Digits, None)
            } else {
                Suggestion(Notation::Minutes, Some(Notation::Digits))
            }
        }
        ..=2880.0 => Suggestion(Notation::Minutes, None),
        36_526.0..73_050.0 if has_fractions && typical > largest - 400.0 => {
            Suggestion(Notation::SerialDate, None)
        }
        ..1e9 => Suggestion(Notation::Seconds, None),
        _ => Suggestion(Notation::UnixTime, None),
    }
}
