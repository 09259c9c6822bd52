//! Breaks text into lines.

use crate::files::drawing::Type;

/// No real name or address is longer.
const MOST_LINES: usize = 24;

/// Lines that fit `width`. A word is broken only if it is longer than a line, as in scripts that
/// have no spaces.
pub fn wrap(text: &str, width: f64, style: Type) -> Vec<String> {
    let fits = |line: &str| style.width_of(line) <= width;
    let mut lines = Vec::new();
    let mut line = String::new();
    for word in text.split_ascii_whitespace() {
        if !line.is_empty() {
            if fits(&format!("{line} {word}")) {
                line.push(' ');
            } else {
                lines.push(std::mem::take(&mut line));
            }
        }
        for letter in word.chars() {
            if !line.is_empty() && !fits(&format!("{line}{letter}")) {
                lines.push(std::mem::take(&mut line));
            }
            line.push(letter);
        }
    }
    lines.push(line);
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES);
        lines[MOST_LINES - 1] = "…".into();
    }
    lines
}

/// One line, cut short if it does not fit.
pub fn shorten(text: &str, width: f64, style: Type) -> String {
    if style.width_of(text) <= width {
        return text.into();
    }
    let mut room = width - style.width_of("…");
    let mut start = String::new();
    for letter in text.chars() {
        room -= style.width_of(letter.encode_utf8(&mut [0; 4]));
        if room < 0.0 {
            break;
        }
        start.push(letter);
    }
    start + "…"
}

#[cfg(test)]
mod tests {
    use super::*;

    const STYLE: Type = Type::new(10.0);

    #[test]
    fn every_line_fits_and_no_letter_is_lost() {
        for text in [
            "北京市朝阳区建国门外大街一号国贸商城三期地下二层东侧收货平台十八号门",
            "AVENIDA ENGENHEIRO LUIZ CARLOS BERRINI 1000",
            &"W".repeat(60),
            &("Rua muito comprida ".repeat(12) + "FIM 123"),
        ] {
            let lines = wrap(text, 100.0, STYLE);
            assert!(lines.len() > 1);
            assert!(lines.iter().all(|line| STYLE.width_of(line) <= 100.0));
            assert_eq!(lines.concat().replace(' ', ""), text.replace(' ', ""));
        }
        assert_eq!(wrap(&"北".repeat(12), 100.0, STYLE)[1], "北北");
    }

    #[test]
    fn words_stay_whole_where_they_can() {
        assert_eq!(wrap("12  Mill Street", 45.0, STYLE), ["12 Mill", "Street"]);
        assert_eq!(wrap("", 45.0, STYLE), [""]);
    }

    #[test]
    fn a_cut_is_marked() {
        assert_eq!(wrap(&"word ".repeat(99), 30.0, STYLE).last().unwrap(), "…");
        assert_eq!(shorten("Van 1", 45.0, STYLE), "Van 1");
        let short = shorten("The refrigerated van 1", 45.0, STYLE);
        assert!(short.ends_with('…') && STYLE.width_of(&short) <= 45.0);
    }
}
