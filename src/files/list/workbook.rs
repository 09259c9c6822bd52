//! Excel and OpenDocument spreadsheets.

use super::{
    guess,
    sheet::{RowKind, Sheet},
    xlsx,
};
use crate::files::{
    Fault,
    archive::Archive,
    error::quoted,
    limits,
    xml::{self, Item},
};
use crate::words::{label, msg};
use calamine::{Data, ExcelDateTime, Reader, SheetType, SheetVisible, Sheets};
use std::collections::{HashMap, HashSet};
use std::io::{BufRead, Cursor};

const MOST_SHEETS: usize = 100;

type Workbook<'a> = Sheets<Cursor<&'a [u8]>>;

/// The sheet that most likely lists the places to visit, with the others beside it.
pub fn read(bytes: &[u8], mut archive: Option<&mut Archive>) -> Result<Sheet, Fault> {
    let mut hidden_in_ods = HashMap::new();
    let mut parts = xlsx::Parts::default();
    if let Some(archive) = &mut archive {
        if let Some(content) = archive.part("content.xml") {
            hidden_in_ods = scan_ods(content)?;
        }
        parts = xlsx::Parts::of(archive)?;
    }
    let mut workbook =
        calamine::open_workbook_auto_from_rs(Cursor::new(bytes)).map_err(unreadable)?;
    let mut sheets = Vec::new();
    let mut failures = Vec::new();
    let mut cells = 0;
    let listed = workbook.sheets_metadata().to_vec();
    for about in listed
        .iter()
        .filter(|about| about.typ == SheetType::WorkSheet)
        .take(MOST_SHEETS)
    {
        let mut extras = match &mut archive {
            Some(archive) => parts.extras(archive, &about.name)?,
            None => xlsx::Extras::default(),
        };
        extras
            .hidden_rows
            .extend(hidden_in_ods.remove(&about.name).unwrap_or_default());
        match read_sheet(&mut workbook, &about.name, &extras) {
            Ok(sheet) if sheet.rows.is_empty() => {}
            Ok(mut sheet) => {
                sheet.name.clone_from(&about.name);
                sheet.hidden = about.visible != SheetVisible::Visible;
                cells += sheet.rows.iter().map(|row| row.cells.len()).sum::<usize>();
                limits::check(cells, limits::CELLS, label!("read-limit-cells"))?;
                sheets.push(sheet);
            }
            Err(fault) => failures.push((&about.name, fault)),
        }
    }
    let Some(best) = (0..sheets.len())
        .rev()
        .max_by_key(|&at| guess::promise(&sheets[at]))
    else {
        return Err(failures
            .pop()
            .map_or_else(|| Fault::new(msg!("workbook-empty")), |(_, fault)| fault));
    };
    let mut sheet = sheets.remove(best);
    sheet.others = sheets;
    for (name, fault) in failures {
        sheet.notes.push(msg!(
            "workbook-sheet-not-read",
            name = quoted(name),
            cause = fault.cause
        ));
    }
    Ok(sheet)
}

fn unreadable(error: impl ToString) -> Fault {
    Fault::new(msg!("workbook-damaged", error = error.to_string()))
}

/// Checks the size of an OpenDocument's sheets, and returns the numbers of each one's hidden rows. A sheet may repeat
/// a cell a million times in a few bytes, and is laid out in full when read.
fn scan_ods(content: impl BufRead) -> Result<HashMap<String, HashSet<usize>>, Fault> {
    let mut hidden = HashMap::<String, HashSet<usize>>::new();
    let mut name = String::new();
    let mut rows = 0usize;
    let mut columns = 0usize;
    let mut width = 0;
    let mut newly_hidden = 0;
    xml::walk(content, |item| {
        let Item::Open(tag) = item else { return Ok(()) };
        match tag.name() {
            "table" => {
                name = tag.get("name").unwrap_or_default().into();
                rows = 0;
                width = 0;
            }
            "table-row" => {
                let repeats = tag.number("number-rows-repeated").unwrap_or(1);
                let is_hidden = tag
                    .get("visibility")
                    .is_some_and(|state| state != "visible");
                newly_hidden = if is_hidden { repeats } else { 0 };
                rows = rows.saturating_add(repeats);
                columns = 0;
            }
            "table-cell" => {
                columns = columns.saturating_add(tag.number("number-columns-repeated").unwrap_or(1))
            }
            _ => {}
        }
        if tag.get("value-type").is_some() {
            width = width.max(columns);
            limits::check(rows, 2 * limits::CLIENTS, label!("read-limit-rows"))?;
            limits::check(
                rows.saturating_mul(width),
                limits::CELLS,
                label!("read-limit-cells"),
            )?;
            let count = std::mem::take(&mut newly_hidden).min(rows);
            if count > 0 {
                hidden
                    .entry(name.clone())
                    .or_default()
                    .extend(rows + 1 - count..=rows);
            }
        }
        Ok(())
    })?;
    Ok(hidden)
}

