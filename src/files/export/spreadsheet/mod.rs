//! A row for each stop, as CSV or xlsx.

mod cell;
mod columns;
mod rows;

use super::Export;
use crate::files::Fault;
use crate::model::units::{clock, portable};
use crate::words::tr;
use cell::Cell;
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

const MINUTES_PER_DAY: f64 = 1440.0;
/// Excel holds no more.
const LONGEST_CELL: usize = 32_767;

/// Text that a spreadsheet will not take for a formula.
pub fn as_text(text: &str) -> String {
    let is_formula =
        text.starts_with(['=', '+', '-', '@', '\t', '\r']) && text.parse::<f64>().is_err();
    if is_formula {
        format!("'{text}")
    } else {
        text.into()
    }
}

pub fn csv_bytes(rows: impl IntoIterator<Item = Vec<String>>) -> Result<Vec<u8>, Fault> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows {
        writer.write_record(row).map_err(Fault::from_library)?;
    }
    writer.into_inner().map_err(Fault::from_library)
}

pub fn csv(export: Export) -> Result<Vec<u8>, Fault> {
    let text = |cell: &Cell| match *cell {
        Cell::Number(value) => portable(value, 7),
        Cell::Text(ref text) => as_text(text),
        Cell::Written(ref digits, _) => digits.clone(),
        Cell::Time(minutes) => clock(minutes),
        Cell::Blank => String::new(),
    };
    let rows = rows::stops(export);
    let bytes = csv_bytes(rows.iter().map(|row| row.iter().map(text).collect()))?;
    if bytes.is_ascii() {
        return Ok(bytes);
    }
    // Excel needs a byte-order mark to show accents.
    Ok(["\u{feff}".as_bytes(), &bytes].concat())
}

pub fn xlsx(export: Export) -> Result<Vec<u8>, Fault> {
    workbook(export).map_err(Fault::from_library)
}

fn workbook(export: Export) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    fill(
        sheet.set_name(tr!("spreadsheet-stops-tab"))?,
        rows::stops(export),
    )?;
    let sheet = workbook.add_worksheet();
    fill(
        sheet.set_name(tr!("spreadsheet-routes-tab"))?,
        rows::routes(export),
    )?;
    workbook.save_to_buffer()
}

fn fill(sheet: &mut Worksheet, rows: Vec<Vec<Cell>>) -> Result<(), XlsxError> {
    let heading = Format::new().set_bold();
    let time = Format::new().set_num_format("[hh]:mm");
    for (cells, row) in rows.into_iter().zip(0..) {
        for (cell, column) in cells.into_iter().zip(0..) {
            match cell {
                Cell::Text(text) if row == 0 => {
                    sheet.write_string_with_format(row, column, text, &heading)?
                }
                Cell::Text(text) => {
                    let text: String = text.chars().take(LONGEST_CELL).collect();
                    sheet.write_string(row, column, text)?
                }
                Cell::Number(value) | Cell::Written(_, value) => {
                    sheet.write_number(row, column, value)?
                }
                Cell::Time(minutes) => {
                    let days = minutes.round() / MINUTES_PER_DAY;
                    sheet.write_number_with_format(row, column, days, &time)?
                }
                Cell::Blank => sheet,
            };
        }
    }
    sheet.set_freeze_panes(1, 0)?.autofit();
    Ok(())
}
