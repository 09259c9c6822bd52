//! dBASE tables, in which a shapefile keeps its features' properties.

use crate::files::{Fault, list::Record, text};
use crate::words::msg;
use encoding_rs::Encoding;

const DESCRIPTOR_BYTES: usize = 32;
const END_OF_DESCRIPTORS: u8 = 0x0d;

pub enum Row {
    Live(Record),
    Deleted,
}

struct Column {
    name: String,
    /// dBASE's letter: C for text, N and F for numbers, D for dates.
    kind: u8,
    width: usize,
}

pub struct Records<'a> {
    columns: Vec<Column>,
    rows: std::slice::ChunksExact<'a, u8>,
    /// `None` for UTF-8, with any stray bytes taken as Windows-1252.
    encoding: Option<&'static Encoding>,
}

impl<'a> Records<'a> {
    /// `code_page` is the text of the .cpg file.
    pub fn new(bytes: &'a [u8], code_page: Option<&[u8]>) -> Result<Self, Fault> {
        Self::parse(bytes, code_page).ok_or_else(|| Fault::new(msg!("shapefile-damaged-dbf")))
    }

    fn parse(bytes: &'a [u8], code_page: Option<&[u8]>) -> Option<Self> {
        let word = |at: usize| {
            Some(usize::from(u16::from_le_bytes([
                *bytes.get(at)?,
                *bytes.get(at + 1)?,
            ])))
        };
        let (header, body) = bytes.split_at_checked(word(8)?)?;
        let row_bytes = word(10)?;
        let encoding = code_page
            .and_then(named_encoding)
            .or_else(|| text::legacy_encoding(body));
        let mut columns = Vec::new();
        for descriptor in header.chunks_exact(DESCRIPTOR_BYTES).skip(1) {
            if descriptor[0] == END_OF_DESCRIPTORS {
                break;
            }
            let name = descriptor[..11].split(|&byte| byte == 0).next()?;
            columns.push(Column {
                name: decode(name, encoding),
                kind: descriptor[11],
                width: descriptor[16].into(),
            });
        }
        // Each row starts with the mark that says whether it is deleted.
        let needed = 1 + columns.iter().map(|column| column.width).sum::<usize>();
        if needed > row_bytes || columns.iter().any(|column| column.width == 0) {
            return None;
        }
        Some(Self {
            columns,
            rows: body.chunks_exact(row_bytes),
            encoding,
        })
    }
}

impl Iterator for Records<'_> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        let (&mark, mut rest) = self.rows.next()?.split_first()?;
        if mark == b'*' {
            return Some(Row::Deleted);
        }
        let mut record = Record::new();
        for column in &self.columns {
            let text = decode(rest.split_off(..column.width)?, self.encoding);
            record.push((
                column.name.clone(),
                tidy(text.trim_matches([' ', '\0']), column.kind),
            ));
        }
        Some(Row::Live(record))
    }
}

/// A .cpg file says UTF-8, ISO-8859-1, 1252 or ANSI 1252.
fn named_encoding(code_page: &[u8]) -> Option<&'static Encoding> {
    let name = std::str::from_utf8(code_page)
        .ok()?
        .trim()
        .trim_start_matches("ANSI ");
    let labels = [name.to_owned(), format!("windows-{name}")];
    labels
        .iter()
        .find_map(|label| Encoding::for_label(label.as_bytes()))
}

fn decode(bytes: &[u8], encoding: Option<&'static Encoding>) -> String {
    match encoding {
        Some(encoding) => encoding.decode_without_bom_handling(bytes).0.into(),
        None => text::decode_mixed(bytes),
    }
}

fn tidy(text: &str, kind: u8) -> String {
    match kind {
        // A number that was too wide for its column, or missing, is a row of stars.
        b'N' | b'F' if text.starts_with('*') => String::new(),
        b'N' | b'F' if text.contains('.') && !text.contains(['e', 'E']) => {
            text.trim_end_matches('0').trim_end_matches('.').into()
        }
        b'D' if text == "00000000" => String::new(),
        b'D' if text.len() == 8 && text.is_ascii() => {
            format!("{}-{}-{}", &text[..4], &text[4..6], &text[6..])
        }
        _ => text.into(),
    }
}
