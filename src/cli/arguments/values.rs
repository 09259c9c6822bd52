//! Reads the values of options.

use crate::files::{
    limits,
    list::{Field, parse_days, parse_hours},
};
use crate::model::{Break, Hours, Traffic, Weekday};
use crate::words::{Message, msg};
use clap::builder::{PossibleValuesParser, TypedValueParser};

pub type Choices<T> = &'static [(&'static str, T)];

/// Keeps the parser's traits off the model's types.
pub fn one_of<T: Copy + Send + Sync>(choices: Choices<T>) -> impl TypedValueParser<Value = T> {
    let names = choices.iter().map(|&(name, _)| name);
    PossibleValuesParser::new(names).map(move |given| {
        let found = choices.iter().find(|&&(name, _)| name == given);
        found.expect("the parser admits only these names").1
    })
}

pub fn vehicle_count() -> impl TypedValueParser<Value = u32> {
    clap::value_parser!(u32).range(1..=i64::from(limits::VEHICLES))
}

pub fn amount(text: &str) -> Result<f64, Message> {
    match text.parse() {
        Ok(value) if (0.0..=limits::MAGNITUDE).contains(&value) => Ok(value),
        _ => Err(msg!("cli-expected-amount")),
    }
}

pub fn positive(text: &str) -> Result<f64, Message> {
    match amount(text) {
        Ok(value) if value >= 1e-9 => Ok(value),
        _ => Err(msg!("cli-expected-positive")),
    }
}

pub fn traffic(text: &str) -> Result<f64, Message> {
    match text.parse() {
        Ok(factor) if Traffic::FACTORS.contains(&factor) => Ok(factor),
        _ => Err(msg!("cli-expected-traffic")),
    }
}

/// Minutes, from `200` or `3:20`.
pub fn duration(text: &str) -> Result<f64, Message> {
    let minutes = match text.split_once(':') {
        Some((hours, minutes)) => amount(hours)
            .ok()
            .zip(amount(minutes).ok())
            .map(|(hours, minutes)| 60.0 * hours + minutes),
        None => amount(text).ok(),
    };
    minutes.ok_or_else(|| msg!("cli-expected-duration"))
}

pub fn pair(text: &str) -> Result<(f64, f64), Message> {
    let (first, second) = text.split_once(',').unwrap_or_default();
    match (first.trim().parse::<f64>(), second.trim().parse::<f64>()) {
        (Ok(first), Ok(second)) if first.is_finite() && second.is_finite() => Ok((first, second)),
        _ => Err(msg!("cli-expected-pair")),
    }
}

pub fn key_value(text: &str) -> Result<(String, String), Message> {
    match text.split_once('=') {
        Some((key, value)) => Ok((key.trim().into(), value.trim().into())),
        None => Err(msg!("cli-expected-key-value")),
    }
}

/// One that ends before it starts runs past midnight.
pub fn shift(text: &str) -> Result<Hours, Message> {
    match parse_hours(text) {
        Some(hours) if hours.start() != hours.end() => Ok(hours),
        _ => Err(msg!("cli-expected-shift")),
    }
}

pub fn rest(text: &str) -> Result<Break, Message> {
    let (minutes, span) = text.split_once('@').unwrap_or_default();
    match (positive(minutes.trim()), parse_hours(span)) {
        (Ok(minutes), Some(start)) => Ok(Break { minutes, start }),
        _ => Err(msg!("cli-expected-break")),
    }
}

/// Where routes start or end. What the two numbers mean depends on the file.
#[derive(Clone, Copy)]
pub enum GivenTerminal {
    Depot,
    At((f64, f64)),
    Anywhere,
}

pub fn terminal(text: &str) -> Result<GivenTerminal, Message> {
    match text {
        "depot" => Ok(GivenTerminal::Depot),
        "anywhere" => Ok(GivenTerminal::Anywhere),
        _ => pair(text)
            .map(GivenTerminal::At)
            .map_err(|_| msg!("cli-expected-terminal")),
    }
}

pub fn weekday(text: &str) -> Result<Weekday, Message> {
    let mut named = Vec::from(Weekday::ALL);
    let days = parse_days(text);
    named.retain(|&day| days.is_some_and(|days| days.contains(day)));
    match named[..] {
        [day] => Ok(day),
        _ => Err(msg!("cli-expected-weekday")),
    }
}

pub fn column(text: &str) -> Result<(Field, String), Message> {
    let (key, heading) = key_value(text).map_err(|_| msg!("cli-expected-column"))?;
    let by_key = Field::all().find(|field| field.key() == key);
    let Some(field) = by_key.or_else(|| Field::named(&key)) else {
        let keys: Vec<_> = Field::all().map(Field::key).collect();
        return Err(msg!("cli-expected-field", fields = keys.join(", ")));
    };
    Ok((field, heading))
}
