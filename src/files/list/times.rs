//! Clock times, durations and spans of hours as people write them.

use super::{cause::Cause, dates::Dated, numbers::Numbers};
use crate::model::{Hours, text::fold};

pub const DAY: f64 = 1440.0;
const NOON: f64 = 720.0;
const MOST_WINDOWS: usize = 6;

/// Minutes after midnight from 9:00, 09:00:00, 9h30, 2:30 PM, or a date with a time; `None` for anything else.
pub fn parse_clock(text: &str) -> Option<f64> {
    let text = text.trim();
    let text = match Dated::split(text) {
        // A zone is dropped: the time as written is the time at the client's door.
        Some(dated) => dated.time.split(['+', '-']).next()?,
        None => text.split_once('+').map_or(text, |(time, _zone)| time),
    };
    let text = text
        .to_lowercase()
        .replace("a.m.", "am")
        .replace("p.m.", "pm");
    let mut bare = text.trim();
    let half_day = [("am", 0.0), ("pm", NOON)]
        .into_iter()
        .find(|(name, _)| bare.ends_with(name));
    if bare.ends_with("min") && !bare.contains('h') {
        return None;
    }
    let mut is_marked = bare.contains([':', 'h']);
    for suffix in ["am", "pm", "uhr", "hrs", "hs", "min", "utc", "z"] {
        if let Some(rest) = bare.strip_suffix(suffix) {
            bare = rest.trim_end();
            is_marked = true;
        }
    }
    if !is_marked {
        return None;
    }
    let marks = if bare.contains(':') {
        [':', 'h']
    } else {
        ['.', 'h']
    };
    let parts: Vec<f64> = bare
        .split(marks)
        .map(str::trim)
        .filter(|part| !part.is_empty())
        .map(|part| part.parse().ok())
        .collect::<Option<_>>()?;
    let (hours, minutes, seconds) = match parts[..] {
        [hours] => (hours, 0.0, 0.0),
        [hours, minutes] => (hours, minutes, 0.0),
        [hours, minutes, seconds] => (hours, minutes, seconds),
        _ => return None,
    };
    let is_sixtieth = |part: f64| (0.0..60.0).contains(&part);
    if !(0.0..1000.0).contains(&hours) || !is_sixtieth(minutes) || !is_sixtieth(seconds) {
        return None;
    }
    let on_the_hour = match half_day {
        Some(_) if hours > 12.0 => return None,
        Some((_, start)) => start + hours % 12.0 * 60.0,
        None => hours * 60.0,
    };
    Some(on_the_hour + minutes + seconds / 60.0)
}

/// A clock time, or a plain number of minutes.
pub fn parse_time(text: &str) -> Option<f64> {
    if text.trim().contains(' ') {
        return parse_clock(text);
    }
    parse_clock(text).or_else(|| Numbers::small(text).ok().filter(|&minutes| minutes >= 0.0))
}

