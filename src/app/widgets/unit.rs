//! The units of fields, and the others that may be typed in their place.

use crate::files::list::{Decimal, Numbers};
use crate::model::Frame;
use crate::model::units::{CUBIC_FOOT, FOOT, MILE, POUND, Units, is_imperial, number};
use crate::words::{DecimalMark, Label, Locale, label, tr};

const SECONDS: &[&str] = &["s", "sec", "secs", "second", "seconds", "seg", "segundos"];
const MINUTES: &[&str] = &["m", "min", "mins", "minute", "minutes", "minuto", "minutos"];
const HOURS: &[&str] = &["h", "hr", "hrs", "hour", "hours", "hora", "horas"];
const CURRENCIES: &[&str] = &["r$", "$", "€", "£"];
const TONNES: &[&str] = &["t", "tonne", "tonnes", "tonelada", "toneladas"];
const POUNDS: &[&str] = &["lb", "lbs", "libra", "libras"];
const MILES: &[&str] = &["mi", "mile", "miles", "milha", "milhas", "milla", "millas"];

/// What a field's value is counted in. It may be shown and typed in an imperial unit instead.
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
    MoneyAKilometre,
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

    pub fn cost_by_distance(frame: Frame) -> Self {
        if frame.is_metric() {
            Self::MoneyAKilometre
        } else {
            Self::Money
        }
    }

    /// How many of this unit the unit on the screen is.
    fn shown_size(self) -> f64 {
        match self.stand_in() {
            Some((_, size)) => size,
            None if self == Self::MoneyAKilometre && is_imperial() => 1000.0 / MILE,
            None => 1.0,
        }
    }

    /// The imperial unit that is shown in its place, if any, and how many of this unit that is.
    fn stand_in(self) -> Option<(Label, f64)> {
        if !is_imperial() {
            return None;
        }
        match self {
            Self::Kilograms => Some((label!("input-pounds"), POUND)),
            Self::Tonnes => Some((label!("input-pounds"), POUND / 1000.0)),
            Self::CubicMetres => Some((label!("input-cubic-feet"), CUBIC_FOOT)),
            Self::Metres => Some((label!("input-feet"), FOOT)),
            Self::Kilometres => Some((label!("input-miles"), MILE / 1000.0)),
            Self::KilometresAnHour => Some((label!("input-miles-an-hour"), MILE / 1000.0)),
            _ => None,
        }
    }

    /// A value as the number on the screen, without its symbol.
    pub fn write(self, value: f64, decimals: usize) -> String {
        let size = self.shown_size();
        if size == 1.0 {
            return number(value, decimals);
        }
        // A conversion never comes out even.
        number(value / size, decimals.min(2))
    }

    pub fn symbol(self) -> String {
        if let Some((symbol, _)) = self.stand_in() {
            return symbol.to_string();
        }
        match self {
            Self::Plain | Self::Money | Self::MoneyAKilometre => String::new(),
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
                (&["kg", "kgs", "kilo", "kilos", "quilo", "quilos"], 1.0),
                (&["g"], 0.001),
                (TONNES, 1000.0),
                (POUNDS, POUND),
            ],
            Self::Tonnes => &[(TONNES, 1.0), (&["kg"], 0.001), (POUNDS, POUND / 1000.0)],
            Self::CubicMetres => &[
                (&["m³", "m3", "cbm"], 1.0),
                (&["l", "litres", "liters", "litros"], 0.001),
                (&["ft³", "ft3"], CUBIC_FOOT),
            ],
            Self::Minutes => &[(SECONDS, 1.0 / 60.0), (MINUTES, 1.0), (HOURS, 60.0)],
            Self::Metres => &[
                (&["m", "metres", "meters", "metros"], 1.0),
                (&["km"], 1000.0),
                (MILES, MILE),
                (&["yd"], 0.9144),
                (&["ft"], FOOT),
            ],
            Self::Kilometres => &[(&["m"], 0.001), (&["km"], 1.0), (MILES, MILE / 1000.0)],
            Self::KilometresAnHour => &[
                (&["km/h", "kmh", "kph"], 1.0),
                (&["mph"], MILE / 1000.0),
                (&["m/s"], 3.6),
            ],
            Self::UnitsAnHour => &[(&["/h"], 1.0)],
            Self::Percent => &[(&["%"], 1.0)],
            Self::Factor => &[(&["×", "x"], 1.0)],
            Self::Money | Self::MoneyAKilometre => &[(CURRENCIES, 1.0)],
        }
    }

    /// A number in this unit from "2.5", "2,5 km" or "1 h 30". Where the comma is the decimal mark,
    /// "1.200" is over a thousand. Elsewhere "1,200" is refused, since many use English with a decimal comma.
    pub fn read(self, text: &str) -> Option<f64> {
        let text = text.to_lowercase();
        let mut text = text.trim();
        if matches!(self, Self::Money | Self::MoneyAKilometre) {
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
        let has_comma = Locale::current().decimal_mark == DecimalMark::Comma;
        let numbers = Numbers {
            decimal: has_comma.then_some(Decimal::Comma),
        };
        let value = numbers.parse(digits).ok()?;
        if symbol.is_empty() {
            return Some(value * self.shown_size());
        }
        let mut scales = self.scales().iter();
        let (_, scale) = scales.find(|(symbols, _)| symbols.contains(&symbol.trim()))?;
        if self == Self::MoneyAKilometre {
            // A currency does not say for what distance.
            return Some(value * self.shown_size());
        }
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
    use crate::words::{Language, Locale, Measures, with_language};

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
    fn numbers_are_typed_as_the_language_writes_them() {
        with_language(Language::Portuguese, || {
            check(Kilograms, "1.200", 1200.0);
            check(Kilograms, "1,200", 1.2);
            check(Kilograms, "1.200,5 quilos", 1200.5);
            check(Kilograms, "2.5", 2.5);
            check(Minutes, "1,5 hora", 90.0);
            check(Money, "R$ 12,50", 12.5);
            assert_eq!(Kilograms.write(1.234, 6), "1,234");
        });
    }

    #[test]
    fn a_bare_number_is_in_the_unit_on_the_screen() {
        let imperial = Locale {
            measures: Measures::Imperial,
            ..Locale::PORTABLE
        };
        imperial.during(|| {
            check(Kilograms, "100", 45.359);
            check(Kilograms, "100 kg", 100.0);
            check(Kilometres, "10", 16.093);
            check(MoneyAKilometre, "1.61 $", 1.0);
            check(Minutes, "5", 5.0);
            for unit in [Kilograms, Tonnes, CubicMetres, Metres, KilometresAnHour] {
                assert_eq!(unit.write(unit.read("12.5").unwrap(), 6), "12.5");
            }
        });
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
