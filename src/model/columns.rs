//! The columns of the user's lists, which stay with her clients.

use super::{Client, field::Field, text::fold};
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct OwnColumn {
    pub heading: String,
    /// `None` if Malote makes no use of it, so that it only rides along.
    pub field: Option<Field>,
    /// Its bare numbers are not in Malote's own unit.
    pub has_other_unit: bool,
    pub has_decimal_comma: bool,
}

/// How a list was read, so that the next one with its headings is read alike.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct KnownLayout {
    /// Its name in a workbook.
    pub sheet: String,
    pub has_headings: bool,
    /// Without those that were empty, on which nothing was decided.
    pub columns: Vec<KnownColumn>,
    /// `None` leaves it to the cells.
    pub has_decimal_comma: Option<bool>,
    /// What x and y are: lengths of this many metres, or in the projection of that name.
    pub metres_per_unit: Option<f64>,
    pub projection: Option<String>,
    pub skip_hidden: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct KnownColumn {
    /// Its number from 1, if it has none.
    pub heading: String,
    pub field: Option<Field>,
    /// The key of the notation that the user chose.
    pub notation: Option<String>,
}

impl Client {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub fn set_cell(&mut self, column: usize, text: &str) {
        if self.cell(column) == text {
            return;
        }
        let cells = Arc::make_mut(&mut self.cells);
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] = text.into();
    }

    /// Moves each cell to the column that `indices` gives it.
    pub fn move_cells(&mut self, indices: &[usize]) {
        if indices.iter().copied().eq(0..indices.len()) {
            return;
        }
        let old = std::mem::take(&mut self.cells);
        for (cell, &column) in old.iter().zip(indices) {
            self.set_cell(column, cell);
        }
    }

    /// Whether any of its texts holds `folded`, which has been through [`fold`].
    pub fn mentions(&self, folded: &str) -> bool {
        let own = [
            &self.label,
            &self.name,
            &self.address,
            &self.order,
            &self.contact,
            &self.phone,
            &self.notes,
        ];
        let mut texts = own.into_iter().chain(self.cells.iter());
        texts.any(|text| fold(text).contains(folded))
    }
}