/// Minutes from a duration that names its own unit: 2.5 min, 90 s, 1.5 hours, 1h30, 0:03:00 or PT3M.
pub fn parse_duration(text: &str, numbers: Numbers) -> Result<f64, Cause> {
    let text = fold(text);
    if let Some(parts) = text.strip_prefix("pt") {
        return parse_iso_duration(parts).ok_or(Cause::NotADuration);
    }
    let (amount, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    match unit.trim_end_matches('.') {
        "m" | "mn" | "min" | "mins" | "minute" | "minutes" | "minuto" | "minutos" | "minuten" => {
            numbers.amount(amount)
        }
        "s" | "sec" | "secs" | "seconds" | "seg" | "segundos" | "sek" => {
            Ok(numbers.amount(amount)? / 60.0)
        }
        "h" | "hr" | "hrs" | "hour" | "hours" | "hora" | "horas" | "std"
            if !amount.contains(':') =>
        {
            Ok(numbers.amount(amount)? * 60.0)
        }
        _ if Dated::split(&text).is_some() => Err(Cause::NotADuration),
        _ => parse_clock(&text).ok_or(Cause::NotADuration),
    }
}

/// What follows the PT of ISO 8601, in lower case: 1h30m, 5m, 00h05m00s.
fn parse_iso_duration(text: &str) -> Option<f64> {
    let mut rest = text;
    let mut minutes = None;
    for (mark, seconds) in [('h', 3600.0), ('m', 60.0), ('s', 1.0)] {
        if let Some((amount, after)) = rest.split_once(mark) {
            let amount = Numbers::small(amount)
                .ok()
                .filter(|&amount| amount >= 0.0)?;
            *minutes.get_or_insert(0.0) += amount * seconds / 60.0;
            rest = after;
        }
    }
    if rest.is_empty() { minutes } else { None }
}

/// "9:00-12:00", "9-12h", "2-4 pm", "from 9:00", "by 12:00", or nothing for any time. Bare numbers are hours if
/// none is over 24, and otherwise minutes.
pub fn parse_hours(text: &str) -> Option<Hours> {
    let mut hours = parse_span(text)?;
    let text = fold(text.trim());
    let (first, second) = halves(&text)?;
    let bare = [first, second].map(|half| Numbers::small(half).ok());
    if bare.into_iter().flatten().all(|number| number <= 24.0) {
        hours.from = bare[0]
            .map(|number| bare_hours(first, number))
            .or(hours.from);
        hours.to = bare[1]
            .map(|number| bare_hours(second, number))
            .or(hours.to);
    }
    // "2-4 pm" starts in the afternoon, but "9-4 pm" does not.
    if let (Some(from), Some(to)) = (hours.from, hours.to)
        && second.contains('p')
        && !first.contains('m')
        && from + NOON < to
    {
        hours.from = Some(from + NOON);
    }
    Some(hours)
}

/// 9.30 is half past nine, and so is 9.5.
fn bare_hours(text: &str, number: f64) -> f64 {
    match text.trim().split_once(['.', ',']) {
        Some((_, minutes)) if minutes.len() == 2 && number.fract() < 0.6 => {
            number.trunc() * 60.0 + (number.fract() * 100.0).round()
        }
        _ => number * 60.0,
    }
}

/// The same as [`parse_hours`], where bare numbers are always minutes.
pub fn parse_span(text: &str) -> Option<Hours> {
    let text = fold(text.trim());
    let (from, to) = halves(&text)?;
    let end = |text: &str| {
        if text.trim().is_empty() {
            Some(None)
        } else {
            parse_time(text).map(Some)
        }
    };
    Some(Hours {
        from: end(from)?,
        to: end(to)?,
    })
}

/// The two ends of a folded span, either of which may be empty.
pub fn halves(text: &str) -> Option<(&str, &str)> {
    let after = |starts: &[&str]| starts.iter().find_map(|start| text.strip_prefix(start));
    if text.is_empty() {
        return Some(("", ""));
    }
    if let Some(inside) = text.strip_prefix(['(', '[']) {
        return inside
            .trim_end_matches([')', ']'])
            .split_once([',', ';', '-']);
    }
    if let Some(to) = after(&[
        "by ",
        "before ",
        "until ",
        "ate as ",
        "ate ",
        "antes das ",
        "hasta las ",
        "hasta ",
        "antes de las ",
        "avant ",
        "bis ",
    ]) {
        return Some(("", to));
    }
    let opened = after(&[
        "from ",
        "after ",
        "a partir das ",
        "a partir de las ",
        "a partir de ",
        "apos as ",
        "desde las ",
        "apos ",
        "das ",
        "desde ",
        "de ",
        "apres ",
        "ab ",
        "von ",
    ]);
    let text = opened.unwrap_or(text);
    [
        " - ",
        "–",
        "—",
        " to ",
        " ate as ",
        " hasta las ",
        " hasta ",
        " a las ",
        " as ",
        " a ",
        " ate ",
        " bis ",
        "~",
        "-",
    ]
    .iter()
    .find_map(|mark| text.split_once(mark))
    .or(opened.map(|from| (from, "")))
}

/// The spans of a cell that holds one or more, such as "8:00-12:00 14:00-18:00" or "9-13 y 16-20".
pub fn split_windows(text: &str) -> Option<Vec<String>> {
    if text.len() > 120 {
        return None;
    }
    let mut text = fold(text);
    for word in [" and ", " or ", " e ", " ou ", " y ", " et ", " und "] {
        text = text.replace(word, ";");
    }
    let is_gap = |c: char| c.is_whitespace() || ";,/|&+".contains(c);
    let is_closed = |text: &str| {
        parse_hours(text).is_some_and(|hours| hours.from.is_some() && hours.to.is_some())
    };
    let mut rest = text.trim();
    let mut spans = Vec::new();
    while parse_hours(rest).is_none() {
        // The longest span, so that "9-11 am" keeps its "am".
        let mut gaps = rest.rmatch_indices(is_gap).map(|(at, _)| at);
        let end = gaps.find(|&at| is_closed(&rest[..at]) && !rest[..at].ends_with(is_gap))?;
        spans.push(rest[..end].to_owned());
        rest = rest[end..].trim_start_matches(is_gap);
    }
    if !rest.is_empty() {
        spans.push(rest.to_owned());
    }
    (spans.len() <= MOST_WINDOWS).then_some(spans)
}
