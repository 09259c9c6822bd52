//! Speeds, lengths, weights and durations, as OpenStreetMap's tags write them.

const KM_PER_MILE: f32 = 1.609_344;
const METRES_PER_FOOT: f32 = 0.3048;

/// The number that a text begins with, and the rest.
fn leading_number(text: &str) -> Option<(f32, &str)> {
    let text = text.trim();
    let end = text
        .find(|c: char| !c.is_ascii_digit() && c != '.' && c != ',')
        .unwrap_or(text.len());
    let (number, rest) = text.split_at(end);
    // A comma before three digits sets off thousands; any other is a decimal comma.
    let is_thousands = number
        .rsplit_once(',')
        .is_some_and(|(_, after)| after.len() == 3);
    let number = number.replace(',', if is_thousands { "" } else { "." });
    Some((number.parse().ok()?, rest.trim()))
}

fn first_value(text: &str) -> &str {
    text.split(';').next().unwrap_or(text).trim()
}

/// Km/h from `50`, `30 mph`, `walk`, `DE:zone30` or `FR:urban`.
pub fn speed(text: &str) -> Option<f32> {
    let text = first_value(text);
    let speed = match leading_number(text) {
        Some((number, "mph")) => number * KM_PER_MILE,
        Some((number, "knots")) => number * 1.852,
        Some((number, _)) => number,
        None => zone_speed(text).or_else(|| implied_speed(text))?,
    };
    (1.0..400.0).contains(&speed).then_some(speed)
}

/// Km/h from `DE:zone30`, `DE:zone:30` or `DE:30`.
pub fn zone_speed(text: &str) -> Option<f32> {
    let (country, zone) = text.split_once(':')?;
    let number: f32 = zone
        .trim_start_matches("zone")
        .trim_start_matches(':')
        .parse()
        .ok()?;
    let speed = if ["GB", "UK", "US"].contains(&country) {
        number * KM_PER_MILE
    } else {
        number
    };
    (1.0..400.0).contains(&speed).then_some(speed)
}

/// The commonest limit on each kind of road; countries differ by 10 km/h or so.
fn implied_speed(text: &str) -> Option<f32> {
    match text.rsplit(':').next()? {
        "walk" => Some(6.0),
        "living_street" => Some(12.0),
        "bicycle_road" => Some(30.0),
        "urban" | "nsl_restricted" => Some(50.0),
        "rural" => Some(90.0),
        "trunk" | "nsl_single" => Some(100.0),
        "nsl_dual" => Some(110.0),
        "motorway" => Some(120.0),
        "none" => Some(130.0),
        _ => None,
    }
}

/// Metres from `3.5`, `3.5 m`, `350 cm` or `11'6"`.
pub fn metres(text: &str) -> Option<f32> {
    let (number, unit) = leading_number(first_value(text))?;
    let metres = match unit {
        "" | "m" => number,
        "cm" => number / 100.0,
        _ => {
            let rest = unit.strip_prefix('\'').or(unit.strip_prefix("ft"))?;
            let inches = leading_number(rest).map_or(0.0, |(inches, _)| inches);
            (number + inches / 12.0) * METRES_PER_FOOT
        }
    };
    (0.1..1000.0).contains(&metres).then_some(metres)
}

/// Tonnes from `7.5`, `7.5 t`, `3500 kg`, `5 st` or `10000 lbs`.
pub fn tonnes(text: &str) -> Option<f32> {
    let tonnes = match leading_number(first_value(text))? {
        (number, "" | "t" | "T") => number,
        (number, "kg") => number / 1000.0,
        (number, "st") => number * 0.907_185,
        (number, "lbs" | "lb") => number * 0.000_453_592,
        _ => return None,
    };
    (0.01..10_000.0).contains(&tonnes).then_some(tonnes)
}

/// Minutes from `20`, `01:20`, `01:20:30` or `PT1H20M`.
pub fn minutes(text: &str) -> Option<f32> {
    let minutes = if let Some(mut rest) = text.strip_prefix("PT") {
        let mut minutes = 0.0;
        while let Some((number, after)) = leading_number(rest) {
            let (unit, after) = after.split_at_checked(1)?;
            minutes += match unit {
                "H" => number * 60.0,
                "M" => number,
                "S" => number / 60.0,
                _ => return None,
            };
            rest = after;
        }
        minutes
    } else {
        let parts: Option<Vec<f32>> = text
            .split(':')
            .map(|part| part.trim().parse().ok())
            .collect();
        match parts?[..] {
            [minutes] => minutes,
            [hours, minutes] => hours * 60.0 + minutes,
            [hours, minutes, seconds] => hours * 60.0 + minutes + seconds / 60.0,
            _ => return None,
        }
    };
    (0.1..100_000.0).contains(&minutes).then_some(minutes)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(read: fn(&str) -> Option<f32>, cases: &[(&str, f32)], refused: &[&str]) {
        for &(text, expected) in cases {
            let value = read(text);
            assert!(
                value.is_some_and(|value| (value - expected).abs() < 0.01),
                "{text}: {value:?}"
            );
        }
        for text in refused {
            assert_eq!(read(text), None, "{text}");
        }
    }

    #[test]
    fn speeds() {
        let cases = [
            ("50;30", 50.0),
            ("20 mph", 32.19),
            ("DE:zone30", 30.0),
            ("BE:zone:30", 30.0),
            ("GB:zone20", 32.19),
            ("RO:urban", 50.0),
            ("walk", 6.0),
        ];
        check(speed, &cases, &["", "0", "signals", "DE:NaN"]);
    }

    #[test]
    fn lengths_and_weights() {
        let cases = [
            ("3,5", 3.5),
            ("2.1 m", 2.1),
            ("210 cm", 2.1),
            ("11'6\"", 3.505),
            ("7 ft", 2.134),
        ];
        check(metres, &cases, &["default", "none", "0"]);
        let cases = [
            ("7.5", 7.5),
            ("3500 kg", 3.5),
            ("10,000 lbs", 4.536),
            ("5 st", 4.536),
        ];
        check(tonnes, &cases, &["unsigned", "3 axles"]);
    }

    #[test]
    fn durations() {
        let cases = [
            ("20", 20.0),
            ("01:20", 80.0),
            ("00:04:30", 4.5),
            ("PT1H20M", 80.0),
        ];
        check(minutes, &cases, &["00:00", "soon", "PT5é", "inf"]);
    }
}