/// Gathers cells, which come row by row.
struct Filling {
    sheet: Sheet,
    row: usize,
    cells: Vec<String>,
}

impl Filling {
    fn add(&mut self, row: usize, column: usize, text: String) -> Result<(), Fault> {
        if text.is_empty() {
            return Ok(());
        }
        if row != self.row {
            self.end_row()?;
            self.row = row;
        }
        limits::check(column, limits::COLUMNS, label!("read-limit-columns"))?;
        self.cells
            .resize(self.cells.len().max(column + 1), String::new());
        self.cells[column] = text;
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), Fault> {
        self.sheet.push(self.row + 1, self.cells.drain(..))
    }
}

fn read_sheet(workbook: &mut Workbook, name: &str, extras: &xlsx::Extras) -> Result<Sheet, Fault> {
    let mut filling = Filling {
        sheet: Sheet::new(RowKind::Row),
        row: 0,
        cells: Vec::new(),
    };
    if let Sheets::Xlsx(xlsx) = workbook {
        // Cell by cell: one stray cell far away would make the whole range huge.
        let mut reader = xlsx.worksheet_cells_reader(name).map_err(unreadable)?;
        while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(unreadable)? {
            let (row, column) = cell.get_position();
            let place = (row as usize, column as usize);
            let format = reader
                .styles()
                .get(style)
                .and_then(|style| style.number_format.as_ref());
            let text = match extras.uncomputed.get(&place) {
                Some(formula) => formula.clone(),
                None => text_of(
                    &cell.get_value().clone().into(),
                    format.map_or("", |format| &format.format_code),
                ),
            };
            filling.add(place.0, place.1, text)?;
        }
    } else {
        let range = workbook.worksheet_range(name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            filling.add(
                row + top as usize,
                column + left as usize,
                text_of(data, ""),
            )?;
        }
    }
    filling.end_row()?;
    let mut sheet = filling.sheet;
    for row in &mut sheet.rows {
        row.hidden = extras.hidden_rows.contains(&row.number);
    }
    if !extras.uncomputed.is_empty() {
        sheet
            .notes
            .push(msg!("workbook-uncomputed", count = extras.uncomputed.len()));
    }
    Ok(sheet)
}

/// A cell as it would be written in a CSV file. `format` is its number format.
fn text_of(data: &Data, format: &str) -> String {
    match data {
        Data::DateTime(moment) => moment_as_text(moment),
        Data::DurationIso(duration) => {
            match super::times::parse_duration(duration, Default::default()) {
                Ok(minutes) => clock(minutes * 60.0),
                Err(_) => duration.clone(),
            }
        }
        Data::Float(value) if value.fract() == 0.0 && *value >= 0.0 => {
            padded(value.to_string(), format)
        }
        Data::Float(value) => {
            let text = value.to_string();
            // A fourth decimal keeps 1.234 from looking like a thousand and more.
            let has_three_decimals = text
                .split_once('.')
                .is_some_and(|(_, decimals)| decimals.len() == 3);
            if has_three_decimals { text + "0" } else { text }
        }
        other => other.to_string(),
    }
}

/// Ids and postcodes are often numbers that a format such as 00000-000 shows with leading zeros.
fn padded(digits: String, format: &str) -> String {
    let is_padding = format.len() <= 30 && format.chars().all(|c| "0-\\\" ".contains(c));
    let width = if is_padding {
        format.matches('0').count()
    } else {
        0
    };
    format!("{digits:0>width$}")
}

fn moment_as_text(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    if moment.is_duration() || !(2.0..2_900_000.0).contains(&days) {
        return clock(days * 86_400.0);
    }
    let (year, month, day, ..) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    if days.fract() == 0.0 {
        return date;
    }
    format!("{date} {}", clock(days.fract() * 86_400.0))
}

fn clock(seconds: f64) -> String {
    let seconds = seconds.round() as i64;
    format!(
        "{}:{:02}:{:02}",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60
    )
}
