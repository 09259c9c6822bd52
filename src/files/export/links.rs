//! Links that a phone hands to its other programs. They hold no name or address.

use crate::model::{Frame, Point};
use crate::problem::Scenario;

/// Directions from wherever the phone is. `None` off the Earth. Google's form is the one that both
/// Android and iOS open, with or without its program.
pub fn directions(scenario: &Scenario, node: usize) -> Option<String> {
    let Point { x, y } = scenario.places[node];
    (scenario.project.frame == Frame::Earth)
        .then(|| format!("https://www.google.com/maps/dir/?api=1&destination={y:.6},{x:.6}"))
}

/// Dials the first number in what a user has typed. `None` if that does not look like one.
pub fn call(phone: &str) -> Option<String> {
    // In "+44 (0)20 ..." the zero is only for calls from within the country.
    let typed = phone
        .trim_start_matches(|c: char| !c.is_ascii_digit() && c != '+')
        .replace("(0)", "");
    let (plus, rest) = match typed.strip_prefix('+') {
        Some(rest) => ("+", rest),
        None => ("", typed.as_str()),
    };
    let mut digits = String::new();
    for letter in rest.chars() {
        match letter {
            '0'..='9' => digits.push(letter),
            // A slash ends an area code, or else a whole number.
            '/' if digits.len() < 7 => {}
            ' ' | '\u{a0}' | '-' | '.' | '(' | ')' => {}
            _ => break,
        }
    }
    // No number is longer than 15 digits, so a longer run is two of them.
    (5..=15)
        .contains(&digits.len())
        .then(|| format!("tel:{plus}{digits}"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_first_number_is_dialled_and_nothing_else_gets_into_the_link() {
        for (typed, link) in [
            ("+358 40 000 0001", Some("tel:+358400000001")),
            ("Tel. (51) 5550-0100 / 5550-0199", Some("tel:5155500100")),
            ("030/5550100", Some("tel:0305550100")),
            ("+44 (0)20 7946 0000 ext 12", Some("tel:+442079460000")),
            ("555 0100\"><script>", Some("tel:5550100")),
            ("5555 0100 00 5555 0199 00", None),
            ("ask Ana", None),
        ] {
            assert_eq!(super::call(typed).as_deref(), link, "{typed}");
        }
    }
}
