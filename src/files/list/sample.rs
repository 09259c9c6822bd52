//! What a column's values say about it.

use super::{
    cause::Cause,
    coordinates,
    dates::{DateOrder, Dated, days_spanned, parse_date},
    field::{Field, Quantity},
    keywords,
    layout::Layout,
    notation::parse_with_unit,
    numbers::{Decimal, Numbers, median},
    sheet::Sheet,
    times,
};
use std::collections::HashSet;

const SIZE: usize = 500;
/// Dates further apart than this are more likely a history than the days of a plan.
const LONGEST_PLAN_DAYS: i32 = 14;

/// How well values suit a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    /// They cannot be read as it.
    Against,
    /// They can, but make little sense.
    Unlikely,
    Possible,
    /// They could hardly be anything else.
    Sure,
}

/// The first filled cells of a column.
pub struct Sample<'a> {
    pub cells: Vec<&'a str>,
    /// Of the whole sheet, up to the size of a sample.
    rows: usize,
    numbers: Vec<f64>,
    has_depot: bool,
}

impl<'a> Sample<'a> {
    pub fn of(sheet: &'a Sheet, layout: &Layout, column: usize) -> Self {
        let values = layout.values(sheet, column);
        let says_something =
            |cell: &&str| !keywords::is_missing(cell) && Cause::of_leftover(cell).is_none();
        let cells: Vec<&str> = values.clone().filter(says_something).take(SIZE).collect();
        let decimal = Numbers::of(cells.iter().copied())
            .decimal
            .or(Some(Decimal::Point));
        let numbers = cells
            .iter()
            .filter_map(|cell| Numbers { decimal }.parse(cell).ok());
        Self {
            rows: layout.rows(sheet).take(SIZE).count(),
            numbers: numbers.collect(),
            has_depot: values
                .filter(|cell| cell.len() < 12)
                .any(keywords::is_depot),
            cells,
        }
    }

