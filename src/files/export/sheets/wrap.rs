//! Breaks text into lines.

const MOST_LINES: usize = 6;

/// Lines that fit `width` in letters of this `size`, going by their rough widths.
pub fn wrap(text: &str, width: f64, size: f64) -> Vec<String> {
    let longest_word = (width / size / 0.6) as usize;
    let mut lines = vec![String::new()];
    for word in text.split_whitespace() {
        for piece in Vec::from_iter(word.chars()).chunks(longest_word) {
            let piece = String::from_iter(piece);
            match lines.last_mut() {
                Some(line) if line.is_empty() => *line = piece,
                Some(line) if (ems(line) + ems(&piece)) * size + 3.0 <= width => {
                    *line = format!("{line} {piece}");
                }
                _ => lines.push(piece),
            }
        }
    }
    lines.truncate(MOST_LINES);
    lines
}

fn ems(text: &str) -> f64 {
    let of_letter = |letter: char| match letter {
        _ if " .,:;'il1()".contains(letter) => 0.33,
        _ if letter.is_uppercase() || letter > '\u{52f}' => 0.72,
        _ => 0.58,
    };
    text.chars().map(of_letter).sum()
}
