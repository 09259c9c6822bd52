//! The columns of the user's lists, which stay with her clients.

use super::{Client, Project, field::Field, text::fold};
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

const MOST_LAYOUTS: usize = 12;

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

impl Project {
    /// The indices and headings of the columns that only ride along.
    pub fn extra_columns(&self) -> impl Iterator<Item = (usize, &str)> {
        let columns = self.columns.iter().enumerate();
        columns
            .filter(|(_, column)| column.field.is_none())
            .map(|(index, column)| (index, column.heading.as_str()))
    }

    /// The index of each of these among the project's columns, to which the new ones are added.
    pub fn adopt_columns(&mut self, columns: &[OwnColumn]) -> Vec<usize> {
        let mut indices = Vec::new();
        for column in columns {
            let is_alike = |&index: &usize| {
                let own = &self.columns[index];
                own.heading == column.heading
                    && own.field == column.field
                    && !indices.contains(&index)
            };
            let index = (0..self.columns.len()).find(is_alike).unwrap_or_else(|| {
                self.columns.push(column.clone());
                self.columns.len() - 1
            });
            indices.push(index);
        }
        indices
    }

    /// The newest comes first.
    pub fn remember_layout(&mut self, layout: KnownLayout) {
        let headings = |layout: &KnownLayout| -> Vec<String> {
            let used = layout.columns.iter().filter(|each| each.field.is_some());
            used.map(|column| fold(&column.heading)).collect()
        };
        self.layouts
            .retain(|old| headings(old) != headings(&layout));
        self.layouts.insert(0, layout);
        self.layouts.truncate(MOST_LAYOUTS);
    }

    /// Empties the cells that no longer say what their fields hold, after an edit of `old`.
    #[cfg(any(feature = "gui", test))]
    pub fn forget_edited_cells(&mut self, old: &Self) {
        if Arc::ptr_eq(&self.clients, &old.clients) || self.columns.is_empty() {
            return;
        }
        let mut stale = Vec::new();
        for (index, client) in self.clients.iter().enumerate() {
            // Other cells have come from a newer list, along with the fields.
            let Some(before) = old
                .client(client.id)
                .filter(|before| Arc::ptr_eq(&before.cells, &client.cells) && *before != client)
            else {
                continue;
            };
            for (column, own) in self.columns.iter().enumerate() {
                if own.field.is_some_and(|field| field.differs(before, client)) {
                    stale.push((index, column));
                }
            }
        }
        for (index, column) in stale {
            self.clients_mut()[index].set_cell(column, "");
        }
    }
}
