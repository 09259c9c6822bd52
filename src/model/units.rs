//! Numbers as people read them.

use super::{Hours, Project};
use crate::words::tr;

#[derive(Clone, Copy, Debug)]
pub struct Units {
    metric: bool,
    plain: bool,
}

/// At most `decimals` decimals, without trailing zeros.
pub fn number(value: f64, decimals: usize) -> String {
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
    format!("{value:.decimals$}")
}

/// Minutes after midnight as 13:30.
pub fn clock(minutes: f64) -> String {
    let minutes = minutes.round() as i64;
    format!("{:02}:{:02}", minutes / 60, minutes % 60)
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
            true if value.abs() < 999.5 => tr!("unit-metres", value = fixed(value, 0)),
            true => tr!("unit-kilometres", value = fixed(value / 1000.0, 1)),
            false => number(value, 2),
        }
    }

    /// A night shift's 25:30 is "01:30+1", as in a timetable.
    pub fn time(self, minutes: f64) -> String {
        const DAY: f64 = 24.0 * 60.0;
        if self.plain {
            return number(minutes, 1);
        }
        let minutes = minutes.round();
        if minutes <= DAY || !minutes.is_finite() {
            return clock(minutes);
        }
        tr!(
            "unit-later-day",
            time = clock(minutes % DAY),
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
        tr!("unit-kilograms", value = number(value, 1))
    }

    pub fn volume(self, value: f64) -> String {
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
