//! Numbers as people read them, in the locale in use.

use super::{Frame, Hours, Project};
use crate::words::{Clock, DecimalMark, Locale, Measures, tr};

/// In metres.
pub const MILE: f64 = 1609.344;
pub const FOOT: f64 = 0.3048;
/// In kilograms.
pub const POUND: f64 = 0.453_592_37;
/// In cubic metres.
pub const CUBIC_FOOT: f64 = FOOT * FOOT * FOOT;
const DAY: f64 = 24.0 * 60.0;

#[derive(Clone, Copy, Debug)]
pub struct Units {
    metric: bool,
    plain: bool,
}

pub fn is_imperial() -> bool {
    Locale::current().measures == Measures::Imperial
}

/// Times are wider then.
pub fn has_twelve_hour_clock() -> bool {
    Locale::current().clock == Clock::TwelveHours
}

/// Gives a number that is written with a point the locale's mark.
pub fn with_decimal_mark(number: String) -> String {
    match Locale::current().decimal_mark {
        DecimalMark::Point => number,
        DecimalMark::Comma => number.replace('.', ","),
    }
}

/// At most `decimals` decimals, without trailing zeros.
pub fn number(value: f64, decimals: usize) -> String {
    with_decimal_mark(portable(value, decimals))
}

/// Like [`number`], but with a point in every language: for files, options and pairs of coordinates.
pub fn portable(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    let text = if text.contains('.') {
        text.trim_end_matches('0').trim_end_matches('.')
    } else {
        &text
    };
    if text == "-0" {
        "0".into()
    } else {
        text.into()
    }
}

/// Exactly `decimals` decimals.
pub fn fixed(value: f64, decimals: usize) -> String {
    with_decimal_mark(format!("{value:.decimals$}"))
}

/// Minutes after midnight as 13:30.
pub fn clock(minutes: f64) -> String {
    let minutes = minutes.round() as i64;
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
}

/// As [`clock`], or as 1:30 pm. The end of the day stays 24:00, since 12:00 am is its start.
fn time_of_day(minutes: f64) -> String {
    if !has_twelve_hour_clock() || !(0.0..DAY).contains(&minutes) {
        return clock(minutes);
    }
    let minutes = minutes as u32;
    let hour = minutes / 60;
    let time = format!("{}:{:02}", (hour + 11) % 12 + 1, minutes % 60);
    if hour < 12 {
        tr!("unit-before-noon", time = time)
    } else {
        tr!("unit-after-noon", time = time)
    }
}

/// The length that a plot counts in: a kilometre, a mile, or 1 where the map has no scale.
pub fn long_unit(frame: Frame) -> f64 {
    if frame.is_metric() && is_imperial() {
        MILE
    } else {
        frame.kilometre()
    }
}

/// Writes a change with its sign, given how to write its size.
pub fn signed(change: f64, write: impl Fn(f64) -> String) -> String {
    format!(
        "{}{}",
        if change < -1e-9 { "−" } else { "+" },
        write(change.abs())
    )
}

pub fn percent(share: f64) -> String {
    tr!("unit-percent", value = fixed(100.0 * share, 1))
}

impl Units {
    /// For real places and times of day, where there is no project yet.
    pub const REAL: Self = Self {
        metric: true,
        plain: false,
    };

    pub fn of(project: &Project) -> Self {
        Self {
            metric: project.frame.is_metric(),
            plain: project.benchmark,
        }
    }

    /// Whether times are plain numbers rather than times of day.
    pub fn is_plain(self) -> bool {
        self.plain
    }

    pub fn distance(self, value: f64) -> String {
        match self.metric {
            true if is_imperial() && value.abs() < 0.1 * MILE => {
                tr!("unit-feet", value = fixed(value / FOOT, 0))
            }
            true if is_imperial() => tr!("unit-miles", value = fixed(value / MILE, 1)),
            true if value.abs() < 999.5 => tr!("unit-metres", value = fixed(value, 0)),
            true => tr!("unit-kilometres", value = fixed(value / 1000.0, 1)),
            false => number(value, 2),
        }
    }

    /// For a scale bar: a round number of the unit shown, and at most `most` long.
    pub fn round_distance(self, most: f64, round: fn(f64) -> f64) -> f64 {
        let unit = match self.metric && is_imperial() {
            true if most < 0.1 * MILE => FOOT,
            true => MILE,
            false => 1.0,
        };
        round(most / unit) * unit
    }

    /// A night shift's 25:30 is "01:30+1", as in a timetable.
    pub fn time(self, minutes: f64) -> String {
        if self.plain {
            return number(minutes, 1);
        }
        let minutes = minutes.round();
        if minutes <= DAY || !minutes.is_finite() {
            return time_of_day(minutes);
        }
        tr!(
            "unit-later-day",
            time = time_of_day(minutes % DAY),
            days = (minutes / DAY) as u64
        )
    }

    pub fn duration(self, minutes: f64) -> String {
        match minutes.round() as i64 {
            _ if self.plain => number(minutes, 1),
            0 if minutes > 0.0 => tr!("unit-seconds", value = fixed((minutes * 60.0).ceil(), 0)),
            whole @ ..60 => tr!("unit-minutes", value = whole),
            whole => tr!(
                "unit-hours-minutes",
                hours = whole / 60,
                minutes = format!("{:02}", whole % 60)
            ),
        }
    }

    pub fn weight(self, value: f64) -> String {
        if self.plain {
            return number(value, 1);
        }
        if is_imperial() {
            return tr!("unit-pounds", value = number(value / POUND, 1));
        }
        tr!("unit-kilograms", value = number(value, 1))
    }

    pub fn volume(self, value: f64) -> String {
        if is_imperial() {
            return tr!("unit-cubic-feet", value = number(value / CUBIC_FOOT, 2));
        }
        tr!("unit-cubic-metres", value = number(value, 3))
    }

    pub fn hours(self, hours: Hours) -> String {
        match (hours.from, hours.to) {
            (None, None) => String::new(),
            (Some(from), None) => tr!("hours-from", from = self.time(from)),
            (None, Some(to)) => tr!("hours-by", to = self.time(to)),
            (Some(from), Some(to)) => {
                tr!("hours-between", from = self.time(from), to = self.time(to))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::words::{Language, with_language};

    const REAL: Units = Units::REAL;

    #[test]
    fn numbers_take_the_languages_mark_unless_a_program_reads_them() {
        with_language(Language::Portuguese, || {
            assert_eq!(REAL.distance(12_340.0), "12,3 km");
            assert_eq!(number(2.5, 3), "2,5");
            assert_eq!(portable(2.5, 3), "2.5");
        });
    }

    #[test]
    fn miles_pounds_and_the_twelve_hour_clock() {
        let locale = Locale {
            measures: Measures::Imperial,
            clock: Clock::TwelveHours,
            ..Locale::PORTABLE
        };
        locale.during(|| {
            assert_eq!(REAL.distance(42_195.0), "26.2 mi");
            assert_eq!(REAL.distance(100.0), "328 ft");
            assert_eq!(
                REAL.distance(REAL.round_distance(5000.0, f64::floor)),
                "3.0 mi"
            );
            assert_eq!(REAL.weight(100.0), "220.5 lb");
            assert_eq!(REAL.volume(1.0), "35.31 ft³");
            let times = [5.0, 719.6, 810.0, 1440.0, 1530.0].map(|time| REAL.time(time));
            assert_eq!(
                times,
                ["12:05 am", "12:00 pm", "1:30 pm", "24:00", "1:30 am+1"]
            );
        });
    }
}
