//! Finds a project's format without understanding the rest of it.

use std::{fs::File, io::Read, path::Path};

/// The version stands within this many characters of the start.
const HEAD: usize = 300;

pub fn of_text(text: &str) -> Option<u64> {
    // Without its zeros, UTF-16 reads as ASCII.
    let head: String = text
        .chars()
        .take(HEAD)
        .filter(|&c| !c.is_whitespace() && c != '\0')
        .collect();
    let (_, rest) = head.split_once("version:")?;
    let digits = rest.split(|c: char| !c.is_ascii_digit()).next()?;
    digits.parse().ok()
}

/// `None` if there is no such file, or it cannot be read, or it is not a project.
pub fn of_file(path: &Path) -> Option<u64> {
    let mut head = Vec::new();
    let file = File::open(path).ok()?;
    file.take(HEAD as u64).read_to_end(&mut head).ok()?;
    of_text(&String::from_utf8_lossy(&head))
}
