//! The units of fields.

use crate::files::list::Numbers;
use crate::model::{Frame, units::Units};
use crate::words::tr;

/// What a field's number is counted in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Plain,
    Kilograms,
    CubicMetres,
    Seconds,
    Minutes,
    Metres,
    KilometresAnHour,
    /// Where the map has no scale.
    UnitsAnHour,
    Percent,
    Factor,
}

impl Unit {
    pub fn weight(units: Units) -> Self {
        if units.is_plain() {
            Self::Plain
        } else {
            Self::Kilograms
        }
    }

    pub fn length(frame: Frame) -> Self {
        if frame.is_metric() {
            Self::Metres
        } else {
            Self::Plain
        }
    }

    pub fn speed(frame: Frame) -> Self {
        if frame.is_metric() {
            Self::KilometresAnHour
        } else {
            Self::UnitsAnHour
        }
    }

    pub fn symbol(self) -> String {
        match self {
            Self::Plain => String::new(),
            Self::Kilograms => tr!("input-kilograms"),
            Self::CubicMetres => tr!("input-cubic-metres"),
            Self::Seconds => tr!("input-seconds"),
            Self::Minutes => tr!("input-minutes"),
            Self::Metres => tr!("input-metres"),
            Self::KilometresAnHour => tr!("input-kilometres-an-hour"),
            Self::UnitsAnHour => tr!("input-units-an-hour"),
            Self::Percent => tr!("input-percent"),
            Self::Factor => tr!("input-factor"),
        }
    }

    pub fn read(self, text: &str) -> Option<f64> {
        Numbers::small(text).ok()
    }
}
