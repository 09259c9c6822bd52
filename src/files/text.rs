//! Turns bytes into text, whatever saved them.

use super::Fault;
use crate::words::msg;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, with every kind of line end made `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, Fault> {
    let text = match wide_encoding(bytes).or_else(|| legacy_encoding(bytes)) {
        Some(encoding) => encoding.decode(bytes).0.into_owned(),
        None => decode_mixed(bytes),
    };
    let text = text
        .trim_end_matches(['\0', '\u{1a}'])
        .trim_start_matches('\u{feff}');
    if text
        .chars()
        .take(4096)
        .any(|c| c < ' ' && !c.is_whitespace())
    {
        return Err(Fault::new(msg!("read-not-text")));
    }
    if !text.contains('\r') {
        return Ok(text.to_owned());
    }
    Ok(text
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n"))
}

/// UTF-8 in which some rows were pasted from an older file: what is not UTF-8 is taken as Windows-1252.
pub fn decode_mixed(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    text
}

/// UTF-16, by its mark or by the zeros in every other byte.
fn wide_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((marked, 2)) = Encoding::for_bom(bytes) {
        return Some(marked);
    }
    let head = &bytes[..bytes.len().min(2000)];
    let has_zeros_from = |first: usize| {
        let zeros = head
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0);
        zeros.count() * 4 > head.len()
    };
    match (has_zeros_from(0), has_zeros_from(1)) {
        (true, false) => Some(UTF_16BE),
        (false, true) => Some(UTF_16LE),
        _ => None,
    }
}

/// The code page of text that is neither UTF-8 nor western.
pub fn legacy_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let mut sound = 0;
    let mut stray = 0;
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += usize::from(!chunk.invalid().is_empty());
    }
    // Accents here and there are too little to tell Latin code pages apart, and the western one is by far the likeliest.
    let has_other_script = || {
        bytes
            .windows(4)
            .any(|run| run.iter().all(|byte| !byte.is_ascii()))
    };
    if stray <= sound / 2 || !has_other_script() {
        return None;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(1 << 20)], true);
    Some(detector.guess(None, Utf8Detection::Deny))
}
