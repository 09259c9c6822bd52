//! The `.lesson` file: RON with a version.

mod format_1;
mod reading;
#[cfg(test)]
mod tests;
mod writing;

use super::Lesson;
use crate::files::{self, Fault, FileError};
use crate::words::{Message, msg};
use ron::extensions::Extensions;
use std::{fs::File, io::Read, path::Path};

pub const ENDING: &str = "lesson";
const VERSION: u32 = 1;
const MOST_BYTES: u64 = 40 << 20;

/// Read first, since a newer format may not fit our types.
#[derive(serde::Deserialize)]
struct Head {
    version: u32,
}

fn options() -> ron::Options {
    ron::Options::default()
        .with_recursion_limit(files::limits::NESTING)
        .with_default_extension(Extensions::IMPLICIT_SOME)
}

pub fn parse(text: &str) -> Result<Lesson, Fault> {
    let damaged = |error: ron::error::SpannedError| {
        Fault::on_line(
            error.span.start.line,
            msg!("lesson-damaged", why = error.code.to_string()),
        )
    };
    let Head { version } = options().from_str(text).map_err(damaged)?;
    if version != VERSION {
        return Err(Fault::new(msg!(
            "lesson-other-version",
            version = version,
            known = VERSION
        )));
    }
    reading::lesson(options().from_str(text).map_err(damaged)?)
}

pub fn read(path: &Path) -> Result<Lesson, FileError> {
    let attempt = || {
        let mut bytes = Vec::new();
        File::open(path)?
            .take(MOST_BYTES + 1)
            .read_to_end(&mut bytes)?;
        if bytes.len() as u64 > MOST_BYTES {
            return Err(Fault::new(msg!(
                "lesson-too-large",
                megabytes = MOST_BYTES >> 20
            )));
        }
        parse(&files::text::decode(&bytes)?)
    };
    attempt().map_err(|fault| fault.in_file(path))
}

pub fn encode(lesson: &Lesson) -> Result<String, Fault> {
    let style = ron::ser::PrettyConfig::new()
        .depth_limit(5)
        .indentor("  ")
        .new_line("\n");
    let text = options().to_string_pretty(&writing::lesson(lesson), style);
    Ok(text.map_err(Fault::from_library)? + "\n")
}

/// Returns a warning if some page's problem had more to it than a lesson keeps.
pub fn save(lesson: &Lesson, path: &Path) -> Result<Option<Message>, FileError> {
    let text = encode(lesson).map_err(|fault| fault.in_file(path))?;
    // What cannot be opened again must not take the place of what can.
    parse(&text).map_err(|fault| fault.in_file(path))?;
    files::write_atomically(path, text.as_bytes())?;
    let mut pages = lesson.pages.iter();
    let simplified = pages.position(|page| !writing::is_kept_whole(&page.points));
    Ok(simplified.map(|index| msg!("lesson-simplified", page = index + 1)))
}
