//! Numbers with decimal commas and thousands separators.

use super::cause::Cause;
use crate::files::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decimal {
    Point,
    Comma,
}

/// How a set of numbers is written, as far as they show it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Numbers {
    pub decimal: Option<Decimal>,
}

/// Without spaces, apostrophes and typographic signs.
fn tidy(text: &str) -> String {
    text.chars()
        .filter(|&c| !c.is_whitespace() && c != '\'' && c != '’')
        .map(|c| if matches!(c, '−' | '–') { '-' } else { c })
        .collect()
}

/// Which mark a number shows to be the decimal one. "1,234" and "12" show nothing.
fn evidence(text: &str) -> Option<Decimal> {
    let last = text.rfind(['.', ','])?;
    let (mark, own, other) = if text[last..].starts_with('.') {
        ('.', Decimal::Point, Decimal::Comma)
    } else {
        (',', Decimal::Comma, Decimal::Point)
    };
    let whole = text[..last].trim_start_matches(['-', '+']);
    if whole.contains(mark) {
        return Some(other);
    }
    let could_be_thousands =
        text.len() - last == 4 && (1..=3).contains(&whole.len()) && !whole.starts_with('0');
    (!could_be_thousands).then_some(own)
}

impl Numbers {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let numeric = cells.filter(|cell| {
            cell.contains(['.', ',']) && !cell.contains(char::is_alphabetic) && !cell.contains(':')
        });
        Self {
            decimal: numeric.take(5000).find_map(|cell| evidence(&tidy(cell))),
        }
    }

    /// A finite number.
    pub fn parse(self, text: &str) -> Result<f64, Cause> {
        let text = tidy(text);
        let (decimal, thousands) = match evidence(&text).or(self.decimal) {
            Some(Decimal::Comma) => (',', '.'),
            None if text.contains(',') && text.contains(char::is_alphabetic) => {
                return Err(Cause::NotANumber);
            }
            None if text.contains(',') => return Err(Cause::UnsettledMark),
            _ => ('.', ','),
        };
        let (whole, fraction) = text.split_once(decimal).unwrap_or((&text, ""));
        if whole.split(thousands).skip(1).any(|group| group.len() != 3) {
            return Err(Cause::NotANumber);
        }
        let plain = if fraction.is_empty() {
            whole.replace(thousands, "")
        } else {
            format!("{}.{fraction}", whole.replace(thousands, ""))
        };
        match plain.parse::<f64>() {
            Ok(value) if value.abs() <= limits::MAGNITUDE => Ok(value),
            Ok(value) if value.is_finite() => Err(Cause::TooLarge),
            _ => Err(Cause::NotANumber),
        }
    }

    /// A number that is not negative.
    pub fn amount(self, text: &str) -> Result<f64, Cause> {
        let value = self.parse(text)?;
        if value < 0.0 {
            return Err(Cause::Negative);
        }
        Ok(value.abs())
    }

    /// For numbers that are never in the thousands: a single mark is the decimal one.
    pub fn small(text: &str) -> Result<f64, Cause> {
        let decimal = if text.contains(',') {
            Decimal::Comma
        } else {
            Decimal::Point
        };
        Self {
            decimal: Some(decimal),
        }
        .parse(text)
    }
}

/// The value that this share of the values lie below. `None` if there are none.
pub fn quantile(values: impl IntoIterator<Item = f64>, share: f64) -> Option<f64> {
    let mut values: Vec<f64> = values.into_iter().collect();
    let at = (values.len().checked_sub(1)? as f64 * share) as usize;
    Some(*values.select_nth_unstable_by(at, f64::total_cmp).1)
}

pub fn median(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    quantile(values, 0.5)
}
