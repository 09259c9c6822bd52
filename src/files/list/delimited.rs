//! CSV and its relatives, and rows pasted from a spreadsheet.

use super::{Sheet, coordinates, field::Field};
use crate::files::Fault;

const SEPARATORS: [u8; 5] = *b"\t;,| ";

pub fn parse(text: &str) -> Result<Sheet, Fault> {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    if let &[b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] =
        first.trim_matches('"').as_bytes()
    {
        return split(rest, separator, 2, usize::MAX);
    }
    // The right separator is the one that turns most cells into numbers or known headings.
    let sense = |separator: u8| {
        let sample = split(text, separator, 1, 60).unwrap_or_default();
        let rows = sample.rows.iter().filter(|row| row.cells.len() > 1);
        let numbers = rows
            .clone()
            .flat_map(|row| &row.cells)
            .filter(|cell| coordinates::looks_numeric(cell))
            .count();
        let headings = rows
            .clone()
            .take(20)
            .map(|row| {
                row.cells
                    .iter()
                    .filter(|cell| Field::named(cell).is_some())
                    .count()
            })
            .max()
            .unwrap_or(0);
        let commonest_width = rows
            .clone()
            .map(|row| {
                rows.clone()
                    .filter(|other| other.cells.len() == row.cells.len())
                    .count()
            })
            .max()
            .unwrap_or(0);
        // Any text splits at spaces, so they must split evenly and do clearly better to win.
        let score = (numbers + 2 * commonest_width + headings * sample.rows.len()) * 6;
        if separator == b' ' {
            score * 2 / 3 * commonest_width.pow(2) / sample.rows.len().max(1).pow(2)
        } else {
            score
        }
    };
    let separator = SEPARATORS
        .into_iter()
        .rev()
        .max_by_key(|&separator| sense(separator))
        .unwrap_or(b',');
    split(text, separator, 1, usize::MAX)
}

fn split(text: &str, separator: u8, first_line: usize, most_rows: usize) -> Result<Sheet, Fault> {
    let mut sheet = Sheet {
        has_semicolons: separator == b';',
        ..Sheet::new("line")
    };
    let (mut rest, mut line) = (text, first_line);
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    while sheet.rows.len() < most_rows
        && reader
            .read_record(&mut record)
            .map_err(|error| Fault::on_line(line, error))?
    {
        let (raw, after) =
            rest.split_at(rest.len() - (text.len() - reader.position().byte() as usize));
        let (body, start) = (raw.trim_start_matches('\n'), line);
        (rest, line) = (after, line + raw.matches('\n').count());
        let number = start + raw.len() - body.len();
        if record.iter().any(|cell| cell.contains('\n')) && body.matches('"').count() % 2 == 1 {
            return Err(Fault::on_line(
                number,
                "a quotation mark opens here and never closes",
            ));
        }
        // Quotes that follow a space after the separator are beyond the csv crate.
        let padded = [separator, b' ', b'"'];
        if separator != b' '
            && body.as_bytes().windows(3).any(|run| run == padded)
            && record.iter().any(|cell| cell.starts_with(" \""))
        {
            let tight = body.replace(
                &*String::from_utf8_lossy(&padded),
                &format!("{}\"", separator as char),
            );
            let mut reader = csv::ReaderBuilder::new()
                .has_headers(false)
                .delimiter(separator)
                .from_reader(tight.as_bytes());
            reader
                .read_record(&mut record)
                .map_err(|error| Fault::on_line(number, error))?;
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
