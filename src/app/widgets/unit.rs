//! The units of fields, and the others that may be typed in their place.

use crate::files::list::Numbers;
use crate::model::{Frame, units::Units};
use crate::words::tr;

const SECONDS: &[&str] = &["s", "sec", "secs", "second", "seconds"];
const MINUTES: &[&str] = &["m", "min", "mins", "minute", "minutes"];
const HOURS: &[&str] = &["h", "hr", "hrs", "hour", "hours"];
const CURRENCIES: &[&str] = &["r$", "$", "€", "£"];
/// In metres.
const MILE: f64 = 1609.344;

/// What a field's number is counted in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Plain,
    Kilograms,
    Tonnes,
    CubicMetres,
    Minutes,
    Metres,
    Kilometres,
    KilometresAnHour,
    /// Where the map has no scale.
    UnitsAnHour,
    Percent,
    Factor,
    Money,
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

    /// For whole routes: what [`Frame::kilometre`] is.
    pub fn long_distance(frame: Frame) -> Self {
        if frame.is_metric() {
            Self::Kilometres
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
            Self::Plain | Self::Money => String::new(),
            Self::Kilograms => tr!("input-kilograms"),
            Self::Tonnes => tr!("input-tonnes"),
            Self::CubicMetres => tr!("input-cubic-metres"),
            Self::Minutes => tr!("input-minutes"),
            Self::Metres => tr!("input-metres"),
            Self::Kilometres => tr!("input-kilometres"),
            Self::KilometresAnHour => tr!("input-kilometres-an-hour"),
            Self::UnitsAnHour => tr!("input-units-an-hour"),
            Self::Percent => tr!("input-percent"),
            Self::Factor => tr!("input-factor"),
        }
    }

    /// What may follow a number, and how many of this unit that is.
    fn scales(self) -> &'static [(&'static [&'static str], f64)] {
        match self {
            Self::Plain => &[],
            Self::Kilograms => &[
                (&["kg", "kgs", "kilo", "kilos"], 1.0),
                (&["g"], 0.001),
                (&["t", "tonne", "tonnes"], 1000.0),
                (&["lb", "lbs"], 0.453_592_37),
            ],
            Self::Tonnes => &[(&["t", "tonne", "tonnes"], 1.0), (&["kg"], 0.001)],
            Self::CubicMetres => &[
                (&["m³", "m3", "cbm"], 1.0),
                (&["l", "litres", "liters"], 0.001),
                (&["ft³", "ft3"], 0.028_316_846_592),
            ],
            Self::Minutes => &[(SECONDS, 1.0 / 60.0), (MINUTES, 1.0), (HOURS, 60.0)],
            Self::Metres => &[
                (&["m", "metres", "meters"], 1.0),
                (&["km"], 1000.0),
                (&["mi", "mile", "miles"], MILE),
                (&["yd"], 0.9144),
                (&["ft"], 0.3048),
            ],
            Self::Kilometres => &[
                (&["m"], 0.001),
                (&["km"], 1.0),
                (&["mi", "mile", "miles"], MILE / 1000.0),
            ],
            Self::KilometresAnHour => &[
                (&["km/h", "kmh", "kph"], 1.0),
                (&["mph"], MILE / 1000.0),
                (&["m/s"], 3.6),
            ],
            Self::UnitsAnHour => &[(&["/h"], 1.0)],
            Self::Percent => &[(&["%"], 1.0)],
            Self::Factor => &[(&["×", "x"], 1.0)],
            Self::Money => &[(CURRENCIES, 1.0)],
        }
    }

    /// A number in this unit from "2.5", "2,5 km" or "1 h 30". A comma that may mark thousands is refused.
    pub fn read(self, text: &str) -> Option<f64> {
        let text = text.to_lowercase();
        let mut text = text.trim();
        if self == Self::Money {
            let bare = CURRENCIES.iter().find_map(|sign| text.strip_prefix(sign));
            text = bare.unwrap_or(text);
        }
        if self == Self::Minutes
            && let Some(minutes) = hours_and_minutes(text)
        {
            return Some(minutes);
        }
        self.read_one(text)
    }

    fn read_one(self, text: &str) -> Option<f64> {
        let is_of_number = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".,'+-".contains(c);
        let (digits, symbol) = text.split_at(text.find(|c| !is_of_number(c)).unwrap_or(text.len()));
        let value = Numbers::default().parse(digits).ok()?;
        if symbol.is_empty() {
            return Some(value);
        }
        let mut scales = self.scales().iter();
        let (_, scale) = scales.find(|(symbols, _)| symbols.contains(&symbol.trim()))?;
        Some(value * scale)
    }
}

/// "1:30", "1h30" or "1 h 30 min".
fn hours_and_minutes(text: &str) -> Option<f64> {
    let (hours, minutes) = text.split_once([':', 'h'])?;
    let hours: u16 = hours.trim().parse().ok()?;
    let minutes = Unit::Minutes.read_one(minutes)?;
    (0.0..60.0)
        .contains(&minutes)
        .then_some(60.0 * f64::from(hours) + minutes)
}

#[cfg(test)]
mod tests {
    use super::Unit::{self, *};

    #[track_caller]
    fn check(unit: Unit, text: &str, expected: f64) {
        let value = unit.read(text).unwrap_or(f64::NAN);
        assert!((value - expected).abs() < 1e-3, "{text} is {value}");
    }

    #[test]
    fn the_usual_units_are_converted() {
        check(Metres, "2.5 km", 2500.0);
        check(Metres, "2,5KM", 2500.0);
        check(Metres, "1 200", 1200.0);
        check(Metres, "1 mile", 1609.344);
        check(Kilograms, "1.2 t", 1200.0);
        check(Kilograms, "500g", 0.5);
        check(CubicMetres, "250 l", 0.25);
        check(CubicMetres, "8 m3", 8.0);
        check(Minutes, "90 s", 1.5);
        check(Minutes, "1.5 h", 90.0);
        check(Minutes, "8 hours", 480.0);
        check(Minutes, "7h30", 450.0);
        check(Minutes, "7 h 30 min", 450.0);
        check(Minutes, "7:30", 450.0);
        check(KilometresAnHour, "25 mph", 40.2336);
        check(Percent, "5 %", 5.0);
        check(Money, "€ 12.50", 12.5);
    }

    #[test]
    fn what_is_of_another_kind_or_could_mean_two_things_is_refused() {
        for text in ["2.5 kg", "2.5 k", "km", "", "1,000", "2 km 5"] {
            assert_eq!(Metres.read(text), None, "{text}");
        }
        assert_eq!(Minutes.read("7:75"), None);
        assert_eq!(Plain.read("3 kg"), None);
    }
}
