//! Positions as people write them.

use super::{Field, Numbers};

/// An empty cell, or one of the ways of saying so.
pub fn is_blank(text: &str) -> bool {
    text.len() <= 6
        && [
            "", "-", "--", "?", "na", "n/a", "#n/a", "nan", "null", "none", "nil",
        ]
        .iter()
        .any(|blank| text.eq_ignore_ascii_case(blank))
}

pub fn looks_numeric(text: &str) -> bool {
    text.len() < 40 && text.contains(|c: char| c.is_ascii_digit()) && angle(text).is_ok()
}

/// An angle in degrees, and the axis that its hemisphere letter names, if it has one.
pub type Angle = (f64, Option<Field>);

/// Reads -30.5, 30,5 S, S30.5 and 30°30'00"S. O is west, as in Portuguese, Spanish and French.
pub fn angle(text: &str) -> Result<Angle, &'static str> {
    if let Ok(value) = Numbers::small(text)
        && !text.trim().contains([' ', '\''])
    {
        return Ok((value, None));
    }
    let text = text.trim();
    let letter = text
        .chars()
        .last()
        .into_iter()
        .chain(text.chars().next())
        .map(|c| c.to_ascii_uppercase())
        .find(|c| "NSEWOL".contains(*c));
    let bare = letter
        .map_or(text, |letter| {
            text.trim_matches([letter, letter.to_ascii_lowercase()])
        })
        .trim();
    let is_marked = letter.is_some() || bare.contains(['°', 'º']);
    let parts: Vec<_> = bare
        .split(|c: char| c.is_whitespace() || "°º˚'′’\"″”:d".contains(c))
        .filter(|part| !part.is_empty())
        .map(Numbers::small)
        .collect::<Result<_, _>>()?;
    let size = match parts[..] {
        [degrees] if is_marked => degrees.abs(),
        [degrees, minutes]
            if is_marked && degrees.fract() == 0.0 && (0.0..60.0).contains(&minutes) =>
        {
            degrees.abs() + minutes / 60.0
        }
        [degrees, minutes, seconds]
            if (is_marked || !bare.contains(':'))
                && (0.0..60.0).contains(&minutes)
                && (0.0..=60.0).contains(&seconds) =>
        {
            degrees.abs() + minutes / 60.0 + seconds / 3600.0
        }
        _ => return Numbers::small(text).map(|value| (value, None)),
    };
    let negative = bare.starts_with(['-', '−']) || matches!(letter, Some('S' | 'W' | 'O'));
    Ok((
        if negative { -size } else { size },
        letter.map(|letter| {
            if "NS".contains(letter) {
                Field::Latitude
            } else {
                Field::Longitude
            }
        }),
    ))
}

/// Two coordinates in one cell, as written. `POINT(x y)` is marked as longitude and latitude.
pub fn pair(text: &str) -> Option<[Angle; 2]> {
    if text.len() > 120 || !text.contains(|c: char| c.is_ascii_digit()) {
        return None;
    }
    if let Some((_, inside)) = text.to_uppercase().split_once("POINT") {
        let mut numbers = inside
            .split(['(', ')', ' ', 'Z'])
            .filter(|part| !part.is_empty())
            .map(|part| Numbers::small(part).ok());
        return Some([
            (numbers.next()??, Some(Field::Longitude)),
            (numbers.next()??, Some(Field::Latitude)),
        ]);
    }
    let text = text.trim_matches(['(', ')', '[', ']', ' ']);
    let halves = |(a, b): (&str, &str)| {
        Some([
            angle(a.trim_matches([',', ' '])).ok()?,
            angle(b.trim_matches([',', ' '])).ok()?,
        ])
    };
    let middle = |mark: &str| {
        let marks: Vec<_> = text.match_indices(mark).map(|(at, _)| at).collect();
        (marks.len() % 2 == 1).then(|| {
            (
                &text[..marks[marks.len() / 2]],
                &text[marks[marks.len() / 2] + mark.len()..],
            )
        })
    };
    // A lone comma between digits is a decimal comma.
    let is_one_number = !text.contains(['.', ' ', ';', '/'])
        && text.matches(',').count() == 1
        && !text.contains(",-");
    let after_letter = text
        .find(['N', 'S'])
        .filter(|&at| at > 0)
        .map(|at| text.split_at(at + 1));
    let splits = [
        middle(";"),
        middle("/"),
        middle(", "),
        after_letter,
        middle(" "),
        middle(","),
    ];
    splits
        .into_iter()
        .flatten()
        .filter(|_| !is_one_number && (angle(text).is_err() || text.contains(' ')))
        .find_map(halves)
}

/// Two typed coordinates, the latitude first if letters say which it is.
pub fn parse_pair(text: &str) -> Option<(f64, f64)> {
    pair(text.trim()).map(|[(first, axis), (second, _)]| {
        if axis == Some(Field::Longitude) {
            (second, first)
        } else {
            (first, second)
        }
    })
}

/// Whether unlabelled values have the range of degrees, and either their precision or a town's small spread.
fn look_like_degrees(values: &[&str]) -> bool {
    let is_precise = |value: &&&str| {
        value.contains(['°', 'º'])
            || value
                .rsplit_once(['.', ','])
                .is_some_and(|(_, decimals)| decimals.len() >= 4)
    };
    let Ok(degrees) = values
        .iter()
        .map(|value| angle(value).map(|angle| angle.0))
        .collect::<Result<Vec<_>, _>>()
    else {
        return false;
    };
    let is_town = degrees
        .iter()
        .all(|value| value.abs() > 2.0 && (value - degrees[0]).abs() < 0.7)
        && degrees.iter().any(|value| value.fract() != 0.0);
    degrees.iter().all(|value| value.abs() <= 180.0)
        && (is_town || values.iter().filter(is_precise).count() * 2 > values.len())
}

/// What two columns without headings are.
pub fn guess_axes(first: &[&str], second: &[&str]) -> [Field; 2] {
    let angles = |values: &[&str]| {
        values
            .iter()
            .filter_map(|value| angle(value).ok())
            .collect::<Vec<_>>()
    };
    let is_longitude = |values: &[&str]| {
        angles(values)
            .iter()
            .any(|&(degrees, axis)| degrees.abs() > 90.0 || axis == Some(Field::Longitude))
    };
    let has_letters = angles(first).iter().any(|angle| angle.1.is_some());
    match (
        has_letters || (look_like_degrees(first) && look_like_degrees(second)),
        is_longitude(first),
        is_longitude(second),
    ) {
        (true, false, _) => [Field::Latitude, Field::Longitude],
        (true, true, false) => [Field::Longitude, Field::Latitude],
        _ => [Field::X, Field::Y],
    }
}
