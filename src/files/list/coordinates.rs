//! Positions as people write them.

use super::{cause::Cause, numbers::Numbers};

pub fn looks_numeric(text: &str) -> bool {
    text.len() < 40 && text.contains(|c: char| c.is_ascii_digit()) && angle(text).is_ok()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Latitude,
    Longitude,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Angle {
    pub degrees: f64,
    /// What its hemisphere letter makes it, if it has one.
    pub axis: Option<Axis>,
}

/// Reads -30.5, 30,5 S, S30.5 and 30°30'00"S. O is west, as in Portuguese, Spanish and French.
pub fn angle(text: &str) -> Result<Angle, Cause> {
    let text = text.trim();
    let plain = Numbers::small(text).map(|degrees| Angle {
        degrees,
        axis: None,
    });
    if plain.is_ok() && !text.contains([' ', '\'']) {
        return plain;
    }
    let letter = [text.chars().last(), text.chars().next()]
        .into_iter()
        .flatten()
        .map(|c| c.to_ascii_uppercase())
        .find(|&c| "NSEWOL".contains(c));
    let bare = match letter {
        Some(letter) => text
            .trim_matches([letter, letter.to_ascii_lowercase()])
            .trim(),
        None => text,
    };
    let is_marked = letter.is_some() || bare.contains(['°', 'º']);
    let parts: Vec<_> = bare
        .split(|c: char| c.is_whitespace() || "°º˚'′’\"″”:d".contains(c))
        .filter(|part| !part.is_empty())
        .map(Numbers::small)
        .collect::<Result<_, _>>()?;
    let is_sixtieth = |part: f64| (0.0..=60.0).contains(&part);
    let size = match parts[..] {
        [degrees] if is_marked => degrees.abs(),
        [degrees, minutes] if is_marked && degrees.fract() == 0.0 && is_sixtieth(minutes) => {
            degrees.abs() + minutes / 60.0
        }
        [degrees, minutes, seconds]
            if (is_marked || !bare.contains(':'))
                && is_sixtieth(minutes)
                && is_sixtieth(seconds) =>
        {
            degrees.abs() + minutes / 60.0 + seconds / 3600.0
        }
        _ => return plain,
    };
    let negative = bare.starts_with(['-', '−']) || matches!(letter, Some('S' | 'W' | 'O'));
    Ok(Angle {
        degrees: if negative { -size } else { size },
        axis: letter.map(|letter| match letter {
            'N' | 'S' => Axis::Latitude,
            _ => Axis::Longitude,
        }),
    })
}

/// Two coordinates in one cell, as written. `POINT(x y)` is marked as longitude and latitude.
pub fn pair(text: &str) -> Option<[Angle; 2]> {
    if text.len() > 120 || !text.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    if let Some((_, inside)) = text.to_uppercase().split_once("POINT") {
        let mut parts = inside
            .split(['(', ')', ' ', 'Z'])
            .filter(|part| !part.is_empty());
        let mut next = |axis| {
            let degrees = Numbers::small(parts.next()?).ok()?;
            Some(Angle {
                degrees,
                axis: Some(axis),
            })
        };
        return Some([next(Axis::Longitude)?, next(Axis::Latitude)?]);
    }
    let text = text.trim_matches(['(', ')', '[', ']', ' ']);
    // A lone comma between digits is a decimal comma.
    let has_decimal_comma = !text.contains(['.', ' ', ';', '/'])
        && text.matches(',').count() == 1
        && !text.contains(",-");
    if has_decimal_comma || (angle(text).is_ok() && !text.contains(' ')) {
        return None;
    }
    let after_letter = text
        .find(['N', 'S'])
        .filter(|&at| at > 0)
        .map(|at| text.split_at(at + 1));
    let splits = [
        split_in_the_middle(text, ";"),
        split_in_the_middle(text, "/"),
        split_in_the_middle(text, ", "),
        after_letter,
        split_in_the_middle(text, " "),
        split_in_the_middle(text, ","),
    ];
    let half = |text: &str| angle(text.trim_matches([',', ' '])).ok();
    splits
        .into_iter()
        .flatten()
        .find_map(|(first, second)| Some([half(first)?, half(second)?]))
}

/// Splits at the middle one of an odd number of marks.
fn split_in_the_middle<'a>(text: &'a str, mark: &str) -> Option<(&'a str, &'a str)> {
    let marks: Vec<usize> = text.match_indices(mark).map(|(at, _)| at).collect();
    if marks.len().is_multiple_of(2) {
        return None;
    }
    let middle = marks[marks.len() / 2];
    Some((&text[..middle], &text[middle + mark.len()..]))
}

/// Two typed coordinates, the latitude first if letters say which it is.
pub fn parse_pair(text: &str) -> Option<(f64, f64)> {
    let [first, second] = pair(text.trim())?;
    Some(match first.axis {
        Some(Axis::Longitude) => (second.degrees, first.degrees),
        _ => (first.degrees, second.degrees),
    })
}

/// Whether unlabelled values have the range of degrees, and either their precision or a town's small spread.
pub fn look_like_degrees(values: &[&str]) -> bool {
    let angles: Result<Vec<Angle>, Cause> = values.iter().map(|value| angle(value)).collect();
    let Ok(angles) = angles else {
        return false;
    };
    if angles.iter().any(|angle| angle.axis.is_some()) {
        return true;
    }
    let is_precise = |value: &str| {
        let decimals = value
            .rsplit_once(['.', ','])
            .map_or(0, |(_, decimals)| decimals.len());
        decimals >= 4 || value.contains(['°', 'º'])
    };
    let precise = values.iter().filter(|value| is_precise(value)).count();
    let degrees: Vec<f64> = angles.iter().map(|angle| angle.degrees).collect();
    let is_town = degrees
        .iter()
        .all(|value| value.abs() > 2.0 && (value - degrees[0]).abs() < 0.7)
        && degrees.iter().any(|value| value.fract() != 0.0);
    degrees.iter().all(|value| value.abs() <= 180.0) && (is_town || precise * 2 > values.len())
}

/// Which axis the first of two unlabelled columns is. `None` if they are not degrees.
pub fn first_axis(first: &[&str], second: &[&str]) -> Option<Axis> {
    let is_longitude = |values: &[&str]| {
        let mut angles = values.iter().filter_map(|value| angle(value).ok());
        angles.any(|angle| angle.degrees.abs() > 90.0 || angle.axis == Some(Axis::Longitude))
    };
    if !look_like_degrees(first) || !look_like_degrees(second) {
        return None;
    }
    match (is_longitude(first), is_longitude(second)) {
        (false, _) => Some(Axis::Latitude),
        (true, false) => Some(Axis::Longitude),
        (true, true) => None,
    }
}
