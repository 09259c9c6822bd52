//! Keeps the columns of the user's lists in step with her clients.

use crate::model::{KnownLayout, OwnColumn, Project, text::fold};

const MOST_LAYOUTS: usize = 12;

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
        if std::sync::Arc::ptr_eq(&self.clients, &old.clients) || self.columns.is_empty() {
            return;
        }
        let mut stale = Vec::new();
        for (index, client) in self.clients.iter().enumerate() {
            // Other cells have come from a newer list, along with the fields.
            let Some(before) = old.client(client.id).filter(|before| {
                std::sync::Arc::ptr_eq(&before.cells, &client.cells) && *before != client
            }) else {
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
