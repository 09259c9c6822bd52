//! The fonts that pictures and sheets are set in.

use crate::palette;
use resvg::usvg::fontdb::Database;
use std::collections::BTreeSet;
use std::sync::{Arc, LazyLock};
use ttf_parser::Face;

static FACES: LazyLock<[Face; 2]> = LazyLock::new(|| {
    [palette::FONT, palette::BOLD_FONT].map(|font| Face::parse(font, 0).expect("our own font"))
});

static OURS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::new();
    fonts.load_font_data(palette::FONT.to_vec());
    fonts.load_font_data(palette::BOLD_FONT.to_vec());
    Arc::new(fonts)
});

static WITH_THE_SYSTEMS: LazyLock<Arc<Database>> = LazyLock::new(|| {
    let mut fonts = Database::clone(&OURS);
    fonts.load_system_fonts();
    Arc::new(fonts)
});

/// Scripts beyond Latin, Greek and Cyrillic need the system's fonts, which are slow to list.
pub fn for_text(text: &str) -> Arc<Database> {
    if text.chars().all(is_ours) {
        OURS.clone()
    } else {
        WITH_THE_SYSTEMS.clone()
    }
}

fn is_ours(letter: char) -> bool {
    letter.is_ascii() || letter.is_control() || FACES[0].glyph_index(letter).is_some()
}

/// The letters of these texts that no font on this computer has.
pub fn missing<'a>(texts: impl Iterator<Item = &'a str>) -> BTreeSet<char> {
    let letters = texts.flat_map(str::chars);
    let mut missing: BTreeSet<_> = letters
        .filter(|&letter| !is_ours(letter) && letter.is_alphanumeric())
        .collect();
    if missing.is_empty() {
        return missing;
    }
    for face in WITH_THE_SYSTEMS.faces() {
        WITH_THE_SYSTEMS.with_face_data(face.id, |data, index| {
            if let Ok(face) = Face::parse(data, index) {
                missing.retain(|&letter| face.glyph_index(letter).is_none());
            }
        });
    }
    missing
}

/// The width of a text in letters of size 1. A letter from another font is taken to be as wide as
/// the widest are, which are square.
pub fn ems(text: &str, bold: bool) -> f64 {
    let face = &FACES[usize::from(bold)];
    let of_letter = |letter: char| {
        let advance = face.glyph_hor_advance(face.glyph_index(letter)?)?;
        Some(f64::from(advance) / f64::from(face.units_per_em()))
    };
    text.chars()
        .map(|letter| of_letter(letter).unwrap_or(1.0))
        .sum()
}

/// One of the system's fonts.
#[cfg(feature = "gui")]
pub struct SystemFont {
    pub name: String,
    pub file: Vec<u8>,
    /// Of the face in that file.
    pub index: u32,
}

/// The plainest of the system's fonts that has a letter.
#[cfg(feature = "gui")]
pub fn with_letter(letter: char) -> Option<SystemFont> {
    let mut faces: Vec<_> = WITH_THE_SYSTEMS.faces().collect();
    faces.sort_by_key(|face| {
        let is_slanted = face.style != resvg::usvg::fontdb::Style::Normal;
        (is_slanted, face.weight.0.abs_diff(400), face.monospaced)
    });
    faces.into_iter().find_map(|face| {
        WITH_THE_SYSTEMS.with_face_data(face.id, |file, index| {
            Face::parse(file, index).ok()?.glyph_index(letter)?;
            Some(SystemFont {
                name: face.post_script_name.clone(),
                file: file.to_vec(),
                index,
            })
        })?
    })
}
