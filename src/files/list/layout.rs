//! How a sheet is to be read: what was guessed, and what the user has corrected.

use super::{
    doubt::{Doubt, Remedy},
    field::{Field, Quantity},
    keywords::is_blank,
    notation::Notation,
    numbers::Decimal,
    sheet::{Row, Sheet},
};
use crate::files::{Fault, crs::Crs, error::quoted};
use crate::model::{Date, text::fold};
use crate::words::{List, msg, tr};
use std::collections::BTreeMap;

/// What x and y are.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Grid {
    /// Plain numbers without a scale.
    #[default]
    Plain,
    /// Lengths on a plane, of this many metres each.
    Scaled(f64),
    /// Places on Earth.
    Projected(Crs),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    /// The index of the row of headings.
    pub header: Option<usize>,
    /// The index of the first row of data.
    pub first: usize,
    /// By column.
    pub fields: Vec<Option<Field>>,
    /// Guesses too weak to apply, as columns and their fields.
    pub offers: Vec<(usize, Field)>,
    /// The user's answers. Without one, the cells decide.
    pub notations: BTreeMap<Field, Notation>,
    pub decimal: Option<Decimal>,
    pub grid: Grid,
    /// The day to plan, in a list with dates; the earliest if `None`.
    pub date: Option<Date>,
    pub skip_hidden: bool,
}

impl Layout {
    pub fn column(&self, field: Field) -> Option<usize> {
        self.fields.iter().position(|&other| other == Some(field))
    }

    pub fn has(&self, field: Field) -> bool {
        self.column(field).is_some()
    }

    /// The heading as written, if there is one.
    pub fn written_heading<'a>(&self, sheet: &'a Sheet, column: usize) -> Option<&'a str> {
        Some(sheet.rows[self.header?].cell(column)).filter(|heading| !heading.is_empty())
    }

    /// What to call a column after the word "column": its heading, or else its number.
    pub fn name(&self, sheet: &Sheet, column: usize) -> String {
        match self.written_heading(sheet, column) {
            Some(heading) => heading.replace('\n', " "),
            None => (column + 1).to_string(),
        }
    }

    /// What to call a column by itself.
    pub fn heading(&self, sheet: &Sheet, column: usize) -> String {
        match self.written_heading(sheet, column) {
            Some(_) => self.name(sheet, column),
            None => tr!("list-column-number", number = column + 1),
        }
    }

    pub fn headings(&self, sheet: &Sheet) -> List {
        List::of((0..self.fields.len()).map(|column| self.heading(sheet, column)))
    }

    /// The rows of data with their indices, without any repeat of the headings.
    pub fn rows<'a>(
        &self,
        sheet: &'a Sheet,
    ) -> impl Iterator<Item = (usize, &'a Row)> + Clone + use<'a> {
        let header = self.header.map(|row| &sheet.rows[row].cells);
        let skip_hidden = self.skip_hidden;
        let rows = sheet.rows.iter().enumerate().skip(self.first);
        rows.filter(move |(_, row)| Some(&row.cells) != header && !(skip_hidden && row.hidden))
    }

    /// A column's cells that are not blank.
    pub fn values<'a>(
        &self,
        sheet: &'a Sheet,
        column: usize,
    ) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.rows(sheet)
            .map(move |(_, row)| row.cell(column))
            .filter(|cell| !is_blank(cell))
    }

    pub fn has_coordinates(&self) -> bool {
        Field::POSITIONS
            .iter()
            .any(|way| way.iter().all(|&field| self.has(field)))
    }

    /// Whether it gives positions, or addresses to find them by.
    pub fn locates(&self) -> bool {
        self.has_coordinates() || self.has(Field::Address)
    }

    /// Whether its rows say where their goods are picked up, in the same way as where they go.
    pub fn has_pickup_places(&self) -> bool {
        let has_all = |fields: &[Field]| fields.iter().all(|&field| self.has(field));
        has_all(&[
            Field::Latitude,
            Field::PickupLatitude,
            Field::PickupLongitude,
        ]) || has_all(&[Field::X, Field::PickupX, Field::PickupY])
            || has_all(&[Field::Position, Field::PickupPosition])
            || (has_all(&[Field::Address, Field::PickupAddress]) && !self.has_coordinates())
    }

    pub fn is_routes(&self) -> bool {
        self.has(Field::Route) && self.has(Field::Id)
    }

    /// Gives a column a meaning, and takes it, or any that it would clash with, from the others.
    pub fn set(&mut self, column: usize, field: Option<Field>) {
        if let Some(new) = field {
            for old in &mut self.fields {
                old.take_if(|old| old.excludes(new));
            }
        }
        self.fields[column] = field;
        self.offers.retain(|&(offered, _)| offered != column);
    }

    /// Makes sure that no column is read as a field.
    pub fn drop(&mut self, field: Field) {
        self.offers.retain(|&(_, offered)| offered != field);
        if let Some(column) = self.column(field) {
            self.set(column, None);
        }
    }

    /// What she chooses for one end of a window, or one coordinate, holds for the other.
    pub fn set_notation(&mut self, field: Field, notation: Notation) {
        let is_shared = matches!(field.quantity(), Quantity::Time | Quantity::Degrees);
        for other in Field::all()
            .filter(|other| *other == field || (is_shared && other.quantity() == field.quantity()))
        {
            self.notations.insert(other, notation);
        }
    }

    /// As [`Self::set`], by a column's heading or its number from 1. With neither, no column has the field.
    pub fn set_by_heading(
        &mut self,
        sheet: &Sheet,
        field: Field,
        heading: &str,
    ) -> Result<(), Fault> {
        let wanted = fold(heading.trim());
        if wanted.is_empty() {
            self.drop(field);
            return Ok(());
        }
        let columns = 0..self.fields.len();
        let by_heading = columns
            .clone()
            .find(|&column| fold(&self.heading(sheet, column)) == wanted);
        let by_number = columns
            .clone()
            .find(|column| wanted.parse() == Ok(column + 1));
        let Some(column) = by_heading.or(by_number) else {
            let cause = msg!(
                "list-no-such-column",
                heading = quoted(heading),
                headings = self.headings(sheet)
            );
            return Err(Fault::new(cause));
        };
        self.set(column, Some(field));
        Ok(())
    }

    /// The offers that still stand: for columns that are not used, of fields that no column has.
    pub fn open_offers(&self) -> impl Iterator<Item = (usize, Field)> {
        let offers = self.offers.iter().copied();
        offers.filter(|&(column, field)| self.fields[column].is_none() && !self.has(field))
    }

    pub fn offers_as_doubts(&self, sheet: &Sheet) -> Vec<Doubt> {
        let doubt = |(column, field): (usize, Field)| {
            let message = msg!(
                "list-offer",
                heading = self.name(sheet, column),
                field = field.title()
            );
            Doubt::new(message, Remedy::Use { column, field })
        };
        self.open_offers().map(doubt).collect()
    }
}
