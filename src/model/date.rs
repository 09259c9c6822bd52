//! Days of the calendar.

use super::Weekday;
use crate::words::{DateOrder, Locale};
use chrono::Datelike;
use std::{fmt, str::FromStr};

/// A day of the Gregorian calendar, counted from 1 January 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(i32);

const DAYS_IN_400_YEARS: i32 = 146_097;
/// From 1 March of the year 0. Years that start in March end with the leap day.
const DAYS_BEFORE_1970: i32 = 719_468;

impl Date {
    pub const UNIX_EPOCH: Self = Self(0);
    /// The day that spreadsheets count from.
    pub const SPREADSHEET_EPOCH: Self = Self(-25_569);

    /// `None` if there is no such day. After Hinnant's `days_from_civil`.
    pub fn new(year: i32, month: i32, day: i32) -> Option<Self> {
        if !(1..=9999).contains(&year) || !(1..=12).contains(&month) || !(1..=31).contains(&day) {
            return None;
        }
        let years = if month <= 2 { year - 1 } else { year };
        let day_of_year = (153 * ((month + 9) % 12) + 2) / 5 + day - 1;
        let leap_days = years / 4 - years / 100 + years / 400;
        let date = Self(365 * years + leap_days + day_of_year - DAYS_BEFORE_1970);
        (date.parts() == [year, month, day]).then_some(date)
    }

    /// The year, the month and the day.
    fn parts(self) -> [i32; 3] {
        let days = self.0 + DAYS_BEFORE_1970;
        let era = days.div_euclid(DAYS_IN_400_YEARS);
        let day_of_era = days.rem_euclid(DAYS_IN_400_YEARS);
        let leap_days = day_of_era / 1460 - day_of_era / 36_524 + day_of_era / 146_096;
        let years = (day_of_era - leap_days) / 365;
        let day_of_year = day_of_era - (365 * years + years / 4 - years / 100);
        let months_from_march = (5 * day_of_year + 2) / 153;
        let day = day_of_year - (153 * months_from_march + 2) / 5 + 1;
        let month = (months_from_march + 2) % 12 + 1;
        [400 * era + years + i32::from(month <= 2), month, day]
    }

    /// `None` beyond the years of four digits.
    pub fn plus(self, days: i64) -> Option<Self> {
        let sum = i64::from(self.0).checked_add(days)?;
        (-700_000..2_900_000)
            .contains(&sum)
            .then_some(Self(sum as i32))
    }

    pub fn days_since(self, earlier: Self) -> i32 {
        self.0 - earlier.0
    }

    /// By this computer's clock and time zone.
    pub fn today() -> Self {
        let now = chrono::Local::now();
        Self::new(now.year(), now.month() as i32, now.day() as i32).unwrap_or(Self::UNIX_EPOCH)
    }

    pub fn weekday(self) -> Weekday {
        // The count starts on a Thursday.
        Weekday::ALL[(self.0 + 3).rem_euclid(7) as usize]
    }

    pub fn monday(self) -> Self {
        Self(self.0 - self.weekday() as i32)
    }

    pub fn first_of_month(self) -> Self {
        let [_, _, day] = self.parts();
        Self(self.0 - day + 1)
    }

    /// For people to read.
    pub fn written(self) -> String {
        let [year, month, day] = self.parts();
        match Locale::current().date_order {
            DateOrder::YearFirst => self.to_string(),
            DateOrder::DayFirst => format!("{day:02}/{month:02}/{year:04}"),
            DateOrder::MonthFirst => format!("{month:02}/{day:02}/{year:04}"),
        }
    }

    pub fn month_written(self) -> String {
        let [year, month, _] = self.parts();
        match Locale::current().date_order {
            DateOrder::YearFirst => format!("{year:04}-{month:02}"),
            DateOrder::DayFirst | DateOrder::MonthFirst => format!("{month:02}/{year:04}"),
        }
    }

    pub fn with_weekday(self) -> String {
        format!("{} {}", self.weekday().name(), self.written())
    }

    /// As 2031-03-07 anywhere, or in the locale's order: 7/3/31.
    pub fn typed(text: &str) -> Option<Self> {
        let text = text.trim();
        if let Ok(date) = text.parse() {
            return Some(date);
        }
        let parts: Vec<&str> = text.split(['/', '.', '-']).collect();
        let [day, month, year] = match (Locale::current().date_order, &parts[..]) {
            (DateOrder::DayFirst, &[day, month, year])
            | (DateOrder::MonthFirst, &[month, day, year]) => [day, month, year],
            _ => return None,
        };
        let number = |part: &str| part.parse::<u16>().ok().map(i32::from);
        let year = match year.len() {
            2 => 2000 + number(year)?,
            4 => number(year).filter(|&year| year >= 1000)?,
            _ => return None,
        };
        Self::new(year, number(month)?, number(day)?)
    }
}

/// As 2031-03-07, which reads the same in every country.
impl fmt::Display for Date {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [year, month, day] = self.parts();
        write!(out, "{year:04}-{month:02}-{day:02}")
    }
}

impl FromStr for Date {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let parts: Result<Vec<i32>, _> = text.split('-').map(str::parse).collect();
        match parts.as_deref() {
            Ok(&[year, month, day]) if year >= 1000 => Self::new(year, month, day).ok_or(()),
            _ => Err(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn days_are_counted_across_months_and_leap_years() {
        let date = |text: &str| text.parse::<Date>();
        assert_eq!(date("1970-01-01"), Ok(Date::UNIX_EPOCH));
        assert_eq!(
            Date::SPREADSHEET_EPOCH.plus(46_377),
            date("2026-12-21").ok()
        );
        assert_eq!(date("2000-02-28").unwrap().plus(2), date("2000-03-01").ok());
        assert_eq!(date("2100-02-29"), Err(()));
        assert_eq!(date("2031-04-31"), Err(()));
        for days in (-40_000..80_000).step_by(37) {
            assert_eq!(date(&Date(days).to_string()), Ok(Date(days)));
        }
    }

    #[test]
    fn a_date_is_written_and_typed_in_the_locales_order() {
        let date = Date::new(2031, 3, 7);
        for (date_order, written, short) in [
            (DateOrder::YearFirst, "2031-03-07", "2031-3-7"),
            (DateOrder::DayFirst, "07/03/2031", "7.3.31"),
            (DateOrder::MonthFirst, "03/07/2031", "3/7/31"),
        ] {
            let locale = Locale {
                date_order,
                ..Locale::PORTABLE
            };
            locale.during(|| {
                assert_eq!(date.unwrap().written(), written);
                assert_eq!([written, short, "2031-03-07"].map(Date::typed), [date; 3]);
                assert_eq!(["7/3", "7/3/203", "13/13/2031"].map(Date::typed), [None; 3]);
            });
        }
        assert_eq!(Date::typed("07/03/2031"), None);
    }

    #[test]
    fn a_day_knows_its_week_and_its_month() {
        let sunday = Date::new(2031, 3, 2).unwrap();
        assert_eq!(sunday.weekday(), Weekday::Sunday);
        assert_eq!(sunday.monday().to_string(), "2031-02-24");
        assert_eq!(sunday.first_of_month().to_string(), "2031-03-01");
        assert_eq!(Date(-1).weekday(), Weekday::Wednesday);
    }
}
