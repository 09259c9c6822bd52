//! Spans of the day.

/// Minutes after midnight; either end may be open. Hours that end before they start run past midnight.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Hours {
    pub from: Option<f64>,
    pub to: Option<f64>,
}

impl Hours {
    pub const fn new(from: f64, to: f64) -> Self {
        Self {
            from: Some(from),
            to: Some(to),
        }
    }

    pub fn start(self) -> f64 {
        self.from.unwrap_or(0.0)
    }

    pub fn end(self) -> f64 {
        self.to.unwrap_or(f64::INFINITY)
    }

    pub fn crosses_midnight(self) -> bool {
        self.to.is_some_and(|to| to < self.start())
    }

    pub fn is_open(self) -> bool {
        self == Self::default()
    }

    pub fn within(self, other: Self) -> Self {
        Self {
            from: self.from.into_iter().chain(other.from).reduce(f64::max),
            to: self.to.into_iter().chain(other.to).reduce(f64::min),
        }
    }
}
