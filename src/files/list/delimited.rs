//! CSV and its relatives, and rows pasted from a spreadsheet.

use super::{
    coordinates,
    headings::Heading,
    sheet::{Row, RowKind, Sheet},
};
use crate::files::Fault;
use crate::words::{Message, msg};
use csv::StringRecord;

const SEPARATORS: [u8; 5] = *b"\t;,| ";
const SAMPLE_ROWS: usize = 60;

pub fn parse(text: &str) -> Result<Sheet, Fault> {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    if let &[b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] =
        first.trim_matches('"').as_bytes()
        && separator.is_ascii()
    {
        return split(rest, separator, 2, usize::MAX);
    }
    let separator = SEPARATORS
        .into_iter()
        .rev()
        .max_by_key(|&separator| sense(text, separator));
    split(text, separator.unwrap_or(b','), 1, usize::MAX)
}

/// The right separator is the one that turns most cells into numbers or known headings, in rows of one width.
fn sense(text: &str, separator: u8) -> usize {
    let sample = split(text, separator, 1, SAMPLE_ROWS).unwrap_or_default();
    let rows: Vec<&Row> = sample
        .rows
        .iter()
        .filter(|row| row.cells.len() > 1)
        .collect();
    let count = |row: &Row, test: fn(&str) -> bool| {
        row.cells.iter().take(200).filter(|cell| test(cell)).count()
    };
    let numbers: usize = rows
        .iter()
        .map(|row| count(row, coordinates::looks_numeric))
        .sum();
    let headings = rows
        .iter()
        .take(20)
        .map(|row| count(row, |cell| Heading::new(cell).is_known()));
    let as_wide_as = |row: &&Row| {
        rows.iter()
            .filter(|other| other.cells.len() == row.cells.len())
            .count()
    };
    let even_rows = rows.iter().map(as_wide_as).max().unwrap_or(0);
    let score = (numbers + 2 * even_rows + headings.max().unwrap_or(0) * sample.rows.len()) * 6;
    if separator != b' ' {
        return score;
    }
    // Any text splits at spaces, so they must split evenly and do clearly better to win.
    score * 2 / 3 * even_rows.pow(2) / sample.rows.len().max(1).pow(2)
}

fn csv_reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    let mut builder = csv::ReaderBuilder::new();
    builder
        .has_headers(false)
        .flexible(true)
        .delimiter(separator);
    builder.from_reader(text.as_bytes())
}

fn split(text: &str, separator: u8, first_line: usize, most_rows: usize) -> Result<Sheet, Fault> {
    let mut sheet = Sheet::new(RowKind::Line);
    sheet.has_semicolons = separator == b';';
    let mut reader = csv_reader(text, separator);
    let mut record = StringRecord::new();
    let mut start = 0;
    let mut line = first_line;
    let damaged = |line, error| Fault::on_line(line, Message::verbatim(error));
    while sheet.rows.len() < most_rows
        && reader
            .read_record(&mut record)
            .map_err(|error| damaged(line, error))?
    {
        let end = reader.position().byte() as usize;
        let raw = &text[start..end];
        let body = raw.trim_start_matches('\n');
        let number = line + raw.len() - body.len();
        start = end;
        line += raw.matches('\n').count();
        if record.iter().any(|cell| cell.contains('\n')) && body.matches('"').count() % 2 == 1 {
            return Err(Fault::on_line(number, msg!("list-open-quote")));
        }
        // Quotes that follow a space after the separator are beyond the csv crate.
        if separator != b' ' && record.iter().any(|cell| cell.starts_with(" \"")) {
            let mark = char::from(separator);
            let tight = body.replace(&format!("{mark} \""), &format!("{mark}\""));
            csv_reader(&tight, separator)
                .read_record(&mut record)
                .map_err(|error| damaged(number, error))?;
        }
        if !body.starts_with("# ") {
            sheet.push(
                number,
                record
                    .iter()
                    .filter(|cell| separator != b' ' || !cell.is_empty()),
            )?;
        }
    }
    Ok(sheet)
}
