//! Client lists. Every format becomes a [`Sheet`]; a [`Layout`] says what its columns mean; then it is read.
//!
//! The steps are apart so that a user can correct the layout in between.

mod checks;
mod clients;
mod coordinates;
pub mod delimited;
mod field;
pub(super) mod json;
mod layout;
mod numbers;
pub(super) mod placemarks;
mod reader;
mod times;
pub(super) mod workbook;

pub use clients::ClientList;
pub use coordinates::parse_pair;
pub use field::Field;
pub use layout::Layout;
pub use numbers::{Decimal, Numbers};
pub use times::{parse_days, parse_hours, parse_span};

use super::{Fault, limits};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    /// Its line, row or feature in the file, from 1.
    pub number: usize,
    pub cells: Vec<String>,
}

/// Rows of trimmed text, none of them blank.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    pub rows: Vec<Row>,
    /// What the file calls a row.
    pub row_word: &'static str,
    /// Set where the format itself settles it.
    pub decimal: Option<Decimal>,
    /// Semicolons between cells suggest decimal commas.
    pub has_semicolons: bool,
    pub notes: Vec<String>,
    cells: usize,
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

impl Sheet {
    fn new(row_word: &'static str) -> Self {
        Self {
            row_word,
            ..Self::default()
        }
    }

    fn push<T: AsRef<str>>(
        &mut self,
        number: usize,
        cells: impl IntoIterator<Item = T>,
    ) -> Result<(), Fault> {
        let trimmed = |cell: T| {
            cell.as_ref()
                .trim_matches(|c: char| c.is_whitespace() || c == '\u{200b}' || c == '\u{feff}')
                .to_owned()
        };
        let mut cells: Vec<_> = cells
            .into_iter()
            .take(limits::COLUMNS + 1)
            .map(trimmed)
            .collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        self.cells += cells.len();
        limits::check(cells.len(), limits::COLUMNS, "columns")?;
        limits::check(self.cells, limits::CELLS, "cells")?;
        if !cells.is_empty() {
            self.rows.push(Row { number, cells });
        }
        // Titles and a header come on top of the clients.
        limits::check(
            self.rows.len().saturating_sub(layout::MOST_TITLE_ROWS),
            limits::CLIENTS,
            "rows",
        )
    }

    /// A sheet from records that each name their own fields.
    fn of_records(
        row_word: &'static str,
        records: Vec<Vec<(String, String)>>,
    ) -> Result<Self, Fault> {
        let (mut sheet, mut header) = (Self::new(row_word), Vec::<String>::new());
        sheet.rows.push(Row::default());
        for (record, number) in records.into_iter().zip(1..) {
            let mut cells = Vec::new();
            for (key, value) in record {
                let column = header
                    .iter()
                    .position(|known| *known == key)
                    .unwrap_or(header.len());
                if column == header.len() {
                    header.push(key);
                    limits::check(header.len(), 500, "different properties")?;
                }
                cells.resize(cells.len().max(column + 1), String::new());
                if cells[column].is_empty() {
                    cells[column] = value;
                }
            }
            sheet.push(number, cells)?;
        }
        sheet.rows[0].cells = header;
        Ok(sheet)
    }

    pub fn place(&self, row: &Row) -> String {
        format!("{} {}", self.row_word, row.number)
    }

    pub fn width(&self) -> usize {
        self.rows
            .iter()
            .map(|row| row.cells.len())
            .max()
            .unwrap_or(0)
    }
}

/// Text without the apostrophe that keeps a spreadsheet from taking it for a formula.
pub fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'')
        .filter(|rest| rest.starts_with(['=', '+', '-', '@']))
        .unwrap_or(text)
}
