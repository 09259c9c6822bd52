//! Keeps a list's columns with its clients, and how they were read for the next list.

use super::{
    clients::ClientList,
    field::{Field, Quantity},
    layout::{Grid, Layout},
    notation::Notation,
    numbers::Decimal,
    position::PlaceFields,
    sheet::{MOST_TITLE_ROWS, Sheet},
};
use crate::files::crs::Crs;
use crate::model::{KnownColumn, KnownLayout, OwnColumn, text::fold};
use std::sync::Arc;

impl ClientList {
    pub(super) fn keep_columns(&mut self, sheet: &Sheet, layout: &Layout) {
        let is_kept = |&column: &usize| {
            let has_content = layout.written_heading(sheet, column).is_some()
                || layout.values(sheet, column).next().is_some();
            has_content && !layout.fields[column].is_some_and(describes_a_pickup)
        };
        let kept: Vec<usize> = (0..layout.fields.len()).filter(is_kept).collect();
        self.own_columns = kept
            .iter()
            .map(|&column| self.own_column(sheet, layout, column))
            .collect();
        self.layout = layout.to_remember(sheet);
        let has_pickups_in_rows = layout.has_pickup_places();
        for entry in &mut self.entries {
            if entry.is_pickup && has_pickups_in_rows {
                continue;
            }
            let row = &sheet.rows[entry.row];
            let cells = kept.iter().map(|&column| row.cell(column).to_owned());
            entry.client.cells = Arc::new(cells.collect());
        }
    }

    fn own_column(&self, sheet: &Sheet, layout: &Layout, index: usize) -> OwnColumn {
        let mut own = OwnColumn {
            heading: layout.heading(sheet, index),
            field: layout.fields[index],
            ..OwnColumn::default()
        };
        let Some((field, column)) = own
            .field
            .and_then(|field| self.columns.get_key_value(&field))
        else {
            return own;
        };
        let quantity = field.quantity();
        let usual = Notation::all_for(quantity).first();
        own.has_other_unit = column.notation.is_some() && column.notation.as_ref() != usual;
        own.has_decimal_comma = column.numbers.decimal == Some(Decimal::Comma);
        // A cell of these cannot name its unit, so an edited value would be misread among the others.
        if own.has_other_unit && matches!(quantity, Quantity::Degrees | Quantity::Rank) {
            own.field = None;
        }
        own
    }
}

/// Such a column becomes a client of its own.
fn describes_a_pickup(field: Field) -> bool {
    PlaceFields::PICKUP.contains(field)
        || matches!(
            field,
            Field::PickupAddress | Field::PickupStart | Field::PickupEnd
        )
}

impl Layout {
    fn to_remember(&self, sheet: &Sheet) -> KnownLayout {
        let is_decided = |&column: &usize| {
            self.fields[column].is_some() || self.values(sheet, column).next().is_some()
        };
        let known = |column: usize| {
            let field = self.fields[column];
            let notation = field.and_then(|field| self.notations.get(&field));
            KnownColumn {
                heading: self.name(sheet, column),
                field,
                notation: notation.map(|notation| notation.key().into()),
            }
        };
        let mut layout = KnownLayout {
            sheet: sheet.name.clone(),
            has_headings: self.header.is_some(),
            columns: (0..self.fields.len())
                .filter(is_decided)
                .map(known)
                .collect(),
            skip_hidden: self.skip_hidden,
            ..KnownLayout::default()
        };
        // A mark that the format settled is no choice of hers, and the next file may be of another.
        if self.decimal != sheet.decimal {
            layout.has_decimal_comma = self.decimal.map(|mark| mark == Decimal::Comma);
        }
        match &self.grid {
            Grid::Plain => {}
            Grid::Scaled(metres) => layout.metres_per_unit = Some(*metres),
            Grid::Projected(crs) => layout.projection = Some(crs.name.clone()),
        }
        layout
    }

    /// The index of the sheet that has one of the `known` layouts, and that layout.
    pub fn recall_among(sheets: &[Sheet], known: &[KnownLayout]) -> Option<(usize, Self)> {
        for known in known {
            let named = sheets.iter().position(|sheet| sheet.name == known.sheet);
            // A sheet that is named after its day has another name each morning.
            for index in named.into_iter().chain([0]) {
                if let Some(layout) = Self::recall(sheets.get(index)?, known) {
                    return Some((index, layout));
                }
            }
        }
        None
    }

    /// Columns may have moved, and new ones are guessed. Every one that was used must still be there.
    fn recall(sheet: &Sheet, known: &KnownLayout) -> Option<Self> {
        let mut layout = if known.has_headings {
            Self::under(sheet, Some(row_of_headings(sheet, known)?))
        } else {
            Self::guess(sheet)
        };
        if layout.header.is_some() != known.has_headings {
            return None;
        }
        let mut free: Vec<usize> = (0..layout.fields.len()).collect();
        for column in &known.columns {
            let is_it = |&index: &usize| fold(&layout.name(sheet, index)) == fold(&column.heading);
            match free.iter().position(is_it) {
                Some(at) => layout.set(free.remove(at), column.field),
                None if column.field.is_some() => return None,
                None => {}
            }
            if let (Some(field), Some(key)) = (column.field, &column.notation) {
                let notations = Notation::all_for(field.quantity());
                let chosen = notations.iter().find(|notation| notation.key() == key);
                layout.notations.extend(chosen.map(|&each| (field, each)));
            }
        }
        match known.has_decimal_comma {
            Some(true) => layout.decimal = Some(Decimal::Comma),
            Some(false) => layout.decimal = Some(Decimal::Point),
            None => {}
        }
        layout.skip_hidden = known.skip_hidden;
        if let Some(metres) = known.metres_per_unit {
            layout.grid = Grid::Scaled(metres);
        }
        if let Some(Ok(crs)) = known.projection.as_deref().map(Crs::parse) {
            layout.grid = Grid::Projected(crs);
        }
        Some(layout)
    }
}

/// A column without a heading is known by its number, and cannot show which row it is.
fn row_of_headings(sheet: &Sheet, known: &KnownLayout) -> Option<usize> {
    let used = known.columns.iter().filter(|column| column.field.is_some());
    let wanted: Vec<String> = used
        .filter(|column| column.heading.parse::<usize>().is_err())
        .map(|column| fold(&column.heading))
        .collect();
    sheet.rows.iter().take(MOST_TITLE_ROWS).position(|row| {
        let cells = row.cells.iter();
        let headings: Vec<String> = cells.map(|cell| fold(&cell.replace('\n', " "))).collect();
        wanted.iter().all(|heading| headings.contains(heading))
    })
}
