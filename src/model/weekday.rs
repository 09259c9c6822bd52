//! The days of the week.

use crate::words::{Label, label};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weekday {
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
}

impl Weekday {
    pub const ALL: [Self; 7] = [
        Self::Monday,
        Self::Tuesday,
        Self::Wednesday,
        Self::Thursday,
        Self::Friday,
        Self::Saturday,
        Self::Sunday,
    ];

    pub fn name(self) -> Label {
        match self {
            Self::Monday => label!("name-monday"),
            Self::Tuesday => label!("name-tuesday"),
            Self::Wednesday => label!("name-wednesday"),
            Self::Thursday => label!("name-thursday"),
            Self::Friday => label!("name-friday"),
            Self::Saturday => label!("name-saturday"),
            Self::Sunday => label!("name-sunday"),
        }
    }
}

/// A bit for each day, Monday lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Weekdays(pub u8);

impl Default for Weekdays {
    fn default() -> Self {
        Self(0b111_1111)
    }
}

impl Weekdays {
    pub const NONE: Self = Self(0);

    pub fn contains(self, day: Weekday) -> bool {
        self.0 & Self::bit(day) != 0
    }

    pub fn set(&mut self, day: Weekday, on: bool) {
        if on {
            self.0 |= Self::bit(day);
        } else {
            self.0 &= !Self::bit(day);
        }
    }

    fn bit(day: Weekday) -> u8 {
        1 << day as u8
    }
}
