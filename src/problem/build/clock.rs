//! Puts times of day on a plan's clock, which runs on past 24:00 through the night.

use crate::model::{Hours, Project};
use crate::problem::Window;

const DAY: f64 = 24.0 * 60.0;

/// The hours that a fleet or a vehicle works, which say what day a time of day belongs to.
#[derive(Clone, Copy)]
pub struct Clock {
    pub span: Window,
    /// A benchmark's times are plain numbers, which never wrap.
    has_midnight: bool,
    /// Whether the span was given as hours that end on the next day.
    is_night: bool,
}

impl Clock {
    pub fn always(project: &Project) -> Self {
        Self {
            span: Window::ALWAYS,
            has_midnight: !project.benchmark,
            is_night: false,
        }
    }

    /// The part of its span that also lies within `hours`.
    pub fn within(self, hours: Hours) -> Self {
        let window = self.fullest(hours);
        Self {
            span: Window {
                open: self.span.open.max(window.open),
                close: self.span.close.min(window.close),
            },
            is_night: self.is_night || self.wraps(hours),
            ..self
        }
    }

    /// From the earlier start to the later end.
    pub fn union(self, other: Self) -> Self {
        Self {
            span: Window {
                open: self.span.open.min(other.span.open),
                close: self.span.close.max(other.span.close),
            },
            is_night: self.is_night || other.is_night,
            ..self
        }
    }

    /// A time of day, which is tomorrow's if only then does it fall in the span.
    pub fn moment(self, time: f64) -> f64 {
        let is_tomorrow = self.is_night && time < self.span.open && time + DAY <= self.span.close;
        if is_tomorrow { time + DAY } else { time }
    }

    /// Each time that some hours come round during the span. There is at least one, in the span or not.
    pub fn occurrences(self, hours: Hours) -> Vec<Window> {
        let (Some(open), Some(close)) = (hours.from, hours.to) else {
            return vec![Window {
                open: hours.from.map_or(0.0, |time| self.moment(time)),
                close: hours.to.map_or(f64::INFINITY, |time| self.moment(time)),
            }];
        };
        let wraps = self.wraps(hours);
        let close = if wraps { close + DAY } else { close };
        let today = Window { open, close };
        if !wraps && !self.is_night {
            return vec![today];
        }
        let mut windows = vec![today];
        if wraps {
            windows.push(Window {
                open: 0.0,
                close: close - DAY,
            });
        }
        if self.is_night {
            windows.push(Window {
                open: open + DAY,
                close: close + DAY,
            });
        }
        windows.retain(|&window| self.overlap(window) >= 0.0);
        if windows.is_empty() {
            vec![today]
        } else {
            windows
        }
    }

    /// The occurrence of some hours that has most in common with the span.
    pub fn fullest(self, hours: Hours) -> Window {
        let mut occurrences = self.occurrences(hours).into_iter();
        let first = occurrences.next().unwrap_or(Window::ALWAYS);
        // Hours across midnight mean tonight, unless the span rules that out.
        if self.span == Window::ALWAYS {
            return first;
        }
        occurrences.fold(first, |best, next| {
            if self.overlap(next) > self.overlap(best) {
                next
            } else {
                best
            }
        })
    }

    fn wraps(self, hours: Hours) -> bool {
        self.has_midnight && hours.crosses_midnight()
    }

    fn overlap(self, window: Window) -> f64 {
        window.close.min(self.span.close) - window.open.max(self.span.open)
    }
}
