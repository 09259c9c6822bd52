//! What a spreadsheet's cell holds, whatever its format.

use crate::model::{FieldValue, Project};

#[derive(Clone, PartialEq)]
pub enum Cell {
    Text(String),
    Number(f64),
    /// A number as her list wrote it, and its value.
    Written(String, f64),
    /// Minutes after midnight.
    Time(f64),
    Blank,
}

impl Cell {
    pub fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }

    pub fn count(count: usize) -> Self {
        Self::Number(count as f64)
    }

    pub fn hundredths(value: f64) -> Self {
        Self::Number((value * 100.0).round() / 100.0)
    }

    pub fn time(project: &Project, minutes: f64) -> Self {
        if project.benchmark {
            Self::Number(minutes)
        } else {
            Self::Time(minutes)
        }
    }

    pub fn of(project: &Project, value: FieldValue) -> Self {
        match value {
            FieldValue::Text(text) => Self::Text(text),
            FieldValue::Number(number) => Self::Number(number),
            FieldValue::Time(minutes) => Self::time(project, minutes),
            FieldValue::Blank => Self::Blank,
        }
    }
}
