//! The units and notations that a column's bare numbers can be in.

use super::{cause::Cause, field::Quantity, numbers::Numbers, times::DAY};
use crate::model::text::fold;
use crate::words::{Label, label};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Kilograms,
    Grams,
    Tonnes,
    Pounds,
    CubicMetres,
    Litres,
    CubicCentimetres,
    CubicFeet,
    Minutes,
    Seconds,
    Hours,
    /// 5:00 is five minutes, not five hours.
    MinutesSeconds,
    /// 830 is 08:30.
    Digits,
    /// 8.30 is 08:30.
    HoursPointMinutes,
    /// 0.5 is noon, as spreadsheets keep it.
    DayShare,
    /// Days since 1900, as spreadsheets keep a date with a time.
    SerialDate,
    /// Seconds since 1970.
    UnixTime,
    Degrees,
    Millionths,
    TenMillionths,
    /// A greater number is more important.
    GreatestFirst,
    /// 1 is the most important.
    OneFirst,
}

struct Description {
    /// For `--column-unit`.
    key: &'static str,
    title: Label,
    /// What headings and cells call it, with spaces between.
    words: &'static str,
}

const fn describe(key: &'static str, title: Label, words: &'static str) -> Description {
    Description { key, title, words }
}

/// In the order of [`Notation`].
#[rustfmt::skip]
const NOTATIONS: &[Description] = &[
    describe("kg", label!("notation-kilograms"), "kg kgs kilo kilos kilograms quilos"),
    describe("g", label!("notation-grams"), "g gr grams gramas gramos gramm"),
    describe("t", label!("notation-tonnes"), "t ton tons tonnes toneladas tonnen"),
    describe("lb", label!("notation-pounds"), "lb lbs pounds libras"),
    describe("m3", label!("notation-cubic-metres"), "m3 cbm"),
    describe("l", label!("notation-litres"), "l litres liters litros liter dm3"),
    describe("cm3", label!("notation-cubic-centimetres"), "cm3"),
    describe("ft3", label!("notation-cubic-feet"), "ft3 cuft cft"),
    describe("min", label!("notation-minutes"), "min mins minutes minutos minuten minuti mn"),
    describe("s", label!("notation-seconds"), "s sec secs seconds seg segundos sek sekunden secondes"),
    describe("h", label!("notation-hours"), "h hr hrs hours horas stunden heures"),
    describe("mm:ss", label!("notation-minutes-seconds"), ""),
    describe("hhmm", label!("notation-digits"), "hhmm"),
    describe("hh.mm", label!("notation-hours-point-minutes"), ""),
    describe("day", label!("notation-day-share"), ""),
    describe("serial", label!("notation-serial-date"), ""),
    describe("unix", label!("notation-unix-time"), ""),
    describe("degrees", label!("notation-degrees"), ""),
    describe("e6", label!("notation-millionths"), ""),
    describe("e7", label!("notation-ten-millionths"), ""),
    describe("greatest-first", label!("notation-greatest-first"), ""),
    describe("1-first", label!("notation-one-first"), ""),
];

impl Notation {
    /// Those that a quantity can be in. The first is Malote's own.
    pub fn all_for(quantity: Quantity) -> &'static [Self] {
        use Notation::*;
        match quantity {
            Quantity::Weight => &[Kilograms, Grams, Tonnes, Pounds],
            Quantity::Volume => &[CubicMetres, Litres, CubicCentimetres, CubicFeet],
            Quantity::Duration => &[Minutes, Seconds, Hours, MinutesSeconds, DayShare],
            Quantity::Time | Quantity::Window => &[
                Minutes,
                Seconds,
                Hours,
                Digits,
                HoursPointMinutes,
                DayShare,
                SerialDate,
                UnixTime,
            ],
            Quantity::Degrees => &[Degrees, Millionths, TenMillionths],
            Quantity::Rank => &[GreatestFirst, OneFirst],
            _ => &[],
        }
    }

    /// The unit of a quantity that a folded word names.
    pub fn named(word: &str, quantity: Quantity) -> Option<Self> {
        let is_named = |notation: &Self| {
            let mut words = NOTATIONS[*notation as usize].words.split_whitespace();
            words.any(|known| known == word)
        };
        Self::all_for(quantity).iter().copied().find(is_named)
    }

    pub fn key(self) -> &'static str {
        NOTATIONS[self as usize].key
    }

    pub fn title(self) -> Label {
        NOTATIONS[self as usize].title
    }

    /// A number in kilograms, cubic metres, minutes or degrees. A time with a date counts from its epoch.
    /// `None` for a time such as 875 that the notation cannot have.
    pub fn convert(self, number: f64) -> Option<f64> {
        Some(match self {
            Self::Kilograms
            | Self::CubicMetres
            | Self::Minutes
            | Self::MinutesSeconds
            | Self::Degrees => number,
            Self::GreatestFirst | Self::OneFirst => number,
            Self::Grams | Self::Litres => number / 1000.0,
            Self::Tonnes => number * 1000.0,
            Self::Pounds => number * 0.453_592_37,
            Self::CubicFeet => number * 0.028_316_846_592,
            Self::CubicCentimetres | Self::Millionths => number / 1e6,
            Self::TenMillionths => number / 1e7,
            Self::Seconds | Self::UnixTime => number / 60.0,
            Self::Hours => number * 60.0,
            Self::Digits => return from_digits(number),
            Self::HoursPointMinutes => return from_digits((number * 1e5).round() / 1e3),
            // Such numbers are often cut to six decimals, which is good to a tenth of a second.
            Self::DayShare | Self::SerialDate => (number * DAY * 60.0).round() / 60.0,
        })
    }
}

fn from_digits(number: f64) -> Option<f64> {
    let minutes = number % 100.0;
    (number.fract() == 0.0 && minutes < 60.0).then(|| (number / 100.0).floor() * 60.0 + minutes)
}

/// A weight or a volume that names its own unit, such as "500 g". `None` if it names none.
pub fn parse_with_unit(
    text: &str,
    quantity: Quantity,
    numbers: Numbers,
) -> Option<Result<f64, Cause>> {
    let (amount, unit) = text.split_at(text.find(char::is_alphabetic)?);
    let notation = Notation::named(fold(unit).trim_end_matches('.'), quantity)?;
    let converted = |amount| notation.convert(amount).ok_or(Cause::NotANumber);
    Some(numbers.amount(amount).and_then(converted))
}
