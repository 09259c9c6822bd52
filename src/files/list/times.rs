//! Clock times, durations and weekdays as people write them.

use super::Numbers;
use crate::model::{Hours, Weekday, Weekdays, text};

/// Minutes after midnight from 9:00, 09:00:00, 9h30, 2:30 PM, or a date with a time; `None` for anything else.
pub fn parse_clock(text: &str) -> Option<f64> {
    let text = text
        .trim()
        .to_lowercase()
        .replace("a.m.", "am")
        .replace("p.m.", "pm");
    let text = text
        .split_once(['t', ' '])
        .filter(|(date, _)| date.matches(['-', '/', '.']).count() == 2)
        .map_or(&*text, |(_, time)| time);
    let half = ["am", "pm"].iter().position(|half| text.ends_with(half));
    let bare = ["am", "pm", "uhr", "hrs", "hs", "min", "z"]
        .iter()
        .fold(text, |text, suffix| {
            text.strip_suffix(suffix).unwrap_or(text)
        })
        .trim();
    if bare.len() == text.len() && !bare.contains([':', 'h'])
        || text.ends_with("min") && !text.contains('h')
    {
        return None;
    }
    let marks: &[char] = if bare.contains(':') {
        &[':', 'h']
    } else {
        &['h', '.']
    };
    let parts: Vec<f64> = bare
        .split(marks)
        .map(str::trim)
        .filter(|part| !part.is_empty())
        .map(|part| part.parse().ok())
        .collect::<Option<_>>()?;
    let (&hours, rest) = parts.split_first()?;
    let is_sound = (0.0..1000.0).contains(&hours)
        && rest.len() <= 2
        && rest.iter().all(|part| (0.0..60.0).contains(part))
        && (half.is_none() || hours <= 12.0);
    let hours = half.map_or(hours, |half| hours % 12.0 + 12.0 * half as f64);
    is_sound.then(|| {
        hours * 60.0
            + rest
                .iter()
                .zip([1.0, 60.0])
                .map(|(part, per_minute)| part / per_minute)
                .sum::<f64>()
    })
}

/// A clock time, or a plain number of minutes.
pub fn parse_time(text: &str) -> Option<f64> {
    parse_clock(text).or_else(|| Numbers::small(text).ok().filter(|&minutes| minutes >= 0.0))
}

/// Minutes from 3, 2.5 min, 90 s or 0:03:00.
pub fn parse_duration(text: &str, numbers: Numbers) -> Result<f64, &'static str> {
    let lower = text.to_lowercase();
    let (amount, unit) = lower.split_at(lower.find(char::is_alphabetic).unwrap_or(lower.len()));
    match unit {
        "m" | "min" | "min." | "mins" | "minutes" | "minutos" | "minuten" => numbers.amount(amount),
        "s" | "sec" | "seg" | "sek" => numbers.amount(amount).map(|seconds| seconds / 60.0),
        _ => parse_clock(text).map_or_else(|| numbers.amount(text), Ok),
    }
}

/// "9:00-12:00", "9-12h", "2-4 pm", "from 9:00", "by 12:00", or nothing for any time. Bare numbers are hours if
/// none is over 24, and otherwise minutes.
pub fn parse_hours(text: &str) -> Option<Hours> {
    let Hours { from, to } = parse_span(text)?;
    let bare = |half: &str| Numbers::small(half).ok();
    let text = text::fold(text.trim());
    let (first, second) = halves(&text)?;
    let are_hours = [first, second]
        .into_iter()
        .filter_map(bare)
        .all(|number| number <= 24.0);
    let clock = |half: &str, minutes: Option<f64>| {
        bare(half).filter(|_| are_hours).map_or(minutes, |hours| {
            parse_clock(&format!("{half}h")).or(Some(hours * 60.0))
        })
    };
    let (from, to) = (clock(first, from), clock(second, to));
    // "2-4 pm" starts in the afternoon, but "9-4 pm" does not.
    let shares_pm =
        |from: &f64| second.contains('p') && !first.contains('m') && Some(from + 720.0) < to;
    Some(Hours {
        from: from.map(|from| if shares_pm(&from) { from + 720.0 } else { from }),
        to,
    })
}

/// The same, where bare numbers are always minutes.
pub fn parse_span(text: &str) -> Option<Hours> {
    let text = text::fold(text.trim());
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

fn halves(text: &str) -> Option<(&str, &str)> {
    match (text.strip_prefix("from "), text.strip_prefix("by ")) {
        _ if text.is_empty() => Some(("", "")),
        (Some(from), _) => Some((from, "")),
        (_, Some(to)) => Some(("", to)),
        _ => ["-", "–", "—", " to ", " as ", " a ", " bis "]
            .iter()
            .find_map(|mark| text.split_once(mark)),
    }
}

/// How each day's name starts, and its two-letter forms, in the five languages.
const DAYS: [&[&str]; 7] = [
    &["mon", "mo", "seg", "lun", "1"],
    &["tue", "tu", "ter", "mar", "die", "di", "2"],
    &["wed", "we", "qua", "mie", "mit", "mer", "mi", "3"],
    &["thu", "th", "qui", "jue", "don", "jeu", "do", "4"],
    &["fri", "fr", "sex", "vie", "fre", "ven", "5"],
    &["sat", "sa", "sab", "sam", "6"],
    &["sun", "su", "dom", "son", "dim", "so", "7"],
];

/// "Mon, Wed", "seg-sex", "1 3 5", "daily".
pub fn parse_days(text: &str) -> Option<Weekdays> {
    let text = text::fold(text)
        .replace("-feira", "")
        .replace(['–', '-'], " - ");
    if [
        "daily",
        "all",
        "every day",
        "todos",
        "diario",
        "taglich",
        "tous",
    ]
    .contains(&text.trim())
    {
        return Some(Weekdays::default());
    }
    let (mut days, mut last, mut in_range) = (Weekdays::NONE, 0, false);
    for word in text
        .split(|c: char| !c.is_alphanumeric() && c != '-')
        .filter(|word| !["", "and", "e", "y", "et", "und"].contains(word))
    {
        if ["-", "to", "a", "bis"].contains(&word) {
            in_range = true;
            continue;
        }
        let day = DAYS
            .iter()
            .position(|names| names.contains(&word.get(..3).unwrap_or(word)))?;
        let span = if std::mem::take(&mut in_range) {
            (day + 7 - last) % 7
        } else {
            0
        };
        (0..=span).for_each(|back| days.set(Weekday::ALL[(day + 7 - back) % 7], true));
        last = day;
    }
    (days != Weekdays::NONE).then_some(days)
}
