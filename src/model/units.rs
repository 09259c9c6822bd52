//! Numbers as people read them.

use super::{Hours, Project};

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
    format!("{:.1} %", 100.0 * share)
}

impl Units {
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
            true if value.abs() < 999.5 => format!("{value:.0} m"),
            true => format!("{:.1} km", value / 1000.0),
            false => number(value, 2),
        }
    }

    pub fn time(self, minutes: f64) -> String {
        if self.plain {
            number(minutes, 1)
        } else {
            clock(minutes)
        }
    }

    pub fn duration(self, minutes: f64) -> String {
        match minutes.round() as i64 {
            _ if self.plain => number(minutes, 1),
            0 if minutes > 0.0 => format!("{:.0} s", (minutes * 60.0).ceil()),
            whole @ ..60 => format!("{whole} min"),
            whole => format!("{} h {:02}", whole / 60, whole % 60),
        }
    }

    pub fn weight(self, value: f64) -> String {
        number(value, 1) + self.weight_suffix()
    }

    pub fn weight_suffix(self) -> &'static str {
        if self.plain { "" } else { " kg" }
    }

    pub fn hours(self, hours: Hours) -> String {
        match (hours.from, hours.to) {
            (None, None) => String::new(),
            (Some(from), None) => format!("from {}", self.time(from)),
            (None, Some(to)) => format!("by {}", self.time(to)),
            (Some(from), Some(to)) => format!("{}–{}", self.time(from), self.time(to)),
        }
    }
}