    /// Whether at least half of the cells pass a test.
    pub fn mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        self.cells.iter().filter(|cell| test(cell)).count() * 2 >= self.cells.len()
    }

    pub fn distinct(&self) -> usize {
        self.cells.iter().collect::<HashSet<_>>().len()
    }

    pub fn is_numeric(&self) -> bool {
        self.mostly(coordinates::looks_numeric)
    }

    pub fn is_whole(&self) -> bool {
        self.cells.iter().all(|cell| cell.parse::<i64>().is_ok())
    }

    pub fn only_rises(&self) -> bool {
        self.is_whole() && self.numbers.is_sorted_by(|a, b| a < b)
    }

    /// Whether the numbers label things rather than measure them.
    pub fn looks_like_ids(&self) -> bool {
        if self.numbers.len() < 2 || !self.is_whole() {
            return false;
        }
        let least = self.numbers.iter().copied().fold(f64::MAX, f64::min);
        let most = self.numbers.iter().copied().fold(f64::MIN, f64::max);
        let steps_of_one = self
            .numbers
            .windows(2)
            .filter(|pair| pair[1] - pair[0] == 1.0)
            .count();
        let counts_up =
            self.numbers.is_sorted() && steps_of_one >= 3 && steps_of_one * 2 >= self.distinct();
        let is_round = self.numbers.iter().all(|number| number % 5.0 == 0.0);
        let is_a_series = least >= 100.0 && most > least && most < 1.05 * least && !is_round;
        let is_padded = self
            .cells
            .iter()
            .any(|cell| cell.len() > 1 && cell.starts_with('0'));
        counts_up || is_a_series || is_padded || (least >= 10_000.0 && !is_round)
    }

    /// Whether they are plainly something else, so that not even the field's own heading holds them to it.
    pub fn is_foreign_to(&self, field: Field) -> bool {
        let is_bare_date =
            |cell: &str| Dated::split(cell).is_some_and(|dated| dated.time.is_empty());
        let is_words = |cell: &&str| {
            cell.starts_with(char::is_alphabetic) || !cell.contains(|c: char| c.is_ascii_digit())
        };
        let has_only_words = self.cells.iter().all(is_words);
        match field {
            Field::Type
            | Field::Date
            | Field::Sequence
            | Field::Trip
            | Field::Priority
            | Field::Pair => true,
            _ if field.quantity().is_measure() => {
                self.mostly(is_bare_date) || (has_only_words && self.cells.len() > 3)
            }
            _ => false,
        }
    }

    pub fn evidence(&self, field: Field) -> Evidence {
        if self.cells.is_empty() {
            return Evidence::Possible;
        }
        let has_words =
            |cell: &str| cell.contains(char::is_alphabetic) && coordinates::pair(cell).is_none();
        match (field, field.quantity()) {
            (Field::Id, _) => possible_if(self.distinct() * 10 >= self.rows * 9),
            (Field::Route, _) if self.rows > 3 && self.distinct() == self.rows => {
                Evidence::Unlikely
            }
            (Field::Type, _) => self.for_type(),
            (Field::Date, _) => self.for_date(),
            (Field::Skills, _) => Evidence::Possible,
            (Field::Pair, _) => possible_if(
                self.distinct() * 2 <= self.cells.len() + 2
                    && self.distinct() * 3 > self.cells.len(),
            ),
            // Yes and no say that there is something to collect, but not how much.
            (Field::CollectWeight, _)
                if self.cells.iter().all(|cell| ["0", "1"].contains(cell)) =>
            {
                Evidence::Unlikely
            }
            (_, Quantity::Rank) => possible_if(self.cells.iter().all(|cell| {
                keywords::parse_priority(cell).is_some() || cell.parse::<u16>().is_ok()
            })),
            (Field::Days, _) => self.for_words(|cell| keywords::parse_days(cell).is_some()),
            (Field::Round, _) => self.for_words(|cell| keywords::parse_round(cell).is_some()),
            (_, Quantity::Text) => possible_if(self.mostly(has_words)),
            (_, Quantity::Code) => Evidence::Possible,
            (_, Quantity::Degrees) => self.for_degrees(),
            (_, Quantity::Pair) => self.for_pairs(),
            (_, quantity @ (Quantity::Weight | Quantity::Volume)) => self.for_amounts(quantity),
            (_, Quantity::Duration) => self.for_durations(),
            (_, Quantity::Time) => self.for_times(),
            (_, Quantity::Window) => self.for_windows(),
            (_, Quantity::Coordinate) => possible_if(self.is_numeric()),
            (_, Quantity::Count | Quantity::Other) => self.for_numbers(true),
        }
    }

    fn for_type(&self) -> Evidence {
        if self.cells.iter().any(|cell| keywords::is_collection(cell)) {
            return Evidence::Sure;
        }
        let flags: Option<Vec<bool>> = self
            .cells
            .iter()
            .map(|cell| keywords::parse_flag(cell))
            .collect();
        let depots = match flags {
            Some(flags) => flags.into_iter().filter(|&flag| flag).count(),
            None => self
                .cells
                .iter()
                .filter(|cell| keywords::is_depot(cell))
                .count(),
        };
        match depots {
            0 if !self.has_depot => Evidence::Against,
            // Each row names the depot that serves it.
            _ if depots * 2 > self.rows + 1 => Evidence::Against,
            _ if self.has_depot => Evidence::Sure,
            _ => Evidence::Possible,
        }
    }

    fn for_date(&self) -> Evidence {
        let order = DateOrder::of(self.cells.iter().copied());
        let dates: Vec<_> = self
            .cells
            .iter()
            .filter_map(|cell| parse_date(cell, order))
            .collect();
        if dates.len() * 2 <= self.cells.len() {
            Evidence::Against
        } else if days_spanned(&dates) > LONGEST_PLAN_DAYS {
            Evidence::Unlikely
        } else {
            Evidence::Possible
        }
    }

    fn for_words(&self, is_known: impl Fn(&str) -> bool) -> Evidence {
        if self.cells.iter().all(|cell| is_known(cell)) && !self.is_numeric() {
            return Evidence::Sure;
        }
        possible_if(self.mostly(is_known))
    }

    fn for_degrees(&self) -> Evidence {
        let is_fine = |cell: &str| {
            let decimals = cell
                .rsplit_once(['.', ','])
                .map_or(0, |(_, decimals)| decimals.len());
            decimals >= 2
                && coordinates::angle(cell).is_ok_and(|angle| angle.degrees.abs() <= 180.0)
        };
        if self.mostly(is_fine) {
            return Evidence::Sure;
        }
        possible_if(self.is_numeric())
    }

    fn for_pairs(&self) -> Evidence {
        if self.mostly(|cell| cell.matches('.').count() == 2 && coordinates::pair(cell).is_some()) {
            return Evidence::Sure;
        }
        possible_if(self.mostly(|cell| coordinates::pair(cell).is_some()))
    }

    fn for_amounts(&self, quantity: Quantity) -> Evidence {
        let has_unit = |cell: &str| parse_with_unit(cell, quantity, Numbers::default()).is_some();
        if self.mostly(has_unit) {
            return Evidence::Sure;
        }
        self.for_numbers(!self.looks_like_ids())
    }

    fn for_durations(&self) -> Evidence {
        let minutes: Vec<f64> = (self.cells.iter())
            .filter_map(|cell| times::parse_duration(cell, Numbers::default()).ok())
            .collect();
        if minutes.len() * 2 > self.cells.len() {
            // Anything longer is more likely a time of day.
            let is_short = median(minutes).is_some_and(|typical| typical <= 240.0);
            return if is_short {
                Evidence::Sure
            } else {
                Evidence::Unlikely
            };
        }
        let typical = median(self.numbers.iter().copied()).unwrap_or(0.0);
        let is_round = self.numbers.iter().all(|number| number % 10.0 == 0.0);
        self.for_numbers(
            !self.looks_like_ids() && (typical <= 240.0 || (is_round && typical <= 7200.0)),
        )
    }

    fn for_times(&self) -> Evidence {
        if self.mostly(|cell| times::parse_clock(cell).is_some()) {
            return Evidence::Sure;
        }
        let is_score = self.is_whole() && self.numbers.iter().all(|&number| number <= 5.0);
        let is_all_zero = self.numbers.iter().all(|&number| number == 0.0);
        let counts_up =
            self.numbers.len() > 3 && self.numbers.windows(2).all(|pair| pair[1] - pair[0] == 1.0);
        self.for_numbers((is_all_zero || !is_score) && !counts_up)
    }

    fn for_windows(&self) -> Evidence {
        let is_window = |cell: &str| {
            times::split_windows(cell).is_some()
                && Dated::split(cell).is_none_or(|dated| !dated.time.is_empty())
        };
        if self.mostly(|cell| is_window(cell) && cell.contains([':', 'h', 'm', 'M'])) {
            return Evidence::Sure;
        }
        possible_if(self.mostly(is_window))
    }

    fn for_numbers(&self, make_sense: bool) -> Evidence {
        let negative = self.numbers.iter().filter(|&&number| number < 0.0).count();
        if self.numbers.len() * 2 < self.cells.len() {
            Evidence::Against
        } else if make_sense && negative * 2 <= self.numbers.len() {
            Evidence::Possible
        } else {
            Evidence::Unlikely
        }
    }
}

fn possible_if(suits: bool) -> Evidence {
    if suits {
        Evidence::Possible
    } else {
        Evidence::Against
    }
}
