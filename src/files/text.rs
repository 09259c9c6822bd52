//! Turns bytes into text, whatever saved them.

use super::Fault;
use crate::words::msg;
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, with every kind of line end made `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, Fault> {
    let (text, ..) = encoding(bytes).decode(bytes);
    let text = text
        .trim_end_matches(['\0', '\u{1a}'])
        .trim_start_matches('\u{feff}');
    if text
        .chars()
        .take(4096)
        .any(|c| c.is_control() && !c.is_whitespace() && c < ' ')
    {
        return Err(Fault::new(msg!("read-not-text")));
    }
    Ok(if text.contains('\r') {
        text.replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', "\n")
    } else {
        text.to_owned()
    })
}

fn encoding(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(2000)];
    let zeros_from = |first: usize| {
        head.iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
            * 4
            > head.len()
    };
    if zeros_from(0) != zeros_from(1) {
        return if zeros_from(1) { UTF_16LE } else { UTF_16BE };
    }
    if std::str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    // Accents here and there are too little to tell Latin code pages apart, and the western one is by far the likeliest.
    if !bytes
        .windows(4)
        .any(|run| run.iter().all(|byte| !byte.is_ascii()))
    {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(1 << 20)], true);
    detector.guess(None, Utf8Detection::Deny)
}
