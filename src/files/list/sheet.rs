//! Rows of text, which every kind of list becomes before it is understood.

use super::numbers::Decimal;
use crate::files::{Fault, limits};
use crate::words::{Message, label, msg};

/// Headings are looked for this far down.
pub const MOST_TITLE_ROWS: usize = 30;
const MOST_PROPERTIES: usize = 500;

/// The values of a JSON object, a placemark or a shape, each with its name.
pub type Record = Vec<(String, String)>;

/// What a file calls a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RowKind {
    #[default]
    Line,
    Row,
    Record,
    Feature,
    Point,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    /// Its line, row or feature in the file, from 1.
    pub number: usize,
    pub cells: Vec<String>,
    /// Hidden or filtered out in its spreadsheet.
    pub hidden: bool,
}

/// Rows of trimmed text, none of them blank.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    pub rows: Vec<Row>,
    pub kind: RowKind,
    /// Set where the format itself settles it.
    pub decimal: Option<Decimal>,
    /// Semicolons between cells suggest decimal commas.
    pub has_semicolons: bool,
    pub notes: Vec<Message>,
    /// Its name in a workbook.
    pub name: String,
    pub hidden: bool,
    /// The workbook's other sheets, which the user may choose instead.
    pub others: Vec<Sheet>,
    cells: usize,
}

impl RowKind {
    pub fn place(self, number: usize) -> Message {
        match self {
            Self::Line => msg!("place-line", line = number),
            Self::Row => msg!("list-place-row", number = number),
            Self::Record => msg!("list-place-record", number = number),
            Self::Feature => msg!("list-place-feature", number = number),
            Self::Point => msg!("list-place-point", number = number),
        }
    }
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

impl Sheet {
    pub fn new(kind: RowKind) -> Self {
        Self {
            kind,
            ..Self::default()
        }
    }

    /// Adds a row, unless it is blank.
    pub fn push<T: AsRef<str>>(
        &mut self,
        number: usize,
        cells: impl IntoIterator<Item = T>,
    ) -> Result<(), Fault> {
        let mut cells: Vec<String> = cells
            .into_iter()
            .take(limits::COLUMNS + 1)
            .map(|cell| trimmed(cell.as_ref()).to_owned())
            .collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        self.cells += cells.len();
        limits::check(cells.len(), limits::COLUMNS, label!("read-limit-columns"))?;
        limits::check(self.cells, limits::CELLS, label!("read-limit-cells"))?;
        if !cells.is_empty() {
            self.rows.push(Row {
                number,
                cells,
                hidden: false,
            });
        }
        // Titles and headings come on top of the clients.
        let clients = self.rows.len().saturating_sub(MOST_TITLE_ROWS);
        limits::check(clients, limits::CLIENTS, label!("read-limit-rows"))
    }

    /// A sheet from numbered records. Its first row holds their names.
    pub fn of_records(
        kind: RowKind,
        records: impl IntoIterator<Item = (usize, Record)>,
    ) -> Result<Self, Fault> {
        let mut sheet = Self::new(kind);
        let mut headings = Vec::<String>::new();
        sheet.rows.push(Row::default());
        for (number, record) in records {
            let mut cells = Vec::new();
            for (key, value) in record {
                let known = headings.iter().position(|heading| *heading == key);
                let column = known.unwrap_or(headings.len());
                if known.is_none() {
                    headings.push(key);
                    let what = label!("read-limit-properties");
                    limits::check(headings.len(), MOST_PROPERTIES, what)?;
                }
                cells.resize(cells.len().max(column + 1), String::new());
                if cells[column].is_empty() {
                    cells[column] = value;
                }
            }
            sheet.push(number, cells)?;
        }
        sheet.rows[0].cells = headings;
        Ok(sheet)
    }

    pub fn place(&self, row: &Row) -> Message {
        self.kind.place(row.number)
    }

    pub fn width(&self) -> usize {
        self.rows
            .iter()
            .map(|row| row.cells.len())
            .max()
            .unwrap_or(0)
    }

    /// Whether the format itself makes the first row the headings.
    pub fn names_its_columns(&self) -> bool {
        !matches!(self.kind, RowKind::Line | RowKind::Row)
    }

    /// This sheet, and then the others of its workbook.
    pub fn with_others(mut self) -> Vec<Self> {
        let mut sheets = std::mem::take(&mut self.others);
        sheets.insert(0, self);
        sheets
    }

    /// Overwrites a cell of the row with this index.
    #[cfg(any(feature = "gui", test))]
    pub fn mend(&mut self, row: usize, column: usize, text: &str) {
        let cells = &mut self.rows[row].cells;
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = trimmed(text).to_owned();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    }
}

fn trimmed(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || c == '\u{200b}' || c == '\u{feff}')
}

/// Text without what keeps a spreadsheet from misreading it: the apostrophe before a formula's sign, or the
/// `="007"` that keeps leading zeros.
pub fn unguarded(text: &str) -> &str {
    if let Some(rest) = text.strip_prefix('\'')
        && rest.starts_with(['=', '+', '-', '@'])
    {
        return rest;
    }
    match text
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'))
    {
        Some(inside) if !inside.contains('"') => inside,
        _ => text,
    }
}
